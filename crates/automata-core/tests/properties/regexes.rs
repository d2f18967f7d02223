use automata_core::regex::Plus;
use automata_core::{Alphabet, Budget, Dfa, Nfa, Regex, State};
use proptest::prelude::*;

use crate::naive::{accepts, all_texts};
use crate::random::{build, nfa, seeded};

/// The same expression in our syntax and in the `regex` crate's.
fn expression() -> impl Strategy<Value = (String, String)> {
    let leaves = [("a", "a"), ("a", "a"), ("b", "b"), ("b", "b"), ("[a-b]", "[a-b]"), ("ε", "(?:)"), ("∅", "[a&&b]")];
    let leaf = prop::sample::select(leaves.to_vec()).prop_map(|(ours, theirs)| (ours.to_owned(), theirs.to_owned()));
    leaf.prop_recursive(4, 14, 2, |inner| {
        let signs = vec![("*", "*"), ("*", "*"), ("^+", "+"), ("?", "?"), ("^2", "{2}"), ("{1,2}", "{1,2}"), ("{1,}", "{1,}")];
        prop_oneof![
            2 => (inner.clone(), prop::sample::select(vec!["", "|"]), inner.clone())
                .prop_map(|(x, sign, y)| (format!("({}{sign}{})", x.0, y.0), format!("(?:{}{sign}{})", x.1, y.1))),
            1 => (inner, prop::sample::select(signs)).prop_map(|(x, sign)| (format!("({}){}", x.0, sign.0), format!("(?:{}){}", x.1, sign.1))),
        ]
    })
}

fn regex(text: &str) -> Regex {
    text.parse().unwrap()
}

fn oracle(theirs: &str) -> regex::bytes::Regex {
    regex::bytes::RegexBuilder::new(&format!("^(?:{theirs})$")).unicode(false).build().unwrap()
}

fn shortest_regex(nfa: &Nfa) -> Regex {
    nfa.to_regex(&[], &Budget::default()).unwrap().regex
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 200, ..seeded() })]

    #[test]
    fn all_five_constructions_agree_with_the_regex_crate((ours, theirs) in expression()) {
        let (regex, budget) = (regex(&ours), Budget::default());
        let oracle = oracle(&theirs);
        let positions = regex.glushkov(&budget).unwrap();
        let (antimirov, derivatives) = (regex.antimirov(&budget).unwrap().nfa, regex.derivatives(&budget).unwrap().nfa);
        prop_assert!(antimirov.state_count() <= regex.letter_count() + 1);
        prop_assert!(derivatives.is_deterministic() && derivatives.is_complete());
        let automata = [regex.thompson().nfa, positions.nfa.quotient(&positions.follow_classes()), positions.nfa, antimirov, derivatives];
        for text in all_texts(&Alphabet::new(["a", "b"]), 5) {
            prop_assert_eq!(automata.each_ref().map(|nfa| accepts(nfa, &text)), [oracle.is_match(text.as_bytes()); 5], "{}", text);
        }
    }

    #[test]
    fn no_state_of_thompsons_automaton_has_more_than_two_moves((ours, _) in expression(), more in 0..40_usize) {
        let text = ours + &"|ab".repeat(more);
        let built = regex(&text).thompson();
        prop_assert!(built.nfa.states().all(|state| built.nfa.moves(state).len() <= 2));
        for fragment in &built.fragments {
            let part = built.nfa.restricted(|state| (fragment.start..=fragment.end).contains(&state));
            let part = part.starting_at(&[State::new(0)]).accepting_at(|state| state.index() + 1 == part.state_count());
            let own = fragment.regex.glushkov(&Budget::default()).unwrap().nfa;
            // A star's way back lies between the ends of what it repeats.
            let comparison = own.compare(&part, &Budget::default()).unwrap();
            prop_assert!(comparison.only_in_first.is_none(), "{}", fragment.regex);
        }
        let whole = regex(&text).glushkov(&Budget::default()).unwrap().nfa;
        prop_assert!(built.nfa.compare(&whole, &Budget::default()).unwrap().is_equivalent());
    }

    #[test]
    fn simplifying_keeps_the_language_and_adds_no_weight((ours, theirs) in expression()) {
        let (regex, oracle) = (regex(&ours), oracle(&theirs));
        let simple = regex.simplified(&Budget::default().with_states(5000));
        prop_assert!(simple.weight() <= regex.weight());
        let nfa = simple.thompson().nfa;
        for text in all_texts(&Alphabet::new(["a", "b"]), 6) {
            prop_assert_eq!(accepts(&nfa, &text), oracle.is_match(text.as_bytes()), "{} on {}", simple, text);
        }
    }

    #[test]
    fn substitution_gives_the_image((ours, _) in expression(), image in prop::sample::select(vec!["", "y", "xy", "yyx"])) {
        let (regex, range) = (regex(&format!("{ours}|a∅b")), Alphabet::new(["x", "y"]));
        let word = |text: &str| text.chars().map(|letter| range.symbol(&letter.to_string()).unwrap()).collect::<Vec<_>>();
        let substituted = regex.image(&range, &[word(image), word("x")]).unwrap();
        let retyped = regex.to_string().replace('a', &format!("({image})")).replace('b', "x");
        prop_assert_eq!(substituted, Regex::parse(&retyped, &range, None).unwrap().regex);
    }

    #[test]
    fn printing_then_parsing_is_the_identity((ours, _) in expression(), names in prop::sample::subsequence(vec!["*", " ", "ε", "coin", "co", "+", "\n", "é", "²", "\\"], 2)) {
        let declared = Alphabet::new(names.clone());
        let written = |name: &str| shortest_regex(&build(&[name], &[false, true], &[0], &[(0, 0, 1)])).to_string();
        let text: String = ours.replace("[a-b]", "(a|b)").chars().map(|c| match c {
            'a' | 'b' => format!("({})", written(names[usize::from(c == 'b')])),
            other => other.to_string(),
        }).collect();
        let original = Regex::parse(&text, &declared, None).unwrap().regex;
        prop_assert_eq!(original.alphabet(), &declared);
        for (union, empty_word) in [('|', 'ε'), ('+', 'λ')] {
            let again = Regex::parse(&original.to_text(union, empty_word), &declared, None).unwrap().regex;
            prop_assert!(again.thompson().nfa.all_moves().eq(original.thompson().nfa.all_moves()));
            prop_assert_eq!(&again, &original);
        }
    }

    #[test]
    fn state_elimination_keeps_the_language_in_any_order(nfa in nfa(), first in 0..5_usize, (ours, _) in expression()) {
        let budget = Budget::default();
        let determinized = Dfa::from_nfa(&nfa, &budget).unwrap().to_nfa();
        for nfa in [nfa, determinized, regex(&ours).thompson().nfa] {
            let found = nfa.to_regex(&[State::new(first % nfa.state_count())], &budget).unwrap().regex;
            prop_assert!(found.thompson().nfa.compare(&nfa, &budget).unwrap().is_equivalent(), "{}", found);
        }
    }
}

