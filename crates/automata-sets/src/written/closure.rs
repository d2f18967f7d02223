//! How a formula's language comes from the descriptions in it, for a proof by closure.

use std::rc::Rc;

use automata_document::text::{lowered, raised};
use automata_document::word;

use crate::language::{Language, Shape};

/// What a name in a formula stands for.
#[derive(Clone, PartialEq, Eq)]
pub enum Definition {
    Set {
        name: String,
        reading: String,
    },
    Regular {
        name: String,
    },
    /// With an equation for each symbol.
    Homomorphism {
        name: String,
        images: Vec<String>,
    },
}

/// A way to make a regular language from a regular language.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Closure {
    Complement,
    Reversal,
    Residual,
    InverseHomomorphism,
    Intersection,
    Union,
    Difference,
    SymmetricDifference,
}

/// A language that is made from one description, and otherwise only from regular languages.
pub struct Derivation {
    pub name: String,
    pub source: Rc<Language>,
    /// In the order in which they are applied.
    pub steps: Vec<Closure>,
    /// Whether the steps can be undone by closure too.
    pub is_reversible: bool,
}

impl Language {
    /// In signs, down to the names of its descriptions and automata. None if it is one of those.
    pub fn expression(&self, empty_word: char) -> Option<String> {
        match &self.shape {
            Shape::Pattern(_) | Shape::Regular(_) => None,
            Shape::Named(inner, _) => inner.expression(empty_word),
            _ => Some(self.in_signs(empty_word).0),
        }
    }

    /// And whether that needs parentheses within another.
    pub(super) fn in_signs(&self, empty_word: char) -> (String, bool) {
        let enclosed = |inner: &Self| match inner.in_signs(empty_word) {
            (text, true) => format!("({text})"),
            (text, false) => text,
        };
        match &self.shape {
            Shape::Named(inner, name) if inner.operands().is_empty() => {
                (name.clone(), !name.chars().all(char::is_alphanumeric) && name.contains(['|', '+']))
            }
            Shape::Pattern(pattern) => (pattern.typeset(), true),
            Shape::Regular(_) | Shape::Opaque(_) => ("…".into(), false),
            Shape::Named(inner, _) | Shape::Widened(inner) => inner.in_signs(empty_word),
            Shape::Complement(inner) => (format!("{{{}}}* − {}", self.symbols(), enclosed(inner)), true),
            Shape::Combined(first, second, rule) => {
                (format!("{} {} {}", enclosed(first), Closure::of_rule(*rule).1, enclosed(second)), true)
            }
            Shape::Preimage(inner, _) => {
                (format!("{}{}({})", self.homomorphism(), raised("−1"), inner.in_signs(empty_word).0), false)
            }
            Shape::Reversed(inner) => (format!("{}{}", enclosed(inner), raised("R")), true),
            Shape::Residual(inner, prefix) => {
                let prefix = word::show(prefix, &self.alphabet, empty_word);
                (format!("({prefix}){}{}", raised("−1"), enclosed(inner)), true)
            }
        }
    }

    /// The name of an inverse image's homomorphism, which is numbered by the inverse images within it.
    fn homomorphism(&self) -> String {
        match self.preimages() {
            1 => "h".into(),
            count => format!("h{}", lowered(count)),
        }
    }

    fn preimages(&self) -> usize {
        self.operands().into_iter().map(|operand| operand.preimages()).sum::<usize>()
            + usize::from(matches!(self.shape, Shape::Preimage(..)))
    }

    fn symbols(&self) -> String {
        self.alphabet.names().map(word::visible).collect::<Vec<_>>().join(", ")
    }

    /// The word that its operand is asked about, in signs. None if that is the same.
    pub(super) fn applied_to(&self, word: &str, empty_word: char) -> Option<String> {
        match &self.shape {
            Shape::Preimage(..) => Some(format!("{}({word})", self.homomorphism())),
            Shape::Reversed(_) => Some(format!("({word}){}", raised("R"))),
            Shape::Residual(_, prefix) => Some(format!("{}·{word}", word::show(prefix, &self.alphabet, empty_word))),
            _ => None,
        }
    }

    /// Of the names in its expression, each once.
    pub fn definitions(&self, empty_word: char) -> Vec<Definition> {
        let mut definitions = Vec::new();
        for found in self
            .operands()
            .into_iter()
            .flat_map(|operand| operand.definitions(empty_word))
            .chain(self.definition(empty_word))
        {
            if !definitions.contains(&found) {
                definitions.push(found);
            }
        }
        definitions
    }

    fn definition(&self, empty_word: char) -> Option<Definition> {
        match &self.shape {
            Shape::Named(inner, name) => match &inner.shape {
                Shape::Pattern(pattern) => Some(Definition::Set { name: name.clone(), reading: pattern.typeset() }),
                Shape::Regular(_) => Some(Definition::Regular { name: name.clone() }),
                _ => None,
            },
            Shape::Preimage(inner, images) => {
                let equation = |(name, image): (&str, &Option<Vec<_>>)| {
                    let image =
                        image.as_ref().map_or("…".into(), |image| word::show(image, &inner.alphabet, empty_word));
                    format!("{}({}) = {image}", self.homomorphism(), word::visible(name))
                };
                Some(Definition::Homomorphism {
                    name: self.homomorphism(),
                    images: self.alphabet.names().zip(images).map(equation).collect(),
                })
            }
            _ => None,
        }
    }

    /// None if it is a description itself, or has several.
    pub fn derivation(&self) -> Option<Derivation> {
        if self.irregular_leaves() != 1 {
            return None;
        }
        let (mut language, mut steps) = (self, Vec::new());
        loop {
            steps.extend(match &language.shape {
                Shape::Named(source, name) if matches!(source.shape, Shape::Pattern(_)) => {
                    steps.reverse();
                    let is_reversible =
                        steps.iter().all(|step| [Closure::Complement, Closure::Reversal].contains(step));
                    return (!steps.is_empty()).then(|| Derivation {
                        name: name.clone(),
                        source: source.clone(),
                        steps,
                        is_reversible,
                    });
                }
                Shape::Complement(_) => Some(Closure::Complement),
                Shape::Reversed(_) => Some(Closure::Reversal),
                Shape::Residual(..) => Some(Closure::Residual),
                Shape::Preimage(..) => Some(Closure::InverseHomomorphism),
                Shape::Combined(_, _, rule) => Some(Closure::of_rule(*rule).0),
                _ => None,
            });
            language = language.operands().into_iter().find(|operand| operand.irregular_leaves() > 0)?;
        }
    }

    /// The languages at the bottom of it that are not known to be regular.
    fn irregular_leaves(&self) -> usize {
        let own = usize::from(matches!(self.shape, Shape::Pattern(_) | Shape::Opaque(_)));
        own + self.operands().into_iter().map(|operand| operand.irregular_leaves()).sum::<usize>()
    }
}

impl Closure {
    /// With its sign.
    fn of_rule(rule: crate::language::Rule) -> (Self, char) {
        match (rule(true, true), rule(false, true)) {
            (true, true) => (Self::Union, '∪'),
            (true, false) => (Self::Intersection, '∩'),
            (false, true) => (Self::SymmetricDifference, '△'),
            (false, false) => (Self::Difference, '−'),
        }
    }
}
