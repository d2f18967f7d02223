use std::rc::Rc;

use automata_app::protocol::HandIn;
use automata_diagram::{Lettering, Scene};
use automata_document::Content;
use automata_exercises::Grade;
use automata_report::prose::{capitalized, math};
use by_address::ByAddress;
use yew::prelude::*;

use crate::components::picture::StillPicture;
use crate::store::use_notation;
use crate::ui::{NewTabLink, prose};

#[derive(PartialEq, Properties)]
pub(super) struct HandInDialogProps {
    pub(super) grade: Rc<Grade>,
    pub(super) hand_in: Rc<HandIn>,
}

/// A student's answer, under its grade.
#[component]
pub(super) fn HandInDialog(HandInDialogProps { grade, hand_in }: &HandInDialogProps) -> Html {
    let lettering = Lettering::new(use_notation().empty_word);
    let answer = match &hand_in.content {
        Content::Automaton(drawing) => html! {
            <StillPicture scene={ByAddress(Rc::new(Scene::new(drawing, lettering)))} label="The submitted diagram" />
        },
        Content::Written(written) => html! { <pre>{ &written.text }</pre> },
    };
    html! {
        <div class="form">
            <div class="callout">
                <p>{ capitalized(grade.verdict.name()) }</p>
                if let Some(word) = &grade.wrongly_accepted {
                    <p>{ prose(&format!("{} is wrongly accepted.", math(word))) }</p>
                }
                if let Some(word) = &grade.wrongly_rejected {
                    <p>{ prose(&format!("{} is wrongly rejected.", math(word))) }</p>
                }
                for remark in grade.broken.iter().chain(&grade.notices) {
                    <p>{ format!("{}.", capitalized(remark)) }</p>
                }
            </div>
            { answer }
            <div class="controls"><NewTabLink href={hand_in.link.clone()}>{ "Open it in a new tab" }</NewTabLink></div>
        </div>
    }
}
