//! `cargo xtask hashes`: does every solver still make exactly the same timetables?
//!
//! Work-limited runs repeat exactly on any machine, so a change that only moves or renames code keeps every hash.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};
use clap::ValueEnum;
use khe_platform::{Id, Instance, Timetable};
use khe_solvers::diagnosis::diagnose;
use khe_solvers::{Budget, Options, Replan, Solver, solve_runs};
use khe_testkit::{random_instance, random_ward};
use uuid::Uuid;

use crate::sheet::Sheet;
use crate::{corpus, tsv, wards};

const COLUMNS: [&str; 4] = ["instances", "method", "1 thread", "2 threads"];
const WORK_ON_FILES: u64 = 400_000;

#[derive(clap::Args)]
pub(crate) struct Args {
    /// Folders of archives or of nurse rostering benchmarks. Their instances that have hashes are run, besides the
    /// example school and the generated instances
    #[arg(value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// Run only these methods
    #[arg(long, value_name = "NAME,...", value_delimiter = ',')]
    method: Vec<Method>,
    /// Record the new hashes; those that are not run stay
    #[arg(long)]
    update: bool,
    /// Run these instances too, to record their first hashes
    #[arg(long, value_name = "NAME", value_delimiter = ',', requires = "update")]
    add: Vec<String>,
    /// The hashes [default: xtask/hashes.tsv]
    #[arg(long, value_name = "FILE")]
    hashes: Option<PathBuf>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
enum Method {
    Auto,
    Khe,
    Backtrack,
    Replan,
    Check,
}

/// Instances that share a row, and the work limit of each.
struct Sample {
    name: String,
    instances: Vec<Instance>,
    work: u64,
}

/// The hashes on one and two threads, by sample and method.
type Hashes = BTreeMap<[String; 2], [String; 2]>;

pub(crate) fn run(args: &Args) -> Result<()> {
    let path = args.hashes.clone().unwrap_or_else(|| Path::new(env!("CARGO_MANIFEST_DIR")).join("hashes.tsv"));
    let mut hashes = if args.update && !path.exists() { Hashes::new() } else { read(&path)? };
    let samples = samples(args, &hashes)?;
    let methods = if args.method.is_empty() { Method::value_variants() } else { &args.method };
    let mut sheet = Sheet::start(&[&COLUMNS[..], &["verdict"]].concat(), samples.iter().map(|it| &it.name), None)?;
    let mut changed = 0;
    for sample in &samples {
        for &method in methods {
            let key = [sample.name.clone(), format!("{method:?}").to_lowercase()];
            let now = [1, 2].map(|threads| hash(sample, method, threads));
            let is_same = hashes.insert(key.clone(), now.clone()).is_some_and(|recorded| recorded == now);
            changed += usize::from(!is_same);
            sheet.row(&[key[0].as_str(), &key[1], &now[0], &now[1], if is_same { "same" } else { "CHANGED" }])?;
        }
    }
    if args.update {
        return write(&path, &hashes);
    }
    ensure!(changed == 0, "{changed} rows have changed\n  help: if that is meant, run `regress`, then --update");
    Ok(())
}

fn samples(args: &Args, hashes: &Hashes) -> Result<Vec<Sample>> {
    let generated = |name: &str, instances, work| Sample { name: name.to_owned(), instances, work };
    let mut samples = vec![
        generated("random-schools", (0..300).map(random_instance).collect(), 4_000),
        generated("random-wards", (0..30).map(|seed| random_ward(seed, 6, 14)).collect(), 20_000),
    ];
    let is_wanted = |name: &str| hashes.keys().any(|key| key[0] == name) || args.add.iter().any(|it| it == name);
    let example = Path::new(env!("CARGO_MANIFEST_DIR")).join("../testdata/school.xml");
    let mut instances = corpus::archives(&example)?.swap_remove(0).instances;
    for path in &args.paths {
        let benchmarks = wards::find(path)?;
        if benchmarks.is_empty() {
            let found = corpus::archives(path)?.into_iter().flat_map(|archive| archive.instances);
            instances.extend(found.filter(|instance| is_wanted(instance.id())));
        }
        for benchmark in benchmarks.iter().filter(|benchmark| is_wanted(&benchmark.name)) {
            instances.push(benchmark.import()?);
        }
    }
    if let Some(name) = args.add.iter().find(|&name| instances.iter().all(|instance| instance.id() != name)) {
        bail!("there is no instance {name:?} in the folders given");
    }
    let alone = |it: Instance| Sample { name: it.id().to_owned(), instances: vec![it], work: WORK_ON_FILES };
    samples.extend(instances.into_iter().map(alone));
    Ok(samples)
}

fn hash(sample: &Sample, method: Method, threads: usize) -> String {
    let text: String = sample.instances.iter().map(|instance| result(instance, method, threads, sample.work)).collect();
    Uuid::new_v5(&Uuid::NAMESPACE_OID, text.as_bytes()).simple().to_string()[..12].to_owned()
}

/// All that a method returns, as text.
fn result(instance: &Instance, method: Method, threads: usize, work: u64) -> String {
    let mut options = Options::default();
    options.threads = threads;
    let solve = |options: &Options, work| solve_runs(instance, options, Budget::work(work), &|_| ());
    match method {
        Method::Auto => (),
        Method::Khe => options.solver = Solver::Khe,
        Method::Backtrack => options.solver = Solver::Backtrack,
        Method::Replan => {
            // A short solve leaves much to mend.
            let mut replan = Replan::new(solve(&options, work / 20).first.timetable);
            (replan.change_penalty, replan.pinned_events) = (1, instance.events().ids().take(1).collect());
            options.replan = Some(replan);
        }
        Method::Check => {
            let diagnosis = diagnose(instance, &options, Budget::work(work));
            let findings: Vec<_> = diagnosis.findings.iter().map(|it| (&it.events, &it.constraints)).collect();
            return format!("{:?} {findings:?} {:?}", diagnosis.verdict, diagnosis.timetable.as_ref().map(meets));
        }
    }
    meets(&solve(&options, work).best[0].timetable)
}

fn meets(timetable: &Timetable) -> String {
    timetable.placements().iter().fold(String::new(), |mut text, meet| {
        let resources: Vec<_> = meet.resources.iter().map(|resource| resource.map(Id::index)).collect();
        _ = writeln!(text, "{} {} {:?} {resources:?}", meet.event.index(), meet.duration, meet.time.map(Id::index));
        text
    })
}

fn read(path: &Path) -> Result<Hashes> {
    let rows = tsv::read(path, COLUMNS, |[name, method, one, two]| {
        Ok(([name, method].map(str::to_owned), [one, two].map(str::to_owned)))
    })?;
    Ok(rows.into_iter().collect())
}

fn write(path: &Path, hashes: &Hashes) -> Result<()> {
    let rows = hashes.iter().map(|(key, hashes)| format!("{}\t{}\n", key.join("\t"), hashes.join("\t")));
    let text = format!("{}\n{}", COLUMNS.join("\t"), rows.collect::<String>());
    std::fs::write(path, text).with_context(|| format!("cannot write {}", path.display()))
}
