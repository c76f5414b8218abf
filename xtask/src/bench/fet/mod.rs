//! FET's examples, solved by khe and by `fet-cl` in turn, on one thread each.

mod fet_cl;
mod summary;

use std::fs;
use std::num::NonZero;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use anyhow::{Context, Result, ensure};
use khe_import::{Source, fet};
use khe_platform::{Instance, Timetable};
use khe_solvers::Budget;
use khe_solvers::diagnosis::{self, diagnose};

use self::summary::{Attempt, Judgement, Row, Verdict};
use crate::runs::{Trials, solve};

/// The third, the sixth and so on, in the order of their paths, are kept out of all tuning.
const HELD_OUT_EVERY: usize = 3;

/// The search for a proof has this share of the time limit.
const PROOF_SHARE: f64 = 0.25;

#[derive(clap::Args, Default, PartialEq)]
#[command(next_help_heading = "FET files")]
pub(super) struct Selection {
    /// Only the examples that are for tuning, or only those that are held out
    #[arg(long, value_enum)]
    part: Option<Part>,
    /// Only so many, evenly spread
    #[arg(long, value_name = "N")]
    sample: Option<NonZero<usize>>,
    /// Take FET's results from the table of an earlier run on this machine
    #[arg(long, value_name = "FILE.tsv")]
    fet_results: Option<PathBuf>,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Part {
    Tuning,
    HeldOut,
}

pub(super) struct Example {
    /// Its path within the folder, less the extension.
    name: String,
    path: PathBuf,
    part: Part,
}

/// The FET files in a folder or below it, in the order of their paths.
pub(super) fn find(root: &Path) -> Result<Vec<Example>> {
    let (mut waiting, mut named) = (vec![root.to_owned()], Vec::new());
    while let Some(path) = waiting.pop() {
        if path.is_dir() {
            for entry in fs::read_dir(&path).with_context(|| format!("cannot read {}", path.display()))? {
                waiting.push(entry?.path());
            }
        } else if path.extension().is_some_and(|extension| extension == "fet") {
            let within = path.strip_prefix(root).ok().filter(|_| path != root).unwrap_or(&path);
            named.push((within.to_string_lossy().replace('\\', "/"), path.clone()));
        }
    }
    // A folder comes before a file whose name begins with its own, on every system.
    named.sort_by(|a, b| a.0.split('/').cmp(b.0.split('/')));
    let example = |((name, path), position): ((String, PathBuf), usize)| {
        let part = if position % HELD_OUT_EVERY == 0 { Part::HeldOut } else { Part::Tuning };
        Example { name: name.trim_end_matches(".fet").to_owned(), path, part }
    };
    Ok(named.into_iter().zip(1..).map(example).collect())
}

pub(super) fn run(mut examples: Vec<Example>, selection: &Selection, trials: &Trials) -> Result<()> {
    let limit = trials.search.time_limit().context("FET knows no work limit, so give a --time-limit")?;
    ensure!(trials.seeds.len() == 1, "FET files are run with one seed at a time");
    let chosen = trials.filter.instances(&Vec::from_iter(examples.iter().map(|it| it.name.as_str())))?;
    examples.retain(|it| chosen.contains(&it.name) && selection.part.is_none_or(|part| part == it.part));
    let count = selection.sample.map_or(examples.len(), |most| examples.len().min(most.get()));
    let sample = Vec::from_iter((0..count).map(|index| &examples[index * examples.len() / count]));
    ensure!(!sample.is_empty(), "there is no instance to solve");

    let mut earlier = selection.fet_results.as_deref().map(summary::read_fet_results).transpose()?;
    let mut sheet = trials.sheet(&Row::HEADINGS, sample.iter().map(|it| &it.name))?;
    let mut rows = Vec::new();
    for example in sample {
        let fet = match &mut earlier {
            Some(earlier) => earlier.remove(&example.name).context("the earlier table does not have it"),
            None => fet_cl::generate(&example.path, limit, trials.seeds[0]),
        };
        let row = fet.and_then(|fet| compare(example, fet, trials, limit)).with_context(|| example.name.clone())?;
        sheet.row(&row.cells())?;
        rows.push(row);
    }
    let caption = format!(
        "One thread each, {} s and seed {}. Seconds are until the first feasible timetable, with reading the file.",
        limit.as_secs_f64(),
        trials.seeds[0]
    );
    sheet.note(&format!("{caption}\n{}", summary::summary(&rows)))
}

fn compare(example: &Example, fet: Attempt, trials: &Trials, limit: Duration) -> Result<Row> {
    let (name, is_held_out) = (example.name.clone(), example.part == Part::HeldOut);
    let started = Instant::now();
    let instance = match khe_cli::input::read(&example.path) {
        Ok(mut archive) => archive.instances.remove(0),
        Err(error) => {
            khe_cli::messages::warning(format_args!("{error:#}"));
            let khe = Attempt::failed(Verdict::Refused);
            return Ok(Row { name, is_held_out, is_locked: false, fet, khe, judgement: None });
        }
    };
    let is_locked = instance.events().iter().all(|event| event.time.is_some());
    let (khe, timetable) = attempt(&instance, &fet, trials, started.elapsed(), limit)?;
    let judgement = timetable.map(|timetable| judge(&example.path, &timetable)).transpose()?;
    Ok(Row { name, is_held_out, is_locked, fet, khe, judgement })
}

/// Solves until feasible for the time, and again in full if FET has a soft total to compare with. If there is no
/// timetable, `check` looks for a proof.
fn attempt(
    instance: &Instance,
    fet: &Attempt,
    trials: &Trials,
    reading: Duration,
    limit: Duration,
) -> Result<(Attempt, Option<Timetable>)> {
    let (mut options, budget) =
        (trials.search.options(trials.seeds[0]), || Budget::time(limit.saturating_sub(reading)));
    options.threads = 1;
    let wants_only_first = std::mem::replace(&mut options.until_feasible, true);
    let first = solve(instance, &options, budget())?;
    if first.cost.hard > 0 {
        let is_proved = diagnose(instance, &options, Budget::time(limit.mul_f64(PROOF_SHARE))).verdict
            == diagnosis::Verdict::Infeasible;
        return Ok((Attempt::failed(if is_proved { Verdict::Impossible } else { Verdict::Unsolved }), None));
    }
    options.until_feasible = false;
    let seconds = (reading + first.time).as_secs_f64();
    let full = (!wants_only_first && fet.is_solved()).then(|| solve(instance, &options, budget())).transpose()?;
    let best = full.filter(|full| full.cost.hard == 0).unwrap_or(first);
    let total = fet::soft_total(instance, best.cost.soft).context("it is no FET file")?;
    Ok((Attempt::solved(seconds, total), Some(best.timetable)))
}

fn judge(school: &Path, timetable: &Timetable) -> Result<Judgement> {
    let (name, bytes, folder) = (school.display().to_string(), fs::read(school)?, tempfile::tempdir()?);
    let text = khe_xml::decode(&khe_xml::Source::new(&name, &bytes))?;
    let solved = folder.path().join("solved.fet");
    fs::write(&solved, &fet::write_locks(Source::new(&name, &text), timetable)?.files[0].1)?;
    fet_cl::judge(school, &solved)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_third_file_in_the_order_of_the_paths_is_held_out() {
        let folder = tempfile::tempdir().unwrap();
        fs::create_dir(folder.path().join("b")).unwrap();
        for name in ["f.fet", "b/2.fet", "a.fet", "b/notes.txt", "b/1.fet", "d.fet", "b-c.fet"] {
            fs::write(folder.path().join(name), "").unwrap();
        }
        let held_out = find(folder.path()).unwrap().into_iter().filter(|it| it.part == Part::HeldOut);
        assert_eq!(Vec::from_iter(held_out.map(|it| it.name)), ["b/2", "f"]);
    }
}
