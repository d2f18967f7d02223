//! Classic examples, each opening on the panel that makes its point.

use automata_document::{Content, Document, Drawing, DrawnState, Item, Operation, Panel, Place, Setting, View};
use automata_notation::{Kind, label};

pub struct Example {
    pub group: Group,
    pub title: &'static str,
    pub point: &'static str,
    panel: Panel,
    settings: &'static [(Setting, &'static str)],
    items: &'static [Sketch],
}

/// An item's content, written briefly.
#[derive(Clone, Copy)]
pub enum Sketch {
    /// States with `>` for initial and `*` for accepting, then moves as `from label to`, parted by semicolons.
    Drawn(&'static str, &'static str),
    Placed(&'static str, &'static str, &'static [Place]),
    Written(Kind, &'static str),
}

use Kind::{Description, Formula, Grammar, Regex, Words};
use Sketch::{Drawn, Placed, Written};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Group {
    Automata,
    Texts,
    Closure,
    Beyond,
}

impl Group {
    pub fn title(self) -> &'static str {
        match self {
            Self::Automata => "Automata",
            Self::Texts => "Regexes and grammars",
            Self::Closure => "Closure and equivalence",
            Self::Beyond => "Beyond regular languages",
        }
    }
}

const fn example(
    group: Group,
    title: &'static str,
    point: &'static str,
    panel: Panel,
    settings: &'static [(Setting, &'static str)],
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

