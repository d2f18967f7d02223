//! What the labels of typed moves read. A sign that usually means something never becomes a symbol in silence.

use std::collections::BTreeSet;

use automata_messages::{excerpt, msg};
use automata_notation::text::{Sign, characters, doubtful_empty_word, is_empty_word, is_one_character};
use automata_notation::{Word, label};
use automata_vocabulary::reading::Reading;

use super::names::bare;
use crate::ReadError;
use crate::context::Context;
use crate::whereabouts::Whereabouts;

pub(crate) struct Label {
    pub(crate) at: Whereabouts,
    pub(crate) words: Vec<Word>,
    /// Whether quotes say that it is meant as it stands.
    pub(crate) is_quoted: bool,
    /// If it reads all symbols but some, those. It has no words until it is [settled](settle).
    pub(crate) excepted: Option<Vec<String>>,
}

impl Label {
    /// Of a column's heading or of δ's second argument, where `coin` is one symbol and `a, b` a list.
    pub(crate) fn of_symbols(text: &str, line: usize, declared: &[String]) -> Self {
        let name = bare(text);
        let is_quoted = name != text;
        let excepted = excepted(text).filter(|_| !is_quoted && !declared.contains(&name));
        let words = if excepted.is_some() {
            Vec::new()
        } else if name.is_empty() || (!is_quoted && is_empty_word(text)) {
            vec![Vec::new()]
        } else if is_quoted || is_one_character(text) || declared.contains(&name) {
            vec![vec![name]]
        } else if Sign::EmptyWord.is_named(text)
            || text.contains([',', '|', '{', '+', '∪'])
            || text.contains(" or ")
            || label::symbol_list(text).is_some()
        {
            label::parse_loosely(text, declared).into_iter().map(as_one_symbol).collect()
        } else {
            vec![vec![name]]
        };
        Self { at: Whereabouts::Line(line), words, is_quoted, excepted }
    }
}

/// For a member of an alphabet, among which some people list the empty word.
pub(crate) fn means_empty_word(symbol: &str) -> bool {
    symbol.is_empty() || is_empty_word(symbol) || Sign::EmptyWord.is_named(symbol)
}

/// A word's symbols run together into one. The empty word stays.
fn as_one_symbol(word: Word) -> Word {
    if word.is_empty() { word } else { vec![word.concat()] }
}

/// What the letters of a label read, by one of [`Reading::LABELS`].
pub(crate) fn as_read(letters: Word, reading: Reading) -> Vec<Word> {
    match reading {
        Reading::WholeLabels => vec![as_one_symbol(letters)],
        Reading::AnyLetter if !letters.is_empty() => letters.into_iter().map(|letter| vec![letter]).collect(),
        _ => vec![letters],
    }
}

/// The symbols that `[^b]`, `Σ − {a, b}` or `not a` leaves out.
pub(crate) fn excepted(text: &str) -> Option<Vec<String>> {
    let text = text.trim();
    if let Some(inside) = text.strip_prefix("[^") {
        return label::symbol_list(&format!("[{inside}"));
    }
    let of_all = Sign::Alphabet.spellings().sure.iter().find_map(|all| text.strip_prefix(all));
    let minus = || of_all?.trim_start().strip_prefix(['-', '−', '–', '∖', '\\']);
    let rest = minus().or_else(|| ["¬", "≠", "not "].iter().find_map(|sign| text.strip_prefix(sign)))?.trim();
    let symbols = label::parse_alphabet(rest.trim_start_matches('(').trim_end_matches(')'));
    (!symbols.is_empty() && symbols.iter().all(|symbol| is_one_character(symbol))).then_some(symbols)
}

/// As in `a, Z ; AZ`. No list of symbols has both signs.
pub(crate) fn is_stack_label(text: &str) -> bool {
    text.contains(',') && text.contains(';') && text.split([',', ';']).all(|part| !part.trim().is_empty())
}

/// Reads `Σ`, `e` and the like by the declared alphabet, or else as they stand and with a notice.
pub(crate) fn settle(labels: &mut [Label], declared: &[String], context: &mut Context) -> Result<(), ReadError> {
    let symbols = Symbols::of(labels, declared, context);
    for label in labels.iter_mut().filter(|label| !label.is_quoted) {
        let words = std::mem::take(&mut label.words);
        label.words = match &label.excepted {
            Some(excepted) => symbols.all_but(excepted, label.at, context),
            None => words.into_iter().flat_map(|word| symbols.meant_by(word, label.at, context)).collect(),
        };
        if label.words.is_empty() && label.excepted.is_some() {
            return Err(ReadError::new(msg!("reader-label-excludes-all")).within(label.at));
        }
    }
    Ok(())
}

/// All that an automaton's labels name.
struct Symbols {
    all: BTreeSet<String>,
    declared: BTreeSet<String>,
    /// The one that may stand for the empty word.
    doubtful: Option<String>,
    /// Whether it is known that it does.
    is_settled: bool,
    /// Whether one alone has several characters.
    has_one_word: bool,
}

