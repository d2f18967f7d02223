//! Keeps the stage up with the open item and its report.

use std::rc::Rc;

use automata_document::Content;
use automata_vocabulary::summary::Kind;

use crate::action::StageAction;
use crate::app::App;
use crate::parts::{Focus, ReportState};
use crate::stage::Subject;

pub(crate) fn handle(app: &mut App, action: StageAction) {
    let window = app.stage.window();
    if let StageAction::ShowPanes(_) = action {
        // In a presentation, Space must go on stepping.
        app.screen.request_focus(if app.stage.is_presented() { Focus::Slide } else { Focus::PaneSwitch });
    }
    app.stage.handle(action);
    // Diagrams are laid out for the room that they have.
    if app.stage.window() != window {
        app.results.invalidate();
    }
}

pub(crate) fn keep_up(app: &mut App) {
    let subject = subject(app);
    // On a narrow screen there would be nothing to work on without the panel.
    if app.stage.set_subject(subject) && app.is_asking() {
        app.stage.handle(StageAction::OpenSheet(true));
    }
    if app.editor.item().content.is_blank() {
        app.stage.want_input();
    }
    if app.results.report_state() == ReportState::Pending {
        return;
    }
    if !Rc::ptr_eq(app.stage.report(), app.results.report()) && !app.only_runs_words() {
        app.stage.show(app.results.report().clone(), subject);
    }
    let is_drawing = subject == Subject::Drawn && !app.editor.camera.follows;
    if app.stage.may_settle(is_drawing) && !app.editor.is_dragging() {
        let source_lines = match &app.editor.item().content {
            Content::Written(written) => written.text.split('\n').count(),
            Content::Automaton(_) => 0,
        };
        app.stage.settle(app.stage_step(), app.editor.scene().extent(), source_lines);
    }
}

fn subject(app: &App) -> Subject {
    match app.results.summary() {
        _ if app.is_asking() => Subject::Undrawn,
        _ if app.editor.item().content.drawing().is_some() => Subject::Drawn,
        Some(summary) if summary.kind == Kind::Set => Subject::Undrawn,
        _ => Subject::Typed,
    }
}
