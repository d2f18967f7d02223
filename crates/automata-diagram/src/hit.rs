use crate::{Point, Scene};

/// What lies under the pointer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Hit {
    State(usize),
    /// The band round a state's outline, from which transitions are drawn.
    Rim(usize),
    StartArrow(usize),
    Edge(usize),
    Label(usize),
    Note(usize),
}

const RIM_INSIDE: f64 = 7.0;

impl Scene {
    /// `slack` is how far the pointer may miss a line.
    pub fn hit(&self, point: Point, slack: f64) -> Option<Hit> {
        let states = || self.states.iter().enumerate().rev();
        if let Some((index, _)) = states().find(|(_, state)| state.distance(point) < -RIM_INSIDE) {
            return Some(Hit::State(index));
        }
        if let Some((index, _)) = states().find(|(_, state)| state.distance(point) < slack.min(14.0)) {
            return Some(Hit::Rim(index));
        }
        if let Some(index) = self.edges.iter().rposition(|edge| edge.label_box.grown(2.0).contains(point)) {
            return Some(Hit::Label(index));
        }
        let near = self.edges.iter().enumerate().filter(|(_, edge)| edge.path.bounds.grown(slack).contains(point));
        let edges = near.map(|(index, edge)| (edge.path.distance(point), Hit::Edge(index)));
        let arrows = states().filter_map(|(index, state)| {
            let arrow = state.start_arrow()?;
            Some((point.distance_to_segment(arrow.at(0.0), arrow.at(1.0)), Hit::StartArrow(index)))
        });
        let nearest = edges.chain(arrows).filter(|(distance, _)| *distance <= slack).min_by(|a, b| a.0.total_cmp(&b.0));
        nearest
            .map(|(_, hit)| hit)
            .or_else(|| self.notes.iter().rposition(|note| note.bounds.contains(point)).map(Hit::Note))
    }

    /// The state that a dragged line would end at.
    pub fn state_near(&self, point: Point, slack: f64) -> Option<usize> {
        let distances = self.states.iter().map(|state| state.distance(point)).enumerate();
        distances.filter(|(_, distance)| *distance <= slack).min_by(|a, b| a.1.total_cmp(&b.1)).map(|(index, _)| index)
    }
}
