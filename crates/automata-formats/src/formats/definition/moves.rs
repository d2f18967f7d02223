//! The ways to write one move that leave no doubt about which part is which.

use automata_notation::text::{after_arrow, split_at_arrow, split_outside};

use crate::shared::marks::Marks;
use crate::shared::statements::is_function;

/// From, symbol and targets, as they are spelled.
pub(super) type Spelled<'a> = [&'a str; 3];

pub(super) enum Found<'a> {
    Move(Spelled<'a>),
    /// `(p, a, q)`, whose order the other moves must tell.
    Triple(Vec<&'a str>),
    /// δ with one argument, or with three.
    Arguments(usize),
}

pub(super) fn find(statement: &str) -> Option<Found<'_>> {
    equation(statement)
        .or_else(|| bracketed(statement))
        .or_else(|| arrow(statement).or_else(|| sentence(statement)).map(Found::Move))
}

/// What follows the sign between a function's arguments and its value.
fn value(text: &str) -> Option<&str> {
    let text = text.trim_start();
    after_arrow(text)
        .or_else(|| [":=", "=", "∋", ":", "⊢"].iter().find_map(|sign| text.strip_prefix(sign)))
        .map(str::trim)
}

/// `δ(p, a) = q`, with or without the δ.
pub(super) fn equation(text: &str) -> Option<Found<'_>> {
    let (name, rest) = text.split_once(['(', '['])?;
    if !name.trim().is_empty() && !is_function(name) {
        return None;
    }
    let (end, targets) =
        rest.match_indices([')', ']']).take(8).find_map(|(at, _)| Some((at, value(&rest[at + 1..])?)))?;
    match split_outside(&rest[..end], |next| next == ',' || next == ';')[..] {
        [from, symbol] => Some(Found::Move([from.trim(), symbol.trim(), targets])),
        [_] if name.trim().is_empty() => None,
        ref others => Some(Found::Arguments(others.len())),
    }
}

/// `(p, a, q)` or `((p, a), q)`.
fn bracketed(text: &str) -> Option<Found<'_>> {
    let inside = text.strip_prefix(['(', '⟨', '<', '['])?.strip_suffix([')', '⟩', '>', ']'])?;
    let parts: Vec<&str> = split_outside(inside, |next| next == ',').into_iter().map(str::trim).collect();
    match parts[..] {
        [_, _, _] => Some(Found::Triple(parts)),
        [pair, targets] => {
            let (from, symbol) = pair.strip_prefix('(')?.strip_suffix(')')?.rsplit_once(',')?;
            Some(Found::Move([from.trim(), symbol.trim(), targets]))
        }
        _ => None,
    }
}

/// "From p on a go to q", with the symbol before or after the target.
fn sentence(text: &str) -> Option<Spelled<'_>> {
    const BEFORE_SYMBOL: [&str; 6] = ["on", "with", "reading", "read", "input", "symbol"];
    const OTHERS: [&str; 14] = [
        "from",
        "in",
        "state",
        "go",
        "goes",
        "move",
        "moves",
        "we",
        "if",
        "when",
        "the",
        "it",
        "transition",
        "transitions",
    ];
    let (mut from, mut symbol, mut target) = (None, None, None);
    let mut slot = &mut from;
    for word in text.split([' ', ',']).filter(|word| !word.is_empty()) {
        match word.to_lowercase().as_str() {
            "to" => slot = &mut target,
            lower if BEFORE_SYMBOL.contains(&lower) => slot = &mut symbol,
            lower if OTHERS.contains(&lower) => {}
            _ if slot.is_none() => *slot = Some(word),
            _ => return None,
        }
    }
    Some([from?, symbol?, target?]).filter(|[_, symbol, _]| symbol.trim_matches(['\'', '"']).chars().count() == 1)
}

/// The moves of `p: a -> q, b -> p`.
pub(super) fn of_one_state(text: &str) -> Option<Vec<Spelled<'_>>> {
    let (from, rest) = text.split_once(':').filter(|(from, _)| is_name(from.trim()))?;
    let pair =
        |piece| split_at_arrow(piece).filter(|(symbol, target)| is_name(symbol.trim()) && is_name(target.trim()));
    let pairs: Option<Vec<_>> = split_outside(rest, |next| next == ',' || next == ';').into_iter().map(pair).collect();
    Some(pairs?.into_iter().map(|(symbol, target)| [from, symbol, target].map(str::trim)).collect())
}

fn is_name(text: &str) -> bool {
    let name = Marks::split(text).1;
    !name.is_empty() && split_outside(name, |next| next.is_whitespace() || ",|=:".contains(next)).len() == 1
}

