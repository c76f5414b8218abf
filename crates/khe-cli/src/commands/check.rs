//! `khe check`: whether the hard constraints can be met, and if not, why not.

use std::io::{self, Write};
use std::path::PathBuf;
use std::process::ExitCode;
use std::time::Duration;

use anyhow::{Result, ensure};
use khe_platform::check::evaluate;
use khe_platform::citations::stated;
use khe_platform::phrases::{counted, list, one_line};
use khe_platform::{Instance, is_auxiliary};
use khe_solvers::Options;
use khe_solvers::diagnosis::{Diagnosis, Finding, Verdict, diagnose};
use serde::Serialize;

use crate::filter::Filter;
use crate::{advice, input, messages, table, values};

const DEFAULT_TIME_LIMIT: Duration = Duration::from_secs(10);
const INFEASIBLE: u8 = 3;

#[derive(clap::Args)]
pub(crate) struct Args {
    /// A workbook, or an XHSTT, XESTT, FET, Curtois-Qu or INRC-2010 file, or - for standard input
    archive: PathBuf,
    /// Wall-clock time for each instance [default: 10s, or none with --work-limit]
    #[arg(long, value_name = "DURATION", value_parser = values::duration)]
    time_limit: Option<Duration>,
    /// Search steps for each instance, for a result that repeats on any machine
    #[arg(long, value_name = "N", value_parser = values::count)]
    work_limit: Option<u64>,
    /// How many threads look for a timetable [default: one for each core]
    #[arg(long, value_name = "N", value_parser = values::threads)]
    threads: Option<usize>,
    /// Where the random choices start
    #[arg(long, value_name = "N", default_value_t = 1)]
    seed: u64,
    /// Print JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    filter: Filter,
}

/// One instance. This and the type in it are the JSON output.
#[derive(Serialize)]
struct Checked<'a> {
    instance: &'a str,
    verdict: &'static str,
    findings: Vec<Named<'a>>,
    warnings: Vec<Named<'a>>,
}

#[derive(Serialize)]
struct Named<'a> {
    message: String,
    /// Those of a workbook that state the constraints.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    cells: Vec<&'a str>,
    resources: Vec<&'a str>,
    events: Vec<&'a str>,
    constraints: Vec<&'a str>,
}

pub(crate) fn run(args: &Args) -> Result<ExitCode> {
    let archive = input::read_filtered(&args.archive, &args.filter)?;
    ensure!(!archive.instances.is_empty(), "there is no instance to check in {}", input::name(&args.archive));
    let mut options = Options::default();
    (options.seed, options.threads) = (args.seed, args.threads.unwrap_or(options.threads));
    let (mut all, mut status) = (Vec::new(), ExitCode::SUCCESS);
    for instance in &archive.instances {
        let time_limit = args.time_limit.or(args.work_limit.is_none().then_some(DEFAULT_TIME_LIMIT));
        let diagnosis = diagnose(instance, &options, crate::search::budget(time_limit, args.work_limit));
        if diagnosis.verdict == Verdict::Infeasible {
            status = ExitCode::from(INFEASIBLE);
        }
        let checked = name(instance, &diagnosis);
        if !args.json {
            checked
                .warnings
                .iter()
                .for_each(|slip| messages::warning(format_args!("{}: {}", instance.id(), slip.message)));
            messages::forgive_closed_pipe(writeln!(io::stdout(), "{}", describe(instance, &diagnosis, &checked)))?;
        }
        all.push(checked);
    }
    if args.json {
        messages::forgive_closed_pipe(table::write_json(&mut io::stdout().lock(), &all))?;
    }
    Ok(status)
}

fn name<'a>(instance: &'a Instance, diagnosis: &Diagnosis) -> Checked<'a> {
    let named = |finding: &Finding| Named {
        message: finding.message.clone(),
        cells: cells(instance, finding),
        resources: finding
            .resources
            .iter()
            .map(|&it| instance.resources()[it].id.as_str())
            .filter(|id| !is_auxiliary(id))
            .collect(),
        events: finding.events.iter().map(|&it| instance.events()[it].id.as_str()).collect(),
        constraints: finding.constraints.iter().map(|&it| instance.constraints()[it].id.as_str()).collect(),
    };
    Checked {
        instance: instance.id(),
        verdict: match diagnosis.verdict {
            Verdict::Feasible => "feasible",
            Verdict::Infeasible => "infeasible",
            Verdict::Unknown => "unknown",
        },
        findings: diagnosis.findings.iter().map(named).collect(),
        warnings: diagnosis.warnings.iter().map(named).collect(),
    }
}

fn cells<'a>(instance: &'a Instance, finding: &Finding) -> Vec<&'a str> {
    let cells = finding.constraints.iter().filter_map(|&it| stated(instance, &instance.constraints()[it]));
    indexmap::IndexSet::<_>::from_iter(cells.map(|(cell, _)| cell)).into_iter().collect()
}

fn describe(instance: &Instance, diagnosis: &Diagnosis, checked: &Checked) -> String {
    let meaning = match diagnosis.verdict {
        Verdict::Feasible => "a timetable that meets the hard constraints was found".to_owned(),
        Verdict::Infeasible => {
            format!("no timetable meets the hard constraints ({})", counted(checked.findings.len(), "conflict"))
        }
        Verdict::Unknown if diagnosis.is_too_large => "neither a timetable nor a conflict was found, and the exact \
            search has the memory only for parts of the instance; try a longer --time-limit"
            .to_owned(),
        Verdict::Unknown => "neither a timetable nor a conflict was found; try a longer --time-limit".to_owned(),
    };
    let mut lines = vec![format!("{}: {}: {meaning}", checked.instance, checked.verdict)];
    for (number, finding) in (1..).zip(&checked.findings) {
        lines.push(format!("{number:>3}. {}", finding.message));
        let parts =
            [("constraints", &finding.constraints), ("events", &finding.events), ("resources", &finding.resources)];
        // The message names a workbook's cells, and its author knows no ids.
        for (kind, ids) in parts.into_iter().filter(|(_, ids)| !ids.is_empty() && finding.cells.is_empty()) {
            lines.push(format!("     {kind}: {}", one_line(&list(ids, |id| id))));
        }
    }
    if let Some(timetable) = diagnosis.timetable.as_ref().filter(|_| diagnosis.verdict == Verdict::Unknown) {
        let evaluation = evaluate(timetable);
        lines.push(format!("  The best timetable seen has hard cost {}:", evaluation.cost().hard));
        lines.extend(advice::hard_defects(instance, &evaluation).into_iter().map(|defect| format!("    {defect}")));
    }
    lines.join("\n")
}
