//! Hints for a roster: the nurse, day or duty that a defect is about.

use khe_platform::{Point, Rule};

use super::draw_by_share;
use crate::anneal::moves::{Mover, RosterHint};
use crate::anneal::penalties::Penalties;
use crate::anneal::tuning::TUNING;
use crate::model::rule_of;
use crate::model::structure::task_of;

/// A hint from a random defect, or `None` to leave the move to chance.
#[inline]
pub(super) fn hint(mover: &mut Mover, penalties: &Penalties) -> Option<RosterHint> {
    let (solution, roster, random) = (&mover.solution, mover.model.roster.as_ref()?, &mut mover.random);
    let ([hard, soft, none], instance) = (TUNING.focus.roster_shares, solution.instance());
    let defects =
        draw_by_share(random, [(penalties.hard.defects(), hard), (penalties.soft.defects(), soft), (&[], none)])?;
    let defect = random.pick(defects)?;
    let (event, slot) = match solution.monitor_point(defect) {
        Point::Resource(nurse, offset) => {
            let group = match rule_of(solution, defect) {
                Rule::ClusterBusyTimes { time_groups, .. } | Rule::LimitActiveIntervals { time_groups, .. } => {
                    random.pick(time_groups).map(|(group, _)| group)
                }
                Rule::LimitBusyTimes { time_groups, .. } | Rule::LimitWorkload { time_groups, .. } => {
                    random.pick(time_groups)
                }
                _ => None,
            };
            let time = group.and_then(|group| random.pick(instance.times_in(group)));
            let day = time.and_then(|time| roster.day_of(time.plus(offset)));
            return Some(RosterHint { nurse: Some(nurse), day, duty: None });
        }
        Point::Slot(event, slot) => (event, Some(slot)),
        Point::Event(event) => (event, None),
        Point::EventGroup(group) => (random.pick(instance.events_in(group))?, None),
        Point::Pair(_) => return None,
    };
    let open = &mover.model.events[event].open;
    let task = task_of(solution, event, slot.or_else(|| Some(open.get(random.below(open.len()))?.slot))?);
    let (duty, _) = roster.duties.locate(task)?;
    Some(RosterHint { nurse: solution.task(task).resource(), day: Some(roster.duties.get(duty).day), duty: Some(duty) })
}
