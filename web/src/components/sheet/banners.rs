//! What a student must know before going on with an answer.

use automata_app::{Action, App, SheetAction, WorkAction};
use automata_document::{Exercise, Work};
use automata_notation::text::{excerpt, shortened};
use yew::prelude::*;

use crate::store::use_selector;
use crate::ui::Button;

const LONGEST_QUOTE: usize = 300;

#[component]
pub(super) fn GuestBanner() -> Html {
    let work = use_selector(|app| app.library().is_guest().then(|| app.document().view.work.clone()));
    let Some(Work { name, student_id, .. }) = work else { return Html::default() };
    let about = match [name.trim(), student_id.trim()] {
        ["", ""] => "You are looking at an unsigned hand-in.".into(),
        ["", signature] | [signature, _] => format!("You are looking at a hand-in signed {}.", excerpt(signature)),
    };
    html! {
        <div class="banner" role="note">
            <p>{ about }{ " It cannot be changed, and is not saved here." }</p>
            <Button class="small" action={Action::from(WorkAction::Claim)}>{ "It is my own: go on with it" }</Button>
        </div>
    }
}

/// All that it asked, on one line.
pub(crate) fn quoted(question: &Exercise) -> String {
    let options: Vec<&str> = question.options.iter().map(|option| &*option.text).collect();
    let texts = [&*question.lead_in, &question.title, &question.statement, &options.join(" / ")];
    let texts: Vec<&str> = texts.into_iter().filter(|text| !text.trim().is_empty()).collect();
    format!("“{}”", shortened(&texts.join(" · "), LONGEST_QUOTE))
}

/// How the open exercise has changed since it was answered.
fn change(app: &App) -> Option<String> {
    let item = app.editor().item();
    let (task, former) = (item.task()?, app.document().view.progress.former(&item.name)?);
    Some(if quoted(task) != quoted(former) {
        format!("This question has changed since you answered. It read {}.", quoted(former))
    } else if task.version() == former.version() {
        "Your teacher has corrected this exercise’s solution, or what it starts from, since you answered.".into()
    } else {
        "What this exercise gives or demands has changed since you answered.".into()
    })
}

#[component]
pub(super) fn AnswerBanner() -> Html {
    let change = use_selector(change);
    let is_guest = use_selector(|app| app.library().is_guest());
    let item = use_selector(|app| app.document().view.item);
    let aside = use_selector(|app| {
        let document = app.document();
        let task = app.editor().item().task().filter(|task| task.aside)?;
        let place = document.parts().into_iter().find(|part| part.exercise.id == task.id).map(|part| part.label());
        Some((place, document.can_restore(document.view.item)))
    });
    let about_aside = |place: &Option<String>, fits: bool| match place {
        None => "This exercise is no longer on the sheet, so this answer is not graded.".into(),
        Some(label) if fits => {
            format!("This is another answer to {label}, from a file, a backup or another tab. It is not graded.")
        }
        Some(label) => format!("This answer does not fit {label} as that now stands, so it is not graded."),
    };
    html! {
        if let Some((place, fits)) = aside {
            <div class="banner" role="note">
                <p>{ about_aside(&place, fits) }</p>
                if !is_guest {
                    if fits { <Button class="small" action={Action::from(WorkAction::Restore)}>{ "Make it my answer" }</Button> }
                    <Button class="small" action={Action::from(SheetAction::Delete(item))}>{ "Delete it" }</Button>
                }
            </div>
        } else if let Some(change) = change {
            <div class="banner asks" role="note">
                <p>{ change }</p>
                if !is_guest { <Button class="small" action={Action::from(WorkAction::Confirm)}>{ "My answer stands" }</Button> }
            </div>
        }
    }
}
