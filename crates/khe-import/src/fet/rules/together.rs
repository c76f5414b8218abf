//! Activities that start together, or that must not overlap.

use std::collections::BTreeMap;

use khe_platform::EventId;

use super::Encoder;
use super::clause::{Clause, Outcome};
use crate::fet::draft::{Bounds, Shape, Span};

pub(super) fn same_time<'a>(encoder: &mut Encoder<'a>, clause: &Clause<'a>) -> Outcome {
    let terms = clause.terms("Same starting time").once();
    for list in encoder.whole_or_pairs(clause)? {
        let mut by_duration: BTreeMap<usize, Vec<EventId>> = BTreeMap::new();
        list.iter().for_each(|&activity| by_duration.entry(encoder.duration(activity)).or_default().push(activity));
        for alike in by_duration.values().filter(|alike| alike.len() > 1) {
            let group = encoder.draft.event_group(alike);
            encoder.draft.add(&terms, group, Shape::Linked)?;
        }
        if by_duration.len() > 1 {
            let leaders = Vec::from_iter(by_duration.values().map(|alike| alike[0]));
            let prefixes = |day: Span| Vec::from_iter((1..=day.len()).map(|hours| day[..hours].to_vec()));
            let shape = all_or_none(clause.periods().into_iter().flat_map(prefixes).collect(), &leaders);
            let tracker = encoder.draft.tracker(&leaders);
            encoder.draft.add(&terms, tracker, shape)?;
        }
    }
    Ok(())
}

/// In the shortest prefix that holds any activity, the load is the number that start at its last hour.
fn all_or_none(prefixes: Vec<Span>, activities: &[EventId]) -> Shape {
    Shape::Load(prefixes, Bounds::at_least(activities.len()).or_zero(true))
}

pub(super) fn same_hour<'a>(encoder: &mut Encoder<'a>, clause: &Clause<'a>) -> Outcome {
    let (terms, week) = (clause.terms("Same starting hour").once(), &clause.school.week);
    for list in encoder.whole_or_pairs(clause)? {
        let (hours, duration) = (0..week.hours.len(), encoder.duration(list[0]));
        let shape = match list.iter().all(|&activity| encoder.duration(activity) == duration) {
            true => Shape::busy_in(hours.map(|hour| week.at_hours(hour..hour + 1)), Bounds::at_most(duration)),
            false => all_or_none(hours.map(|hour| week.at_hours(0..hour + 1)).collect(), &list),
        };
        let tracker = encoder.draft.tracker(&list);
        encoder.draft.add(&terms, tracker, shape)?;
    }
    Ok(())
}

pub(super) fn same_day<'a>(encoder: &mut Encoder<'a>, clause: &Clause<'a>) -> Outcome {
    let terms = clause.terms(format!("On the same {}", clause.noun()));
    for list in encoder.whole_or_pairs(clause)? {
        let tracker = encoder.draft.tracker(&list);
        encoder.draft.add(&terms, tracker, Shape::busy_in(clause.periods(), Bounds::at_most(1)))?;
    }
    Ok(())
}

pub(super) fn not_overlapping<'a>(encoder: &mut Encoder<'a>, clause: &Clause<'a>) -> Outcome {
    let terms = clause.terms("Not overlapping");
    for list in encoder.whole_or_pairs(clause)?.iter().filter(|list| !clause.school.all_share_someone(list)) {
        let tracker = encoder.draft.tracker(list);
        encoder.draft.add(&terms, tracker, Shape::NoClashes)?;
    }
    Ok(())
}
