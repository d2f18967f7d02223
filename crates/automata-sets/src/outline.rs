//! A quick test of whether a word has the outline of a pattern whose exponents are known only as ranges.
//!
//! Without it, `a^n b^m` would try each n in turn, because every n up to the word's length leaves room for some m.

use crate::interval::Interval;

/// Some number of copies of a word, which is not empty. With no word, so many letters of any kind.
pub(crate) struct Stretch {
    pub(crate) unit: Option<Vec<usize>>,
    pub(crate) times: Interval,
}

impl Stretch {
    /// Where it can end, given where it can start.
    fn ends(&self, starts: &[bool], word: &[usize]) -> Vec<bool> {
        let step = self.unit.as_ref().map_or(1, Vec::len);
        // For each position: the copies in a row that end there, and the starts a whole number of steps back.
        let mut counts: Vec<(i64, usize)> = Vec::with_capacity(starts.len());
        let may_end = |(end, &is_start): (usize, &bool)| {
            let (copies, earlier) = end.checked_sub(step).map_or((0, 0), |start| {
                let is_copy = self.unit.as_ref().is_none_or(|unit| word[start..end] == unit[..]);
                (if is_copy { counts[start].0 + 1 } else { 0 }, counts[start].1)
            });
            counts.push((copies, earlier + usize::from(is_start)));
            let starts_before = |times: i64| end.checked_sub(times as usize * step).map_or(0, |start| counts[start].1);
            let most = copies.min(self.times.high);
            self.times.low <= most && starts_before(self.times.low) > starts_before(most + 1)
        };
        starts.iter().enumerate().map(may_end).collect()
    }
}

pub(crate) fn has_outline(word: &[usize], stretches: impl Iterator<Item = Stretch>) -> bool {
    let first: Vec<bool> = (0..=word.len()).map(|position| position == 0).collect();
    stretches.fold(first, |starts, stretch| stretch.ends(&starts, word))[word.len()]
}
