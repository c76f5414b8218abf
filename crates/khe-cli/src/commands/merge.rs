//! `khe merge`: several archives as one.

use std::collections::{HashMap, HashSet};
use std::path::PathBuf;

use anyhow::{Result, ensure};
use fixedbitset::FixedBitSet;
use khe_platform::check::evaluate;
use khe_platform::{Archive, Cost, Instance, StoredSolution};

use crate::destination::Destination;
use crate::filter::Filter;
use crate::original::refuse_other_format;
use crate::output::Output;
use crate::published::join_records;
use crate::shard::{self, UNFINISHED_NOTE};
use crate::{input, values};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// Workbooks, or XHSTT, XESTT, FET, Curtois-Qu or INRC-2010 files, or - for standard input
    #[arg(required = true, value_name = "ARCHIVE")]
    archives: Vec<PathBuf>,
    /// Write the merged archive here, not to standard output; it may be one of the inputs
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Keep only the best K solutions to each instance in each group
    #[arg(long, value_name = "K", value_parser = values::runs)]
    keep: Option<usize>,
    #[command(flatten)]
    filter: Filter,
}

pub(crate) fn run(args: &Args) -> Result<()> {
    refuse_other_format(args.output.as_deref())?;
    let mut output = Output::watch(Destination::open(args.output.as_deref())?, "merged");
    let inputs = input::open_each(&args.archives)?;
    let replaced = args.archives.iter().position(|it| output.destination().replaces(it));
    replaced.iter().try_for_each(|&it| inputs[it].refuse_replacing())?;
    let mut archives = input::read_each(&inputs, |_| args.filter.reading)?;
    drop(inputs);
    let replaced = replaced.map(|it| archives[it].clone());
    args.filter.apply(&mut archives)?;
    let mut archive = merge(args.archives.iter().map(|path| input::name(path)).zip(archives))?;
    if let Some(keep) = args.keep {
        archive.groups.iter_mut().for_each(|group| keep_best(&mut group.solutions, keep));
    }
    let only_adds = |old: &Archive| old.instances == archive.instances && archive.groups.starts_with(&old.groups);
    let first_new = replaced.filter(only_adds).map(|old| old.groups.len());
    output.save(&mut archive, first_new)
}

/// Each instance of some named archives once, and each group once with its distinct solutions.
pub(crate) fn merge(named: impl Iterator<Item = (String, Archive)>) -> Result<Archive> {
    let (names, archives): (Vec<_>, Vec<_>) = named.unzip();
    let mut firsts = HashMap::new();
    for (name, archive) in names.iter().zip(&archives) {
        for instance in &archive.instances {
            let (first_name, first) = *firsts.entry(instance.id()).or_insert((name, instance));
            ensure!(
                first == instance,
                "instance {:?} of {name} differs from the one in {first_name}\n  help: give one of them another Id",
                instance.id()
            );
        }
    }
    let mut descriptions = shard::review(&names, &archives);
    let parts =
        Vec::from_iter(archives.iter().flat_map(|it| &it.groups).map(|it| (it.id.clone(), it.metadata.clone())));
    let mut archive = khe_xml::join(archives);
    for group in &mut archive.groups {
        parts.iter().filter(|(id, _)| *id == group.id).for_each(|(_, part)| join_records(&mut group.metadata, part));
        if let Some(description) = descriptions.remove(&group.id) {
            group.metadata.description = description;
        }
        order_shards(&mut group.solutions, &archive.instances);
        drop_repeats(&mut group.solutions);
    }
    Ok(archive)
}

/// If the solutions are all from one solve, puts them as a single machine would have: by instance, cost and run.
fn order_shards(solutions: &mut [StoredSolution], instances: &[Instance]) {
    fn parameters_and_run(solution: &StoredSolution) -> Option<(Vec<&str>, usize)> {
        let parts = solution.description.as_deref().filter(|it| it.starts_with("seed="))?.split(", ");
        let run = parts.clone().find_map(|part| part.strip_prefix("run=")?.parse().ok());
        let is_outcome = |part: &str| part.starts_with("run=") || part.starts_with("bound=") || part == UNFINISHED_NOTE;
        Some((parts.filter(|part| !is_outcome(part)).collect(), run.unwrap_or(1)))
    }
    let parameters: HashSet<_> = solutions.iter().map(|it| parameters_and_run(it).map(|it| it.0)).collect();
    if parameters.len() == 1 && !parameters.contains(&None) {
        solutions.sort_by_cached_key(|solution| {
            let position = instances.iter().position(|instance| instance.id() == solution.instance_id());
            (position, cost(solution), parameters_and_run(solution).map(|it| it.1))
        });
    }
}

/// Invalid solutions rank last.
fn cost(solution: &StoredSolution) -> Result<Cost, ()> {
    solution.timetable().map(|timetable| evaluate(timetable).cost()).map_err(|_| ())
}

/// Solutions are the same if their meets are, in whatever order and with whatever description.
fn drop_repeats(solutions: &mut Vec<StoredSolution>) {
    let (mut valid, mut invalid) = (HashSet::new(), Vec::new());
    solutions.retain(|solution| match solution.timetable() {
        Ok(timetable) => {
            let mut meets = timetable.placements().to_vec();
            meets.sort_unstable();
            valid.insert((solution.instance_id().to_owned(), meets))
        }
        Err(fault) if invalid.contains(fault) => false,
        Err(fault) => {
            invalid.push(fault.clone());
            true
        }
    });
}

/// Earlier ones win ties. Those that stay keep their order.
fn keep_best(solutions: &mut Vec<StoredSolution>, keep: usize) {
    let mut ranking: Vec<usize> = (0..solutions.len()).collect();
    ranking.sort_by_cached_key(|&index| cost(&solutions[index]));
    let (mut counts, mut stays) = (HashMap::new(), FixedBitSet::with_capacity(solutions.len()));
    for index in ranking {
        let count = counts.entry(solutions[index].instance_id()).or_insert(0);
        *count += 1;
        stays.set(index, *count <= keep);
    }
    let mut stays = (0..stays.len()).map(|index| stays[index]);
    solutions.retain(|_| stays.next() == Some(true));
}
