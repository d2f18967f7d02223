//! Tables, δ and grammars, as people type and save them.

use automata_formats::read::Reading;

use super::{ENDS_IN_A, assert_refused, check, check_refusals, read, try_read};

#[test]
fn every_shape_of_a_table_gives_the_same_automaton() {
    let shapes = [
        "\ta\tb\n→p\tp,q\tp\n*q\t-\t-\n",
        "a\tb\n→p\t{p, q}\tp\n*q\tØ\t∅\n",
        "\u{feff}δ,a,b\r\n->p,\"p,q\",p\r\n*q,,\r\n",
        "state,a,b\n->p,{p,q},p\nq*,{},{}\n",
        "sep=;\n;a;b\n-> p;p,q;p\n\n<- q;;\n;;\n",
        "Exercise 3, part b\n\n,a,b\n→p,p q,p\n←q,-,-\n",
        "Homework\t\t\n\ta\tb\n →p \t p,\u{a0}q\tp\n*q\t–\t—\n",
        "| δ | a | b |\n|:--|---|---|\n| →**p** | p, q | p |\n| \\*q | ∅ | ∅ |\n",
        "   | a    b\n---+-------\n->p | p,q  p\n *q | -    -\n",
        "      a      b\n-> p  p, q   p\n * q  -      -\n",
        "My NFA\nδ a b\n→p {p, q} p\n*q - -\n",
        "\t\ta\tb\n→\tp\tp,q\tp\n*\tq\t-\t-\n",
        "```csv\n,a,b\n→p,p q,p\n*q,-,-\n```\n",
        "Zustand;a;b\n→p;p,q;p\n*q;-;-\n",
        "\ta\tb\np\tp,q\tp\nq\t-\t-\nStart: p\nF = {q}\n",
        "\ta\tb\tϵ\n→p\tp,q\tp\t\n*q\t\t\t\n",
        "State\tInput\t\n\ta\tb\n→p\tp,q\tp\n*q\t-\t-\n",
        ",a,b\n→p,“p,q”,p\n*q,-,-\n",
        "δ(p, a) = {p, q}\nδ(p, b) = p\nstart = p\nF = {q}\n",
        "Ends in a\nM = ({p, q}, {a, b}, δ, p, {q})\nδ(p,a) = p, q; δ(p,b) = p\nδ(q, a) = ∅.\n",
        "Q = {p, q}, Σ = {a, b}\ndelta(p, a) = p, delta(p, a) = q, delta(p, b) = p\nInitial state: p\nAccepting states: q\n",
    ];
    for shape in shapes {
        let opened = read(shape);
        assert_eq!(opened.accepts(ENDS_IN_A).notes("").names(), ["p", "q"], "{shape}");
    }
}

