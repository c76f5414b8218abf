//! Warnings about a ward whose cells can all be read, but hardly say what was meant.

use indexmap::IndexSet;
use khe_platform::phrases::counted;

use crate::workbook::sheets::Faults;
use crate::workbook::ward::model::{Plan, Skill, hours};

pub(super) fn warn(plan: &Plan, faults: &Faults) {
    nights(plan, faults);
    let everyone = needs(plan, None);
    weekly_hours(plan, &everyone, faults);
    if weekends(plan, None, &everyone, faults).is_none() {
        for skill in IndexSet::<_>::from_iter(plan.cover.iter().flat_map(|it| &it.skill)) {
            weekends(plan, Some(skill), &needs(plan, Some(skill)), faults);
        }
    }
}

fn nights(plan: &Plan, faults: &Faults) {
    let rules = plan.staff.iter().flat_map(|it| [&it.max_nights, &it.max_nights_in_a_row, &it.off_after_nights]);
    if let Some(rule) = rules.flatten().next().filter(|_| plan.nights().is_empty()) {
        let cause = "no shift is a night, so the rules for nights have no effect";
        faults.warn(rule.place.clone(), cause, "write yes under Night in the sheet Shifts");
    }
}

/// The fewest people with a skill, or in all, that each shift needs, by day.
fn needs(plan: &Plan, skill: Option<&Skill>) -> Vec<Vec<u64>> {
    let mut needs = vec![vec![0; plan.shifts.len()]; plan.dates.days];
    for cover in plan.cover.iter().filter(|it| skill.is_none() || it.skill.as_ref() == skill) {
        for &day in &cover.days {
            needs[day][cover.shift] = needs[day][cover.shift].max(cover.min.value.into());
        }
    }
    needs
}

/// Contracts are known by their weekly hours, so those get typed. They are far too few, but would do for each week.
fn weekly_hours(plan: &Plan, needs: &[Vec<u64>], faults: &Faults) -> Option<()> {
    let limits: Vec<_> = plan.staff.iter().map(|it| it.max_hours.as_ref()).collect::<Option<_>>()?;
    let on = |day: usize| (0..plan.shifts.len()).map(move |it| needs[day][it] * u64::from(plan.paid_minutes(day, it)));
    let (days, first) = (plan.dates.days, limits.iter().find(|it| it.value > 0)?);
    let needed: u64 = (0..days).flat_map(on).sum();
    let allowed: u64 = limits.iter().map(|it| u64::from(it.value)).sum();
    (days >= 14 && allowed * 4 < needed * 3 && allowed * days as u64 >= needed * 7).then(|| {
        let cause = format!(
            "Max hours add up to {}, but Cover needs {}: they are for all {days} days, not for a week",
            allowed / 60,
            needed.div_ceil(60)
        );
        let whole = (u64::from(first.value) * days as u64 / 7 / 60) as u32;
        faults.warn(first.place.clone(), cause, format!("for {} a week, write {whole}", hours(first.value)));
    })
}

/// A weekend takes as many people as its busier day. `None` if there are enough.
fn weekends(plan: &Plan, skill: Option<&Skill>, needs: &[Vec<u64>], faults: &Faults) -> Option<()> {
    let weekends = plan.dates.weekends();
    let busier = weekends.iter().filter_map(|days| needs[days.clone()].iter().map(|it| it.iter().sum::<u64>()).max());
    let (needed, all) = (busier.sum::<u64>(), weekends.len() as u32);
    let people = skill.map_or_else(|| Vec::from_iter(0..plan.staff.len()), |it| it.holders.clone());
    let limits = || people.iter().map(|&it| plan.staff[it].max_weekends.as_ref().filter(|it| it.value < all));
    let allowed: u64 = limits().map(|limit| u64::from(limit.map_or(all, |it| it.value))).sum();
    let first = limits().flatten().next().filter(|_| allowed < needed)?;
    let who = skill.map_or("the staff".to_owned(), |it| format!("those with the skill {}", it.name));
    let cause =
        format!("Cover needs {} from {who} in all, but Max weekends allows {allowed}", counted(needed, "weekend"));
    faults.warn(first.place.clone(), cause, "raise it for some, or ask for fewer people at weekends");
    Some(())
}
