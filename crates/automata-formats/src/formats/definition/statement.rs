//! Sorts a text's lines into moves, declarations and bare names.

use automata_notation::text::{excerpt, is_comment, is_sentence, split_at_arrow, split_outside, unlisted};

use super::moves::{self, Found, Spelled};
use super::row::{Order, Row};
use crate::input::Line;
use crate::shared::marks::Marks;
use crate::shared::names::{Names, bare, is_nothing};
use crate::shared::outline::{Move, Outline};
use crate::shared::statements::{self, Declaration, Key, Voice};
use crate::shared::vocabulary::{self, Part};
use crate::{OtherKind, ReadError};

#[derive(Default)]
pub(super) struct Sorter<'a> {
    pub(super) outline: Outline,
    /// The moves in brackets.
    pub(super) triples: Vec<Row<'a>>,
    /// The lines that are neither moves nor declarations.
    pub(super) rows: Vec<Row<'a>>,
    /// The lines that declare what we do not know.
    pub(super) unknown: Vec<Row<'a>>,
    pub(super) has_equation: bool,
    /// What the heading above says that the next lines list.
    section: Option<Part>,
    /// A row of three names under a heading. The next line tells whether it is a list or the first move.
    undecided: Option<(Part, Row<'a>)>,
}

fn not_a_move(line: usize, text: &str) -> ReadError {
    ReadError::at(line, format!("{} is not a transition of the form δ(state, symbol) = states", excerpt(text)))
}

fn without_comment(text: &str) -> &str {
    let text = [" //", "\t//"].iter().fold(text, |text, mark| text.split(mark).next().unwrap_or(text));
    text.rsplit_once(" # ").filter(|(_, remark)| is_sentence(remark)).map_or(text, |(text, _)| text)
}

/// Without the braces that stand around a set of moves, on this line or on others.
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

/// As in `States` or `[alphabet]`.
fn is_lone_heading(text: &str) -> bool {
    let words = vocabulary::words(text);
    let is_key =
        |word: &String| vocabulary::part(word).is_some() || ["function", "of", "set", "table"].contains(&word.as_str());
    let has_signs = text.contains([',', ':', '=', '|', '\t', '>']) || text.contains(char::is_numeric);
    !has_signs && words.len() <= 3 && vocabulary::part(text).is_some() && words.iter().all(is_key)
}

/// A line's statements. Only a space may part two equations, as in `δ(p, a) = q δ(p, b) = p`.
fn statements_in(text: &str) -> Vec<&str> {
    // The commas of `p, a -> q, r` part nothing.
    if !text.contains('=') && moves::arrow(text).is_some_and(|[_, _, targets]| split_at_arrow(targets).is_none()) {
        return vec![text];
    }
    let mut all = Vec::new();
    for statement in statements::split(text, |text| moves::find(text).is_some() || statements::starts_declaration(text))
    {
        let is_cut = moves::equation(statement).is_some() && !statement.contains("= δ(");
        let cuts = statement.match_indices(" δ(").map(|(at, _)| at).filter(|_| is_cut);
        let bounds: Vec<usize> = [0].into_iter().chain(cuts).chain([statement.len()]).collect();
        all.extend(bounds.windows(2).map(|pair| statement[pair[0]..pair[1]].trim()));
    }
    all
}

/// Whether its value is moves, and not a name or a signature for them.
fn holds_moves(Declaration { key, value, .. }: &Declaration) -> bool {
    let is_for_moves = match key {
        Key::Part(part) => *part == Part::Moves,
        Key::Letter(letter) => {
            (statements::is_function(letter) || letter == "E") && value.trim_start_matches(['{', ' ']).starts_with('(')
        }
    };
    is_for_moves && !value.contains('×') && !statements::is_function(value) && !is_sentence(value)
}

