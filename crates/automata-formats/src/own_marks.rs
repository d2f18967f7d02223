//! The initial and accepting states that the user points out: by name, or by a mark of the text's own.

use automata_document::{Drawing, DrawnState};
use automata_notation::text::leveled;
use automata_vocabulary::reading::Guidance;
use rustc_hash::FxHashSet;

use crate::account::{Account, NO_ACCEPTING, NO_START, NO_WORD};

pub(crate) struct Marked {
    /// Without the marks.
    pub(crate) text: String,
    initial: FxHashSet<String>,
    accepting: FxHashSet<String>,
}

fn is_in_name(character: char) -> bool {
    character.is_alphanumeric() || "_'′".contains(character)
}

/// The name or the set that a text starts with.
fn first_name(text: &str) -> &str {
    let set_end = text.strip_prefix('{').and_then(|_| text.find('}')).map(|at| at + 1);
    &text[..set_end.or_else(|| text.find(|next| !is_in_name(next))).unwrap_or(text.len())]
}

fn last_name(text: &str) -> &str {
    let set_start = text.strip_suffix('}').and_then(|_| text.rfind('{'));
    &text[set_start.unwrap_or(text.trim_end_matches(is_in_name).len())..]
}

fn look(name: &str) -> String {
    leveled(&name.replace(' ', ""))
}

impl Marked {
    pub(crate) fn find(text: &str, guidance: &Guidance) -> Self {
        let [start_mark, accepting_mark] = guidance.own_marks();
        let mut marked = Self {
            text: text.into(),
            initial: guidance.start.iter().map(|name| look(name)).collect(),
            accepting: guidance.accepting.iter().map(|name| look(name)).collect(),
        };
        if start_mark.is_empty() && accepting_mark.is_empty() {
            return marked;
        }
        // Where a state has both, they are taken off together.
        let both = [[start_mark, accepting_mark].concat(), [accepting_mark, start_mark].concat()];
        for mark in both.iter().filter(|_| !start_mark.is_empty() && !accepting_mark.is_empty()) {
            let names = marked.take(mark);
            marked.initial.extend(names.clone());
            marked.accepting.extend(names);
        }
        let (initial, accepting) = (marked.take(start_mark), marked.take(accepting_mark));
        marked.initial.extend(initial);
        marked.accepting.extend(accepting);
        marked
    }

    /// Takes a mark out of the text, and gives the names that it stood beside.
    fn take(&mut self, mark: &str) -> Vec<String> {
        let mut names = Vec::new();
        if !mark.is_empty() {
            let words: FxHashSet<&str> = self.text.split(|next| !is_in_name(next)).collect();
            let ends = |line: &'_ str| (first_name(line.trim()) == mark, last_name(line.trim()) == mark);
            // Only a state's own name both opens one line and closes another.
            let is_name = self.text.lines().any(|line| ends(line).0) && self.text.lines().any(|line| ends(line).1);
            if is_name {
                return words
                    .into_iter()
                    .filter(|word| word.contains(mark) && word.starts_with(char::is_uppercase))
                    .map(look)
                    .collect();
            }
            let lines = self.text.split('\n').map(|line| unmarked(line, mark, &words, &mut names));
            self.text = lines.collect::<Vec<_>>().join("\n");
        }
        names
    }

    /// What the user says takes the place of what was assumed.
    pub(crate) fn put_on(&self, drawing: &mut Drawing, account: &mut Account) {
        let is_among = |names: &FxHashSet<String>, state: &DrawnState| names.contains(&look(&state.name));
        if drawing.states.iter().any(|state| is_among(&self.initial, state)) {
            account.topics.retain(|topic| topic.key != NO_START);
            for state in &mut drawing.states {
                state.initial = is_among(&self.initial, state) || (state.initial && !account.questions.lacks_start);
            }
        }
        for state in drawing.states.iter_mut().filter(|state| is_among(&self.accepting, state)) {
            state.accepting = true;
            account.topics.retain(|topic| ![NO_ACCEPTING, NO_WORD].contains(&topic.key));
        }
    }
}

/// A mark stands before a name, after it, in brackets around it, or apart from it on its line.
fn unmarked(line: &str, mark: &str, words: &FxHashSet<&str>, names: &mut Vec<String>) -> String {
    let (opening, closing) = if ["()", "[]", "<>", "{}"].contains(&mark) { mark.split_at(1) } else { (mark, "") };
    let mut kept = String::new();
    let mut rest = line;
    while let Some((before, after)) = rest.split_once(opening) {
        kept += before;
        rest = after;
        let (earlier, later) = (last_name(&kept).to_owned(), first_name(after));
        let is_letter = mark.starts_with(is_in_name);
        // A letter may be a part of the name, as in F1. It is not if the name is also written without it.
        let is_own = |name: &str| is_letter && !name.contains('{') && (!words.contains(name) || name.len() < 2);
        match (earlier.as_str(), later) {
            (_, name) if !closing.is_empty() => match after[name.len()..].strip_prefix(closing) {
                Some(further) if !name.is_empty() => {
                    names.push(look(name));
                    kept += name;
                    rest = further;
                }
                _ => kept += opening,
            },
            ("", "") => {
                let others = if kept.contains(is_in_name) { &kept } else { after };
                names.push(look(first_name(others.trim_start_matches(|next| !is_in_name(next) && next != '{'))));
            }
            ("", name) | (name, "") if is_own(name) => {
                names.push(look(&[&earlier, mark, later].concat()));
                kept += mark;
            }
            ("", name) | (name, "") => names.push(look(name)),
            _ => kept += mark,
        }
    }
    kept + rest
}
