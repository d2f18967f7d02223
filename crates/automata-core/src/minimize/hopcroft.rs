//! Hopcroft's algorithm, on a full table and on a partial automaton's moves.

use super::blocks::Blocks;
use super::head_start::{Kind, head_start};
use crate::{Budget, Dfa, LimitError, Nfa, Partition, State};

/// With fewer than one move in this many cells of its table, an automaton is minimized without that table.
const SPARSE: usize = 4;

/// The transition table, inverted: for each cell (target, symbol), the states that lead there.
struct Sources {
    offsets: Vec<u32>,
    states: Vec<State>,
    width: usize,
}

impl Sources {
    fn new(dfa: &Dfa) -> Self {
        let width = dfa.alphabet.len();
        assert!(u32::try_from(dfa.table.len()).is_ok(), "a table has at most 2³² cells");
        let rows = || dfa.table.chunks_exact(width.max(1));
        let mut offsets = vec![0_u32; dfa.table.len() + 1];
        rows()
            .for_each(|row| row.iter().enumerate().for_each(|(symbol, to)| offsets[to.index() * width + symbol] += 1));
        let mut total = 0;
        for offset in &mut offsets {
            total += *offset;
            *offset = total;
        }
        let mut states = vec![State(0); dfa.table.len()];
        for (from, row) in (0..).zip(rows()) {
            for (symbol, to) in row.iter().enumerate() {
                let offset = &mut offsets[to.index() * width + symbol];
                *offset -= 1;
                states[*offset as usize] = State(from);
            }
        }
        Self { offsets, states, width }
    }

    #[inline]
    fn of(&self, target: State, symbol: usize) -> &[State] {
        let cell = target.index() * self.width + symbol;
        &self.states[self.offsets[cell] as usize..self.offsets[cell + 1] as usize]
    }
}

impl Dfa {
    /// The classes of states that no word tells apart, unreachable states included, by Hopcroft's algorithm.
    pub fn equivalence_classes(&self) -> Partition {
        let kinds = self.accepting.iter().map(|&accepts| if accepts { Kind::Accepting } else { Kind::Rejecting });
        let (classes, mut waiting) =
            head_start(kinds, self.alphabet.len(), |state| self.row(state).iter().copied().enumerate());
        if waiting.is_empty() {
            return classes;
        }
        let mut blocks = Blocks::new(&classes);
        drop(classes);
        let sources = Sources::new(self);
        let (mut splitter, mut gathered) = (Vec::new(), Vec::new());
        while let Some(number) = waiting.pop() {
            blocks.copy_into(number, &mut splitter);
            for symbol in 0..sources.width {
                // Gathering first lets the processor wait for many reads at once.
                gathered.clear();
                splitter.iter().for_each(|&target| gathered.extend(sources.of(target, symbol).iter().copied()));
                gathered.iter().for_each(|&source| blocks.mark(source));
                blocks.split(&mut waiting);
            }
        }
        blocks.into_partition()
    }
}

impl Nfa {
    /// The minimal complete DFA of the same language, numbered as by [`Dfa::minimize`].
    ///
    /// A deterministic automaton with m moves and n states takes O(m·log n) time, besides the result's own table.
    pub fn minimal_dfa(&self, budget: &Budget) -> Result<Dfa, LimitError> {
        if !self.is_deterministic()
            || self.move_count().saturating_mul(SPARSE) >= self.state_count().saturating_mul(self.alphabet().len())
        {
            return Ok(Dfa::from_nfa(self, budget)?.minimize());
        }
        let live = self.live();
        self.dfa_of_classes(&self.sparse_classes(&live), &live, budget)
    }

    /// Dead states stand with the trap, so the moves into them count as missing.
    fn sparse_classes(&self, live: &[bool]) -> Partition {
        let kinds = self.states().map(|state| match (live[state.index()], self.is_accepting(state)) {
            (false, _) => Kind::Dead,
            (true, false) => Kind::Rejecting,
            (true, true) => Kind::Accepting,
        });
        let (classes, mut waiting) = head_start(kinds, self.move_count() / self.state_count(), |state| {
            let moves = self.moves(state).iter().filter(|step| live[step.target().index()]);
            moves.map(|step| (step.symbol().map_or(0, |symbol| symbol.index()), step.target()))
        });
        if waiting.is_empty() {
            return classes;
        }
        let (mut blocks, backwards) = (Blocks::new(&classes), self.reversed());
        let (mut splitter, mut symbols) = (Vec::new(), Vec::new());
        let mut sources = vec![Vec::new(); self.alphabet().len()];
        while let Some(number) = waiting.pop() {
            blocks.copy_into(number, &mut splitter);
            for step in splitter.iter().flat_map(|&state| backwards.moves(state)) {
                let symbol = step.symbol().map_or(0, |symbol| symbol.index());
                symbols.extend(sources[symbol].is_empty().then_some(symbol));
                sources[symbol].push(step.target());
            }
            for symbol in symbols.drain(..) {
                sources[symbol].drain(..).for_each(|source| blocks.mark(source));
                blocks.split(&mut waiting);
            }
        }
        blocks.into_partition()
    }

    /// A state for each class that can be reached, in the order of their first words. The dead ones are one trap.
    fn dfa_of_classes(&self, classes: &Partition, live: &[bool], budget: &Budget) -> Result<Dfa, LimitError> {
        let width = self.alphabet().len();
        let mut numbers: Vec<Option<State>> = vec![None; classes.class_count() + 1];
        let mut members: Vec<Option<State>> = Vec::new();
        let mut number = |members: &mut Vec<Option<State>>, state: Option<State>| {
            let state = state.filter(|state| live[state.index()]);
            *numbers[state.map_or(classes.class_count(), |state| classes.class_of(state))].get_or_insert_with(|| {
                members.push(state);
                State::new(members.len() - 1)
            })
        };
        number(&mut members, Some(self.initial_states()[0]));
        let (mut table, mut accepting) = (Vec::new(), Vec::new());
        while let Some(&member) = members.get(accepting.len()) {
            budget.check_table(accepting.len() + 1, width)?;
            let row = table.len();
            let moves = member
                .map_or(&[][..], |state| self.moves(state))
                .iter()
                .map(|step| (step.symbol().map_or(0, |symbol| symbol.index()), Some(step.target())));
            for (symbol, target) in moves.chain([(width, None)]) {
                if table.len() < row + symbol {
                    table.resize(row + symbol, number(&mut members, None));
                }
                table.extend(target.map(|target| number(&mut members, Some(target))));
            }
            accepting.push(member.is_some_and(|state| self.is_accepting(state)));
        }
        Ok(Dfa { alphabet: self.alphabet().clone(), table, accepting, start: State(0) })
    }
}