/// Refuses what only looks like a finite automaton's move.
fn check_move(line: usize, symbol: &str, targets: &str, whole: &str) -> Result<(), ReadError> {
    let members = targets.strip_prefix('(').map(|rest| split_outside(rest.trim_end_matches(')'), |next| next == ','));
    let has_output =
        |text: &str| text.split_once('/').is_some_and(|(input, output)| !input.is_empty() && !output.is_empty());
    let has_more = is_sentence(targets) || targets.contains('=') || split_at_arrow(targets).is_some();
    if [" for ", "∀", " if ", " otherwise"].iter().any(|word| targets.contains(word)) {
        Err(ReadError::at(line, format!("{} is a rule for many transitions; write each of them out", excerpt(whole))))
    } else if members.is_some_and(|members| members.len() == 3 && ["L", "R", "S", "N"].contains(&members[2].trim())) {
        Err(OtherKind::TuringMove.on_line(line))
    } else if has_output(symbol) || (has_output(targets) && !is_nothing(targets)) {
        Err(OtherKind::Output(whole.into()).on_line(line))
    } else if (has_more && bare(targets) == targets) || (targets.is_empty() && whole.ends_with('=')) {
        Err(not_a_move(line, whole))
    } else {
        Ok(())
    }
}

impl<'a> Sorter<'a> {
    pub(super) fn add_line(&mut self, Line { number, text }: Line<'a>) -> Result<(), ReadError> {
        let text = unbraced(unlisted(without_comment(text)));
        let is_drawn_rule = text.len() > 2 && text.chars().all(|next| "-=+|:_ \t".contains(next));
        // Under a heading, `start` is a state's name.
        let is_value = self.section.is_some()
            && !text.contains([' ', '['])
            && text.starts_with(char::is_lowercase)
            && !text.ends_with('s');
        if text.is_empty() || is_drawn_rule || (text.eq_ignore_ascii_case("end") && !is_value) {
            return Ok(());
        }
        if is_comment(text) || (text.ends_with(':') && !text.contains('=')) || (is_lone_heading(text) && !is_value) {
            self.end_section();
            self.section = vocabulary::part(text).filter(|&part| part != Part::Moves && !text.starts_with(['/', '%']));
            return Ok(());
        }
        match moves::of_one_state(text) {
            Some(several) => several.into_iter().try_for_each(|spelled| self.add_move(number, spelled, text)),
            None => statements_in(text).into_iter().try_for_each(|statement| self.add_statement(number, statement)),
        }
    }

    pub(super) fn end_section(&mut self) {
        self.section = None;
        if let Some((part, row)) = self.undecided.take() {
            self.add_value(part, &row);
        }
    }

    fn add_value(&mut self, part: Part, row: &Row) {
        self.outline.declared.add(row.line, Declaration { key: Key::Part(part), value: row.text, voice: Voice::Plain });
    }

    fn add_statement(&mut self, line: usize, statement: &'a str) -> Result<(), ReadError> {
        let found = moves::find(statement);
        // `δ: Q × Σ → Q` has an arrow too.
        let is_move = matches!(found, Some(Found::Move(_))) && !statement.contains('×');
        if let Some(declarations) = statements::declaration(statement).filter(|_| !is_move) {
            self.end_section();
            return declarations.into_iter().try_for_each(|declaration| self.declare(line, declaration));
        }
        self.add_found(line, found, statement)
    }

    fn add_found(&mut self, line: usize, found: Option<Found<'a>>, statement: &'a str) -> Result<(), ReadError> {
        match found {
            Some(Found::Move(first)) => {
                self.has_equation |= statement.split_once('(').is_some_and(|(name, _)| statements::is_function(name));
                // As in δ(p, a) = δ(p, b) = q.
                let mut chain = vec![first];
                while let Some(Found::Move(next)) = moves::equation(chain[chain.len() - 1][2]) {
                    chain.push(next);
                }
                for &[from, symbol, _] in &chain {
                    self.add_move(line, [from, symbol, chain[chain.len() - 1][2]], statement)?;
                }
            }
            // Under a heading, [p, q, r] is a list.
            Some(Found::Triple(cells)) if self.section.is_none() || !statement.starts_with('[') => {
                self.triples.push(Row { line, text: statement, cells });
            }
            Some(Found::Arguments(3)) if statement.matches(['(', '{']).count() > 1 => {
                return Err(OtherKind::PushdownMove.on_line(line));
            }
            Some(Found::Arguments(_)) if statement.starts_with('δ') => return Err(not_a_move(line, statement)),
            _ => self.add_bare(Row::new(line, statement)),
        }
        Ok(())
    }