/// `p --a--> q`, `p, a -> q`, `p -> q : a` and their kin.
pub(super) fn arrow(text: &str) -> Option<Spelled<'_>> {
    // The arrow in front of the initial state is a mark.
    let mark = after_arrow(text).map_or(0, |after| text.len() - after.len());
    let (left, right) = match split_at_arrow(&text[mark..]) {
        Some((left, right)) => (&text[..mark + left.len()], right),
        None => match (text.split_once('='), text.split_once('>')) {
            (Some((left, right)), _) if left.contains(',') && !left.contains(':') => (left, right),
            (None, Some((left, right))) if left.contains([',', ':']) => (left, right),
            _ => return None,
        },
    };
    let (left, right) = (left.trim(), right.trim());
    // In a table's row, the arrow opens a cell.
    if left.ends_with([',', ';', '|', '"']) && left.matches('"').count() != 2 {
        return None;
    }
    let found = if is_name(left) && !left[mark.min(left.len())..].contains(['-', '—', '–']) {
        // `S -> aS, b` is a rule: a variable leads to something that is no name of its kind.
        let is_rule = |targets: &str| {
            left.starts_with(char::is_uppercase)
                && !right.contains(':')
                && right.contains(',')
                && !targets.trim().starts_with(char::is_uppercase)
        };
        label_after(right).filter(|(_, targets)| !is_rule(targets)).map(|(symbol, targets)| [left, symbol, targets])
    } else {
        label_before(left, mark).map(|(from, symbol)| [from, symbol, right])
    };
    let is_sound = |[from, symbol, targets]: &Spelled| {
        let has_names =
            is_name(from) && targets.split(',').all(|name| name.trim().split(' ').count() <= 3) && !targets.is_empty();
        let is_balanced = |part: &&str| part.len() == 1 || part.matches('(').count() == part.matches(')').count();
        has_names
            && [*from, symbol, targets].iter().all(is_balanced)
            && !symbol.is_empty()
            && (!targets.contains('|') || left.contains(','))
            && symbol.split(',').all(|part| part.split_whitespace().count() <= 3)
    };
    found.map(|parts| parts.map(str::trim)).filter(is_sound)
}

/// The symbol and the targets in what follows `p ->`.
fn label_after(right: &str) -> Option<(&str, &str)> {
    if let Some((symbol, targets)) = split_at_arrow(right).or_else(|| right.strip_prefix('|')?.split_once('|')) {
        // Two rules on a line have two arrows too.
        let is_one_move = is_name(targets.trim()) && (is_name(symbol.trim()) || !symbol.contains(char::is_uppercase));
        return is_one_move.then(|| (unbracketed(symbol), targets));
    }
    let worded = [" on input ", " with input ", " on ", " with ", " via ", " by ", " when ", " if ", ":", ","];
    let parted = worded.iter().find_map(|word| right.split_once(word));
    let bracketed = || Some(right.split_at(right.find([' ']).filter(|&at| right[at + 1..].starts_with(['(', '[']))?));
    let (target, symbol) = bracketed().or(parted).filter(|(target, _)| is_name(target.trim()))?;
    let symbol = unbracketed(symbol);
    Some((symbol.strip_prefix("label").and_then(|rest| rest.trim_start().strip_prefix('=')).unwrap_or(symbol), target))
}

/// The source and the symbol in what stands before `-> q`.
fn label_before(left: &str, mark: usize) -> Option<(&str, &str)> {
    let is_dash = |next: char| "-—–".contains(next);
    let (at, sign) = left
        .char_indices()
        .find(|&(at, next)| at > mark && (is_dash(next) || ",:+".contains(next)))
        .or_else(|| left.char_indices().rfind(|&(_, next)| next == ' '))?;
    let (from, rest) = (&left[..at], &left[at + sign.len_utf8()..]);
    let symbol = if is_dash(sign) { rest.trim_matches(is_dash) } else { rest };
    let from = from.trim().trim_end_matches(" on");
    // "A B -> c" is a grammar's rule, if no regular one.
    let is_rule = sign == ' ' && symbol.starts_with(char::is_uppercase);
    (!is_rule).then(|| (from, unbracketed(symbol)))
}

fn unbracketed(symbol: &str) -> &str {
    let symbol = symbol.trim();
    let inside = symbol.strip_prefix(['(', '[']).and_then(|rest| rest.strip_suffix([')', ']']));
    inside.filter(|inside| !inside.is_empty() && !inside.starts_with('^') && !inside.contains('|')).unwrap_or(symbol)
}
