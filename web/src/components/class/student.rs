use automata_app::{Action, ClassAction};
use automata_document::{Id, Points};
use automata_exercises::class::{Results, StudentKey, Submission};
use automata_notation::text::counted;
use by_address::ByAddress;
use yew::prelude::*;

use super::intake::{asking, lone_options};
use crate::store::{Shared, use_selector, use_store};
use crate::ui::{Button, Labelled, Select, SelectOption};

#[derive(PartialEq, Properties)]
pub(crate) struct StudentDialogProps {
    pub(crate) student: StudentKey,
}

/// A student's submissions, each of which can be removed or given to another student.
#[component]
pub(crate) fn StudentDialog(StudentDialogProps { student }: &StudentDialogProps) -> Html {
    let results = use_selector(|app| ByAddress(app.grading().results().clone()));
    let Some(index) = results.students.iter().position(|own| own.keys.contains(student)) else {
        return html! { <p>{ "This row has no submission left." }</p> };
    };
    let student = &results.students[index];
    html! {
        <div class="form">
            <h3>{ &student.name }if !student.id.is_empty() { <span class="muted">{ format!(" · {}", student.id) }</span> }</h3>
            for concern in &student.concerns { <p class="warning">{ concern }</p> }
            <ul class="submissions">
                for submission in &student.submissions {
                    <SubmissionRow key={submission.id.as_str()} submission={submission.clone()} student={index} results={results.clone()} />
                }
            </ul>
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct SubmissionRowProps {
    submission: Submission,
    student: usize,
    results: Shared<Results>,
}

#[component]
fn SubmissionRow(SubmissionRowProps { submission, student, results }: &SubmissionRowProps) -> Html {
    let store = use_store();
    let Submission { id, name, sender, exercise, owner, .. } = submission;
    let exercises = store.read(|app| if app.grading().is_lone(id) { lone_options(app) } else { Vec::new() });
    let exercise = exercise.clone().unwrap_or_default().to_string();

    let students = results.students.iter().map(|own| (format!("{} {}", own.name, own.id), Some(own.keys[0].clone())));
    let apart = (results.students[*student].submissions.len() > 1)
        .then(|| ("a row of its own".into(), Some(StudentKey::apart(id))));
    let as_signed = owner.as_ref().map(|_| ("whoever it names".into(), None));
    let owners: Vec<(String, Option<StudentKey>)> = students.chain(apart).chain(as_signed).collect();
    let mut options: Vec<_> = owners
        .iter()
        .enumerate()
        .map(|(index, (label, _))| SelectOption::new(index.to_string(), label.trim()))
        .collect();
    options.rotate_right(owners.len() - results.students.len());
    let [assigned, redirected] = [id.clone(), id.clone()];
    let assign = store.callback(move |index: String| {
        ClassAction::Assign(assigned.clone(), owners[index.parse().unwrap_or(0)].1.clone())
    });
    let redirect =
        store.callback(move |exercise: String| ClassAction::Redirect(vec![redirected.clone()], Id::from(&*exercise)));
    let grades = || results.rows.iter().filter(|row| row.submission == *id).map(|row| &row.grade);
    let answers = counted(grades().filter(|grade| grade.item.is_some()).count(), "answer");
    let computed: Points = grades().map(|grade| grade.worth.times(grade.score)).sum();
    let system = sender.as_ref().map(|sender| format!(" · from {}", sender.system.name()));
    html! {
        <li>
            <p>{ name }<span class="muted">{ system }{ format!(" · {answers}, {}", computed.counted()) }</span></p>
            <div class="controls">
                <Labelled label="Belongs to"><Select {options} value={student.to_string()} on_change={assign} /></Labelled>
                if !exercises.is_empty() {
                    <Labelled label="Answers"><Select options={asking(exercises, &exercise)} value={exercise} on_change={redirect} /></Labelled>
                }
                <Button class="small" label={format!("Download {name}")} action={Action::from(ClassAction::DownloadFile(id.clone()))}>{ "Download" }</Button>
                <Button class="small danger" label={format!("Remove {name}")} action={Action::from(ClassAction::Remove(id.clone()))}>{ "Remove" }</Button>
            </div>
        </li>
    }
}