impl Symbols {
    fn of(labels: &[Label], declared: &[String], context: &Context) -> Self {
        let mentions =
            labels.iter().flat_map(|label| label.words.iter().chain(&label.excepted).flatten()).chain(declared);
        let mut all: BTreeSet<String> = mentions.collect::<BTreeSet<_>>().into_iter().cloned().collect();
        all.retain(|symbol| !Sign::Alphabet.is_spelled(symbol));
        let declared: BTreeSet<String> = declared.iter().cloned().collect();
        let undeclared: Vec<&str> = all.difference(&declared).map(String::as_str).collect();
        let usual = doubtful_empty_word(&undeclared);
        let is_settled = (usual.is_some() && !declared.is_empty()) || context.prefers(Reading::EmptyWordSign);
        let is_odd_one = |symbol: &&str| !declared.is_empty() && undeclared.len() == 1 && is_one_character(symbol);
        let doubtful = usual.or(undeclared.first().copied().filter(is_odd_one)).map(String::from);
        all.retain(|symbol| !is_settled || Some(symbol) != doubtful.as_ref());
        let has_one_word = all.len() > 1 && all.iter().filter(|symbol| !is_one_character(symbol)).count() == 1;
        Self { all, declared, doubtful, is_settled, has_one_word }
    }

    fn all_but(&self, excepted: &[String], at: Whereabouts, context: &mut Context) -> Vec<Word> {
        if self.declared.is_empty() {
            let all = label::print_alphabet(self.all.iter().map(String::as_str));
            context.assume("Σ", &[], || at.says(msg!("reader-alphabet-assumed", alphabet = format!("{{{all}}}"))));
        }
        self.all.iter().filter(|symbol| !excepted.contains(symbol)).map(|symbol| vec![symbol.clone()]).collect()
    }

    fn meant_by(&self, word: Word, at: Whereabouts, context: &mut Context) -> Vec<Word> {
        let symbol = match &word[..] {
            [only] if !self.declared.contains(only) => only,
            _ => return vec![word],
        };
        if Sign::Alphabet.is_spelled(symbol) && !self.all.is_empty() {
            return self.all_but(&[], at, context);
        } else if self.doubtful.as_ref() == Some(symbol) && self.is_settled {
            return vec![Vec::new()];
        }
        let singles = if self.declared.is_empty() { &self.all } else { &self.declared };
        let is_long = !is_one_character(symbol);
        let may_be_word = is_long && characters(symbol).iter().all(|part| singles.contains(part));
        let chosen = context.chosen(&Reading::LABELS).filter(|_| is_long);
        let usual = if may_be_word && !self.declared.is_empty() { Reading::SplitSymbols } else { Reading::WholeLabels };
        let reading = chosen.unwrap_or(usual);
        if is_long {
            context.account.questions.labels.get_or_insert_with(|| (symbol.clone(), reading));
        }
        if chosen.is_none() && reading == Reading::WholeLabels {
            self.tell_of(symbol, may_be_word, at, context);
        } else if chosen.is_none() && characters(symbol).iter().collect::<BTreeSet<_>>().len() == symbol.chars().count()
        {
            context.notice("word", &[Reading::AnyLetter], || {
                at.says(msg!("reader-symbol-split", symbol = excerpt(symbol)))
            });
        }
        as_read(characters(symbol), reading)
    }

    /// Of a symbol that is not declared, and that is read as it stands.
    fn tell_of(&self, symbol: &str, may_be_word: bool, at: Whereabouts, context: &mut Context) {
        let is_doubtful = self.doubtful.as_deref() == Some(symbol);
        if may_be_word {
            context.notice("word", &[Reading::SplitSymbols], || {
                at.says(msg!("reader-symbol-whole", symbol = excerpt(symbol)))
            });
        } else if !self.declared.is_empty() {
            let offers: &[Reading] = if is_doubtful { &[Reading::EmptyWordSign] } else { &[] };
            context.assume("foreign", offers, || at.says(msg!("reader-symbol-undeclared", symbol = excerpt(symbol))));
        } else if is_doubtful {
            context.notice("sign", &[Reading::EmptyWordSign], || {
                at.says(msg!("reader-symbol-may-be-empty", symbol = excerpt(symbol)))
            });
        } else if is_odd(symbol) || (self.has_one_word && symbol.chars().count() > 2) {
            context.assume("odd", &[], || at.says(msg!("typed-stray-symbol", symbol = excerpt(symbol))));
        }
    }
}

/// Whether a symbol looks like an expression, or like a word for "any other".
fn is_odd(symbol: &str) -> bool {
    let is_wildcard = ["other", "others", "otherwise", "else", "any", "all", "default", "*", "Σ", "…", "..."];
    let has_sign = !is_one_character(symbol)
        && symbol.contains([' ', '\\', '/', '(', '+', '*', '^', 'Σ', '¬', '!', '=', ':', '→', '>']);
    has_sign
        || is_wildcard.iter().any(|word| word.eq_ignore_ascii_case(symbol))
        || Sign::EmptySet.may_be(symbol)
        || Sign::EmptySet.is_spelled(symbol)
}
