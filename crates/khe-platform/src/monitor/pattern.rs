//! The constraints that depend only on when a resource is busy.

use smallvec::SmallVec;

use super::activity::ActivityBits;
use super::popcount::Popcount;
use super::{Adjustment, NO_CUTOFF, Reading, outside};
use crate::{Constraint, CostFunction, Id, Instance, Limits, Polarity, Rule, RuleView, TimeId};

/// A cluster with negative groups has an effort only if it has at most this many groups.
const MOST_PARTS: usize = 64;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Test {
    Unavailable,
    Idle,
    IdleWithHoles,
    Cluster,
    Busy,
    Intervals,
}

/// One repeat of one such constraint, as bit masks. All the resources that it applies to share it.
#[derive(Debug)]
pub(super) struct Pattern {
    pub(super) test: Test,
    function: CostFunction,
    pub(super) limits: Limits,
    allow_zero: bool,
    has_past: bool,
    after: u32,
    /// The masks of all the time groups, in order. In a cycle of at most 64 times each group has exactly one.
    masks: Vec<u64>,
    /// The word of the cycle that each mask covers.
    words: Vec<u32>,
    /// Where each group's masks start, and lastly where they all end.
    starts: Vec<u32>,
    negative: Vec<bool>,
    all_positive: bool,
    /// The negative group that holds each positive one, as a day holds its halves. It is empty unless this is a hard
    /// cluster with negative groups, which no positive one reaches out of.
    wholes: Vec<Option<usize>>,
    /// The times of all the groups together, one mask for each word that has any.
    pub(super) all_times: Vec<(usize, u64)>,
    /// The groups again, if they are many and only their activity matters.
    activity_bits: Option<ActivityBits>,
    popcount: Popcount,
}

/// How busy a resource is in each time group of a pattern.
///
/// What counts bits is written as plain loops and always inlined, so that it gets the instruction from [`Popcount`].
trait Timetable: Copy {
    /// Whether it is busy in each group, which takes no bit count.
    fn busy_groups(self) -> impl Iterator<Item = bool> + Clone;
    /// Visits the number of busy times in each group.
    fn for_each_count(self, visit: impl FnMut(u32));
    /// Over all groups, free times between the first and last busy time of each. Groups have no gaps.
    fn idle_times(self) -> u32;
    /// The same for groups that may have gaps, whose times are never idle.
    fn idle_times_with_holes(self) -> u32;
}

#[derive(Clone, Copy)]
struct ShortCycle<'a>(&'a [u64], u64);

impl Timetable for ShortCycle<'_> {
    #[inline]
    fn busy_groups(self) -> impl Iterator<Item = bool> + Clone {
        self.0.iter().map(move |mask| mask & self.1 != 0)
    }

    #[inline(always)]
    fn for_each_count(self, mut visit: impl FnMut(u32)) {
        for mask in self.0 {
            visit((mask & self.1).count_ones());
        }
    }

    #[inline(always)]
    fn idle_times(self) -> u32 {
        let idle = |busy: u64| 64u32.saturating_sub(busy.leading_zeros() + busy.trailing_zeros() + busy.count_ones());
        self.0.iter().map(|mask| idle(mask & self.1)).sum()
    }

    #[inline(always)]
    fn idle_times_with_holes(self) -> u32 {
        let mut idle = 0;
        for mask in self.0 {
            let busy = mask & self.1;
            idle += (mask & after_first(busy) & up_to_last(busy) & !busy).count_ones();
        }
        idle
    }
}

#[derive(Clone, Copy)]
struct LongCycle<'a>(&'a Pattern, &'a [u64]);

