//! The buttons over the canvas.

use automata_app::{Action, App, Dialog};
use automata_diagram::{Point, Rect};
use automata_document::Content;
use automata_editor::{Command, Edit, Editor, Event};
use yew::prelude::*;

use super::floating::{at, beside};
use crate::store::use_selector;
use crate::ui::{Button, SignButton};

#[derive(Clone, PartialEq, Properties)]
struct CommandButtonProps {
    command: Command,
    label: &'static str,
    is_enabled: bool,
    is_on: Option<bool>,
}

impl CommandButtonProps {
    fn new(editor: &Editor, command: Command, label: &'static str) -> Self {
        Self { command, label, is_enabled: editor.can(command), is_on: editor.is_on(command) }
    }
}

#[component]
fn CommandButton(&CommandButtonProps { command, label, is_enabled, is_on }: &CommandButtonProps) -> Html {
    html! { <Button {is_on} action={is_enabled.then_some(Action::Canvas(command))}>{ label }</Button> }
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

/// What the canvas's pane has in its bar, besides the title and the zoom.
#[component]
pub(crate) fn CanvasTools() -> Html {
    let is_editable = use_selector(|app| app.editor().is_editable());
    let place_state = use_selector(|app| CommandButtonProps::new(app.editor(), Command::PlaceState, "+ State"));
    let tidy = use_selector(|app| CommandButtonProps::new(app.editor(), Command::Tidy, "Tidy"));
    let hint = use_selector(|app| app.editor().hint(app.screen().is_touch()));
    let edit_copy = use_selector(edit_copy);
    let rename_all = tidy.is_enabled.then(|| Action::from(Dialog::RenameAll));
    html! {
        <>
            <p class="hint">{ hint }</p>
            if is_editable {
                <CommandButton ..place_state />
                <CommandButton ..tidy />
                <Button class="optional" action={rename_all}>{ "Rename all" }</Button>
            }
            if let Some(action) = edit_copy { <Button class="optional" {action}>{ "Edit a copy" }</Button> }
        </>
    }
}

/// For the diagram of an item that is typed.
fn edit_copy(app: &App) -> Option<Action> {
    let drawing = app.editor().drawing();
    let is_derived = !app.editor().is_editable() && !app.is_embedded() && !drawing.states.is_empty();
    is_derived.then(|| Edit::AddItems(vec![Content::Automaton(drawing.clone())]).into())
}
