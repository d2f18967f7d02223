//! Where new and moved things go.

use automata_diagram::{Point, RADIUS};
use automata_document::{Drawing, DrawnState, Place};

const STEP: Point = Point::new(150.0, 130.0);

fn places(drawing: &Drawing) -> impl Iterator<Item = Point> + Clone {
    drawing.states.iter().filter_map(|state| state.at).map(Point::from)
}

/// The nearest spot on a grid round `wanted` that has room for a state.
pub(crate) fn free_spot(drawing: &Drawing, wanted: Point) -> Place {
    let ring = |ring: i32| {
        (0..=ring).flat_map(move |across| {
            [ring - across, across - ring].map(|down| Point::new(STEP.x * f64::from(across), STEP.y * f64::from(down)))
        })
    };
    let mut spots = (0..40).flat_map(ring).map(|offset| wanted + offset);
    spots.find(|&spot| places(drawing).all(|place| place.distance(spot) > 3.4 * RADIUS)).unwrap_or(wanted).place()
}

/// A spot to the right of a state, or else of the last one.
pub(crate) fn spot_after(drawing: &Drawing, state: Option<usize>, otherwise: Point) -> Place {
    let anchor = state.map(|state| &drawing.states[state]).or(drawing.states.last()).and_then(|state| state.at);
    free_spot(drawing, anchor.map_or(otherwise, |at| Point::from(at) + Point::new(STEP.x, 0.0)))
}

/// The first state of a drawing is initial.
pub(crate) fn add_state(drawing: &mut Drawing, at: Place) -> usize {
    drawing.states.push(DrawnState {
        name: drawing.free_name(),
        at: Some(at),
        initial: drawing.states.is_empty(),
        ..DrawnState::default()
    });
    drawing.states.len() - 1
}

/// A point drawn onto the axes of other states, with the states that it lines up with.
pub(crate) fn snapped(point: Point, others: impl Iterator<Item = Point> + Clone, reach: f64) -> (Point, Vec<Point>) {
    let nearest = |gap: fn(Point) -> f64| {
        others
            .clone()
            .filter(|&other| gap(other - point).abs() <= reach)
            .min_by(|a, b| a.distance(point).total_cmp(&b.distance(point)))
    };
    let (column, row) = (nearest(|gap| gap.x), nearest(|gap| gap.y));
    (
        Point::new(column.map_or(point.x, |other| other.x), row.map_or(point.y, |other| other.y)),
        column.into_iter().chain(row).collect(),
    )
}

/// Gives a new version of a drawing the old one's places, bends and notes, if it has mostly the same states.
pub(crate) fn adopt(mut new: Drawing, old: &Drawing) -> Drawing {
    let same: Vec<Option<usize>> =
        new.states.iter().map(|state| old.states.iter().position(|known| known.name == state.name)).collect();
    new.notes = old.notes.clone();
    if same.iter().flatten().count() * 2 < new.states.len() {
        return new;
    }
    for (state, known) in new.states.iter_mut().zip(&same) {
        let known = known.map(|known| old.states[known].clone()).unwrap_or_default();
        state.at = known.at;
        state.start_angle = known.start_angle;
        state.caption = known.caption;
    }
    for edge in &mut new.edges {
        edge.bend = same[edge.from].zip(same[edge.to]).and_then(|(from, to)| old.edges[old.edge(from, to)?].bend);
    }
    let count = places(&new).count().max(1) as f64;
    let below = Point::new(
        places(&new).map(|place| place.x).sum::<f64>() / count,
        places(&new).map(|place| place.y).fold(f64::MIN, f64::max) + STEP.y + 20.0,
    );
    for state in (0..same.len()).filter(|&state| same[state].is_none()) {
        new.states[state].at = Some(free_spot(&new, below));
    }
    new
}
