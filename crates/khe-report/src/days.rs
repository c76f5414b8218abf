//! The cycle as days of periods.

use khe_platform::{IdVec, Instance, TimeGroupId, TimeId};

pub(crate) struct Day<'a> {
    pub(crate) label: &'a str,
    pub(crate) times: Vec<TimeId>,
}

/// In the order of their first times. Times that have no day make one together.
pub(crate) fn days(instance: &Instance) -> Vec<Day<'_>> {
    let mut positions: IdVec<TimeGroupId, Option<usize>> = IdVec::filled(None, instance.time_groups().len());
    let (mut days, mut dayless) = (Vec::new(), None);
    for (id, time) in instance.times().entries() {
        let position = *time.day.map_or(&mut dayless, |day| &mut positions[day]).get_or_insert(days.len());
        if position == days.len() {
            days.push(Day { label: time.day.map_or("", |day| instance.time_groups()[day].label()), times: Vec::new() });
        }
        days[position].times.push(id);
    }
    days
}

/// The most periods that a day has.
pub(crate) fn longest(days: &[Day]) -> usize {
    days.iter().map(|day| day.times.len()).max().unwrap_or(0)
}

/// A time's name without its day's, if it starts with that: "Late" for "Monday Late".
pub(crate) fn within_day(instance: &Instance, time: TimeId) -> &str {
    let time = &instance.times()[time];
    let mut days = time.day.map(|day| &instance.time_groups()[day]).into_iter().flat_map(|day| [day.label(), &day.id]);
    days.find_map(|day| without(time.label(), day)).unwrap_or(time.label())
}

/// What follows a prefix and any punctuation, if anything does.
pub(crate) fn without<'a>(name: &'a str, prefix: &str) -> Option<&'a str> {
    Some(name.strip_prefix(prefix)?.trim_start_matches([' ', ':', '_', '-', '.', ','])).filter(|rest| !rest.is_empty())
}
