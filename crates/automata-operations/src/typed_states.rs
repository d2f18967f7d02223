//! States' names as a user types them into a panel.

use automata_core::State;
use automata_document::Machine;
use automata_document::text::{excerpt, is_empty_set, leveled};
use automata_report::prose::plain;

/// States as a student writes them: `{q0, q1}`, `q0 q1`, `q₀` or `∅`. The error is a name that no state has.
pub(crate) fn typed_states(text: &str, machine: &Machine) -> std::result::Result<Vec<State>, String> {
    let level = |name: &str| leveled(name).replace(char::is_whitespace, "");
    let find = |typed: &str| {
        machine
            .nfa
            .states()
            .find(|&state| machine.name(state) == typed)
            .or_else(|| machine.nfa.states().find(|&state| level(&machine.name(state)) == level(typed)))
    };
    let text = text.trim();
    if text.is_empty() {
        return Ok(Vec::new());
    }
    if let Some(state) = find(text) {
        return Ok(vec![state]);
    }
    match split(text, |next| next == ',' || next.is_whitespace())[..] {
        [one] if is_empty_set(one) || one == "-" => Ok(Vec::new()),
        [one] => one.strip_prefix('{').and_then(|rest| rest.strip_suffix('}')).map_or_else(
            || Err(one.into()),
            |inside| {
                split(inside, |next| next == ',' || next.is_whitespace())
                    .into_iter()
                    .map(|name| find(name).ok_or_else(|| name.into()))
                    .collect()
            },
        ),
        ref several => several.iter().map(|name| find(name).ok_or_else(|| (*name).into())).collect(),
    }
}

/// The non-empty parts between marks that stand outside brackets.
pub fn split(text: &str, is_mark: impl Fn(char) -> bool) -> Vec<&str> {
    let mut depth = 0;
    let parts = text.split(|next| {
        depth += i32::from("{([".contains(next)) - i32::from("})]".contains(next));
        depth <= 0 && is_mark(next)
    });
    parts.map(str::trim).filter(|part| !part.is_empty()).collect()
}

pub fn typed_set(text: &str, machine: &Machine) -> std::result::Result<Vec<State>, String> {
    let mut states =
        typed_states(text, machine).map_err(|name| format!("there is no state {}", plain(&excerpt(&name))))?;
    states.sort_unstable();
    states.dedup();
    Ok(states)
}
