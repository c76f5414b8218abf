//! What the words after `--pin` stand for.

use std::collections::BTreeSet;
use std::ops::RangeInclusive;

use anyhow::{Error, Result, anyhow};
use khe_import::workbook::{Lock, locks};
use khe_platform::phrases::list;
use khe_platform::{EventId, Instance, Placement, ResourceId, TimeGroup, TimeGroupId, TimeGroupKind, TimeId};
use khe_solvers::Replan;

use crate::filter;

const WEEKDAYS: [&str; 7] = ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"];

/// One event, resource, time group or locked row that must stay as it is.
#[derive(Clone, PartialEq)]
pub(super) struct Pin {
    pub(super) id: String,
    pub(super) target: Target,
}

#[derive(Clone, PartialEq)]
pub(super) enum Target {
    Event(EventId),
    /// The meet of an event that has this start.
    Meet(EventId, TimeId),
    Resource(ResourceId),
    Times(Vec<TimeId>),
}

impl Pin {
    pub(super) fn add_to(&self, replan: &mut Replan) {
        match &self.target {
            Target::Event(event) => replan.pinned_events.push(*event),
            Target::Meet(event, start) => replan.pinned_meets.push((*event, *start)),
            Target::Resource(resource) => replan.pinned_resources.push(*resource),
            Target::Times(times) => replan.pinned_times.extend(times),
        }
    }

    /// The times of a time group, and none for any other pin.
    pub(super) fn times(&self) -> &[TimeId] {
        if let Target::Times(times) = &self.target { times } else { &[] }
    }

    /// Whether it keeps a meet as it is. A pin on a nurse keeps a shift only for `resource`, if that is her.
    pub(super) fn holds(&self, instance: &Instance, meet: &Placement, resource: Option<ResourceId>) -> bool {
        let Some(start) = meet.time else { return false };
        match self.target {
            Target::Event(event) if instance.is_roster() => instance.events()[event].time == meet.time,
            Target::Event(event) => event == meet.event,
            Target::Meet(event, time) => (event, time) == (meet.event, start),
            Target::Resource(it) => {
                meet.resources.contains(&Some(it)) && (!instance.is_roster() || resource == Some(it))
            }
            Target::Times(_) => (0..meet.duration).any(|later| self.times().contains(&start.plus(later))),
        }
    }
}

/// The pins of each instance. Each word must mean something in one of them, and an event or a resource comes before a
/// time group of the same id.
pub(super) fn resolve(values: &[String], instances: &[Instance]) -> Result<Vec<Vec<Pin>>> {
    let events = instances.iter().flat_map(|it| it.events().iter()).map(|event| event.id.as_str());
    let resources = instances.iter().flat_map(|it| it.resources().iter()).map(|resource| resource.id.as_str());
    let ids: BTreeSet<_> = events.chain(resources).collect();
    let calendars: Vec<_> = instances.iter().map(Days::of).collect();
    let is_known = |word: &str| ids.contains(word) || calendars.iter().any(|days| !days.pins(word).is_empty());
    let words = filter::split(values, is_known).map_err(|word| unknown(word, &ids, &calendars))?;
    let pins_of = |days: &Days| {
        let mut pins = Vec::new();
        for pin in words
            .iter()
            .flat_map(|word| if ids.contains(word) { with_id(days.instance, word) } else { days.pins(word) })
        {
            if !pins.contains(&pin) {
                pins.push(pin);
            }
        }
        pins
    };
    Ok(calendars.iter().map(pins_of).collect())
}

/// The locked rows of the workbook that `old` was read from, as meets of `instance`. Each goes by its cell.
pub(super) fn locked(old: &Instance, instance: &Instance) -> Vec<Pin> {
    let pin = |lock: &Lock<'_>| {
        let event = instance.events().entries().find(|(_, it)| it.id == old.events()[lock.event].id)?.0;
        let start = instance.times().entries().find(|(_, it)| it.id == old.times()[lock.start].id)?.0;
        Some(Pin { id: lock.cell.to_owned(), target: Target::Meet(event, start) })
    };
    locks(old).iter().filter_map(pin).collect()
}

fn with_id(instance: &Instance, id: &str) -> Vec<Pin> {
    let events = instance.events().entries().filter(|(_, it)| it.id == id).map(|(it, _)| Target::Event(it));
    let resources = instance.resources().entries().filter(|(_, it)| it.id == id).map(|(it, _)| Target::Resource(it));
    events.chain(resources).map(|target| Pin { id: id.to_owned(), target }).collect()
}

fn unknown(word: &str, ids: &BTreeSet<&str>, calendars: &[Days]) -> Error {
    match calendars.iter().find_map(|days| days.range(word).err().flatten()) {
        Some(error) => error,
        None => {
            let groups = calendars.iter().flat_map(|it| it.instance.time_groups().iter()).map(|it| it.id.as_str());
            filter::unknown("event, resource or time group", word, &ids.iter().copied().chain(groups).collect())
        }
    }
}

