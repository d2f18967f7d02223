//! Every operation, and on request every command, with a search field.

use automata_editor::Command;
use automata_operations::catalogue::{self, Family};
use automata_operations::gallery::EXAMPLES;
use yew::prelude::*;

use super::choices::{NEW_ITEMS, adding};
use super::{Dialog, card};
use crate::exports::Product;
use crate::message::{Message, Send};
use crate::panel::{TEACHING, opening};
use crate::widgets::{Field, element, text, when};
use crate::{browser, documents};

#[derive(PartialEq, Properties)]
pub(super) struct PaletteProps {
    pub(super) with_commands: bool,
    pub(super) send: Send,
}

/// Holds the query.
pub(super) struct Palette(String);

struct Entry<'a> {
    family: &'a str,
    title: &'a str,
    help: &'a str,
    /// Another name that it is found by.
    alias: &'a str,
    message: Message,
}

fn commands<'a>() -> impl Iterator<Item = Entry<'a>> {
    let entry = |family, title, help, message| Entry { family, title, help, alias: "", message };
    let open = |dialog| Message::Dialog(Some(dialog));
    let general = [
        ("New document", documents::Message::New.into()),
        ("Open a file or a recent document", open(Dialog::Open)),
        ("Export", open(Dialog::Export(None))),
        ("Share link", Product::Share("Share this document").copied()),
        ("Rename the item, or edit its alphabet", open(Dialog::Item)),
        ("Show the table", Message::ShowTable(true)),
        ("Show the diagram", Message::ShowTable(false)),
        ("Notation", open(Dialog::Notation)),
        ("Help", open(Dialog::Help)),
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
    (general.into_iter().map(move |(title, message)| entry("Document", title, "", message)))
        .chain(canvas.map(|command| entry("Canvas", command.label(), "", Message::Canvas(command))))
        .chain(NEW_ITEMS.map(|(kind, title, help)| entry("New item", title, help, adding(kind))))
        .chain(EXAMPLES.iter().enumerate().map(move |(index, example)| {
            entry("Examples", example.title, example.point, documents::Message::Example(index).into())
        }))
}

impl Component for Palette {
    type Message = String;
    type Properties = PaletteProps;

    fn create(_: &Context<Self>) -> Self {
        Self(String::new())
    }

    fn update(&mut self, _: &Context<Self>, query: String) -> bool {
        self.0 = query;
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let PaletteProps { with_commands, send } = context.props();
        let query = self.0.trim().to_ascii_lowercase();
        let shows_all = *with_commands || !query.is_empty();
        let operations = catalogue::all()
            .filter(|operation| operation.family.is_some() && (shows_all || operation.family != Some(Family::Main)));
        let operations = operations.map(|operation| Entry {
            family: operation.family.map_or("", Family::title),
            title: operation.title,
            help: operation.help,
            alias: operation.operation.name(),
            message: opening(operation.operation.name()),
        });
        let teaching = TEACHING.map(|[name, title, help]| Entry {
            family: "Teaching",
            title,
            help,
            alias: name,
            message: opening(name),
        });
        let mut entries: Vec<Entry> = operations.chain(teaching).chain(commands().filter(|_| shows_all)).collect();
        entries.retain(|entry| {
            query.split(' ').all(|word| {
                [entry.title, entry.help, entry.alias, entry.family]
                    .iter()
                    .any(|text| text.to_ascii_lowercase().contains(word))
            })
        });
        // Enter takes the first, so one that is named by the query goes before one that only mentions it.
        let is_named = |entry: &Entry| entry.alias == query || entry.title.to_ascii_lowercase().starts_with(&query);
        if let Some(best) = entries.iter().position(is_named).filter(|_| !query.is_empty()) {
            entries[..=best].rotate_right(1);
        }
        let first = entries.first().map(|entry| entry.message.clone().chosen());
        let own = send.clone();
        let onkeydown = move |event: KeyboardEvent| {
            match event.key().as_str() {
                "ArrowDown" => browser::move_focus("dialog .first, dialog .card", 1),
                "ArrowUp" => browser::move_focus("dialog .first, dialog .card", -1),
                "Enter" if browser::target_within(&event, "input").is_some() => {
                    first.iter().for_each(|message| own.emit(message.clone()))
                }
                _ => return,
            }
            event.prevent_default();
        };
        let groups = entries.chunk_by(|a, b| a.family == b.family).flat_map(|group| {
            [
                text("h3", "", group[0].family),
                element(
                    "div",
                    "cards",
                    group.iter().map(|entry| card(send, entry.title, entry.help, entry.message.clone())).collect(),
                ),
            ]
        });
        let search = Field {
            placeholder: "Search (Ctrl+K from anywhere)".into(),
            class: "first search",
            ..Field::new("Search", &self.0, context.link().callback(|query| query))
        };
        html! { <div {onkeydown}>{ search.view() }{ element("div", "", groups.collect()) }{ when(entries.is_empty(), || text("p", "muted", "Nothing has that name.")) }</div> }
    }
}
