//! Puts in words the violations that count busy or free time groups: clusters, patterns and runs.

use super::evidence::Run;
use super::names::{Unit, shift_noun};
use super::words::{Excess, Words};
use crate::phrases::{aside, bound, counted, list, number_of};
use crate::{Limits, Polarity, Rule, TimeGroupId};

/// More time groups than this are counted and not named.
const MOST_NAMED: usize = 6;

pub(super) type Group = (TimeGroupId, Polarity);

/// What a cluster rule comes to.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Cluster {
    /// Its one time group must be active, or must not.
    Single,
    /// Its time groups, which differ in kind or are few, must not all be active.
    Forbidden,
    AllOrNone,
    Count,
}

impl Words<'_> {
    pub(super) fn cluster(&self, of: &[Group], limits: Limits) -> Cluster {
        let allows_zero = matches!(self.constraint.rule, Rule::ClusterBusyTimes { allow_zero: true, .. });
        let is_alike = || {
            let is_one_day =
                |groups: &[Group]| self.names.ends(groups[0].0) == self.names.ends(groups[groups.len() - 1].0);
            polarity(of).is_some()
                && (!self.names.instance.is_roster() || is_one_day(of) || self.unit(of) == Unit::Weekend)
        };
        match of.len() {
            _ if self.constraint.rule.history().is_some() => Cluster::Count,
            1 if limits.min <= 1 => Cluster::Single,
            all @ 2..=MOST_NAMED if allows_zero && limits.min as usize == all && limits.max >= limits.min => {
                Cluster::AllOrNone
            }
            all @ 2..=MOST_NAMED if limits.min == 0 && limits.max as usize == all - 1 && !is_alike() => {
                Cluster::Forbidden
            }
            _ => Cluster::Count,
        }
    }

    pub(super) fn bad_cluster(&self, active: &[Group], of: &[Group], carried: u32, limits: Limits) -> String {
        let should = self.should();
        let states = |groups: &[Group]| list(groups, |&group| self.state(group, active.contains(&group)));
        match self.cluster(of, limits) {
            Cluster::Single => {
                let is_busy = active.is_empty() == (of[0].1 == Polarity::Negative);
                match (self.names.instance.is_roster(), self.constraint.required, is_busy) {
                    (true, false, true) => format!("{}, despite a request not to", states(of)),
                    (true, false, false) => format!("{}, despite a request to work then", states(of)),
                    (_, _, true) => format!("{}, but {should} be free then", states(of)),
                    (true, _, false) => format!("{}, but {should} work then", states(of)),
                    (_, _, false) => format!("{}, but {should} be busy then", states(of)),
                }
            }
            Cluster::Forbidden => format!("{}, a combination that {should} not occur", states(of)),
            Cluster::AllOrNone if polarity(of).is_some() => {
                let all = if of.len() == 2 { "both or neither" } else { "all or none" };
                let verb = if self.names.instance.is_roster() { "work" } else { "be busy in" };
                format!("{}, but {should} {verb} {all}", states(of))
            }
            Cluster::AllOrNone | Cluster::Count => self.bad_count(active, of, carried, limits),
        }
    }

    fn bad_count(&self, active: &[Group], of: &[Group], carried: u32, limits: Limits) -> String {
        let total = active.len() as i64 + i64::from(carried);
        let past = self.past(carried);
        let (Some(noun), Some(first), Some(last)) = (self.noun(of), of.first(), of.last()) else {
            let parts = aside(&list(active, |&group| self.state(group, true)));
            let (should, bound) = (self.should(), bound(total as f64, limits));
            return format!(
                "matches {} of a pattern{parts}{past}, but {should} match {bound}",
                number_of(total, "part")
            );
        };
        let ([start, _], [_, end]) = (self.names.ends(first.0), self.names.ends(last.0));
        let unit = self.unit(of);
        let when = match unit {
            Unit::Weekend => String::new(),
            _ if self.names.span_cycle(&ids(of)) => String::new(),
            _ if start == end => format!(" on {start}"),
            _ if active.is_empty() && of.len() <= MOST_NAMED => {
                format!(" among {}", list(of, |group| self.names.time_group(group.0)))
            }
            _ => format!(" from {start} to {end}"),
        };
        let named = if active.len() > MOST_NAMED { &[] } else { active };
        let first_days = || list(named, |group| self.names.ends(group.0)[0].clone());
        let named = match unit {
            Unit::Weekend if !named.is_empty() => format!("starting {}", first_days()),
            Unit::Shift(Some(_)) => first_days(),
            _ => list(named, |group| self.names.time_group(group.0)),
        };
        // A soft maximum of no days is how a file asks for few.
        let is_for_few = limits.max == 0 && !self.constraint.required && self.names.span_cycle(&ids(of));
        let but = if is_for_few { "but should have as few as possible".to_owned() } else { self.but(total, limits) };
        format!("has {}{when}{}{past}, {but}", number_of(total, &noun), aside(&named))
    }

    pub(super) fn bad_runs(&self, runs: &[Run], limits: Limits) -> String {
        let noun = self.noun(self.groups()).unwrap_or_else(|| "matching step".to_owned());
        let excess = |run: &Run| {
            let when = match (run.groups.first(), run.groups.last()) {
                (Some(first), Some(last)) => {
                    let ([start, _], [_, end]) = (self.names.ends(first.0), self.names.ends(last.0));
                    let span = if start == end { start } else { format!("{start} to {end}") };
                    format!("({span}{})", self.past(run.carried))
                }
                _ => format!("just before this {}", self.names.cycle()),
            };
            let amount = format!("a run of {}", counted(run.length(), &noun));
            Excess { amount, when, bound: bound(run.length() as f64, limits) }
        };
        self.excesses(runs.iter().map(excess), |_| if limits.max == 0 { "" } else { " in a row" })
    }

    /// The time groups of a rule on clusters or runs.
    pub(super) fn groups(&self) -> &[Group] {
        match &self.constraint.rule {
            Rule::ClusterBusyTimes { time_groups, .. } | Rule::LimitActiveIntervals { time_groups, .. } => time_groups,
            _ => &[],
        }
    }

    pub(super) fn unit(&self, groups: &[Group]) -> Unit {
        self.names.unit(&ids(groups))
    }

    /// What to call each of some groups while it is active, if one word fits all.
    pub(super) fn noun(&self, groups: &[Group]) -> Option<String> {
        let is_busy = polarity(groups)? == Polarity::Positive;
        let (busy, unit) = match self.unit(groups) {
            Unit::Day => ("working", "day".to_owned()),
            Unit::Weekend => ("working", "weekend".to_owned()),
            Unit::Week => ("working", "week".to_owned()),
            Unit::Period => ("busy", "period".to_owned()),
            Unit::Other => ("busy", "time span".to_owned()),
            Unit::Shift(name) => {
                let shift = name.map_or_else(|| "shift".to_owned(), |name| shift_noun(&name));
                return Some(if is_busy { shift } else { format!("unworked {shift}") });
            }
        };
        Some(format!("{} {unit}", if is_busy { busy } else { "free" }))
    }

    /// "works on Monday", "does not work the Night shift on Monday", "is free on Monday".
    fn state(&self, (group, polarity): Group, is_active: bool) -> String {
        let when = self.names.within(group);
        let shift = when.strip_prefix("in ").filter(|it| it.starts_with("the ") && !it.starts_with("the whole"));
        match (self.names.instance.is_roster(), is_active == (polarity == Polarity::Positive), shift) {
            (true, true, _) => format!("works {}", shift.unwrap_or(&when)),
            (true, false, Some(shift)) => format!("does not work {shift}"),
            (false, true, _) => format!("is busy {when}"),
            (_, false, _) => format!("is free {when}"),
        }
    }

    fn past(&self, carried: u32) -> String {
        if carried > 0 { format!(", counting {carried} before this {}", self.names.cycle()) } else { String::new() }
    }
}

fn ids(groups: &[Group]) -> Vec<TimeGroupId> {
    groups.iter().map(|group| group.0).collect()
}

/// What makes some groups active, if it is the same for all.
fn polarity(groups: &[Group]) -> Option<Polarity> {
    let first = groups.first()?.1;
    groups.iter().all(|group| group.1 == first).then_some(first)
}
