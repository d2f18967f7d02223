//! Classic examples, each opening on the panel that makes its point.

use automata_document::{Content, Document, Drawing, DrawnState, Item, Kind, Place, Settings, View, label};

pub struct Example {
    pub group: &'static str,
    pub title: &'static str,
    pub point: &'static str,
    panel: &'static str,
    settings: &'static [(&'static str, &'static str)],
    items: &'static [Sketch],
}

enum Sketch {
    /// States with `>` for initial and `*` for accepting, then moves as `from label to`, parted by semicolons.
    Drawn(&'static str, &'static str),
    Placed(&'static str, &'static str, &'static [Place]),
    Written(Kind, &'static str),
}

use Kind::{Formula, Grammar, Pattern, Regex, Words};
use Sketch::{Drawn, Placed, Written};

const AUTOMATA: &str = "Automata";
const TEXTS: &str = "Regexes and grammars";
const CLOSURE: &str = "Closure and equivalence";
const BEYOND: &str = "Beyond regular languages";

const fn example(
    group: &'static str,
    title: &'static str,
    point: &'static str,
    panel: &'static str,
    settings: &'static [(&'static str, &'static str)],
    items: &'static [Sketch],
) -> Example {
    Example { group, title, point, panel, settings, items }
}

const EVEN_EVEN: Sketch = Placed(
    ">*ee oe eo oo",
    "ee a oe; oe a ee; eo a oo; oo a eo; ee b eo; eo b ee; oe b oo; oo b oe",
    &[[0, 0], [200, 0], [0, 190], [200, 190]],
);
const SECOND_LAST: Sketch = Placed(">q0 q1 *q2", "q0 a,b q0; q0 a q1; q1 a,b q2", &[[0, 0], [170, 0], [340, 0]]);

/// The first is what a first visit shows.
#[rustfmt::skip]
pub static EXAMPLES: &[Example] = &[
    example(AUTOMATA, "Second letter from the end is a", "An NFA guesses; its DFA remembers.", "det", &[("word", "bab")], &[SECOND_LAST]),
    example(AUTOMATA, "Even a's and even b's", "Four states keep two parities.", "run", &[("word", "abba")], &[EVEN_EVEN]),
    example(AUTOMATA, "Ends in 00", "The tree of an NFA's runs.", "run", &[("word", "0100")], &[Drawn(">q0 q1 *q2", "q0 0,1 q0; q0 0 q1; q1 0 q2")]),
    example(AUTOMATA, "Same first and last letter", "Seven states, but five classes.", "nerode", &[], &[Placed(
        ">*q0 *m1 *m2 q3 *m3 *m4 q5",
        "q0 a m1; q0 b m3; m1 a m2; m1 b q3; m2 a m2; m2 b q3; q3 a m2; q3 b q3; m3 a q5; m3 b m4; m4 a q5; m4 b m4; q5 a q5; q5 b m4",
        &[[0, 135], [156, 0], [354, 0], [552, 0], [156, 270], [354, 270], [552, 270]],
    )]),
    example(AUTOMATA, "Decimal multiples of 3", "Each class is a remainder.", "nerode", &[("nerode", "classes"), ("first-word", "41"), ("second-word", "2")], &[Drawn(
        ">*r0 r1 r2",
        "r0 0,3,6,9 r0; r1 0,3,6,9 r1; r2 0,3,6,9 r2; r0 1,4,7 r1; r1 1,4,7 r2; r2 1,4,7 r0; r0 2,5,8 r2; r1 2,5,8 r0; r2 2,5,8 r1",
    )]),
    example(AUTOMATA, "Contains abc", "Determinizing leaves states that merge.", "min", &[], &[Drawn(">q0 q1 q2 *q3", "q0 a,b,c q0; q0 a q1; q1 b q2; q2 c q3; q3 a,b,c q3")]),
    example(AUTOMATA, "Fourth letter from the end", "Five states blow up to sixteen, and none can go.", "nerode", &[("nerode", "observations")], &[Drawn(">q0 q1 q2 q3 *q4", "q0 a,b q0; q0 a q1; q1 a,b q2; q2 a,b q3; q3 a,b q4")]),
    example(AUTOMATA, "a*b*c* with ε-moves", "ε-closures at work.", "rmeps", &[], &[Drawn(">p q *r", "p a p; q b q; r c r; p ε q; q ε r")]),
    example(AUTOMATA, "A clock of six", "Telling six states apart takes five rounds.", "min", &[], &[Drawn(">*q0 q1 q2 q3 q4 q5", "q0 a q1; q1 a q2; q2 a q3; q3 a q4; q4 a q5; q5 a q0")]),
    example(AUTOMATA, "Binary multiples of 5", "Every long word has a loop to pump.", "pumping", &[("pumped-word", "100011")], &[Drawn(
        ">*r0 r1 r2 r3 r4", "r0 0 r0; r0 1 r1; r1 0 r2; r1 1 r3; r2 0 r4; r2 1 r0; r3 0 r1; r3 1 r2; r4 0 r3; r4 1 r4",
    )]),
    example(AUTOMATA, "Contains a, ambiguously", "One word with two accepting runs.", "unambiguous", &[], &[Drawn(">p *q", "p a,b p; p a q; q a,b q")]),

    example(TEXTS, "Thompson's construction", "(a|b)*abb, piece by piece.", "thompson", &[], &[Written(Regex, "(a|b)*abb")]),
    example(TEXTS, "One regex, five automata", "The constructions differ in size.", "sizes", &[], &[Written(Regex, "(a+b)(a*+ba*+b*)*")]),
    example(TEXTS, "Even-even as a regex", "State elimination.", "regex", &[], &[EVEN_EVEN]),
    example(TEXTS, "A grammar for an odd number of a's", "A derivation follows a run.", "run", &[("word", "baaba")], &[Written(Grammar, "S -> aT | bS\nT -> aS | bT | ε")]),
    example(TEXTS, "A small dictionary", "Words that end alike share states.", "min", &[("hide-trap", "on")], &[Written(Words, "tap taps top tops")]),

    example(CLOSURE, "Equivalent but not bisimilar", "It matters when the choice is made.", "bisimilar", &[], &[Drawn(">p0 p1 *p2", "p0 a p1; p1 b,c p2"), Drawn(">q0 q1 q2 *q3", "q0 a q1; q0 a q2; q1 b q3; q2 c q3")]),
    example(CLOSURE, "Contains 00, or ends in it?", "A shortest word shows the difference.", "compare", &[], &[Drawn(">s0 s1 *s2", "s0 1 s0; s0 0 s1; s1 1 s0; s1 0 s2; s2 0,1 s2"), Written(Regex, "(0|1)*00")]),
    example(CLOSURE, "A shuffle", "Two words, interleaved in every way.", "shuffle", &[], &[Written(Words, "ab"), Written(Words, "xy")]),
    example(CLOSURE, "Complementing an NFA", "Why swapping accepting states is not enough.", "complement", &[], &[SECOND_LAST]),
    example(CLOSURE, "Double reversal", "A live formula that minimizes.", "steps", &[], &[Written(Formula, "det(reverse(det(reverse(A))))"), Drawn(">q0 *q1 *q2 q3", "q0 a q1; q0 b q3; q1 a q2; q1 b q3; q2 a q1; q2 b q0; q3 a q2; q3 b q0")]),

    example(BEYOND, "aⁿbⁿ", "The diagonal: every prefix needs its own state.", "nerode", &[], &[Written(Pattern, "a^n b^n")]),
    example(BEYOND, "aⁿbᵐ with n ≠ m", "Its complement within a*b* is aⁿbⁿ.", "list", &[("count", "10")], &[Written(Formula, "intersect(complement(L), R)"), Written(Pattern, "a^n b^m | n != m"), Written(Regex, "a*b*")]),
    example(BEYOND, "(abaabb)ⁿbⁿ", "An inverse homomorphism gives aⁿbⁿ.", "invhom", &[("images", "a=abaabb, b=b")], &[Written(Pattern, "(abaabb)^n b^n")]),
    example(BEYOND, "Addition", "Pick a word that cannot be pumped.", "pumping", &[("game-word", "a^p b c^(p+1)")], &[Written(Pattern, "a^i b^j c^k | i + j = k, i >= 1")]),
    example(BEYOND, "Squares", "The classes keep growing.", "nerode", &[("nerode", "growth")], &[Written(Pattern, "a^(n^2)")]),
    example(BEYOND, "Primes", "Try to find a split that survives.", "pumping", &[("pumping", "split")], &[Written(Pattern, "a^p | prime(p)")]),
    example(BEYOND, "Copies: ww", "Families of prefixes and suffixes.", "nerode", &[("prefixes", "a^i b"), ("suffixes", "a^j b"), ("family", "8")], &[Written(Pattern, "w w | w in {a,b}*")]),
    example(BEYOND, "Even palindromes", "The pumping game.", "pumping", &[("game-word", "a^p b b a^p")], &[Written(Pattern, "w w^R | w in {a,b}*")]),
    example(BEYOND, "As many a's as b's", "Tested against a regex that comes close.", "compare", &[], &[Written(Pattern, "w | w in {a,b}*, #a(w) = #b(w)"), Written(Regex, "(ab|ba)*")]),
    example(BEYOND, "An even number of a's", "It looks like counting, but levels off.", "nerode", &[("nerode", "growth")], &[Written(Pattern, "w | w in {a,b}*, #a(w) % 2 = 0")]),
];

fn drawing(states: &str, moves: &str, places: &[Place]) -> Drawing {
    let state = |(index, marked): (usize, &str)| DrawnState {
        name: marked.trim_start_matches(['>', '*']).into(),
        at: places.get(index).copied(),
        initial: marked.contains('>'),
        accepting: marked.contains('*'),
        ..DrawnState::default()
    };
    let mut drawing = Drawing { states: states.split(' ').enumerate().map(state).collect(), ..Drawing::default() };
    for parts in moves.split("; ").map(|step| step.split(' ').collect::<Vec<_>>()) {
        let [from, to] = [parts[0], parts[2]].map(|name| {
            drawing.states.iter().position(|state| state.name == name).expect("an example names its own states")
        });
        drawing.connect(from, to, label::parse(parts[1], &[]));
    }
    drawing
}

impl Example {
    /// Its drawings may have no places yet.
    pub fn document(&self) -> Document {
        let mut settings = Settings::new();
        settings.extend(self.settings.iter().map(|&(key, value)| (key.into(), value.into())));
        let mut document = Document {
            title: self.title.into(),
            items: Vec::new(),
            view: View { item: 0, panel: self.panel.into(), settings },
        };
        for sketch in self.items {
            match *sketch {
                Drawn(states, moves) => _ = document.add(drawing(states, moves, &[]).into()),
                Placed(states, moves, places) => _ = document.add(drawing(states, moves, places).into()),
                Written(Formula, text) => document.items.push(Item::new("F", Content::written(Formula, text))),
                Written(kind, text) => _ = document.add(Content::written(kind, text)),
            }
        }
        document
    }
}
