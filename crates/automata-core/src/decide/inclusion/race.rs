//! A search from each end of the word, taking turns.
//!
//! One language lies within another exactly if its mirror image lies within the other's. But an NFA that guesses much
//! is often nearly deterministic backwards, and then one of the two searches is a hundred times as cheap. Which one
//! cannot be told beforehand, so they share the work, and the first to end gives the answer.

use std::borrow::Cow;
use std::cell::OnceCell;

use super::plain::{Answer, Plain};
use super::search::{Goal, Outcome, Search, WORK_OF_A_MOVE};
use crate::automaton::{Closer, overlap};
use crate::decide::Side;
use crate::{Budget, LimitError, Nfa, Symbol};

/// The search whose words have been cheaper so far may do this many times the other's work.
const FAVOUR: u64 = 3;

/// For each of two automata over one alphabet, the first word that it alone accepts.
pub(crate) fn first_differences(first: &Nfa, second: &Nfa, budget: &Budget) -> Result<[Answer; 2], LimitError> {
    let (first, second) = (BothWays::new(first), BothWays::new(second));
    let mut plain = Plain::new([&first.forwards, &second.forwards], budget);
    let mut only_in = |own: &BothWays, other, side| {
        own.first_word_outside(other, budget, |steps| plain.keep_up(steps, side))
            .or_else(|limit| plain.finish(side).ok_or(limit))
    };
    Ok([only_in(&first, &second, Side::First)?, only_in(&second, &first, Side::Second)?])
}

/// An automaton's useful states, and their mirror image once it is needed.
struct BothWays<'a> {
    forwards: Cow<'a, Nfa>,
    backwards: OnceCell<Nfa>,
}

impl<'a> BothWays<'a> {
    fn new(nfa: &'a Nfa) -> Self {
        let useful = nfa.useful();
        let forwards = if useful.contains(&false) {
            Cow::Owned(nfa.restricted(|state| useful[state.index()]))
        } else {
            Cow::Borrowed(nfa)
        };
        Self { forwards, backwards: OnceCell::new() }
    }

    fn backwards(&self) -> &Nfa {
        self.backwards.get_or_init(|| self.forwards.reversed())
    }

    /// The first word that this accepts and `other` does not. After each turn `rival` is told how many steps that took,
    /// and may give the answer instead.
    fn first_word_outside(
        &self,
        other: &Self,
        budget: &Budget,
        mut rival: impl FnMut(u64) -> Result<Option<Answer>, LimitError>,
    ) -> Result<Answer, LimitError> {
        let forward_search = |goal| Search::new(&self.forwards, &other.forwards, goal);
        let mut forward = forward_search(Goal::Shortest);
        let mut backward = None;
        let side_budget = budget.for_side_search(4);
        // The backward search begins when the forward one has done as much work as turning the automata round takes.
        // Against a DFA it never does, since the forward search is then no worse than a product.
        let mut lead = WORK_OF_A_MOVE as u64 * (self.forwards.move_count() + other.forwards.move_count()) as u64;
        let mut is_racing = !other.forwards.is_deterministic();
        // Where the forward search has stopped, which leaves all turns to the backward one.
        let mut limit = None;
        let mut steps = 0;
        loop {
            if let Some(answer) = rival(steps)? {
                return Ok(answer);
            }
            if is_racing && (forward.work() > lead || limit.is_some()) {
                let search =
                    backward.get_or_insert_with(|| Search::new(self.backwards(), other.backwards(), Goal::Shortest));
                let before = search.work();
                let outcome = search.advance(&side_budget);
                steps = search.work() - before;
                match outcome {
                    Ok(None) if search.work_per_word() < forward.work_per_word() => lead += steps / FAVOUR,
                    Ok(None) => lead += steps * FAVOUR,
                    Ok(Some(outcome)) => return Ok(self.answer_from_behind(other, search, outcome)),
                    Err(_) => (is_racing, backward) = (false, None),
                }
                continue;
            }
            if let Some(limit) = limit {
                return Err(limit);
            }
            let before = forward.work();
            let outcome = forward.advance(budget);
            steps = forward.work() - before;
            match outcome {
                Ok(None) => {}
                Ok(Some(Outcome::NoWitness)) => return Ok(None),
                Ok(Some(Outcome::Witness)) if forward.is_in_order() => return Ok(Some(forward.last_word())),
                // A later word may have stood in for an earlier one, so it searches again without superseding.
                Ok(Some(Outcome::Witness)) => (forward, lead) = (forward_search(Goal::First), 0),
                Err(reached) => limit = Some(reached),
            }
        }
    }

    fn answer_from_behind(&self, other: &Self, backward: &Search, outcome: Outcome) -> Answer {
        (outcome == Outcome::Witness).then(|| self.first_by_endings(other, backward))
    }

    /// The first witness, from a backward search that has found a shortest one.
    ///
    /// That search's pairs stand for endings: the states from which this automaton accepts one, and all those from
    /// which the other does. So they tell whether a beginning can be completed with a given number of symbols, and
    /// each next symbol is the first after which it still can. Pruning loses nothing here: a dropped pair has a kept
    /// one with a smaller cover, whose ending is no longer, and no shorter either, or a shorter witness would exist.
    fn first_by_endings(&self, other: &Self, backward: &Search) -> Vec<Symbol> {
        let (nfa, other) = (&*self.forwards, &*other.forwards);
        let (mut closer, mut other_closer) = (Closer::new(nfa), Closer::new(other));
        let (mut states, mut cover) = (nfa.run().active().to_vec(), other.run().active().to_vec());
        let mut word = Vec::new();
        for rest in (0..backward.last_word().len()).rev() {
            let mut steps = nfa.alphabet().symbols().filter_map(|symbol| {
                let states = Some(closer.step(nfa, &states, symbol)).filter(|states| !states.is_empty())?;
                Some((symbol, states, other_closer.step(other, &cover, symbol)))
            });
            let completed = steps.find(|(_, states, cover)| {
                backward.pairs_at(rest).any(|(own, others)| overlap(own, states) && !overlap(others, cover))
            });
            let symbol;
            (symbol, states, cover) = completed.expect("the beginning so far can be completed");
            word.push(symbol);
        }
        word
    }
}
