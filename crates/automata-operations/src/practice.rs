//! "Try it yourself": the student fills in a construction's table, and each cell is checked.

use automata_core::{Budget, PairTable, PairWalk, Partition, Side, State, Subsets};
use automata_diagram::svg::Tone;
use automata_document::text::{excerpt, is_empty_set, leveled};
use automata_document::{Machine, word};

use crate::constructions::boolean::pair_name;
use crate::constructions::minimize::{Reachable, partition_text, relation};
use crate::panels::nerode::Nerode;
use crate::report::prose::{bare, capitalized, name, plain};
use crate::report::{Action, Cell, Control, Entry, Table, Writer};
use crate::{Error, Result, problems};

const MOST_ROWS: usize = 40;

pub(crate) fn is_on(writer: &Writer) -> bool {
    !writer.setting("practice").is_empty()
}

pub(crate) fn offer(writer: &mut Writer) {
    writer.control(Control::setting("Try it yourself", "practice", "on"));
}

pub(crate) fn too_large() -> Error {
    Error::new("this table is too large to fill in by hand; choose another tab to leave practice")
}

/// States as a student writes them: `{q0, q1}`, `q0 q1`, `q₀` or `∅`. The error is a name that no state has.
pub(crate) fn typed_states(text: &str, machine: &Machine) -> std::result::Result<Vec<State>, String> {
    let level = |name: &str| leveled(name).replace(char::is_whitespace, "");
    let find = |typed: &str| {
        machine
            .nfa
            .states()
            .find(|&state| machine.name(state) == typed)
            .or_else(|| machine.nfa.states().find(|&state| level(&machine.name(state)) == level(typed)))
    };
    let text = text.trim();
    if text.is_empty() {
        return Ok(Vec::new());
    }
    if let Some(state) = find(text) {
        return Ok(vec![state]);
    }
    match split(text, |next| next == ',' || next.is_whitespace())[..] {
        [one] if is_empty_set(one) || one == "-" => Ok(Vec::new()),
        [one] => one.strip_prefix('{').and_then(|rest| rest.strip_suffix('}')).map_or_else(
            || Err(one.into()),
            |inside| {
                split(inside, |next| next == ',' || next.is_whitespace())
                    .into_iter()
                    .map(|name| find(name).ok_or_else(|| name.into()))
                    .collect()
            },
        ),
        ref several => several.iter().map(|name| find(name).ok_or_else(|| (*name).into())).collect(),
    }
}

/// The non-empty parts between marks that stand outside brackets.
fn split(text: &str, is_mark: impl Fn(char) -> bool) -> Vec<&str> {
    let mut depth = 0;
    let parts = text.split(|next| {
        depth += i32::from("{([".contains(next)) - i32::from("})]".contains(next));
        depth <= 0 && is_mark(next)
    });
    parts.map(str::trim).filter(|part| !part.is_empty()).collect()
}

fn typed_set(text: &str, machine: &Machine) -> std::result::Result<Vec<State>, String> {
    let mut states =
        typed_states(text, machine).map_err(|name| format!("there is no state {}", plain(&excerpt(&name))))?;
    states.sort_unstable();
    states.dedup();
    Ok(states)
}

struct Question {
    key: String,
    label: String,
    /// How to find the answer, without giving it away.
    reason: String,
    answer: String,
}

/// The cells asked so far, and what is wrong with each that is not right yet.
#[derive(Default)]
struct Quiz {
    open: Vec<(Question, Option<String>)>,
    solved: usize,
}

impl Quiz {
    /// `check` says what is wrong with an answer.
    fn ask(
        &mut self,
        writer: &Writer,
        question: Question,
        check: impl Fn(&str) -> std::result::Result<(), String>,
    ) -> (Cell, bool) {
        let key = format!("try:{}", question.key);
        let typed = writer.setting(&key).trim();
        let verdict = (!typed.is_empty()).then(|| check(typed));
        let is_right = verdict == Some(Ok(()));
        let entry =
            Entry { key, label: bare(&question.label), correct: verdict.as_ref().map(std::result::Result::is_ok) };
        if is_right {
            self.solved += 1;
        } else {
            self.open.push((question, verdict.and_then(std::result::Result::err)));
        }
        (Cell { entry: Some(entry), ..typed.into() }, is_right)
    }

