//! One problem, and the brief way in which the chapters write it.

use std::rc::Rc;

use automata_document::{Answer, Choice, Content, Document, Drawing, Exercise, Item, Linear};
use automata_notation::Kind;
use automata_operations::gallery::Sketch;

use super::model::Model;

pub struct Problem {
    /// Saved work is found by it, so it never changes.
    pub id: &'static str,
    pub title: &'static str,
    pub answer: Answer,
    statement: &'static str,
    hints: &'static [&'static str],
    /// The teacher's item. It is written apart from the model answer, so that each checks the other.
    solution: Option<Sketch>,
    /// The solution's symbols, each one character.
    alphabet: &'static str,
    is_shown: bool,
    other: Option<Sketch>,
    demands: &'static [Demand],
    prefixes: [&'static str; 2],
    options: &'static [&'static str],
    pub(super) model: Model,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Demand {
    Complete,
    Minimal,
    NoEpsilon,
    RightLinear,
    MostStates(usize),
}

pub(super) const fn problem(id: &'static str, answer: Answer, title: &'static str, statement: &'static str) -> Problem {
    Problem {
        id,
        title,
        answer,
        statement,
        hints: &[],
        solution: None,
        alphabet: "",
        is_shown: false,
        other: None,
        demands: &[],
        prefixes: [""; 2],
        options: &[],
        model: Model::CellByCell,
    }
}

pub(super) const fn regex(text: &'static str) -> Sketch {
    Sketch::Written(Kind::Regex, text)
}

pub(super) const fn grammar(text: &'static str) -> Sketch {
    Sketch::Written(Kind::Grammar, text)
}

impl Problem {
    /// About the language with this description, which only the statement tells.
    pub(super) const fn about(self, alphabet: &'static str, description: &'static str) -> Self {
        Self { solution: Some(Sketch::Written(Kind::Description, description)), alphabet, ..self }
    }

    /// About something that is shown, as A.
    pub(super) const fn given(self, solution: Sketch) -> Self {
        Self { solution: Some(solution), is_shown: true, ..self }
    }

    /// With something more that is shown, as B.
    pub(super) const fn beside(self, other: Sketch) -> Self {
        Self { other: Some(other), ..self }
    }

    pub(super) const fn demanding(self, demands: &'static [Demand]) -> Self {
        Self { demands, ..self }
    }

    pub(super) const fn prefixes(self, first: &'static str, second: &'static str) -> Self {
        Self { prefixes: [first, second], ..self }
    }

    pub(super) const fn options(self, options: &'static [&'static str]) -> Self {
        Self { options, ..self }
    }

    pub(super) const fn hints(self, hints: &'static [&'static str]) -> Self {
        Self { hints, ..self }
    }

    pub(super) const fn model(self, model: Model) -> Self {
        Self { model, ..self }
    }

    /// As a teacher would have set it, the exercise first, under names that are free in the document. Its drawings have
    /// no places yet.
    pub fn items_for(&self, document: &Document) -> Vec<Item> {
        let mut scratch = document.clone();
        let names = [(); 2].map(|()| {
            let index = scratch.add(Drawing::default().into());
            scratch.items[index].name.clone()
        });
        let mut content: Content = self.solution.map_or_else(|| Drawing::default().into(), Sketch::content);
        content.alphabet_mut().extend(self.alphabet.chars().map(String::from));
        let own = Item { exercise: Some(Rc::new(self.exercise(&names))), ..Item::new(&names[0], content) };
        std::iter::once(own).chain(self.other.map(|other| Item::new(&names[1], other.content()))).collect()
    }

    fn exercise(&self, [first, second]: &[String; 2]) -> Exercise {
        let renamed = |text: &str| {
            let parts: Vec<String> =
                text.split("$A$").map(|part| part.replace("$B$", &format!("${second}$"))).collect();
            parts.join(&format!("${first}$"))
        };
        let most_states = |demand: &Demand| if let Demand::MostStates(most) = demand { Some(*most) } else { None };
        let shown = [(first, self.is_shown), (second, self.other.is_some())];
        let mut exercise = Exercise {
            title: self.title.into(),
            hints: self.hints.iter().map(|hint| renamed(hint)).collect(),
            complete: self.demands.contains(&Demand::Complete),
            minimal: self.demands.contains(&Demand::Minimal),
            no_epsilon: self.demands.contains(&Demand::NoEpsilon),
            linear: self.demands.contains(&Demand::RightLinear).then_some(Linear::Right),
            max_states: self.demands.iter().find_map(most_states),
            prefixes: self.prefixes.map(String::from),
            options: self.options.iter().map(|&text| Choice { text: text.into(), right: false }).collect(),
            shows: shown.iter().filter(|(_, is_shown)| *is_shown).map(|&(name, _)| name.into()).collect(),
            other: self.answer.needs_other().then(|| second.clone()),
            ..Exercise::default()
        };
        exercise.set_statement(renamed(self.statement));
        exercise.set_answer(self.answer);
        if let Model::Chosen(right, _) = self.model {
            for &index in right {
                exercise.options[index].right = true;
            }
        }
        exercise
    }
}
