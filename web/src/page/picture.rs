//! A scene on the screen. It uses the markup that export uses, and replaces only the parts that change.

use std::rc::Rc;

use automata_diagram::Scene;
use automata_diagram::svg::{self, Paint};
use automata_operations::report::{Effect, Report, Target};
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

pub(crate) struct Picture {
    /// Notes, edges and states, from back to front.
    layers: [NodeRef; 3],
    shown: PictureProps,
}

fn patch<T: PartialEq>(layer: &NodeRef, old: (&[T], &[Paint]), new: (&[T], &[Paint]), markup: fn(&T, Paint) -> String) {
    let Some(layer) = layer.cast::<Element>() else { return };
    let paint = |paints: &[Paint], index: usize| paints.get(index).copied().unwrap_or_default();
    let draw = |index: usize| markup(&new.0[index], paint(new.1, index));
    let shared = old.0.len().min(new.0.len());
    let changed: Vec<usize> = (0..shared)
        .filter(|&index| old.0[index] != new.0[index] || paint(old.1, index) != paint(new.1, index))
        .collect();
    if changed.len() + old.0.len() - shared > 20 + shared / 3 {
        return layer.set_inner_html(&(0..new.0.len()).map(draw).collect::<String>());
    }
    let children = layer.children();
    (shared..old.0.len()).for_each(|_| layer.last_element_child().into_iter().for_each(|child| child.remove()));
    changed
        .into_iter()
        .for_each(|index| children.item(index as u32).into_iter().for_each(|child| child.set_outer_html(&draw(index))));
    _ = layer.insert_adjacent_html("beforeend", &(shared..new.0.len()).map(draw).collect::<String>());
}

impl Component for Picture {
    type Message = ();
    type Properties = PictureProps;

    fn create(_: &Context<Self>) -> Self {
        Self { layers: Default::default(), shown: PictureProps::default() }
    }

    fn view(&self, _: &Context<Self>) -> Html {
        self.layers.iter().map(|layer| html! { <g ref={layer} /> }).collect()
    }

    fn rendered(&mut self, context: &Context<Self>, _: bool) {
        let (new, old) = (context.props(), std::mem::replace(&mut self.shown, context.props().clone()));
        patch(&self.layers[0], (&old.scene.notes, &[]), (&new.scene.notes, &[]), |note, _| svg::note(note));
        patch(&self.layers[1], (&old.scene.edges, &old.paints.edges), (&new.scene.edges, &new.paints.edges), svg::edge);
        patch(
            &self.layers[2],
            (&old.scene.states, &old.paints.states),
            (&new.scene.states, &new.paints.states),
            svg::state,
        );
    }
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
