use std::rc::Rc;

use automata_operations::export::Format;
use automata_report::{Figure, Slot};

use crate::protocol::Markup;

#[derive(Clone, Debug, PartialEq)]
pub struct ExportChoice {
    pub exported: Exported,
    pub product: Product,
}

/// What is exported.
#[derive(Clone, Debug, PartialEq)]
pub enum Exported {
    /// The open one.
    Item,
    Figure(Rc<Figure>),
    /// A result that has no figure, by its formula.
    Result {
        formula: String,
        is_text: bool,
    },
    /// The diagram in a slot at one step.
    Step {
        step: usize,
        slot: Slot,
    },
    Steps,
    /// The open panel's.
    Solution,
    Document,
}

impl From<Product> for ExportChoice {
    /// Of the open item, unless the product is of something else by its nature.
    fn from(product: Product) -> Self {
        let exported = match product {
            Product::Solution(_) => Exported::Solution,
            Product::Beamer => Exported::Steps,
            Product::Format(Format::Json) | Product::Link(_) => Exported::Document,
            _ => Exported::Item,
        };
        Self { exported, product }
    }
}

/// The form that it is downloaded or copied in.
#[derive(Clone, Debug, PartialEq)]
pub enum Product {
    Format(Format),
    Png {
        scale: u32,
    },
    Solution(Markup),
    Beamer,
    /// The HTML that puts the item or its steps on a course page.
    Embed,
    /// It is also shown in a dialog.
    Link(LinkPurpose),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LinkPurpose {
    Share,
    HandIn,
    /// Takes the work out of another site's frame.
    OwnTab,
    /// The exercises without their solutions.
    Sheet,
}

impl Product {
    pub fn title(&self) -> &'static str {
        match self {
            Self::Format(Format::Json) => "Workbench file",
            Self::Format(Format::Jff) => "JFLAP",
            Self::Format(Format::Table) => "Table",
            Self::Format(Format::Csv) => "CSV",
            Self::Format(Format::Text) => "Text",
            Self::Format(Format::Dot) => "DOT",
            Self::Format(Format::Att) => "AT&T",
            Self::Format(Format::Mata) => ".mata",
            Self::Format(Format::Svg) => "SVG",
            Self::Format(Format::Tikz) => "TikZ",
            Self::Format(Format::Typst) => "Typst",
            Self::Format(Format::Link) | Self::Link(_) => "Link",
            Self::Png { .. } => "PNG",
            Self::Solution(Markup::Latex) => "LaTeX",
            Self::Solution(Markup::Markdown) => "Markdown",
            Self::Beamer => "Beamer",
            Self::Embed => "Embed",
        }
    }

    pub fn is_picture(&self) -> bool {
        matches!(self, Self::Png { .. } | Self::Format(Format::Svg))
    }

    pub(crate) fn extension(&self) -> &'static str {
        match self {
            Self::Format(format) => format.extension(),
            Self::Png { .. } => "png",
            Self::Solution(Markup::Latex) => "solution.tex",
            Self::Solution(Markup::Markdown) => "solution.md",
            Self::Beamer => "slides.tex",
            Self::Embed => "html",
            Self::Link(_) => "txt",
        }
    }
}
