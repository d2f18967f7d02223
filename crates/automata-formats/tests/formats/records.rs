//! JSON with the usual names, and the same in Python and JavaScript.

use super::{ENDS_IN_A, check, check_refusals, read};

#[test]
fn every_shape_of_a_record_gives_the_same_automaton() {
    let texts = [
        r#"{"states": ["p", "q"], "start": "p", "accept": ["q"], "delta": {"p": {"a": ["p", "q"], "b": "p"}, "q": {}}}"#,
        r#"{"initialState": 0, "finalStates": [1], "transitions": [[0, "a", 0], [0, "b", 0], [0, "a", 1]]}"#,
        r#"{"start_state": "p", "accept_states": "q", "transitions": [["p", "p", "a"], ["p", "p", "b"], ["p", "q", "a"]]}"#,
        r#"{"Q": ["p", "q"], "Sigma": ["a", "b"], "q0": "p", "F": ["q"], "delta": {"p,a": "q", "p,b": "p", "q,a": "q", "q,b": "p"}}"#,
        r#"{"states": [{"name": "p", "initial": true}, {"name": "q", "isAccepting": true}],
            "transitions": [{"from": "p", "to": "p", "input": "a,b"}, {"from": "p", "to": "q", "input": ["a"]}]}"#,
        r#"{"initial": "p", "states": {"p": {"on": {"a": "q", "b": "p"}}, "q": {"type": "final", "on": {"a": "q", "b": "p"}}}}"#,
        "// mine\n{\"nfa\": {\"start\": \"p\", \"final\": [\"r\"], \"transitions\": {\"p\": {\"a\": [\"p\", \"q\"], \"b\": [\"p\"]}, \"q\": {\"\": [\"r\"]}}}}",
        "from automata.fa.nfa import NFA\n\n# ends in a\nnfa = NFA(\n  states={'p', 'q'},\n  input_symbols={'a', 'b'},\n  transitions={\n    'p': {'a': {'p', 'q'}, 'b': {'p'}},  # guess\n    'q': {'a': set()},\n  },\n  initial_state='p',\n  final_states={'q'},\n)\nprint(nfa.accepts_input('a'))",
        "states = {'p', 'q'}\nalphabet = {'a', 'b'}\ntransitions = {\n  ('p', 'a'): 'q', ('p', 'b'): 'p',\n  ('q', 'a'): 'q', ('q', 'b'): 'p',\n}\nstart = 'p'\naccepting = {'q'}",
        "d = {0: {'a': 1, 'b': 0}, 1: {'a': 1, 'b': 0}}\nm = DFA({0, 1}, {'a', 'b'}, d, 0, {1})",
        "export const dfa = {\n  start: 'p',\n  finals: ['q'],\n  transitions: { p: { a: 'q', b: 'p' }, q: { a: 'q', b: 'p' } },\n};",
        "{'start': 'p', 'accept': ['q'], 'transitions': {'p': [('a', 'p'), ('b', 'p'), ('a', 'q')]}}",
    ];
    check(&texts.map(|text| (text, ENDS_IN_A, "")));
}

#[test]
fn each_call_becomes_an_item() {
    let call = |symbol| {
        format!(
            "DFA(states={{0}}, input_symbols={{'{symbol}'}}, transitions={{0: {{'{symbol}': 0}}}}, initial_state=0, final_states={{0}})"
        )
    };
    let opened = read(format!("x = {}\ny = {}", call('a'), call('b')));
    assert_eq!(opened.accepts("a*").notes("2 automata were found").document.items.len(), 2);
}

