//! A rule's time groups, and a quick forecast of what a change to a resource's timetable would do to its deviation.

use khe_platform::{Id, Instance, Limits, Polarity, Rule, TimeId, TimeSet};
use smallvec::SmallVec;

/// The time groups of a rule, or its preferred or unavailable times as one group.
#[derive(Clone, Debug)]
pub(super) struct RuleGroups {
    pub(super) groups: Vec<TimeSet>,
    by_time: Vec<SmallVec<[u32; 2]>>,
    /// For each group of a limit on idle times, the times between its first and its last that it lacks.
    holes: Vec<Vec<u32>>,
}

impl RuleGroups {
    pub(super) fn new(instance: &Instance, rule: &Rule) -> Self {
        let groups: Vec<TimeSet> = match rule {
            Rule::AvoidUnavailableTimes { times, .. } | Rule::PreferTimes { preferred: times, .. } => {
                vec![instance.selected_times(times).collect()]
            }
            _ => rule.time_groups().iter().map(|&group| instance.times_in(group).iter().copied().collect()).collect(),
        };
        let mut by_time = vec![SmallVec::new(); instance.times().len()];
        for (group, index) in groups.iter().zip(0..) {
            group.iter().for_each(|time| by_time[time.index()].push(index));
        }
        let holes_of = |group: &TimeSet| {
            let neighbours = group.iter().zip(group.iter().skip(1));
            neighbours.flat_map(|(one, next)| one.index() as u32 + 1..next.index() as u32).collect()
        };
        let holes = groups.iter().filter(|_| matches!(rule, Rule::LimitIdleTimes { .. })).map(holes_of).collect();
        Self { groups, by_time, holes }
    }

    #[inline]
    fn idle(&self, group: usize, Tally { count, first, end }: Tally) -> u32 {
        let holes = self.holes[group].iter().filter(|hole| (first..end).contains(hole)).count() as u32;
        end.saturating_sub(first).saturating_sub(count + holes)
    }

    /// The positions of the groups that hold a time, in the repeat that lies `offset` times later.
    #[inline]
    pub(super) fn at(&self, time: TimeId, offset: u32) -> impl Iterator<Item = usize> + Clone {
        let groups = time.minus(offset).and_then(|time| self.by_time.get(time.index()));
        groups.map_or(&[][..], |groups| groups).iter().map(|&group| group as usize)
    }
}

/// A resource's busy times within one group.
#[derive(Clone, Copy, Debug)]
struct Tally {
    count: u32,
    first: u32,
    end: u32,
}

/// A resource's timetable as one monitor sees it. History is left out, since this only picks repairs to try.
#[derive(Clone, Debug)]
pub(super) struct Forecast<'a> {
    rule: &'a Rule,
    rule_groups: &'a RuleGroups,
    offset: u32,
    tallies: SmallVec<[Tally; 8]>,
}

pub(super) fn outside(limits: Limits, count: u32) -> u32 {
    limits.min.saturating_sub(count).max(count.saturating_sub(limits.max))
}

impl<'a> Forecast<'a> {
    pub(super) fn new(
        rule: &'a Rule,
        rule_groups: &'a RuleGroups,
        offset: u32,
        busy: impl Iterator<Item = TimeId>,
    ) -> Self {
        let tallies = SmallVec::from_elem(Tally { count: 0, first: u32::MAX, end: 0 }, rule_groups.groups.len());
        let mut forecast = Self { rule, rule_groups, offset, tallies };
        busy.for_each(|time| add(&mut forecast.tallies, rule_groups, offset, time));
        forecast
    }

    pub(super) fn deviation(&self) -> u32 {
        deviation(self.rule, self.rule_groups, &self.tallies)
    }

    /// The deviation if the resource were also busy at these times, which are free.
    #[inline]
    pub(super) fn deviation_with(&self, times: impl Iterator<Item = TimeId>) -> u32 {
        let mut tallies = SmallVec::<[Tally; 8]>::from_slice(&self.tallies);
        times.for_each(|time| add(&mut tallies, self.rule_groups, self.offset, time));
        deviation(self.rule, self.rule_groups, &tallies)
    }

    /// The number of busy times in a group.
    pub(super) fn count(&self, group: usize) -> u32 {
        self.tallies[group].count
    }

    /// Whether this run of busy times is the first or the last in a group.
    pub(super) fn is_edge(&self, group: usize, start: TimeId, duration: u32) -> bool {
        let start = start.index() as u32;
        start <= self.tallies[group].first || start + duration >= self.tallies[group].end
    }

    /// The number of idle times in a group.
    pub(super) fn idle(&self, group: usize) -> u32 {
        self.rule_groups.idle(group, self.tallies[group])
    }
}

#[inline]
fn add(tallies: &mut [Tally], rule_groups: &RuleGroups, offset: u32, time: TimeId) {
    for group in rule_groups.at(time, offset) {
        let (Tally { count, first, end }, time) = (tallies[group], time.index() as u32);
        tallies[group] = Tally { count: count + 1, first: first.min(time), end: end.max(time + 1) };
    }
}

#[inline]
fn deviation(rule: &Rule, rule_groups: &RuleGroups, tallies: &[Tally]) -> u32 {
    let unless_zero = |limits, allow_zero, count| if allow_zero && count == 0 { 0 } else { outside(limits, count) };
    let is_active =
        |(tally, (_, polarity)): (&Tally, &(_, Polarity))| (tally.count > 0) == (*polarity == Polarity::Positive);
    match *rule {
        Rule::LimitIdleTimes { limits, .. } => {
            outside(limits, tallies.iter().enumerate().map(|(group, &tally)| rule_groups.idle(group, tally)).sum())
        }
        Rule::LimitBusyTimes { limits, allow_zero, .. } => {
            tallies.iter().map(|tally| unless_zero(limits, allow_zero, tally.count)).sum()
        }
        Rule::ClusterBusyTimes { limits, allow_zero, ref time_groups, .. } => {
            unless_zero(limits, allow_zero, tallies.iter().zip(time_groups).filter(|&it| is_active(it)).count() as u32)
        }
        Rule::LimitActiveIntervals { limits, ref time_groups, .. } => {
            let activity = tallies.iter().zip(time_groups).map(is_active).chain([false]);
            let step =
                |(sum, run), active| if active { (sum, run + 1) } else { (sum + unless_zero(limits, true, run), 0) };
            activity.fold((0, 0), step).0
        }
        _ => tallies.iter().map(|tally| tally.count).sum(),
    }
}
