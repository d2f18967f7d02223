//! The text of an item that is typed, with its error underlined and how it was read.

use automata_document::{Item, Kind, PlusMeaning, Written};
use automata_editor::Edit;
use automata_report::prose::capitalized;
use yew::prelude::*;

use crate::app::App;
use crate::message::Message;
use crate::widgets::{Field, button_of, element, keyed, numbered, said, text, toggle, when, with};

/// Its label, an example, and a line of help.
fn guide(kind: Kind) -> [&'static str; 3] {
    match kind {
        Kind::Regex => ["Regex", "(a|b)*abb", "| or + for union, *, ?, {2,3}, [a-z], Σ, and () for the empty word"],
        Kind::Grammar => [
            "Grammar",
            "S -> aS | bA\nA -> b | ε",
            "One variable on each line; the first starts. Quotes make a terminal.",
        ],
        Kind::Words => ["Words", "tap taps top", "Words, with spaces, commas or line breaks between them"],
        Kind::Pattern => {
            ["Set pattern", "a^n b^m | n != m", "Also a^(n^2), a^p | prime(p), and w w^R | w in {a,b}*, #a(w) % 2 = 0"]
        }
        Kind::Formula => ["Formula", "min(det(A))", "Operations on other items. It stays live as they change."],
    }
}

impl App {
    pub(crate) fn source(&self) -> Html {
        let automata_document::Content::Written(written) = &self.editor.item().content else { return Html::default() };
        if self.editor.is_locked {
            return text("pre", "source", &written.text);
        }
        let ([label, example, help], summary) = (guide(written.kind), &self.live.summary);
        let own = written.clone();
        let on_change = self.send.reform(move |text| Edit::Written(Written { text, ..own.clone() }).into());
        let field = Field { placeholder: example.into(), rows: 1, ..Field::new(label, &written.text, on_change) };
        let error = summary.error.as_ref().filter(|_| !written.text.trim().is_empty());
        let span = error.and_then(|error| error.span.clone()).filter(|span| written.text.get(span.clone()).is_some());
        let (before, culprit, after) = span.map_or((written.text.as_str(), None, ""), |span| {
            (&written.text[..span.start], Some(&written.text[span.clone()]), &written.text[span.end..])
        });
        // The mirror lies under the field, gives it its height, and carries the underline.
        let mirror = element(
            "div",
            "mirror",
            vec![
                (if written.text.is_empty() { example } else { before }).to_owned().into(),
                culprit.map_or_else(Html::default, |culprit| {
                    text("mark", "", if culprit.is_empty() { " " } else { culprit })
                }),
                format!("{after}\u{200b}").into(),
            ],
        );
        let verdict = match error {
            Some(error) => text("p", "warning", &capitalized(&error.message)),
            None if written.text.trim().is_empty() || summary.reading.is_empty() => text("p", "muted", help),
            None => said(
                "p",
                "reading",
                &format!("{} {}", if written.kind == Kind::Formula { "Gives" } else { "Read as" }, summary.reading),
            ),
        };
        element(
            "div",
            "source",
            vec![
                element(
                    "div",
                    "entry",
                    vec![keyed(
                        format!("{} {label}", self.editor.document().view.item),
                        element("div", "layers", vec![with(mirror, "aria-hidden", "true"), field.view()]),
                    )],
                ),
                with(
                    element(
                        "div",
                        "verdict",
                        vec![
                            verdict,
                            element(
                                "div",
                                "",
                                summary.warnings.iter().map(|warning| said("p", "warning", warning)).collect(),
                            ),
                        ],
                    ),
                    "role",
                    "status",
                ),
                summary.plus.map_or_else(Html::default, |plus| self.plus_switch(written, plus)),
                when(written.kind == Kind::Formula, || self.completions(written)),
            ],
        )
    }

    fn plus_switch(&self, written: &Written, plus: PlusMeaning) -> Html {
        let option = |label, meaning| {
            toggle(
                &self.send,
                label,
                plus == meaning,
                Edit::Written(Written { plus: Some(meaning), ..written.clone() }).into(),
            )
        };
        element(
            "div",
            "controls",
            vec![
                text("span", "muted", "+ means"),
                option("union", PlusMeaning::Union),
                option("one or more", PlusMeaning::OneOrMore),
            ],
        )
    }

    /// The operations and items that the name at the end of a formula could become.
    fn completions(&self, written: &Written) -> Html {
        let head = written.text.trim_end_matches(Item::is_name_character);
        let begun = &written.text[head.len()..];
        if begun.is_empty() && !head.trim_end().is_empty() && !head.trim_end().ends_with(['(', ',']) {
            return Html::default();
        }
        let own = &self.editor.item().name;
        let items = self
            .editor
            .document()
            .items
            .iter()
            .filter(|item| item.name != *own)
            .map(|item| (item.name.clone(), item.name.clone(), "An item of this document."));
        let operations = automata_operations::catalogue::all()
            .filter_map(|operation| Some((format!("{}(", operation.operation), operation.usage()?, operation.help)));
        let offers = items
            .chain(operations)
            .filter(|(completed, ..)| completed.starts_with(begun) && completed != begun)
            .map(|(completed, usage, help)| {
                let content = html! { <>{ text("code", "", &usage) }{ text("span", "muted", help) }</> };
                button_of(
                    &self.send,
                    "plain",
                    content,
                    Some(Message::Completed(Written { text: format!("{head}{completed}"), ..written.clone() })),
                )
            });
        with(with(element("div", "completions", numbered(offers)), "role", "group"), "aria-label", "Completions")
    }
}
