//! A transition function written out: `δ(q0, a) = {q0, q1}`, with the rest of the five-tuple around it.

use automata_document::text::{excerpt, is_empty_word};
use automata_document::{Document, Word, grammar, label};

use crate::input::Input;
use crate::notice::Context;
use crate::shared::declarations::{Part, bare, declaration, members, split_outside};
use crate::shared::import::Import;
use crate::{OtherKind, ReadError};

pub(crate) fn detect(input: &Input) -> bool {
    input.typed().lines().take(200).any(|line| equation(line).is_some_and(|(arguments, _)| arguments.len() >= 2))
}

pub(crate) fn read(input: &Input, context: &mut Context) -> Result<Document, ReadError> {
    let mut numbered = Vec::new();
    for (line, content) in (1..).zip(input.typed().lines()) {
        numbered.extend(statements(content).into_iter().map(|statement| (line, statement)));
    }
    let definition = Definition::parse(&numbered)?;
    let mut import = Import::default();
    definition.add_moves(&mut import)?;
    definition.mark_states(&mut import, context)?;
    for declared in definition.declared(Part::Alphabet) {
        import.declare(label::parse_alphabet(declared.value));
    }
    Ok(import.finish_typed(definition.title, context))
}

/// The statements, sorted by what they say.
#[derive(Default)]
struct Definition<'a> {
    title: &'a str,
    declarations: Vec<Declaration<'a>>,
    moves: Vec<Move<'a>>,
}

struct Declaration<'a> {
    line: usize,
    part: Part,
    value: &'a str,
}

/// δ(from, symbol) = targets.
struct Move<'a> {
    line: usize,
    from: String,
    symbol: &'a str,
    targets: &'a str,
}

/// What becomes of a name that no state has yet.
#[derive(Clone, Copy)]
enum NewNames {
    Added,
    Refused,
}

impl<'a> Definition<'a> {
    fn parse(statements: &'a [(usize, String)]) -> Result<Self, ReadError> {
        let mut definition = Self::default();
        let mut in_tuple = Vec::new();
        for (index, &(line, ref statement)) in statements.iter().enumerate() {
            if let Some((arguments, targets)) = equation(statement) {
                match arguments[..] {
                    [from, symbol] if !targets.is_empty() && !targets.contains('=') => {
                        definition.moves.push(Move { line, from: bare(from.trim()), symbol: symbol.trim(), targets });
                    }
                    [_, _, _] => return Err(OtherKind::PushdownMove.on_line(line)),
                    _ => {
                        let message = format!("{} is not of the form δ(state, symbol) = states", excerpt(statement));
                        return Err(ReadError::at(line, message));
                    }
                }
            } else if let Some(parts) = tuple(statement) {
                in_tuple.extend(parts.into_iter().map(|(part, value)| Declaration { line, part, value }));
            } else if let Some((part, value)) = declaration(statement) {
                definition.declarations.push(Declaration { line, part, value });
            } else if index == 0 && !statement.contains('=') {
                definition.title = statement;
            } else if !statement.ends_with(':') && !grammar::is_comment(statement) {
                let message = format!(
                    "{} is neither δ(state, symbol) = states nor a line such as F = {{q1}} or start = q0",
                    excerpt(statement)
                );
                return Err(ReadError::at(line, message));
            }
        }
        // A line of its own says more than the tuple, which may only give the part a letter.
        in_tuple.retain(|member| !definition.declares(member.part));
        definition.declarations.extend(in_tuple);
        Ok(definition)
    }

    fn declared(&self, part: Part) -> impl Iterator<Item = &Declaration<'a>> {
        self.declarations.iter().filter(move |declaration| declaration.part == part)
    }

    fn declares(&self, part: Part) -> bool {
        self.declared(part).next().is_some()
    }

    fn add_moves(&self, import: &mut Import) -> Result<(), ReadError> {
        for name in self.declared(Part::States).flat_map(|declared| members(declared.value)) {
            import.named(&bare(name));
        }
        let new_names = if self.declares(Part::States) { NewNames::Refused } else { NewNames::Added };
        // All sources first, so that a target such as {p, q} is known for a state's name if it is one.
        for step in &self.moves {
            state(import, step.line, &step.from, new_names)?;
        }
        for step in &self.moves {
            if step.looks_like_turing() && import.number(step.targets).is_err() {
                return Err(OtherKind::TuringMove.on_line(step.line));
            }
            let word = step.word()?;
            import.declare(word.clone());
            let from = import.named(&step.from);
            for to in states(import, step.line, step.targets, new_names)? {
                import.connect(from, vec![word.clone()], to, None)?;
            }
        }
        Ok(())
    }

    fn mark_states(&self, import: &mut Import, context: &mut Context) -> Result<(), ReadError> {
        for declared in self.declared(Part::Initial) {
            for state in states(import, declared.line, declared.value, NewNames::Refused)? {
                import.state(state).initial = true;
            }
        }
        for declared in self.declared(Part::Accepting) {
            for state in states(import, declared.line, declared.value, NewNames::Refused)? {
                import.state(state).accepting = true;
            }
        }
        if !self.declares(Part::Initial)
            && let Some(Move { line, from, .. }) = self.moves.first()
        {
            let number = import.number("q0").unwrap_or_else(|_| import.named(from));
            let state = import.state(number);
            state.initial = true;
            context.notice("start", &[], || {
                let name = excerpt(&state.name);
                format!(
                    "line {line}: no initial state is named, so {name} was taken; say otherwise with a line such as \
                     start = q1"
                )
            });
        }
        if !self.declares(Part::Accepting) {
            context.notice("accepting", &[], || "no accepting states are named; add a line such as F = {q1}".into());
        }
        Ok(())
    }
}

impl Move<'_> {
    /// As in `(q1, b, R)`.
    fn looks_like_turing(&self) -> bool {
        self.targets.starts_with('(')
            && self.targets.ends_with(['L', 'R', ')'])
            && split_outside(self.targets.trim_matches(['(', ')']), |next| next == ',').len() == 3
    }

    fn word(&self) -> Result<Word, ReadError> {
        if self.symbol.is_empty() || is_empty_word(self.symbol) || self.symbol == "eps" {
            return Ok(Vec::new());
        }
        let symbol = bare(self.symbol);
        if symbol.is_empty() {
            return Err(ReadError::at(self.line, "a symbol has an empty name; write ε for the empty word"));
        }
        Ok(vec![symbol])
    }
}

fn state(import: &mut Import, line: usize, name: &str, new_names: NewNames) -> Result<usize, ReadError> {
    match new_names {
        NewNames::Added => Ok(import.named(name)),
        NewNames::Refused => {
            import.number(name).map_err(|_| ReadError::at(line, format!("{} is not among the states", excerpt(name))))
        }
    }
}

/// A set is a state's name, as after determinizing, if some state has that name.
fn states(import: &mut Import, line: usize, value: &str, new_names: NewNames) -> Result<Vec<usize>, ReadError> {
    if let Ok(state) = import.number(value) {
        return Ok(vec![state]);
    }
    members(value).into_iter().map(|name| state(import, line, &bare(name), new_names)).collect()
}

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
