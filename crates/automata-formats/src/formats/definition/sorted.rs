//! A text's statements, with what its headings and the user say about its bare rows.

use automata_messages::{Text, excerpt, msg};
use automata_notation::text::{is_sentence, split_at_arrow, split_outside};
use automata_vocabulary::reading::{Harmless, Role};
use rustc_hash::{FxHashMap, FxHashSet};

use super::moves::Spelled;
use super::row::{Row, tokens};
use super::statement::{self, Statement, part_of_heading};
use crate::context::Context;
use crate::input::Line;
use crate::shared::marks::Marks;
use crate::shared::names::{Names, bare, is_nothing};
use crate::shared::outline::{Move, Outline};
use crate::shared::statements::{Declaration, Key, Voice, is_function};
use crate::shared::symbols::is_stack_label;
use crate::shared::vocabulary::{self, Part};
use crate::{OtherKind, ReadError};

#[derive(Default)]
pub(super) struct Sorted<'a> {
    /// With the transitions that can be nothing else.
    pub(super) outline: Outline,
    /// Those whose role is still open, or whose names are still to be sorted out.
    pub(super) rows: Vec<Row<'a>>,
    /// Those that the user calls rows of a table.
    pub(super) matrix: Vec<Line<'a>>,
    pub(super) prose: Vec<Row<'a>>,
    pub(super) has_equation: bool,
    /// The names in the declarations so far.
    listed: FxHashSet<(Part, &'a str)>,
}

/// The heading under which the next rows stand.
#[derive(Clone, Copy, Default)]
struct Section<'a> {
    part: Option<Part>,
    is_comment: bool,
    has_rows: bool,
    /// The state whose transitions follow without its name.
    source: Option<&'a str>,
}

impl<'a> Sorted<'a> {
    pub(super) fn of(lines: impl Iterator<Item = Line<'a>>, context: &mut Context) -> Result<Self, ReadError> {
        let mut sorted = Self::default();
        let mut statements = Vec::new();
        for line in lines {
            match context.given_role(line.number) {
                Some(Role::Row) => sorted.matrix.push(line),
                role => statements.extend(as_given(line, role)?.into_iter().map(|one| (line.number, one))),
            }
        }
        let names = names_in(&statements);
        for (_, statement) in &mut statements {
            if let Statement::Bare(row) = statement
                && let Some(heading) = as_heading(row, &names)
            {
                *statement = heading;
            }
        }
        sorted.add_all(statements, &names, context)?;
        sorted.set_prose_aside();
        if let Some(first) = sorted.rows.first_mut() {
            first.is_first = true;
        }
        Ok(sorted)
    }

