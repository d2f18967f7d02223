//! Chooses the bends, loop sides and start arrows that the user has not.
//!
//! Each choice is the cheapest of a few candidates, given the choices so far. Edges between states go first, then start
//! arrows, and last the loops, which can go almost anywhere.

use automata_document::Drawing;
use rustc_hash::FxHashMap;

use crate::path::Path;
use crate::{EdgeShape, Point, StateShape, labels};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Effort {
    /// An edge stays straight unless a state is in its way, so nothing surprising moves while the user drags.
    AvoidStates,
    AvoidCrossings,
}

const THROUGH_STATE: f64 = 400.0;
const NEAR_STATE: f64 = 7.0;
const CROSSING: f64 = 10.0;
const CROWDED_END: f64 = 3.0;
/// The least gap between the middles of two opposite edges.
const APART: f64 = 28.0;
const LOOP_SIDES: [f64; 8] = [-90.0, 90.0, 0.0, 180.0, -45.0, 45.0, -135.0, 135.0];
const START_SIDES: [f64; 8] = [180.0, -135.0, 135.0, -90.0, 90.0, -45.0, 45.0, 0.0];

/// For each edge, the one that joins the same states the other way.
pub(crate) fn opposites(drawing: &Drawing) -> Vec<Option<usize>> {
    let numbers: FxHashMap<_, _> =
        drawing.edges.iter().enumerate().map(|(index, edge)| ((edge.from, edge.to), index)).collect();
    drawing.edges.iter().map(|edge| numbers.get(&(edge.to, edge.from)).copied()).collect()
}

/// Straight, or for opposite edges a little to the left each.
pub(crate) fn first_bends(drawing: &Drawing, states: &[StateShape]) -> Vec<f64> {
    let bends = drawing.edges.iter().zip(opposites(drawing)).map(|(edge, opposite)| match (edge.bend, opposite) {
        (Some(bend), _) => f64::from(bend),
        _ if edge.from == edge.to => LOOP_SIDES[0],
        (None, None) => 0.0,
        (None, Some(opposite)) => match drawing.edges[opposite].bend.map(f64::from) {
            Some(other) if other <= -APART => 0.0,
            Some(other) => (APART + 4.0 - other).max(APART / 2.0),
            None => (states[edge.from].center.distance(states[edge.to].center) * 0.11).clamp(18.0, 30.0).round(),
        },
    });
    bends.collect()
}

/// The part of a scene that routing looks at and changes.
struct Shapes<'a> {
    states: &'a mut [StateShape],
    edges: &'a mut [EdgeShape],
}

pub(crate) fn route(states: &mut [StateShape], edges: &mut [EdgeShape], drawing: &Drawing, effort: Effort) {
    let shapes = &mut Shapes { states, edges };
    let opposites = opposites(drawing);
    let mut free: Vec<usize> = (0..shapes.edges.len()).filter(|&edge| drawing.edges[edge].bend.is_none()).collect();
    // Short edges first: they have the fewest ways round.
    free.sort_by_key(|&edge| shapes.edges[edge].curve.length() as usize);
    let (loops, links): (Vec<usize>, Vec<usize>) = free.iter().partition(|&&edge| shapes.edges[edge].is_loop());
    let first: Vec<f64> = shapes.edges.iter().map(|edge| edge.bend).collect();
    let passes = if effort == Effort::AvoidCrossings && shapes.edges.len() <= 40 { 3 } else { 1 };
    for _ in 0..passes {
        let mut has_changed = false;
        for &edge in &links {
            has_changed |= rebend(shapes, edge, first[edge], opposites[edge], effort);
        }
        if !has_changed {
            break;
        }
    }
    for (state, drawn) in drawing.states.iter().enumerate() {
        if drawn.initial && drawn.start_angle.is_none() {
            shapes.states[state].start = Some(cheapest(&START_SIDES, |side| start_cost(shapes, drawing, state, side)));
        }
    }
    for edge in loops {
        let side = cheapest(&LOOP_SIDES, |side| loop_cost(shapes, edge, side));
        shapes.edges[edge].set_bend(shapes.states, side);
    }
}

/// Earlier sides win unless a later one is clearly freer.
fn cheapest(sides: &[f64; 8], cost: impl Fn(f64) -> f64) -> f64 {
    let mut best = (f64::INFINITY, sides[0]);
    for (rank, &side) in (0..).zip(sides) {
        let handicap = 0.25 * f64::from(rank);
        if handicap < best.0 {
            let cost = cost(side) + handicap;
            if cost < best.0 {
                best = (cost, side);
            }
        }
    }
    best.1
}

fn state_cost(shapes: &Shapes, path: &Path, ends: [usize; 2]) -> f64 {
    let others =
        shapes.states.iter().enumerate().filter(|(index, state)| !ends.contains(index) && path.touches(state, 12.0));
    others.map(|(_, state)| if path.touches(state, 3.0) { THROUGH_STATE } else { NEAR_STATE }).sum()
}

fn meeting_cost(path: &Path, other: &Path) -> f64 {
    if !path.bounds.grown(12.0).meets(other.bounds) {
        return 0.0;
    }
    let crowded = path.ends().iter().filter(|end| other.ends().iter().any(|other| end.distance(*other) < 9.0)).count();
    CROSSING * path.crossings(other) as f64 + CROWDED_END * crowded as f64
}

