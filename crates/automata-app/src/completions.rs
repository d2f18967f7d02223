use automata_document::{Content, Document, Item, Operation};
use automata_messages::{Text, msg};
use automata_notation::{Kind, Written};
use automata_vocabulary::catalogue;

/// What the name at the end of a formula could become.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Completion {
    /// How it is written, as in `union(A, B)`.
    pub usage: String,
    pub help: Text,
    /// The formula with it added.
    pub result: Written,
}

/// For the open item, if it is a formula that ends where a name belongs: the other items, and then the operations.
pub fn completions(document: &Document) -> Vec<Completion> {
    let open = document.open_item();
    let Content::Written(formula @ Written { kind: Kind::Formula, .. }) = &open.content else { return Vec::new() };
    let head = formula.text.trim_end_matches(Item::is_name_character);
    let begun = &formula.text[head.len()..];
    if begun.is_empty() && !head.trim_end().is_empty() && !head.trim_end().ends_with(['(', ',']) {
        return Vec::new();
    }
    let offer = |inserted: &str, usage: String, help| {
        let result = Written { text: format!("{head}{inserted}"), ..formula.clone() };
        (inserted.starts_with(begun) && inserted != begun).then_some(Completion { usage, help, result })
    };
    let others = document.items.iter().filter(|item| item.name != open.name);
    let items = others.filter_map(|item| offer(&item.name, item.name.clone(), msg!("menu-completion-item-help")));
    let operations = Operation::all().filter_map(|operation| {
        let about = catalogue::about(operation);
        offer(&format!("{}(", operation.name()), about.usage()?, about.help)
    });
    items.chain(operations).collect()
}
