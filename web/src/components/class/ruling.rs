//! An answer's grade, and the teacher's own word on it.

use automata_app::parts::Review;
use automata_app::{Action, ClassAction, Dialog};
use automata_exercises::class::{Cell, Doubt, Results, RulingKey};
use automata_exercises::{Basis, Grade, Verdict};
use automata_notation::text::counted;
use yew::prelude::*;

use crate::store::{Shared, use_store};
use crate::ui::{Button, Field, Switch};

#[derive(PartialEq, Properties)]
pub(super) struct ReviewProps {
    pub(super) results: Shared<Results>,
    pub(super) review: Review,
}

#[component]
pub(super) fn RulingPanel(ReviewProps { results, review }: &ReviewProps) -> Html {
    let store = use_store();
    let student = &results.students[review.student];
    let cell = &student.cells[review.place];
    let grade = &cell.grade;
    let can_count = |other: &Grade| other.change == grade.change && other.verdict != Verdict::Unreadable;
    let alike = results.students.iter().filter(|other| can_count(&other.cells[review.place].grade)).count();
    let own_keys = student.ruling_keys(&grade.task);
    html! {
        <div class="form ruling">
            <h3>{ &student.name }if !student.id.is_empty() { <span class="muted">{ format!(" · {}", student.id) }</span> }</h3>
            <div class="callout" role="status">
                <p>{ format!("{} of {}", grade.earned(), grade.worth.counted()) }</p>
                for line in grade.sentences() { <p>{ line }</p> }
                if let Some(doubt) = cell.doubt { <p class="doubtful">{ format!("⚠ {}", about(doubt, cell)) }</p> }
            </div>
            if cell.needs_look() {
                <div class="controls">
                    <Button class="small" action={Action::from(ClassAction::Overrule { keys: own_keys.clone(), points: grade.earned().to_string(), basis: cell.basis() })}>
                        { format!("Leave it at {}", grade.earned().counted()) }
                    </Button>
                </div>
            }
            if let Some(key) = RulingKey::of_change(grade).filter(|_| can_count(grade)) {
                <Switch label={format!("The change does not matter: count it as it is ({})", counted(alike, "student"))}
                    is_on={grade.ruling.counts} on_change={store.callback(move |counts| ClassAction::Count(key.clone(), counts))} />
            }
            <div class="own-ruling">
                <RulingFields key={format!("{:?}", own_keys[0])} subject="this answer" keys={own_keys.clone()} basis={cell.basis()}
                    results={results.clone()} />
            </div>
            if let Some(key) = RulingKey::of_group(grade).filter(|key| cell.group_size > 1 || store.read(|app| app.class().rulings().0.contains_key(key))) {
                <RulingFields key={format!("{key:?}")} subject={format!("all {} with this mistake", cell.group_size)} keys={vec![key.clone()]}
                    basis={Basis { computed: None, ..cell.basis() }} results={results.clone()} />
            }
            for concern in &student.concerns { <p class="warning">{ concern }</p> }
            <div class="controls">
                <Button class="small" action={Action::from(Dialog::Student(student.keys[0].clone()))}>
                    { format!("All that was handed in ({})", counted(student.submissions.len(), "file")) }
                </Button>
            </div>
        </div>
    }
}

fn about(doubt: Doubt, cell: &Cell) -> String {
    match doubt {
        Doubt::Ungraded => "These points may be unfair. Look at what was handed in.".into(),
        Doubt::SeveralGuesses => "Another of this student’s hand-ins chooses differently, and the best counts.".into(),
        Doubt::Outdated(Basis { computed: Some(then), worth }) if worth == cell.grade.worth => {
            format!("When you gave these points, the answer had earned {then}. It now earns {}.", cell.computed)
        }
        Doubt::Outdated(Basis { worth, .. }) => {
            let given = cell.grade.ruling.points.unwrap_or_default();
            format!("You gave {given} of {}. The exercise is now worth {}.", worth.counted(), cell.grade.worth)
        }
    }
}

#[derive(PartialEq, Properties)]
struct RulingFieldsProps {
    subject: AttrValue,
    keys: Vec<RulingKey>,
    basis: Basis,
    /// Every ruling makes new ones, so the fields are drawn again.
    results: Shared<Results>,
}

#[component]
fn RulingFields(&RulingFieldsProps { ref subject, ref keys, basis, .. }: &RulingFieldsProps) -> Html {
    let store = use_store();
    let ruling = store.read(|app| app.class().rulings().latest(keys.clone()));
    let [for_points, for_comment] = [keys.clone(), keys.clone()];
    html! {
        <fieldset>
            <legend>{ format!("For {subject}") }</legend>
            <Field label={format!("Points for {subject}")} hides_label=true class="number" placeholder="Points" reports_at_end=true
                value={ruling.points.map(|points| points.to_string()).unwrap_or_default()}
                on_change={store.callback(move |points| ClassAction::Overrule { keys: for_points.clone(), points, basis })} />
            <Field label={format!("Comment on {subject}")} hides_label=true placeholder="Comment" reports_at_end=true value={ruling.comment}
                on_change={store.callback(move |text| ClassAction::Comment { keys: for_comment.clone(), text })} />
        </fieldset>
    }
}
