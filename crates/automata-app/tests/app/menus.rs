use automata_app::{Action, ResultAction, completions, menus};
use automata_document::{Operation, Panel};
use automata_messages::{Catalogue, Pack, speak};
use automata_notation::Kind;

use crate::tab::Tab;

#[test]
fn a_search_puts_what_it_names_first() {
    for (query, first) in
        [("homo", "Homomorphism"), ("MIN", "Minimize"), ("det", "Determinize"), ("new doc", "New document")]
    {
        assert_eq!(menus::search(query)[0].title.plain(), first);
    }
    assert_eq!(menus::search("no such thing"), []);
}

#[test]
fn each_operation_has_a_tab_or_an_entry_unless_it_is_only_for_formulas() {
    let document = Tab::new().app.document().clone();
    let tabs = menus::tabs(&document);
    let places = |operation: Operation| {
        let variant = Action::from(ResultAction::OpenVariant(operation));
        let leads_there = |entry: &menus::Entry| {
            entry.action == Action::open_panel(operation) || entry.variants.iter().any(|(_, action)| *action == variant)
        };
        menus::more(&document).into_iter().filter(leads_there).count()
            + usize::from(tabs.contains(&Panel::from(operation)))
    };
    // Myhill–Nerode also answers "Is it regular?".
    let wanted = |operation| if operation == Operation::Nerode { 2 } else { 1 };
    let others: Vec<_> =
        Operation::all().filter(|&operation| places(operation) != wanted(operation)).map(Operation::name).collect();
    assert_eq!(others, ["re", "words"]);
}

#[test]
fn a_formula_completes_where_a_name_belongs() {
    let mut tab = Tab::new();
    tab.add(Kind::Formula, "");
    let mut offered = |text: &str| -> Vec<String> {
        completions(tab.type_text(text).app.document()).into_iter().map(|completion| completion.result.text).collect()
    };
    assert_eq!(offered("det(rev"), ["det(reverse("]);
    assert_eq!(offered("det(")[..2], ["det(A", "det(det("]);
    assert_eq!(offered("det(A)"), [""; 0]);
}

#[test]
fn a_search_understands_students_words() {
    let cases = [
        (
            "Determinize",
            "nfa to dfa; convert NFA into DFA; NFA->DFA; nfa 2 dfa; subset construction; determinise; e-nfa to dfa",
        ),
        (
            "Thompson",
            "regex to nfa; regular expression to NFA; RE to ε-NFA; regexp to epsilon nfa; Thompson's construction",
        ),
        (
            "To a regex",
            "regular expression; dfa to regex; convert a DFA to a regular expression; state elimination; gnfa; regex from dfa",
        ),
        (
            "Remove ε-transitions",
            "epsilon; get rid of epsilon; lambda transitions; epsilon closure; remove epsilon transitions; eliminate λ-moves",
        ),
        ("Table-filling algorithm", "table filling; table-filling method; distinguishable"),
        ("Myhill–Nerode", "myhill nerode; equivalence classes"),
        ("Compare", "equivalent; are these the same; equivalence; are they equal; same language"),
        ("Minimize", "minimise; make it smaller; minimization; minimum DFA; minimize a dfa"),
        ("Pumping", "pumping lemma"),
        ("Complete", "trap state; dead state"),
        ("Run", "test a string; check if string is accepted; simulate"),
        ("Star", "kleene star"),
        ("Export…", "png; save as image"),
        ("Worked solution…", "print; pdf"),
    ];
    let mut missed = Vec::new();
    for (wanted, query) in
        cases.iter().flat_map(|(wanted, queries)| queries.split("; ").map(move |query| (wanted, query)))
    {
        let first = menus::search(query).first().map(|entry| entry.title.plain());
        if first.as_deref() != Some(wanted) {
            missed.push((query, first));
        }
    }
    assert_eq!(missed, []);
}

#[test]
fn more_starts_with_a_first_course_and_ends_with_the_specialists() {
    let titles: Vec<_> = menus::more(Tab::new().app.document()).iter().map(|entry| entry.title.plain()).collect();
    assert_eq!(titles[..3], ["Thompson", "Remove ε-transitions", "To a regex"]);
    let about = |word| titles.iter().filter(|title| title.to_lowercase().contains(word)).count();
    assert_eq!(["union", "grammar", "exercise"].map(about), [1, 1, 0]);
    assert_eq!(titles.last().unwrap(), "Deannotate");
}

#[test]
fn the_title_of_every_operation_finds_it_first() {
    let titles = automata_vocabulary::catalogue::all()
        .filter(|about| about.family.is_some())
        .map(|about| menus::title(about.operation.into()).plain());
    let found = titles.map(|title| (menus::search(&title)[0].title.plain(), title));
    assert_eq!(found.filter(|(first, title)| title != first).collect::<Vec<_>>(), []);
    assert_eq!(menus::search("complem")[0].title.plain(), "Complement");
}

#[test]
fn a_search_goes_by_the_words_of_the_spoken_language() {
    let mut pack = Pack::read("en").unwrap();
    for (id, words) in
        [("det", "nka в дка"), ("to", "в"), ("from", "из"), ("fillers", "как"), ("synonyms", "нка = nka")]
    {
        let id = format!("\nsearch-terms-{id}");
        pack.messages = pack.messages.replace(&format!("{id} ="), &format!("{id} = {words}{id}-in-english ="));
    }
    // In a thread of its own, which no other test speaks in.
    let search = std::thread::spawn(|| {
        speak(Catalogue::new(pack).unwrap());
        for query in ["как НКА → ДКА", "дка из нка"] {
            assert_eq!(menus::search(query)[0].action, Action::open_panel(Operation::Det), "{query}");
        }
    });
    search.join().unwrap();
}
