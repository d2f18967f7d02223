//! The teacher's list of the problems, and what the students' link holds.

use automata_app::parts::ReportState;
use automata_app::{Action, Dialog, SheetAction};
use automata_document::{Document, Listed, Points, Sheet};
use automata_editor::Edit;
use automata_notation::text::{counted, shortened};
use by_address::ByAddress;
use yew::prelude::*;

use crate::components::report::LiveReport;
use crate::components::window_size::use_working_area;
use crate::store::{use_selector, use_store};
use crate::ui::{Button, Field, RemoveButton, SignButton};

#[component]
pub(super) fn Overview() -> Html {
    let node = use_working_area();
    let is_students = use_selector(|app| app.document().is_sheet());
    let is_busy = use_selector(|app| app.results().report_state() == ReportState::Pending);
    html! {
        <section ref={node} class="overview" aria-label="Problem sheet" aria-busy={is_busy.to_string()}>
            <div class="form">
                <h2 class="headline">{ "Problem sheet" }</h2>
                if is_students {
                    <p>{ "This is a sheet as students get it. To set one of your own, start with New document." }</p>
                } else {
                    <Problems />
                    <HandingOut />
                }
            </div>
        </section>
    }
}

#[component]
fn Problems() -> Html {
    let store = use_store();
    let document = use_selector(|app| ByAddress(app.document().clone()));
    let statement = use_state_eq(String::new);
    let parts = document.parts();
    html! {
        <div class="form">
            <Field label="The sheet's title" placeholder="Such as: Sheet 3, finite automata" value={document.title.clone()}
                on_change={store.callback(Edit::Title)} />
            <ol class="exercises">
                for (index, parts) in parts.chunk_by(|a, b| a.problem.id == b.problem.id).enumerate() {
                    <key={index}>{ problem(&document, index, parts) }</>
                }
            </ol>
            <div class="findings"><LiveReport /></div>
            <Field label="A new exercise" rows=2 value={statement.to_string()} on_change={Callback::from(statement.setter())}
                placeholder="Paste its statement, such as: Draw a DFA for the words over {a, b} that end in ab." />
            <div class="controls">
                <Button action={Action::from(SheetAction::Add(statement.to_string()))}>{ "Add the exercise" }</Button>
                <Button action={Action::from(Dialog::Practice)}>{ "Copy one from Practice" }</Button>
            </div>
        </div>
    }
}

/// The arrows that swap something with its neighbours, among so many.
fn arrows(document: &Document, title: &str, index: usize, count: usize, swap: impl Fn(&mut Sheet, usize)) -> Html {
    let swapping = |other: Option<usize>| {
        let mut sheet = document.sheet.clone()?;
        swap(&mut sheet, other.filter(|&other| other < count)?);
        Some(Action::from(Edit::Sheet(sheet)))
    };
    html! {
        <div class="joined">
            <SignButton sign="↑" label={format!("Move {title} up")} action={swapping(index.checked_sub(1))} />
            <SignButton sign="↓" label={format!("Move {title} down")} action={swapping(Some(index + 1))} />
        </div>
    }
}

fn problem(document: &Document, index: usize, parts: &[Listed]) -> Html {
    let count = document.sheet.as_ref().map_or(0, |sheet| sheet.problems.len());
    let moving = |title: &str| arrows(document, title, index, count, |sheet, other| sheet.problems.swap(index, other));
    if let [whole] = parts {
        return exercise(whole, moving);
    }
    let Listed { number, problem, .. } = &parts[0];
    let called = shortened(if problem.title.is_empty() { &problem.statement } else { &problem.title }, 120);
    let part = |(at, part): (usize, &Listed)| {
        exercise(part, |title| {
            arrows(document, title, at, parts.len(), |sheet, other| sheet.problems[index].parts.swap(at, other))
        })
    };
    html! {
        <>
            <li class="whole"><strong>{ format!("{number}. {called}") }</strong>{ moving(&format!("problem {number}")) }</li>
            { for parts.iter().enumerate().map(part) }
        </>
    }
}

fn exercise(part: &Listed, arrows: impl Fn(&str) -> Html) -> Html {
    let &Listed { index, exercise, .. } = part;
    let caption = exercise.caption();
    let title = &if caption.is_empty() { "Untitled".into() } else { shortened(&caption, 120) };
    let button = |verb: &str, action: SheetAction| {
        html! { <Button class="small" label={format!("{verb} {title}")} action={Action::from(action)}>{ verb }</Button> }
    };
    let sealed = if exercise.hides_check { " · sealed" } else { "" };
    html! {
        <li class={classes!(part.letter.is_some().then_some("part"))}>
            <div class="about">
                <strong>{ format!("{}. {title}", part.label()) }</strong>
                <span class="muted">{ format!("{} · {}{sealed}", exercise.worth().counted(), exercise.answer.noun()) }</span>
            </div>
            { button("Edit", SheetAction::Open(index)) }
            { button("Preview", SheetAction::Preview(index)) }
            { button("Copy", SheetAction::Copy(index)) }
            <RemoveButton label={format!("Delete {title}")} action={Action::from(SheetAction::Delete(index))} />
            { arrows(title) }
        </li>
    }
}

#[component]
fn HandingOut() -> Html {
    let (count, sealed, worth) = use_selector(|app| {
        let parts = app.document().parts();
        let sealed = parts.iter().filter(|part| part.exercise.hides_check).count();
        (parts.len(), sealed, parts.iter().map(|part| part.exercise.worth()).sum::<Points>())
    });
    html! {
        if count > 0 {
            <div class="form handing-out">
                <h3>{ format!("The sheet: {}, {}", counted(count, "exercise"), worth.counted()) }</h3>
                <p class="muted">
                    if sealed == count {
                        { "Every exercise is sealed, so the students’ link holds no solution." }
                    } else {
                        { "For Check to work, the students’ link holds what checking takes. The page never shows that, but a \
                           determined student can decode it. For graded homework, seal the exercise." }
                    }
                    { " Keep this document: it is what you edit and grade with." }
                </p>
                <div class="controls">
                    <Button title="For another week or another course" action={Action::from(SheetAction::CopySheet)}>
                        { "Copy as a new sheet" }
                    </Button>
                </div>
            </div>
        }
    }
}
