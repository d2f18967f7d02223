//! The page's outline: header, items, work area, panel and status line.

use automata_document::text::shortened;
use automata_document::{Content, Item, Kind};
use automata_editor::{Command, Edit, Event};
use automata_report::prose;
use yew::prelude::*;

use crate::app::{App, SUMMARY};
use crate::dialogs::Dialog;
use crate::exports::Product;
use crate::message::{Message, Tone};
use crate::table::TableView;
use crate::widgets::{Field, button, button_of, element, keyed, numbered, said, sign_button, text, toggle, when, with};
use crate::{browser, documents};

impl App {
    pub(crate) fn frame(&self) -> Html {
        let is_embedded = self.editor.is_locked;
        let table = when(
            self.shows_table,
            || html! { <TableView drawing={self.editor.drawing().clone()} is_editable={self.editor.is_editable()} empty_word={self.notation.empty_word} send={self.send.clone()} /> },
        );
        // On a phone the panel is out of sight while the student draws.
        let statement =
            self.editor.item().task().map_or_else(Html::default, |task| text("p", "statement", &task.statement));
        let work = element(
            "section",
            if self.live.summary.kind == automata_operations::summary::Kind::Set && !self.shows_table {
                "work undrawn"
            } else {
                "work"
            },
            vec![when(!is_embedded, || self.items()), statement, self.source(), self.canvas(), table],
        );
        let class = match (is_embedded, self.documents.awaits_link) {
            (false, false) if self.panel() == "grade" => "page grading",
            (false, false) => "page",
            (false, true) => "page waiting",
            (true, false) => "page embedded",
            (true, true) => "page embedded waiting",
        };
        element(
            "div",
            class,
            vec![
                if is_embedded { self.embedded_header() } else { self.header() },
                element(
                    "main",
                    "",
                    vec![
                        with(work, "aria-label", "Item"),
                        self.panel_view(),
                        when(self.dialog.is_none(), || self.toast_list()),
                        with(text("p", "unseen announcement", &self.announcement), "aria-live", "polite"),
                    ],
                ),
                when(!is_embedded, || self.status()),
                self.dialog_view(),
            ],
        )
    }

    fn header(&self) -> Html {
        let (send, editor) = (&self.send, &self.editor);
        let open = |label: &str, dialog: Dialog| button(send, "plain", label, Message::Dialog(Some(dialog)));
        let travel = |sign, command: Command| {
            sign_button(
                send,
                sign,
                command.label(),
                editor.can(command).then_some(Message::Editor(Event::Command(command))),
            )
        };
        let title = Field {
            placeholder: "Untitled".into(),
            class: "title",
            ..Field::new("Document title", &editor.document().title, send.reform(|title| Edit::Title(title).into()))
        };
        let saving = match (self.documents.is_at_risk, &self.documents.slot.id) {
            (true, _) => {
                button(send, "plain saving at-risk", "Not saved: download", documents::Message::Download(None).into())
            }
            (false, Some(_)) => text("span", "saving", "Saved in this browser"),
            (false, None) => text("span", "saving", "Changes will be saved"),
        };
        let menus = vec![
            button(send, "plain", "New", documents::Message::New.into()),
            open("Examples", Dialog::Examples),
            open("Open", Dialog::Open),
            open("Export", Dialog::Export(None)),
            open("Notation", Dialog::Notation),
            open("Help", Dialog::Help),
        ];
        element(
            "header",
            "",
            vec![
                text("h1", "", "Automata Workbench"),
                title.view(),
                saving,
                element("div", "history", vec![travel("↶", Command::Undo), travel("↷", Command::Redo)]),
                element("nav", "", menus),
                button(send, "primary", "Share link", Product::Share("Share this document").copied()),
            ],
        )
    }

    fn embedded_header(&self) -> Html {
        let title =
            Some(self.editor.document().title.as_str()).filter(|title| !title.is_empty()).unwrap_or("Automaton");
        let link = with(
            with(text("a", "", "Open in the workbench"), "href", &(browser::page_address() + &browser::fragment())),
            "target",
            "_blank",
        );
        element("header", "", vec![text("h1", "", title), link])
    }

