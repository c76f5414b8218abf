//! The XML format of the First International Nurse Rostering Competition, 2010.

mod contract;
mod horizon;
mod read;
mod write;
mod xml;

use std::collections::{BTreeMap, BTreeSet};

use khe_platform::{Archive, Instance, Placement};

use self::contract::Contract;
use self::read::Problem;
pub use self::write::inrc1_roster;
use self::xml::Element;
use crate::Source;
use crate::error::Result;
use crate::format::Format;
use crate::ward::{self, Calendar, Roster, Ward, hard, soft};

/// Converts an INRC-2010 instance, and any rosters for it, which become the solution group `imported`.
///
/// # Errors
/// If a file is malformed or past the [`limits`](crate::limits), a rule cannot be encoded, or a roster has more nurses
/// on a shift than it asks for.
pub fn inrc1(instance: Source<'_>, solutions: &[Source<'_>]) -> Result<Archive> {
    [instance].iter().chain(solutions).try_for_each(|&source| Format::Inrc1.admit(source))?;
    let document = xml::parse(instance)?;
    let problem = read::problem(Element::root(instance, &document, "SchedulingPeriod")?)?;
    ward::room(instance, problem.cover.iter().flatten().flat_map(|cover| cover.values()).sum())?;
    let converted = encode(&problem, instance)?.finish(instance)?;
    let rosters = solutions.iter().map(|&source| Ok((source.stem().to_owned(), roster(source, &problem, &converted)?)));
    let rosters = rosters.collect::<Result<_>>()?;
    Ok(ward::archive(converted, rosters))
}

fn encode(problem: &Problem<'_>, source: Source<'_>) -> Result<Ward> {
    let horizon = problem.horizon;
    let day_names = (0..horizon.days).map(|day| horizon.name(day)).collect();
    let calendar = Calendar::new(horizon.weekday(0), day_names, &problem.shift_ids);
    let mut ward = Ward::new(problem.id.text, "INRC-2010", calendar, &problem.nurse_ids);
    for (index, nurse) in problem.nurses.iter().enumerate() {
        nurse.name.inspect(|name| ward.name_nurse(index, name));
    }
    let mut skill_weights = Vec::new();
    for (index, &element) in problem.contracts.iter().enumerate() {
        let nurses: Vec<_> = ward.everyone().into_iter().filter(|&it| problem.nurses[it].contract == index).collect();
        ward.team(format!("Contract:{}", problem.contract_ids.id(index)), &nurses);
        let contract = Contract::new(element, nurses)?;
        contract.encode(&mut ward, problem)?;
        skill_weights.push(contract.weight("AlternativeSkillCategory")?);
    }
    let holders = skill_holders(&mut ward, problem);
    for shift in 0..problem.shift_ids.len() {
        let spared = spared_by_weight(problem, shift, &skill_weights);
        let tasks = problem.cover.iter().map(|wanted| wanted[shift].values().sum::<usize>());
        let roles = tasks.clone().max().unwrap_or(0);
        ward.reserve(source, spared.len() * (tasks.sum::<usize>() + roles * problem.nurses.len()))?;
        cover(&mut ward, problem, shift, &spared, &holders);
    }
    problem.requests.iter().for_each(|request| ward.request(request));
    for (shift, [start, end]) in problem.hours.iter().enumerate() {
        ward.calendar.set_hours(shift, start / 60, end / 60);
    }
    Ok(ward)
}

/// Each weight that some nurse pays for working a shift type without its skills, and the nurses who do not pay that.
/// `skill_weights` holds the weight of each contract.
fn spared_by_weight(problem: &Problem<'_>, shift: usize, skill_weights: &[u32]) -> Vec<(u32, Vec<usize>)> {
    let charge = |nurse: &read::Nurse<'_>| {
        let is_qualified = problem.shift_skills[shift].iter().all(|skill| nurse.skills.contains(skill));
        if is_qualified { 0 } else { skill_weights[nurse.contract] }
    };
    let charges: Vec<u32> = problem.nurses.iter().map(charge).collect();
    let weights: BTreeSet<u32> = charges.iter().copied().filter(|&weight| weight > 0).collect();
    let spared = |weight| (weight, (0..charges.len()).filter(|&nurse| charges[nurse] != weight).collect());
    weights.into_iter().map(spared).collect()
}

/// A skill that cover names is as hard a rule as the cover itself. `holders` has the nurses with each such skill.
fn cover(
    ward: &mut Ward,
    problem: &Problem<'_>,
    shift: usize,
    spared: &[(u32, Vec<usize>)],
    holders: &BTreeMap<usize, Vec<usize>>,
) {
    for (day, wanted) in problem.cover.iter().enumerate() {
        for (skill, number) in wanted[shift].iter().flat_map(|(&skill, &count)| (1..=count).map(move |it| (skill, it)))
        {
            let kind = skill.map_or("Nurse".to_owned(), |skill| format!("{}-", problem.skill_ids.id(skill)));
            let task = ward.task(day, shift, format!("{kind}{number}"));
            ward.fill(&task, hard("Cover"));
            skill.inspect(|skill| ward.admit(&task, hard("Skill"), &holders[skill]));
            for (weight, nurses) in spared {
                ward.admit(&task, soft("AlternativeSkillCategory", *weight), nurses);
            }
        }
    }
}

/// Declares the nurses with each skill that cover names.
fn skill_holders(ward: &mut Ward, problem: &Problem<'_>) -> BTreeMap<usize, Vec<usize>> {
    let named: BTreeSet<usize> = problem.cover.iter().flatten().flat_map(|it| it.keys()).flatten().copied().collect();
    let declare = |skill| {
        let mut nurses = ward.everyone();
        nurses.retain(|&nurse| problem.nurses[nurse].skills.contains(&skill));
        ward.team(format!("Skill:{}", problem.skill_ids.id(skill)), &nurses);
        (skill, nurses)
    };
    named.into_iter().map(declare).collect()
}

fn roster(source: Source<'_>, problem: &Problem<'_>, instance: &Instance) -> Result<Vec<Placement>> {
    let document = xml::parse(source)?;
    let root = Element::root(source, &document, "Solution")?;
    root.only(&["SchedulingPeriodID", "Competitor", "SoftConstraintsPenalty", "Assignment"])?;
    let solved = root.value("SchedulingPeriodID")?;
    if solved.text != problem.id.text {
        return Err(solved.error(format!("this roster is for {solved}, but the instance is {}", problem.id)));
    }
    let mut roster = Roster::new(instance, problem.shift_ids.len());
    for assignment in root.all("Assignment") {
        assignment.only(&["Date", "Employee", "ShiftType"])?;
        let (date, shift_id) = (assignment.value("Date")?, assignment.value("ShiftType")?);
        let (day, shift) = (problem.horizon.day(date)?, problem.shift_ids.find(shift_id)?);
        if !roster.assign(problem.nurse_ids.find(assignment.value("Employee")?)?, day, shift, |_| true) {
            let wanted: usize = problem.cover[day][shift].values().sum();
            let message =
                format!("shift {shift_id} on {} has more nurses than the {wanted} that it asks for", date.text);
            return Err(assignment.tag().error(message).help("cover is exact, so a shift has no place for another"));
        }
    }
    roster.match_skills();
    Ok(roster.into_placements())
}
