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
