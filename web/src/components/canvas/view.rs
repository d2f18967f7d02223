use automata_app::App;
use automata_document::Operation;
use automata_operations::Verdict;
use automata_operations::summary::Kind;
use yew::prelude::*;

use super::bars::SelectionBar;
use super::keys::Keys;
use super::menu::Menu;
use super::surface::Surface;
use super::typing_help::TypingHelp;
use crate::store::use_selector;

#[derive(PartialEq, Properties)]
pub(crate) struct CanvasProps {
    pub(crate) is_hidden: bool,
}

#[component]
pub(crate) fn Canvas(&CanvasProps { is_hidden }: &CanvasProps) -> Html {
    let emptiness = use_selector(emptiness);
    let is_narrow = use_selector(|app| app.stage().window().is_narrow());
    let is_presented = use_selector(|app| app.stage().is_presented());
    html! {
        <div class="canvas" hidden={is_hidden} role="application" aria-label="Diagram">
            <Surface />
            if let Some(words) = emptiness { <p class="emptiness">{ words }</p> }
            if !is_presented { <Keys /><Menu /> }
            if !is_narrow { <TypingHelp /><SelectionBar /> }
        </div>
    }
}

/// What an empty canvas says.
fn emptiness(app: &App) -> Option<String> {
    if app.editor().item().content.is_untyped() && app.editor().scene().states.is_empty() {
        return Some("Type above, and the diagram appears here.".into());
    }
    let summary = app.results().summary().filter(|_| app.editor().scene().states.is_empty())?;
    Some(if app.editor().is_editable() && app.screen().is_touch() {
        "Double-tap anywhere to add the first state".into()
    } else if app.editor().is_editable() {
        "Double-click anywhere to add the first state".into()
    } else if summary.verdict == Some(Verdict::NotRegular) && app.panel() == Operation::Nerode.into() {
        "This language is not regular, so it has no automaton.".into()
    } else if summary.verdict == Some(Verdict::NotRegular) {
        "This language is not regular, so it has no automaton. The Myhill–Nerode tab has the proof.".into()
    } else if summary.kind == Kind::Set {
        "No DFA was found, so there is no diagram. Try Run, Myhill–Nerode, or More ▸ Pumping.".into()
    } else {
        format!("With {}, the automaton is too large to draw. More ▸ Transition table lists it.", summary.size)
    })
}