    fn chip(&self, index: usize, item: &Item) -> Html {
        let document = self.editor.document();
        let is_open = index == document.view.item;
        let what = match &item.content {
            _ if item.task().is_some() => {
                let title = item.exercise.as_ref().map(|exercise| shortened(&exercise.title, 18)).unwrap_or_default();
                format!(
                    " · {}{}",
                    prose::plain(&title),
                    if document.view.progress.is_solved(&item.name) { " ✓" } else { "" }
                )
            }
            Content::Written(written) if written.kind == Kind::Formula => {
                format!(" = {}", prose::plain(&shortened(&written.text, 22)))
            }
            Content::Written(written) => format!(" · {}", written.kind.noun()),
            Content::Automaton(_) => " · automaton".into(),
        };
        let chip = toggle(
            &self.send,
            &(prose::name(&item.name) + &what),
            is_open,
            if is_open { Message::Dialog(Some(Dialog::Item)) } else { Edit::OpenItem(index).into() },
        );
        let options = when(is_open, || {
            sign_button(&self.send, "▾", "Rename, alphabet and more", Some(Message::Dialog(Some(Dialog::Item))))
        });
        element("div", if is_open { "chip joined open" } else { "chip" }, vec![chip, options])
    }

    fn items(&self) -> Html {
        let mut chips =
            numbered(self.editor.document().items.iter().enumerate().map(|(index, item)| self.chip(index, item)));
        chips.push(keyed("new".into(), button(&self.send, "", "+ New", Message::Dialog(Some(Dialog::NewItem)))));
        let view = |label, shows_table| {
            toggle(&self.send, label, self.shows_table == shows_table, Message::ShowTable(shows_table))
        };
        element(
            "div",
            "items",
            vec![
                element("div", "chips", chips),
                element("div", "views", vec![view("Diagram", false), view("Table", true)]),
            ],
        )
    }

    fn status(&self) -> Html {
        let (summary, send) = (&self.live.summary, &self.send);
        let parts = match &summary.error {
            _ if self.progress[SUMMARY].is_some() => vec![text("span", "", "Working…")],
            Some(error) => vec![text("span", "warning", &prose::capitalized(&error.message))],
            None if !summary.is_known => Vec::new(),
            None => {
                let kind = button_of(
                    send,
                    "plain kind",
                    summary.kind.title(self.notation).into(),
                    (summary.kind != automata_operations::summary::Kind::Set)
                        .then(|| crate::panel::opening("diagnose")),
                );
                let alphabet =
                    button(send, "plain", &format!("Σ = {}", summary.alphabet), Message::Dialog(Some(Dialog::Item)));
                let facts = element(
                    "span",
                    "facts",
                    vec![
                        with(kind, "title", "Is it a DFA? See why or why not"),
                        format!(" · {} · ", summary.size).into(),
                        with(alphabet, "title", "Edit the alphabet"),
                    ],
                );
                let failing = summary.accept_faults.iter().chain(&summary.reject_faults).flatten().count();
                let warnings = summary
                    .warnings
                    .iter()
                    .filter(|_| self.editor.is_editable())
                    .map(|warning| said("span", "warning", &format!("⚠ {warning}")));
                let tests = when(failing > 0, || {
                    button(
                        send,
                        "plain warning",
                        &format!("✗ {failing} of your test words fail"),
                        crate::panel::opening("run"),
                    )
                });
                let words = [format!("Accepts {}", summary.accepts), format!("Rejects {}", summary.rejects)];
                let future = when(!self.live.future.is_empty(), || said("span", "words future", &self.live.future));
                [facts, tests]
                    .into_iter()
                    .chain(warnings)
                    .chain(words.iter().map(|words| said("span", "words", words)))
                    .chain([future])
                    .collect()
            }
        };
        element("footer", "", numbered(parts))
    }

    pub(crate) fn toast_list(&self) -> Html {
        let toasts = self.toasts.iter().filter(|(id, _)| self.dialog.is_none() || *id > self.toasts_before_dialog).map(
            |(id, toast)| {
                let offers =
                    toast.offers.iter().map(|(label, message)| button(&self.send, "small", label, message.clone()));
                let close = sign_button(&self.send, "×", "Dismiss", Some(Message::Dismiss(*id)));
                let (class, role) = match toast.tone {
                    Tone::Error => ("toast error", "alert"),
                    Tone::Notice => ("toast notice", "status"),
                    Tone::Done => ("toast", "status"),
                };
                let content = element("div", "", std::iter::once(text("p", "", &toast.text)).chain(offers).collect());
                keyed(id.to_string(), with(element("div", class, vec![content, close]), "role", role))
            },
        );
        element("div", "toasts", toasts.collect())
    }
}
