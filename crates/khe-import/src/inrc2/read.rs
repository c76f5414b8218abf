//! Scenario, history and week files.

use khe_platform::Limits;

use super::lines::Lines;
use crate::error::Result;
use crate::limits::{MAX_DAYS, MAX_NURSES, MAX_SHIFT_TYPES};
use crate::names::Names;
use crate::source::{Field, Source};
use crate::ward::Request;

const REQUEST_WEIGHT: u32 = 10;

pub(super) struct Scenario<'a> {
    pub(super) id: Field<'a>,
    pub(super) weeks: usize,
    pub(super) skill_ids: Names<'a>,
    pub(super) shift_ids: Names<'a>,
    pub(super) shift_runs: Vec<Limits>,
    pub(super) banned_next: Vec<Vec<usize>>,
    pub(super) contract_ids: Names<'a>,
    pub(super) contracts: Vec<Contract>,
    pub(super) nurse_ids: Names<'a>,
    pub(super) nurses: Vec<Nurse>,
}

pub(super) struct Contract {
    pub(super) assignments: Limits,
    pub(super) work_run: Limits,
    pub(super) rest_run: Limits,
    pub(super) max_weekends: u32,
    pub(super) complete_weekends: bool,
}

pub(super) struct Nurse {
    pub(super) contract: usize,
    pub(super) skills: Vec<usize>,
}

pub(super) struct History<'a> {
    /// The weeks that have gone by.
    pub(super) weeks: usize,
    pub(super) nurses: Vec<Past<'a>>,
}

/// What a nurse did before day 0.
pub(super) struct Past<'a> {
    pub(super) line: Field<'a>,
    pub(super) assignments: u32,
    pub(super) weekends: u32,
    pub(super) last_shift: Option<usize>,
    pub(super) shift_run: u32,
    pub(super) work_run: u32,
    pub(super) rest_run: u32,
}

pub(super) struct Week {
    /// By shift type, skill and weekday: from the minimum to the optimum.
    pub(super) cover: Vec<Vec<[Limits; 7]>>,
    pub(super) requests: Vec<Request>,
}

fn limits(what: &str, min: Field<'_>, max: Field<'_>) -> Result<Limits> {
    let limits = Limits::new(min.amount(what)?, max.amount(what)?);
    if limits.min > limits.max {
        return Err(min.error(format!("{what} is ({},{}), but the smaller comes first", limits.min, limits.max)));
    }
    Ok(limits)
}

/// Keeps what a line says of something, unless an earlier line has.
fn once<T>(place: &mut Option<T>, value: T, line: Field<'_>, what: impl Fn() -> String) -> Result<()> {
    if place.replace(value).is_some() { Err(line.error(format!("{} is given twice", what()))) } else { Ok(()) }
}

impl<'a> Scenario<'a> {
    pub(super) fn read(source: Source<'a>) -> Result<Self> {
        let mut lines = Lines::new(source)?;
        let [id] = lines.opening("SCENARIO")?;
        let mut scenario = Self {
            id,
            weeks: lines.positive_count("WEEKS", MAX_DAYS / 7)?,
            skill_ids: Names::new("skill", MAX_SHIFT_TYPES),
            shift_ids: Names::new("shift type", MAX_SHIFT_TYPES),
            shift_runs: Vec::new(),
            banned_next: Vec::new(),
            contract_ids: Names::new("contract", MAX_NURSES),
            contracts: Vec::new(),
            nurse_ids: Names::new("nurse", MAX_NURSES),
            nurses: Vec::new(),
        };
        for _ in 0..lines.positive_count("SKILLS", MAX_SHIFT_TYPES)? {
            let [skill] = lines.row("a skill")?;
            scenario.skill_ids.define(skill)?;
        }
        scenario.read_shifts(&mut lines)?;
        for _ in 0..lines.positive_count("CONTRACTS", MAX_NURSES)? {
            scenario.read_contract(&mut lines)?;
        }
        for _ in 0..lines.positive_count("NURSES", MAX_NURSES)? {
            let ([id, contract], skills) = lines.row_with_list("\"Nurse Contract Count Skill...\"")?;
            scenario.nurse_ids.define(id)?;
            let (contract, skills) = (scenario.contract_ids.find(contract)?, scenario.skill_ids.find_all(skills)?);
            scenario.nurses.push(Nurse { contract, skills });
        }
        lines.end("NURSES")?;
        Ok(scenario)
    }

    fn read_shifts(&mut self, lines: &mut Lines<'a>) -> Result<()> {
        for _ in 0..lines.positive_count("SHIFT_TYPES", MAX_SHIFT_TYPES)? {
            let [id, min, max] = lines.row("\"ShiftType (Min,Max)\"")?;
            self.shift_ids.define(id)?;
            self.shift_runs.push(limits("the run of a shift type", min, max)?);
        }
        let [] = lines.keyword("FORBIDDEN_SHIFT_TYPES_SUCCESSIONS")?;
        let mut banned = vec![None; self.shift_ids.len()];
        while !lines.next_starts_with("CONTRACTS") {
            let ([id], followers) = lines.row_with_list("\"ShiftType Count ShiftType...\" or CONTRACTS")?;
            let (shift, followers) = (self.shift_ids.find(id)?, self.shift_ids.find_all(followers)?);
            once(&mut banned[shift], followers, id, || format!("what may not follow {id}"))?;
        }
        self.banned_next = banned.into_iter().map(Option::unwrap_or_default).collect();
        Ok(())
    }

