//! Gives a text's declarations their meaning, once its moves or rows have shown which names are states.

use automata_document::DrawnState;
use automata_messages::{excerpt, msg};
use automata_notation::label;
use automata_notation::text::{characters, leveled};
use automata_vocabulary::reading::{Drawn, Harmless, Role};
use rustc_hash::FxHashSet;

use super::import::Import;
use super::marks::Marks;
use super::names::{Names, is_nothing};
use super::statements::{Declaration, Key, Remarks, Voice, all_except};
use super::unread;
use super::vocabulary::{self, Part};
use crate::ReadError;
use crate::context::Context;
use crate::whereabouts::on_line;

#[derive(Clone)]
struct Entry {
    line: usize,
    key: Key,
    voice: Voice,
    names: Names,
    /// Whether it means all the states but these.
    is_inverse: bool,
    /// The same as symbols, with ranges written out.
    symbols: Vec<String>,
    /// The words before the names.
    preface: String,
    /// The words after them, and beside any of them.
    remarks: Vec<String>,
}

#[derive(Clone, Default)]
pub(crate) struct Declared {
    entries: Vec<Entry>,
    given_lines: Vec<usize>,
    /// The names that have marks beside them.
    pub(crate) marked: Vec<(String, Marks)>,
}

impl Entry {
    /// Whether it is a set, and not a letter that stands for one.
    fn is_written_out(&self) -> bool {
        self.voice == Voice::Plain
            || self.is_inverse
            || self.names.whole.starts_with('{')
            || self.names.members.len() != 1
    }

    /// The words around a list of initial or accepting states that may change what it means.
    fn telling_words(&self, states: &FxHashSet<String>) -> Option<&String> {
        let is_accepting = self.key == Key::Part(Part::Accepting);
        let is_telling = |remark: &&String| {
            unread::names_another(remark, &self.names.members, states)
                || (is_accepting && vocabulary::parts(remark) == [Part::Initial])
        };
        let preface = Some(&self.preface).filter(|preface| !vocabulary::only_introduces(preface));
        preface
            .or(self.remarks.iter().find(is_telling))
            .filter(|_| is_accepting || self.key == Key::Part(Part::Initial))
    }
}

impl Declared {
    pub(crate) fn add(
        &mut self,
        line: usize,
        Declaration { key, value, voice, remarks: Remarks { before, after } }: Declaration,
    ) {
        let listed =
            value.strip_prefix('[').and_then(|rest| rest.strip_suffix(']')).filter(|inside| inside.contains(','));
        let symbols = label::parse_alphabet(listed.unwrap_or(value));
        let excepted = all_except(value);
        let mut names = Names::typed(excepted.unwrap_or(value));
        // As in "The start state is q0. It is also accepting."
        if let Some(last) = self.entries.last().filter(|_| ["which", "it", "It", "This"].contains(&value)) {
            names = last.names.clone();
        }
        let mut remarks = vec![after.to_owned()];
        for member in names.members.iter_mut().filter(|member| member.contains(" (") || key == Key::Part(Part::States))
        {
            let (marks, name, remark) = Marks::split_with_remark(member);
            if name.is_empty() || name == member {
                continue;
            }
            self.marked.push((name.into(), marks));
            remarks.push(remark.into());
            *member = name.into();
        }
        let (is_inverse, preface) = (excepted.is_some(), before.into());
        self.entries.push(Entry { line, key, voice, names, is_inverse, symbols, preface, remarks });
    }

    /// A line whose part the user has said. Its other words say the same in a language that we do not know.
    pub(crate) fn add_given(&mut self, line: usize, part: Part, text: &str) {
        let value = text.rsplit([':', '=']).next().unwrap_or(text).trim();
        self.given_lines.push(line);
        self.add(line, Declaration::new(part, value, Voice::Plain));
    }

    pub(crate) fn add_names(&mut self, line: usize, part: Part, names: Vec<String>) {
        let (key, symbols) = (Key::Part(part), names.clone());
        self.entries.push(Entry {
            line,
            key,
            voice: Voice::Plain,
            names: Names::exact(names),
            is_inverse: false,
            symbols,
            preface: String::new(),
            remarks: Vec::new(),
        });
    }

    fn of(&self, part: Part) -> impl Iterator<Item = &Entry> {
        self.entries.iter().filter(move |entry| entry.key == Key::Part(part))
    }

    pub(crate) fn has(&self, part: Part) -> bool {
        self.of(part).next().is_some()
    }

    /// The same before the letters are [settled](Self::settle), as far as they leave no doubt.
    pub(crate) fn may_have(&self, part: Part) -> bool {
        self.has(part)
            || self
                .entries
                .iter()
                .any(|entry| matches!(&entry.key, Key::Letter(letter) if usual_part(letter) == Some(part)))
    }

    /// The members of a part, each with its line.
    pub(crate) fn members(&self, part: Part) -> impl Iterator<Item = (usize, &str)> {
        self.of(part).flat_map(|entry| entry.names.members.iter().map(|name| (entry.line, name.as_str())))
    }

