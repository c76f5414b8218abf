//! Days and hours. A time is a number from 0, by listed day and then by hour.

use std::collections::HashSet;
use std::ops::Range;

use super::register::{Register, label};
use super::version::Mode;
use crate::error::Result;
use crate::fet::xml::Element;
use crate::limits::{MAX_FET_DAYS, MAX_FET_TIMES};

/// The parts of the week that a rule counts in.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::fet) enum Unit {
    /// A listed day, which is half a day in the mode for mornings and afternoons.
    Day,
    /// A whole day in any mode.
    RealDay,
    Morning,
    Afternoon,
    Term,
}

pub(in crate::fet) struct Week<'a> {
    pub(in crate::fet) days: Register<'a, ()>,
    pub(in crate::fet) hours: Register<'a, ()>,
    pub(in crate::fet) mode: Mode,
    days_per_term: usize,
    end_of_day: Option<&'a str>,
    /// What each real day is called.
    pub(in crate::fet) real_days: Vec<String>,
    /// The name and the long name of each hour of a real day. It is empty if only half days have named hours.
    pub(in crate::fet) real_hours: Vec<String>,
}

impl<'a> Week<'a> {
    pub(super) fn read(root: Element<'a>, mode: Mode) -> Result<Self> {
        let (day_list, hour_list) = (root.child("Days_List")?, root.child("Hours_List")?);
        let (days, hours) = (names(day_list, "Day", "day")?, names(hour_list, "Hour", "hour")?);
        if days.len() * hours.len() > MAX_FET_TIMES {
            let message = format!("{} days of {} hours are too many times", days.len(), hours.len());
            return Err(hour_list.error(message, format!("the limit is {MAX_FET_TIMES}")));
        }
        let mut real_days = Vec::from_iter(days.names().map(label));
        let mut real_hours = display_names(hour_list, "Hour", true)?;
        if real_hours.len() != hours.len() {
            real_hours = hours.names().map(label).collect();
        }
        if mode == Mode::HalfDays {
            if days.len() % 2 == 1 {
                let message = format!("there are {} half days", days.len());
                return Err(day_list.error(message, "list a morning and an afternoon for each day"));
            }
            let listed =
                |list, item, long| root.optional(list)?.map_or(Ok(Vec::new()), |it| display_names(it, item, long));
            let named = listed("Real_Days_List", "Real_Day", false)?;
            real_days = if named.len() * 2 == days.len() { named } else { joint_names(&real_days) };
            real_hours = listed("Real_Hours_List", "Real_Hour", true)?;
            ["Real_Days_List", "Real_Hours_List"].iter().flat_map(|list| root.all(list)).for_each(Element::pass_over);
        }
        let days_per_term = if mode == Mode::Terms { days_per_term(root, days.len())? } else { days.len() };
        let end_of_day = hour_list.all("Name").nth(hours.len()).map(Element::text).transpose()?;
        Ok(Self { days, hours, mode, days_per_term, end_of_day, real_days, real_hours })
    }

    pub(in crate::fet) fn time_count(&self) -> usize {
        self.days.len() * self.hours.len()
    }

    /// The times of each such part of the week.
    pub(in crate::fet) fn periods(&self, unit: Unit) -> Vec<Range<usize>> {
        let (first, step, days) = match unit {
            Unit::RealDay if self.mode == Mode::HalfDays => (0, 2, 2),
            Unit::Day | Unit::RealDay => (0, 1, 1),
            Unit::Morning => (0, 2, 1),
            Unit::Afternoon => (1, 2, 1),
            Unit::Term => (0, self.days_per_term, self.days_per_term),
        };
        let hours = self.hours.len();
        (first..self.days.len()).step_by(step).map(|day| day * hours..(day + days) * hours).collect()
    }

    /// The times at some hours of every listed day.
    pub(in crate::fet) fn at_hours(&self, hours: Range<usize>) -> Vec<usize> {
        (0..self.days.len()).flat_map(|day| hours.clone().map(move |hour| day * self.hours.len() + hour)).collect()
    }

