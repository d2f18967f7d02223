//! The first word of an automaton that is never built, since the word may be found long before its last state.

use std::collections::{BTreeMap, VecDeque};
use std::hash::Hash;

use rustc_hash::FxHashSet;

use crate::automaton::Successors;
use crate::budget::Steps;
use crate::{Budget, LimitError, Symbol};

const STEPS_OF_A_MOVE: usize = 10;

/// The states are keys, and `expand` lists a key's moves and says whether it accepts.
///
/// Words are visited in order, each with the keys that no earlier word leads to.
pub(super) fn first_word<K: Clone + Hash + Eq>(
    initial: impl IntoIterator<Item = K>,
    budget: &Budget,
    mut expand: impl FnMut(&K, &mut Successors<K>) -> Result<bool, LimitError>,
) -> Result<Option<Vec<Symbol>>, LimitError> {
    let (mut seen, mut steps) = (FxHashSet::default(), Steps::default());
    // For each word that was continued, the number of the word without its last symbol, and that symbol.
    let mut last_steps: Vec<Option<(usize, Symbol)>> = Vec::new();
    let initial = Vec::from_iter(initial);
    let mut queued = initial.len();
    let mut queue = VecDeque::from([(None, initial)]);
    let mut successors = Vec::new();
    while let Some((last_step, mut keys)) = queue.pop_front() {
        queued -= keys.len();
        let mut by_symbol: BTreeMap<Symbol, Vec<K>> = BTreeMap::new();
        while let Some(key) = keys.pop() {
            if !seen.insert(key.clone()) {
                continue;
            }
            budget.check(seen.len(), (seen.len() + queued).saturating_mul(size_of::<K>()))?;
            if expand(&key, &mut successors)? {
                let backwards = std::iter::successors(last_step, |&(shorter, _)| last_steps[shorter]);
                let mut word: Vec<Symbol> = backwards.map(|(_, symbol)| symbol).collect();
                word.reverse();
                return Ok(Some(word));
            }
            steps.take(STEPS_OF_A_MOVE * (1 + successors.len()), budget)?;
            for (symbol, next) in successors.drain(..).filter(|(_, next)| !seen.contains(next)) {
                queued += usize::from(symbol.is_some());
                symbol.map_or(&mut keys, |symbol| by_symbol.entry(symbol).or_default()).push(next);
            }
        }
        if !by_symbol.is_empty() {
            queue.extend(by_symbol.into_iter().map(|(symbol, keys)| (Some((last_steps.len(), symbol)), keys)));
            last_steps.push(last_step);
        }
    }
    Ok(None)
}
