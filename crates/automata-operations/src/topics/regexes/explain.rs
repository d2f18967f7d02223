use automata_core::regex::{Fragment, Operator};
use automata_core::{Regex, State};
use automata_document::Machine;
use automata_document::text::{counted, grouped, shortened};
use automata_report::prose::{math, plain};
use automata_report::{Action, Cell, Control, FIRST, MOST_STEPS, SECOND, Slot, Table, Writer};

use super::compute::{Attempt, Derived, FollowClasses, Pieces, derived_machine, five_automata, followers, regex_of};
use crate::Result;
use crate::call::Call;
use crate::common::kind::AutomatonKind;
use crate::telling::phrases::described;
use crate::telling::rows::RowByRow;
use crate::value::{Built, Form};

/// Says where the regex came from, if the argument is none.
fn note_conversion(call: &Call, regex: &Regex, writer: &mut Writer) {
    if !matches!(call.value(0).0, Form::Regex(..)) {
        let (name, regex) = (call.name(0), writer.regex(regex));
        writer.aside(format!("{name} is not a regex, so it is first converted to one by state elimination: {regex}."));
    }
}

fn headline(writer: &mut Writer, author: &str, result: &Machine) {
    writer.headline(format!("{author}: {automaton}", automaton = described(&result.nfa)));
}

pub(crate) fn thompson(call: &Call, built: &Built<Pieces>, writer: &mut Writer) -> Result<()> {
    let Built { result, evidence: Pieces { regex, fragments } } = built;
    note_conversion(call, regex, writer);
    headline(writer, "Thompson", result);
    writer.stepper();
    let shown = writer.figure("Thompson’s automaton", result);
    let count = fragments.len();
    if count > MOST_STEPS {
        return Ok(());
    }
    let mut appears = vec![count.saturating_sub(1); result.nfa.state_count()];
    let mut table = Table::new(["Part of the regex", "Start", "End"]);
    for (index, fragment) in fragments.iter().enumerate() {
        let [start, end] = [fragment.start, fragment.end].map(|state| writer.state(result, state));
        table.row_at(index, [writer.regex(&fragment.regex), start, end]);
        for state in [fragment.start, fragment.end] {
            appears[state.index()] = appears[state.index()].min(index);
        }
        let label = format!("piece {number} of {count}", number = index + 1);
        let lights = [shown.states([fragment.start], FIRST), shown.states([fragment.end], SECOND)].concat();
        writer.step(label, piece_text(writer, result, fragment), lights);
    }
    let (text, epsilon) = (writer.regex(regex), writer.epsilon());
    let summary = format!(
        "Each symbol of {text} becomes two states and one move, and each operator joins its parts with {epsilon}-moves."
    );
    writer.summary(summary, Vec::new());
    writer.table(table);
    writer.grow(&shown, appears.len(), |state| (appears[state.index()], appears[state.index()]));
    Ok(())
}

fn piece_text(writer: &Writer, result: &Machine, fragment: &Fragment) -> String {
    let (piece, epsilon) = (writer.regex(&fragment.regex), writer.epsilon());
    let (start, end) = (writer.state(result, fragment.start), writer.state(result, fragment.end));
    match fragment.regex.operator() {
        Operator::Empty => format!("{piece} gets two states and no move: from {start} to {end}."),
        Operator::Concatenation => {
            format!("{piece} gets its parts in a row, joined by {epsilon}-moves: from {start} to {end}.")
        }
        Operator::Union => format!(
            "{piece} gets a new start and end, with {epsilon}-moves into and out of each alternative: from {start} to {end}."
        ),
        Operator::Star => format!(
            "{piece} gets a new start and end, with {epsilon}-moves to repeat it and to skip it: from {start} to {end}."
        ),
        Operator::OneOrMore => {
            format!("{piece} gets a new start and end, with an {epsilon}-move to repeat it: from {start} to {end}.")
        }
        _ => format!("{piece} gets two states and one move: from {start} to {end}."),
    }
}

pub(crate) fn glushkov(call: &Call, built: &Built<Regex>, writer: &mut Writer) -> Result<()> {
    let Built { result, evidence: regex } = built;
    note_conversion(call, regex, writer);
    headline(writer, "Glushkov", result);
    let (letters, text) = (counted(regex.letter_count(), "letter"), writer.regex(regex));
    writer.say(format!(
        "Number the {letters} of {text} from the left. Each of these positions is a state, and 0 is the initial state."
    ));
    let count = result.nfa.state_count();
    if count > MOST_STEPS {
        writer.figure("The position automaton", result);
        return Ok(());
    }
    writer.stepper();
    writer.table(follow_table(writer, result));
    let shown = writer.figure("The position automaton", result);
    writer.grow(&shown, count, |state| (0, state.index()));
    for state in result.nfa.states() {
        let (position, set) = (writer.state(result, state), writer.set(result, &followers(result, state)));
        let lights = shown.leaving(&result.nfa, &[state], FIRST);
        if state.index() == 0 {
            let text = format!(
                "first = {set} contains the positions that can begin a word. Each gets a move on its own letter."
            );
            writer.step("first", text, lights);
        } else {
            let text = format!(
                "follow({position}) = {set} contains the positions that can come right after it. Each gets a move on its own letter."
            );
            writer.step(format!("follow {number} of {last}", number = state.index(), last = count - 1), text, lights);
        }
    }
    let text = if regex.is_nullable() {
        let epsilon = writer.epsilon();
        format!("The positions that can end a word accept, and so does 0, because {epsilon} matches.")
    } else {
        "The positions that can end a word accept.".into()
    };
    writer.step("last", text, shown.states(result.nfa.accepting_states(), SECOND));
    let summary = "Each position of the regex is a state, with a move to every position that can come next.";
    writer.summary(summary, Vec::new());
    Ok(())
}

