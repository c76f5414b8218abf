//! Rules on the busy times or the load of a set of items, judged while some of the items still wait for a time.
//!
//! A rule has an *excess* only if it is broken by more than the waiting periods could mend. Taking an item away never
//! raises an excess, so whatever is displaced, the rest of the timetable stays valid.

use std::ops::Range;

use khe_platform::{Instance, Limits, Polarity, Rule, RuleView, TimeGroupId};

use super::groups::Groups;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Kind {
    /// Limits on the periods in each time group, of which several may be at one time.
    Load,
    /// Limits on the busy times in each time group.
    Busy,
    /// Limits on the number of active time groups.
    Cluster,
    /// A maximum on the idle times in all the time groups.
    Idle,
}

/// One repeat of a rule, which all the sets of items that it binds share.
#[derive(PartialEq, Eq, Hash)]
pub(super) struct Limit {
    pub(super) kind: Kind,
    pub(super) groups: Groups,
    /// The minimum and the maximum of each group, and whether it is negative.
    bounds: Vec<(i32, i32, bool)>,
    /// The limits on the total, for clusters and idle times.
    min: i32,
    max: i32,
    allows_zero: bool,
    /// The most by which one more period can raise the total, and lower it.
    rise: i32,
    fall: i32,
}

impl Limit {
    /// `None` if it is not such a rule, or has history or a minimum of idle times.
    pub(super) fn new(instance: &Instance, rule: RuleView, offset: u32) -> Option<Self> {
        let alike = |groups: &[TimeGroupId], limits| Vec::from_iter(groups.iter().map(|&it| (it, limits, false)));
        let (kind, groups, limits, allows_zero) = match rule {
            RuleView::IdleTimesWithHoles(rule) => {
                (Kind::Idle, alike(&rule.time_groups, rule.limits), rule.limits, false)
            }
            RuleView::Standard(Rule::LimitIdleTimes { time_groups, limits, .. }) => {
                (Kind::Idle, alike(time_groups, *limits), *limits, false)
            }
            RuleView::Standard(Rule::LimitBusyTimes { time_groups, limits, allow_zero, .. }) => {
                (Kind::Busy, alike(time_groups, *limits), *limits, *allow_zero)
            }
            RuleView::Standard(Rule::LimitWorkload { time_groups, limits, allow_zero, .. }) => {
                (Kind::Load, alike(time_groups, *limits), *limits, *allow_zero)
            }
            RuleView::Standard(Rule::ClusterBusyTimes { time_groups, limits, allow_zero, history: None, .. }) => {
                let groups = time_groups.iter().map(|&(it, polarity)| (it, *limits, polarity == Polarity::Negative));
                (Kind::Cluster, groups.collect(), *limits, *allow_zero)
            }
            RuleView::Standard(Rule::SpreadEvents { time_groups, .. }) => {
                let groups = time_groups.iter().map(|&(it, limits)| (it, limits, false));
                (Kind::Load, groups.collect(), Limits::new(0, 0), false)
            }
            _ => return None,
        };
        // No count comes near this cap, which keeps sums from overflowing.
        let capped = |limit: u32| limit.min(u16::MAX.into()) as i32;
        let bounds = groups.iter().map(|&(_, it, is_negative)| (capped(it.min), capped(it.max), is_negative)).collect();
        let groups = Groups::new(instance, groups.iter().map(|it| it.0), offset);
        let fits_a_word = groups.times.iter().all(|times| times.len() <= u64::BITS as usize);
        (kind != Kind::Idle || (limits.min == 0 && fits_a_word)).then_some(())?;
        let (min, max) = (capped(limits.min), capped(limits.max));
        let mut limit = Self { kind, groups, bounds, min, max, allows_zero, rise: 0, fall: 0 };
        (0..instance.times().len()).for_each(|time| limit.note_effect_of(time));
        Some(limit)
    }

    fn note_effect_of(&mut self, time: usize) {
        let (negative, positive): (Vec<_>, Vec<_>) =
            self.groups.touching(time..time + 1).partition(|&group| self.bounds[group].2);
        // When a negative group stops being active, a positive group within it starts to be.
        let times = &self.groups.times;
        let is_within =
            |inner: usize, outer: usize| times[inner].iter().all(|it| times[outer].binary_search(it).is_ok());
        let within = match negative[..] {
            [outer] => positive.iter().filter(|&&inner| is_within(inner, outer)).take(1).count(),
            _ => 0,
        };
        let fall = if self.kind == Kind::Idle { positive.len() } else { negative.len() - within };
        (self.rise, self.fall) = (self.rise.max(positive.len() as i32), self.fall.max(fall as i32));
    }

    /// Whether the rule only forbids two items to be in one group.
    pub(super) fn is_pairwise(&self) -> bool {
        self.kind == Kind::Load && self.bounds.iter().all(|&(min, max, _)| min == 0 && max == 1)
    }

