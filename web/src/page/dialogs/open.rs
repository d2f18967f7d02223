//! Files, pasted text, and the documents saved in this browser.

use yew::prelude::*;

use crate::app::App;
use crate::documents::Message;
use crate::widgets::{Field, button, element, file_button, keyed, local_button, sign_button, text, when, with};
use crate::{browser, storage};

fn moment(milliseconds: u64) -> String {
    js_sys::Date::new(&(milliseconds as f64).into())
        .to_locale_string("default", &wasm_bindgen::JsValue::UNDEFINED)
        .into()
}

impl App {
    pub(super) fn open_dialog(&self) -> Html {
        let send = &self.send;
        let recent = storage::recent();
        let rows = recent.iter().map(|(id, header)| {
            let (own, called) = (id.clone(), if header.title.is_empty() { "Untitled" } else { &header.title });
            let title = Field {
                placeholder: "Untitled".into(),
                reports_at_end: true,
                ..Field::new(
                    &format!("Rename {called}"),
                    &header.title,
                    send.reform(move |title| Message::Rename(own.clone(), title).into()),
                )
            };
            let is_open = self.documents.slot.id.as_ref() == Some(id);
            keyed(
                id.clone(),
                element(
                    "li",
                    "",
                    vec![
                        title.view(),
                        text(
                            "span",
                            "muted",
                            &format!(
                                "{} · {}",
                                header.about,
                                if is_open { "open now".into() } else { moment(header.saved) }
                            ),
                        ),
                        with(
                            button(
                                send,
                                "small",
                                "Open",
                                crate::message::Message::from(Message::Resume(id.clone())).chosen(),
                            ),
                            "aria-label",
                            &format!("Open {called}"),
                        ),
                        sign_button(send, "×", &format!("Delete {called}"), Some(Message::Delete(id.clone()).into())),
                    ],
                ),
            )
        });
        let pasted = Field {
            rows: 3,
            is_uncontrolled: true,
            placeholder: "A table, δ(q0, a) = q1, a grammar, a regex, a link, or a file's text".into(),
            ..Field::new("Or paste text", "", Callback::noop())
        };
        let own = send.clone();
        let open_text = Callback::from(move |()| {
            own.emit(
                Message::Pasted(
                    browser::find("dialog textarea").map(|field| browser::value_of(&field)).unwrap_or_default(),
                )
                .into(),
            )
        });
        element(
            "div",
            "form",
            vec![
                element(
                    "div",
                    "controls",
                    vec![file_button(send, "Choose files", false, |files| Message::Files(files).into())],
                ),
                text(
                    "p",
                    "muted",
                    "JFLAP, Automatarium, FSM Designer, FLACI, DOT, AT&T, .mata, tables and our own files. You can also drop or paste them anywhere on the page.",
                ),
                pasted.labelled(),
                element("div", "controls", vec![local_button("", "Open the text", Some(open_text))]),
                text("h3", "", "Saved in this browser"),
                when(recent.is_empty(), || {
                    text("p", "muted", "Nothing yet. A document is saved as soon as you change it.")
                }),
                element("ul", "recent", rows.collect()),
            ],
        )
    }
}
