use automata_core::{Partition, State};
use automata_document::Machine;
use automata_operations::Result;
use automata_operations::parts::{Reachable, partition_text, relation, split, typed_set};
use automata_report::{Table, Writer};

use super::{Question, Quiz, problems, refuse};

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
