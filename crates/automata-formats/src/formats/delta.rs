//! A transition function written out: `δ(q0, a) = {q0, q1}`, with the rest of the five-tuple around it.

use crate::read::{Context, ReadError};
use crate::shared::declarations::{Part, bare, declaration, members, split_outside};
use crate::shared::import::Import;
use automata_document::text::{excerpt, is_empty_word};
use automata_document::{Document, label};

/// The arguments and the value of one equation.
fn equation(text: &str) -> Option<(Vec<&str>, &str)> {
    let (name, rest) = text.split_once('(')?;
    if !["δ", "Δ", "∆", "𝛿", "d", "delta", "\\delta", "f", "T"].contains(&name.trim()) {
        return None;
    }
    let ends = rest.match_indices(')').filter_map(|(at, _)| {
        let after = rest[at + 1..].trim_start();
        Some((at, [":=", "=", "->", "→", "∋"].iter().find_map(|sign| after.strip_prefix(sign))?))
    });
    let (end, value) = ends.min()?;
    Some((split_outside(&rest[..end], |next| next == ','), value.trim().trim_end_matches(['.', ',', ';'])))
}

pub(crate) fn is_delta(text: &str) -> bool {
    text.lines().take(200).any(|line| equation(line).is_some_and(|(arguments, _)| arguments.len() >= 2))
}

/// A line's statements. A comma parts two only if an equation follows, because `= p, q` lists two targets.
fn statements(line: &str) -> Vec<String> {
    let mut statements: Vec<String> = Vec::new();
    for piece in
        split_outside(line, |next| ",;\t".contains(next)).into_iter().map(str::trim).filter(|piece| !piece.is_empty())
    {
        match statements.last_mut().filter(|_| equation(piece).is_none() && declaration(piece).is_none()) {
            Some(last) => *last += &format!(", {piece}"),
            None => statements.push(piece.into()),
        }
    }
    statements
}

/// The members of `M = (Q, Σ, δ, q0, F)` that are given there and not by a letter.
fn tuple(statement: &str) -> Option<Vec<(Part, &str)>> {
    let inside = statement
        .split_once('=')?
        .1
        .trim()
        .trim_end_matches(['.', ':'])
        .strip_prefix(['(', '⟨', '<'])?
        .strip_suffix([')', '⟩', '>'])?;
    let [states, alphabet, _, initial, accepting] = split_outside(inside, |next| next == ',')[..] else { return None };
    let parts =
        [(Part::States, states), (Part::Alphabet, alphabet), (Part::Initial, initial), (Part::Accepting, accepting)];
    Some(
        parts
            .into_iter()
            .map(|(part, value)| (part, value.trim()))
            .filter(|(part, value)| *part == Part::Initial || value.starts_with(['{', '∅']))
            .collect(),
    )
}

pub(crate) fn read(text: &str, context: &mut Context) -> Result<Document, ReadError> {
    let lines: Vec<(usize, String)> = text
        .lines()
        .enumerate()
        .flat_map(|(index, line)| statements(line).into_iter().map(move |text| (index + 1, text)))
        .collect();
    let (mut declared, mut in_tuple, mut equations, mut title) = (Vec::new(), Vec::new(), Vec::new(), "");
    for (index, (line, statement)) in lines.iter().enumerate() {
        if let Some((arguments, value)) = equation(statement) {
            match arguments[..] {
                [from, symbol] if !value.is_empty() && !value.contains('=') => {
                    equations.push((*line, bare(from.trim()), symbol.trim(), value))
                }
                [_, _, _] => return Err(ReadError::at(*line, ReadError::other_kind("a pushdown automaton's move"))),
                _ => {
                    return Err(ReadError::at(
                        *line,
                        format!("{} is not of the form δ(state, symbol) = states", excerpt(statement)),
                    ));
                }
            }
        } else if let Some(parts) = tuple(statement) {
            in_tuple.extend(parts.into_iter().map(|(part, value)| (*line, part, value)));
        } else if let Some((part, value)) = declaration(statement) {
            declared.push((*line, part, value));
        } else if index == 0 && !statement.contains('=') {
            title = statement;
        } else if !statement.ends_with(':') && !automata_document::grammar::is_comment(statement) {
            return Err(ReadError::at(
                *line,
                format!(
                    "{} is neither δ(state, symbol) = states nor a line such as F = {{q1}} or start = q0",
                    excerpt(statement)
                ),
            ));
        }
    }
    in_tuple.retain(|(_, part, _)| declared.iter().all(|(_, known, _)| known != part));
    declared.extend(in_tuple);
    let mut import = Import::default();
    let values = |wanted: Part| {
        declared.iter().filter(move |(_, part, _)| *part == wanted).map(|&(line, _, value)| (line, value))
    };
    values(Part::States).flat_map(|(_, value)| members(value)).for_each(|name| _ = import.named(&bare(name)));
    let is_closed = values(Part::States).next().is_some();
    let not_in_q = |line: usize, name: &str| ReadError::at(line, format!("{} is not among the states", excerpt(name)));
    for (line, from, ..) in &equations {
        if is_closed {
            import.number(from).map_err(|_| not_in_q(*line, from))?
        } else {
            import.named(from)
        };
    }
    // A set is a state's name, as after determinizing, if some state has that name.
    let states = |import: &mut Import, line: usize, value: &str, is_closed: bool| match import.number(value) {
        Ok(state) => Ok(vec![state]),
        Err(_) => members(value)
            .into_iter()
            .map(bare)
            .map(|name| {
                if is_closed {
                    import.number(&name).map_err(|_| not_in_q(line, &name))
                } else {
                    Ok(import.named(&name))
                }
            })
            .collect(),
    };
    for (line, from, symbol, value) in &equations {
        if value.starts_with('(')
            && value.ends_with(['L', 'R', ')'])
            && split_outside(value.trim_matches(['(', ')']), |next| next == ',').len() == 3
            && import.number(value).is_err()
        {
            return Err(ReadError::at(*line, ReadError::other_kind("a Turing machine's move")));
        }
        let word = if symbol.is_empty() || is_empty_word(symbol) || *symbol == "eps" {
            Vec::new()
        } else {
            vec![bare(symbol)]
        };
        if word.iter().any(String::is_empty) {
            return Err(ReadError::at(*line, "a symbol has an empty name; write ε for the empty word"));
        }
        import.builder.drawing.alphabet.extend(word.clone());
        let from = import.named(from);
        for to in states(&mut import, *line, value, is_closed)? {
            import.connect(from, vec![word.clone()], to, None)?;
        }
    }
    for part in [Part::Initial, Part::Accepting] {
        for (line, value) in values(part) {
            for state in states(&mut import, line, value, true)? {
                *if part == Part::Initial {
                    &mut import.state(state).initial
                } else {
                    &mut import.state(state).accepting
                } = true;
            }
        }
    }
    if let Some((line, first, ..)) = equations.first().filter(|_| values(Part::Initial).next().is_none()) {
        let state = import.number("q0").unwrap_or_else(|_| import.named(first));
        import.state(state).initial = true;
        let name = excerpt(&import.state(state).name);
        context.notice("start", &[], || format!("line {line}: no initial state is named, so {name} was taken; say otherwise with a line such as start = q1"));
    }
    if values(Part::Accepting).next().is_none() {
        context.notice("accepting", &[], || "no accepting states are named; add a line such as F = {q1}".into());
    }
    import.builder.drawing.alphabet.extend(values(Part::Alphabet).flat_map(|(_, value)| label::parse_alphabet(value)));
    Ok(import.finish(title, context))
}
