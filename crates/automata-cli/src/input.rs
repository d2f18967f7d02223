//! From an argument to a value.

use std::io::Read;
use std::path::Path;

use automata_core::{Alphabet, Budget};
use automata_document::text::shortened;
use automata_document::{Content, Document, Kind, label, link};
use automata_formats::ReadError;
use automata_formats::read::{self, Notice, Opened, Options, Reading, Source};
use automata_operations::{Error, Result, Value, Workspace, summary};

pub(crate) struct Inputs {
    pub(crate) readings: Vec<Reading>,
    pub(crate) alphabet: Vec<String>,
    pub(crate) max_bytes: usize,
    pub(crate) budget: Budget,
}

fn decode(bytes: &[u8], code_page: &str) -> String {
    let encoding = encoding_rs::Encoding::for_label(code_page.as_bytes()).unwrap_or(encoding_rs::WINDOWS_1252);
    encoding.decode_without_bom_handling(bytes).0.into_owned()
}

/// An argument as messages name it.
pub(crate) fn title(argument: &str) -> String {
    match argument {
        "-" => "standard input".into(),
        _ if Path::new(argument).exists() => argument.into(),
        _ => shortened(argument, 60),
    }
}

impl Inputs {
    pub(crate) fn declare(alphabet: Option<&str>) -> Vec<String> {
        alphabet.map(label::parse_alphabet).unwrap_or_default()
    }

    pub(crate) fn open(&self, argument: &str) -> std::result::Result<Opened, ReadError> {
        let typed = [("re:", Kind::Regex), ("set:", Kind::Pattern)]
            .into_iter()
            .find_map(|(prefix, kind)| Some((kind, argument.strip_prefix(prefix)?)));
        if let Some((kind, text)) = typed {
            return Ok(self.declared(Opened {
                source: Source::Document(Document::of(Content::written(kind, text))),
                is_native: false,
                notices: Vec::new(),
            }));
        }
        let bytes = if link::is_link(argument) && !Path::new(argument).exists() {
            argument.into()
        } else {
            self.bytes(argument)?
        };
        Ok(self.declared(read::read(&bytes, &Options { readings: &self.readings, decode, max_bytes: self.max_bytes })?))
    }

    fn bytes(&self, argument: &str) -> std::result::Result<Vec<u8>, ReadError> {
        let too_large =
            || ReadError::new(format!("{}; --max-file-size raises it", ReadError::TooLarge(self.max_bytes)));
        let fault = |error: std::io::Error| ReadError::new(format!("cannot be read: {error}"));
        let (source, size): (Box<dyn Read>, u64) = match argument {
            "-" => (Box::new(std::io::stdin()), 0),
            path => std::fs::File::open(path)
                .and_then(|file| Ok((file.metadata()?.len(), file)))
                .map(|(size, file)| (Box::new(file) as _, size))
                .map_err(fault)?,
        };
        let limit = self.max_bytes as u64;
        if size > limit {
            return Err(too_large());
        }
        let mut bytes = Vec::with_capacity(size as usize + 1);
        source.take(limit.saturating_add(1)).read_to_end(&mut bytes).map_err(fault)?;
        if bytes.len() > self.max_bytes { Err(too_large()) } else { Ok(bytes) }
    }

    fn declared(&self, mut opened: Opened) -> Opened {
        match &mut opened.source {
            Source::Listing(machine) if !self.alphabet.is_empty() => {
                *machine = machine.widened(&Alphabet::new(&self.alphabet))
            }
            Source::Listing(_) => {}
            Source::Document(document) => {
                for (index, item) in document.items.iter_mut().enumerate() {
                    item.content.alphabet_mut().extend_from_slice(&self.alphabet);
                    if let Content::Written(written @ automata_document::Written { kind: Kind::Regex, .. }) =
                        &item.content
                    {
                        let notices = summary::regex_notices(written)
                            .into_iter()
                            .filter(|_| index == document.view.item && written.alphabet.is_empty());
                        opened.notices.extend(notices.map(|text| Notice { text, offers: Vec::new() }));
                    }
                }
            }
        }
        opened
    }

    /// Opens an argument and prints its notices.
    pub(crate) fn source(&self, argument: &str) -> Result<Opened> {
        let opened = self.open(argument).map_err(|error| Error::from(error).within(&title(argument)))?;
        for notice in &opened.notices {
            let offers: Vec<&str> = notice.offers.iter().map(|reading| reading.names().0).collect();
            let advice = if offers.is_empty() {
                String::new()
            } else {
                format!("; for another reading, pass --read-as {}", offers.join(" or "))
            };
            crate::notice(&format!("{}: {}{advice}", title(argument), notice.text));
        }
        Ok(opened)
    }

    /// The language of an argument. Of a document, that of its open item.
    pub(crate) fn value(&self, argument: &str) -> Result<Value> {
        self.value_of(argument, &self.source(argument)?.source)
    }

    pub(crate) fn value_of(&self, argument: &str, source: &Source) -> Result<Value> {
        let document = match source {
            Source::Listing(machine) => return Ok(machine.clone().into()),
            Source::Document(document) => document,
        };
        let item = &document.items[document.view.item];
        if document.items.len() > 1 {
            crate::notice(&format!(
                "{}: of its {} items, the open one is used: {}",
                title(argument),
                document.items.len(),
                item.name
            ));
        }
        Workspace::new(document, &self.budget).value(&item.name).map_err(|error| {
            match &item.content {
                Content::Written(written) => error.located(&written.text),
                Content::Automaton(_) => error,
            }
            .within(&title(argument))
        })
    }
}
