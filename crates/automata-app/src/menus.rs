//! What the tabs and menus offer, and the search through all of it.

use automata_document::{Content, Document, Drawing, Operation, Panel};
use automata_editor::Command;
use automata_notation::Kind;
use automata_operations::catalogue::{self, Family};
use automata_operations::gallery::EXAMPLES;

use crate::action::{Action, DocumentAction, ExportAction, ResultAction, StageView};
use crate::dialog::Dialog;
use crate::product::{LinkPurpose, Product};
use crate::search::{Query, other_names};

/// The operations that share a card under More, each with its label there. The card stands in the place of the first.
const SHARED_CARDS: [&[(Operation, &str)]; 5] = [
    &[(Operation::Regex, "State elimination"), (Operation::Arden, "Arden’s equations")],
    &[
        (Operation::Grammar, "To A → aB | ε"),
        (Operation::Type3, "To A → aB | a"),
        (Operation::Automaton, "To an automaton"),
    ],
    &[(Operation::Union, "Product"), (Operation::FreshUnion, "New start state"), (Operation::Beside, "Side by side")],
    &[(Operation::Star, "One new state"), (Operation::FreshStar, "New start and end")],
    &[(Operation::Hom, "On the automaton"), (Operation::Substitute, "On the regex")],
];

#[derive(Clone, Debug, PartialEq)]
pub struct Entry {
    pub group: &'static str,
    pub title: &'static str,
    pub help: &'static str,
    pub action: Action,
    /// Other ways to do it, each with its label.
    pub variants: Vec<(&'static str, Action)>,
    /// Other names that it is found by, with commas between them.
    aliases: [&'static str; 2],
}

impl Entry {
    fn new(group: &'static str, title: &'static str, help: &'static str, action: impl Into<Action>) -> Self {
        Self { group, title, help, action: action.into(), variants: Vec::new(), aliases: [""; 2] }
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
        _ => title(panel),
    }
}

/// The panels that have a tab while the document's open item is open.
pub fn tabs(document: &Document) -> Vec<Panel> {
    let item = document.open_item();
    let mut tabs = Vec::new();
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

/// The operations that have no tab, and one question that a tab answers under another name.
pub fn more(document: &Document) -> Vec<Entry> {
    let card = |(operation, entry): (Operation, Entry)| {
        let Some(shared) = SHARED_CARDS.iter().find(|card| card.iter().any(|&(own, _)| own == operation)) else {
            return Some(entry);
        };
        let variants = shared.iter().map(|&(own, label)| (label, ResultAction::OpenVariant(own).into())).collect();
        (shared[0].0 == operation).then(|| Entry { variants, ..as_shared_card(operation, entry, document) })
    };
    let mut entries: Vec<Entry> =
        operations().filter(|(_, entry)| entry.group != Family::Main.title()).filter_map(card).collect();
    let (questions, help) = (Family::Questions.title(), "For a description: its DFA, or a proof that it has none.");
    let place = entries.iter().position(|entry| entry.group == questions).unwrap_or(entries.len());
    entries.insert(place, Entry::new(questions, "Is it regular?", help, Action::open_panel(Operation::Nerode)));
    entries
}

/// Words that fit all of a card's variants.
fn as_shared_card(operation: Operation, entry: Entry, document: &Document) -> Entry {
    match operation {
        Operation::Regex => Entry { help: "From an automaton to a short regex.", ..entry },
        Operation::Union => Entry { help: "The words in either language.", ..entry },
        Operation::Grammar => {
            let is_grammar = document.open_item().content.kind() == Some(Kind::Grammar);
            let action = Action::open_panel(if is_grammar { Operation::Automaton } else { operation });
            Entry { title: "Grammars", help: "From an automaton to a regular grammar, and back.", action, ..entry }
        }
        _ => entry,
    }
}

/// Whether More folds a group away.
pub fn is_folded(group: &str) -> bool {
    group == Family::Specialist.title()
}

/// The header's menus. The group of each entry is the title of its menu.
pub fn header() -> Vec<Entry> {
    let entry =
        |group, title, help, action: Action, other_names| Entry::new(group, title, help, action).also(other_names);
    vec![
        entry(
            "File",
            "New document",
            "An empty canvas, or a problem that you type.",
            DocumentAction::New.into(),
            "blank, clear, start over",
        ),
        entry(
            "File",
            "Open…",
            "A file, a pasted text, or your saved work.",
            Dialog::Open.into(),
            "open a file, recent document, import, load, jflap, jff, paste",
        ),
        entry(
            "File",
            "Export…",
            "A picture, slides, or a file for another tool.",
            ExportAction::Offer(None).into(),
            "save, download, image, picture, png, svg, tikz, latex, jflap, beamer, slides, embed",
        ),
        entry(
            "File",
            "Worked solution…",
            "The open tab, ready to print or hand in.",
            ExportAction::Print.into(),
            "print, pdf, hand in, steps",
        ),
        entry(
            "File",
            "Download a backup",
            "All your saved documents in one file.",
            DocumentAction::DownloadAll.into(),
            "all saved documents, back up, restore, keep",
        ),
        entry(
            "Learn",
            "Examples",
            "The classics, each on the tab that makes its point.",
            Dialog::Examples.into(),
            "gallery, samples",
        ),
        entry(
            "Learn",
            "Practice",
            "Problems with hints, from a first DFA to proofs.",
            Dialog::Practice.into(),
            "problems, course, learn, revise, quiz",
        ),
        Entry::opening(Panel::Teach, "Teach", "Turn this item into an exercise in a link."),
        Entry::opening(Panel::Sheet, "Teach", "Set, order and preview the exercises, and get their link."),
        Entry::opening(Panel::Grade, "Teach", "Grade a folder, links, or a course system’s download."),
        entry(
            "Help",
            "How to use it",
            "Gestures, keys and labels.",
            Dialog::Help.into(),
            "help, keyboard shortcuts, keys",
        ),
        entry(
            "Help",
            "Notation",
            "ε or λ, and your course’s methods.",
            Dialog::Notation.into(),
            "ε or λ, union sign, settings",
        ),
        entry("Help", "Search…", "Find any operation or command (Ctrl+K).", Dialog::Commands.into(), "find, commands"),
    ]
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
            text(Kind::Description),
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
    let mut entries: Vec<Entry> = operations().map(|(_, entry)| entry).collect();
    let help = "Mark the pairs of states that some word tells apart.";
    let pair_table = Entry::new(Family::Main.title(), "Table-filling algorithm", help, ResultAction::OpenPairTable);
    entries.insert(
        entries.partition_point(|entry| entry.group == Family::Main.title()),
        pair_table.also("pair table, marking, distinguishable states, indistinguishable, equivalent states"),
    );
    entries.extend(header());
    entries.extend(commands());
    entries.extend(renamings());
    entries.extend(new_items());
    entries.extend(examples().into_iter().map(|entry| Entry { group: "Examples", ..entry }));
    entries
}

fn operations() -> impl Iterator<Item = (Operation, Entry)> {
    catalogue::all().filter_map(|about| {
        Some((about.operation, Entry::opening(about.operation.into(), about.family?.title(), about.help)))
    })
}

fn commands() -> impl Iterator<Item = Entry> {
    let document = [
        ("Present the steps", "lecture, projector, full screen, slide show", Action::Present(true)),
        ("Share link", "url, send", Action::copy(Product::Link(LinkPurpose::Share))),
        ("Rename the item, or edit its alphabet", "symbols, sigma, delete, duplicate", Dialog::Item.into()),
        (
            "Show the table",
            "transition table, five tuple, 5-tuple, formal definition",
            Action::ShowView(StageView::Table),
        ),
        ("Show the diagram", "graph", Action::ShowView(StageView::Diagram)),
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
