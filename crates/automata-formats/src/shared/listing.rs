//! AT&T and .mata: a move on each line. They go straight to an automaton, because they can be very large.

use std::borrow::Cow;

use automata_core::{Alphabet, NfaBuilder, State, Symbol};
use rustc_hash::FxHashMap;

use crate::read::{Context, ReadError, Reading};
use automata_document::Machine;
use automata_document::text::{composed, excerpt, is_empty_word, unquote};

const ATT_EMPTY: [&str; 3] = ["@0@", "<eps>", "@_EPSILON_SYMBOL_@"];

/// Names numbered in the order they are first seen.
#[derive(Default)]
struct Names<'a> {
    list: Vec<Cow<'a, str>>,
    numbers: FxHashMap<Cow<'a, str>, u32>,
}

impl<'a> Names<'a> {
    fn number(&mut self, name: Cow<'a, str>) -> u32 {
        if let Some(&known) = self.numbers.get(&name) {
            return known;
        }
        self.list.push(name.clone());
        self.numbers.insert(name, self.list.len() as u32 - 1);
        self.list.len() as u32 - 1
    }
}

/// An automaton whose symbols are still the file's own words.
#[derive(Default)]
struct Listing<'a> {
    symbols: Names<'a>,
    moves: Vec<[u32; 3]>,
    initial: Vec<u32>,
    accepting: Vec<u32>,
}

impl Listing<'_> {
    /// `meaning` gives a symbol's name, or none for the empty word.
    fn build(self, state_count: usize, meaning: impl Fn(&str) -> Option<String>) -> automata_core::Nfa {
        let names: Vec<Option<String>> =
            self.symbols.list.iter().map(|symbol| meaning(symbol).map(|name| composed(&name))).collect();
        let alphabet = Alphabet::new(names.iter().flatten());
        let symbols: Vec<Option<Symbol>> = names.iter().map(|name| alphabet.symbol(name.as_ref()?)).collect();
        let mut builder = NfaBuilder::new(alphabet);
        let state = |number: u32| State::new(number as usize);
        (0..state_count).for_each(|_| _ = builder.add_state(false));
        self.initial.into_iter().for_each(|number| builder.mark_initial(state(number)));
        self.accepting.into_iter().for_each(|number| builder.mark_accepting(state(number)));
        for [from, symbol, to] in self.moves {
            builder.add_move(state(from), symbols[symbol as usize], state(to));
        }
        builder.build()
    }
}

pub(crate) fn is_att(text: &str) -> bool {
    let is_number = |field: &str| field.bytes().all(|byte| byte.is_ascii_digit());
    let lines = || text.lines().filter(|line| !line.trim().is_empty()).take(40);
    let fits = |line: &str| {
        let fields: Vec<&str> = line.split_whitespace().take(6).collect();
        fields.len() <= 5 && fields.iter().take(if fields.len() == 2 { 1 } else { 2 }).all(|field| is_number(field))
    };
    // A table's header is indented, and its start row has an arrow.
    let is_table = text.trim_start_matches('\n').starts_with(['\t', ' '])
        || lines().any(|line| line.trim_start().starts_with(['→', '-', '*', '←']));
    let first_is_move = lines().next().is_some_and(|line| line.split_whitespace().count() >= 3 && fits(line));
    if is_table { first_is_move && lines().all(fits) } else { first_is_move || (text.trim() == "0") }
}

/// State numbers as the file has them, made dense. Small ones, the usual case, need no hashing.
#[derive(Default)]
struct Numbers {
    small: Vec<u32>,
    large: FxHashMap<u64, u32>,
    original: Vec<u64>,
}

impl Numbers {
    fn dense(&mut self, number: u64, small_below: usize) -> u32 {
        let slot = if number < small_below as u64 {
            if self.small.len() <= number as usize {
                self.small.resize(number as usize + 1, u32::MAX);
            }
            &mut self.small[number as usize]
        } else {
            self.large.entry(number).or_insert(u32::MAX)
        };
        if *slot == u32::MAX {
            *slot = self.original.len() as u32;
            self.original.push(number);
        }
        *slot
    }
}