    fn declare(&mut self, line: usize, declaration: Declaration<'a>) -> Result<(), ReadError> {
        match declaration.key {
            _ if holds_moves(&declaration) => {
                for statement in statements::split(unbraced(declaration.value), |text| moves::find(text).is_some()) {
                    self.add_found(line, moves::find(statement), statement)?;
                }
            }
            Key::Part(part) if declaration.value.is_empty() && declaration.voice == Voice::Plain => {
                self.section = Some(part)
            }
            _ => self.outline.declared.add(line, declaration),
        }
        Ok(())
    }

    fn add_bare(&mut self, row: Row<'a>) {
        if row.cells.len() == 3
            && let Some((_, first_move)) = self.undecided.take()
        {
            self.rows.extend([first_move, row]);
            return;
        }
        let are_names =
            row.cells.iter().all(|cell| !cell.contains(' ')) && !(is_sentence(row.text) && row.cells.len() > 4);
        // As in "q0, S, F".
        let has_letters = row.text.contains(',')
            && row.cells.len() > 1
            && row.cells[1..].iter().all(|cell| ["S", "F"].contains(cell));
        match self.section.filter(|_| are_names) {
            Some(Part::States) if has_letters => {
                let declared = &mut self.outline.declared;
                declared.add_names(row.line, Part::States, vec![row.cells[0].into()]);
                declared.marked.extend(
                    row.cells[1..].iter().filter_map(|cell| Some((row.cells[0].into(), Marks::of_words(cell)?))),
                );
            }
            Some(part) if row.cells.len() == 3 => (self.section, self.undecided) = (None, Some((part, row))),
            Some(part) => {
                self.add_value(part, &row);
                self.section = self.section.filter(|_| row.cells.len() == 1);
            }
            None => {
                self.end_section();
                let is_declaration = row.text.contains(": ") || row.text.contains(" = ");
                if is_declaration { &mut self.unknown } else { &mut self.rows }.push(row);
            }
        }
    }

    /// The cells past the third are further targets, unless a heading says what they are.
    pub(super) fn add_rows(
        &mut self,
        rows: &[Row],
        Order([from, symbol, to]): Order,
        has_heading: bool,
    ) -> Result<(), ReadError> {
        let mut source = "";
        for row in rows {
            // A table may name a state once for all its moves.
            source = if row.cells[from].is_empty() { source } else { row.cells[from] };
            let more = row.cells[3..].iter().filter(|_| !has_heading);
            for targets in [&row.cells[to]].into_iter().chain(more) {
                self.add_move(row.line, [source, row.cells[symbol], targets], row.text)?;
            }
        }
        Ok(())
    }

    fn add_move(&mut self, line: usize, [from, symbol, targets]: Spelled, whole: &str) -> Result<(), ReadError> {
        self.end_section();
        let for_all = targets.split_once(" for ").filter(|(_, range)| {
            let range =
                range.trim_start_matches("all").trim_start_matches("each").trim_start_matches("every").trim_start();
            range.strip_prefix(symbol).is_some_and(|rest| ["∈Σ", "inΣ"].contains(&rest.replace(' ', "").as_str()))
        });
        let (symbol, targets) = for_all.map_or((symbol, targets), |(targets, _)| ("Σ", targets.trim_end_matches(',')));
        let (from, targets) = (self.unmarked(from), self.unmarked(targets));
        if from.is_empty() {
            return Err(not_a_move(line, whole));
        }
        check_move(line, symbol, targets, whole)?;
        let targets = Names::typed(&targets.replace('|', ","));
        self.outline.moves.push(Move { line, from: bare(from), symbol: symbol.into(), targets });
        Ok(())
    }

    /// A name without its remark, and without its marks, which are noted.
    fn unmarked<'t>(&mut self, text: &'t str) -> &'t str {
        let (marks, name, _) = Marks::split_with_remark(text);
        if marks.any() && !name.is_empty() {
            self.outline.declared.marked.push((bare(name), marks));
        }
        name
    }
}