/// An instance's days, in order.
struct Days<'a> {
    instance: &'a Instance,
    days: Vec<TimeGroupId>,
}

impl<'a> Days<'a> {
    fn of(instance: &'a Instance) -> Self {
        let is_day = |&it: &TimeGroupId| {
            instance.time_groups()[it].kind == TimeGroupKind::Day && !instance.times_in(it).is_empty()
        };
        let mut days: Vec<_> = instance.time_groups().ids().filter(is_day).collect();
        days.sort_by_key(|&day| instance.times_in(day)[0]);
        Self { instance, days }
    }

    fn groups(&self) -> impl Iterator<Item = &'a TimeGroup> {
        self.days.iter().map(|&day| &self.instance.time_groups()[day])
    }

    fn pins(&self, word: &str) -> Vec<Pin> {
        let pin = |&group: &TimeGroupId| Pin {
            id: self.instance.time_groups()[group].id.clone(),
            target: Target::Times(self.instance.times_in(group).to_vec()),
        };
        let groups = self.instance.time_groups();
        match (groups.ids().find(|&it| groups[it].id == word), self.range(word)) {
            (None, Ok(range)) => self.days[range].iter().map(pin).collect(),
            (group, _) => group.or_else(|| self.named(word, |_| true)).iter().map(pin).collect(),
        }
    }

    /// The one time group of some kinds that has this id or name.
    fn named(&self, word: &str, is_wanted: fn(&TimeGroup) -> bool) -> Option<TimeGroupId> {
        let is_called = |group: &TimeGroup| [&group.id, &group.name].iter().any(|it| plain(it) == plain(word));
        let mut groups = self.instance.time_groups().entries().filter(|(_, it)| is_wanted(it) && is_called(it));
        groups.next().filter(|_| !word.is_empty() && groups.next().is_none()).map(|(id, _)| id)
    }

    /// The position of a week's first day, or of its last.
    fn end_of_week(&self, word: &str, is_last: bool) -> Option<usize> {
        let times = self.instance.times_in(self.named(word, |it| it.kind == TimeGroupKind::Week)?);
        let time = if is_last { times.last() } else { times.first() }?;
        self.days.iter().position(|&day| self.instance.times_in(day).contains(time))
    }

    /// The positions of a day, or of a range that may be open at one end. The error is `None` if the word is no more
    /// likely to be meant as days than as anything else.
    fn range(&self, word: &str) -> Result<RangeInclusive<usize>, Option<Error>> {
        if let Some(day) = self.day(word)? {
            return Ok(day..=day);
        }
        let (first, last) = word.split_once("..").filter(|_| word != "..").ok_or(None)?;
        let Some(last_day) = self.days.len().checked_sub(1) else {
            return Err(Some(anyhow!("cannot pin {word:?}, since {:?} has no days", self.instance.id())));
        };
        let end = |word: &str, is_last: bool| match word.trim() {
            "" => Ok(if is_last { last_day } else { 0 }),
            word => self.day(word)?.or_else(|| self.end_of_week(word, is_last)).ok_or_else(|| {
                let ids = [0, last_day].map(|it| &self.instance.time_groups()[self.days[it]].id);
                anyhow!("there is no day {word:?}\n  help: the days run from {:?} to {:?}", ids[0], ids[1])
            }),
        };
        let range = end(first, false)?..=end(last, true)?;
        if range.is_empty() {
            return Err(Some(anyhow!("the days {word:?} run backwards\n  help: did you mean \"{last}..{first}\"?")));
        }
        Ok(range)
    }

    /// The position of the day with this id, or else this name, or else this word in its name.
    fn day(&self, word: &str) -> Result<Option<usize>> {
        let plain = plain(word);
        let tests: [&dyn Fn(&TimeGroup) -> bool; 3] =
            [&|day| day.id == word, &|day| [&day.id, &day.name].iter().any(|it| self::plain(it) == plain), &|day| {
                day.name.split_whitespace().any(|it| self::plain(it) == plain)
            }];
        for test in tests.into_iter().filter(|_| !word.is_empty()) {
            match Vec::from_iter(self.groups().enumerate().filter(|(_, day)| test(day)))[..] {
                [] => (),
                [(only, _)] => return Ok(Some(only)),
                ref all => {
                    let ids = list(all, |(_, day)| format!("{:?}", day.id));
                    return Err(anyhow!("{word:?} fits several days\n  help: give one of the ids {ids}"));
                }
            }
        }
        Ok(None)
    }
}

/// A word in lower case, and a weekday by its first three letters.
fn plain(word: &str) -> String {
    let word = word.to_lowercase();
    if WEEKDAYS.contains(&word.as_str()) { word[..3].to_owned() } else { word }
}
