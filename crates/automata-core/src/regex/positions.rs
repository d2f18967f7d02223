use super::Regex;
use super::terms::{Id, Term};
use crate::budget::Steps;
use crate::{Budget, LimitError, Nfa, NfaBuilder, Partition, State, Symbol};

const STEPS_OF_A_MOVE: usize = 5;

/// Glushkov's automaton. State 0 is the start, and state i is the regex's i-th occurrence of a symbol.
///
/// So *first* is where the moves from 0 lead, *follow*(i) where those from i lead, and *last* the accepting states
/// other than 0.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Positions {
    /// The automaton. It has no ε-moves, and up to quadratically many others.
    pub nfa: Nfa,
    /// The symbols at positions 1, 2, ….
    pub symbols: Vec<Symbol>,
}

impl Positions {
    /// The states with the same followers and the same acceptance. The [quotient](Nfa::quotient) by them is Ilie and
    /// Yu's follow automaton.
    pub fn follow_classes(&self) -> Partition {
        let followers = |state| self.nfa.moves(state).iter().map(|step| step.target()).collect::<Vec<_>>();
        Partition::by_key(self.nfa.states().map(|state| (self.nfa.is_accepting(state), followers(state))))
    }
}

/// The positions that a subexpression's words can start and end at.
#[derive(Default)]
struct Ends {
    first: Vec<State>,
    last: Vec<State>,
}

struct Marker<'a> {
    regex: &'a Regex,
    budget: &'a Budget,
    builder: NfaBuilder,
    symbols: Vec<Symbol>,
    move_count: usize,
    steps: Steps,
}

impl Regex {
    /// Glushkov's construction.
    pub fn glushkov(&self, budget: &Budget) -> Result<Positions, LimitError> {
        let mut builder = NfaBuilder::new(self.alphabet.clone());
        let start = builder.add_state(self.is_nullable());
        builder.mark_initial(start);
        let mut marker =
            Marker { regex: self, budget, builder, symbols: Vec::new(), move_count: 0, steps: Steps::default() };
        let ends = marker.mark(self.root)?;
        marker.connect(&[start], &ends.first)?;
        for &state in &ends.last {
            marker.builder.mark_accepting(state);
        }
        Ok(Positions { nfa: marker.builder.build(), symbols: marker.symbols })
    }
}

impl Marker<'_> {
    /// Adds a term's positions, and the moves between them.
    fn mark(&mut self, id: Id) -> Result<Ends, LimitError> {
        let terms = &self.regex.terms;
        let term = terms.get(id);
        if let Term::Symbol(symbol) = *term {
            self.symbols.push(symbol);
            let position = self.builder.add_state(false);
            return Ok(Ends { first: vec![position], last: vec![position] });
        }
        let in_a_row = matches!(term, Term::Concatenation(_));
        let mut ends = Ends::default();
        let mut can_start_here = true;
        for &part in term.parts() {
            let inner = self.mark(part)?;
            if can_start_here {
                ends.first.extend(&inner.first);
            }
            if in_a_row {
                self.connect(&ends.last, &inner.first)?;
                if !terms.is_nullable(part) {
                    can_start_here = false;
                    ends.last.clear();
                }
            }
            ends.last.extend(inner.last);
        }
        if matches!(term, Term::Star(_) | Term::OneOrMore(_)) {
            self.connect(&ends.last, &ends.first)?;
        }
        Ok(ends)
    }

    fn connect(&mut self, sources: &[State], targets: &[State]) -> Result<(), LimitError> {
        self.move_count = self.move_count.saturating_add(sources.len().saturating_mul(targets.len()));
        self.budget.check_moves(self.move_count)?;
        for &to in targets {
            let symbol = self.symbols[to.index() - 1];
            for &from in sources {
                self.builder.add_move(from, Some(symbol), to);
            }
            self.steps.take(STEPS_OF_A_MOVE * sources.len(), self.budget)?;
        }
        Ok(())
    }
}
