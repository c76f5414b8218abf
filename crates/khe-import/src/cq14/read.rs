//! Sections of comma-separated lines.

use std::collections::{BTreeMap, BTreeSet};

use khe_platform::Limits;

use crate::error::Result;
use crate::limits::{MAX_DAYS, MAX_NURSES, MAX_SHIFT_TYPES};
use crate::names::Names;
use crate::source::{Field, Source, exactly};
use crate::ward::Request;

pub(super) struct Problem<'a> {
    pub(super) days: usize,
    pub(super) shift_ids: Names<'a>,
    pub(super) minutes: Vec<u32>,
    pub(super) banned_next: Vec<Vec<usize>>,
    pub(super) nurse_ids: Names<'a>,
    pub(super) nurses: Vec<Nurse>,
    pub(super) requests: Vec<Request>,
    /// Of every shift, in order.
    pub(super) cover: Vec<Cover>,
}

pub(super) struct Nurse {
    pub(super) max_shifts: Vec<u32>,
    pub(super) minutes: Limits,
    pub(super) work_run: Limits,
    pub(super) min_rest: u32,
    pub(super) max_weekends: u32,
    pub(super) days_off: BTreeSet<usize>,
}

pub(super) struct Cover {
    pub(super) day: usize,
    pub(super) shift: usize,
    pub(super) required: usize,
    pub(super) under: u32,
    pub(super) over: u32,
}

/// With whether a file must have each.
const SECTIONS: [(&str, bool); 7] = [
    ("SECTION_HORIZON", true),
    ("SECTION_SHIFTS", true),
    ("SECTION_STAFF", true),
    ("SECTION_DAYS_OFF", false),
    ("SECTION_SHIFT_ON_REQUESTS", false),
    ("SECTION_SHIFT_OFF_REQUESTS", false),
    ("SECTION_COVER", true),
];

pub(super) fn problem(source: Source<'_>) -> Result<Problem<'_>> {
    let [horizon, shifts, staff, days_off, on_requests, off_requests, cover] = sections(source)?;
    let mut problem = Problem {
        days: days(&horizon)?,
        shift_ids: Names::new("shift type", MAX_SHIFT_TYPES),
        minutes: Vec::new(),
        banned_next: Vec::new(),
        nurse_ids: Names::new("nurse", MAX_NURSES),
        nurses: Vec::new(),
        requests: Vec::new(),
        cover: Vec::new(),
    };
    problem.read_shifts(&shifts)?;
    staff.into_iter().try_for_each(|line| problem.read_nurse(line))?;
    days_off.into_iter().try_for_each(|line| problem.read_days_off(line))?;
    on_requests.into_iter().try_for_each(|line| problem.read_request(line, true))?;
    off_requests.into_iter().try_for_each(|line| problem.read_request(line, false))?;
    problem.read_cover(&cover)?;
    Ok(problem)
}

/// The lines of each section. Those that a file must have are not empty.
fn sections(source: Source<'_>) -> Result<[Vec<Field<'_>>; 7]> {
    let (mut sections, mut seen, mut current) = (<[Vec<_>; 7]>::default(), [false; 7], None);
    // A spreadsheet pads short lines with commas.
    let lines = source.lines()?.map(|line| line.part(line.text.trim_end_matches([',', ' ', '\t'])));
    for line in lines.filter(|line| !line.text.is_empty()) {
        if let Some(section) = SECTIONS.iter().position(|(name, _)| line.is(name)) {
            if std::mem::replace(&mut seen[section], true) {
                return Err(line.error(format!("{} comes twice", SECTIONS[section].0)));
            }
            current = Some(section);
        } else if line.text.get(..8).is_some_and(|start| start.eq_ignore_ascii_case("SECTION_")) {
            let help = format!("the sections are {}", SECTIONS.map(|(name, _)| name).join(", "));
            return Err(line.error(format!("{line} is no section of the Curtois-Qu format")).help(help));
        } else {
            let before_any = || {
                let error = line.error(format!("expected SECTION_HORIZON, but found {line}"));
                error.help("check that this is a Curtois-Qu instance in the text format")
            };
            sections[current.ok_or_else(before_any)?].push(line);
        }
    }
    match SECTIONS.iter().zip(&sections).find(|((_, needed), lines)| *needed && lines.is_empty()) {
        Some(((name, _), _)) => Err(source.error(format!("{name} is missing or empty"))),
        None => Ok(sections),
    }
}

fn fields<'a, const N: usize>(line: Field<'a>, form: &str) -> Result<[Field<'a>; N]> {
    exactly(line, &line.split(',').take(N + 1).collect::<Vec<_>>(), &format!("\"{form}\""))
}

