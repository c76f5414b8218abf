//! Finding the nurse rostering benchmarks, which are imported as they are needed.

use std::path::{Path, PathBuf};
use std::{fmt, fs};

use anyhow::{Context, Result, anyhow, ensure};
use clap::ValueEnum;
use khe_cli::Files;
use khe_platform::check::evaluate;
use khe_platform::{Instance, Timetable};
use khe_testkit::{check_curtois_qu, inrc2_cost};

use crate::{corpus, tsv};

pub(crate) const TABLE: &str = "best-known.tsv";
/// Downloads unpack into a few folders. The limit also ends a loop of symbolic links.
const DEEPEST_FOLDER: usize = 4;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, ValueEnum)]
pub(crate) enum Family {
    /// Curtois-Qu 1 to 21
    Cq14,
    /// Curtois-Qu 22 to 24, which last a year
    Cq14Year,
    /// INRC-2010
    Inrc1,
    /// INRC-II, four weeks
    Inrc2W4,
    /// INRC-II, eight weeks
    Inrc2W8,
}

impl fmt::Display for Family {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Cq14 => "Curtois-Qu 1-21",
            Self::Cq14Year => "Curtois-Qu 22-24",
            Self::Inrc1 => "INRC-2010",
            Self::Inrc2W4 => "INRC-II four-week",
            Self::Inrc2W8 => "INRC-II eight-week",
        })
    }
}

pub(crate) struct Benchmark {
    pub(crate) name: String,
    pub(crate) family: Family,
    pub(crate) best_known: i64,
    /// The one with the table, or else the one that was searched.
    pub(crate) folder: PathBuf,
    files: Files,
}

/// The benchmarks that a best-known.tsv lists, and then any other published ones whose files are under `path`.
pub(crate) fn find(path: &Path) -> Result<Vec<Benchmark>> {
    let mut benchmarks = listed(path)?;
    let mut others = published(path)?;
    others.retain(|other| benchmarks.iter().all(|it| it.name != other.name));
    benchmarks.append(&mut others);
    Ok(benchmarks)
}

/// The rows of the best-known.tsv in a folder, and of those in its folders.
pub(crate) fn listed(path: &Path) -> Result<Vec<Benchmark>> {
    let mut benchmarks = Vec::new();
    for folder in if path.is_dir() { corpus::folders_with(path, TABLE)? } else { Vec::new() } {
        benchmarks.extend(tsv::read(&folder.join(TABLE), ["instance", "best_known"], |[name, best_known]| {
            let (family, files) = locate(&folder, name).ok_or_else(|| anyhow!("there are no files for {name:?}"))?;
            let best_known = tsv::number(best_known)?;
            Ok(Benchmark { name: name.to_owned(), family, best_known, folder: folder.clone(), files })
        })?);
    }
    Ok(benchmarks)
}

/// The rows of the built-in table whose files are under `path`, by the names that their authors gave them.
fn published(path: &Path) -> Result<Vec<Benchmark>> {
    let all = corpus::files_below(path, DEEPEST_FOLDER)?;
    let named = |name: String| all.iter().filter(move |file| file.ends_with(&name)).cloned();
    let columns = ["family", "instance", "best known"];
    let rows = tsv::built_in(include_str!("../published/wards.tsv"), columns, |[family, name, best_known]| {
        let family = Family::from_str(family, false).map_err(|error| anyhow!(error))?;
        let files = match family {
            Family::Cq14 | Family::Cq14Year => {
                named(format!("{name}.txt")).next().map(|instance| Files::Cq14 { instance })
            }
            Family::Inrc1 => named(format!("{name}.xml"))
                .find(|file| is_inrc1_instance(file))
                .map(|instance| Files::Inrc1 { instance, solutions: Vec::new() }),
            Family::Inrc2W4 | Family::Inrc2W8 => named(format!("Sc-{}.txt", scenario_of(name)))
                .find_map(|scenario| Some(inrc2(scenario.parent()?, name)?.1)),
        };
        let best_known = tsv::number(best_known)?;
        Ok(files.map(|files| Benchmark { name: name.to_owned(), family, best_known, folder: path.to_owned(), files }))
    })?;
    Ok(rows.into_iter().flatten().collect())
}

