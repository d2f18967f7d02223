//! What a statement asks for, going by its words. The teacher sees each guess in the form.

use automata_document::{Answer, Linear};
use automata_notation::english::Demands;

/// Whatever else a statement names, these give its kind.
const QUESTIONS: [(&str, Answer); 15] = [
    ("which of", Answer::Choice),
    ("true or false", Answer::YesNo),
    ("regular ?", Answer::Regularity),
    ("regular or not", Answer::Regularity),
    ("not regular", Answer::Regularity),
    ("non regular", Answer::Regularity),
    ("nonregular", Answer::Regularity),
    ("classes", Answer::Classes),
    ("not members", Answer::Words),
    ("non members", Answer::Words),
    ("not in the language", Answer::Words),
    ("that distinguishes", Answer::Suffix),
    ("that separates", Answer::Suffix),
    ("separating suffix", Answer::Suffix),
    ("distinguishing suffix", Answer::Suffix),
];

/// These take a drawn automaton.
const METHODS: [(&str, Answer); 7] = [
    ("subset construction", Answer::Subsets),
    ("powerset construction", Answer::Subsets),
    ("table filling", Answer::PairTable),
    ("pair table", Answer::PairTable),
    ("partition", Answer::Partitions),
    ("partitions", Answer::Partitions),
    ("are equivalent", Answer::Equivalence),
];

const FORMS: [(&str, Answer); 11] = [
    ("fa", Answer::Dfa),
    ("dfa", Answer::Dfa),
    ("deterministic", Answer::Dfa),
    ("automaton", Answer::Dfa),
    ("automata", Answer::Dfa),
    ("nfa", Answer::Nfa),
    ("nondeterministic", Answer::Nfa),
    ("non deterministic", Answer::Nfa),
    ("regular expression", Answer::Regex),
    ("regex", Answer::Regex),
    ("grammar", Answer::Grammar),
];

const BUILDING: [&str; 8] = ["give", "construct", "design", "draw", "build", "write", "find", "create"];
const CONVERTING: [&str; 3] = ["convert", "transform", "translate"];
const KEEPING: [&str; 9] = [
    "equivalent",
    "same language",
    "determinize",
    "determinise",
    "minimization",
    "minimisation",
    "expression for the following",
    "language accepted by",
    "language recognized by",
];
/// With one of these, the answer's language is not the given one.
const CHANGING: [&str; 9] =
    ["complement", "reverse", "reversal", "union", "intersection", "concatenation", "star", "prefixes", "suffixes"];
const MACHINES: [&str; 7] = ["dfa", "nfa", "dfas", "nfas", "automaton", "automata", "machine"];

/// A statement's words in lower case, and its question marks.
pub(super) struct Cues(Vec<String>);

impl Cues {
    pub(super) fn new(statement: &str) -> Self {
        let lower = statement.to_lowercase().replace('?', " ? ");
        let words = lower.split(|next: char| !next.is_alphanumeric() && next != '?');
        Self(words.filter(|word| !word.is_empty()).map(String::from).collect())
    }

    fn is_at(&self, at: usize, phrase: &str) -> bool {
        (at..).zip(phrase.split(' ')).all(|(at, word)| self.0.get(at).is_some_and(|own| own == word))
    }

    fn is_among(&self, at: usize, phrases: &[&str]) -> bool {
        phrases.iter().any(|phrase| self.is_at(at, phrase))
    }

    fn place(&self, phrases: &[&str]) -> Option<usize> {
        (0..self.0.len()).find(|&at| self.is_among(at, phrases))
    }

    fn has(&self, phrases: &[&str]) -> bool {
        self.place(phrases).is_some()
    }

    fn named(&self, cues: &[(&str, Answer)]) -> Option<Answer> {
        cues.iter().find(|(cue, _)| self.has(&[cue])).map(|&(_, answer)| answer)
    }

    pub(super) fn kind(&self) -> Answer {
        let method = self.named(&METHODS).filter(|_| self.points_at_automaton());
        let is_question = self.has(&["is regular"]).then_some(Answer::Regularity);
        method.or_else(|| self.named(&QUESTIONS)).or_else(|| self.form()).or(is_question).unwrap_or_default()
    }

