//! The one way in: bytes → text → format, found by content → document and notices.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use automata_document::grammar::{self, Grammar};
use automata_document::text::{doubt_about, excerpt, grouped};
use automata_document::{Content, Document, Kind, Machine, json, limits, link};

pub use crate::ReadError;
use crate::decode;
use crate::formats::{automatarium, delta, dot, flaci, fsm_designer, jflap, table};
use crate::shared::listing;

/// Another way to read an ambiguous file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Reading {
    CommaLists,
    WholeLabels,
    ZeroSymbol,
    Western,
    CentralEuropean,
    Cyrillic,
    Greek,
}

impl Reading {
    pub const ALL: [Self; 7] = [
        Self::CommaLists,
        Self::WholeLabels,
        Self::ZeroSymbol,
        Self::Western,
        Self::CentralEuropean,
        Self::Cyrillic,
        Self::Greek,
    ];

    /// Its name on the command line, and on a button.
    pub fn names(self) -> (&'static str, &'static str) {
        match self {
            Self::CommaLists => ("comma-lists", "Read commas as “or”"),
            Self::WholeLabels => ("whole-labels", "Read each as one symbol"),
            Self::ZeroSymbol => ("zero-symbol", "Read 0 as a symbol"),
            Self::Western => ("windows-1252", "Read as Western"),
            Self::CentralEuropean => ("windows-1250", "Read as Central European"),
            Self::Cyrillic => ("windows-1251", "Read as Cyrillic"),
            Self::Greek => ("windows-1253", "Read as Greek"),
        }
    }
}

/// Something that the user should know about how a file was read.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Notice {
    pub text: String,
    pub offers: Vec<Reading>,
}

pub struct Options<'a> {
    pub readings: &'a [Reading],
    /// Decodes bytes in the code page with this WHATWG label. Browsers have their own tables, so ours stay out of the page.
    pub decode: fn(&[u8], &str) -> String,
    pub max_bytes: usize,
}

#[derive(Clone)]
pub enum Source {
    Document(Document),
    /// An automaton from a format that may hold millions of states, so it is not made a drawing unasked.
    Listing(Machine),
}

pub struct Opened {
    pub source: Source,
    /// Whether it is our own JSON or link, and so a whole document rather than one item.
    pub is_native: bool,
    pub notices: Vec<Notice>,
}

impl Source {
    pub fn into_document(self) -> Result<Document, ReadError> {
        match self {
            Self::Document(document) => Ok(document),
            Self::Listing(machine) if machine.nfa.move_count() > limits::DRAWN_MOVES => Err(too_many_moves()),
            Self::Listing(machine) => Ok(Document::of(Content::Automaton(Rc::new(machine.to_drawing())))),
        }
    }
}

pub(crate) fn too_many_moves() -> ReadError {
    ReadError::new(format!("the automaton is past a drawing's limit of {} moves", grouped(limits::DRAWN_MOVES)))
}

/// What one reading of a file has been told, and has to tell.
pub(crate) struct Context<'a> {
    readings: &'a [Reading],
    notices: Vec<Notice>,
    /// For each notice, its topic and how often it came up.
    topics: Vec<(&'static str, usize)>,
}

impl Context<'_> {
    pub(crate) fn prefers(&self, reading: Reading) -> bool {
        self.readings.contains(&reading)
    }

    /// Each topic is worded once, at its first place; later places are counted.
    pub(crate) fn notice(&mut self, topic: &'static str, offers: &[Reading], text: impl FnOnce() -> String) {
        match self.topics.iter_mut().find(|(known, _)| *known == topic) {
            Some((_, count)) => *count += 1,
            None => {
                self.topics.push((topic, 1));
                self.notices.push(Notice { text: text(), offers: offers.to_vec() });
            }
        }
    }

    fn into_notices(mut self) -> Vec<Notice> {
        for (notice, (_, count)) in self.notices.iter_mut().zip(self.topics).filter(|(_, (_, count))| *count > 1) {
            notice.text += &format!(" (and {} more like it)", grouped(count - 1));
        }
        self.notices
    }
}

pub fn read(bytes: &[u8], options: &Options) -> Result<Opened, ReadError> {
    if bytes.len() > options.max_bytes {
        return Err(too_large(options.max_bytes));
    }
    let mut context = Context { readings: options.readings, notices: Vec::new(), topics: Vec::new() };
    let text = decode::text(bytes, options.decode, &mut context)?;
    let guessed = context
        .notices
        .first()
        .map(|notice| format!(" ({}; saving it as UTF-8 may help)", notice.text))
        .unwrap_or_default();
    let (source, is_native) = read_text(decode::unfenced(&text), &mut context)
        .map_err(|error| ReadError::new(format!("{error}{guessed}")))?;
    Ok(Opened { source, is_native, notices: context.into_notices() })
}