    fn read_contract(&mut self, lines: &mut Lines<'a>) -> Result<()> {
        let [id, min, max, min_work, max_work, min_rest, max_rest, weekends, complete] =
            lines.row("\"Contract (Min,Max) (Min,Max) (Min,Max) MaxWeekends CompleteWeekends\"")?;
        self.contract_ids.define(id)?;
        self.contracts.push(Contract {
            assignments: limits("the number of assignments", min, max)?,
            work_run: limits("the run of working days", min_work, max_work)?,
            rest_run: limits("the run of free days", min_rest, max_rest)?,
            max_weekends: weekends.amount("the number of working weekends")?,
            complete_weekends: complete.flag("the flag for complete weekends")?,
        });
        Ok(())
    }

    pub(super) fn check_id(&self, id: Field<'_>) -> Result<()> {
        if id.text == self.id.text {
            return Ok(());
        }
        Err(id.error(format!("this file is for scenario {id}, but the scenario is {}", self.id)))
    }

    pub(super) fn read_history<'h>(&self, source: Source<'h>) -> Result<History<'h>> {
        let mut lines = Lines::new(source)?;
        let [] = lines.opening("HISTORY")?;
        let [week, id] = lines.row("\"Week Scenario\"")?;
        self.check_id(id)?;
        let weeks = week.number("the week", self.weeks - 1)?;
        let [] = lines.keyword("NURSE_HISTORY")?;
        let mut pasts: Vec<_> = self.nurses.iter().map(|_| None).collect();
        while lines.peek().is_some() {
            let [nurse, assignments, weekends, last_shift, shift_run, work_run, rest_run] =
                lines.row("\"Nurse Assignments Weekends LastShift ShiftRun WorkRun FreeRun\"")?;
            let past = Past {
                line: nurse,
                assignments: assignments.amount("the number of assignments")?,
                weekends: weekends.amount("the number of working weekends")?,
                last_shift: self.shift_ids.find_or("None", last_shift)?,
                shift_run: shift_run.amount("the run of the last shift type")?,
                work_run: work_run.amount("the run of working days")?,
                rest_run: rest_run.amount("the run of free days")?,
            };
            once(&mut pasts[self.nurse_ids.find(nurse)?], past, nurse, || format!("the history of {nurse}"))?;
        }
        let missing = |id| lines.last.error(format!("the file ends with no history for nurse {id:?}"));
        let nurses = pasts.into_iter().zip(self.nurse_ids.iter()).map(|(past, id)| past.ok_or_else(|| missing(id)));
        Ok(History { weeks, nurses: nurses.collect::<Result<_>>()? })
    }

    pub(super) fn read_week(&self, source: Source<'_>, first_day: usize) -> Result<Week> {
        let mut lines = Lines::new(source)?;
        let [] = lines.opening("WEEK_DATA")?;
        let [id] = lines.row("the id of the scenario")?;
        self.check_id(id)?;
        let [] = lines.keyword("REQUIREMENTS")?;
        let mut cover = vec![vec![None; self.skill_ids.len()]; self.shift_ids.len()];
        while !lines.next_starts_with("SHIFT_OFF_REQUESTS") {
            let [shift, skill, figures @ ..] =
                lines.row::<16>("\"ShiftType Skill\" and seven \"(Minimum,Optimal)\", or SHIFT_OFF_REQUESTS")?;
            let mut days = [Limits::new(0, 0); 7];
            for (day, pair) in days.iter_mut().zip(figures.chunks(2)) {
                pair[1].number("the optimal cover", MAX_NURSES)?;
                *day = limits("the cover", pair[0], pair[1])?;
            }
            let place = &mut cover[self.shift_ids.find(shift)?][self.skill_ids.find(skill)?];
            once(place, days, shift, || format!("the cover of {shift} by {skill}"))?;
        }
        let mut requests = Vec::new();
        for _ in 0..lines.count("SHIFT_OFF_REQUESTS", u32::MAX as usize)? {
            let [nurse, shift, weekday] = lines.row("\"Nurse ShiftType Weekday\"")?;
            let (nurse, shift) = (self.nurse_ids.find(nurse)?, self.shift_ids.find_or("Any", shift)?);
            let day = first_day + weekday.weekday()?;
            requests.push(Request { nurse, day, shift, on: false, weight: REQUEST_WEIGHT });
        }
        lines.end("SHIFT_OFF_REQUESTS")?;
        let or_nobody = |days: Option<_>| days.unwrap_or([Limits::new(0, 0); 7]);
        Ok(Week { cover: cover.into_iter().map(|it| it.into_iter().map(or_nobody).collect()).collect(), requests })
    }
}
