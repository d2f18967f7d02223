//! What the user has drawn or typed, in a line: its kind, its alphabet and its first words.

use std::rc::Rc;

use automata_core::regex::Plus;
use automata_core::{Budget, Dfa, Nfa, Regex, State, Symbol};
use automata_document::text::{counted, leveled, shortened};
use automata_document::{Content, Drawing, Kind as TextKind, Machine, Notation, PlusMeaning, Written};
use automata_report::prose::{capitalized, list, math, name, plain};
use automata_report::{Audience, Writer, is_drawable};
use automata_sets::{Language, Meter};
use serde::{Deserialize, Serialize};

use crate::sets::listing_text;
use crate::value::{Form, parse_regex};
use crate::{Result, Value, Workspace};

/// The summary must be quick, so it looks at no more subsets than this.
const QUICK_STATES: usize = 4000;

/// Its texts are prose.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Summary {
    pub kind: Kind,
    pub size: String,
    pub alphabet: String,
    pub accepts: String,
    pub rejects: String,
    pub warnings: Vec<String>,
    /// How a text was read.
    pub reading: String,
    pub plus: Option<PlusMeaning>,
    /// The automaton of an item that is not drawn, if it is small enough.
    pub drawing: Option<Drawing>,
    /// For each of the item's words to accept: what is wrong with it, if anything.
    pub accept_faults: Vec<Option<String>>,
    pub reject_faults: Vec<Option<String>>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Kind {
    #[default]
    EmptyDrawing,
    CompleteDfa,
    PartialDfa,
    Nfa,
    EpsilonNfa,
    /// A language that is not known to be regular.
    Set,
}

impl Kind {
    fn of(nfa: &Nfa) -> Self {
        if nfa.state_count() == 0 {
            return Self::EmptyDrawing;
        }
        match (nfa.is_deterministic(), nfa.has_epsilon_moves()) {
            (true, _) if nfa.is_complete() => Self::CompleteDfa,
            (true, _) => Self::PartialDfa,
            (false, false) => Self::Nfa,
            (false, true) => Self::EpsilonNfa,
        }
    }

    pub fn title(self, notation: Notation) -> String {
        match self {
            Self::EmptyDrawing => "Empty drawing".into(),
            Self::CompleteDfa => "Complete DFA".into(),
            Self::PartialDfa => "Partial DFA".into(),
            Self::Nfa => "NFA".into(),
            Self::EpsilonNfa => format!("{}-NFA", notation.empty_word),
            Self::Set => "Set".into(),
        }
    }
}

/// The first accepted words, and whether they are all.
pub(crate) fn first_words(nfa: &Nfa, count: usize, budget: &Budget) -> (Vec<Vec<Symbol>>, bool) {
    let found: Vec<_> = nfa.words(&budget.clone().with_memory(32 << 20)).take(count + 1).collect();
    let are_all = found.len() <= count && found.iter().all(std::result::Result::is_ok);
    (found.into_iter().take(count).map_while(std::result::Result::ok).collect(), are_all)
}

/// A regex, if one can be found at once.
pub(crate) fn short_regex(nfa: &Nfa, budget: &Budget) -> Option<Regex> {
    let small = budget.clone().with_states(QUICK_STATES);
    let minimal = Dfa::from_nfa(nfa, &small).ok()?.minimize().to_nfa();
    let candidates = [&minimal, nfa].into_iter().filter(|nfa| nfa.state_count() <= 14 && nfa.move_count() <= 400);
    candidates
        .filter_map(|nfa| nfa.to_regex(&[], &small).ok())
        .map(|found| found.regex)
        .min_by_key(Regex::letter_count)
        .filter(|regex| regex.letter_count() <= 200)
}

pub fn summarize(workspace: &Workspace, notation: Notation) -> Result<Summary> {
    let item = workspace.document.open_item();
    let value = workspace.value(&item.name)?;
    let writer = Writer::without_settings(notation, Audience::Page);
    let mut summary = Summary { alphabet: writer.alphabet(&value.alphabet()), ..Summary::default() };
    match value.machine() {
        Some(machine) => describe(&mut summary, machine, &writer, workspace.budget),
        None => {
            let language = value.language();
            summary.kind = Kind::Set;
            summary.size = "not known to be regular".into();
            summary.accepts = listing_text(&language.first_words(7, &Meter::new(300_000)), &writer, &language.alphabet);
            summary.rejects = listing_text(
                &Language::complement(language.clone()).first_words(5, &Meter::new(50_000)),
                &writer,
                &language.alphabet,
            );
        }
    }
    match &item.content {
        Content::Automaton(drawing) => summary.warnings = warnings(drawing),
        Content::Written(written) => {
            summary.drawing = value.machine().filter(|machine| is_drawable(machine)).map(Machine::to_drawing);
            read_back(&mut summary, written, &value, &writer);
        }
    }
    [summary.accept_faults, summary.reject_faults] =
        [(&item.accept, true), (&item.reject, false)].map(|(words, wanted)| {
            let fault = |word: &String| match value.judge(word, workspace.budget) {
                Ok((verdict, _)) if verdict == wanted => None,
                Ok((_, reason)) => {
                    Some(reason.unwrap_or_else(|| if wanted { "is rejected" } else { "is accepted" }.into()))
                }
                Err(error) => Some(error.message),
            };
            words.iter().map(fault).collect()
        });
    Ok(summary)
}