/// A roster, or the same ward as XESTT, often has the same file name as the instance.
fn is_inrc1_instance(file: &Path) -> bool {
    let has_root =
        |text: &str| text.split(['<', '>']).any(|tag| tag.split_whitespace().next() == Some("SchedulingPeriod"));
    fs::read(file).is_ok_and(|bytes| has_root(&String::from_utf8_lossy(&bytes)))
}

/// `NAME.txt`, `instances/NAME.xml`, or the files of INRC-II in a folder that is named after their scenario.
fn locate(folder: &Path, name: &str) -> Option<(Family, Files)> {
    let (text, xml) = (folder.join(format!("{name}.txt")), folder.join(format!("instances/{name}.xml")));
    if text.is_file() {
        let lasts_a_year = ["Instance22", "Instance23", "Instance24"].contains(&name);
        return Some((if lasts_a_year { Family::Cq14Year } else { Family::Cq14 }, Files::Cq14 { instance: text }));
    }
    if xml.is_file() {
        return Some((Family::Inrc1, Files::Inrc1 { instance: xml, solutions: Vec::new() }));
    }
    inrc2(&folder.join(scenario_of(name)), name)
}

fn scenario_of(name: &str) -> &str {
    name.split_once('_').map_or(name, |(scenario, _)| scenario)
}

/// The files in `folder` that a name such as `n005w4_0_1-2-3-3` stands for.
fn inrc2(folder: &Path, name: &str) -> Option<(Family, Files)> {
    let [scenario, history, weeks] = name.split('_').collect::<Vec<_>>()[..] else { return None };
    let file = |kind: &str, suffix: &str| folder.join(format!("{kind}-{scenario}{suffix}.txt"));
    let weeks: Vec<_> = weeks.split('-').map(|week| file("WD", &format!("-{week}"))).collect();
    let family = if weeks.len() > 4 { Family::Inrc2W8 } else { Family::Inrc2W4 };
    let (scenario, history) = (file("Sc", ""), file("H0", &format!("-{history}")));
    scenario.is_file().then_some((family, Files::Inrc2 { scenario, history, weeks, solutions: Vec::new() }))
}

impl Benchmark {
    pub(crate) fn import(&self) -> Result<Instance> {
        Ok(self.files.import()?.instances.swap_remove(0))
    }

    /// Its files with those of the published roster, if its format has rosters.
    pub(crate) fn with_roster(&self) -> Option<Files> {
        let (mut files, stem) = (self.files.clone(), self.folder.join("solutions").join(&self.name));
        match &mut files {
            Files::Cq14 { .. } => return None,
            Files::Inrc1 { solutions, .. } => solutions.push(stem.with_extension("xml")),
            Files::Inrc2 { weeks, solutions, .. } => {
                solutions.extend((0..weeks.len()).map(|week| stem.join(format!("week{week}.txt"))));
            }
        }
        Some(files)
    }

    /// Fails if a timetable of a Curtois-Qu ward, or a feasible one of INRC-II, scores otherwise under the rules of its
    /// own format.
    pub(crate) fn check_native_rules(&self, timetable: &Timetable) -> Result<()> {
        let read = |path: &PathBuf| fs::read_to_string(path).with_context(|| format!("cannot read {}", path.display()));
        match &self.files {
            Files::Cq14 { instance } => {
                check_curtois_qu(&read(instance)?, timetable).map_err(|fault| anyhow!("{}: {fault}", self.name))?;
            }
            Files::Inrc1 { .. } => (),
            Files::Inrc2 { scenario, history, weeks, .. } => {
                let weeks = weeks.iter().map(read).collect::<Result<Vec<_>>>()?;
                let native = inrc2_cost(&read(scenario)?, &read(history)?, &weeks, timetable);
                let cost = evaluate(timetable).cost();
                ensure!(cost.hard > 0 || native == Some(cost.soft), "{}: {cost}, but {native:?} natively", self.name);
            }
        }
        Ok(())
    }
}
