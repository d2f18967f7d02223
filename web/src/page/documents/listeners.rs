//! What reaches the whole window: drops, pastes, links and shortcuts.

use automata_editor::{Command, Event};
use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, DragEvent, KeyboardEvent};

use crate::app::App;
use crate::browser::{self};
use crate::canvas_input::KEYS;
use crate::dialogs::Dialog;
use crate::message::{Message as Page, Send};

use super::Message;

fn is_in_field(event: &web_sys::Event) -> bool {
    browser::target_within(event, "input, textarea, dialog")
        .is_some_and(|element| !element.matches(KEYS).unwrap_or(false) || element.class_name().contains("open"))
}

fn receive(event: &web_sys::Event, data: Option<web_sys::DataTransfer>, send: &Send) {
    event.prevent_default();
    match data.and_then(|data| {
        data.get_data("text/plain").ok().filter(|text| !text.trim().is_empty() && !text.starts_with("file:"))
    }) {
        Some(text) => send.emit(Message::Pasted(text).into()),
        None => browser::with_files(event, send.reform(|files| Message::Files(files).into())),
    }
}

fn shortcut(event: &KeyboardEvent) -> Option<Page> {
    let key = automata_editor::Key::new(&event.key(), event.ctrl_key() || event.meta_key(), event.shift_key());
    match (key.0.as_str(), key.command()) {
        ("Ctrl+K", _) => Some(Page::Dialog(Some(Dialog::Palette { with_commands: true }))),
        (_, Some(command @ (Command::Undo | Command::Redo))) if !is_in_field(event) && !event.default_prevented() => {
            Some(Page::Editor(Event::Command(command)))
        }
        _ => None,
    }
}

impl App {
    pub(crate) fn listen_for_documents(&self) -> Vec<EventListener> {
        let on = |name: &'static str, listener: fn(&web_sys::Event, &Send)| {
            let send = self.send.clone();
            EventListener::new_with_options(
                &browser::window(),
                name,
                EventListenerOptions::enable_prevent_default(),
                move |event| listener(event, &send),
            )
        };
        let mut listeners = vec![on("hashchange", |_, send| send.emit(Message::Link.into()))];
        if !self.editor.is_locked {
            listeners.extend([
                on("pagehide", |_, _| browser::leave_field()),
                on("dragover", |event, _| event.prevent_default()),
                on("drop", |event, send| receive(event, event.unchecked_ref::<DragEvent>().data_transfer(), send)),
                on("paste", |event, send| {
                    if !is_in_field(event) {
                        receive(event, event.unchecked_ref::<ClipboardEvent>().clipboard_data(), send);
                    }
                }),
                on("keydown", |event, send| {
                    if let Some(message) = event.dyn_ref().and_then(shortcut) {
                        event.prevent_default();
                        send.emit(message);
                    }
                }),
            ]);
        }
        listeners
    }
}
