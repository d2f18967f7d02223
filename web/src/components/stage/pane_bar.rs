//! The line above a picture: its title and its buttons.

use automata_app::stage::{Exhibit, Showing};
use automata_app::{Action, App, StageAction};
use automata_editor::{Camera, Command};
use automata_operations::summary::Kind;
use automata_report::prose::{bare, name};
use automata_report::{Report, Slot};
use by_address::ByAddress;
use yew::prelude::*;

use crate::store::{use_selector, use_store};
use crate::ui::{Select, SelectOption, SignButton, prose};

#[derive(PartialEq, Properties)]
pub(super) struct PaneBarProps {
    pub(super) slot: Slot,
    pub(super) showing: Showing,
    #[prop_or_default]
    pub(super) children: Html,
}

#[component]
pub(super) fn PaneBar(&PaneBarProps { slot, ref showing, ref children }: &PaneBarProps) -> Html {
    let store = use_store();
    let report = use_selector(|app| ByAddress(app.stage().report().clone()));
    let canvas_title = use_selector(canvas_title);
    let is_maximized = use_selector(|app| app.stage().maximized()) == Some(slot);
    let is_embedded = use_selector(App::is_embedded);
    let title = |exhibit| title(&report, exhibit).unwrap_or_else(|| canvas_title.clone());
    let options: Vec<_> = (showing.choices.iter().enumerate())
        .map(|(number, &exhibit)| SelectOption::new(number.to_string(), bare(&title(exhibit))))
        .collect();
    let chosen = showing.choices.iter().position(|&exhibit| exhibit == showing.now).unwrap_or(0);
    let choices = showing.choices.clone();
    let on_change = store.callback(move |number: String| StageAction::Pick(slot, choices[number.parse().unwrap_or(0)]));
    let (sign, label) = if is_maximized { ("⤡", "Restore the other panes") } else { ("⤢", "Maximize") };
    html! {
        <div class="pane-bar">
            if options.len() > 1 {
                <Select label="What this pane shows" {options} value={chosen.to_string()} {on_change} />
            } else {
                <h2>{ prose(&title(showing.now)) }</h2>
            }
            <div class="tools">
                { children.clone() }
                if !is_embedded {
                    <SignButton {sign} {label} action={Action::from(StageAction::Maximize((!is_maximized).then_some(slot)))} />
                }
            </div>
        </div>
    }
}

/// As prose. None for the canvas.
fn title(report: &Report, exhibit: Exhibit) -> Option<String> {
    // The selections of a slot and of its bar may be one report apart for a moment.
    Some(match exhibit {
        Exhibit::Canvas => return None,
        Exhibit::Figure(index) => report.figures.get(index)?.title.clone(),
        Exhibit::Text => "The regex".into(),
        Exhibit::Block(_) => report.main_block.clone()?.1,
    })
}

fn canvas_title(app: &App) -> String {
    let item = name(&app.editor().item().name);
    let kind =
        app.results().summary().map(|summary| summary.kind).filter(|_| !app.editor().drawing().states.is_empty());
    match kind.filter(|&kind| kind != Kind::Set && app.editor().item().content.drawing().is_none()) {
        Some(kind) => format!("{automaton} of {item}", automaton = kind.title(app.notation())),
        None => item,
    }
}

#[derive(PartialEq, Properties)]
pub(super) struct ZoomButtonsProps {
    pub(super) camera: Camera,
    pub(super) on_command: Callback<Command>,
}

#[component]
pub(super) fn ZoomButtons(ZoomButtonsProps { camera, on_command }: &ZoomButtonsProps) -> Html {
    let button = |command: Command, class: &'static str, text: String| {
        let label = (command != Command::ActualSize).then_some(command.label());
        html! {
            <button type="button" {class} title={command.label()} aria-label={label} disabled={!camera.can(command)}
                onclick={on_command.reform(move |_| command)}>
                { text }
            </button>
        }
    };
    html! {
        <>
            { button(Command::Fit, "", "Fit".into()) }
            <div class="joined zoom">
                { button(Command::ZoomOut, "sign", "−".into()) }
                { button(Command::ActualSize, "percent", format!("{:.0}%", camera.zoom * 100.0)) }
                { button(Command::ZoomIn, "sign", "+".into()) }
            </div>
        </>
    }
}