    /// The lines that plainly give a part, as `start: q0` does.
    pub(crate) fn lines(&self, part: Part) -> impl Iterator<Item = usize> {
        self.of(part).filter(|entry| entry.voice == Voice::Plain).map(|entry| entry.line)
    }

    pub(crate) fn alphabet(&self) -> Vec<String> {
        self.of(Part::Alphabet).flat_map(|entry| entry.symbols.iter().cloned()).collect()
    }

    /// Finds what each letter stands for, and drops what says nothing. `states` are [leveled].
    pub(crate) fn settle(
        &mut self,
        states: &FxHashSet<String>,
        symbols: &FxHashSet<&str>,
        context: &mut Context,
    ) -> Result<(), ReadError> {
        let is_state = |name: &String| states.contains(&leveled(name));
        self.settle_letters(states, symbols, context);
        for entry in &mut self.entries {
            context.pass(entry.line, Harmless::Heading);
            if self.given_lines.contains(&entry.line) && entry.key != Key::Part(Part::Alphabet) {
                let words: Vec<String> =
                    entry.names.members.iter().flat_map(|member| member.split(' ')).map(String::from).collect();
                let first = words.iter().position(is_state).unwrap_or(0);
                entry.names.members = words[first..].to_vec();
            }
        }
        for Entry { line, key, voice, names, .. } in self.entries.iter().filter(|entry| !entry.names.whole.is_empty()) {
            // A sentence may give a part its letter, but a longer word that is no state means something else.
            let is_word =
                *voice == Voice::Sentence && names.whole.chars().count() > 3 && !names.members.iter().any(is_state);
            match key {
                Key::Letter(letter) => unread::tell(*line, &format!("{letter}: {}", names.whole), states, context),
                Key::Part(Part::Initial | Part::Accepting) if is_word => context.leave_over(*line, &names.whole),
                Key::Part(_) => {}
            }
        }
        self.entries.retain(|entry| match entry.key {
            Key::Letter(_) | Key::Part(Part::Moves) => false,
            Key::Part(Part::States) => {
                let is_blank = entry.names.members.iter().all(String::is_empty);
                entry.is_written_out() && !is_blank && !is_count_or_cut_short(entry, states.len())
            }
            Key::Part(Part::Alphabet) => {
                let is_used = symbols.contains(entry.names.whole.as_str());
                entry.is_written_out() && (is_used || !is_count_or_cut_short(entry, symbols.len()))
            }
            Key::Part(Part::Accepting) if entry.names.whole == "Q" => true,
            _ => entry.is_written_out() || entry.names.members.iter().any(is_state),
        });
        self.drop_outspoken_tuple_parts();
        for entry in self.entries.iter_mut().filter(|entry| entry.key == Key::Part(Part::Alphabet)) {
            // As in "alphabet: ab".
            if let [only] = &entry.symbols[..]
                && !symbols.contains(only.as_str())
                && characters(only).iter().any(|symbol| symbols.contains(symbol.as_str()))
            {
                entry.symbols = characters(only);
            }
        }
        for entry in &self.entries {
            if let Key::Part(part) = entry.key {
                context.used(entry.line, part.role());
            }
            if let Some(words) = entry.telling_words(states) {
                context.leave_over(entry.line, words);
            }
        }
        self.check_repeats()
    }

    fn settle_letters(&mut self, states: &FxHashSet<String>, symbols: &FxHashSet<&str>, context: &mut Context) {
        let is_state = |name: &String| states.contains(&leveled(name));
        let in_tuple = self.entries.iter().filter(|entry| entry.voice == Voice::Tuple).take(5);
        let letters: Vec<(Key, Key)> =
            in_tuple.map(|entry| (Key::Letter(leveled(&entry.names.whole)), entry.key.clone())).collect();
        let is_start_letter = |entry: &Entry| matches!(&entry.key, Key::Letter(letter) if letter.ends_with('0') || ["s", "I"].contains(&letter.as_str()));
        let has_start =
            self.of(Part::Initial).any(|entry| entry.voice == Voice::Plain) || self.entries.iter().any(is_start_letter);
        let has_accepting = self.may_have(Part::Accepting);
        for entry in &mut self.entries {
            let Key::Letter(letter) = &entry.key else { continue };
            let members = &entry.names.members;
            let has_all_states = members.iter().filter(|name| is_state(name)).count() >= states.len();
            let has_symbols =
                !members.iter().all(is_state) && members.iter().any(|name| symbols.contains(name.as_str()));
            let part = usual_part(letter).or(match letter.as_str() {
                _ if has_symbols => Some(Part::Alphabet),
                "S" if has_all_states && has_start => Some(Part::States),
                "Z" | "z" if has_all_states => Some(Part::States),
                "S" | "I" => Some(Part::Initial),
                "E" | "e" | "A" | "Z" if !has_accepting => Some(Part::Accepting),
                _ => None,
            });
            let named = letters.iter().find(|(own, _)| *own == entry.key).map(|(_, key)| key.clone());
            if named.is_none() && letter == "S" && part == Some(Part::Initial) && members.len() > 1 {
                context.assume("letter", &[], || on_line(entry.line, msg!("reader-letter-s")));
            }
            if let Some(key) = named.or(part.map(Key::Part)).filter(|_| !entry.names.whole.is_empty()) {
                entry.key = key;
            }
        }
    }

