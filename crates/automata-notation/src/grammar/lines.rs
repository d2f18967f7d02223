//! Sorts a grammar's text into its rules and what is said around them.

use crate::text::{GAP, ROW_END, is_comment, split_at_arrow, split_outside, unlisted};

/// A line's left and right sides, if it is a rule.
pub fn sides(line: &str) -> Option<(&str, &str)> {
    split_at_arrow(line).map(|(left, right)| (left.trim(), right))
}

pub fn is_variable_name(name: &str) -> bool {
    let bracketed = name.len() > 2 && name.starts_with('<') && name.ends_with('>') && name.matches('<').count() == 1;
    let has_inner_capital = name.chars().skip(1).any(char::is_uppercase) && name.chars().count() <= 3;
    let plain = name.starts_with(char::is_alphanumeric)
        && name.chars().all(|next| next.is_alphanumeric() || "_'′".contains(next));
    bracketed || (plain && (!has_inner_capital || name.contains('_')))
}

/// Slices of a text that has no dress.
#[derive(Default)]
pub struct Lines<'a> {
    /// The rules, and whatever is nothing else.
    pub rules: Vec<&'a str>,
    /// Each statement that names the start, with the names among which that may be.
    pub(super) starts: Vec<(&'a str, Vec<&'a str>)>,
    pub(super) terminals: Vec<&'a str>,
}

impl<'a> Lines<'a> {
    pub fn of(text: &'a str) -> Self {
        let mut lines = Self::default();
        let mut is_in_braces = false;
        let mut has_braces = false;
        for mut line in text.split(['\n', ROW_END]).filter(|line| !is_comment(line)).map(unlisted) {
            line = line.split("  //").next().unwrap_or(line);
            line = without_name_of_rules(line);
            let whole = line;
            let mut around = Vec::new();
            if !is_in_braces && let Some((head, rest)) = opening_of_rules(line) {
                (is_in_braces, has_braces, line) = (true, true, rest);
                around.push(head);
            }
            if is_in_braces && let Some((rules, tail)) = closing_of_rules(line) {
                (is_in_braces, line) = (false, rules);
                around.push(tail);
            }
            lines.add_around_rules(whole, &around);
            lines.add(line.trim());
        }
        lines.drop_punctuation(has_braces);
        lines
    }

    /// In `G = ({S}, {a}, {S → a}, S)`, the start stands before or after the rules.
    fn add_around_rules(&mut self, line: &'a str, around: &[&'a str]) {
        let parts = around.iter().map(|text| text.split_once('(').map_or(*text, |(_, inside)| inside));
        let members = parts.flat_map(|text| split_outside(text, |next| next == ','));
        let names: Vec<&str> =
            members.map(|name| name.trim_matches([' ', ')', '.'])).filter(|name| is_variable_name(name)).collect();
        if !names.is_empty() && line.contains(['(', ')']) {
            self.starts.push((line, names));
        }
    }

    fn add(&mut self, line: &'a str) {
        if sides(line).is_some() || line.starts_with('|') {
            self.rules.extend(rules_in(line));
            return;
        }
        let statements = split_outside(line, |next| matches!(next, ',' | ';' | GAP)).into_iter().map(str::trim);
        if !statements.filter(|statement| !statement.is_empty()).all(|statement| self.add_preamble(statement)) {
            self.rules.push(line);
        }
    }

    /// Takes in a statement such as `G = (V, Σ, P, A)`, `start: A` or `V = {S, A}`, and says whether it is one.
    fn add_preamble(&mut self, statement: &'a str) -> bool {
        let statement = statement.trim_start_matches("where").trim_end_matches("where").trim();
        if let Some((start, _)) = statement.split_once(" is the start") {
            self.starts.push((statement, vec![start.trim_start_matches("and ")]));
            return true;
        }
        let Some((key, value)) = statement.split_once(['=', ':']) else { return statement.is_empty() };
        let value = value.trim().trim_end_matches(['.', ':']);
        let key = key.trim().to_lowercase().replace('_', "");
        let key = key.trim_end_matches(" symbols").trim_end_matches(" symbol").trim_end_matches(" variable");
        let tuple = value.strip_prefix(['(', '⟨', '<']).and_then(|tuple| tuple.strip_suffix([')', '⟩', '>']));
        let set = value.strip_prefix('{').and_then(|set| set.strip_suffix('}'));
        match (tuple.filter(|tuple| tuple.contains(',')), key) {
            // Books put the start third or last, and the rules in the other place.
            (Some(tuple), _) => self.starts.push((statement, tuple.rsplit(',').take(2).map(str::trim).collect())),
            (None, "start" | "s" | "axiom") => self.starts.push((statement, vec![set.unwrap_or(value).trim()])),
            (None, "t" | "vt" | "σ" | "∑" | "terminals" | "terminal" | "alphabet") if set.is_some() => {
                self.terminals.extend(set.into_iter().flat_map(|set| set.split(',')).map(str::trim));
            }
            _ => return set.is_some() || value.is_empty(),
        }
        true
    }

    /// Where a mark parts the rules, it and the full stop after the last are no terminals.
    fn drop_punctuation(&mut self, has_braces: bool) {
        let Some((_, others)) = self.rules.split_last() else { return };
        let is_list = !others.is_empty() && others.iter().all(|rule| rule.ends_with([',', ';']));
        for rule in self.rules.iter_mut().filter(|_| is_list || has_braces) {
            *rule = rule.strip_suffix([',', ';', '.']).unwrap_or(rule).trim_end();
        }
    }
}

/// Without the `P:` that some notes put before the first rule.
fn without_name_of_rules(line: &str) -> &str {
    let named = line.split_once(':').filter(|(name, _)| sides(name).is_none() && !name.contains(['<', '{']));
    let rule = named.map(|(_, rule)| rule.trim_start_matches([' ', '\t', GAP]));
    rule.filter(|rule| sides(rule).is_some_and(|(left, _)| is_variable_name(left))).unwrap_or(line)
}

/// What stands before and after the brace of `P = {`.
fn opening_of_rules(line: &str) -> Option<(&str, &str)> {
    let left = sides(line).map_or(line, |(left, _)| left);
    let at = left.rfind('{').filter(|&at| !left[at..].contains('}'))?;
    let line = line.trim_start();
    Some((&line[..at], &line[at + 1..]))
}

fn closing_of_rules(line: &str) -> Option<(&str, &str)> {
    line.rsplit_once('}').filter(|(_, tail)| sides(tail).is_none() && !tail.contains(['"', '\'', '|']))
}

/// A comma parts two rules only if one follows it. Each rule keeps the mark after it.
fn rules_in(line: &str) -> Vec<&str> {
    let mut rules = Vec::new();
    let (mut start, mut at) = (0, 0);
    for piece in line.split_inclusive([',', ';', GAP]) {
        if at > 0 && sides(piece).is_some_and(|(left, _)| is_variable_name(left)) {
            rules.push(line[start..at].trim());
            start = at;
        }
        at += piece.len();
    }
    rules.push(line[start..].trim());
    rules
}
