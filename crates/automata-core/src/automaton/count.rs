use std::fmt;

use num_bigint::BigUint;

/// An exact number of words or runs, of any size, or infinitely many. It displays in decimal, or as `∞`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Count(Option<BigUint>);

impl Count {
    pub(crate) const ZERO: Self = Self(Some(BigUint::ZERO));
    pub(crate) const INFINITE: Self = Self(None);

    /// Whether it is a number.
    pub fn is_finite(&self) -> bool {
        self.0.is_some()
    }

    /// The number, if it fits.
    pub fn to_u64(&self) -> Option<u64> {
        self.0.as_ref()?.try_into().ok()
    }

    pub(crate) fn is_zero(&self) -> bool {
        *self == Self::ZERO
    }

    pub(crate) fn add(&mut self, other: &Self) {
        match (&mut self.0, &other.0) {
            (Some(sum), Some(more)) => *sum += more,
            _ => self.0 = None,
        }
    }

    pub(crate) fn bytes(&self) -> usize {
        self.0.as_ref().map_or(0, |number| number.bits() as usize / 8)
    }

    pub(crate) fn sum<'a>(counts: impl IntoIterator<Item = &'a Self>) -> Self {
        let mut sum = Self::ZERO;
        for count in counts {
            sum.add(count);
        }
        sum
    }
}

impl From<u64> for Count {
    fn from(number: u64) -> Self {
        Self(Some(number.into()))
    }
}

impl fmt::Display for Count {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Some(number) => number.fmt(f),
            None => f.write_str("∞"),
        }
    }
}
