//! `cargo xtask ablate`: the KHE algorithm with one part after another switched off.

use std::path::PathBuf;
use std::time::Duration;

use anyhow::Result;
use khe_cli::settings::Setting;
use khe_platform::Cost;

use crate::runs::{Trials, medians};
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
    trials: Trials,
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
    let trials = &args.trials;
    let (search, instances) = (trials.search.with_khe(), corpus::instances(&args.path, &trials.filter)?);
    let defaults = Variant { name: "defaults".to_owned(), settings: Vec::new() };
    let variants: Vec<&Variant> = [&defaults].into_iter().chain(&args.variants).collect();
    variants.iter().try_for_each(|variant| search.with_settings(&variant.settings).check(&instances))?;
    let headings: Vec<&str> = variants.iter().flat_map(|variant| [variant.name.as_str(), "seconds"]).collect();
    let ids = instances.iter().map(|instance| instance.id());
    let mut sheet = trials.sheet(&[&["instance"], &headings[..]].concat(), ids)?;

    let mut columns: Vec<Vec<(Cost, Duration)>> = vec![Vec::new(); variants.len()];
    for instance in &instances {
        let mut row = vec![instance.id().to_owned()];
        for (variant, column) in variants.iter().zip(&mut columns) {
            let (cost, time) = medians(&trials.solve(instance, &search.with_settings(&variant.settings))?);
            row.extend([tsv::cost_cell(cost), format!("{:.1}", time.as_secs_f64())]);
            column.push((cost, time));
        }
        sheet.row(&row)?;
    }

    let mut notes = trials.caption(&search);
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
