//! The student's panel: the task, and on request the verdict.

use automata_diagram::svg::Tone;
use automata_document::text::counted;
use automata_document::{Answer, Exercise, Setting};
use automata_operations::parts::{Replay, step_through};
use automata_operations::{Error, Result, Workspace};
use automata_report::prose::{capitalized, list, plain};
use automata_report::{Action, Control, WARNING, Writer};

use crate::judge::Judgement;

fn demands(exercise: &Exercise) -> String {
    let is_automaton = matches!(exercise.answer, Answer::Dfa | Answer::Nfa);
    let demands = [
        exercise.complete.then(|| "be complete".into()),
        (exercise.no_epsilon && exercise.answer == Answer::Nfa).then(|| "have no ε-moves".into()),
        (exercise.minimal && exercise.answer == Answer::Dfa).then(|| "be minimal".into()),
        exercise.max_states.map(|most| format!("have at most {}", counted(most, "state"))),
    ];
    let demands = list(demands.into_iter().flatten().filter(|_| is_automaton), 4);
    if demands.is_empty() { demands } else { format!(" It must {demands}.") }
}

pub(crate) fn check(workspace: &Workspace, writer: &mut Writer) -> Result<()> {
    let item = &workspace.document.items[workspace.document.view.item];
    let (exercise, reference) = (item.exercise.as_deref())
        .and_then(|exercise| Some((exercise, exercise.reference.as_ref()?.to_nfa())))
        .ok_or_else(|| Error::new("this item is no exercise"))?;
    writer.headline(plain(if exercise.title.is_empty() { "Exercise" } else { &exercise.title }));
    writer.say(plain(&exercise.statement));
    writer.aside(format!(
        "Answer with {} over {}.{}",
        exercise.answer.noun(),
        writer.alphabet(reference.alphabet()),
        demands(exercise)
    ));
    writer.control(Control::primary_button("Check", Action::Set(vec![(Setting::Checked, "on".into())])));
    if writer.setting(Setting::Checked).is_empty() {
        return Ok(());
    }
    if item.content.is_blank() {
        writer.callout([("There is no answer yet. Draw or type one, or open a file that holds it.".into(), None)]);
        return Ok(());
    }
    let value = workspace.referred(&item.name)?;
    let judgement =
        Judgement::new(value.regular(&item.name)?, item.content.kind(), &reference, Some(exercise), workspace.budget)?;
    let (machine, comparison) = (&judgement.machine, &judgement.comparison);
    let shown = writer.subject(&item.name, machine);
    writer.report.verdict = Some(judgement.is_correct());
    if judgement.is_correct() {
        writer.callout([
            ("Correct".into(), None),
            ("It accepts exactly the right words, and meets every demand.".into(), None),
        ]);
        return Ok(());
    }
    let witnesses = [
        ("accepted", &comparison.only_in_first, "accepted, but should be rejected"),
        ("rejected", &comparison.only_in_second, "rejected, but should be accepted"),
    ];
    let witnesses: Vec<_> =
        witnesses.into_iter().filter_map(|(key, word, fault)| Some((key, word.as_ref()?, fault))).collect();
    let mut lines = vec![(
        if witnesses.is_empty() { "The language is right, but a demand is not met" } else { "Not correct yet" }.into(),
        None,
    )];
    lines.extend(witnesses.iter().map(|(_, word, fault)| {
        (format!("{} is {fault}.", writer.word(word, &comparison.alphabet)), Some(Tone::Warning))
    }));
    lines.extend(judgement.broken.iter().map(|broken| (capitalized(&broken.text) + ".", Some(Tone::Warning))));
    writer.callout(lines);
    for broken in &judgement.broken {
        writer.light(
            [shown.states(broken.states.iter().copied(), WARNING), shown.moves(broken.moves.iter().copied(), WARNING)]
                .concat(),
        );
    }
    if !witnesses.is_empty() {
        let options =
            witnesses.iter().map(|(key, ..)| ((*key).into(), format!("Replay the wrongly {key} word"))).collect();
        let (_, word, _) = witnesses[writer.choice(Setting::Witness, "Replay", options, true)];
        let replay = Replay::new(machine, word);
        step_through(writer, &[("your answer", &replay, &shown)]);
        writer.say(replay.line(writer));
    }
    Ok(())
}
