use std::rc::Rc;

use automata_core::{Dfa, PumpingLength, Symbol};
use automata_descriptions::{Language, Meter};
use automata_messages::msg;
use automata_proofs::{LongWord, Proof, Pumped, TypedFamily, prove_by_pumping};
use automata_vocabulary::summary::Verdict;

use crate::call::Call;
use crate::common::words::{Split, Word, capped};
use crate::regularity::{Regularity, proof_meter};
use crate::{Error, Result};

/// A word that is not known to win is looked for up to this length.
const LONGEST_SOUGHT: usize = 400;
/// The search for a regular language's least pumping length may build so many states.
pub(super) const STATES_FOR_LEAST_LENGTH: usize = 200_000;

/// Where a word's run first comes back to a state.
pub(super) fn first_loop(dfa: &Dfa, word: &[Symbol]) -> Option<Split> {
    let mut seen_after = vec![None; dfa.state_count()];
    let mut state = dfa.start();
    for read in 0..=word.len() {
        if let Some(before) = seen_after[state.index()].replace(read) {
            return Some(Split { u: before, uv: read });
        }
        state = dfa.next(state, *word.get(read)?);
    }
    None
}

/// Those with |uv| ≤ p and |v| ≥ 1.
pub(super) fn splits(p: usize) -> impl Iterator<Item = Split> {
    (1..=p).flat_map(|uv| (0..uv).map(move |u| Split { u, uv }))
}

/// Splits that a proof would treat together.
pub(super) struct Case {
    /// The symbols that v runs through, without repeats.
    pub(super) shape: Word,
    /// The i that breaks them.
    pub(super) times: i64,
    pub(super) splits: Vec<Split>,
}

pub(super) enum Round {
    AllBreak(Vec<Case>),
    Survivor(Split, Pumped),
}

/// The program's side of the pumping game.
pub(super) struct Game<'a> {
    pub(super) call: &'a Call<'a>,
    pub(super) language: Rc<Language>,
    pub(super) verdict: Verdict,
    /// A regular language's least pumping length, unless the search for it gave up.
    pub(super) length: Option<PumpingLength>,
    meter: Meter,
}

impl<'a> Game<'a> {
    pub(super) fn new(call: &'a Call<'a>, regularity: &Regularity) -> Result<Self> {
        let minimal = call.value(0).machine().map(|machine| machine.nfa.minimal_dfa(call.budget)).transpose()?;
        let length =
            minimal.and_then(|dfa| dfa.least_pumping_length(&capped(call.budget, STATES_FOR_LEAST_LENGTH)).ok());
        let (language, meter) = (call.value(0).language(), Meter::for_budget(call.budget));
        Ok(Self { call, language, verdict: regularity.verdict(), length, meter })
    }

    pub(super) fn contains(&self, word: &LongWord) -> Result<bool> {
        Ok(word.is_in(&self.language, &self.meter)?)
    }

    pub(super) fn pump(&self, word: &LongWord, split: Split) -> Result<Pumped> {
        Ok(word.pump(split.u as i64, split.length_of_v() as i64, &self.language, &self.meter)?)
    }

    /// Pumps every split of a word that is in the language and at least p long.
    pub(super) fn try_all_splits(&self, word: &LongWord, p: usize) -> Result<Round> {
        let mut cases: Vec<Case> = Vec::new();
        for split in splits(p) {
            let times = match self.pump(word, split)? {
                Pumped::Breaks(times) => times,
                survival => return Ok(Round::Survivor(split, survival)),
            };
            let mut shape = parts(word, split)[1].letters(p).unwrap_or_default();
            shape.dedup();
            match cases.iter_mut().find(|case| case.shape == shape && case.times == times) {
                Some(case) => case.splits.push(split),
                None => cases.push(Case { shape, times, splits: vec![split] }),
            }
        }
        Ok(Round::AllBreak(cases))
    }

    /// Whether it is known that no word beats p.
    pub(super) fn is_pumping_length(&self, p: usize) -> bool {
        self.length.as_ref().is_some_and(|least| p >= least.length)
    }

    /// One that no split survives, if one is known or found, and else the first that is long enough.
    pub(super) fn best_word(&self, p: usize) -> Option<LongWord> {
        let witness = self.length.as_ref().filter(|least| p < least.length).and_then(|least| least.witness.as_deref());
        witness
            .map(LongWord::of_letters)
            .or_else(|| self.word_of_proof(p))
            .or_else(|| self.hardest_word(p).as_deref().map(LongWord::of_letters))
    }

    fn word_of_proof(&self, p: usize) -> Option<LongWord> {
        if self.verdict != Verdict::NotRegular {
            return None;
        }
        let Proof::Pumping(proof) = prove_by_pumping(&self.language, &proof_meter(self.call.budget)).ok()?? else {
            return None;
        };
        proof.word_at(p as i64).ok()
    }

    fn hardest_word(&self, p: usize) -> Option<Word> {
        let (language, search) = (&self.language, Meter::new(3_000_000));
        // The primes need one more than the word's length.
        let breaks = |word: &Word, split: Split| {
            let mut times = [2, 0].into_iter().chain(3..=(word.len() + 1).clamp(12, 130));
            times.find_map(|times| {
                language.contains(&split.pumped(word, times), &search).map(|stays| (!stays).then_some(())).transpose()
            }) == Some(Ok(()))
        };
        let mut first = None;
        // Each length gets a few tries, so that the search reaches long words too.
        for length in p..=(4 * p + 8).max(80) {
            let Ok(words) = language.words_of_length(length, 24, &search) else { break };
            for word in words {
                if self.is_pumping_length(p) || splits(p).all(|split| breaks(&word, split)) {
                    return Some(word);
                }
                first.get_or_insert(word);
            }
        }
        first.or_else(|| {
            language
                .first_words(200, &self.meter)
                .words
                .into_iter()
                .find(|word| (p..=LONGEST_SOUGHT).contains(&word.len()))
        })
    }

    /// A word as it is, or with exponents in p, as in `a^p b^(p+p!)`.
    pub(super) fn typed_word(&self, text: &str, p: usize) -> Result<LongWord> {
        let typed = TypedFamily::read(text, &self.language.alphabet, &['p'])
            .map_err(|error| Error::from(error).located(text))?;
        if typed.variables.len() > 1 {
            return Err(Error::new(msg!("pumping-game-other-variable")));
        }
        let word = typed.family.at(&[p as i64]).map_err(|_| Error::new(msg!("pumping-game-undefined-exponent", p)))?;
        word.ok_or_else(|| Error::new(msg!("pumping-game-negative-exponent", p)))
    }
}

pub(super) fn parts(word: &LongWord, split: Split) -> [LongWord; 3] {
    word.split(split.u as i64, split.length_of_v() as i64)
}
