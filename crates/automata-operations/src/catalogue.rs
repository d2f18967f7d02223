//! What each operation is called and what it takes. Menus, formulas, the command and the reference page all come from
//! here. It names no algorithm, so the page can use it without linking any.
//!
//! A new operation is a variant of [`Operation`], and an arm of [`about`], of `work::work` and of `solution::brief`.

use automata_document::{Operation, Setting, Settings};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct About {
    pub operation: Operation,
    /// None for those that only formulas use.
    pub family: Option<Family>,
    pub title: &'static str,
    pub help: &'static str,
    role: Role,
}

/// In the order of the menus.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Family {
    /// Those that have a tab of their own.
    Main,
    Conversions,
    Closure,
    Questions,
    Further,
    Specialist,
}

/// The ways to give a regex its diagram.
pub const CONSTRUCTIONS: [Operation; 5] =
    [Operation::Thompson, Operation::Glushkov, Operation::Derivatives, Operation::Antimirov, Operation::IlieYu];

pub fn chosen_construction(settings: &Settings) -> Option<Operation> {
    settings.get(Setting::Construction).parse().ok().filter(|chosen| CONSTRUCTIONS.contains(chosen))
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Role {
    /// It gives a language, so a formula can call it.
    Construction(Signature),
    Question(Signature),
}

/// The arguments that an operation takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Signature {
    One,
    /// A text may follow, which changes a detail.
    WithOption,
    Two,
    WithWord,
    WithImages,
    Text,
    Texts,
}

impl Family {
    pub fn title(self) -> &'static str {
        match self {
            Self::Main => "Main",
            Self::Conversions => "Conversions",
            Self::Closure => "Closure properties",
            Self::Questions => "Questions",
            Self::Further => "Further constructions",
            Self::Specialist => "Specialist topics",
        }
    }
}

impl About {
    /// How a formula calls it, if one can.
    pub fn usage(&self) -> Option<String> {
        let Role::Construction(signature) = self.role else { return None };
        let arguments = match signature {
            Signature::One | Signature::WithOption => "A",
            Signature::Two => "A, B",
            Signature::WithWord => "A, \"ab\"",
            Signature::WithImages => "A, a=\"xy\", b=\"\"",
            Signature::Text => "\"a*b\"",
            Signature::Texts => "\"ab\", \"c\"",
        };
        Some(format!("{}({arguments})", self.operation))
    }

    pub fn gives_language(&self) -> bool {
        matches!(self.role, Role::Construction(_))
    }

    pub(crate) fn signature(&self) -> Signature {
        let (Role::Construction(signature) | Role::Question(signature)) = self.role;
        signature
    }
}

/// In the order of the menus.
pub fn all() -> impl Iterator<Item = About> {
    Operation::all().map(about)
}

