use automata_app::{Action, ExportAction, LinkPurpose};
use yew::prelude::*;

use crate::store::use_selector;
use crate::ui::{Button, Field, NewTabLink};

/// Some mail and chat programs cut a longer link.
const LONGEST_SAFE_LINK: usize = 8000;

#[derive(PartialEq, Properties)]
pub(super) struct LinkDialogProps {
    pub(super) purpose: LinkPurpose,
    pub(super) link: AttrValue,
}

#[component]
pub(super) fn LinkDialog(LinkDialogProps { purpose, link }: &LinkDialogProps) -> Html {
    let has_solutions = use_selector(|app| app.document().sets_exercises());
    let is_untitled = use_selector(|app| app.document().title.trim().is_empty());
    let is_presented = use_selector(|app| app.stage().is_presented());
    let is_sheet = *purpose == LinkPurpose::Sheet;
    let about = if is_sheet {
        "The link contains the whole problem sheet. Students need no account, and their answers are saved in their own browsers. If you correct the sheet, give them the new link: it keeps their answers. For another week’s sheet, choose “Copy as a new sheet” first."
    } else if *purpose == LinkPurpose::HandIn {
        "The link contains all your answers as they are now. Give it to your teacher. After a change, hand in a new link."
    } else if *purpose == LinkPurpose::OwnTab {
        "This link takes your work along. If the new tab shows it as a hand-in, choose “It is my own”. Then go on there, and not here."
    } else if is_presented {
        "The link contains the whole document, and opens this presentation on this step. Nothing is uploaded, and later changes need a new link."
    } else {
        "The link contains the whole document, the open tab and its step. Nothing is uploaded, and later changes need a new link."
    };
    html! {
        <div class="form">
            <p>{ about }</p>
            <Field label="Link" hides_label=true class="link" rows=3 value={link} />
            if link.len() > LONGEST_SAFE_LINK {
                <p class="warning">
                    { "Some mail and chat programs cut a link this long. Export the document as a file to be safe." }
                </p>
            }
            if has_solutions && !is_sheet {
                <p class="warning">
                    { "This link shows your solutions. For students, choose “Get the link for students”." }
                </p>
            }
            if is_sheet && is_untitled {
                <p class="warning">{ "The sheet has no title yet. Give it one, so that students can find it again." }</p>
            }
            <div class="controls">
                <Button class="primary first" action={Action::from(ExportAction::CopyText(link.to_string()))}>
                    { "Copy the link" }
                </Button>
                <NewTabLink href={link}>
                    { if is_sheet { "Preview as a student" } else { "Open it in a new tab" } }
                </NewTabLink>
            </div>
        </div>
    }
}