#[test]
fn tables_as_notes_write_them() {
    let texts = [
        "| Present state | Next state for input a | Next state for input b |\n|-|-|-|\n| →p | q | p |\n| *q | q | p |",
        "| q | δ(q, a) | δ(q, b) |\n|-|-|-|\n| p (start) | q | p |\n| q (final) | q | p |",
        "State\tx = a\tx = b\tAccepting?\tStart\np\tq\tp\tno\tyes\nq\tq\tp\tyes\tno",
        "state,a,b,final\n->0,1,0,0\n1,1,0,1",
        "| State | Type | a | b | Meaning |\n|-|-|-|-|-|\n| p | start | q | p | not after a |\n| q | accept | q | p | after a |",
        "| Meaning | State | a | b |\n|-|-|-|-|\n| no a yet | →p | q | p |\n| just read a | *q | q | p |",
        "\"\"\t\"a\"\t\"b\"\n\"→p\"\t\"p,q\"\t\"p\"\n\"*q\"\t\"\"\t\"\"",
        "| | →p | *q |\n|-|-|-|\n| a | q | q |\n| b | p | p |",
        "| $\\delta$ | `a` | `b` |\n|:-:|:-:|:-:|\n| $\\to q_{0}$ | $\\{q_0, q_1\\}$ | $\\{q_0\\}$ |\n| $^*q_1$ | $\\varnothing$ | $\\phi$ |",
        "| | a | b |\n|-|-|-|\n| &rarr; q<sub>0</sub> | q<sub>1</sub> | q<sub>0</sub> |\n| \\*q<sub>1</sub> | q<sub>1</sub> | q<sub>0</sub> |",
        r"\[ \begin{array}{r||c|c} \delta & a & b \\ \hline \rightarrow p & q & p \\ \ast q & q & p \end{array} \]",
        "\\begin{table}[h]\n\\centering\n\\begin{tabular}{|c|c|c|} % mine\n\\hline\n& \\multicolumn{2}{c}{Input} \\\\\n\\textbf{State} & \\texttt{a} & \\texttt{b} \\\\ \\hline\n$\\to p$ & $q$ & $p$ \\\\\n$*q$ & $q$ & $p$ \\\\\n\\end{tabular}\n\\end{table}",
        "M = ({p, q}, {a, b}, δ, p, {q}), where δ is given by:\n\n| δ | a | b |\n|-|-|-|\n| p | q | p |\n| q | q | p |",
        "- Q = {A, B}\n- A is the start state\n- B is the only accepting state\n\nState  a  b\nA      B  A\nB      B  A",
        "State a b\np (start) q p\nq (accept) q p",
        "Present State Next state for input a Next state for input b\n→p q p\n*q q p",
        "δ,a,b,accepting\n->0,1,0,0\n1,1,0,1",
        "a b\n-x y x\n+y y x",
        "| | a | b | Accepting? |\n|-|-|-|-|\n| →p | q | p | ❌ No |\n| q | q | p | ✅ Yes |",
        "| | a | b\n|-|-|-\n| →p | q | p |\n| *q | q | p",
        "accepting,b,a,state\n0,0,1,->0\n1,0,1,1",
        "\"state\",\"a\",\"b\"\n\"->0\",\"1\",\"0\"\n\"*1\",\"1\",\"0\"",
        "| # | State | a | b | E(q) | |\n|-|-|-|-|-|-|\n| 1 | p | q | p | {p} | start |\n| 2 | q | q | p | {q} | accept |",
        "| 𝛿 | 𝑎 | 𝑏 |\n|-|-|-|\n| →𝑝 | 𝑞 | 𝑝 |\n| *𝑞 | 𝑞 | 𝑝 |",
        "| | a | b |\n|-|-|-|\n| →[p] | [p, q] | [p] |\n| *[p,q] | [p,q] | [p] |",
    ];
    check(&texts.map(|text| (text, ENDS_IN_A, "")));
    check(&[
        (",,F\n,p,q\na,q,q\nb,p,p", ENDS_IN_A, "so “p” was taken"),
        ("\ta\tb\n→p\tq\tε\n*q\tε\tq", "ab*", "“ε” in a cell was read as no transition"),
        ("\ta\tWhy\n→p\tq\tnone yet\n*q\tq\tone or more", "aa*", "the column “Why” names no states"),
        ("\ta\tb\n→*p\tq\tp\nq\tq\tp\nF = {q}", ENDS_IN_A, "“p” is marked as accepting, but line 4 does not list it"),
        ("\ta\te\n→p\t-\tq\n*q\tq\t-\nΣ = {a}", "a*", ""),
        ("| | a |\n|-|-|\n| →*p | p |\n\nThis accepts every word, of course.", "a*", "line 5"),
    ]);
    read("\ta\tClass\n→1\t2\t1\n*2\t2\t2\n").notes("“Class” was read as an ordinary symbol");
    check_refusals(&[
        ("\ta\tb\n→p\tq/0\tp/1\nq\tq/1\tp/0", "Mealy"),
        ("State\ta\tOutput\n→p\tq\t0\nq\tp\t1", "Moore"),
        ("\ta\tb\n→p\t(q, b, R)\t-\nq\t-\t(p, a, L)", "Turing"),
    ]);
}

#[test]
fn grammars_as_notes_write_them() {
    let texts = [
        r"$S \to aS \mid bS \mid a$",
        "S -> aS \\| bS \\| aA  // Markdown\nA -> E",
        "\\begin{align*}\nS &\\rightarrow aS \\mid bS \\mid aA_{1} \\\\\nA_{1} &\\rightarrow \\varepsilon\n\\end{align*}",
        "V = {S, A}, T = {a, b}\nP = {S → aS, S → bS, S → aA, A → e}",
        "G = ({S, A}, {a, b}, {A → λ, S → aS | bS | aA}, S)",
        "Sheet 3\nExercise 2\n- S → aS | bS,\n- S → a.",
        "N = {S}\nΣ = {a, b}\nP = {\n  S -> aS;\n  S -> bS | a\n}\nS is the start symbol",
    ];
    for text in texts {
        read(text).accepts(ENDS_IN_A);
    }
    assert_eq!(
        read("T = {id, A}\nS -> id S | A").notes("").machine().alphabet().names().collect::<Vec<_>>(),
        ["A", "id"]
    );
    read("S -> (a|b)S | a").notes("no stars or groups");
    read("p -> q a\nq -> p b").notes("derives no word");
}

