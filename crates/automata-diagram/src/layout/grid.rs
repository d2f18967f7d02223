//! Gives a drawing's states their places, flowing left to right from the start.
//!
//! A live result changes with every edit, and should not jump about. So the last layout is tried first, with the new
//! states fitted in, and fresh ones are searched only if that has become much harder to read.

use automata_document::Drawing;
use rustc_hash::FxHashMap;

use super::anneal::{Cell, Graph};
use crate::routing::{Effort, first_bends, opposites};
use crate::type_metrics::{self as metrics, LABEL_SIZE};
use crate::{Lettering, NoteShape, Point, RADIUS, Scene, StateShape};

/// Comparisons that one layout may take: a few dozen milliseconds.
const WORK: usize = 6_000_000;
const MOST_ANNEALED_STATES: usize = 120;

/// The last layout of one live result, so that the next can stay like it.
#[derive(Default)]
pub struct Memory {
    cells: FxHashMap<String, Cell>,
    /// By the cells of each edge's ends.
    bends: FxHashMap<[Cell; 2], i32>,
    faults: f64,
    /// The names and edges that it was made for.
    shape: (Vec<String>, Vec<[usize; 2]>),
}

struct Attempt {
    drawing: Drawing,
    cells: Vec<Cell>,
    faults: f64,
    score: f64,
}

/// The drawing itself, or if some state has no place, the drawing laid out.
pub fn placed(drawing: Drawing, lettering: Lettering) -> Drawing {
    if drawing.is_placed() { drawing } else { lay_out(&drawing, lettering, &mut Memory::default()) }
}

/// The same drawing and memory always give the same layout.
pub fn lay_out(drawing: &Drawing, lettering: Lettering, memory: &mut Memory) -> Drawing {
    let count = drawing.states.len();
    let graph = Graph::new(drawing);
    let labels = lettering.labels(drawing);
    if count == 0 || count > MOST_ANNEALED_STATES || drawing.edges.len() > 2 * MOST_ANNEALED_STATES {
        return spaced(drawing, &labels, &graph.layers(), 1.0);
    }
    let affordable = WORK / graph.move_work();
    let moves = (250 * count).min(affordable);
    let names = drawing.states.iter().map(|state| state.name.clone());
    let shape = (names.clone().collect(), drawing.edges.iter().map(|edge| [edge.from, edge.to]).collect());
    let anchors: Vec<Option<Cell>> = drawing.states.iter().map(|state| memory.cells.remove(&state.name)).collect();
    let steady = (anchors.iter().flatten().count() * 2 > count).then(|| {
        let mut cells = graph.filled(&anchors);
        graph.anneal(&mut cells, &anchors, if shape == memory.shape { 0 } else { moves / 12 }, 0.15, 0);
        judge(drawing, &labels, &graph, cells, &memory.bends)
    });
    let fresh = |heat: f64, seed: u64| {
        let mut cells = graph.layers();
        graph.anneal(&mut cells, &[], moves, heat, seed);
        graph.straighten(&mut cells);
        judge(drawing, &labels, &graph, cells, &FxHashMap::default())
    };
    let best = match steady {
        Some(steady) if steady.faults <= 1.3 * memory.faults + 1.5 + count as f64 / 4.0 => steady,
        _ => {
            // A cool run stays close to the layers. Hot ones start afresh, as long as the work allows and faults remain.
            let mut best = fresh(if moves < 250 * count { 1.0 } else { 0.3 }, 0);
            for seed in 1..(affordable / moves.max(1)).min(12) as u64 {
                if seed < 3 || best.faults > 0.0 {
                    best = std::cmp::min_by(best, fresh(5.0, seed), |a, b| a.score.total_cmp(&b.score));
                }
            }
            memory.faults = best.faults;
            best
        }
    };
    memory.bends = best
        .drawing
        .edges
        .iter()
        .filter_map(|edge| Some(([best.cells[edge.from], best.cells[edge.to]], edge.bend?)))
        .collect();
    memory.cells = names.zip(best.cells).collect();
    memory.shape = shape;
    with_usual_bends_free(best.drawing)
}

