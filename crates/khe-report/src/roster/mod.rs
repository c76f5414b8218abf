//! A ward's timetable as its planner sees it: nurses by days, with requests and cover.

mod cover;
mod requests;

use std::collections::{BTreeMap, BTreeSet};

use khe_platform::{ConstraintId, IdVec, Instance, ResourceId, TimeId, Timetable};

pub(crate) use self::cover::{Cover, CoverRow};
pub(crate) use self::requests::Request;
use crate::days::{Day, days, longest, within_day, without};

pub(crate) struct Roster<'a> {
    pub(crate) instance: &'a Instance,
    pub(crate) days: Vec<Day<'a>>,
    /// The names of the types of shift.
    pub(crate) shifts: Vec<String>,
    /// The positions of each time's day and of its type of shift.
    places: IdVec<TimeId, (usize, usize)>,
    /// The times that each nurse works on each day, once for each place filled.
    worked: BTreeMap<(ResourceId, usize), Vec<TimeId>>,
    requests: BTreeMap<(ResourceId, usize), Vec<Request>>,
    /// The soft constraints that are requests, each with whether it asks for work.
    pub(crate) requesting: BTreeMap<ConstraintId, bool>,
    pub(crate) cover: Vec<CoverRow>,
}

impl<'a> Roster<'a> {
    pub(crate) fn new(timetable: &'a Timetable) -> Self {
        let instance = timetable.instance();
        let days = roster_days(instance);
        let (mut shifts, mut places) = (Vec::new(), IdVec::filled((0, 0), instance.times().len()));
        let names = shift_names(instance, &days);
        // The fullest day gives the order, since others may lack some shifts.
        let mut fullest_first: Vec<_> = days.iter().enumerate().collect();
        fullest_first.sort_by_key(|(_, day)| std::cmp::Reverse(day.times.len()));
        for (index, day) in fullest_first {
            for &time in &day.times {
                let shift = shifts.iter().position(|known| *known == names[time]).unwrap_or(shifts.len());
                if shift == shifts.len() {
                    shifts.push(names[time].clone());
                }
                places[time] = (index, shift);
            }
        }
        let mut worked: BTreeMap<_, Vec<_>> = BTreeMap::new();
        for (meet, time) in timetable.placements().iter().filter_map(|meet| Some((meet, meet.time?))) {
            for &nurse in meet.resources.iter().flatten() {
                worked.entry((nurse, places[time].0)).or_default().push(time);
            }
        }
        worked.values_mut().for_each(|times| times.sort_unstable());
        let (requests, requesting, cover) = Default::default();
        let mut roster = Self { instance, days, shifts, places, worked, requests, requesting, cover };
        roster.find_requests();
        roster.cover = cover::rows(&roster, timetable);
        roster
    }

    pub(crate) fn shift(&self, time: TimeId) -> usize {
        self.places[time].1
    }

    pub(crate) fn shift_name(&self, time: TimeId) -> &str {
        &self.shifts[self.shift(time)]
    }

    pub(crate) fn worked(&self, nurse: ResourceId, day: usize) -> &[TimeId] {
        self.worked.get(&(nurse, day)).map_or(&[], Vec::as_slice)
    }

    pub(crate) fn requests(&self, nurse: ResourceId, day: usize) -> &[Request] {
        self.requests.get(&(nurse, day)).map_or(&[], Vec::as_slice)
    }

    pub(crate) fn all_requests(&self) -> impl Iterator<Item = &Request> {
        self.requests.values().flatten()
    }
}

/// Where the file names no days, each time is one.
fn roster_days(instance: &Instance) -> Vec<Day<'_>> {
    if instance.times().iter().any(|time| time.day.is_some()) {
        return days(instance);
    }
    instance.times().entries().map(|(id, time)| Day { label: time.label(), times: vec![id] }).collect()
}

/// The times' names, or else their events', provided that they recur from day to day and tell a day's shifts apart.
fn shift_names(instance: &Instance, days: &[Day]) -> IdVec<TimeId, String> {
    let of_times: IdVec<TimeId, _> = instance.times().ids().map(|time| within_day(instance, time).to_owned()).collect();
    let (mut of_events, mut numbers) = (of_times.clone(), of_times.clone());
    for (event, time) in instance.events().iter().filter_map(|event| Some((event, event.time?))) {
        let day = instance.times()[time].day.map(|day| &instance.time_groups()[day]);
        let short = day.and_then(|day| without(event.label(), day.label()).or(without(event.label(), &day.id)));
        short.unwrap_or(event.label()).clone_into(&mut of_events[time]);
    }
    let most = longest(days);
    for (position, &time) in days.iter().flat_map(|day| day.times.iter().enumerate()) {
        numbers[time] = if most == 1 { "Work".to_owned() } else { (position + 1).to_string() };
    }
    let fits = |names: &IdVec<TimeId, String>| {
        let are_apart =
            |day: &Day| BTreeSet::from_iter(day.times.iter().map(|&it| &names[it])).len() == day.times.len();
        let distinct = BTreeSet::from_iter(names.iter()).len();
        distinct <= 2 * most && (distinct < names.len() || days.len() == 1) && days.iter().all(are_apart)
    };
    let has_words = |names: &IdVec<TimeId, String>| names.iter().any(|name| name.contains(char::is_alphabetic));
    [of_times, of_events].into_iter().find(|names| fits(names) && has_words(names)).unwrap_or(numbers)
}
