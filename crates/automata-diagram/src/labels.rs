//! Puts each label beside its edge, where it touches least.

use crate::path::{Path, start_arrows};
use crate::{EdgeShape, Point, Rect, StateShape};

/// How far along its edge a label may stand, best first.
const SHARES: [f64; 7] = [0.5, 0.38, 0.62, 0.27, 0.73, 0.17, 0.83];

/// What it costs that an arrow runs through a label.
const STRUCK: f64 = 12.0;

/// Where an edge's label would be at a spot such as [`EdgeShape::label_spot`].
pub(crate) fn box_at(edge: &EdgeShape, (share, on_left): (f64, bool)) -> Rect {
    let half = edge.label_box.size() * 0.5;
    let normal = edge.curve.direction(share).left() * if on_left { 1.0 } else { -1.0 };
    let clearance = normal.x.abs() * half.x + normal.y.abs() * half.y + 3.5;
    // On a loop, the box may sit beside its tip instead of wholly past the tangent.
    let offset = if edge.is_loop() {
        Point::new(normal.x * (half.x + 5.0), normal.y * (half.y + 5.0))
    } else {
        normal * clearance
    };
    Rect::around(edge.curve.at(share) + offset, half)
}

/// Outside a bend; above a straight edge, or right of an upright one.
fn prefers_left(edge: &EdgeShape) -> bool {
    if edge.is_loop() {
        return true;
    }
    if edge.bend.abs() >= 1.0 {
        return edge.bend > 0.0;
    }
    let left = edge.curve.direction(0.5).left();
    left.y < -0.01 || (left.y.abs() <= 0.01 && left.x > 0.0)
}

/// Puts each label at its edge's middle.
pub(crate) fn place(edges: &mut [EdgeShape]) {
    for edge in edges {
        move_label(edge, (0.5, prefers_left(edge)));
    }
}

/// Moves the labels out of the way. In the second round, each sees where the later ones went.
pub(crate) fn keep_clear(states: &[StateShape], edges: &mut [EdgeShape]) {
    let starts = start_arrows(states);
    for _ in 0..2 {
        for index in 0..edges.len() {
            let spot = freest_spot(states, &starts, edges, index);
            move_label(&mut edges[index], spot);
        }
    }
}

fn move_label(edge: &mut EdgeShape, spot: (f64, bool)) {
    edge.label_spot = spot;
    edge.label_box = box_at(edge, spot);
}

fn freest_spot(states: &[StateShape], starts: &[Path], edges: &[EdgeShape], index: usize) -> (f64, bool) {
    let edge = &edges[index];
    let preferred = prefers_left(edge);
    let mut best = (f64::INFINITY, edge.label_spot);
    for (share, on_left) in SHARES.into_iter().flat_map(|share| [(share, preferred), (share, !preferred)]) {
        let handicap =
            (share - 0.5).abs() * 6.0 + if on_left == preferred { 0.0 } else { 0.6 + edge.bend.abs().min(20.0) / 20.0 };
        if handicap < best.0 && (on_left || !edge.is_loop()) {
            let label = box_at(edge, (share, on_left));
            let struck = starts.iter().chain([&edge.path]).filter(|arrow| arrow.meets(label)).count();
            let cost = handicap + STRUCK * struck as f64 + clashes(states, edges, index, label);
            if cost < best.0 {
                best = (cost, (share, on_left));
            }
        }
    }
    best.1
}

fn clashes(states: &[StateShape], edges: &[EdgeShape], index: usize, label: Rect) -> f64 {
    let (near, wide) = (label.grown(2.0), label.grown(7.0));
    let states = states.iter().filter(|state| state.bounds().grown(24.0).meets(label));
    let states = states
        .filter(|state| state.gap(label) < 2.0 || state.caption_box().is_some_and(|caption| caption.meets(label)));
    let mut cost = 50.0 * states.count() as f64;
    for (_, other) in edges.iter().enumerate().filter(|(other, _)| *other != index) {
        if other.label_box.meets(wide) {
            cost += if other.label_box.meets(near) { 50.0 } else { 1.5 };
        }
        if other.path.meets(wide) {
            cost += if other.path.meets(label) { STRUCK } else { 1.5 };
        }
    }
    cost
}
