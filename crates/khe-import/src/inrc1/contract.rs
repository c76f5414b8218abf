//! The rules of one contract.

use std::collections::BTreeMap;
use std::ops::Range;

use khe_platform::Limits;

use super::read::Problem;
use super::xml::Element;
use crate::error::Result;
use crate::ward::{Edges, Step, Terms, Ward, at_least, at_most, soft};
use crate::weekdays::SATURDAY;

const PARTS: [&str; 18] = [
    "Description",
    "SingleAssignmentPerDay",
    "MaxNumAssignments",
    "MinNumAssignments",
    "MaxConsecutiveWorkingDays",
    "MinConsecutiveWorkingDays",
    "MaxConsecutiveFreeDays",
    "MinConsecutiveFreeDays",
    "MaxConsecutiveWorkingWeekends",
    "MinConsecutiveWorkingWeekends",
    "MaxWorkingWeekendsInFourWeeks",
    "WeekendDefinition",
    "CompleteWeekends",
    "IdenticalShiftTypesDuringWeekend",
    "NoNightShiftBeforeFreeWeekend",
    "TwoFreeDaysAfterNightShifts",
    "AlternativeSkillCategory",
    "UnwantedPatterns",
];

/// With the first day and the length of each.
const WEEKENDS: [(&str, usize, usize); 4] = [
    ("SaturdaySunday", SATURDAY, 2),
    ("FridaySaturdaySunday", SATURDAY - 1, 3),
    ("FridaySaturdaySundayMonday", SATURDAY - 1, 4),
    ("SaturdaySundayMonday", SATURDAY, 3),
];

pub(super) struct Contract<'a> {
    element: Element<'a>,
    nurses: Vec<usize>,
}

impl<'a> Contract<'a> {
    pub(super) fn new(element: Element<'a>, nurses: Vec<usize>) -> Result<Self> {
        Ok(Self { element: element.only(&PARTS)?, nurses })
    }

    /// The weight of a Boolean rule; 0 if it is off.
    pub(super) fn weight(&self, rule: &str) -> Result<u32> {
        match self.element.optional(rule)? {
            Some(element) if element.text()?.flag(rule)? => element.attribute("weight")?.weight(rule),
            _ => Ok(0),
        }
    }

    /// The weight and the limit of a numeric rule, if it can cost anything.
    fn limit(&self, rule: &str) -> Result<Option<(u32, u32)>> {
        match self.element.optional(rule)? {
            Some(element) if element.attribute("on")?.flag("the attribute on")? => {
                let (weight, limit) = (element.attribute("weight")?.weight(rule)?, element.text()?.amount(rule)?);
                Ok((weight > 0).then_some((weight, limit)))
            }
            _ => Ok(None),
        }
    }

    /// The rules `Min...` and `Max...`, as one where they can be.
    fn range(&self, rule: &'static str) -> Result<Vec<(Terms, Limits)>> {
        Ok(match (self.limit(&format!("Min{rule}"))?, self.limit(&format!("Max{rule}"))?) {
            (Some((weight, min)), Some((same, max))) if weight == same && min <= max => {
                vec![(soft(rule, weight), Limits::new(min, max))]
            }
            (min, max) => {
                let min = min.map(|(weight, min)| (soft(rule, weight), at_least(min)));
                min.into_iter().chain(max.map(|(weight, max)| (soft(rule, weight), at_most(max)))).collect()
            }
        })
    }

    pub(super) fn encode(&self, ward: &mut Ward, problem: &Problem<'_>) -> Result<()> {
        self.refuse_undefined_rules()?;
        let (work, rest) = (ward.each_day(&Step::Works), ward.each_day(&Step::Rests));
        for (terms, limits) in self.range("NumAssignments")? {
            ward.count(&self.nurses, terms, limits, &work);
        }
        for (rule, series) in [("ConsecutiveWorkingDays", &work), ("ConsecutiveFreeDays", &rest)] {
            for (terms, limits) in self.range(rule)? {
                ward.runs(&self.nurses, terms, limits, series, Edges::default());
            }
        }
        self.encode_weekends(ward, problem)?;
        for index in problem.pattern_ids.find_all(self.element.values("UnwantedPatterns", "Pattern")?)? {
            let (pattern, horizon) = (&problem.patterns[index], problem.horizon);
            let starts = (0..horizon.days).filter(|&day| pattern.weekday.is_none_or(|it| it == horizon.weekday(day)));
            let matches = ward.stretches(&pattern.steps, starts);
            ward.forbid(&self.nurses, soft("UnwantedPatterns", pattern.weight), &matches);
        }
        Ok(())
    }

