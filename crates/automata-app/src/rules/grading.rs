//! Grades hand-ins one after another.

use std::rc::Rc;

use automata_document::link;
use automata_document::text::shortened;
use automata_editor::Edit;
use automata_exercises::Grade;

use super::{editing, exports};
use crate::action::GradingAction;
use crate::app::App;
use crate::dialog::Dialog;
use crate::incoming::Incoming;
use crate::parts::Grading;
use crate::protocol::{Lane, Open, OpenHandIn};

pub(crate) fn handle(app: &mut App, action: GradingAction) {
    match action {
        GradingAction::Add(files) => add(app, files),
        GradingAction::AddLinks(text) => add(app, named_links(&text)),
        GradingAction::Continue => grade_next(app),
        GradingAction::Again => grade_again(app),
        GradingAction::Against(item) => {
            editing::edit(app, Edit::OpenItem(item));
            grade_again(app);
        }
        GradingAction::ReadCommaLists(is_on) => {
            app.grading.set_reads_comma_lists(is_on);
            grade_again(app);
        }
        GradingAction::Sort(column) => {
            app.grading.sort_by(column);
            app.grading.arrange(&*app.host);
        }
        GradingAction::ShowFromRow(row) => app.grading.show_from(row),
        GradingAction::ShowHandIn { file, grade } => show_hand_in(app, file, grade),
        GradingAction::Download => download(app),
        GradingAction::Clear => clear(app),
    }
}

/// Keeps the grades so far.
pub(crate) fn stop(app: &mut App) {
    app.jobs.forget(app.grading.stop());
    app.grading.arrange(&*app.host);
}

pub(super) fn clear(app: &mut App) {
    app.jobs.forget(app.grading.stop());
    app.grading = Grading::default();
}

fn add(app: &mut App, files: Vec<Incoming>) {
    app.grading.add(files);
    grade_next(app);
}

fn grade_again(app: &mut App) {
    app.jobs.forget(app.grading.stop());
    app.grading.forget_grades();
    grade_next(app);
}

fn grade_next(app: &mut App) {
    match app.grading.next_job(app.editor.document()) {
        Some(job) => {
            let ticket = app.ask(Lane::Tasks, job, |app, grades| {
                app.grading.finish(grades);
                grade_next(app);
            });
            app.grading.start(ticket);
        }
        None => app.grading.arrange(&*app.host),
    }
}

fn show_hand_in(app: &mut App, file: usize, grade: Rc<Grade>) {
    let Some(file) = app.grading.file(file).cloned() else { return };
    let open = Open { file, readings: app.grading.readings(), notation: app.notation() };
    let request = OpenHandIn { open, item: grade.item, page: app.screen.address().page().into() };
    app.task(request, |app, hand_in| app.open_dialog(Dialog::HandIn(grade, Rc::new(hand_in))));
}

fn download(app: &mut App) {
    // Grading may still be under way.
    app.grading.arrange(&*app.host);
    let grades: Vec<Grade> = app.grading.rows().iter().map(|row| Grade::clone(&row.grade)).collect();
    exports::download_text(app, exports::for_spreadsheet(&automata_exercises::csv(&grades)), "grades.csv");
}

/// A name may stand before or after its link, or on the line above.
fn named_links(text: &str) -> Vec<Incoming> {
    let mut lines = text.lines().filter(|line| !line.trim().is_empty()).map(name_and_link).peekable();
    let mut found = Vec::new();
    while let Some((name, link)) = lines.next() {
        let link = link.or_else(|| lines.next_if(|(name, link)| name.is_empty() && link.is_some())?.1);
        let name = if name.is_empty() { format!("link {}", found.len() + 1) } else { shortened(&name, 60) };
        // A line without a link is passed on as a broken one, so that it gets a row that says so.
        found.push(Incoming::text(name, link.unwrap_or("https://")));
    }
    found
}

fn name_and_link(line: &str) -> (String, Option<&str>) {
    let mut words = line.split_whitespace().map(|word| &word[word.find("http").unwrap_or(0)..]);
    let link = words.find(|word| link::is_link(word));
    let rest = link.map_or_else(|| line.into(), |link| line.replace(link, " "));
    (rest.trim_matches(|character: char| !character.is_alphanumeric()).into(), link)
}