#[test]
fn every_encoding_gives_the_same_names() {
    let text = ";a;b\n->Старт;Конец;Старт\n*Конец;Конец;Старт\n";
    let units = || text.encode_utf16();
    let encodings: [Vec<u8>; 3] = [
        [0xfeff].into_iter().chain(units()).flat_map(u16::to_le_bytes).collect(),
        [0xfeff].into_iter().chain(units()).flat_map(u16::to_be_bytes).collect(),
        encoding_rs::WINDOWS_1251.encode(text).0.into(),
    ];
    for bytes in encodings {
        assert_eq!(read(bytes).accepts(ENDS_IN_A).names(), ["Старт", "Конец"]);
    }
    assert_refused(units().flat_map(u16::to_le_bytes).collect::<Vec<_>>(), "UTF-16 without its byte order mark");
    for name in ["wejście", "kezdőállapot"] {
        let table = format!(";a\n->*{name};{name}\n");
        assert_eq!(read(encoding_rs::WINDOWS_1250.encode(&table).0).notes("not UTF-8").names(), [name]);
    }
    let western = b";a\n->*d\xe9but;d\xe9but\n";
    assert_eq!(read(western).notes("line 2: the file is not UTF-8").names(), ["début"]);
    assert_eq!(try_read(western, &[Reading::Greek]).unwrap().names(), ["dιbut"]);
    let greek = encoding_rs::WINDOWS_1253.encode("δ(p, ε) = q\ns = p\nF = {q}").0;
    try_read(greek, &[Reading::Greek]).unwrap().accepts("ε").notes("");
    assert_eq!(read("\ta\n→*e\u{301}\té\n").names(), ["é"]);
}

#[test]
fn a_cell_that_spells_a_row_is_that_state() {
    let opened = read("\ta\n→{p}\t{p, q}\n*{p,q}\t∅\n∅\t∅\n");
    assert!(opened.accepts("a").machine().nfa.is_complete());
}

#[test]
fn numbers_as_names_and_symbols_are_a_table() {
    read("\t0\t1\t2\n→0\t1\t0\t0\n*1\t1\t0\t0\n").accepts("(0|1|2)*0");
    read("  0 1\n→0 1 0\n*1 1 0\n").accepts("(0|1)*0");
    read("\t0-2\tcoin\n→*s\ts\t-\n").accepts("[0-2]*");
}

#[test]
fn doubts_are_noticed() {
    read("\ta\np\tp\n").notes("no state is marked as initial");
    read("\ta\tb\n→*p\tp\tp\nq\tp\n").notes("line 3: the row of “q” is short");
    read("One\nTwo\n\ta\n→*p\tp\n").notes("line 2: “Two” was left out");
    read("δ(s, a) = t\nF = {t}").accepts("a").notes("so “s” was taken");
    read("(a|b)*a\n").accepts(ENDS_IN_A).notes("");
}

#[test]
fn blackboard_habits_are_read_or_noticed() {
    assert_eq!(
        read("δ(q₀, a) = q_1\nδ(q1, b) = q0\nδ(q1, a) = Φ\nstart = q_{0}\nF = {q₁}")
            .accepts("a(ba)*")
            .notes("“q1” was read as the state “q_1”")
            .names()
            .len(),
        2
    );
    read("State,Input a,Input b,∈\n→q0,q_1,Φ,q₁\n*q1,-,-,-\n").accepts("a?").notes("");
    read("G = ({S,A},{a,b},P,A)\nS -> aS | b\nA -> bS").accepts("ba*b").notes("");
    read("V = {S, A}\nStart symbol: A\n1. S -> aS | null\n2. A -> bS").accepts("ba*").notes("");
    assert_refused("G = (V, T, P, X)\nS -> a", "has no rule");
    read("S -> aS / bS / a").accepts(ENDS_IN_A).notes("");
    assert_refused("S -> aS, bS", "put | between them");
    for (text, symbol) in
        [("S -> aS | e", "e"), ("S -> aS | ^", "^"), ("S -> a / b", "/"), ("S -> aS | b.", "."), ("S -> ΣS | a", "Σ")]
    {
        read(text).notes(&format!("“{symbol}” was read as an ordinary symbol"));
    }
}