    fn add_all(
        &mut self,
        statements: Vec<(usize, Statement<'a>)>,
        names: &FxHashSet<&str>,
        context: &mut Context,
    ) -> Result<(), ReadError> {
        // Where the transitions are known to be elsewhere, a list may go on for lines of any length.
        let are_moves_apart = statements.iter().any(|(_, statement)| {
            matches!(statement, Statement::Move(..) | Statement::Heading { part: Some(Part::Moves), .. })
        });
        let mut section = Section::default();
        let mut statements = statements.into_iter().peekable();
        while let Some((line, statement)) = statements.next() {
            match statement {
                Statement::Passed(rule) => context.pass(line, rule),
                Statement::Heading { part: None, is_comment: true, .. } if !section.has_rows => {
                    context.pass(line, Harmless::Comment);
                }
                Statement::Heading { part, text, is_comment } => {
                    context
                        .pass(line, if is_comment && part.is_none() { Harmless::Comment } else { Harmless::Heading });
                    let source = Some(text).filter(|text| part.is_none() && names.contains(text));
                    let part =
                        part.or(section.part.filter(|&part| part == Part::Moves && (is_comment || source.is_some())));
                    section = Section { part, is_comment, has_rows: false, source };
                }
                Statement::Declaration(declaration) => {
                    section = Section::default();
                    self.declare(line, declaration);
                }
                Statement::Move(spelled, whole) => {
                    let part = section.part.filter(|&part| part == Part::Moves);
                    section = Section { part, source: part.and(Some(spelled[0])), ..Section::default() };
                    self.has_equation |= whole.split_once('(').is_some_and(|(name, _)| is_function(name));
                    self.add_move(line, spelled, whole, context)?;
                }
                Statement::Broken(text) => {
                    self.has_equation = true;
                    context.fault(line, not_a_move(text));
                }
                Statement::Bare(row) => {
                    let next = statements
                        .peek()
                        .and_then(|(_, next)| if let Statement::Bare(row) = next { Some(row) } else { None });
                    let begins_moves = row.is_long()
                        && !are_moves_apart
                        && (section.has_rows || (section.is_comment && next.is_some_and(Row::is_long)));
                    if begins_moves
                        || (is_sentence(row.text) && row.tokens.len() > 4 && section.part != Some(Part::Moves))
                    {
                        section = Section::default();
                    }
                    self.add_row(row, &mut section, names, context);
                }
            }
        }
        Ok(())
    }

    fn add_row(&mut self, mut row: Row<'a>, section: &mut Section<'a>, names: &FxHashSet<&str>, context: &mut Context) {
        let is_key = |word: &&&str| !vocabulary::parts(word).is_empty() && !names.contains(**word);
        let key = row.tokens.iter().take_while(is_key).count();
        if let Some(part) =
            vocabulary::part(&row.tokens[..key].join(" ")).filter(|_| !row.is_users && row.as_heading().is_none())
        {
            row.keep(row.tokens[key..].to_vec());
            row.part = Some(part);
            *section = Section::default();
            return self.rows.push(row);
        }
        row.part = row.part.or(section.part);
        section.has_rows = true;
        let is_move = row.part == Some(Part::Moves) || (row.part.is_none() && section.source.is_some());
        match (&row.tokens[..], section.source) {
            (&[symbol, target], Some(source)) if is_move && !self.is_state_and_symbol(symbol, target) => {
                row.keep(vec![source, symbol, target]);
                row.part = Some(Part::Moves);
            }
            (&[source, ..], _) if row.part == Some(Part::Moves) => section.source = Some(source),
            _ => {}
        }
        if let Some((name, marks)) = marked_state(&row) {
            context.used(row.line, Role::States);
            self.outline.declared.marked.push((bare(name), marks));
            if row.part == Some(Part::States) {
                self.outline.declared.add_names(row.line, Part::States, vec![bare(name)]);
            }
        } else if let Some(part) =
            row.part.filter(|&part| part != Part::Moves && !row.is_users && row.text.parse::<usize>().is_err())
        {
            self.declare(row.line, Declaration::new(part, row.text, Voice::Plain));
        } else {
            self.rows.push(row);
        }
    }

    fn declare(&mut self, line: usize, declaration: Declaration<'a>) {
        if let Key::Part(part) = declaration.key {
            self.listed.extend(tokens(declaration.value).into_iter().map(|name| (part, name)));
        }
        self.outline.declared.add(line, declaration);
    }

    /// As in `p, a,` where no target follows. It is told by the states that are declared, or by the transitions just above.
    fn is_state_and_symbol(&self, first: &str, second: &str) -> bool {
        let is_declared = |part, name| self.listed.contains(&(part, name));
        let is_source = self.rows.iter().rev().take(3).any(|row| row.tokens.first() == Some(&first));
        (is_source || is_declared(Part::States, first))
            && !is_declared(Part::States, second)
            && !is_declared(Part::Alphabet, first)
    }

    /// A sentence is a transition only if other rows share half its words.
    fn set_prose_aside(&mut self) {
        let mut counts = FxHashMap::<&str, usize>::default();
        for row in &self.rows {
            for name in row.tokens.iter().collect::<FxHashSet<_>>() {
                *counts.entry(name).or_default() += 1;
            }
        }
        let is_shared = |row: &Row| row.tokens.iter().filter(|name| counts[**name] > 1).count() * 2 >= row.tokens.len();
        let is_prose = |row: &mut Row| {
            !row.is_users
                && is_sentence(row.text)
                && !is_shared(row)
                && row.as_heading().is_none()
                && row.part.is_none_or(|part| part == Part::Moves && row.tokens.len() > 3)
        };
        self.prose = self.rows.extract_if(.., is_prose).collect();
    }

    pub(super) fn add_move(
        &mut self,
        line: usize,
        [from, symbol, targets]: Spelled,
        whole: &str,
        context: &mut Context,
    ) -> Result<(), ReadError> {
        let for_all = targets.split_once(" for ").filter(|(_, range)| {
            let range =
                range.trim_start_matches("all").trim_start_matches("each").trim_start_matches("every").trim_start();
            range.strip_prefix(symbol).is_some_and(|rest| ["∈Σ", "inΣ"].contains(&rest.replace(' ', "").as_str()))
        });
        let (symbol, targets) = for_all.map_or((symbol, targets), |(targets, _)| ("Σ", targets.trim_end_matches(',')));
        let ((from, _), (targets, remark)) = (self.unmarked(from), self.unmarked(targets));
        check_kind(symbol, targets, whole).map_err(|error| error.on_line(line))?;
        let is_unquoted = |name: &str| bare(name) == name;
        let has_more = is_sentence(targets) || targets.contains(['=', ':']) || split_at_arrow(targets).is_some();
        let is_one_name = split_outside(from, |next| next.is_whitespace() || ":;=".contains(next)).len() == 1;
        if from.is_empty()
            || !is_one_name
            || (has_more && is_unquoted(targets))
            || (targets.is_empty() && whole.ends_with('='))
        {
            context.fault(line, not_a_move(whole));
        } else {
            let targets = Names::typed(&targets.replace('|', ","));
            let step = Move { line, from: bare(from), symbol: symbol.into(), targets };
            self.outline.remarks.extend((!remark.is_empty()).then(|| (remark.into(), step.clone())));
            self.outline.moves.push(step);
        }
        Ok(())
    }

    /// A name and its remark, without its marks, which are noted.
    fn unmarked<'t>(&mut self, text: &'t str) -> (&'t str, &'t str) {
        let (marks, name, remark) = Marks::split_with_remark(text);
        if marks.any() && !name.is_empty() {
            self.outline.declared.marked.push((bare(name), marks));
        }
        (name, remark)
    }
}

