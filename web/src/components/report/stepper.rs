use automata_app::{Action, ResultAction};
use automata_report::Report;
use automata_report::prose::plain;
use gloo::timers::callback::Timeout;
use yew::prelude::*;

use crate::platform::dom;
use crate::store::{Shared, use_selector, use_store};
use crate::ui::{Button, SignButton, Slider, prose};

#[derive(PartialEq, Properties)]
pub(super) struct StepperProps {
    pub(super) report: Shared<Report>,
    pub(super) step: usize,
}

/// The step's sentence, under the buttons that go to another.
#[component]
pub(super) fn Stepper(&StepperProps { ref report, step }: &StepperProps) -> Html {
    let store = use_store();
    let is_playing = use_selector(|app| app.results().is_playing());
    use_effect_with(step, |_| dom::rescue_focus(".stepper input"));
    use_following((step + 1 < report.steps.len()).then_some(step));
    let Some(current) = report.steps.get(step) else { return Html::default() };
    let last = report.steps.len() - 1;
    let (play_label, play) = if is_playing { ("Pause", ResultAction::Pause) } else { ("Play", ResultAction::Play) };
    let go_to = |step| Action::from(ResultAction::GoToStep(step));
    let button = |sign: &'static str, label: &'static str, to: usize| {
        html! { <SignButton {sign} {label} action={(to != step).then(|| go_to(to))} /> }
    };
    html! {
        <div class="stepper">
            if last > 0 {
                <div class="controls">
                    <Button class="play" action={Action::from(play)}>{ play_label }</Button>
                    { button("«", "First step", 0) }
                    { button("‹", "Previous step", step.saturating_sub(1)) }
                    { button("›", "Next step", last.min(step + 1)) }
                    { button("»", "Last step", last) }
                    <Slider label="Step" value={step} min=0 max={last} value_text={current.label.clone()}
                        on_change={store.callback(go_to)} />
                    <span class="muted place">{ plain(&current.label) }</span>
                </div>
            }
            <p aria-live="polite">{ prose(&current.text) }</p>
        </div>
    }
}

/// Keeps the part of the panel that a step speaks of in view, and goes back to the answer at the end, which is none.
#[hook]
fn use_following(step: Option<usize>) {
    let was_stepping = use_mut_ref(|| false);
    use_effect_with(step, move |step| {
        let was_stepping = was_stepping.replace(step.is_some());
        // The tables are drawn after this component, so it waits for them.
        let targets: &[&str] = match step {
            Some(_) => &[".panel table .current", ".panel .report > .scrolling"],
            None if was_stepping => &[".panel .headline"],
            None => &[],
        };
        let timer = Timeout::new(0, move || _ = targets.iter().any(|target| dom::reveal_last(target)));
        move || drop(timer)
    });
}