#[test]
fn what_is_not_written_out_is_refused() {
    check_refusals(&[
        ("DFA(states={'p'},\n transitions={s: {'a': s} for s in 'p'})", "line 2"),
        ("DFA(states={'p'}, transitions=load(), initial_state='p')", "we run no program"),
        ("m = DPDA(states={'p'})", "pushdown"),
        (r#"{"start": "p", "transitions": [{"from": "p", "to": "p", "read": "a", "pop": "Z"}]}"#, "pushdown"),
        (r#"{"states": ["p"], "start": "p", "transitions": {"p": {"a": "z"}}}"#, "“z” is not among the states"),
        (r#"{"start": "p", "transitions": {"p": ["p", "p"]}}"#, "names no symbol"),
        (r#"{"name": "x", "version": 3}"#, "its keys are “name, version”"),
        (r#"{"start": "p", "transitions": {"#, "cut short"),
        (&format!("x = DFA({}", "[".repeat(100_000)), "limit of 64 levels"),
    ]);
}

#[test]
fn a_program_that_changes_its_automaton_is_refused() {
    let parts = "states = {'p'}\ntransitions = {'p': {'a': 'p'}}\nstart = 'p'\nfinal = {'p'}\n";
    let call = "dfa = DFA(states={'p'}, input_symbols={'a'}, transitions={'p': {'a': 'p'}}, initial_state='p', final_states={'p'})";
    let changed = [
        format!("{parts}final.remove('p')"),
        format!("{parts}final -= {{'p'}}"),
        format!("{call}.complement()"),
        format!("{call}\ndfa.final_states = set()"),
        format!("{call}\ndfa.final_states.clear()"),
    ];
    for text in changed {
        crate::assert_refused(text, "changes the automaton");
    }
    crate::read(format!("{call}.minify()\nseen = []\nseen.append(dfa)")).accepts("a*");
}

#[test]
fn records_in_yaml_in_wrappers_and_in_notebooks() {
    let json = r#"{"start": "p", "final": ["q"], "transitions": [["p", "a", "p"], ["p", "b", "p"], ["p", "a", "q"]]}"#;
    let cell = r#"["d = {0: {'a': 1, 'b': 0}, 1: {'a': 1, 'b': 0}}\n", "m = DFA({0, 1}, {'a', 'b'}, d, 0, {1})"]"#;
    let texts = [
        "# mine\nstates: [p, q]\ninitial_state: p\nfinal_states:\n- q\ntransitions:\n  p: &row\n    a: q\n    b: p\n  q: *row".into(),
        "dfa:\n  start: 0\n  accept: [1]\n  transitions:\n    - {from: 0, on: a, to: [0, 1]}\n    - from: 0\n      on: b\n      to: 0".into(),
        json.replace("\"start\"", "\"Q\": \"\", \"start\""),
        format!(r#"{{"course": {{"machines": [{json}]}}}}"#),
        format!(r#"{{"nbformat": 4, "metadata": {{"score": NaN,}}, "cells": [{{"cell_type": "markdown", "source": "Sheet 1"}}, {{"cell_type": "code", "source": {cell}}}]}}"#),
        "NFA(states={(0,0), (0,1)}, transitions={(0,0): {'a': {(0,0), (0,1)}, 'b': {(0,0)}}, (0,1): {}}, initial_state=(0,0), final_states={(0,1)})".into(),
    ];
    check(&texts.each_ref().map(|text| (text.as_str(), ENDS_IN_A, "")));
    read("NFA(transitions={'q1': {'a': {'q_1'}}}, initial_state='q1', final_states={'q_1'})").accepts("a");
    read(json.replace("\"start\"", "\"auch\": [\"p\"], \"start\"")).notes("“auch” was left out");
    let bomb: String = (1..30).map(|level| format!("a{level}: &a{level} [*a{0}, *a{0}]\n", level - 1)).collect();
    check_refusals(&[
        (&format!("a0: &a0 [p]\n{bomb}transitions:\n  p: *a29"), "the anchors are used past"),
        ("start: p\ntransitions:\n  p:\n    a: [p\n  q:\n    b: p", "line 5: the YAML cannot be read"),
    ]);
}

#[test]
fn typsts_finite() {
    let import = "#import \"@preview/finite:0.5.0\": *\n";
    let texts = [
        "#automaton((p: (p: \"a,b\", q: \"a\"), q: none))",
        "#let m = (q: (), p: (p: (\"a\", \"b\"), q: \"a\")) // mine\n#figure(automaton(m, initial: \"p\", final: (\"q\",), style: (state: (radius: 1cm + 2pt))))",
        "#automaton((transitions: (p: (p: none, q: 1)), final: (\"q\",)), labels: (q: $q_1$, p-p: $a, b$, p-q: [a]))",
        "#cetz.canvas({\n state((0, 0), \"p\", initial: true)\n state((2, 0), \"q\", final: true)\n loop(\"p\", inputs: (\"a\", \"b\"))\n transition(\"p\", \"q\", label: (text: \"a\", dist: 1))\n})",
    ];
    for text in texts {
        read(format!("{import}{text}")).accepts(ENDS_IN_A).notes("");
    }
    read("#automaton((p: (q: $epsilon$), q: none))").accepts("ε");
    check_refusals(&[
        ("#automaton(finite.powerset((p: (p: 1))))", "we run none"),
        ("#automaton((p: (q: x), q: none))", "“x” is not written out"),
        (
            &format!("{import}#canvas({{\nfor i in range(3) {{\nstate((i, 0), \"p\")\n}}\n}})"),
            "line 4: this is drawn in a loop",
        ),
    ]);
}
