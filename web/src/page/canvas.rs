//! The diagram, with the controls that float over it.

use automata_diagram::Point;
use automata_diagram::svg::number;
use automata_editor::{Command, Editor, Event, Key, SHORTCUTS, Thing};
use yew::prelude::*;

use crate::app::App;
use crate::browser;
use crate::message::Message;
use crate::picture::{Paints, Picture, PictureProps, split};
use crate::widgets::{button, button_of, element, sign_button, text, toggle, when, with};

/// A position on the canvas that keeps a box of this size, centred on it, inside.
fn placed(editor: &Editor, at: Point, half: Point) -> String {
    let size = editor.camera.size;
    format!(
        "left:{}px;top:{}px",
        number(at.x.min(size.x - half.x).max(half.x)),
        number(at.y.min(size.y - half.y).max(half.y))
    )
}

impl App {
    pub(crate) fn canvas(&self) -> Html {
        let (editor, camera) = (&self.editor, &self.editor.camera);
        let is_lit = !["teach", "grade"].contains(&self.panel()) && self.progress[crate::app::PANEL].is_none();
        let paints = if is_lit {
            Paints::of(&self.live.report, self.live.step(), None, editor.scene())
        } else {
            Paints::default()
        };
        let scene = editor.scene();
        let [still, moving] =
            match editor.is_arranging() && scene.edges.len() > 100 && scene.notes == self.resting_scene.notes {
                true => split(&self.resting_scene, scene, paints),
                false => [PictureProps { scene: scene.clone(), paints }, PictureProps::default()],
            };
        let view = format!(
            "transform:translate({}px,{}px) scale({}e-4)",
            number(camera.offset.x),
            number(camera.offset.y),
            (camera.zoom * 1e4) as u32
        );
        let is_stale = !editor.is_editable() && self.live.summary.error.is_some();
        html! {
            <div class="canvas" hidden={self.shows_table} role="application" aria-label="Diagram">
                <div class={classes!("surface", is_stale.then_some("stale"))} style={format!("cursor:{}", editor.cursor())}>
                    <div class="view" style={view.clone()}><svg class="diagram" aria-hidden="true"><Picture ..still /></svg></div>
                    <svg class="diagram moving" aria-hidden="true"><g style={view}><Picture ..moving /><g class="overlay" /></g></svg>
                </div>
                { self.emptiness() }
                { self.keys() }
                { self.typing_help() }
                { self.selection_bar() }
                { self.toolbar() }
                { self.menu() }
            </div>
        }
    }

    fn emptiness(&self) -> Html {
        let summary = &self.live.summary;
        let words = match () {
            () if !self.editor.scene().states.is_empty() || summary.error.is_some() || !summary.is_known => {
                return Html::default();
            }
            () if self.editor.is_editable() && self.is_touch => "Double-tap anywhere to add the first state".into(),
            () if self.editor.is_editable() => "Double-click anywhere to add the first state".into(),
            () if summary.kind == automata_operations::summary::Kind::Set => {
                "A set need not be regular, so it has no diagram. Try it under Run, Myhill–Nerode, or More ▸ Pumping."
                    .into()
            }
            () => {
                format!("With {}, the automaton is too large to draw. More ▸ Transition table lists it.", summary.size)
            }
        };
        text("p", "emptiness", &words)
    }

    fn keys(&self) -> Html {
        let editor = &self.editor;
        let (class, label, style) = match &editor.typing {
            Some(typing) => {
                let lines = typing.text.split('\n');
                let width =
                    lines.clone().map(|line| line.chars().count()).max().unwrap_or(0).clamp(3, 30) as f64 * 11.0 + 24.0;
                let (label, width) = match typing.thing {
                    Thing::State(_) => ("State name", width),
                    Thing::Edge(_) => ("Transition label", width),
                    Thing::Note(_) => ("Note", width.max(200.0)),
                };
                let (at, height) = (
                    editor.camera.to_screen(typing.thing.bounds(editor.scene()).center()),
                    lines.count() as f64 * 24.0 + 10.0,
                );
                (
                    "open",
                    label,
                    format!(
                        "{};width:{}px;height:{}px",
                        placed(editor, at, Point::new(width, height) * 0.5),
                        width as u32,
                        height as u32
                    ),
                )
            }
            None => (
                "",
                "Diagram. Arrow keys select states, plus adds one, greater-than adds a transition, Shift F10 opens the menu.",
                String::new(),
            ),
        };
        let (send, takes) = (self.send.clone(), editor.key_filter());
        let onkeydown = move |event: KeyboardEvent| {
            let key =
                Key::new(&event.key(), (event.ctrl_key() || event.meta_key()) && !event.alt_key(), event.shift_key());
            if !event.is_composing() && takes.takes(&key) {
                event.prevent_default();
                send.emit(Message::Editor(Event::Key(key)));
            }
        };
        let placeholder = editor
            .typing
            .as_ref()
            .filter(|typing| matches!(typing.thing, Thing::Edge(_)))
            .map(|_| editor.empty_word().to_string());
        html! {
            <@{"textarea"} id="keys" {class} {style} {placeholder} aria-label={label} inputmode={if class.is_empty() { "none" } else { "text" }}
                enterkeyhint="done" spellcheck="false" autocomplete="off" autocapitalize="off" {onkeydown} />
        }
    }

