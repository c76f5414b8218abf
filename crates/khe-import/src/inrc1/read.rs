//! An instance, but for the rules of its contracts.

use std::collections::{BTreeMap, HashMap};

use super::horizon::{Horizon, hours};
use super::xml::Element;
use crate::error::Result;
use crate::limits::{MAX_NURSES, MAX_PATTERNS, MAX_SHIFT_TYPES};
use crate::names::Names;
use crate::source::Field;
use crate::ward::{Request, Step};

pub(super) struct Problem<'a> {
    pub(super) id: Field<'a>,
    pub(super) horizon: Horizon,
    pub(super) skill_ids: Names<'a>,
    pub(super) shift_ids: Names<'a>,
    /// The start and the end of each shift type, in seconds after midnight.
    pub(super) hours: Vec<[u32; 2]>,
    pub(super) night_shifts: Vec<usize>,
    pub(super) shift_skills: Vec<Vec<usize>>,
    pub(super) pattern_ids: Names<'a>,
    pub(super) patterns: Vec<Pattern>,
    pub(super) contract_ids: Names<'a>,
    pub(super) contracts: Vec<Element<'a>>,
    pub(super) nurse_ids: Names<'a>,
    pub(super) nurses: Vec<Nurse<'a>>,
    /// By day and shift type.
    pub(super) cover: Vec<Vec<Cover>>,
    pub(super) requests: Vec<Request>,
}

/// The nurses that a shift wants with each skill, and under `None` those that it wants besides.
pub(super) type Cover = BTreeMap<Option<usize>, usize>;

pub(super) struct Pattern {
    pub(super) weight: u32,
    pub(super) steps: Vec<Step>,
    /// On which it must start.
    pub(super) weekday: Option<usize>,
}

pub(super) struct Nurse<'a> {
    pub(super) name: Option<&'a str>,
    pub(super) contract: usize,
    pub(super) skills: Vec<usize>,
}

/// The list, its items, whether they name a shift type, and whether they ask for work.
const REQUESTS: [(&str, &str, bool, bool); 4] = [
    ("DayOffRequests", "DayOff", false, false),
    ("DayOnRequests", "DayOn", false, true),
    ("ShiftOffRequests", "ShiftOff", true, false),
    ("ShiftOnRequests", "ShiftOn", true, true),
];

pub(super) fn problem(root: Element<'_>) -> Result<Problem<'_>> {
    let parts =
        ["StartDate", "EndDate", "Skills", "ShiftTypes", "Patterns", "Contracts", "Employees", "CoverRequirements"];
    root.only(&[&parts[..], &REQUESTS.map(|kind| kind.0)].concat())?;
    let mut problem = Problem {
        id: root.attribute("ID")?,
        horizon: Horizon::new(root.value("StartDate")?, root.value("EndDate")?)?,
        skill_ids: Names::new("skill", MAX_SHIFT_TYPES),
        shift_ids: Names::new("shift type", MAX_SHIFT_TYPES),
        hours: Vec::new(),
        night_shifts: Vec::new(),
        shift_skills: Vec::new(),
        pattern_ids: Names::new("pattern", MAX_PATTERNS),
        patterns: Vec::new(),
        contract_ids: Names::new("contract", MAX_NURSES),
        contracts: at_least_one(root, "Contracts", "Contract")?,
        nurse_ids: Names::new("nurse", MAX_NURSES),
        nurses: Vec::new(),
        cover: Vec::new(),
        requests: Vec::new(),
    };
    for skill in root.values("Skills", "Skill")? {
        problem.skill_ids.define(skill)?;
    }
    for shift in at_least_one(root, "ShiftTypes", "Shift")? {
        problem.read_shift(shift)?;
    }
    for pattern in root.list("Patterns", "Pattern")? {
        problem.read_pattern(pattern)?;
    }
    for contract in &problem.contracts {
        problem.contract_ids.define(contract.attribute("ID")?)?;
    }
    for nurse in at_least_one(root, "Employees", "Employee")? {
        problem.read_nurse(nurse)?;
    }
    problem.read_cover(root.child("CoverRequirements")?)?;
    for (list, item, names_shift, on) in REQUESTS {
        for request in root.list(list, item)? {
            problem.read_request(request, names_shift, on)?;
        }
    }
    Ok(problem)
}

fn at_least_one<'a>(parent: Element<'a>, list: &str, item: &str) -> Result<Vec<Element<'a>>> {
    let (tag, items) = (parent.child(list)?.tag(), parent.list(list, item)?);
    if items.is_empty() { Err(tag.error(format!("<{list}> has no <{item}>"))) } else { Ok(items) }
}

impl<'a> Problem<'a> {
    fn read_shift(&mut self, shift: Element<'a>) -> Result<()> {
        shift.only(&["StartTime", "EndTime", "Description", "Skills"])?;
        let index = self.shift_ids.define(shift.attribute("ID")?)?;
        let [start, end] = hours(shift.value("StartTime")?, shift.value("EndTime")?)?;
        self.hours.push([start, end]);
        // A night shift passes midnight.
        if (1..=start).contains(&end) {
            self.night_shifts.push(index);
        }
        self.shift_skills.push(self.skill_ids.find_all(shift.values("Skills", "Skill")?)?);
        Ok(())
    }

