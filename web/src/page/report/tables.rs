use automata_diagram::svg::FILLS;
use automata_report::{Cell, Entry, Table, prose};
use yew::prelude::*;

use crate::live;
use crate::message::Send;
use crate::widgets::{Field, element, numbered, prose, text, toggle, with};

/// A wide table scrolls, and the keyboard must be able to reach that.
pub(crate) fn scrolling(table: Html, label: &str) -> Html {
    with(with(with(element("div", "scrolling", vec![table]), "tabindex", "0"), "role", "group"), "aria-label", label)
}

fn entry(Entry { key, label, correct }: &Entry, typed: &str, send: &Send) -> Html {
    let (class, mark, verdict) = match correct {
        Some(true) => ("answer right", "✓", ", right"),
        Some(false) => ("answer wrong", "✗", ", not right yet"),
        None => ("answer", "", ""),
    };
    use automata_document::PracticeChange;
    let act = send.reform(|change| live::Message::Act(automata_report::Action::Practice(change)).into());
    let (own, cell) = (key.clone(), key.clone());
    let field = Field {
        class: "math",
        on_focus: act.reform(move |()| PracticeChange::Focus { cell: own.clone() }),
        ..Field::new(
            &format!("{label}{verdict}"),
            typed,
            act.reform(move |text| PracticeChange::Answer { cell: cell.clone(), text }),
        )
    };
    element("span", class, vec![field.view(), with(text("span", "", mark), "aria-hidden", "true")])
}

/// `place` names the cell's row and column, for a screen reader.
fn cell(cell: &Cell, tag: &'static str, step: usize, is_live: bool, place: impl Fn() -> String, send: &Send) -> Html {
    let is_filled = cell.step.is_none_or(|filled| filled <= step);
    let content = match (&cell.entry, &cell.pick) {
        _ if !is_filled => Html::default(),
        (Some(answer), _) if is_live => entry(answer, &cell.text, send),
        (_, Some((key, value))) if is_live => {
            let value = if cell.marked { String::new() } else { value.clone() };
            with(
                toggle(send, &cell.text, cell.marked, live::Message::Set(*key, value).into()),
                "aria-label",
                &format!("{}: {}", place(), prose::bare(&cell.text)),
            )
        }
        _ => prose(&cell.text),
    };
    let flags = [
        (cell.faint, "faint"),
        (cell.entry.is_some(), "asks"),
        (cell.marked && is_filled, "marked"),
        (cell.step == Some(step) && is_live, "current"),
        (!is_filled, "blank"),
    ];
    let fill = cell.class.filter(|_| is_filled).map(|class| format!("fill{}", class % FILLS.len()));
    let classes: Vec<&str> =
        flags.into_iter().filter_map(|(is_on, class)| is_on.then_some(class)).chain(fill.as_deref()).collect();
    // An empty heading would be announced as one.
    with(
        element(if is_filled && !cell.text.is_empty() { tag } else { "td" }, "", vec![content]),
        "class",
        &classes.join(" "),
    )
}

pub(super) fn table(table: &Table, step: usize, is_live: bool, send: &Send) -> Html {
    let header = table.header.iter().map(|heading| cell(heading, "th", step, is_live, String::new, send));
    let header =
        element(if table.triangular { "tfoot" } else { "thead" }, "", vec![element("tr", "", numbered(header))]);
    let row = |cells: &Vec<Cell>| {
        let place = |column: usize| {
            prose::bare(&format!(
                "{} and {}",
                table.header.get(column).map_or("", |heading| &heading.text),
                cells[0].text
            ))
        };
        element(
            "tr",
            "",
            numbered(cells.iter().enumerate().map(|(column, one)| {
                cell(one, if column == 0 { "th" } else { "td" }, step, is_live, || place(column), send)
            })),
        )
    };
    let body = element("tbody", "", numbered(table.rows.iter().map(row)));
    let grid = if table.triangular {
        element("table", "triangle", vec![body, header])
    } else {
        element("table", "", vec![header, body])
    };
    // Tab goes straight to the cells that can be worked.
    let has_entries = table.rows.iter().flatten().any(|cell| is_live && cell.entry.is_some());
    with(
        if has_entries { element("div", "", vec![grid]) } else { scrolling(grid, "Table") },
        "class",
        if table.triangular { "scrolling pairs" } else { "scrolling" },
    )
}
