//! What is sure, what is left over, and what the user can say about it.

use automata_formats::read::{Drawn, Examination, Fate, Guidance, Harmless, Reading, Role, examine};
use automata_notation::Kind;
use proptest::prelude::*;
use proptest::sample::select;

use super::{ENDS_IN_A, Read, assert_refused, try_read};

fn examined(text: &str, guidance: &Guidance) -> Examination {
    examine(text.as_bytes(), guidance, usize::MAX)
}

fn is_sure(text: &str) -> bool {
    examined(text, &Guidance::default()).is_sure
}

#[track_caller]
fn guided(text: &str, guidance: Guidance) -> Read {
    Read::of(examined(text, &guidance).outcome.unwrap_or_else(|error| panic!("{error}, in:\n{text}")), text)
}

fn roles(roles: &[(usize, Role)]) -> Guidance {
    Guidance { roles: roles.iter().copied().collect(), ..Guidance::default() }
}

/// The words that end in a, in each format that is text.
const TEXTS: [&str; 20] = [
    "\ta\tb\n→p\tq\tp\n*q\tq\tp",
    "state,a,b\n->p,q,p\n*q,q,p",
    "   a  b\n→p  q  p\n*q  q  p",
    "| | a | b |\n|---|---|---|\n| →p | q | p |\n| *q | q | p |",
    "Q = {p, q}\ns = p\nF = {q}\nδ(p, a) = {p, q}\nδ(p, b) = p",
    "start: p\nfinal: q\np a q\np b p\nq a q\nq b p",
    "start: p\nfinal: q\np,a,q\np,b,p\nq,a,q\nq,b,p",
    "start: p\nfinal: q\np -> q : a\np -> p : a\np -> p : b",
    "[initial]\np\n[final]\nq\n[transitions]\np a q\np b p\nq a q\nq b p",
    "S -> aS\nS -> bS\nS -> a",
    "Σ = {a, b}\n(a|b)*a",
    "0\t0\ta\n0\t0\tb\n0\t1\ta\n1",
    "@NFA-explicit\n%Initial p\n%Final q\np a p\np b p\np a q",
    "digraph {\ns [shape=point]\nq [shape=doublecircle]\ns -> p\np -> p [label=\"a,b\"]\np -> q [label=a]\n}",
    "stateDiagram-v2\n[*] --> p\np --> p : a, b\np --> q : a\nq --> [*]",
    "flowchart LR\nstart --> p\np -->|a, b| p\np -->|a| q(((q)))",
    "\\begin{tikzpicture}\n\\node[state, initial] (p) {p};\n\\node[state, accepting] (q) {q};\n\\path[->] (p) edge[loop] node {a, b} ();\n\\path[->] (p) edge node {a} (q);\n\\end{tikzpicture}",
    "start: p\naccept: [q]\ntransitions:\n  p:\n    a: [p, q]\n    b: p",
    "m = NFA(\n states={'p', 'q'},\n transitions={'p': {'a': {'p', 'q'}, 'b': {'p'}}},\n initial_state='p',\n final_states={'q'},\n)",
    "#automaton(\n(\np: (p: (\"a\", \"b\"), q: \"a\"),\nq: none,\n),\n)",
];

/// None is a transition or a declaration in any of them.
const STRAYS: [&str; 16] = [
    "q is nice",
    "see the lecture",
    "koniec: p",
    "p",
    "q p",
    "7",
    "3 4",
    "x y",
    "???",
    "q ~ c ~ p",
    "q goes back on c",
    "p; c",
    "TODO",
    "\\tr{q}{c}{p}",
    "(q) edge node {c} (p);",
    "z: 1",
];

#[test]
fn a_clean_text_is_sure_in_every_format() {
    for text in TEXTS {
        assert!(is_sure(text), "{text}");
        guided(text, Guidance::default()).accepts(ENDS_IN_A).notes("");
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 500, ..super::round_trips::config() })]

    #[test]
    fn a_stray_line_is_reported_or_changes_nothing(text in select(&TEXTS[..]), stray in select(&STRAYS[..]), place in 0..12_usize) {
        let mut lines: Vec<&str> = text.lines().collect();
        lines.insert(place % (lines.len() + 1), stray);
        let text = lines.join("\n");
        // Under a heading, states are what belongs there.
        prop_assume!(!(text.contains("[final]") && ["p", "q p"].contains(&stray)));
        // A description shows its own reading, and has its own tests.
        let is_description = |read: Read| read.document.items[0].content.kind() == Some(Kind::Description);
        prop_assume!(!try_read(&text, &[]).is_ok_and(is_description));
        if is_sure(&text) {
            guided(&text, Guidance::default()).accepts(ENDS_IN_A);
        }
        if let Some(silent) = try_read(&text, &[]).ok().filter(|read| read.notices.is_empty()) {
            silent.accepts(ENDS_IN_A);
        }
    }
}

