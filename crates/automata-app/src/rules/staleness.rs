//! Keeps the summary, the report and the student's progress up with the document.

use std::rc::Rc;

use automata_document::{Document, Drawing, Item, Panel, Setting};
use automata_messages::Text;
use automata_report::Report;
use automata_vocabulary::summary::Summary;

use super::class;
use crate::app::App;
use crate::parts::{Changes, ReportState};
use crate::protocol::{Explain, Failure, Inspect, Lane, Mend, Summarize};

/// Drops whatever the last action has made stale, and asks the workers for it again.
pub(crate) fn keep_up(app: &mut App) {
    // Moving things changes no answer, so it can wait for the end of the drag.
    if app.editor.is_arranging() {
        return;
    }
    let changes = app.results.changes(app.document());
    if let Some(before) = &changes.before {
        update_view(app, before, &changes);
    }
    if changes.is_other_item {
        app.results.start_afresh();
        app.stage.start_afresh();
        app.screen.set_fresh(false);
    }
    if changes.is_other_item || changes.items_changed {
        app.stage.want_input();
    }
    app.results.note_asked(app.document().clone());
    if changes.summary_is_stale {
        ask_summary(app);
    }
    if changes.hints_are_stale && app.hints.invalidate() {
        app.abandon(Lane::Hints);
    }
    if changes.report_is_stale {
        ask_report(app);
    }
    inspect_selection(app);
}

/// Drops the settings and the progress that spoke of items as they were before.
fn update_view(app: &mut App, before: &Document, changes: &Changes) {
    if changes.items_changed {
        let items = app.document().items.clone();
        let view = app.editor.view_mut();
        view.progress.follow(&before.items, &items);
        view.settings.unset(Setting::Checked);
        if let Some((old, new)) = Item::renaming(&before.items, &items) {
            class::follow_renaming(app, old, new);
        }
    }
    if changes.is_other_item {
        let opened = app.editor.item().name.clone();
        let settings = &mut app.editor.view_mut().settings;
        settings.forget_passing();
        // An item is seldom compared with itself. The one that was left is the likeliest to be meant.
        for setting in [Setting::Other, Setting::Against] {
            if settings.get(setting).trim() == opened {
                settings.set(setting, &before.open_item().name);
            }
        }
    }
}

fn ask_summary(app: &mut App) {
    app.abandon(Lane::Summary);
    app.results.note_selected(None);
    inspect(app, None);
    let request = Summarize { document: app.viewed_document(), notation: app.notation(), window: app.stage.window() };
    app.ask(Lane::Summary, request, take_summary);
}

fn take_summary(app: &mut App, summary: Result<Rc<Summary>, Failure>) {
    // While a text is broken, the diagram of its last sound version stays, faded.
    if let Ok(summary) = &summary {
        app.editor.show_derived(summary.drawing.clone().unwrap_or_default());
    }
    app.results.set_summary(summary);
}

fn ask_report(app: &mut App) {
    app.abandon(Lane::Report);
    if app.panel().has_report() {
        app.results.set_report_state(ReportState::Pending);
        let request =
            Explain { document: app.viewed_document(), notation: app.notation(), window: Some(app.stage.window()) };
        app.ask(Lane::Report, request, take_report);
    } else {
        app.results.set_report_state(ReportState::Current);
    }
}

fn take_report(app: &mut App, report: Result<Rc<Report>, Failure>) {
    app.results.set_report(report);
    if app.results.report().wants_hints() && app.hints.request() {
        let request = Mend { document: app.viewed_document(), notation: app.notation() };
        app.ask(Lane::Hints, request, |app, hints| app.hints.set(hints.unwrap_or_default()));
    }
    let item = app.editor.item().name.clone();
    let is_correct = app.panel() == Panel::Exercise && app.results.report().verdict == Some(true);
    if is_correct && !app.document().view.progress.is_solved(&item) {
        let progress = &mut app.editor.view_mut().progress;
        progress.set_solved(&item, true);
        progress.forget_former(&item);
    }
}

fn inspect_selection(app: &mut App) {
    let selected = app.editor.selection.only_state().map(|state| (app.editor.drawing().clone(), state));
    if app.results.note_selected(selected.clone()) {
        inspect(app, selected);
    }
}

/// Asks what a drawing accepts from one of its states, in place of any earlier such question.
pub(crate) fn inspect(app: &mut App, subject: Option<(Rc<Drawing>, usize)>) {
    app.abandon(Lane::Future);
    app.results.set_future(Text::EMPTY);
    if let Some((drawing, state)) = subject {
        let request = Inspect { drawing, state, notation: app.notation() };
        app.ask(Lane::Future, request, |app, future| app.results.set_future(future.unwrap_or_default()));
    }
}
