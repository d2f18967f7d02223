use automata_app::{Action, ClassAction};
use automata_classroom::class::{Results, StudentKey, Submission};
use automata_document::{Id, Points};
use automata_messages::{Text, msg, row};
use by_address::ByAddress;
use yew::prelude::*;

use super::intake::{asking, lone_options};
use crate::store::{Shared, use_selector, use_store};
use crate::ui::{Button, Labelled, Select, SelectOption, say};

#[derive(PartialEq, Properties)]
pub(crate) struct StudentDialogProps {
    pub(crate) student: StudentKey,
}

/// A student's submissions, each of which can be removed or given to another student.
#[component]
pub(crate) fn StudentDialog(StudentDialogProps { student }: &StudentDialogProps) -> Html {
    let results = use_selector(|app| ByAddress(app.grading().results().clone()));
    let Some(index) = results.students.iter().position(|own| own.keys.contains(student)) else {
        return html! { <p>{ say!("page-student-no-submission") }</p> };
    };
    let student = &results.students[index];
    html! {
        <div class="form">
            <h3>{ &student.name }if !student.id.is_empty() { <span class="muted">{ format!(" · {}", student.id) }</span> }</h3>
            for concern in &student.concerns { <p class="warning">{ concern.plain() }</p> }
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

    let students = results
        .students
        .iter()
        .map(|own| (format!("{} {}", own.name, own.id).trim().into(), Some(own.keys[0].clone())));
    let apart = (results.students[*student].submissions.len() > 1)
        .then(|| (msg!("page-student-own-row"), Some(StudentKey::apart(id))));
    let as_signed = owner.as_ref().map(|_| (msg!("page-student-as-signed"), None));
    let owners: Vec<(Text, Option<StudentKey>)> = students.chain(apart).chain(as_signed).collect();
    let mut options: Vec<_> =
        owners.iter().enumerate().map(|(index, (label, _))| SelectOption::new(index.to_string(), label)).collect();
    options.rotate_right(owners.len() - results.students.len());
    let [assigned, redirected] = [id.clone(), id.clone()];
    let assign = store.callback(move |index: String| {
        ClassAction::Assign(assigned.clone(), owners[index.parse().unwrap_or(0)].1.clone())
    });
    let redirect =
        store.callback(move |exercise: String| ClassAction::Redirect(vec![redirected.clone()], Id::from(&*exercise)));
    let grades = || results.rows.iter().filter(|row| row.submission == *id).map(|row| &row.grade);
    let answers = grades().filter(|grade| grade.item.is_some()).count();
    let computed: Points = grades().map(|grade| grade.worth.times(grade.score)).sum();
    let system =
        sender.as_ref().map(|sender| row![" · ", msg!("page-student-from-system", system = sender.system.name())]);
    let facts = row![system.unwrap_or_default(), " · ", msg!("page-student-contents", answers, points = computed)];
    html! {
        <li>
            <p>{ name }<span class="muted">{ facts.plain() }</span></p>
            <div class="controls">
                <Labelled label={msg!("page-student-owner")}>
                    <Select {options} value={student.to_string()} on_change={assign} />
                </Labelled>
                if !exercises.is_empty() {
                    <Labelled label={msg!("page-student-exercise")}>
                        <Select options={asking(exercises, &exercise)} value={exercise} on_change={redirect} />
                    </Labelled>
                }
                <Button class="small" label={say!("page-shared-download", name)}
                    action={Action::from(ClassAction::DownloadFile(id.clone()))}>
                    { say!("page-student-download") }
                </Button>
                <Button class="small danger" label={say!("page-student-remove-named", name)}
                    action={Action::from(ClassAction::Remove(id.clone()))}>
                    { say!("page-student-remove") }
                </Button>
            </div>
        </li>
    }
}
