//! The instances of archives, beside the costs that others have reached on them.

use std::collections::BTreeMap;
use std::path::Path;

use anyhow::{Result, ensure};
use khe_cli::filter::Filter;
use khe_platform::check::evaluate;
use khe_platform::{Cost, Instance};

use crate::runs::{Trials, medians};
use crate::{corpus, tsv};

const COLUMNS: [&str; 7] = ["instance", "best known", "reported", "reported bound", "KHE14", "KHE14x8", "KHE24x24"];
const RIVALS: &[&str] = COLUMNS.split_at(1).1;

/// An instance's published costs, in the order of `RIVALS`.
type Published = [Option<Cost>; RIVALS.len()];

pub(super) fn run(path: &Path, trials: &Trials) -> Result<()> {
    let entrants = entrants(path, &trials.filter)?;
    ensure!(!entrants.is_empty(), "there is no instance to solve");
    let rivals: Vec<_> =
        (0..RIVALS.len()).filter(|&rival| entrants.iter().any(|(_, published)| published[rival].is_some())).collect();

    let mut headings = ["instance", "cost", "seconds"].map(String::from).to_vec();
    headings.extend(rivals.iter().map(|&rival| RIVALS[rival].to_owned()));
    headings.extend(trials.seed_headings());
    let mut sheet = trials.sheet(&headings, entrants.iter().map(|(instance, _)| instance.id()))?;

    let mut costs = Vec::new();
    for (instance, published) in &entrants {
        let runs = trials.solve(instance, &trials.search)?;
        let (cost, time) = medians(&runs);
        let mut row = vec![instance.id().to_owned(), tsv::cost_cell(cost), format!("{:.1}", time.as_secs_f64())];
        row.extend(rivals.iter().map(|&rival| published[rival].map_or("-".to_owned(), tsv::cost_cell)));
        row.extend(trials.seed_cells(&runs));
        sheet.row(&row)?;
        costs.push(cost);
    }

    let mut notes = trials.caption(&trials.search);
    for rival in rivals {
        let contests = costs.iter().zip(&entrants).filter_map(|(&ours, (_, theirs))| Some(ours <= theirs[rival]?));
        let (matched, all) = (contests.clone().filter(|&matched| matched).count(), contests.count());
        notes += &format!("\n- At least as good as {} on {matched} of {all}", RIVALS[rival]);
    }
    sheet.note(notes.trim_end())
}

fn entrants(path: &Path, filter: &Filter) -> Result<Vec<(Instance, Published)>> {
    let table = published_costs()?;
    let mut archives = corpus::archives(path)?;
    filter.apply(&mut archives)?;
    let mut entrants = Vec::new();
    for archive in &archives {
        for instance in &archive.instances {
            let mut published = table.get(instance.id()).copied().unwrap_or_default();
            let in_file = corpus::best_published(archive, instance).map(|timetable| evaluate(timetable).cost());
            published[0] = published[0].into_iter().chain(in_file).min();
            entrants.push((instance.clone(), published));
        }
    }
    Ok(entrants)
}

fn published_costs() -> Result<BTreeMap<String, Published>> {
    let rows = tsv::built_in(include_str!("../../published/schools.tsv"), COLUMNS, |[instance, cells @ ..]| {
        let mut published = Published::default();
        for (cost, cell) in published.iter_mut().zip(cells).filter(|&(_, cell)| cell != "-") {
            *cost = Some(tsv::cost(cell)?);
        }
        Ok((instance.to_owned(), published))
    })?;
    Ok(rows.into_iter().collect())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_published_cost_is_below_the_bound_or_the_best_reported() {
        let table = published_costs().unwrap();
        assert_eq!(table.len(), 25);
        for (school, [best_known, reported, bound, others @ ..]) in table {
            assert!(bound.is_some() && bound <= reported, "{school}");
            assert!(others.iter().chain([&best_known]).flatten().all(|&cost| reported <= Some(cost)), "{school}");
        }
    }
}
