//! Puts a drawing's states on a grid, flowing left to right from the start.
//!
//! A live result changes with every edit, and should not jump about. So the last layout is tried first, with the new
//! states fitted in, and fresh ones are searched only if that has become much harder to read.

use automata_document::Drawing;
use rustc_hash::FxHashMap;

use super::anneal::{Cell, Frame, Graph, Schedule};
use super::rating::Rater;
use crate::routing::{Effort, first_bends, opposites};
use crate::type_metrics::{self as metrics, LABEL_SIZE};
use crate::{Faults, Point, RADIUS, Room, StateShape};

/// Comparisons that one layout may take: a few dozen milliseconds.
const WORK: usize = 6_000_000;
const MOST_ANNEALED_STATES: usize = 120;
/// More states are too small to read in any pane, and a frame would only add crossings.
const MOST_FRAMED_STATES: usize = 40;
/// Between two columns of states, and between two half rows.
const COLUMN_GAP: f64 = 88.0;
const HALF_ROW: f64 = 66.0;

/// The last layout of one live result, so that the next can stay like it.
#[derive(Default)]
pub struct Memory {
    cells: FxHashMap<String, Cell>,
    /// By the cells of each edge's ends.
    bends: FxHashMap<[Cell; 2], i32>,
    faults: f64,
    smallness: f64,
    frame: Option<Frame>,
    spread: f64,
    /// The names, edges and room that it was made for.
    shape: (Vec<String>, Vec<[usize; 2]>),
    room: Option<Room>,
}

/// The cells in pixels, with the edges routed.
struct Routed {
    drawing: Drawing,
    /// The gaps between states, as a share of the usual ones.
    spread: f64,
    faults: Faults,
    smallness: f64,
}

impl Routed {
    fn cost(&self) -> f64 {
        self.faults.weight() + self.smallness
    }
}

struct Attempt {
    routed: Routed,
    cells: Vec<Cell>,
    frame: Option<Frame>,
    score: f64,
}

/// The drawing must have no bends.
pub(super) fn lay_out(drawing: &Drawing, rater: &Rater, memory: &mut Memory) -> Drawing {
    let count = drawing.states.len();
    let graph = Graph::new(drawing);
    if count == 0 || count > MOST_ANNEALED_STATES || drawing.edges.len() > 2 * MOST_ANNEALED_STATES {
        return spaced(drawing, &rater.labels, &graph.layers(), 1.0);
    }
    if !memory.room.zip(rater.room).is_some_and(|(before, now)| are_alike(before, now)) {
        *memory = Memory { room: rater.room, ..Memory::default() };
    }
    let affordable = WORK / graph.move_work();
    let search = Search { drawing, rater, moves: (250 * count).min(affordable), graph };
    let names = drawing.states.iter().map(|state| state.name.clone());
    let shape = (names.clone().collect(), drawing.edges.iter().map(|edge| [edge.from, edge.to]).collect());
    let is_still_good = |Attempt { routed, .. }: &Attempt| {
        routed.faults.weight() <= 1.3 * memory.faults + 1.5 + count as f64 / 4.0
            && routed.smallness <= memory.smallness + 6.0
    };
    let steady = search.steady(memory, shape == memory.shape).filter(is_still_good);
    let Attempt { routed, cells, .. } = steady.unwrap_or_else(|| {
        let best = search.afresh((affordable / search.moves.max(1)).min(12));
        memory.faults = best.routed.faults.weight();
        memory.smallness = best.routed.smallness;
        memory.frame = best.frame;
        best
    });
    let edges = routed.drawing.edges.iter();
    memory.bends = edges.filter_map(|edge| Some(([cells[edge.from], cells[edge.to]], edge.bend?))).collect();
    memory.cells = names.zip(cells).collect();
    memory.spread = routed.spread;
    memory.shape = shape;
    with_usual_bends_free(routed.drawing)
}

/// A pane's size changes a little with every table beside it, which is no reason to move the states.
fn are_alike(a: Room, b: Room) -> bool {
    let is_near = |a: u32, b: u32| 4 * a.abs_diff(b) <= a.max(b);
    is_near(a.width, b.width) && is_near(a.height, b.height)
}

struct Search<'a> {
    drawing: &'a Drawing,
    rater: &'a Rater,
    graph: Graph,
    /// In one run.
    moves: usize,
}

