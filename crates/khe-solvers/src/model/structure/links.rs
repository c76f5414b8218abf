//! Assigns the meets of linked events to one another.

use khe_platform::{EventId, IdVec, ResourceSet, Rule, Solution};

use super::only_meet;
use crate::model::Facts;

/// Joins linked events of equal duration, hard links first. Returns every event in a list with those joined to it,
/// the leader first. Links that are not built in are left to their monitors.
pub(super) fn link(
    solution: &mut Solution,
    facts: &Facts,
    may_join: impl Fn(EventId, EventId) -> bool,
) -> Vec<Vec<EventId>> {
    let instance = solution.instance().clone();
    let mut leader_of: IdVec<EventId, EventId> = instance.events().ids().collect();
    let mut units: IdVec<EventId, Vec<EventId>> = instance.events().ids().map(|event| vec![event]).collect();
    let mut constraints: Vec<_> = instance.constraints().iter().filter(|constraint| constraint.weight > 0).collect();
    constraints.sort_by_key(|constraint| (!constraint.required, std::cmp::Reverse(constraint.weight)));
    for constraint in constraints {
        let Rule::LinkEvents { groups } = &constraint.rule else { continue };
        for &group in groups {
            let mut events = instance.events_in(group).to_vec();
            events.sort_by_key(|&event| instance.events()[event].duration);
            for pair in events.windows(2) {
                let (mut a, mut b) = (leader_of[pair[0]], leader_of[pair[1]]);
                // A preassigned event leads. Otherwise the larger unit does, which keeps the relabelling short.
                let rank = |event: EventId| (instance.events()[event].time.is_some(), units[event].len());
                if rank(b) > rank(a) {
                    (a, b) = (b, a);
                }
                if a != b && may_join(a, b) && can_join(facts, &units[a], &units[b], constraint.required) {
                    let joined = std::mem::take(&mut units[b]);
                    joined.iter().for_each(|&event| leader_of[event] = a);
                    units[a].extend(joined);
                }
            }
        }
    }
    let units: Vec<_> = units.iter().filter(|events| !events.is_empty()).cloned().collect();
    for events in &units {
        let leader = only_meet(solution, events[0]);
        for &event in &events[1..] {
            let meet = only_meet(solution, event);
            solution.assign_meet(meet, leader, 0).expect("their durations and preassignments agree");
            solution.fix_meet(meet, true);
        }
    }
    units
}

fn can_join(facts: &Facts, leading: &[EventId], following: &[EventId], hard: bool) -> bool {
    let (a, b) = (&facts.instance.events()[leading[0]], &facts.instance.events()[following[0]]);
    if a.duration != b.duration || b.time.is_some_and(|time| a.time != Some(time)) {
        return false;
    }
    if hard {
        return true;
    }
    // A soft link must not force a hard cost.
    let resources = |events: &[EventId]| -> ResourceSet {
        events.iter().flat_map(|&event| facts.book.preassigned(event)).collect()
    };
    let starts = facts.starts_by_duration(&[leading, following].concat());
    let fits = match a.time {
        Some(time) => starts.get(a.duration as usize - 1).is_some_and(|starts| starts.contains(time)),
        None => starts.iter().any(|starts| !starts.is_empty()),
    };
    fits && resources(leading).is_disjoint(&resources(following))
}
