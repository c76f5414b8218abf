//! Gaps to the best known costs of the nurse rostering benchmarks.

use std::collections::BTreeMap;

use anyhow::Result;
use khe_platform::Cost;

use crate::measure::{cell, peak_megabytes};
use crate::runs::{Trials, medians};
use crate::tsv;
use crate::wards::{Benchmark, Family};

pub(super) fn run(benchmarks: &[Benchmark], trials: &Trials) -> Result<()> {
    let mut headings = ["instance", "cost", "best known", "gap, %", "seconds"].map(String::from).to_vec();
    headings.extend(trials.seed_headings());
    let mut sheet = trials.sheet(&headings, benchmarks.iter().map(|it| &it.name))?;
    let mut gaps = BTreeMap::<Family, Vec<Option<f64>>>::new();
    for benchmark in benchmarks {
        let runs = trials.solve(&benchmark.import()?, &trials.search)?;
        runs.iter().try_for_each(|run| benchmark.check_native_rules(&run.timetable))?;
        let (cost, time) = medians(&runs);
        let gap = gap(cost, benchmark.best_known);
        let mut row = vec![benchmark.name.clone(), tsv::cost_cell(cost), benchmark.best_known.to_string()];
        row.extend([cell(gap, 2), cell(Some(time.as_secs_f64()), 1)]);
        row.extend(trials.seed_cells(&runs));
        sheet.row(&row)?;
        gaps.entry(benchmark.family).or_default().push(gap);
    }
    let mut notes = trials.caption(&trials.search);
    notes.extend(gaps.iter().map(|(family, gaps)| format!("\n- {family}: {}", summary(gaps))));
    notes.extend(peak_megabytes().map(|peak| format!("\n- Peak memory: {peak:.0} MB")));
    sheet.note(&notes)
}

/// In per cent. A roster that breaks a hard rule has none.
fn gap(cost: Cost, best_known: i64) -> Option<f64> {
    (cost.hard == 0).then(|| 100.0 * (cost.soft - best_known) as f64 / best_known.max(1) as f64)
}

fn summary(gaps: &[Option<f64>]) -> String {
    let feasible: Vec<f64> = gaps.iter().copied().flatten().collect();
    let mut summary = format!("hard cost 0 on {} of {}", feasible.len(), gaps.len());
    if !feasible.is_empty() {
        let mean = feasible.iter().sum::<f64>() / feasible.len() as f64;
        let matched = feasible.iter().filter(|&&gap| gap == 0.0).count();
        summary += &format!(", with a mean gap of {mean:.2}%; equal to the best known on {matched}");
    }
    match feasible.iter().filter(|&&gap| gap < 0.0).count() {
        0 => summary,
        below => format!("{summary} and BELOW it on {below}"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn infeasible_rosters_and_suspiciously_cheap_ones_stand_out() {
        let gaps = [(0, 220), (0, 200), (0, 198), (1, 0)].map(|(hard, soft)| gap(Cost::new(hard, soft), 200));
        let expected =
            "hard cost 0 on 3 of 4, with a mean gap of 3.00%; equal to the best known on 1 and BELOW it on 1";
        assert_eq!(summary(&gaps), expected);
    }
}