fn describe(summary: &mut Summary, machine: &Machine, writer: &Writer, budget: &Budget) {
    let (nfa, alphabet) = (&machine.nfa, machine.alphabet());
    summary.kind = Kind::of(nfa);
    summary.size = counted(machine.shown_states(), "state");
    if nfa.state_count() > machine.shown_states() {
        summary.size +=
            &format!(" (and {} between the symbols of longer labels)", nfa.state_count() - machine.shown_states());
    }
    let (words, are_all) = first_words(nfa, 6, budget);
    summary.accepts = writer.words(&words, alphabet, are_all);
    let (words, are_all) = match Dfa::from_nfa(nfa, &budget.clone().with_states(QUICK_STATES)) {
        Ok(dfa) => first_words(&dfa.complement().to_nfa(), 5, budget),
        Err(_) => {
            (automata_sets::all_words(alphabet).take(300).filter(|word| !nfa.accepts(word)).take(5).collect(), false)
        }
    };
    summary.rejects = writer.words(&words, alphabet, are_all);
}

fn warnings(drawing: &Drawing) -> Vec<String> {
    let mut names = rustc_hash::FxHashSet::default();
    let twin = drawing.states.iter().find(|state| !state.name.is_empty() && !names.insert(leveled(&state.name)));
    let lacks =
        |has: fn(&automata_document::DrawnState) -> bool| !drawing.states.is_empty() && !drawing.states.iter().any(has);
    let found = [
        lacks(|state| state.initial).then(|| "No initial state".into()),
        lacks(|state| state.accepting).then(|| "No accepting state".into()),
        twin.map(|state| format!("Two states are called {}", name(&state.name))),
    ];
    found.into_iter().flatten().collect()
}

/// What may surprise the author of a regex.
pub fn regex_notices(written: &Written) -> Vec<String> {
    let Ok(parsed) = parse_regex(written) else { return Vec::new() };
    let alphabet = parsed.regex.alphabet();
    let symbols = automata_document::label::print_alphabet(alphabet.names());
    let notices = [
        ["eps", "lambda"]
            .into_iter()
            .find(|word| written.text.contains(word) && alphabet.symbol(&word[1..2]).is_some())
            .map(|word| format!("“{word}” is read letter by letter; write () or ε for the empty word")),
        parsed.uses_alphabet.then(|| format!("Σ and [^…] range over {{{symbols}}}: the symbols used and declared")),
        (alphabet.symbol(".").is_some() && !written.text.contains("\\.")).then(|| {
            "the dot is an ordinary symbol; write Σ for any symbol, and · or nothing for concatenation".into()
        }),
        (alphabet.symbol(",").is_some() && !written.text.contains("\\,"))
            .then(|| "the comma is an ordinary symbol; write | for a choice".into()),
    ];
    notices.into_iter().flatten().collect()
}

fn read_back(summary: &mut Summary, written: &Written, value: &Value, writer: &Writer) {
    match (&value.0, written.kind) {
        (Form::Regex(regex, _), TextKind::Regex) => {
            summary.reading = math(&shortened(&regex.to_text('∪', writer.notation.empty_word), 400));
            summary.plus = parse_regex(written)
                .ok()
                .and_then(|parsed| parsed.plus)
                .map(|plus| if plus == Plus::Union { PlusMeaning::Union } else { PlusMeaning::OneOrMore });
            summary.warnings = regex_notices(written).iter().map(|notice| plain(&capitalized(notice))).collect();
        }
        (Form::Regex(regex, _), _) => summary.reading = writer.regex(regex),
        (Form::Grammar(grammar, _), TextKind::Grammar) => {
            let variables = |names: &[String]| list(names.iter().map(|variable| name(variable)), 12);
            let side = if grammar.left_linear { "left" } else { "right" };
            summary.reading = format!(
                "a {side}-linear grammar with {} for {}, starting from {}",
                counted(grammar.rules.len(), "rule"),
                variables(&grammar.variables),
                name(&grammar.variables[0])
            );
            summary.warnings = grammar.doubts().iter().map(|doubt| plain(&capitalized(doubt))).collect();
        }
        (Form::Grammar(grammar, _), _) => {
            summary.reading = math(&shortened(&grammar.lines(writer.notation.empty_word).join("\n"), 1500))
        }
        (Form::Set(language), _) => {
            summary.reading = language.pattern().map(|pattern| math(&pattern.reading())).unwrap_or_default()
        }
        (Form::Automaton(_), _) => {}
    }
}

/// The language that a drawing accepts from one state, as prose.
pub fn future(drawing: &Rc<Drawing>, state: usize, notation: Notation, budget: &Budget) -> String {
    let machine = Machine::compile(drawing);
    if state >= drawing.states.len() {
        return String::new();
    }
    let nfa = machine.nfa.starting_at(&[State::new(state)]);
    let writer = Writer::without_settings(notation, Audience::Page);
    let (words, are_all) = first_words(&nfa, 5, budget);
    let regex = short_regex(&nfa, budget)
        .filter(|regex| !are_all && regex.letter_count() <= 30)
        .map(|regex| format!("{}: ", writer.regex(&regex)));
    format!(
        "From {} it accepts {}{}",
        writer.state(&machine, State::new(state)),
        regex.unwrap_or_default(),
        writer.words(&words, nfa.alphabet(), are_all)
    )
}
