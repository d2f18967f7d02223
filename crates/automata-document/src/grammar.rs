//! Regular grammars as text.

use std::collections::BTreeSet;
use std::ops::Range;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use crate::text::{self, excerpt, first_character, is_empty_set, is_empty_word, quote, unquote};
use crate::{DrawingBuilder, DrawnState, Machine, TextError, Word};

const ARROWS: [&str; 6] = ["-->", "->", "→", "::=", "⟶", "=>"];

/// A right- or left-linear grammar. Variable 0 starts.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Grammar {
    pub variables: Vec<String>,
    pub rules: Vec<Rule>,
    /// Whether a rule's variable stands before its terminals.
    pub left_linear: bool,
    /// The variables from this one on are used, but have no rule.
    pub defined: usize,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Rule {
    pub left: usize,
    pub terminals: Word,
    pub variable: Option<usize>,
}

/// One alternative, before it is read.
struct Alternative<'a> {
    left: usize,
    text: &'a str,
    span: Range<usize>,
}

/// A line's left and right sides, if it is a rule.
pub fn sides(line: &str) -> Option<(&str, &str)> {
    let (at, arrow) = ARROWS.iter().filter_map(|arrow| Some((line.find(arrow)?, arrow))).min_by_key(|&(at, _)| at)?;
    Some((line[..at].trim(), &line[at + arrow.len()..]))
}

pub fn is_comment(line: &str) -> bool {
    ["#", "//", "%"].iter().any(|mark| line.trim_start().starts_with(mark))
}

/// A rule without the number in front of it, as in `1. S -> a`.
pub fn unnumbered(line: &str) -> &str {
    let after = line.trim_start().trim_start_matches('(').trim_start_matches(|digit: char| digit.is_ascii_digit());
    after.strip_prefix(". ").or(after.strip_prefix(") ")).map_or(line, str::trim_start)
}

/// For a line such as `G = (V, Σ, P, A)`, `start: A` or `V = {S, A}`: the names among which the start may be.
pub fn preamble(line: &str) -> Option<Vec<&str>> {
    let (key, value) = line.split_once(['=', ':']).filter(|_| sides(line).is_none())?;
    let value = value.trim().trim_end_matches(['.', ',', ':']);
    if let Some(members) = value
        .strip_prefix(['(', '⟨', '<'])
        .and_then(|tuple| tuple.strip_suffix([')', '⟩', '>']))
        .filter(|tuple| tuple.contains(','))
    {
        // Books put the start third or last, and the rules in the other place.
        return Some(members.rsplit(',').take(2).map(str::trim).collect());
    }
    match key.trim().to_lowercase().trim_end_matches(" symbol").trim_end_matches(" variable") {
        "start" | "s" | "axiom" => Some(vec![value]),
        "v" | "n" | "t" | "σ" | "variables" | "terminals" if value.starts_with('{') => Some(Vec::new()),
        "p" | "r" | "rules" | "productions" if value.is_empty() => Some(Vec::new()),
        _ => None,
    }
}

fn is_variable_name(name: &str) -> bool {
    let bracketed = name.len() > 2 && name.starts_with('<') && name.ends_with('>') && name.matches('<').count() == 1;
    let has_inner_capital = name.chars().skip(1).any(char::is_uppercase) && name.chars().count() <= 3;
    let plain = name.starts_with(char::is_alphanumeric)
        && name.chars().all(|next| next.is_alphanumeric() || "_'′".contains(next));
    bracketed || (plain && !has_inner_capital)
}

impl Grammar {
    pub fn parse(text: &str) -> Result<Self, TextError> {
        let mut grammar = Self { variables: Vec::new(), rules: Vec::new(), left_linear: false, defined: 0 };
        let mut numbers = FxHashMap::default();
        let alternatives = grammar.split(text, &mut numbers)?;
        grammar.defined = grammar.variables.len();
        let longest = grammar.variables.iter().map(String::len).max().unwrap_or(0);
        // The first rule that is one of left- and right-linear and not the other.
        let mut sided: Option<&Alternative> = None;
        for alternative in alternatives.iter().filter(|alternative| !is_empty_set(alternative.text)) {
            let (rule, before) = grammar.rule(alternative, &mut numbers, longest)?;
            if rule.variable.is_some() && !rule.terminals.is_empty() {
                let left_linear = before == 0;
                if let Some(earlier) = sided.filter(|_| left_linear != grammar.left_linear) {
                    let [this, that] = if left_linear { ["left", "right"] } else { ["right", "left"] };
                    let earlier = excerpt(&format!("{} → {}", grammar.variables[earlier.left], earlier.text));
                    let message = format!(
                        "this rule is {this}-linear but {earlier} is {that}-linear, so the grammar is not regular"
                    );
                    return Err(TextError::new(message, alternative.span.clone()));
                }
                grammar.left_linear = left_linear;
                sided.get_or_insert(alternative);
            }
            grammar.rules.push(rule);
        }
        Ok(grammar)
    }

