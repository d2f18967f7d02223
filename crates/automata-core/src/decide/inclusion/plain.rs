//! The plain method, kept in step with the antichains: determinize both automata, minimize, and walk the product.
//!
//! Antichains can save exponentially much, but where few covers contain each other they only add their comparisons to
//! the subset construction, a thousandfold at worst. So they may never take more steps than the plain method is
//! already known to need. It gets a turn whenever they have, and so ends before they have spent more than its cost.
//!
//! A subset that has been found is known to need a row of the table, and a part in minimizing. So a construction that
//! is blowing up gets few turns, since most of its subsets are still waiting.

use crate::decide::{PairWalk, Side};
use crate::{Budget, LimitError, Nfa, Symbol};

/// What the tables of even the smallest subset constructions cost.
const STEPS_TO_BEGIN: u64 = 3000;
/// What a move costs in preparing the subset construction, and in minimizing.
const STEPS_TO_PREPARE: u64 = 4;
const STEPS_TO_MINIMIZE: u64 = 10;
/// The subsets get this many times the steps of the walk among them.
const SUBSETS_PER_WALK: u64 = 8;

/// The first word that only one side accepts, if there is any.
pub(crate) type Answer = Option<Vec<Symbol>>;

enum Stage {
    Waiting,
    /// The subsets are built. A walk follows them, since witnesses may come long before the last subset.
    Determinizing(PairWalk),
    /// On the minimal DFAs.
    Walking(PairWalk),
    Equal,
    Stopped,
}

pub(super) struct Plain<'a> {
    automata: [&'a Nfa; 2],
    budget: Budget,
    stage: Stage,
    /// What the earlier stages have cost, and what this one is known to.
    earlier_steps: u64,
    foreseen_steps: u64,
    rival_steps: u64,
}

impl<'a> Plain<'a> {
    /// The two must have the same alphabet.
    pub(super) fn new(automata: [&'a Nfa; 2], budget: &Budget) -> Self {
        let moves = automata[0].move_count() + automata[1].move_count();
        Self {
            automata,
            budget: budget.for_side_search(2),
            stage: Stage::Waiting,
            earlier_steps: STEPS_TO_BEGIN.max(STEPS_TO_PREPARE * moves as u64),
            foreseen_steps: 0,
            rival_steps: 0,
        }
    }

    /// Takes the turns that are due after these further steps of the antichains, and gives the answer if it has it.
    pub(super) fn keep_up(&mut self, rival_steps: u64, side: Side) -> Result<Option<Answer>, LimitError> {
        self.rival_steps += rival_steps;
        if self.rival_steps > self.budget.steps() {
            return Err(LimitError::Steps(self.budget.steps()));
        }
        Ok(self.advance_until(self.rival_steps, side))
    }

    /// None if it meets a limit.
    pub(super) fn finish(&mut self, side: Side) -> Option<Answer> {
        self.advance_until(self.budget.steps(), side)
    }

    fn advance_until(&mut self, steps: u64, side: Side) -> Option<Answer> {
        loop {
            match &self.stage {
                Stage::Equal => return Some(None),
                Stage::Stopped => return None,
                Stage::Determinizing(walk) | Stage::Walking(walk) if walk.has_decided(side) => {
                    return Some(walk.witness(side));
                }
                _ if self.earlier_steps + self.foreseen_steps > steps => return None,
                _ => {}
            }
            if self.take_turn().is_err() {
                self.stage = Stage::Stopped;
            }
        }
    }

    fn take_turn(&mut self) -> Result<(), LimitError> {
        let (automata, budget) = (self.automata, &self.budget);
        match &mut self.stage {
            Stage::Waiting => self.stage = Stage::Determinizing(PairWalk::start(automata[0], automata[1], budget)?),
            Stage::Determinizing(walk) => {
                if let Some(steps) = determinize_further(walk, automata, budget)? {
                    self.foreseen_steps = steps;
                    return Ok(());
                }
                let [first, second] = [0, 1].map(|side| match automata[side] {
                    dfa if dfa.is_deterministic() => dfa.minimal_dfa(budget),
                    nfa => Ok(walk.spaces[side].take_dfa(nfa.alphabet(), budget)?.minimize()),
                });
                let (first, second) = (first?, second?);
                self.earlier_steps += std::mem::take(&mut self.foreseen_steps);
                self.stage = if first == second {
                    Stage::Equal
                } else {
                    Stage::Walking(PairWalk::start(&first.to_nfa(), &second.to_nfa(), budget)?)
                };
            }
            Stage::Walking(walk) => {
                walk.fill_next_row(budget)?;
                self.foreseen_steps = walk.steps.taken();
            }
            Stage::Equal | Stage::Stopped => {}
        }
        Ok(())
    }
}

/// Fills one row, and gives the steps that the subsets found so far need in all. None once all have their rows.
fn determinize_further(walk: &mut PairWalk, automata: [&Nfa; 2], budget: &Budget) -> Result<Option<u64>, LimitError> {
    let sides = || (0..2).filter(|&side| !automata[side].is_deterministic());
    let unfinished = sides().filter(|&side| !walk.spaces[side].is_complete());
    let Some(behind) = unfinished.min_by_key(|&side| walk.spaces[side].steps()) else { return Ok(None) };
    // The pairs may be the square of the subsets, and must not be what takes the time or meets a limit.
    let has_time = SUBSETS_PER_WALK * walk.steps.taken() < sides().map(|side| walk.spaces[side].steps()).sum();
    if has_time && sides().any(|side| walk.pair_count() <= walk.spaces[side].accepting.len()) {
        walk.fill_next_row(budget)?;
    } else {
        walk.spaces[behind].expand_next(budget)?;
    }
    let spaces = || sides().map(|side| &walk.spaces[side]);
    budget.check_memory(spaces().map(|space| space.foreseen_bytes()).fold(0, usize::saturating_add))?;
    Ok(Some(spaces().map(|space| space.foreseen_steps() + STEPS_TO_MINIMIZE * space.cells()).sum()))
}
