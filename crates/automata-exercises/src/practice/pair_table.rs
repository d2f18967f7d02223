use automata_core::{Budget, PairTable};
use automata_document::word;
use automata_operations::Result;
use automata_operations::parts::Nerode;
use automata_report::prose::plain;
use automata_report::{Cell, Table, Writer};

use super::{Question, Quiz, problems, refuse};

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
