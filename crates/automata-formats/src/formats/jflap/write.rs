use std::fmt::Write;

use automata_document::{Drawing, DrawnState, Edge, Place};
use automata_messages::msg;
use automata_notation::Word;
use automata_notation::text::{escape_markup, is_empty_word, is_one_character};
use automata_vocabulary::export::Output;

use super::conventions::{SCALE, UNUSED_SYMBOLS};
use crate::WriteError;
use crate::output::{FRESH_START, Style};

/// A file for JFLAP 7. It fails where JFLAP would see another language.
pub(crate) fn write(drawing: &Drawing, _: &Style) -> Result<Output, WriteError> {
    if let Some(symbol) = drawing.symbols().into_iter().find(|symbol| !is_writable(symbol)) {
        return Err(WriteError::JflapSymbol(symbol.into()));
    }
    let mut drawing = drawing.clone();
    let mut notices = Vec::new();
    if make_one_start(&mut drawing) {
        notices.push(FRESH_START);
    }
    if spell_out_brackets(&mut drawing) {
        notices.push(msg!("file-writer-jflap-bracket"));
    }
    Ok(Output { text: markup(drawing), notices })
}

fn is_writable(symbol: &str) -> bool {
    is_one_character(symbol) && !is_empty_word(symbol) && !escape_markup(symbol).contains('\u{fffd}')
}

fn markup(mut drawing: Drawing) -> String {
    let [left, top] = top_left(&drawing).map(f64::from);
    let point = |[x, y]: [f64; 2]| [(x - left) / SCALE + 80.0, (y - top) / SCALE + 100.0];
    let position = |at: Place| {
        let [x, y] = point(at.map(f64::from));
        format!("<x>{x:.1}</x><y>{y:.1}</y>")
    };
    let mut text = String::from("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?>\n");
    text += "<structure>\n\t<type>fa</type>\n\t<automaton>\n";
    for (id, state) in drawing.states.iter().enumerate() {
        _ = write!(text, "\t\t<state id=\"{id}\" name=\"{}\">", escape_markup(&state.name));
        if let Some(at) = state.at {
            text += &position(at);
        }
        if !state.caption.is_empty() {
            _ = write!(text, "<label>{}</label>", escape_markup(&state.caption));
        }
        if state.initial {
            text += "<initial/>";
        }
        if state.accepting {
            text += "<final/>";
        }
        text += "</state>\n";
    }
    for edge in &drawing.edges {
        for word in &edge.words {
            _ = write!(text, "\t\t<transition><from>{}</from><to>{}</to>", edge.from, edge.to);
            if let Some([x, y]) = control_point(&drawing, edge).map(point) {
                _ = write!(text, "<controlx>{x:.0}</controlx><controly>{y:.0}</controly>");
            }
            if word.is_empty() {
                text += "<read/>";
            } else if word[..] == ["["] {
                // A lone bracket makes JFLAP's simulator throw, and a range of one does not.
                text += "<read>[[-[]</read>";
            } else {
                _ = write!(text, "<read>{}</read>", escape_markup(&word.concat()));
            }
            text += "</transition>\n";
        }
    }
    for note in &drawing.notes {
        _ = writeln!(text, "\t\t<note><text>{}</text>{}</note>", escape_markup(&note.text), position(note.at));
    }
    let declared = std::mem::take(&mut drawing.alphabet);
    let used = drawing.symbols();
    let unused = declared.iter().filter(|name| !used.contains(name.as_str())).flat_map(|name| name.chars());
    let codes: String = unused.map(|symbol| format!(" U+{:04X}", symbol as u32)).collect();
    if !codes.is_empty() {
        _ = writeln!(text, "\t\t<!--{UNUSED_SYMBOLS}{codes}-->");
    }
    text + "\t</automaton>\n</structure>\n"
}

/// Adds a new initial state unless there is exactly one, and says whether it did.
fn make_one_start(drawing: &mut Drawing) -> bool {
    let initial: Vec<usize> = (0..drawing.states.len()).filter(|&state| drawing.states[state].initial).collect();
    if initial.len() == 1 {
        return false;
    }
    let [left, top] = top_left(drawing);
    let start = add_state(drawing, [left - 130, top]);
    drawing.states[start].initial = true;
    for state in initial {
        drawing.states[state].initial = false;
        drawing.connect(start, state, vec![Vec::new()]);
    }
    true
}

fn top_left(drawing: &Drawing) -> Place {
    let places = || drawing.states.iter().filter_map(|state| state.at).chain(drawing.notes.iter().map(|note| note.at));
    [0, 1].map(|axis| places().map(|at| at[axis]).min().unwrap_or(0))
}

fn add_state(drawing: &mut Drawing, at: Place) -> usize {
    drawing.states.push(DrawnState { name: drawing.free_name(), at: Some(at), ..DrawnState::default() });
    drawing.states.len() - 1
}

/// Makes a path of each label that JFLAP would take for a range, and says whether there was one.
fn spell_out_brackets(drawing: &mut Drawing) -> bool {
    let mut paths: Vec<(usize, Word, usize)> = Vec::new();
    for edge in &mut drawing.edges {
        let misread = edge.words.extract_if(.., |word| word.len() > 1 && word.iter().any(|symbol| symbol == "["));
        paths.extend(misread.map(|word| (edge.from, word, edge.to)));
    }
    for (from, word, to) in &paths {
        let [x, y] = drawing.states[*from].at.unwrap_or_default();
        let mut here = *from;
        for (count, symbol) in (1..).zip(word) {
            let next = if count == word.len() { *to } else { add_state(drawing, [x + 80 * count as i32, y + 90]) };
            drawing.connect(here, next, vec![vec![symbol.clone()]]);
            here = next;
        }
    }
    !paths.is_empty()
}

/// JFLAP's curve passes half way to this point.
fn control_point(drawing: &Drawing, edge: &Edge) -> Option<[f64; 2]> {
    let bend = f64::from(edge.bend?);
    let [[ax, ay], [bx, by]] = [drawing.states[edge.from].at?, drawing.states[edge.to].at?].map(|at| at.map(f64::from));
    if edge.from == edge.to {
        return Some([ax + 90.0 * bend.to_radians().cos(), ay + 90.0 * bend.to_radians().sin()]);
    }
    let reach = 2.0 * bend / (bx - ax).hypot(by - ay).max(1.0);
    Some([(ax + bx) / 2.0 + (by - ay) * reach, (ay + by) / 2.0 - (bx - ax) * reach])
}
