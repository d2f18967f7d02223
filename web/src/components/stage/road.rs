//! The road from a regex to its minimal DFA and back.

use automata_app::{Action, ResultAction, Stop, Waypoint, road};
use automata_document::Operation;
use automata_messages::{msg, row};
use automata_vocabulary::catalogue::{CONSTRUCTIONS, about};
use yew::prelude::*;

use crate::store::{use_selector, use_store};
use crate::ui::{Button, Select, SelectOption, say};

#[component]
pub(crate) fn Road() -> Html {
    let waypoints = use_selector(road);
    html! {
        if !waypoints.is_empty() {
            <nav class="road" aria-label={say!("page-road-conversions")}>
                for (index, waypoint) in waypoints.into_iter().enumerate() {
                    <key={format!("{:?}", std::mem::discriminant(&waypoint.stop))}>
                        if index > 0 { <span class="arrow" aria-hidden="true">{ "→" }</span> }
                        <StopButton waypoint={waypoint.clone()} />
                    </>
                }
            </nav>
        }
    }
}

#[derive(PartialEq, Properties)]
struct StopButtonProps {
    waypoint: Waypoint,
}

#[component]
fn StopButton(StopButtonProps { waypoint: Waypoint { stop, title, states, is_shown } }: &StopButtonProps) -> Html {
    let store = use_store();
    let help = match stop {
        Stop::Item => say!("page-road-item"),
        Stop::Nfa(_) => say!("page-road-nfa"),
        Stop::Dfa => say!("page-road-dfa"),
        Stop::MinimalDfa => say!("page-road-minimal-dfa"),
        Stop::Regex => say!("page-road-regex"),
    };
    let text = states.map_or(title.into(), |states| row![title, " · ", states]);
    let button = html! {
        <Button is_on={*is_shown} title={help} action={Action::from(ResultAction::Travel(*stop))}>
            { text.plain() }
        </Button>
    };
    let Stop::Nfa(construction) = stop else { return button };
    let option = |construction: Operation| {
        let title = if construction == Operation::Derivatives {
            msg!("page-road-derivatives")
        } else {
            about(construction).title
        };
        SelectOption::new(construction.name(), title)
    };
    let on_change = store.callback(|name: String| ResultAction::Construct(name.parse().unwrap_or(Operation::Thompson)));
    html! {
        <div class="joined">
            { button }
            <Select label={say!("page-road-construction")} options={CONSTRUCTIONS.map(option).to_vec()}
                value={construction.name()} {on_change} />
        </div>
    }
}