impl Search<'_> {
    /// The remembered layout with the new states fitted in, if it has most of the states.
    fn steady(&self, memory: &Memory, is_unchanged: bool) -> Option<Attempt> {
        let states = &self.drawing.states;
        let mut known = memory.cells.clone();
        let anchors: Vec<Option<Cell>> = states.iter().map(|state| known.remove(&state.name)).collect();
        if anchors.iter().flatten().count() * 2 <= states.len() {
            return None;
        }
        let mut cells = self.graph.filled(&anchors);
        let moves = if is_unchanged { 0 } else { self.moves / 12 };
        let frame = memory.frame.unwrap_or(Frame::OPEN);
        self.graph.anneal(&mut cells, &anchors, Schedule { moves, heat: 0.15, seed: 0, frame });
        let mut routed = self.routed(&cells, memory.spread, &memory.bends);
        // Giving up the known bends may be enough.
        if self.is_crowded(routed.faults) {
            routed = cheaper(routed, self.routed(&cells, memory.spread, &FxHashMap::default()));
        }
        Some(self.judge(cells, memory.frame, routed))
    }

    /// A cool run stays close to the layers. Hot ones start afresh, as long as the work allows and faults remain.
    fn afresh(&self, runs: usize) -> Attempt {
        let count = self.drawing.states.len();
        let mut best = self.run(None, if self.moves < 250 * count { 1.0 } else { 0.3 }, 0);
        let frames = if best.routed.smallness > 0.0 { self.frames() } else { Vec::new() };
        for seed in 1..runs.max(frames.len() + 1) {
            if seed < 3 || best.routed.cost() > 0.0 {
                // The frames take turns, with an open run after each round.
                let frame = frames.get((seed - 1) % (frames.len() + 1)).copied();
                best = std::cmp::min_by(best, self.run(frame, 5.0, seed as u64), |a, b| a.score.total_cmp(&b.score));
            }
        }
        best
    }

    fn run(&self, frame: Option<Frame>, heat: f64, seed: u64) -> Attempt {
        let mut cells = frame.map_or_else(|| self.graph.layers(), |frame| self.graph.packed(frame));
        let schedule = Schedule { moves: self.moves, heat, seed, frame: frame.unwrap_or(Frame::OPEN) };
        self.graph.anneal(&mut cells, &[], schedule);
        if frame.is_none() {
            self.graph.straighten(&mut cells);
        }
        let mut routed = self.routed(&cells, 1.0, &FxHashMap::default());
        if routed.smallness > 0.0 && self.drawing.states.len() <= MOST_FRAMED_STATES {
            routed = cheaper(routed, self.routed(&cells, 0.75, &FxHashMap::default()));
        }
        self.judge(cells, frame, routed)
    }

    /// The two frames that fit the room best, each with a few cells to spare.
    fn frames(&self) -> Vec<Frame> {
        let count = self.drawing.states.len();
        let Some(room) = self.rater.room.filter(|_| count <= MOST_FRAMED_STATES) else { return Vec::new() };
        let reach = self.drawing.states.iter().map(|state| StateShape::new(state).reach).fold(0.0, f64::max);
        let crowding = |frame: &Frame| {
            let width = f64::from(frame.columns) * (2.0 * (RADIUS + reach) + COLUMN_GAP);
            let height = f64::from(frame.rows) * 2.0 * HALF_ROW + 40.0;
            (width / f64::from(room.width)).max(height / f64::from(room.height))
        };
        let cells = count + count.div_ceil(3);
        let mut frames: Vec<Frame> =
            (1..=count).map(|rows| Frame { columns: cells.div_ceil(rows) as i32, rows: rows as i32 }).collect();
        frames.sort_by(|a, b| crowding(a).total_cmp(&crowding(b)));
        frames.truncate(2);
        frames
    }

    fn is_crowded(&self, faults: Faults) -> bool {
        let has_touching_labels = faults.touching_labels + faults.labels_on_edges > 0;
        faults.edges_through_states > 0 || (has_touching_labels && self.drawing.edges.len() <= 40)
    }

    /// Spreads the states out first, if labels touch or an edge finds no way.
    fn judge(&self, cells: Vec<Cell>, frame: Option<Frame>, mut routed: Routed) -> Attempt {
        for spread in [1.25, 1.6] {
            if spread > routed.spread && self.is_crowded(routed.faults) {
                routed = cheaper(routed, self.routed(&cells, spread, &FxHashMap::default()));
            }
        }
        Attempt { score: routed.cost() + self.graph.awkwardness(&cells), routed, cells, frame }
    }

    /// Routes the edges that have no known bend.
    fn routed(&self, cells: &[Cell], spread: f64, known: &FxHashMap<[Cell; 2], i32>) -> Routed {
        let mut drawing = spaced(self.drawing, &self.rater.labels, cells, spread);
        for edge in &mut drawing.edges {
            edge.bend = known.get(&[cells[edge.from], cells[edge.to]]).copied();
        }
        let scene = self.rater.scene(&drawing, Effort::AvoidCrossings);
        for (edge, shape) in drawing.edges.iter_mut().zip(&scene.edges).filter(|(_, shape)| !shape.is_loop()) {
            edge.bend = Some(shape.bend as i32);
        }
        Routed { drawing, spread, faults: scene.faults(), smallness: self.rater.smallness(scene.extent()) }
    }
}

fn cheaper(first: Routed, second: Routed) -> Routed {
    std::cmp::min_by(first, second, |a, b| a.cost().total_cmp(&b.cost()))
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
fn spaced(drawing: &Drawing, labels: &[String], cells: &[Cell], spread: f64) -> Drawing {
    let columns = cells.iter().map(|cell| cell[0] as usize + 1).max().unwrap_or(0);
    let mut halves = vec![0.0_f64; columns];
    for (state, cell) in drawing.states.iter().zip(cells) {
        halves[cell[0] as usize] = halves[cell[0] as usize].max(StateShape::new(state).reach + RADIUS);
    }
    let mut gaps = vec![COLUMN_GAP; columns];
    for (edge, label) in drawing.edges.iter().zip(labels) {
        let [from, to] = [edge.from, edge.to].map(|state| cells[state][0] as usize);
        let width = metrics::width(&metrics::clipped(label)) * LABEL_SIZE;
        if from.abs_diff(to) <= 1 {
            gaps[from.min(to)] = gaps[from.min(to)].max(if from == to { width * 0.8 } else { width + 36.0 });
        }
    }
    let mut centers = vec![0.0; columns];
    for column in 1..columns {
        centers[column] = centers[column - 1] + halves[column - 1] + gaps[column - 1] * spread + halves[column];
    }
    let mut spaced = drawing.clone();
    for (state, &[column, row]) in spaced.states.iter_mut().zip(cells) {
        state.at = Some(Point::new(centers[column as usize], f64::from(row) * HALF_ROW * spread).place());
    }
    spaced
}