#[test]
fn a_reading_is_not_sure_while_another_gives_another_language() {
    for text in [
        "p\nq\np a q\nq b q",
        "start: 0\nfinal: 1\n0 1 0\n1 1 1\n0 0 1",
        "0 1 a\n1 2 b\n0\n2",
        "\t0\t1\n0\t1\t0\n1\t1\t1\nstart: 0\nfinal: 1",
        "digraph { p [root=true]; q [shape=doublecircle]; p -> q [label=letter] }",
        "start: p\nF = {q}\np, a -> p\np, e -> q",
        "δ(q1, a) = q_1\nδ(q1, b) = q1\ns = q1\nF = {q_1}",
    ] {
        assert!(examined(text, &Guidance::default()).outcome.is_ok() && !is_sure(text), "{text}");
    }
    // Here the other reading is offered, and is the same language.
    assert!(is_sure("digraph { p [root=true, shape=doublecircle]; r -> p [label=letter] }"));
}

#[test]
fn words_beside_a_name_are_asked_about_if_they_may_change_the_language() {
    let moves = "δ(p, a) = q\nδ(p, b) = p\nδ(q, a) = q\nδ(q, b) = p";
    for (marks, words) in [
        ("start: p\nfinal: q (and also p)", "(and also p)"),
        ("start: p\nfinal: q (p)", "(p)"),
        ("start: p\nF = {q} and p", "and p"),
        ("start: p\nfinal: q (and the start state)", "(and the start state)"),
        ("start: p\nEndzustände: alle außer {q}", "alle außer"),
        ("start: p\nThe accepting states are those outside {q}", "those outside"),
        ("final: q\nstart: p (or q)", "(or q)"),
        ("start: p\nδ(p, a) = q (or p)\nfinal: q", "or p"),
    ] {
        let text = format!("{marks}\n{moves}");
        assert!(!is_sure(&text), "{text}");
        guided(&text, Guidance::default()).notes(&format!("line 2: “{words}” was left out"));
    }
    assert!(!is_sure("\ta\tb\n→p\tq (or p)\tp\n*q\tq\tp"));
    for negated in [
        "nicht akzeptierend: q",
        "Nem elfogadó állapotok: q",
        "stany nie akceptujące: q",
        "Не заключительные состояния: q",
        "estados não finais: q",
        "all states except final: q",
        "alle Zustände außer den Endzuständen: q",
        "все, кроме заключительных: q",
        "F = {q}^c",
        "F = {q}'",
    ] {
        assert!(!is_sure(&format!("start: p\n{negated}\n{moves}")), "{negated}");
    }
    for accepting in ["F = all states except {p}", "final: q (only q is)", "F = the set {q} (after an a)"] {
        let text = format!("start: p (nothing is read yet)\n{accepting}\n{moves}");
        assert!(is_sure(&text), "{text}");
        guided(&text, Guidance::default()).accepts(ENDS_IN_A);
    }
}

#[test]
fn what_only_looks_like_one_finite_automaton_is_not_sure() {
    let (list, dot) = (TEXTS[5], TEXTS[13]);
    for (text, notice) in [
        (format!("Büchi automaton\n{list}"), "line 1 speaks of automata on infinite words"),
        (format!("{dot}\n// a Buchi automaton"), "line 8 speaks of automata on infinite words"),
        (format!("{list}\n\nstart: p\nfinal: q\np b q"), "line 8 gives a start again"),
    ] {
        assert!(!is_sure(&text), "{text}");
        guided(&text, Guidance::default()).notes(notice);
    }
    for states in ["", "states: p q r"] {
        let text = format!("{states}\nstart: p\naccept: r\np, a, Z -> p, AZ\np, b, A -> q, ε\nq, ε, Z -> r, Z");
        assert_refused(&text, "line 4: this is a pushdown automaton's transition");
    }
}

#[test]
fn a_faulty_list_is_not_blamed_for_being_a_faulty_table() {
    assert_refused("Startzustand: z0\nEndzustände: alle außer z2\nz0 a z1\nz1 a z2\nz2 a z2", "line 2: “alle”");
    assert_refused("q0 a q1\nq1 b q2 # loop\nq2 a q1\nstart: q0\nfinal: q1", "“q1 b q2 # loop” is not a transition");
}

#[test]
fn the_parts_are_known_in_polish_hungarian_and_russian() {
    for [start, accepting] in [
        ["Stan początkowy", "Stany akceptujące"],
        ["Kezdőállapot", "Végállapotok"],
        ["Стартовое состояние", "Допускающие состояния"],
    ] {
        let text = format!("{start}: p\n{accepting}: q\np a q\np b p\nq a q\nq b p");
        assert!(is_sure(&text), "{text}");
        guided(&text, Guidance::default()).accepts(ENDS_IN_A);
    }
}

