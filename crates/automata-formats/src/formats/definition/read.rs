//! The automaton in a definition or a list of transitions.

use automata_document::Document;
use automata_messages::{Variant, excerpt, joined, msg};
use automata_notation::text::split_at_arrow;
use automata_vocabulary::reading::{Fate, Guidance, Harmless, Reading, Role};
use rustc_hash::FxHashSet;

use super::casting::{Casting, Search, is_counts};
use super::census::name;
use super::layout::{self, ORDERS, Surplus, USUAL};
use super::lists::List;
use super::matrix;
use super::row::{Order, Row};
use super::sorted::Sorted;
use crate::account::MARKS_BY_PLACE;
use crate::context::Context;
use crate::input::{Input, TELLING_LINES};
use crate::shared::marks::Marks;
use crate::shared::names::{bare, is_nothing};
use crate::shared::outline::{Move, Outline};
use crate::shared::unread;
use crate::shared::vocabulary::Part;
use crate::whereabouts::on_line;
use crate::{OtherKind, ReadError, Unclaimed};

/// So many may go unread even in a short text.
const FEW_LINES: usize = 3;

/// A transition that is refused is evidence too.
fn has_evidence(input: &Input, is_evident: impl Fn(Sorted) -> bool) -> bool {
    let guidance = Guidance::default();
    // The states may come first, on a line each.
    let mut telling = 0;
    let lines = input.plain_lines().take_while(|line| {
        telling += usize::from(!line.text.trim().chars().all(char::is_alphanumeric));
        telling <= TELLING_LINES
    });
    Sorted::of(lines, &mut Context::new(&guidance, false)).map_or(true, is_evident)
}

fn are_many_spelled(sorted: &Sorted) -> bool {
    let is_rule =
        |row: &&Row| split_at_arrow(row.text).is_some_and(|(left, _)| left.trim().starts_with(char::is_alphanumeric));
    let moves = sorted.outline.moves.len();
    let in_brackets =
        sorted.rows.iter().filter(|row| row.part == Some(Part::Moves) && row.text.starts_with(['(', '⟨', '<'])).count();
    sorted.has_equation
        || in_brackets > 1
        || (moves > sorted.rows.iter().filter(is_rule).count() && moves * 4 >= sorted.rows.len())
}

/// Whether it has transitions that can be nothing else, and no table whose prose may only quote them.
pub(crate) fn has_spelled_moves(input: &Input) -> bool {
    has_evidence(input, |sorted| {
        let has_heading = sorted.rows.iter().rev().skip(1).any(|row| row.as_heading().is_some());
        let table_rows = sorted.rows.iter().filter(|row| row.text.contains(['|', '\t'])).count();
        has_heading || (are_many_spelled(&sorted) && table_rows < 2)
    })
}

/// Whether it has such transitions after all, or rows of names that hang together as transitions do.
pub(crate) fn has_bare_moves(input: &Input) -> bool {
    has_evidence(input, |mut sorted| {
        drop_keywords(&mut sorted);
        let guidance = Guidance::default();
        let castings = Search { rows: &sorted.rows, outline: &sorted.outline, guidance: &guidance }.castings();
        let lines = sorted.rows.len() + sorted.prose.len();
        let is_marking =
            |part: Part| sorted.outline.declared.may_have(part) || sorted.rows.iter().any(|row| row.part == Some(part));
        let has_marks =
            [Part::Initial, Part::Accepting].into_iter().any(is_marking) || !sorted.outline.declared.marked.is_empty();
        let is_evident = |casting: &Casting| {
            let Casting { census, lists, .. } = casting;
            let is_mostly_read = casting.unlisted().filter(|row| row.part.is_none()).count() + sorted.prose.len()
                <= (lines / 2).max(FEW_LINES);
            let hangs_together =
                (lists.len() > 2 || (casting.moves.len() > 1 && census.is_connected())) && !census.has_odd_clash();
            census.moves > 0 && is_mostly_read && (has_marks || hangs_together)
        };
        let is_other_kind =
            layout::other_kind(&sorted.rows).is_some() && layout::commonest(&sorted.rows).1.len() * 2 >= lines;
        are_many_spelled(&sorted) || castings.iter().any(is_evident) || is_other_kind
    })
}

