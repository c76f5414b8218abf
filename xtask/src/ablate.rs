//! `cargo xtask ablate`: the KHE algorithm with one part after another switched off.

use std::path::PathBuf;
use std::time::Duration;

use anyhow::Result;
use khe_cli::filter::Filter;
use khe_cli::search::Search;
use khe_cli::settings::Setting;
use khe_platform::Cost;

use crate::runs::{self, median};
use crate::sheet::Sheet;
use crate::{corpus, tsv};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// An archive or a folder of them
    path: PathBuf,
    /// A column to set beside the defaults: options as for --set, with blanks between them
    #[arg(long = "variant", value_name = "OPTIONS", value_parser = variant)]
    #[arg(default_values = ["gs_matching_off", "ts_no_node_regularity", "es_off"])]
    variants: Vec<Variant>,
    #[command(flatten)]
    search: Search,
    /// One run for each of these seeds, one run at a time
    #[arg(long, value_name = "N,...", value_delimiter = ',', default_value = "1")]
    seeds: Vec<u64>,
    /// Also write the table to this file, as TSV
    #[arg(long, value_name = "FILE")]
    tsv: Option<PathBuf>,
    #[command(flatten)]
    filter: Filter,
}

#[derive(Clone)]
struct Variant {
    name: String,
    settings: Vec<Setting>,
}

fn variant(text: &str) -> Result<Variant, String> {
    Ok(Variant {
        name: text.to_owned(),
        settings: text.split_whitespace().map(Setting::parse).collect::<Result<_, _>>()?,
    })
}

pub(crate) fn run(args: &Args) -> Result<()> {
    let (search, instances) = (args.search.with_khe(), corpus::instances(&args.path, &args.filter)?);
    let defaults = Variant { name: "defaults".to_owned(), settings: Vec::new() };
    let variants: Vec<&Variant> = [&defaults].into_iter().chain(&args.variants).collect();
    let headings: Vec<&str> = variants.iter().flat_map(|variant| [variant.name.as_str(), "seconds"]).collect();
    let ids = instances.iter().map(|instance| instance.id());
    let mut sheet = Sheet::start(&[&["instance"], &headings[..]].concat(), ids, args.tsv.as_deref())?;

    let mut columns: Vec<Vec<(Cost, Duration)>> = vec![Vec::new(); variants.len()];
    for instance in &instances {
        let mut row = vec![instance.id().to_owned()];
        for (variant, column) in variants.iter().zip(&mut columns) {
            let search = search.with_settings(&variant.settings);
            let solve = |&seed: &u64| runs::solve(instance, &search.options(seed), search.budget());
            let (costs, times): (Vec<_>, Vec<_>) = args.seeds.iter().map(solve).collect::<Result<_>>()?;
            let (cost, time) = (median(&costs), median(&times));
            row.extend([tsv::cost_cell(cost), format!("{:.1}", time.as_secs_f64())]);
            column.push((cost, time));
        }
        sheet.row(&row)?;
    }

    let seeds = args.seeds.iter().map(u64::to_string).collect::<Vec<_>>().join(", ");
    let mut notes = format!("Costs are hard,soft: the median over seeds {seeds}, with {search}.\n");
    for (index, (variant, column)) in variants.iter().zip(&columns).enumerate() {
        let (total, time): (Cost, Duration) = (column.iter().map(|it| it.0).sum(), column.iter().map(|it| it.1).sum());
        notes += &format!("\n- {}: {} in all, in {:.1} s", variant.name, tsv::cost_cell(total), time.as_secs_f64());
        if index > 0 {
            let count = |test: fn(&Cost, &Cost) -> bool| {
                column.iter().zip(&columns[0]).filter(|(a, b)| test(&a.0, &b.0)).count()
            };
            notes += &format!("; better on {} and worse on {}", count(Cost::lt), count(Cost::gt));
        }
    }
    sheet.note(&notes)
}
