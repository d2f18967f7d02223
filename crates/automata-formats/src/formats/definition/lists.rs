//! The lines before and after a list of moves that give the states, the alphabet, the start and the accepting states
//! without saying which is which.

use automata_notation::text::{characters, excerpt, is_empty_word, leveled};

use super::row::Row;
use crate::ReadError;
use crate::notice::{Context, Reading};
use crate::shared::names::{bare, is_nothing};
use crate::shared::outline::Outline;
use crate::shared::vocabulary::{self, Part};

/// Adds what the rows declare. The moves are known by now.
pub(super) fn read(mut rows: Vec<Row>, outline: &mut Outline, context: &mut Context) -> Result<(), ReadError> {
    let mut states = outline.states();
    let symbols: Vec<String> =
        outline.symbols().into_iter().filter(|symbol| !is_empty_word(symbol)).map(String::from).collect();
    let move_count = outline.moves.len();
    let mut declare = |row: &Row, skipped: usize, part: Part| {
        let names = row.cells[skipped..].iter().filter(|name| !is_nothing(name)).map(|name| bare(name));
        outline.declared.add_names(row.line, part, names.collect());
    };
    let mut named = Vec::new();
    rows.retain(|row| {
        let is_key = |word: &&&str| !vocabulary::parts(word).is_empty() && !states.contains(**word);
        let length = row.cells.iter().take_while(is_key).count();
        let Some(part) = vocabulary::part(&row.cells[..length].join(" ")) else { return true };
        declare(row, length, part);
        named.push(part);
        false
    });

    let lists_states = |row: &Row| {
        row.cells.len() > 1 && row.cells.iter().filter(|name| states.contains(&leveled(name))).count() >= states.len()
    };
    let listed = rows.iter().position(lists_states).filter(|_| rows.len() > 2 || !named.is_empty() && rows.len() > 1);
    if let Some(row) = listed.map(|index| rows.remove(index)) {
        states.extend(row.cells.iter().map(|name| leveled(name)));
        declare(&row, 0, Part::States);
    }
    let is_state = |name: &&str| states.contains(&leveled(name));
    let lists_symbols = |row: &Row| {
        let listed =
            if row.cells.len() == 1 { characters(row.text) } else { row.cells.iter().map(|name| bare(name)).collect() };
        let missing = symbols.iter().filter(|symbol| !listed.contains(symbol)).count();
        let is_needed_otherwise = row.cells.iter().all(is_state) && rows.len() <= 2;
        missing < symbols.len() && missing <= usize::from(listed.len() > 1) && !is_needed_otherwise
    };
    let exact = rows.iter().position(|row| lists_symbols(row) && !row.cells.iter().all(is_state));
    if let Some(row) = exact.or_else(|| rows.iter().position(lists_symbols)).map(|index| rows.remove(index)) {
        declare(&row, 0, Part::Alphabet);
    }
    drop_counts(&mut rows, &is_state, [states.len(), symbols.len(), move_count]);
    if let Some(first) = rows.first().filter(|row| !row.cells.iter().any(is_state) && !is_nothing(row.text)) {
        context.leave_out(first.line, first.text);
        rows.remove(0);
    }
    let missing = [Part::Initial, Part::Accepting].into_iter().filter(|&part| !outline.declared.may_have(part)).count();
    if let Some(row) =
        rows.iter().find(|row| !row.cells.iter().any(is_state) && !is_nothing(row.text)).or(rows.get(missing))
    {
        let message =
            format!("{} is neither a transition nor a line such as start: q0 or F = {{q1}}", excerpt(row.text));
        return Err(ReadError::at(row.line, message));
    }
    mark(&rows, outline, context);
    Ok(())
}

/// Drops the numbers that say how many states, symbols or moves there are, or how many names the next line has.
fn drop_counts(rows: &mut Vec<Row>, is_state: &impl Fn(&&str) -> bool, counts: [usize; 3]) {
    let are_numbers = |row: &Row| row.cells.iter().all(|cell| cell.parse::<usize>().is_ok());
    rows.retain(|row| !are_numbers(row) || row.cells.iter().all(is_state));
    let is_number = |row: &Row, count: usize| row.text.parse() == Ok(count);
    while rows.len() > 2 {
        let counts_next = (0..rows.len() - 1).rfind(|&at| is_number(&rows[at], rows[at + 1].cells.len()));
        let counts_all = || rows.iter().position(|row| counts.iter().any(|&count| is_number(row, count)));
        let Some(index) = counts_all().filter(|_| rows.len() > 3 || counts_next.is_none()).or(counts_next) else {
            return;
        };
        rows.remove(index);
    }
}

/// What is left names the start and the accepting states, and a notice says which was taken for which.
fn mark(rows: &[Row], outline: &mut Outline, context: &mut Context) {
    let has = |part| outline.declared.may_have(part);
    let is_single = |row: &Row| row.cells.len() == 1 && !is_nothing(row.text) && !row.text.starts_with('{');
    let is_swapped = context.prefers(Reading::AcceptingFirst);
    let is_before_moves = |row: &Row| outline.moves.first().is_some_and(|first| row.line < first.line);
    let (start, accepting, may_swap) = match rows {
        [first, second] if is_single(first) && is_single(second) && is_swapped => (Some(second), Some(first), false),
        [first, second] if is_single(second) && !is_single(first) => (Some(second), Some(first), false),
        [first, second] => {
            (Some(first), Some(second), is_single(first) && is_single(second) && first.text != second.text)
        }
        [only] if has(Part::Accepting) => (Some(only), None, false),
        [only]
            if !has(Part::Initial)
                && is_single(only)
                && is_before_moves(only)
                && only.text == outline.moves[0].from
                && !is_swapped =>
        {
            (Some(only), None, true)
        }
        [only] => (None, Some(only), false),
        _ => return,
    };
    let roles = [(start, Part::Initial, "the start"), (accepting, Part::Accepting, "the accepting states")];
    let mut readings = Vec::new();
    for (row, part, role) in roles {
        let Some(row) = row else { continue };
        let names = row.cells.iter().filter(|name| !is_nothing(name)).map(|name| bare(name));
        outline.declared.add_names(row.line, part, names.collect());
        readings.push(format!("line {} ({}) was read as {role}", row.line, excerpt(row.text)));
    }
    let offers: &[Reading] = if may_swap { &[Reading::AcceptingFirst] } else { &[] };
    context.notice("header", offers, || readings.join(", and "));
}
