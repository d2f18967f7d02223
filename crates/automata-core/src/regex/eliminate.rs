//! State elimination.
//!
//! Edges carry regexes. Taking out a state with the loop s gives each pair of an edge r into it and an edge t out of
//! it the new edge rs\*t. When only the start and the end are left, the edge between them is the answer. The order
//! decides how long that is, so a small automaton tries every order, and a larger one takes the lightest state first.

use std::collections::{BTreeMap, BTreeSet};

use rustc_hash::FxHashMap;

use super::Regex;
use super::terms::{EMPTY, EPSILON, Id, MAX_LENGTH, Term, Terms};
use crate::budget::Steps;
use crate::{Budget, LimitError, Nfa, State};

/// Up to this many states and symbols, every order of elimination is tried.
const MOST_STATES_FOR_ALL_ORDERS: usize = 5;
const MOST_SYMBOLS_FOR_ALL_ORDERS: usize = 16;
/// Every label ends up in the answer. Once they have together grown by this much it will be too long, though in a
/// large graph it would take minutes for any one label to show that.
const MOST_ADDED_LETTERS: usize = 4 * MAX_LENGTH;
/// What it costs to relabel an edge, besides building its label.
const STEPS_OF_AN_EDGE: usize = 150;

/// A node of the graph in which states are eliminated.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Node {
    /// A new node with an ε-edge to each initial state.
    Start,
    /// One of the automaton's states.
    State(State),
    /// A new node with an ε-edge from each accepting state.
    End,
}

/// How an automaton became a regex.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Elimination {
    /// The result.
    pub regex: Regex,
    /// The graph's edges before any step. States on no accepting run are left out.
    pub edges: Vec<(Node, Node, Regex)>,
    /// The steps, in order.
    pub steps: Vec<EliminationStep>,
}

/// One state taken out of the graph, with its edges.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct EliminationStep {
    /// That state.
    pub state: State,
    /// The edges that now include the paths through it, with their new labels.
    pub edges: Vec<(Node, Node, Regex)>,
}

type Edges = Vec<(Node, Node, Id)>;

#[derive(Clone, Default)]
struct Graph {
    /// Each edge's label, by (from, to).
    out_of: BTreeMap<(Node, Node), Id>,
    /// The same, by (to, from).
    into: BTreeMap<(Node, Node), Id>,
    steps: Vec<(State, Edges)>,
    /// In all the labels.
    letters: usize,
}

impl Graph {
    fn label(&self, from: Node, to: Node) -> Id {
        self.out_of.get(&(from, to)).copied().unwrap_or(EMPTY)
    }

    fn add(&mut self, terms: &mut Terms, from: Node, to: Node, label: Id) -> Result<Id, LimitError> {
        let before = self.label(from, to);
        let label = terms.short_union(before, label)?;
        self.letters = self.letters + terms.letters(label) - terms.letters(before);
        self.out_of.insert((from, to), label);
        self.into.insert((to, from), label);
        Ok(label)
    }

    /// The other ends and the labels of the edges into a node, and of those out of it. Its loop is left out.
    fn neighbours(&self, node: Node) -> [Vec<(Node, Id)>; 2] {
        [&self.into, &self.out_of].map(|edges| {
            let own = edges.range((node, Node::Start)..=(node, Node::End));
            own.map(|(&(_, other), &label)| (other, label)).filter(|edge| edge.0 != node).collect()
        })
    }

    /// How many letters eliminating a state would add, then how long the labels that it joins are.
    fn weight(&self, terms: &mut Terms, state: State) -> (u64, u64) {
        let node = Node::State(state);
        let [sources, targets] = self.neighbours(node);
        terms.charge_for_parts(sources.len() + targets.len());
        let letters = |edges: &[(Node, Id)]| edges.iter().map(|edge| terms.letters(edge.1) as u64).sum::<u64>();
        // The state is useful, so it has an edge in and an edge out.
        let (ins, outs) = (sources.len() as u64, targets.len() as u64);
        let in_loop = terms.letters(self.label(node, node)) as u64;
        // Each label is copied once for every path that it lies on, and its own edge goes.
        let added = letters(&sources) * (outs - 1) + letters(&targets) * (ins - 1) + in_loop * (ins * outs - 1);
        (added, letters(&sources) + letters(&targets))
    }

    fn eliminate(
        &mut self,
        terms: &mut Terms,
        state: State,
        work: &mut Steps,
        budget: &Budget,
    ) -> Result<(), LimitError> {
        let node = Node::State(state);
        let around = terms.short_star(self.label(node, node))?;
        let [sources, targets] = self.neighbours(node);
        let own_labels = sources.iter().chain(&targets).map(|&(_, label)| label).chain([self.label(node, node)]);
        self.letters -= own_labels.map(|label| terms.letters(label)).sum::<usize>();
        let mut changed = Vec::new();
        for &(from, before) in &sources {
            self.out_of.remove(&(from, node));
            for &(to, after) in &targets {
                let path = terms.short_product(&[before, around, after])?;
                changed.push((from, to, self.add(terms, from, to, path)?));
                budget.check_memory(terms.bytes())?;
                work.take(STEPS_OF_AN_EDGE + terms.take_steps(), budget)?;
            }
        }
        for (to, _) in targets {
            self.into.remove(&(to, node));
        }
        self.steps.push((state, changed));
        Ok(())
    }

