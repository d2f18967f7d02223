//! What notes say around the moves: `F = {q1, q2}`, `Start: q0`, `M = (Q, Σ, δ, q0, F)` and "q0 is the start state".

use automata_notation::text::{GAP, leveled, split_at_arrow, split_outside};

use super::marks::Marks;
use super::names::members;
use super::vocabulary::{self, Part};

#[derive(Clone, PartialEq)]
pub(crate) enum Key {
    Part(Part),
    /// A letter such as `S` or `A`, which books use for different parts.
    Letter(String),
}

/// How far a declaration can be relied on.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Voice {
    Plain,
    /// A member of the five-tuple, which may only give the part a letter.
    Tuple,
    /// So may a sentence.
    Sentence,
}

pub(crate) struct Declaration<'a> {
    pub(crate) key: Key,
    /// Empty if the lines below give it.
    pub(crate) value: &'a str,
    pub(crate) voice: Voice,
    pub(crate) remarks: Remarks<'a>,
}

/// The words around a declaration's value.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Remarks<'a> {
    pub(crate) before: &'a str,
    pub(crate) after: &'a str,
}

impl<'a> Declaration<'a> {
    pub(crate) fn new(part: Part, value: &'a str, voice: Voice) -> Self {
        Self { key: Key::Part(part), value, voice, remarks: Remarks::default() }
    }
}

const FUNCTIONS: [&str; 11] = ["δ", "Δ", "∆", "𝛿", "ẟ", "∂", "d", "delta", "f", "T", "t"];
const JOINING_WORDS: [&str; 5] = ["where", "with", "and", "Let", "let"];

/// Whether it is a name for the transition function, perhaps with an index or a prime.
pub(crate) fn is_function(name: &str) -> bool {
    let name = name.trim().split(['_', '\'', '′']).next().unwrap_or_default().trim_end_matches(char::is_numeric);
    FUNCTIONS.iter().any(|known| known.eq_ignore_ascii_case(name) && (known.len() > 1 || *known == name))
}

/// A line's statements. A comma parts two only if one follows, because `F = p, q` lists two states.
pub(crate) fn split(line: &str, starts_statement: impl Fn(&str) -> bool) -> Vec<&str> {
    let mut starts = vec![0];
    let mut at = 0;
    for piece in split_outside(line, |next| matches!(next, ',' | ';' | '\t' | GAP)) {
        let joints =
            [" and ", " where ", " with ", ". ", "  "].into_iter().flat_map(|joint| piece.match_indices(joint));
        let mut cuts: Vec<usize> = joints.map(|(cut, _)| cut + 1).take(20).chain([0, piece.len()]).collect();
        cuts.sort_unstable();
        for pair in cuts.windows(2) {
            let so_far = &line[starts[starts.len() - 1]..at + pair[0]];
            // "q1 and q2 are accepting" has its verb still to come.
            let is_whole =
                || so_far.len() > 200 || so_far.contains(['=', ':', '(', '→', '>']) || verb(so_far).is_some();
            let next = trimmed(&piece[pair[0]..pair[1]]);
            let starts_sentence = so_far.trim_end().ends_with('.') && next.starts_with(char::is_uppercase);
            if (starts_sentence || starts_statement(next)) && (is_whole() || keyword(trimmed(so_far)).is_some()) {
                starts.push(at + pair[0]);
            }
        }
        at += piece.len() + line[at + piece.len()..].chars().next().map_or(0, char::len_utf8);
    }
    starts.push(line.len());
    starts.windows(2).map(|pair| trimmed(&line[pair[0]..pair[1]])).filter(|text| !text.is_empty()).collect()
}

/// Without the words and marks that join it to its neighbours.
fn trimmed(statement: &str) -> &str {
    let mut text = statement.trim().trim_end_matches([',', ';', '.', ' ', '\t', GAP]);
    for word in JOINING_WORDS {
        text = text
            .strip_prefix(word)
            .filter(|rest| rest.is_empty() || rest.starts_with(' '))
            .unwrap_or(text)
            .trim_start();
        let last = text.strip_suffix(':').unwrap_or(text).strip_suffix(word);
        text = last.filter(|rest| rest.is_empty() || rest.ends_with(' ')).unwrap_or(text).trim_end_matches([' ', ',']);
    }
    text
}

pub(crate) fn starts_declaration(text: &str) -> bool {
    declaration(text).is_some()
}

/// What a line declares, if that is all that it does.
pub(crate) fn declarations(line: &str) -> Option<Vec<Declaration<'_>>> {
    if !line.contains(['=', ':', '(']) && verb(line).is_none() {
        return None;
    }
    let found: Option<Vec<_>> = split(line, starts_declaration).into_iter().map(declaration).collect();
    found.map(|found| found.into_iter().flatten().collect())
}

