//! A pattern as it was read, with nothing left implicit.

use crate::pattern::{Condition, Factor, Pattern, Term};

/// As a superscript, where Unicode has the letters for one.
fn raised(exponent: &str) -> String {
    let raise = |plain| "0123456789ijkmnp".find(plain).and_then(|index| "⁰¹²³⁴⁵⁶⁷⁸⁹ⁱʲᵏᵐⁿᵖ".chars().nth(index));
    exponent.chars().map(raise).collect::<Option<String>>().unwrap_or_else(|| format!("^{exponent}"))
}

impl Pattern {
    pub fn reading(&self) -> String {
        let named = |is_word: bool| {
            self.variables
                .iter()
                .filter(move |variable| variable.letters.is_some() == is_word && variable.name.is_alphabetic())
        };
        let numbers: Vec<String> = named(false).map(|variable| variable.name.into()).collect();
        let mut parts = Vec::from_iter((!numbers.is_empty()).then(|| format!("{} ∈ ℕ", numbers.join(", "))));
        for variable in named(true) {
            let letters: Vec<&str> =
                variable.letters.iter().flatten().map(|&letter| self.letters[letter].as_str()).collect();
            parts.push(format!(
                "{} ∈ {{{}}}{}",
                variable.name,
                letters.join(", "),
                if variable.least > 0 { '⁺' } else { '*' }
            ));
        }
        parts.extend(
            self.conditions.iter().map(|condition| self.condition_text(condition)).filter(|text| !text.is_empty()),
        );
        if parts.is_empty() {
            format!("{{ {} }}", self.factors_text(&self.body))
        } else {
            format!("{{ {} | {} }}", self.factors_text(&self.body), parts.join("; "))
        }
    }

    fn factors_text(&self, factors: &[Factor]) -> String {
        let one = |factor: &Factor| match factor {
            Factor::Letter(letter) => self.letters[*letter].clone(),
            Factor::Word { variable, reversed } => {
                format!("{}{}", self.variables[*variable].name, if *reversed { "ᴿ" } else { "" })
            }
            Factor::Repeat(inner, exponent) => {
                let base = self.factors_text(inner);
                let base = if base.chars().count() == 1 { base } else { format!("({base})") };
                base + &raised(&self.operand_text(exponent))
            }
        };
        if factors.is_empty() { "ε".into() } else { factors.iter().map(one).collect::<Vec<_>>().join(" ") }
    }

    fn operand_text(&self, term: &Term) -> String {
        if matches!(term, Term::Binary(..) | Term::Factorial(_)) {
            format!("({})", self.term_text(term))
        } else {
            self.term_text(term)
        }
    }

    fn term_text(&self, term: &Term) -> String {
        match term {
            Term::Number(number) => number.to_string(),
            Term::Variable(variable) => match &self.variables[*variable] {
                word if word.letters.is_some() => format!("|{}|", word.name),
                number => number.name.into(),
            },
            Term::Count { variable, letter } => {
                format!("#{}({})", self.letters[*letter], self.variables[*variable].name)
            }
            Term::Factorial(inner) => self.operand_text(inner) + "!",
            Term::Binary(sign, left, right) => {
                let sign = match sign {
                    '*' => "·",
                    '%' => " mod ",
                    '+' => " + ",
                    '-' => " − ",
                    _ => "^",
                };
                format!("{}{sign}{}", self.operand_text(left), self.operand_text(right))
            }
        }
    }

    fn condition_text(&self, condition: &Condition) -> String {
        let joined = |parts: &[Condition], word: &str| {
            let texts: Vec<String> =
                parts.iter().map(|part| self.condition_text(part)).filter(|text| !text.is_empty()).collect();
            let is_compound = |text: &String| texts.len() > 1 && (text.contains(" or ") || text.contains(" and "));
            texts
                .iter()
                .map(|text| if is_compound(text) { format!("({text})") } else { text.clone() })
                .collect::<Vec<_>>()
                .join(word)
        };
        match condition {
            Condition::Compare(left, sign, right) => {
                format!("{} {sign} {}", self.term_text(left), self.term_text(right))
            }
            Condition::SameWord(left, right) => format!("{} = {}", self.factors_text(left), self.factors_text(right)),
            Condition::Prime(term) => format!("prime({})", self.term_text(term)),
            Condition::Not(inner) => format!("not ({})", self.condition_text(inner)),
            Condition::All(parts) => joined(parts, " and "),
            Condition::Any(parts) => joined(parts, " or "),
        }
    }
}