/// The first six fields of a line. Only a tab parts them where there is one, so that a space can be a symbol.
fn att_fields(line: &str) -> ([&str; 6], usize) {
    let (mut fields, mut count) = ([""; 6], 0);
    let separator = if line.contains('\t') { b'\t' } else { b' ' };
    let mut start = 0;
    for (at, byte) in line.bytes().chain([separator]).enumerate() {
        if byte == separator {
            let field = &line[start..at];
            let field = if field == " " && (2..4).contains(&count) { field } else { field.trim() };
            if !field.is_empty() && count < fields.len() {
                fields[count] = field;
                count += 1;
            }
            start = at + 1;
        }
    }
    (fields, count)
}

pub(crate) fn read_att(text: &str, context: &mut Context) -> Result<Machine, ReadError> {
    let mut listing = Listing::default();
    let mut numbers = Numbers::default();
    let (mut spells_empty, mut first_zero) = (false, None);
    for (index, line) in text.lines().enumerate() {
        let fault = |message: String| ReadError::at(index + 1, message);
        let mut state = |field: &str| match field.parse() {
            Ok(number) => Ok(numbers.dense(number, text.len())),
            Err(_) => Err(fault(format!("an AT&T state is a number, and {} is none", excerpt(field)))),
        };
        let (fields, count) = att_fields(line);
        let is_weight = |field: &str| field.parse::<f64>().is_ok();
        let weight = match fields[..count] {
            [] => continue,
            [accepting] | [accepting, _] if count == 1 || is_weight(fields[1]) => {
                listing.accepting.push(state(accepting)?);
                fields[1]
            }
            [from, to, input, ..]
                if count == 3
                    || (count <= 5 && input == fields[3])
                    || (count == 4 && is_weight(fields[3]) && (fields[3].contains('.') || !is_weight(input))) =>
            {
                let (from, to) = (state(from)?, state(to)?);
                let is_empty = input.starts_with(['@', '<']) && ATT_EMPTY.contains(&input);
                // An ε-loop on the first line only says which state starts.
                if !(is_empty && from == to && !spells_empty && listing.moves.is_empty()) {
                    listing.moves.push([from, listing.symbols.number(input.into()), to]);
                }
                spells_empty |= is_empty;
                first_zero = first_zero.or((input == "0").then_some(index + 1));
                if input == fields[3] { fields[4] } else { fields[3] }
            }
            [_, _, input, output] | [_, _, input, output, _] => {
                return Err(fault(format!(
                    "{} is read and {} written: {}",
                    excerpt(input),
                    excerpt(output),
                    ReadError::other_kind("a transducer")
                )));
            }
            _ => {
                return Err(fault(format!(
                    "{} is neither a move (from, to, symbol) nor an accepting state",
                    excerpt(line)
                )));
            }
        };
        if !weight.is_empty() && weight.parse() != Ok(0.0) {
            context
                .notice("weight", &[], || format!("line {}: the weight {} was left out", index + 1, excerpt(weight)));
        }
    }
    let zero_is_empty = !spells_empty && !context.prefers(Reading::ZeroSymbol);
    if let Some(line) = first_zero.filter(|_| zero_is_empty) {
        context.notice("zero", &[Reading::ZeroSymbol], || {
            format!("line {line}: the label 0 was read as the empty word, as OpenFst reads it")
        });
    }
    listing.initial.push(0);
    let nfa = listing.build(numbers.original.len(), |symbol| match symbol {
        "0" if zero_is_empty => None,
        _ if ATT_EMPTY.contains(&symbol) || is_empty_word(symbol) => None,
        _ => Some(symbol.replace("@_SPACE_@", " ").replace("@_TAB_@", "\t").replace("@_NEWLINE_@", "\n")),
    });
    let original = numbers.original;
    Ok(Machine::new(nfa, move |state| original[state.index()].to_string()))
}