fn drop_keywords(sorted: &mut Sorted) {
    let declared = [Part::States, Part::Alphabet, Part::Initial, Part::Accepting]
        .map(|part| sorted.outline.declared.members(part));
    layout::drop_keywords(&mut sorted.rows, &declared.into_iter().flatten().map(|(_, name)| name).collect());
}

pub(crate) fn read(input: &Input, context: &mut Context) -> Result<Document, ReadError> {
    let mut sorted = Sorted::of(input.plain_lines(), context)?;
    matrix::add_moves(&mut sorted, context)?;
    add_under_heading(&mut sorted, context)?;
    drop_keywords(&mut sorted);
    let rows = std::mem::take(&mut sorted.rows);
    let spelled = std::mem::take(&mut sorted.outline);
    let castings = Search { rows: &rows, outline: &spelled, guidance: context.guidance }.castings();
    let (best, rivals) = castings.split_first().ok_or(Unclaimed::NoMoves)?;
    check_kind(best, &rows)?;
    if best.census.moves == 0 {
        for row in rows.iter().chain(&sorted.prose) {
            context.account.settle(
                row.line,
                row.part.filter(|_| row.is_users).map_or(Fate::LeftOver, |part| Fate::Used(part.role())),
            );
        }
        return Err(context.account.fault.clone().unwrap_or(Unclaimed::NoMoves.into()));
    }
    sorted.outline = spelled.clone();
    for row in &best.moves {
        for step in best.layout.moves(row).unwrap_or_default() {
            sorted.add_move(row.line, step, row.text, context)?;
        }
    }
    tell_layout(best, rivals, context);
    add_lists(best, &mut sorted.outline, context);
    let mut unread: Vec<&Row> = best.unlisted().chain(&sorted.prose).collect();
    unread.sort_by_key(|row| row.line);
    let first_line = input.plain_lines().next().map(|line| line.number);
    account_for(&unread, first_line, best, &mut sorted.outline, context);
    if sorted.outline.moves.is_empty() {
        return Err(context.account.fault.clone().unwrap_or(Unclaimed::NoMoves.into()));
    }
    sorted.outline.moves.sort_by_key(|step| step.line);
    check_for_stack(&sorted.outline)?;
    sorted.outline.finish(context)
}

/// Takes out the rows under a heading such as `from, symbol, to`.
fn add_under_heading(sorted: &mut Sorted, context: &mut Context) -> Result<(), ReadError> {
    let heading = sorted.rows.iter().enumerate().find_map(|(index, row)| Some((index, row.as_heading()?)));
    let Some((index, order)) = heading else { return Ok(()) };
    let (heading, Order([from, symbol, to])) = (sorted.rows.remove(index), order?);
    context.account.settle(heading.line, Fate::Header);
    let is_move =
        |row: &mut Row| row.cells.len() >= heading.cells.len() && row.part.is_none_or(|part| part == Part::Moves);
    let mut source = "";
    for row in sorted.rows.extract_if(index.., is_move).collect::<Vec<_>>() {
        // A table may name a state once for all its transitions.
        source = if row.cells[from].is_empty() { source } else { row.cells[from] };
        sorted.add_move(row.line, [source, row.cells[symbol], row.cells[to]], row.text, context)?;
    }
    Ok(())
}

/// Refuses `p, a, Z -> q, AZ`, where the second target is never a state on any other line.
fn check_for_stack(outline: &Outline) -> Result<(), ReadError> {
    let listed = [Part::States, Part::Initial, Part::Accepting].map(|part| outline.declared.members(part));
    let firsts = outline.moves.iter().flat_map(|step| step.targets.members.first().into_iter().chain([&step.from]));
    let states: FxHashSet<&str> =
        listed.into_iter().flatten().map(|(_, name)| name).chain(firsts.map(String::as_str)).collect();
    let pushes = |step: &&Move| {
        step.symbol.split(',').count() == 2
            && matches!(&step.targets.members[..], [_, pushed] if !states.contains(pushed.as_str()))
    };
    let pushing: Vec<&Move> = outline.moves.iter().filter(pushes).collect();
    match pushing[..] {
        [first, _, ..] if pushing.len() * 2 > outline.moves.len() => Err(OtherKind::PushdownMove.on_line(first.line)),
        _ => Ok(()),
    }
}

