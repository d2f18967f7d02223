use automata_core::{PairWalk, Side, State};
use automata_document::Machine;
use automata_operations::Result;
use automata_operations::parts::{pair_name, split, typed_set};
use automata_report::Writer;
use automata_report::prose::name;

use super::{Question, Quiz, discovered_rows, problems, refuse};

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
