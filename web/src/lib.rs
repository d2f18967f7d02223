//! What the page and its worker say to each other. Internal.
//!
//! The page posts `[request, a file's bytes]`. The worker posts an answer, or a string that starts with one of the marks
//! below. Requests and answers are in Postcard, whose code is far smaller than JSON's. The worker does one job at a time, and is ended to cancel one.

use std::rc::Rc;

use automata_document::{Document, Drawing, Notation};
use automata_formats::read::{Notice, Reading};
use automata_operations::export::Format;
use automata_report::Figure;
use serde::{Deserialize, Serialize};

pub const READY: char = 'R';
/// Then the number of states built so far.
pub const PROGRESS: char = 'P';
/// Then the reason.
pub const REFUSAL: char = 'E';
/// The worker has panicked, and must be replaced.
pub const CRASH: char = 'C';

/// The most states that one construction may build in the page.
pub const MOST_STATES: usize = 2_000_000;
/// The largest file that the page opens.
pub const FILE_BYTES: usize = 32 << 20;

#[derive(Serialize, Deserialize)]
pub struct Request {
    pub job: Job,
    pub document: Option<Rc<Document>>,
    pub notation: Notation,
    /// The page's own address, for links.
    pub page: String,
}

/// Each names the type of its answer.
#[derive(Clone, Serialize, Deserialize)]
pub enum Job {
    /// `Result<Summary>`
    Summary,
    /// `Report`, for the panel or for printing.
    Report { on_paper: bool },
    /// `String`: the language accepted from a state.
    Future(Rc<Drawing>, usize),
    /// [`Opened`]
    Open(Vec<Reading>),
    /// [`Opened`]
    Example(usize),
    /// `Drawing`
    Tidy(Rc<Drawing>),
    /// `Drawing`: a formula's result.
    Draw(String),
    /// [`Output`]: a formula's result, or else the open item or the whole document.
    Export(Format, Option<String>),
    /// [`Output`]
    Solution { as_latex: bool },
    /// [`Output`]
    Tikz(Figure),
    /// [`Output`]: the link for students.
    Sheet,
    /// `Vec<Grade>`, of the file with this name.
    Grade(String, Vec<Reading>),
    /// [`HandIn`]: one item of a file.
    HandIn(usize, Vec<Reading>),
    /// [`Output`]
    GradesAsCsv(Vec<automata_exercises::Grade>),
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Opened {
    pub document: Document,
    pub is_native: bool,
    pub notices: Vec<Notice>,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Output {
    pub text: String,
    pub notices: Vec<String>,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct HandIn {
    pub drawing: Option<Drawing>,
    pub text: Option<String>,
    pub link: String,
}
