//! The `automata` command.

mod arguments;
mod grade;
mod input;
mod produce;
mod questions;

use std::io::Write;
use std::process::ExitCode;
use std::time::{Duration, Instant};

use arguments::{Arguments, Command};
use automata_core::Budget;
use automata_document::text::grouped;
use automata_operations::{Error, ErrorKind, Limit, Result};
use clap::{CommandFactory, Parser};
use indicatif::ProgressBar;
use input::Inputs;

/// Work that ends sooner than this shows no progress.
const PATIENCE: Duration = Duration::from_millis(700);

/// What goes to standard output, and whether the answer was yes.
struct Answer {
    text: String,
    is_yes: bool,
}

impl From<String> for Answer {
    fn from(text: String) -> Self {
        Self { text, is_yes: true }
    }
}

fn notice(text: &str) {
    _ = writeln!(std::io::stderr(), "notice: {text}");
}

fn main() -> ExitCode {
    let Arguments { command, reading, limits } = Arguments::parse();
    let (spinner, start) = (ProgressBar::new_spinner(), Instant::now());
    let shown = spinner.clone();
    let budget = Budget::default()
        .with_states(limits.max_states)
        .with_memory(limits.max_memory.saturating_mul(1 << 20))
        .with_progress(move |states| {
            if start.elapsed() > PATIENCE {
                shown.set_message(format!("{} states", grouped(states)));
                shown.tick();
            }
        });
    let alphabet = Inputs::declare(reading.alphabet.as_deref());
    let answer = answer(
        command,
        &Inputs {
            readings: reading.read_as,
            alphabet,
            max_bytes: limits.max_file_size.saturating_mul(1 << 20),
            budget,
        },
    );
    spinner.finish_and_clear();
    match answer.and_then(|answer| print(&answer.text).map(|()| answer.is_yes)) {
        Ok(is_yes) => ExitCode::from(u8::from(!is_yes)),
        Err(error) => {
            _ = match flag_that_raises(error.kind) {
                Some(flag) => writeln!(std::io::stderr(), "error: {error}; {flag} raises it"),
                None => writeln!(std::io::stderr(), "error: {error}"),
            };
            ExitCode::from(2)
        }
    }
}

fn flag_that_raises(kind: ErrorKind) -> Option<&'static str> {
    match kind {
        ErrorKind::Limit(Limit::States | Limit::Cases) => Some("--max-states"),
        ErrorKind::Limit(Limit::Memory) => Some("--max-memory"),
        _ => None,
    }
}

fn print(text: &str) -> Result<()> {
    let mut output = std::io::stdout().lock();
    match output.write_all(text.as_bytes()).and_then(|()| output.flush()) {
        // The reader has had enough, as `head` does.
        Err(error) if error.kind() != std::io::ErrorKind::BrokenPipe => {
            Err(Error::new(format!("cannot write the output: {error}")))
        }
        _ => Ok(()),
    }
}

fn answer(command: Command, inputs: &Inputs) -> Result<Answer> {
    match command {
        Command::Run { input, words } => questions::run(inputs, &input, words),
        Command::Info { input, json } => questions::info(inputs, &input, json),
        Command::Equiv { first, second, json } => questions::equiv(inputs, [&first, &second], json),
        Command::Nerode { input, json } => questions::nerode(inputs, &input, json),
        Command::Eval { formula, bindings, output, steps } => {
            produce::eval(inputs, &formula, &bindings, &output, steps)
        }
        Command::Convert { input, output } => produce::convert(inputs, &input, &output),
        Command::Grade { reference, inputs: hand_ins, exercise } => {
            grade::grade(inputs, &reference, &hand_ins, exercise.map(|number| number.get() - 1))
        }
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Arguments::command(), "automata", &mut script);
            Ok(String::from_utf8_lossy(&script).into_owned().into())
        }
    }
}
