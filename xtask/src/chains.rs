//! `cargo xtask chains`: how much each augment function and repair achieves.

use std::io::{self, Write};
use std::path::PathBuf;

use anyhow::Result;
use khe_cli::filter::Filter;
use khe_cli::search::Search;
use khe_solvers::ejection::{Count, Histogram, Statistics};

use crate::corpus;
use crate::sheet::Sheet;

#[derive(clap::Args)]
pub(crate) struct Args {
    /// An archive or a folder of them
    path: PathBuf,
    #[command(flatten)]
    search: Search,
    /// Where the random choices start
    #[arg(long, value_name = "N", default_value_t = 1)]
    seed: u64,
    #[command(flatten)]
    filter: Filter,
}

pub(crate) fn run(args: &Args) -> Result<()> {
    let search = args.search.with_khe();
    let (mut times, mut resources) = (Statistics::default(), Statistics::default());
    for instance in corpus::instances(&args.path, &args.filter)? {
        let runs = khe_solvers::solve_runs(&instance, &search.options(args.seed), search.budget(), &|_| ());
        times.absorb(&runs.time_chains);
        resources.absorb(&runs.resource_chains);
    }
    for (phase, statistics) in [("Time", times), ("Resource", resources)] {
        let augments = statistics.augments().map(|(kind, count)| (kind.name().to_owned(), count));
        table(&format!("{phase} repair: augment function"), augments.collect())?;
        writeln!(io::stdout())?;
        let repairs = statistics.repairs().map(|(kind, name, count)| (format!("{}: {name}", kind.name()), count));
        let summaries = [
            summary("Repairs in an improvement", &statistics.repairs_per_improvement),
            summary("Augments to find one", &statistics.augments_per_improvement),
            summary("Meets in its Kempe moves", &statistics.meets_per_kempe_move),
            summary("Phases in them", &statistics.phases_per_kempe_move),
        ];
        let summaries: String = summaries.into_iter().flatten().collect();
        table(&format!("{phase} repair: repair"), repairs.collect())?.note(&summaries)?;
    }
    Ok(writeln!(io::stdout(), "With seed={}, {search}.", args.seed)?)
}

fn table(heading: &str, rows: Vec<(String, Count)>) -> Result<Sheet> {
    let mut sheet = Sheet::start(&[heading, "total", "successful", "percent"], rows.iter().map(|row| &row.0), None)?;
    for (name, Count { total, successful, .. }) in rows {
        let percent = format!("{:.1}", 100.0 * successful as f64 / total as f64);
        sheet.row(&[name, total.to_string(), successful.to_string(), percent])?;
    }
    Ok(sheet)
}

fn summary(what: &str, histogram: &Histogram) -> Option<String> {
    let (most, count) = (histogram.last_key_value()?.0, histogram.values().sum::<u64>());
    let sum: u64 = histogram.iter().map(|(&number, count)| number as u64 * count).sum();
    Some(format!("- {what}: {:.1} on average over {count}, and at most {most}\n", sum as f64 / count as f64))
}
