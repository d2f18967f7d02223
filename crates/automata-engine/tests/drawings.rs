//! The small program answers as the whole one does, so it does not matter which of them a job meets.

use std::rc::Rc;

use automata_app::protocol::{Answer, Explain, Job, Program, Summarize};
use automata_app::stage::Window;
use automata_document::{Content, Document, Drawing, DrawnState, Edge, Notation, Operation, Setting};
use automata_engine::{DrawingJob, Engine, budget};
use automata_notation::Kind;
use fastrand::Rng;

/// One state has the item's name, which makes a report tell them apart.
const NAMES: [&str; 5] = ["q0", "A", "{p,q}", "", "a rather long name for a state"];
const LABELS: [&[&str]; 4] = [&["a"], &["b"], &[], &["a", "b"]];
const WORDS: [&str; 6] = ["", "a", "abab", "bba", "axb", "a^("];

fn random_drawing(rng: &mut Rng) -> Drawing {
    let count = rng.usize(..=NAMES.len());
    let state = |(index, name): (i32, &&str)| DrawnState {
        name: name.to_string(),
        at: Some([150 * index, 0]),
        initial: rng.bool(),
        accepting: rng.bool(),
        ..DrawnState::default()
    };
    let states = (0..).zip(&NAMES[..count]).map(state).collect();
    let edge = |pair: usize| {
        let word = rng.choice(LABELS).unwrap().iter().map(|symbol| symbol.to_string()).collect();
        rng.bool().then(|| Edge { from: pair / count, to: pair % count, words: vec![word], bend: None })
    };
    Drawing { states, edges: (0..count * count).filter_map(edge).collect(), ..Drawing::default() }
}

fn jobs(mut document: Document, panel: Operation) -> [Job; 2] {
    document.view.panel = Some(panel.into());
    let (document, notation, window) = (Rc::new(document), Notation::default(), Window::new(1366.0, 768.0));
    [
        Summarize { document: document.clone(), notation, window }.into(),
        Explain { document, notation, window: Some(window) }.into(),
    ]
}

#[test]
fn both_programs_give_the_same_answers() {
    let budget = budget();
    let mut trees = 0;
    for seed in 0..300 {
        let mut rng = Rng::with_seed(seed);
        let mut document = Document::of(random_drawing(&mut rng).into());
        document.items[0].accept = vec![rng.choice(WORDS).unwrap().into()];
        document.view.settings.set(Setting::Word, rng.choice(WORDS).unwrap());
        for setting in [Setting::TreeOfRuns, Setting::FullNames].into_iter().filter(|_| rng.bool()) {
            document.view.settings.set(setting, "on");
        }
        for job in jobs(document, Operation::Run) {
            assert_eq!(job.program(), Program::Drawings);
            let as_received: DrawingJob = serde_json::from_value(serde_json::to_value(&job).unwrap()).unwrap();
            let answer = as_received.answer(&budget);
            trees += usize::from(matches!(&answer, Answer::Explain(report) if !report.figures.is_empty()));
            assert_eq!(Ok(answer), Engine::new(budget.clone()).answer(job), "seed {seed}");
        }
    }
    assert!(trees > 10, "only {trees} reports have a tree of runs");
}

#[test]
fn a_text_or_another_panel_needs_the_whole_program() {
    let programs = |content, panel| jobs(Document::of(content), panel).map(|job| job.program());
    assert_eq!(programs(Content::written(Kind::Regex, "a*"), Operation::Run), [Program::Whole; 2]);
    assert_eq!(programs(Drawing::default().into(), Operation::Det), [Program::Drawings, Program::Whole]);
}