#[test]
fn each_line_has_its_fate_and_what_it_drew() {
    let text = "# lab\n2\np q\na b\np\nkoniec: q\np p b\n\np q a\nq q a";
    let review = examined(text, &Guidance::default()).review.unwrap();
    let [states, symbols, start, step] =
        [Role::States, Role::Alphabet, Role::Start, Role::Transitions].map(|role| Some(Fate::Used(role)));
    let [comment, count] = [Harmless::Comment, Harmless::Count].map(|rule| Some(Fate::Passed(rule)));
    let fates: Vec<_> = review.lines.iter().map(|line| line.fate).collect();
    assert_eq!(fates, [comment, count, states, symbols, start, Some(Fate::LeftOver), step, None, step, step]);
    assert_eq!(
        (&review.lines[4].drawn[..], &review.lines[8].drawn[..]),
        (&[Drawn::State(0)][..], &[Drawn::Edge(0, 1)][..])
    );
    assert_eq!(
        (review.questions.order, review.questions.suggestions),
        (Some(Reading::SymbolLast), vec![(6, Role::Accepting)])
    );
    assert_refused(text, "line 6: this was not understood, and without it the automaton accepts no word");
    guided(text, roles(&[(6, Role::Accepting)])).accepts("b*aa*");
}

#[test]
fn the_user_gives_lines_their_roles() {
    let rows = [(1, Role::Alphabet), (2, Role::Start), (3, Role::Accepting), (4, Role::Row), (5, Role::Row)];
    guided("a b\n0\n1\n1 0\n1 0", roles(&rows)).accepts(ENDS_IN_A).notes("");
    guided("betűk: ab\nkezdő p\nvégső állapot q\np q p\nq q p", roles(&rows)).accepts(ENDS_IN_A).notes("");
    for symbols in ["betűk a b", "az ábécé: a, b", "Eingabe Zeichen ab"] {
        guided(&format!("{symbols}\n0\n1\n1 0\n1 0"), roles(&rows)).accepts(ENDS_IN_A).notes("");
        guided(&format!("{symbols}\np\nq\np q p\nq q p"), roles(&rows)).accepts(ENDS_IN_A).notes("");
    }
    let words = guided("jelek letter digit\n0\n1\n1 0\n1 0", roles(&rows));
    assert_eq!(words.drawing().edges.iter().find(|edge| edge.to == 1).unwrap().words, [["letter"]]);
    guided("\ta\tb\np\tq\tp\nq\tq\tp\nвход p\nвыход q", roles(&[(4, Role::Start), (5, Role::Accepting)]))
        .accepts(ENDS_IN_A)
        .notes("");
    guided("digraph {\np [root=true, shape=doublecircle]\np -> p [label=a]\np ->\n}", roles(&[(4, Role::Ignored)]))
        .accepts("a*");
}

#[test]
fn the_user_says_which_marks_mean_start_and_accepting() {
    for (text, start, accepting) in [
        ("| state | a | b |\n|-|-|-|\n| S{4} | {5} | {4} |\n| F{5} | {5} | {4} |", "S", "F"),
        ("q b p\n!p a q#\np b p\nq a q", "!", "#"),
        ("q b p\n^p a (q)\np b p\nq a q", "^", "()"),
        ("DFA\nF : b -> I\nI : a -> F\nI : b -> I\nF : a -> F", "I", "F"),
        ("\ta\tb\nq +\tq\tp\np ~\tq\tp", "~", "+"),
    ] {
        guided(text, Guidance { start_mark: start.into(), accepting_mark: accepting.into(), ..Guidance::default() })
            .accepts(ENDS_IN_A);
    }
    let chosen = Guidance { start: Some("p".into()), ..Guidance::default() }.toggling("q");
    guided("q a q\nq b p\np a q\np b p", chosen).accepts(ENDS_IN_A).notes("");
}

#[test]
fn a_space_is_no_mark() {
    let blank = Guidance { start_mark: " ".into(), accepting_mark: " ".into(), ..Guidance::default() };
    guided("p q\na b\np\nq\np a q\np b p\nq a q\nq b p", blank).accepts(ENDS_IN_A);
}

#[test]
fn rows_of_numbers_that_give_no_word_as_att_are_shown_as_a_list() {
    for text in ["1 0 1\n0 1 0\n0 0 1\n1 1 0", "1 0 1\n^0 1$ 0\n0 0 1\n1 1 0", "0\t1\t1\n1\t2\t2"] {
        let examination = examined(text, &Guidance::default());
        let questions = examination.review.unwrap().questions;
        assert!(!examination.is_sure && questions.order.is_some() && questions.lacks_accepting, "{text}");
    }
    assert_eq!(guided("1 0 1\n0 1 0\n0 0 1\n1 1 0", roles(&[(2, Role::Transitions)])).drawing().edges.len(), 4);
    let marks = Guidance { start_mark: "^".into(), ..Guidance::default() };
    guided("1 1 b\n^0 1 a\n1", marks).accepts("ab*");
}

#[test]
fn the_user_says_what_a_long_label_reads() {
    let text = "start: p\nfinal: q\np -> q : ab";
    let symbols = |reading| guided(text, Guidance::of(&[reading])).notes("").drawing().edges[0].words.clone();
    assert_eq!(Reading::LABELS.map(symbols), [vec![vec!["ab"]], vec![vec!["a", "b"]], vec![vec!["a"], vec!["b"]]]);
}
