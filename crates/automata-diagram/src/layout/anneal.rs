//! Arranges states on a grid by simulated annealing, judging by straight edges.
//!
//! Layered layout suits acyclic graphs. Automata are small and full of cycles, and a search draws those with fewer
//! crossings; `docs/performance.md` has the figures.

use automata_document::Drawing;
use rustc_hash::FxHashMap;

use crate::Point;
use crate::geometry::segments_cross;

/// A column, and a row in half steps, so that a state can stand midway between two of the next column.
pub(crate) type Cell = [i32; 2];

// What each fault costs.
const CROSSING: f64 = 6.0;
const THROUGH_STATE: f64 = 3.2;
const BACKWARDS: f64 = 2.5;
const MOVED: f64 = 1.6;

/// Bounds on the cells, which give a layout the shape of its room.
#[derive(Clone, Copy)]
pub(crate) struct Frame {
    pub(crate) columns: i32,
    pub(crate) rows: i32,
}

impl Frame {
    pub(crate) const OPEN: Self = Self { columns: i32::MAX, rows: i32::MAX };

    fn nearest(self, [column, row]: Cell) -> Cell {
        [column.clamp(0, self.columns - 1), row.clamp(1 - self.rows, self.rows - 1)]
    }
}

/// How one run of annealing goes.
pub(crate) struct Schedule {
    pub(crate) moves: usize,
    pub(crate) heat: f64,
    pub(crate) seed: u64,
    pub(crate) frame: Frame,
}

struct Link {
    ends: [usize; 2],
    /// 2 if there is an edge each way.
    weight: f64,
    /// Whether the second end is first reached from the first, and so should lie to its right.
    leads: bool,
}

pub(crate) struct Graph {
    links: Vec<Link>,
    /// For each state, its links.
    incident: Vec<Vec<usize>>,
    initial: Vec<bool>,
    /// The states in breadth-first order.
    order: Vec<Visit>,
}

#[derive(Clone, Copy)]
struct Visit {
    state: usize,
    /// Its distance from a start.
    depth: i32,
    /// The state that it was reached from.
    parent: Option<usize>,
}

/// From the initial states, and then from each state that is still left.
fn breadth_first(drawing: &Drawing) -> Vec<Visit> {
    let mut targets = vec![Vec::new(); drawing.states.len()];
    for edge in &drawing.edges {
        targets[edge.from].push(edge.to);
    }
    let mut seen: Vec<bool> = drawing.states.iter().map(|state| state.initial).collect();
    let mut order: Vec<Visit> =
        (0..seen.len()).filter(|&state| seen[state]).map(|state| Visit { state, depth: 0, parent: None }).collect();
    let mut candidates = 0..seen.len();
    for next in 0..seen.len() {
        if next == order.len()
            && let Some(state) = candidates.find(|&state| !seen[state])
        {
            seen[state] = true;
            // The first column is kept for the start, if there is one.
            order.push(Visit { state, depth: i32::from(next > 0), parent: None });
        }
        let Visit { state, depth, .. } = order[next];
        for &to in &targets[state] {
            if !seen[to] {
                seen[to] = true;
                order.push(Visit { state: to, depth: depth + 1, parent: Some(state) });
            }
        }
    }
    order
}

fn point([column, row]: Cell) -> Point {
    Point::new(f64::from(column), f64::from(row) * 0.44)
}

fn clash(a: Cell, b: Cell) -> bool {
    a[0] == b[0] && (a[1] - b[1]).abs() < 2
}

impl Graph {
    pub(crate) fn new(drawing: &Drawing) -> Self {
        let count = drawing.states.len();
        let initial: Vec<bool> = drawing.states.iter().map(|state| state.initial).collect();
        let order = breadth_first(drawing);
        let mut links: Vec<Link> = order
            .iter()
            .filter_map(|visit| Some(Link { ends: [visit.parent?, visit.state], weight: 0.0, leads: true }))
            .collect();
        let key = |[a, b]: [usize; 2]| (a.min(b), a.max(b));
        let mut numbers: FxHashMap<_, _> =
            links.iter().enumerate().map(|(index, link)| (key(link.ends), index)).collect();
        for edge in drawing.edges.iter().filter(|edge| edge.from != edge.to) {
            let index = *numbers.entry(key([edge.from, edge.to])).or_insert_with(|| {
                links.push(Link { ends: [edge.from, edge.to], weight: 0.0, leads: false });
                links.len() - 1
            });
            links[index].weight += 1.0;
        }
        let mut incident = vec![Vec::new(); count];
        for (index, link) in links.iter().enumerate() {
            for end in link.ends {
                incident[end].push(index);
            }
        }
        Self { links, incident, initial, order }
    }