    /// The first that is named after "give", or after the "to" of a conversion.
    fn form(&self) -> Option<Answer> {
        if self.has(&["determinize", "determinise"]) {
            return Some(Answer::Dfa);
        }
        let form_at = |at: usize| FORMS.iter().find(|(cue, _)| self.is_at(at, cue)).map(|&(_, form)| form);
        let last = (0..self.0.len()).rfind(|&at| form_at(at).is_some())?;
        let target = (0..last).rfind(|&at| self.is_among(at, &["to", "into"])).filter(|_| self.has(&CONVERTING));
        let start = target.or_else(|| self.place(&BUILDING).filter(|&verb| verb < last)).unwrap_or(0);
        (start..=last).find_map(form_at)
    }

    pub(super) fn points_at_automaton(&self) -> bool {
        (0..self.0.len()).filter(|&at| self.is_among(at, &MACHINES)).any(|at| {
            (at.saturating_sub(3)..at)
                .any(|before| self.is_among(before, &["following", "this", "these", "previous", "above"]))
                || self.is_among(at.saturating_sub(1), &["given"])
                || (at + 1..at + 3).any(|after| self.is_among(after, &["below", "above", "shown", "in figure"]))
        })
    }

    /// Whether it is about the very language of an automaton that the teacher has yet to draw.
    pub(super) fn shows_its_solution(&self) -> bool {
        let kind = self.kind();
        let keeps = !kind.is_built()
            || self.has(&CONVERTING)
            || Demands::of(&self.0.join(" ")).is_minimal
            || self.has(&KEEPING);
        self.points_at_automaton() && keeps && !self.has(&CHANGING) && kind != Answer::Regularity
    }

    /// The last that is named, since a conversion names both.
    pub(super) fn linear(&self) -> Option<Linear> {
        let sides = [("right linear", Linear::Right), ("left linear", Linear::Left)];
        sides
            .into_iter()
            .filter_map(|(cue, side)| Some((self.place(&[cue])?, side)))
            .max_by_key(|&(at, _)| at)
            .map(|(_, side)| side)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_kind_is_the_one_that_is_asked_for() {
        for (statement, kind, shows_its_solution) in [
            ("Draw a DFA with three states, and no NFA", Answer::Dfa, false),
            ("Give a non-deterministic finite automaton for a*", Answer::Nfa, false),
            ("Convert the regular expression a* to an NFA.", Answer::Nfa, false),
            ("Given the regex a*, construct an automaton.", Answer::Dfa, false),
            ("Which of these are not regular?", Answer::Choice, false),
            ("Decide whether a^n b^n is regular.", Answer::Regularity, false),
            ("Show that a* is regular, by a regex.", Answer::Regex, false),
            ("Name two members and two non-members of a*b.", Answer::Words, false),
            ("Convert the following $\\varepsilon$-NFA into a regular expression.", Answer::Regex, true),
            ("Write a regular expression for the following NFA:", Answer::Regex, true),
            ("Build an FA for the regular expression a*", Answer::Dfa, false),
            ("Determinize the NFA $N$ below.", Answer::Dfa, true),
            ("Apply the subset construction to this NFA.", Answer::Subsets, true),
            ("Minimize the given DFA by table-filling.", Answer::PairTable, true),
            ("Does this DFA accept ab, true or false?", Answer::YesNo, true),
            ("Give a minimal DFA for the complement of the NFA below.", Answer::Dfa, false),
            ("Give a DFA for the even-length words of the NFA below.", Answer::Dfa, false),
            ("For the following language give a minimal DFA: a*", Answer::Dfa, false),
            ("Give a minimal DFA for the language below: a*", Answer::Dfa, false),
        ] {
            let cues = Cues::new(statement);
            assert_eq!((cues.kind(), cues.shows_its_solution()), (kind, shows_its_solution), "{statement}");
        }
    }
}
