//! Grades hand-ins one after another, and keeps them with the teacher's rulings.

use std::rc::Rc;

use automata_document::{Panel, Points, link};
use automata_editor::Edit;
use automata_exercises::{Grade, Ruling};
use automata_formats::write::for_spreadsheet;
use automata_notation::text::shortened;

use super::{autosave, editing, exports};
use crate::action::GradingAction;
use crate::app::App;
use crate::dialog::Dialog;
use crate::incoming::Incoming;
use crate::parts::{Grading, Saving};
use crate::protocol::{Lane, OpenHandIn};
use crate::rulings::RulingKey;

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
        GradingAction::Overrule { key, points, worth } => overrule(app, key, &points, worth),
        GradingAction::Comment { key, text } => rule(app, key, |ruling| ruling.comment = text),
        GradingAction::Download => download(app),
        GradingAction::DownloadTotals => {
            app.grading.arrange(&*app.host);
            exports::download_text(app, for_spreadsheet(&app.grading.totals().csv()), "totals.csv");
        }
        GradingAction::Clear => clear(app),
        GradingAction::DiscardUnreadable => discard_unreadable(app),
    }
}

/// Keeps the grades so far.
pub(crate) fn stop(app: &mut App) {
    app.jobs.forget(app.grading.stop());
    app.grading.arrange(&*app.host);
}

/// Takes up the class that was last graded with the open document, if there was one.
pub(super) fn restore(app: &mut App) {
    app.jobs.forget(app.grading.stop());
    app.grading = Grading::restored(app.library.hand_ins(), app.library.choices());
}

/// A restored class is graded again once it is looked at.
pub(crate) fn keep_up(app: &mut App) {
    if app.panel() == Panel::Grade && app.grading.take_waiting() {
        grade_next(app);
    }
}

/// Rulings go by the name of the teacher's item.
pub(super) fn follow_renaming(app: &mut App, old: &str, new: &str) {
    if !app.grading.files().is_empty() {
        app.jobs.forget(app.grading.stop());
        change_choices(app, |grading| grading.follow_renaming(old, new));
    }
}

fn clear(app: &mut App) {
    if (app.grading.has_rulings() || app.grading.unreadable().is_some())
        && !app.host.confirm("Clear the table, with your own points and comments? That cannot be undone.")
    {
        return;
    }
    app.library.delete_class();
    restore(app);
}

fn discard_unreadable(app: &mut App) {
    let Some(part) = app.grading.unreadable() else { return };
    if app.host.confirm(&format!("Discard the saved {part} that cannot be read? That cannot be undone.")) {
        app.library.discard_unreadable();
        app.grading.note_unreadable_discarded();
        // This saves what has been added meanwhile.
        add(app, Vec::new());
    }
}

fn add(app: &mut App, files: Vec<Incoming>) {
    // Another tab may have added some meanwhile.
    app.grading.add(app.library.hand_ins().unwrap_or_default());
    app.grading.add(files);
    // The class is kept under the document's record.
    if app.library.saving() == Saving::NotYet {
        autosave::save(app);
    }
    app.grading.note_files_saved(app.library.save_hand_ins(app.grading.files()).is_ok());
    grade_next(app);
    change_choices(app, |_| {});
}

fn grade_again(app: &mut App) {
    app.jobs.forget(app.grading.stop());
    app.grading.forget_grades();
    grade_next(app);
    change_choices(app, |_| {});
}

fn overrule(app: &mut App, key: RulingKey, typed: &str, worth: Points) {
    match Points::typed(typed) {
        Ok(points) if points <= Some(worth) => rule(app, key, |ruling| ruling.points = points),
        _ => app.notices.show_refusal(&format!("The points must be a number from 0 to {worth}")),
    }
}

fn rule(app: &mut App, key: RulingKey, change: impl FnOnce(&mut Ruling)) {
    app.notices.drop_refusal();
    change_choices(app, |grading| grading.rule(key, change));
    app.grading.arrange(&*app.host);
}

/// Saves them after the change.
fn change_choices(app: &mut App, change: impl FnOnce(&mut Grading)) {
    app.grading.adopt_rulings(app.library.choices().unwrap_or_default());
    change(&mut app.grading);
    app.grading.note_choices_saved(app.library.save_choices(app.grading.choices()).is_ok());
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
    let key = RulingKey::of_answer(&file, &grade);
    let title = [grade.file.as_str(), &grade.exercise].join(" · ").trim_end_matches([' ', '·']).to_owned();
    let (readings, notation) = (app.grading.readings(), app.notation());
    let request = OpenHandIn { file, readings, notation, item: grade.item, page: app.screen.address().page().into() };
    app.task(request, |app, hand_in| app.open_dialog(Dialog::HandIn { title, key, hand_in: Rc::new(hand_in) }));
}

fn download(app: &mut App) {
    // Grading may still be under way.
    app.grading.arrange(&*app.host);
    let grades: Vec<Grade> = app.grading.rows().iter().map(|row| Grade::clone(&row.grade)).collect();
    exports::download_text(app, for_spreadsheet(&automata_exercises::csv(&grades)), "grades.csv");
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