    fn refuse_undefined_rules(&self) -> Result<()> {
        let (weekends, nights) = ("MaxWorkingWeekendsInFourWeeks", "TwoFreeDaysAfterNightShifts");
        for (rule, is_on) in [(weekends, self.limit(weekends)?.is_some()), (nights, self.weight(nights)? > 0)] {
            if is_on {
                let reason = "no benchmark instance uses it, so nothing settles how it is charged";
                return Err(self.element.child(rule)?.tag().cannot_encode(rule, reason).help("switch it off"));
            }
        }
        let rule = "SingleAssignmentPerDay";
        if let Some(element) = self.element.optional(rule)?
            && !element.text()?.flag(rule)?
        {
            let reason = "it is off, but a nurse always works at most one shift a day";
            return Err(element.tag().cannot_encode(rule, reason).help("switch it on"));
        }
        Ok(())
    }

    /// The days of each weekend, and the length of a whole one.
    fn weekends(&self, ward: &Ward) -> Result<(Vec<Range<usize>>, usize)> {
        let definition = self.element.value("WeekendDefinition")?;
        let &(_, first, length) = WEEKENDS.iter().find(|form| definition.is(form.0)).ok_or_else(|| {
            let help = format!("write one of {}", WEEKENDS.map(|form| form.0).join(", "));
            definition.error(format!("{definition} is no WeekendDefinition")).help(help)
        })?;
        Ok((ward.calendar.weekends(first, length), length))
    }

    fn encode_weekends(&self, ward: &mut Ward, problem: &Problem<'_>) -> Result<()> {
        for (terms, limits) in self.range("ConsecutiveWorkingWeekends")? {
            let series = ward.each_weekend(&self.weekends(ward)?.0);
            ward.runs(&self.nurses, terms, limits, &series, Edges::default());
        }
        for (terms, starts, length) in self.weekend_rule(ward, "CompleteWeekends")? {
            let weekends = ward.stretches(&vec![Step::Works; length], starts);
            ward.whole_runs(&self.nurses, terms, "Work on every day of a weekend or on none".to_owned(), &weekends);
        }
        for (terms, starts, length) in self.weekend_rule(ward, "IdenticalShiftTypesDuringWeekend")? {
            for shift in ward.calendar.all_shifts() {
                let weekends = ward.stretches(&vec![Step::WorksOn(vec![shift]); length], starts.clone());
                let name = format!("{} on every day of a weekend or on none", problem.shift_ids.id(shift));
                ward.all_or_none(&self.nurses, terms, name, &weekends);
            }
        }
        for (terms, starts, length) in self.weekend_rule(ward, "NoNightShiftBeforeFreeWeekend")? {
            // A weekend that the horizon cuts is not known to be free.
            if length == self.weekends(ward)?.1 && !problem.night_shifts.is_empty() {
                let steps = [vec![Step::WorksOn(problem.night_shifts.clone())], vec![Step::Rests; length]].concat();
                let eves = ward.stretches(&steps, starts.iter().filter_map(|start| start.checked_sub(1)));
                ward.forbid(&self.nurses, terms, &eves);
            }
        }
        Ok(())
    }

    /// If the rule is on, its terms with the first days of the weekends of each length. The horizon may shorten the
    /// first weekend and the last.
    fn weekend_rule(&self, ward: &Ward, rule: &'static str) -> Result<Vec<(Terms, Vec<usize>, usize)>> {
        let weight = self.weight(rule)?;
        if weight == 0 {
            return Ok(Vec::new());
        }
        let mut starts: BTreeMap<usize, Vec<usize>> = BTreeMap::new();
        self.weekends(ward)?.0.into_iter().for_each(|days| starts.entry(days.len()).or_default().push(days.start));
        Ok(starts.into_iter().rev().map(|(length, starts)| (soft(rule, weight), starts, length)).collect())
    }
}
