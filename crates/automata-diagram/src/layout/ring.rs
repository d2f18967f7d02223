//! A cycle as a ring, clockwise from the left, with the path that leads to it in front.

use std::collections::BTreeSet;
use std::f64::consts::{PI, TAU};

use automata_document::Drawing;

use crate::{Point, StateShape};

const MOST_STATES: usize = 60;
/// From one state's centre to the next.
const STEPS: [f64; 5] = [150.0, 120.0, 200.0, 250.0, 320.0];
/// Width over height.
const SHAPES: [f64; 4] = [1.0, 1.8, 3.2, 0.5];

/// The usual size first, and in each size the roundest. None unless the drawing, loops and moves back aside, is one cycle or a path into one.
pub(super) fn layouts(drawing: &Drawing) -> Vec<Drawing> {
    let Some((tail, cycle)) = lasso(drawing) else { return Vec::new() };
    let widest = drawing.states.iter().map(|state| StateShape::new(state).reach).fold(0.0, f64::max);
    let layout = |shape: f64, step: f64| {
        let step = step + 2.0 * widest;
        let mut layout = drawing.clone();
        for (index, &state) in tail.iter().enumerate() {
            layout.states[state].at = Some(Point::new(-step * (tail.len() - index) as f64, 0.0).place());
        }
        let places = if cycle.len() == 3 { triangle(shape, step) } else { ellipse(cycle.len(), shape, step) };
        for (&state, at) in cycle.iter().zip(places) {
            layout.states[state].at = Some(at.place());
        }
        layout
    };
    STEPS.iter().flat_map(|&step| SHAPES.map(|shape| layout(shape, step))).collect()
}

/// The states before the cycle and on it, in the order in which a run meets them.
fn lasso(drawing: &Drawing) -> Option<(Vec<usize>, Vec<usize>)> {
    let count = drawing.states.len();
    let joins = drawing.edges.iter().filter(|edge| edge.from != edge.to);
    let links: BTreeSet<_> = joins.map(|edge| (edge.from.min(edge.to), edge.from.max(edge.to))).collect();
    if links.len() != count || count > MOST_STATES {
        return None;
    }
    let are_linked = |a: usize, b: usize| links.contains(&(a.min(b), a.max(b)));
    let mut path = vec![drawing.states.iter().position(|state| state.initial)?];
    while path.len() < count {
        let here = path[path.len() - 1];
        let onward = (0..count).filter(|&next| are_linked(here, next) && !path.contains(&next));
        path.push(onward.min_by_key(|&next| drawing.edge(here, next).is_none())?);
    }
    let entry = path[..count.checked_sub(2)?].iter().position(|&state| are_linked(state, path[count - 1]))?;
    let cycle = path.split_off(entry);
    let is_one_way_round =
        (0..cycle.len()).all(|index| drawing.edge(cycle[index], cycle[(index + 1) % cycle.len()]).is_some());
    is_one_way_round.then_some((path, cycle))
}

/// On its base, which leaves the most room for the labels inside.
fn triangle(shape: f64, step: f64) -> Vec<Point> {
    let base = step * shape.max(1.0);
    vec![Point::default(), Point::new(base / 2.0, -0.87 * step), Point::new(base, 0.0)]
}

/// Points at even distances round an ellipse, of which the first is its left end and the origin.
fn ellipse(count: usize, shape: f64, step: f64) -> Vec<Point> {
    const SAMPLES: usize = 1440;
    let sample = |index: usize| {
        let on_circle = Point::towards(PI + TAU * index as f64 / SAMPLES as f64);
        Point::new((on_circle.x + 1.0) * shape, on_circle.y)
    };
    let mut lengths = vec![0.0];
    for index in 0..SAMPLES {
        lengths.push(lengths[index] + sample(index).distance(sample(index + 1)));
    }
    let at_share = |number: usize| {
        let wanted = lengths[SAMPLES] * number as f64 / count as f64 - 1e-6;
        sample(lengths.partition_point(|&length| length < wanted))
    };
    let points: Vec<Point> = (0..count).map(at_share).collect();
    let gaps = (0..count).map(|index| points[index].distance(points[(index + 1) % count]));
    let scale = step / gaps.fold(f64::INFINITY, f64::min);
    points.into_iter().map(|point| point * scale).collect()
}
