//! A ward's rules, days and amounts in a planner's words.

use std::ops::Range;

use indexmap::IndexSet;
use khe_platform::citations::{cited, workload_in_hours};
use khe_platform::phrases::{counted, list};
use khe_platform::{
    Constraint, ConstraintId, EventId, Frame, Instance, Limits, Polarity, ResourceId, Rule, TimeGroupId, TimeSet,
};

use crate::model::{Condition, Rulebook, days_or_times};

pub(in crate::exact::diagnosis) struct Phrases<'a> {
    book: &'a Rulebook,
    pub(super) instance: &'a Instance,
    days: Frame,
}

/// What the time groups of a rule are.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Series {
    WorkingDays,
    DaysOff,
    Other,
}

impl<'a> Phrases<'a> {
    pub(in crate::exact::diagnosis) fn new(book: &'a Rulebook) -> Self {
        Self { book, instance: &book.instance, days: days_or_times(&book.instance) }
    }

    pub(super) fn nurse(&self, nurse: ResourceId) -> &'a str {
        self.instance.resources()[nurse].label()
    }

    pub(super) fn nurses(&self, nurses: impl IntoIterator<Item = ResourceId>) -> String {
        list(&Vec::from_iter(nurses), |&nurse| self.nurse(nurse))
    }

    pub(super) fn shift(&self, event: EventId) -> &'a str {
        self.instance.events()[event].label()
    }

    /// "2 nurses", or "2 people" where the instance has another word for them.
    pub(super) fn staff(&self, count: impl std::fmt::Display) -> String {
        let are_nurses = self.instance.resource_types().iter().all(|it| it.label().to_lowercase().contains("nurse"));
        if are_nurses { counted(count, "nurse") } else { counted(count, "person").replace("persons", "people") }
    }

    pub(super) fn day(&self, day: usize) -> &'a str {
        let times = &self.days.groups()[day];
        let Some(first) = times.iter().next().map(|time| &self.instance.times()[time]) else { return "" };
        let declared = first.day.filter(|&group| self.instance.times_in(group).len() == times.len());
        declared.map_or(first.label(), |group| self.instance.time_groups()[group].label())
    }

    /// " from Mon to Wed", or nothing for the whole cycle.
    pub(super) fn period(&self, days: Range<usize>) -> String {
        match days.len() {
            length if length == self.days.groups().len() => String::new(),
            1 => format!(" on {}", self.day(days.start)),
            _ => format!(" from {} to {}", self.day(days.start), self.day(days.end - 1)),
        }
    }

    /// "must work at least 3 days", for a count that a constraint makes. `is_minimum` chooses the limit.
    pub(super) fn limit(&self, id: ConstraintId, is_minimum: bool, count: i64) -> String {
        let (modal, side) = if is_minimum { ("must", "least") } else { ("may", "most") };
        let verb = if self.series(self.book.rule(id)) == Series::DaysOff { "have" } else { "work" };
        format!("{modal} {verb} at {side} {}", self.amount(id, count))
    }

    /// The cell of a workbook that states a constraint.
    pub(super) fn cell(&self, id: ConstraintId) -> Option<&'a str> {
        cited(&self.instance.constraints()[id].name).map(|it| it.0)
    }

    /// What such a cell asks of its nurse, in the user's own words.
    pub(super) fn stated(&self, id: ConstraintId) -> Option<&'a str> {
        let constraint = &self.instance.constraints()[id];
        let words = cited(&constraint.name).map_or(constraint.name.strip_prefix("Ward: "), |it| Some(it.1))?;
        let nurse = self.instance.selected_resources(constraint.rule.resources()?).next()?;
        [self.nurse(nurse), "everyone"].into_iter().find_map(|it| words.strip_prefix(it)?.strip_prefix(' '))
    }

    /// Whether a stated rule, such as one of rest, is encoded by a count that would mean nothing to the user.
    pub(super) fn hides_count(&self, id: ConstraintId) -> bool {
        self.stated(id).is_some_and(|words| !words.contains(" at most ") && !words.contains(" at least "))
    }

    /// A bare count of what a constraint counts, in hours if that is a workload of a known unit.
    pub(super) fn number(&self, id: ConstraintId, count: i64) -> String {
        let is_workload = matches!(self.book.rule(id), Rule::LimitWorkload { .. });
        self.hours(count).filter(|_| is_workload).unwrap_or_else(|| count.to_string())
    }

    pub(super) fn hours(&self, workload: i64) -> Option<String> {
        workload_in_hours(self.instance, workload as f64).map(|hours| counted(hours, "hour"))
    }

    /// So much of what a constraint counts.
    pub(super) fn amount(&self, id: ConstraintId, count: i64) -> String {
        let constraint = &self.instance.constraints()[id];
        match (&constraint.rule, self.series(&constraint.rule)) {
            (Rule::LimitWorkload { .. }, _) => self.hours(count).unwrap_or_else(|| workload(Some(constraint), count)),
            (_, Series::WorkingDays) => counted(count, "day"),
            (_, Series::DaysOff) => counted(count, "day") + " off",
            (rule, _) if self.counts_every_shift(rule) => counted(count, "shift"),
            _ => format!("{count} of the shifts under \"{}\"", name(constraint)),
        }
    }

    /// So much workload, in the unit of the instance's limits on it.
    pub(super) fn workload(&self, count: i64) -> String {
        let is_limit = |it: &&Constraint| it.required && matches!(it.rule, Rule::LimitWorkload { .. });
        self.hours(count).unwrap_or_else(|| workload(self.instance.constraints().iter().find(is_limit), count))
    }

    /// What a condition asks of its nurse or shift, unless a school's words serve as well.
    pub(in crate::exact::diagnosis) fn condition(&self, condition: Condition) -> Option<String> {
        let id = condition.constraint().filter(|&id| self.instance.constraints()[id].extension().is_none())?;
        match self.book.rule(id) {
            Rule::AssignResource { role, .. } => Some(format!("must have somebody as {role}")),
            Rule::LimitResources { min, max, roles, .. } => {
                let (limits, pool) = (Limits::new(min.unwrap_or(0), max.unwrap_or(u32::MAX)), &self.book.resources[id]);
                let slots = self.book.events(condition).flat_map(|event| self.instance.slots(event));
                let places = slots.filter(|slot| slot.role.as_ref().is_some_and(|role| roles.contains(role))).count();
                let mut phrase = between(limits, "have", |count| self.staff(count));
                if pool.len() < self.instance.resources().len() {
                    phrase += &format!(" out of {}", self.nurses(pool.iter()));
                }
                if places < limits.min as usize {
                    phrase += &format!(" in only {}", counted(places, "place"));
                }
                Some(with_cells(&phrase, self.cell(id)))
            }
            rule => rule.resources().map(|_| with_cells(&self.rule(id), self.cell(id))),
        }
    }

    /// What a constraint on nurses asks of each.
    pub(super) fn rule(&self, id: ConstraintId) -> String {
        if let Some(words) = self.stated(id) {
            return words.to_owned();
        }
        let constraint = &self.instance.constraints()[id];
        let (rule, series) = (&constraint.rule, self.series(&constraint.rule));
        let verb = if series == Series::DaysOff { "have" } else { "work" };
        let amount = |count: u32| self.amount(id, count.into());
        let groups = || list(&rule.time_groups(), |&group| self.instance.time_groups()[group].label());
        let is_whole = rule.repeat().is_none() && rule.time_groups().len() == self.days.groups().len();
        let has_name = name(constraint) != constraint.id;
        let phrase = match rule {
            Rule::AvoidClashes { .. } => return "may fill only one place at a time".to_owned(),
            Rule::AvoidUnavailableTimes { .. } => return self.leave(&self.book.times[id], constraint),
            Rule::LimitWorkload { limits, time_groups, .. } if time_groups.is_empty() => between(*limits, verb, amount),
            Rule::LimitActiveIntervals { limits, .. } if is_whole && series != Series::Other => {
                between(*limits, verb, amount) + " in a row"
            }
            Rule::ClusterBusyTimes { limits, .. } if is_whole && series != Series::Other => {
                between(*limits, verb, amount)
            }
            _ if has_name => return format!("must keep to \"{}\"", name(constraint)),
            Rule::LimitWorkload { limits, .. } => {
                format!("{} in {}", between(*limits, verb, amount), each(rule, groups()))
            }
            Rule::LimitBusyTimes { limits, .. } => {
                format!("{} in {}", between(*limits, verb, |count| counted(count, "shift")), each(rule, groups()))
            }
            Rule::ClusterBusyTimes { limits, time_groups, .. }
            | Rule::LimitActiveIntervals { limits, time_groups, .. }
                if time_groups.iter().all(|it| it.1 == Polarity::Positive) =>
            {
                let in_a_row = if matches!(rule, Rule::ClusterBusyTimes { .. }) { "" } else { " in a row" };
                format!("{}{in_a_row} of {}", between(*limits, verb, |count| count.to_string()), groups())
            }
            _ => return format!("must keep to \"{}\"", name(constraint)),
        };
        let or_none = match rule {
            Rule::LimitWorkload { limits, allow_zero, .. }
            | Rule::LimitBusyTimes { limits, allow_zero, .. }
            | Rule::ClusterBusyTimes { limits, allow_zero, .. } => *allow_zero && limits.min > 0,
            _ => false,
        };
        phrase + if or_none { " (or none)" } else { "" } + if rule.repeat().is_some() { " (and so on)" } else { "" }
    }

    fn leave(&self, times: &TimeSet, constraint: &Constraint) -> String {
        let days: Vec<_> =
            (0..self.days.groups().len()).filter(|&day| self.days.groups()[day].is_subset(times)).collect();
        if days.iter().map(|&day| self.days.groups()[day].len()).sum::<usize>() < times.len() {
            return match name(constraint) {
                name if name != constraint.id => format!("must keep to \"{name}\""),
                _ => format!(
                    "may not work {}",
                    list(&Vec::from_iter(times.iter()), |&it| self.instance.times()[it].label())
                ),
            };
        }
        let stretch = |days: &[usize]| match days {
            [first, _, .., last] => vec![format!("{} to {}", self.day(*first), self.day(*last))],
            _ => days.iter().map(|&day| self.day(day).to_owned()).collect(),
        };
        let stretches: Vec<_> = days.chunk_by(|day, next| day + 1 == *next).flat_map(stretch).collect();
        let noun = if days.len() == 1 { "a day" } else { "days" };
        format!("must have {noun} off ({})", list(&stretches, String::clone))
    }

    fn series(&self, rule: &Rule) -> Series {
        let (Rule::ClusterBusyTimes { time_groups, .. } | Rule::LimitActiveIntervals { time_groups, .. }) = rule else {
            return Series::Other;
        };
        let are_days = |polarity| time_groups.iter().all(|it| it.1 == polarity && self.is_day(it.0));
        match (are_days(Polarity::Positive), are_days(Polarity::Negative)) {
            (true, _) => Series::WorkingDays,
            (_, true) => Series::DaysOff,
            _ => Series::Other,
        }
    }

    fn is_day(&self, group: TimeGroupId) -> bool {
        let times = self.instance.times_in(group);
        let day = times.first().and_then(|&time| self.days.index_of(time));
        day.is_some_and(|day| self.days.groups()[day].iter().eq(times.iter().copied()))
    }

    /// Whether a rule counts all shifts of the stretches of days that it looks at.
    fn counts_every_shift(&self, rule: &Rule) -> bool {
        let is_unbroken =
            |&group: &TimeGroupId| self.instance.times_in(group).windows(2).all(|it| it[0].plus(1) == it[1]);
        matches!(rule, Rule::LimitBusyTimes { time_groups, .. } if time_groups.iter().all(is_unbroken))
    }
}

