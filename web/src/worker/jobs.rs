//! Turns each request into its answer.

use automata_exercises::explain;
use std::collections::BTreeMap;
use std::rc::Rc;

use automata_core::Budget;
use automata_diagram::{Lettering, Memory, lay_out, placed};
use automata_document::text::grouped;
use automata_document::{Content, Document, Drawing, Notation};
use automata_exercises::{self as exercises, Grader};
use automata_formats::read::{self, Options, Reading, Source};
use automata_formats::{ReadError, write};
use automata_operations::export::{self, Export, Format};
use automata_operations::{Error, Result, Workspace, gallery, summary};
use automata_report::Audience;
use automata_report::{self as report, Report};
use automata_web::{FILE_BYTES, HandIn, Job, MOST_STATES, Opened, Output, Request};
use serde::Serialize;

/// The editor stays usable up to here.
const MOST_DRAWN_STATES: usize = 2000;
const MOST_DRAWN_EDGES: usize = 8000;

pub(crate) struct Jobs {
    budget: Budget,
    decode: fn(&[u8], &str) -> String,
    /// The last layout of each live diagram, by where it is shown.
    memories: BTreeMap<String, Memory>,
}

fn encoded(answer: &impl Serialize) -> Result<Vec<u8>> {
    postcard::to_allocvec(answer).map_err(|error| Error::new(error.to_string()))
}

fn output(write::Output { text, notices }: write::Output) -> Result<Vec<u8>> {
    encoded(&Output { text, notices })
}

fn check_size(states: usize, edges: usize) -> Result<()> {
    if states > MOST_DRAWN_STATES || edges > MOST_DRAWN_EDGES {
        let limits = format!("{} states and {} edges", grouped(MOST_DRAWN_STATES), grouped(MOST_DRAWN_EDGES));
        return Err(Error::new(format!(
            "the automaton is past the editor's limit of {limits}; the automata command takes larger ones"
        )));
    }
    Ok(())
}

fn editable(drawing: Drawing, notation: Notation) -> Result<Drawing> {
    check_size(drawing.states.len(), drawing.edges.len())?;
    Ok(placed(drawing, Lettering::new(notation.empty_word)))
}

fn with_places(mut document: Document, notation: Notation) -> Result<Document> {
    for item in &mut document.items {
        if let Content::Automaton(drawing) = &mut item.content {
            *drawing = Rc::new(editable(Drawing::clone(drawing), notation)?);
        }
    }
    Ok(document)
}

impl Jobs {
    pub(crate) fn new(progress: fn(usize), decode: fn(&[u8], &str) -> String) -> Self {
        let budget = Budget::default().with_states(MOST_STATES).with_memory(400 << 20).with_progress(progress);
        Self { budget, decode, memories: BTreeMap::new() }
    }

    fn read(&self, bytes: &[u8], readings: &[Reading]) -> std::result::Result<read::Opened, ReadError> {
        read::read(bytes, &Options { readings, decode: self.decode, max_bytes: FILE_BYTES })
    }

    fn open(&self, bytes: &[u8], readings: &[Reading], notation: Notation) -> Result<Opened> {
        let read::Opened { source, is_native, notices } = self.read(bytes, readings)?;
        if let Source::Listing(machine) = &source {
            check_size(machine.nfa.state_count(), 0)?;
        }
        Ok(Opened { document: with_places(source.into_document()?, notation)?, is_native, notices })
    }

    fn lay_out_live(&mut self, key: String, drawing: &mut Drawing, lettering: Lettering) {
        if self.memories.len() > 200 {
            self.memories.clear();
        }
        if !drawing.is_placed() {
            *drawing = lay_out(drawing, lettering, self.memories.entry(key).or_default());
        }
    }

    fn report(&mut self, workspace: &Workspace, notation: Notation, audience: Audience) -> Report {
        let (mut report, document) = (explain(workspace, notation, audience), workspace.document);
        for figure in &mut report.figures {
            let key = format!("{} {} {} {}", document.title, document.view.item, document.panel().name(), figure.title);
            let lettering = figure.lettering(notation);
            self.lay_out_live(key, &mut figure.drawing, lettering);
        }
        report
    }

    pub(crate) fn answer(&mut self, request: Request, bytes: &[u8]) -> Result<Vec<u8>> {
        let Request { job, document, notation, page } = request;
        let (document, budget) = (document.unwrap_or_default(), self.budget.clone());
        let workspace = Workspace::new(&document, &budget);
        let (export, lettering) =
            (Export { notation, page: &page, aligned: false }, Lettering::new(notation.empty_word));
        let link = |document: &Document| {
            export.document(document, Format::Link).unwrap_or_else(|| Ok(write::Output::default()))
        };
        match job {
            Job::Summary => {
                let mut summary = summary::summarize(&workspace, notation);
                summary.iter_mut().flat_map(|summary| &mut summary.drawing).for_each(|drawing| {
                    self.lay_out_live(format!("{} {}", document.title, document.view.item), drawing, lettering)
                });
                encoded(&summary)
            }
            Job::Report { on_paper } => {
                encoded(&self.report(&workspace, notation, if on_paper { Audience::Paper } else { Audience::Page }))
            }
            Job::Future(drawing, state) => encoded(&summary::future(&drawing, state, notation, &budget)),
            Job::Open(readings) => encoded(&self.open(bytes, &readings, notation)?),
            Job::Example(index) => encoded(&Opened {
                document: with_places(gallery::EXAMPLES[index].document(), notation)?,
                is_native: true,
                notices: Vec::new(),
            }),
            Job::Tidy(drawing) => encoded(&lay_out(&drawing, lettering, &mut Memory::default())),
            Job::Draw(formula) => {
                let value = workspace.evaluate(&formula)?;
                let machine = value.regular(&formula)?;
                check_size(machine.nfa.state_count(), 0)?;
                encoded(&editable(machine.to_drawing(), notation)?)
            }
            Job::Export(format, Some(formula)) => output(export.value(&workspace.evaluate(&formula)?, format)?),
            Job::Export(format, None) => output(export.document(&document, format).unwrap_or_else(|| {
                export.value(&workspace.referred(&document.items[document.view.item].name)?, format)
            })?),
            Job::Solution { as_latex } => match self.report(&workspace, notation, Audience::Paper) {
                failed if failed.failed => Err(Error::new(report::prose::bare(&failed.headline))),
                solution if as_latex => output(export::with_latex_notice(report::latex::document(&solution, notation))),
                solution => output(report::markdown::document(&solution, notation).into()),
            },
            Job::Tikz(figure) => output(export.figure(&figure)),
            Job::Sheet => output(link(&exercises::sheet(&workspace)?)?),
            Job::Grade(name, readings) => {
                encoded(&Grader::new(&workspace, None)?.grade(&name, self.read(bytes, &readings)))
            }
            Job::HandIn(item, readings) => {
                let mut document = self.open(bytes, &readings, notation)?.document;
                document.view.item = item.min(document.items.len() - 1);
                let (drawing, text) = match &document.items[document.view.item].content {
                    Content::Automaton(drawing) => (Some(Drawing::clone(drawing)), None),
                    Content::Written(written) => (None, Some(written.text.clone())),
                };
                encoded(&HandIn { drawing, text, link: link(&document)?.text.trim().into() })
            }
            Job::GradesAsCsv(grades) => output(exercises::csv(&grades).into()),
        }
    }
}
