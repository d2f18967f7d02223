//! Puts each label beside its edge, where it touches least.

use crate::{EdgeShape, Rect, Scene};

const SHARES: [f64; 7] = [0.5, 0.38, 0.62, 0.27, 0.73, 0.17, 0.83];

pub(crate) fn box_at(edge: &EdgeShape, (share, on_left): (f64, bool)) -> Rect {
    let half = edge.label_box.size() * 0.5;
    let normal = edge.curve.direction(share).left() * if on_left { 1.0 } else { -1.0 };
    let clearance = normal.x.abs() * half.x + normal.y.abs() * half.y + 3.5;
    // On a loop, the box may sit beside its tip instead of wholly past the tangent.
    let offset = if edge.is_loop() {
        crate::Point::new(normal.x * (half.x + 5.0), normal.y * (half.y + 5.0))
    } else {
        normal * clearance
    };
    Rect::around(edge.curve.at(share) + offset, half)
}

/// Outside a bend; above a straight edge, or right of an upright one.
fn prefers_left(edge: &EdgeShape) -> bool {
    let left = edge.curve.direction(0.5).left();
    edge.is_loop()
        || if edge.bend.abs() >= 1.0 {
            edge.bend > 0.0
        } else {
            left.y < -0.01 || (left.y.abs() <= 0.01 && left.x > 0.0)
        }
}

pub(crate) fn place(scene: &mut Scene, keep_clear: bool) {
    for edge in &mut scene.edges {
        edge.label_spot = (0.5, prefers_left(edge));
        edge.label_box = box_at(edge, edge.label_spot);
    }
    for _ in 0..if keep_clear { 2 } else { 0 } {
        for index in 0..scene.edges.len() {
            let spot = freest_spot(scene, index);
            let edge = &mut scene.edges[index];
            (edge.label_spot, edge.label_box) = (spot, box_at(edge, spot));
        }
    }
}

fn freest_spot(scene: &Scene, index: usize) -> (f64, bool) {
    let edge = &scene.edges[index];
    let preferred = prefers_left(edge);
    let mut best = (f64::INFINITY, edge.label_spot);
    for (share, on_left) in SHARES.into_iter().flat_map(|share| [(share, preferred), (share, !preferred)]) {
        let handicap =
            (share - 0.5).abs() * 6.0 + if on_left == preferred { 0.0 } else { 0.6 + edge.bend.abs().min(20.0) / 20.0 };
        if handicap < best.0 && (on_left || !edge.is_loop()) {
            let cost = handicap + clashes(scene, index, box_at(edge, (share, on_left)));
            best = if cost < best.0 { (cost, (share, on_left)) } else { best };
        }
    }
    best.1
}

fn clashes(scene: &Scene, index: usize, label: Rect) -> f64 {
    let (near, wide) = (label.grown(2.0), label.grown(7.0));
    let states = scene.states.iter().filter(|state| state.bounds().grown(24.0).meets(label));
    let states = states
        .filter(|state| state.gap(label) < 2.0 || state.caption_box().is_some_and(|caption| caption.meets(label)));
    let mut cost = 50.0 * states.count() as f64;
    for (_, other) in scene.edges.iter().enumerate().filter(|(other, _)| *other != index) {
        if other.label_box.meets(wide) {
            cost += if other.label_box.meets(near) { 50.0 } else { 1.5 };
        }
        if other.path.meets(wide) {
            cost += if other.path.meets(label) { 8.0 } else { 1.5 };
        }
    }
    cost
}
