use std::rc::Rc;

use automata_app::{Action, App};
use automata_document::{Content, Exercise};
use automata_editor::Edit;
use automata_notation::Kind;
use automata_report::prose::name;
use yew::prelude::*;

use crate::store::use_selector;
use crate::ui::{Button, prose};

/// Where the teacher makes the open item an exercise.
#[component]
pub(crate) fn TeachPanel() -> Html {
    let name = use_selector(|app| name(&app.editor().item().name));
    let is_students = use_selector(|app| app.document().is_sheet());
    let fresh = use_selector(fresh_exercise);

    let about = format!(
        "Students get a link with your statement, and their answers are checked exactly against {name}. They may have \
         to build its language, carry out a method on it, give words, or choose an answer. Several exercises in one \
         document make one sheet."
    );
    html! {
        <div class="report">
            <h2 class="headline">{ "Make an exercise" }</h2>
            if is_students {
                <p>{ "This is a sheet as students get it. To set one of your own, start with New document." }</p>
            } else {
                <p>{ prose(&about) }</p>
                <div class="controls">
                    <Button class="primary" action={Action::from(Edit::Exercise(Some(fresh)))}>
                        { prose(&format!("Make {name} an exercise")) }
                    </Button>
                </div>
            }
        </div>
    }
}

/// A description is its own statement.
fn fresh_exercise(app: &App) -> Rc<Exercise> {
    let mut exercise = Exercise::default();
    if let Content::Written(written) = &app.editor().item().content
        && written.kind == Kind::Description
    {
        exercise.set_statement(written.text.clone());
    }
    Rc::new(exercise)
}
