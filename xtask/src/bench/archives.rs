//! The instances of archives, beside the costs that others have reached on them.

use std::collections::BTreeMap;
use std::path::Path;

use anyhow::{Result, ensure};
use khe_cli::filter::Filter;
use khe_cli::messages;
use khe_platform::check::evaluate;
use khe_platform::{Archive, Cost, Instance};

use crate::runs::{Trials, medians};
use crate::{corpus, tsv};

const RIVALS: [&str; 4] = ["best known", "KHE14", "KHE14x8", "baseline"];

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
    let reference = read_reference(path)?;
    let mut archives = corpus::archives(path)?;
    filter.apply(&mut archives)?;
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