    /// A column for each distance from the start, with each state near the one it is reached from.
    pub(crate) fn layers(&self) -> Vec<Cell> {
        let mut heights: FxHashMap<i32, i32> = FxHashMap::default();
        let mut cells = vec![[0, 0]; self.order.len()];
        for &Visit { state, depth, .. } in &self.order {
            let height = heights.entry(depth).or_default();
            cells[state] = [depth, 2 * *height];
            *height += 1;
        }
        // Centre each column.
        for [column, row] in &mut cells {
            *row -= heights[column] - 1;
        }
        cells
    }

    /// The states in breadth-first order, spread evenly over a frame column by column.
    pub(crate) fn packed(&self, frame: Frame) -> Vec<Cell> {
        let mut cells = vec![[0, 0]; self.order.len()];
        for (index, visit) in (0..).zip(&self.order) {
            let slot = index * frame.columns * frame.rows / self.order.len() as i32;
            cells[visit.state] = [slot / frame.rows, 2 * (slot % frame.rows) + 1 - frame.rows];
        }
        cells
    }

    /// The known cells, with the other states put in beside those they are reached from.
    pub(crate) fn filled(&self, known: &[Option<Cell>]) -> Vec<Cell> {
        let mut cells = known.to_vec();
        for &Visit { state, depth, parent } in self.order.iter().filter(|visit| known[visit.state].is_none()) {
            let [column, row] =
                parent.and_then(|parent| cells[parent]).map_or([depth, 0], |[column, row]| [column + 1, row]);
            let mut nearby = (0..).flat_map(|away| [[column, row + away], [column, row - away]]);
            cells[state] = nearby.find(|&cell| !cells.iter().flatten().any(|&other| clash(cell, other)));
        }
        cells.into_iter().flatten().collect()
    }

    /// About how many comparisons one move takes.
    pub(crate) fn move_work(&self) -> usize {
        let states = self.order.len().max(1);
        (2 * self.links.len() / states + 1) * (self.links.len() + states)
    }

    fn link_cost(&self, link: &Link, cells: &[Cell]) -> f64 {
        let [from, to] = link.ends.map(|end| cells[end]);
        let way = point(to) - point(from);
        let slant = if way.x == 0.0 || way.y == 0.0 { 0.0 } else { 0.12 };
        let flow = match to[0] - from[0] {
            _ if !link.leads => 0.0,
            1.. => 0.0,
            0 => BACKWARDS * 0.3,
            _ => BACKWARDS,
        };
        0.45 * (way.length() - 0.9).max(0.0) * (1.0 + 0.15 * way.length()) + 0.25 * way.y.abs() + slant + flow
    }

    /// The part of the cost that depends on where one state is. It may stop early, once past `limit`.
    fn state_cost(&self, state: usize, cells: &[Cell], points: &[Point], limit: f64) -> f64 {
        let passes = |ends: [usize; 2], other: usize| {
            let (start, end, here) = (points[ends[0]], points[ends[1]], points[other]);
            let normal = (end - start).left();
            normal.dot(here - start).powi(2) < 0.09 * normal.dot(normal)
                && (here - start).dot(here - end) < 0.0
                && !ends.contains(&other)
        };
        let mut cost = if self.initial[state] {
            30.0 * f64::from(cells[state][0])
        } else if cells[state][0] == 0 {
            1.2
        } else {
            0.0
        };
        cost += 0.02 * f64::from(cells[state][1].abs());
        let own = || self.incident[state].iter().map(|&link| &self.links[link]);
        cost += own().map(|link| self.link_cost(link, cells)).sum::<f64>();
        for link in own() {
            if cost > limit {
                return cost;
            }
            let [a, b] = link.ends;
            cost +=
                THROUGH_STATE * link.weight * (0..cells.len()).filter(|&other| passes(link.ends, other)).count() as f64;
            for other in self.links.iter().filter(|other| !other.ends.contains(&a) && !other.ends.contains(&b)) {
                if segments_cross(points[a], points[b], points[other.ends[0]], points[other.ends[1]]) {
                    cost += CROSSING * link.weight * other.weight;
                }
            }
        }
        cost + self
            .links
            .iter()
            .filter(|link| passes(link.ends, state))
            .map(|link| THROUGH_STATE * link.weight)
            .sum::<f64>()
    }

