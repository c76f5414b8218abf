//! `cargo xtask plot`: cost against time limit, from the tables of `bench`.

use std::collections::BTreeMap;
use std::fs;
use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use khe_cli::values;
use khe_platform::Cost;
use maud::{Markup, html};

use crate::tsv;

const COLUMNS: usize = 4;
/// The size of a panel, and the edges of the plot within it.
const PANEL: (usize, usize) = (220, 132);
const LEFT: f64 = 26.0;
const RIGHT: f64 = 186.0;
const TOP: f64 = 38.0;
const BOTTOM: f64 = 104.0;
const KEY_HEIGHT: usize = 28;
const OURS: &str = "#1f5fa8";
const THEIRS: &str = "#b4500f";

#[derive(clap::Args)]
pub(crate) struct Args {
    /// Each time limit with the table that `bench --tsv` wrote for it, such as 10s=ten.tsv
    #[arg(value_name = "LIMIT=FILE", required = true, value_parser = table)]
    tables: Vec<(f64, PathBuf)>,
    /// The SVG file to write
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
}

fn table(text: &str) -> Result<(f64, PathBuf), String> {
    let (limit, path) = text.split_once('=').ok_or("write the time limit, = and the file, as in 10s=ten.tsv")?;
    let seconds = values::duration(limit)?.as_secs_f64();
    if seconds > 0.0 { Ok((seconds, path.into())) } else { Err("the time limit must be above 0".to_owned()) }
}

#[derive(Default)]
struct School {
    best_known: Cost,
    /// In order of seconds.
    costs: Vec<(f64, Cost)>,
}

pub(crate) fn run(args: &Args) -> Result<()> {
    let (mut tables, mut schools) = (args.tables.clone(), BTreeMap::<String, School>::new());
    tables.sort_by(|one, other| one.0.total_cmp(&other.0));
    ensure!(tables.windows(2).all(|pair| pair[0].0 < pair[1].0), "two tables have the same time limit");
    for (seconds, path) in &tables {
        let parse = |[id, cost, best]: [&str; 3]| Ok((id.to_owned(), tsv::cost(cost)?, tsv::cost(best)?));
        for (id, cost, best_known) in tsv::read(path, ["instance", "cost", "best known"], parse)? {
            let school = schools.entry(id).or_default();
            school.best_known = best_known;
            school.costs.push((*seconds, cost));
        }
    }
    ensure!(!schools.is_empty(), "the tables have no rows");
    let limits: Vec<_> = tables.iter().map(|&(seconds, _)| seconds).collect();
    let svg = picture(&schools, &limits).into_string() + "\n";
    fs::write(&args.output, svg).with_context(|| format!("cannot write {}", args.output.display()))
}

fn picture(schools: &BTreeMap<String, School>, limits: &[f64]) -> Markup {
    let (width, height) = (COLUMNS * PANEL.0, schools.len().div_ceil(COLUMNS) * PANEL.1 + KEY_HEIGHT);
    html! {
        svg xmlns="http://www.w3.org/2000/svg" width=(width) height=(height) viewBox={ "0 0 " (width) " " (height) }
            font-family="sans-serif" font-size="11" {
            rect width="100%" height="100%" fill="white" {}
            text x="10" y="18" {
                "Soft cost against time limit, on logarithmic scales. Dashed: the best known. "
                "Hollow: more hard cost than that, given as hard,soft."
            }
            @for (index, (id, school)) in schools.iter().enumerate() {
                g transform={ "translate(" (index % COLUMNS * PANEL.0) " " (index / COLUMNS * PANEL.1 + KEY_HEIGHT) ")" } {
                    (panel(id, school, limits))
                }
            }
        }
    }
}

fn panel(id: &str, school: &School, limits: &[f64]) -> Markup {
    let level = |cost: Cost| (cost.soft as f64).ln_1p();
    let levels = school.costs.iter().map(|&(_, cost)| cost).chain([school.best_known]).map(level);
    let (low, high) = (levels.clone().fold(f64::MAX, f64::min), levels.fold(0.0, f64::max));
    // A panel spans at least a doubling, so that small differences look small.
    let y = |cost| format!("{:.1}", BOTTOM - (BOTTOM - TOP) * (level(cost) - low) / (high - low).max(2f64.ln()));
    let span = (limits[limits.len() - 1] / limits[0]).ln().max(f64::MIN_POSITIVE);
    let x = |seconds: f64| format!("{:.1}", LEFT + (RIGHT - LEFT) * (seconds / limits[0]).ln() / span);
    let line: Vec<_> = school.costs.iter().map(|&(seconds, cost)| format!("{},{}", x(seconds), y(cost))).collect();
    html! {
        text x="10" y="16" font-weight="bold" { (id) }
        text x=(RIGHT + 12.0) y="16" text-anchor="end" fill=(THEIRS) { "best known " (school.best_known.soft) }
        path d={ "M" (LEFT) " " (y(school.best_known)) "H" (RIGHT) } stroke=(THEIRS) stroke-dasharray="4 3" {}
        polyline points=(line.join(" ")) fill="none" stroke=(OURS) {}
        @for &(seconds, cost) in &school.costs {
            @let is_behind = cost.hard > school.best_known.hard;
            circle cx=(x(seconds)) cy=(y(cost)) r="3" stroke=(OURS) fill=(if is_behind { "white" } else { OURS }) {}
            text x=(x(seconds)) y=(y(cost)) dx="4" dy="-7" text-anchor="middle" fill=(OURS) {
                @if is_behind { (tsv::cost_cell(cost)) } @else { (cost.soft) }
            }
        }
        @for &seconds in limits {
            text x=(x(seconds)) y=(BOTTOM + 17.0) text-anchor="middle" fill="#555" { (seconds) " s" }
        }
    }
}
