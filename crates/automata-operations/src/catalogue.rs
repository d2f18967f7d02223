//! The one list of operations. Menus, formulas, the command and the reference page all come from it.

use automata_document::text::excerpt;
use automata_report::Writer;
use serde::{Deserialize, Serialize};

use crate::call::Call;
use crate::constructions::{
    boolean, determinize, elimination, from_regex, grammar, joining, mapping, minimize, reshape,
};
use crate::panels::{compare, diagnose, nerode, pumping, questions, run, structure};
use crate::{Error, ErrorKind, Result, Value};

/// Gives its result, and writes its steps if there is a writer.
pub(crate) type Construction = fn(&Call, Option<&mut Writer>) -> Result<Value>;
pub(crate) type Question = fn(&Call, &mut Writer) -> Result<()>;

#[derive(Clone, Copy)]
pub(crate) enum Work {
    Builds(Construction),
    Answers(Question),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Signature {
    One,
    Two,
    WithWord,
    WithImages,
    Text,
    Texts,
}

pub struct Operation {
    pub name: &'static str,
    pub title: &'static str,
    pub family: &'static str,
    pub help: &'static str,
    pub(crate) signature: Signature,
    pub(crate) work: Work,
}

/// An operation as the page needs it, which has no algorithms of its own.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Listed {
    pub name: String,
    pub title: String,
    /// Empty for those that only formulas use.
    pub family: String,
    pub help: String,
    /// How a formula calls it, if one can.
    pub usage: Option<String>,
}

const MAIN: &str = "Main";
const QUESTIONS: &str = "Questions";
const EXPLORE: &str = "Explore";
const RESHAPE: &str = "Reshape";
const CLOSURE: &str = "Closure";
const REGEXES: &str = "Regexes and grammars";

const fn entry(
    family: &'static str,
    name: &'static str,
    title: &'static str,
    signature: Signature,
    work: Work,
    help: &'static str,
) -> Operation {
    Operation { name, title, family, help, signature, work }
}

use Signature::{One, Text, Texts, Two, WithImages, WithWord};
use Work::{Answers, Builds};

#[rustfmt::skip]
pub static OPERATIONS: &[Operation] = &[
    entry(MAIN, "run", "Run", One, Answers(run::run), "Read a word symbol by symbol."),
    entry(MAIN, "det", "Determinize", One, Builds(determinize::det), "The subset construction: a complete DFA of the reachable subsets."),
    entry(MAIN, "min", "Minimize", One, Builds(minimize::min), "The minimal complete DFA, by partition refinement."),
    entry(MAIN, "compare", "Compare", Two, Answers(compare::compare), "Decide equivalence, with a shortest word for each difference."),
    entry(MAIN, "nerode", "Myhill–Nerode", One, Answers(nerode::nerode), "The pair table, the classes, and prefixes against suffixes."),

    entry(QUESTIONS, "diagnose", "Is it a DFA?", One, Answers(diagnose::diagnose), "Mark competing, missing and ε-moves, and unreachable and dead states."),
    entry(QUESTIONS, "empty", "Empty?", One, Answers(questions::empty), "Whether no word is accepted."),
    entry(QUESTIONS, "universal", "Universal?", One, Answers(questions::universal), "Whether every word is accepted."),
    entry(QUESTIONS, "finite", "Finite?", One, Answers(questions::finite), "The number of words, or a loop that makes it infinite."),
    entry(QUESTIONS, "included", "Included?", Two, Answers(questions::included), "Whether the other accepts every word that this one does."),
    entry(QUESTIONS, "isomorphic", "Isomorphic?", Two, Answers(structure::isomorphic), "Whether two automata differ only in their names, with the map."),
    entry(QUESTIONS, "bisimilar", "Bisimilar?", Two, Answers(structure::bisimilar), "Whether each can answer every move of the other."),
    entry(QUESTIONS, "minimal", "Minimal?", One, Answers(structure::minimal), "Whether no DFA for the language has fewer states."),
    entry(QUESTIONS, "unambiguous", "Unambiguous?", One, Answers(questions::unambiguous), "Whether no word has two accepting runs."),

    entry(EXPLORE, "list", "Words and counts", One, Answers(questions::list), "The words in order, and how many there are of each length."),
    entry(EXPLORE, "table", "Transition table", One, Answers(questions::table), "The table, a window at a time, at any size."),
    entry(EXPLORE, "pumping", "Pumping", One, Answers(pumping::pumping), "Pumping lengths, a word's loop, and the pumping game."),

    entry(RESHAPE, "rmeps", "Remove ε-moves", One, Builds(reshape::rmeps), "Each state takes over the moves of its ε-closure."),
    entry(RESHAPE, "complete", "Complete", One, Builds(reshape::complete), "Send every missing move to a trap."),
    entry(RESHAPE, "reachable", "Reachable part", One, Builds(reshape::reachable), "Drop the states that no word leads to."),
    entry(RESHAPE, "trim", "Trim", One, Builds(reshape::trim), "Drop the states that lie on no accepting run."),
    entry(RESHAPE, "powerset", "Full powerset", One, Builds(determinize::powerset), "The subset construction with the unreachable subsets too."),
    entry(RESHAPE, "brzozowski", "Double reversal", One, Builds(determinize::brzozowski), "Brzozowski's minimization: reverse and determinize, twice."),
    entry(RESHAPE, "bisim", "Bisimulation quotient", One, Builds(reshape::bisim), "Merge bisimilar states, without determinizing."),
    entry(RESHAPE, "annotate", "Annotate", One, Builds(mapping::annotate), "Give competing moves subscripts, so that an NFA becomes deterministic."),
    entry(RESHAPE, "deannotate", "Deannotate", One, Builds(mapping::deannotate), "Take the subscripts off the symbols."),

    entry(CLOSURE, "union", "Union", Two, Builds(boolean::union), "The words of either, by the product construction."),
    entry(CLOSURE, "beside", "Union, side by side", Two, Builds(joining::beside), "The words of either, as one NFA with both automata in it."),
    entry(CLOSURE, "intersect", "Intersection", Two, Builds(boolean::intersect), "The words of both."),
    entry(CLOSURE, "difference", "Difference", Two, Builds(boolean::difference), "The words of the first that are not in the second."),
    entry(CLOSURE, "xor", "Symmetric difference", Two, Builds(boolean::xor), "The words of exactly one."),
    entry(CLOSURE, "complement", "Complement", One, Builds(boolean::complement), "All other words over the alphabet."),
    entry(CLOSURE, "concat", "Concatenation", Two, Builds(joining::concat), "A word of the first, then a word of the second."),
    entry(CLOSURE, "star", "Star", One, Builds(joining::star), "Any number of its words in a row."),
    entry(CLOSURE, "reverse", "Reversal", One, Builds(joining::reverse), "Its words, backwards."),
    entry(CLOSURE, "shuffle", "Shuffle", Two, Builds(boolean::shuffle), "All interleavings of a word of each."),
    entry(CLOSURE, "residual", "Residual", WithWord, Builds(mapping::residual), "What may follow a given word."),
    entry(CLOSURE, "hom", "Homomorphism", WithImages, Builds(mapping::hom), "Replace each symbol by a word. Symbols not named stay as they are."),
    entry(CLOSURE, "invhom", "Inverse homomorphism", WithImages, Builds(mapping::invhom), "The words over the symbols named whose images are accepted."),

    entry(REGEXES, "regex", "To a regex", One, Builds(elimination::regex), "State elimination, in an order that you may choose."),
    entry(REGEXES, "grammar", "To a grammar", One, Builds(grammar::grammar), "A right-linear grammar with a variable for each state."),
    entry(REGEXES, "automaton", "Grammar to automaton", One, Builds(grammar::automaton), "A state for each variable, and a move for each rule."),
    entry(REGEXES, "thompson", "Thompson", One, Builds(from_regex::thompson), "A regex's ε-NFA, built piece by piece."),
    entry(REGEXES, "glushkov", "Glushkov", One, Builds(from_regex::glushkov), "The position automaton, from first, last and follow."),
    entry(REGEXES, "antimirov", "Antimirov", One, Builds(from_regex::antimirov), "The NFA of partial derivatives."),
    entry(REGEXES, "ilieyu", "Ilie–Yu", One, Builds(from_regex::ilieyu), "The follow automaton: positions with equal followers merge."),
    entry(REGEXES, "derivatives", "Brzozowski derivatives", One, Builds(from_regex::derivatives), "The DFA of derivatives, up to associativity, commutativity and idempotence."),
    entry(REGEXES, "sizes", "Five sizes", One, Answers(from_regex::sizes), "The five automata of a regex, side by side."),

    entry("", "re", "Regex", Text, Builds(from_regex::re), "A regex, written in the formula."),
    entry("", "words", "Word list", Texts, Builds(from_regex::words), "A finite language, written in the formula."),
];

