use automata_core::{State, Subsets};
use automata_document::Machine;
use automata_operations::Result;
use automata_operations::parts::typed_set;
use automata_report::Writer;
use automata_report::prose::name;

use super::{Question, Quiz, discovered_rows, problems, refuse};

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
