//! The timetable that a solution group stands for.

use std::collections::BTreeSet;

use anyhow::{Result, bail};
use khe_platform::check::evaluate;
use khe_platform::phrases::one_line;
use khe_platform::{Archive, Instance, SolutionGroup, Timetable};

use crate::{filter, messages};

const MOST_LOSSES_LISTED: usize = 12;

/// The group with an id, or an error that suggests one.
pub(crate) fn group<'a>(archive: &'a Archive, id: &str) -> Result<&'a SolutionGroup> {
    let known: BTreeSet<_> = archive.groups.iter().map(|group| group.id.as_str()).collect();
    archive.group(id).ok_or_else(|| filter::unknown("solution group", id, &known))
}

/// A group's cheapest valid solution of an instance. The earlier wins a tie.
pub(crate) fn best<'a>(group: &'a SolutionGroup, instance: &Instance) -> Option<&'a Timetable> {
    let solutions = group.solutions.iter().filter(|solution| solution.instance_id() == instance.id());
    solutions.filter_map(|solution| solution.timetable().ok()).min_by_key(|timetable| evaluate(timetable).cost())
}

/// The same, or else what still fits of its best invalid one, with what did not.
pub(crate) fn best_or_salvaged(group: &SolutionGroup, instance: &Instance) -> Option<(Timetable, Vec<String>)> {
    if let Some(valid) = best(group, instance) {
        return Some((valid.clone(), Vec::new()));
    }
    let solutions = group.solutions.iter().filter(|solution| solution.instance_id() == instance.id());
    let salvaged = solutions.filter_map(|solution| Some(khe_xml::salvage(instance, solution.timetable().err()?)));
    salvaged.min_by_key(|it| evaluate(&it.timetable).cost()).map(|it| (it.timetable, it.losses))
}

pub(crate) fn warn_of_losses(group: &str, instance: &Instance, losses: &[String]) {
    if !losses.is_empty() {
        let mut lines: Vec<_> = losses.iter().take(MOST_LOSSES_LISTED).map(|loss| one_line(loss)).collect();
        lines.extend(losses.len().checked_sub(MOST_LOSSES_LISTED + 1).map(|more| format!("and {} more", more + 1)));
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
        let solves = |group: &&SolutionGroup| group.solutions.iter().any(|it| it.instance_id() == instance.id());
        let Some(group) = groups.iter().rfind(solves) else {
            unsolved.push(instance.id());
            continue;
        };
        let Some(timetable) = best(group, instance) else {
            let mut solutions = group.solutions.iter().filter(|solution| solution.instance_id() == instance.id());
            let fault = solutions.find_map(|solution| solution.timetable().err()).map(ToString::to_string);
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