pub(crate) fn is_mata(text: &str) -> bool {
    let first = text.lines().map(str::trim).find(|line| !line.is_empty() && !line.starts_with('#'));
    first.is_some_and(|line| line.strip_prefix('@').is_some_and(|kind| kind.starts_with(char::is_uppercase)))
}

fn mata_tokens(mut line: &str) -> Option<Vec<Cow<'_, str>>> {
    let mut tokens = Vec::new();
    loop {
        line = line.trim_start();
        if line.is_empty() || line.starts_with('#') {
            return Some(tokens);
        }
        let (token, rest) = if line.starts_with('"') {
            unquote(line).map(|(token, rest)| (Cow::Owned(token), rest))?
        } else {
            let (token, rest) = line.split_at(line.find(char::is_whitespace).unwrap_or(line.len()));
            (Cow::Borrowed(token), rest)
        };
        tokens.push(token);
        line = rest;
    }
}

pub(crate) fn read_mata(text: &str, context: &mut Context) -> Result<Machine, ReadError> {
    let (mut listing, mut states, mut empty) = (Listing::default(), Names::default(), Vec::new());
    let mut has_header = false;
    for (index, line) in text.lines().enumerate() {
        let fault = |message: String| ReadError::at(index + 1, message);
        let tokens = mata_tokens(line).ok_or_else(|| fault("this quotation is never closed".into()))?;
        let Some((key, values)) = tokens.split_first() else { continue };
        let is_bare = matches!(key, Cow::Borrowed(_));
        if is_bare && key.starts_with('%') && values.iter().any(|value| matches!(value, Cow::Borrowed(value) if value.contains(['!', '&', '|', '(']) && key != "%Alphabet-enum")) {
            return Err(fault("sets of states given by a formula are not read; list the states".into()));
        }
        let mut numbered = || values.iter().map(|name| states.number(name.clone())).collect::<Vec<_>>();
        match (is_bare, key.as_ref(), values) {
            (true, kind, _) if kind.starts_with('@') && has_header => {
                return Err(fault("a second automaton starts here; keep one in a file".into()));
            }
            (true, "@NFA" | "@NFA-explicit" | "@DFA" | "@DFA-explicit", _) => has_header = true,
            (true, kind, _) if kind.starts_with('@') => {
                return Err(fault(format!("{} is not read; only @NFA-explicit is", excerpt(kind))));
            }
            (true, "%Initial", _) => listing.initial.extend(numbered()),
            (true, "%Final", _) => listing.accepting.extend(numbered()),
            (true, "%States" | "%States-enum", _) => _ = numbered(),
            (true, "%Alphabet" | "%Alphabet-enum", _) => {
                values.iter().for_each(|name| _ = listing.symbols.number(name.clone()))
            }
            (true, "%Epsilon", _) => empty.extend(values.iter().cloned()),
            (
                true,
                "%Alphabet-auto" | "%Alphabet-numbers" | "%Alphabet-chars" | "%Alphabet-utf" | "%States-auto" | "%Name",
                _,
            ) => {}
            (true, other, _) if other.starts_with('%') => {
                context.notice("key", &[], || format!("line {}: {} was left out", index + 1, excerpt(other)))
            }
            (_, _, [symbol, to]) => listing.moves.push([
                states.number(key.clone()),
                listing.symbols.number(symbol.clone()),
                states.number(to.clone()),
            ]),
            _ => return Err(fault(format!("{} is no move; a move is: from, symbol, to", excerpt(line)))),
        }
    }
    if listing.initial.is_empty() {
        context.notice("start", &[], || "there is no %Initial state, so no word is accepted".into());
    }
    let is_empty = |symbol: &str| {
        symbol.is_empty() || empty.iter().any(|name| name == symbol) || (empty.is_empty() && is_empty_word(symbol))
    };
    let nfa = listing.build(states.list.len(), |symbol| (!is_empty(symbol)).then(|| symbol.into()));
    let names: Vec<String> = states.list.into_iter().map(Cow::into_owned).collect();
    Ok(Machine::new(nfa, move |state| names[state.index()].clone()))
}
