//! Assigns the meets of linked events to one another.

use khe_platform::{Constraint, EventId, IdVec, ResourceSet, Rule, Solution};

use super::{BuiltIn, only_meet};
use crate::model::Facts;

/// Whether any events were joined by a hard link, and by a soft one.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Joined {
    pub(crate) hard: bool,
    pub(crate) soft: bool,
}

/// Joins linked events of equal duration and `class`, hard links first. Returns every event in a list with those joined
/// to it, the leader first. Links that are not built in are left to their monitors.
pub(super) fn link<K: Ord>(
    solution: &mut Solution,
    facts: &Facts,
    built_in: BuiltIn,
    class: impl Fn(EventId) -> K,
) -> (Vec<Vec<EventId>>, Joined) {
    let instance = solution.instance().clone();
    let mut leader_of: IdVec<EventId, EventId> = instance.events().ids().collect();
    let mut units: IdVec<EventId, Vec<EventId>> = instance.events().ids().map(|event| vec![event]).collect();
    let is_built_in = |it: &&Constraint| built_in <= if it.required { BuiltIn::HardLinks } else { BuiltIn::Everything };
    let mut constraints: Vec<_> =
        instance.constraints().iter().filter(|it| it.weight > 0).filter(is_built_in).collect();
    let mut joined = Joined::default();
    constraints.sort_by_key(|constraint| (!constraint.required, std::cmp::Reverse(constraint.weight)));
    for constraint in constraints {
        let Rule::LinkEvents { groups } = &constraint.rule else { continue };
        for &group in groups {
            let mut events = instance.events_in(group).to_vec();
            events.sort_by_cached_key(|&event| (instance.events()[event].duration, class(event)));
            for pair in events.windows(2) {
                let (mut a, mut b) = (leader_of[pair[0]], leader_of[pair[1]]);
                // A preassigned event leads. Otherwise the larger unit does, which keeps the relabelling short.
                let rank = |event: EventId| (instance.events()[event].time.is_some(), units[event].len());
                if rank(b) > rank(a) {
                    (a, b) = (b, a);
                }
                if a != b && class(a) == class(b) && can_join(facts, &units[a], &units[b], constraint.required) {
                    let followers = std::mem::take(&mut units[b]);
                    followers.iter().for_each(|&event| leader_of[event] = a);
                    units[a].extend(followers);
                    *(if constraint.required { &mut joined.hard } else { &mut joined.soft }) = true;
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
    (units, joined)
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