    fn read_pattern(&mut self, pattern: Element<'a>) -> Result<()> {
        let id = pattern.only(&["PatternEntries"])?.attribute("ID")?;
        self.pattern_ids.define(id)?;
        let mut entries = Vec::new();
        for (position, entry) in at_least_one(pattern, "PatternEntries", "PatternEntry")?.into_iter().enumerate() {
            let index = entry.optional_attribute("index").map(|index| index.number("the index", MAX_PATTERNS));
            entries.push((index.transpose()?.unwrap_or(position), entry.only(&["ShiftType", "Day"])?));
        }
        entries.sort_by_key(|entry| entry.0);
        if entries.len() > MAX_PATTERNS {
            return Err(id.error(format!("pattern {id} has more entries than the limit of {MAX_PATTERNS}")));
        }
        if let Some(pair) = entries.windows(2).find(|pair| pair[0].0 + 1 != pair[1].0) {
            return Err(pair[1].1.tag().error(format!("the indices of pattern {id} repeat or skip a number")));
        }
        let (mut steps, mut weekday) = (Vec::new(), None);
        for (position, (_, entry)) in entries.into_iter().enumerate() {
            let (shift, day) = (entry.value("ShiftType")?, entry.value("Day")?);
            steps.push(match self.shift_ids.find_or(if shift.is("None") { "None" } else { "Any" }, shift)? {
                Some(shift) => Step::WorksOn(vec![shift]),
                None if shift.is("None") => Step::Rests,
                None => Step::Works,
            });
            if !day.is("Any") {
                let start = (day.weekday()? + 7 - position % 7) % 7;
                if *weekday.get_or_insert(start) != start {
                    return Err(day.cannot_encode(&format!("pattern {id}"), "its days are not consecutive"));
                }
            }
        }
        let weight = pattern.attribute("weight")?.weight(&format!("pattern {id}"))?;
        self.patterns.push(Pattern { weight, steps, weekday });
        Ok(())
    }

    fn read_nurse(&mut self, nurse: Element<'a>) -> Result<()> {
        self.nurse_ids.define(nurse.only(&["ContractID", "Name", "Skills"])?.attribute("ID")?)?;
        let name = nurse.optional("Name")?.map(Element::text).transpose()?;
        self.nurses.push(Nurse {
            name: name.map(|name| name.text).filter(|name| !name.is_empty()),
            contract: self.contract_ids.find(nurse.value("ContractID")?)?,
            skills: self.skill_ids.find_all(nurse.values("Skills", "Skill")?)?,
        });
        Ok(())
    }

    fn read_cover(&mut self, cover: Element<'_>) -> Result<()> {
        cover.only(&["DayOfWeekCover", "DateSpecificCover"])?;
        let weekly = self.cover_by(cover, "DayOfWeekCover", "Day", |day| day.weekday())?;
        let dated = self.cover_by(cover, "DateSpecificCover", "Date", |date| self.horizon.day(date))?;
        let wanted = |day, shift| dated.get(&(day, shift)).or(weekly.get(&(self.horizon.weekday(day), shift)));
        let on_day =
            |day| (0..self.shift_ids.len()).map(|shift| wanted(day, shift).cloned().unwrap_or_default()).collect();
        self.cover = (0..self.horizon.days).map(on_day).collect();
        Ok(())
    }

    /// The nurses wanted, by the day that `key` names and the shift type.
    fn cover_by(
        &self,
        cover: Element<'_>,
        tag: &str,
        key: &str,
        day_of: impl Fn(Field<'_>) -> Result<usize>,
    ) -> Result<HashMap<(usize, usize), Cover>> {
        let mut wanted: HashMap<_, Cover> = HashMap::new();
        for element in cover.all(tag) {
            let when = element.only(&[key, "Cover"])?.value(key)?;
            let day = day_of(when)?;
            for item in element.all("Cover") {
                let shift = item.only(&["Skill", "Shift", "Preferred"])?.value("Shift")?;
                let nurses = item.value("Preferred")?.number("Preferred", MAX_NURSES)?;
                let skill = item.optional("Skill")?.map(Element::text).transpose()?.filter(|it| !it.text.is_empty());
                let cover = wanted.entry((day, self.shift_ids.find(shift)?)).or_default();
                if cover.insert(skill.map(|skill| self.skill_ids.find(skill)).transpose()?, nurses).is_some() {
                    let by = skill.map(|skill| format!(" by {skill}")).unwrap_or_default();
                    return Err(shift.error(format!("the cover of shift {shift}{by} on {when} is given twice")));
                }
                if cover.values().sum::<usize>() > MAX_NURSES {
                    let message =
                        format!("shift {shift} on {when} asks for more nurses than the limit of {MAX_NURSES}");
                    return Err(shift.error(message));
                }
            }
        }
        Ok(wanted)
    }

    fn read_request(&mut self, request: Element<'_>, names_shift: bool, on: bool) -> Result<()> {
        request.only(&["ShiftTypeID", "EmployeeID", "Date"][usize::from(!names_shift)..])?;
        self.requests.push(Request {
            nurse: self.nurse_ids.find(request.value("EmployeeID")?)?,
            day: self.horizon.day(request.value("Date")?)?,
            shift: names_shift.then(|| self.shift_ids.find(request.value("ShiftTypeID")?)).transpose()?,
            on,
            weight: request.attribute("weight")?.weight(request.tag().text)?,
        });
        Ok(())
    }
}
