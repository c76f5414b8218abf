//! `khe evaluate`: the cost of each solution, worked out afresh.

use std::collections::HashMap;
use std::io::{self, BufWriter, Write};
use std::path::PathBuf;

use anyhow::{Result, bail, ensure};
use khe_platform::check::{Evaluation, evaluate};
use khe_platform::{Archive, ConstraintId, Cost, IdVec, Instance, SolutionGroup, StoredSolution};
use serde::Serialize;

use crate::filter::Filter;
use crate::messages;
use crate::{formats, input, table};
use khe_platform::citations::stated;
use khe_platform::phrases::counted;

#[derive(clap::Args)]
pub(crate) struct Args {
    /// Workbooks, or XHSTT, XESTT, FET, Curtois-Qu or INRC-2010 files, or - for standard input; a file of solutions alone goes beside its instance's file
    #[arg(required = true, value_name = "ARCHIVE")]
    archives: Vec<PathBuf>,
    /// Say who or what breaks each constraint, and when
    #[arg(long)]
    details: bool,
    /// Print JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    filter: Filter,
}

/// One solution. This and the types in it are the JSON output.
#[derive(Serialize)]
struct Scored<'a> {
    instance: &'a str,
    group: &'a str,
    #[serde(flatten)]
    outcome: Outcome<'a>,
}

#[derive(Serialize)]
#[serde(untagged)]
enum Outcome<'a> {
    Valid {
        hard: i64,
        soft: i64,
        #[serde(skip_serializing_if = "Option::is_none")]
        fet_soft_total: Option<f64>,
        constraints: Vec<Broken<'a>>,
    },
    Invalid {
        error: String,
    },
}

#[derive(Serialize)]
struct Broken<'a> {
    id: &'a str,
    /// The cell of a workbook that states it, or the sheet.
    #[serde(skip_serializing_if = "Option::is_none")]
    cell: Option<&'a str>,
    #[serde(skip)]
    title: String,
    hard: i64,
    soft: i64,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    violations: Vec<Detail>,
}

#[derive(Serialize)]
struct Detail {
    message: String,
    hard: i64,
    soft: i64,
}

pub(crate) fn run(args: &Args) -> Result<()> {
    let mut archives =
        input::read_each(&input::open_each(&args.archives)?, |_| args.filter.reading.wanting_timetable())?;
    args.filter.apply(&mut archives)?;
    warn_of_slips(&archives);
    let scored: Vec<_> = archives
        .iter()
        .flat_map(|archive| &archive.groups)
        .flat_map(|group| group.solutions.iter().map(move |solution| score(group, solution, args.details)))
        .collect();
    if scored.is_empty() {
        messages::warning("there are no solutions to evaluate\n  help: `khe solve` makes one");
    }
    messages::forgive_closed_pipe(print(args, &scored))?;
    let invalid = scored.iter().filter(|scored| matches!(scored.outcome, Outcome::Invalid { .. })).count();
    ensure!(invalid == 0, "{} could not be scored", counted(invalid, "invalid solution"));
    let mut solutions = archives.iter().flat_map(|archive| &archive.groups).flat_map(|group| &group.solutions);
    if let Some(cells) = solutions.find_map(khe_import::workbook::left_out) {
        bail!(
            "the cost leaves out {cells}, for which no lesson asks\n  help: `khe solve --from timetable` drops the surplus"
        );
    }
    Ok(())
}

/// Several files may hold the same instance, which is named once.
fn warn_of_slips(archives: &[Archive]) {
    let mut seen: HashMap<&str, Vec<&Instance>> = HashMap::new();
    for instance in archives.iter().flat_map(|archive| &archive.instances) {
        let namesakes = seen.entry(instance.id()).or_default();
        if !namesakes.contains(&instance) {
            namesakes.push(instance);
            messages::slips(instance);
        }
    }
}

fn print(args: &Args, scored: &[Scored]) -> Result<()> {
    let mut out = BufWriter::new(io::stdout().lock());
    if args.json {
        table::write_json(&mut out, &scored)?;
    } else if args.details {
        write_details(&mut out, scored)?;
    } else if !scored.is_empty() {
        write_costs(&mut out, scored)?;
    }
    Ok(out.flush()?)
}

