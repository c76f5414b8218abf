//! Puts violations in a timetabler's words: what is so, and then what should be.

use super::Violation;
use super::evidence::{BrokenLink, Evidence, GroupCount, Holding, optional_limits, outside};
use super::names::Names;
use crate::phrases::{aside, bound, clauses, counted, decimal, either, list, number_of, one_line, range};
use crate::{Constraint, EventGroupId, EventPair, Instance, Limits, Point, Resources, Rule, TimeGroupId, TimeId};

pub(super) fn describe(instance: &Instance, violation: &Violation) -> String {
    let words = Words::new(instance, violation);
    let subject = words.subject(&violation.evidence);
    // Only our own article takes a capital, since a name must stay as it is written.
    let subject = subject.strip_prefix("the ").map_or_else(|| subject.clone(), |rest| format!("The {rest}"));
    one_line(&format!("{subject} {}", words.predicate(&violation.evidence)))
}

pub(super) struct Words<'a> {
    pub(super) names: Names<'a>,
    pub(super) constraint: &'a Constraint,
    point: Point,
}

/// One of several amounts that are outside their limits.
pub(super) struct Excess {
    /// "3 lessons".
    pub(super) amount: String,
    /// "on Monday".
    pub(super) when: String,
    /// "at most 2".
    pub(super) bound: String,
}

impl<'a> Words<'a> {
    pub(super) fn new(instance: &'a Instance, violation: &Violation) -> Self {
        let (subject, offset) = match violation.point {
            Point::Resource(resource, offset) => (Some(resource), offset),
            _ => (None, 0),
        };
        let constraint = &instance.constraints()[violation.constraint];
        Self { names: Names { instance, offset, subject }, constraint, point: violation.point }
    }

    fn subject(&self, evidence: &Evidence) -> String {
        let (names, instance) = (self.names, self.names.instance);
        match (self.point, evidence) {
            (_, Evidence::Encoded { meets, .. }) if !meets.is_empty() => format!("the rule {}", self.rule_name()),
            (_, Evidence::BadSeparations { named, .. }) => names.event(named[0].first.0),
            (Point::Event(event) | Point::Slot(event, _), _) => names.event(event),
            (Point::Resource(resource, _), _) => names.titled_resource(resource),
            (Point::EventGroup(group), Evidence::Unlinked(_)) => names.some_events(instance.events_in(group)),
            (Point::EventGroup(group), _) if self.is_stated() => instance.event_groups()[group].label().to_owned(),
            (Point::EventGroup(group), _) => names.event_group(group),
            (Point::Pair(pair), _) => names.event(instance.pair_of(self.constraint, pair)[1]),
        }
    }

