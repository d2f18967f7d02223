//! What a statement demands of an automaton, beyond its language.

use super::cardinals::CARDINALS;

const MINIMIZING: [&str; 7] =
    ["minimal", "minimize", "minimise", "minimized", "as few states", "fewest states", "minimum number of states"];

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Demands {
    pub names_dfa: bool,
    pub names_nfa: bool,
    pub is_complete: bool,
    pub is_minimal: bool,
    /// From "with three states", "at most 4 states" or "fewer than 5 states".
    pub most_states: Option<usize>,
}

impl Demands {
    pub fn of(statement: &str) -> Self {
        let lower = statement.to_lowercase();
        let words: Vec<&str> = ["", ""]
            .into_iter()
            .chain(lower.split(|next: char| !next.is_alphanumeric()).filter(|word| !word.is_empty()))
            .collect();
        let line = words.join(" ") + " ";
        let has = |phrases: &[&str]| phrases.iter().any(|phrase| line.contains(&format!(" {phrase} ")));
        Self {
            names_dfa: has(&["dfa"]) || words.windows(2).any(|pair| pair[0] != "non" && pair[1] == "deterministic"),
            names_nfa: has(&["nfa", "non deterministic", "nondeterministic"]),
            is_complete: has(&["complete dfa", "complete deterministic", "complete minimal", "total dfa"]),
            is_minimal: has(&MINIMIZING) || has(&["minimum dfa", "smallest dfa"]),
            most_states: words.windows(4).find_map(most_states),
        }
    }
}

fn most_states(words: &[&str]) -> Option<usize> {
    let number = words[2].parse().ok().or_else(|| CARDINALS.iter().position(|name| *name == words[2]))?;
    match words {
        [_, "least", ..] => None,
        ["fewer" | "less", "than", _, "states"] => number.checked_sub(1),
        [.., "states"] => Some(number),
        [_, "a" | "an" | "the", _, "state"] => Some(number),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_limit_on_states_is_an_upper_one() {
        let limits = ["an NFA with at most $4$", "a DFA with three", "with fewer than 5", "with at least 2"];
        assert_eq!(
            limits.map(|limit| Demands::of(&format!("{limit} states")).most_states),
            [Some(4), Some(3), Some(4), None]
        );
        assert_eq!(Demands::of("Give a 2-state DFA").most_states, Some(2));
    }
}
