//! An automaton as notes define it, or as a list of transitions.
//!
//! `statement` says what each line is by itself, with the spellings in `moves` that can only be a transition. `sorted`
//! adds what headings and the user say. That leaves rows of bare names, whose roles must fit together: `casting` tries
//! each `layout` of the transitions with each choice of the `lists`, and `read` takes the one with the fewest flaws.

mod casting;
mod census;
mod layout;
mod lists;
mod matrix;
mod moves;
mod read;
mod row;
mod sorted;
mod statement;

pub(crate) use read::{has_bare_moves, has_spelled_moves, read};
pub(crate) use statement::has_move;
