//! The text format of the Second International Nurse Rostering Competition, with all weeks known at once.

mod encode;
mod lines;
mod read;
mod write;

use std::ops::Range;

use khe_platform::{Archive, Instance, Placement};

use self::lines::{Lines, words};
use self::read::Scenario;
pub use self::write::inrc2_roster;
use crate::Source;
use crate::error::Result;
use crate::format::Format;
use crate::ward::{self, Calendar, Roster, Ward, skill_of};

/// Converts an INRC-II scenario, a history and the weeks that follow it, in order.
///
/// `solutions` is empty or holds one roster for each week, in any order. Together they become the one solution of the
/// group `imported`. Where the files are named as in the competition, so is the instance: `n035w4_0_1-7-1-8`.
///
/// # Errors
/// If a file is malformed or past the [`limits`](crate::limits), the files do not belong together, a rule cannot be
/// encoded, or a roster gives a nurse a skill that the nurse lacks.
pub fn inrc2(
    scenario: Source<'_>,
    history: Source<'_>,
    weeks: &[Source<'_>],
    solutions: &[Source<'_>],
) -> Result<Archive> {
    [scenario, history].iter().chain(weeks).chain(solutions).try_for_each(|&it| Format::Inrc2.admit(it))?;
    let rules = Scenario::read(scenario)?;
    let past = rules.read_history(history)?;
    let positions = past.weeks..rules.weeks;
    if weeks.len() != positions.len() {
        let message = format!("{} weeks of the scenario follow the history, not {}", positions.len(), weeks.len());
        return Err(scenario.error(message).help("give one week file for each, in order; a file may come twice"));
    }
    let demands = weeks.iter().enumerate().map(|(week, &source)| rules.read_week(source, 7 * week));
    let demands = demands.collect::<Result<Vec<_>>>()?;
    let id = instance_id(rules.id.text, history, weeks);
    let mut ward = Ward::new(&id, "INRC-II", Calendar::undated(7 * weeks.len(), &rules.shift_ids), &rules.nurse_ids);
    ward.remark(write::remarks(rules.id.text, past.weeks));
    encode::cover(&mut ward, &rules, &demands, scenario)?;
    encode::nurses(&mut ward, &rules, &past.nurses)?;
    demands.iter().flat_map(|week| &week.requests).for_each(|request| ward.request(request));
    let instance = ward.finish(scenario)?;
    let mut rosters = Vec::new();
    if !solutions.is_empty() {
        let description = solutions.iter().map(|source| source.stem()).collect::<Vec<_>>().join(", ");
        rosters.push((description, roster(&rules, &instance, positions, solutions)?));
    }
    Ok(ward::archive(instance, rosters))
}

fn instance_id(scenario: &str, history: Source<'_>, weeks: &[Source<'_>]) -> String {
    let number = |source: &Source<'_>| Some(source.stem().rsplit_once('-')?.1.parse::<u32>().ok()?.to_string());
    match (number(&history), weeks.iter().map(number).collect::<Option<Vec<_>>>()) {
        (Some(history), Some(weeks)) => format!("{scenario}_{history}_{}", weeks.join("-")),
        _ => scenario.to_owned(),
    }
}

/// `positions` are those of the weeks in the scenario. There is at least one solution.
fn roster(
    scenario: &Scenario<'_>,
    instance: &Instance,
    positions: Range<usize>,
    solutions: &[Source<'_>],
) -> Result<Vec<Placement>> {
    let mut roster = Roster::new(instance, scenario.shift_ids.len());
    let mut awaited: Vec<usize> = positions.clone().collect();
    for &source in solutions {
        let mut lines = Lines::new(source)?;
        let [] = lines.opening("SOLUTION")?;
        let [week, id] = lines.row("\"Week Scenario\"")?;
        scenario.check_id(id)?;
        let position = week.number("the week", positions.end - 1)?;
        let index = awaited.binary_search(&position).map_err(|_| {
            week.error(format!("week {position} has a roster already, or is in the history"))
                .help("give one solution file for each week")
        })?;
        awaited.remove(index);
        read_assignments(scenario, lines, 7 * (position - positions.start), &mut roster)?;
    }
    match awaited.first() {
        Some(week) => Err(solutions[solutions.len() - 1]
            .error(format!("no solution file is for week {week}, counting from 0"))
            .help("give one solution file for each week")),
        None => Ok(roster.into_placements()),
    }
}

fn read_assignments(
    scenario: &Scenario<'_>,
    mut lines: Lines<'_>,
    first_day: usize,
    roster: &mut Roster<'_>,
) -> Result<()> {
    for _ in 0..lines.count("ASSIGNMENTS", u32::MAX as usize)? {
        let [nurse_id, weekday, shift_id, skill] = lines.row("\"Nurse Weekday ShiftType Skill\"")?;
        let (nurse, shift) = (scenario.nurse_ids.find(nurse_id)?, scenario.shift_ids.find(shift_id)?);
        if !scenario.nurses[nurse].skills.contains(&scenario.skill_ids.find(skill)?) {
            return Err(skill.error(format!("nurse {nurse_id} does not have the skill {skill}")));
        }
        let suits = |role: &str| skill_of(role).is_none_or(|wanted| wanted == skill.text);
        if !roster.assign(nurse, first_day + weekday.weekday()?, shift, suits) {
            return Err(skill.error(format!("shift {shift_id} on {weekday} has no place left for nurse {nurse_id}")));
        }
    }
    // Solvers append notes of their own, but a further assignment means that the count is wrong.
    let is_assignment = |line| matches!(words(line)[..], [nurse, _, _, _] if scenario.nurse_ids.has(nurse));
    if lines.peek().is_some_and(is_assignment) { lines.end("ASSIGNMENTS") } else { Ok(()) }
}
