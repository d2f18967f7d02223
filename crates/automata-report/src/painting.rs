//! How a report paints its diagrams at a step.

use automata_diagram::Scene;
use automata_diagram::svg::{Paint, Paints};

use crate::figure::Slot;
use crate::light::{Effect, Light, Target};
use crate::report::Report;

/// For each state and each edge of a scene, the step at which it appears.
struct Appearances {
    states: Vec<usize>,
    edges: Vec<usize>,
}

impl Report {
    /// A figure at a step, with what is still to come faint.
    pub fn paints(&self, figure: usize, step: usize, scene: &Scene) -> Paints {
        let to_come = Paint { faint: true, ..Paint::default() };
        self.lit(figure, step, scene, self.growth(figure, scene).at(step, to_come))
    }

    /// A figure on a slide, which leaves out what is still to come.
    pub fn slide_paints(&self, figure: usize, step: usize, scene: &Scene) -> Paints {
        let own = &self.figures[figure];
        let is_told_by_lights = own.appearances.is_empty() && own.slot >= Slot::Result;
        let appearances = if is_told_by_lights { self.first_lights(figure, scene) } else { self.growth(figure, scene) };
        self.lit(figure, step, scene, appearances.at(step, Paint { absent: true, ..Paint::default() }))
    }

    /// The open item's own diagram at a step. A hint's lights take the place of the report's.
    pub fn canvas_paints(&self, step: usize, hinted: &[Light], scene: &Scene) -> Paints {
        let own = self.lights_at(step).filter(|light| light.figure.is_none() && hinted.is_empty());
        let mut lights = own.chain(hinted).peekable();
        if lights.peek().is_none() {
            return Paints::default();
        }
        with_lights(Paints::all(scene, Paint::default()), lights, scene)
    }

    /// A figure on paper, which has only the colours of its classes.
    pub(crate) fn paper_paints(&self, figure: usize) -> Paints {
        let states = self.classes(figure).into_iter().map(|class| Paint { class, ..Paint::default() });
        Paints { states: states.collect(), edges: Vec::new() }
    }

    fn lit(&self, figure: usize, step: usize, scene: &Scene, paints: Paints) -> Paints {
        with_lights(paints, self.lights_at(step).filter(|light| light.figure == Some(figure)), scene)
    }

    /// As the figure itself says that it grows.
    fn growth(&self, figure: usize, scene: &Scene) -> Appearances {
        let of_state = |state: usize| self.figures[figure].appearances.get(state).copied().unwrap_or_default();
        Appearances {
            states: (0..scene.states.len()).map(|state| of_state(state).0).collect(),
            edges: scene.edges.iter().map(|edge| of_state(edge.from).1.max(of_state(edge.to).0)).collect(),
        }
    }

    /// For a result that is drawn whole and then told part by part. A transition appears with the first step of the
    /// working that lights it, and one that none lights is taken over from the input. A state comes with its first
    /// transition, or when it is lit.
    fn first_lights(&self, figure: usize, scene: &Scene) -> Appearances {
        let working = &self.steps[..self.last_step()];
        let first = |target: Target| {
            let is_its = |light: &Light| light.figure == Some(figure) && light.target == target;
            working.iter().position(|step| step.lights.iter().any(is_its))
        };
        let edges: Vec<usize> =
            scene.edges.iter().map(|edge| first(Target::Edge(edge.from, edge.to)).unwrap_or(0)).collect();
        let state = |state: usize| {
            let own = scene.edges.iter().zip(&edges).filter(|(edge, _)| edge.from == state || edge.to == state);
            own.map(|(_, &step)| step).chain(first(Target::State(state))).min().unwrap_or(0)
        };
        Appearances { states: (0..scene.states.len()).map(state).collect(), edges }
    }
}

impl Appearances {
    fn at(&self, step: usize, to_come: Paint) -> Paints {
        let paints = |steps: &[usize]| {
            steps.iter().map(|&appears| if appears > step { to_come } else { Paint::default() }).collect()
        };
        Paints { states: paints(&self.states), edges: paints(&self.edges) }
    }
}

fn with_lights<'a>(mut paints: Paints, lights: impl Iterator<Item = &'a Light>, scene: &Scene) -> Paints {
    for light in lights {
        let paint = match light.target {
            Target::State(state) => paints.states.get_mut(state),
            Target::Edge(from, to) => {
                let edge = scene.edges.iter().position(|edge| (edge.from, edge.to) == (from, to));
                edge.map(|edge| &mut paints.edges[edge])
            }
        };
        // The report may be of the drawing as it was before the last edit.
        let Some(paint) = paint else { continue };
        match light.effect {
            Effect::Lit(tone) => paint.tone = Some(tone),
            Effect::Class(class) => paint.class = Some(class),
            Effect::Faint => paint.dim = true,
        }
    }
    paints
}
