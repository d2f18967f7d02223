use automata_core::{Nfa, State, Symbol};
use automata_document::Machine;

use crate::light::{Effect, Light, Target};

/// The diagrams, if any, on which an automaton's states and moves can be lit.
#[derive(Clone, Default)]
pub struct Shown {
    surfaces: Vec<Surface>,
}

#[derive(Clone)]
struct Surface {
    figure: Option<usize>,
    /// For each state, what stands for it: itself, the edge in whose label it lies, or nothing.
    targets: Vec<Option<Target>>,
}

impl Surface {
    fn target_of_state(&self, state: State) -> Option<Target> {
        *self.targets.get(state.index())?
    }

    fn target_of_move(&self, from: State, to: State) -> Option<Target> {
        match (self.target_of_state(from)?, self.target_of_state(to)?) {
            (Target::State(from), Target::State(to)) => Some(Target::Edge(from, to)),
            (edge @ Target::Edge(..), _) | (_, edge @ Target::Edge(..)) => Some(edge),
        }
    }
}

impl Shown {
    /// `hidden` is left out of the diagram, in which the later states move up.
    pub(crate) fn new(figure: Option<usize>, machine: &Machine, hidden: Option<State>) -> Self {
        let target = |state: usize| match hidden.map(State::index) {
            Some(hidden) if state == hidden => None,
            Some(hidden) if state > hidden => Some(Target::State(state - 1)),
            _ => Some(Target::State(state)),
        };
        let mut targets: Vec<_> = (0..machine.shown_states()).map(target).collect();
        // The states inside labels of several symbols come after the drawn ones, edge by edge.
        for edge in machine.drawn.iter().flat_map(|drawing| &drawing.edges) {
            let inner: usize = edge.words.iter().map(|word| word.len().saturating_sub(1)).sum();
            targets.extend(std::iter::repeat_n(Some(Target::Edge(edge.from, edge.to)), inner));
        }
        Self { surfaces: vec![Surface { figure, targets }] }
    }

    /// Lights on either reach both, which must number their states alike.
    pub fn and(mut self, other: Self) -> Self {
        self.surfaces.extend(other.surfaces);
        self
    }

    pub fn figure(&self) -> Option<usize> {
        self.surfaces.iter().find_map(|surface| surface.figure)
    }

    /// Whether anything in a diagram stands for the state.
    pub(crate) fn has(&self, state: State) -> bool {
        self.surfaces.iter().any(|surface| surface.target_of_state(state).is_some())
    }

    fn lights(&self, effect: Effect, target: impl Fn(&Surface) -> Option<Target>) -> impl Iterator<Item = Light> {
        let light = move |surface: &Surface| Some(Light { figure: surface.figure, target: target(surface)?, effect });
        self.surfaces.iter().filter_map(light)
    }

    pub fn states(&self, states: impl IntoIterator<Item = State>, effect: Effect) -> Vec<Light> {
        // An automaton that is not shown may be huge, and is not gone through.
        if self.surfaces.is_empty() {
            return Vec::new();
        }
        states
            .into_iter()
            .flat_map(|state| self.lights(effect, move |surface| surface.target_of_state(state)))
            .collect()
    }

    pub fn moves(&self, moves: impl IntoIterator<Item = (State, State)>, effect: Effect) -> Vec<Light> {
        if self.surfaces.is_empty() {
            return Vec::new();
        }
        let mut moves: Vec<_> = moves.into_iter().collect();
        moves.sort_unstable();
        moves.dedup();
        let lights = |(from, to)| self.lights(effect, move |surface| surface.target_of_move(from, to));
        moves.into_iter().flat_map(lights).collect()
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
        let count = self.surfaces.iter().map(|surface| surface.targets.len()).max().unwrap_or(0);
        let mut lights = Vec::new();
        for state in (0..count).map(State::new) {
            if let Some(class) = class_of(state) {
                lights.extend(self.states([state], Effect::Class(class)));
            }
        }
        lights
    }
}
