//! Costs, and the limits and functions that turn counts into them.

use std::fmt;
use std::iter::Sum;
use std::ops::{Add, AddAssign, Mul, Sub, SubAssign};

/// A hard and a soft cost, or a difference of two. Costs compare hard first.
///
/// The instance builder refuses any instance on which a cost could overflow.
///
/// ```
/// use khe_platform::Cost;
/// assert!(Cost::new(0, 900) < Cost::new(1, 0));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Cost {
    /// The cost of required constraints: the infeasibility value.
    pub hard: i64,
    /// The cost of the others: the objective value.
    pub soft: i64,
}

impl Cost {
    /// No cost at all.
    pub const ZERO: Self = Self::new(0, 0);

    /// A cost from its two parts.
    pub const fn new(hard: i64, soft: i64) -> Self {
        Self { hard, soft }
    }
}

impl fmt::Display for Cost {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "hard {}, soft {}", self.hard, self.soft)
    }
}

impl Add for Cost {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        Self::new(self.hard + other.hard, self.soft + other.soft)
    }
}

impl Sub for Cost {
    type Output = Self;

    #[inline]
    fn sub(self, other: Self) -> Self {
        Self::new(self.hard - other.hard, self.soft - other.soft)
    }
}

impl Mul<i64> for Cost {
    type Output = Self;

    #[inline]
    fn mul(self, factor: i64) -> Self {
        Self::new(self.hard * factor, self.soft * factor)
    }
}

impl AddAssign for Cost {
    #[inline]
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

impl SubAssign for Cost {
    #[inline]
    fn sub_assign(&mut self, other: Self) {
        *self = *self - other;
    }
}

impl Sum for Cost {
    fn sum<Costs: Iterator<Item = Self>>(costs: Costs) -> Self {
        costs.fold(Self::ZERO, Add::add)
    }
}

/// The range in which a count costs nothing.
///
/// If `min` is above `max` there is no such count, and the deviation is the greater of the shortfall and the excess.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Limits {
    /// The least.
    pub min: u32,
    /// The most.
    pub max: u32,
}

impl Limits {
    /// From `min` to `max`, both included.
    pub const fn new(min: u32, max: u32) -> Self {
        Self { min, max }
    }
}

/// How a deviation becomes a cost, before the weight multiplies it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum CostFunction {
    /// The deviation itself.
    #[default]
    Linear,
    /// Its square.
    Quadratic,
    /// 1 for any deviation above 0.
    Step,
    /// From files before 2014. Squares each time group's deviation (spread events, limit busy times) or each time's
    /// (avoid clashes) before adding them. In every other constraint it is `Quadratic`.
    SumSquares,
    /// As `SumSquares`, with `Step` in place of the square.
    SumSteps,
}

impl CostFunction {
    /// The function's value at one deviation.
    #[inline]
    pub fn apply(self, deviation: i64) -> i64 {
        match self {
            Self::Linear => deviation,
            Self::Quadratic | Self::SumSquares => deviation * deviation,
            Self::Step | Self::SumSteps => i64::from(deviation > 0),
        }
    }

    /// Whether it applies to each part of a deviation rather than to their sum.
    #[inline]
    pub fn is_per_part(self) -> bool {
        matches!(self, Self::SumSquares | Self::SumSteps)
    }
}
