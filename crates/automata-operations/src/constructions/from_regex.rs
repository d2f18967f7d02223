//! From a regex to an automaton, in five ways.

use automata_core::regex::{Derivatives, Operator, Positions};
use automata_core::{Budget, Regex, State};
use automata_document::text::{characters, counted, grouped, is_empty_word, lowered, shortened};
use automata_document::{Kind, Machine, Notation, Operation, Written};
use automata_report::prose::{math, plain};
use automata_report::{Action, Control, FIRST, MOST_STEPS, SECOND, Table, Writer};

use super::minimize::class_name;
use super::{RowByRow, described, kind};
use crate::call::Call;
use crate::{Result, Value};

const LONGEST_STATE_NAME: usize = 24;

pub(crate) fn re(call: &Call, writer: Option<&mut Writer>) -> Result<Value> {
    let written = Written { kind: Kind::Regex, text: call.texts[0].clone(), alphabet: Vec::new(), plus: None };
    literal(
        Value::from_text(&written, call.budget).map_err(|error| error.located(&written.text).within("in the regex"))?,
        "The regex",
        writer,
    )
}

pub(crate) fn words(call: &Call, writer: Option<&mut Writer>) -> Result<Value> {
    let words: Vec<_> =
        call.texts.iter().map(|word| if is_empty_word(word) { Vec::new() } else { characters(word) }).collect();
    literal(Value::from_words(&words, &[]), "The word list", writer)
}

fn literal(value: Value, title: &str, writer: Option<&mut Writer>) -> Result<Value> {
    if let Some((writer, machine)) = writer.zip(value.machine()) {
        writer.headline(format!("{title} as {}", described(&machine.nfa)));
        writer.figure(title, machine);
    }
    Ok(value)
}

pub(crate) fn thompson(call: &Call, mut writer: Option<&mut Writer>) -> Result<Value> {
    let built = call.regex(writer.as_deref_mut())?.thompson();
    let result = Machine::numbered(built.nfa);
    let Some(writer) = writer else { return Ok(result.into()) };
    writer.headline(format!("Thompson: {}", described(&result.nfa)));
    writer.stepper();
    let shown = writer.figure("Thompson's automaton", &result);
    if built.fragments.len() > MOST_STEPS {
        return Ok(result.into());
    }
    let mut appears = vec![usize::MAX; result.nfa.state_count()];
    let epsilon = writer.epsilon();
    for (number, fragment) in built.fragments.iter().enumerate() {
        let how = match fragment.regex.operator() {
            Operator::Empty => "two states and no move".into(),
            Operator::Concatenation => format!("its parts in a row, joined by {epsilon}-moves"),
            Operator::Union => format!("a new start and end, with {epsilon}-moves into and out of each alternative"),
            Operator::Star => format!("a new start and end, with {epsilon}-moves to go round again and to skip it"),
            Operator::OneOrMore => format!("a new start and end, with an {epsilon}-move to go round again"),
            _ => "two states and one move".into(),
        };
        [fragment.start, fragment.end]
            .iter()
            .for_each(|state| appears[state.index()] = appears[state.index()].min(number));
        let ends = format!("from {} to {}", writer.state(&result, fragment.start), writer.state(&result, fragment.end));
        let lights = [shown.states([fragment.start], FIRST), shown.states([fragment.end], SECOND)].concat();
        writer.step(
            format!("piece {} of {}", number + 1, built.fragments.len()),
            format!("{} gets {how}: {ends}.", writer.regex(&fragment.regex)),
            lights,
        );
    }
    let last = built.fragments.len().saturating_sub(1);
    writer.grow(&shown, appears.len(), |state| (appears[state.index()].min(last), appears[state.index()].min(last)));
    Ok(result.into())
}

fn position_machine(positions: &Positions) -> Machine {
    let (symbols, alphabet) = (positions.symbols.clone(), positions.nfa.alphabet().clone());
    Machine::new(positions.nfa.clone(), move |state| match state.index().checked_sub(1) {
        Some(position) => {
            format!("{}{}", automata_document::word::visible(alphabet.name(symbols[position])), lowered(position + 1))
        }
        None => "0".into(),
    })
}

fn followers(machine: &Machine, state: State) -> Vec<State> {
    let mut followers: Vec<State> = machine.nfa.moves(state).iter().map(|step| step.target()).collect();
    followers.sort_unstable();
    followers
}

