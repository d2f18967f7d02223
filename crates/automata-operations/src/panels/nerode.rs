//! The Myhill–Nerode panel, and its pair table.

use automata_core::{Budget, Dfa, PairTable, State, Symbol};
use automata_diagram::svg::Tone;
use automata_document::text::{counted, excerpt, shortened};
use automata_document::{Machine, Setting, word};
use automata_report::prose::{list, math};
use automata_report::{Cell, Effect, Shown, Table, Writer};

use super::{classes, growth, observations};
use crate::call::Call;
use crate::common::typed_states::typed_states;
use crate::telling::replay::Replay;
use crate::{Completed, Result};

const MOST_TABLED_STATES: usize = 1500;
const WINDOW: usize = 16;

/// A complete DFA, with its classes.
pub struct Nerode {
    pub dfa: Dfa,
    pub machine: Machine,
    pub(crate) minimal: Dfa,
    /// For each state, the minimal DFA's with the same future.
    pub(crate) class_of: Vec<Option<State>>,
    /// For each of the minimal DFA's states, the state and symbol that its first word comes by.
    parents: Vec<Option<(State, Symbol)>>,
}

impl Nerode {
    pub fn new(completed: &Completed) -> Self {
        let (minimal, class_of) = completed.dfa.minimize_with_map();
        let mut parents = vec![None; minimal.state_count()];
        for from in minimal.states() {
            minimal
                .moves(from)
                .filter(|(_, to)| to.index() > 0)
                .for_each(|(symbol, to)| _ = parents[to.index()].get_or_insert((from, symbol)));
        }
        Self { dfa: completed.dfa.clone(), machine: completed.machine(), minimal, class_of, parents }
    }

    /// The first word of a class.
    pub(crate) fn representative(&self, class: State) -> Vec<Symbol> {
        let mut word: Vec<Symbol> =
            std::iter::successors(self.parents[class.index()], |(from, _)| self.parents[from.index()])
                .map(|(_, symbol)| symbol)
                .collect();
        word.reverse();
        word
    }

    pub(crate) fn class_name(&self, class: State, empty_word: char) -> String {
        format!("[{}]", shortened(&word::show(&self.representative(class), self.dfa.alphabet(), empty_word), 40))
    }

    /// The minimal DFA, with states such as [ab].
    pub(crate) fn quotient(&self, empty_word: char) -> Machine {
        if self.minimal.state_count() > MOST_TABLED_STATES {
            return Machine::numbered(self.minimal.to_nfa());
        }
        // The word joiner keeps the 0 of [a0] from being shown as a subscript.
        let name = |class| {
            self.class_name(class, empty_word).chars().fold(String::new(), |mut name, next| {
                name.extend(
                    (next.is_ascii_digit() && name.ends_with(char::is_alphabetic))
                        .then_some('\u{2060}')
                        .into_iter()
                        .chain([next]),
                );
                name
            })
        };
        Machine::listed(self.minimal.to_nfa(), self.minimal.states().map(name), "")
    }

    pub(crate) fn members(&self) -> Vec<Vec<State>> {
        let mut members = vec![Vec::new(); self.minimal.state_count()];
        self.dfa
            .states()
            .zip(&self.class_of)
            .for_each(|(state, class)| class.iter().for_each(|class| members[class.index()].push(state)));
        members
    }

    pub(crate) fn colours(&self, shown: &Shown) -> Vec<automata_report::Light> {
        shown.classes(|state| Some(self.class_of.get(state.index()).copied()??.index()))
    }
}

/// The first word that is accepted from exactly one of two states.
pub(crate) fn separating_word(dfa: &Dfa, p: State, q: State, budget: &Budget) -> Result<Option<Vec<Symbol>>> {
    let nfa = dfa.to_nfa();
    let comparison = nfa.starting_at(&[p]).compare(&nfa.starting_at(&[q]), budget)?;
    Ok([comparison.only_in_first, comparison.only_in_second]
        .into_iter()
        .flatten()
        .min_by_key(|word| (word.len(), word.clone())))
}

