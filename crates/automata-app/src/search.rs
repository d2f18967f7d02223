//! Matches what a student types against what things are called, in the course and in the page.

use automata_document::Operation;

/// Words agree if they start with this many of the same letters, as "minimise" and "minimization" do.
const STEM: usize = 6;
/// They say nothing about what is wanted.
const FILLERS: [&str; 25] = [
    "they",
    "these",
    "as",
    "a",
    "an",
    "the",
    "my",
    "of",
    "for",
    "from",
    "is",
    "are",
    "it",
    "do",
    "does",
    "i",
    "how",
    "can",
    "convert",
    "conversion",
    "turn",
    "if",
    "whether",
    "algorithm",
    "method",
];
/// Spellings and their one form. A longer spelling stands before any that is a part of it.
const SYNONYMS: [(&str, &str); 28] = [
    ("regular expressions", "regex"),
    ("regular expression", "regex"),
    ("reg ex", "regex"),
    ("regexp", "regex"),
    ("re", "regex"),
    ("nondeterministic finite automaton", "nfa"),
    ("deterministic finite automaton", "dfa"),
    ("finite automaton", "automaton"),
    ("automata", "automaton"),
    ("machines", "automaton"),
    ("machine", "automaton"),
    ("fsm", "automaton"),
    ("fsa", "automaton"),
    ("fa", "automaton"),
    ("ndfa", "nfa"),
    ("enfa", "ε nfa"),
    ("e nfa", "ε nfa"),
    ("epsilon", "ε"),
    ("eps", "ε"),
    ("lambda", "ε"),
    ("λ", "ε"),
    ("moves", "transitions"),
    ("move", "transition"),
    ("strings", "words"),
    ("string", "word"),
    ("into", "to"),
    ("2", "to"),
    ("minimum", "minimal"),
];

/// How well an entry matches, the best first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Match {
    Whole,
    StartOfTitle,
    PartOfName,
    /// Each word of the query is in one of its names.
    Words,
    /// Or else in its help.
    Mentioned,
    Missing,
}

/// How well an entry matches by the stems of its words, and among equals by the words in full. Less is better.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Closeness {
    by_stems: Match,
    in_full: Match,
}

pub(crate) struct Query(Vec<String>);

impl Query {
    pub(crate) fn new(text: &str) -> Self {
        let text = &text.to_lowercase();
        let wanted = match text.split_once(" from ") {
            Some((target, source)) => words(&format!("{source} to {target}")),
            None => words(text),
        };
        // A filler that is all there is may be the start of something else.
        let typed = || text.split_whitespace().map(String::from).collect();
        Self(if wanted.is_empty() { typed() } else { wanted })
    }

    /// `names` starts with the title.
    pub(crate) fn against<'a>(&self, names: impl Iterator<Item = &'a str>, help: &str) -> Option<Closeness> {
        let (names, help): (Vec<_>, _) = (names.map(words).collect(), words(help));
        let stems_of_names: Vec<_> = names.iter().map(|name| stems(name)).collect();
        let by_stems = best_match(&stems(&self.0), &stems_of_names, &stems(&help));
        (by_stems != Match::Missing).then(|| Closeness { by_stems, in_full: best_match(&self.0, &names, &help) })
    }
}

fn best_match(query: &[String], names: &[Vec<String>], help: &[String]) -> Match {
    let starts = |name: &[String]| {
        name.len() >= query.len() && query.iter().zip(name).all(|(typed, word)| word.starts_with(typed))
    };
    let all_in = |known: &[String]| query.iter().all(|typed| known.iter().any(|word| word.starts_with(typed)));
    if query.is_empty() || names.iter().any(|name| name == query) {
        Match::Whole
    } else if starts(&names[0]) {
        Match::StartOfTitle
    } else if names.iter().any(|name| (0..name.len()).any(|start| starts(&name[start..]))) {
        Match::PartOfName
    } else if all_in(&names.concat()) {
        Match::Words
    } else if all_in(&[&names.concat(), help].concat()) {
        Match::Mentioned
    } else {
        Match::Missing
    }
}

fn stems(words: &[String]) -> Vec<String> {
    let stem = |word: &String| {
        word.strip_suffix('s').filter(|rest| rest.len() > 2).unwrap_or(word).chars().take(STEM).collect()
    };
    words.iter().map(stem).collect()
}

