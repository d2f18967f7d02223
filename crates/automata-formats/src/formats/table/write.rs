use automata_core::Symbol;
use automata_document::{Machine, Notation};
use automata_notation::text::{Sign, is_empty_word, is_styled_letter, quote};
use automata_vocabulary::export::Output;
use automata_vocabulary::spreadsheet::{csv_text, guarded};
use rustc_hash::FxHashSet;

use crate::WriteError;
use crate::output::Style;
use crate::shared::marks::Marks;
use crate::shared::names::is_nothing;
use crate::shared::vocabulary;

/// A longer cell does not widen its column.
const WIDEST_COLUMN: usize = 60;

pub(crate) fn write_tabs(machine: &Machine, style: &Style) -> Result<Output, WriteError> {
    let mut rows = rows(machine, style.notation)?;
    if style.aligned {
        for column in 0..rows[0].len() - 1 {
            let width = rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0).min(WIDEST_COLUMN);
            for row in &mut rows {
                row[column] = format!("{:width$}", row[column]);
            }
        }
    }
    Ok(rows.iter().map(|row| row.join("\t") + "\n").collect::<String>().into())
}

pub(crate) fn write_csv(machine: &Machine, style: &Style) -> Result<Output, WriteError> {
    // A semicolon is within a name's quotes, where an escape changes nothing and an apostrophe would.
    let escaped = |cell: String| if guarded(&cell) == cell { cell } else { cell.replace(';', r"\u{3b}") };
    let escaped = |row: Vec<String>| row.into_iter().map(escaped).collect();
    Ok(csv_text(rows(machine, style.notation)?.into_iter().map(escaped).collect()).into())
}

/// A name as it is, or in single quotes, which also keep a spreadsheet from taking it for a formula.
fn spelled(name: &str) -> String {
    let is_word = |text: &str| {
        text.starts_with(char::is_alphanumeric)
            && !text.contains(is_styled_letter)
            && text.chars().all(|next| next.is_alphanumeric() || "_′·".contains(next))
    };
    let inside = [('{', '}'), ('(', ')'), ('[', ']')]
        .iter()
        .find_map(|&(open, close)| name.strip_prefix(open)?.strip_suffix(close));
    let is_plain = inside.map_or_else(|| is_word(name) && !is_nothing(name), |inside| inside.split(',').all(is_word));
    if is_plain { name.into() } else { quote(name, '\'') }
}

/// A symbol as it is, or in single quotes if it would be read as something else.
fn spelled_symbol(name: &str) -> String {
    let is_heading = Marks::of_words(name).is_some()
        || vocabulary::part(name).is_some()
        || vocabulary::field(name).is_some()
        || vocabulary::is_remark(name)
        || name.starts_with("ECLOSE");
    let is_sign = is_empty_word(name) || Sign::EmptyWord.is_named(name) || Sign::Alphabet.is_spelled(name);
    if name.chars().all(char::is_alphanumeric) && !name.contains(is_styled_letter) && !is_sign && !is_heading {
        name.into()
    } else {
        quote(name, '\'')
    }
}

/// The header, and then a row for each state.
fn rows(machine: &Machine, notation: Notation) -> Result<Vec<Vec<String>>, WriteError> {
    let nfa = &machine.nfa;
    if nfa.state_count() == 0 {
        return Err(WriteError::NoStates);
    }
    let names: Vec<String> = machine.names().iter().map(|name| spelled(name)).collect();
    let taken: FxHashSet<&String> = names.iter().collect();
    let mut columns: Vec<Option<Symbol>> = nfa.alphabet().symbols().map(Some).collect();
    if nfa.has_epsilon_moves() || columns.is_empty() {
        columns.push(None);
    }
    let heading = |column: &Option<Symbol>| match column {
        Some(symbol) => spelled_symbol(nfa.alphabet().name(*symbol)),
        None => notation.empty_word.into(),
    };
    let mut rows: Vec<Vec<String>> = vec![std::iter::once("δ".into()).chain(columns.iter().map(heading)).collect()];
    for state in nfa.states() {
        let marks = [nfa.is_initial(state).then_some('→'), nfa.is_accepting(state).then_some(notation.accepting)];
        let cell = |column: &Option<Symbol>| {
            let targets: Vec<&str> = nfa.targets(state, *column).map(|to| names[to.index()].as_str()).collect();
            match targets[..] {
                [] => "∅".into(),
                [only] => only.into(),
                // A state has this set for its name, so the set itself is spelled differently.
                _ if taken.contains(&format!("{{{}}}", targets.join(","))) => format!("{{ {} }}", targets.join(", ")),
                _ => format!("{{{}}}", targets.join(", ")),
            }
        };
        let name = marks.into_iter().flatten().collect::<String>() + &names[state.index()];
        rows.push(std::iter::once(name).chain(columns.iter().map(cell)).collect());
    }
    Ok(rows)
}