    pub(in crate::fet) fn noun(&self, unit: Unit) -> &'static str {
        match unit {
            Unit::Day if self.mode == Mode::HalfDays => "half day",
            Unit::Day | Unit::RealDay => "day",
            Unit::Morning => "morning",
            Unit::Afternoon => "afternoon",
            Unit::Term => "term",
        }
    }

    /// Whether a name is the one that old files give to the end of the last hour, or is blank.
    pub(in crate::fet) fn is_end_of_day(&self, name: &str) -> bool {
        self.hours.position(name).is_none() && (name.trim().is_empty() || self.end_of_day == Some(name))
    }

    /// The listed day and the hour of a time.
    pub(in crate::fet) fn split(&self, time: usize) -> (usize, usize) {
        (time / self.hours.len(), time % self.hours.len())
    }

    pub(in crate::fet) fn label(&self, time: usize) -> String {
        let (day, hour) = self.split(time);
        label(&format!("{} {}", self.days.name(day), self.hours.name(hour)))
    }

    /// The time that an element's day and hour name.
    pub(in crate::fet) fn time(&self, slot: Element<'_>) -> Result<usize> {
        Ok(self.days.find(slot.child("Day")?)? * self.hours.len() + self.hours.find(slot.child("Hour")?)?)
    }
}

fn names<'a>(list: Element<'a>, item: &str, kind: &'static str) -> Result<Register<'a, ()>> {
    let items = list.counted(&format!("Number_of_{item}s"), item);
    // Old files list bare names, and may name the end of the last hour too.
    let mut names = Vec::from_iter(list.all("Name"));
    if names.is_empty() {
        names = items?.into_iter().map(|item| item.child("Name")).collect::<Result<_>>()?;
    }
    if let Some(count) = list.optional_number("Number")? {
        if item == "Hour" && names.len() == count as usize + 1 {
            names.pop();
        }
        if names.len() != count as usize {
            let message = format!("<Number> is {count}, but <{}> has {} names", list.tag(), names.len());
            return Err(list.error(message, "correct the number"));
        }
    }
    if !(1..=MAX_FET_DAYS).contains(&names.len()) {
        return Err(list.error(format!("there are {} {kind}s", names.len()), format!("list 1 to {MAX_FET_DAYS}")));
    }
    let mut register = Register::new(kind);
    names.into_iter().try_for_each(|name| register.define(name, ()).map(drop))?;
    Ok(register)
}

fn display_names(list: Element<'_>, item: &str, with_long_name: bool) -> Result<Vec<String>> {
    let name = |item: Element<'_>| {
        let long = item.optional("Long_Name")?.filter(|_| with_long_name).map_or(Ok(""), Element::text)?;
        Ok(label(&format!("{} {long}", item.child("Name")?.text()?)))
    };
    list.all(item).map(name).collect()
}

/// Names each day by what its halves share. They keep both their names where that would not tell the days apart.
fn joint_names(halves: &[String]) -> Vec<String> {
    let shared = Vec::from_iter(halves.chunks(2).map(|day| shared_name(&day[0], &day[1])));
    let mut seen = HashSet::new();
    let are_distinct = shared.iter().flatten().all(|name| seen.insert(name));
    let name = |(shared, day): (&Option<String>, &[String])| {
        shared.clone().filter(|_| are_distinct).unwrap_or_else(|| day.join(" / "))
    };
    shared.iter().zip(halves.chunks(2)).map(name).collect()
}

/// "Monday" for "Monday am" and "Monday pm", for "Monday_am" and "Monday_pm", and for "Monday1" and "Monday2".
fn shared_name(morning: &str, afternoon: &str) -> Option<String> {
    fn stem(name: &str) -> &str {
        name.split(|letter: char| letter.is_numeric() || letter.is_ascii_punctuation()).next().unwrap_or(name)
    }
    let words = Vec::from_iter(morning.split(' ').filter(|&word| afternoon.split(' ').any(|other| other == word)));
    let stem = Some(stem(morning)).filter(|&it| it == stem(afternoon)).unwrap_or_default();
    let name = [&words.join(" "), stem].map(|name| name.trim_matches([' ', '-']).to_owned());
    name.into_iter().find(|name| name.contains(char::is_alphabetic))
}

fn days_per_term(root: Element<'_>, days: usize) -> Result<usize> {
    let terms = root.optional_number("Number_of_Terms")?.unwrap_or(5) as usize;
    let each = root.optional_number("Number_of_Days_Per_Term")?.unwrap_or(5) as usize;
    if terms.checked_mul(each) == Some(days) {
        return Ok(each);
    }
    Err(root.optional("Number_of_Terms")?.unwrap_or(root).error(
        format!("{terms} terms of {each} days do not make the {days} days of the file"),
        "correct <Number_of_Terms> or <Number_of_Days_Per_Term>",
    ))
}
