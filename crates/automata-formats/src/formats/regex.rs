//! A regex or a set in signs, alone on its line, perhaps with a line that gives the alphabet.

use automata_core::Alphabet;
use automata_document::{Content, Document};
use automata_messages::{excerpt, msg};
use automata_notation::text::{is_latex, is_sentence};
use automata_notation::{Kind, Written, label, regex};
use automata_vocabulary::reading::{Fate, Harmless, Reading, Role};

use crate::ReadError;
use crate::context::Context;
use crate::input::{Input, Line};
use crate::shared::statements::{Key, declarations};
use crate::shared::vocabulary::Part;
use crate::whereabouts::on_line;

const OPERATORS: [char; 17] = ['*', '∗', '|', '+', '∪', '?', '(', '[', '{', '^', '\\', '⁺', 'ε', 'λ', '∅', 'Σ', '·'];

/// The symbols of a line such as `Σ = {a, b}`.
fn alphabet(line: Line) -> Option<Vec<String>> {
    match &declarations(line.text)?[..] {
        [only] if only.key == Key::Part(Part::Alphabet) => Some(label::parse_alphabet(only.value)),
        _ => None,
    }
}

/// A regex may start with the symbol #, but not with a word after it.
fn is_heading(line: Line) -> bool {
    let words = line.text.trim_start_matches('#');
    words.len() < line.text.len() && words.starts_with(' ') && !words.contains(OPERATORS) && words.trim().len() > 2
}

fn only_line<'a>(input: &'a Input) -> Option<Line<'a>> {
    let mut lines = input.plain_lines().filter(|&line| alphabet(line).is_none() && !is_heading(line));
    lines.next().filter(|_| lines.next().is_none())
}

/// As in `{a^n b^n | n ≥ 0}`.
fn is_description(text: &str) -> bool {
    let has_variable = text.match_indices('^').any(|(at, _)| {
        text[..at].ends_with(|last: char| last.is_alphanumeric() || last == ')')
            && text[at + 1..].trim_start_matches(['{', '(']).starts_with(char::is_alphabetic)
    });
    let has_condition = text
        .split_once('{')
        .is_some_and(|(_, inside)| inside.split('}').next().is_some_and(|part| part.contains(['|', ':', '∈'])));
    has_variable || has_condition || text.contains('ⁿ')
}

pub(crate) fn detect(input: &Input) -> bool {
    let Some(Line { text, .. }) = only_line(input) else { return false };
    let is_header =
        text.contains('\t') || text.starts_with([',', ';']) || (text.starts_with('|') && text.contains(' '));
    let expression = text.split(['=', ':']).take(2).find(|part| part.contains(['*', '|', '+', '∪']));
    let expression = expression.or(text.rsplit(['=', ':']).next()).unwrap_or(text);
    let has_operator = expression.contains(OPERATORS);
    let is_one_word = !expression.trim().contains([' ', ',', ';']);
    is_description(text) || (!is_header && !is_sentence(expression) && (has_operator || is_one_word))
}

pub(crate) fn read(input: &Input, context: &mut Context) -> Result<Document, ReadError> {
    let Line { number, text: plain } = only_line(input).expect("it was detected");
    let alphabet: Vec<String> = input.plain_lines().filter_map(alphabet).flatten().collect();
    for line in input.plain_lines() {
        context.account.settle(
            line.number,
            match line.number == number {
                true => Fate::Written,
                false if is_heading(line) => Fate::Passed(Harmless::Title),
                false => Fate::Used(Role::Alphabet),
            },
        );
    }
    let line = input.typed().lines().nth(number - 1).unwrap_or_default().trim();
    // Its dollars may stand on lines of their own.
    let mut text = if is_latex(input.typed()) && !is_latex(line) { format!("${line}$") } else { line.into() };
    if text.contains("\\*") && context.prefers(Reading::EscapedStar) {
        text = text.replace("\\*", "*");
    } else if text.contains("\\*") && !alphabet.contains(&"*".into()) {
        context.notice("star", &[Reading::EscapedStar], || on_line(number, msg!("reader-regex-escaped-star")));
    }
    let kind = if is_description(plain) { Kind::Description } else { Kind::Regex };
    let written = Written::new(kind, text, alphabet);
    if kind == Kind::Regex
        && !regex::own_symbols(&written).1
        && let Err(error) = regex::read(&written, &Alphabet::default())
    {
        return Err(ReadError::new(msg!("reader-regex-invalid", cause = error.located(&written.text))));
    }
    if !plain.contains(OPERATORS) {
        context
            .notice("regex", &[], || msg!("reader-regex-one-line", text = excerpt(line), regex = kind == Kind::Regex));
    }
    Ok(Document::of(Content::Written(written)))
}
