use crate::path::{Path, start_arrows};
use crate::{EdgeShape, Point, RADIUS, Scene};

/// What makes a picture hard to read.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Faults {
    pub overlapping_states: usize,
    pub edges_through_states: usize,
    /// Labels that touch a state or another label.
    pub touching_labels: usize,
    /// Labels that an arrow runs through, be it their own or a start arrow.
    pub labels_on_edges: usize,
    pub crossings: usize,
}

fn pairs<T>(items: &[T]) -> impl Iterator<Item = (&T, &T)> {
    items.iter().enumerate().flat_map(|(index, first)| items[..index].iter().map(move |second| (first, second)))
}

/// How often these polylines cross each other.
pub fn crossings(lines: impl IntoIterator<Item = Vec<Point>>) -> usize {
    let paths: Vec<Path> = lines.into_iter().map(Path::through).collect();
    pairs(&paths).map(|(first, second)| first.crossings(second)).sum()
}

/// A label this near to another arrow or label may be taken for that one's.
const DOUBTFUL_GAP: f64 = 9.0;

impl Scene {
    /// The labels that touch nothing, perhaps, but are hard to assign to their arrows.
    pub(crate) fn doubtful_labels(&self) -> usize {
        let is_doubtful = |edge: &&EdgeShape| {
            let near = edge.label_box.grown(DOUBTFUL_GAP);
            let mut others = self.edges.iter().filter(|other| (other.from, other.to) != (edge.from, edge.to));
            others.any(|other| other.path.meets(near) || other.label_box.meets(near))
        };
        self.edges.iter().filter(is_doubtful).count()
    }

    pub fn faults(&self) -> Faults {
        let passed = |edge: &EdgeShape| {
            let others = self.states.iter().enumerate().filter(|(index, _)| ![edge.from, edge.to].contains(index));
            others.filter(|(_, state)| edge.path.touches(state, 0.0)).count()
        };
        let on_states =
            self.edges.iter().filter(|edge| self.states.iter().any(|state| state.gap(edge.label_box) <= 0.0));
        let starts = start_arrows(&self.states);
        let arrows = || self.edges.iter().map(|edge| &edge.path).chain(&starts);
        let is_struck = |edge: &EdgeShape| arrows().any(|arrow| arrow.meets(edge.label_box));
        Faults {
            overlapping_states: pairs(&self.states).filter(|(a, b)| a.gap(b.spine()) < RADIUS).count(),
            edges_through_states: self.edges.iter().map(passed).sum(),
            touching_labels: on_states.count()
                + pairs(&self.edges).filter(|(a, b)| a.label_box.meets(b.label_box)).count(),
            labels_on_edges: self.edges.iter().filter(|edge| is_struck(edge)).count(),
            crossings: pairs(&self.edges).map(|(a, b)| a.path.crossings(&b.path)).sum(),
        }
    }
}

impl Faults {
    /// One figure, in crossings.
    pub(crate) fn weight(self) -> f64 {
        (100 * (self.overlapping_states + self.edges_through_states) + 5 * self.touching_labels + self.crossings) as f64
            + 2.0 * self.labels_on_edges as f64
    }
}