    #[inline]
    fn shortfall(&self, min: i32, count: i32) -> i32 {
        if count == 0 && self.allows_zero { 0 } else { (min - count).max(0) }
    }
}

/// The state of one rule for one set of items.
pub(super) struct Tally<'a> {
    pub(super) limit: &'a Limit,
    /// The count in each group or, for idle times, a bit for each of its busy times.
    values: Vec<u64>,
    /// The active groups, the idle times, or the sum of what the groups have beyond their maxima.
    total: i32,
    /// The sum of what the groups lack for their minima.
    shortfall: i32,
}

impl<'a> Tally<'a> {
    pub(super) fn new(limit: &'a Limit) -> Self {
        let total = limit.bounds.iter().filter(|it| it.2).count() as i32;
        let shortfall = limit.bounds.iter().fold(0, |sum: i32, it| sum.saturating_add(limit.shortfall(it.0, 0)));
        Self { limit, values: vec![0; limit.bounds.len()], total, shortfall }
    }

    /// Adds a period at a time, or with a `sign` of -1 takes one away. `flips` says that it is the time's only one.
    #[inline]
    fn change(&mut self, time: usize, sign: i32, flips: bool) {
        let limit = self.limit;
        if !flips && limit.kind != Kind::Load {
            return;
        }
        for &(group, position) in limit.groups.at(time) {
            let value = &mut self.values[group as usize];
            if limit.kind == Kind::Idle {
                let span = |bits: u64| u64::BITS.saturating_sub(bits.leading_zeros() + bits.trailing_zeros()) as i32;
                let before = span(*value);
                *value ^= 1 << position;
                self.total += span(*value) - before - sign;
                continue;
            }
            let ((min, max, is_negative), before) = (limit.bounds[group as usize], *value as i32);
            let after = before + sign;
            *value = after as u64;
            if limit.kind == Kind::Cluster {
                self.total += i32::from(before == 0 || after == 0) * if is_negative { -sign } else { sign };
            } else {
                self.total += (after - max).max(0) - (before - max).max(0);
                self.shortfall += limit.shortfall(min, after) - limit.shortfall(min, before);
            }
        }
    }

    #[inline]
    fn excess(&self, waiting: i32) -> i32 {
        let limit = self.limit;
        let [rise, fall] = [limit.rise, limit.fall].map(|most| most.saturating_mul(waiting));
        match limit.kind {
            Kind::Load | Kind::Busy => self.total + (self.shortfall - rise).max(0),
            Kind::Cluster if self.total == 0 && limit.allows_zero => 0,
            Kind::Cluster | Kind::Idle => {
                ((self.total - limit.max).max(0) - fall).max((limit.min - self.total).max(0) - rise).max(0)
            }
        }
    }

    /// Whether taking away one item with these times might lower the excess.
    #[inline]
    pub(super) fn may_gain_from(&self, span: Range<usize>) -> bool {
        let limit = self.limit;
        match limit.kind {
            Kind::Load | Kind::Busy if self.total > 0 => {
                limit.groups.touching(span).any(|group| self.values[group] as i32 > limit.bounds[group].1)
            }
            Kind::Cluster => limit.fall > 0 || self.total < limit.min,
            _ => true,
        }
    }

    /// Whether emptying a group might lower the excess, where taking away one of its items would not.
    #[inline]
    pub(super) fn may_gain_from_emptying(&self, group: usize) -> bool {
        let ((min, _, is_negative), count) = (self.limit.bounds[group], self.values[group]);
        match self.limit.kind {
            Kind::Cluster => count > 0 && !is_negative,
            Kind::Load | Kind::Busy => self.limit.allows_zero && self.total == 0 && 1 < count && count < min as u64,
            Kind::Idle => false,
        }
    }
}

/// The state of all the rules on one set of items.
pub(super) struct Tallies<'a> {
    pub(super) each: Vec<Tally<'a>>,
    /// The periods at each time.
    pub(super) counts: Vec<u32>,
    /// The periods of the items that have no time.
    pub(super) waiting: i32,
}

impl Tallies<'_> {
    /// Adds a period at each of some times, or with a `sign` of -1 takes them away. Returns the ticks of work.
    #[inline]
    pub(super) fn change(&mut self, span: Range<usize>, sign: i32) -> usize {
        for time in span.clone() {
            let count = &mut self.counts[time];
            let flips = *count == u32::from(sign < 0);
            *count = count.wrapping_add_signed(sign);
            self.waiting -= sign;
            self.each.iter_mut().for_each(|tally| tally.change(time, sign, flips));
        }
        4 * span.len() * self.each.len()
    }

    #[inline]
    pub(super) fn excess(&self, tally: usize) -> i32 {
        self.each[tally].excess(self.waiting)
    }
}
