use automata_core::{Alphabet, State, Symbol};
use automata_document::{Machine, Setting};

use crate::prose::math;
use crate::{Cell, Table, Writer};

const MOST_COLUMNS: usize = 64;
const WINDOW_ROWS: usize = 40;

/// How a transition table is filled in.
pub struct Moves<'a> {
    /// The steps at which a state's heading, and the rest of its row, appear.
    pub steps: Option<&'a dyn Fn(State) -> (usize, usize)>,
    pub is_faint: &'a dyn Fn(State) -> bool,
}

impl Default for Moves<'_> {
    fn default() -> Self {
        Self { steps: None, is_faint: &|_| false }
    }
}

impl Writer<'_> {
    /// The symbols that get a column, with a word about any that do not.
    pub fn columns(&mut self, alphabet: &Alphabet) -> Vec<Symbol> {
        if alphabet.len() > MOST_COLUMNS {
            self.aside(format!("The first {MOST_COLUMNS} of {} symbols are shown.", alphabet.len()));
        }
        alphabet.symbols().take(MOST_COLUMNS).collect()
    }

    pub fn symbol_table(&self, corner: &str, columns: &[Symbol], alphabet: &Alphabet) -> Table {
        Table::new(
            std::iter::once(corner.to_owned()).chain(columns.iter().map(|&symbol| self.symbol(Some(symbol), alphabet))),
        )
    }

    /// A state's name after its marks.
    pub fn marked_state(&self, machine: &Machine, state: State) -> String {
        let marks = [
            machine.nfa.is_initial(state).then_some('→'),
            machine.nfa.is_accepting(state).then_some(self.notation.accepting),
        ];
        marks.into_iter().flatten().map(|mark| format!("{mark} ")).collect::<String>() + &self.state(machine, state)
    }

    pub fn transition_table(&mut self, machine: &Machine, style: &Moves) {
        let nfa = &machine.nfa;
        let window = self.window(
            Setting::Row,
            "Rows",
            nfa.state_count(),
            if style.steps.is_some() { crate::MOST_STEPS } else { WINDOW_ROWS },
        );
        let symbols = self.columns(nfa.alphabet());
        let mut table = self.symbol_table(&math("δ"), &symbols, nfa.alphabet());
        table.header.extend(nfa.has_epsilon_moves().then(|| self.epsilon().into()));
        let columns: Vec<Option<Symbol>> =
            symbols.into_iter().map(Some).chain(nfa.has_epsilon_moves().then_some(None)).collect();
        for state in window.map(State::new) {
            let (found, filled) = style.steps.map(|steps| steps(state)).unzip();
            let cell = |text: String, step| Cell { text, step, faint: (style.is_faint)(state), ..Cell::default() };
            let targets = columns.iter().map(|&symbol| match &nfa.targets(state, symbol).collect::<Vec<_>>()[..] {
                [] => cell("–".into(), filled),
                targets => cell(self.state_or_set(machine, targets), filled),
            });
            table.row(std::iter::once(cell(self.marked_state(machine, state), found)).chain(targets));
        }
        self.table(table);
    }
}
