use std::fmt::Display;

use automata_core::Side;
use automata_report::prose::plain;

/// What is wrong with the text in a cell. The fields are prose.
pub(super) enum Mistake {
    /// A state or a word cannot be read, for this reason.
    Unreadable(String),
    ExtraState,
    MissingState,
    ExtraAndMissingState,
    NotYesOrNo,
    Acceptance,
    NotAPair,
    SideOfPair(Side),
    InTwoClasses {
        state: String,
    },
    InNoClass {
        state: String,
    },
    /// The two are together and should be apart, or the other way round.
    Classes {
        first: String,
        second: String,
    },
    NotEquivalent,
    BothAccept {
        word: String,
        pair: String,
    },
    BothReject {
        word: String,
        pair: String,
    },
}

impl Mistake {
    pub(super) fn unreadable(reason: impl Display) -> Self {
        Self::Unreadable(plain(&reason.to_string()))
    }

    pub(super) fn text(&self) -> String {
        match self {
            Self::Unreadable(reason) => format!("Not yet: {reason}."),
            Self::ExtraState => "Not yet: there is one state too many.".into(),
            Self::MissingState => "Not yet: a state is missing.".into(),
            Self::ExtraAndMissingState => "Not yet: a state is missing, and another does not belong.".into(),
            Self::NotYesOrNo => "Not yet: write yes or no.".into(),
            Self::Acceptance => "Not yet: look again at which of its states accept.".into(),
            Self::NotAPair => "Not yet: write two sides, as in (p, q).".into(),
            Self::SideOfPair(Side::First) => "Not yet: look again at the first side.".into(),
            Self::SideOfPair(Side::Second) => "Not yet: look again at the second side.".into(),
            Self::InTwoClasses { state } => format!("Not yet: {state} is in two classes."),
            Self::InNoClass { state } => format!("Not yet: {state} is in no class."),
            Self::Classes { first, second } => format!("Not yet: look again at {first} and {second}."),
            Self::NotEquivalent => "Not yet: some word does tell them apart.".into(),
            Self::BothAccept { word, pair } => format!("Not yet: {word} leads to {pair}, which both accept."),
            Self::BothReject { word, pair } => format!("Not yet: {word} leads to {pair}, which both reject."),
        }
    }
}
