//! `khe info`: what an archive holds.

use std::collections::BTreeMap;
use std::io::{self, BufWriter, Write};
use std::path::PathBuf;

use anyhow::Result;
use khe_platform::{Archive, Id, Instance, Model, SolutionGroup, TimeGroupKind, is_auxiliary};
use serde::Serialize;

use crate::filter::Filter;
use crate::{input, table};
use khe_platform::phrases::counted;

#[derive(clap::Args)]
pub(crate) struct Args {
    /// A workbook, or an XHSTT, XESTT, FET, Curtois-Qu or INRC-2010 file, or - for standard input
    archive: PathBuf,
    /// Print JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    filter: Filter,
}

/// This and the types in it are the JSON output.
#[derive(Serialize)]
struct Summary<'a> {
    format: &'static str,
    id: Option<&'a str>,
    instances: Vec<InstanceSummary<'a>>,
    groups: Vec<GroupSummary<'a>>,
}

#[derive(Serialize)]
struct InstanceSummary<'a> {
    id: &'a str,
    name: &'a str,
    #[serde(skip)]
    is_roster: bool,
    times: usize,
    days: usize,
    events: usize,
    duration: u64,
    preassigned_events: usize,
    resource_types: Vec<TypeSummary<'a>>,
    constraints: Vec<ConstraintSummary>,
}

#[derive(Serialize)]
struct TypeSummary<'a> {
    id: &'a str,
    resources: usize,
    preassigned_duration: u64,
    open_duration: u64,
}

#[derive(Serialize)]
struct ConstraintSummary {
    r#type: &'static str,
    hard: usize,
    soft: usize,
}

#[derive(Serialize)]
struct GroupSummary<'a> {
    id: &'a str,
    contributor: &'a str,
    date: &'a str,
    solutions: usize,
    invalid: usize,
}

pub(crate) fn run(args: &Args) -> Result<()> {
    let archive = input::read_filtered(&args.archive, &args.filter)?;
    let summary = summarise(&archive);
    let mut out = BufWriter::new(io::stdout().lock());
    if args.json {
        table::write_json(&mut out, &summary)?;
    } else {
        write_summary(&mut out, &summary)?;
    }
    Ok(out.flush()?)
}

fn summarise(archive: &Archive) -> Summary<'_> {
    let mut constraints = archive.instances.iter().flat_map(|instance| instance.constraints().iter());
    let is_extended = constraints.any(|constraint| constraint.extension().is_some());
    Summary {
        format: match archive.model {
            _ if is_extended => "extended XESTT",
            Model::Xhstt => "XHSTT",
            Model::Xestt => "XESTT",
        },
        id: archive.id.as_deref(),
        instances: archive.instances.iter().map(summarise_instance).collect(),
        groups: archive.groups.iter().map(summarise_group).collect(),
    }
}

fn summarise_instance(instance: &Instance) -> InstanceSummary<'_> {
    let events = instance.events();
    InstanceSummary {
        id: instance.id(),
        name: &instance.metadata().name,
        is_roster: instance.is_roster(),
        times: instance.times().len(),
        days: instance.time_groups().iter().filter(|group| group.kind == TimeGroupKind::Day).count(),
        events: events.len(),
        duration: events.iter().map(|event| u64::from(event.duration)).sum(),
        preassigned_events: events.iter().filter(|event| event.time.is_some()).count(),
        resource_types: summarise_types(instance),
        constraints: summarise_constraints(instance),
    }
}

fn summarise_types(instance: &Instance) -> Vec<TypeSummary<'_>> {
    let mut types: Vec<_> = (instance.resource_types().entries())
        .map(|(id, resource_type)| TypeSummary {
            id: &resource_type.id,
            resources: instance
                .resources_of_type(id)
                .iter()
                .filter(|&&it| !instance.resources()[it].is_auxiliary())
                .count(),
            preassigned_duration: 0,
            open_duration: 0,
        })
        .collect();
    for (id, event) in instance.events().entries() {
        for slot in instance.slots(id).iter().filter(|slot| !slot.role.as_deref().is_some_and(is_auxiliary)) {
            let summary = &mut types[slot.resource_type.index()];
            match slot.preassigned {
                Some(_) => summary.preassigned_duration += u64::from(event.duration),
                None => summary.open_duration += u64::from(event.duration),
            }
        }
    }
    types.retain(|summary| !is_auxiliary(summary.id));
    types
}

