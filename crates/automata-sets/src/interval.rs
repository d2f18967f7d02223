//! Arithmetic on ranges of integers. A result always covers every value that the operands allow.

const UNBOUNDED: i64 = i64::MAX;
/// Past this a bound is no longer kept exactly.
const HUGE: i64 = 1 << 61;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Interval {
    pub(crate) low: i64,
    pub(crate) high: i64,
}

impl Interval {
    pub(crate) const NATURAL: Self = Self { low: 0, high: UNBOUNDED };
    const ANY: Self = Self { low: -UNBOUNDED, high: UNBOUNDED };

    pub(crate) fn new(low: i64, high: i64) -> Self {
        Self {
            low: if low <= -HUGE { -UNBOUNDED } else { low.min(HUGE) },
            high: if high >= HUGE { UNBOUNDED } else { high.max(-HUGE) },
        }
    }

    pub(crate) fn of(value: i64) -> Self {
        Self::new(value, value)
    }

    pub(crate) fn exact(self) -> Option<i64> {
        (self.low == self.high).then_some(self.low)
    }

    pub(crate) fn is_bounded(self) -> bool {
        self.high != UNBOUNDED
    }

    pub(crate) fn plus(self, other: Self) -> Self {
        Self::new(self.low.saturating_add(other.low), self.high.saturating_add(other.high))
    }

    pub(crate) fn minus(self, other: Self) -> Self {
        self.plus(Self { low: -other.high, high: -other.low })
    }

    pub(crate) fn times(self, other: Self) -> Self {
        let corners = [self.low, self.high].map(|a| [other.low, other.high].map(|b| a.saturating_mul(b)));
        let corners = corners.as_flattened().iter().copied();
        Self::new(corners.clone().min().unwrap_or(0), corners.max().unwrap_or(0))
    }

    pub(crate) fn power(self, exponent: Self) -> Self {
        let raise = |base: i64, exponent: i64| {
            if base.abs() <= 1 {
                base.pow(if exponent == 0 { 0 } else { 2 - (exponent % 2) as u32 })
            } else {
                base.saturating_pow(exponent.min(64 + exponent % 2) as u32)
            }
        };
        match (self.exact(), exponent.exact()) {
            _ if exponent.low < 0 => Self::ANY,
            (Some(base), Some(exponent)) => Self::of(raise(base, exponent)),
            _ if self.low < 0 => Self::ANY,
            _ => Self::new(
                raise(self.low, if self.low == 0 { exponent.high } else { exponent.low }),
                raise(self.high, if self.high == 0 { exponent.low } else { exponent.high }),
            ),
        }
    }

    pub(crate) fn modulo(self, divisor: Self) -> Self {
        match (self.exact(), divisor.exact()) {
            _ if divisor.low <= 0 => Self::ANY,
            (Some(value), Some(divisor)) => Self::of(value.rem_euclid(divisor)),
            _ => Self::new(0, divisor.high - 1),
        }
    }

    pub(crate) fn factorial(self) -> Self {
        let factorial = |number: i64| (1..=number.min(21)).fold(1, i64::saturating_mul);
        if self.low < 0 { Self::ANY } else { Self::new(factorial(self.low), factorial(self.high)) }
    }

    /// The values that are not negative, as a count of repetitions must be.
    pub(crate) fn as_count(self) -> Self {
        Self { low: self.low.max(0), high: self.high.max(0) }
    }

    /// Whether every value is below every value of the other (true), none is (false), or it depends.
    pub(crate) fn is_below(self, other: Self) -> Option<bool> {
        if self.high < other.low { Some(true) } else { (self.low >= other.high).then_some(false) }
    }

    pub(crate) fn equals(self, other: Self) -> Option<bool> {
        if self.high < other.low || other.high < self.low {
            Some(false)
        } else {
            (self.exact().is_some() && self == other).then_some(true)
        }
    }

    pub(crate) fn is_prime(self) -> Option<bool> {
        let number = if self.high < 2 { 0 } else { self.exact().filter(|&number| number < 1 << 36)? };
        Some(number >= 2 && (2..=number.isqrt()).all(|divisor| number % divisor != 0))
    }
}
