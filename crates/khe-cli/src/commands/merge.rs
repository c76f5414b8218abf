//! `khe merge`: several archives as one.

use std::collections::{HashMap, HashSet};
use std::path::PathBuf;

use anyhow::{Result, ensure};
use khe_platform::check::evaluate;
use khe_platform::{Archive, StoredSolution};

use crate::destination::Destination;
use crate::filter::Filter;
use crate::{input, values};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// XHSTT or XESTT files, or - for standard input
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
    let destination = Destination::open(args.output.as_deref())?;
    let mut archives = input::read_each(&args.archives)?;
    args.filter.apply(&mut archives)?;
    let mut archive = merge(args.archives.iter().map(|path| input::name(path)).zip(archives))?;
    if let Some(keep) = args.keep {
        archive.groups.iter_mut().for_each(|group| keep_best(&mut group.solutions, keep));
    }
    destination.write(&khe_xml::write(&archive))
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
    let mut archive = khe_xml::join(archives);
    archive.groups.iter_mut().for_each(|group| drop_repeats(&mut group.solutions));
    Ok(archive)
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

/// Invalid solutions rank last, and earlier ones win ties. Those that stay keep their order.
fn keep_best(solutions: &mut Vec<StoredSolution>, keep: usize) {
    let mut ranking: Vec<usize> = (0..solutions.len()).collect();
    ranking.sort_by_cached_key(|&index| solutions[index].timetable().map(|it| evaluate(it).cost()).map_err(|_| ()));
    let (mut counts, mut stays) = (HashMap::new(), vec![false; solutions.len()]);
    for index in ranking {
        let count = counts.entry(solutions[index].instance_id()).or_insert(0);
        *count += 1;
        stays[index] = *count <= keep;
    }
    let mut stays = stays.into_iter();
    solutions.retain(|_| stays.next() == Some(true));
}
