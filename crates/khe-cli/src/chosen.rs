//! The timetable that a solution group stands for.

use std::collections::BTreeSet;

use anyhow::{Result, bail};
use khe_platform::check::evaluate;
use khe_platform::phrases::one_line;
use khe_platform::{Archive, Instance, SolutionGroup, StoredSolution, Timetable};

use crate::{filter, messages};

const MOST_LOSSES_LISTED: usize = 12;

/// The group with an id, or an error that suggests one.
pub(crate) fn group<'a>(archive: &'a Archive, id: &str) -> Result<&'a SolutionGroup> {
    let known: BTreeSet<_> = archive.groups.iter().map(|group| group.id.as_str()).collect();
    archive.group(id).ok_or_else(|| filter::unknown("solution group", id, &known))
}

/// The wanted group alone, or else all.
pub(crate) fn groups<'a>(archive: &'a Archive, wanted: Option<&str>) -> Result<&'a [SolutionGroup]> {
    wanted.map_or(Ok(&archive.groups), |id| group(archive, id).map(std::slice::from_ref))
}

fn solutions<'a>(group: &'a SolutionGroup, instance: &Instance) -> impl Iterator<Item = &'a StoredSolution> {
    group.solutions.iter().filter(move |solution| solution.instance_id() == instance.id())
}

/// A group's cheapest valid solution of an instance. The earlier wins a tie.
pub(crate) fn best<'a>(group: &'a SolutionGroup, instance: &Instance) -> Option<&'a Timetable> {
    solutions(group, instance)
        .filter_map(|solution| solution.timetable().ok())
        .min_by_key(|timetable| evaluate(timetable).cost())
}

/// The last of some groups to solve an instance, and its best solution: the cheapest valid one, or else the one of
/// which the cheapest timetable still fits. With `may_be_renamed`, groups that solve only one instance are taken to
/// solve this one, if they have an event in common.
pub(crate) fn counterpart<'a>(
    groups: &'a [SolutionGroup],
    instance: &Instance,
    may_be_renamed: bool,
) -> Option<(&'a SolutionGroup, &'a StoredSolution)> {
    let ids: BTreeSet<_> = groups.iter().flat_map(|group| &group.solutions).map(StoredSolution::instance_id).collect();
    let id = if may_be_renamed && ids.len() == 1 { ids.first()? } else { instance.id() };
    let (group, solution) = groups.iter().rev().find_map(|group| {
        let cost = |solution: &&StoredSolution| match solution.timetable() {
            Ok(timetable) => (false, evaluate(timetable).cost()),
            Err(invalid) => (true, evaluate(&khe_xml::salvage(instance, invalid).timetable).cost()),
        };
        Some((group, group.solutions.iter().filter(|it| it.instance_id() == id).min_by_key(cost)?))
    })?;
    let shares_event = || {
        let events: BTreeSet<_> = khe_xml::stated_meets(solution).iter().map(|meet| meet.event).collect();
        instance.events().iter().any(|event| events.contains(event.id.as_str()))
    };
    (id == instance.id() || shares_event()).then_some((group, solution))
}

pub(crate) fn warn_of_losses(group: &str, instance: &Instance, losses: &[String]) {
    if !losses.is_empty() {
        let lines = messages::cut(losses.iter().map(|loss| one_line(loss)), MOST_LOSSES_LISTED);
        let (id, lines) = (instance.id(), lines.join("\n    "));
        messages::warning(format_args!("not all of the timetable in {group:?} fits {id:?} as it is now:\n    {lines}"));
    }
}

/// For each instance that has one, the timetable of the wanted group, or else of the last group to solve it.
pub(crate) fn timetables<'a>(archive: &'a Archive, wanted: Option<&str>) -> Result<Vec<(&'a str, &'a Timetable)>> {
    let groups = groups(archive, wanted)?;
    let (mut chosen, mut unsolved) = (Vec::new(), Vec::new());
    for instance in &archive.instances {
        let Some(group) = groups.iter().rfind(|group| solutions(group, instance).next().is_some()) else {
            unsolved.push(instance.id());
            continue;
        };
        let Some(timetable) = best(group, instance) else {
            let fault =
                solutions(group, instance).find_map(|solution| solution.timetable().err()).map(ToString::to_string);
            bail!("{}\n  help: `khe solve --from {:?}` keeps what still fits", fault.unwrap_or_default(), group.id);
        };
        chosen.push((group.id.as_str(), timetable));
    }
    if chosen.is_empty() {
        bail!("there is no timetable to show\n  help: `khe solve` makes one, and `khe info` lists the solution groups");
    }
    unsolved.iter().for_each(|id| messages::warning(format_args!("{id:?} has no timetable, and is left out")));
    Ok(chosen)
}
