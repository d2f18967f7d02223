//! What the tabs and menus offer, and the search through all of it.

use automata_document::{Content, Document, Drawing, Kind, Operation, Panel};
use automata_editor::Command;
use automata_operations::catalogue::{self, Family};
use automata_operations::gallery::EXAMPLES;

use crate::action::{Action, DocumentAction, ExportAction, ResultAction, StageView};
use crate::dialog::Dialog;
use crate::product::{LinkPurpose, Product};
use crate::search::{Query, other_names};

#[derive(Clone, Debug, PartialEq)]
pub struct Entry {
    pub group: &'static str,
    pub title: &'static str,
    pub help: &'static str,
    pub action: Action,
    /// Other names that it is found by, with commas between them.
    aliases: [&'static str; 2],
}

impl Entry {
    fn new(group: &'static str, title: &'static str, help: &'static str, action: impl Into<Action>) -> Self {
        Self { group, title, help, action: action.into(), aliases: [""; 2] }
    }

    fn opening(panel: Panel, group: &'static str, help: &'static str) -> Self {
        let other_names = match panel {
            Panel::Operation(operation) => other_names(operation),
            _ => "teacher, homework, assignment, marking, submissions",
        };
        Self { aliases: [panel.name(), other_names], ..Self::new(group, title(panel), help, Action::open_panel(panel)) }
    }

    fn also(self, other_names: &'static str) -> Self {
        Self { aliases: [other_names, ""], ..self }
    }

    fn names(&self) -> impl Iterator<Item = &'static str> {
        std::iter::once(self.title).chain(self.aliases.into_iter().flat_map(|names| names.split(',')))
    }
}

pub fn title(panel: Panel) -> &'static str {
    match panel {
        Panel::Operation(operation) => catalogue::about(operation).title,
        Panel::Steps => "Steps",
        Panel::Exercise => "Exercise",
        Panel::Teach => "Make an exercise",
        Panel::Sheet => "Problem sheet",
        Panel::Grade => "Grade a class",
    }
}

/// What a panel's tab says.
pub fn tab_title(panel: Panel) -> &'static str {
    match panel {
        Panel::Teach => "Exercise",
        Panel::Sheet => "Sheet",
        _ => title(panel),
    }
}

/// The panels that have a tab while the document's open item is open.
pub fn tabs(document: &Document) -> Vec<Panel> {
    let item = document.open_item();
    let mut tabs = Vec::new();
    if document.set_exercises().next().is_some() {
        tabs.push(Panel::Sheet);
    }
    if item.exercise.is_some() {
        tabs.push(if item.task().is_some() { Panel::Exercise } else { Panel::Teach });
    }
    if item.content.kind() == Some(Kind::Formula) {
        tabs.push(Panel::Steps);
    }
    let is_main = |operation: &Operation| catalogue::about(*operation).family == Some(Family::Main);
    tabs.extend(Operation::all().filter(is_main).map(Panel::from));
    tabs.retain(|&panel| document.offers(panel));
    tabs
}

/// Whether an entry leads anywhere but to a panel that the open exercise hides.
pub fn is_offered(entry: &Entry, document: &Document) -> bool {
    match entry.action {
        Action::Results(ResultAction::Control(automata_report::Action::Open(panel))) => document.offers(panel),
        Action::Results(ResultAction::OpenPairTable) => !document.hides_tabs(),
        _ => true,
    }
}

/// The panels that have no tab, and one question that a tab answers under another name.
pub fn more() -> Vec<Entry> {
    let mut entries = panels(|family| family != Family::Main);
    let (questions, help) = (Family::Questions.title(), "For a description: its DFA, or a proof that it has none.");
    let place = entries.iter().position(|entry| entry.group == questions).unwrap_or(entries.len());
    entries.insert(place, Entry::new(questions, "Is it regular?", help, Action::open_panel(Operation::Nerode)));
    entries
}

/// The entries that match, the best first. With no query, all of them in their groups.
pub fn search(query: &str) -> Vec<Entry> {
    let query = Query::new(query);
    let rated = everything().into_iter().filter_map(|entry| Some((query.against(entry.names(), entry.help)?, entry)));
    let mut rated: Vec<_> = rated.collect();
    rated.sort_by_key(|&(closeness, _)| closeness);
    rated.into_iter().map(|(_, entry)| entry).collect()
}

