//! Finds an event that has changed hands, for a solution that has no record of who had it.
//!
//! The costs that were stored with the solution are all there is to go by. A new clash at unchanged times shows that
//! its resource has gained an event, since no edit of wishes or absences could cause one. So each of that resource's
//! events is handed back in turn, and an answer counts only if it alone gives exactly the stored costs.

use std::collections::BTreeSet;

use khe_platform::check::evaluate;
use khe_platform::{EventId, Point, Report, ResourceId, Rule, Timetable};

/// Each trial builds and scores the instance. Past this many tasks in all, nothing is deduced.
const MOST_TASKS_TRIED: usize = 2_000_000;

/// A cost, with the kind and the id of what bears it, and the constraint's id.
type Charge<'a> = (usize, &'a str, &'a str, i64);

fn charges(report: &Report) -> BTreeSet<Charge<'_>> {
    let kinds = [&report.resources, &report.events, &report.event_groups].into_iter().enumerate();
    let entries = kinds.flat_map(|(kind, entries)| entries.iter().map(move |entry| (kind, entry)));
    let charges = entries
        .flat_map(|(kind, entry)| entry.costs.iter().map(move |it| (kind, &*entry.id, &*it.constraint, it.cost)));
    charges.filter(|charge| charge.3 > 0).collect()
}

/// The timetable as it was before the handover, and the words for that.
pub(super) fn handover(timetable: &Timetable, stored: &Report) -> Option<(Timetable, String)> {
    let (instance, evaluation) = (timetable.instance(), evaluate(timetable));
    let report = evaluation.report();
    let (then, now) = (charges(stored), charges(&report));
    let changed: Vec<_> = then.symmetric_difference(&now).filter(|charge| charge.0 == 0).collect();
    let gainer = evaluation.violations().iter().find_map(|violation| {
        let (Point::Resource(it, _), constraint) = (violation.point, &instance.constraints()[violation.constraint])
        else {
            return None;
        };
        let is_new = changed.iter().any(|charge| charge.1 == instance.resources()[it].id && charge.2 == constraint.id);
        (matches!(constraint.rule, Rule::AvoidClashes { .. }) && is_new && !instance.resources()[it].is_auxiliary())
            .then_some(it)
    })?;

    // A resource whose costs are the same as before cannot be told from nobody.
    let peers = instance.resources_of_type(instance.resources()[gainer].resource_type).iter().copied();
    let has_changed =
        |&it: &ResourceId| it != gainer && changed.iter().any(|charge| charge.1 == instance.resources()[it].id);
    let losers: Vec<_> = peers.filter(has_changed).map(Some).chain([None]).collect();
    let slots = instance
        .events()
        .entries()
        .filter_map(|(id, event)| Some((id, event.resources.iter().position(|slot| slot.resource == Some(gainer))?)));
    let trials: Vec<_> = slots.flat_map(|slot| losers.iter().map(move |&loser| (slot, loser))).collect();
    let tasks: usize = timetable.placements().iter().map(|meet| 1 + meet.resources.len()).sum();
    (trials.len() * tasks <= MOST_TASKS_TRIED).then_some(())?;

    let mut answers = trials.into_iter().filter_map(|(slot, loser)| {
        let earlier = handed_back(timetable, slot, loser)?;
        let report = evaluate(&earlier).report();
        (report.cost == stored.cost && charges(&report) == then).then_some((earlier, slot.0, loser))
    });
    let ((earlier, event, loser), None) = (answers.next()?, answers.next()) else { return None };
    let (event, gainer) = (instance.events()[event].label(), instance.resources()[gainer].label());
    let words = match loser {
        Some(loser) => format!("{} then had {event}, and not {gainer}", instance.resources()[loser].label()),
        None => format!("{gainer} did not have {event} then, but it does not show who had"),
    };
    Some((earlier, words))
}

/// The timetable, as one of an instance in which a preassigned slot has another resource or is gone.
fn handed_back(timetable: &Timetable, (event, slot): (EventId, usize), to: Option<ResourceId>) -> Option<Timetable> {
    let (mut builder, mut meets) = (timetable.instance().to_builder(), timetable.placements().to_vec());
    let own = meets.iter_mut().filter(|meet| meet.event == event);
    if to.is_some() {
        builder.events[event].resources[slot].resource = to;
        own.for_each(|meet| meet.resources[slot] = to);
    } else {
        builder.events[event].resources.remove(slot);
        own.for_each(|meet| _ = meet.resources.remove(slot));
    }
    Timetable::new(&builder.build().ok()?, meets).ok()
}