fn score<'a>(group: &'a SolutionGroup, solution: &'a StoredSolution, details: bool) -> Scored<'a> {
    let outcome = match solution.timetable() {
        Ok(timetable) => {
            let evaluation = evaluate(timetable);
            let Cost { hard, soft } = evaluation.cost();
            let fet_soft_total = khe_import::fet::soft_total(timetable.instance(), soft);
            Outcome::Valid {
                hard,
                soft,
                fet_soft_total,
                constraints: broken(timetable.instance(), &evaluation, details),
            }
        }
        Err(invalid) => Outcome::Invalid { error: invalid.to_string() },
    };
    Scored { instance: solution.instance_id(), group: &group.id, outcome }
}

fn broken<'a>(instance: &'a Instance, evaluation: &Evaluation, details: bool) -> Vec<Broken<'a>> {
    let mut violations: IdVec<ConstraintId, Vec<Detail>> = instance.constraints().iter().map(|_| Vec::new()).collect();
    if details {
        for violation in evaluation.violations() {
            let Cost { hard, soft } = violation.cost;
            violations[violation.constraint].push(Detail { message: violation.describe(instance), hard, soft });
        }
    }
    let costs = evaluation.by_constraint();
    costs
        .map(|(id, Cost { hard, soft })| {
            let constraint = &instance.constraints()[id];
            let violations = std::mem::take(&mut violations[id]);
            let cell = stated(instance, constraint).map(|(cell, _)| cell);
            let title = if cell.is_some() { constraint.name.clone() } else { messages::title(constraint) };
            Broken { id: &constraint.id, cell, title, hard, soft, violations }
        })
        .collect()
}

fn write_costs(out: &mut impl Write, scored: &[Scored]) -> io::Result<()> {
    let mut rows = vec![["instance", "group", "hard", "soft", ""].map(String::from)];
    for Scored { instance, group, outcome } in scored {
        let (hard, soft, note) = match outcome {
            Outcome::Valid { hard, soft, fet_soft_total, .. } => {
                (hard.to_string(), soft.to_string(), formats::fet_total(*fet_soft_total).unwrap_or_default())
            }
            Outcome::Invalid { error } => ("-".to_owned(), "-".to_owned(), format!("invalid: {}", one_line(error))),
        };
        rows.push([instance.to_string(), group.to_string(), hard, soft, note]);
    }
    table::write(out, &rows, &[2, 3])
}

/// Brings an error's help up to its first line, so that a table has one line for each solution.
fn one_line(error: &str) -> String {
    error.lines().map(str::trim).collect::<Vec<_>>().join("; ")
}

fn write_details(out: &mut impl Write, scored: &[Scored]) -> io::Result<()> {
    for (index, Scored { instance, group, outcome }) in scored.iter().enumerate() {
        write!(out, "{}{instance}, group {group}: ", if index > 0 { "\n" } else { "" })?;
        match outcome {
            Outcome::Invalid { error } => writeln!(out, "invalid: {error}")?,
            Outcome::Valid { hard, soft, fet_soft_total, constraints } => {
                writeln!(out, "{}", formats::cost_with_total(Cost::new(*hard, *soft), *fet_soft_total))?;
                write_constraints(out, constraints)?;
            }
        }
    }
    Ok(())
}

/// Required constraints come first, and the dearest first within each kind.
fn write_constraints(out: &mut impl Write, constraints: &[Broken]) -> io::Result<()> {
    if constraints.is_empty() {
        return writeln!(out, "  Every constraint is met.");
    }
    let price = |hard: i64, soft: i64| if hard > 0 { format!("hard {hard}") } else { format!("soft {soft}") };
    let mut constraints: Vec<_> = constraints.iter().collect();
    constraints.sort_by_key(|broken| std::cmp::Reverse((broken.hard, broken.soft)));
    // One cell of a workbook may be many constraints.
    let mut listed = indexmap::IndexMap::<_, Vec<_>>::new();
    constraints.into_iter().for_each(|it| listed.entry(&it.title).or_default().push(it));
    for (title, alike) in listed {
        let (hard, soft) = (alike.iter().map(|it| it.hard).sum(), alike.iter().map(|it| it.soft).sum());
        writeln!(out, "  {title}: {}", price(hard, soft))?;
        for detail in alike.iter().flat_map(|it| &it.violations) {
            writeln!(out, "    {} [{}]", detail.message, price(detail.hard, detail.soft))?;
        }
    }
    Ok(())
}
