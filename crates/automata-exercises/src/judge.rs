//! Holds one answer against one exercise.

use automata_core::{Budget, Comparison, Nfa, State};
use automata_document::text::counted;
use automata_document::{Answer, Exercise, Kind, Machine, word};
use automata_operations::parts::{Nerode, incomplete, waste};
use automata_operations::{Completed, Result};
use automata_report::prose::{math, name};

/// A demand that the answer does not meet, as prose, with the places to point at.
pub(crate) struct Broken {
    pub(crate) text: String,
    pub(crate) states: Vec<State>,
    pub(crate) moves: Vec<(State, State)>,
}

pub(crate) struct Judgement {
    /// The answer over the joined alphabet.
    pub(crate) machine: Machine,
    /// The answer is the first.
    pub(crate) comparison: Comparison,
    pub(crate) broken: Vec<Broken>,
}

impl Judgement {
    /// `kind` is the kind of text that the answer is, or none for an automaton.
    pub(crate) fn new(
        answer: &Machine,
        kind: Option<Kind>,
        reference: &Nfa,
        exercise: Option<&Exercise>,
        budget: &Budget,
    ) -> Result<Self> {
        let machine = answer.widened(reference.alphabet());
        let comparison = machine.nfa.compare(reference, budget)?;
        let broken =
            exercise.map(|exercise| broken_demands(&machine, kind, exercise, budget)).transpose()?.unwrap_or_default();
        Ok(Self { machine, comparison, broken })
    }

    pub(crate) fn is_correct(&self) -> bool {
        self.comparison.is_equivalent() && self.broken.is_empty()
    }
}

fn broken_demands(machine: &Machine, kind: Option<Kind>, exercise: &Exercise, budget: &Budget) -> Result<Vec<Broken>> {
    let mut broken = Vec::new();
    let mut add =
        |text: String, states: Vec<State>, moves: Vec<(State, State)>| broken.push(Broken { text, states, moves });
    let wanted = match exercise.answer {
        Answer::Regex => Some(Kind::Regex),
        Answer::Grammar => Some(Kind::Grammar),
        Answer::Dfa | Answer::Nfa => None,
    };
    if kind != wanted {
        let found = kind.map_or_else(|| "an automaton".into(), |kind| format!("a {}", kind.noun()));
        add(format!("the answer must be {}, not {found}", exercise.answer.noun()), Vec::new(), Vec::new());
    }
    if kind.is_some() || wanted.is_some() {
        return Ok(broken);
    }
    let (nfa, is_dfa) = (&machine.nfa, exercise.answer == Answer::Dfa);
    let state = |state: State| name(&machine.name(state));
    let symbol = |symbol| math(&word::visible(nfa.alphabet().name(symbol)));
    if is_dfa && nfa.initial_states().len() != 1 {
        add(
            format!("a DFA has exactly one initial state, and this has {}", nfa.initial_states().len()),
            nfa.initial_states().to_vec(),
            Vec::new(),
        );
    }
    if let Some((from, _, to)) =
        nfa.all_moves().find(|(_, symbol, _)| symbol.is_none()).filter(|_| is_dfa || exercise.no_epsilon)
    {
        add(format!("{} has an ε-move, which is not allowed", state(from)), vec![from], vec![(from, to)]);
    }
    if let Some(edge) = machine
        .drawn
        .iter()
        .flat_map(|drawing| &drawing.edges)
        .find(|edge| is_dfa && edge.words.iter().any(|word| word.len() > 1))
    {
        let ends = (State::new(edge.from), State::new(edge.to));
        add(
            format!("a move out of {} reads several symbols at once, and a DFA reads one", state(ends.0)),
            Vec::new(),
            vec![ends],
        );
    }
    let competing = nfa.states().find_map(|from| {
        nfa.moves(from)
            .windows(2)
            .find_map(|pair| Some((from, pair[0].symbol().filter(|&first| pair[1].symbol() == Some(first))?)))
    });
    if let Some((from, on)) = competing.filter(|_| is_dfa) {
        let moves: Vec<_> = nfa.targets(from, Some(on)).map(|to| (from, to)).collect();
        add(
            format!("{} has {} moves on {}, and a DFA has one", state(from), moves.len(), symbol(on)),
            vec![from],
            moves,
        );
    }
    if let Some(&from) = incomplete(nfa).first().filter(|_| exercise.complete) {
        let missing = nfa
            .alphabet()
            .symbols()
            .find(|&on| nfa.targets(from, Some(on)).next().is_none())
            .map(symbol)
            .unwrap_or_default();
        add(format!("it must be complete, but {} has no move on {missing}", state(from)), vec![from], Vec::new());
    }
    if exercise.minimal
        && is_dfa
        && nfa.is_deterministic()
        && let Some(waste) = waste(machine, &Nerode::new(&Completed::new(machine, budget)?))
    {
        add(format!("it must be minimal, but {}", waste.text(state)), waste.states(), Vec::new());
    }
    if let Some(most) = exercise.max_states.filter(|&most| nfa.state_count() > most) {
        let inside = if nfa.state_count() > machine.shown_states() {
            ", counting those inside labels of several symbols"
        } else {
            ""
        };
        add(
            format!("it may have at most {}, and has {}{inside}", counted(most, "state"), nfa.state_count()),
            Vec::new(),
            Vec::new(),
        );
    }
    Ok(broken)
}
