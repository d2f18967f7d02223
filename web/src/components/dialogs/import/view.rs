use std::rc::Rc;

use automata_app::{Action, DocumentAction, Draft, Drawn, Fate, ImportAction, LineAccount};
use automata_diagram::svg::{Paint, Paints, Tone};
use automata_diagram::{Lettering, Scene};
use automata_document::{Content, Drawing};
use by_address::ByAddress;
use yew::prelude::*;

use super::lines::Lines;
use super::questions::Questions;
use crate::components::picture::StillPicture;
use crate::store::{use_notation, use_selector};
use crate::ui::Button;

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
        None => html! { <p class="muted">{ "There is nothing to draw yet." }</p> },
    };
    let accept = examined.opened.is_ok().then(|| Action::from(ImportAction::Accept));
    html! {
        <div class="preview" aria-busy={draft.is_being_read().to_string()}>
            <p class="muted lead" role="status">{ summary(&draft) }</p>
            <Lines draft={draft.clone()} pointed={*pointed} on_point={Callback::from(pointed.setter())} />
            <figure>
                if items.len() > 1 {
                    <figcaption class="muted">{ format!("Automaton {} of {}", line.item + 1, items.len()) }</figcaption>
                }
                { result }
            </figure>
            <Questions draft={draft.clone()} />
            <div class="controls decision">
                if draft.text.is_some() { <span class="muted">{ "Point at a line to see what it drew." }</span> }
                if let Some((before, cells)) = draft.filling() {
                    <Button action={Action::Choose(Box::new(DocumentAction::FillCells(before, cells).into()))}>{ "Fill the cells with it instead" }</Button>
                }
                <Button action={Action::CloseDialog}>{ "Cancel" }</Button>
                <Button class="primary" action={accept}>{ if draft.is_rereading() { "Use this reading" } else { "Add to the document" } }</Button>
            </div>
        </div>
    }
}

fn summary(draft: &Draft) -> String {
    let (source, review) = (draft.source(), draft.examined.review.as_ref());
    let left_over =
        review.iter().flat_map(|review| &review.lines).filter(|line| line.fate == Some(Fate::LeftOver)).count();
    let advice = match review.is_some_and(|review| review.takes_roles) {
        true => "Edit the text, or say what a line is.",
        false => "You can edit the text here.",
    };
    match left_over {
        _ if draft.text.is_none() => format!("Check how {source} was read. It is too long to show here."),
        _ if draft.examined.is_sure => format!("All of {source} is accounted for."),
        0 if draft.examined.opened.is_ok() => format!("Something in {source} could be meant in another way. {advice}"),
        0 => format!("We could not read {source}. {advice}"),
        1 => format!("One line of {source} was not understood. {advice}"),
        count => format!("{count} lines of {source} were not understood. {advice}"),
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
    html! { <StillPicture scene={ByAddress(scene)} {paints} label="The automaton as it was read" /> }
}
