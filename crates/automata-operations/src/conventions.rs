//! The choices that decide which automaton an operation is given, and what its result's states are called.

use automata_core::{Budget, Regex};
use automata_document::{Machine, Operation, Setting, Settings};
use automata_report::is_drawable;

use crate::call::{Call, Likeness};
use crate::catalogue::{CONSTRUCTIONS, Signature, about, chosen_construction};
use crate::common::naming::Naming;
use crate::value::Form;
use crate::work::work;
use crate::{Result, Value};

/// With more letters than this, Thompson's automaton is surely too large to draw.
const MOST_DRAWN_LETTERS: usize = 40;

/// By default they are the command's: plain names, and the follow automaton for a regex.
#[derive(Clone, Copy, Default)]
pub(crate) struct Conventions {
    pub(crate) naming: Naming,
    construction: Construction,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Construction {
    /// The one that every regex's value comes with.
    #[default]
    Follow,
    /// Thompson's where it can be drawn, and not for two operands, whose product it would make huge.
    Usual,
    Chosen(Operation),
}

impl Conventions {
    pub(crate) fn of_page(settings: &Settings) -> Self {
        let construction = match chosen_construction(settings) {
            Some(Operation::IlieYu) => Construction::Follow,
            Some(chosen) => Construction::Chosen(chosen),
            None => Construction::Usual,
        };
        let naming = if settings.get(Setting::FullNames).is_empty() { Naming::Short } else { Naming::Full };
        Self { naming, construction }
    }

    /// The construction that gives a regex its diagram.
    pub(crate) fn construction_for(self, regex: &Regex) -> Operation {
        let is_small =
            || regex.letter_count() <= MOST_DRAWN_LETTERS && is_drawable(&Machine::numbered(regex.thompson().nfa));
        match self.construction {
            Construction::Chosen(chosen) => chosen,
            Construction::Usual if is_small() => Operation::Thompson,
            Construction::Usual | Construction::Follow => Operation::IlieYu,
        }
    }

    /// The value with the automaton that its diagram shows.
    pub(crate) fn pictured(self, value: &Value, budget: &Budget) -> Result<Value> {
        let Form::Regex(regex, _) = &value.0 else { return Ok(value.clone()) };
        match self.construction_for(regex) {
            Operation::IlieYu => Ok(value.clone()),
            construction => self.built_by(construction, regex, value, budget),
        }
    }

    fn built_by(self, construction: Operation, regex: &Regex, value: &Value, budget: &Budget) -> Result<Value> {
        let mut call = Call::new(budget, self.naming);
        call.add_operand("", value.clone());
        let built = work(construction).evaluate(&call).expect("a construction gives a language")?;
        Ok(Value(Form::Regex(regex.clone(), built.regular("")?.clone())))
    }

    /// Gives an operation's operands the automata that it is to work on.
    pub(crate) fn prepare(self, operation: Operation, call: &mut Call) -> Result<()> {
        if CONSTRUCTIONS.contains(&operation) || operation == Operation::Substitute {
            return Ok(());
        }
        let keeps_follow = self.construction == Construction::Usual && about(operation).signature() == Signature::Two;
        let makes_sets = [Operation::Det, Operation::Min, Operation::Powerset, Operation::Brzozowski, Operation::Bisim];
        for operand in &mut call.operands {
            if keeps_follow && matches!(operand.value.0, Form::Regex(..)) {
                operand.likeness = Likeness::Follow;
                continue;
            }
            if let Form::Regex(regex, _) = &operand.value.0 {
                let construction = self.construction_for(regex);
                if construction != Operation::IlieYu {
                    operand.value = self.built_by(construction, regex, &operand.value, call.budget)?;
                    operand.construction = construction;
                }
            }
            let members = operand.value.machine().filter(|_| makes_sets.contains(&operation));
            if let Some(lettered) = members.and_then(|machine| self.naming.as_members(machine)) {
                operand.value = lettered.into();
                operand.likeness = Likeness::Lettered;
            }
        }
        Ok(())
    }
}