    /// How far the edges are from short, level and left to right.
    pub(crate) fn awkwardness(&self, cells: &[Cell]) -> f64 {
        self.links.iter().map(|link| self.link_cost(link, cells)).sum::<f64>() / CROSSING
    }

    /// Shifts everything right of each column up or down, and closes empty columns. Moving one state at a time cannot
    /// take a kink out of a long chain.
    pub(crate) fn straighten(&self, cells: &mut [Cell]) {
        let total = |cells: &[Cell]| {
            let points: Vec<Point> = cells.iter().copied().map(point).collect();
            (0..cells.len()).map(|state| self.state_cost(state, cells, &points, f64::INFINITY)).sum::<f64>()
        };
        let mut cost = total(cells);
        for column in (1..=cells.iter().map(|cell| cell[0]).max().unwrap_or(0)).rev() {
            let is_after_gap = cells.iter().all(|cell| cell[0] != column - 1);
            // Only a narrow place can be a kink.
            let is_narrow = self
                .links
                .iter()
                .filter(|link| (cells[link.ends[0]][0] < column) != (cells[link.ends[1]][0] < column))
                .count()
                <= 4;
            let mut shifts = Vec::new();
            if is_after_gap {
                shifts.push([-1, 0]);
            }
            if is_narrow {
                shifts.extend([[0, 1], [0, -1], [0, 1], [0, -1]]);
            }
            for [across, down] in shifts {
                let shifted: Vec<Cell> =
                    cells.iter().map(|&[x, y]| if x >= column { [x + across, y + down] } else { [x, y] }).collect();
                let new = total(&shifted);
                if new < cost {
                    cells.copy_from_slice(&shifted);
                    cost = new;
                }
            }
        }
    }

    /// Improves the cells. A state pays for leaving its anchor.
    pub(crate) fn anneal(&self, cells: &mut [Cell], anchors: &[Option<Cell>], schedule: Schedule) {
        let Schedule { moves, heat, seed, frame } = schedule;
        let mut random = fastrand::Rng::with_seed(seed);
        let mut points: Vec<Point> = cells.iter().copied().map(point).collect();
        let cost = |state: usize, cells: &[Cell], points: &[Point], limit: f64| {
            let moved = anchors.get(state).copied().flatten().is_some_and(|anchor| anchor != cells[state]);
            self.state_cost(state, cells, points, limit) + if moved { MOVED } else { 0.0 }
        };
        for done in 0..moves {
            let temperature = heat * (1.0 - done as f64 / moves as f64).powi(3);
            // Try a state near one of its neighbours, or near where it is. `u32` draws the same on every machine.
            let state = random.u32(..cells.len() as u32) as usize;
            let links = &self.incident[state];
            let beside = match links.get(random.u32(..=links.len() as u32) as usize) {
                Some(&link) => self.links[link].ends[0] + self.links[link].ends[1] - state,
                None => state,
            };
            let old = cells[state];
            let new = frame.nearest([cells[beside][0] + random.i32(-1..=1), cells[beside][1] + random.i32(-3..=3)]);
            // Landing on a state exchanges the two.
            let other = (0..cells.len()).find(|&other| other != state && clash(cells[other], new));
            let new = other.map_or(new, |other| cells[other]);
            if new == old {
                continue;
            }
            let movers = || std::iter::once(state).chain(other);
            // Metropolis's rule, with the random allowance drawn first, so that costing the move can stop early.
            let limit = movers().map(|mover| cost(mover, cells, &points, f64::INFINITY)).sum::<f64>()
                - temperature * random.f64().max(1e-9).ln()
                - 1e-9;
            let put = |cells: &mut [Cell], points: &mut [Point], places: [Cell; 2]| {
                for (mover, cell) in movers().zip(places) {
                    cells[mover] = cell;
                    points[mover] = point(cell);
                }
            };
            put(cells, &mut points, [new, old]);
            if movers().map(|mover| cost(mover, cells, &points, limit)).sum::<f64>() > limit {
                put(cells, &mut points, [old, new]);
            }
        }
    }
}