fn list(field: Field<'_>) -> impl Iterator<Item = Field<'_>> {
    field.split('|').filter(|item| !item.text.is_empty())
}

fn days(horizon: &[Field<'_>]) -> Result<usize> {
    if let Some(extra) = horizon.get(1) {
        return Err(extra.error(format!("expected a section after the horizon, but found {extra}")));
    }
    match horizon[0].number("the horizon", MAX_DAYS)? {
        0 => Err(horizon[0].error("the horizon has no days")),
        days => Ok(days),
    }
}

impl<'a> Problem<'a> {
    fn day(&self, field: Field<'_>) -> Result<usize> {
        field.number("the day", self.days - 1)
    }

    fn read_shifts(&mut self, lines: &[Field<'a>]) -> Result<()> {
        let mut followers = Vec::new();
        for &line in lines {
            let mut fields: Vec<_> = line.split(',').take(4).collect();
            if fields.len() == 2 {
                fields.push(line.part(""));
            }
            let [id, minutes, banned] = exactly(line, &fields, "\"ShiftID, Minutes, Banned|Followers\"")?;
            self.shift_ids.define(id)?;
            self.minutes.push(minutes.amount("the length of the shift")?);
            followers.push(banned);
        }
        self.banned_next = followers.into_iter().map(|it| self.shift_ids.find_all(list(it))).collect::<Result<_>>()?;
        Ok(())
    }

    fn read_nurse(&mut self, line: Field<'a>) -> Result<()> {
        let form = "ID, MaxShifts, MaxTotalMinutes, MinTotalMinutes, MaxConsecutiveShifts, MinConsecutiveShifts, \
                    MinConsecutiveDaysOff, MaxWeekends";
        let [id, max_shifts, max_minutes, min_minutes, max_run, min_run, min_rest, max_weekends] = fields(line, form)?;
        self.nurse_ids.define(id)?;
        let minutes = Limits::new(min_minutes.amount("MinTotalMinutes")?, max_minutes.amount("MaxTotalMinutes")?);
        if minutes.min > minutes.max {
            let message = format!("MinTotalMinutes, {}, is above MaxTotalMinutes, {}", minutes.min, minutes.max);
            return Err(line.error(message).help("the maximum comes first"));
        }
        self.nurses.push(Nurse {
            max_shifts: self.max_shifts(max_shifts)?,
            minutes,
            work_run: Limits::new(min_run.amount("MinConsecutiveShifts")?, max_run.amount("MaxConsecutiveShifts")?),
            min_rest: min_rest.amount("MinConsecutiveDaysOff")?,
            max_weekends: max_weekends.amount("MaxWeekends")?,
            days_off: BTreeSet::new(),
        });
        Ok(())
    }

    /// A type that is not listed has no limit.
    fn max_shifts(&self, field: Field<'_>) -> Result<Vec<u32>> {
        let mut limits = vec![u32::MAX; self.shift_ids.len()];
        for item in list(field) {
            let [id, max] = exactly(item, &item.split('=').take(3).collect::<Vec<_>>(), "\"ShiftID=Maximum\"")?;
            if std::mem::replace(&mut limits[self.shift_ids.find(id)?], max.amount("MaxShifts")?) != u32::MAX {
                return Err(id.error(format!("MaxShifts limits shift type {id} twice")));
            }
        }
        Ok(limits)
    }

    fn read_days_off(&mut self, line: Field<'_>) -> Result<()> {
        let mut fields = line.split(',');
        let nurse = self.nurse_ids.find(fields.next().unwrap_or(line))?;
        let days = fields.map(|day| self.day(day)).collect::<Result<Vec<_>>>()?;
        self.nurses[nurse].days_off.extend(days);
        Ok(())
    }

    fn read_request(&mut self, line: Field<'_>, on: bool) -> Result<()> {
        let [nurse, day, shift, weight] = fields(line, "EmployeeID, Day, ShiftID, Weight")?;
        self.requests.push(Request {
            nurse: self.nurse_ids.find(nurse)?,
            day: self.day(day)?,
            shift: Some(self.shift_ids.find(shift)?),
            on,
            weight: weight.weight("the request")?,
        });
        Ok(())
    }

    fn read_cover(&mut self, lines: &[Field<'_>]) -> Result<()> {
        let mut cover = BTreeMap::new();
        for &line in lines {
            let [day, id, required, under, over] = fields(line, "Day, ShiftID, Requirement, UnderWeight, OverWeight")?;
            let (day, shift) = (self.day(day)?, self.shift_ids.find(id)?);
            let required = required.number("the requirement", MAX_NURSES)?;
            let (under, over) = (under.weight("under-cover")?, over.weight("over-cover")?);
            if cover.insert((day, shift), Cover { day, shift, required, under, over }).is_some() {
                return Err(line.error(format!("the cover of shift {id} on day {day} is given twice")));
            }
        }
        let mut shifts = (0..self.days).flat_map(|day| (0..self.shift_ids.len()).map(move |shift| (day, shift)));
        if let Some((day, shift)) = shifts.find(|shift| !cover.contains_key(shift)) {
            let message = format!("SECTION_COVER has no line for shift {:?} on day {day}", self.shift_ids.id(shift));
            return Err(lines[lines.len() - 1].error(message).help("add one, or check that the file is not cut off"));
        }
        self.cover = cover.into_values().collect();
        Ok(())
    }
}