/// Routes the edges that have no known bend, with more room if labels touch or an edge finds no way.
fn judge(
    drawing: &Drawing,
    labels: &[String],
    graph: &Graph,
    cells: Vec<Cell>,
    known: &FxHashMap<[Cell; 2], i32>,
) -> Attempt {
    let routed = |room: f64, keeps_bends: bool| {
        let mut drawing = spaced(drawing, labels, &cells, room);
        if keeps_bends {
            for edge in &mut drawing.edges {
                edge.bend = known.get(&[cells[edge.from], cells[edge.to]]).copied();
            }
        }
        let scene = Scene::routed(&drawing, labels.to_vec(), Effort::AvoidCrossings);
        for (edge, shape) in drawing.edges.iter_mut().zip(&scene.edges).filter(|(_, shape)| !shape.is_loop()) {
            edge.bend = Some(shape.bend as i32);
        }
        (drawing, scene.faults())
    };
    let (mut spaced, mut faults) = routed(1.0, true);
    // Giving up the known bends may be enough.
    let rooms: &[f64] = if known.is_empty() { &[1.25, 1.6] } else { &[1.0, 1.25, 1.6] };
    for &room in rooms {
        if faults.edges_through_states > 0 || (faults.touching_labels > 0 && drawing.edges.len() <= 40) {
            (spaced, faults) =
                std::cmp::min_by((spaced, faults), routed(room, false), |a, b| a.1.weight().total_cmp(&b.1.weight()));
        }
    }
    Attempt { score: faults.weight() + graph.awkwardness(&cells), faults: faults.weight(), drawing: spaced, cells }
}

/// Forgets the bends that edges would take by themselves, so that those still follow a dragged state.
fn with_usual_bends_free(mut drawing: Drawing) -> Drawing {
    let routed: Vec<Option<i32>> = drawing.edges.iter_mut().map(|edge| edge.bend.take()).collect();
    let usual = first_bends(&drawing, &drawing.states.iter().map(StateShape::new).collect::<Vec<_>>());
    let is_usual = |edge: usize| routed[edge].is_none_or(|bend| bend == usual[edge] as i32);
    for (index, opposite) in opposites(&drawing).into_iter().enumerate() {
        drawing.edges[index].bend = routed[index].filter(|_| !is_usual(index) || !opposite.is_none_or(is_usual));
    }
    drawing
}

/// Turns cells into pixels. Each column is as wide as its names and the labels beside it need.
fn spaced(drawing: &Drawing, labels: &[String], cells: &[Cell], room: f64) -> Drawing {
    let columns = cells.iter().map(|cell| cell[0] as usize + 1).max().unwrap_or(0);
    let mut halves = vec![0.0_f64; columns];
    for (state, cell) in drawing.states.iter().zip(cells) {
        halves[cell[0] as usize] = halves[cell[0] as usize].max(StateShape::new(state).reach + RADIUS);
    }
    let mut gaps = vec![88.0_f64; columns];
    for (edge, label) in drawing.edges.iter().zip(labels) {
        let [from, to] = [edge.from, edge.to].map(|state| cells[state][0] as usize);
        let width = metrics::width(&metrics::clipped(label)) * LABEL_SIZE;
        if from.abs_diff(to) <= 1 {
            gaps[from.min(to)] = gaps[from.min(to)].max(if from == to { width * 0.8 } else { width + 36.0 });
        }
    }
    let mut centers = vec![0.0; columns];
    for column in 1..columns {
        centers[column] = centers[column - 1] + halves[column - 1] + gaps[column - 1] * room + halves[column];
    }
    let mut spaced = drawing.clone();
    for (state, &[column, row]) in spaced.states.iter_mut().zip(cells) {
        state.at = Some(Point::new(centers[column as usize], f64::from(row) * 66.0 * room).place());
        state.start_angle = None;
    }
    for edge in &mut spaced.edges {
        edge.bend = None;
    }
    // Notes go above, one under another, where they cover nothing.
    let mut bottom = spaced.states.iter().filter_map(|state| state.at).map(|at| at[1]).min().unwrap_or(0) - 130;
    for note in spaced.notes.iter_mut().rev() {
        bottom -= NoteShape::new(note).bounds.size().y as i32 + 10;
        note.at = [-28, bottom];
    }
    spaced
}
