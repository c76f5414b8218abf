//! The rules, at the weights that the competition fixes.

use khe_platform::Limits;

use super::read::{Past, Scenario, Week};
use crate::Source;
use crate::error::Result;
use crate::ward::{self, Edges, Step, Terms, Ward, at_most, hard, soft};
use crate::weekdays::SATURDAY;

const OPTIMAL_COVER: Terms = soft("OptimalCover", 30);
const SHIFT_RUN: Terms = soft("ConsecutiveShiftType", 15);
const WORK_RUN: Terms = soft("ConsecutiveWorkingDays", 30);
const REST_RUN: Terms = soft("ConsecutiveFreeDays", 30);
const COMPLETE_WEEKENDS: Terms = soft("CompleteWeekends", 30);
const TOTAL_ASSIGNMENTS: Terms = soft("TotalAssignments", 20);
const WORKING_WEEKENDS: Terms = soft("WorkingWeekends", 30);

/// Each skill has its needed tasks, then its wanted ones. The spare tasks come last.
pub(super) fn cover(ward: &mut Ward, scenario: &Scenario<'_>, weeks: &[Week], source: Source<'_>) -> Result<()> {
    let mut holders = Vec::new();
    for (skill, id) in scenario.skill_ids.iter().enumerate() {
        holders.push(Vec::from_iter(
            ward.everyone().into_iter().filter(|&it| scenario.nurses[it].skills.contains(&skill)),
        ));
        ward.team(format!("Skill:{id}"), &holders[skill]);
    }
    let wanted = |day: usize, shift: usize| weeks[day / 7].cover[shift].iter().map(move |days| days[day % 7]);
    let shifts: Vec<_> = (0..ward.calendar.days())
        .flat_map(|day| (0..scenario.shift_ids.len()).map(move |shift| (day, shift)))
        .collect();
    let sizes = shifts.iter().map(|&(day, shift)| {
        let (minimum, optimal) = wanted(day, shift).fold((0, 0), |sum, it| (sum.0 + it.min, sum.1 + it.max));
        (optimal as usize, scenario.nurses.len().saturating_sub(minimum as usize))
    });
    let sizes: Vec<_> = sizes.collect();
    let spares = ward::spare_tasks(&sizes);
    ward::room(source, sizes.iter().map(|size| size.0).chain(spares.iter().copied()).sum())?;
    for (&(day, shift), spares) in shifts.iter().zip(spares) {
        for (skill, cover) in wanted(day, shift).enumerate() {
            for number in 1..=cover.max {
                let task = ward.task(day, shift, format!("{}-{number}", scenario.skill_ids.id(skill)));
                ward.fill(&task, if number <= cover.min { hard("MinimumCover") } else { OPTIMAL_COVER });
                ward.admit(&task, hard("Skill"), &holders[skill]);
            }
        }
        for number in 1..=spares {
            ward.task(day, shift, format!("Spare{number}"));
        }
    }
    Ok(())
}

pub(super) fn nurses(ward: &mut Ward, scenario: &Scenario<'_>, pasts: &[Past<'_>]) -> Result<()> {
    for (contract, id) in scenario.contract_ids.iter().enumerate() {
        let nurses = ward.everyone().into_iter().filter(|&nurse| scenario.nurses[nurse].contract == contract);
        ward.team(format!("Contract:{id}"), &nurses.collect::<Vec<_>>());
    }
    ward.ban_successions(&scenario.banned_next);
    let (work, rest) = (ward.each_day(&Step::Works), ward.each_day(&Step::Rests));
    let by_type: Vec<_> = (0..scenario.shift_ids.len()).map(|it| ward.each_day(&Step::WorksOn(vec![it]))).collect();
    let weekend_days = ward.calendar.weekends(SATURDAY, 2);
    let weekends = ward.each_weekend(&weekend_days);
    let both_days = ward.stretches(&[Step::Works, Step::Works], weekend_days.iter().map(|days| days.start));
    for (index, (nurse, past)) in scenario.nurses.iter().zip(pasts).enumerate() {
        let contract = &scenario.contracts[nurse.contract];
        for (shift, (&limits, series)) in scenario.shift_runs.iter().zip(&by_type).enumerate() {
            let brought = if past.last_shift == Some(shift) { past.shift_run } else { 0 };
            ward.runs(&[index], SHIFT_RUN, limits, series, edges(limits, brought));
        }
        ward.runs(&[index], WORK_RUN, contract.work_run, &work, edges(contract.work_run, past.work_run));
        ward.runs(&[index], REST_RUN, contract.rest_run, &rest, edges(contract.rest_run, past.rest_run));
        let left = remaining(contract.assignments, past.assignments, past, "the limit on total assignments")?;
        ward.count(&[index], TOTAL_ASSIGNMENTS, left, &work);
        let left = remaining(at_most(contract.max_weekends), past.weekends, past, "the limit on working weekends")?;
        ward.count(&[index], WORKING_WEEKENDS, left, &weekends);
        if contract.complete_weekends {
            ward.all_or_none(
                &[index],
                COMPLETE_WEEKENDS,
                "Work on both days of a weekend or on neither".to_owned(),
                &both_days,
            );
        }
        if let Some(last) = past.last_shift.filter(|&last| !scenario.banned_next[last].is_empty()) {
            let banned = ward.calendar.group(0..1, &scenario.banned_next[last]);
            let name = format!("What may not follow {} on the first day", scenario.shift_ids.id(last));
            ward.unavailable(index, "Succession", name, vec![banned]);
        }
        if nurse.skills.is_empty() {
            let always = ward.calendar.group(0..ward.calendar.days(), &ward.calendar.all_shifts());
            ward.unavailable(index, "Skill", "No work without a skill".to_owned(), vec![always]);
        }
    }
    Ok(())
}

/// An excess that lies wholly in the past is not charged, and the last run need not reach the minimum.
fn edges(limits: Limits, brought: u32) -> Edges {
    Edges { before: limits.max, brought: brought.min(limits.max), after: limits.min }
}

/// What limits on the whole horizon leave for the weeks to come.
fn remaining(limits: Limits, used: u32, past: &Past<'_>, rule: &str) -> Result<Limits> {
    let max = limits.max.checked_sub(used).ok_or_else(|| {
        let reason = format!("the history of {} has {used}, which is already over {}", past.line, limits.max);
        past.line.cannot_encode(rule, reason).help("lower it to the limit, which takes the same cost off every roster")
    })?;
    Ok(Limits::new(limits.min.saturating_sub(used), max))
}
