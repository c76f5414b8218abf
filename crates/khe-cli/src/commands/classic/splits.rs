//! `khe -a`: makes linked events obey each other's constraints on splitting.

use std::collections::BTreeSet;

use anyhow::Result;
use khe_platform::check::evaluate;
use khe_platform::{Archive, EventId, IdVec, Instance, Rule, StoredSolution, Timetable};

/// Extends the constraints of every instance. Solutions stay, and their reports give the new costs.
pub(super) fn extend_to_linked_events(archive: &mut Archive) -> Result<()> {
    for instance in &mut archive.instances {
        *instance = extended(instance)?;
        for stored in archive.groups.iter_mut().flat_map(|group| &mut group.solutions) {
            let Some(old) = stored.timetable().ok().filter(|it| it.instance().id() == instance.id()) else { continue };
            let timetable = Timetable::new(instance, old.placements().to_vec())?;
            let report = stored.report.is_some().then(|| evaluate(&timetable).report());
            let old = std::mem::replace(stored, StoredSolution::new(timetable));
            (stored.description, stored.running_time, stored.report) = (old.description, old.running_time, report);
        }
    }
    Ok(())
}

/// Adds to each split events and distribute split events constraint the events that are linked to its own, directly
/// or through others.
fn extended(instance: &Instance) -> Result<Instance> {
    let mut links: IdVec<EventId, Vec<EventId>> = IdVec::filled(Vec::new(), instance.events().len());
    for constraint in instance.constraints().iter() {
        let Rule::LinkEvents { groups } = &constraint.rule else { continue };
        for pair in groups.iter().flat_map(|&group| instance.events_in(group).windows(2)) {
            links[pair[0]].push(pair[1]);
            links[pair[1]].push(pair[0]);
        }
    }
    let mut copy = instance.to_builder();
    for constraint in copy.constraints.iter_mut().filter(|constraint| constraint.extension().is_none()) {
        let (Rule::SplitEvents { events, .. } | Rule::DistributeSplitEvents { events, .. }) = &mut constraint.rule
        else {
            continue;
        };
        let own: BTreeSet<EventId> = instance.selected_events(events).collect();
        let (mut reached, mut pending) = (own.clone(), Vec::from_iter(own.iter().copied()));
        while let Some(event) = pending.pop() {
            pending.extend(links[event].iter().filter(|&&linked| reached.insert(linked)));
        }
        events.items.extend(reached.difference(&own));
    }
    Ok(copy.build()?)
}
