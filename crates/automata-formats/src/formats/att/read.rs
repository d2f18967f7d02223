use automata_document::Machine;
use automata_messages::{excerpt, msg};
use automata_notation::text::is_empty_word;
use automata_vocabulary::reading::{Drawn, Reading, Role};
use rustc_hash::FxHashMap;

use crate::context::Context;
use crate::input::Input;
use crate::shared::listing::Listing;
use crate::whereabouts::on_line;
use crate::{OtherKind, ReadError};

pub(super) const EMPTY_WORDS: [&str; 4] = ["@0@", "<eps>", "<epsilon>", "@_EPSILON_SYMBOL_@"];
/// One more than a line may have, so that too many are seen.
const MOST_FIELDS: usize = 6;

const TELLING_LINES: usize = 40;
/// In lines. Nobody types more, and the readers of typed text are not asked to try.
const LONGEST_TYPED: usize = 200;

fn fits(line: &str) -> bool {
    let is_number = |field: &&str| field.bytes().all(|byte| byte.is_ascii_digit());
    let fields: Vec<&str> = line.split_whitespace().take(MOST_FIELDS).collect();
    let state_count = if fields.len() == 2 { 1 } else { 2 };
    line == "--" || (fields.len() < MOST_FIELDS && fields.iter().take(state_count).all(is_number))
}

fn is_move(line: &str) -> bool {
    fits(line) && line.split_whitespace().count() >= 3
}

fn telling_lines(text: &str) -> Vec<&str> {
    let lines = || text.lines().filter(|line| !line.trim().is_empty());
    lines().take(TELLING_LINES).chain(lines().rev().take(3)).collect()
}

pub(crate) fn detect(input: &Input) -> bool {
    let text = input.exact();
    let lines = telling_lines(text);
    // Tools write tabs. Without them, lines before the moves are rather a header that names the start.
    let has_header = !lines[0].contains('\t')
        && lines.iter().take(5).any(|line| !is_move(line))
        && is_move(lines[lines.len().saturating_sub(3).max(lines.len() / 2)]);
    let is_tabbed = lines.iter().any(|line| is_move(line) && line.trim().contains('\t'));
    let starts_right = is_move(lines[0])
        || (is_tabbed
            && !text.trim_start_matches('\n').starts_with(['\t', ' '])
            && lines[0].split_whitespace().count() == 1)
        || lines[0].contains("\tInfinity");
    text.trim() == "0" || (starts_right && lines.iter().all(|line| fits(line)) && (is_tabbed || !has_header))
}

/// Whether it has what no typed list of transitions has: AT&T's ε, outputs or weights, names for its symbols, or its length.
pub(crate) fn is_from_tool(input: &Input) -> bool {
    let is_telling = |line: &&str| {
        let is_name = |field: &str| field.parse::<usize>().is_err();
        line.contains("\tInfinity")
            || (line.contains('\t') && (line.split('\t').count() > 3 || line.split('\t').nth(2).is_some_and(is_name)))
    };
    let text = input.exact();
    detect(input)
        && (text.trim() == "0"
            || telling_lines(text).iter().any(is_telling)
            || text.lines().nth(LONGEST_TYPED).is_some())
}

/// Whether it starts as AT&T does, so that this reader can best say what is wrong with the rest.
pub(crate) fn resembles(input: &Input) -> bool {
    is_move(input.first_line())
}

