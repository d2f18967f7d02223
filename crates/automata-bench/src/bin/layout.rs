//! `layout FOLDER [SHEET.html]` measures the layout of every automaton of at most 12 states in a folder, and of its
//! minimal DFA, against Graphviz's `dot`. It can write a contact sheet.

use std::error::Error;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Instant;

use automata_core::Budget;
use automata_diagram::{Lettering, Point, Scene, crossings, lay_out, svg};
use automata_document::{Drawing, Machine, limits};
use automata_formats::read::{Options, read};
use automata_formats::write::{self, Format, Style};

const MOST_STATES: usize = 12;

fn files(folder: &Path) -> std::io::Result<Vec<PathBuf>> {
    let mut found = Vec::new();
    for entry in std::fs::read_dir(folder)? {
        let path = entry?.path();
        found.extend(if path.is_dir() { files(&path)? } else { vec![path] });
    }
    found.sort();
    Ok(found)
}

fn drawings(path: &Path) -> Option<[Drawing; 2]> {
    let options = Options { readings: &[], max_bytes: limits::FILE_BYTES };
    let document = read(&std::fs::read(path).ok()?, &options).ok()?.source.into_document().ok()?;
    let drawing =
        document.items[0].content.drawing().filter(|drawing| (1..=MOST_STATES).contains(&drawing.states.len()))?;
    let minimal = Machine::compile(drawing).nfa.minimal_dfa(&Budget::default()).ok()?;
    Some([Drawing { notes: Vec::new(), ..Drawing::clone(drawing) }, Machine::numbered(minimal.to_nfa()).to_drawing()])
}

/// A point on a Bézier curve, by de Casteljau's algorithm.
fn bezier(controls: &[Point], share: f64) -> Point {
    match controls {
        [only] => *only,
        _ => bezier(&controls[..controls.len() - 1], share).mix(bezier(&controls[1..], share), share),
    }
}

/// The crossings among the splines that `dot` draws, counted as ours are.
fn dot_crossings(drawing: &Drawing) -> Result<usize, Box<dyn Error>> {
    let graph = write::machine(&Machine::compile(&drawing.clone().into()), Format::Dot, &Style::default())?;
    let mut dot = Command::new("dot").arg("-Tplain").stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()?;
    dot.stdin.take().ok_or("dot has no input")?.write_all(graph.text.as_bytes())?;
    let plain = String::from_utf8(dot.wait_with_output()?.stdout)?.replace("\\\n", "");
    let spline = |line: &str| {
        let fields: Vec<&str> = line.split(' ').collect();
        let numbers: Vec<f64> = fields[4..][..2 * fields[3].parse::<usize>().ok()?]
            .iter()
            .map(|field| field.parse().ok())
            .collect::<Option<_>>()?;
        let controls: Vec<Point> = numbers.chunks(2).map(|pair| Point::new(pair[0], pair[1])).collect();

        let pieces = controls
            .windows(4)
            .step_by(3)
            .flat_map(|piece| (1..=12).map(move |step| bezier(piece, f64::from(step) / 12.0)));
        Some(std::iter::once(controls[0]).chain(pieces).collect())
    };
    let splines = plain
        .lines()
        .filter(|line| line.starts_with("edge s") && !line.starts_with("edge start"))
        .map(spline)
        .collect::<Option<Vec<_>>>();
    Ok(crossings(splines.ok_or("dot's output cannot be read")?))
}

fn main() -> Result<(), Box<dyn Error>> {
    let folder = std::env::args_os().nth(1).ok_or("give a folder of automata")?;
    let all: Vec<Drawing> = files(folder.as_ref())?.iter().filter_map(|path| drawings(path)).flatten().collect();
    let lettering = Lettering::new('ε');
    let mut sheet =
        String::from("<!doctype html><meta charset=utf-8><style>svg{width:300px;height:190px;margin:4px}</style>");
    let [mut overlaps, mut through, mut touching, mut ours, mut theirs] = [0; 5];
    let mut times = Vec::new();
    for drawing in &all {
        let start = Instant::now();
        let scene = Scene::new(&lay_out(drawing, lettering), lettering);
        times.push(start.elapsed());
        let faults = scene.faults();
        overlaps += faults.overlapping_states;
        through += faults.edges_through_states;
        touching += usize::from(faults.touching_labels > 0);
        ours += faults.crossings;
        theirs += dot_crossings(drawing)?;
        sheet += &svg::document(&scene, &svg::Paints::default());
    }
    times.sort();
    println!(
        "{} diagrams; the largest has {} states",
        all.len(),
        all.iter().map(|drawing| drawing.states.len()).max().ok_or("there is no automaton in that folder")?
    );
    println!("overlapping states: {overlaps}\nedges through a state: {through}");
    println!(
        "diagrams with a label touching a label or a state: {touching} ({:.1}%)",
        100.0 * touching as f64 / all.len() as f64
    );
    println!(
        "crossings: {ours}, against dot's {theirs}\ntime: median {:.1?}, longest {:.1?}",
        times[times.len() / 2],
        times[times.len() - 1]
    );
    if let Some(path) = std::env::args_os().nth(2) {
        std::fs::write(path, sheet)?;
    }
    Ok(())
}
