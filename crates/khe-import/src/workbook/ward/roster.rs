//! The sheet `Roster` as a timetable, and a timetable as that sheet.

use std::collections::{BTreeMap, HashMap};

use khe_platform::{Id, Instance, Placement, Timetable};

use super::declared::{FOOTER, PERSON, ROSTER};
use super::model::{Entry, Person, Plan, hours};
use crate::ward::Roster;
use crate::workbook::sheets::{Content, Place, Tables, fold};

/// Where the sheet `Roster` has each person and date, however it has been sorted.
#[derive(Debug, Default)]
pub struct RosterCells {
    people: HashMap<String, Place>,
    dates: HashMap<String, Place>,
}

impl RosterCells {
    pub(crate) fn new(tables: &Tables<'_>) -> Self {
        let Some(table) = tables.of(&ROSTER) else { return Self::default() };
        let names = table.rows().map(|row| row.get(&PERSON));
        Self {
            people: names.filter_map(|name| Some((fold(&name.text()?), name.place()))).collect(),
            dates: table.dates().map(|(date, place)| (date.to_string(), place)).collect(),
        }
    }

    /// The cell, as `Roster!C4`, by the ids of a resource and of an event.
    pub fn get(&self, person: &str, shift: &str) -> Option<String> {
        let date = self.dates.get(shift.split_once(':')?.0)?;
        Some(self.people.get(&fold(person))?.under(date).to_string())
    }
}

/// What the user's sheet says, whatever rules that breaks.
pub(super) fn placements(plan: &Plan, instance: &Instance) -> Vec<Placement> {
    let mut roster = Roster::new(instance, plan.shifts.len());
    for (index, person) in plan.staff.iter().enumerate() {
        for (&day, entry) in &person.roster {
            for &shift in entry.value.shifts() {
                let has_room = roster.assign(index, day as usize, shift, |_| true);
                assert!(has_room, "a shift has a place for each person whom the sheet puts on it");
            }
        }
    }
    roster.into_placements()
}

/// `None` if the timetable is of another ward.
pub(super) fn content(plan: &Plan, timetable: &Timetable) -> Option<Content> {
    let (instance, days, kinds) = (timetable.instance(), plan.dates.days, plan.shifts.len());
    let is_same_staff = instance.resources().iter().map(|it| &it.id).eq(plan.staff.iter().map(|it| &it.name));
    (is_same_staff && instance.events().len() == days * kinds).then_some(())?;
    let mut worked = vec![vec![Vec::new(); days]; plan.staff.len()];
    for meet in timetable.placements() {
        let (day, shift) = (meet.event.index() / kinds, meet.event.index() % kinds);
        meet.resources.iter().flatten().for_each(|person| worked[person.index()][day].push(shift));
    }
    let rows = plan.staff.iter().zip(&worked).map(|(person, worked)| row(plan, person, worked)).collect();
    let dates = (0..days as i64).map(|day| plan.dates.date(day)).collect();
    Some(Content { sheet: &ROSTER, dates, rows, footer: cover(plan, &worked) })
}

fn row(plan: &Plan, person: &Person, worked: &[Vec<usize>]) -> Vec<String> {
    let cell = |(day, shifts): (i64, &Vec<usize>)| {
        let is_locked = person.roster.get(&day).is_some_and(|it| it.value.is_fixed() && it.value.shifts() == shifts);
        match (person.leave(day).map(|it| &it.value), &shifts[..]) {
            (Some(Entry::Leave(word)), []) => (*word).to_owned(),
            (_, []) if is_locked => "off!".to_owned(),
            _ => plan.shift_names(shifts, ", ") + if is_locked { "!" } else { "" },
        }
    };
    let shifts = || worked.iter().enumerate().flat_map(|(day, shifts)| shifts.iter().map(move |&shift| (day, shift)));
    let minutes = shifts().map(|(day, shift)| plan.paid_minutes(day, shift)).sum();
    let nights = shifts().filter(|it| plan.shifts[it.1].is_night).count();
    let weekends =
        plan.dates.weekends().into_iter().filter(|days| worked[days.clone()].iter().any(|it| !it.is_empty()));
    let totals = [hours(minutes), shifts().count().to_string(), nights.to_string(), weekends.count().to_string()];
    [person.name.clone()].into_iter().chain((0..).zip(worked).map(cell)).chain(totals).collect()
}

/// A row for each shift and for each skill that it asks for, with cells such as `3/4`. The need is `Wanted`, or `Min`.
fn cover(plan: &Plan, worked: &[Vec<Vec<usize>>]) -> Vec<Vec<String>> {
    let (days, everyone) = (plan.dates.days, Vec::from_iter(0..plan.staff.len()));
    let whole_shifts = (0..plan.shifts.len()).map(|shift| ((shift, None), (&everyone, vec![0; days])));
    let mut needs = BTreeMap::from_iter(whole_shifts);
    for cover in &plan.cover {
        let counted = cover.skill.as_ref().map_or(&everyone, |it| &it.holders);
        let key = (cover.shift, cover.skill.as_ref().map(|it| &it.name));
        let (_, needs) = needs.entry(key).or_insert_with(|| (counted, vec![0; days]));
        let need = cover.wanted.iter().fold(cover.min.value, |need, wanted| need.max(wanted.value));
        cover.days.iter().for_each(|&day| needs[day] = needs[day].max(need));
    }
    let mut rows = vec![vec![FOOTER.to_owned()]];
    for ((shift, skill), (counted, needs)) in needs {
        let label = skill.iter().fold(plan.shifts[shift].name.clone(), |shift, skill| format!("{shift} {skill}"));
        let cell =
            |(day, need): (usize, u32)| match counted.iter().filter(|&&it| worked[it][day].contains(&shift)).count() {
                0 if need == 0 => String::new(),
                count => format!("{count}/{need}"),
            };
        rows.push([label].into_iter().chain(needs.into_iter().enumerate().map(cell)).collect());
    }
    rows
}
