use serde::{Deserialize, Serialize};

use crate::defaults::is_default;
use crate::{Answer, Content, Exercise, Item, Panel, Setting, Variants, View};

/// Named items. Files and links hold it in the form that [`json`](crate::json) gives it.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Document {
    #[serde(default, skip_serializing_if = "is_default")]
    pub title: String,
    pub items: Vec<Item>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub view: View,
}

/// The signs and methods that courses differ in. They change what is shown, never what is read.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Notation {
    pub empty_word: char,
    pub union: char,
    pub accepting: char,
    #[serde(default)]
    pub variants: Variants,
}

impl Default for Notation {
    fn default() -> Self {
        Self { empty_word: 'ε', union: '|', accepting: '*', variants: Variants::default() }
    }
}

impl Document {
    pub fn of(content: Content) -> Self {
        let mut document = Self::default();
        document.add(content);
        document
    }

    /// Adds an item under a free name, and gives its index.
    pub fn add(&mut self, content: Content) -> usize {
        self.items.push(Item::new(self.free_name(&content), content));
        self.items.len() - 1
    }

    pub fn free_name(&self, content: &Content) -> String {
        let letters = content.usual_names();
        let numbered = (2..).map(|number| format!("{}{number}", &letters[..1]));
        letters.chars().map(String::from).chain(numbered).find(|name| self.find(name).is_none()).unwrap_or_default()
    }

    pub fn open_item(&self) -> &Item {
        &self.items[self.view.item]
    }

    /// The open panel. One that the open item does not have gives way to Run, and a hidden one to the exercise.
    pub fn panel(&self) -> Panel {
        let panel = self.view.panel_for(self.open_item());
        if self.offers(panel) { panel } else { Panel::Exercise }
    }

    /// Whether the open item is an exercise that hides the tabs which could solve it.
    pub fn hides_tabs(&self) -> bool {
        self.open_item().task().is_some_and(|task| !task.allows_tabs)
    }

    pub fn offers(&self, panel: Panel) -> bool {
        let item = self.open_item();
        let runs_own_answer = panel == Panel::RUN && item.task().is_some_and(|task| task.answer.is_built());
        !self.hides_tabs()
        || !panel.is_worked()
        || runs_own_answer
        // Version 1 hid nothing, and what a student typed into a tab then must stay in reach.
        || self.view.progress.has_answers(&item.name, panel)
    }

    /// Whether the open panel is an exercise that is answered there, so that the item's own content is of no interest.
    pub fn is_asking(&self) -> bool {
        self.panel() == Panel::Exercise && !self.is_answered_in_content(self.open_item())
    }

    /// What a cell of an item's exercise holds.
    pub fn typed_into(&self, item: &Item, cell: &str) -> &str {
        self.view.progress.practice(&item.name, Panel::Exercise).map_or("", |practice| practice.answer(cell))
    }

    /// Whether the item's own drawing or text is the answer to its exercise.
    pub fn is_answered_in_content(&self, item: &Item) -> bool {
        let chosen = self.typed_into(item, Exercise::CHOSEN);
        item.task().is_some_and(|task| {
            task.answer.is_built() || (task.answer == Answer::Regularity && chosen == Exercise::CLAIMS_REGULAR)
        })
    }

    /// Whether the item is an exercise that the student has begun.
    pub fn is_answered(&self, item: &Item) -> bool {
        let progress = &self.view.progress;
        match item.task() {
            None => false,
            Some(task) if task.answer.is_built() => !item.content.is_blank() && !progress.is_at_start(item),
            Some(_) => progress.has_answers(&item.name, Panel::Exercise),
        }
    }

    /// Those that the teacher has set, with their indices.
    pub fn set_exercises(&self) -> impl Iterator<Item = (usize, &Exercise)> {
        let items = self.items.iter().enumerate().filter(|(_, item)| item.task().is_none());
        items.filter_map(|(index, item)| Some((index, item.exercise.as_deref()?)))
    }

    pub fn find(&self, name: &str) -> Option<usize> {
        self.items.iter().position(|item| item.name == name)
    }

    /// Whether it is a chapter of Practice.
    pub fn is_chapter(&self) -> bool {
        !self.view.settings.get(Setting::Chapter).is_empty()
    }

    /// Whether it is a sheet as a student gets it.
    pub fn is_sheet(&self) -> bool {
        self.items.iter().any(|item| item.task().is_some())
    }
}