#[test]
fn faults_name_their_place() {
    assert_refused("\ta\n→p\tr\n", "line 2: under “a”, there is no row for the state “r”");
    assert_refused("\ta\n→p\tp\np\tp\n", "line 3: “p” already has a row");
    assert_refused("\ta\ta\n→p\tp\tp\n", "line 1: the header has “a” twice");
    assert_refused(",a,b\n→p,p,q,p\n*q,-,-\n", "line 2");
    assert_refused("\ta\tb\n→p\tp\tp\n\tp\tp\n", "line 3: this row names no state");
    assert_refused("   a b\n→p p p\n q p\n", "line 3: this row has 1 cell for 2 symbols");
    assert_refused("δ(p, a) = q\nδ(q, a) =", "line 2");
    assert_refused("Q = {p}\nδ(p, a) = q", "line 2: “q” is not among the states");
    assert_refused("δ(p, a, Z) = (p, AZ)", "pushdown");
    assert_refused("δ(p, a) = (q, b, R)", "Turing");
    assert_refused("", "empty");
    assert_refused("1 + 1 2\nx y", "no format that we read");
    assert_refused(b"S \xa1\xfa a | b\nT \xa1\xfa a | b", "saving it as UTF-8");
    assert_refused("Dear students,\nhere is the homework for this week.\nGood luck!", "prose");
    assert_refused(b"PK\x03\x04", "ZIP");
    assert_refused(b"\x01\x02\x03\x04\x05\x06\x07\x08\x00\x0a\x0b", "not a text file");
}

#[test]
fn grammars_are_read_on_either_side() {
    read("S -> aS | bS | a").accepts(ENDS_IN_A).notes("");
    read("Ends in a\nS → Ta\nT → Ta | Tb | ε").accepts(ENDS_IN_A);
    read("<start> ::= abc <rest> | <rest>\n<rest> ::= d\n  | λ").accepts("(abc)?d?");
    read("q0 -> a q1\nq1 -> b q0 |").accepts("a(ba)*");
    read("S -> aS' | \"A\"\nS' -> b | '|'").accepts("ab|a\\||A");
    read("S -> aB | b").accepts("b").notes("the variable “B” has no rule");
    assert_refused("S -> aSb | ε", "column 6 (“aSb”): this rule has terminals on both sides");
    assert_refused("S -> a\nS -> SS", "line 2, column 6 (“SS”): this rule has two variables");
    assert_refused("S -> aT\nT -> Sb", "line 2, column 6 (“Sb”): this rule is left-linear");
    assert_refused("S -> a\naS -> b", "one variable on the left");
}

#[test]
fn org_tables_matrices_and_cells_of_several_lines() {
    let texts = [
        "#+NAME: mine\n|     | a | b |\n| /   | < |   |\n| <l> | <c> | <c> |\n|-----+---+---|\n| ->p | q | p |\n| *q  | q | p |",
        "| | p | q |\n|-|-|-|\n| →p | a, b | a |\n| *q | | |",
        ",a,b\n→p,\"p\nq\",p\n*q,-,-",
        "- p (initial state)\n- F = {q}\n\n| State | a | b |\n|-|-|-|\n| q | q | p |\n| p | q | p |",
        "$$P: \\quad S \\rightarrow aS \\mid bS \\mid A$$\n\n$$A \\rightarrow a$$",
        "# Exercise 1\n\n(a|b)*a",
    ];
    check(&texts.map(|text| (text, ENDS_IN_A, "")));
    read("~~~\n\ta\n→*p\tp\n~~~").accepts("a*").notes("");
    read("```\nS -> aS | b\n```\nIt is a right-linear grammar.").accepts("a*b").notes("line 4");
    read("a\\*b").notes("though in Markdown it is the star");
    try_read("a\\*b", &[Reading::EscapedStar]).unwrap().accepts("a*b").notes("");
}

#[test]
fn markdowns_italics_mark_no_state_in_silence() {
    let table =
        |start: &str, accepting: &str| format!("| | a | b |\n|-|-|-|\n| {start} | q | p |\n| {accepting} | q | p |");
    read(table("`p` *(start)*", "q *(final)*")).accepts(ENDS_IN_A).notes("");
    read(table("p _(start)_", "*q *(ends in a)*")).accepts(ENDS_IN_A);
    read(table("→p", "*q*")).accepts(ENDS_IN_A).notes("two stars make italics");
}
