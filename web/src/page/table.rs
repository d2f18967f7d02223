//! The table view: the open automaton's transition table and five-tuple.

use std::rc::Rc;

use automata_document::{Drawing, Word, label};
use automata_editor::Edit;
use automata_editor::table::{self, TableEdit};
use automata_report::prose::{math, name};
use wasm_bindgen::JsCast;
use yew::prelude::*;

use crate::message::{Message, Send};
use crate::widgets::{
    Field, button, checkbox, element, keyed, local_button, numbered, said, sign_button, text, when, with,
};
use crate::{browser, documents};

const ROWS: usize = 40;
const COLUMNS: usize = 16;

#[derive(PartialEq, Properties)]
pub(crate) struct TableProps {
    pub(crate) drawing: Rc<Drawing>,
    pub(crate) is_editable: bool,
    pub(crate) empty_word: char,
    pub(crate) send: Send,
}

/// Holds the first row and column in view.
pub(crate) struct TableView([usize; 2]);

fn edit(edit: TableEdit) -> Message {
    Edit::Table(edit).into()
}

/// Several cells from a spreadsheet fill the table from the cell that they are pasted into, or replace it.
fn paste(event: &Event, drawing: &Drawing) -> Option<Message> {
    let text = event.unchecked_ref::<web_sys::ClipboardEvent>().clipboard_data()?.get_data("text/plain").ok()?;
    let rows: Vec<Vec<String>> =
        text.trim_end_matches(['\r', '\n']).lines().map(|line| line.split('\t').map(String::from).collect()).collect();
    if rows.len() < 2 && rows.first()?.len() < 2 {
        return None;
    }
    event.prevent_default();
    event.stop_propagation();
    let place = browser::target_within(event, "[data-cell]").and_then(|cell| cell.get_attribute("data-cell"));
    let place = place.and_then(|place| {
        place.split_once(' ').and_then(|(state, column)| state.parse().ok().zip(column.parse().ok()))
    });
    Some(match place.filter(|_| !table::is_whole_table(&rows, drawing)) {
        Some((state, column)) => edit(TableEdit::Cells { state, column, rows }),
        None => documents::Message::PastedTable(text).into(),
    })
}

fn five_tuple(drawing: &Drawing) -> Html {
    let set = |is: fn(&automata_document::DrawnState) -> bool| {
        let members: Vec<&str> =
            drawing.states.iter().filter(|state| is(state)).map(|state| state.name.as_str()).collect();
        let shown: Vec<String> = members
            .iter()
            .take(60)
            .map(|member| name(member))
            .chain((members.len() > 60).then(|| "…".into()))
            .collect();
        if members.is_empty() { math("∅") } else { format!("{}{}{}", math("{"), shown.join(", "), math("}")) }
    };
    let (letter, start) = match drawing.states.iter().filter(|state| state.initial).collect::<Vec<_>>()[..] {
        [only] => ("s", name(&only.name)),
        _ => ("S", set(|state| state.initial)),
    };
    let lines = [
        math(&format!("M = (Q, Σ, δ, {letter}, F)")),
        math("Q = ") + &set(|_| true),
        math(&format!("Σ = {{{}}}", label::print_alphabet(drawing.symbols()))),
        math("δ") + " is the table",
        math(&format!("{letter} = ")) + &start,
        math("F = ") + &set(|state| state.accepting),
    ];
    element("div", "tuple", lines.iter().map(|line| said("p", "", line)).collect())
}

impl TableProps {
    fn field(
        &self,
        label: String,
        value: &str,
        placeholder: &str,
        message: impl Fn(String) -> TableEdit + 'static,
    ) -> Html {
        if !self.is_editable {
            return said("span", "", &if value.is_empty() { placeholder.into() } else { name(value) });
        }
        Field {
            placeholder: placeholder.into(),
            reports_at_end: true,
            ..Field::new(&label, value, self.send.reform(move |text| edit(message(text))))
        }
        .view()
    }

    fn row(&self, state: usize, columns: &[(usize, Word, String)], spellings: &[String]) -> Html {
        let (drawn, called) = (&self.drawing.states[state], &spellings[state]);
        let mark = |what: &str, is_on: bool, message: fn(usize, bool) -> TableEdit| match self.is_editable {
            true => element(
                "td",
                "",
                vec![checkbox(
                    &format!("{called} is {what}"),
                    is_on,
                    self.send.reform(move |is_on| edit(message(state, is_on))),
                )],
            ),
            false => text("td", "", if is_on { "yes" } else { "" }),
        };
        let words: Vec<Word> = columns.iter().map(|(_, word, _)| word.clone()).collect();
        let cells = table::row(&self.drawing, state, &words, spellings).into_iter().zip(columns).map(
            |(targets, (column, _, heading))| {
                let column = *column;
                let field = self.field(format!("From {called} on {heading}"), &targets, "–", move |text| {
                    TableEdit::Cells { state, column, rows: vec![vec![text]] }
                });
                keyed(heading.clone(), with(element("td", "", vec![field]), "data-cell", &format!("{state} {column}")))
            },
        );
        element(
            "tr",
            "",
            vec![
                with(
                    element(
                        "th",
                        "",
                        vec![self.field(format!("Name of {called}"), &drawn.name, "", move |text| {
                            TableEdit::Name(state, text)
                        })],
                    ),
                    "scope",
                    "row",
                ),
                mark("initial", drawn.initial, TableEdit::Initial),
                mark("accepting", drawn.accepting, TableEdit::Accepting),
                cells.collect(),
                when(self.is_editable, || {
                    element(
                        "td",
                        "",
                        vec![sign_button(
                            &self.send,
                            "×",
                            &format!("Delete {called}"),
                            Some(Edit::RemoveStates(vec![state]).into()),
                        )],
                    )
                }),
            ],
        )
    }