#[rustfmt::skip]
pub fn about(operation: Operation) -> About {
    use Family::{Closure, Conversions, Further, Main, Questions, Specialist};
    use Role::{Construction, Question};
    use Signature::{One, Text, Texts, Two, WithImages, WithOption, WithWord};

    let (family, role, title, help) = match operation {
        Operation::Run => (Some(Main), Question(One), "Run", "Read a word symbol by symbol."),
        Operation::Det => (Some(Main), Construction(One), "Determinize", "From an NFA to a DFA, by the subset construction."),
        Operation::Min => (Some(Main), Construction(One), "Minimize", "The minimal complete DFA, by partition refinement."),
        Operation::Compare => (Some(Main), Question(Two), "Compare", "Decide equivalence, with a shortest word for each difference."),
        Operation::Nerode => (Some(Main), Question(One), "Myhill–Nerode", "The pair table and the classes, or a proof that a language is not regular."),
        Operation::Thompson => (Some(Conversions), Construction(One), "Thompson", "From a regex to an ε-NFA, piece by piece."),
        Operation::RmEps => (Some(Conversions), Construction(One), "Remove ε-transitions", "Each state inherits the transitions of its ε-closure."),
        Operation::Regex => (Some(Conversions), Construction(WithOption), "To a regex", "From an automaton to a short regex, by state elimination."),
        Operation::Arden => (Some(Conversions), Construction(WithOption), "Arden’s equations", "To a regex, by solving an equation for each state."),
        Operation::Grammar => (Some(Conversions), Construction(One), "To a grammar", "A right-linear grammar with a variable for each state."),
        Operation::Type3 => (Some(Conversions), Construction(One), "To a type-3 grammar", "Rules A → aB and A → a, with the states’ own names."),
        Operation::Automaton => (Some(Conversions), Construction(WithOption), "Grammar to automaton", "A state for each variable, and a transition for each rule."),
        Operation::Complete => (Some(Conversions), Construction(One), "Complete", "Send every missing transition to a trap."),
        Operation::Union => (Some(Closure), Construction(Two), "Union", "The words in either language, by the product construction."),
        Operation::Intersect => (Some(Closure), Construction(Two), "Intersection", "The words in both languages."),
        Operation::Complement => (Some(Closure), Construction(One), "Complement", "All other words over the alphabet."),
        Operation::Concat => (Some(Closure), Construction(Two), "Concatenation", "A word of the first, then a word of the second."),
        Operation::Star => (Some(Closure), Construction(One), "Star", "Any number of its words in a row."),
        Operation::Reverse => (Some(Closure), Construction(One), "Reversal", "Its words, backwards."),
        Operation::Difference => (Some(Closure), Construction(Two), "Difference", "The words in the first language but not in the second."),
        Operation::Beside => (Some(Closure), Construction(Two), "Union, side by side", "The words in either language, as one NFA with both automata in it."),
        Operation::FreshUnion => (Some(Closure), Construction(Two), "Union with a new start", "One new start state, with ε-transitions into both automata."),
        Operation::FreshStar => (Some(Closure), Construction(One), "Star with new ends", "A new start and a new end, as in Thompson’s construction."),
        Operation::Diagnose => (Some(Questions), Question(One), "Is it a DFA?", "Highlight nondeterminism, missing transitions and useless states."),
        Operation::Pumping => (Some(Questions), Question(One), "Pumping", "Pumping lengths, a word's loop, the pumping game, and proofs by pumping."),
        Operation::Minimal => (Some(Questions), Question(One), "Minimal?", "Whether this DFA has the fewest possible states."),
        Operation::Empty => (Some(Questions), Question(One), "Empty?", "Whether no word is accepted."),
        Operation::Finite => (Some(Questions), Question(One), "Finite?", "The number of words, or a loop that makes it infinite."),
        Operation::Universal => (Some(Questions), Question(One), "Universal?", "Whether every word is accepted."),
        Operation::Included => (Some(Questions), Question(Two), "Included?", "Whether the other accepts every word that this one does."),
        Operation::List => (Some(Questions), Question(One), "Words and counts", "The words in order, and how many there are of each length."),
        Operation::Table => (Some(Questions), Question(One), "Transition table", "The table of an automaton of any size."),
        Operation::Reachable => (Some(Further), Construction(One), "Reachable part", "Remove the states that no word leads to."),
        Operation::Trim => (Some(Further), Construction(One), "Trim", "Remove the states that lie on no accepting run."),
        Operation::OneStart => (Some(Further), Construction(One), "One start state", "A new start with ε-transitions, unless there is exactly one."),
        Operation::Powerset => (Some(Further), Construction(One), "Full powerset", "The subset construction with the unreachable subsets too."),
        Operation::Xor => (Some(Further), Construction(Two), "Symmetric difference", "The words in exactly one of two languages."),
        Operation::Hom => (Some(Further), Construction(WithImages), "Homomorphism", "Replace each symbol by a word. Symbols not named stay as they are."),
        Operation::Substitute => (Some(Further), Construction(WithImages), "Substitution", "A homomorphism, applied to each symbol of a regex."),
        Operation::InvHom => (Some(Further), Construction(WithImages), "Inverse homomorphism", "The words over the symbols named whose images are accepted."),
        Operation::Residual => (Some(Further), Construction(WithWord), "Residual", "What may follow a given word."),
        Operation::Quotient => (Some(Further), Construction(Two), "Right quotient", "What is left of its words when a word of the second is cut off the end."),
        Operation::Prefixes => (Some(Further), Construction(One), "Prefixes", "The beginnings of its words."),
        Operation::Suffixes => (Some(Further), Construction(One), "Suffixes", "The endings of its words."),
        Operation::Factors => (Some(Further), Construction(One), "Factors", "The substrings of its words."),
        Operation::Isomorphic => (Some(Further), Question(Two), "Isomorphic?", "Whether two automata differ only in their names, with the map."),
        Operation::Glushkov => (Some(Specialist), Construction(One), "Glushkov", "The position automaton, from first, last and follow."),
        Operation::Derivatives => (Some(Specialist), Construction(One), "Brzozowski derivatives", "The DFA of derivatives, up to associativity, commutativity and idempotence."),
        Operation::Antimirov => (Some(Specialist), Construction(One), "Antimirov", "The NFA of partial derivatives."),
        Operation::IlieYu => (Some(Specialist), Construction(One), "Ilie–Yu", "The follow automaton: positions with equal followers merge."),
        Operation::Sizes => (Some(Specialist), Question(One), "Five constructions", "The five automata of a regex, side by side."),
        Operation::Brzozowski => (Some(Specialist), Construction(One), "Double reversal", "Brzozowski's minimization: reverse and determinize, twice."),
        Operation::Shuffle => (Some(Specialist), Construction(Two), "Shuffle", "All interleavings of a word of each."),
        Operation::Unambiguous => (Some(Specialist), Question(One), "Unambiguous?", "Whether no word has two accepting runs."),
        Operation::Bisimilar => (Some(Specialist), Question(Two), "Bisimilar?", "Whether each can match every transition of the other."),
        Operation::Bisim => (Some(Specialist), Construction(One), "Bisimulation quotient", "Merge bisimilar states, without determinizing."),
        Operation::Annotate => (Some(Specialist), Construction(One), "Annotate", "Give competing transitions subscripts, so that an NFA becomes deterministic."),
        Operation::Linearize => (Some(Specialist), Construction(One), "Linearize", "Number every transition on a symbol, and leave ε-transitions alone."),
        Operation::AnnotateEps => (Some(Specialist), Construction(One), "Annotate ε-transitions", "Give a subscript to each ε-transition that is a choice."),
        Operation::Deannotate => (Some(Specialist), Construction(One), "Deannotate", "Take the subscripts off the symbols."),
        Operation::Re => (None, Construction(Text), "Regex", "A regex, written in the formula."),
        Operation::Words => (None, Construction(Texts), "Word list", "A finite language, written in the formula."),
    };
    About { operation, family, title, help, role }
}
