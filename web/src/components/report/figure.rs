use std::rc::Rc;

use automata_app::{Action, Dialog, Product, ResultAction};
use automata_diagram::Scene;
use automata_report::prose::bare;
use automata_report::{self as report, Figure, Report};
use by_address::ByAddress;
use yew::prelude::*;

use crate::components::picture::{Paints, StillPicture};
use crate::platform::dom;
use crate::store::{Shared, use_notation, use_selector, use_store};
use crate::ui::{Button, prose};

/// A wider figure is too small to read in the panel.
const WIDEST_READABLE: f64 = 760.0;

#[derive(PartialEq, Properties)]
pub(super) struct ReportFigureProps {
    pub(super) report: Shared<Report>,
    pub(super) index: usize,
    pub(super) step: usize,
    pub(super) on_paper: bool,
}

#[component]
pub(super) fn ReportFigure(&ReportFigureProps { ref report, index, step, on_paper }: &ReportFigureProps) -> Html {
    let store = use_store();
    let figure = Rc::new(report.figures[index].clone());
    let scene = use_scene(figure.clone());
    let is_automaton = !figure.is_sketch && !on_paper;
    let is_wide = scene.bounds().is_some_and(|bounds| bounds.size().x > WIDEST_READABLE);
    let onclick = is_automaton.then(|| {
        let figure = figure.clone();
        move |event: MouseEvent| {
            if let Some(state) = clicked_state(&event, &figure) {
                store.dispatch(ResultAction::Inspect(Rc::new(figure.drawing.clone()), state));
            }
        }
    });
    let edit_copy = Action::from(report::Action::Add(vec![figure.drawing.clone().into()]));
    let copy_as_latex = Action::copy(Product::Figure(figure.clone()));
    let label = format!("{}: a diagram of {} states", bare(&figure.title), scene.states.len());
    let paints = Paints::of(report, step, Some(index), &scene);
    html! {
        <figure {onclick}>
            <figcaption>
                <strong>{ prose(&figure.title) }</strong>
                if is_wide && !on_paper {
                    <Button class="small" action={Action::from(Dialog::Figure(index))}>{ "Enlarge" }</Button>
                }
                if is_automaton {
                    <Button class="small" action={edit_copy}>{ "Edit a copy" }</Button>
                }
                if !on_paper {
                    <Button class="small" action={copy_as_latex}>{ "Copy as LaTeX" }</Button>
                }
            </figcaption>
            <StillPicture {scene} {paints} {label} />
        </figure>
    }
}

#[derive(PartialEq, Properties)]
pub(crate) struct EnlargedFigureProps {
    pub(crate) index: usize,
}

/// A figure of the panel's report, alone.
#[component]
pub(crate) fn EnlargedFigure(&EnlargedFigureProps { index }: &EnlargedFigureProps) -> Html {
    let report = use_selector(|app| ByAddress(app.results().report().clone()));
    let step = use_selector(|app| app.results().step());
    // A report that was on its way may have come, with fewer figures.
    let figure = report.figures.get(index);
    let scene = use_scene(Rc::new(figure.cloned().unwrap_or_default()));
    html! {
        if let Some(figure) = figure {
            <StillPicture paints={Paints::of(&report, step, Some(index), &scene)} {scene} label={bare(&figure.title)} />
        }
    }
}

/// Routing the edges is costly, so it is not done again for each step.
#[hook]
fn use_scene(figure: Rc<Figure>) -> Shared<Scene> {
    let notation = use_notation();
    ByAddress(use_memo((figure, notation), |(figure, notation)| {
        Scene::new(&figure.drawing, figure.lettering(*notation))
    }))
}

fn clicked_state(event: &MouseEvent, figure: &Figure) -> Option<usize> {
    let name = dom::target_within(event, "[data-state]")?.get_attribute("data-state")?;
    figure.drawing.states.iter().position(|state| state.name == name)
}
