use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::{Content, Item, is_default};

/// Named items. Its serialized form is the JSON format, which `docs/formats.md` specifies.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(remote = "Self", deny_unknown_fields)]
pub struct Document {
    #[serde(default, skip_serializing_if = "is_default")]
    pub title: String,
    pub items: Vec<Item>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub view: View,
}

/// What the user has typed and chosen in the panel.
pub type Settings = BTreeMap<String, String>;

/// What is open.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct View {
    #[serde(skip_serializing_if = "is_default")]
    pub item: usize,
    #[serde(skip_serializing_if = "is_default")]
    pub panel: String,
    #[serde(skip_serializing_if = "is_default")]
    pub settings: Settings,
}

/// The signs that courses differ in. They change what is shown, never what is read.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Notation {
    pub empty_word: char,
    pub union: char,
    pub accepting: char,
}

embeds_as_json!(Document);

impl Default for Notation {
    fn default() -> Self {
        Self { empty_word: 'ε', union: '|', accepting: '*' }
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

    pub fn find(&self, name: &str) -> Option<usize> {
        self.items.iter().position(|item| item.name == name)
    }

    /// Whether it is a sheet as a student gets it.
    pub fn is_sheet(&self) -> bool {
        self.items.iter().any(|item| item.task().is_some())
    }
}
