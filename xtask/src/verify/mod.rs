//! `cargo xtask verify`: our costs against those of independent scorers.

mod rosters;

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow, ensure};
use khe_cli::{input, messages};
use khe_platform::check::evaluate;
use khe_platform::{Archive, Cost, Solution};

use crate::sheet::Sheet;
use crate::{corpus, tsv, wards};

const TABLE: &str = "expected-costs.tsv";
/// What the table has in place of a constraint's id for a solution's whole cost.
const TOTAL: &str = "*";
const MOST_FAULTS_SHOWN: usize = 30;

#[derive(clap::Args)]
pub(crate) struct Args {
    /// A folder with an expected-costs.tsv and its archives, one with a best-known.tsv and its benchmarks, or a folder of such folders
    #[arg(default_value = "../shared/data")]
    folder: PathBuf,
}

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Key {
    instance: String,
    group: String,
    /// Counts the group's solutions to the instance.
    index: usize,
    constraint: String,
}

impl fmt::Display for Key {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}, group {}, solution {}, constraint {}", self.instance, self.group, self.index, self.constraint)
    }
}

type Costs = BTreeMap<Key, Cost>;

pub(crate) fn run(args: &Args) -> Result<()> {
    let (folders, benchmarks) = (corpus::folders_with(&args.folder, TABLE)?, wards::listed(&args.folder)?);
    let place = args.folder.display();
    ensure!(folders.len() + benchmarks.len() > 0, "there is no {TABLE} or {} in {place} or its folders", wards::TABLE);
    let mut faults = Vec::new();
    if !folders.is_empty() {
        check_tables(&folders, &mut faults)?;
    }
    if !benchmarks.is_empty() {
        writeln!(io::stdout())?;
        rosters::check_all(&benchmarks, &mut faults)?;
    }
    faults.iter().take(MOST_FAULTS_SHOWN).for_each(messages::status);
    ensure!(faults.is_empty(), "{}", khe_platform::phrases::counted(faults.len(), "fault"));
    Ok(())
}

fn check_tables(folders: &[PathBuf], faults: &mut Vec<String>) -> Result<()> {
    let labels: Vec<_> = folders.iter().map(|folder| folder.display().to_string()).collect();
    let mut sheet = Sheet::start(&["folder", "files", "solutions", "rows", "faults"], &labels, None)?;
    for (folder, label) in folders.iter().zip(labels) {
        let (files, faults_before) = (read_expected(&folder.join(TABLE))?, faults.len());
        for (file, expected) in &files {
            let found = check_file(&folder.join(file), expected).unwrap_or_else(|error| vec![format!("{error:#}")]);
            faults.extend(found.into_iter().map(|fault| format!("{file}: {fault}")));
        }
        let keys = || files.values().flat_map(Costs::keys);
        let solutions = keys().filter(|key| key.constraint == TOTAL).count();
        let counts = [files.len(), solutions, keys().count(), faults.len() - faults_before];
        sheet.row(&[vec![label], counts.map(|count| count.to_string()).to_vec()].concat())?;
    }
    Ok(())
}

fn read_expected(path: &Path) -> Result<BTreeMap<String, Costs>> {
    let columns = ["file", "instance", "group", "index", "constraint", "hard", "soft"];
    let rows = tsv::read(path, columns, |[file, instance, group, index, constraint, hard, soft]| {
        let [file, instance, group, constraint] = [file, instance, group, constraint].map(String::from);
        let key = Key { instance, group, index: tsv::number(index)?, constraint };
        Ok((file, key, Cost::new(tsv::number(hard)?, tsv::number(soft)?)))
    })?;
    ensure!(!rows.is_empty(), "{} has no rows", path.display());
    let mut files = BTreeMap::<_, Costs>::new();
    for (file, key, cost) in rows {
        let earlier = files.entry(file).or_default().insert(key.clone(), cost);
        ensure!(earlier.is_none(), "{} has two rows for {key}", path.display());
    }
    Ok(files)
}

fn rewrite(archive: &Archive) -> Result<Archive> {
    khe_xml::read(khe_xml::write(archive).as_bytes()).context("after a write")
}

fn check_file(path: &Path, expected: &Costs) -> Result<Vec<String>> {
    let archive = input::read(path)?;
    let mut faults = Vec::new();
    for (stage, archive) in [("as read", &archive), ("after a write", &rewrite(&archive)?)] {
        let found = score(archive).context(stage)?;
        let show = |cost: Option<&Cost>| cost.map_or("no row".to_owned(), Cost::to_string);
        for key in expected.keys().chain(found.keys()).collect::<BTreeSet<_>>() {
            let (expected, found) = (expected.get(key), found.get(key));
            if expected != found {
                faults.push(format!("{stage}: {key}: expected {}, found {}", show(expected), show(found)));
            }
        }
    }
    Ok(faults)
}

/// The checker's costs. Fails if the monitors disagree with any total.
fn score(archive: &Archive) -> Result<Costs> {
    let mut costs = Costs::new();
    for group in &archive.groups {
        let mut seen = BTreeMap::new();
        for stored in &group.solutions {
            let timetable = stored.timetable().map_err(|invalid| anyhow!("{invalid}"))?;
            let instance = timetable.instance();
            let index = *seen.entry(instance.id()).and_modify(|index| *index += 1).or_insert(0);
            let key = |constraint: &str| Key {
                instance: instance.id().to_owned(),
                group: group.id.clone(),
                index,
                constraint: constraint.to_owned(),
            };
            let evaluation = evaluate(timetable);
            let (total, monitored) = (evaluation.cost(), Solution::from_timetable(timetable).cost());
            ensure!(total == monitored, "{}: the checker says {total}, the monitors {monitored}", key(TOTAL));
            costs.insert(key(TOTAL), total);
            costs.extend(evaluation.by_constraint().map(|(id, cost)| (key(&instance.constraints()[id].id), cost)));
        }
    }
    Ok(costs)
}
