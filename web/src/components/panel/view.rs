use automata_app::parts::ReportState;
use automata_app::protocol::{Lane, Markup};
use automata_app::{Action, App, ExportAction, ExportChoice, Exported, Product, ResultAction, StageAction, menus};
use automata_document::{Operation, Panel};
use automata_report::Slot;
use yew::prelude::*;

use super::against::CompareField;
use super::test_words::TestWords;
use crate::components::report::{Controls, LiveReport, Stepper, Stretch};
use crate::components::stage::Road;
use crate::components::teaching::TeachPanel;
use crate::platform::dom;
use crate::store::{use_selector, use_store};
use crate::ui::{Button, prose, say};

#[component]
pub(crate) fn ResultPanel() -> Html {
    let is_embedded = use_selector(App::is_embedded);
    let panel = use_selector(App::panel);
    let has_tab = use_selector(|app| menus::tabs(app.document()).contains(&app.panel()));
    let state = use_selector(|app| app.results().report_state());
    let is_slow = use_selector(|app| app.is_slow(Lane::Report));
    let is_sheet_open = use_selector(|app| app.stage().is_sheet_open());
    let has_road = use_selector(|app| app.stage().window().is_narrow() && !app.screen().is_fresh());
    use_effect_with(panel, |_| dom::scroll_to_top(".panel > .body, .panel :is(.head, .tail)"));
    let content = match panel {
        Panel::Teach => html! { <TeachPanel /> },
        // The key keeps one panel's fields from being taken over by the next.
        _ => html! { <LiveReport key={panel.name()} stretch={Stretch::BeforeStepper} /> },
    };
    let has_steps = panel.is_worked();
    html! {
        <section class={classes!("panel", is_sheet_open.then_some("open"))} aria-label={say!("page-panel-results")}>
            if !is_embedded { <SheetHandle /> }
            <div class={classes!("body", is_slow.then_some("stale"))} tabindex="0"
                aria-label={say!("page-panel-result")}
                role={if is_embedded { "group" } else { "tabpanel" }}
                aria-busy={(state == ReportState::Pending).to_string()}>
                <div class="head">
                    if !has_tab && panel.is_worked() {
                        <p class="eyebrow">{ menus::title(panel).plain() }</p>
                    }
                    if panel == Operation::Compare.into() && !is_embedded { <CompareField /> }
                    <div>{ content }</div>
                </div>
                if has_steps { <Stepper /> }
                <div class="tail">
                    if has_steps { <LiveReport key={panel.name()} stretch={Stretch::AfterStepper} /> }
                    if state == ReportState::Interrupted {
                        <Button action={Action::from(ResultAction::Retry)}>{ say!("page-shared-try-again") }</Button>
                    } else if panel == Panel::RUN && !is_embedded {
                        <TestWords />
                    }
                    if has_road && panel.is_worked() && !is_embedded { <Road /> }
                </div>
                if panel.is_worked() && !is_embedded { <Actions /> }
            </div>
        </section>
    }
}

/// On a narrow screen, the edge of the panel that stays in view, with the answer on it.
#[component]
fn SheetHandle() -> Html {
    let store = use_store();
    let is_open = use_selector(|app| app.stage().is_sheet_open());
    let headline = use_selector(|app| app.results().report().headline.clone());
    html! {
        <button type="button" class="sheet-handle" aria-expanded={is_open.to_string()}
            onclick={store.sending(StageAction::OpenSheet(!is_open))}>
            <span class="peek">if !is_open { { prose(&headline) } }</span>
            <span class="muted">{ if is_open { say!("page-panel-hide") } else { say!("page-panel-details") } }</span>
        </button>
    }
}

/// What can be done with the report as a whole.
#[component]
fn Actions() -> Html {
    let controls = use_selector(|app| app.results().report().actions.clone());
    let has_solution = use_selector(|app| {
        let report = app.results().report();
        let has_answer = report.verdict.is_some() || report.formula.is_some() || report.has_proof();
        !report.failed && (has_answer || !report.steps.is_empty())
    });
    let has_proof = use_selector(|app| app.results().report().has_proof());
    let copy =
        ExportAction::Copy(ExportChoice { exported: Exported::Solution, product: Product::Solution(Markup::Latex) });
    let has_large_result =
        use_selector(|app| app.results().report().formula.is_some() && app.showing(Slot::Result).is_none());
    html! {
        <div class="actions later">
            <Controls {controls} />
            if has_proof { <Button action={Action::from(copy)}>{ say!("page-panel-copy-latex") }</Button> }
            if has_solution {
                <Button action={Action::from(ExportAction::Print)}>{ say!("menu-worked-solution") }</Button>
            }
            if has_large_result {
                <Button action={Action::from(ExportAction::Offer(None))}>{ say!("page-panel-export-result") }</Button>
            }
        </div>
    }
}
