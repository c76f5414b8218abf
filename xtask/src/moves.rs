//! `cargo xtask moves`: how fast the monitors price a move.

use std::hint::black_box;
use std::path::PathBuf;
use std::time::{Duration, Instant};

use anyhow::Result;
use khe_cli::filter::Filter;
use khe_platform::Solution;
use khe_solvers::{Budget, Context, Options};

use crate::corpus;
use crate::sheet::Sheet;

/// Enough annealing for the timetable to look like one that a search works on.
const WARM_UP: u64 = 5_000_000;

#[derive(clap::Args)]
pub(crate) struct Args {
    /// An archive or a folder of them
    path: PathBuf,
    #[command(flatten)]
    filter: Filter,
    /// How long to measure each instance
    #[arg(long, value_name = "DURATION", value_parser = khe_cli::values::duration, default_value = "2s")]
    time_limit: Duration,
}

pub(crate) fn run(args: &Args) -> Result<()> {
    let instances = corpus::instances(&args.path, &args.filter)?;
    let names: Vec<_> = instances.iter().map(|instance| instance.id().to_owned()).collect();
    let mut sheet = Sheet::start(&["instance", "million moves a second"], &names, None)?;
    let mut options = Options::default();
    options.threads = 1;
    for (instance, name) in instances.iter().zip(names) {
        let timetable = khe_solvers::solve(instance, &options, Budget::work(WARM_UP)).timetable();
        let rate = rate(khe_solvers::structured_solution(&timetable), args.time_limit)?;
        sheet.row(&[name, crate::measure::cell(rate, 2)])?;
    }
    Ok(())
}

/// Marks, moves a random meet to another time of its domain, reads the cost and undoes. `None` if no meet can move.
fn rate(mut solution: Solution, length: Duration) -> Result<Option<f64>> {
    let can_move = |&meet: &_| solution.meet(meet).leader().is_none() && solution.meet(meet).domain().len() > 1;
    let meets: Vec<_> = solution.meets().filter(can_move).collect();
    if meets.is_empty() {
        return Ok(None);
    }
    let (mut context, start, mut moves) = (Context::unlimited(), Instant::now(), 0u64);
    while !moves.is_multiple_of(4096) || start.elapsed() < length {
        let meet = meets[context.random_below(meets.len())];
        let (domain, now) = (solution.meet(meet).domain(), solution.meet(meet).time());
        if let Some(time) = domain.nth(context.random_below(domain.len())).filter(|&time| Some(time) != now) {
            let mark = solution.mark();
            solution.move_meet(meet, time)?;
            black_box(solution.cost());
            solution.undo(mark);
            moves += 1;
        }
    }
    Ok(Some(moves as f64 / start.elapsed().as_secs_f64() / 1e6))
}
