//! What the user says about how a text is to be read.

use std::collections::{BTreeMap, BTreeSet};

use automata_messages::{Text, msg};
use serde::{Deserialize, Serialize};
use strum::VariantArray;

/// Another way to read an ambiguous file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, VariantArray)]
pub enum Reading {
    CommaLists,
    WholeLabels,
    ZeroSymbol,
    SplitSymbols,
    AnyLetter,
    EmptyWordSign,
    EscapedStar,
    SymbolMiddle,
    SymbolLast,
    SymbolFirst,
    AcceptingFirst,
    StatesInRows,
    StatesInColumns,
    ExactNames,
    AsTable,
    AsList,
    AsGrammar,
    AsAtt,
    Western,
    CentralEuropean,
    Cyrillic,
    Greek,
}

impl Reading {
    pub const ORDERS: [Self; 3] = [Self::SymbolMiddle, Self::SymbolLast, Self::SymbolFirst];
    pub const LABELS: [Self; 3] = [Self::WholeLabels, Self::SplitSymbols, Self::AnyLetter];
    pub const CODE_PAGES: [Self; 4] = [Self::Western, Self::CentralEuropean, Self::Cyrillic, Self::Greek];
    const SHAPES: [Self; 2] = [Self::StatesInRows, Self::StatesInColumns];
    const READERS: [Self; 4] = [Self::AsTable, Self::AsList, Self::AsGrammar, Self::AsAtt];

    /// Its name on the command line, and on a button.
    pub fn names(self) -> (&'static str, Text) {
        match self {
            Self::CommaLists => ("comma-lists", msg!("read-as-comma-lists")),
            Self::WholeLabels => ("whole-labels", msg!("read-as-whole-labels")),
            Self::ZeroSymbol => ("zero-symbol", msg!("read-as-zero-symbol")),
            Self::SplitSymbols => ("split-symbols", msg!("read-as-split-symbols")),
            Self::AnyLetter => ("any-letter", msg!("read-as-any-letter")),
            Self::EmptyWordSign => ("empty-word", msg!("read-as-empty-word")),
            Self::EscapedStar => ("escaped-star", msg!("read-as-escaped-star")),
            Self::SymbolMiddle => ("symbol-middle", msg!("read-as-symbol-middle")),
            Self::SymbolLast => ("symbol-last", msg!("read-as-symbol-last")),
            Self::SymbolFirst => ("symbol-first", msg!("read-as-symbol-first")),
            Self::AcceptingFirst => ("accepting-first", msg!("read-as-accepting-first")),
            Self::StatesInRows => ("states-in-rows", msg!("read-as-states-in-rows")),
            Self::StatesInColumns => ("states-in-columns", msg!("read-as-states-in-columns")),
            Self::ExactNames => ("exact-names", msg!("read-as-exact-names")),
            Self::AsTable => ("table", msg!("read-as-table")),
            Self::AsList => ("list", msg!("read-as-list")),
            Self::AsGrammar => ("grammar", msg!("read-as-grammar")),
            Self::AsAtt => ("att", msg!("read-as-att")),
            Self::Western => ("windows-1252", msg!("read-as-western")),
            Self::CentralEuropean => ("windows-1250", msg!("read-as-central-european")),
            Self::Cyrillic => ("windows-1251", msg!("read-as-cyrillic")),
            Self::Greek => ("windows-1253", msg!("read-as-greek")),
        }
    }

    /// Whether the two answer one question, so that only one can hold.
    fn excludes(self, other: Self) -> bool {
        let questions: [&[Self]; 5] = [&Self::ORDERS, &Self::LABELS, &Self::CODE_PAGES, &Self::SHAPES, &Self::READERS];
        self == other || questions.iter().any(|answers| answers.contains(&self) && answers.contains(&other))
    }
}

/// What the user can say that a line is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, VariantArray)]
pub enum Role {
    States,
    Alphabet,
    Start,
    Accepting,
    Transitions,
    /// One state's targets, in the order of the symbols.
    Row,
    Ignored,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Guidance {
    pub readings: Vec<Reading>,
    /// By the number of the line, counted from 1.
    pub roles: BTreeMap<usize, Role>,
    /// What stands beside the name of an initial state.
    pub start_mark: String,
    pub accepting_mark: String,
    /// The name of the initial state, where the text does not give it.
    pub start: Option<String>,
    pub accepting: BTreeSet<String>,
}

impl Guidance {
    pub fn of(readings: &[Reading]) -> Self {
        Self { readings: readings.to_vec(), ..Self::default() }
    }

    /// The mark of the start, and that of accepting states. Spaces alone are none.
    pub fn own_marks(&self) -> [&str; 2] {
        [self.start_mark.trim(), self.accepting_mark.trim()]
    }

    /// Whether it says which states start or accept, by a mark or by name.
    pub fn has_marks(&self) -> bool {
        self.own_marks() != ["", ""] || self.start.is_some() || !self.accepting.is_empty()
    }

    pub fn without(&self, reading: Reading) -> Self {
        Self { readings: self.readings.iter().copied().filter(|&other| other != reading).collect(), ..self.clone() }
    }

    /// With this state accepting if it was not, and the other way round.
    pub fn toggling(&self, state: &str) -> Self {
        let mut accepting = self.accepting.clone();
        if !accepting.remove(state) {
            accepting.insert(state.into());
        }
        Self { accepting, ..self.clone() }
    }

    /// With this reading in the place of any that it excludes.
    pub fn choosing(&self, reading: Reading) -> Self {
        let others = self.readings.iter().copied().filter(|other| !reading.excludes(*other));
        Self { readings: others.chain([reading]).collect(), ..self.clone() }
    }
}
