use automata_app::{Action, completions, menus};
use automata_document::{Kind, Operation, Panel};

use crate::tab::Tab;

#[test]
fn a_search_puts_what_it_names_first() {
    for (query, first) in
        [("homo", "Homomorphism"), ("MIN", "Minimize"), ("det", "Determinize"), ("new doc", "New document")]
    {
        assert_eq!(menus::search(query)[0].title, first);
    }
    assert_eq!(menus::search("no such thing"), []);
}

#[test]
fn each_operation_has_a_tab_or_an_entry_unless_it_is_only_for_formulas() {
    let tabs = menus::tabs(Tab::new().item());
    let places = |operation: Operation| {
        let entries = menus::more().into_iter().filter(|entry| entry.action == Action::open_panel(operation)).count();
        entries + usize::from(tabs.contains(&Panel::from(operation)))
    };
    let others: Vec<_> = Operation::all().filter(|&operation| places(operation) != 1).map(Operation::name).collect();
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
