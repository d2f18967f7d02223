use std::rc::Rc;

use automata_operations::export::Format;
use automata_report::Figure;

use crate::protocol::Markup;

/// Something to download or copy.
#[derive(Clone, Debug, PartialEq)]
pub enum Product {
    Format(Format),
    Png {
        scale: u32,
    },
    Solution(Markup),
    /// The HTML that puts the item on a course page.
    Embed,
    /// One of the report's figures, as TikZ.
    Figure(Rc<Figure>),
    /// It is also shown in a dialog.
    Link(LinkPurpose),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LinkPurpose {
    Share,
    HandIn,
    /// The exercises without their solutions.
    Sheet,
}

impl Product {
    pub(crate) fn extension(&self) -> &'static str {
        match self {
            Self::Format(format) => format.extension(),
            Self::Png { .. } => "png",
            Self::Figure(_) => "tex",
            Self::Solution(Markup::Latex) => "solution.tex",
            Self::Solution(Markup::Markdown) => "solution.md",
            Self::Embed => "html",
            Self::Link(_) => "txt",
        }
    }
}