pub(crate) fn read(input: &Input, context: &mut Context) -> Result<Machine, ReadError> {
    let text = input.exact();
    if text.trim() == "0" {
        context.notice("lone", &[], || msg!("reader-att-lone-zero"));
    }
    let mut listing = Listing::default();
    let mut numbers = Numbers::default();
    let mut spells_empty = false;
    let mut first_zero = None;
    for (line, content) in (1..).zip(text.lines()) {
        let mut state = |field: &str| match field.parse() {
            Ok(number) => Ok(numbers.dense(number, text.len())),
            Err(_) => Err(ReadError::at(line, msg!("reader-att-state-no-number", state = excerpt(field)))),
        };
        let weight = match Line::parse(content).map_err(|error| error.on_line(line))? {
            Line::Blank => continue,
            Line::Accepting { state: accepting, weight } => {
                let state = state(accepting)?;
                // OpenFst lists a dead end with the weight of never.
                if weight.parse() == Ok(f64::INFINITY) {
                    continue;
                }
                listing.accepting.push(state);
                if context.can_ask {
                    context.drew(line, Role::Accepting, Drawn::State(state as usize));
                }
                weight
            }
            Line::Move { from, to, symbol, weight } => {
                let (from, to) = (state(from)?, state(to)?);
                if symbol.starts_with('@') && is_wildcard_or_flag(symbol) {
                    return Err(ReadError::at(line, msg!("reader-att-wildcard", symbol = excerpt(symbol))));
                }
                if symbol.is_empty() {
                    context.notice("empty", &[], || on_line(line, msg!("reader-att-empty-label")));
                }
                let is_empty = symbol.starts_with(['@', '<']) && EMPTY_WORDS.contains(&symbol);
                // An ε-loop on the first line only says which state starts.
                let only_names_start = is_empty && from == to && !spells_empty && listing.moves.is_empty();
                if !only_names_start {
                    listing.moves.push([from, listing.symbols.number(symbol.into()), to]);
                }
                if context.can_ask {
                    context.drew(line, Role::Transitions, Drawn::Edge(from as usize, to as usize));
                }
                spells_empty |= is_empty;
                if symbol == "0" {
                    first_zero.get_or_insert(line);
                }
                weight
            }
        };
        if !weight.is_empty() && weight.parse() != Ok(0.0) {
            let text = || on_line(line, msg!("reader-weight-left-out", weight = excerpt(weight)));
            // Without a tab before it, a whole number may as well be another state.
            match content.contains('\t') || weight.contains('.') {
                true => context.notice("weight", &[], text),
                false => context.assume("weight", &[], text),
            }
        }
    }
    // OpenFst numbers its symbols, and 0 is ε. Beside names, 0 is one of them.
    let are_numbers = listing.symbols.list.iter().all(|symbol| symbol.bytes().all(|byte| byte.is_ascii_digit()));
    let zero_is_empty = are_numbers && !spells_empty && !context.prefers(Reading::ZeroSymbol);
    if zero_is_empty && let Some(line) = first_zero {
        context.notice("zero", &[Reading::ZeroSymbol], || on_line(line, msg!("reader-att-zero-label")));
    }
    // A count above a list of transitions would be read so too.
    if listing.accepting.first() == Some(&0)
        && !listing.moves.is_empty()
        && listing.moves.iter().all(|&[from, ..]| from != 0)
        && !is_move(input.first_line())
    {
        context.assume("idle-start", &[], || msg!("reader-att-idle-start"));
    }
    listing.initial.push(0);
    let nfa = listing.build(numbers.original.len(), |symbol| match symbol {
        "0" if zero_is_empty => None,
        _ if symbol.is_empty() || EMPTY_WORDS.contains(&symbol) || is_empty_word(symbol) => None,
        _ => Some(symbol.replace("@_SPACE_@", " ").replace("@_TAB_@", "\t").replace("@_NEWLINE_@", "\n")),
    });
    let original = numbers.original;
    Ok(Machine::new(nfa, move |state| original[state.index()].to_string()))
}

fn is_wildcard_or_flag(symbol: &str) -> bool {
    let is_flag = symbol.ends_with('@') && symbol.get(2..3) == Some(".");
    is_flag || ["@_IDENTITY_SYMBOL_@", "@_UNKNOWN_SYMBOL_@"].contains(&symbol)
}

/// A weight that is not given is empty.
enum Line<'a> {
    Blank,
    Accepting { state: &'a str, weight: &'a str },
    Move { from: &'a str, to: &'a str, symbol: &'a str, weight: &'a str },
}

impl<'a> Line<'a> {
    fn parse(line: &'a str) -> Result<Self, ReadError> {
        let is_number = |field: &str| field.parse::<f64>().is_ok();
        let (fields, count) = fields(line);
        Ok(match fields[..count] {
            [] => Self::Blank,
            ["--"] => return Err(ReadError::new(msg!("reader-att-several"))),
            [state] => Self::Accepting { state, weight: "" },
            [from, to] if line.ends_with('\t') && to.parse::<u64>().is_ok() => {
                Self::Move { from, to, symbol: "", weight: "" }
            }
            [state, weight] if is_number(weight) => Self::Accepting { state, weight },
            [from, to, symbol] => Self::Move { from, to, symbol, weight: "" },
            [from, to, symbol, output] if symbol == output => Self::Move { from, to, symbol, weight: "" },
            [from, to, symbol, output, weight] if symbol == output => Self::Move { from, to, symbol, weight },
            // Two whole numbers are rather a transducer's input and output.
            [from, to, symbol, weight] if is_number(weight) && (weight.contains('.') || !is_number(symbol)) => {
                Self::Move { from, to, symbol, weight }
            }
            [_, _, input, output] | [_, _, input, output, _] => {
                return Err(OtherKind::Transducer { input: input.into(), output: output.into() }.into());
            }
            _ => return Err(ReadError::new(msg!("reader-att-unknown-line", text = excerpt(line)))),
        })
    }
}

/// A line's first fields, and how many there are. Only a tab parts them where there is one, so that a space can be a
/// symbol. It goes by bytes and allocates nothing, since it runs for each of millions of lines.
fn fields(line: &str) -> ([&str; MOST_FIELDS], usize) {
    let mut fields = [""; MOST_FIELDS];
    let mut count = 0;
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