    fn predicate(&self, evidence: &Evidence) -> String {
        let (names, should) = (self.names, self.should());
        if let Some(predicate) = names.instance.is_roster().then(|| self.roster_predicate(evidence)).flatten() {
            return predicate;
        }
        if let Some(predicate) = self.sheet_predicate(evidence) {
            return predicate;
        }
        match evidence {
            Evidence::NoResource { missing, whole, starts } => {
                let when = if starts.is_empty() { String::new() } else { format!(", at {}", self.times(starts)) };
                format!("has no {} for {}{when}", self.role(), share(*missing, *whole))
            }
            Evidence::NoTime { missing, whole } => format!("has no time for {}", share(*missing, *whole)),
            Evidence::BadSplit { durations, duration, amount } => self.bad_split(durations, *duration, *amount),
            Evidence::BadDistribution { duration, count, limits } => {
                let lessons = match duration {
                    1 => number_of(count, "single lesson"),
                    2 => number_of(count, "double lesson"),
                    _ => format!("{} of {duration} periods", number_of(count, "lesson")),
                };
                format!("has {lessons}, {}", self.but(*count, *limits))
            }
            Evidence::UnwantedResources(holdings) => {
                let preferred = self.preferred().unwrap_or_else(|| "none".to_owned());
                let who = list(holdings, |holding| names.resource(holding.0));
                let periods = counted(holdings.iter().map(|holding| holding.1).sum::<i64>(), "period");
                format!("has {who} as its {} for {periods}, but {should} have {preferred}", self.role())
            }
            Evidence::UnwantedStarts(starts) => {
                let start = |&(time, length): &_| format!("{} ({})", names.time(time), counted(length, "period"));
                format!("starts at {}, but {should} not start then", list(starts, start))
            }
            Evidence::SplitAssignment { role, holdings } => {
                format!("is shared between {}, but {should} have one {}", self.holdings(holdings), self.shared(role))
            }
            Evidence::BadSpread(faults) => self.bad_counts(faults, "lesson"),
            Evidence::Unlinked(broken) => {
                format!("{should} run together, but {}", clauses(broken, |link| self.broken_link(link)))
            }
            Evidence::BadOrder { pair, first_last, second_start, gap } => {
                self.bad_order(*pair, *first_last, *second_start, *gap)
            }
            Evidence::Clashes(clashes) => {
                let clash = |(time, events): &(_, Vec<_>)| {
                    format!("{} lessons at once at {}: {}", events.len(), names.time(*time), names.events(events))
                };
                format!("has {}", clauses(clashes, clash))
            }
            Evidence::Unavailable(busy) => {
                let entry = |(time, events): &(_, Vec<_>)| format!("{} at {}", names.events(events), names.time(*time));
                format!("has {}, but {should} be free then", list(busy, entry))
            }
            Evidence::Idle { times, limits } => {
                let (idle, when) = (number_of(times.len(), "idle period"), aside(&self.times(times)));
                format!("has {idle}{when}, {}", self.but(times.len() as i64, *limits))
            }
            Evidence::BadCluster { active, of, carried, limits } => self.bad_cluster(active, of, *carried, *limits),
            Evidence::BadBusyTimes(faults) => self.bad_counts(faults, "busy period"),
            Evidence::BadWorkloads { workloads, limits } => self.bad_workloads(workloads, *limits),
            Evidence::BadRuns { runs, limits } => self.bad_runs(runs, *limits),
            Evidence::BadCover { holdings, limits } => {
                let (total, who) = (holdings.iter().map(|holding| holding.1).sum(), aside(&self.holdings(holdings)));
                let from = self.counted_resources().map(|some| format!(" from {some}")).unwrap_or_default();
                format!("has {} of attendance{from}{who}, {}", number_of(total, "period"), self.but(total, *limits))
            }
            Evidence::BadSeparations { named, count } => self.bad_separations(named, *count),
            Evidence::BadChanges(found) => self.bad_changes(found),
            Evidence::Extension { predicate, .. } => predicate.clone(),
            Evidence::Encoded { time, meets } => self.encoded(*time, meets),
        }
    }

