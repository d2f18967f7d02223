use super::Regex;
use super::terms::{Id, Term};
use crate::{Nfa, NfaBuilder, State};

/// Thompson's ε-NFA, with the part of it that each subexpression became.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Thompson {
    /// The automaton. It has one initial and one accepting state, and a size linear in the regex.
    pub nfa: Nfa,
    /// The subexpressions, each after its own parts.
    pub fragments: Vec<Fragment>,
}

/// The states `start..=end` of a [`Thompson`] automaton, which read a subexpression from `start` to `end`.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Fragment {
    /// The subexpression.
    pub regex: Regex,
    /// Where it is entered.
    pub start: State,
    /// Where it is left.
    pub end: State,
}

impl Regex {
    /// Thompson's construction. The parts of a concatenation are joined by ε-moves.
    pub fn thompson(&self) -> Thompson {
        let mut builder = NfaBuilder::new(self.alphabet.clone());
        let mut fragments = Vec::new();
        let (start, end) = self.add_fragment(self.root, &mut builder, &mut fragments);
        builder.mark_initial(start);
        builder.mark_accepting(end);
        Thompson { nfa: builder.build(), fragments }
    }

    fn add_fragment(&self, id: Id, builder: &mut NfaBuilder, fragments: &mut Vec<Fragment>) -> (State, State) {
        let term = self.terms.get(id);
        let own_start = (!matches!(term, Term::Concatenation(_))).then(|| builder.add_state(false));
        let parts: Vec<_> = term.parts().iter().map(|&part| self.add_fragment(part, builder, fragments)).collect();
        let (start, end) = match own_start {
            Some(start) => (start, builder.add_state(false)),
            None => (parts[0].0, parts[parts.len() - 1].1),
        };
        match *term {
            Term::Symbol(symbol) => builder.add_move(start, Some(symbol), end),
            Term::Concatenation(_) => {
                for pair in parts.windows(2) {
                    builder.add_move(pair[0].1, None, pair[1].0);
                }
            }
            _ => {
                for &(inner_start, inner_end) in &parts {
                    builder.add_move(start, None, inner_start);
                    builder.add_move(inner_end, None, end);
                }
            }
        }
        if matches!(term, Term::Epsilon | Term::Star(_) | Term::Optional(_)) {
            builder.add_move(start, None, end);
        }
        if matches!(term, Term::Star(_) | Term::OneOrMore(_)) {
            builder.add_move(parts[0].1, None, parts[0].0);
        }
        fragments.push(Fragment { regex: self.part(id), start, end });
        (start, end)
    }
}
