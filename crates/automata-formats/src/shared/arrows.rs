//! What the labels on the arrows of a picture read.

use automata_messages::{Text, excerpt, msg, shortened};
use automata_notation::text::{is_one_character, split_at_arrow};
use automata_notation::{Word, label};
use automata_vocabulary::reading::Reading;

use super::marks::Marks;
use super::symbols::{Label, as_read, excepted, is_stack_label};
use crate::context::Context;
use crate::whereabouts::Whereabouts;
use crate::{OtherKind, ReadError};

/// Of each word that a notice spells out, and of each symbol in it.
const LONGEST_SHOWN: usize = 12;

pub(crate) struct Arrow {
    pub(crate) at: Whereabouts,
    pub(crate) from: usize,
    pub(crate) to: usize,
    pub(crate) label: String,
    pub(crate) bend: Option<i32>,
    /// Whether it is dashed, dotted or without a tip, as a line to a remark is.
    pub(crate) is_faint: bool,
}

impl Arrow {
    /// Whether it reads nothing, as the arrow to the start does.
    pub(super) fn is_pointer(&self) -> bool {
        let label = self.label.trim();
        label.is_empty() || (label.len() > 1 && Marks::of_words(label).is_some())
    }
}

/// Refuses the labels of machines that do more than read.
pub(super) fn check_kind(moves: &[Arrow]) -> Result<(), ReadError> {
    let refusal = |arrow: &Arrow, kind: OtherKind| Err(ReadError::from(kind).within(arrow.at));
    let are_triples = moves.iter().all(|arrow| arrow.label.lines().all(|line| line.split(',').count() == 3));
    let is_pair = |text: &str| {
        let sides = text.split_once(['/', ':']).map(|(input, output)| (input.trim(), output.trim()));
        sides.is_some_and(|(input, output)| !input.is_empty() && !output.is_empty() && !output.contains(['/', ':']))
    };
    let has_outputs = |arrow: &Arrow| arrow.label.split([',', '\n']).any(is_pair);
    for arrow in moves {
        let first = arrow.label.trim().lines().next().unwrap_or_default();
        let has_tape_move =
            ["L", "R"].iter().any(|way| first.strip_suffix(way).is_some_and(|rest| rest.trim_end().ends_with(',')));
        let is_rewriting = split_at_arrow(first).is_some_and(|(before, after)| !before.is_empty() && !after.is_empty());
        let is_starred =
            |(at, _): (usize, &str)| first[..at].ends_with(|last: char| last.is_alphanumeric() || last == ')');
        if has_tape_move && (is_rewriting || first.contains(['/', ';'])) {
            return refusal(arrow, OtherKind::TuringMove);
        } else if (is_rewriting && first.contains([',', ';']))
            || is_stack_label(first)
            || (are_triples && has_repeat(first))
        {
            return refusal(arrow, OtherKind::PushdownMove);
        } else if is_rewriting {
            return refusal(arrow, OtherKind::Output(first.into()));
        } else if first.match_indices('*').any(is_starred) {
            return refusal(arrow, OtherKind::RegexLabel(first.into()));
        } else if !is_one_character(first)
            && excepted(&arrow.label).is_none()
            && (first.contains(['Σ', '∑', '¬', '≠', '∖', '‾', '∉'])
                || first.starts_with("[^")
                || first.starts_with("not "))
        {
            let cause = ReadError::new(msg!("reader-label-describes", label = excerpt(first)));
            return Err(cause.within(arrow.at));
        }
    }
    match moves.iter().find(|arrow| has_outputs(arrow)) {
        Some(first) if moves.iter().all(|arrow| has_outputs(arrow) || arrow.is_pointer()) => {
            let is_pushdown = first.label.split('/').next().is_some_and(|input| input.contains([',', ';']));
            refusal(first, if is_pushdown { OtherKind::PushdownMove } else { OtherKind::Output(first.label.clone()) })
        }
        _ => Ok(()),
    }
}

/// No list of symbols names one twice, but `a, Z, Z` reads a and keeps Z on the stack.
fn has_repeat(label: &str) -> bool {
    let parts: Vec<&str> = label.split(',').map(str::trim).filter(|part| !part.is_empty()).collect();
    (1..parts.len()).any(|index| parts[..index].contains(&parts[index]))
}

pub(super) fn our_label(arrow: &Arrow, alphabet: &[String], context: &mut Context) -> Label {
    let words = label::parse(&arrow.label, alphabet);
    if words.iter().flatten().all(|symbol| alphabet.contains(symbol)) && !arrow.label.is_empty() {
        return Label { at: arrow.at, words, is_quoted: true, excepted: None };
    }
    // Somebody has edited the picture.
    free_label(arrow, context)
}

pub(super) fn free_label(Arrow { at, label: text, .. }: &Arrow, context: &mut Context) -> Label {
    if let Some(excepted) = excepted(text) {
        return Label { at: *at, words: Vec::new(), is_quoted: false, excepted: Some(excepted) };
    }
    let is_blank_symbol = text == " " && matches!(at, Whereabouts::Link(_));
    let mut words = if is_blank_symbol { vec![vec![text.clone()]] } else { label::parse_loosely(text, &[]) };
    if text.trim().is_empty() && !is_blank_symbol {
        context.assume("no-label", &[], || at.says(msg!("reader-label-missing")));
    }
    let is_spaced_sign = words.len() > 1
        && text.split_whitespace().count() > 1
        && !text.contains(',')
        && words.iter().flatten().any(|symbol| !symbol.chars().all(char::is_alphanumeric));
    if let Some(long) = words.iter().find(|word| word.len() > 1) {
        let chosen = context.chosen(&Reading::LABELS);
        let reading = chosen.unwrap_or(Reading::SplitSymbols);
        context.account.questions.labels.get_or_insert_with(|| (long.concat(), reading));
        if chosen.is_none() {
            context.notice("long-label", &[Reading::WholeLabels], || reading_of(*at, text, &words));
        }
        words = words.into_iter().flat_map(|word| as_read(word, reading)).collect();
    }
    if (text.contains('/') && words.len() > 1 && !text.contains(',')) || is_spaced_sign {
        context.assume("choice", &[], || reading_of(*at, text, &words));
    }
    Label { at: *at, words, is_quoted: text.contains(['"', '\'']), excepted: None }
}

fn reading_of(at: Whereabouts, text: &str, words: &[Word]) -> Text {
    let words: Vec<Word> = words.iter().map(|word| start_of(word)).collect();
    at.says(msg!("reader-label-read-as", label = excerpt(text), meaning = label::describe(&words)))
}

fn start_of(word: &[String]) -> Word {
    let shown = word.iter().take(LONGEST_SHOWN).map(|symbol| shortened(symbol, LONGEST_SHOWN));
    shown.chain((word.len() > LONGEST_SHOWN).then(|| "…".into())).collect()
}
