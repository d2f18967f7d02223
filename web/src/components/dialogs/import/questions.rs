//! What was assumed or left over, and the ways to say better.

use automata_app::{Action, Draft, ImportAction};
use automata_messages::{Text, msg};
use automata_vocabulary::reading::{Guidance, Notice, Reading, Role};
use yew::prelude::*;

use crate::store::{Shared, Store, use_store};
use crate::ui::{Button, Field, Labelled, Select, SelectOption, say};

/// More states are marked in the drawing, once it is open.
const MOST_STATES: usize = 40;
const MOST_SUGGESTED_LINES: usize = 2;
/// The buttons for [`Reading::ORDERS`].
const ORDERS: [Text; 3] =
    [msg!("page-import-from-symbol-to"), msg!("page-import-from-to-symbol"), msg!("page-import-symbol-from-to")];
/// The buttons for [`Reading::LABELS`].
const LABELS: [Text; 3] =
    [msg!("page-import-label-symbol"), msg!("page-import-label-word"), msg!("page-import-label-choice")];

#[derive(PartialEq, Properties)]
pub(super) struct QuestionsProps {
    pub(super) draft: Shared<Draft>,
}

fn guiding(guidance: Guidance) -> Action {
    ImportAction::Guide(guidance).into()
}

#[component]
pub(super) fn Questions(QuestionsProps { draft }: &QuestionsProps) -> Html {
    let store = use_store();
    let (guidance, review) = (draft.guidance(), draft.examined.review.as_ref());
    let questions = review.map(|review| review.questions.clone()).unwrap_or_default();
    let mut grouped = Vec::from_iter(questions.order.map(|_| Reading::ORDERS).into_iter().flatten());
    grouped.extend(questions.labels.iter().flat_map(|_| Reading::LABELS));
    let notice = |Notice { text, offers, is_doubt }: &Notice| {
        html! {
            <p class={classes!("doubt", if *is_doubt { "asked" } else { "muted" })}>
                <span>{ text.clone().into_sentence().plain() }</span>
                for offer in offers.iter().filter(|offer| !grouped.contains(offer)) {
                    <Button class="small" action={guiding(guidance.choosing(*offer))}>
                        { offer.names().1.plain() }
                    </Button>
                }
            </p>
        }
    };
    let has_own_marks = !guidance.start_mark.is_empty() || !guidance.accepting_mark.is_empty();
    let is_refused = draft.examined.opened.is_err() && review.is_some_and(|review| review.takes_roles);
    let may_need_marks = questions.lacks_start || questions.lacks_accepting || has_own_marks || is_refused;
    html! {
        <div class="questions">
            if let Some(order) = questions.order {
                { choice(&say!("page-import-order"), Reading::ORDERS.into_iter().zip(ORDERS), order, guidance) }
            }
            if let Some((label, reading)) = &questions.labels {
                { choice(&say!("page-import-label", label), Reading::LABELS.into_iter().zip(LABELS), *reading, guidance) }
            }
            { states(draft, &store) }
            <div role="status">
                for roles in questions.suggestions.chunk_by(|one, next| one.0 == next.0).take(MOST_SUGGESTED_LINES) {
                    { suggestion(roles) }
                }
                { match &draft.examined.opened {
                    Ok(opened) => html! { for one in &opened.notices { { notice(one) } } },
                    Err(failure) => html! { <p class="doubt warning">{ failure.message().into_sentence().plain() }</p> },
                } }
                for chosen in guidance.readings.iter().filter(|chosen| !grouped.contains(chosen)) {
                    <p class="doubt">
                        <span>{ say!("page-import-chosen", reading = chosen.names().1) }</span>
                        <Button class="small" action={guiding(guidance.without(*chosen))}>
                            { say!("page-import-take-back") }
                        </Button>
                    </p>
                }
            </div>
            if may_need_marks { { marks(guidance, &store) } }
        </div>
    }
}

/// The roles that one line may have, each with the line's number.
fn suggestion(roles: &[(usize, Role)]) -> Html {
    let question = say!("page-import-what-line-names", line = roles[0].0);
    html! {
        <p class="doubt asked" role="group" aria-label={question.clone()}>
            <span>{ question }</span>
            for &(line, role) in roles {
                <Button class="small" action={Action::from(ImportAction::SetRole(line, Some(role)))}>
                    { if role == Role::Start { say!("page-import-names-start") } else { say!("page-import-names-accepting") } }
                </Button>
            }
        </p>
    }
}

fn choice(question: &str, answers: impl Iterator<Item = (Reading, Text)>, taken: Reading, guidance: &Guidance) -> Html {
    html! {
        <div class="controls" role="group" aria-label={question.to_owned()}>
            <span>{ question }</span>
            for (reading, words) in answers {
                <Button is_on={reading == taken} action={guiding(guidance.choosing(reading))}>{ words.plain() }</Button>
            }
        </div>
    }
}

/// The signs that stand beside the names of initial and accepting states.
fn marks(guidance: &Guidance, store: &Store) -> Html {
    let (for_start, for_accepting) = (guidance.clone(), guidance.clone());
    html! {
        <div class="controls marks">
            <Field label={msg!("page-import-start-mark")} placeholder="→" value={guidance.start_mark.clone()}
                on_change={store.callback(move |start_mark| guiding(Guidance { start_mark, ..for_start.clone() }))} />
            <Field label={msg!("page-import-accepting-mark")} placeholder="*" value={guidance.accepting_mark.clone()}
                on_change={store.callback(move |accepting_mark| guiding(Guidance { accepting_mark, ..for_accepting.clone() }))} />
        </div>
    }
}

/// The states to choose from, where the text does not say which start and accept.
fn states(draft: &Draft, store: &Store) -> Html {
    let drawing = draft.examined.opened.as_ref().ok().and_then(|opened| opened.document.open_item().content.drawing());
    let (Some(drawing), Some(review)) =
        (drawing.filter(|drawing| drawing.states.len() <= MOST_STATES), &draft.examined.review)
    else {
        return Html::default();
    };
    let guidance = draft.guidance();
    let start = drawing.states.iter().find(|state| state.initial).map(|state| state.name.clone()).unwrap_or_default();
    let options: Vec<SelectOption> =
        drawing.states.iter().map(|state| SelectOption::new(&state.name, &state.name)).collect();
    let for_start = guidance.clone();
    let on_change = store.callback(move |name| guiding(Guidance { start: Some(name), ..for_start.clone() }));
    html! {
        <>
            if review.questions.lacks_start && guidance.start_mark.is_empty() {
                <div class="controls">
                    <Labelled label={msg!("page-import-start")}>
                        <Select {options} value={start} {on_change} />
                    </Labelled>
                </div>
            }
            if review.questions.lacks_accepting && guidance.accepting_mark.is_empty() {
                <div class="controls" role="group" aria-label={say!("page-import-accepting")}>
                    <span>{ say!("page-import-these-accept") }</span>
                    for state in &drawing.states {
                        <Button is_on={state.accepting} action={guiding(guidance.toggling(&state.name))}>{ &state.name }</Button>
                    }
                </div>
            }
        </>
    }
}
