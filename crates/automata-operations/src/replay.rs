//! A word's way through an automaton, for lighting and for reading.

use std::collections::VecDeque;

use automata_core::{Nfa, State, Symbol};
use automata_diagram::svg::Tone;
use automata_document::Machine;
use automata_report::prose::math;
use automata_report::{Body, Effect, Light, MOST_STEPS, Shown, Writer};
use rustc_hash::FxHashMap;

const LONGEST_SPELLED: usize = 12;

/// All runs of one automaton on one word.
pub struct Replay<'a> {
    pub(crate) machine: &'a Machine,
    pub(crate) word: &'a [Symbol],
    /// The active states before each symbol and after the last, as far as steps are shown.
    pub(crate) active: Vec<Vec<State>>,
    pub(crate) last: Vec<State>,
    pub(crate) accepts: bool,
}

impl<'a> Replay<'a> {
    pub fn new(machine: &'a Machine, word: &'a [Symbol]) -> Self {
        Self::from(machine, machine.nfa.initial_states(), word)
    }

    pub(crate) fn from(machine: &'a Machine, start: &[State], word: &'a [Symbol]) -> Self {
        let mut run = machine.nfa.run_from(start);
        let mut active = vec![run.active().to_vec()];
        for &symbol in word {
            run.read(symbol);
            active.extend((active.len() <= MOST_STEPS).then(|| run.active().to_vec()));
        }
        Self { machine, word, active, last: run.active().to_vec(), accepts: run.is_accepting() }
    }

    /// The states active after this many symbols, and the moves that the last of them took.
    pub(crate) fn lights_at(&self, read: usize, shown: &Shown, tone: Tone) -> Vec<Light> {
        let mut lights = self.moves_at(read, shown, tone);
        lights.extend(shown.states(self.active[read].iter().copied(), Effect::Lit(tone)));
        lights
    }

    fn moves_at(&self, read: usize, shown: &Shown, tone: Tone) -> Vec<Light> {
        let (nfa, effect) = (&self.machine.nfa, Effect::Lit(tone));
        let reading = read
            .checked_sub(1)
            .map(|before| shown.moves_on(nfa, &self.active[before], Some(self.word[before]), effect));
        [reading.unwrap_or_default(), shown.moves_on(nfa, &self.active[read], None, effect)].concat()
    }

    /// Every move taken.
    pub(crate) fn trail(&self, shown: &Shown, tone: Tone) -> Vec<Light> {
        (0..self.active.len()).flat_map(|read| self.moves_at(read, shown, tone)).collect()
    }

    /// Every move taken, and the states where it ends.
    pub(crate) fn lights(&self, shown: &Shown, tone: Tone) -> Vec<Light> {
        [self.trail(shown, tone), shown.states(self.last.iter().copied(), Effect::Lit(tone))].concat()
    }

    /// As in "p –a→ q accepts".
    pub fn line(&self, writer: &Writer) -> String {
        let mut line = writer.state_or_set(self.machine, &self.active[0]);
        let alphabet = self.machine.alphabet();
        if self.word.len() > LONGEST_SPELLED {
            line +=
                &format!(" –{}→ {}", writer.word(self.word, alphabet), writer.state_or_set(self.machine, &self.last));
        } else {
            for (&symbol, active) in self.word.iter().zip(&self.active[1..]) {
                line += &format!(
                    " –{}→ {}",
                    writer.symbol(Some(symbol), alphabet),
                    writer.state_or_set(self.machine, active)
                );
            }
        }
        line + if self.accepts { " accepts" } else { " rejects" }
    }
}

/// A tape and a step for each symbol of one word, read by several automata at once. Each comes with its name.
pub fn step_through(writer: &mut Writer, readers: &[(&str, &Replay, &Shown)]) {
    let first = readers[0].1;
    let alphabet = first.machine.alphabet();
    if first.word.len() <= MOST_STEPS {
        writer.add(Body::Tape(first.word.iter().map(|&symbol| writer.symbol(Some(symbol), alphabet)).collect()));
    } else {
        writer.aside(format!("The steps cover the first {MOST_STEPS} symbols."));
    }
    writer.stepper();
    for read in 0..first.active.len() {
        let mut lights = Vec::new();
        let mut places = Vec::new();
        for (&(name, replay, shown), tone) in readers.iter().zip([Tone::First, Tone::Second]) {
            lights.extend(replay.lights_at(read, shown, tone));
            let verdict = if read < first.word.len() {
                ""
            } else if replay.accepts {
                " and accepts"
            } else {
                " and rejects"
            };
            places.push(match &replay.active[read][..] {
                [] => format!("{name} has no run left{verdict}"),
                active => format!("{name} is in {}{verdict}", writer.state_or_set(replay.machine, active)),
            });
        }
        let when = if read == 0 {
            "At the start".into()
        } else {
            format!("After {}", writer.word(&first.word[..read], alphabet))
        };
        writer.step(format!("{read} of {} read", first.word.len()), format!("{when}, {}.", places.join("; ")), lights);
    }
}

/// One run: its states, each with the symbol or ε that led to it.
pub(crate) type Path = Vec<(Option<Symbol>, State)>;

pub(crate) fn path_line(writer: &Writer, machine: &Machine, path: &Path) -> String {
    let step = |(index, &(symbol, state)): (usize, &(Option<Symbol>, State))| match index {
        0 => writer.state(machine, state),
        _ => format!(" –{}→ {}", writer.symbol(symbol, machine.alphabet()), writer.state(machine, state)),
    };
    path.iter().take(60).enumerate().map(step).collect::<String>()
        + &if path.len() > 60 { math(" …") } else { String::new() }
}

/// Up to two different accepting runs on a word, shortest first.
pub(crate) fn accepting_paths(nfa: &Nfa, word: &[Symbol]) -> Vec<Path> {
    // Each configuration is entered at most twice, which is enough for the two shortest runs.
    let mut nodes: Vec<(Option<usize>, Option<Symbol>, State, usize)> =
        nfa.initial_states().iter().map(|&state| (None, None, state, 0)).collect();
    let mut queue: VecDeque<usize> = (0..nodes.len()).collect();
    let mut visits: FxHashMap<(State, usize), u8> = FxHashMap::default();
    let mut paths = Vec::new();
    while let Some(index) = queue.pop_front().filter(|_| paths.len() < 2 && nodes.len() < 2_000_000) {
        let (_, _, state, read) = nodes[index];
        let count = visits.entry((state, read)).or_default();
        if *count == 2 {
            continue;
        }
        *count += 1;
        if read == word.len() && nfa.is_accepting(state) {
            let mut path: Path = std::iter::successors(Some(index), |&index| nodes[index].0)
                .map(|index| (nodes[index].1, nodes[index].2))
                .collect();
            path.reverse();
            paths.push(path);
        }
        for symbol in std::iter::once(None).chain(word.get(read).copied().map(Some)) {
            for to in nfa.targets(state, symbol) {
                queue.push_back(nodes.len());
                nodes.push((Some(index), symbol, to, read + usize::from(symbol.is_some())));
            }
        }
    }
    paths
}