    fn finish(self, writer: &mut Writer, kind: problems::Kind, praise: &str) {
        let focused =
            self.open.iter().position(|(question, _)| writer.setting("try:focus") == format!("try:{}", question.key));
        let current = focused.or_else(|| self.open.iter().position(|(_, fault)| fault.is_some())).unwrap_or(0);
        match self.open.get(current) {
            None => writer.verdict(true, format!("All correct. {praise}")),
            Some((question, fault)) => {
                writer.headline(format!("Try it yourself: {} right, {} open", self.solved, self.open.len()));
                let key = format!("try:hint:{}", question.key);
                let hints: usize = writer.setting(&key).parse().unwrap_or(0);
                let mut lines = vec![(capitalized(&question.label), None)];
                lines.extend(fault.as_ref().map(|fault| (format!("Not yet: {fault}."), Some(Tone::Warning))));
                lines.extend(
                    [question.reason.clone(), format!("The answer is {}.", question.answer)]
                        .into_iter()
                        .take(hints)
                        .map(|line| (line, None)),
                );
                writer.callout(lines);
                if hints < 2 {
                    writer.control(Control::setting(
                        if hints == 0 { "Hint" } else { "Show the answer" },
                        &key,
                        (hints + 1).to_string(),
                    ));
                }
            }
        }
        leave_or_renew(writer, kind);
    }
}

fn leave_or_renew(writer: &mut Writer, kind: problems::Kind) {
    writer.control(Control::setting("Back to the solution", "practice", ""));
    writer.heading("Another one");
    let size = writer.slider("size", "States", kind.sizes(), kind.usual_size());
    let seed: u64 = writer.filled_input("seed", "Problem number", "1").trim().parse().unwrap_or(1);
    let settings = [("practice", "on".into()), ("size", size.to_string()), ("seed", seed.wrapping_add(1).to_string())];
    writer.control(Control::button(
        "New problem",
        Action::Add(problems::draw(kind, size, seed), settings.map(|(key, value)| (key.into(), value)).into()),
    ));
}

/// If a table would be too large, says so and offers a smaller problem.
fn refuse(writer: &mut Writer, kind: problems::Kind, rows: usize, columns: usize) -> bool {
    let is_too_large = rows > MOST_ROWS || columns > MOST_ROWS;
    if is_too_large {
        writer.headline("This table is too large to fill in by hand");
        leave_or_renew(writer, kind);
    }
    is_too_large
}

/// Rows that the student's own right answers have brought up, so that any order of working is fine.
fn discovered_rows(
    writer: &mut Writer,
    quiz: &mut Quiz,
    mut table: Table,
    heading: &dyn Fn(State) -> String,
    mut ask: impl FnMut(&Writer, &mut Quiz, Option<(State, usize)>) -> (Cell, Option<State>),
) -> Vec<State> {
    let (cell, start) = ask(writer, quiz, None);
    let mut first = Table::default();
    first.row(["Start".into(), cell]);
    writer.table(first);
    let mut rows = Vec::from_iter(start);
    while let Some(&row) = rows.get(table.rows.len()) {
        let mut cells = vec![Cell::from(heading(row))];
        for column in 0..table.header.len() - 1 {
            let (cell, found) = ask(writer, quiz, Some((row, column)));
            rows.extend(found.filter(|found| !rows.contains(found)));
            cells.push(cell);
        }
        table.row(cells);
    }
    if !rows.is_empty() {
        writer.table(table);
    }
    rows
}

