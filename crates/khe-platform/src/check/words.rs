//! Puts violations in a timetabler's words.

use super::Violation;
use super::evidence::{BrokenLink, Evidence, Holding, Run, optional_limits, outside};
use crate::phrases::{amount_beyond, beyond, clauses, counted, decimal, detail, list, one_line, range};
use crate::{
    Constraint, EventId, EventPair, Instance, Limits, Point, Polarity, ResourceId, TimeGroupId, TimeGroupKind, TimeId,
};

pub(super) fn describe(instance: &Instance, violation: &Violation) -> String {
    let words = Words { instance, point: violation.point };
    let subject = words.subject(&instance.constraints()[violation.constraint]);
    one_line(&format!("{subject} {}", words.predicate(&violation.evidence)))
}

pub(super) struct Words<'a> {
    instance: &'a Instance,
    point: Point,
}

impl Words<'_> {
    fn subject(&self, constraint: &Constraint) -> &str {
        match self.point {
            Point::Event(event) | Point::Slot(event, _) => self.event(event),
            Point::Resource(resource, _) => self.resource(resource),
            Point::EventGroup(group) => self.instance.event_groups()[group].label(),
            Point::Pair(pair) => self.event(self.instance.pair_of(constraint, pair)[1]),
        }
    }

    fn predicate(&self, evidence: &Evidence) -> String {
        if let Some(predicate) = self.instance.is_roster().then(|| self.roster_predicate(evidence)).flatten() {
            return predicate;
        }
        match evidence {
            Evidence::NoResource { missing, whole, starts } => {
                let when = if starts.is_empty() { String::new() } else { format!(", at {}", self.times(starts)) };
                format!("has no {} for {}{when}", self.role(), share(*missing, *whole))
            }
            Evidence::NoTime { missing, whole } => format!("has no time for {}", share(*missing, *whole)),
            Evidence::BadSplit { durations, duration, amount } => bad_split(durations, *duration, *amount),
            Evidence::BadDistribution { duration, count, limits } => {
                let (lessons, length) = (counted(count, "lesson"), counted(duration, "period"));
                format!("has {lessons} of {length}, {}", beyond(*count, *limits))
            }
            Evidence::UnwantedResources(holdings) => {
                format!("has a resource that is not preferred as its {}: {}", self.role(), self.holdings(holdings))
            }
            Evidence::UnwantedStarts(starts) => {
                let start = |&(time, length): &_| format!("{} ({})", self.time(time), counted(length, "period"));
                let times = if starts.len() == 1 { "a time that is" } else { "times that are" };
                format!("starts at {times} not preferred: {}", list(starts, start))
            }
            Evidence::SplitAssignment { role, holdings } => {
                format!("has {} resources as its {role} instead of one: {}", holdings.len(), self.holdings(holdings))
            }
            Evidence::BadSpread(faults) => clauses(faults, |fault| {
                let (lessons, when) = (counted(fault.count, "lesson"), self.within(fault.group));
                format!("has {lessons} starting {when}, {}", beyond(fault.count, fault.limits))
            }),
            Evidence::Unlinked(broken) => {
                let times = counted(broken.len(), "time");
                format!("does not run together at {times}: {}", clauses(broken, |link| self.broken_link(link)))
            }
            Evidence::BadOrder { pair, first_last, second_start, gap } => {
                self.bad_order(*pair, *first_last, *second_start, *gap)
            }
            Evidence::Clashes(clashes) => clauses(clashes, |(time, events)| {
                format!("has {} lessons at once at {}: {}", events.len(), self.time(*time), self.events(events))
            }),
            Evidence::Unavailable(busy) => {
                let entry = |(time, events): &(_, Vec<_>)| format!("{} ({})", self.time(*time), self.events(events));
                format!("is busy at {}: {}", counted(busy.len(), "unavailable time"), list(busy, entry))
            }
            Evidence::Idle { times, limits } => {
                let (idle, excess) = (counted(times.len(), "idle period"), beyond(times.len() as i64, *limits));
                format!("has {idle}, {excess}{}", detail(&self.times(times)))
            }
            Evidence::BadCluster { active, of, carried, limits } => self.bad_cluster(active, of, *carried, *limits),
            Evidence::BadBusyTimes(faults) => clauses(faults, |fault| {
                let (periods, when) = (counted(fault.count, "period"), self.within(fault.group));
                format!("is busy for {periods} {when}, {}", beyond(fault.count, fault.limits))
            }),
            Evidence::BadWorkloads { workloads, limits } => clauses(workloads, |&(group, workload)| {
                let when = group.map_or_else(|| "in all".to_owned(), |group| self.within(group));
                format!("has a workload of {} {when}, {}", decimal(workload), amount_beyond(workload, *limits))
            }),
            Evidence::BadRuns { runs, limits } => clauses(runs, |run| self.bad_run(run, *limits)),
            Evidence::BadCover { holdings, limits } => {
                let total = holdings.iter().map(|holding| holding.1).sum();
                let (periods, excess) = (counted(total, "period"), beyond(total, *limits));
                format!(
                    "is staffed by the listed resources for {periods}, {excess}{}",
                    detail(&self.holdings(holdings))
                )
            }
            Evidence::Extension { predicate, .. } => predicate.clone(),
        }
    }

    fn broken_link(&self, link: &BrokenLink) -> String {
        let verb = if link.running.len() == 1 { "runs" } else { "run" };
        let others = if link.absent > 1 { format!(" and {} more", link.absent - 1) } else { String::new() };
        let (time, running, absent) = (self.time(link.time), self.events(&link.running), self.event(link.first_absent));
        format!("at {time}, {running} {verb} without {absent}{others}")
    }

    fn bad_order(&self, pair: EventPair, first_last: TimeId, second_start: TimeId, gap: i64) -> String {
        let limits = optional_limits(pair.min_separation, pair.max_separation);
        let (start, first, last) = (self.time(second_start), self.event(pair.first), self.time(first_last));
        let (error, way) =
            (counted(outside(gap, limits), "period"), if gap < limits.min.into() { "early" } else { "late" });
        let wanted = match (limits.min, pair.max_separation) {
            (0, None) => String::new(),
            (min, None) => format!(" with a gap of at least {min}"),
            (_, Some(_)) => format!(" with a gap of {}", range(limits)),
        };
        format!("starts at {start}, {error} too {way} to follow {first}{wanted}: {first} runs until {last}")
    }

    fn bad_cluster(
        &self,
        active: &[(TimeGroupId, Polarity)],
        of: &[(TimeGroupId, Polarity)],
        carried: u32,
        limits: Limits,
    ) -> String {
        let (count, all) = (active.len(), of.len());
        let excess = beyond(count as i64 + i64::from(carried), limits);
        let past = if carried > 0 { format!(" and {carried} before the cycle") } else { String::new() };
        let Some(state) = common_state(of.iter().map(|group| group.1)) else {
            let parts = list(active, |&(group, polarity)| format!("{} {}", state(polarity), self.within(group)));
            return format!("matches {count} of the {all} parts of a pattern{past}, {excess}{}", detail(&parts));
        };
        let groups = list(active, |&(group, _)| self.time_group(group));
        format!("is {state} in {count} of {}{past}, {excess}{}", counted(all, "time group"), detail(&groups))
    }

    fn bad_run(&self, run: &Run, limits: Limits) -> String {
        let state = common_state(run.groups.iter().map(|group| group.1)).filter(|_| !run.groups.is_empty());
        let noun = self.noun(&run.groups);
        let length = counted(run.length(), &state.map_or(noun.to_owned(), |state| format!("{state} {noun}")));
        let when = match (run.carried, &run.groups[..]) {
            (_, []) => "just before the cycle".to_owned(),
            (0, [only]) => self.within(only.0),
            (0, [first, .., last]) => format!("from {} to {}", self.time_group(first.0), self.time_group(last.0)),
            (carried, [.., last]) => format!("up to {}, counting {carried} before the cycle", self.time_group(last.0)),
        };
        format!("has a run of {length} {when}, {}", beyond(run.length(), limits))
    }

    pub(super) fn role(&self) -> &str {
        match self.point {
            Point::Slot(event, slot) => self.instance.slots(event)[slot].role.as_deref().unwrap_or("resource"),
            _ => "resource",
        }
    }

    fn holdings(&self, holdings: &[Holding]) -> String {
        list(holdings, |&(resource, duration)| format!("{} ({})", self.resource(resource), counted(duration, "period")))
    }

    /// What to call each of some time groups.
    pub(super) fn noun(&self, groups: &[(TimeGroupId, Polarity)]) -> &'static str {
        let all = |test: &dyn Fn(TimeGroupId) -> bool| !groups.is_empty() && groups.iter().all(|group| test(group.0));
        if all(&|group| self.is_day(group)) {
            "day"
        } else if self.instance.is_roster() && all(&|group| self.instance.times_in(group).len() == 1) {
            "shift"
        } else {
            "time group"
        }
    }

    fn is_day(&self, group: TimeGroupId) -> bool {
        self.instance.time_groups()[group].kind == TimeGroupKind::Day
    }

    /// "on Monday", "in Mornings".
    pub(super) fn within(&self, group: TimeGroupId) -> String {
        format!("{} {}", if self.is_day(group) { "on" } else { "in" }, self.time_group(group))
    }

    /// A repeat moves a group to times that its name does not fit, so those are named in its place.
    pub(super) fn time_group(&self, group: TimeGroupId) -> String {
        let instance = self.instance;
        let name = |group: TimeGroupId| {
            let group = &instance.time_groups()[group];
            group.label().to_owned()
        };
        let offset = if let Point::Resource(_, offset) = self.point { offset } else { 0 };
        let moved: Vec<TimeId> = instance.times_in(group).iter().map(|time| time.plus(offset)).collect();
        let (Some(&first), Some(&last), 1..) = (moved.first(), moved.last(), offset) else { return name(group) };
        let start = &instance.times()[first];
        let mut holders = start.day.iter().chain(&start.week).chain(&start.groups);
        match holders.find(|&&holder| instance.times_in(holder) == moved) {
            Some(&same) => name(same),
            None if moved.len() <= 2 => moved.iter().map(|&time| self.time(time)).collect::<Vec<_>>().join("/"),
            None => format!("{}..{}", self.time(first), self.time(last)),
        }
    }

    fn times(&self, times: &[TimeId]) -> String {
        list(times, |&time| self.time(time))
    }

    pub(super) fn events(&self, events: &[EventId]) -> String {
        list(events, |&event| self.event(event))
    }

    pub(super) fn time(&self, time: TimeId) -> &str {
        self.instance.times()[time].label()
    }

    fn event(&self, event: EventId) -> &str {
        self.instance.events()[event].label()
    }

    pub(super) fn resource(&self, resource: ResourceId) -> &str {
        self.instance.resources()[resource].label()
    }
}

/// "its 3 periods", "1 of its 3 periods".
fn share(part: i64, whole: u32) -> String {
    let all = format!("its {}", counted(whole, "period"));
    if part == i64::from(whole) { all } else { format!("{part} of {all}") }
}

fn bad_split(durations: &[u32], duration: Limits, amount: Limits) -> String {
    let count = durations.len() as i64;
    let mut faults = Vec::new();
    if outside(count, amount) > 0 {
        faults.push(beyond(count, amount));
    }
    let misfits = durations.iter().filter(|&&length| outside(length.into(), duration) > 0).count();
    if misfits > 0 {
        faults.push(format!("{misfits} outside the allowed length of {}", range(duration)));
    }
    format!("is {} of length {}, {}", counted(count, "lesson"), list(durations, |&it| it), faults.join(" and "))
}

fn state(polarity: Polarity) -> &'static str {
    match polarity {
        Polarity::Positive => "busy",
        Polarity::Negative => "free",
    }
}

/// The word for what makes some groups active, if it is the same for all.
fn common_state(mut polarities: impl Iterator<Item = Polarity>) -> Option<&'static str> {
    let first = polarities.next().unwrap_or_default();
    polarities.all(|polarity| polarity == first).then(|| state(first))
}
