mod constructions;
mod exercises;
mod formulas;
mod reports;
mod sets;
mod typesetting;

use automata_core::Budget;
use automata_document::read::{self, Opened, Options};
use automata_document::{Content, Document, Drawing, DrawnState, Kind, Notation, ReadError, limits};
use automata_operations::report::{Body, Control, Report, prose};
use automata_operations::{Audience, Workspace, explain};
use proptest::prelude::*;

fn config(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: proptest::test_runner::RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

fn open(text: &str) -> Result<Opened, ReadError> {
    read::read(text.as_bytes(), &Options { readings: &[], decode: |_, _| String::new(), max_bytes: limits::FILE_BYTES })
}

/// A table, `re:…`, `set:…` or `=formula`.
fn content(text: &str) -> Content {
    let typed = [("re:", Kind::Regex), ("set:", Kind::Pattern), ("=", Kind::Formula)]
        .into_iter()
        .find_map(|(prefix, kind)| Some(Content::written(kind, text.strip_prefix(prefix)?)));
    typed.unwrap_or_else(|| open(text).unwrap().source.into_document().unwrap().items.remove(0).content)
}

/// Its items are called A, B, C.
fn document(contents: impl IntoIterator<Item = Content>) -> Document {
    Document {
        items: ["A", "B", "C"]
            .into_iter()
            .zip(contents)
            .map(|(name, content)| automata_document::Item::new(name, content))
            .collect(),
        ..Document::default()
    }
}

fn report_of(document: &Document, panel: &str, settings: &[(&str, &str)], audience: Audience) -> Report {
    let mut document = document.clone();
    document.view.panel = panel.into();
    document.view.settings.extend(settings.iter().map(|&(key, value)| (key.into(), value.into())));
    explain(&Workspace::new(&document, &Budget::default()), Notation::default(), audience)
}

/// Everything that a panel says, as one text.
fn panel(items: &[&str], panel: &str, settings: &[(&str, &str)]) -> String {
    said(&report_of(&document(items.iter().map(|text| content(text))), panel, settings, Audience::Page))
}

fn said(report: &Report) -> String {
    let blocks = report.blocks.iter().flat_map(|block| match &block.body {
        Body::Heading(text) | Body::Sentence(text) | Body::Aside(text) => vec![text.clone()],
        Body::Callout(lines) => lines.iter().map(|(line, _)| line.clone()).collect(),
        Body::Table(table) => [&table.header]
            .into_iter()
            .chain(&table.rows)
            .map(|row| row.iter().map(|cell| cell.text.as_str()).collect::<Vec<_>>().join(" | "))
            .collect(),
        Body::Controls(controls) => controls
            .iter()
            .filter_map(|control| if let Control::Button { label, .. } = control { Some(label.clone()) } else { None })
            .collect(),
        _ => Vec::new(),
    });
    let lines =
        [report.headline.clone()].into_iter().chain(blocks).chain(report.steps.iter().map(|step| step.text.clone()));
    prose::bare(&lines.collect::<Vec<_>>().join("\n"))
}

#[track_caller]
fn assert_says(text: &str, wanted: &[&str]) {
    for wanted in wanted {
        assert!(text.contains(wanted), "“{wanted}” is not in:\n{text}");
    }
}

fn words(alphabet: &str, longest: usize) -> Vec<String> {
    let longer = |words: &Vec<String>| {
        Some(words.iter().flat_map(|word| alphabet.chars().map(move |symbol| format!("{word}{symbol}"))).collect())
    };
    std::iter::successors(Some(vec![String::new()]), longer).take(longest + 1).flatten().collect()
}

/// Any drawing over a and b: with no state, no start or several, ε-moves and longer labels.
fn drawing() -> impl Strategy<Value = Drawing> {
    let states = prop::collection::vec((prop::bool::weighted(0.2), any::<bool>()), 0..5);
    let moves = prop::collection::vec(
        (0..5_usize, prop::sample::select(&["a", "b", "a", "b", "a", "b", "", "ab"][..]), 0..5_usize),
        0..9,
    );
    (states, moves, prop::bool::weighted(0.9)).prop_map(|(states, moves, first_starts)| {
        let state = |(index, (initial, accepting))| DrawnState {
            name: format!("q{index}"),
            initial: initial || (index == 0 && first_starts),
            accepting,
            ..DrawnState::default()
        };
        let mut drawing = Drawing {
            states: states.into_iter().enumerate().map(state).collect(),
            alphabet: vec!["a".into(), "b".into()],
            ..Drawing::default()
        };
        let count = drawing.states.len();
        for (from, word, to) in moves.into_iter().filter(|_| count > 0) {
            drawing.connect(from % count, to % count, vec![word.chars().map(String::from).collect()]);
        }
        drawing
    })
}