pub fn renamings() -> Vec<Entry> {
    let help = "The states are counted from the initial one.";
    let entry = |command: Command| Entry::new("Canvas", command.label(), help, Action::Canvas(command));
    [Command::RenameAllToLetters, Command::RenameAllToNumbers]
        .map(|command| entry(command).also("rename states, relabel"))
        .into()
}

pub fn new_items() -> Vec<Entry> {
    let text = |kind| Content::written(kind, "");
    let kinds = [
        ("Automaton", "Draw a DFA or an NFA.", Drawing::default().into()),
        ("Regex", "A regular expression, such as (a|b)*abb.", text(Kind::Regex)),
        ("Grammar", "Right- or left-linear rules.", text(Kind::Grammar)),
        ("Word list", "A finite language.", text(Kind::Words)),
        (
            "Description",
            "In words or as a set, such as “ends with 01” or aⁿbⁿ. Finds out if it is regular.",
            text(Kind::Pattern),
        ),
        ("Formula", "Such as min(det(A)). It updates when A changes.", text(Kind::Formula)),
    ];
    let entry = |(title, help, content)| {
        Entry::new("Add to the document", title, help, automata_report::Action::Add(vec![content]))
    };
    let help = "For teachers: set a problem sheet, and share it as a link.";
    let exercise = Entry::new("Add to the document", "Exercise", help, Action::open_panel(Panel::Sheet));
    kinds.map(entry).into_iter().chain([exercise]).collect()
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
    let help = "Mark the pairs of states that some word tells apart.";
    let pair_table = Entry::new(Family::Main.title(), "Table-filling algorithm", help, ResultAction::OpenPairTable);
    entries.insert(
        entries.partition_point(|entry| entry.group == Family::Main.title()),
        pair_table.also("pair table, marking, distinguishable states, indistinguishable, equivalent states"),
    );
    entries.extend(commands());
    entries.extend(renamings());
    entries.extend(new_items());
    entries.extend(examples().into_iter().map(|entry| Entry { group: "Examples", ..entry }));
    entries
}

fn panels(is_wanted: fn(Family) -> bool) -> Vec<Entry> {
    let operations = Operation::all().filter_map(|operation| {
        let about = catalogue::about(operation);
        let family = about.family.filter(|&family| is_wanted(family))?;
        // These two open on the method that the notation asks for, so their cards name both.
        let help = match operation {
            Operation::Regex => "By state elimination or Arden’s rule, as chosen under Notation.",
            Operation::Union => "The words in either language, by a product or a new start.",
            _ => about.help,
        };
        Some(Entry::opening(operation.into(), family.title(), help))
    });
    let teaching = [
        Entry::opening(Panel::Teach, "Teaching", "Turn this item into an exercise in a link."),
        Entry::opening(Panel::Sheet, "Teaching", "Set, order and preview the exercises, and get their link."),
        Entry::opening(Panel::Grade, "Teaching", "Check a folder of submissions against this item."),
    ];
    let (specialist, usual): (Vec<_>, Vec<_>) = operations.partition(|entry| entry.group == Family::Specialist.title());
    [usual, teaching.into(), specialist].concat()
}

fn commands() -> impl Iterator<Item = Entry> {
    let document = [
        ("New document", "blank, clear, start over", Action::from(DocumentAction::New)),
        ("Practice", "problems, course, learn, revise, quiz", Dialog::Practice.into()),
        ("Open a file or a recent document", "import, load, jflap, jff, paste", Dialog::Open.into()),
        ("Export", "save, download, image, picture, png, svg, tikz, latex, jflap", ExportAction::Offer(None).into()),
        ("Download a backup", "all saved documents, back up, restore, keep", DocumentAction::DownloadAll.into()),
        ("Worked solution", "print, pdf, hand in, steps", ExportAction::Print.into()),
        ("Share link", "url, send", Action::copy(Product::Link(LinkPurpose::Share))),
        ("Rename the item, or edit its alphabet", "symbols, sigma, delete, duplicate", Dialog::Item.into()),
        (
            "Show the table",
            "transition table, five tuple, 5-tuple, formal definition",
            Action::ShowView(StageView::Table),
        ),
        ("Show the diagram", "graph", Action::ShowView(StageView::Diagram)),
        ("Notation", "ε or λ, union sign, settings", Dialog::Notation.into()),
        ("Help", "keyboard shortcuts, keys", Dialog::Help.into()),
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
    let document =
        document.map(|(title, other_names, action)| Entry::new("Document", title, "", action).also(other_names));
    let canvas = canvas.map(|command| Entry::new("Canvas", command.label(), "", Action::Canvas(command)));
    document.into_iter().chain(canvas)
}
