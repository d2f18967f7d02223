//! What people call the parts of an automaton, in keys, headings and sentences.

use automata_vocabulary::reading::Role;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Part {
    States,
    Alphabet,
    Initial,
    Accepting,
    Moves,
}

impl Part {
    pub(crate) fn role(self) -> Role {
        match self {
            Self::States => Role::States,
            Self::Alphabet => Role::Alphabet,
            Self::Initial => Role::Start,
            Self::Accepting => Role::Accepting,
            Self::Moves => Role::Transitions,
        }
    }

    pub(crate) fn of_role(role: Role) -> Option<Self> {
        STEMS.into_iter().map(|(part, _)| part).find(|part| part.role() == role)
    }
}

/// The parts of one move.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Field {
    From,
    Symbol,
    To,
    /// What only a machine with an output, a stack or a tape has.
    Output,
    Storage,
}

/// The starts of words, with the part that a phrase is about if it has one. The first that fits decides.
#[rustfmt::skip]
const STEMS: [(Part, &[&str]); 5] = [
    (Part::Initial, &["start", "init", "inici", "begin", "anfang", "начал", "стартов", "początk", "kezdőáll"]),
    (Part::Accepting, &["final", "finais", "finaux", "accep", "acept", "aceit", "termin", "endzust", "akzept", "конеч", "заключ", "допуск", "akcept", "końcow", "végáll", "elfogad"]),
    (Part::Moves, &["transi", "transç", "delta", "δ", "moves", "edges", "rules", "arcs", "überg", "переход", "przejś", "átmenet"]),
    (Part::Alphabet, &["alphabet", "alfabet", "symbol", "símbolo", "simbolo", "input", "sigma", "σ", "∑", "eingabe", "алфавит", "ábécé"]),
    (Part::States, &["state", "estado", "zust", "état", "etat", "состоян"]),
];
/// With one of these, a phrase is about something else.
const OTHER_WORDS: [&str; 18] = [
    "number", "num", "count", "n", "dead", "trap", "sink", "stack", "tape", "output", "current", "next", "string",
    "strings", "word", "words", "language", "accepts",
];
/// So it is with these. Each language of [`STEMS`] needs its own, or "nicht akzeptierend" would accept.
#[rustfmt::skip]
const NEGATIONS: &[&str] = &[
    "non", "not", "no", "nicht", "kein", "keine", "não", "nao", "pas", "nie", "nem", "не", "нет",
    "except", "but", "außer", "ausser", "excepto", "exceto", "sauf", "oprócz", "poza", "kivéve", "кроме",
];
const MOST_WORDS: usize = 7;

/// In lower case, with `startState` and `start_state` taken apart.
pub(crate) fn words(phrase: &str) -> Vec<String> {
    let mut spaced = String::new();
    for next in phrase.chars() {
        if next.is_uppercase() && spaced.ends_with(char::is_lowercase) {
            spaced.push(' ');
        }
        spaced.push(if next.is_alphanumeric() || next == '∑' { next } else { ' ' });
    }
    // Letter by letter, because a Σ that ends a word would become ς.
    spaced.split_whitespace().map(|word| word.chars().flat_map(char::to_lowercase).collect()).collect()
}

/// The parts that a phrase names. Only "initial and accepting" names two.
pub(crate) fn parts(phrase: &str) -> Vec<Part> {
    let words = words(phrase);
    let is_other = |word: &String| {
        OTHER_WORDS.contains(&word.as_str()) || NEGATIONS.contains(&word.as_str()) || word.starts_with("reject")
    };
    if words == ["accepts"] || words == ["end"] || words.starts_with(&["end".into(), "states".into()]) {
        return vec![Part::Accepting];
    }
    if words == ["trans"] || words == ["t", "func"] {
        return vec![Part::Moves];
    }
    if words.len() > MOST_WORDS || words.iter().any(is_other) {
        return Vec::new();
    }
    let fits = |stems: &[&str]| words.iter().any(|word| stems.iter().any(|stem| word.starts_with(stem)));
    let mut parts: Vec<Part> = STEMS.iter().filter(|(_, stems)| fits(stems)).map(|&(part, _)| part).collect();
    parts.truncate(if parts.starts_with(&[Part::Initial, Part::Accepting]) { 2 } else { 1 });
    parts
}

pub(crate) fn part(phrase: &str) -> Option<Part> {
    match parts(phrase)[..] {
        [only] => Some(only),
        _ => None,
    }
}

/// Whether the words before a set leave its meaning as it is, as "the set of states" does and "all but" does not.
pub(crate) fn only_introduces(phrase: &str) -> bool {
    let is_filler = |word: &str| ["the", "a", "set", "of", "only", "just", "f", "namely"].contains(&word);
    words(phrase).iter().all(|word| is_filler(word) || part(word).is_some())
}

/// Whether it names automata that are drawn as ours are, but read infinite words.
pub(crate) fn names_infinite_words(phrase: &str) -> bool {
    let names = ["büchi", "buchi", "buechi", "бюхи", "streett", "ω-automat", "omega-automat", "ω-regul"];
    let phrase = phrase.to_lowercase();
    names.iter().any(|name| phrase.contains(name))
}

/// The part of a move that a key or a column's heading names.
pub(crate) fn field(phrase: &str) -> Option<Field> {
    let words = words(phrase);
    let has = |wanted: &[&str]| words.iter().any(|word| wanted.contains(&word.as_str()));
    Some(if has(&["output", "out", "emit"]) {
        Field::Output
    } else if has(&["pop", "push", "stack", "write", "direction", "tape"]) {
        Field::Storage
    } else if has(&[
        "to",
        "next",
        "target",
        "targets",
        "destination",
        "dest",
        "dst",
        "new",
        "end",
        "goto",
        "nach",
        "destino",
    ]) {
        Field::To
    } else if has(&[
        "symbol",
        "symbols",
        "sym",
        "símbolo",
        "simbolo",
        "zeichen",
        "input",
        "label",
        "read",
        "on",
        "letter",
        "char",
        "character",
        "with",
        "event",
        "trigger",
        "via",
        "value",
    ]) {
        Field::Symbol
    } else if has(&[
        "from", "source", "src", "current", "present", "state", "origin", "start", "old", "von", "origem", "origen",
    ]) {
        Field::From
    } else {
        return None;
    })
}

/// Whether a heading is that of a column of words for people.
pub(crate) fn is_remark(heading: &str) -> bool {
    const STEMS: [&str; 14] = [
        "meaning",
        "descri",
        "remark",
        "comment",
        "note",
        "explan",
        "interpret",
        "invariant",
        "subset",
        "closure",
        "purpose",
        "bedeutung",
        "bemerk",
        "nfa",
    ];
    words(heading).iter().any(|word| STEMS.iter().any(|stem| word.starts_with(stem)))
}

/// What a cell or a value says, if it is a yes or a no.
pub(crate) fn flag(text: &str) -> Option<bool> {
    // As in "✅ Yes" and "no (dead)".
    let text = text.split_whitespace().next().unwrap_or_default().to_lowercase();
    let is = |spellings: &[&str]| spellings.contains(&text.as_str());
    let is_yes =
        is(&["yes", "y", "true", "t", "1", "+", "*", "✓", "✔", "✅", "✔️", "ja", "sim", "sí", "si", "oui", "да"]);
    let is_no = is(&["no", "n", "false", "0", "", "-", "–", "—", "✗", "✘", "❌", "×", "nein", "não", "non", "нет"]);
    (is_yes || is_no).then_some(is_yes)
}
