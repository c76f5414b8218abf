//! Events that cannot be split, timed or staffed even if they were alone.

use std::collections::BTreeMap;

use khe_platform::{EventId, Point, Rule, TimeSet};

use super::Conflict;
use crate::control::Context;
use crate::model::Facts;

/// The times that are possible for an event that must have a time.
pub(super) struct Timing {
    pub(super) running: TimeSet,
    /// Whether the event runs at every one of the `running` times.
    pub(super) is_fixed: bool,
    starts: TimeSet,
    fewest_meets: u32,
}

pub(super) type Timings = BTreeMap<EventId, Timing>;

/// Returns the conflicts, and the timings of the events that must have a time and can.
pub(super) fn check(facts: &Facts, context: &mut Context) -> (Vec<Conflict>, Timings) {
    let (mut conflicts, mut timings, mut running) = (Vec::new(), Timings::new(), BTreeMap::new());
    for (event, known) in facts.events.entries() {
        let unfilled = facts.required_slots(event).filter(|&slot| facts.candidates(event, slot).is_empty());
        conflicts.extend(unfilled.map(|slot| Conflict::NoResource(event, slot)));
        if !known.is_timed && !known.is_drawn && known.shaping.is_empty() {
            continue;
        }
        let shapes = facts.shapes(event);
        if context.poll(shapes.work()) {
            break;
        }
        let times = running.entry(event).or_insert(shapes.running_times());
        match shapes.fewest_meets(known.is_timed) {
            Some(fewest_meets) if known.is_timed => {
                let is_fixed = known.start.is_some() && shapes.is_sequential;
                timings
                    .insert(event, Timing { running: times.clone(), is_fixed, starts: shapes.starts(), fewest_meets });
            }
            Some(_) => (),
            None if shapes.fewest_meets(false).is_some() => conflicts.push(Conflict::NoTime(event)),
            None => conflicts.push(Conflict::NoSplit(event)),
        }
    }
    for &(constraint, point) in &facts.joint {
        let Point::EventGroup(group) = point else { continue };
        let events = facts.instance.events_in(group);
        match facts.book.rule(constraint) {
            Rule::LinkEvents { .. } => narrow_linked(facts, events, &running, &mut timings),
            Rule::SpreadEvents { time_groups, .. } => {
                let times = |group| facts.instance.times_in(group).iter().copied();
                let covered: TimeSet = time_groups.iter().flat_map(|&(group, _)| times(group)).collect();
                let confined = || events.iter().filter_map(|event| Some((*event, timings.get(event)?)));
                let confined = || confined().filter(|(_, timing)| timing.starts.is_subset(&covered));
                let is_open =
                    |group| confined().any(|(_, timing)| times(group).any(|time| timing.starts.contains(time)));
                let most = time_groups.iter().filter(|it| is_open(it.0)).map(|it| i64::from(it.1.max)).sum();
                let meets = confined().map(|(_, timing)| i64::from(timing.fewest_meets)).sum();
                if meets > most {
                    let events = confined().map(|it| it.0).collect();
                    conflicts.push(Conflict::Spread { group, events, meets, most });
                }
            }
            _ => (),
        }
        if context.poll(events.len() as u64) {
            break;
        }
    }
    (conflicts, timings)
}

/// Linked events run only when all of them can. An event that this leaves too few times is left to the exact search.
fn narrow_linked(facts: &Facts, events: &[EventId], running: &BTreeMap<EventId, TimeSet>, timings: &mut Timings) {
    let mut common = TimeSet::below(facts.instance.times().len());
    events.iter().filter_map(|event| running.get(event)).for_each(|times| common.intersect(times));
    for &event in events.iter().filter(|&&event| common.len() >= facts.instance.events()[event].duration as usize) {
        if let Some(timing) = timings.get_mut(&event).filter(|timing| !timing.is_fixed) {
            timing.running.intersect(&common);
        }
    }
}
