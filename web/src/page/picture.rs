//! A scene on the screen. It uses the markup that export uses, and replaces only the parts that change.

use std::rc::Rc;

use automata_diagram::svg::{self, Paint};
use automata_diagram::{EdgeShape, NoteShape, Scene, StateShape};
use automata_report::{Effect, Report, Target};
use gloo_timers::callback::Timeout;
use web_sys::Element;
use yew::prelude::*;

#[derive(Clone, Default, PartialEq)]
pub(crate) struct Paints {
    states: Vec<Paint>,
    edges: Vec<Paint>,
}

impl Paints {
    /// What a report lights at a step, on one of its figures or on the canvas.
    pub(crate) fn of(report: &Report, step: usize, figure: Option<usize>, scene: &Scene) -> Self {
        let mut lights = report.lights_at(step).filter(|light| light.figure == figure).peekable();
        let appearances = figure.map_or(&[][..], |figure| &report.figures[figure].appearances);
        if lights.peek().is_none() && appearances.is_empty() {
            return Self::default();
        }
        let appears = |state: usize| appearances.get(state).copied().unwrap_or_default();
        let paint = |appears: usize| Paint { faint: appears > step, ..Paint::default() };
        let mut states: Vec<Paint> = (0..scene.states.len()).map(|state| paint(appears(state).0)).collect();
        let mut edges: Vec<Paint> =
            scene.edges.iter().map(|edge| paint(appears(edge.from).1.max(appears(edge.to).0))).collect();
        for light in lights {
            let paint = match light.target {
                Target::State(state) => states.get_mut(state),
                Target::Edge(from, to) => {
                    scene.edges.iter().position(|edge| (edge.from, edge.to) == (from, to)).map(|edge| &mut edges[edge])
                }
            };
            match (paint, light.effect) {
                (Some(paint), Effect::Lit(tone)) => paint.tone = Some(tone),
                (Some(paint), Effect::Class(class)) => paint.class = Some(class),
                (Some(paint), Effect::Faint) => paint.faint = true,
                (None, _) => {}
            }
        }
        Self { states, edges }
    }
}

#[derive(Clone, Default, Properties)]
pub(crate) struct PictureProps {
    pub(crate) scene: Rc<Scene>,
    pub(crate) paints: Paints,
}

impl PartialEq for PictureProps {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.scene, &other.scene) && self.paints == other.paints
    }
}

/// The parts that one frame may draw. A larger scene fills in over several, so that the page never stalls.
const PARTS_IN_A_FRAME: usize = 260;

/// An element with a child for each shape, and what those now show.
struct Layer<T> {
    node: NodeRef,
    drawn: Vec<(T, Paint)>,
}

impl<T: Clone + PartialEq> Layer<T> {
    fn new() -> Self {
        Self { node: NodeRef::default(), drawn: Vec::new() }
    }

    /// Draws at most `allowance` parts, and takes them off it.
    fn patch(&mut self, shapes: &[T], paints: &[Paint], markup: fn(&T, Paint) -> String, allowance: &mut usize) {
        let Some(element) = self.node.cast::<Element>() else { return };
        let paint = |index: usize| paints.get(index).copied().unwrap_or_default();
        let draw =
            |index: usize| if paint(index).absent { "<g/>".into() } else { markup(&shapes[index], paint(index)) };
        let is_stale = |&index: &usize| self.drawn[index].0 != shapes[index] || self.drawn[index].1 != paint(index);
        let mut stale: Vec<usize> = (0..self.drawn.len().min(shapes.len())).filter(is_stale).collect();
        if stale.len() + self.drawn.len().saturating_sub(shapes.len()) > 20 + shapes.len() / 3 {
            element.set_inner_html("");
            (self.drawn, stale) = (Vec::new(), Vec::new());
        }
        while self.drawn.len() > shapes.len() {
            self.drawn.pop();
            element.last_element_child().into_iter().for_each(|child| child.remove());
        }
        let children = element.children();
        for index in stale.into_iter().take(*allowance) {
            children.item(index as u32).into_iter().for_each(|child| child.set_outer_html(&draw(index)));
            self.drawn[index] = (shapes[index].clone(), paint(index));
            *allowance -= 1;
        }
        let new = self.drawn.len()..shapes.len().min(self.drawn.len() + *allowance);
        *allowance -= new.len();
        if !new.is_empty() {
            _ = element.insert_adjacent_html("beforeend", &new.clone().map(draw).collect::<String>());
            self.drawn.extend(new.map(|index| (shapes[index].clone(), paint(index))));
        }
    }
}

pub(crate) struct Picture {
    notes: Layer<NoteShape>,
    edges: Layer<EdgeShape>,
    states: Layer<StateShape>,
    next_frame: Option<Timeout>,
}

impl Component for Picture {
    type Message = ();
    type Properties = PictureProps;

    fn create(_: &Context<Self>) -> Self {
        Self { notes: Layer::new(), edges: Layer::new(), states: Layer::new(), next_frame: None }
    }

    fn view(&self, _: &Context<Self>) -> Html {
        [&self.notes.node, &self.edges.node, &self.states.node]
            .map(|layer| html! { <g ref={layer} /> })
            .into_iter()
            .collect()
    }

    fn rendered(&mut self, context: &Context<Self>, _: bool) {
        let (PictureProps { scene, paints }, link) = (context.props(), context.link().clone());
        let mut allowance = PARTS_IN_A_FRAME;
        self.states.patch(&scene.states, &paints.states, svg::state, &mut allowance);
        self.edges.patch(&scene.edges, &paints.edges, svg::edge, &mut allowance);
        self.notes.patch(&scene.notes, &[], |note, _| svg::note(note), &mut allowance);
        self.next_frame = (allowance == 0).then(|| Timeout::new(20, move || link.send_message(())));
    }
}

/// Splits a scene in which things are being dragged into what is as it was in `before`, and what has moved.
pub(crate) fn split(before: &Rc<Scene>, now: &Scene, mut paints: Paints) -> [PictureProps; 2] {
    fn lift<T: Clone + PartialEq>(before: &[T], now: &[T], paints: &mut Vec<Paint>) -> (Vec<T>, Vec<Paint>) {
        paints.resize(now.len(), Paint::default());
        let moved = before.iter().zip(now).zip(paints).filter(|((old, new), _)| old != new);
        moved
            .map(|((_, new), paint)| {
                (new.clone(), std::mem::replace(paint, Paint { absent: true, ..Paint::default() }))
            })
            .unzip()
    }
    let (states, edges) =
        (lift(&before.states, &now.states, &mut paints.states), lift(&before.edges, &now.edges, &mut paints.edges));
    let moved = Scene { states: states.0, edges: edges.0, notes: Vec::new() };
    [
        PictureProps { scene: before.clone(), paints },
        PictureProps { scene: Rc::new(moved), paints: Paints { states: states.1, edges: edges.1 } },
    ]
}

/// A whole scene, at a little under its natural size, or smaller if there is less room.
pub(crate) fn still(scene: Rc<Scene>, paints: Paints, label: &str) -> Html {
    let bounds = scene.bounds().unwrap_or_default().grown(10.0);
    let size = bounds.size();
    let scale = (420.0 / size.y).clamp(0.55, 0.82);
    let style = format!("max-width:{}px;min-width:{}px", (size.x * scale) as u32, (size.x * 0.46) as u32);
    html! {
        <div class="still" tabindex="0" role="img" aria-label={label.to_owned()}>
            <svg class="diagram" viewBox={svg::view_box(bounds)} {style} aria-hidden="true"><Picture {scene} {paints} /></svg>
        </div>
    }
}