pub(crate) fn glushkov(call: &Call, mut writer: Option<&mut Writer>) -> Result<Value> {
    let regex = call.regex(writer.as_deref_mut())?;
    let result = position_machine(&regex.glushkov(call.budget)?);
    let Some(writer) = writer else { return Ok(result.into()) };
    writer.headline(format!("Glushkov: {}", described(&result.nfa)));
    writer.say(format!(
        "Number the {} of {} from the left. Each is a state, and 0 starts.",
        counted(regex.letter_count(), "letter"),
        writer.regex(&regex)
    ));
    if result.nfa.state_count() > MOST_STEPS {
        writer.figure("The position automaton", &result);
        return Ok(result.into());
    }
    writer.stepper();
    let count = result.nfa.state_count();
    let last: Vec<State> = result.nfa.accepting_states().filter(|state| state.index() > 0).collect();
    let title = |writer: &Writer, state: State| {
        if state.index() == 0 { "first".into() } else { format!("follow({})", writer.state(&result, state)) }
    };
    let mut table = Table::new(["", "Positions"]);
    result.nfa.states().for_each(|state| {
        table.row_at(state.index(), [title(writer, state), writer.set(&result, &followers(&result, state))])
    });
    table.row_at(count, ["last".to_owned(), writer.set(&result, &last)]);
    writer.table(table);
    let shown = writer.figure("The position automaton", &result);
    writer.grow(&shown, count, |state| (0, state.index()));
    for state in result.nfa.states() {
        let meaning = if state.index() == 0 { "can begin a word" } else { "can come right after it" };
        let text = format!(
            "{} = {} holds the positions that {meaning}. Each gets a move on its own letter.",
            title(writer, state),
            writer.set(&result, &followers(&result, state))
        );
        writer.step(
            if state.index() == 0 { "first".into() } else { format!("follow {} of {}", state.index(), count - 1) },
            text,
            shown.leaving(&result.nfa, &[state], FIRST),
        );
    }
    let nullable = if regex.is_nullable() {
        format!(", and so does 0, because {} matches", writer.epsilon())
    } else {
        String::new()
    };
    writer.step(
        "last",
        format!("The positions that can end a word accept{nullable}."),
        shown.states(result.nfa.accepting_states(), SECOND),
    );
    Ok(result.into())
}

pub(crate) fn ilieyu(call: &Call, mut writer: Option<&mut Writer>) -> Result<Value> {
    let positions = call.regex(writer.as_deref_mut())?.glushkov(call.budget)?;
    let (glushkov, classes) = (position_machine(&positions), positions.follow_classes());
    let members = classes.classes();
    let result =
        Machine::listed(positions.nfa.quotient(&classes), members.iter().map(|class| class_name(&glushkov, class)), "");
    let Some(writer) = writer else { return Ok(result.into()) };
    writer.headline(format!("Ilie–Yu: {}", described(&result.nfa)));
    writer.stepper();
    let before = writer.figure("The position automaton", &glushkov);
    writer.step(
        "positions",
        format!("Start from Glushkov's automaton, with {}.", counted(glushkov.nfa.state_count(), "state")),
        Vec::new(),
    );
    writer.from_step = 1;
    let mut table = Table::new(["Positions", "Followers", "Last?"]);
    for (class, members) in members.iter().enumerate().take(MOST_STEPS) {
        let is_last = if glushkov.nfa.is_accepting(members[0]) { "yes" } else { "no" };
        table.row([
            automata_report::Cell::from(writer.set(&glushkov, members)).in_class(class),
            writer.set(&glushkov, &followers(&glushkov, members[0])).into(),
            is_last.into(),
        ]);
    }
    writer.table(table);
    let colours = before.classes(|state| Some(classes.class_of(state)));
    writer.from_step = 1 + writer.step(
        "classes",
        "Group the positions that have the same followers and agree on being last.",
        colours.clone(),
    );
    let shown = writer.figure("The follow automaton", &result);
    writer.step(
        "quotient",
        "Each group becomes one state.",
        [colours, shown.classes(|state| Some(state.index()))].concat(),
    );
    Ok(result.into())
}

