use automata_core::State;
use automata_document::Setting;
use automata_report::prose::list;
use automata_report::{Action, Control, Light, Shown, WARNING, Writer};

use crate::Result;
use crate::call::Call;
use crate::common::states::incomplete;

struct Finding {
    key: &'static str,
    title: String,
    text: String,
    lights: Vec<Light>,
    remedy: Option<(String, Action)>,
}

pub(crate) fn diagnose(call: &Call, writer: &mut Writer) -> Result<()> {
    let machine = call.machine(0)?;
    let shown = call.show(0, writer);
    let nfa = &machine.nfa;
    if nfa.state_count() == 0 {
        writer.headline("There are no states yet");
        return Ok(());
    }
    let verdict = match nfa.is_deterministic() {
        true if nfa.is_complete() => "is a complete DFA",
        true => "is deterministic, but not complete",
        false => "is not a DFA",
    };
    writer.verdict(nfa.is_deterministic(), format!("{} {verdict}", call.name(0)));
    let findings = findings(call, writer, &shown)?;
    if findings.is_empty() {
        writer.say("It has one initial state, exactly one move for each state and symbol, and no state without a use.");
    }
    let marked = findings.iter().position(|finding| finding.key == writer.setting(Setting::Mark)).unwrap_or(0);
    for (index, finding) in findings.into_iter().enumerate() {
        writer.heading(format!("{}{}", finding.title, if index == marked { " (marked)" } else { "" }));
        writer.say(finding.text);
        if index == marked {
            writer.light(finding.lights);
        } else {
            writer.control(Control::setting("Mark on the diagram", Setting::Mark, finding.key));
        }
        finding.remedy.into_iter().for_each(|(label, action)| writer.control(Control::button(label, action)));
    }
    Ok(())
}

fn findings(call: &Call, writer: &Writer, shown: &Shown) -> Result<Vec<Finding>> {
    let machine = call.machine(0)?;
    let (nfa, alphabet) = (&machine.nfa, machine.alphabet());
    let draw = |label: &str, operation: &str, in_place| {
        Some((label.to_owned(), Action::Draw { formula: format!("{operation}({})", call.source(0)), in_place }))
    };
    let mut findings = Vec::new();
    let mut add = |key, title: &str, text: String, lights, remedy| {
        findings.push(Finding { key, title: title.into(), text, lights, remedy })
    };
    match nfa.initial_states() {
        [] => add(
            "start",
            "No initial state",
            "No run can start. Select a state and make it initial.".into(),
            Vec::new(),
            None,
        ),
        [_] => {}
        several => add(
            "start",
            "Several initial states",
            format!("{} are all initial.", writer.state_list(machine, several)),
            shown.states(several.iter().copied(), WARNING),
            draw("Determinize a copy", "det", false),
        ),
    }
    let groups = nfa
        .states()
        .flat_map(|from| nfa.moves(from).chunk_by(|a, b| a.symbol() == b.symbol()).map(move |moves| (from, moves)));
    let competing: Vec<_> = groups.filter(|(_, moves)| moves.len() > 1 && moves[0].symbol().is_some()).collect();
    if !competing.is_empty() {
        let places = competing.iter().map(|(from, moves)| {
            format!(
                "{} has {} moves on {}",
                writer.state(machine, *from),
                moves.len(),
                writer.symbol(moves[0].symbol(), alphabet)
            )
        });
        let lights = competing.iter().flat_map(|(from, moves)| {
            [shown.states([*from], WARNING), shown.moves_on(nfa, &[*from], moves[0].symbol(), WARNING)].concat()
        });
        add(
            "competing",
            "Competing moves",
            list(places, 6) + ".",
            lights.collect(),
            draw("Determinize a copy", "det", false),
        );
    }
    let spontaneous: Vec<State> = nfa.states().filter(|&state| nfa.targets(state, None).next().is_some()).collect();
    if !spontaneous.is_empty() {
        let text = format!("{} can be left without reading a symbol.", writer.state_list(machine, &spontaneous));
        add(
            "epsilon",
            &format!("{}-moves", writer.epsilon()),
            text,
            shown.moves_on(nfa, &spontaneous, None, WARNING),
            draw("Remove them", "rmeps", true),
        );
    }
    let lacking = incomplete(nfa);
    if !lacking.is_empty() {
        let missing = |state| {
            list(
                alphabet
                    .symbols()
                    .filter(|&symbol| nfa.targets(state, Some(symbol)).next().is_none())
                    .map(|symbol| writer.symbol(Some(symbol), alphabet)),
                4,
            )
        };
        let mut places: Vec<String> = lacking
            .iter()
            .take(6)
            .map(|&state| format!("{} lacks {}", writer.state(machine, state), missing(state)))
            .collect();
        places.extend((lacking.len() > 6).then(|| format!("{} more states lack some", lacking.len() - 6)));
        add(
            "missing",
            "Missing moves",
            places.join("; ") + ".",
            shown.states(lacking, WARNING),
            draw("Add a trap for them", "complete", true),
        );
    }
    let (reachable, live) = (nfa.reachable(), nfa.live());
    let useless = [
        ("unreachable", "Unreachable states", &reachable, "No word leads to"),
        ("dead", "Dead states", &live, "No word is accepted from"),
    ];
    for (key, title, is_fine, text) in useless {
        let states: Vec<State> =
            nfa.states().take(machine.shown_states()).filter(|state| !is_fine[state.index()]).collect();
        if !states.is_empty() {
            let note = if key == "dead" { " A complete DFA may need one such state, as its trap." } else { "" };
            let remedy =
                Some(("Remove them".into(), Action::RemoveStates(states.iter().map(|state| state.index()).collect())));
            add(
                key,
                title,
                format!("{text} {}.{note}", writer.state_list(machine, &states)),
                shown.states(states.iter().copied(), WARNING),
                remedy,
            );
        }
    }
    Ok(findings)
}