    fn variable(&mut self, name: &str, numbers: &mut FxHashMap<String, usize>) -> usize {
        *numbers.entry(name.into()).or_insert_with(|| {
            self.variables.push(name.into());
            self.variables.len() - 1
        })
    }

    fn split<'a>(
        &mut self,
        text: &'a str,
        numbers: &mut FxHashMap<String, usize>,
    ) -> Result<Vec<Alternative<'a>>, TextError> {
        let span = |part: &str| {
            let start = part.as_ptr().addr() - text.as_ptr().addr();
            start..start + part.len()
        };
        let mut alternatives = Vec::new();
        let mut left = None;
        let lines = || text.lines().map(str::trim).filter(|line| !line.is_empty() && !is_comment(line)).map(unnumbered);
        for (line, names) in
            lines().filter_map(|line| Some((line, preamble(line)?))).filter(|(_, names)| !names.is_empty())
        {
            let has_rule = |name: &&str| lines().filter_map(sides).any(|(left, _)| left == *name);
            let start = names
                .into_iter()
                .find(has_rule)
                .ok_or_else(|| TextError::new("the start variable that this line names has no rule", span(line)))?;
            self.variable(start, numbers);
        }
        for line in lines().filter(|line| preamble(line).is_none()) {
            let (variable, right) = match (line.strip_prefix('|').zip(left), sides(line)) {
                (Some((right, variable)), _) => (variable, right),
                (None, Some((name, right))) if is_variable_name(name) => (self.variable(name, numbers), right),
                (None, Some(_)) => {
                    let message =
                        "a regular grammar has one variable on the left of each rule, such as S, A1 or <name>";
                    return Err(TextError::new(message, span(line)));
                }
                (None, None) => return Err(TextError::new("a rule needs an arrow, as in S -> aS | b", span(line))),
            };
            left = Some(variable);
            for part in split_at_bars(right) {
                if unquoted_sides(part) {
                    return Err(TextError::new("each rule needs a line of its own", span(part)));
                }
                alternatives.push(Alternative { left: variable, text: part, span: span(part) });
            }
        }
        if left.is_none() {
            return Err(TextError::new("there is no rule yet; write one such as S -> aS | b", 0..0));
        }
        Ok(alternatives)
    }

    /// The rule, and how many terminals stand before its variable.
    fn rule(
        &mut self,
        alternative: &Alternative,
        numbers: &mut FxHashMap<String, usize>,
        longest: usize,
    ) -> Result<(Rule, usize), TextError> {
        let advice = if alternative.text.contains(['/', '+', ',']) {
            "; if these are alternatives, put | between them"
        } else {
            ""
        };
        let fault = |message: &str| Err(TextError::new(format!("{message}{advice}"), alternative.span.clone()));
        let mut rule = Rule { left: alternative.left, terminals: Vec::new(), variable: None };
        let mut before = 0;
        let mut rest = alternative.text;
        while !rest.is_empty() {
            let known = (1..=longest.min(rest.len()))
                .rev()
                .filter_map(|end| rest.get(..end))
                .find(|name| numbers.contains_key(*name));
            let first = first_character(rest);
            let token = rest.split_whitespace().next().unwrap_or_default();
            if let Some((terminal, after)) = unquote(rest) {
                rule.terminals.extend((!terminal.is_empty()).then(|| text::composed(&terminal)));
                rest = after;
            } else if is_empty_word(token) || ["eps", "epsilon", "lambda", "null", "empty"].contains(&alternative.text)
            {
                rest = &rest[token.len()..];
            } else if let Some(name) = known.or_else(|| self.undefined_variable(rest)) {
                if rule.variable.replace(self.variable(name, numbers)).is_some() {
                    return fault(
                        "this rule has two variables, so the grammar is not regular; put a terminal that looks like a variable in quotes",
                    );
                }
                before = rule.terminals.len();
                rest = &rest[name.len()..];
            } else {
                rule.terminals.extend((!is_empty_word(first)).then(|| text::composed(first)));
                rest = &rest[first.len()..];
            }
            rest = rest.trim_start();
        }
        if before > 0 && before < rule.terminals.len() {
            return fault("this rule has terminals on both sides of its variable, so the grammar is not regular");
        }
        Ok((rule, before))
    }

    /// A capital or a `<name>` is a variable even without a rule.
    fn undefined_variable<'a>(&self, text: &'a str) -> Option<&'a str> {
        if text.starts_with('<') && self.variables[0].starts_with('<') {
            return Some(&text[..=text.find('>')?]);
        }
        let capital = text.chars().next().filter(|first| first.is_uppercase())?.len_utf8();
        let is_numbered = |name: &String| name.starts_with(&text[..capital]) && name.ends_with(char::is_numeric);
        let digits = text[capital..].bytes().take_while(u8::is_ascii_digit).count();
        Some(&text[..capital + if digits > 0 && self.variables.iter().any(is_numbered) { digits } else { 0 }])
    }

    /// What may not be as its author meant.
    pub fn doubts(&self) -> Vec<String> {
        let terminals: BTreeSet<&str> =
            self.rules.iter().flat_map(|rule| &rule.terminals).map(String::as_str).collect();
        let undefined = self.variables.get(self.defined).map(|name| {
            format!("the variable {} has no rule; a capital that is a terminal needs quotes", excerpt(name))
        });
        undefined.into_iter().chain(text::doubt_about(&Vec::from_iter(terminals))).collect()
    }

    /// The state that is no variable: the accepting one, or for a left-linear grammar the initial one.
    pub fn extra_state(&self) -> usize {
        self.variables.len()
    }

    /// The move that a rule becomes, as (from, to). A right-linear ε-rule becomes none: its variable accepts.
    pub fn move_of(&self, rule: &Rule) -> Option<(usize, usize)> {
        let other = rule.variable.unwrap_or(self.extra_state());
        let is_move = rule.variable.is_some() || !rule.terminals.is_empty();
        is_move.then_some(if self.left_linear { (other, rule.left) } else { (rule.left, other) })
    }

    /// A state for each variable, in order, and one more if some rule ends the derivation with terminals.
    pub fn to_machine(&self) -> Machine {
        let mut builder = DrawingBuilder::default();
        let mut names = self.variables.clone();
        if self.rules.iter().any(|rule| rule.variable.is_none() && !rule.terminals.is_empty()) {
            names.push(if self.left_linear { "start" } else { "end" }.into());
        }
        for (index, name) in names.into_iter().enumerate() {
            builder.add_state(DrawnState {
                name,
                initial: index == 0,
                accepting: index == self.extra_state(),
                ..DrawnState::default()
            });
        }
        for rule in &self.rules {
            match self.move_of(rule) {
                Some((from, to)) => _ = builder.add_move(from, rule.terminals.clone(), to),
                None => builder.drawing.states[rule.left].accepting = true,
            }
        }
        if self.left_linear {
            builder
                .drawing
                .states
                .iter_mut()
                .for_each(|state| std::mem::swap(&mut state.initial, &mut state.accepting));
        }
        Machine::compile(&Rc::new(builder.build()))
    }

    /// A rule's right side, as [`Grammar::parse`] reads it.
    pub fn right_side(&self, rule: &Rule, empty_word: char) -> String {
        let is_plain = |terminal: &String| {
            let is_special = |next: char| {
                next.is_uppercase() || next.is_whitespace() || next.is_control() || "|\"'“„‘<>→⟶∅ø⌀".contains(next)
            };
            terminal.chars().count() == 1
                && !terminal.contains(is_special)
                && !is_empty_word(terminal)
                && !self.variables.contains(terminal)
        };
        let mut parts: Vec<String> = rule
            .terminals
            .iter()
            .map(|terminal| if is_plain(terminal) { terminal.clone() } else { quote(terminal, '"') })
            .collect();
        if let Some(variable) = rule.variable {
            parts.insert(if self.left_linear { 0 } else { parts.len() }, self.variables[variable].clone());
        }
        if parts.is_empty() { empty_word.into() } else { parts.join(" ") }
    }

    /// One line for each variable.
    pub fn lines(&self, empty_word: char) -> Vec<String> {
        let mut sides = vec![Vec::new(); self.variables.len()];
        self.rules.iter().for_each(|rule| sides[rule.left].push(self.right_side(rule, empty_word)));
        let line = |(name, sides): (&String, Vec<String>)| {
            format!("{name} → {}", if sides.is_empty() { "∅".into() } else { sides.join(" | ") })
        };
        self.variables.iter().zip(sides).map(line).collect()
    }
}

fn unquoted_sides(part: &str) -> bool {
    !part.contains(['"', '\'']) && sides(part).is_some()
}

fn split_at_bars(text: &str) -> Vec<&str> {
    let (mut parts, mut start, mut rest) = (Vec::new(), 0, text);
    let mut after_name = false;
    while let Some(next) = rest.chars().next() {
        let at = text.len() - rest.len();
        // A prime, as in S', opens no quotation.
        let quoted = unquote(rest).filter(|_| !(after_name && next == '\''));
        rest = quoted.map_or(&rest[next.len_utf8()..], |(_, after)| after);
        after_name = next.is_alphanumeric() || (after_name && next == '\'');
        if next == '|' {
            parts.push(text[start..at].trim());
            start = at + 1;
        }
    }
    parts.push(text[start..].trim());
    parts
}
