//! One constraint on one nurse, as a state machine that reads her shifts day by day.

use std::ops::Range;
use std::sync::Arc;

use khe_platform::{Cost, CostFunction, Limits};

use super::ShiftSet;

/// All that a term remembers of the days so far. The states of a nurse's terms make up Kingston's *signature*.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct State {
    /// The count so far, or the length of the present run.
    tally: u32,
    /// A bit for each time group that has begun but not ended, set if the nurse has been busy in it. It is one word
    /// because states are hashed and sorted as values.
    busy: u32,
}

impl State {
    /// The state from which nothing that the nurse does can have a cost.
    const SETTLED: Self = Self { tally: u32::MAX, busy: 0 };
    pub(crate) const EMPTY: Self = Self { tally: 0, busy: 0 };
}

/// How a tally becomes a cost.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Charge {
    /// Whether each run of active time groups is charged, and not the whole count.
    pub(crate) per_run: bool,
    pub(crate) limits: Limits,
    /// The number of time groups after the cycle, which may yet make up a shortfall.
    pub(super) after: u32,
    pub(super) allow_zero: bool,
    pub(super) function: CostFunction,
    pub(super) unit: Cost,
}

impl Charge {
    pub(super) fn cost(&self, tally: u32, open: u32) -> Cost {
        if self.allow_zero && tally == 0 {
            return Cost::ZERO;
        }
        let short = self.limits.min.saturating_sub(tally.saturating_add(open));
        self.unit * self.function.apply(short.max(tally.saturating_sub(self.limits.max)).into())
    }

    /// The part of the cost that is paid as it arises.
    pub(super) fn excess(&self, tally: u32) -> Cost {
        self.unit * self.function.apply(tally.saturating_sub(self.limits.max).into())
    }

    /// The least tally whose future is the same as this one's.
    fn capped(&self, tally: u32) -> u32 {
        match (self.function, self.limits.max) {
            (_, u32::MAX) => tally.min(self.limits.min),
            (CostFunction::Linear, max) => tally.min(max.max(self.limits.min)),
            (CostFunction::Step | CostFunction::SumSteps, max) => tally.min(max + 1),
            _ => tally,
        }
    }

    fn add(&self, tally: &mut u32, gain: u32) -> Cost {
        let (before, after) = (*tally, tally.saturating_add(gain));
        *tally = self.capped(after);
        self.excess(after) - self.excess(before)
    }

    /// What is still owed when the count or the run is over.
    fn close(&self, tally: u32, open: u32) -> Cost {
        if self.per_run && tally == 0 { Cost::ZERO } else { self.cost(tally, open) - self.excess(tally) }
    }
}

/// What a term looks at on one day.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Reading {
    /// What each shift adds to the count on the day itself. Shifts beyond the end add nothing.
    pub(super) amounts: Vec<u32>,
    /// The time groups that end today, in order.
    pub(super) ending: Vec<Ending>,
    /// The bits of the groups that go on, each with the shifts that set it.
    pub(super) lasting: Vec<(u32, ShiftSet)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Ending {
    /// The group's bit in [`State::busy`], or 0 if the group lies within one day.
    pub(super) bit: u32,
    pub(super) shifts: ShiftSet,
    pub(super) is_positive: bool,
}

impl Reading {
    fn activities(&self, busy: u32, shift: u8) -> impl Iterator<Item = bool> {
        self.ending.iter().map(move |it| (busy & it.bit != 0 || it.shifts >> shift & 1 != 0) == it.is_positive)
    }

    fn busy_after(&self, busy: u32, shift: u8) -> u32 {
        let kept = self.ending.iter().fold(busy, |busy, group| busy & !group.bit);
        self.lasting.iter().filter(|(_, shifts)| shifts >> shift & 1 != 0).fold(kept, |busy, (bit, _)| busy | bit)
    }

    /// For a count that the caller keeps: the next state without the count, and what the shift adds to the count.
    pub(crate) fn count(&self, state: State, shift: u8) -> (State, u32) {
        let ended = self.activities(state.busy, shift).filter(|&is_active| is_active).count() as u32;
        (State { tally: 0, busy: self.busy_after(state.busy, shift) }, self.amount(shift) + ended)
    }

    pub(crate) fn amount(&self, shift: u8) -> u32 {
        self.amounts.get(usize::from(shift)).copied().unwrap_or(0)
    }

    /// Whether two shifts have the same effect, from any state.
    pub(crate) fn is_alike(&self, one: u8, other: u8) -> bool {
        self.amount(one) == self.amount(other) && self.group_shifts().all(|it| it >> one & 1 == it >> other & 1)
    }

    /// The shifts that add to the count, or lie in a time group.
    pub(crate) fn watched(&self) -> ShiftSet {
        let adding = (0..).zip(&self.amounts).filter(|it| *it.1 > 0).map(|(shift, _): (u32, _)| 1 << shift);
        adding.chain(self.group_shifts()).fold(0, |all, shifts| all | shifts)
    }

    fn group_shifts(&self) -> impl Iterator<Item = ShiftSet> {
        self.ending.iter().map(|it| it.shifts).chain(self.lasting.iter().map(|it| it.1))
    }

    pub(crate) fn endings(&self) -> u32 {
        self.ending.len() as u32
    }