    pub(super) fn should(&self) -> &'static str {
        if self.constraint.required { "must" } else { "should" }
    }

    /// "but should have at most 2".
    pub(super) fn but(&self, count: i64, limits: Limits) -> String {
        format!("but {} have {}", self.should(), bound(count as f64, limits))
    }

    /// Amounts that miss the same bound share a clause.
    pub(super) fn excesses(
        &self,
        excesses: impl Iterator<Item = Excess>,
        ending: impl Fn(usize) -> &'static str,
    ) -> String {
        let mut excesses: Vec<_> = excesses.collect();
        excesses.sort_by(|one, other| one.bound.cmp(&other.bound));
        let alike: Vec<_> = excesses.chunk_by(|one, next| one.bound == next.bound).collect();
        let clause = |some: &&[Excess]| {
            let amounts = list(some, |it| format!("{} {}", it.amount, it.when));
            format!("has {amounts}, but {} have {}{}", self.should(), some[0].bound, ending(some.len()))
        };
        clauses(&alike, clause)
    }

    pub(super) fn bad_counts(&self, faults: &[GroupCount], noun: &str) -> String {
        let excess = |fault: &GroupCount| Excess {
            amount: number_of(fault.count, noun),
            when: self.names.within(fault.group),
            bound: bound(fault.count as f64, fault.limits),
        };
        self.excesses(faults.iter().map(excess), each_time)
    }

    fn bad_workloads(&self, workloads: &[(Option<TimeGroupId>, f64)], limits: Limits) -> String {
        // The formats give a workload no unit, so only the constraint's name can tell of one.
        let unit = if self.constraint.name.contains("minutes") { " minutes" } else { "" };
        let excess = |&(group, workload): &(Option<TimeGroupId>, f64)| Excess {
            amount: format!("a workload of {}{unit}", decimal(workload)),
            when: group.map_or_else(|| "in all".to_owned(), |group| self.names.within(group)),
            bound: bound(workload, limits),
        };
        self.excesses(workloads.iter().map(excess), each_time)
    }

    fn bad_split(&self, durations: &[u32], duration: Limits, amount: Limits) -> String {
        let count = durations.len() as i64;
        let lessons = match outside(count, amount) {
            0 => "lessons".to_owned(),
            _ if amount.max == 0 => "no lessons".to_owned(),
            _ => counted_bound(count, amount, "lesson"),
        };
        let has_misfit = durations.iter().any(|&length| outside(length.into(), duration) > 0);
        let plural = if duration.max == 1 { "" } else { "s" };
        let length = if has_misfit { format!(" of {} period{plural}", range(duration)) } else { String::new() };
        let actual = match durations {
            [first, ..] if durations.iter().all(|it| it == first) => counted(first, "period"),
            _ => format!("{} periods", list(durations, |&it| it)),
        };
        format!("has {} of {actual}, but {} have {lessons}{length}", counted(count, "lesson"), self.should())
    }

    fn broken_link(&self, link: &BrokenLink) -> String {
        let (names, verb) = (self.names, if link.running.len() == 1 { "runs" } else { "run" });
        let absent = match link.absent - 1 {
            0 => names.event(link.first_absent),
            more => format!("{} and {}", names.event(link.first_absent), counted(more, "other")),
        };
        format!("at {}, {} {verb} without {absent}", names.time(link.time), names.some_events(&link.running))
    }

    fn bad_order(&self, pair: EventPair, first_last: TimeId, second_start: TimeId, gap: i64) -> String {
        let (names, limits) = (self.names, optional_limits(pair.min_separation, pair.max_separation));
        let (start, first, last) = (names.time(second_start), names.event(pair.first), names.time(first_last));
        let error = counted(outside(gap, limits), "period");
        let way = if gap < limits.min.into() { "early" } else { "late" };
        let when = match (limits.min, limits.max) {
            (_, 0) => "straight after".to_owned(),
            (0, _) if gap < 0 => "after".to_owned(),
            _ => format!("{} after", counted_bound(gap, limits, "period")),
        };
        let should = self.should();
        format!("starts at {start}, {error} too {way}: it {should} start {when} {first}, which runs until {last}")
    }

    pub(super) fn role(&self) -> String {
        match self.point {
            Point::Slot(event, slot) => self.names.role(event, slot),
            _ => "resource".to_owned(),
        }
    }

    /// What to call a role that the events of a group share.
    pub(super) fn shared(&self, role: &str) -> String {
        let instance = self.names.instance;
        let in_group = |group: EventGroupId| {
            let mut events = instance.events_in(group).iter();
            events.find_map(|&event| Some(self.names.role(event, instance.slot_with_role(event, role)?)))
        };
        let group = if let Point::EventGroup(group) = self.point { Some(group) } else { None };
        group.and_then(in_group).unwrap_or_else(|| role.to_owned())
    }

    /// "Lab 1 or Lab 2", unless no resource would do.
    pub(super) fn preferred(&self) -> Option<String> {
        let Rule::PreferResources { preferred, .. } = &self.constraint.rule else { return None };
        Some(self.alternatives(preferred)).filter(|names| !names.is_empty())
    }

    /// Those whom a limit on resources counts, unless that is everyone.
    pub(super) fn counted_resources(&self) -> Option<String> {
        let Rule::LimitResources { counted, .. } = &self.constraint.rule else { return None };
        let instance = self.names.instance;
        let some: crate::ResourceSet = instance.selected_resources(counted).collect();
        (some.len() < instance.resources().len()).then(|| match (&counted.groups[..], &counted.items[..]) {
            (&[group], []) => instance.resource_groups()[group].label().to_owned(),
            _ if some.is_empty() => "an empty list".to_owned(),
            _ => format!("among {}", list(&Vec::from_iter(some.iter()), |&it| self.names.resource(it))),
        })
    }

    fn alternatives(&self, resources: &Resources) -> String {
        let mut all: Vec<_> = self.names.instance.selected_resources(resources).collect();
        all.retain(|&it| !self.names.instance.resources()[it].is_auxiliary());
        all.sort_unstable();
        all.dedup();
        either(&all, |&resource| self.names.resource(resource))
    }

    fn holdings(&self, holdings: &[Holding]) -> String {
        list(holdings, |&(resource, length)| {
            format!("{} for {}", self.names.resource(resource), counted(length, "period"))
        })
    }

    fn times(&self, times: &[TimeId]) -> String {
        list(times, |&time| self.names.time(time))
    }
}

fn each_time(cases: usize) -> &'static str {
    if cases > 1 { " each time" } else { "" }
}

/// "at most 1 lesson", "at least 2 lessons".
fn counted_bound(count: i64, limits: Limits, noun: &str) -> String {
    let bound = bound(count as f64, limits);
    format!("{bound} {noun}{}", if bound.ends_with(" 1") { "" } else { "s" })
}

/// "its 3 periods", "1 of its 3 periods".
fn share(part: i64, whole: u32) -> String {
    let all = if whole == 1 { "its one period".to_owned() } else { format!("its {whole} periods") };
    if part == i64::from(whole) { all } else { format!("{part} of {all}") }
}