    /// A line of its own says more than the tuple, but "q0 is also accepting" only adds to the tuple's set.
    fn drop_outspoken_tuple_parts(&mut self) {
        for part in [Part::States, Part::Alphabet, Part::Initial, Part::Accepting] {
            let is_said = |voice: Voice| self.of(part).any(|entry| entry.voice == voice);
            let (has_line, has_sentence) = (is_said(Voice::Plain), is_said(Voice::Sentence));
            self.entries.retain(|entry| {
                let is_added_to = part == Part::Accepting && entry.is_written_out();
                let is_outspoken = has_line || (has_sentence && !is_added_to);
                !(is_outspoken && entry.key == Key::Part(part) && entry.voice == Voice::Tuple)
            });
        }
    }

    fn check_repeats(&self) -> Result<(), ReadError> {
        for part in [Part::States, Part::Accepting] {
            let mut sets = self.of(part).filter(|entry| entry.names.whole.starts_with('{'));
            if let Some(first) = sets.next()
                && let Some(second) = sets.find(|entry| entry.names.members != first.names.members)
            {
                let message = msg!("reader-sets-differ", set = excerpt(&second.names.whole), line = first.line);
                return Err(ReadError::at(second.line, message));
            }
        }
        Ok(())
    }

    /// Marks the initial and the accepting states. What is declared counts for more than a mark beside a name.
    pub(crate) fn mark(&self, import: &mut Import, context: &mut Context) -> Result<(), ReadError> {
        for (name, marks) in &self.marked {
            let number = import.named(name);
            marks.put_on(import.state(number));
        }
        for (line, name) in self.members(Part::States) {
            if let Ok(state) = import.number(name) {
                context.drew(line, Role::States, Drawn::State(state));
            }
        }
        let has_start = import.has_start();
        let flags: [(Part, Flag); 2] =
            [(Part::Initial, |state| &mut state.initial), (Part::Accepting, |state| &mut state.accepting)];
        for (part, flag) in flags {
            // The q0 of the tuple is only a letter where an arrow marks the start.
            let is_letter = |entry: &Entry| {
                part == Part::Initial && has_start && entry.voice == Voice::Tuple && !entry.is_written_out()
            };
            let entries: Vec<&Entry> = self.of(part).filter(|entry| !is_letter(entry)).collect();
            let Some(Entry { line, .. }) = entries.first() else { continue };
            let mut listed = FxHashSet::default();
            for entry in &entries {
                let named: FxHashSet<usize> = named_states(entry, import)?.into_iter().collect();
                for &state in &named {
                    context.drew(entry.line, part.role(), Drawn::State(state));
                }
                if entry.is_inverse {
                    listed.extend((0..import.drawing().states.len()).filter(|state| !named.contains(state)));
                } else {
                    listed.extend(named);
                }
            }
            // "q0 is accepting" says nothing of the others.
            let only_adds = entries.iter().all(|entry| entry.voice == Voice::Sentence && !entry.is_inverse);
            for number in 0..import.drawing().states.len() {
                let is_listed = listed.contains(&number) || (only_adds && *flag(import.state(number)));
                if std::mem::replace(flag(import.state(number)), is_listed) && !is_listed {
                    context.assume("contradiction", &[], || {
                        let state = excerpt(&import.state(number).name);
                        msg!("reader-mark-not-listed", state, initial = part == Part::Initial, line = *line)
                    });
                }
            }
        }
        Ok(())
    }
}

type Flag = fn(&mut DrawnState) -> &mut bool;

/// What a letter stands for in every book.
pub(crate) fn usual_part(letter: &str) -> Option<Part> {
    match letter {
        "Q" | "q" | "K" | "k" => Some(Part::States),
        "q0" | "s0" | "z0" | "Q0" | "S0" | "qs" | "qi" | "s" | "i" => Some(Part::Initial),
        "F" | "f" | "qf" | "Qf" | "QF" | "Qa" | "qa" => Some(Part::Accepting),
        _ => None,
    }
}

/// As in "states: 3" and {q0, …, q9}.
fn is_count_or_cut_short(entry: &Entry, count: usize) -> bool {
    let is_count = entry.names.whole.parse::<usize>().is_ok_and(|number| number >= count && number > 1);
    is_count || entry.names.members.iter().any(|name| name.contains("..") || name.contains('…'))
}

fn named_states(entry: &Entry, import: &Import) -> Result<Vec<usize>, ReadError> {
    if let Ok(state) = import.number(&entry.names.whole) {
        return Ok(vec![state]);
    }
    if ["Q", "all"].contains(&entry.names.whole.as_str()) {
        return Ok((0..import.drawing().states.len()).collect());
    }
    let names = entry.names.members.iter().filter(|name| import.number(name).is_ok() || !is_nothing(name));
    names.map(|name| import.among_states(name).map_err(|error| error.on_line(entry.line))).collect()
}