pub fn too_large(max_bytes: usize) -> ReadError {
    ReadError::new(format!("the file is past the size limit of {} MB", max_bytes >> 20))
}

fn read_text(text: &str, context: &mut Context) -> Result<(Source, bool), ReadError> {
    let start = text.trim_start();
    let first_line = start.lines().next().ok_or_else(|| ReadError::new("the file is empty"))?;
    let document =
        if start.starts_with('{') && start[1..].trim_start().chars().next().is_none_or(|next| "\"“".contains(next)) {
            return read_json(&decode::with_straight_quotes(text), context);
        } else if link::is_link(first_line) {
            return Ok((Source::Document(link::decode(start)?), true));
        } else if start.starts_with("<?")
            || start.starts_with("<!")
            || (start.starts_with('<') && grammar::sides(first_line).is_none())
        {
            jflap::read::read(&decode::with_straight_quotes(start), context)?
        } else if listing::is_mata(text) {
            return Ok((Source::Listing(listing::read_mata(text, context)?), false));
        } else if listing::is_att(text) {
            return Ok((Source::Listing(listing::read_att(text, context)?), false));
        } else if dot::syntax::is_dot(text) {
            dot::read::read(&decode::with_straight_quotes(text), context)?
        } else {
            let document = read_typed(&decode::tidied(&decode::with_straight_quotes(text)), context)?;
            note_doubts(&document.items[0].content, context);
            document
        };
    Ok((Source::Document(document), false))
}

fn read_json(text: &str, context: &mut Context) -> Result<(Source, bool), ReadError> {
    let keys: std::collections::BTreeMap<String, serde::de::IgnoredAny> = serde_json::from_str(text)?;
    let document = if keys.contains_key("format") {
        return Ok((Source::Document(json::read(text)?), true));
    } else if keys.contains_key("automaton") {
        flaci::read(text, context)?
    } else if keys.contains_key("nodes") {
        fsm_designer::read(text, context)?
    } else if keys.contains_key("states") && keys.contains_key("transitions") {
        automatarium::read(text, context)?
    } else {
        return Err(ReadError::new("this JSON is not from Automata Workbench, Automatarium, FLACI or FSM Designer"));
    };
    Ok((Source::Document(document), false))
}

fn note_doubts(content: &Content, context: &mut Context) {
    let doubts = match content {
        Content::Automaton(drawing) => Vec::from_iter(doubt_about(&Vec::from_iter(drawing.symbols()))),
        Content::Written(written) => Grammar::parse(&written.text).map(|grammar| grammar.doubts()).unwrap_or_default(),
    };
    if !doubts.is_empty() {
        context.notice("doubt", &[], || doubts.join("; "));
    }
}

/// The formats that people type by hand.
fn read_typed(text: &str, context: &mut Context) -> Result<Document, ReadError> {
    if delta::is_delta(text) {
        return delta::read(text, context);
    }
    let lines: Vec<&str> = text.lines().filter(|line| !line.trim().is_empty()).collect();
    let is_rule = |line: &str| {
        grammar::sides(line).is_some_and(|(left, _)| {
            left.starts_with(|first: char| first.is_alphanumeric() || first == '<')
                && !left.contains(['\t', ',', ';', '|'])
        })
    };
    let is_content = |line: &&&str| !grammar::is_comment(line) && grammar::preamble(line).is_none();
    match lines.iter().filter(is_content).take(2).position(|line| is_rule(grammar::unnumbered(line))) {
        Some(titles) => {
            let title = lines.iter().find(is_content).filter(|_| titles == 1).copied().unwrap_or_default();
            // Blanked, not cut, so that an error keeps its line number.
            let rules = text.replacen(title, "", titles);
            Grammar::parse(&rules).map_err(|error| ReadError::new(error.located(&rules)))?;
            Ok(Document { title: title.trim().into(), ..Document::of(Content::written(Kind::Grammar, rules.trim())) })
        }
        None if lines.len() == 1 && !lines[0].contains('\t') && !lines[0].starts_with([',', ';']) => {
            let line = lines[0].trim();
            line.parse::<automata_core::Regex>().map_err(|error| {
                let error = automata_document::TextError::new(error.to_string(), error.span());
                ReadError::new(format!("one line is read as a regex, and this is none: {}", error.located(line)))
            })?;
            context.notice("regex", &[], || format!("the one line {} was read as a regex", excerpt(line)));
            Ok(Document::of(Content::written(Kind::Regex, line)))
        }
        None => table::read::read(text, context),
    }
}
