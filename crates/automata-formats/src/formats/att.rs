use std::fmt::Write;

use automata_core::State;

use crate::write::{FRESH_START, Output};
use automata_document::Machine;
use automata_document::text::{Distinct, excerpt, is_empty_word, quote};

/// Much faster than `write!`, which matters with millions of lines.
fn push_number(text: &mut String, mut number: usize) {
    let (mut digits, mut start) = ([0; 20], 20);
    loop {
        start -= 1;
        digits[start] = b'0' + (number % 10) as u8;
        number /= 10;
        if number == 0 {
            break text.extend(digits[start..].iter().map(|&digit| char::from(digit)));
        }
    }
}

/// Four columns, with `@0@` for ε, as foma and HFST write it. States are numbered, and the start is 0.
pub fn att(machine: &Machine) -> Result<Output, String> {
    let nfa = &machine.nfa;
    let spelled = |name: &str| name.replace(' ', "@_SPACE_@").replace('\t', "@_TAB_@").replace('\n', "@_NEWLINE_@");
    let is_unwritable = |name: &&str| {
        is_empty_word(name)
            || *name == "<eps>"
            || (name.len() > 2 && name.contains('@'))
            || spelled(name).contains(char::is_whitespace)
    };
    if let Some(name) = nfa.alphabet().names().find(is_unwritable) {
        return Err(format!("AT&T cannot hold the symbol {}; rename it, for example with hom", excerpt(name)));
    }
    let labels: Vec<String> = nfa.alphabet().names().map(spelled).map(|name| format!("\t{name}\t{name}\n")).collect();
    let mut output = Output::default();
    let start = match nfa.initial_states() {
        [only] => Some(*only),
        _ => None,
    };
    let number = |state: State| match start {
        Some(start) if state == start => 0,
        Some(start) if state > start => state.index(),
        _ => state.index() + 1,
    };
    let text = &mut output.text;
    // The first line names the start, and a spelled-out ε keeps 0 from being read as one.
    if start.map_or(nfa.initial_states().is_empty(), |start| nfa.moves(start).is_empty())
        || nfa.alphabet().symbol("0").is_some()
    {
        text.push_str("0\t0\t@0@\t@0@\n");
    }
    if start.is_none() {
        output.notices.push(FRESH_START.into());
        nfa.initial_states().iter().for_each(|&state| _ = writeln!(text, "0\t{}\t@0@\t@0@", number(state)));
    }
    let mut used = vec![false; labels.len()];
    for from in start.into_iter().chain(nfa.states().filter(|&state| Some(state) != start)) {
        for step in nfa.moves(from) {
            push_number(text, number(from));
            text.push('\t');
            push_number(text, number(step.target()));
            text.push_str(step.symbol().map_or("\t@0@\t@0@\n", |symbol| {
                used[symbol.index()] = true;
                &labels[symbol.index()]
            }));
        }
    }
    for state in nfa.accepting_states() {
        push_number(text, number(state));
        text.push('\n');
    }
    if used.contains(&false) {
        output.notices.push("AT&T has no alphabet, so the symbols that no move reads were left out".into());
    }
    Ok(output)
}

pub fn mata(machine: &Machine) -> String {
    let nfa = &machine.nfa;
    let token = |name: &str| {
        if !name.is_empty() && name.chars().all(|next| next.is_alphanumeric() || next == '_') {
            name.into()
        } else {
            quote(name, '"')
        }
    };
    let states: Vec<String> = machine.names().iter().map(|name| token(name)).collect();
    let symbols: Vec<String> = nfa.alphabet().names().map(token).collect();
    let list = |chosen: &mut dyn Iterator<Item = State>| {
        chosen.map(|state| format!(" {}", states[state.index()])).collect::<String>()
    };
    let mut text =
        format!("@NFA-explicit\n%Alphabet-enum {}\n%States-enum{}\n", symbols.join(" "), list(&mut nfa.states()));
    _ = writeln!(
        text,
        "%Initial{}\n%Final{}",
        list(&mut nfa.initial_states().iter().copied()),
        list(&mut nfa.accepting_states())
    );
    let mut taken = Distinct::default();
    nfa.alphabet().names().for_each(|name| _ = taken.name(name.into()));
    let empty = token(&taken.name("eps".into()));
    if nfa.has_epsilon_moves() || nfa.alphabet().names().any(is_empty_word) {
        _ = writeln!(text, "%Epsilon {empty}");
    }
    for (from, symbol, to) in nfa.all_moves() {
        _ = writeln!(
            text,
            "{} {} {}",
            states[from.index()],
            symbol.map_or(&empty, |symbol| &symbols[symbol.index()]),
            states[to.index()]
        );
    }
    text
}