impl Timetable for LongCycle<'_> {
    #[inline]
    fn busy_groups(self) -> impl Iterator<Item = bool> + Clone {
        self.0.groups().map(move |group| group.fold(0, |busy, (word, mask)| busy | self.1[word] & mask) != 0)
    }

    #[inline(always)]
    fn for_each_count(self, mut visit: impl FnMut(u32)) {
        for group in self.0.groups() {
            let mut count = 0;
            for (word, mask) in group {
                count += (self.1[word] & mask).count_ones();
            }
            visit(count);
        }
    }

    #[inline(always)]
    fn idle_times(self) -> u32 {
        let mut idle = 0;
        for group in self.0.groups() {
            let (mut first, mut end, mut count) = (u32::MAX, 0, 0);
            for (word, busy) in group.map(|(word, mask)| (word as u32, self.1[word] & mask)).filter(|it| it.1 != 0) {
                first = first.min(word * 64 + busy.trailing_zeros());
                end = word * 64 + 64 - busy.leading_zeros();
                count += busy.count_ones();
            }
            idle += end.saturating_sub(first) - count;
        }
        idle
    }

    #[inline(always)]
    fn idle_times_with_holes(self) -> u32 {
        let mut idle = 0;
        for group in self.0.groups() {
            // The free times since the last busy one are idle only if another busy one follows.
            let (mut has_begun, mut pending) = (false, 0);
            for (word, mask) in group {
                let busy = self.1[word] & mask;
                let free = mask & !busy & if has_begun { u64::MAX } else { after_first(busy) };
                if busy != 0 {
                    idle += std::mem::take(&mut pending) + (free & up_to_last(busy)).count_ones();
                    has_begun = true;
                }
                pending += (free & !up_to_last(busy)).count_ones();
            }
        }
        idle
    }
}

/// The bits above the lowest that is set; none if none is.
#[inline(always)]
fn after_first(bits: u64) -> u64 {
    bits ^ bits.wrapping_neg()
}

