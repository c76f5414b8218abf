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

fn solutions<'a>(group: &'a SolutionGroup, instance: &Instance) -> impl Iterator<Item = &'a StoredSolution> {
    group.solutions.iter().filter(move |solution| solution.instance_id() == instance.id())
}

/// A group's cheapest valid solution of an instance. The earlier wins a tie.
pub(crate) fn best<'a>(group: &'a SolutionGroup, instance: &Instance) -> Option<&'a Timetable> {
    solutions(group, instance)
        .filter_map(|solution| solution.timetable().ok())
        .min_by_key(|timetable| evaluate(timetable).cost())
}

/// The same, or else what still fits of its best invalid one, with what did not.
pub(crate) fn best_or_salvaged(group: &SolutionGroup, instance: &Instance) -> Option<(Timetable, Vec<String>)> {
    if let Some(valid) = best(group, instance) {
        return Some((valid.clone(), Vec::new()));
    }
    let salvaged =
        solutions(group, instance).filter_map(|solution| Some(khe_xml::salvage(instance, solution.timetable().err()?)));
    salvaged.min_by_key(|it| evaluate(&it.timetable).cost()).map(|it| (it.timetable, it.losses))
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
    let groups = match wanted {
        Some(id) => std::slice::from_ref(group(archive, id)?),
        None => &archive.groups[..],
    };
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