    /// Says how a label is being read, and offers the other readings.
    fn typing_help(&self) -> Html {
        let editor = &self.editor;
        let Some((typing, reading)) = editor.typing.as_ref().and_then(|typing| Some((typing, typing.reading()?)))
        else {
            return Html::default();
        };
        let at = editor.camera.to_screen(typing.thing.bounds(editor.scene()).center());
        let below = if at.y + 130.0 > editor.camera.size.y { -60.0 } else { 46.0 };
        let words = if typing.text.is_empty() {
            format!("Type a, or a,b for either. Nothing is {}.", editor.empty_word())
        } else {
            format!("Reads {reading}")
        };
        let offers = typing.offers().into_iter().map(|(rereading, label)| {
            with(
                button_of(&self.send, "small", label.into(), Some(Message::Editor(Event::Reread(rereading)))),
                "tabindex",
                "-1",
            )
        });
        html! {
            <div class="floating help" style={placed(editor, at + Point::new(0.0, below), Point::new(150.0, 22.0))} onmousedown={|event: MouseEvent| event.prevent_default()}>
                <span role="status">{ words }</span>
                { for offers }
            </div>
        }
    }

    fn command_button(&self, command: Command, label: &str) -> Html {
        match self.editor.is_on(command) {
            Some(is_on) => toggle(&self.send, label, is_on, Message::Canvas(command)),
            None => button_of(
                &self.send,
                "",
                label.to_owned().into(),
                self.editor.can(command).then_some(Message::Canvas(command)),
            ),
        }
    }

    fn selection_bar(&self) -> Html {
        let editor = &self.editor;
        if editor.selection.is_empty() || !editor.is_editable() || editor.typing.is_some() || editor.is_dragging() {
            return Html::default();
        }
        let rename = if editor.selection.only_state().is_some() { "Rename" } else { "Edit" };
        let commands = [
            (Command::ToggleAccepting, "Accepting"),
            (Command::ToggleInitial, "Initial"),
            (Command::EditText, rename),
            (Command::Straighten, "Reset the curve"),
            (Command::Delete, "Delete"),
        ];
        let mut buttons: Vec<Html> = commands
            .into_iter()
            .filter(|(command, _)| editor.can(*command))
            .map(|(command, label)| self.command_button(command, label))
            .collect();
        buttons.push(sign_button(
            &self.send,
            "⋯",
            "More commands",
            Some(Message::Editor(Event::Command(Command::Menu))),
        ));
        with(with(element("div", "selection-bar", buttons), "role", "group"), "aria-label", "Selection")
    }

    fn toolbar(&self) -> Html {
        let editor = &self.editor;
        let has_copy = !editor.is_editable() && !editor.is_locked && !editor.drawing().states.is_empty();
        let zoom =
            |sign, command: Command| sign_button(&self.send, sign, command.label(), Some(Message::Canvas(command)));
        let actual_size = with(
            button(
                &self.send,
                "percent",
                &format!("{}%", (editor.camera.zoom * 100.0).round() as u32),
                Message::Canvas(Command::ActualSize),
            ),
            "title",
            "Actual size",
        );
        element(
            "div",
            "toolbar",
            vec![
                when(editor.is_editable(), || self.command_button(Command::PlaceState, "+ State")),
                when(has_copy, || {
                    button(
                        &self.send,
                        "",
                        "Edit a copy",
                        automata_editor::Edit::AddItems(vec![automata_document::Content::Automaton(
                            editor.drawing().clone(),
                        )])
                        .into(),
                    )
                }),
                text("p", "hint", editor.hint(self.is_touch)),
                when(editor.is_editable(), || self.command_button(Command::Tidy, "Tidy")),
                self.command_button(Command::Fit, "Fit"),
                element("div", "joined", vec![zoom("−", Command::ZoomOut), actual_size, zoom("+", Command::ZoomIn)]),
            ],
        )
    }

    fn menu(&self) -> Html {
        let editor = &self.editor;
        let Some(at) = editor.menu else { return Html::default() };
        let commands = editor.menu_commands();
        let entry = |command: Command| {
            let keys = SHORTCUTS.iter().find(|(_, known)| *known == command).map_or("", |(keys, _)| keys);
            let content = html! { <>{ command.label() }{ with(text("kbd", "", keys), "aria-hidden", "true") }</> };
            let entry = button_of(&self.send, "", content, Some(Message::Canvas(command)));
            match editor.is_on(command) {
                Some(is_on) => {
                    with(with(entry, "role", "menuitemcheckbox"), "aria-checked", if is_on { "true" } else { "false" })
                }
                None => with(entry, "role", "menuitem"),
            }
        };
        let half = Point::new(116.0, commands.len() as f64 * 17.0 + 6.0);
        let send = self.send.clone();
        let onkeydown = move |event: KeyboardEvent| {
            match event.key().as_str() {
                "ArrowDown" => browser::move_focus(".menu button", 1),
                "ArrowUp" => browser::move_focus(".menu button", -1),
                "Escape" | "Tab" => send.emit(Message::Canvas(Command::Escape)),
                _ => return,
            }
            event.prevent_default();
        };
        html! {
            <div class="floating menu" role="menu" aria-label="Canvas" style={placed(editor, at + half + Point::new(2.0, 2.0), half)} {onkeydown}
                oncontextmenu={|event: MouseEvent| event.prevent_default()}>
                { for commands.into_iter().map(entry) }
            </div>
        }
    }
}
