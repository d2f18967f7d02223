use automata_app::parts::{Saving, Tally};
use automata_app::{Action, App, ClassAction, ClassView, Dialog, GradingAction};
use automata_notation::text::counted;
use automata_report::prose::capitalized;
use by_address::ByAddress;
use yew::prelude::*;

use super::answers::Answers;
use super::intake::{Intake, Options, Reference};
use super::review::Review;
use super::students::Students;
use crate::components::panel::ProgressBar;
use crate::components::window_size::use_working_area;
use crate::store::{use_selector, use_store};
use crate::ui::{Button, Fold, PopupButton, PopupItem};

const VIEWS: [(ClassView, &str); 3] =
    [(ClassView::Students, "Students"), (ClassView::Review, "Answer by answer"), (ClassView::Answers, "All answers")];

#[component]
pub(crate) fn ClassRoom() -> Html {
    let node = use_working_area();
    let is_empty = use_selector(|app| app.class().is_empty());
    let is_arriving = use_selector(|app| app.class().is_arriving());
    let is_busy = use_selector(|app| app.grading().is_running() || app.class().is_saving()) || is_arriving;
    let view = use_selector(|app| app.grading().view());
    html! {
        <section ref={node} class={classes!("class-room", is_empty.then_some("empty"))} aria-label="Class" aria-busy={is_busy.to_string()}>
            <div class="class-head">
                if is_empty {
                    <h2 class="headline">{ "Grade a class" }</h2>
                    <p>
                        { "Add the .zip of all submissions as Canvas, Moodle or Blackboard gives it, or students’ files and \
                           links. You can also drop them anywhere on this page. They stay on this computer." }
                    </p>
                    <Intake />
                    <Reference />
                    <Options />
                    if is_arriving { <p class="muted" role="status">{ "Reading…" }</p> }
                } else {
                    <Toolbar />
                    <Status />
                    if view != ClassView::Review {
                        <Reference />
                        <Fold title="Add submissions"><div class="form"><Intake /><Options /></div></Fold>
                    }
                }
                <Troubles />
            </div>
            if !is_empty {
                { match view {
                    ClassView::Students => html! { <Students /> },
                    ClassView::Review => html! { <Review /> },
                    ClassView::Answers => html! { <Answers /> },
                } }
            }
            <ProgressBar />
        </section>
    }
}

#[component]
fn Toolbar() -> Html {
    let store = use_store();
    let view = use_selector(|app| app.grading().view());
    let results = use_selector(|app| ByAddress(app.grading().results().clone()));
    let doubts = results.open_questions();
    let items = vec![
        PopupItem::new("Fill in your gradebook…", Action::from(Dialog::Gradebook(None)), &store),
        PopupItem::new("Download totals", Action::from(GradingAction::DownloadTotals), &store),
        PopupItem::new("Download all answers", Action::from(GradingAction::Download), &store),
        PopupItem::new("Download feedback for each student", Action::from(GradingAction::DownloadFeedback), &store),
    ];
    html! {
        <div class="controls">
            <h2 class="headline">{ counted(results.students.len(), "student") }</h2>
            <div class="joined views">
                for (own, label) in VIEWS {
                    <Button is_on={own == view} action={Action::from(GradingAction::Show(own))}>{ label }</Button>
                }
            </div>
            if doubts > 0 {
                <Button class="doubts-left" title="Go to the next one (N)" action={Action::from(GradingAction::NextDoubt)}>
                    { format!("⚠ {} to look at", counted(doubts, "answer")) }
                </Button>
            }
            <span class="spacer" />
            if view != ClassView::Review { <Button class="plain" action={Action::from(ClassAction::Clear)}>{ "Delete the class…" }</Button> }
            <PopupButton id="hand-back" class="primary drops" {items}>{ "Hand back" }</PopupButton>
        </div>
    }
}

/// None if it is not kept.
fn keeping(app: &App) -> Option<&'static str> {
    match app.class() {
        class if class.is_refused() || class.is_blocked() || app.library().saving() != Saving::Saved => None,
        class if class.is_saving() => Some("Saving…"),
        _ => Some("The class is kept in this browser, with this document."),
    }
}

#[component]
fn Status() -> Html {
    let results = use_selector(|app| ByAddress(app.grading().results().clone()));
    let count = use_selector(|app| app.class().len());
    let (keeping, is_paused) = use_selector(|app| (keeping(app), app.grading().is_paused()));
    let store = use_store();
    let Tally { graded, correct, wrong, unreadable } = *use_memo(results, |_| store.read(|app| app.grading().tally()));
    let submissions = counted(count, "submission");
    html! {
        <div class="controls muted">
            if graded < count { <progress aria-label="Submissions graded" max={count.to_string()} value={graded.to_string()} /> }
            <span class="tally" role="status">
                { format!("{graded} of {submissions} read. Answers: {correct} correct, {wrong} wrong, {unreadable} not graded. ") }
                { keeping }
            </span>
            if is_paused { <Button class="small" action={Action::from(GradingAction::Continue)}>{ "Go on grading" }</Button> }
            if keeping.is_none() {
                <span class="warning" role="alert">{ "This class is not saved, and would not survive a reload." }</span>
                <Button class="small" action={Action::from(ClassAction::SaveAgain)}>{ "Try to save it" }</Button>
            }
        </div>
    }
}

#[component]
fn Troubles() -> Html {
    let failure = use_selector(|app| app.grading().failure().cloned());
    let (is_damaged, is_blocked) = use_selector(|app| (app.class().is_damaged(), app.class().is_blocked()));
    html! {
        <>
            if let Some(failure) = failure {
                <p class="warning" role="alert">{ format!("Nothing can be graded against this document. {}.", capitalized(&failure.to_string())) }</p>
            }
            if is_blocked {
                <p class="warning" role="alert">{ "This browser’s database is blocked, so a class can be neither kept nor read here." }</p>
            }
            if is_damaged {
                <div class="controls">
                    <p class="warning" role="alert">
                        { "Part of the saved class is damaged, or from a newer release. If you have a backup, open that." }
                    </p>
                    <Button class="small" action={Action::from(ClassAction::DiscardUnreadable)}>{ "Discard the unreadable part" }</Button>
                </div>
            }
        </>
    }
}