#[rustfmt::skip]
pub static EXAMPLES: &[Example] = &[
    example(Group::Automata, "Second letter from the end is a", "An NFA guesses; its DFA remembers.", Panel::Operation(Operation::Det), &[(Setting::Word, "bab")], &[SECOND_LAST]),
    example(Group::Automata, "Even a's and even b's", "Four states track two parities.", Panel::Operation(Operation::Run), &[(Setting::Word, "abba")], &[EVEN_EVEN]),
    example(Group::Automata, "Ends in 00", "The tree of an NFA's runs.", Panel::Operation(Operation::Run), &[(Setting::Word, "0100"), (Setting::TreeOfRuns, "on")], &[Drawn(">q0 q1 *q2", "q0 0,1 q0; q0 0 q1; q1 0 q2")]),
    example(Group::Automata, "Same first and last letter", "Seven states, but five classes.", Panel::Operation(Operation::Nerode), &[], &[Placed(
        ">*q0 *m1 *m2 q3 *m3 *m4 q5",
        "q0 a m1; q0 b m3; m1 a m2; m1 b q3; m2 a m2; m2 b q3; q3 a m2; q3 b q3; m3 a q5; m3 b m4; m4 a q5; m4 b m4; q5 a q5; q5 b m4",
        &[[0, 135], [156, 0], [354, 0], [552, 0], [156, 270], [354, 270], [552, 270]],
    )]),
    example(Group::Automata, "Decimal multiples of 3", "Each class is a remainder.", Panel::Operation(Operation::Nerode), &[(Setting::NerodeView, "classes"), (Setting::FirstWord, "41"), (Setting::SecondWord, "2")], &[Drawn(
        ">*r0 r1 r2",
        "r0 0,3,6,9 r0; r1 0,3,6,9 r1; r2 0,3,6,9 r2; r0 1,4,7 r1; r1 1,4,7 r2; r2 1,4,7 r0; r0 2,5,8 r2; r1 2,5,8 r0; r2 2,5,8 r1",
    )]),
    example(Group::Automata, "Contains abc", "Determinizing leaves states that merge.", Panel::Operation(Operation::Min), &[], &[Drawn(">q0 q1 q2 *q3", "q0 a,b,c q0; q0 a q1; q1 b q2; q2 c q3; q3 a,b,c q3")]),
    example(Group::Automata, "Fourth letter from the end", "Five states blow up to sixteen, and none can be merged.", Panel::Operation(Operation::Nerode), &[(Setting::NerodeView, "observations")], &[Drawn(">q0 q1 q2 q3 *q4", "q0 a,b q0; q0 a q1; q1 a,b q2; q2 a,b q3; q3 a,b q4")]),
    example(Group::Automata, "a*b*c* with ε-transitions", "ε-closures at work.", Panel::Operation(Operation::RmEps), &[], &[Drawn(">p q *r", "p a p; q b q; r c r; p ε q; q ε r")]),
    example(Group::Automata, "A clock of six", "Telling six states apart takes five rounds.", Panel::Operation(Operation::Min), &[], &[Drawn(">*q0 q1 q2 q3 q4 q5", "q0 a q1; q1 a q2; q2 a q3; q3 a q4; q4 a q5; q5 a q0")]),
    example(Group::Automata, "Binary multiples of 5", "Every long word has a loop to pump.", Panel::Operation(Operation::Pumping), &[(Setting::PumpedWord, "100011")], &[Drawn(
        ">*r0 r1 r2 r3 r4", "r0 0 r0; r0 1 r1; r1 0 r2; r1 1 r3; r2 0 r4; r2 1 r0; r3 0 r1; r3 1 r2; r4 0 r3; r4 1 r4",
    )]),
    example(Group::Automata, "Contains a, ambiguously", "One word with two accepting runs.", Panel::Operation(Operation::Unambiguous), &[], &[Drawn(">p *q", "p a,b p; p a q; q a,b q")]),

    example(Group::Texts, "Thompson's construction", "(a|b)*abb, piece by piece.", Panel::Operation(Operation::Thompson), &[], &[Written(Regex, "(a|b)*abb")]),
    example(Group::Texts, "One regex, five automata", "The constructions differ in size.", Panel::Operation(Operation::Sizes), &[], &[Written(Regex, "(a+b)(a*+ba*+b*)*")]),
    example(Group::Texts, "Glushkov from Thompson", "Remove the ε-transitions. It holds for any regex without ∅.", Panel::Operation(Operation::Isomorphic), &[(Setting::Other, "G")], &[Written(Formula, "trim(rmeps(thompson(R)))"), Written(Regex, "(a|b)*abb"), Written(Formula, "glushkov(R)")]),
    example(Group::Texts, "Ilie–Yu from Thompson", "Number the letters, and minimize. It holds for any regex without ∅.", Panel::Operation(Operation::Isomorphic), &[(Setting::Other, "G")], &[Written(Formula, "trim(deannotate(min(rmeps(linearize(thompson(R))))))"), Written(Regex, "(a|b)*abb"), Written(Formula, "ilieyu(R)")]),
    example(Group::Texts, "Antimirov from Thompson", "Mark the choices, and minimize. The two may differ with ∅, ε, ? or ⁺, or if unions are reordered or their alternatives end alike.", Panel::Operation(Operation::Isomorphic), &[(Setting::Other, "G")], &[Written(Formula, "trim(rmeps(deannotate(min(rmeps(annotate_eps(thompson(R)))))))"), Written(Regex, "(a|b)*abb"), Written(Formula, "antimirov(R)")]),
    example(Group::Texts, "Arden's equations", "An equation for each state, solved one by one.", Panel::Operation(Operation::Arden), &[], &[Drawn(">*q0 q1 q2", "q0 0 q0; q0 1 q1; q1 0 q2; q1 1 q0; q2 0 q1; q2 1 q2")]),
    example(Group::Texts, "Even-even as a regex", "State elimination.", Panel::Operation(Operation::Regex), &[], &[EVEN_EVEN]),
    example(Group::Texts, "A grammar for an odd number of a's", "A derivation follows a run.", Panel::Operation(Operation::Run), &[(Setting::Word, "baaba")], &[Written(Grammar, "S -> aT | bS\nT -> aS | bT | ε")]),
    example(Group::Texts, "A small dictionary", "Words that end alike share states.", Panel::Operation(Operation::Min), &[(Setting::HideTrap, "on")], &[Written(Words, "tap taps top tops")]),

    example(Group::Closure, "Equivalent but not bisimilar", "It matters when the choice is made.", Panel::Operation(Operation::Bisimilar), &[], &[Drawn(">p0 p1 *p2", "p0 a p1; p1 b,c p2"), Drawn(">q0 q1 q2 *q3", "q0 a q1; q0 a q2; q1 b q3; q2 c q3")]),
    example(Group::Closure, "Check a drawing against the problem", "One change would make it right.", Panel::Operation(Operation::Compare), &[(Setting::Against, "an even number of 0s and ends with 1")], &[Drawn(">even odd *done", "even 0 odd; even 1 done; odd 0 even; odd 1 odd; done 1 done; done 0 even")]),
    example(Group::Closure, "Contains 00, or ends in it?", "A shortest word shows the difference.", Panel::Operation(Operation::Compare), &[], &[Drawn(">s0 s1 *s2", "s0 1 s0; s0 0 s1; s1 1 s0; s1 0 s2; s2 0,1 s2"), Written(Regex, "(0|1)*00")]),
    example(Group::Closure, "A shuffle", "Two words, interleaved in every way.", Panel::Operation(Operation::Shuffle), &[], &[Written(Words, "ab"), Written(Words, "xy")]),
    example(Group::Closure, "Complementing an NFA", "Why swapping accepting states is not enough.", Panel::Operation(Operation::Complement), &[], &[SECOND_LAST]),
    example(Group::Closure, "Double reversal", "A live formula that minimizes.", Panel::Steps, &[], &[Written(Formula, "det(reverse(det(reverse(A))))"), Drawn(">q0 *q1 *q2 q3", "q0 a q1; q0 b q3; q1 a q2; q1 b q3; q2 a q1; q2 b q0; q3 a q2; q3 b q0")]),

    example(Group::Beyond, "aⁿbⁿ", "Not regular: the proof, and its diagonal.", Panel::Operation(Operation::Nerode), &[], &[Written(Description, "a^n b^n")]),
    example(Group::Beyond, "aⁿbᵐ with n ≠ m", "Its complement within a*b* is aⁿbⁿ.", Panel::Operation(Operation::Nerode), &[], &[Written(Formula, "intersect(complement(L), R)"), Written(Description, "a^n b^m | n != m"), Written(Regex, "a*b*")]),
    example(Group::Beyond, "(abaabb)ⁿbⁿ", "An inverse homomorphism gives aⁿbⁿ.", Panel::Operation(Operation::InvHom), &[(Setting::Images, "a=abaabb, b=b")], &[Written(Description, "(abaabb)^n b^n")]),
    example(Group::Beyond, "Addition", "Pick a word that cannot be pumped.", Panel::Operation(Operation::Pumping), &[(Setting::GameWord, "a^p b c^(p+1)")], &[Written(Description, "a^i b^j c^k | i + j = k, i >= 1")]),
    example(Group::Beyond, "Squares", "The gaps outgrow any pumping length.", Panel::Operation(Operation::Nerode), &[(Setting::NerodeView, "pumping")], &[Written(Description, "a^(n^2)")]),
    example(Group::Beyond, "Primes", "Try to find a split that survives.", Panel::Operation(Operation::Pumping), &[(Setting::PumpingView, "split")], &[Written(Description, "a^p | prime(p)")]),
    example(Group::Beyond, "Copies: ww", "A proof of your own, checked for all values.", Panel::Operation(Operation::Nerode), &[(Setting::NerodeView, "own"), (Setting::OwnPrefixes, "a^i b"), (Setting::OwnSuffix, "a^i b")], &[Written(Description, "w w | w in {a,b}*")]),
    example(Group::Beyond, "Even palindromes", "The pumping game.", Panel::Operation(Operation::Pumping), &[(Setting::GameWord, "a^p b b a^p")], &[Written(Description, "w w^R | w in {a,b}*")]),
    example(Group::Beyond, "As many a's as b's", "Tested against a regex that comes close.", Panel::Operation(Operation::Compare), &[], &[Written(Description, "w | w in {a,b}*, #a(w) = #b(w)"), Written(Regex, "(ab|ba)*")]),
    example(Group::Beyond, "As many ab's as ba's", "It looks like counting, but is regular.", Panel::Operation(Operation::Nerode), &[], &[Written(Description, "w | w in {a,b}*, #ab(w) = #ba(w)")]),
];

/// What a first visit shows: one small automaton, with a word that it accepts.
pub fn first_visit() -> Document {
    Example { panel: Panel::RUN, settings: &[(Setting::Word, "babab")], ..EXAMPLES[0] }.document()
}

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

impl Sketch {
    pub fn content(self) -> Content {
        match self {
            Drawn(states, moves) => drawing(states, moves, &[]).into(),
            Placed(states, moves, places) => drawing(states, moves, places).into(),
            Written(kind, text) => Content::written(kind, text),
        }
    }
}

impl Example {
    /// Its drawings may have no places yet.
    pub fn document(&self) -> Document {
        let settings = self.settings.iter().copied().collect();
        let mut document = Document {
            title: self.title.into(),
            sheet: None,
            items: Vec::new(),
            view: View { panel: Some(self.panel), settings, ..View::default() },
        };
        for sketch in self.items {
            let content = sketch.content();
            // A formula comes before the items that it names, and must not take one of their names.
            let name = match content.kind() {
                Some(Formula) if document.find("F").is_none() => "F".into(),
                Some(Formula) => "G".into(),
                _ => document.free_name(&content),
            };
            document.items.push(Item::new(name, content));
        }
        document
    }
}
