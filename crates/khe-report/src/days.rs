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
    let (half, time) = (half_day(instance, time), &instance.times()[time]);
    let days = time.day.map(|day| &instance.time_groups()[day]).into_iter().flat_map(|day| [day.label(), &day.id]);
    // "Monday" is not cut out of the half day "Monday2".
    let mut prefixes = days.filter(|day| half.is_none() || starts_with_words(time.label(), day)).chain(half);
    prefixes.find_map(|day| without(time.label(), day)).unwrap_or(time.label())
}

/// The morning or afternoon that a time of an imported school is named after.
pub(crate) fn half_day(instance: &Instance, time: TimeId) -> Option<&str> {
    let time = Some(&instance.times()[time]).filter(|_| instance.is_encoded() && !instance.is_roster())?;
    let groups = time.groups.iter().map(|&group| &instance.time_groups()[group]).filter(|group| !group.is_auxiliary());
    groups.map(|group| group.label()).find(|name| starts_with_words(time.label(), name))
}

fn starts_with_words(name: &str, words: &str) -> bool {
    name.strip_prefix(words).is_some_and(|rest| rest.starts_with(' '))
}

/// The times at which an imported school has no lessons at all.
pub(crate) fn breaks(instance: &Instance) -> &[TimeId] {
    let group = instance.time_groups().entries().find(|(_, group)| group.id == "khe:aux:Breaks");
    group.map_or(&[], |(id, _)| instance.times_in(id))
}

/// What follows a prefix and any punctuation, if anything does.
pub(crate) fn without<'a>(name: &'a str, prefix: &str) -> Option<&'a str> {
    Some(name.strip_prefix(prefix)?.trim_start_matches([' ', ':', '_', '-', '.', ','])).filter(|rest| !rest.is_empty())
}