/// Gives an edge its cheapest bend, and says whether that is a change.
fn rebend(shapes: &mut Shapes, index: usize, first: f64, opposite: Option<usize>, effort: Effort) -> bool {
    let edge = &shapes.edges[index];
    let ends = [edge.from, edge.to];
    if effort == Effort::AvoidStates && state_cost(shapes, &edge.path, ends) < THROUGH_STATE {
        return false;
    }
    let span = shapes.states[edge.from].center.distance(shapes.states[edge.to].center);
    // It stops adding once it is past the limit, since that bend has lost anyway.
    let cost = |bend: f64, limit: f64| {
        let too_close = opposite.is_some_and(|opposite| (bend + shapes.edges[opposite].bend).abs() < APART);
        let mut cost = (bend - first).abs() / 30.0
            + (bend / span.max(1.0)).powi(2) * 8.0
            + if too_close { THROUGH_STATE / 2.0 } else { 0.0 };
        if cost < limit {
            let path = Path::new(&EdgeShape::curve(shapes.states, edge.from, edge.to, bend));
            cost += state_cost(shapes, &path, ends);
            for (_, other) in
                shapes.edges.iter().enumerate().filter(|(other, shape)| *other != index && !shape.is_loop())
            {
                if cost >= limit {
                    break;
                }
                cost += meeting_cost(&path, &other.path);
            }
        }
        cost
    };
    let mut best = (cost(edge.bend, f64::INFINITY), edge.bend);
    let sizes = [22.0, 38.0, 56.0, 74.0, 96.0, 122.0, 152.0, 190.0, 240.0, 300.0, 380.0];
    for bend in [first, 0.0].into_iter().chain(sizes.into_iter().flat_map(|size| [size, -size])) {
        let is_tolerable = bend.abs() <= span * 0.7 || best.0 >= THROUGH_STATE / 2.0;
        if is_tolerable && bend != edge.bend {
            let cost = cost(bend, best.0);
            if cost < best.0 - 1e-6 {
                best = (cost, bend);
            }
        }
    }
    // In a crowd, the gap between two states may lie between the usual sizes.
    for bend in (3..span.min(700.0) as i32 / 5).flat_map(|step| [1.0, -1.0].map(|side| side * 5.0 * f64::from(step))) {
        if best.0 < THROUGH_STATE || effort == Effort::AvoidStates {
            break;
        }
        best = std::cmp::min_by(best, (cost(bend, THROUGH_STATE), bend), |a, b| a.0.total_cmp(&b.0));
    }
    let changed = best.1 != edge.bend;
    if changed {
        shapes.edges[index].set_bend(shapes.states, best.1);
    }
    changed
}

/// How much the edges at a state crowd one side of it.
fn crowding(shapes: &Shapes, state: usize, side: f64) -> f64 {
    let shape = &shapes.states[state];
    let spot = shape.rim(Point::towards(side.to_radians()));
    let edges = shapes.edges.iter().filter(|edge| !edge.is_loop() && (edge.from == state || edge.to == state));
    edges.map(|edge| (1.0 - edge.path.ends()[usize::from(edge.to == state)].distance(spot) / 42.0).max(0.0) * 5.0).sum()
}

fn start_cost(shapes: &Shapes, drawing: &Drawing, state: usize, side: f64) -> f64 {
    let Some(arrow) = (StateShape { start: Some(side), ..shapes.states[state].clone() }).start_arrow() else {
        return 0.0;
    };
    let path = Path::new(&arrow);
    let settled =
        shapes.edges.iter().zip(&drawing.edges).filter(|(shape, edge)| !shape.is_loop() || edge.bend.is_some());
    state_cost(shapes, &path, [state; 2])
        + settled.map(|(edge, _)| meeting_cost(&path, &edge.path)).sum::<f64>()
        + crowding(shapes, state, side) / 4.0
}

fn loop_cost(shapes: &Shapes, index: usize, side: f64) -> f64 {
    let mut edge = shapes.edges[index].clone();
    edge.set_bend(shapes.states, side);
    let label = labels::box_at(&edge, (0.5, true));
    let state = &shapes.states[edge.from];
    // Loops further down the list have not chosen their sides yet.
    let others = shapes
        .edges
        .iter()
        .enumerate()
        .filter(|(other, shape)| *other < index || !shape.is_loop())
        .map(|(_, shape)| &shape.path);
    let arrow = state.start_arrow().map(|arrow| Path::new(&arrow));
    let meetings: f64 = others
        .chain(&arrow)
        .map(|other| {
            meeting_cost(&edge.path, other)
                + [2.0, 16.0].iter().filter(|&&margin| other.meets(label.grown(margin))).count() as f64 * 1.5
        })
        .sum();
    let covered_states = shapes.states.iter().filter(|other| other.gap(label) < 4.0).count();
    let earlier_loops = shapes.edges[..index].iter().filter(|other| other.is_loop());
    let extent = label.joined(edge.path.bounds);
    let covered_labels =
        earlier_loops.filter(|other| labels::box_at(other, (0.5, true)).grown(3.0).meets(extent)).count();
    let covers_caption = state.caption_box().is_some_and(|caption| edge.path.meets(caption));
    let covered = covered_states + covered_labels + usize::from(covers_caption);
    state_cost(shapes, &edge.path, [edge.from; 2])
        + meetings
        + 30.0 * covered as f64
        + crowding(shapes, edge.from, side)
}
