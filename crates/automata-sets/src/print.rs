//! A pattern as it was read, with nothing left implicit.

use crate::tree::{Condition, Factor, Operator, Term, Tree};

pub(crate) fn reading(tree: &Tree) -> String {
    let mut parts = declarations(tree);
    parts.extend(tree.conditions.iter().filter_map(|part| condition(tree, part)).map(|clause| clause.text));
    let body = factors(tree, &tree.body);
    if parts.is_empty() { format!("{{ {body} }}") } else { format!("{{ {body} | {} }}", parts.join("; ")) }
}

/// One for all the numbers, then one for each word.
fn declarations(tree: &Tree) -> Vec<String> {
    let mut declarations = Vec::new();
    let numbers = tree.variables.iter().filter(|variable| variable.is_named() && !variable.is_word());
    let numbers: Vec<String> = numbers.map(|variable| variable.name.to_string()).collect();
    if !numbers.is_empty() {
        declarations.push(format!("{} ∈ ℕ", numbers.join(", ")));
    }
    for variable in &tree.variables {
        let Some(letters) = variable.letters() else { continue };
        let letters: Vec<&str> = letters.iter().map(|&letter| tree.letters[letter].as_str()).collect();
        let closure = if variable.least > 0 { '⁺' } else { '*' };
        declarations.push(format!("{} ∈ {{{}}}{closure}", variable.name, letters.join(", ")));
    }
    declarations
}

fn factors(tree: &Tree, factors: &[Factor]) -> String {
    if factors.is_empty() {
        return "ε".into();
    }
    factors.iter().map(|one| factor(tree, one)).collect::<Vec<_>>().join(" ")
}

fn factor(tree: &Tree, factor: &Factor) -> String {
    match factor {
        Factor::Letter(letter) => tree.letters[*letter].clone(),
        Factor::Word { variable, reversed: false } => tree.variables[*variable].name.to_string(),
        Factor::Word { variable, reversed: true } => format!("{}ᴿ", tree.variables[*variable].name),
        Factor::Repeat(inner, times) => {
            let base = factors(tree, inner);
            let exponent = raised(&operand(tree, times));
            match inner[..] {
                [] | [Factor::Letter(_) | Factor::Word { reversed: false, .. }] => format!("{base}{exponent}"),
                _ => format!("({base}){exponent}"),
            }
        }
    }
}

/// As a superscript, where Unicode has the letters for one.
fn raised(exponent: &str) -> String {
    let raise = |plain| "0123456789ijkmnp".find(plain).and_then(|index| "⁰¹²³⁴⁵⁶⁷⁸⁹ⁱʲᵏᵐⁿᵖ".chars().nth(index));
    exponent.chars().map(raise).collect::<Option<String>>().unwrap_or_else(|| format!("^{exponent}"))
}

fn operand(tree: &Tree, operand: &Term) -> String {
    match operand {
        Term::Binary(..) | Term::Factorial(_) => format!("({})", term(tree, operand)),
        _ => term(tree, operand),
    }
}

fn term(tree: &Tree, term: &Term) -> String {
    match term {
        Term::Number(number) => number.to_string(),
        Term::Variable(variable) => tree.variables[*variable].name.to_string(),
        Term::Length(variable) => format!("|{}|", tree.variables[*variable].name),
        Term::Count { variable, letter } => format!("#{}({})", tree.letters[*letter], tree.variables[*variable].name),
        Term::Factorial(inner) => format!("{}!", operand(tree, inner)),
        Term::Binary(operator, left, right) => {
            let sign = match operator {
                Operator::Plus => " + ",
                Operator::Minus => " − ",
                Operator::Times => "·",
                Operator::Modulo => " mod ",
                Operator::Power => "^",
            };
            format!("{}{sign}{}", operand(tree, left), operand(tree, right))
        }
    }
}

/// A condition, written out.
struct Clause {
    text: String,
    /// Whether it holds an "and" or an "or", and so needs parentheses beside another.
    is_compound: bool,
}

/// None for what was only a declaration.
fn condition(tree: &Tree, whole: &Condition) -> Option<Clause> {
    let simple = |text| Some(Clause { text, is_compound: false });
    match whole {
        Condition::Compare(left, relation, right) => {
            simple(format!("{} {} {}", term(tree, left), relation.sign(), term(tree, right)))
        }
        Condition::SameWord(left, right) => simple(format!("{} = {}", factors(tree, left), factors(tree, right))),
        Condition::Prime(number) => simple(format!("prime({})", term(tree, number))),
        Condition::Not(inner) => match condition(tree, inner) {
            Some(inner) => Some(Clause { text: format!("not ({})", inner.text), ..inner }),
            None => simple("not ()".into()),
        },
        Condition::All(parts) => joined(tree, parts, " and "),
        Condition::Any(parts) => joined(tree, parts, " or "),
    }
}

fn joined(tree: &Tree, parts: &[Condition], connective: &str) -> Option<Clause> {
    let mut clauses: Vec<Clause> = parts.iter().filter_map(|part| condition(tree, part)).collect();
    if clauses.len() < 2 {
        return clauses.pop();
    }
    let enclosed = |Clause { text, is_compound }| if is_compound { format!("({text})") } else { text };
    let texts: Vec<String> = clauses.into_iter().map(enclosed).collect();
    Some(Clause { text: texts.join(connective), is_compound: true })
}
