use serde::{Deserialize, Serialize};

use crate::defaults::is_default;
use crate::{Content, Item, Panel, Variants, View};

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

    /// The open panel. One that the open item does not have gives way to Run.
    pub fn panel(&self) -> Panel {
        self.view.panel_for(self.open_item())
    }

    pub fn find(&self, name: &str) -> Option<usize> {
        self.items.iter().position(|item| item.name == name)
    }

    /// Whether it is a sheet as a student gets it.
    pub fn is_sheet(&self) -> bool {
        self.items.iter().any(|item| item.task().is_some())
    }
}
