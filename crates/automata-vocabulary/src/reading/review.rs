//! What the user is told about how a text was read.

use automata_messages::Text;
use serde::{Deserialize, Serialize};

use super::guidance::{Reading, Role};

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Review {
    pub text: String,
    pub lines: Vec<LineAccount>,
    pub questions: Questions,
    /// Whether a line can be given any role, and not only be ignored.
    pub takes_roles: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct LineAccount {
    /// None if it is blank, or if the reader stopped at a fault before it.
    pub fate: Option<Fate>,
    /// The index of the item that it drew in.
    pub item: usize,
    pub drawn: Vec<Drawn>,
}

/// What became of a line.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Fate {
    Used(Role),
    /// It gives several parts of the automaton.
    Mixed,
    /// It heads the columns of a table.
    Header,
    /// It is a rule of a grammar, a regex or a description.
    Written,
    Passed(Harmless),
    LeftOver,
}

/// The rules by which text is passed over.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Harmless {
    Comment,
    Title,
    /// It says what the next lines are.
    Heading,
    /// It agrees with the number of states, symbols or transitions.
    Count,
    /// Words that name no state, or that stand outside the picture.
    Prose,
    /// Brackets, rules, colours, positions and the like.
    Markup,
}

/// Something that a line put into a drawing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Drawn {
    State(usize),
    Edge(usize, usize),
}

/// Something that the user should know about how a file was read.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Notice {
    pub text: Text,
    pub offers: Vec<Reading>,
    /// Whether the automaton may be another than was meant, so that a user who can be asked is asked.
    pub is_doubt: bool,
}

/// The questions that the text raises, with the answers that were taken.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Questions {
    /// One of [`Reading::ORDERS`], if transitions are three bare names.
    pub order: Option<Reading>,
    /// A label of several characters, and one of [`Reading::LABELS`].
    pub labels: Option<(String, Reading)>,
    pub lacks_start: bool,
    pub lacks_accepting: bool,
    /// The lines that are left over and would give a part that is lacking.
    pub suggestions: Vec<(usize, Role)>,
}
