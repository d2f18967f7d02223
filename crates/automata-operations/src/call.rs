use automata_core::{Budget, Regex};
use automata_document::Machine;
use automata_report::prose::{list, name};
use automata_report::{Shown, Writer};

use crate::catalogue::Signature;
use crate::value::Form;
use crate::{Result, Value};

/// An operation's arguments, checked against its signature.
pub struct Call<'a> {
    /// Each with the name or formula that gave it.
    pub(crate) items: Vec<(String, Value)>,
    pub(crate) texts: Vec<String>,
    /// A homomorphism, as (symbol, image).
    pub(crate) images: Vec<(String, String)>,
    pub budget: &'a Budget,
}

impl Call<'_> {
    pub(crate) fn fits(&self, signature: Signature) -> bool {
        matches!(
            (signature, self.items.len(), self.texts.len(), self.images.len()),
            (Signature::One, 1, 0, 0)
                | (Signature::Two, 2, 0, 0)
                | (Signature::WithWord, 1, 1, 0)
                | (Signature::WithImages, 1, 0, 1..)
                | (Signature::Text, 0, 1, 0)
                | (Signature::Texts, 0, _, 0)
        )
    }

    pub(crate) fn value(&self, index: usize) -> &Value {
        &self.items[index].1
    }

    /// As prose.
    pub(crate) fn name(&self, index: usize) -> String {
        name(&self.items[index].0)
    }

    /// For what holds of an argument's automaton, and would not of its regex or grammar.
    pub fn automaton_name(&self, index: usize) -> String {
        self.name(index) + if matches!(self.value(index).0, Form::Automaton(_)) { "" } else { "’s automaton" }
    }

    /// As in "A and B".
    pub(crate) fn names(&self) -> String {
        list(self.items.iter().map(|(own, _)| name(own)), 2)
    }

    pub fn machine(&self, index: usize) -> Result<&Machine> {
        self.value(index).regular(&self.items[index].0)
    }

    pub fn has_set(&self) -> bool {
        self.items.iter().any(|(_, value)| value.machine().is_none())
    }

    /// An argument's diagram, to be lit.
    pub fn show(&self, index: usize, writer: &mut Writer) -> Shown {
        match self.value(index).machine() {
            Some(machine) if index == 0 => writer.subject(&self.items[0].0, machine),
            Some(machine) => writer.figure(self.name(index), machine),
            None => Shown::default(),
        }
    }

    /// The first argument as a regex, by state elimination if it is none.
    pub(crate) fn regex(&self, writer: Option<&mut Writer>) -> Result<Regex> {
        if let Form::Regex(regex, _) = &self.value(0).0 {
            return Ok(regex.clone());
        }
        let regex = self.machine(0)?.nfa.to_regex(&[], self.budget)?.regex;
        if let Some(writer) = writer {
            writer.aside(format!(
                "{} is no regex, so it is first made one by state elimination: {}.",
                self.name(0),
                writer.regex(&regex)
            ));
        }
        Ok(regex)
    }
}