fn words(text: &str) -> Vec<String> {
    let text = text.to_lowercase().replace("->", " to ").replace('→', " to ").replace("'s", "").replace("’s", "");
    let parts = text.split(|character: char| !character.is_alphanumeric()).filter(|word| !word.is_empty());
    let mut spaced = format!(" {} ", parts.collect::<Vec<_>>().join(" "));
    for (spelling, form) in SYNONYMS {
        spaced = spaced.replace(&format!(" {spelling} "), &format!(" {form} "));
    }
    spaced.split_whitespace().filter(|word| !FILLERS.contains(word)).map(String::from).collect()
}

/// What courses and textbooks call an operation, besides its title, with commas between the names.
pub(crate) fn other_names(operation: Operation) -> &'static str {
    match operation {
        Operation::Run => {
            "simulate, test a word, check a word is accepted, trace, accepts, accepted, membership, input word, computation tree, derivation"
        }
        Operation::Det => {
            "nfa to dfa, ε-nfa to dfa, regex to dfa, subset construction, powerset construction, make deterministic, rabin scott"
        }
        Operation::Min => {
            "dfa minimization, minimize dfa, minimal dfa, smallest dfa, make smaller, reduce states, simplify, merge states, partition refinement, moore, hopcroft"
        }
        Operation::Compare => {
            "equivalent, check equivalence, equal, same, same language, counterexample, check my answer, are two dfas equivalent, two regexes equivalent"
        }
        Operation::Nerode => {
            "equivalence classes, separating suffixes, fooling set, regular or not, is it regular, prove not regular, proof, closure"
        }
        Operation::Thompson => {
            "regex to nfa, regex to ε-nfa, regex to automaton, thompson construction, mcnaughton yamada"
        }
        Operation::RmEps => {
            "ε, ε-closure, ε-nfa to nfa, ε removal, get rid of ε-transitions, eliminate ε-transitions, remove empty transitions, null transitions"
        }
        Operation::Regex => {
            "dfa to regex, nfa to regex, automaton to regex, state elimination, state removal, gnfa, generalized nfa, kleene theorem, simplify a regex"
        }
        Operation::Arden => "arden, arden lemma, arden rule, arden theorem, system of equations, language equations",
        Operation::Type3 => "type 3, chomsky type 3, normal form, strictly regular grammar",
        Operation::FreshUnion => "union with ε-transitions, union of nfas, fresh start, new start state",
        Operation::FreshStar => "kleene star, fresh start, fresh end",
        Operation::OneStart => "single start state, one initial state, several start states",
        Operation::Substitute => "homomorphism of a regex, replace symbols",
        Operation::Quotient => "right quotient, divide",
        Operation::Prefixes => "prefix closure, init",
        Operation::Suffixes => "suffix closure",
        Operation::Factors => "substrings, subwords, infixes",
        Operation::Linearize => "number the letters, mark positions",
        Operation::Grammar => {
            "dfa to grammar, nfa to grammar, automaton to grammar, regex to grammar, regular grammar, right-linear grammar, productions"
        }
        Operation::Automaton => "grammar to nfa, grammar to dfa, regular grammar to automaton",
        Operation::Complete => "add a trap state, dead state, sink state, error state, total, missing transitions",
        Operation::Union => "product, product construction, cross product, or, combine two automata",
        Operation::Intersect => "product, product construction, product automaton, cross product, and",
        Operation::Complement => "negate, not, swap accepting states, flip accepting states, final states",
        Operation::Concat => "join, followed by",
        Operation::Star => "kleene star, kleene closure, iteration",
        Operation::Reverse => "reverse, mirror, backwards",
        Operation::Difference => "minus, subtract",
        Operation::Diagnose => "deterministic, nondeterministic, dfa or nfa, valid dfa",
        Operation::Pumping => "pumping lemma, pumping length, prove not regular, nonregular, non regular",
        Operation::Empty => "emptiness, empty language",
        Operation::Finite => "infinite, finiteness",
        Operation::Included => "subset of, inclusion, contained, containment",
        Operation::List => "list words, enumerate, generate words, accepted words, shortest word",
        Operation::Table => "state table, transition function, delta",
        Operation::Reachable => "remove unreachable states, inaccessible, accessible",
        Operation::Trim => "remove useless states, remove dead states",
        Operation::Xor => "exclusive or",
        Operation::Residual => "left quotient, derivative of a language",
        Operation::Glushkov => "position automaton, berry sethi, followpos, regex to nfa without ε-transitions",
        _ => "",
    }
}