/// Refuses rows of four or five names that are better taken for another machine's transitions.
fn check_kind(best: &Casting, rows: &[Row]) -> Result<(), ReadError> {
    let (_, alike) = layout::commonest(rows);
    let unread: FxHashSet<usize> = best.unlisted().map(|row| row.line).collect();
    let are_read = alike.iter().all(|row| !unread.contains(&row.line));
    let is_in_pairs = best.layout.surplus == Surplus::Pairs
        && (best.layout.order == USUAL || alike.iter().all(|row| row.is_in_pairs()));
    let has_outputs = best.layout.is_unusual() && !is_in_pairs && best.moves.len() <= alike.len();
    let is_fair = are_read && !has_outputs && !best.has_undeclared_clash;
    let is_beside_moves = best.census.moves > alike.len() && best.layout.surplus == Surplus::InCells;
    match layout::other_kind(rows) {
        Some(error)
            if !is_fair
                && !is_beside_moves
                && rows.iter().all(|row| !row.is_users || row.part != Some(Part::Moves)) =>
        {
            Err(error)
        }
        _ => Ok(()),
    }
}

fn tell_layout(best: &Casting, rivals: &[Casting], context: &mut Context) {
    let Some(last) = best.moves.last() else { return };
    let (_, reading) = ORDERS.into_iter().find(|&(own, _)| own == best.layout.order).expect("each order has its row");
    context.account.questions.order = Some(reading);
    let is_rival = |order: Order| order != best.layout.order && rivals.iter().any(|rival| rival.layout.order == order);
    let offers: Vec<Reading> =
        ORDERS.into_iter().filter(|&(order, _)| is_rival(order)).map(|(_, reading)| reading).collect();
    let text = || {
        let order = Variant(reading.names().0);
        on_line(last.line, msg!("reader-list-order", example = excerpt(last.text), order))
    };
    if !offers.is_empty() {
        context.notice("order", &offers, text);
    } else if best.has_undeclared_clash && !context.prefers(reading) {
        context.assume("order", &[], text);
    }
    let alike = || rivals.iter().filter(|rival| rival.layout.order == best.layout.order);
    for row in &best.moves {
        let is_edge = [best.moves[0].line, last.line].contains(&row.line);
        let differs = |rival: &Casting| {
            (is_edge && rival.others.iter().any(|other| std::ptr::eq(*other, *row)))
                || rival.layout.moves(row).is_some_and(|theirs| Some(theirs) != best.layout.moves(row))
        };
        let is_unusual = best.layout.is_unusual() && row.tokens.len() > 3;
        if is_unusual || ((is_edge || row.tokens.len() > 3) && alike().any(differs)) || is_stray(row, best) {
            context.assume("layout", &[], || {
                let moves = best.layout.moves(row).unwrap_or_default();
                let moves: Vec<String> =
                    moves.iter().take(3).map(|[from, symbol, to]| format!("δ({from}, {symbol}) = {to}")).collect();
                on_line(
                    row.line,
                    msg!("reader-list-layout", text = excerpt(row.text), transitions = excerpt(&moves.join(", "))),
                )
            });
        }
    }
}

/// Whether a row has other signs between its names than both of the transitions at the ends have, or words for its symbol
/// and its target where they have none.
fn is_stray(row: &Row, casting: &Casting) -> bool {
    let signs = |row: &Row| row.text.chars().find(|next| ",;:|=>".contains(*next)).filter(|_| row.tokens.len() == 3);
    let is_wordy =
        |row: &Row| row.tokens.iter().skip(1).all(|token| token.len() > 1 && token.chars().all(char::is_alphabetic));
    if row.tokens.len() != 3 || row.is_users {
        return false;
    }
    let others: Vec<&&Row> =
        casting.moves.iter().filter(|other| !std::ptr::eq(**other, row) && other.tokens.len() == 3).take(3).collect();
    others.len() > 1
        && (others.iter().all(|other| signs(other) != signs(row))
            || (is_wordy(row) && !others.iter().any(|other| is_wordy(other))))
}