/// What the user says of a line counts for more than its looks, but a transition keeps its spelling.
fn as_given(line: Line<'_>, role: Option<Role>) -> Result<Vec<Statement<'_>>, ReadError> {
    let Some(part) = role.and_then(Part::of_role) else { return statement::of_line(line) };
    let given = |row| Statement::Bare(Row { part: Some(part), is_users: true, ..row });
    let own = statement::of_line(line).ok().filter(|own| {
        part == Part::Moves && own.iter().all(|one| matches!(one, Statement::Move(..) | Statement::Bare(_)))
    });
    let own = own.unwrap_or_else(|| vec![Statement::Bare(Row::new(line.number, line.text))]);
    Ok(own.into_iter().map(|one| if let Statement::Bare(row) = one { given(row) } else { one }).collect())
}

/// The words that are used as names, and so are no keys or headings, even if they are `start` and `end`.
fn names_in<'a>(statements: &[(usize, Statement<'a>)]) -> FxHashSet<&'a str> {
    let mut names = FxHashSet::default();
    for (_, statement) in statements {
        match statement {
            Statement::Move([from, _, to], _) => names.extend([from, to]),
            Statement::Declaration(Declaration {
                key: Key::Part(Part::States), value, voice: Voice::Plain, ..
            }) => {
                names.extend(tokens(value));
            }
            Statement::Declaration(Declaration { value, voice: Voice::Plain, .. }) => drop(names.insert(*value)),
            Statement::Bare(row) if row.as_heading().is_none() && !is_sentence(row.text) => {
                let key = row.tokens.iter().take_while(|word| !vocabulary::parts(word).is_empty()).count();
                // In `start a p`, a symbol follows, and in `final p` or `final p q r` a list.
                let is_move =
                    matches!(row.tokens[..], [_, symbol, to] if symbol.chars().count() == 1 && to.chars().count() > 1);
                names.extend(&row.tokens[if is_move { 0 } else { key.max(1).min(row.tokens.len()) }..]);
            }
            _ => {}
        }
    }
    names
}

/// As `States`, `[alphabet]` and `End` are.
fn as_heading<'a>(row: &Row<'a>, names: &FxHashSet<&str>) -> Option<Statement<'a>> {
    let words = vocabulary::words(row.text);
    if row.is_users || names.contains(row.text) || words.len() > 3 || row.text.contains([',', ':', '=', '|', '\t', '>'])
    {
        return None;
    }
    let is_key =
        |word: &String| vocabulary::part(word).is_some() || ["function", "of", "set", "table"].contains(&word.as_str());
    let part = match words.split_first() {
        Some((end, others)) if end == "end" && others.iter().all(is_key) && others != ["states"] => None,
        _ if words.iter().all(is_key) || row.text.starts_with('[') => Some(part_of_heading(row.text)?),
        _ => return None,
    };
    Some(Statement::Heading { part, text: "", is_comment: false })
}

/// As in `p start final`, or `p, S, F` among the states.
fn marked_state<'a>(row: &Row<'a>) -> Option<(&'a str, Marks)> {
    let (name, words) = row.tokens.split_first()?;
    let is_mark = |word: &&str| word.len() > 2 || (row.part == Some(Part::States) && row.text.contains(','));
    let marks: Option<Vec<Marks>> = words.iter().map(|word| Marks::of_words(word).filter(|_| is_mark(word))).collect();
    let marks = marks?.into_iter().reduce(Marks::with)?;
    (row.part.is_none_or(|part| part == Part::States)
        && !row.is_users
        && Marks::of_words(name).is_none_or(|_| name.len() == 1))
    .then_some((name, marks))
}

fn not_a_move(text: &str) -> Text {
    msg!("reader-list-no-equation", text = excerpt(text))
}

/// Refuses what only looks like a finite automaton's transition.
fn check_kind(symbol: &str, targets: &str, whole: &str) -> Result<(), ReadError> {
    let members = targets.strip_prefix('(').map(|rest| split_outside(rest.trim_end_matches(')'), |next| next == ','));
    let has_output =
        |text: &str| text.split_once('/').is_some_and(|(input, output)| !input.is_empty() && !output.is_empty());
    if [" for ", "∀", " if ", " otherwise"].iter().any(|word| targets.contains(word)) {
        Err(ReadError::new(msg!("reader-list-many-transitions", text = excerpt(whole))))
    } else if members.is_some_and(|members| members.len() == 3 && ["L", "R", "S", "N"].contains(&members[2].trim())) {
        Err(OtherKind::TuringMove.into())
    } else if is_stack_label(symbol) {
        Err(OtherKind::PushdownMove.into())
    } else if targets.contains('∧') || targets.contains(" & ") {
        Err(OtherKind::Alternating.into())
    } else if has_output(symbol) || (has_output(targets) && !is_nothing(targets)) {
        Err(OtherKind::Output(whole.into()).into())
    } else {
        Ok(())
    }
}