fn compare_sets(typed: &[State], wanted: &[State]) -> std::result::Result<(), String> {
    match (typed.iter().any(|state| !wanted.contains(state)), wanted.iter().any(|state| !typed.contains(state))) {
        (false, false) => Ok(()),
        (true, false) => Err("there is a state too many".into()),
        (false, true) => Err("a state is missing".into()),
        (true, true) => Err("a state is missing, and another does not belong".into()),
    }
}

pub(crate) fn subsets(writer: &mut Writer, input: &Machine, subsets: &Subsets) -> Result<()> {
    let (dfa, nfa) = (subsets.dfa(), &input.nfa);
    if refuse(writer, problems::Kind::Subsets, dfa.state_count(), dfa.alphabet().len()) {
        return Ok(());
    }
    writer.say("List a set's states with commas between them, and write - for the empty set. Every new set gets a row; work in any order.");
    let symbols: Vec<_> = dfa.alphabet().symbols().collect();
    let mut table = writer.symbol_table("Subset", &symbols, dfa.alphabet());
    table.header.push("Accepts?".into());
    let closing = if nfa.has_epsilon_moves() {
        format!(" Then add whatever {}-moves reach from there.", writer.epsilon())
    } else {
        String::new()
    };
    let mut quiz = Quiz::default();
    let heading = |row: State| name(&input.set_name(&subsets.subset(row)));
    discovered_rows(writer, &mut quiz, table, &heading, |writer, quiz, place| {
        let (key, label, reason, target) = match place {
            None => ("start".into(), "the start set".into(), format!("Take all initial states.{closing}"), dfa.start()),
            Some((row, column)) if column == symbols.len() => {
                let accepts = dfa.is_accepting(row);
                let question = Question {
                    key: format!("{}.accepts", row.index()),
                    label: format!("whether {} accepts", heading(row)),
                    reason: "A set accepts if at least one of its states does.".into(),
                    answer: if accepts { "yes" } else { "no" }.into(),
                };
                let check = |typed: &str| match typed.chars().next().map(|first| first.to_ascii_lowercase()) {
                    Some(first @ ('y' | 'n')) if (first == 'y') == accepts => Ok(()),
                    Some('y' | 'n') => Err("look again at which of its states accept".into()),
                    _ => Err("write yes or no".into()),
                };
                return (quiz.ask(writer, question, check).0, None);
            }
            Some((row, column)) => {
                let symbol = writer.symbol(Some(symbols[column]), dfa.alphabet());
                let reason = format!(
                    "Follow every move on {symbol} out of each state in {}, and collect where they end. If there is none, the set is ∅.{closing}",
                    heading(row)
                );
                (
                    format!("{}.{column}", row.index()),
                    format!("from {} on {symbol}", heading(row)),
                    reason,
                    dfa.next(row, symbols[column]),
                )
            }
        };
        let (cell, is_right) = quiz.ask(writer, Question { key, label, reason, answer: heading(target) }, |typed| {
            compare_sets(&typed_set(typed, input)?, &subsets.subset(target))
        });
        (cell, is_right.then_some(target))
    });
    quiz.finish(writer, problems::Kind::Subsets, "No new subset turns up.");
    Ok(())
}

fn check_partition(
    typed: &str,
    machine: &Machine,
    wanted: &Partition,
    name: impl Fn(State) -> String,
) -> std::result::Result<(), String> {
    let spaced = typed.replace('}', "} ");
    let groups = if typed.contains(['|', ';']) {
        split(typed, |next| "|;".contains(next))
    } else {
        split(&spaced, |next| next == ',' || next.is_whitespace())
    };
    let mut group_of = vec![None; machine.nfa.state_count()];
    for (group, members) in groups.iter().enumerate() {
        for state in typed_set(members, machine)? {
            if group_of[state.index()].replace(group).is_some() {
                return Err(format!("{} is in two classes", name(state)));
            }
        }
    }
    if let Some(state) = machine.nfa.states().find(|state| group_of[state.index()].is_none()) {
        return Err(format!("{} is in no class", name(state)));
    }
    let mut pairs = machine.nfa.states().flat_map(|q| machine.nfa.states().take(q.index()).map(move |p| (p, q)));
    match pairs
        .find(|&(p, q)| (group_of[p.index()] == group_of[q.index()]) != (wanted.class_of(p) == wanted.class_of(q)))
    {
        Some((p, q)) => Err(format!("look again at {} and {}", name(p), name(q))),
        None => Ok(()),
    }
}

