//! What a line says by itself, whatever stands around it.

use automata_notation::text::{is_comment, is_sentence, split_at_arrow, split_outside, unlisted};
use automata_vocabulary::reading::Harmless;

use super::moves::{self, Found, Spelled};
use super::row::{Row, tokens};
use crate::input::Line;
use crate::shared::declared::usual_part;
use crate::shared::statements::{self, Declaration, Key, Voice};
use crate::shared::vocabulary::{self, Part};
use crate::{OtherKind, ReadError};

pub(super) enum Statement<'a> {
    Passed(Harmless),
    /// Its part is none if we do not know its words.
    Heading {
        part: Option<Part>,
        text: &'a str,
        is_comment: bool,
    },
    Declaration(Declaration<'a>),
    /// A transition that can be nothing else, with all its text.
    Move(Spelled<'a>, &'a str),
    /// It starts as a transition does.
    Broken(&'a str),
    Bare(Row<'a>),
}

/// Whether a line by itself has a transition that can be nothing else.
pub(crate) fn has_move(text: &str) -> bool {
    let is_move = |statement: &Statement| matches!(statement, Statement::Move(..));
    of_line(Line { number: 0, text }).is_ok_and(|statements| statements.iter().any(is_move))
}

pub(super) fn of_line(Line { number, text }: Line<'_>) -> Result<Vec<Statement<'_>>, ReadError> {
    let text = unbraced(unlisted(without_comment(text)));
    if is_comment(text) {
        let words = text.trim_start_matches(['#', '%', '/', ' ']);
        let part = part_of_heading(words).filter(|_| text.starts_with('#') || words.split(' ').count() <= 2);
        return Ok(vec![Statement::Heading { part, text: "", is_comment: true }]);
    }
    if text.chars().all(|next| "()[];, \t".contains(next))
        || (text.len() > 2 && text.chars().all(|next| "-=+|:_ \t".contains(next)))
    {
        return Ok(vec![Statement::Passed(Harmless::Markup)]);
    }
    if let Some(words) = text.strip_suffix([':', '{']).filter(|words| !words.contains('=')) {
        return Ok(vec![Statement::Heading { part: part_of_heading(words), text: words.trim(), is_comment: false }]);
    }
    if let Some(several) = moves::of_one_state(text) {
        return Ok(several.into_iter().map(|spelled| Statement::Move(spelled, text)).collect());
    }
    let mut all = Vec::new();
    for statement in pieces(text) {
        let found = moves::find(statement);
        // `δ: Q × Σ → Q` has an arrow too.
        let is_move = matches!(found, Some(Found::Move(_))) && !statement.contains('×');
        match statements::declaration(statement).filter(|_| !is_move) {
            Some(declarations) => {
                for declaration in declarations {
                    all.extend(of_declaration(number, declaration)?);
                }
            }
            None => all.extend(of_found(number, found, statement)?),
        }
    }
    Ok(all)
}

pub(super) fn part_of_heading(words: &str) -> Option<Part> {
    let letter = words.trim().trim_matches(['[', ']', ':']);
    vocabulary::part(words).or(usual_part(letter).filter(|_| letter.starts_with(char::is_uppercase)))
}

fn without_comment(text: &str) -> &str {
    let text = [" //", "\t//"].iter().fold(text, |text, mark| text.split(mark).next().unwrap_or(text));
    // One word after it may be the target, if # is a symbol.
    let is_remark = |remark: &str| {
        remark.split_whitespace().filter(|word| word.chars().all(char::is_alphabetic)).count() > 1
            && !remark.contains([',', ';'])
            || is_sentence(remark)
    };
    text.rsplit_once(" #").filter(|(_, remark)| is_remark(remark)).map_or(text, |(text, _)| text)
}

/// Without the braces that stand around a set of transitions, on this line or on others.
fn unbraced(text: &str) -> &str {
    let mut text = text.trim().trim_end_matches([',', ';', '.']);
    let (opened, closed) = (text.matches('{').count(), text.matches('}').count());
    let opens_moves =
        text.strip_prefix('{').is_some_and(|rest| rest.trim_start().starts_with(['(', '⟨', 'δ']) || opened > closed);
    if opens_moves {
        text = &text[1..];
    }
    if closed + usize::from(opens_moves) > opened {
        text = text.trim_end_matches(')').strip_suffix('}').unwrap_or(text);
    }
    text.trim()
}

/// A line's statements.
fn pieces(text: &str) -> Vec<&str> {
    let parted = |is_mark: fn(char) -> bool, is_move: fn(&&str) -> bool| {
        let pieces = split_outside(text, is_mark).into_iter().map(|piece| piece.trim().trim_end_matches(','));
        let pieces: Vec<&str> = pieces.filter(|piece| !piece.is_empty()).collect();
        (pieces.len() > 1 && pieces.iter().all(is_move)).then_some(pieces)
    };
    let is_bare_move = |piece: &&str| tokens(piece).len() >= 3 && statements::declaration(piece).is_none();
    if let Some(several) = parted(char::is_whitespace, |piece| moves::find(piece).is_some())
        .or_else(|| parted(|next| next == ';', is_bare_move).filter(|_| !text.contains(['δ', '='])))
    {
        return several;
    }
    // The commas of `p, a -> q, r` part nothing.
    if !text.contains('=') && moves::arrow(text).is_some_and(|[_, _, targets]| split_at_arrow(targets).is_none()) {
        return vec![text];
    }
    let mut all = Vec::new();
    for statement in statements::split(text, |text| moves::find(text).is_some() || statements::starts_declaration(text))
    {
        // Only a space may part two equations, as in `δ(p, a) = q δ(p, b) = p`.
        let is_cut = moves::equation(statement).is_some() && !statement.contains("= δ(");
        let cuts = statement.match_indices(" δ(").map(|(at, _)| at).filter(|_| is_cut);
        let bounds: Vec<usize> = [0].into_iter().chain(cuts).chain([statement.len()]).collect();
        all.extend(bounds.windows(2).map(|pair| statement[pair[0]..pair[1]].trim()));
    }
    all
}

/// Whether its value is transitions, and not a name or a signature for them.
fn holds_moves(Declaration { key, value, .. }: &Declaration) -> bool {
    let is_for_moves = match key {
        Key::Part(part) => *part == Part::Moves,
        Key::Letter(letter) => {
            (statements::is_function(letter) || letter == "E") && value.trim_start_matches(['{', ' ']).starts_with('(')
        }
    };
    is_for_moves
        && !value.contains('×')
        && !statements::is_function(value)
        && !is_sentence(value)
        && value.chars().count() > 1
}

fn of_declaration<'a>(line: usize, declaration: Declaration<'a>) -> Result<Vec<Statement<'a>>, ReadError> {
    if holds_moves(&declaration) {
        let mut all = vec![Statement::Heading { part: Some(Part::Moves), text: "", is_comment: false }];
        for statement in pieces(unbraced(declaration.value)) {
            all.extend(of_found(line, moves::find(statement), statement)?);
        }
        return Ok(all);
    }
    Ok(vec![match declaration.key {
        Key::Part(part) if unbraced(declaration.value).is_empty() && declaration.voice == Voice::Plain => {
            Statement::Heading { part: Some(part), text: "", is_comment: false }
        }
        _ => Statement::Declaration(declaration),
    }])
}

fn of_found<'a>(line: usize, found: Option<Found<'a>>, text: &'a str) -> Result<Vec<Statement<'a>>, ReadError> {
    Ok(match found {
        Some(Found::Move(first)) => {
            // As in δ(p, a) = δ(p, b) = q.
            let mut chain = vec![first];
            while let Some(Found::Move(next)) = moves::equation(chain[chain.len() - 1][2]) {
                chain.push(next);
            }
            let targets = chain[chain.len() - 1][2];
            chain.into_iter().map(|[from, symbol, _]| Statement::Move([from, symbol, targets], text)).collect()
        }
        Some(Found::Triple(cells)) => {
            // [p, q, r] may be a list too.
            let part = Some(Part::Moves).filter(|_| !text.starts_with('['));
            let mut row = Row { part, ..Row::new(line, text) };
            row.keep(cells);
            vec![Statement::Bare(row)]
        }
        Some(Found::Arguments(3)) if text.matches(['(', '{']).count() > 1 => {
            return Err(OtherKind::PushdownMove.on_line(line));
        }
        Some(Found::Arguments(_)) if text.starts_with('δ') => vec![Statement::Broken(text)],
        _ => vec![Statement::Bare(Row::new(line, text))],
    })
}