fn summarise_constraints(instance: &Instance) -> Vec<ConstraintSummary> {
    let mut by_type = BTreeMap::new();
    for constraint in instance.constraints().iter() {
        let name = constraint.kind().type_name();
        let summary = by_type.entry(name).or_insert(ConstraintSummary { r#type: name, hard: 0, soft: 0 });
        *if constraint.required { &mut summary.hard } else { &mut summary.soft } += 1;
    }
    by_type.into_values().collect()
}

fn summarise_group(group: &SolutionGroup) -> GroupSummary<'_> {
    GroupSummary {
        id: &group.id,
        contributor: &group.metadata.contributor,
        date: &group.metadata.date,
        solutions: group.solutions.len(),
        invalid: group.solutions.iter().filter(|solution| solution.timetable().is_err()).count(),
    }
}

fn write_summary(out: &mut impl Write, summary: &Summary) -> io::Result<()> {
    let id = summary.id.map(|id| format!(" {id}")).unwrap_or_default();
    let (instances, groups) = (summary.instances.len(), summary.groups.len());
    let contents = format!("{}, {}", counted(instances, "instance"), counted(groups, "solution group"));
    writeln!(out, "{} archive{id}: {contents}", summary.format)?;
    for instance in &summary.instances {
        write_instance(out, instance)?;
    }
    let rows = summary.groups.iter().map(|group| {
        let invalid = if group.invalid > 0 { format!(" ({} invalid)", group.invalid) } else { String::new() };
        let one_line = |text: &str| text.split_whitespace().collect::<Vec<_>>().join(" ");
        [
            group.id.to_owned(),
            format!("{}{invalid}", group.solutions),
            one_line(group.date),
            one_line(group.contributor),
        ]
    });
    write_section(out, ["solution group", "solutions", "date", "contributor"], rows, &[1])
}

fn write_instance(out: &mut impl Write, instance: &InstanceSummary) -> io::Result<()> {
    let InstanceSummary { id, name, duration, preassigned_events, .. } = instance;
    let name = if name.is_empty() || name == id { String::new() } else { format!(" ({name})") };
    let days = if instance.days > 0 { format!(" in {}", counted(instance.days, "day")) } else { String::new() };
    writeln!(out, "\nInstance {id}{name}")?;
    let [preassigned, open] = if instance.is_roster {
        writeln!(out, "{}{days}", counted(instance.events, "shift"))?;
        ["places preassigned", "places open"]
    } else {
        let (times, events) = (counted(instance.times, "time"), counted(instance.events, "event"));
        writeln!(
            out,
            "{times}{days}\n{events} of total duration {duration}; {preassigned_events} with a preassigned time"
        )?;
        ["periods preassigned", "periods to assign"]
    };

    let types = instance.resource_types.iter().map(|row| {
        [
            row.id.to_owned(),
            row.resources.to_string(),
            row.preassigned_duration.to_string(),
            row.open_duration.to_string(),
        ]
    });
    write_section(out, ["resource type", "resources", preassigned, open], types, &[1, 2, 3])?;
    let constraints =
        instance.constraints.iter().map(|row| [row.r#type.to_owned(), row.hard.to_string(), row.soft.to_string()]);
    write_section(out, ["constraints", "hard", "soft"], constraints, &[1, 2])
}

/// A blank line and a table, or nothing if there are no rows.
fn write_section<const N: usize>(
    out: &mut impl Write,
    headings: [&str; N],
    rows: impl Iterator<Item = [String; N]>,
    numbers: &[usize],
) -> io::Result<()> {
    let rows: Vec<_> = std::iter::once(headings.map(String::from)).chain(rows).collect();
    if rows.len() > 1 {
        writeln!(out)?;
        table::write(out, &rows, numbers)?;
    }
    Ok(())
}
