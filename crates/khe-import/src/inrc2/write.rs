//! A roster as the competition's solution files.

use khe_platform::{Id, Instance, ResourceId, Timetable};

use crate::export::{ExportError, Exported, Shift, change_of_cost, shifts_by_day};
use crate::ward::{Roster, Skills, skill_of};
use crate::weekdays::WEEKDAYS;

/// What a solution file must say, and the ward would otherwise forget.
pub(super) fn remarks(scenario: &str, first_week: usize) -> String {
    format!("Scenario: {scenario} First week: {first_week}")
}

fn read_remarks(instance: &Instance) -> Option<(&str, usize)> {
    let remarks = instance.metadata().remarks.as_deref()?;
    let value = |key| remarks.split_once(key)?.1.split_whitespace().next();
    Some((value("Scenario:")?, value("First week:")?.parse().ok()?))
}

/// The scenario in an id such as `n035w4_0_1-7-1-8`.
fn scenario_in(id: &str) -> &str {
    let is_numbers = |part: &str| part.split('-').all(|number| number.parse::<u32>().is_ok());
    match Vec::from_iter(id.rsplitn(3, '_'))[..] {
        [weeks, history, scenario] if is_numbers(weeks) && is_numbers(history) => scenario,
        _ => id,
    }
}

/// Writes the roster of a ward that [`inrc2`](crate::inrc2()) made, as a file for each week: `sol-week0.txt` and so on.
/// It is used like [`inrc1_roster`](crate::inrc1_roster).
///
/// # Errors
/// If the timetable is of any other instance, or a nurse who has no skill works.
pub fn inrc2_roster(timetable: &Timetable) -> Result<Exported, ExportError> {
    let (instance, skills) = (timetable.instance(), Skills::of(timetable.instance()));
    let is_inrc2 = |days: &Vec<Vec<Shift<'_>>>| {
        let has_skills = instance.resource_groups().iter().any(|group| group.id.starts_with("Skill:"));
        has_skills && days.len().is_multiple_of(7) && days[0][0].day_name == "week 1 Mon"
    };
    let days = shifts_by_day(timetable).filter(is_inrc2);
    let days = days.ok_or_else(|| ExportError::foreign(instance, "INRC-II", "inrc2"))?;
    let (mut files, mut warnings, mut written) = (Vec::new(), Vec::new(), Roster::new(instance, days[0].len()));
    let (scenario, first_week) = read_remarks(instance).unwrap_or_else(|| {
        let scenario = scenario_in(instance.id());
        warnings.push(format!("the ward does not say where it starts, so that is taken to be week 0 of {scenario:?}"));
        (scenario, 0)
    });
    for (week, days) in days.chunks(7).enumerate() {
        let mut lines = Vec::new();
        for (weekday, shifts) in days.iter().enumerate() {
            for (index, shift) in shifts.iter().enumerate() {
                for (nurse, skill) in assignments(instance, &skills, shift)? {
                    let suits = |role: &str| skill_of(role).is_none_or(|wanted| wanted == skill);
                    written.assign(nurse.index(), 7 * week + weekday, index, suits);
                    let (nurse, weekday) = (&instance.resources()[nurse].id, &WEEKDAYS[weekday][..3]);
                    lines.push(format!("{nurse} {weekday} {} {skill}\n", shift.shift_type));
                }
            }
        }
        let position = first_week.saturating_add(week);
        let text = format!("SOLUTION\n{position} {scenario}\n\nASSIGNMENTS = {}\n{}", lines.len(), lines.concat());
        files.push((format!("sol-week{position}.txt"), text));
    }
    warnings.extend(change_of_cost(timetable, written));
    Ok(Exported { files, warnings })
}

/// Each nurse on a shift, with the skill to name. For a nurse who covers nothing, that is one which no empty task asks
/// for if there is such a one, so that the cost stays the same.
fn assignments<'a>(
    instance: &'a Instance,
    skills: &Skills<'a>,
    shift: &Shift<'_>,
) -> Result<Vec<(ResourceId, &'a str)>, ExportError> {
    let wanted = instance.slots(shift.placement.event).iter().map(|slot| slot.role.as_deref().and_then(skill_of));
    let tasks = Vec::from_iter(shift.placement.resources.iter().copied().zip(wanted));
    let assignment = |(nurse, wanted): (ResourceId, Option<&'a str>)| {
        let own = &skills.0[nurse];
        let spare = || own.iter().copied().min_by_key(|&skill| tasks.contains(&(None, Some(skill))));
        let skill = wanted.filter(|skill| own.contains(skill)).or_else(spare).ok_or_else(|| {
            let (nurse, day) = (&instance.resources()[nurse].id, shift.day_name);
            ExportError(format!("nurse {nurse:?} works on {day} but has no skill, and the format must name one"))
        })?;
        Ok((nurse, skill))
    };
    tasks.iter().filter_map(|&(held, wanted)| Some((held?, wanted))).map(assignment).collect()
}
