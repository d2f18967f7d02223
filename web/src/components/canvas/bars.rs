//! The buttons and the hint that go with the canvas.

use automata_app::{Action, App};
use automata_diagram::{Point, Rect};
use automata_editor::{Command, Editor, Event};
use yew::prelude::*;

use super::floating::{at, beside};
use super::typing_help::TypingHelp;
use crate::store::use_selector;
use crate::ui::{Button, SignButton};

#[derive(Clone, PartialEq, Properties)]
pub(crate) struct CommandButtonProps {
    command: Command,
    label: &'static str,
    pub(crate) is_enabled: bool,
    is_on: Option<bool>,
    pub(crate) class: &'static str,
}

impl CommandButtonProps {
    pub(crate) fn new(editor: &Editor, command: Command, label: &'static str) -> Self {
        Self { command, label, is_enabled: editor.can(command), is_on: editor.is_on(command), class: "" }
    }
}

#[component]
pub(crate) fn CommandButton(
    &CommandButtonProps { command, label, is_enabled, is_on, class }: &CommandButtonProps,
) -> Html {
    html! { <Button {class} {is_on} action={is_enabled.then_some(Action::Canvas(command))}>{ label }</Button> }
}

#[component]
pub(crate) fn Hint() -> Html {
    let hint = use_selector(|app| app.editor().hint(app.screen().is_touch()));
    html! { <p class="hint">{ hint }</p> }
}

/// On a narrow screen, what would float over the canvas and cover its states has a line of its own under it.
#[component]
pub(crate) fn Strip() -> Html {
    html! { <div class="strip"><TypingHelp /><SelectionBar /><Hint /></div> }
}

#[component]
pub(super) fn SelectionBar() -> Html {
    let Some((buttons, style)) = use_selector(selection_buttons) else { return Html::default() };
    html! {
        <div class="floating selection-bar" role="group" aria-label="Selection" {style}>
            for button in buttons { <CommandButton ..button /> }
            <SignButton sign="⋯" label="More commands" action={Action::from(Event::Command(Command::Menu))} />
        </div>
    }
}

/// With the style that puts them by the selection.
fn selection_buttons(app: &App) -> Option<(Vec<CommandButtonProps>, String)> {
    let editor = app.editor();
    if editor.selection.is_empty() || !editor.is_editable() || editor.typing.is_some() || editor.is_dragging() {
        return None;
    }
    let commands = [
        (Command::ToggleAccepting, "Accepting"),
        (Command::ToggleInitial, "Initial"),
        (Command::EditText, if editor.selection.only_state().is_some() { "Rename" } else { "Edit" }),
        (Command::Straighten, "Reset the curve"),
        (Command::Delete, "Delete"),
    ];
    let buttons = commands.into_iter().map(|(command, label)| CommandButtonProps::new(editor, command, label));
    let buttons: Vec<_> = buttons.filter(|button| button.is_enabled).collect();
    let width = buttons.iter().map(|button| button.label.len() as f64 * 7.0 + 20.0).sum::<f64>() + 44.0;
    let bounds = editor.selection.things().map(|thing| thing.bounds(editor.scene())).reduce(Rect::joined)?;
    let area = editor.camera.area_on_screen(bounds);
    Some((buttons, at(beside(editor, area.grown(12.0), Point::new(width, 40.0)).center())))
}
