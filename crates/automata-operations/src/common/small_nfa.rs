//! Small automata for a language, from which state elimination may give a short regex. None need be the smallest.

use automata_core::{Budget, Nfa, State};

use super::states::with_moves;

/// Each move costs a comparison of languages.
const MOST_QUESTIONED_MOVES: usize = 80;
/// Each pair of states costs a comparison of languages.
const MOST_RESIDUALS: usize = 24;

/// Without ε-moves and useless states, with states merged that are bisimilar forwards or backwards.
pub(super) fn reduced(nfa: &Nfa, budget: &Budget) -> Option<Nfa> {
    let merged = |nfa: &Nfa| nfa.quotient(&nfa.bisimulations().last().expect("refinement has a first round"));
    let mut small = nfa.without_epsilon_moves(budget).ok()?.trimmed();
    loop {
        let smaller = merged(&merged(&small).reversed()).reversed();
        if smaller.state_count() == small.state_count() {
            return Some(without_needless_moves(smaller, budget));
        }
        small = smaller;
    }
}

/// The canonical residual automaton (Denis, Lemay and Terlutte), without its needless moves. Its states are those
/// residuals that are not a union of others, and a move leads to each that lies within what may follow.
pub(super) fn of_prime_residuals(minimal: &Nfa, budget: &Budget) -> Option<Nfa> {
    if minimal.state_count() > MOST_RESIDUALS {
        return None;
    }
    let mut within = vec![Vec::new(); minimal.state_count()];
    for p in minimal.states() {
        for q in minimal.states().take(p.index()) {
            let comparison = minimal.starting_at(&[p]).compare(&minimal.starting_at(&[q]), budget).ok()?;
            if comparison.only_in_first.is_none() {
                within[q.index()].push(p);
            } else if comparison.only_in_second.is_none() {
                within[p.index()].push(q);
            }
        }
    }
    let is_prime: Vec<bool> = minimal
        .states()
        .map(|state| {
            !are_equivalent(&minimal.starting_at(&[state]), &minimal.starting_at(&within[state.index()]), budget)
        })
        .collect();
    let covered_by = |state: State| within[state.index()].iter().copied().chain([state]);
    let moves = minimal.all_moves().flat_map(|(from, symbol, to)| covered_by(to).map(move |to| (from, symbol, to)));
    let starts: Vec<State> = minimal.initial_states().iter().flat_map(|&start| covered_by(start)).collect();
    let saturated = with_moves(&minimal.starting_at(&starts), minimal.alphabet(), moves);
    Some(without_needless_moves(saturated.restricted(|state| is_prime[state.index()]), budget))
}

/// Takes out each move and initial state in turn, unless that changes the language.
fn without_needless_moves(whole: Nfa, budget: &Budget) -> Nfa {
    if whole.move_count() > MOST_QUESTIONED_MOVES {
        return whole;
    }
    let mut kept = whole.clone();
    let mut moves: Vec<_> = whole.all_moves().collect();
    // A loop is the cheapest move in a regex, so it is the last to go.
    moves.sort_by_key(|&(from, _, to)| (from == to, std::cmp::Reverse(from)));
    for questioned in moves {
        let fewer = with_moves(&kept, kept.alphabet(), kept.all_moves().filter(|&other| other != questioned));
        if are_equivalent(&fewer, &whole, budget) {
            kept = fewer;
        }
    }
    for &start in whole.initial_states().iter().rev() {
        let others: Vec<State> = kept.initial_states().iter().copied().filter(|&other| other != start).collect();
        let fewer = kept.starting_at(&others);
        if are_equivalent(&fewer, &whole, budget) {
            kept = fewer;
        }
    }
    kept.trimmed()
}

/// Past the budget they count as different, which only keeps a state or a move.
fn are_equivalent(first: &Nfa, second: &Nfa, budget: &Budget) -> bool {
    first.compare(second, budget).is_ok_and(|comparison| comparison.is_equivalent())
}