    pub(super) fn most(&self) -> u32 {
        self.amounts.iter().max().unwrap_or(&0) + self.endings()
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Term {
    pub(crate) charge: Charge,
    pub(super) first_day: usize,
    /// Each day's reading, and the most that later days can add to a count. Equal readings are one allocation.
    pub(super) readings: Vec<(Arc<Reading>, u32)>,
    /// The tally that the nurse brings from before the cycle.
    pub(super) carried: u32,
    /// The part of the cost that the cycle before this one paid.
    pub(super) prepaid: Cost,
}

impl Term {
    pub(crate) fn days(&self) -> Range<usize> {
        self.first_day..self.first_day + self.readings.len()
    }

    /// The state before the term's first day.
    pub(crate) fn start(&self) -> State {
        State { tally: self.charge.capped(self.carried), busy: 0 }
    }

    /// The state after one of the term's days, and that day's cost. The days' costs add up to the official cost.
    pub(crate) fn step(&self, day: usize, state: State, shift: u8) -> (State, Cost) {
        if state == State::SETTLED {
            return (state, Cost::ZERO);
        }
        let (charge, (reading, later)) = (&self.charge, &self.readings[day - self.first_day]);
        let (mut tally, mut cost) = (state.tally, Cost::ZERO);
        if charge.per_run {
            for is_active in reading.activities(state.busy, shift) {
                cost += if is_active { charge.add(&mut tally, 1) } else { charge.close(std::mem::take(&mut tally), 0) };
            }
        } else {
            cost += charge.add(&mut tally, reading.count(state, shift).1);
        }
        if day + 1 == self.days().end {
            let prepaid = self.prepaid - charge.excess(self.carried);
            return (State::SETTLED, cost + charge.close(tally, charge.after) - prepaid);
        }
        if !charge.per_run && self.is_safe(tally, *later) {
            return (State::SETTLED, cost);
        }
        (State { tally, busy: reading.busy_after(state.busy, shift) }, cost)
    }

    /// Whether a count ends within its limits, whatever is added to it up to `later`.
    pub(super) fn is_safe(&self, tally: u32, later: u32) -> bool {
        let Charge { limits, after, .. } = self.charge;
        tally.saturating_add(after) >= limits.min && tally.saturating_add(later) <= limits.max
    }

    pub(crate) fn reading(&self, day: usize) -> &Arc<Reading> {
        &self.readings[day - self.first_day].0
    }

    /// Two terms and days with the same value here take the same [`step`](Self::step)s, or if
    /// they are not `charged`, the same [`count`](Reading::count)s.
    pub(crate) fn behaviour(&self, day: usize, charged: bool) -> Behaviour {
        let (reading, later) = &self.readings[day - self.first_day];
        let prepaid = (day + 1 == self.days().end).then(|| self.prepaid - self.charge.excess(self.carried));
        let later = if self.charge.per_run || !charged { 0 } else { *later };
        Behaviour { charge: charged.then_some(self.charge), reading: Arc::as_ptr(reading).addr(), later, prepaid }
    }

    pub(crate) fn counts_the_same(&self, other: &Self) -> bool {
        self.days() == other.days() && self.days().all(|day| Arc::ptr_eq(self.reading(day), other.reading(day)))
    }

    /// Whether the term is a count to which each shift adds a fixed amount, whatever came before.
    pub(crate) fn is_plain_sum(&self) -> bool {
        !self.charge.per_run && self.readings.iter().all(|(it, _)| it.ending.is_empty() && it.lasting.is_empty())
    }

    /// Whether a schedule is free of cost just if each of its days is, taken alone.
    pub(crate) fn is_settled_daily(&self) -> bool {
        self.days().len() == 1 || (self.charge.limits.max == 0 && self.is_plain_sum())
    }

    /// The least that the cycle must add to a plain sum, if that is above 0.
    pub(crate) fn least_sum(&self) -> Option<i64> {
        let least = self.charge.limits.min.saturating_sub(self.carried).saturating_sub(self.charge.after);
        (least > 0 && !self.charge.allow_zero && self.is_plain_sum()).then_some(least.into())
    }

    /// The most that the cycle may add to a plain sum, if there is such a limit.
    pub(crate) fn most_sum(&self) -> Option<i64> {
        let most = Some(self.charge.limits.max).filter(|&max| max < u32::MAX && self.is_plain_sum())?;
        most.checked_sub(self.carried).map(i64::from)
    }

    /// Whether the last day gives back some of what earlier days cost, so that a cost on the way proves nothing.
    pub(crate) fn has_refund(&self) -> bool {
        self.prepaid != self.charge.excess(self.carried)
    }

    /// The most that the cycle can add to a count.
    pub(crate) fn most(&self) -> u32 {
        self.readings[0].1.saturating_add(self.readings[0].0.most())
    }

    /// The whole cost of a count to which the cycle has added this much.
    pub(crate) fn cost_of_count(&self, count: u32) -> Cost {
        self.charge.cost(self.carried.saturating_add(count), self.charge.after) - self.prepaid
    }
}

/// See [`Term::behaviour`].
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Behaviour {
    charge: Option<Charge>,
    reading: usize,
    later: u32,
    prepaid: Option<Cost>,
}