/// The highest bit that is set, and all below it; none if none is.
#[inline(always)]
fn up_to_last(bits: u64) -> u64 {
    u64::MAX.unbounded_shr(bits.leading_zeros())
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Activity {
    Active,
    Inactive,
    /// Past the cutoff and not busy, so it could still go either way.
    Open,
}

/// How many are active, and how many open.
#[inline]
fn tally(activities: impl Iterator<Item = Activity>) -> (u32, u32) {
    let count =
        |(active, open), it| (active + u32::from(it == Activity::Active), open + u32::from(it == Activity::Open));
    activities.fold((0, 0), count)
}

impl Pattern {
    pub(super) fn new(instance: &Instance, constraint: &Constraint, offset: u32) -> Self {
        let rule = &constraint.rule;
        let with_holes = if let RuleView::IdleTimesWithHoles(rule) = constraint.view() { Some(rule) } else { None };
        let (test, limits, allow_zero, polarities) = match rule {
            Rule::AvoidUnavailableTimes { .. } => (Test::Unavailable, Limits::new(0, 0), false, None),
            Rule::LimitIdleTimes { limits, .. } => match with_holes {
                Some(rule) => (Test::IdleWithHoles, rule.limits, false, None),
                None => (Test::Idle, *limits, false, None),
            },
            Rule::LimitBusyTimes { limits, allow_zero, .. } => (Test::Busy, *limits, *allow_zero, None),
            Rule::ClusterBusyTimes { limits, allow_zero, time_groups, .. } => {
                (Test::Cluster, *limits, *allow_zero, Some(time_groups))
            }
            Rule::LimitActiveIntervals { limits, time_groups, .. } => {
                (Test::Intervals, *limits, false, Some(time_groups))
            }
            _ => unreachable!("{} is no pattern of busy times", rule.type_name()),
        };
        let negative: Vec<_> = polarities.into_iter().flatten().map(|it| it.1 == Polarity::Negative).collect();
        let mut pattern = Self {
            test,
            function: constraint.cost_function,
            limits,
            allow_zero,
            has_past: rule.history().is_some_and(|history| history.before > 0),
            after: rule.history().map_or(0, |history| history.after),
            masks: Vec::new(),
            words: Vec::new(),
            starts: vec![0],
            all_positive: !negative.contains(&true),
            negative,
            wholes: Vec::new(),
            all_times: Vec::new(),
            activity_bits: None,
            popcount: Popcount::detect(),
        };
        if let Rule::AvoidUnavailableTimes { times, .. } = rule {
            let mut times: Vec<_> = instance.selected_times(times).collect();
            times.sort_unstable();
            pattern.push_group(&times, 0);
        }
        for group in with_holes.map_or_else(|| rule.time_groups(), |rule| rule.time_groups.clone()) {
            pattern.push_group(instance.times_in(group), offset);
        }
        pattern.all_times = pattern.united_groups();
        let is_short = instance.times().len() <= 64 && pattern.masks.len() <= MOST_PARTS;
        if constraint.required && test == Test::Cluster && !pattern.all_positive && is_short {
            pattern.wholes = pattern.find_wholes().unwrap_or_default();
        }
        let is_long = pattern.negative.len() >= ActivityBits::FEWEST_GROUPS;
        pattern.activity_bits = is_long.then(|| ActivityBits::new(pattern.groups(), &pattern.negative));
        pattern
    }

    fn find_wholes(&self) -> Option<Vec<Option<usize>>> {
        let (masks, negatives) = (&self.masks, (0..self.masks.len()).filter(|&group| self.negative[group]));
        let whole = |part: usize| {
            let mut meeting = negatives.clone().filter(|&it| !self.negative[part] && masks[it] & masks[part] != 0);
            let whole = meeting.next();
            (meeting.next().is_none() && whole.is_none_or(|it| masks[part] & !masks[it] == 0)).then_some(whole)
        };
        (0..masks.len()).map(whole).collect()
    }

    fn push_group(&mut self, times: &[TimeId], offset: u32) {
        let word_of = |time: &TimeId| time.plus(offset).0 / 64;
        for run in times.chunk_by(|a, b| word_of(a) == word_of(b)) {
            self.masks.push(run.iter().fold(0, |mask, time| mask | 1 << (time.plus(offset).0 % 64)));
            self.words.push(word_of(&run[0]));
        }
        if times.is_empty() {
            self.masks.push(0);
            self.words.push(0);
        }
        self.starts.push(self.masks.len() as u32);
    }

    /// Each time group, as pairs of a word of the cycle and a mask.
    #[inline]
    pub(super) fn groups(&self) -> impl Iterator<Item = impl Iterator<Item = (usize, u64)>> + Clone {
        self.starts
            .windows(2)
            .map(|ends| (ends[0] as usize..ends[1] as usize).map(|it| (self.words[it] as usize, self.masks[it])))
    }

    fn united_groups(&self) -> Vec<(usize, u64)> {
        let mut masks: Vec<_> = self.groups().flatten().collect();
        masks.sort_unstable();
        let union = |run: &[(usize, u64)]| (run[0].0, run.iter().fold(0, |all, (_, mask)| all | mask));
        masks.chunk_by(|a, b| a.0 == b.0).map(union).collect()
    }

    pub(super) fn first_group_after(&self, time: TimeId) -> Option<u32> {
        let reaches_past = |(word, mask): (usize, u64)| mask != 0 && word * 64 + mask.ilog2() as usize > time.index();
        self.groups().position(|mut group| group.any(reaches_past)).map(|position| position as u32)
    }

    #[inline]
    pub(super) fn read_short(&self, busy: u64, history: u32, cutoff: u32) -> Reading {
        self.popcount.run(
            #[inline(always)]
            move || self.read(ShortCycle(&self.masks, busy), history, cutoff),
        )
    }

    #[inline]
    pub(super) fn read_long(&self, busy: &[u64], history: u32, cutoff: u32) -> Reading {
        self.popcount.run(
            #[inline(always)]
            move || self.read_words(busy, history, cutoff),
        )
    }

    #[inline(always)]
    fn read_words(&self, busy: &[u64], history: u32, cutoff: u32) -> Reading {
        if let Some(bits) = self.activity_bits.as_ref().filter(|_| cutoff == NO_CUTOFF)
            && let Some(penalty) = self.read_activity(bits, busy, history)
        {
            return penalty.into();
        }
        self.read(LongCycle(self, busy), history, cutoff)
    }

    /// `None` if the reading has an effort, which takes the counts of busy times.
    #[inline(always)]
    fn read_activity(&self, activity_bits: &ActivityBits, busy: &[u64], history: u32) -> Option<i64> {
        if self.test == Test::Cluster {
            let active = history + activity_bits.count(busy);
            let paid = if self.has_past { self.paid(history) } else { 0 };
            return (active <= self.limits.max || !self.all_positive).then(|| self.charge(active, self.after) - paid);
        }
        let mut penalty = if history > 0 { -self.paid(history) } else { 0 };
        let last = activity_bits.runs(busy, history, |run| penalty += self.charge(run, 0));
        Some(if last > 0 { penalty + self.charge(last, self.after) } else { penalty })
    }

    /// The penalty of a cluster busy times or limit active intervals monitor, before its multiplier.
    pub(super) fn read_adjusted(&self, busy: &[u64], history: u32, cutoff: u32, adjustment: &Adjustment) -> i64 {
        let activities = self.activities(LongCycle(self, busy), cutoff).zip(0..);
        let activities = activities.map(|(activity, position)| match activity {
            Activity::Open if adjustment.free_groups.binary_search(&position).is_ok() => {
                if self.negative[position as usize] { Activity::Active } else { Activity::Inactive }
            }
            _ => activity,
        });
        if self.test == Test::Intervals {
            return self.intervals(activities, history, cutoff);
        }
        let groups = self.negative.len() as u32;
        let min = adjustment.minimum.map_or(self.limits.min, |min| min.min(self.limits.max).min(history + groups));
        let (active, open) = tally(activities);
        let paid = if self.has_past { self.charge_from(min, history, self.after + groups) } else { 0 };
        self.charge_from(min, history + active, self.after + open) - paid
    }

    /// Whether the active groups, or those of the run that holds `time`, are as many as the maximum.
    pub(super) fn is_at_maximum(&self, busy: &[u64], history: u32, time: TimeId) -> bool {
        let activities = self.activities(LongCycle(self, busy), NO_CUTOFF);
        match self.test {
            Test::Cluster => history + tally(activities).0 == self.limits.max,
            Test::Intervals => {
                let holds = |(word, mask): (usize, u64)| word == time.index() / 64 && mask >> (time.0 % 64) & 1 == 1;
                let (mut run, mut reached) = (history, false);
                for (activity, mut group) in activities.zip(self.groups()) {
                    if activity != Activity::Active && reached {
                        break;
                    }
                    run = if activity == Activity::Active { run + 1 } else { 0 };
                    reached |= group.any(holds);
                    if reached && run == 0 {
                        return false;
                    }
                }
                run == self.limits.max
            }
            _ => false,
        }
    }

    #[inline(always)]
    fn read(&self, timetable: impl Timetable, history: u32, cutoff: u32) -> Reading {
        let function = self.function;
        match self.test {
            Test::Unavailable => {
                let mut total = 0;
                timetable.for_each_count(|count| total += count);
                function.apply(total.into()).into()
            }
            Test::Idle => function.apply(outside(self.limits, timetable.idle_times())).into(),
            Test::IdleWithHoles => function.apply(outside(self.limits, timetable.idle_times_with_holes())).into(),
            Test::Busy => {
                let deviation = |count| if count == 0 && self.allow_zero { 0 } else { outside(self.limits, count) };
                let mut total = 0;
                if function.is_per_part() {
                    timetable.for_each_count(|count| total += function.apply(deviation(count)));
                    return total.into();
                }
                timetable.for_each_count(|count| total += deviation(count));
                function.apply(total).into()
            }
            Test::Cluster => self.cluster(timetable, history, cutoff),
            Test::Intervals => self.intervals(self.activities(timetable, cutoff), history, cutoff).into(),
        }
    }

    #[inline]
    fn activities(&self, timetable: impl Timetable, cutoff: u32) -> impl Iterator<Item = Activity> + Clone {
        timetable.busy_groups().zip(&self.negative).zip(0..).map(
            move |((is_busy, &negative), position)| match is_busy {
                false if position >= cutoff => Activity::Open,
                _ if is_busy != negative => Activity::Active,
                _ => Activity::Inactive,
            },
        )
    }

    /// The penalty for `active` groups, when `open` more could still become active.
    #[inline]
    fn charge(&self, active: u32, open: u32) -> i64 {
        self.charge_from(self.limits.min, active, open)
    }

    #[inline]
    fn charge_from(&self, min: u32, active: u32, open: u32) -> i64 {
        if active == 0 && self.allow_zero {
            return 0;
        }
        let shortfall = min.saturating_sub(active + open);
        self.function.apply(active.saturating_sub(self.limits.max).max(shortfall).into())
    }

    /// What the cycle before this one has already paid for its history.
    fn paid(&self, history: u32) -> i64 {
        self.charge(history, self.after + self.negative.len() as u32)
    }

    #[inline(always)]
    fn cluster(&self, timetable: impl Timetable, history: u32, cutoff: u32) -> Reading {
        let (mut active, mut open) = (history, self.after);
        // One less than the least count above 0, since 0 wraps round to the greatest number.
        let mut emptiest = u32::MAX;
        if self.all_positive && cutoff == NO_CUTOFF {
            timetable.for_each_count(|count| {
                active += u32::from(count > 0);
                emptiest = emptiest.min(count.wrapping_sub(1));
            });
        } else {
            let more = tally(self.activities(timetable, cutoff));
            (active, open) = (active + more.0, open + more.1);
            if active > self.limits.max && !self.wholes.is_empty() && cutoff == NO_CUTOFF {
                emptiest = self.emptiest_part(timetable);
            }
        }
        let charge = self.charge(active, open);
        let mut effort = 0;
        if active > self.limits.max && self.limits.max > 0 && emptiest != u32::MAX {
            let saving = charge - self.charge(active - 1, open);
            effort = emptiest.saturating_mul(u32::try_from(saving).unwrap_or(u32::MAX));
        }
        Reading { penalty: if self.has_past { charge - self.paid(history) } else { charge }, effort }
    }

    /// One less than the least count of a part that could be cleared without leaving its whole free.
    #[inline(always)]
    fn emptiest_part(&self, timetable: impl Timetable) -> u32 {
        let mut counts = SmallVec::<[u32; MOST_PARTS]>::new();
        timetable.for_each_count(|count| counts.push(count));
        let parts = counts.iter().zip(&self.wholes).zip(&self.negative);
        let clearable =
            parts.filter(|&((&count, whole), &negative)| !negative && whole.is_none_or(|it| counts[it] > count));
        clearable.map(|((count, _), _)| count.wrapping_sub(1)).min().unwrap_or(u32::MAX)
    }

    fn intervals(&self, mut activities: impl Iterator<Item = Activity> + Clone, history: u32, cutoff: u32) -> i64 {
        let mut penalty = if history > 0 { -self.paid(history) } else { 0 };
        let (mut run, mut position) = (history, 0);
        while run > 0 || position < cutoff {
            match activities.next() {
                Some(Activity::Active) => run += 1,
                Some(Activity::Inactive) if run > 0 => penalty += self.charge(std::mem::take(&mut run), 0),
                Some(Activity::Inactive) => (),
                _ if run == 0 => break,
                Some(Activity::Open) => {
                    let more = activities.clone().take_while(|&next| next != Activity::Inactive).count();
                    let after = if more == activities.count() { self.after } else { 0 };
                    return penalty + self.charge(run, 1 + more as u32 + after);
                }
                None => return penalty + self.charge(run, self.after),
            }
            position += 1;
        }
        penalty
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn check_idle(day: &str, expected: u32) {
        let busy = day.bytes().rev().fold(0, |mask, time| mask << 1 | u64::from(time == b'x'));
        assert_eq!(ShortCycle(&[(1 << day.len()) - 1], busy).idle_times(), expected, "{day}");
    }

    #[test]
    fn idle_times_have_busy_times_on_both_sides() {
        check_idle(".....", 0);
        check_idle(".xx..", 0);
        check_idle("x.x.x", 2);
        check_idle(".x..x", 2);
    }
}