fn add_lists(casting: &Casting, outline: &mut Outline, context: &mut Context) {
    let mut assumed = Vec::new();
    for (part, list) in &casting.lists {
        let rows = &casting.others[list.rows.clone()];
        let (counts, rows) = rows.split_at(usize::from(list.has_count_row));
        counts.iter().for_each(|row| context.pass(row.line, Harmless::Count));
        rows.iter().for_each(|row| context.used(row.line, part.role()));
        if *part == Part::States && list.has_flags(&casting.census) {
            outline.declared.add_names(rows[0].line, *part, vec![bare(list.names[0])]);
            context.assume("flags", &[], || {
                on_line(rows[0].line, msg!("reader-list-flags", text = excerpt(rows[0].text)))
            });
            continue;
        }
        declare(*part, list, rows[0], casting, outline);
        if !matches!(part, Part::Initial | Part::Accepting) {
            continue;
        }
        let is_changed = list.names.len() < rows[0].tokens.len()
            && rows[0].tokens.iter().all(|token| casting.census.states.contains(token));
        if rows[0].part.is_none() || is_changed {
            let (line, names) = (rows[0].line, excerpt(&list.names.join(" ")));
            assumed.push((list, msg!("reader-list-role", line, names, initial = *part == Part::Initial)));
        }
    }
    if !assumed.is_empty() {
        let may_swap = assumed.iter().all(|(list, _)| list.names.len() == 1)
            && !context.prefers(Reading::AcceptingFirst)
            && match &assumed[..] {
                [(first, _), (second, _)] => first.names != second.names,
                _ => !outline.declared.has(Part::Accepting),
            };
        let offers: &[Reading] = if may_swap { &[Reading::AcceptingFirst] } else { &[] };
        context.assume(MARKS_BY_PLACE, offers, || joined(assumed.into_iter().map(|(_, text)| text), "; "));
    }
}

fn declare(part: Part, list: &List, row: &Row, casting: &Casting, outline: &mut Outline) {
    let is_state = |token: &&&str| casting.census.states.contains(name(token));
    // The user has said what the line is, so its other words only say the same.
    let has_other_words = row.is_users && part != Part::States && list.names.iter().any(|token| is_state(&token));
    let names = list.names.iter().filter(|token| !has_other_words || is_state(token)).map(|token| Marks::split(token));
    let names: Vec<(String, Marks)> = names.map(|(marks, name)| (bare(name), marks)).collect();
    let members = match part {
        Part::Alphabet => list.symbols(&casting.census),
        _ => {
            outline.declared.marked.extend(names.iter().filter(|(_, marks)| marks.any()).cloned());
            names.into_iter().map(|(name, _)| name).collect()
        }
    };
    outline.declared.add_names(row.line, part, members);
}

/// Says of each row that got no role why that does no harm, or else that it is left over.
fn account_for(
    rows: &[&Row],
    first_line: Option<usize>,
    casting: &Casting,
    outline: &mut Outline,
    context: &mut Context,
) {
    let states = outline.states();
    let (first_move, last_move) =
        (outline.moves.iter().map(|step| step.line).min(), outline.moves.iter().map(|step| step.line).max());
    for row in rows {
        let is_state = |token: &&str| casting.census.states.contains(name(token));
        let is_among_moves =
            row.part == Some(Part::Moves) || (first_move < Some(row.line) && Some(row.line) < last_move);
        let leads_nowhere =
            matches!(row.tokens[..], [from, symbol] if is_state(&from) && casting.census.symbols.contains(symbol));
        let is_like_move =
            row.tokens.first().is_some_and(is_state) && row.tokens.last().is_some_and(is_state) && row.is_long();
        let has_no_moves = matches!(row.tokens[..], [from, dash] if is_state(&from) && is_nothing(dash));
        if has_no_moves && is_among_moves {
            context.used(row.line, Role::Transitions);
        } else if is_counts(row, &casting.census) {
            context.pass(row.line, Harmless::Count);
        } else if row.part == Some(Part::Moves)
            && (leads_nowhere || row.tokens.len() == 1)
            && is_state(&row.tokens[0])
            && outline.declared.may_have(Part::Accepting)
        {
            context.used(row.line, Role::Transitions);
        } else if is_like_move
            || (is_among_moves && (row.is_users || (row.tokens.len() > 1 && is_state(&row.tokens[0]))))
        {
            context.fault(row.line, msg!("reader-list-no-transition", text = excerpt(row.text)));
        } else if Some(row.line) == first_line && unread::is_title(row.text, &states) {
            outline.title = row.text.into();
            context.pass(row.line, Harmless::Title);
        } else {
            unread::tell(row.line, row.text, &states, context);
        }
    }
}
