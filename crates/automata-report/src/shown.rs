use automata_core::{Nfa, State, Symbol};
use automata_document::Machine;

use crate::{Effect, Light, Target};

/// The diagrams, if any, on which an automaton's states and moves can be lit.
#[derive(Clone, Default)]
pub struct Shown(Vec<Surface>);

#[derive(Clone)]
struct Surface {
    figure: Option<usize>,
    /// For each state, what stands for it: itself, the edge in whose label it lies, or nothing.
    targets: Vec<Option<Target>>,
}

impl Shown {
    pub(crate) fn new(figure: Option<usize>, machine: &Machine, hidden: Option<State>) -> Self {
        let position = |state: usize| match hidden.map(State::index) {
            Some(hidden) if state >= hidden => (state > hidden).then(|| Target::State(state - 1)),
            _ => Some(Target::State(state)),
        };
        let mut targets: Vec<_> = (0..machine.shown_states()).map(position).collect();
        for edge in machine.drawn.iter().flat_map(|drawing| &drawing.edges) {
            let inner: usize = edge.words.iter().map(|word| word.len().saturating_sub(1)).sum();
            targets.extend(std::iter::repeat_n(Some(Target::Edge(edge.from, edge.to)), inner));
        }
        Self(vec![Surface { figure, targets }])
    }

    /// Lights on either reach both, which must number their states alike.
    pub fn and(mut self, other: Self) -> Self {
        self.0.extend(other.0);
        self
    }

    pub fn figure(&self) -> Option<usize> {
        self.0.iter().find_map(|surface| surface.figure)
    }

    fn lights(
        &self,
        effect: Effect,
        target: impl Fn(&dyn Fn(State) -> Option<Target>) -> Option<Target>,
    ) -> impl Iterator<Item = Light> {
        self.0.iter().filter_map(move |surface| {
            let target = target(&|state| surface.targets.get(state.index()).copied().flatten())?;
            Some(Light { figure: surface.figure, target, effect })
        })
    }

    pub fn states(&self, states: impl IntoIterator<Item = State>, effect: Effect) -> Vec<Light> {
        if self.0.is_empty() {
            return Vec::new();
        }
        states.into_iter().flat_map(|state| self.lights(effect, move |find| find(state))).collect()
    }

    pub fn moves(&self, moves: impl IntoIterator<Item = (State, State)>, effect: Effect) -> Vec<Light> {
        let mut moves: Vec<_> = if self.0.is_empty() { Vec::new() } else { moves.into_iter().collect() };
        moves.sort_unstable();
        moves.dedup();
        let edge = |ends: (Target, Target)| match ends {
            (Target::State(from), Target::State(to)) => Target::Edge(from, to),
            (Target::State(_), edge) | (edge, _) => edge,
        };
        moves
            .into_iter()
            .flat_map(|(from, to)| self.lights(effect, move |find| find(from).zip(find(to)).map(edge)))
            .collect()
    }

    /// The moves out of these states, on one symbol or ε.
    pub fn moves_on(&self, nfa: &Nfa, from: &[State], symbol: Option<Symbol>, effect: Effect) -> Vec<Light> {
        self.moves(from.iter().flat_map(|&from| nfa.targets(from, symbol).map(move |to| (from, to))), effect)
    }

    /// These states with all the moves out of them.
    pub fn leaving(&self, nfa: &Nfa, from: &[State], effect: Effect) -> Vec<Light> {
        let moves = from.iter().flat_map(|&from| nfa.moves(from).iter().map(move |step| (from, step.target())));
        [self.states(from.iter().copied(), effect), self.moves(moves, effect)].concat()
    }

    pub fn classes(&self, class_of: impl Fn(State) -> Option<usize>) -> Vec<Light> {
        let count = self.0.iter().map(|surface| surface.targets.len()).max().unwrap_or(0);
        let classes = (0..count).map(State::new).filter_map(|state| Some((state, class_of(state)?)));
        classes.flat_map(|(state, class)| self.states([state], Effect::Class(class))).collect()
    }
}