pub(crate) fn nerode(call: &Call, writer: &mut Writer) -> Result<()> {
    if call.has_set() {
        return match writer
            .tabs(Setting::NerodeView, &[("observations", "Prefixes × suffixes"), ("growth", "Growth of the classes")])
        {
            "growth" => growth::growth(call, writer),
            _ => observations::of_set(call, writer),
        };
    }
    let completed = Completed::new(call.machine(0)?, call.budget)?;
    let nerode = Nerode::new(&completed);
    let subject = call.show(0, writer);
    let merged = nerode.members().into_iter().filter(|members| members.len() > 1);
    let merged: Vec<String> = merged
        .take(4)
        .map(|members| {
            members.iter().take(5).map(|&state| writer.state(&nerode.machine, state)).collect::<Vec<_>>().join(" ≡ ")
        })
        .collect();
    let merged = Some(list(merged, 4)).filter(|text| {
        !text.is_empty() && text.chars().count() < 70 && nerode.dfa.state_count() - nerode.minimal.state_count() <= 4
    });
    writer.headline(
        counted(nerode.minimal.state_count(), "class") + &merged.map(|text| format!(": {text}")).unwrap_or_default(),
    );
    let view = writer.tabs(
        Setting::NerodeView,
        &[("pairs", "Pair table"), ("classes", "Classes"), ("observations", "Prefixes × suffixes")],
    );
    if view == "observations" {
        if call.machine(0)?.nfa.is_deterministic() {
            writer.light(nerode.colours(&subject));
        }
        return observations::of_regular(call, writer, &nerode);
    }
    let shown = completed.show(&call.automaton_name(0), subject, writer);
    if view == "classes" {
        classes::classes(call, writer, &nerode, &shown)
    } else {
        pairs(call, writer, &nerode, &shown)
    }
}

fn pairs(call: &Call, writer: &mut Writer, nerode: &Nerode, shown: &Shown) -> Result<()> {
    let count = nerode.dfa.state_count();
    let mut chosen = writer
        .setting(Setting::Pair)
        .split_once(',')
        .and_then(|(p, q)| p.parse::<usize>().ok().zip(q.parse::<usize>().ok()));
    if count > WINDOW {
        let typed = writer.text_input(
            Setting::LookUp,
            "Look up a pair",
            format!("{} {}", nerode.machine.name(State::new(0)), nerode.machine.name(State::new(1))),
        );
        match typed_states(typed, &nerode.machine).as_deref() {
            Ok([p, q]) => chosen = Some((p.index(), q.index())),
            Ok(_) => {}
            Err(name) => writer.aside(automata_report::prose::plain(&format!("There is no state {}.", excerpt(name)))),
        }
    }
    let chosen =
        chosen.filter(|&(p, q)| p.max(q) < count && p != q).map(|(p, q)| (State::new(p.min(q)), State::new(p.max(q))));
    if count == 1 {
        writer.say("With one state there is no pair to tell apart.");
    } else if count <= MOST_TABLED_STATES {
        let table = PairTable::new(&nerode.dfa, call.budget)?;
        let last = rounds(writer, nerode, &table, shown);
        triangle(writer, nerode, &table, chosen, last);
    } else {
        writer
            .aside(format!("The table is listed up to {MOST_TABLED_STATES} states. Any pair can still be looked up."));
    }
    match chosen {
        Some((p, q)) => explain_pair(call, writer, nerode, shown, p, q)?,
        None if count > 1 => {
            writer.hint("Each cell holds a shortest word that separates the pair. Select one to see why.")
        }
        None => {}
    }
    writer.offer_practice();
    let quotient = writer.dfa_figure("Minimal DFA", &nerode.quotient(writer.notation.empty_word));
    let colours = [nerode.colours(shown), quotient.classes(|state| Some(state.index()))].concat();
    match writer.report.steps.last_mut() {
        Some(last) => last.lights.extend(colours),
        None => writer.light(colours),
    }
    if nerode.class_of.contains(&None) {
        writer.aside(
            "An unreachable state that is unlike every reachable one belongs to no class of words, and has no colour.",
        );
    }
    Ok(())
}

