use automata_document::Machine;
use automata_document::text::{excerpt, is_empty_word};
use rustc_hash::FxHashMap;

use crate::input::Input;
use crate::notice::{Context, Reading};
use crate::shared::listing::Listing;
use crate::{OtherKind, ReadError};

const EMPTY_WORDS: [&str; 3] = ["@0@", "<eps>", "@_EPSILON_SYMBOL_@"];
/// One more than a line may have, so that too many are seen.
const MOST_FIELDS: usize = 6;

pub(crate) fn detect(input: &Input) -> bool {
    let text = input.exact();
    let is_number = |field: &str| field.bytes().all(|byte| byte.is_ascii_digit());
    let lines = || text.lines().filter(|line| !line.trim().is_empty()).take(40);
    let fits = |line: &str| {
        let fields: Vec<&str> = line.split_whitespace().take(MOST_FIELDS).collect();
        let state_count = if fields.len() == 2 { 1 } else { 2 };
        fields.len() < MOST_FIELDS && fields.iter().take(state_count).all(|field| is_number(field))
    };
    // A table's header is indented, and its start row has an arrow.
    let may_be_table = text.trim_start_matches('\n').starts_with(['\t', ' '])
        || lines().any(|line| line.trim_start().starts_with(['→', '-', '*', '←']));
    let first_is_move = lines().next().is_some_and(|line| line.split_whitespace().count() >= 3 && fits(line));
    if may_be_table { first_is_move && lines().all(fits) } else { first_is_move || text.trim() == "0" }
}

pub(crate) fn read(input: &Input, context: &mut Context) -> Result<Machine, ReadError> {
    let text = input.exact();
    let mut listing = Listing::default();
    let mut numbers = Numbers::default();
    let mut spells_empty = false;
    let mut first_zero = None;
    for (line, content) in (1..).zip(text.lines()) {
        let mut state = |field: &str| match field.parse() {
            Ok(number) => Ok(numbers.dense(number, text.len())),
            Err(_) => {
                Err(ReadError::at(line, format!("an AT&T state must be a number, and {} is not", excerpt(field))))
            }
        };
        let weight = match Line::parse(content).map_err(|error| error.on_line(line))? {
            Line::Blank => continue,
            Line::Accepting { state: accepting, weight } => {
                listing.accepting.push(state(accepting)?);
                weight
            }
            Line::Move { from, to, symbol, weight } => {
                let (from, to) = (state(from)?, state(to)?);
                let is_empty = symbol.starts_with(['@', '<']) && EMPTY_WORDS.contains(&symbol);
                // An ε-loop on the first line only says which state starts.
                let only_names_start = is_empty && from == to && !spells_empty && listing.moves.is_empty();
                if !only_names_start {
                    listing.moves.push([from, listing.symbols.number(symbol.into()), to]);
                }
                spells_empty |= is_empty;
                if symbol == "0" {
                    first_zero.get_or_insert(line);
                }
                weight
            }
        };
        if !weight.is_empty() && weight.parse() != Ok(0.0) {
            context.notice("weight", &[], || format!("line {line}: the weight {} was left out", excerpt(weight)));
        }
    }
    let zero_is_empty = !spells_empty && !context.prefers(Reading::ZeroSymbol);
    if zero_is_empty && let Some(line) = first_zero {
        context.notice("zero", &[Reading::ZeroSymbol], || {
            format!("line {line}: the label 0 was read as the empty word, as OpenFst reads it")
        });
    }
    listing.initial.push(0);
    let nfa = listing.build(numbers.original.len(), |symbol| match symbol {
        "0" if zero_is_empty => None,
        _ if EMPTY_WORDS.contains(&symbol) || is_empty_word(symbol) => None,
        _ => Some(symbol.replace("@_SPACE_@", " ").replace("@_TAB_@", "\t").replace("@_NEWLINE_@", "\n")),
    });
    let original = numbers.original;
    Ok(Machine::new(nfa, move |state| original[state.index()].to_string()))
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
            [state] => Self::Accepting { state, weight: "" },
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
            _ => {
                let message = format!("{} is neither a move (from, to, symbol) nor an accepting state", excerpt(line));
                return Err(ReadError::new(message));
            }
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
