use std::fmt::Write;

use crate::write::{FRESH_START, Output};
use automata_document::text::{escape_markup, excerpt, is_empty_word};
use automata_document::{Drawing, DrawnState, Edge, Place, Word};

/// How much larger our states are than JFLAP's.
pub(crate) const JFLAP_SCALE: f64 = 1.25;
/// Opens the comment that lists the symbols which no transition reads.
pub(crate) const JFLAP_ALPHABET: &str = "Unused symbols:";

/// A file for JFLAP 7. It fails where JFLAP would see another language.
pub fn jflap(drawing: &Drawing) -> Result<Output, String> {
    let is_unwritable = |symbol: &&str| {
        !automata_document::text::is_one_character(symbol)
            || is_empty_word(symbol)
            || escape_markup(symbol).contains('\u{fffd}')
    };
    if let Some(symbol) = drawing.symbols().into_iter().find(is_unwritable) {
        return Err(format!(
            "JFLAP's symbols are single ordinary characters, and {} is not; rename it, for example with hom",
            excerpt(symbol)
        ));
    }
    let mut notices = Vec::new();
    let mut drawing = drawing.clone();
    let initial: Vec<usize> = (0..drawing.states.len()).filter(|&state| drawing.states[state].initial).collect();
    if initial.len() != 1 {
        notices.push(FRESH_START.into());
        let corner = top_left(&drawing);
        drawing.states.iter_mut().for_each(|state| state.initial = false);
        let start = add_state(&mut drawing, [corner[0] - 130, corner[1]]);
        drawing.states[start].initial = true;
        initial.into_iter().for_each(|state| _ = drawing.connect(start, state, vec![Vec::new()]));
    }
    if spell_out_brackets(&mut drawing) {
        notices.push(
            "JFLAP misreads [ in a label of several characters, so such labels were split, with states between".into(),
        );
    }
    let corner = top_left(&drawing);
    let point = |[x, y]: [f64; 2]| {
        [(x - f64::from(corner[0])) / JFLAP_SCALE + 80.0, (y - f64::from(corner[1])) / JFLAP_SCALE + 100.0]
    };
    let position = |at: Place| {
        let [x, y] = point(at.map(f64::from));
        format!("<x>{x:.1}</x><y>{y:.1}</y>")
    };
    let mut text = String::from(
        "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?>\n<structure>\n\t<type>fa</type>\n\t<automaton>\n",
    );
    for (id, state) in drawing.states.iter().enumerate() {
        _ = write!(
            text,
            "\t\t<state id=\"{id}\" name=\"{}\">{}",
            escape_markup(&state.name),
            state.at.map(position).unwrap_or_default()
        );
        if !state.caption.is_empty() {
            _ = write!(text, "<label>{}</label>", escape_markup(&state.caption));
        }
        _ = writeln!(
            text,
            "{}{}</state>",
            if state.initial { "<initial/>" } else { "" },
            if state.accepting { "<final/>" } else { "" }
        );
    }
    for edge in &drawing.edges {
        let control = control_point(&drawing, edge)
            .map(point)
            .map(|[x, y]| format!("<controlx>{x:.0}</controlx><controly>{y:.0}</controly>"));
        for word in &edge.words {
            let read = if word.is_empty() {
                "<read/>".into()
            } else {
                format!("<read>{}</read>", escape_markup(&word.concat()))
            };
            _ = writeln!(
                text,
                "\t\t<transition><from>{}</from><to>{}</to>{}{read}</transition>",
                edge.from,
                edge.to,
                control.as_deref().unwrap_or_default()
            );
        }
    }
    for note in &drawing.notes {
        _ = writeln!(text, "\t\t<note><text>{}</text>{}</note>", escape_markup(&note.text), position(note.at));
    }
    let unused = std::mem::take(&mut drawing.alphabet);
    let used = drawing.symbols();
    let codes: String = unused
        .iter()
        .filter(|name| !used.contains(name.as_str()))
        .flat_map(|name| name.chars())
        .map(|symbol| format!(" U+{:04X}", symbol as u32))
        .collect();
    if !codes.is_empty() {
        _ = writeln!(text, "\t\t<!--{JFLAP_ALPHABET}{codes}-->");
    }
    Ok(Output { text: text + "\t</automaton>\n</structure>\n", notices })
}

fn top_left(drawing: &Drawing) -> Place {
    let places = || drawing.states.iter().filter_map(|state| state.at).chain(drawing.notes.iter().map(|note| note.at));
    [0, 1].map(|axis| places().map(|at| at[axis]).min().unwrap_or(0))
}

fn add_state(drawing: &mut Drawing, at: Place) -> usize {
    drawing.states.push(DrawnState { name: drawing.free_name(), at: Some(at), ..DrawnState::default() });
    drawing.states.len() - 1
}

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

fn control_point(drawing: &Drawing, edge: &Edge) -> Option<[f64; 2]> {
    let bend = f64::from(edge.bend?);
    let [[ax, ay], [bx, by]] = [drawing.states[edge.from].at?, drawing.states[edge.to].at?].map(|at| at.map(f64::from));
    if edge.from == edge.to {
        return Some([ax + 90.0 * bend.to_radians().cos(), ay + 90.0 * bend.to_radians().sin()]);
    }
    let reach = 2.0 * bend / (bx - ax).hypot(by - ay).max(1.0);
    Some([(ax + bx) / 2.0 + (by - ay) * reach, (ay + by) / 2.0 - (bx - ax) * reach])
}