pub(crate) fn partitions(writer: &mut Writer, reachable: &Reachable) -> Result<()> {
    let machine = &reachable.machine;
    if refuse(writer, problems::Kind::Merging, machine.nfa.state_count(), 0) {
        return Ok(());
    }
    writer.say(format!("Write each partition of the reachable states as {{q0, q1}} {{q2}}, in any order, until one equals the one before. The states are {}.", writer.set(machine, &machine.nfa.states().collect::<Vec<_>>())));
    let mut rounds: Vec<Partition> = reachable.dfa.refinements().collect();
    rounds.extend(rounds.last().cloned());
    let (mut quiz, mut table) = (Quiz::default(), Table::new(["", "Classes"]));
    for (round, partition) in rounds.iter().enumerate() {
        let reason = match round.checked_sub(1) {
            None => "Part the accepting states from the others.".into(),
            Some(before) => format!(
                "For each state, note which class of {0} each symbol leads to. Two states stay together only if they were together in {0} and these notes agree.",
                relation(before)
            ),
        };
        let question = Question {
            key: round.to_string(),
            label: format!("the partition {}", relation(round)),
            reason,
            answer: partition_text(writer, machine, partition),
        };
        let (cell, is_right) = quiz.ask(writer, question, |typed| {
            check_partition(typed, machine, partition, |state| writer.state(machine, state))
        });
        table.row([relation(round).into(), cell]);
        if !is_right {
            break;
        }
    }
    writer.table(table);
    quiz.finish(writer, problems::Kind::Merging, "Nothing splits any more.");
    Ok(())
}

pub(crate) fn pair_table(writer: &mut Writer, nerode: &Nerode, budget: &Budget) -> Result<()> {
    let (dfa, machine, alphabet) = (&nerode.dfa, &nerode.machine, nerode.dfa.alphabet());
    if refuse(writer, problems::Kind::Merging, dfa.state_count() * 3, 0) {
        return Ok(());
    }
    let sign = if alphabet.symbol("=").is_some() { "≡" } else { "=" };
    let empty = ["e", "-"].into_iter().find(|spelling| alphabet.symbol(spelling).is_none()).unwrap_or("ε");
    writer.say(format!("In each cell write any word that is accepted from just one of the two states ({empty} for the empty word), or {sign} if there is none."));
    let solution = PairTable::new(dfa, budget)?;
    let mut table = Table::new(
        std::iter::once(String::new())
            .chain(dfa.states().take(dfa.state_count() - 1).map(|p| writer.state(machine, p))),
    );
    table.triangular = true;
    let mut quiz = Quiz::default();
    for q in dfa.states().skip(1) {
        let mut cells = vec![Cell::from(writer.state(machine, q))];
        for p in dfa.states().take(q.index()) {
            let shortest = solution.word(p, q);
            let pair = |p, q| format!("({}, {})", writer.state(machine, p), writer.state(machine, q));
            let reason = match shortest.as_deref() {
                Some([]) => "Do both states accept, or both reject?".into(),
                Some([first, ..]) => format!(
                    "See where {} leads: to {}. A word that separates those, after that symbol, separates these.",
                    writer.symbol(Some(*first), alphabet),
                    pair(dfa.next(p, *first), dfa.next(q, *first))
                ),
                None => "See where each symbol leads the two. Is any of those pairs separated?".into(),
            };
            let answer = shortest
                .as_ref()
                .map_or_else(|| format!("{sign}: they are equivalent"), |word| writer.word(word, alphabet));
            let check = |typed: &str| {
                if typed == sign || typed == "≡" {
                    return if shortest.is_none() { Ok(()) } else { Err("some word does tell them apart".into()) };
                }
                let word = if typed == empty {
                    Vec::new()
                } else {
                    word::parse(typed, alphabet).map_err(|error| plain(&error.to_string()))?
                };
                let ends = (dfa.read(p, &word), dfa.read(q, &word));
                let both = if dfa.is_accepting(ends.0) { "accept" } else { "reject" };
                if dfa.is_accepting(ends.0) == dfa.is_accepting(ends.1) {
                    Err(format!(
                        "{} leads to {}, which both {both}",
                        writer.word(&word, alphabet),
                        pair(ends.0, ends.1)
                    ))
                } else {
                    Ok(())
                }
            };
            cells.push(
                quiz.ask(
                    writer,
                    Question {
                        key: format!("{}.{}", p.index(), q.index()),
                        label: format!("the pair {}", pair(p, q)),
                        reason,
                        answer,
                    },
                    check,
                )
                .0,
            );
        }
        table.row(cells);
    }
    writer.table(table);
    quiz.finish(writer, problems::Kind::Merging, "The table is complete.");
    Ok(())
}