#[test]
fn state_elimination_is_as_short_as_a_textbook() {
    let ends_in_a = build(&["a", "b"], &[true, false], &[0], &[(0, 0, 0), (0, 1, 1), (1, 0, 0), (1, 1, 1)]);
    assert_eq!(shortest_regex(&ends_in_a).to_string(), "(b*a)*");
    let moves = Vec::from_iter((0..4).flat_map(|state| [(state, 0, state ^ 1), (state, 1, state ^ 2)]));
    assert!(shortest_regex(&build(&["a", "b"], &[true, false, false, false], &[0], &moves)).letter_count() <= 16);
}

#[test]
fn the_constructions_have_the_sizes_that_ilie_and_yu_give() {
    let (regex, budget) = (regex("(a+b)(a*+ba*+b*)*"), Budget::default());
    let positions = regex.glushkov(&budget).unwrap();
    let sizes = [
        positions.nfa.state_count(),
        regex.antimirov(&budget).unwrap().nfa.state_count(),
        positions.follow_classes().class_count(),
    ];
    assert_eq!(sizes, [7, 4, 3]);
}

#[test]
fn texts_are_read_by_the_stated_conventions() {
    let readings = [
        ("0(0 + 1)*1", "0(0|1)*1"),
        ("x+y|z", "x⁺y|z"),
        ("(xy)+", "(xy)⁺"),
        ("a+b+", "a⁺b⁺"),
        ("a∪λ", "a|ε"),
        ("(x|)()", "(x|ε)ε"),
        ("a^3·b²", "aaabb"),
        ("a{1,3}", "aa?a?"),
        ("Σ*ab", "(a|b)*ab"),
        ("[^a]bc", "(b|c)bc"),
        ("\\*\\epsilon{}", "\\*ε∅"),
        ("", "ε"),
    ];
    for (text, read) in readings {
        assert_eq!(regex(text).to_string(), read);
    }
    assert_eq!(regex("e\u{301}*").alphabet().names().collect::<Vec<_>>(), ["e\u{301}"]);
    assert_eq!(Regex::parse("a+b", &Alphabet::default(), Some(Plus::OneOrMore)).unwrap().regex.to_string(), "a⁺b");
}

#[test]
fn faults_are_named_and_placed() {
    let deep = "(".repeat(5000);
    let faults = [
        ("a(b*", 1..2, "never closed"),
        ("ab)", 2..3, "never opened"),
        ("*a", 0..1, "nothing before"),
        ("{a,b}*", 0..1, "(a|b)"),
        ("a\\d", 1..3, "[0-9]"),
        ("[z-a]", 0..4, "range"),
        ("Σ*", 0..2, "declare"),
        ("(a{9999}){9999}", 9..15, "limit"),
        ("a^99999999999999999999", 1..22, "limit"),
        (&deep, 400..401, "nesting"),
    ];
    for (text, span, cause) in faults {
        let error = text.parse::<Regex>().unwrap_err();
        assert_eq!(error.span(), span, "{error}");
        assert!(error.to_string().contains(cause), "{error}");
    }
}

#[test]
fn simplifying_sees_inclusions_and_nested_stars() {
    for (text, simple) in
        [("(a*b)*a*", "(a|b)*"), ("ab|a(a|b)*", "a(a|b)*"), ("(a|b)*(a|b|ab)*b", "(a|b)*b"), ("bb|ε|aa", "ε|aa|bb")]
    {
        assert_eq!(regex(text).simplified(&Budget::default()).to_string(), simple);
    }
}

#[test]
fn classes_are_printed_over_large_alphabets_and_read_back() {
    let texts = [
        ("(9|0|3|6)*(1|4|7)(2|5)8", "[0369]*[147](2|5)8"),
        ("(a|b|c|d|e|xy|z|\\-)*", "(xy|-|[a-ez])*"),
        ("(0|1|2)*", "(0|1|2)*"),
    ];
    for (text, printed) in texts {
        assert_eq!(regex(text).with_classes().to_string(), printed);
        assert!(
            regex(printed)
                .thompson()
                .nfa
                .compare(&regex(text).thompson().nfa, &Budget::default())
                .unwrap()
                .is_equivalent()
        );
    }
    assert_eq!(regex("(a|b)*a{9}").to_numbered_text('+', 'λ'), "(a₁+b₂)*a₃a₄a₅a₆a₇a₈a₉a₁₀a₁₁");
}
