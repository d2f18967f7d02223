mod foreign;
mod native;
mod round_trips;
mod typed;

use automata_core::{Budget, Regex};
use automata_document::grammar::Grammar;
use automata_document::{Content, Document, Drawing, Kind, Machine, limits};
use automata_formats::read::{self, Options, Reading};

fn decode(bytes: &[u8], code_page: &str) -> String {
    encoding_rs::Encoding::for_label(code_page.as_bytes()).unwrap().decode(bytes).0.into_owned()
}

struct Read {
    document: Document,
    notices: String,
}

fn try_read(bytes: impl AsRef<[u8]>, readings: &[Reading]) -> Result<Read, String> {
    let options = Options { readings, decode, max_bytes: limits::FILE_BYTES };
    let opened = read::read(bytes.as_ref(), &options).map_err(|error| error.to_string())?;
    let notices = opened.notices.iter().map(|notice| notice.text.clone() + "\n").collect();
    Ok(Read { document: opened.source.into_document().unwrap(), notices })
}

#[track_caller]
fn read(bytes: impl AsRef<[u8]>) -> Read {
    try_read(&bytes, &[]).unwrap_or_else(|error| panic!("{error}, in:\n{}", String::from_utf8_lossy(bytes.as_ref())))
}

#[track_caller]
fn assert_refused(bytes: impl AsRef<[u8]>, wanted: &str) {
    let error =
        try_read(&bytes, &[]).err().unwrap_or_else(|| panic!("read:\n{}", String::from_utf8_lossy(bytes.as_ref())));
    assert!(error.contains(wanted), "“{error}” lacks “{wanted}”");
}

impl Read {
    fn drawing(&self) -> &Drawing {
        self.document.items[0].content.drawing().unwrap()
    }

    fn names(&self) -> Vec<&str> {
        self.drawing().states.iter().map(|state| state.name.as_str()).collect()
    }

    fn machine(&self) -> Machine {
        match &self.document.items[0].content {
            Content::Automaton(drawing) => Machine::compile(drawing),
            Content::Written(written) if written.kind == Kind::Grammar => {
                Grammar::parse(&written.text).unwrap().to_machine()
            }
            Content::Written(written) => Machine::numbered(written.text.parse::<Regex>().unwrap().thompson().nfa),
        }
    }

    #[track_caller]
    fn accepts(&self, regex: &str) -> &Self {
        let wanted = regex.parse::<Regex>().unwrap().thompson().nfa;
        let comparison = self.machine().nfa.compare(&wanted, &Budget::default()).unwrap();
        assert!(comparison.is_equivalent(), "not {regex}: {comparison:?} in {:?}", self.document);
        self
    }

    #[track_caller]
    fn notes(&self, wanted: &str) -> &Self {
        assert!(
            self.notices.contains(wanted) && self.notices.is_empty() == wanted.is_empty(),
            "notices: {}",
            self.notices
        );
        self
    }
}
