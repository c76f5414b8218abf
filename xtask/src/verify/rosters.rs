//! Imported wards against the published costs of their rosters, and against the rules of their own format.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result, bail, ensure};
use khe_cli::Files;
use khe_platform::{Archive, Cost};

use super::{TOTAL, rewrite, score};
use crate::sheet::Sheet;
use crate::wards::Benchmark;
use crate::{corpus, tsv};

/// What became of one roster, by name.
type Verdict = (String, Result<()>);

/// What the competition's rules charge beyond the costs that come with the single-rule tests. Their evaluator waives
/// identical shift types on a half-worked weekend, and ignores a night shift before a free weekend.
const EXTRA_CHARGES: [(&str, u32, i64); 5] =
    [("8A", 1, 1000), ("8A", 2, 1000), ("8B", 1, 1000), ("8B", 2, 1000), ("9", 2, 100)];
/// This roster overfills a shift, which the encoding has no place for.
const OVERFULL: (&str, u32) = ("1", 2);

pub(super) fn check_all(benchmarks: &[Benchmark], faults: &mut Vec<String>) -> Result<()> {
    let families: Vec<_> = benchmarks.chunk_by(|one, next| one.folder == next.folder).collect();
    let tests = |family: &[Benchmark]| family[0].folder.join("constraint-tests");
    let labels = families.iter().map(|family| tests(family).display().to_string());
    let mut sheet = Sheet::start(&["folder", "rosters", "faults"], labels, None)?;
    let mut report = |folder: &Path, verdicts: Vec<Verdict>| {
        let (rosters, before) = (verdicts.len(), faults.len());
        faults.extend(verdicts.into_iter().filter_map(|(name, outcome)| Some(format!("{name}: {:#}", outcome.err()?))));
        sheet.row(&[folder.display().to_string(), rosters.to_string(), (faults.len() - before).to_string()])
    };
    for family in families {
        report(&family[0].folder, family.iter().map(|it| (it.name.clone(), check(it))).collect())?;
        if tests(family).is_dir() {
            report(&tests(family), check_rule_tests(&tests(family))?)?;
        }
    }
    Ok(())
}

/// The published roster costs exactly the best known. Where there is none, a random one scores as it does natively.
fn check(benchmark: &Benchmark) -> Result<()> {
    match benchmark.with_roster() {
        Some(files) => check_cost(&files, Cost::new(0, benchmark.best_known)),
        None => check_random_roster(benchmark),
    }
}

fn check_random_roster(benchmark: &Benchmark) -> Result<()> {
    let archive = Archive::new([benchmark.import()?]);
    for archive in [&archive, &rewrite(&archive)?] {
        benchmark.check_native_rules(&khe_testkit::random_roster(&archive.instances[0], 1))?;
    }
    Ok(())
}

fn check_cost(files: &Files, expected: Cost) -> Result<()> {
    let archive = files.import()?;
    for (stage, archive) in [("as imported", &archive), ("after a write", &rewrite(&archive)?)] {
        let costs = score(archive).context(stage)?;
        let (_, &found) = costs.iter().find(|(key, _)| key.constraint == TOTAL).context("there is no roster")?;
        ensure!(found == expected, "{stage}: expected {expected}, found {found}");
    }
    Ok(())
}

/// The single-rule tests of INRC-2010, whose costs are listed as `test 3A - solution 2: 10 (Hard constraint: 1)`.
fn check_rule_tests(folder: &Path) -> Result<Vec<Verdict>> {
    let list = folder.join("test_solutions_cost.txt");
    let text = fs::read_to_string(&list).with_context(|| format!("cannot read {}", list.display()))?;
    // In order of name, an instance comes before its solutions.
    let files = corpus::files(folder)?;
    let check = |line: &str| {
        let words: Vec<_> = line.split([' ', ':', ')']).filter(|word| !word.is_empty()).collect();
        let (test, number, hard, soft) = match words[..] {
            ["test", test, "-", "solution", number, soft] => (test, number, "0", soft),
            ["test", test, "-", "solution", number, soft, "(Hard", "constraint", hard] => (test, number, hard, soft),
            _ => bail!("this is no test's cost"),
        };
        let number: u32 = tsv::number(number)?;
        let is_of_test = |name: &str| name.split('_').nth(1).is_some_and(|id| id.trim_start_matches('0') == test);
        let instance = files.iter().find(|file| file.file_name().is_some_and(|it| is_of_test(&it.to_string_lossy())));
        let instance = instance.context("the test has no instance")?.clone();
        let stem = instance.file_stem().unwrap_or_default().display();
        let solutions = vec![folder.join(format!("{stem}_solution_{number:02}.xml"))];
        let files = Files::Inrc1 { instance, solutions };
        if (test, number) == OVERFULL {
            let refused = files.import().is_err_and(|error| error.to_string().contains("has more nurses than"));
            ensure!(refused, "it should be refused for overfilling a shift");
            return Ok(());
        }
        let extra = EXTRA_CHARGES.iter().find(|it| (it.0, it.1) == (test, number)).map_or(0, |it| it.2);
        check_cost(&files, Cost::new(tsv::number(hard)?, tsv::number::<i64>(soft)? + extra))
    };
    Ok(text.lines().map(str::trim).filter(|line| !line.is_empty()).map(|line| (line.to_owned(), check(line))).collect())
}
