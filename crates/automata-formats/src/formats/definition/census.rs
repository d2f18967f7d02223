//! The names that transitions use.

use rustc_hash::FxHashSet;

use super::moves::Spelled;
use crate::shared::marks::Marks;
use crate::shared::names::members;
use crate::shared::symbols::means_empty_word;

#[derive(Clone, Default)]
pub(super) struct Census<'a> {
    pub(super) sources: FxHashSet<&'a str>,
    /// The sources and the targets.
    pub(super) states: FxHashSet<&'a str>,
    /// Without the empty word.
    pub(super) symbols: FxHashSet<&'a str>,
    targets: FxHashSet<&'a str>,
    pub(super) moves: usize,
    /// Those that some state has beside its name.
    pub(super) marks: Marks,
}

/// Without its marks and its quotes.
pub(super) fn name(token: &str) -> &str {
    let name = Some(Marks::split(token).1).filter(|name| !name.is_empty()).unwrap_or(token);
    let unquoted = ['\'', '"'].iter().find_map(|&quote| name.strip_prefix(quote)?.strip_suffix(quote));
    unquoted.unwrap_or(name)
}

pub(super) fn marks_among<'a>(tokens: impl IntoIterator<Item = &'a str>) -> Marks {
    let marked = tokens.into_iter().map(Marks::split).filter(|(_, name)| !name.is_empty());
    marked.map(|(marks, _)| marks).fold(Marks::default(), Marks::with)
}

impl<'a> Census<'a> {
    pub(super) fn add(&mut self, [from, symbols, targets]: Spelled<'a>) {
        self.moves += 1;
        self.marks = self.marks.with(marks_among([from, targets]));
        self.sources.insert(name(from));
        self.states.insert(name(from));
        let listed = if symbols.chars().count() > 1 { members(symbols) } else { vec![symbols] };
        self.symbols.extend(listed.into_iter().map(name).filter(|symbol| !means_empty_word(symbol)));
        for target in members(targets).into_iter().map(name) {
            self.targets.insert(target);
            self.states.insert(target);
        }
    }

    /// Whether its source is known only as a state, and its symbol only as a symbol.
    pub(super) fn is_usual(&self, [from, symbol, _]: Spelled) -> bool {
        let uses = |token| (self.states.contains(name(token)), self.symbols.contains(name(token)));
        uses(from) == (true, false) && uses(symbol) == (false, true)
    }

    /// How many names are used both for a state and for a symbol.
    pub(super) fn clashes(&self) -> usize {
        self.symbols.intersection(&self.states).count()
    }

    /// Only where states are numbered is it usual that a symbol has a state's name.
    pub(super) fn has_odd_clash(&self) -> bool {
        self.clashes() > 0 && !self.states.iter().all(|state| state.parse::<usize>().is_ok())
    }

    /// Whether numbers are targets among states that have names, as counts or outputs are that were taken for states.
    pub(super) fn has_stray_numbers(&self) -> bool {
        let is_number = |name: &&str| name.parse::<usize>().is_ok();
        self.targets.iter().any(is_number) && !self.sources.iter().any(is_number)
    }

    /// How many states are both left and entered.
    pub(super) fn passed_states(&self) -> usize {
        self.sources.intersection(&self.targets).count()
    }

    pub(super) fn is_connected(&self) -> bool {
        self.moves >= 2 && self.passed_states() > 0 && self.passed_states() * 2 + 2 >= self.sources.len()
    }

    /// Whether a number can be the count of the states, the symbols or the transitions, with one to spare for ε or a trap.
    pub(super) fn is_count(&self, number: usize) -> bool {
        let last_state = || self.states.iter().filter_map(|state| state.parse::<usize>().ok()).max();
        let mut counts = [self.states.len(), self.symbols.len()].into_iter().chain(last_state());
        number == self.moves || counts.any(|count| number == count || number.checked_sub(1) == Some(count))
    }
}
