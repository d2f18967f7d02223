//! "Try it yourself": the student fills in a construction's table, and each cell is checked.

mod equivalence;
mod pair_table;
mod partitions;
mod problems;
mod subsets;

use automata_core::State;
use automata_diagram::svg::Tone;
use automata_document::{PracticeChange, Setting};
use automata_operations::{Error, ErrorKind};
use automata_report::prose::{bare, capitalized};
use automata_report::{Action, Cell, Control, Entry, Table, Writer};
pub(crate) use {equivalence::pairs_of_two, pair_table::pair_table, partitions::partitions, subsets::subsets};

const MOST_ROWS: usize = 40;

pub(crate) fn too_large() -> Error {
    Error::of(ErrorKind::TooLarge, "this table is too large to fill in by hand; choose another tab to leave practice")
}

struct Question {
    key: String,
    label: String,
    /// How to find the answer, without giving it away.
    reason: String,
    answer: String,
}

/// The cells asked so far, and what is wrong with each that is not right yet.
#[derive(Default)]
struct Quiz {
    open: Vec<(Question, Option<String>)>,
    solved: usize,
}

impl Quiz {
    /// `check` says what is wrong with an answer.
    fn ask(
        &mut self,
        writer: &Writer,
        question: Question,
        check: impl Fn(&str) -> std::result::Result<(), String>,
    ) -> (Cell, bool) {
        let key = question.key.clone();
        let typed = writer.practice.answers.get(&key).map_or("", |typed| typed.trim());
        let verdict = (!typed.is_empty()).then(|| check(typed));
        let is_right = verdict == Some(Ok(()));
        let entry =
            Entry { key, label: bare(&question.label), correct: verdict.as_ref().map(std::result::Result::is_ok) };
        if is_right {
            self.solved += 1;
        } else {
            self.open.push((question, verdict.and_then(std::result::Result::err)));
        }
        (Cell { entry: Some(entry), ..typed.into() }, is_right)
    }

    fn finish(self, writer: &mut Writer, kind: problems::Kind, praise: &str) {
        let focused = self.open.iter().position(|(question, _)| writer.practice.focus.as_ref() == Some(&question.key));
        let current = focused.or_else(|| self.open.iter().position(|(_, fault)| fault.is_some())).unwrap_or(0);
        match self.open.get(current) {
            None => writer.verdict(true, format!("All correct. {praise}")),
            Some((question, fault)) => {
                writer.headline(format!("Try it yourself: {} right, {} open", self.solved, self.open.len()));
                let hints = writer.practice.hints.get(&question.key).copied().unwrap_or(0);
                let mut lines = vec![(capitalized(&question.label), None)];
                lines.extend(fault.as_ref().map(|fault| (format!("Not yet: {fault}."), Some(Tone::Warning))));
                lines.extend(
                    [question.reason.clone(), format!("The answer is {}.", question.answer)]
                        .into_iter()
                        .take(hints)
                        .map(|line| (line, None)),
                );
                writer.callout(lines);
                if hints < 2 {
                    writer.control(Control::button(
                        if hints == 0 { "Hint" } else { "Show the answer" },
                        Action::Practice(PracticeChange::Hint { cell: question.key.clone(), count: hints + 1 }),
                    ));
                }
            }
        }
        leave_or_renew(writer, kind);
    }
}

fn leave_or_renew(writer: &mut Writer, kind: problems::Kind) {
    writer.control(Control::button("Back to the solution", Action::Practice(PracticeChange::Stop)));
    writer.heading("Another one");
    let size = writer.slider(Setting::ProblemSize, "States", kind.sizes(), kind.usual_size());
    let seed: u64 = writer.filled_input(Setting::Seed, "Problem number", "1").trim().parse().unwrap_or(1);
    let settings = vec![(Setting::ProblemSize, size.to_string()), (Setting::Seed, seed.wrapping_add(1).to_string())];
    writer.control(Control::button("New problem", Action::NewProblem(problems::draw(kind, size, seed), settings)));
}

/// If a table would be too large, says so and offers a smaller problem.
fn refuse(writer: &mut Writer, kind: problems::Kind, rows: usize, columns: usize) -> bool {
    let is_too_large = rows > MOST_ROWS || columns > MOST_ROWS;
    if is_too_large {
        writer.headline("This table is too large to fill in by hand");
        leave_or_renew(writer, kind);
    }
    is_too_large
}

/// Rows that the student's own right answers have brought up, so that any order of working is fine.
fn discovered_rows(
    writer: &mut Writer,
    quiz: &mut Quiz,
    mut table: Table,
    heading: &dyn Fn(State) -> String,
    mut ask: impl FnMut(&Writer, &mut Quiz, Option<(State, usize)>) -> (Cell, Option<State>),
) -> Vec<State> {
    let (cell, start) = ask(writer, quiz, None);
    let mut first = Table::default();
    first.row(["Start".into(), cell]);
    writer.table(first);
    let mut rows = Vec::from_iter(start);
    while let Some(&row) = rows.get(table.rows.len()) {
        let mut cells = vec![Cell::from(heading(row))];
        for column in 0..table.header.len() - 1 {
            let (cell, found) = ask(writer, quiz, Some((row, column)));
            rows.extend(found.filter(|found| !rows.contains(found)));
            cells.push(cell);
        }
        table.row(cells);
    }
    if !rows.is_empty() {
        writer.table(table);
    }
    rows
}