pub(crate) fn declaration(statement: &str) -> Option<Vec<Declaration<'_>>> {
    let statement = statement.split(" //").next().unwrap_or(statement).trim();
    let mut found = tuple(statement)
        .or_else(|| assignment(statement))
        .or_else(|| sentence(statement))
        .or_else(|| keyword(statement))
        .or_else(|| explained(statement))?;
    // As in "Start: q0 (also accepting)".
    if let [Declaration { key: Key::Part(Part::Initial), value, .. }] = found[..]
        && let Some((_, remark)) =
            [" which", " ("].iter().find_map(|start| statement.split_once(&format!("{value}{start}")))
        && vocabulary::parts(remark).contains(&Part::Accepting)
        && !remark.contains(char::is_numeric)
    {
        found.push(Declaration::new(Part::Accepting, value, Voice::Sentence));
    }
    Some(found)
}

/// `q0 (initial state)`.
fn explained(statement: &str) -> Option<Vec<Declaration<'_>>> {
    let (name, words) = statement.strip_suffix(')')?.split_once(" (")?;
    let marks = Marks::of_words(words).filter(|_| words.contains(' ') && !name.contains([' ', ',', '\t', '|']))?;
    let keys = [Part::Initial, Part::Accepting].into_iter().filter(|&part| marks.has(part)).map(Key::Part);
    Some(of_keys(keys.collect(), name, Voice::Sentence))
}

/// `start q0` or `accepting states {q1, q2}`.
fn keyword(statement: &str) -> Option<Vec<Declaration<'_>>> {
    let (phrase, value) = statement.split_at(statement.find('{').or(statement.rfind(' '))?);
    let is_key = vocabulary::words(phrase).iter().all(|word| vocabulary::part(word).is_some());
    let part = vocabulary::part(phrase).filter(|part| is_key && matches!(part, Part::Initial | Part::Accepting))?;
    let is_name = vocabulary::part(value).is_none() && !phrase.contains([',', '|', '\t']);
    is_name.then(|| of_keys(vec![Key::Part(part)], value.trim(), Voice::Sentence))
}

fn keys(phrase: &str) -> Vec<Key> {
    let phrase = phrase.trim();
    let parts = vocabulary::parts(phrase);
    let letter = leveled(phrase.trim_end_matches(['\'', '′']));
    let is_letter =
        letter.starts_with(char::is_alphabetic) && (letter.chars().count() <= 2 || phrase.get(1..2) == Some("_"));
    match letter.as_str() {
        _ if letter.contains([',', '\'', '"', '|', '\t', ';']) => Vec::new(),
        _ if phrase.split_once('(').is_some_and(|(name, _)| is_function(name) && !name.ends_with(' ')) => Vec::new(),
        _ if !parts.is_empty() => parts.into_iter().map(Key::Part).collect(),
        _ if is_letter && letter.chars().all(char::is_alphanumeric) => vec![Key::Letter(letter)],
        _ => Vec::new(),
    }
}

fn assignment(statement: &str) -> Option<Vec<Declaration<'_>>> {
    let (phrase, value) = statement.split_once(['=', ':'])?;
    let value = value.trim_start_matches('=').trim();
    let keys = keys(phrase);
    if keys == [Key::Part(Part::Moves)] || (value.contains('×') && split_at_arrow(value).is_some()) {
        return Some(vec![Declaration::new(Part::Moves, value, Voice::Plain)]);
    }
    // As in "Start state: q0 = A" or "F: the accepting states are {q1}".
    if !keys.is_empty() && (value.contains('=') || verb(value).is_some()) && !value.starts_with('{') {
        let inner = value.split_once('=').map(|(_, value)| value.trim()).filter(|value| !value.contains('='));
        return sentence(value).or_else(|| Some(of_keys(keys, inner.unwrap_or(value), Voice::Sentence)));
    }
    let is_move = split_at_arrow(value).is_some();
    (!keys.is_empty() && !is_move).then(|| of_keys(keys, value, Voice::Plain))
}

fn of_keys(keys: Vec<Key>, value: &str, voice: Voice) -> Vec<Declaration<'_>> {
    let (value, remarks) = parted_from_remarks(value);
    keys.into_iter().map(|key| Declaration { key, value, voice, remarks }).collect()
}

