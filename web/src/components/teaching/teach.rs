use automata_app::{Action, App, LinkPurpose, Product};
use automata_document::text::counted;
use automata_document::{Exercise, Panel};
use automata_editor::Edit;
use automata_report::prose::name;
use yew::prelude::*;

use super::exercise_form::ExerciseForm;
use crate::store::use_selector;
use crate::ui::{Button, prose};

/// Where the teacher makes the open item an exercise, and gets the sheet's link.
#[component]
pub(crate) fn TeachPanel() -> Html {
    let name = use_selector(|app| name(&app.editor().item().name));
    let exercise = use_selector(|app| app.editor().item().exercise.clone());
    let count = use_selector(exercise_count);
    let is_sheet = use_selector(|app| app.document().is_sheet());
    let document_title = use_selector(|app| app.document().title.clone());

    let body = match exercise {
        Some(exercise) if exercise.reference.is_some() => html! {
            <p>
                { "This item is an exercise as students get it. To change it, open the document that it was created in." }
            </p>
        },
        Some(exercise) => html! { <ExerciseForm {exercise} /> },
        None => {
            let title = if count == 0 { document_title } else { format!("Exercise {}", count + 1) };
            let make = Action::from(Edit::Exercise(Some(Exercise { title, ..Exercise::default() })));
            let about = format!(
                "Students get a link with your statement, and their answers are checked exactly against the language \
                 of {name}. Several exercises in one document make one sheet."
            );
            html! {
                <div>
                    <p>{ prose(&about) }</p>
                    <Button class="primary" action={make}>{ prose(&format!("Make {name} an exercise")) }</Button>
                </div>
            }
        }
    };
    html! {
        <div class="report">
            <h2 class="headline">{ prose(&format!("An exercise from {name}")) }</h2>
            { body }
            if count > 0 && !is_sheet { <Sheet {count} /> }
        </div>
    }
}

fn exercise_count(app: &App) -> usize {
    app.document().items.iter().filter(|item| item.exercise.is_some()).count()
}

#[derive(PartialEq, Properties)]
struct SheetProps {
    count: usize,
}

#[component]
fn Sheet(&SheetProps { count }: &SheetProps) -> Html {
    html! {
        <div>
            <h3>{ format!("The sheet: {}", counted(count, "exercise")) }</h3>
            <div class="controls">
                <Button class="primary" action={Action::copy(Product::Link(LinkPurpose::Sheet))}>
                    { "Get the link for students" }
                </Button>
                <Button action={Action::open_panel(Panel::Grade)}>{ "Grade a class" }</Button>
            </div>
            <div class="callout">
                <p>
                    { "The link holds your solution only as a minimal DFA, which the page never shows. A determined \
                       student can still decode it, so it suits practice and homework, not exams." }
                </p>
            </div>
            <p class="muted">
                { "For another exercise, add an item with + New and come back to this panel. Keep this document: it is \
                   what you edit and grade with." }
            </p>
        </div>
    }
}
