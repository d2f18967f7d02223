//! What leaves a class: its tables, each student's feedback, and the teacher's own gradebook with the totals in it.

use std::rc::Rc;

use automata_classroom::class::{self, Results};
use automata_classroom::grading::csv;
use automata_messages::{msg, row};
use automata_vocabulary::spreadsheet::for_spreadsheet;

use super::exports;
use crate::action::{Action, GradingAction};
use crate::app::App;
use crate::database;
use crate::dialog::{Dialog, GradebookDraft};
use crate::effect::{Destination, Effect, Payload};
use crate::incoming::Incoming;
use crate::parts::Toast;
use crate::protocol::{FillGradebook, GradebookReading, Lane, Pack};

/// None until they are whole.
fn results(app: &mut App) -> Option<Rc<Results>> {
    if app.grading.tally().graded < app.class.len() || app.class.is_arriving() {
        app.notices.show_refusal(msg!("toast-not-all-graded"));
        return None;
    }
    Some(app.grading.results().clone())
}

fn warn_of_doubts(app: &mut App) {
    let answers = app.grading.results().open_questions();
    if answers > 0 {
        let text = msg!("toast-grades-not-final", answers);
        app.notices.show(
            Toast::notice(text)
                .offering(msg!("toast-grades-not-final-offer"), Action::from(GradingAction::NextDoubt).chosen())
                .until_next_edit(),
        );
    }
}

pub(super) fn answers(app: &mut App) {
    let Some(results) = results(app) else { return };
    let csv = csv(app.grading.sorted_rows().iter().map(|&row| &results.rows[row].grade));
    exports::download_text(app, for_spreadsheet(&csv), row![msg!("app-file-grades"), ".csv"]);
}

pub(super) fn totals(app: &mut App) {
    let Some(results) = results(app) else { return };
    exports::download_text(app, for_spreadsheet(&results.totals_csv()), row![msg!("app-file-totals"), ".csv"]);
    warn_of_doubts(app);
}

pub(super) fn feedback(app: &mut App) {
    let Some(results) = results(app) else { return };
    app.task(Pack(class::feedback(&results, &app.document().title)), |app, archive| {
        exports::download(app, Payload::Bytes(archive), row![msg!("app-file-feedback"), ".zip"]);
        warn_of_doubts(app);
    });
}

pub(super) fn open_gradebook(app: &mut App, files: Vec<Incoming>) {
    if let Some(file) = files.into_iter().next() {
        fill(app, file, None, None);
    }
}

pub(super) fn choose_columns(app: &mut App, ids: usize, points: Option<usize>) {
    if let Some(Dialog::Gradebook(Some(draft))) = app.screen.dialog() {
        fill(app, draft.file.clone(), Some(ids), points);
    }
}

fn fill(app: &mut App, file: Incoming, id_column: Option<usize>, column: Option<usize>) {
    let Some(results) = results(app) else { return };
    let request = FillGradebook { file: file.clone(), totals: results.totals(), id_column, column };
    app.ask(Lane::Tasks, request, |app, reading| {
        if matches!(app.screen.dialog(), Some(Dialog::Gradebook(_))) {
            app.screen.open_dialog(Dialog::Gradebook(Some(Rc::new(GradebookDraft { file, reading }))));
        }
    });
}

pub(super) fn gradebook(app: &mut App) {
    let Some(Dialog::Gradebook(Some(draft))) = app.screen.dialog().cloned() else { return };
    if let Ok(GradebookReading { filled: Some((_, filled)), .. }) = &draft.reading {
        let payload = Payload::Bytes(database::bytes(filled.bytes.clone()));
        let name = msg!("app-file-filled-gradebook", name = draft.file.name()).plain();
        app.emit(Effect::Deliver(payload, Destination::File(name)));
    }
}
