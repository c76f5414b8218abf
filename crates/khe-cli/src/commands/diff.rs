//! `khe diff`: who is affected by the change from one timetable to another, and how.

use std::collections::BTreeMap;
use std::io::{self, BufWriter, Write};
use std::path::PathBuf;

use anyhow::{Result, ensure};
use khe_platform::check::evaluate;
use khe_platform::phrases::{counted, one_line};
use khe_platform::{Instance, Placement, Timetable};
use serde::Serialize;

use crate::filter::Filter;
use crate::{chosen, input, messages, table};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// An XHSTT or XESTT file, or - for standard input
    archive: PathBuf,
    /// The solution group with the old timetable
    #[arg(value_name = "OLD_GROUP")]
    old: String,
    /// The one with the new
    #[arg(value_name = "NEW_GROUP")]
    new: String,
    /// Print JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    filter: Filter,
}

/// One instance. This and the types in it are the JSON output.
#[derive(Serialize)]
struct Compared<'a> {
    instance: &'a str,
    old: Side<'a>,
    new: Side<'a>,
    changes: Vec<Changed<'a>>,
    affected: Vec<Affected<'a>>,
}

#[derive(Serialize)]
struct Side<'a> {
    group: &'a str,
    hard: i64,
    soft: i64,
    /// What was left out of it, if the instance has been edited since.
    losses: Vec<String>,
}

#[derive(Serialize)]
struct Changed<'a> {
    event: &'a str,
    message: String,
    before: Option<Meet<'a>>,
    after: Option<Meet<'a>>,
}

#[derive(Serialize)]
struct Meet<'a> {
    time: Option<&'a str>,
    duration: u32,
    resources: Vec<&'a str>,
}

#[derive(Serialize)]
struct Affected<'a> {
    resource: &'a str,
    #[serde(skip)]
    label: &'a str,
    messages: Vec<String>,
}

pub(crate) fn run(args: &Args) -> Result<()> {
    let archive = input::read_filtered(&args.archive, &args.filter)?;
    let groups = [chosen::group(&archive, &args.old)?, chosen::group(&archive, &args.new)?];
    let mut all = Vec::new();
    for instance in &archive.instances {
        match groups.map(|group| chosen::best_or_salvaged(group, instance)) {
            [Some(old), Some(new)] => all.push(compare(instance, (&args.old, old), (&args.new, new))),
            [None, None] => (),
            _ => messages::warning(format_args!("only one of the groups has a timetable of {:?}", instance.id())),
        }
    }
    ensure!(!all.is_empty(), "no instance has a timetable in both groups\n  help: `khe evaluate` lists the timetables");
    let mut out = BufWriter::new(io::stdout().lock());
    if args.json {
        table::write_json(&mut out, &all)?;
    } else {
        all.iter().try_for_each(|compared| write_text(&mut out, compared))?;
    }
    Ok(out.flush()?)
}

type Version<'a> = (&'a str, (Timetable, Vec<String>));

fn compare<'a>(instance: &'a Instance, old: Version<'a>, new: Version<'a>) -> Compared<'a> {
    let meet = |meet: &Placement| Meet {
        time: meet.time.map(|time| instance.times()[time].id.as_str()),
        duration: meet.duration,
        resources: meet.resources.iter().flatten().map(|&it| instance.resources()[it].id.as_str()).collect(),
    };
    let (mut changes, mut affected) = (Vec::new(), BTreeMap::new());
    for change in khe_report::diff(&old.1.0, &new.1.0) {
        for id in change.affected(instance) {
            let resource = &instance.resources()[id];
            let blank = || Affected { resource: &resource.id, label: resource.label(), messages: Vec::new() };
            affected.entry(id).or_insert_with(blank).messages.push(change.describe(instance, Some(id)));
        }
        changes.push(Changed {
            event: &instance.events()[change.event].id,
            message: change.describe(instance, None),
            before: change.before.as_ref().map(meet),
            after: change.after.as_ref().map(meet),
        });
    }
    let [old, new] = [old, new].map(|(group, (timetable, losses))| {
        let cost = evaluate(&timetable).cost();
        Side { group, hard: cost.hard, soft: cost.soft, losses }
    });
    Compared { instance: instance.id(), old, new, changes, affected: affected.into_values().collect() }
}

fn write_text(out: &mut impl Write, compared: &Compared) -> io::Result<()> {
    let (changes, affected) = (counted(compared.changes.len(), "meet"), counted(compared.affected.len(), "resource"));
    writeln!(out, "{}: {changes} changed, {affected} affected", compared.instance)?;
    for Side { group, hard, soft, losses } in [&compared.old, &compared.new] {
        writeln!(out, "  {group}: hard {hard}, soft {soft}")?;
        losses.iter().try_for_each(|loss| writeln!(out, "    left out, as {}", one_line(loss)))?;
    }
    if !compared.changes.is_empty() {
        writeln!(out, "\nChanges")?;
        compared.changes.iter().try_for_each(|change| writeln!(out, "  {}", change.message))?;
    }
    for Affected { label, messages, .. } in &compared.affected {
        writeln!(out, "\n{}", one_line(label))?;
        messages.iter().try_for_each(|message| writeln!(out, "  {message}"))?;
    }
    Ok(())
}