    /// Eliminates the lightest state each time.
    fn finish_greedily(
        mut self,
        terms: &mut Terms,
        states: &[State],
        work: &mut Steps,
        budget: &Budget,
    ) -> Result<Self, LimitError> {
        let mut weights: FxHashMap<_, _> = states.iter().map(|&state| (state, self.weight(terms, state))).collect();
        let mut queue: BTreeSet<_> = weights.iter().map(|(&state, &weight)| (weight, state)).collect();
        let most_letters = self.letters + MOST_ADDED_LETTERS;
        while let Some((_, state)) = queue.pop_first() {
            if self.letters > most_letters {
                return Err(LimitError::Length(MAX_LENGTH));
            }
            weights.remove(&state);
            let neighbours = self.neighbours(Node::State(state)).concat();
            self.eliminate(terms, state, work, budget)?;
            for (node, _) in neighbours {
                if let Node::State(other) = node
                    && let Some(weight) = weights.get_mut(&other)
                {
                    queue.remove(&(*weight, other));
                    *weight = self.weight(terms, other);
                    work.take(terms.take_steps(), budget)?;
                    queue.insert((*weight, other));
                }
            }
        }
        Ok(self)
    }

    fn finish_in_the_best_order(
        self,
        terms: &mut Terms,
        states: &[State],
        work: &mut Steps,
        budget: &Budget,
    ) -> Result<Self, LimitError> {
        let mut outcomes = Vec::new();
        for &first in states.iter().rev() {
            let mut graph = self.clone();
            graph.eliminate(terms, first, work, budget)?;
            let rest: Vec<State> = states.iter().copied().filter(|&state| state != first).collect();
            outcomes.push(graph.finish_in_the_best_order(terms, &rest, work, budget)?);
        }
        let size = |graph: &Self| {
            [Terms::letters, Terms::length].map(|measure| measure(terms, graph.label(Node::Start, Node::End)))
        };
        Ok(outcomes.into_iter().min_by_key(size).unwrap_or(self))
    }
}

impl Nfa {
    /// A regex for the same language, by state elimination. The states in `first` go first, in that order, and the
    /// others in an order that keeps the regex short. Its length can be exponential in the number of states.
    pub fn to_regex(&self, first: &[State], budget: &Budget) -> Result<Elimination, LimitError> {
        let mut remains = self.useful();
        let mut terms = Terms::new();
        let (mut graph, mut work) = (Graph::default(), Steps::default());
        for state in self.states().filter(|state| remains[state.index()]) {
            if self.is_initial(state) {
                graph.add(&mut terms, Node::Start, Node::State(state), EPSILON)?;
            }
            if self.is_accepting(state) {
                graph.add(&mut terms, Node::State(state), Node::End, EPSILON)?;
            }
            for step in self.moves(state).iter().filter(|step| remains[step.target().index()]) {
                let label = terms.add(step.symbol().map_or(Term::Epsilon, Term::Symbol))?;
                graph.add(&mut terms, Node::State(state), Node::State(step.target()), label)?;
                work.take(STEPS_OF_AN_EDGE + terms.take_steps(), budget)?;
            }
        }
        let edges: Edges = graph.out_of.iter().map(|(&(from, to), &id)| (from, to, id)).collect();
        for &state in first {
            if std::mem::take(&mut remains[state.index()]) {
                graph.eliminate(&mut terms, state, &mut work, budget)?;
            }
        }
        let rest: Vec<State> = self.states().filter(|state| remains[state.index()]).collect();
        let graph = if rest.len() <= MOST_STATES_FOR_ALL_ORDERS && self.alphabet().len() <= MOST_SYMBOLS_FOR_ALL_ORDERS
        {
            graph.finish_in_the_best_order(&mut terms, &rest, &mut work, budget)?
        } else {
            graph.finish_greedily(&mut terms, &rest, &mut work, budget)?
        };
        let regex = Regex::new(self.alphabet().clone(), terms, graph.label(Node::Start, Node::End));
        let labelled = |edges: Edges| edges.into_iter().map(|(from, to, id)| (from, to, regex.part(id))).collect();
        let steps =
            graph.steps.into_iter().map(|(state, edges)| EliminationStep { state, edges: labelled(edges) }).collect();
        Ok(Elimination { edges: labelled(edges), steps, regex })
    }
}