/// The states are named by their regexes if all are short, and else r0, r1, ….
fn by_derivatives(built: Derivatives, title: &str, how: &str, writer: Option<&mut Writer>) -> Value {
    let notation = writer.as_ref().map_or_else(Notation::default, |writer| writer.notation);
    let is_short =
        built.states.len() <= MOST_STEPS && built.states.iter().all(|regex| regex.letter_count() <= LONGEST_STATE_NAME);
    let texts: Vec<String> = built
        .states
        .iter()
        .filter(|_| is_short)
        .map(|regex| regex.to_text(notation.union, notation.empty_word))
        .collect();
    // A digit after a letter would be shown as a subscript.
    let is_fit = |text: &String| {
        text.chars().count() <= LONGEST_STATE_NAME
            && automata_document::text::typeset(text).len() == 1
            && !automata_document::text::typeset(text)[0].subscript
    };
    let are_names = is_short && texts.iter().all(is_fit);
    let result = if are_names {
        Machine::listed(built.nfa, texts, "")
    } else {
        Machine::new(built.nfa, |state| format!("r{}", state.index()))
    };
    let Some(writer) = writer else { return result.into() };
    writer.headline(format!("{title}: {}", described(&result.nfa)));
    let start = format!("Start with the regex itself, {}. {how}", writer.regex(&built.states[0]));
    let end = format!("No new regex turns up. A state accepts if its regex matches {}.", writer.epsilon());
    RowByRow { title: "The automaton", result: &result, start, end, sources: &|_, _| Vec::new() }.write(writer);
    if !are_names {
        let mut table = Table::new(["State", "Regex"]);
        result
            .nfa
            .states()
            .zip(&built.states)
            .take(MOST_STEPS)
            .for_each(|(state, regex)| table.row([writer.state(&result, state), writer.regex(regex)]));
        writer.table(table);
    }
    result.into()
}

pub(crate) fn antimirov(call: &Call, mut writer: Option<&mut Writer>) -> Result<Value> {
    let built = call.regex(writer.as_deref_mut())?.antimirov(call.budget)?;
    Ok(by_derivatives(
        built,
        "Antimirov",
        "A symbol leads to each partial derivative: one regex for each way to go on.",
        writer,
    ))
}

pub(crate) fn derivatives(call: &Call, mut writer: Option<&mut Writer>) -> Result<Value> {
    let built = call.regex(writer.as_deref_mut())?.derivatives(call.budget)?;
    let how = "A symbol leads to the derivative: what must still be matched. Unions are equal whatever their order, grouping and repeats. The DFA is finite, but not always minimal.";
    Ok(by_derivatives(built, "Brzozowski", how, writer))
}

pub(crate) fn sizes(call: &Call, writer: &mut Writer) -> Result<()> {
    let regex: Regex = call.regex(Some(writer))?;
    writer.headline(format!("Five automata for {}", math(&shortened(&writer.regex_text(&regex), 60))));
    // One construction that explodes should not hold up the others.
    let budget: Budget = call.budget.clone().with_states(call.budget.states().min(20_000));
    let positions = regex.glushkov(&budget);
    let built = [
        (Operation::Thompson, "Thompson", Ok(regex.thompson().nfa)),
        (Operation::Glushkov, "Glushkov", positions.clone().map(|positions| positions.nfa)),
        (Operation::Antimirov, "Antimirov", regex.antimirov(&budget).map(|built| built.nfa)),
        (Operation::IlieYu, "Ilie–Yu", positions.map(|positions| positions.nfa.quotient(&positions.follow_classes()))),
        (Operation::Derivatives, "Brzozowski", regex.derivatives(&budget).map(|built| built.nfa)),
    ];
    let mut table = Table::new(["Construction", "Kind", "States", "Moves"]);
    for (_, title, nfa) in &built {
        match nfa {
            Ok(nfa) => table.row([title, kind(nfa), &grouped(nfa.state_count()), &grouped(nfa.move_count())]),
            Err(limit) => table.row([title.to_string(), plain(&limit.to_string())]),
        }
    }
    writer.table(table);
    writer.aside(format!(
        "The regex has {}. Open a construction to see its steps.",
        counted(regex.letter_count(), "letter")
    ));
    built.iter().for_each(|(name, title, _)| writer.control(Control::button(*title, Action::Open((*name).into()))));
    Ok(())
}