    fn heading(&self, (_, word, heading): &(usize, Word, String)) -> Html {
        let remove = when(self.is_editable && !word.is_empty(), || {
            sign_button(
                &self.send,
                "×",
                &format!("Delete the column {heading}"),
                Some(edit(TableEdit::RemoveColumn(word.clone()))),
            )
        });
        keyed(heading.clone(), element("th", "", vec![said("span", "", &math(heading)), remove]))
    }
}

impl Component for TableView {
    type Message = [usize; 2];
    type Properties = TableProps;

    fn create(_: &Context<Self>) -> Self {
        Self([0, 0])
    }

    fn update(&mut self, _: &Context<Self>, corner: [usize; 2]) -> bool {
        self.0 = corner;
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let props = context.props();
        let (drawing, send) = (&props.drawing, &props.send);
        let (all_columns, long, spellings) =
            (table::columns(drawing), drawing.long_symbols(), table::spellings(drawing));
        let (totals, sizes) = ([drawing.states.len(), all_columns.len()], [ROWS, COLUMNS]);
        let corner = [0, 1].map(|axis| if self.0[axis] < totals[axis] { self.0[axis] } else { 0 });
        let columns = all_columns.into_iter().enumerate().skip(corner[1]).take(COLUMNS);
        let columns: Vec<_> = columns
            .map(|(index, word)| (index, word.clone(), label::print(&[word], &long, props.empty_word)))
            .collect();
        let header = element(
            "tr",
            "",
            vec![
                text("th", "", "State"),
                text("th", "", "Initial"),
                text("th", "", "Accepting"),
                columns.iter().map(|column| props.heading(column)).collect(),
                when(props.is_editable, || element("th", "", vec![text("span", "unseen", "Delete")])),
            ],
        );
        let rows = numbered((corner[0]..totals[0]).take(ROWS).map(|state| props.row(state, &columns, &spellings)));
        let pagers = [(0, "rows"), (1, "columns")].into_iter().filter(|&(axis, _)| totals[axis] > sizes[axis]).map(
            |(axis, noun)| {
                let go = |label: String, first: Option<usize>| {
                    let mut next = corner;
                    next[axis] = first.unwrap_or(0);
                    local_button("", &label, first.map(|_| context.link().callback(move |()| next)))
                };
                let end = (corner[axis] + sizes[axis]).min(totals[axis]);
                let place = text("span", "muted", &format!("{} to {end} of {}", corner[axis] + 1, totals[axis]));
                element(
                    "div",
                    "controls",
                    vec![
                        go(format!("Earlier {noun}"), corner[axis].checked_sub(sizes[axis])),
                        place,
                        go(format!("Later {noun}"), Some(end).filter(|&end| end < totals[axis])),
                    ],
                )
            },
        );
        let adders = when(props.is_editable, || {
            let symbols = Field {
                placeholder: "a, b".into(),
                reports_at_end: true,
                ..Field::new("Add symbols", "", send.reform(|text| edit(TableEdit::AddSymbols(text))))
            };
            let advice = text(
                "p",
                "muted",
                "A cell lists target states; a new name makes a new state. You can paste cells, or a whole table, from a spreadsheet.",
            );
            element(
                "div",
                "",
                vec![
                    element(
                        "div",
                        "controls",
                        vec![button(send, "", "+ State", edit(TableEdit::AddState)), symbols.labelled()],
                    ),
                    advice,
                ],
            )
        });
        let (pasted_into, send, is_editable) = (drawing.clone(), send.clone(), props.is_editable);
        let onpaste = move |event: Event| {
            is_editable
                .then(|| paste(&event, &pasted_into))
                .flatten()
                .into_iter()
                .for_each(|message| send.emit(message))
        };
        let grid = element("table", "", vec![element("thead", "", vec![header]), element("tbody", "", rows)]);
        html! {
            <div class="table-view" {onpaste}>
                { element("div", "grid", vec![crate::report::scrolling(grid, "Transition table"), pagers.collect(), adders]) }
                { five_tuple(drawing) }
            </div>
        }
    }
}
