//! The DFA of a language whose words lie in blocks, such as a* b* c*, after Ginsburg and Spanier.
//!
//! Such a language is regular exactly if, past some threshold, each block's count matters only by its remainder.
//! The solver decides that for all counts, and the automaton then counts each block that far.

mod cover;

use automata_core::{Budget, Dfa, LimitError, NfaBuilder, State, Symbol};

use self::cover::{Cover, product};
use crate::error::{Error, Result};
use crate::language::Language;
use crate::meter::Meter;
use crate::presburger::{Cube, Formula, Lean, Sum, Var, lcm};
use crate::symbolic::{Blocks, Role, Scope, member};

/// A count that matters this far is taken to matter without end.
const HIGHEST_THRESHOLD: i64 = 1 << 40;
const MOST_STATES: usize = 300_000;

/// Words in a row, each with whether it may be repeated or left out.
#[derive(Clone, Default, PartialEq, Eq)]
pub(crate) struct Skeleton(pub(crate) Vec<(Vec<Symbol>, bool)>);

/// The language's minimal DFA, or none if it is not regular or not of this kind.
pub(crate) fn dfa(language: &Language, budget: &Budget, meter: &Meter) -> Result<Option<Dfa>> {
    let Some(Cover { skeletons, elsewhere }) = Cover::of(language, budget)? else { return Ok(None) };
    let mut counters = Vec::new();
    for skeleton in &skeletons {
        let Some(counter) = Counter::new(language, skeleton, meter)? else { return Ok(None) };
        counters.push(counter);
    }
    let (mut covered, mut members) =
        (NfaBuilder::new(language.alphabet.clone()), NfaBuilder::new(language.alphabet.clone()));
    for counter in counters {
        counter.skeleton.add_to(&mut covered);
        counter.add_to(&mut members, budget)?;
    }
    let [covered, members] = [covered, members].map(|builder| builder.build().minimal_dfa(budget));
    let elsewhere = product(&elsewhere, &covered?, |is_member, is_covered| is_member && !is_covered, budget)?;
    Ok(Some(product(&elsewhere, &members?, |first, second| first || second, budget)?))
}

impl Skeleton {
    /// With a count for each block that may be repeated.
    pub(crate) fn word(&self, counts: impl IntoIterator<Item = Sum>) -> Blocks {
        let mut counts = counts.into_iter();
        let mut count = |is_free| if is_free { counts.next().unwrap_or_default() } else { 1_i64.into() };
        self.0.iter().map(|(unit, is_free)| (unit, count(*is_free))).collect()
    }

    /// A parameter for each block that may be repeated.
    pub(crate) fn counts(&self, scope: &mut Scope) -> Vec<Var> {
        let counts: Vec<Var> = self.0.iter().filter(|block| block.1).map(|_| scope.parameter(Role::Unnamed)).collect();
        scope.assume(Formula::all(counts.iter().map(|&count| Formula::at_least(&count.into(), 0))));
        counts
    }

    fn add_to(&self, builder: &mut NfaBuilder) {
        let mut last = builder.add_state(false);
        builder.mark_initial(last);
        for (unit, is_free) in &self.0 {
            let next = builder.add_state(false);
            builder.add_path(last, if *is_free { &[] } else { unit }, next);
            if *is_free {
                builder.add_path(next, unit, next);
            }
            last = next;
        }
        builder.mark_accepting(last);
    }
}

/// Which of a skeleton's words are members, where that goes by remainders past thresholds.
struct Counter<'a> {
    skeleton: &'a Skeleton,
    counts: Vec<Var>,
    members: Vec<Cube>,
    /// For each count a threshold, from which on adding the period changes nothing.
    cycles: Vec<(usize, usize)>,
}

impl<'a> Counter<'a> {
    fn new(language: &Language, skeleton: &'a Skeleton, meter: &Meter) -> Result<Option<Self>> {
        let mut scope = Scope::new(meter);
        let counts = skeleton.counts(&mut scope);
        let is_member = member(&scope, language, &skeleton.word(counts.iter().map(|&count| count.into())))?;
        let solver = scope.solver();
        let members = solver.solutions(&scope.with(is_member.clone()), Lean::Sure)?;
        let holds_with = |count: Var, more: i64| {
            Formula::any(
                members.iter().map(|cube| cube.mapped(|sum| sum.substituted(count, &Sum::from(count).shifted(more)))),
            )
        };
        let holds = Formula::any(members.iter().map(|cube| cube.mapped(Sum::clone)));
        let period = members.iter().try_fold(1, |period, cube| lcm(period, cube.period()?)).ok_or(Error::Undecided)?;
        let mut cycles = Vec::new();
        for &count in &counts {
            let changes = |by: i64| scope.with(holds.clone().iff(!holds_with(count, by)));
            let mut cycle = None;
            for step in (1..=period.min(MOST_STATES as i64)).filter(|step| period % step == 0) {
                if solver.is_impossible(&changes(step).and(Formula::at_least(&count.into(), HIGHEST_THRESHOLD)))? {
                    let threshold = solver.bound(&solver.solutions(&changes(step), Lean::Possible)?, &count.into())?;
                    cycle = Some((usize::try_from(threshold).unwrap_or(usize::MAX), step as usize));
                    break;
                }
            }
            let Some(cycle) = cycle else { return Ok(None) };
            cycles.push(cycle);
        }
        // The sure members must be all the members.
        Ok(scope.always(is_member.implies(holds))?.then_some(Self { skeleton, counts, members, cycles }))
    }

    fn add_to(&self, builder: &mut NfaBuilder, budget: &Budget) -> Result<()> {
        let letters: usize = self.skeleton.0.iter().map(|(unit, _)| unit.len()).sum();
        let size = self
            .cycles
            .iter()
            .fold(letters, |size, &(threshold, period)| size.saturating_mul(threshold.saturating_add(period)));
        let most = budget.states().min(MOST_STATES);
        if size > most {
            return Err(LimitError::States(most).into());
        }
        let start = builder.add_state(false);
        builder.mark_initial(start);
        // Each state that the blocks so far lead to, with their counts.
        let mut ends: Vec<(State, Vec<usize>)> = vec![(start, Vec::new())];
        for (unit, is_free) in &self.skeleton.0 {
            for (from, counts) in std::mem::take(&mut ends) {
                if !is_free {
                    let to = builder.add_state(false);
                    builder.add_path(from, unit, to);
                    ends.push((to, counts));
                    continue;
                }
                let (threshold, period) = self.cycles[counts.len()];
                let states: Vec<State> = (0..threshold + period).map(|_| builder.add_state(false)).collect();
                builder.add_move(from, None, states[0]);
                for (count, &state) in states.iter().enumerate() {
                    builder.add_path(state, unit, *states.get(count + 1).unwrap_or(&states[threshold]));
                    ends.push((state, [&counts[..], &[count]].concat()));
                }
            }
        }
        for (state, counts) in ends {
            if self.is_member(&counts)? {
                builder.mark_accepting(state);
            }
        }
        Ok(())
    }

    fn is_member(&self, counts: &[usize]) -> Result<bool> {
        let at_counts = |sum: &Sum| {
            self.counts
                .iter()
                .zip(counts)
                .fold(sum.clone(), |sum, (&variable, &count)| sum.substituted(variable, &count.into()))
        };
        match Formula::any(self.members.iter().map(|cube| cube.mapped(at_counts))) {
            Formula::Constant(holds) => Ok(holds),
            _ => Err(Error::Undecided),
        }
    }
}
