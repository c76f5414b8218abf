//! Where in the week an activity may start or lie, and locks on its start.

use std::collections::BTreeMap;

use khe_platform::EventId;

use super::Encoder;
use super::clause::{Clause, Outcome};
use crate::error::Result;
use crate::fet::draft::{Shape, Span, Terms};

impl<'a> Encoder<'a> {
    /// Charges an activity once if its start is not among some. Nothing is added if it could start nowhere else.
    pub(super) fn allow_starts(&mut self, terms: &Terms<'a>, activity: EventId, allowed: Span) -> Result<()> {
        let possible = self.starts(self.duration(activity));
        self.draft.spend(possible.len())?;
        if possible.iter().all(|start| allowed.binary_search(start).is_ok()) {
            return Ok(());
        }
        self.draft.add(&terms.clone().once(), activity, Shape::Starts(allowed))
    }
}

pub(super) fn preferred_start<'a>(encoder: &mut Encoder<'a>, clause: &Clause<'a>) -> Outcome {
    let (week, element) = (&clause.school.week, clause.element);
    let (day, hour) = (week.days.find_optional(element, "Day")?, week.hours.find_optional(element, "Hour")?);
    let (is_permanent, activities) = (element.flag("Permanently_Locked", true)?, clause.chosen()?.0);
    let is_allowed = |&time: &usize| {
        day.is_none_or(|day| day == week.split(time).0) && hour.is_none_or(|hour| hour == week.split(time).1)
    };
    let allowed = Span::from_iter((0..week.time_count()).filter(is_allowed));
    let is_lock = clause.is_hard() && day.is_some() && hour.is_some();
    let when = Vec::from_iter(day.map(|it| week.days.label(it)).into_iter().chain(hour.map(|it| week.hours.label(it))));
    let terms =
        clause.terms(format!("{}: {}", if is_lock { "Locked start" } else { "Preferred start" }, when.join(" ")));
    for activity in activities {
        if is_lock && !is_permanent && encoder.locks_as_solution {
            encoder.draft.locked.starts.insert(activity, allowed[0]);
            continue;
        }
        if is_lock {
            encoder.draft.locked.only_starts.insert(activity, allowed[0]);
        }
        encoder.allow_starts(&terms, activity, allowed.clone())?;
    }
    Ok(())
}

pub(super) fn preferred_starts<'a>(encoder: &mut Encoder<'a>, clause: &Clause<'a>) -> Outcome {
    let (allowed, (activities, which)) = (clause.times("Preferred_Starting_Time")?, clause.chosen()?);
    let terms = clause.terms(format!("Preferred starting times{which}"));
    Ok(activities.into_iter().try_for_each(|activity| encoder.allow_starts(&terms, activity, allowed.clone()))?)
}

pub(super) fn preferred_slots<'a>(encoder: &mut Encoder<'a>, clause: &Clause<'a>) -> Outcome {
    let (slots, (activities, which)) = (clause.times("Preferred_Time_Slot")?, clause.chosen()?);
    let terms = clause.terms(format!("Preferred time slots{which}"));
    let mut hours_outside = BTreeMap::new();
    for activity in activities {
        let duration = encoder.duration(activity);
        let outside = hours_outside.entry(duration).or_insert_with(|| {
            let count = |start: usize| (start..start + duration).filter(|it| slots.binary_search(it).is_err()).count();
            Vec::from_iter((0..clause.school.week.time_count()).map(count))
        });
        // FET charges each hour outside: one constraint charges the first, another the second, and so on.
        for most in 0..if clause.is_hard() { 1 } else { duration } {
            let allowed = (0..outside.len()).filter(|&start| outside[start] <= most);
            encoder.allow_starts(&terms, activity, allowed.collect())?;
        }
    }
    Ok(())
}
