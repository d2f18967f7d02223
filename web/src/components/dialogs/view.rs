use automata_app::{Dialog, LinkPurpose, menus};
use by_address::ByAddress;
use yew::prelude::*;

use super::cards::{Cards, GroupedCards};
use super::export::ExportDialog;
use super::hand_in::HandInDialog;
use super::import::ImportDialog;
use super::item::ItemDialog;
use super::link::LinkDialog;
use super::notation::NotationDialog;
use super::open::OpenDialog;
use super::palette::Palette;
use super::phrases::PhraseBook;
use super::practice::PracticeDialog;
use super::print::PrintView;
use crate::components::class::{GradebookDialog, StudentDialog};
use crate::components::header::Title;
use crate::components::report::ReportView;
use crate::components::sheet::Outline;
use crate::components::toasts::DialogToasts;
use crate::store::use_selector;
use crate::ui::Modal;

/// The dialog that is open, if any is.
#[component]
pub(crate) fn Dialogs() -> Html {
    let Some(dialog) = use_selector(|app| app.screen().dialog().cloned()) else { return Html::default() };
    let title = title(&dialog);
    let key = if let Dialog::Import { number, .. } = dialog { number.to_string() } else { title.into() };
    html! {
        <div class="dialogs">
            <Modal {key} {title} class={size(&dialog)}>
                { content(dialog.clone()) }
                <DialogToasts />
            </Modal>
        </div>
    }
}

fn title(dialog: &Dialog) -> &'static str {
    match dialog {
        Dialog::Menu => "Menu",
        Dialog::Examples => "Examples",
        Dialog::Open => "Open",
        Dialog::Export(..) => "Export",
        Dialog::Import { is_read: true, .. } => "Is this your automaton?",
        Dialog::Import { is_read: false, .. } => "How should this be read?",
        Dialog::RenameAll => "Rename all states",
        Dialog::Notation => "Notation",
        Dialog::Help => "Help",
        Dialog::Phrases(_) => "Phrases for a description",
        Dialog::NewItem => "Add to this document",
        Dialog::Item => "This item",
        Dialog::More => "More",
        Dialog::Commands => "Commands",
        Dialog::Link { purpose: LinkPurpose::Share, .. } => "Share this document",
        Dialog::Link { purpose: LinkPurpose::HandIn, .. } => "Hand in this link",
        Dialog::Link { purpose: LinkPurpose::Sheet, .. } => "The link for students",
        Dialog::Link { purpose: LinkPurpose::OwnTab, .. } => "Go on in a tab of its own",
        Dialog::Print(_) => "Worked solution",
        Dialog::Practice => "Practice",
        Dialog::Preview(_) => "As students get it",
        Dialog::Outline => "Problems",
        Dialog::HandIn => "Hand in",
        Dialog::Student(_) => "What this student handed in",
        Dialog::Gradebook(_) => "Fill in your gradebook",
    }
}

/// As a CSS class.
fn size(dialog: &Dialog) -> &'static str {
    match dialog {
        Dialog::Menu => "narrow menus",
        Dialog::NewItem | Dialog::Item | Dialog::RenameAll | Dialog::Outline | Dialog::HandIn => "narrow",
        Dialog::Notation
        | Dialog::Open
        | Dialog::Export(..)
        | Dialog::Link { .. }
        | Dialog::Preview(_)
        | Dialog::Student(_)
        | Dialog::Gradebook(_) => "",
        Dialog::Examples | Dialog::Practice | Dialog::Help | Dialog::Phrases(_) | Dialog::More | Dialog::Commands => {
            "wide"
        }
        Dialog::Import { .. } => "import",
        Dialog::Print(_) => "paper",
    }
}

fn content(dialog: Dialog) -> Html {
    match dialog {
        Dialog::Menu => html! { <><Title /><GroupedCards entries={menus::header()} /></> },
        Dialog::Examples => html! { <GroupedCards entries={menus::examples()} /> },
        Dialog::Open => html! { <OpenDialog /> },
        Dialog::Export(choice, preview) => html! { <ExportDialog {choice} {preview} /> },
        Dialog::Import { .. } => html! { <ImportDialog /> },
        Dialog::RenameAll => html! { <Cards entries={menus::renamings()} /> },
        Dialog::Notation => html! { <NotationDialog /> },
        Dialog::Help => html! {
            <>
                { Html::from_html_unchecked(include_str!("help.html").into()) }
                <h3>{ "Phrases for a description" }</h3>
                <PhraseBook />
            </>
        },
        Dialog::Phrases(field) => html! { <PhraseBook {field} /> },
        Dialog::NewItem => html! { <Cards entries={menus::new_items()} /> },
        Dialog::Item => html! { <ItemDialog /> },
        Dialog::More => html! { <Palette lists_everything=false /> },
        Dialog::Commands => html! { <Palette lists_everything=true /> },
        Dialog::Link { purpose, link } => html! { <LinkDialog {purpose} {link} /> },
        Dialog::Print(report) => html! { <PrintView report={ByAddress(report)} /> },
        Dialog::Practice => html! { <PracticeDialog /> },
        Dialog::Preview(report) => html! { <ReportView report={ByAddress(report)} step=0 on_paper=true /> },
        Dialog::Outline => html! { <Outline /> },
        Dialog::HandIn => html! { <HandInDialog /> },
        Dialog::Student(student) => html! { <StudentDialog {student} /> },
        Dialog::Gradebook(draft) => html! { <GradebookDialog {draft} /> },
    }
}
