//! What the tabs and menus offer, and the search through all of it.

use automata_document::{Content, Drawing, Item, Kind, Operation, Panel};
use automata_editor::Command;
use automata_operations::catalogue::{self, Family};
use automata_operations::gallery::EXAMPLES;

use crate::action::{Action, DocumentAction, StageView};
use crate::dialog::Dialog;
use crate::product::{LinkPurpose, Product};

#[derive(Clone, Debug, PartialEq)]
pub struct Entry {
    pub group: &'static str,
    pub title: &'static str,
    pub help: &'static str,
    pub action: Action,
    /// Another name that it is found by.
    alias: &'static str,
}

impl Entry {
    fn new(group: &'static str, title: &'static str, help: &'static str, action: impl Into<Action>) -> Self {
        Self { group, title, help, action: action.into(), alias: "" }
    }

    fn opening(panel: Panel, group: &'static str, help: &'static str) -> Self {
        Self { alias: panel.name(), ..Self::new(group, title(panel), help, Action::open_panel(panel)) }
    }

    fn mentions(&self, word: &str) -> bool {
        [self.title, self.help, self.alias, self.group].iter().any(|text| text.to_lowercase().contains(word))
    }

    fn is_named(&self, query: &str) -> bool {
        self.alias == query || self.title.to_lowercase().starts_with(query)
    }
}

pub fn title(panel: Panel) -> &'static str {
    match panel {
        Panel::Operation(operation) => catalogue::about(operation).title,
        Panel::Steps => "Steps",
        Panel::Exercise => "Exercise",
        Panel::Teach => "Make an exercise",
        Panel::Grade => "Grade a class",
    }
}

/// The panels that have a tab while this item is open.
pub fn tabs(item: &Item) -> Vec<Panel> {
    let mut tabs = Vec::new();
    if item.task().is_some() {
        tabs.push(Panel::Exercise);
    }
    if item.content.kind() == Some(Kind::Formula) {
        tabs.push(Panel::Steps);
    }
    let is_main = |operation: &Operation| catalogue::about(*operation).family == Some(Family::Main);
    tabs.extend(Operation::all().filter(is_main).map(Panel::from));
    tabs
}

/// The panels that have no tab.
pub fn more() -> Vec<Entry> {
    panels(|family| family != Family::Main)
}

/// The entries that mention each word of the query. Enter takes the first, so one that the query names goes first.
pub fn search(query: &str) -> Vec<Entry> {
    let query = query.trim().to_lowercase();
    let mut entries = everything();
    entries.retain(|entry| query.split(' ').all(|word| entry.mentions(word)));
    if !query.is_empty()
        && let Some(best) = entries.iter().position(|entry| entry.is_named(&query))
    {
        entries[..=best].rotate_right(1);
    }
    entries
}

pub fn new_items() -> Vec<Entry> {
    let text = |kind| Content::written(kind, "");
    let kinds = [
        ("Automaton", "Draw a DFA or an NFA.", Drawing::default().into()),
        ("Regex", "Such as (a|b)*abb.", text(Kind::Regex)),
        ("Grammar", "Right- or left-linear rules.", text(Kind::Grammar)),
        ("Word list", "A finite language.", text(Kind::Words)),
        ("Set pattern", "Such as aⁿbⁿ; it need not be regular.", text(Kind::Pattern)),
        ("Formula", "Such as min(det(A)); it stays live.", text(Kind::Formula)),
    ];
    let entry =
        |(title, help, content)| Entry::new("New item", title, help, automata_report::Action::Add(vec![content]));
    kinds.map(entry).into()
}

/// In the gallery's own groups.
pub fn examples() -> Vec<Entry> {
    let numbered = EXAMPLES.iter().enumerate();
    numbered
        .map(|(index, example)| {
            Entry::new(example.group.title(), example.title, example.point, DocumentAction::Example(index))
        })
        .collect()
}

fn everything() -> Vec<Entry> {
    let mut entries = panels(|_| true);
    entries.extend(commands());
    entries.extend(new_items());
    entries.extend(examples().into_iter().map(|entry| Entry { group: "Examples", ..entry }));
    entries
}

fn panels(is_wanted: fn(Family) -> bool) -> Vec<Entry> {
    let operations = Operation::all().filter_map(|operation| {
        let about = catalogue::about(operation);
        let family = about.family.filter(|&family| is_wanted(family))?;
        Some(Entry::opening(operation.into(), family.title(), about.help))
    });
    let teaching = [
        Entry::opening(Panel::Teach, "Teaching", "Turn this item into an exercise in a link."),
        Entry::opening(Panel::Grade, "Teaching", "Check a folder of hand-ins against this item."),
    ];
    operations.chain(teaching).collect()
}

fn commands() -> impl Iterator<Item = Entry> {
    let document = [
        ("New document", Action::from(DocumentAction::New)),
        ("Open a file or a recent document", Dialog::Open.into()),
        ("Export", Dialog::Export { formula: None }.into()),
        ("Share link", Action::copy(Product::Link(LinkPurpose::Share))),
        ("Rename the item, or edit its alphabet", Dialog::Item.into()),
        ("Show the table", Action::ShowView(StageView::Table)),
        ("Show the diagram", Action::ShowView(StageView::Diagram)),
        ("Notation", Dialog::Notation.into()),
        ("Help", Dialog::Help.into()),
    ];
    let canvas = [
        Command::AddState,
        Command::AddNote,
        Command::Tidy,
        Command::Fit,
        Command::SelectAll,
        Command::Undo,
        Command::Redo,
    ];
    let document = document.map(|(title, action)| Entry::new("Document", title, "", action));
    let canvas = canvas.map(|command| Entry::new("Canvas", command.label(), "", Action::Canvas(command)));
    document.into_iter().chain(canvas)
}
