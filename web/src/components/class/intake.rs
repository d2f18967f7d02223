//! How submissions come in, and what they are graded against.

use automata_app::{Action, App, ClassAction, GradingAction};
use automata_classroom::grading::lone_exercise;
use automata_document::Id;
use automata_messages::{msg, shortened};
use by_address::ByAddress;
use yew::prelude::*;

use crate::store::{use_selector, use_store};
use crate::ui::{Button, Field, FileButton, Labelled, Select, SelectOption, Switch, say};

#[component]
pub(super) fn Intake() -> Html {
    let store = use_store();
    let on_files = store.callback(ClassAction::Add);
    html! {
        <div class="row links">
            <FileButton label={say!("page-shared-choose-files")} on_files={&on_files} />
            <FileButton label={say!("page-intake-folder")} takes_folder=true {on_files} />
            <Field label={msg!("page-intake-links")} hides_label=true rows=1 value="" reports_at_end=true
                placeholder={say!("page-intake-links-prompt")}
                on_change={store.callback(ClassAction::AddLinks)} />
            // Pressing it leaves the field, which is what hands the links over.
            <Button action={Action::from(GradingAction::Continue)}>{ say!("page-intake-grade-links") }</Button>
        </div>
    }
}

#[component]
pub(super) fn Options() -> Html {
    let store = use_store();
    let settings = use_selector(|app| app.class().settings().clone());
    html! {
        <div class="controls options-line">
            <Switch label={say!("page-intake-comma-lists")} is_on={settings.reads_comma_lists}
                on_change={store.callback(ClassAction::ReadCommaLists)} />
            <Switch label={say!("page-intake-file-names")} is_on={!settings.ignores_file_names}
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
        options.insert(0, SelectOption::new(value, msg!("page-shared-choose-one")));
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
                <Labelled label={msg!("page-intake-reference")}>
                    <Select {options} {value} on_change={store.callback(ClassAction::Against)} />
                </Labelled>
                if lacks_reference { <span class="warning" role="alert">{ say!("page-intake-reference-gone") }</span> }
            </div>
        };
    }
    let options = store.read(lone_options);
    let value = lone_exercise(&document).filter(|_| !are_some_stranded).unwrap_or_default().to_string();
    html! {
        if has_lone_files && (options.len() > 1 || (are_some_stranded && !options.is_empty())) {
            <div class="controls">
                <Labelled label={msg!("page-intake-lone-files")}>
                    <Select options={asking(options, &value)} {value}
                        on_change={store.callback(|id: String| ClassAction::TakeLoneFilesFor(Id::from(&*id)))} />
                </Labelled>
                if are_some_stranded { <span class="warning" role="alert">{ say!("page-intake-stranded") }</span> }
            </div>
        }
    }
}
