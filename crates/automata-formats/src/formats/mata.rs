//! Mata's explicit format: a header, lines such as `%Initial q0`, and a move on each line.

use std::borrow::Cow;
use std::fmt::Write;

use automata_core::State;
use automata_document::Machine;
use automata_document::text::{Distinct, excerpt, is_empty_word, quote, unquote};

use crate::input::Input;
use crate::notice::Context;
use crate::output::{Output, Style};
use crate::shared::listing::{Listing, Names};
use crate::{ReadError, WriteError};

pub(crate) fn detect(input: &Input) -> bool {
    let first = input.exact().lines().map(str::trim).find(|line| !line.is_empty() && !line.starts_with('#'));
    first.is_some_and(|line| line.strip_prefix('@').is_some_and(|kind| kind.starts_with(char::is_uppercase)))
}

pub(crate) fn read(input: &Input, context: &mut Context) -> Result<Machine, ReadError> {
    let mut file = File::default();
    for (line, content) in (1..).zip(input.exact().lines()) {
        file.read_line(line, content, context).map_err(|error| error.on_line(line))?;
    }
    let File { listing, states, empty_words, .. } = file;
    if listing.initial.is_empty() {
        context.notice("start", &[], || "there is no %Initial state, so no word is accepted".into());
    }
    let is_empty = |symbol: &str| match &empty_words[..] {
        _ if symbol.is_empty() => true,
        [] => is_empty_word(symbol),
        declared => declared.iter().any(|name| name == symbol),
    };
    let nfa = listing.build(states.list.len(), |symbol| (!is_empty(symbol)).then(|| symbol.into()));
    let names: Vec<String> = states.list.into_iter().map(Cow::into_owned).collect();
    Ok(Machine::new(nfa, move |state| names[state.index()].clone()))
}

/// What has been read so far.
#[derive(Default)]
struct File<'a> {
    listing: Listing<'a>,
    states: Names<'a>,
    empty_words: Vec<Cow<'a, str>>,
    has_header: bool,
}

impl<'a> File<'a> {
    fn read_line(&mut self, line: usize, content: &'a str, context: &mut Context) -> Result<(), ReadError> {
        match &tokens(content)?[..] {
            [] => Ok(()),
            [Token::Bare(kind), ..] if kind.starts_with('@') => self.read_header(kind),
            [Token::Bare(key), values @ ..] if key.starts_with('%') => self.read_key(line, key, values, context),
            [from, symbol, to] => {
                let from = self.states.number(from.name());
                let symbol = self.listing.symbols.number(symbol.name());
                let to = self.states.number(to.name());
                self.listing.moves.push([from, symbol, to]);
                Ok(())
            }
            _ => Err(ReadError::new(format!("{} is not a move; write a move as: from, symbol, to", excerpt(content)))),
        }
    }

    fn read_header(&mut self, kind: &str) -> Result<(), ReadError> {
        if self.has_header {
            return Err(ReadError::new("a second automaton starts here; keep one in a file"));
        }
        if !["@NFA", "@NFA-explicit", "@DFA", "@DFA-explicit"].contains(&kind) {
            return Err(ReadError::new(format!("{} is not read; only @NFA-explicit is", excerpt(kind))));
        }
        self.has_header = true;
        Ok(())
    }

    fn read_key(
        &mut self,
        line: usize,
        key: &str,
        values: &[Token<'a>],
        context: &mut Context,
    ) -> Result<(), ReadError> {
        let is_formula = |value: &Token| matches!(value, Token::Bare(value) if value.contains(['!', '&', '|', '(']));
        if key != "%Alphabet-enum" && values.iter().any(is_formula) {
            return Err(ReadError::new("sets of states given by a formula are not read; list the states"));
        }
        let names = values.iter().map(Token::name);
        match key {
            "%Initial" => self.listing.initial.extend(names.map(|name| self.states.number(name))),
            "%Final" => self.listing.accepting.extend(names.map(|name| self.states.number(name))),
            "%States" | "%States-enum" => {
                for name in names {
                    self.states.number(name);
                }
            }
            "%Alphabet" | "%Alphabet-enum" => {
                for name in names {
                    self.listing.symbols.number(name);
                }
            }
            "%Epsilon" => self.empty_words.extend(names),
            "%Alphabet-auto" | "%Alphabet-numbers" | "%Alphabet-chars" | "%Alphabet-utf" | "%States-auto" | "%Name" => {
            }
            _ => context.notice("key", &[], || format!("line {line}: {} was left out", excerpt(key))),
        }
        Ok(())
    }
}

enum Token<'a> {
    Bare(&'a str),
    /// Always a name, whatever it starts with.
    Quoted(String),
}

impl<'a> Token<'a> {
    fn name(&self) -> Cow<'a, str> {
        match self {
            Self::Bare(name) => Cow::Borrowed(name),
            Self::Quoted(name) => Cow::Owned(name.clone()),
        }
    }
}

fn tokens(mut line: &str) -> Result<Vec<Token<'_>>, ReadError> {
    let mut tokens = Vec::new();
    loop {
        line = line.trim_start();
        if line.is_empty() || line.starts_with('#') {
            return Ok(tokens);
        }
        let (token, rest) = if line.starts_with('"') {
            let (name, rest) = unquote(line).ok_or_else(|| ReadError::new("this quotation is never closed"))?;
            (Token::Quoted(name), rest)
        } else {
            let (name, rest) = line.split_at(line.find(char::is_whitespace).unwrap_or(line.len()));
            (Token::Bare(name), rest)
        };
        tokens.push(token);
        line = rest;
    }
}

pub(crate) fn write(machine: &Machine, _: &Style) -> Result<Output, WriteError> {
    let nfa = &machine.nfa;
    let states: Vec<String> = machine.names().iter().map(|name| spelled(name)).collect();
    let symbols: Vec<String> = nfa.alphabet().names().map(spelled).collect();
    let listed = |state: State| format!(" {}", states[state.index()]);
    let mut text = format!("@NFA-explicit\n%Alphabet-enum {}\n", symbols.join(" "));
    _ = writeln!(text, "%States-enum{}", nfa.states().map(listed).collect::<String>());
    _ = writeln!(text, "%Initial{}", nfa.initial_states().iter().copied().map(listed).collect::<String>());
    _ = writeln!(text, "%Final{}", nfa.accepting_states().map(listed).collect::<String>());
    let empty = spelled(&Distinct::avoiding(nfa.alphabet().names()).name("eps".into()));
    // Without this line, a symbol called ε would be read back as the empty word.
    if nfa.has_epsilon_moves() || nfa.alphabet().names().any(is_empty_word) {
        _ = writeln!(text, "%Epsilon {empty}");
    }
    for (from, symbol, to) in nfa.all_moves() {
        let symbol = symbol.map_or(&empty, |symbol| &symbols[symbol.index()]);
        _ = writeln!(text, "{} {symbol} {}", states[from.index()], states[to.index()]);
    }
    Ok(text.into())
}

fn spelled(name: &str) -> String {
    let is_plain = !name.is_empty() && name.chars().all(|next| next.is_alphanumeric() || next == '_');
    if is_plain { name.into() } else { quote(name, '"') }
}
