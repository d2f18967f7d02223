use std::rc::Rc;

use automata_core::Budget;
use automata_document::{Machine, Operation, Setting};
use automata_report::prose::{list, name};
use automata_report::{Audience, Control, Shown, Slot, Writer};

use automata_sets::Language;

use crate::catalogue::Signature;
use crate::common::completed::Completed;
use crate::common::naming::Naming;
use crate::telling::description::formal;
use crate::value::Form;
use crate::{Result, Value};

/// In a proof, a regex of up to this many letters stands for itself.
const MOST_LETTERS_AS_NAME: usize = 30;

/// An operation's arguments, checked against its signature.
pub struct Call<'a> {
    pub(crate) operands: Vec<Operand>,
    pub(crate) texts: Vec<String>,
    /// A homomorphism, as (symbol, image).
    pub(crate) images: Vec<(String, String)>,
    pub budget: &'a Budget,
    pub naming: Naming,
}

/// An argument that is a language.
pub(crate) struct Operand {
    /// The name or formula that gave it.
    pub(crate) source: String,
    pub(crate) value: Value,
    pub(crate) likeness: Likeness,
    /// Whether it was typed into the panel, and is no item.
    pub(crate) is_typed: bool,
}

/// How an operand's automaton differs from the diagram of the item that gave it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Likeness {
    Same,
    /// Letters stand for names that are sets.
    Lettered,
    /// A regex's follow automaton is used in place of Thompson's.
    Follow,
    /// Its Σ has taken the other operand's symbols.
    Widened,
}

impl<'a> Call<'a> {
    /// With no arguments yet.
    pub(crate) fn new(budget: &'a Budget, naming: Naming) -> Self {
        Self { operands: Vec::new(), texts: Vec::new(), images: Vec::new(), budget, naming }
    }

    pub(crate) fn add_operand(&mut self, source: &str, value: Value) {
        self.operands.push(Operand { source: source.into(), value, likeness: Likeness::Same, is_typed: false });
    }

    pub(crate) fn fits(&self, signature: Signature) -> bool {
        let (operands, texts, images) = (self.operands.len(), self.texts.len(), self.images.len());
        match signature {
            Signature::One => (operands, texts, images) == (1, 0, 0),
            Signature::Two => (operands, texts, images) == (2, 0, 0),
            Signature::WithWord => (operands, texts, images) == (1, 1, 0),
            Signature::WithImages => (operands, texts) == (1, 0) && images > 0,
            Signature::Text => (operands, texts, images) == (0, 1, 0),
            Signature::Texts => (operands, images) == (0, 0),
        }
    }

    pub(crate) fn value(&self, index: usize) -> &Value {
        &self.operands[index].value
    }

    /// An operand by its membership alone, under the name that a proof gives it.
    pub(crate) fn language(&self, index: usize) -> Rc<Language> {
        let value = self.value(index);
        let name = match (&value.0, value.pattern()) {
            (Form::Regex(regex, _), _) if regex.letter_count() <= MOST_LETTERS_AS_NAME => regex.to_text('|', 'ε'),
            (Form::Described(_, Ok(_)), Some(pattern)) => pattern.typeset(),
            _ => self.source(index).into(),
        };
        value.language().named(&name)
    }

    /// The name or formula that gave an operand, as it was typed.
    pub(crate) fn source(&self, index: usize) -> &str {
        &self.operands[index].source
    }

    /// As prose.
    pub(crate) fn name(&self, index: usize) -> String {
        name(self.source(index))
    }

    /// For what holds of an operand's automaton, and would not of its regex or grammar.
    pub fn automaton_name(&self, index: usize) -> String {
        let name = self.name(index);
        if matches!(self.value(index).0, Form::Automaton(_)) { name } else { format!("{name}’s automaton") }
    }

    /// As in "A and B".
    pub(crate) fn names(&self) -> String {
        list(self.operands.iter().map(|operand| name(&operand.source)), 2)
    }

    pub fn machine(&self, index: usize) -> Result<&Machine> {
        self.value(index).regular(self.source(index))
    }

    /// Both operands' automata.
    pub(crate) fn machines(&self) -> Result<[&Machine; 2]> {
        Ok([self.machine(0)?, self.machine(1)?])
    }

    /// The first operand as a complete DFA.
    pub fn completed(&self) -> Result<Completed> {
        Completed::new(self.machine(0)?, self.naming, self.budget)
    }

    pub fn has_set(&self) -> bool {
        self.operands.iter().any(|operand| operand.value.machine().is_none())
    }

    /// Whether the second operand is the problem, so that its automaton is the answer and is shown only when asked for.
    pub(crate) fn is_answer_folded(&self, writer: &Writer) -> bool {
        writer.audience == Audience::Page && (self.operands[1].is_typed || self.value(1).pattern().is_some())
    }

    /// An operand's diagram, to be lit.
    pub fn show(&self, index: usize, writer: &mut Writer) -> Shown {
        let Some(machine) = self.value(index).machine() else { return Shown::default() };
        let (name, slot) = (self.name(index), if index == 0 { Slot::Input } else { Slot::SecondInput });
        if let (Form::Regex(regex, _), Audience::Paper) = (&self.value(index).0, writer.audience) {
            writer.say(format!("{name} is the regex {regex}.", regex = writer.regex(regex)));
        }
        if let (Some(pattern), Audience::Paper) = (self.value(index).pattern(), writer.audience) {
            writer.say(format!(
                "{name} is the language {set}, shown as its minimal DFA.",
                set = formal(&pattern.reading())
            ));
        }
        match self.operands[index].likeness {
            Likeness::Same if index == 0 => writer.subject(self.source(0), machine),
            Likeness::Same => writer.figure_in(slot, name, machine),
            Likeness::Widened => {
                let title = format!("{name} over {alphabet}", alphabet = writer.alphabet(machine.alphabet()));
                writer.figure_in(slot, title, machine)
            }
            Likeness::Follow => {
                let thompson =
                    Control::setting("Use Thompson’s NFA", Setting::Construction, Operation::Thompson.name());
                if !writer.report.actions.contains(&thompson) {
                    writer.hint("To keep the result small, a regex is used here as a compact NFA.");
                    writer.report.actions.push(thompson);
                }
                writer.figure_in(slot, format!("Compact NFA of {name}"), machine)
            }
            Likeness::Lettered => {
                let copy = writer.figure_in(slot, format!("{name} with short names"), machine);
                if writer.subject_is_open { copy.and(writer.subject(self.source(0), machine)) } else { copy }
            }
        }
    }

    pub(crate) fn show_both(&self, writer: &mut Writer) -> [Shown; 2] {
        [self.show(0, writer), self.show(1, writer)]
    }
}
