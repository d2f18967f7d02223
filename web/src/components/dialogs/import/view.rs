use std::rc::Rc;

use automata_app::{Action, DocumentAction, Draft, ImportAction};
use automata_diagram::svg::{Paint, Paints, Tone};
use automata_diagram::{Lettering, Scene};
use automata_document::{Content, Drawing};
use automata_messages::{Text, msg, sentences};
use automata_vocabulary::reading::{Drawn, Fate, LineAccount};
use by_address::ByAddress;
use yew::prelude::*;

use super::lines::Lines;
use super::questions::Questions;
use crate::components::picture::StillPicture;
use crate::store::{use_notation, use_selector};
use crate::ui::{Button, say};

/// The text beside what it was read as.
#[component]
pub(crate) fn ImportDialog() -> Html {
    let pointed = use_state_eq(|| None::<usize>);
    let draft = use_selector(|app| app.imports().current().cloned().map(ByAddress));
    let Some(draft) = draft else { return Html::default() };
    let examined = &draft.examined;
    let line = pointed.and_then(|line| examined.review.as_ref()?.lines.get(line - 1)).cloned().unwrap_or_default();
    let items = examined.opened.as_ref().map_or(&[][..], |opened| &opened.document.items);
    let result = match items.get(line.item).map(|item| &item.content) {
        Some(Content::Automaton(drawing)) => {
            html! { <Diagram drawing={ByAddress(drawing.clone())} line={line.clone()} /> }
        }
        Some(Content::Written(written)) => html! { <pre class="math">{ &written.text }</pre> },
        None => html! { <p class="muted">{ say!("page-import-nothing-to-draw") }</p> },
    };
    let accept = examined.opened.is_ok().then(|| Action::from(ImportAction::Accept));
    html! {
        <div class="preview" aria-busy={draft.is_being_read().to_string()}>
            <p class="muted lead" role="status">{ summary(&draft).plain() }</p>
            <Lines draft={draft.clone()} pointed={*pointed} on_point={Callback::from(pointed.setter())} />
            <figure>
                if items.len() > 1 {
                    <figcaption class="muted">
                        { say!("page-import-which-automaton", number = line.item + 1, total = items.len()) }
                    </figcaption>
                }
                { result }
            </figure>
            <Questions draft={draft.clone()} />
            <div class="controls decision">
                if draft.text.is_some() { <span class="muted">{ say!("page-import-point") }</span> }
                if let Some((before, cells)) = draft.filling() {
                    <Button action={Action::Choose(Box::new(DocumentAction::FillCells(before, cells).into()))}>
                        { say!("toast-fill-cells-offer") }
                    </Button>
                }
                <Button action={Action::CloseDialog}>{ say!("page-shared-cancel") }</Button>
                <Button class="primary" action={accept}>
                    { if draft.is_rereading() { say!("page-import-use-reading") } else { say!("page-import-add") } }
                </Button>
            </div>
        </div>
    }
}

fn summary(draft: &Draft) -> Text {
    let (source, review) = (draft.source(), draft.examined.review.as_ref());
    let left_over =
        review.iter().flat_map(|review| &review.lines).filter(|line| line.fate == Some(Fate::LeftOver)).count();
    let advice = match review.is_some_and(|review| review.takes_roles) {
        true => msg!("page-import-edit-or-say"),
        false => msg!("page-import-edit"),
    };
    match left_over {
        _ if draft.text.is_none() => msg!("page-import-too-long", source),
        _ if draft.examined.is_sure => msg!("page-import-accounted-for", source),
        0 if draft.examined.opened.is_ok() => sentences([msg!("page-import-doubtful", source), advice]),
        0 => sentences([msg!("page-import-unread", source), advice]),
        lines => sentences([msg!("page-import-left-over", lines, source), advice]),
    }
}

#[derive(PartialEq, Properties)]
struct DiagramProps {
    drawing: ByAddress<Rc<Drawing>>,
    /// What it drew is lit.
    line: LineAccount,
}

#[component]
fn Diagram(DiagramProps { drawing, line }: &DiagramProps) -> Html {
    let empty_word = use_notation().empty_word;
    let scene = use_memo((drawing.clone(), empty_word), |(drawing, empty_word)| {
        Scene::new(drawing, Lettering::new(*empty_word))
    });
    let paint = |drawn: Drawn| Paint { tone: line.drawn.contains(&drawn).then_some(Tone::First), ..Paint::default() };
    let paints = Paints {
        states: (0..drawing.states.len()).map(Drawn::State).map(paint).collect(),
        edges: drawing.edges.iter().map(|edge| Drawn::Edge(edge.from, edge.to)).map(paint).collect(),
    };
    html! { <StillPicture scene={ByAddress(scene)} {paints} label={say!("page-import-diagram")} /> }
}