/// "may work at most 5 days in a row (Staff!F2 and Staff!F3)", or the words alone if no cell states them.
pub(super) fn with_cells<'a>(words: &str, cells: impl IntoIterator<Item = &'a str>) -> String {
    let cells = Vec::from_iter(IndexSet::<_>::from_iter(cells));
    if cells.is_empty() { words.to_owned() } else { format!("{words} ({})", list(&cells, |cell| cell)) }
}

fn name(constraint: &Constraint) -> &str {
    Some(constraint.name.trim()).filter(|name| !name.is_empty()).unwrap_or(&constraint.id)
}

/// A workload has no unit, but the name of its limit often tells one.
fn workload(limit: Option<&Constraint>, count: i64) -> String {
    let words = limit.map(|it| format!("{} {}", it.name, it.id).to_lowercase()).unwrap_or_default();
    // A limit on "hours" may well count minutes, so only minutes are trusted.
    if words.contains("minute") { counted(count, "minute") } else { counted(count, "unit") + " of workload" }
}

fn each(rule: &Rule, groups: String) -> String {
    if rule.time_groups().len() > 1 { format!("each of {groups}") } else { groups }
}

/// "may work at most 5 days", "must work 2 to 5 days".
fn between(Limits { min, max }: Limits, verb: &str, amount: impl Fn(u32) -> String) -> String {
    match (min, max) {
        (0, _) => format!("may {verb} at most {}", amount(max)),
        _ if min == max => format!("must {verb} exactly {}", amount(max)),
        (_, u32::MAX) => format!("must {verb} at least {}", amount(min)),
        _ => format!("must {verb} {min} to {}", amount(max)),
    }
}
