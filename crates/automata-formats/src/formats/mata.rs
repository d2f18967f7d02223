//! Mata's explicit format: a header, lines such as `%Initial q0`, and a move on each line.

use std::borrow::Cow;
use std::fmt::Write;

use automata_core::{Budget, State};
use automata_document::Machine;
use automata_messages::{excerpt, msg};
use automata_notation::text::{Distinct, is_empty_word, quote, unquote};
use automata_vocabulary::export::Output;

use crate::context::Context;
use crate::input::Input;
use crate::output::Style;
use crate::shared::listing::{Listing, Names};
use crate::{ReadError, WriteError};

pub(crate) fn detect(input: &Input) -> bool {
    let first = input.exact().lines().map(str::trim).find(|line| !line.is_empty() && !line.starts_with('#'));
    first.is_some_and(|line| line.strip_prefix('@').is_some_and(|kind| kind.starts_with(char::is_uppercase)))
}

pub(crate) fn read(input: &Input, context: &mut Context) -> Result<Machine, ReadError> {
    let mut file = File::default();
    let mut joined = Vec::new();
    for (line, content) in (1..).zip(input.exact().lines()) {
        // A backslash at the end joins the next line to this one.
        let continued = content.trim_end().strip_suffix('\\');
        push_tokens(continued.unwrap_or(content), &mut joined).map_err(|error| error.on_line(line))?;
        if continued.is_none() {
            file.read_line(line, content, &joined, context).map_err(|error| error.on_line(line))?;
            joined.clear();
        }
    }
    if !joined.is_empty() {
        return Err(ReadError::new(msg!("reader-mata-cut-short")));
    }
    let File { mut listing, states, empty_words, are_all_initial, are_all_final, .. } = file;
    let all = 0..states.list.len() as u32;
    listing.initial.extend(all.clone().filter(|_| are_all_initial));
    listing.accepting.extend(all.filter(|_| are_all_final));
    if listing.initial.is_empty() {
        context.notice("start", &[], || msg!("reader-mata-no-start"));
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
    are_all_initial: bool,
    are_all_final: bool,
}

impl<'a> File<'a> {
    fn read_line(
        &mut self,
        line: usize,
        content: &str,
        tokens: &[Token<'a>],
        context: &mut Context,
    ) -> Result<(), ReadError> {
        match tokens {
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
            _ => Err(ReadError::new(msg!("reader-mata-no-transition", text = excerpt(content)))),
        }
    }

    fn read_header(&mut self, kind: &str) -> Result<(), ReadError> {
        if self.has_header {
            return Err(ReadError::new(msg!("reader-mata-several")));
        }
        if !["@NFA", "@NFA-explicit", "@DFA", "@DFA-explicit"].contains(&kind) {
            return Err(ReadError::new(msg!("reader-mata-other-kind", kind = excerpt(kind))));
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
            return Err(ReadError::new(msg!("reader-mata-formula")));
        }
        let names = values.iter().map(Token::name);
        let is_constant = |wanted: &str| matches!(values, [Token::Bare(value)] if *value == wanted);
        match key {
            "%Initial" | "%Final" if is_constant("\\false") => {}
            "%Initial" if is_constant("\\true") => self.are_all_initial = true,
            "%Final" if is_constant("\\true") => self.are_all_final = true,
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
            _ => context.leave_over(line, key),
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

fn push_tokens<'a>(mut line: &'a str, tokens: &mut Vec<Token<'a>>) -> Result<(), ReadError> {
    loop {
        line = line.trim_start();
        if line.is_empty() || line.starts_with('#') {
            return Ok(());
        }
        let (token, rest) = if line.starts_with('"') {
            let (name, rest) = unquote(line).ok_or_else(|| ReadError::new(msg!("typed-unclosed-quotation")))?;
            (Token::Quoted(name), rest)
        } else {
            let (name, rest) =
                line.split_at(line.find(|next: char| next.is_whitespace() || next == '#').unwrap_or(line.len()));
            (Token::Bare(name), rest)
        };
        tokens.push(token);
        line = rest;
    }
}

pub(crate) fn write(machine: &Machine, _: &Style) -> Result<Output, WriteError> {
    let mut notices = Vec::new();
    let mut nfa = machine.nfa.clone();
    if nfa.has_epsilon_moves() {
        notices.push(msg!("file-writer-mata-epsilon"));
        nfa = nfa.without_epsilon_moves(&Budget::default())?.into();
    }
    let states: Vec<String> = machine.names().iter().map(|name| spelled(name)).collect();
    let symbols: Vec<String> = nfa.alphabet().names().map(spelled).collect();
    let listed = |state: State| format!(" {}", states[state.index()]);
    let mut text = format!("@NFA-explicit\n%Alphabet-enum {}\n", symbols.join(" "));
    _ = writeln!(text, "%States-enum{}", nfa.states().map(listed).collect::<String>());
    _ = writeln!(text, "%Initial{}", nfa.initial_states().iter().copied().map(listed).collect::<String>());
    _ = writeln!(text, "%Final{}", nfa.accepting_states().map(listed).collect::<String>());
    // Without this line, a symbol called ε would be read back as the empty word.
    if nfa.alphabet().names().any(is_empty_word) {
        _ = writeln!(text, "%Epsilon {}", spelled(&Distinct::avoiding(nfa.alphabet().names()).name("eps".into())));
    }
    for (from, symbol, to) in nfa.all_moves().filter_map(|(from, symbol, to)| Some((from, symbol?, to))) {
        _ = writeln!(text, "{} {} {}", states[from.index()], symbols[symbol.index()], states[to.index()]);
    }
    Ok(Output { text, notices })
}

fn spelled(name: &str) -> String {
    let is_plain = !name.is_empty() && name.chars().all(|next| next.is_alphanumeric() || next == '_');
    if is_plain { name.into() } else { quote(name, '"') }
}