fn follow_table(writer: &Writer, positions: &Machine) -> Table {
    let mut table = Table::new(["", "Positions"]);
    for state in positions.nfa.states() {
        let position = writer.state(positions, state);
        let title = if state.index() == 0 { "first".into() } else { format!("follow({position})") };
        table.row_at(state.index(), [title, writer.set(positions, &followers(positions, state))]);
    }
    let last: Vec<State> = positions.nfa.accepting_states().filter(|state| state.index() > 0).collect();
    table.row_at(positions.nfa.state_count(), ["last".into(), writer.set(positions, &last)]);
    table
}

pub(crate) fn ilieyu(call: &Call, built: &Built<FollowClasses>, writer: &mut Writer) -> Result<()> {
    let Built { result, evidence: FollowClasses { regex, positions, classes } } = built;
    note_conversion(call, regex, writer);
    headline(writer, "Ilie–Yu", result);
    writer.stepper();
    let before = writer.figure_in(Slot::Input, "The position automaton", positions);
    let states = counted(positions.nfa.state_count(), "state");
    writer.step("positions", format!("Start from Glushkov's automaton, with {states}."), Vec::new());

    writer.from_step = 1;
    let mut table = Table::new(["Positions", "Followers", "Last?"]);
    for (class, members) in classes.classes().iter().enumerate().take(MOST_STEPS) {
        table.row([
            Cell::from(writer.set(positions, members)).in_class(class),
            writer.set(positions, &followers(positions, members[0])).into(),
            if positions.nfa.is_accepting(members[0]) { "yes" } else { "no" }.into(),
        ]);
    }
    writer.table(table);
    let colours = before.classes(|state| Some(classes.class_of(state)));
    let text = "Group the positions that have the same followers and agree on being last.";
    writer.step("classes", text, colours.clone());

    writer.from_step = 2;
    let shown = writer.figure("The follow automaton", result);
    let lights = [colours, shown.classes(|state| Some(state.index()))].concat();
    writer.summary("Positions merge into one state if they have the same followers, and either all or none of them can end a word.", lights);
    Ok(())
}

pub(crate) fn antimirov(call: &Call, derived: &Derived, writer: &mut Writer) -> Result<()> {
    let rule = "A symbol leads to each partial derivative: one regex for each way to go on.";
    by_derivatives(call, derived, writer, "Antimirov", rule);
    Ok(())
}

pub(crate) fn derivatives(call: &Call, derived: &Derived, writer: &mut Writer) -> Result<()> {
    let rule = "A symbol leads to the derivative: what must still be matched. Unions are equal whatever their order, grouping and repeats. The DFA is finite, but not always minimal.";
    by_derivatives(call, derived, writer, "Brzozowski", rule);
    Ok(())
}

fn by_derivatives(call: &Call, derived: &Derived, writer: &mut Writer, author: &str, rule: &str) {
    note_conversion(call, &derived.regex, writer);
    let regexes = &derived.derivatives.states;
    let names = derived.names(writer.notation);
    let needs_legend = names.is_none();
    let result = derived_machine(derived.derivatives.nfa.clone(), names, call.naming);
    headline(writer, author, &result);
    let (regex, epsilon) = (writer.regex(&regexes[0]), writer.epsilon());
    let start = format!("Start with the regex itself, {regex}. {rule}");
    let end =
        format!("Each state is a regex for what is left to match. It is accepting if that regex matches {epsilon}.");
    RowByRow { title: "The automaton", result: &result, start, end, sources: &[] }.write(writer);
    if needs_legend {
        let mut table = Table::new(["State", "Regex"]);
        for (state, regex) in result.nfa.states().zip(regexes).take(MOST_STEPS) {
            table.row([writer.state(&result, state), writer.regex(regex)]);
        }
        writer.table(table);
    }
}

pub(crate) fn sizes(call: &Call, writer: &mut Writer) -> Result<()> {
    let regex = regex_of(call)?;
    note_conversion(call, &regex, writer);
    writer.headline(format!("Five automata for {text}", text = math(&shortened(&writer.regex_text(&regex), 60))));
    let attempts = five_automata(&regex, call.budget);
    let mut table = Table::new(["Construction", "Kind", "States", "Moves"]);
    for Attempt { author, nfa, .. } in &attempts {
        match nfa {
            Ok(nfa) => table.row([
                author,
                AutomatonKind::of(nfa).noun(),
                &grouped(nfa.state_count()),
                &grouped(nfa.move_count()),
            ]),
            Err(limit) => table.row([*author, &plain(&limit.to_string())]),
        }
    }
    writer.table(table);
    let letters = counted(regex.letter_count(), "letter");
    writer.aside(format!("The regex has {letters}. Open a construction to see its steps."));
    for Attempt { operation, author, .. } in attempts {
        writer.control(Control::button(author, Action::Open(operation.into())));
    }
    Ok(())
}