/// The set or the names in `just {q1} (the only one)` or `q0 is where it starts`, and the words before and after them.
fn parted_from_remarks(value: &str) -> (&str, Remarks<'_>) {
    if all_except(value).is_some() {
        return (value, Remarks::default());
    }
    let is_operation = |text: &str| text.contains(['{', '∪', '∩', '∖', '\\', '×']) || text.trim().ends_with('-');
    if let Some((open, close)) = value.find('{').zip(value.rfind('}')).filter(|(open, close)| open < close) {
        let (before, after) = (&value[..open], &value[close + 1..]);
        let is_complement = after.starts_with(['^', '\'', '′', 'ᶜ']);
        if !is_operation(before)
            && !is_operation(after)
            && !is_complement
            && !before.ends_with('_')
            && !before.contains(',')
        {
            return (&value[open..=close], Remarks { before, after });
        }
    }
    // In a list, each name may have its own.
    let is_list = value.contains("), ") || value.split(" (").next().is_some_and(|first| first.contains(','));
    if is_list && value.ends_with(')') {
        return (value, Remarks::default());
    }
    let starts = [" which", " (", " is ", " are ", " - ", " – ", " — ", " ∈", "∈Q", " # "];
    let remarks = starts.iter().filter_map(|start| value.find(start)).filter(|&at| !value[at..].contains('{'));
    let (names, after) = value.split_at(remarks.min().unwrap_or(value.len()));
    (names.trim(), Remarks { before: "", after })
}

/// The states that `Q \ {q2}` or "all states except q2" leaves out.
pub(crate) fn all_except(value: &str) -> Option<&str> {
    let rest = ["Q", "All states", "all states", "Every state", "every state", "all"]
        .iter()
        .find_map(|all| value.strip_prefix(all))?
        .trim_start();
    let after_sign =
        ["\\", "∖", "- ", "−", "-{", "except for ", "except ", "but "].iter().find(|sign| rest.starts_with(**sign));
    after_sign
        .map(|sign| rest[sign.trim_end_matches('{').len()..].trim())
        .or((rest.is_empty() && value.contains(' ')).then_some("∅"))
}

fn verb(text: &str) -> Option<(&str, &str)> {
    [" is ", " are ", " be "].iter().find_map(|verb| text.split_once(verb))
}

/// "q0 is the start state", or "the accepting states are q1 and q2".
fn sentence(statement: &str) -> Option<Vec<Declaration<'_>>> {
    let (subject, complement) = verb(statement)?;
    let as_keys = |phrase| vocabulary::parts(phrase).into_iter().map(Key::Part).collect::<Vec<_>>();
    let names = |text| {
        let (text, remarks) = parted_from_remarks(text);
        let text = text.rsplit_once("that ").map_or(text, |(_, names)| names);
        let after_noun = ["State ", "state ", "States ", "states "].iter().find_map(|word| text.strip_prefix(word));
        (after_noun.unwrap_or(text), remarks)
    };
    let is_list = |text| members(all_except(text).unwrap_or(text)).iter().all(|member| !member.contains(' '));
    if as_keys(subject) == [Key::Part(Part::Moves)] {
        return Some(of_keys(as_keys(subject), "", Voice::Sentence));
    }
    let readings = [(complement, names(subject)), (subject, names(complement))];
    let (phrase, (value, remarks)) =
        readings.into_iter().find(|&(phrase, (value, _))| !as_keys(phrase).is_empty() && is_list(value))?;
    Some(as_keys(phrase).into_iter().map(|key| Declaration { key, value, voice: Voice::Sentence, remarks }).collect())
}

/// `M = (Q, Σ, δ, q0, F)`, with δ in any place, and the states before or after the alphabet.
fn tuple(statement: &str) -> Option<Vec<Declaration<'_>>> {
    let open = statement.find(['(', '⟨', '<', '〈']).filter(|&open| !statement[..open].contains('{'))?;
    let close = statement.rfind([')', '⟩', '>', '〉']).filter(|&close| close > open)?;
    let inside = statement[open..close].trim_start_matches(['(', '⟨', '<', '〈']);
    let mut values: Vec<&str> = split_outside(inside, |next| next == ',').into_iter().map(str::trim).collect();
    let is_moves = |value: &&str| is_function(value) || (value.starts_with('{') && value.contains('('));
    let is_named = statement[..open].trim_end().ends_with('=');
    let opens_with_sets = values.iter().take(2).all(|value| value.starts_with('{'));
    if opens_with_sets && values.len() == 4 && values[3].starts_with('{') && !values[2].starts_with('{') {
        values.insert(2, "δ");
    }
    let moves =
        values.iter().skip(2).position(is_moves).map(|at| at + 2).or((is_named || opens_with_sets).then_some(2));
    let moves = values.remove(moves.filter(|_| values.len() == 5)?);
    let [mut states, mut alphabet, initial, accepting] = values[..] else { return None };
    let holds_start = |set| members(set).contains(&initial);
    if vocabulary::part(states) == Some(Part::Alphabet)
        || alphabet == "Q"
        || (holds_start(alphabet) && !holds_start(states))
    {
        std::mem::swap(&mut states, &mut alphabet);
    }
    let parts = [Part::States, Part::Alphabet, Part::Initial, Part::Accepting, Part::Moves];
    let members = parts.into_iter().zip([states, alphabet, initial, accepting, moves]);
    Some(members.map(|(part, value)| Declaration::new(part, value, Voice::Tuple)).collect())
}
