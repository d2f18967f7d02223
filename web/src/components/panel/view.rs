use automata_app::parts::ReportState;
use automata_app::protocol::{Lane, MOST_STATES};
use automata_app::{Action, App, ResultAction, menus};
use automata_document::Panel;
use automata_document::text::grouped;
use by_address::ByAddress;
use yew::prelude::*;

use super::tabs::Tabs;
use super::test_words::TestWords;
use crate::components::report::{Controls, ReportView};
use crate::components::teaching::{GradingPanel, HandInForm, TeachPanel};
use crate::store::use_selector;
use crate::ui::Button;

#[component]
pub(crate) fn ResultPanel() -> Html {
    let is_embedded = use_selector(App::is_embedded);
    let panel = use_selector(App::panel);
    let has_tab = use_selector(|app| menus::tabs(app.editor().item()).contains(&app.panel()));
    let state = use_selector(|app| app.results().report_state());
    let is_slow = use_selector(|app| app.is_slow(Lane::Report));
    let content = match panel {
        Panel::Teach => html! { <TeachPanel /> },
        Panel::Grade => html! { <GradingPanel /> },
        // The key keeps one panel's fields from being taken over by the next.
        _ => html! { <LiveReport key={panel.name()} /> },
    };
    html! {
        <section class="panel" aria-label="Results">
            if !is_embedded { <Tabs /> }
            <ProgressBar />
            <div class={classes!("body", is_slow.then_some("stale"))} tabindex="0" aria-label="Result"
                role={if is_embedded { "group" } else { "tabpanel" }}
                aria-busy={(state == ReportState::Pending).to_string()}>
                if !has_tab { <p class="eyebrow">{ menus::title(panel) }</p> }
                <div>{ content }</div>
                if state == ReportState::Cancelled {
                    <Button action={Action::from(ResultAction::Retry)}>{ "Try again" }</Button>
                } else if panel == Panel::RUN && !is_embedded {
                    <TestWords />
                } else if panel == Panel::Exercise {
                    <HandInForm />
                }
                if panel.has_report() && !is_embedded { <Actions /> }
            </div>
        </section>
    }
}

#[component]
fn LiveReport() -> Html {
    let report = use_selector(|app| ByAddress(app.results().report().clone()));
    let step = use_selector(|app| app.results().step());
    html! { <ReportView {report} {step} /> }
}

/// What can be done with the report as a whole.
#[component]
fn Actions() -> Html {
    let controls = use_selector(|app| app.results().report().actions.clone());
    html! { <div class="actions"><Controls {controls} /></div> }
}

#[component]
fn ProgressBar() -> Html {
    let Some(states) = use_selector(App::progress) else { return Html::default() };
    let words = match states {
        0 => "Working…".into(),
        _ => format!("{} states so far; it stops at {}", grouped(states), grouped(MOST_STATES)),
    };
    html! {
        <div class="working">
            <progress aria-label="States built" max={MOST_STATES.to_string()}
                value={(states > 0).then(|| states.to_string())} />
            <span>{ words }</span>
            <Button action={Action::CancelSlowJobs}>{ "Cancel" }</Button>
        </div>
    }
}
