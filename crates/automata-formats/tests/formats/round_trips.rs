//! Whatever we write, we read back: with awkward names and symbols too.

use std::rc::Rc;

use automata_core::Budget;
use automata_document::{Document, Drawing, DrawnState, Machine, json, link};
use automata_formats::write::{self, Format, Style};
use automata_notation::{Word, label};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

const NAMES: &[&str] = &[
    "q0",
    "q1",
    "1",
    "0",
    "",
    "a b",
    "a,b",
    "{q0,q1}",
    "∅",
    "-",
    "*x",
    "x*",
    "→y",
    "<script>",
    "=1+1",
    "it's",
    "\"",
    "\\N",
    "é",
    "Ж",
    "F = x",
    "%Final",
    "#",
    "a\tb",
    "a|b",
    "a;b",
    "(",
    "δ",
    "&amp;",
    "S -> a",
    "a\nb",
    "@NFA",
    "q’",
    "start0",
    "start",
    "none",
    "$x$",
    "p (final)",
    "this is the start",
    "\"((",
    "𝑞",
    "**",
    "`a`",
];
const SYMBOLS: &[&str] = &[
    "a",
    "b",
    "c",
    "d",
    "0",
    "1",
    ",",
    " ",
    "\"",
    "'",
    "-",
    "[",
    "]",
    "\\",
    "·",
    "<",
    "&",
    "=",
    "|",
    ";",
    "#",
    "%",
    "{",
    "}",
    "*",
    "é",
    "coin",
    "a-c",
    "two words",
    "\n",
    "\t",
    "eps",
    "ε",
    "→",
    "“",
    ":",
    ".",
    "$",
    "`",
    "~",
    "^",
    "_",
    "+",
    "/",
    "e",
    "Σ",
    "final",
    "note",
    "α",
];

pub(super) fn config() -> ProptestConfig {
    ProptestConfig {
        cases: 600,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        max_shrink_iters: 0,
        ..ProptestConfig::default()
    }
}

fn word() -> impl Strategy<Value = Word> {
    prop_oneof![3 => 1..=1_usize, 1 => 0..4_usize]
        .prop_flat_map(|length| prop::collection::vec(select(SYMBOLS).prop_map(String::from), length))
}

fn drawing() -> impl Strategy<Value = Drawing> {
    let states = prop::collection::vec((select(NAMES), any::<bool>(), any::<bool>()), 1..5);
    (states, prop::collection::vec((0..4_usize, word(), 0..4_usize), 0..7)).prop_map(|(states, moves)| {
        let state = |(index, (name, initial, accepting)): (i32, (&str, bool, bool))| DrawnState {
            name: name.into(),
            at: Some([index * 100, index * index]),
            initial,
            accepting,
            ..DrawnState::default()
        };
        let mut drawing = Drawing { states: (0..).zip(states).map(state).collect(), ..Drawing::default() };
        for (from, word, to) in moves {
            drawing.connect(from % drawing.states.len(), to % drawing.states.len(), vec![word]);
        }
        drawing
    })
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn a_printed_label_reads_back(words in prop::collection::btree_set(word(), 1..6)) {
        let words = Vec::from_iter(words);
        let long = ["coin", "a-c", "two words", "eps", "final", "note"].map(String::from);
        prop_assert_eq!(label::parse(&label::print(&words, &long, 'ε'), &long), words);
    }

    #[test]
    fn a_label_that_is_typed_again_reads_back(words in prop::collection::btree_set(word(), 1..6)) {
        let words = Vec::from_iter(words);
        let long = ["coin", "a-c", "two words", "eps", "final", "note"].map(String::from);
        prop_assert_eq!(label::parse_loosely(&label::print_for_typing(&words, &long, 'ε'), &long), words);
    }

    #[test]
    fn a_printed_alphabet_reads_back(symbols in prop::collection::btree_set(select(SYMBOLS), 0..9)) {
        prop_assert_eq!(label::parse_alphabet(&label::print_alphabet(symbols.iter().copied())), Vec::from_iter(symbols));
    }

    #[test]
    fn our_own_formats_keep_everything(drawing in drawing(), title in ".{0,9}") {
        let document = Document { title, ..Document::of(drawing.into()) };
        prop_assert_eq!(&super::read(json::write(&document)).document, &document);
        prop_assert_eq!(&super::read(link::encode(&document).unwrap()).document, &document);
    }

    #[test]
    fn every_format_keeps_the_language(drawing in drawing()) {
        let machine = Machine::compile(&Rc::new(drawing.clone()));
        let write = |format, aligned| write::machine(&machine, format, &Style { aligned, ..Style::default() }).map(|output| output.text);
        let texts = [
            write(Format::Table, false).ok(), write(Format::Table, true).ok(), write(Format::Csv, false).ok(),
            Some(write(Format::Dot, false).unwrap()), Some(write(Format::Mata, false).unwrap()),
            Some(write(Format::Json, false).unwrap()), write(Format::Att, false).ok(), write(Format::Jff, false).ok(),
            Some(write(Format::Tikz, false).unwrap()), Some(write(Format::Typst, false).unwrap()),
        ];
        for text in texts.iter().flatten() {
            let back = super::read(text).machine();
            prop_assert!(back.nfa.compare(&machine.nfa, &Budget::default()).unwrap().is_equivalent(), "{text}");
            prop_assert_eq!(back.alphabet(), machine.alphabet(), "{}", text);
        }
    }

    #[test]
    fn no_csv_cell_is_a_formula(drawing in drawing()) {
        let text = write::machine(&Machine::compile(&Rc::new(drawing)), Format::Csv, &Style::default()).unwrap().text;
        for record in csv::ReaderBuilder::new().has_headers(false).from_reader(text.as_bytes()).records() {
            prop_assert!(record.unwrap().iter().all(|cell| !cell.starts_with(['=', '+', '-', '@'])));
        }
    }
}
