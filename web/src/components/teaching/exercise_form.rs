use std::rc::Rc;

use automata_app::{Action, App};
use automata_document::{Answer, Exercise, label};
use automata_editor::Edit;
use automata_report::prose::bare;
use strum::VariantArray;
use yew::prelude::*;

use crate::store::{Store, use_selector, use_store};
use crate::ui::{Button, Field, Labelled, Select, SelectOption, Switch};

#[derive(PartialEq, Properties)]
pub(super) struct ExerciseProps {
    pub(super) exercise: Rc<Exercise>,
}

#[component]
pub(super) fn ExerciseForm(ExerciseProps { exercise }: &ExerciseProps) -> Html {
    let store = use_store();
    let alphabet = use_selector(|app| app.results().summary().map(|summary| bare(&summary.alphabet)));
    let set_title = setter(&store, exercise, |exercise, title| exercise.title = title);
    let set_statement = setter(&store, exercise, |exercise, statement| exercise.statement = statement);
    let set_symbols =
        setter(&store, exercise, |exercise, text: String| exercise.alphabet = label::parse_alphabet(&text));
    let set_answer = setter(&store, exercise, |exercise, index: String| {
        exercise.answer = index.parse().map_or(exercise.answer, |index: usize| Answer::VARIANTS[index]);
    });
    let answers = Answer::VARIANTS.iter().enumerate();
    let answers: Vec<_> = answers.map(|(index, answer)| SelectOption::new(index.to_string(), answer.noun())).collect();
    let answer = Answer::VARIANTS.iter().position(|&answer| answer == exercise.answer).unwrap_or(0);
    html! {
        <div class="form">
            <Field label="Title" value={exercise.title.clone()} on_change={set_title} />
            <Field label="Statement" rows=3 placeholder="Draw a DFA for the words that…"
                value={exercise.statement.clone()} on_change={set_statement} />
            <Field label="More symbols" placeholder={alphabet.map(|own| format!("besides {own}")).unwrap_or_default()}
                value={label::print_alphabet(exercise.alphabet.iter().map(String::as_str))} on_change={set_symbols} />
            <Labelled label="The answer is">
                <Select options={answers} value={answer.to_string()} on_change={set_answer} />
            </Labelled>
            if matches!(exercise.answer, Answer::Dfa | Answer::Nfa) { <Demands {exercise} /> }
            <div class="controls">
                <Button class="small" action={Action::from(Edit::Exercise(None))}>{ "No longer an exercise" }</Button>
            </div>
        </div>
    }
}

/// What can be asked of an automaton besides its language.
#[component]
fn Demands(ExerciseProps { exercise }: &ExerciseProps) -> Html {
    let store = use_store();
    let starts = use_selector(starting_drawings);
    let set_complete = setter(&store, exercise, |exercise, is_on| exercise.complete = is_on);
    let set_minimal = setter(&store, exercise, |exercise, is_on| exercise.minimal = is_on);
    let set_no_epsilon = setter(&store, exercise, |exercise, is_on| exercise.no_epsilon = is_on);
    let set_most = setter(&store, exercise, |exercise, text: String| exercise.max_states = text.trim().parse().ok());
    let set_start = setter(&store, exercise, |exercise, name: String| {
        exercise.start_from = (!name.is_empty()).then_some(name);
    });
    html! {
        <div class="form">
            <div class="controls">
                <span class="muted">{ "It must be" }</span>
                <Switch label="complete" is_on={exercise.complete} on_change={set_complete} />
                if exercise.answer == Answer::Dfa {
                    <Switch label="minimal" is_on={exercise.minimal} on_change={set_minimal} />
                } else {
                    <Switch label="without ε-moves" is_on={exercise.no_epsilon} on_change={set_no_epsilon} />
                }
            </div>
            <Field label="Most states" placeholder="no limit" reports_at_end=true
                value={exercise.max_states.map(|most| most.to_string()).unwrap_or_default()} on_change={set_most} />
            <Labelled label="Students start from">
                <Select options={starts} value={exercise.start_from.clone().unwrap_or_default()}
                    on_change={set_start} />
            </Labelled>
        </div>
    }
}

fn starting_drawings(app: &App) -> Vec<SelectOption> {
    let open = &app.editor().item().name;
    let drawings = app.document().items.iter().filter(|item| item.content.drawing().is_some() && item.name != *open);
    let mut options = vec![SelectOption::new("", "nothing")];
    options.extend(drawings.map(|item| SelectOption::new(&item.name, format!("a copy of {}", item.name))));
    options
}

/// A callback that changes one thing about the exercise.
fn setter<T: 'static>(store: &Store, exercise: &Rc<Exercise>, set: fn(&mut Exercise, T)) -> Callback<T> {
    let exercise = exercise.clone();
    store.callback(move |value| {
        let mut changed = Exercise::clone(&exercise);
        set(&mut changed, value);
        Edit::Exercise(Some(changed))
    })
}
