//! The test of equivalence, by the pairs of states that two automata reach together.

use automata_core::{PairWalk, Side, State, Symbol};
use automata_document::Machine;
use automata_operations::parts::{pair_name, split, typed_set};
use automata_report::Writer;
use automata_report::prose::name;

use super::discovery::{Lead, key_of_move, write_rows};
use super::mistake::Mistake;
use super::problems::Kind;
use super::quiz::{MOST_ROWS, Question, Quiz};
use super::renewal::{leave_or_renew, refuse};

/// Both machines are over the walk's alphabet.
pub(crate) fn equivalence(writer: &mut Writer, first: &Machine, second: &Machine, walk: &PairWalk) {
    if walk.pair_count() > MOST_ROWS || walk.alphabet().len() > MOST_ROWS {
        return refuse(writer, Kind::Equivalence);
    }
    writer.say(
        "Write each pair as (p, q), with ∅ for a side that is stuck. Every new pair gets a row; work in any order. \
         You are done when a pair disagrees, or no new one appears.",
    );
    let symbols: Vec<Symbol> = walk.alphabet().symbols().collect();
    let table = writer.symbol_table("Pair", &symbols, walk.alphabet());
    let pairs = Pairs { first, second, walk };
    let mut quiz = Quiz::new(writer.practice);
    let start = pairs.ask_start(&mut quiz);
    let rows = write_rows(writer, table, start, |writer, row| {
        let mut cells = vec![Lead::nowhere(pairs.name(row))];
        cells.extend(symbols.iter().map(|&symbol| pairs.ask_move(&mut quiz, writer, row, symbol)));
        cells
    });
    let disagrees = |&pair: &State| walk.accepts(pair, Side::First) != walk.accepts(pair, Side::Second);
    if let Some(pair) = rows.into_iter().find(disagrees) {
        let pair = pairs.name(pair);
        quiz.waive_empty_cells();
        quiz.finish(writer, &format!("All correct. In {pair} only one side accepts, so they differ."));
    } else {
        quiz.finish(writer, "All correct. Every pair agrees, so they are equivalent.");
    }
    leave_or_renew(writer, Kind::Equivalence);
}

struct Pairs<'a> {
    first: &'a Machine,
    second: &'a Machine,
    walk: &'a PairWalk,
}

impl Pairs<'_> {
    fn name(&self, pair: State) -> String {
        name(&pair_name([self.first, self.second], self.walk, pair))
    }

    fn ask_start(&self, quiz: &mut Quiz) -> Lead {
        let start = State::new(0);
        let question = Question {
            key: "start".into(),
            label: "the start pair".into(),
            reason: "Pair the two initial states.".into(),
            answer: self.name(start),
        };
        Lead::to(start, quiz.ask(question, |typed| self.check(typed, start)))
    }

    fn ask_move(&self, quiz: &mut Quiz, writer: &Writer, row: State, on: Symbol) -> Lead {
        let target = self.walk.row(row).map_or(row, |targets| targets[on.index()]);
        let symbol = writer.symbol(Some(on), self.walk.alphabet());
        let question = Question {
            key: key_of_move(row, on.index()),
            label: format!("from {pair} on {symbol}", pair = self.name(row)),
            reason: format!("Follow {symbol} in each automaton, from its own side of the pair."),
            answer: self.name(target),
        };
        Lead::to(target, quiz.ask(question, |typed| self.check(typed, target)))
    }

    fn check(&self, typed: &str, wanted: State) -> Result<(), Mistake> {
        let inside = typed.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')).unwrap_or(typed);
        let [first, second] = split(inside, |next| next == ',' || next.is_whitespace())[..] else {
            return Err(Mistake::NotAPair);
        };
        let check_side = |typed, machine, side| {
            let states = typed_set(typed, machine).map_err(Mistake::unreadable)?;
            if states == self.walk.states(wanted, side) { Ok(()) } else { Err(Mistake::SideOfPair(side)) }
        };
        check_side(first, self.first, Side::First)?;
        check_side(second, self.second, Side::Second)
    }
}