impl Signature {
    pub(crate) fn fits(self, call: &Call) -> bool {
        let counts = (call.items.len(), call.texts.len(), call.images.len());
        matches!(
            (self, counts),
            (One, (1, 0, 0))
                | (Two, (2, 0, 0))
                | (WithWord, (1, 1, 0))
                | (WithImages, (1, 0, 1..))
                | (Text, (0, 1, 0))
                | (Texts, (0, _, 0))
        )
    }
}

impl Operation {
    pub(crate) fn usage(&self) -> String {
        let arguments = match self.signature {
            One => "A",
            Two => "A, B",
            WithWord => "A, \"ab\"",
            WithImages => "A, a=\"xy\", b=\"\"",
            Text => "\"a*b\"",
            Texts => "\"ab\", \"c\"",
        };
        format!("{}({arguments})", self.name)
    }
}

pub fn listed() -> Vec<Listed> {
    let list = |operation: &Operation| Listed {
        name: operation.name.into(),
        title: operation.title.into(),
        family: operation.family.into(),
        help: operation.help.into(),
        usage: matches!(operation.work, Builds(_)).then(|| operation.usage()),
    };
    OPERATIONS.iter().map(list).collect()
}

pub(crate) fn find(name: &str) -> Option<&'static Operation> {
    OPERATIONS.iter().find(|operation| operation.name == name)
}

pub(crate) fn construction(name: &str) -> Result<(&'static Operation, Construction)> {
    match find(name) {
        Some(operation @ Operation { work: Builds(construction), .. }) => Ok((operation, *construction)),
        Some(_) => Err(Error::new(format!("{name} gives no language, so a formula cannot use it"))),
        None => {
            let start: String = name.to_ascii_lowercase().chars().take(3).collect();
            let near = OPERATIONS
                .iter()
                .filter(|operation| matches!(operation.work, Builds(_)) && operation.name.starts_with(&start));
            let near = near.map(|operation| operation.name).collect::<Vec<_>>().join(" or ");
            let advice = if near.is_empty() { String::new() } else { format!("; did you mean {near}?") };
            Err(Error::of(ErrorKind::UnknownName, format!("there is no operation {}{advice}", excerpt(name))))
        }
    }
}
