//! The small dialogs: examples, a new item, the open item, and notation.

use automata_document::{Content, Drawing, Kind, Notation, label};
use automata_editor::Edit;
use automata_operations::gallery::EXAMPLES;
use automata_report::Action;
use yew::prelude::*;

use super::card;
use crate::app::App;
use crate::message::Message;
use crate::panel::opening;
use crate::widgets::{Field, button, element, said, text, toggle};
use crate::{documents, live};

pub(super) const NEW_ITEMS: [(Option<Kind>, &str, &str); 6] = [
    (None, "Automaton", "Draw a DFA or an NFA."),
    (Some(Kind::Regex), "Regex", "Such as (a|b)*abb."),
    (Some(Kind::Grammar), "Grammar", "Right- or left-linear rules."),
    (Some(Kind::Words), "Word list", "A finite language."),
    (Some(Kind::Pattern), "Set pattern", "Such as aⁿbⁿ; it need not be regular."),
    (Some(Kind::Formula), "Formula", "Such as min(det(A)); it stays live."),
];

pub(super) fn adding(kind: Option<Kind>) -> Message {
    live::Message::Act(Action::Add(vec![
        kind.map_or_else(|| Drawing::default().into(), |kind| Content::written(kind, "")),
    ]))
    .into()
}

impl App {
    pub(super) fn examples(&self) -> Html {
        let numbered: Vec<_> = EXAMPLES.iter().enumerate().collect();
        let groups = numbered.chunk_by(|a, b| a.1.group == b.1.group).flat_map(|group| {
            let cards = group.iter().map(|(index, example)| {
                card(&self.send, example.title, example.point, documents::Message::Example(*index).into())
            });
            [text("h3", "", group[0].1.group.title()), element("div", "cards", cards.collect())]
        });
        groups.collect()
    }

    pub(super) fn new_item(&self) -> Html {
        element(
            "div",
            "cards",
            NEW_ITEMS.iter().map(|&(kind, title, help)| card(&self.send, title, help, adding(kind))).collect(),
        )
    }

    pub(super) fn item_dialog(&self) -> Html {
        let (item, send) = (self.editor.item(), &self.send);
        let declared = match &item.content {
            Content::Automaton(drawing) => &drawing.alphabet,
            Content::Written(written) => &written.alphabet,
        };
        let declared = label::print_alphabet(declared.iter().map(String::as_str));
        let alphabet = Field {
            placeholder: "such as c, 0-9, coin".into(),
            class: "math",
            ..Field::new(
                "Declared symbols",
                &declared,
                send.reform(|text: String| Edit::Alphabet(label::parse_alphabet(&text)).into()),
            )
        };
        let is_formula = item.content.kind() == Some(Kind::Formula);
        let tasks = self
            .editor
            .document()
            .items
            .iter()
            .enumerate()
            .filter(|(_, other)| other.task().is_some() && other.name != item.name && !is_formula);
        let answers = tasks.map(|(index, task)| {
            button(
                send,
                "",
                &format!("Use as my answer to {}", task.name),
                Message::from(Edit::SetContent(index, item.content.clone())).chosen(),
            )
        });
        element(
            "div",
            "form",
            vec![
                Field {
                    reports_at_end: true,
                    class: "math",
                    ..Field::new("Name", &item.name, send.reform(|name| Edit::RenameItem(name).into()))
                }
                .labelled(),
                if is_formula { Html::default() } else { alphabet.labelled() },
                said(
                    "p",
                    "muted",
                    &format!(
                        "The alphabet is {}: {}",
                        self.live.summary.alphabet,
                        if is_formula {
                            "a formula takes it from its inputs."
                        } else {
                            "the symbols used, and any declared here. A declared name such as coin is one symbol."
                        }
                    ),
                ),
                element(
                    "div",
                    "controls",
                    vec![
                        button(
                            send,
                            "",
                            "Duplicate",
                            Message::from(Edit::AddItems(vec![item.content.clone()])).chosen(),
                        ),
                        button(send, "", "Make an exercise", opening("teach").chosen()),
                        answers.collect(),
                        button(send, "danger", "Delete this item", Message::from(Edit::RemoveItem).chosen()),
                    ],
                ),
            ],
        )
    }

    pub(super) fn notation_dialog(&self) -> Html {
        let now = self.notation;
        let row = |label: &str, signs: &[char], sign: fn(&mut Notation) -> &mut char| {
            let option = |&chosen: &char| {
                let mut changed = now;
                *sign(&mut changed) = chosen;
                toggle(&self.send, &chosen.to_string(), changed == now, Message::Notation(changed))
            };
            element(
                "div",
                "controls signs",
                std::iter::once(text("span", "", label)).chain(signs.iter().map(option)).collect(),
            )
        };
        element(
            "div",
            "form",
            vec![
                row("The empty word", &['ε', 'λ'], |notation| &mut notation.empty_word),
                row("Union in regexes", &['|', '+', '∪'], |notation| &mut notation.union),
                row("Accepting, in tables", &['*', '←'], |notation| &mut notation.accepting),
                text("p", "muted", "These change what is shown and exported. Every spelling is always read."),
            ],
        )
    }
}