/// A step for each round. Gives the last step's number.
fn rounds(writer: &mut Writer, nerode: &Nerode, table: &PairTable, shown: &Shown) -> usize {
    let last = table.last_round().unwrap_or(0);
    let mut marked = vec![0; last + 1];
    for q in nerode.dfa.states() {
        nerode.dfa.states().take(q.index()).filter_map(|p| table.round(p, q)).for_each(|round| marked[round] += 1);
    }
    writer.stepper();
    let is_coloured = nerode.dfa.state_count() <= 100;
    let mut partitions = nerode.dfa.refinements();
    for (round, &count) in marked.iter().enumerate() {
        let rule = if round == 0 {
            format!("of an accepting and a rejecting state, which {} separates", writer.epsilon())
        } else {
            format!("that some symbol takes to a pair of round {}", round - 1)
        };
        let end = if round == last { " Another round marks nothing: the pairs left are equivalent." } else { "" };
        let lights = (is_coloured && round < last).then(|| partitions.next()).flatten().map(|partition| {
            shown.classes(|state| (state.index() < nerode.dfa.state_count()).then(|| partition.class_of(state)))
        });
        writer.step(
            format!("round {round} of {last}"),
            format!("Round {round} marks the {} {rule}.{end}", counted(count, "pair")),
            lights.unwrap_or_default(),
        );
    }
    last
}

fn triangle(writer: &mut Writer, nerode: &Nerode, table: &PairTable, chosen: Option<(State, State)>, last: usize) {
    let count = nerode.dfa.state_count();
    let rows = writer.window(Setting::Row, "Rows", count - 1, WINDOW);
    let columns = writer.window(Setting::Column, "Columns", rows.end, WINDOW);
    let mut triangle = Table::new(
        std::iter::once(String::new()).chain(columns.clone().map(|p| writer.state(&nerode.machine, State::new(p)))),
    );
    triangle.triangular = true;
    for q in rows.map(|row| State::new(row + 1)) {
        let cell = |p: State| {
            let cell = match table.word(p, q) {
                Some(word) => Cell {
                    faint: word.is_empty(),
                    ..math(&shortened(&word::show(&word, nerode.dfa.alphabet(), writer.notation.empty_word), 12)).into()
                }
                .at(word.len()),
                None => Cell::from("≡").at(last).in_class(nerode.class_of[p.index()].map(State::index)),
            };
            Cell {
                pick: Some((Setting::Pair, format!("{},{}", p.index(), q.index()))),
                ..cell.marked(chosen == Some((p, q)))
            }
        };
        let cells: Vec<Cell> = std::iter::once(writer.state(&nerode.machine, q).into())
            .chain(columns.clone().take_while(|&p| p < q.index()).map(|p| cell(State::new(p))))
            .collect();
        triangle.row(cells);
    }
    writer.table(triangle);
}

fn explain_pair(call: &Call, writer: &mut Writer, nerode: &Nerode, shown: &Shown, p: State, q: State) -> Result<()> {
    let (dfa, machine) = (&nerode.dfa, &nerode.machine);
    let pair = |p, q| format!("({}, {})", writer.state(machine, p), writer.state(machine, q));
    let (first, second) = (writer.state(machine, p), writer.state(machine, q));
    let mut lights =
        [shown.states([p], Effect::Lit(Tone::First)), shown.states([q], Effect::Lit(Tone::Second))].concat();
    let lines = match separating_word(dfa, p, q, call.budget)? {
        Some(word) => {
            let replays = [p, q].map(|state| Replay::starting_at(machine, &[state], &word));
            lights.extend([replays[0].trail(shown, Tone::First), replays[1].trail(shown, Tone::Second)].concat());
            let why = match word.first() {
                None => "Marked in round 0, because one accepts and the other does not.".into(),
                Some(&symbol) => format!(
                    "Marked in round {}, because {} leads to {}, which was marked in round {}.",
                    word.len(),
                    writer.symbol(Some(symbol), dfa.alphabet()),
                    pair(dfa.next(p, symbol), dfa.next(q, symbol)),
                    word.len() - 1
                ),
            };
            let title = format!("{} tells {first} from {second}", writer.word(&word, dfa.alphabet()));
            vec![
                (title, None),
                (replays[0].line(writer), Some(Tone::First)),
                (replays[1].line(writer), Some(Tone::Second)),
                (why, None),
            ]
        }
        None => {
            let moves = dfa.moves(p).map(|(symbol, to)| {
                format!("{} to {}", writer.symbol(Some(symbol), dfa.alphabet()), pair(to, dfa.next(q, symbol)))
            });
            let leads = if dfa.alphabet().is_empty() {
                String::new()
            } else {
                format!(", and no symbol leads to a marked pair: {}", list(moves, 6))
            };
            vec![
                (format!("{first} ≡ {second}"), None),
                (format!("Both {}{leads}.", if dfa.is_accepting(p) { "accept" } else { "reject" }), None),
            ]
        }
    };
    writer.callout(lines);
    writer.light(lights);
    Ok(())
}
