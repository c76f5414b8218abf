//! `cargo xtask bench`: our costs beside published ones.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};
use khe_cli::filter::Filter;
use khe_cli::messages;
use khe_cli::search::Search;
use khe_platform::check::evaluate;
use khe_platform::{Archive, Cost, Instance};

use crate::runs::{self, median};
use crate::sheet::Sheet;
use crate::{corpus, tsv};

const RIVALS: [&str; 4] = ["best known", "KHE14", "KHE14x8", "baseline"];

/// An instance's published costs, in the order of `RIVALS`.
type Published = [Option<Cost>; RIVALS.len()];

#[derive(clap::Args)]
pub(crate) struct Args {
    /// An archive or a folder of them. Published costs come from a reference.tsv there, or else from the archives
    path: PathBuf,
    #[command(flatten)]
    search: Search,
    /// One run for each of these seeds, one run at a time
    #[arg(long, value_name = "N,...", value_delimiter = ',', default_value = "1")]
    seeds: Vec<u64>,
    /// Also write the table to this file, as TSV
    #[arg(long, value_name = "FILE")]
    tsv: Option<PathBuf>,
    #[command(flatten)]
    filter: Filter,
}

pub(crate) fn run(args: &Args) -> Result<()> {
    let entrants = entrants(args)?;
    ensure!(!entrants.is_empty(), "there is no instance to solve");
    let rivals: Vec<_> =
        (0..RIVALS.len()).filter(|&rival| entrants.iter().any(|(_, published)| published[rival].is_some())).collect();
    let seeds_shown = if args.seeds.len() > 1 { args.seeds.as_slice() } else { &[] };

    let mut headings = ["instance", "cost", "seconds"].map(String::from).to_vec();
    headings.extend(rivals.iter().map(|&rival| RIVALS[rival].to_owned()));
    headings.extend(seeds_shown.iter().map(|seed| format!("seed {seed}")));
    let mut sheet = Sheet::start(&headings, entrants.iter().map(|(instance, _)| instance.id()), args.tsv.as_deref())?;

    let mut medians = Vec::new();
    for (instance, published) in &entrants {
        let solve = |&seed: &u64| runs::solve(instance, &args.search.options(seed), args.search.budget());
        let (costs, times): (Vec<_>, Vec<_>) = args.seeds.iter().map(solve).collect::<Result<_>>()?;
        let (cost, seconds) = (median(&costs), median(&times).as_secs_f64());
        let mut row = vec![instance.id().to_owned(), tsv::cost_cell(cost), format!("{seconds:.1}")];
        row.extend(rivals.iter().map(|&rival| published[rival].map_or("-".to_owned(), tsv::cost_cell)));
        row.extend(costs.iter().take(seeds_shown.len()).copied().map(tsv::cost_cell));
        sheet.row(&row)?;
        medians.push(cost);
    }

    let seeds = args.seeds.iter().map(u64::to_string).collect::<Vec<_>>().join(", ");
    let mut notes = format!("Costs are hard,soft: the median over seeds {seeds}, with {}.\n", args.search);
    for rival in rivals {
        let contests = medians.iter().zip(&entrants).filter_map(|(&ours, (_, theirs))| Some(ours <= theirs[rival]?));
        let (matched, all) = (contests.clone().filter(|&matched| matched).count(), contests.count());
        notes += &format!("\n- At least as good as {} on {matched} of {all}", RIVALS[rival]);
    }
    sheet.note(notes.trim_end())
}

fn entrants(args: &Args) -> Result<Vec<(Instance, Published)>> {
    let reference = read_reference(&args.path)?;
    let mut archives = corpus::archives(&args.path)?;
    args.filter.apply(&mut archives)?;
    let mut entrants = Vec::new();
    for archive in &archives {
        for instance in &archive.instances {
            if !reference.is_empty() && !reference.contains_key(instance.id()) {
                messages::warning(format_args!("reference.tsv has no row for {:?}", instance.id()));
            }
            let mut published = reference.get(instance.id()).copied().unwrap_or_default();
            published[0] = published[0].or_else(|| best_in_file(archive, instance));
            entrants.push((instance.clone(), published));
        }
    }
    Ok(entrants)
}

fn read_reference(data: &Path) -> Result<BTreeMap<String, Published>> {
    let path = if data.is_dir() { data.join("reference.tsv") } else { data.with_file_name("reference.tsv") };
    if !path.exists() {
        return Ok(BTreeMap::new());
    }
    let columns = ["instance", "best_in_file", "khe14", "khe14x8", "baseline"];
    let rows = tsv::read(&path, columns, |[instance, cells @ ..]| {
        let mut published = Published::default();
        for (cost, cell) in published.iter_mut().zip(cells).filter(|(_, cell)| !["", "-"].contains(cell)) {
            *cost = Some(tsv::cost(cell)?);
        }
        Ok((instance.to_owned(), published))
    })?;
    Ok(rows.into_iter().collect())
}

fn best_in_file(archive: &Archive, instance: &Instance) -> Option<Cost> {
    let solutions = archive.groups.iter().flat_map(|group| &group.solutions);
    let timetables = solutions.filter(|solution| solution.instance_id() == instance.id()).flat_map(|s| s.timetable());
    timetables.map(|timetable| evaluate(timetable).cost()).min()
}
