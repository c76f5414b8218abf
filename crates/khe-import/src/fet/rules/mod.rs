//! Encodes the constraints of a file. `table.rs` lists the types, and each other file encodes one family of them.

mod availability;
mod changes;
mod clause;
mod days;
mod duplicates;
mod extensions;
mod gaps;
mod hours;
mod order;
mod rooms;
mod selections;
mod spacing;
mod starts;
mod table;
mod tags;
mod together;
mod virtual_rooms;

use std::collections::BTreeMap;

use indexmap::IndexMap;
use khe_platform::{EventId, IdVec, ResourceId};

use self::clause::{Clause, Refusal};
use self::table::Stage;
pub use self::table::{SupportedType, supported_types};
use super::draft::{Draft, Span};
use super::school::School;
use super::skipped::Skipped;
use crate::error::Result;

pub(super) struct Encoded<'a> {
    pub(super) draft: Draft<'a>,
    pub(super) skipped: Vec<Skipped>,
}

/// The instance so far, and what the earlier [stages](Stage) have found out for the later.
struct Encoder<'a> {
    school: &'a School<'a>,
    draft: Draft<'a>,
    locks_as_solution: bool,
    is_plain: bool,
    is_break: Vec<bool>,
    /// The times at which each teacher and subgroup is not available.
    unavailable: BTreeMap<ResourceId, Span>,
    wishes: IdVec<EventId, Vec<rooms::Wish<'a>>>,
    /// The rooms that each activity can be in, as positions in the file's list.
    room_choices: IdVec<EventId, rooms::Choice>,
}

pub(super) fn encode<'a>(school: &'a School<'a>, locks_as_solution: bool, is_plain: bool) -> Result<Encoded<'a>> {
    let mut encoder = Encoder {
        school,
        draft: Draft::new(school),
        locks_as_solution,
        is_plain,
        is_break: vec![false; school.week.time_count()],
        unavailable: BTreeMap::new(),
        wishes: school.activities.iter().map(|_| Vec::new()).collect(),
        room_choices: IdVec::default(),
    };
    let mut skipped: IndexMap<(&str, &str), Vec<usize>> = IndexMap::new();
    let mut settle = |element: super::xml::Element<'a>, refusal| match refusal {
        Refusal::Broken(error) => Err(error),
        Refusal::Unsupported(reason) => {
            element.pass_over();
            skipped.entry((element.tag(), reason)).or_default().push(element.line());
            Ok(())
        }
    };
    let (mut clauses, mut seen) = (Vec::new(), duplicates::Seen::default());
    for element in school.constraints()? {
        match table::look_up(school, element) {
            Ok((row, clause)) => clauses.extend(seen.is_new(&clause)?.then_some((row, clause))),
            Err(refusal) => settle(element, refusal)?,
        }
    }
    for stage in [Stage::First, Stage::Second] {
        if stage == Stage::Second {
            availability::basics(&mut encoder)?;
            availability::blocks(&mut encoder)?;
            days::behaviours(&mut encoder)?;
            rooms::choose(&mut encoder)?;
        }
        for (row, clause) in clauses.iter().filter(|(row, _)| row.stage == stage) {
            (row.encode)(&mut encoder, clause).or_else(|refusal| settle(clause.element, refusal))?;
        }
    }
    let breaks = Vec::from_iter((0..school.week.time_count()).filter(|&time| encoder.is_break[time]));
    if !breaks.is_empty() {
        encoder.draft.mark_breaks(&breaks);
    }
    let skipped = skipped.into_iter().map(|((type_name, reason), lines)| Skipped {
        type_name: type_name.to_owned(),
        reason: reason.to_owned(),
        lines,
    });
    let mut skipped = Vec::from_iter(skipped);
    skipped.sort_by_key(|it| it.lines[0]);
    Ok(Encoded { draft: encoder.draft, skipped })
}

impl Encoder<'_> {
    /// Those of some times that are neither breaks nor unavailable for a resource.
    fn open(&self, resource: ResourceId, times: &[usize]) -> Span {
        let unavailable = self.unavailable.get(&resource).map_or(&[][..], Vec::as_slice);
        times.iter().copied().filter(|time| !self.is_break[*time] && unavailable.binary_search(time).is_err()).collect()
    }

    /// The starts from which so many hours stay within the day and miss the breaks.
    fn starts(&self, duration: usize) -> Span {
        let week = &self.school.week;
        let fits = |&start: &usize| {
            week.split(start).1 + duration <= week.hours.len()
                && !self.is_break[start..start + duration].contains(&true)
        };
        (0..week.time_count()).filter(fits).collect()
    }

    fn duration(&self, activity: EventId) -> usize {
        self.school.activities[activity].duration
    }

    fn hours(&self, activities: &[EventId]) -> usize {
        activities.iter().map(|&activity| self.duration(activity)).sum()
    }

    /// Every two of some activities.
    fn pairs(&mut self, activities: &[EventId]) -> Result<Vec<Vec<EventId>>> {
        self.draft.spend(activities.len().saturating_mul(activities.len()).saturating_mul(50))?;
        let after = |(index, &first): (usize, &EventId)| {
            Vec::from_iter(activities[index + 1..].iter().map(|&it| vec![first, it]))
        };
        Ok(activities.iter().enumerate().flat_map(after).collect())
    }

    /// A rule's activities as one list if it is hard, and else in pairs, since FET charges each pair.
    fn whole_or_pairs(&mut self, clause: &Clause<'_>) -> Result<Vec<Vec<EventId>>> {
        let activities = clause.activities()?;
        if clause.is_hard() && activities.len() > 1 { Ok(vec![activities]) } else { self.pairs(&activities) }
    }
}
