use std::rc::Rc;

use automata_exercises::Grade;
use automata_report::Report;

use crate::product::LinkPurpose;
use crate::protocol::HandIn;

/// One is open at a time.
#[derive(Clone, Debug, PartialEq)]
pub enum Dialog {
    Examples,
    Open,
    /// With a formula, its result is exported instead of the open item.
    Export {
        formula: Option<String>,
    },
    Notation,
    Help,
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
    /// One of the report's figures, large.
    Figure(usize),
    Print(Rc<Report>),
    HandIn(Rc<Grade>, Rc<HandIn>),
}
