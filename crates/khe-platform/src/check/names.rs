//! What messages call times, events and roles. A file's own name is used unless it would tell a reader nothing.

use crate::phrases::{self, either, list};
use crate::{EventGroupId, EventGroupKind, EventId, Id, Instance, ResourceId, TimeGroupId, TimeGroupKind, TimeId};

/// A weekend may take in Friday and Monday.
const LONGEST_WEEKEND: usize = 4;
/// A name with no more letters than this, such as `E761`, is a code.
const MOST_LETTERS_IN_CODE: usize = 1;
/// More resources of one type than this, such as a lesson's students, do not help to tell the lesson.
const MOST_ATTENDING: usize = 2;
/// More events than this are counted and not named.
const MOST_EVENTS: usize = 3;

#[derive(Clone, Copy)]
pub(super) struct Names<'a> {
    pub(super) instance: &'a Instance,
    /// How many places later the time groups lie in this repeat of the rule.
    pub(super) offset: u32,
    /// The resource that the message is about, which need not be named again.
    pub(super) subject: Option<ResourceId>,
}

/// What each of a rule's time groups is.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Unit {
    Day,
    Weekend,
    Week,
    Period,
    /// With the names of the shifts, if they are the same in each group.
    Shift(Option<String>),
    Other,
}

impl<'a> Names<'a> {
    pub(super) fn resource(self, resource: ResourceId) -> &'a str {
        self.instance.resources()[resource].label()
    }

    /// "Nurse 7" for a resource whose name would not read as one at the start of a sentence.
    pub(super) fn titled_resource(self, resource: ResourceId) -> String {
        let name = self.resource(resource);
        let kind = self.instance.resource_types()[self.instance.resources()[resource].resource_type].label();
        let is_bare = name.chars().count() == 1 || !name.contains(char::is_alphabetic);
        let is_bare = is_bare && !self.instance.resources()[resource].is_auxiliary();
        if is_bare { format!("{kind} {name}") } else { name.to_owned() }
    }

    pub(super) fn time(self, time: TimeId) -> String {
        let label = self.instance.times()[time].label();
        let Some(day) = self.day_of(time) else { return label.to_owned() };
        let (name, times) = (self.group_label(day), self.instance.times_in(day));
        let period = times.partition_point(|&other| other < time);
        let letters = |text: &str| text.chars().filter(|it| it.is_alphabetic()).collect::<String>();
        match self.same_period_nearby(day, period) {
            Some(other) if other == label => format!("{name} {label}"),
            Some(other) if !label.starts_with(name) && letters(other) == letters(label) => {
                format!("{name} period {}", period + 1)
            }
            _ => label.to_owned(),
        }
    }

    /// The label of that period, or else of the last, on the day before or after.
    fn same_period_nearby(self, day: TimeGroupId, period: usize) -> Option<&'a str> {
        let (times, all) = (self.instance.times_in(day), self.instance.times());
        let before = times.first()?.index().checked_sub(1).map(TimeId::new);
        let nearby = before.or(times.last().map(|last| last.plus(1)).filter(|&after| all.has(after)))?;
        let others = self.instance.times_in(self.day_of(nearby).filter(|&other| other != day)?);
        Some(all[*others.get(period).or(others.last())?].label())
    }

    /// "7A Maths", "Maths (7A, Smith)", "the Night shift on Monday".
    pub(super) fn event(self, event: EventId) -> String {
        let label = self.instance.events()[event].label();
        let is_shared = || self.instance.events().entries().any(|(id, other)| id != event && other.label() == label);
        if let Some(time) = self.instance.events()[event].time.filter(|_| self.instance.is_roster()) {
            return match self.day_of(time) {
                Some(day) => match self.after_day(label, day).or_else(|| is_shared().then_some(label)) {
                    Some(shift) => format!("the {} on {}", shift_noun(shift), self.group_label(day)),
                    None => label.to_owned(),
                },
                None if is_shared() => format!("{label} at {}", self.time(time)),
                None => label.to_owned(),
            };
        }
        let is_code = label.chars().filter(|it| it.is_alphabetic()).count() <= MOST_LETTERS_IN_CODE;
        if is_code || is_shared() { self.with_attending(label, event) } else { label.to_owned() }
    }

    fn with_attending(self, label: &str, event: EventId) -> String {
        let slots = self.instance.slots(event);
        let is_few = |kind| slots.iter().filter(|slot| slot.resource_type == kind).count() <= MOST_ATTENDING;
        let attending = slots.iter().filter(|slot| is_few(slot.resource_type)).filter_map(|slot| slot.preassigned);
        let names: Vec<_> = attending
            .filter(|&it| Some(it) != self.subject && !self.instance.resources()[it].is_auxiliary())
            .map(|it| self.resource(it))
            .filter(|name| !label.contains(name))
            .collect();
        match label.strip_suffix(')') {
            _ if names.is_empty() => label.to_owned(),
            Some(open) => format!("{open}, {})", names.join(", ")),
            None => format!("{label} ({})", names.join(", ")),
        }
    }

    pub(super) fn events(self, events: &[EventId]) -> String {
        list(events, |&event| self.event(event))
    }

    /// A few events, or the first of many.
    pub(super) fn some_events(self, events: &[EventId]) -> String {
        if events.len() <= MOST_EVENTS {
            return self.events(events);
        }
        let noun = if self.instance.is_roster() { "shifts" } else { "lessons" };
        format!("{} and {} other {noun}", self.event(events[0]), events.len() - 1)
    }

    /// A group that was made only for a rule to apply to is told by its events.
    pub(super) fn event_group(self, id: EventGroupId) -> String {
        let (group, events) = (&self.instance.event_groups()[id], self.instance.events_in(id));
        let label = |event: EventId| self.instance.events()[event].label();
        match *events {
            [] => group.label().to_owned(),
            [only] => self.event(only),
            _ if group.is_auxiliary() => format!("the group of {}", group.label()),
            _ if group.label() != group.id => group.label().to_owned(),
            [first, ..] if !self.instance.is_roster() && events.iter().all(|&it| label(it) == label(first)) => {
                self.event(first)
            }
            _ if group.kind == EventGroupKind::Course => group.label().to_owned(),
            _ => format!("the group of {}", self.some_events(events)),
        }
    }

    /// "Room", "Teacher (Assistant)".
    pub(super) fn role(self, event: EventId, slot: usize) -> String {
        let slot = &self.instance.slots(event)[slot];
        let kind = self.instance.resource_types()[slot.resource_type].label();
        let role = slot.role.as_deref().unwrap_or_default();
        match phrases::speciality(role, kind) {
            Some(_) if self.instance.is_encoded() => role.to_owned(),
            Some(speciality) if self.instance.is_roster() => speciality.to_owned(),
            Some(speciality) => format!("{kind} ({speciality})"),
            None => kind.to_owned(),
        }
    }

    /// A repeat moves a group to times that its name does not fit.
    pub(super) fn times_in(self, group: TimeGroupId) -> Vec<TimeId> {
        self.instance.times_in(group).iter().map(|time| time.plus(self.offset)).collect()
    }

    /// "on Monday", "on Saturday and Sunday", "at Mon3", "in Mornings".
    pub(super) fn within(self, group: TimeGroupId) -> String {
        let (preposition, name) = self.time_group_with_preposition(group);
        format!("{preposition} {name}")
    }

    pub(super) fn time_group(self, group: TimeGroupId) -> String {
        self.time_group_with_preposition(group).1
    }

    fn time_group_with_preposition(self, group: TimeGroupId) -> (&'static str, String) {
        let (instance, times) = (self.instance, self.times_in(group));
        let own = || self.group_label(group).to_owned();
        let (Some(&first), Some(&last)) = (times.first(), times.last()) else { return ("in", own()) };
        let is_unbroken = last.index() - first.index() + 1 == times.len();
        if let Some((day, shifts)) = self.shifts(&times) {
            return ("in", format!("the {} on {}", shift_noun(&shifts), self.group_label(day)));
        }
        let week = instance.times()[first].week.filter(|&week| instance.times_in(week) == times);
        match (self.whole_days(&times).as_deref(), week) {
            (Some(&[day]), _) => ("on", self.group_label(day).to_owned()),
            (_, Some(week)) => ("in", self.group_label(week).to_owned()),
            _ if times.len() == 1 => ("at", self.time(first)),
            _ if times.len() == instance.times().len() => ("in", format!("the whole {}", self.cycle())),
            (Some(&[first, .., last]), _) if is_unbroken => {
                ("from", format!("{} to {}", self.group_label(first), self.group_label(last)))
            }
            (Some(days), _) if days.len() <= LONGEST_WEEKEND => ("on", list(days, |&day| self.group_label(day))),
            _ if is_unbroken => ("from", format!("{} to {}", self.time(first), self.time(last))),
            _ if self.offset == 0 && !instance.time_groups()[group].is_auxiliary() => ("in", own()),
            _ => ("at", list(&times, |&time| self.time(time))),
        }
    }

    /// The day of a group's first time, or else that time; and the same of its last.
    pub(super) fn ends(self, group: TimeGroupId) -> [String; 2] {
        let times = self.times_in(group);
        let is_by_days = self.instance.is_roster() || self.whole_days(&times).is_some();
        [times.first(), times.last()].map(|time| match time.map(|&time| (time, self.day_of(time))) {
            Some((_, Some(day))) if is_by_days => self.group_label(day).to_owned(),
            Some((time, _)) => self.time(time),
            None => self.group_label(group).to_owned(),
        })
    }

    /// Whether some groups reach from the first day to the last.
    pub(super) fn span_cycle(self, groups: &[TimeGroupId]) -> bool {
        let times = || groups.iter().flat_map(|&group| self.times_in(group));
        let is_on_day_of = |time: Option<TimeId>, end: usize| {
            let end = TimeId::new(end);
            time.is_some_and(|time| time == end || self.day_of(time).is_some_and(|day| self.day_of(end) == Some(day)))
        };
        is_on_day_of(times().min(), 0) && is_on_day_of(times().max(), self.instance.times().len().saturating_sub(1))
    }

    pub(super) fn cycle(self) -> &'static str {
        if self.instance.is_roster() { "roster" } else { "timetable" }
    }

    pub(super) fn unit(self, groups: &[TimeGroupId]) -> Unit {
        let times: Vec<_> = groups.iter().map(|&group| self.times_in(group)).collect();
        let days: Option<Vec<_>> = times.iter().map(|times| self.whole_days(times)).collect();
        let shifts: Option<Vec<_>> = times.iter().map(|times| Some(self.shifts(times)?.1)).collect();
        let is_week = |&group: &TimeGroupId| self.instance.time_groups()[group].kind == TimeGroupKind::Week;
        match (days, shifts) {
            (Some(days), _) if days.iter().all(|days| days.len() == 1) => Unit::Day,
            _ if groups.iter().all(is_week) => Unit::Week,
            (Some(days), _) if groups.iter().zip(&days).all(|(&group, days)| self.is_weekend(group, days)) => {
                Unit::Weekend
            }
            (_, Some(shifts)) => Unit::Shift(shifts.iter().all(|it| *it == shifts[0]).then(|| shifts[0].clone())),
            _ if times.iter().any(|times| times.len() != 1) => Unit::Other,
            _ if self.instance.is_roster() => Unit::Shift(None),
            _ => Unit::Period,
        }
    }

    fn is_weekend(self, group: TimeGroupId, days: &[TimeGroupId]) -> bool {
        let mentions = |group: TimeGroupId, word: &str| {
            let group = &self.instance.time_groups()[group];
            [&group.id, &group.name].iter().any(|text| text.to_lowercase().contains(word))
        };
        let is_weekend_day = |&day: &TimeGroupId| mentions(day, "sat") || mentions(day, "sun");
        days.len() <= LONGEST_WEEKEND && (mentions(group, "weekend") || days.iter().any(is_weekend_day))
    }

    /// The days that are made up of exactly these times, if there are such.
    fn whole_days(self, times: &[TimeId]) -> Option<Vec<TimeGroupId>> {
        let mut days: Vec<_> = times.iter().map(|&time| self.day_of(time)).collect::<Option<_>>()?;
        days.sort_unstable_by_key(|&day| self.instance.times_in(day).first());
        days.dedup();
        let total: usize = days.iter().map(|&day| self.instance.times_in(day).len()).sum();
        (total == times.len() && total > 0).then_some(days)
    }

    /// In a roster, the day and the names ("Early or Late") of times that are some of one day's shifts.
    fn shifts(self, times: &[TimeId]) -> Option<(TimeGroupId, String)> {
        let day = self.day_of(*times.first()?).filter(|_| self.instance.is_roster())?;
        let name = |&time: &TimeId| {
            let name = self.time(time);
            self.after_day(&name, day).filter(|_| self.day_of(time) == Some(day)).map(str::to_owned)
        };
        let names: Vec<_> = times.iter().map(name).collect::<Option<_>>()?;
        (names.len() < self.instance.times_in(day).len()).then(|| (day, either(&names, |name| name)))
    }

    /// "Night" for "Monday Night".
    fn after_day(self, name: &str, day: TimeGroupId) -> Option<&str> {
        let day = &self.instance.time_groups()[day];
        let after = |prefix: &str| name.strip_prefix(prefix).filter(|rest| !rest.starts_with(char::is_lowercase));
        let rest = after(day.label()).or_else(|| after(&day.id))?;
        Some(rest.trim_start_matches([' ', ':', '_', '-', '.', ','])).filter(|rest| !rest.is_empty())
    }

    fn day_of(self, time: TimeId) -> Option<TimeGroupId> {
        self.instance.times()[time].day
    }

    fn group_label(self, group: TimeGroupId) -> &'a str {
        self.instance.time_groups()[group].label()
    }
}

/// "Night shift", whether or not the name has the word already.
pub(super) fn shift_noun(name: &str) -> String {
    if name.to_lowercase().ends_with("shift") { name.to_owned() } else { format!("{name} shift") }
}
