//! `cargo xtask regress`: has the search got worse?
//!
//! Work-limited runs repeat exactly, but any change to the search sends each down another path. So one instance may
//! get somewhat worse, as long as they do not do so together.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};
use khe_platform::{Cost, Instance};
use khe_solvers::{Budget, Options};

use crate::sheet::Sheet;
use crate::{corpus, runs, tsv, wards};

const WORK: u64 = 2_000_000;
const THREADS: usize = 2;
const SEEDS: [u64; 3] = [1, 2, 3];
/// Soft costs this small are within the noise.
const SOFT_SLACK: i64 = 5;
/// The most that soft costs may rise together, as a geometric mean.
const MOST_DRIFT: f64 = 1.05;
/// A mean of fewer instances is as noisy as one.
const FEWEST_FOR_DRIFT: usize = 8;

#[derive(clap::Args)]
pub(crate) struct Args {
    /// Archives or folders to run as well as the example school, such as that of XHSTT-2014. Of a folder of nurse
    /// rostering benchmarks, only those with a figure are run
    #[arg(value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// Record the costs as the new figures; those of instances that are not run stay
    #[arg(long)]
    update: bool,
    /// Run these nurse rostering benchmarks too, to record their first figures
    #[arg(long, value_name = "NAME", value_delimiter = ',', requires = "update")]
    add: Vec<String>,
    /// The figures [default: xtask/regress.tsv]
    #[arg(long, value_name = "FILE")]
    figures: Option<PathBuf>,
}

pub(crate) fn run(args: &Args) -> Result<()> {
    let here = Path::new(env!("CARGO_MANIFEST_DIR"));
    let path = args.figures.clone().unwrap_or_else(|| here.join("regress.tsv"));
    let mut figures = if args.update && !path.exists() { BTreeMap::new() } else { read_figures(&path)? };
    let mut instances = Vec::new();
    for data in [here.join("../testdata/school.xml")].iter().chain(&args.paths) {
        let benchmarks = wards::find(data)?;
        if benchmarks.is_empty() {
            instances.extend(corpus::archives(data)?.into_iter().flat_map(|archive| archive.instances));
        }
        for benchmark in benchmarks.iter().filter(|it| figures.contains_key(&it.name) || args.add.contains(&it.name)) {
            instances.push(benchmark.import()?);
        }
    }
    if let Some(name) = args.add.iter().find(|&name| instances.iter().all(|instance| instance.id() != name)) {
        bail!("there is no benchmark {name:?} in the folders given");
    }
    let unknown: Vec<_> = instances.iter().map(Instance::id).filter(|&id| !figures.contains_key(id)).collect();
    ensure!(args.update || unknown.is_empty(), "no figure for {}\n  help: --update records one", unknown.join(", "));

    let mut sheet =
        Sheet::start(&["instance", "recorded", "now", "verdict"], instances.iter().map(Instance::id), None)?;
    let mut pairs = Vec::new();
    for instance in &instances {
        let now = median_cost(instance)?;
        let recorded = figures.insert(instance.id().to_owned(), now);
        let (before, verdict) =
            recorded.map_or(("-".to_owned(), "new"), |old| (tsv::cost_cell(old), verdict(old, now)));
        sheet.row(&[instance.id(), &before, &tsv::cost_cell(now), verdict])?;
        pairs.extend(recorded.map(|recorded| (recorded, now)));
    }
    let drift = drift(&pairs);
    if let Some(drift) = drift {
        sheet.note(&format!("Soft costs are {drift:.3} times those recorded, as a geometric mean."))?;
    }
    if args.update {
        return write_figures(&path, &figures);
    }
    let dropped = pairs.iter().filter(|&&(recorded, now)| has_dropped(recorded, now)).count();
    ensure!(dropped == 0, "quality has dropped on {dropped} of {} instances", pairs.len());
    ensure!(drift.is_none_or(|drift| drift <= MOST_DRIFT), "soft costs have risen by more than {MOST_DRIFT} times");
    Ok(())
}

fn median_cost(instance: &Instance) -> Result<Cost> {
    let solve = |&seed: &u64| {
        let mut options = Options::default();
        (options.seed, options.threads) = (seed, THREADS);
        runs::solve(instance, &options, Budget::work(WORK))
    };
    Ok(runs::medians(&SEEDS.iter().map(solve).collect::<Result<Vec<_>>>()?).0)
}

/// Either cost may rise by a quarter, so a feasible instance has to stay feasible.
fn has_dropped(recorded: Cost, now: Cost) -> bool {
    let allowed = |cost: i64| cost.saturating_add(cost / 4);
    now.hard > allowed(recorded.hard) || (now.hard >= recorded.hard && now.soft - SOFT_SLACK > allowed(recorded.soft))
}

fn verdict(recorded: Cost, now: Cost) -> &'static str {
    match now.cmp(&recorded) {
        std::cmp::Ordering::Less => "better",
        std::cmp::Ordering::Equal => "same",
        std::cmp::Ordering::Greater if has_dropped(recorded, now) => "DROPPED",
        std::cmp::Ordering::Greater => "worse",
    }
}

fn drift(pairs: &[(Cost, Cost)]) -> Option<f64> {
    let log = |cost: Cost| (cost.soft as f64 + SOFT_SLACK as f64).ln();
    let comparable = pairs.iter().filter(|(recorded, now)| now.hard >= recorded.hard);
    let changes: Vec<_> = comparable.map(|&(recorded, now)| log(now) - log(recorded)).collect();
    (changes.len() >= FEWEST_FOR_DRIFT).then(|| (changes.iter().sum::<f64>() / changes.len() as f64).exp())
}

fn read_figures(path: &Path) -> Result<BTreeMap<String, Cost>> {
    let rows = tsv::read(path, ["instance", "cost"], |[id, cost]| Ok((id.to_owned(), tsv::cost(cost)?)))?;
    Ok(rows.into_iter().collect())
}

fn write_figures(path: &Path, figures: &BTreeMap<String, Cost>) -> Result<()> {
    let mut writer = csv::WriterBuilder::new().delimiter(b'\t').from_writer(Vec::new());
    writer.write_record(["instance", "cost"])?;
    for (id, &cost) in figures {
        writer.write_record([id, &tsv::cost_cell(cost)])?;
    }
    fs::write(path, writer.into_inner()?).with_context(|| format!("cannot write {}", path.display()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn noise_is_no_drop_but_lost_feasibility_is() {
        let check = |(hard, soft), (now_hard, now_soft)| verdict(Cost::new(hard, soft), Cost::new(now_hard, now_soft));
        assert_eq!(check((0, 100), (0, 130)), "worse");
        assert_eq!(check((0, 100), (0, 131)), "DROPPED");
        assert_eq!(check((0, 100), (1, 0)), "DROPPED");
        assert_eq!(check((8, 100), (10, 100)), "worse");
        assert_eq!(check((8, 100), (7, 900)), "better");
    }

    #[test]
    fn small_rises_count_when_they_are_everywhere() {
        let pair = (Cost::new(0, 95), Cost::new(0, 105));
        assert_eq!(drift(&[pair; 2]), None);
        assert!((drift(&[pair; 10]).unwrap() - 1.1).abs() < 1e-9);
    }
}
