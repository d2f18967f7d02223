//! How submissions come in, and what they are graded against.

use automata_app::{Action, App, ClassAction, GradingAction};
use automata_document::Id;
use automata_exercises::lone_exercise;
use automata_notation::text::shortened;
use by_address::ByAddress;
use yew::prelude::*;

use crate::store::{use_selector, use_store};
use crate::ui::{Button, Field, FileButton, Labelled, Select, SelectOption, Switch};

#[component]
pub(super) fn Intake() -> Html {
    let store = use_store();
    let on_files = store.callback(ClassAction::Add);
    html! {
        <div class="row links">
            <FileButton label="Choose files" on_files={&on_files} />
            <FileButton label="Choose a folder" takes_folder=true {on_files} />
            <Field label="Or paste links" hides_label=true rows=1 value="" reports_at_end=true
                placeholder="Or paste links, one on each line, perhaps after a name"
                on_change={store.callback(ClassAction::AddLinks)} />
            // Pressing it leaves the field, which is what hands the links over.
            <Button action={Action::from(GradingAction::Continue)}>{ "Grade the links" }</Button>
        </div>
    }
}

#[component]
pub(super) fn Options() -> Html {
    let store = use_store();
    let settings = use_selector(|app| app.class().settings().clone());
    html! {
        <div class="controls options-line">
            <Switch label="In JFLAP files, read a,b as a or b" is_on={settings.reads_comma_lists}
                on_change={store.callback(ClassAction::ReadCommaLists)} />
            <Switch label="Take students from the file names of Canvas, Moodle and Blackboard" is_on={!settings.ignores_file_names}
                on_change={store.callback(ClassAction::ReadFileNames)} />
        </div>
    }
}

/// The exercises that a file with a single answer could be for, by their ids.
pub(super) fn lone_options(app: &App) -> Vec<SelectOption> {
    let mut parts = app.document().parts();
    parts.retain(|part| part.exercise.answer.is_built());
    let label = |number: String, caption: String| format!("{number}. {}", shortened(&caption, 50));
    parts
        .iter()
        .map(|part| SelectOption::new(part.exercise.id.as_str(), label(part.label(), part.exercise.caption())))
        .collect()
}

/// With a first option that asks, unless one is chosen.
pub(super) fn asking(mut options: Vec<SelectOption>, value: &str) -> Vec<SelectOption> {
    if options.iter().all(|option| option.value != value) {
        options.insert(0, SelectOption::new(value, "choose one"));
    }
    options
}

/// The item that is graded against if there is no sheet, and otherwise the exercise that single files are for.
#[component]
pub(super) fn Reference() -> Html {
    let store = use_store();
    let has_sheet = use_selector(|app| app.document().sheet.is_some());
    let document = use_selector(|app| ByAddress(app.document().clone()));
    let against = use_selector(|app| app.class().settings().against.clone());
    let lacks_reference = use_selector(App::lacks_reference);
    let (has_lone_files, are_some_stranded) = use_selector(|app| {
        let is_stranded =
            |exercise: &Option<Id>| exercise.as_ref().is_none_or(|id| app.document().item_of(id).is_none());
        let mut lone = app.class().hand_ins().filter(|(own, _)| app.grading().is_lone(&own.id)).peekable();
        (lone.peek().is_some(), lone.any(|(own, _)| is_stranded(&own.exercise)))
    });
    if !has_sheet {
        let value = if against.is_empty() { document.open_item().name.clone() } else { against };
        let options =
            asking(document.items.iter().map(|item| SelectOption::new(&item.name, &item.name)).collect(), &value);
        return html! {
            <div class="controls">
                <Labelled label="Submissions are graded against"><Select {options} {value} on_change={store.callback(ClassAction::Against)} /></Labelled>
                if lacks_reference { <span class="warning" role="alert">{ "The item that they were graded against is gone." }</span> }
            </div>
        };
    }
    let options = store.read(lone_options);
    let value = lone_exercise(&document).filter(|_| !are_some_stranded).unwrap_or_default().to_string();
    html! {
        if has_lone_files && (options.len() > 1 || (are_some_stranded && !options.is_empty())) {
            <div class="controls">
                <Labelled label="A file with a single answer is for">
                    <Select options={asking(options, &value)} {value}
                        on_change={store.callback(|id: String| ClassAction::TakeLoneFilesFor(Id::from(&*id)))} />
                </Labelled>
                if are_some_stranded { <span class="warning" role="alert">{ "Some files are not graded until you choose." }</span> }
            </div>
        }
    }
}