pub(crate) fn pairs_of_two(writer: &mut Writer, machines: [&Machine; 2], walk: &PairWalk) -> Result<()> {
    if refuse(writer, problems::Kind::Equivalence, walk.pair_count(), walk.alphabet().len()) {
        return Ok(());
    }
    writer.say("Write each pair as (p, q), with ∅ for a side that is stuck. Every new pair gets a row; work in any order. You are done when a pair disagrees, or no new one turns up.");
    let symbols: Vec<_> = walk.alphabet().symbols().collect();
    let table = writer.symbol_table("Pair", &symbols, walk.alphabet());
    let heading = |pair: State| name(&pair_name(machines, walk, pair));
    let mut quiz = Quiz::default();
    let rows = discovered_rows(writer, &mut quiz, table, &heading, |writer, quiz, place| {
        let (key, label, reason, target) = match place {
            None => ("start".into(), "the start pair".into(), "Pair the two initial states.".into(), State::new(0)),
            Some((row, column)) => {
                let symbol = writer.symbol(Some(symbols[column]), walk.alphabet());
                let target = walk.row(row).map_or(row, |targets| targets[column]);
                (
                    format!("{}.{column}", row.index()),
                    format!("from {} on {symbol}", heading(row)),
                    format!("Follow {symbol} in each automaton, from its own side of the pair."),
                    target,
                )
            }
        };
        let check = |typed: &str| {
            let inside = typed.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')).unwrap_or(typed);
            let [first, second] = split(inside, |next| next == ',' || next.is_whitespace())[..] else {
                return Err("write two sides, as in (p, q)".into());
            };
            for (text, side, which) in [(first, Side::First, "first"), (second, Side::Second, "second")] {
                if typed_set(text, machines[side as usize])? != walk.states(target, side) {
                    return Err(format!("look again at the {which} side"));
                }
            }
            Ok(())
        };
        let (cell, is_right) = quiz.ask(writer, Question { key, label, reason, answer: heading(target) }, check);
        (cell, is_right.then_some(target))
    });
    let praise =
        match rows.into_iter().find(|&pair| walk.accepts(pair, Side::First) != walk.accepts(pair, Side::Second)) {
            Some(pair) => {
                quiz.open.retain(|(_, fault)| fault.is_some());
                format!("In {} only one side accepts, so they differ.", heading(pair))
            }
            None => "Every pair agrees, so they are equivalent.".into(),
        };
    quiz.finish(writer, problems::Kind::Equivalence, &praise);
    Ok(())
}
