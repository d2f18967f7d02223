use std::rc::Rc;

use automata_app::protocol::GradebookReading;
use automata_app::{Action, GradebookDraft, GradingAction};
use automata_exercises::class::Filled;
use automata_notation::text::counted;
use automata_report::prose::capitalized;
use yew::prelude::*;

use super::intake::asking;
use crate::store::{Store, use_selector, use_store};
use crate::ui::{Button, FileButton, Fold, Labelled, Select, SelectOption};

#[derive(PartialEq, Properties)]
pub(crate) struct GradebookDialogProps {
    pub(crate) draft: Option<Rc<GradebookDraft>>,
}

#[component]
pub(crate) fn GradebookDialog(GradebookDialogProps { draft }: &GradebookDialogProps) -> Html {
    let store = use_store();
    let (worth, doubts) =
        use_selector(|app| (app.grading().results().worth(), app.grading().results().open_questions()));
    html! {
        <div class="form">
            <p>
                { "Export the gradebook from Canvas or Blackboard, or the assignment’s grading worksheet from Moodle, and choose \
                   it here. " }
                { format!("One column gets each student’s total, out of {}. All else stays as it is.", worth.counted()) }
            </p>
            if doubts > 0 { <p class="warning">{ format!("You have yet to look at {}.", counted(doubts, "answer")) }</p> }
            <div class="controls"><FileButton label="Choose the export" on_files={store.callback(GradingAction::OpenGradebook)} /></div>
            { match draft.as_ref().map(|draft| &draft.reading) {
                None => Html::default(),
                Some(Err(failure)) => html! { <p class="warning" role="alert">{ capitalized(&failure.to_string()) }{ "." }</p> },
                Some(Ok(reading)) => columns(reading, &store),
            } }
        </div>
    }
}

fn columns(&GradebookReading { ref headings, id_column, ref filled }: &GradebookReading, store: &Store) -> Html {
    let options: Vec<_> =
        headings.iter().enumerate().map(|(index, heading)| SelectOption::new(index.to_string(), heading)).collect();
    let column = filled.as_ref().map(|&(column, _)| column);
    let value = column.map(|column| column.to_string()).unwrap_or_default();
    let for_points = options.iter().filter(|option| option.value != id_column.to_string()).cloned().collect();
    html! {
        <>
            <div class="row">
                <Labelled label="Students are found by">
                    <Select {options} value={id_column.to_string()}
                        on_change={store.callback(move |ids: String| GradingAction::ChooseColumns(ids.parse().unwrap_or(0), column))} />
                </Labelled>
                <Labelled label="The totals go into">
                    <Select options={asking(for_points, &value)} {value}
                        on_change={store.callback(move |own: String| GradingAction::ChooseColumns(id_column, own.parse().ok()))} />
                </Labelled>
            </div>
            { filled.as_ref().map(|(_, filled)| outcome(filled)) }
        </>
    }
}

fn outcome(Filled { count, replaced, unmatched, untouched, .. }: &Filled) -> Html {
    html! {
        <>
            <p role="status">{ format!("Filled in for {}.", counted(*count, "student")) }</p>
            if !replaced.is_empty() {
                <Fold title={format!("Other points are replaced: {}", counted(replaced.len(), "row"))} is_needed=true>
                    <ul class="listed warning">for sentence in replaced { <li>{ sentence }</li> }</ul>
                </Fold>
            }
            if !unmatched.is_empty() {
                <Fold title={format!("Not filled in: {}", counted(unmatched.len(), "student"))} is_needed=true>
                    <ul class="listed warning">for sentence in unmatched { <li>{ sentence }</li> }</ul>
                </Fold>
            }
            if !untouched.is_empty() {
                <Fold title={format!("Left as they were: {}", counted(untouched.len(), "row"))}>
                    <ul class="listed">for row in untouched { <li>{ row }</li> }</ul>
                </Fold>
            }
            <div class="controls">
                <Button class="primary" action={Action::from(GradingAction::DownloadGradebook)}>{ "Download the filled gradebook" }</Button>
            </div>
        </>
    }
}
