use std::rc::Rc;

use automata_formats::write::Output;
use automata_report::Report;

use crate::language_field::LanguageField;
use crate::product::{ExportChoice, LinkPurpose};
use crate::protocol::{Failure, HandIn};
use crate::rulings::RulingKey;

/// One is open at a time.
#[derive(Clone, Debug, PartialEq)]
pub enum Dialog {
    /// On a narrow screen, the title and all the header's menus.
    Menu,
    Examples,
    Open,
    /// With its preview, once that has come.
    Export(ExportChoice, Option<Rc<Result<Output, Failure>>>),
    /// The preview of a text whose reading is not sure.
    Import {
        /// Tells it from the one before.
        number: usize,
        /// Whether it came with an automaton, and was not refused.
        is_read: bool,
    },
    RenameAll,
    Notation,
    Help,
    /// The phrases that can go into a field.
    Phrases(LanguageField),
    NewItem,
    Item,
    /// The operations that have no tab.
    More,
    /// Every operation and command.
    Commands,
    Link {
        purpose: LinkPurpose,
        link: String,
    },
    Print(Rc<Report>),
    Practice,
    /// An exercise as students get it.
    Preview(Rc<Report>),
    HandIn {
        title: String,
        /// The `answer_key` of its row.
        key: RulingKey,
        hand_in: Rc<HandIn>,
    },
}
