//! `khe diff`: who is affected by the change from one timetable to another, and how.

use std::collections::HashMap;
use std::io::{self, BufWriter, Write};
use std::path::PathBuf;

use anyhow::{Result, bail, ensure};
use khe_import::workbook::RosterCells;
use khe_platform::citations::{is_ward_from_sheets, lesson_cells};
use khe_platform::phrases::{counted, one_line};
use khe_platform::{Archive, Id, Instance, SolutionGroup, StoredSolution};
use khe_report::by_id::{self, Difference};
use serde::Serialize;

use crate::filter::Filter;
use crate::input::Input;
use crate::messages::{self, UsageError};
use crate::published::Published;
use crate::{chosen, input, table};

#[derive(clap::Args)]
#[command(override_usage = "khe diff [OPTIONS] <ARCHIVE> [<OLD_GROUP> <NEW_GROUP>]\n       \
                            khe diff [OPTIONS] <OLD_FILE> <NEW_FILE>")]
pub(crate) struct Args {
    /// A workbook, or an XHSTT, XESTT, FET, Curtois-Qu or INRC-2010 file, or - for standard input
    archive: PathBuf,
    /// The solution group with the old timetable; or, with no NEW_GROUP, a second file with the new timetable
    #[arg(value_name = "OLD_GROUP")]
    second: Option<PathBuf>,
    /// The solution group with the new timetable
    #[arg(value_name = "NEW_GROUP", conflicts_with_all = ["old", "new"])]
    third: Option<String>,
    /// The group with the old timetable [default: the last of the old file; in one file, the last before the new]
    #[arg(long, value_name = "GROUP")]
    old: Option<String>,
    /// The group with the new timetable [default: the last]
    #[arg(long, value_name = "GROUP")]
    new: Option<String>,
    /// Print JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    filter: Filter,
}

/// One instance. This and the types in it are the JSON output.
#[derive(Serialize)]
struct Compared {
    instance: String,
    old: Side,
    new: Side,
    /// By whole meets.
    changes: Vec<Changed>,
    /// By the periods that really differ.
    notices: Vec<Changed>,
    affected: Vec<Affected>,
    #[serde(skip)]
    is_ward: bool,
}

#[derive(Serialize)]
struct Side {
    /// Only if there are two.
    #[serde(skip_serializing_if = "Option::is_none")]
    file: Option<String>,
    group: String,
    hard: i64,
    soft: i64,
    /// What was left out of that cost, if the instance has been edited since.
    losses: Vec<String>,
    notes: Vec<String>,
}

#[derive(Serialize)]
struct Changed {
    event: String,
    /// The event's cell in a school's workbook: in the new one, if that has the event. In a ward's, the first of
    /// `cells`.
    #[serde(skip_serializing_if = "Option::is_none")]
    cell: Option<String>,
    /// The cells of a ward's `Roster` for those who join or leave the shift.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    cells: Vec<String>,
    message: String,
    before: Option<Meet>,
    after: Option<Meet>,
}

#[derive(Serialize)]
struct Meet {
    time: Option<String>,
    duration: u32,
    resources: Vec<String>,
}

#[derive(Serialize)]
struct Affected {
    resource: String,
    #[serde(skip)]
    label: String,
    messages: Vec<String>,
}

/// One of the two timetables.
struct Version<'a> {
    file: Option<String>,
    /// As the timetable's own file has it.
    instance: &'a Instance,
    group: &'a SolutionGroup,
    solution: &'a StoredSolution,
}

pub(crate) fn run(args: &Args) -> Result<()> {
    let all = match (&args.second, &args.third) {
        (Some(second), None) => across_files(args, [args.archive.clone(), second.clone()])?,
        (Some(old), Some(new)) => within_file(args, Some(&old.to_string_lossy()), Some(new))?,
        (None, _) => within_file(args, args.old.as_deref(), args.new.as_deref())?,
    };
    ensure!(
        !all.is_empty(),
        "no instance has both an old and a new timetable\n  help: `khe evaluate` lists the timetables"
    );
    let mut out = BufWriter::new(io::stdout().lock());
    if args.json {
        table::write_json(&mut out, &all)?;
    } else {
        all.iter().try_for_each(|compared| write_text(&mut out, compared))?;
    }
    Ok(out.flush()?)
}

fn within_file(args: &Args, old: Option<&str>, new: Option<&str>) -> Result<Vec<Compared>> {
    let archive = input::read_timetables(&Input::open(&args.archive)?, &args.filter)?;
    let [olds, news] = [chosen::groups(&archive, old)?, chosen::groups(&archive, new)?];
    let compared = archive.instances.iter().filter_map(|instance| {
        let version = |(group, solution)| Version { file: None, instance, group, solution };
        let later = chosen::counterpart(news, instance, false);
        let before_it = olds.iter().position(|it| old.is_none() && later.is_some_and(|(group, _)| group.id == it.id));
        let earlier = chosen::counterpart(&olds[..before_it.unwrap_or(olds.len())], instance, false);
        compare(earlier.map(version), later.map(version), instance, &[])
    });
    Ok(compared.collect())
}

fn across_files(args: &Args, paths: [PathBuf; 2]) -> Result<Vec<Compared>> {
    if !input::is_stdin(&paths[1]) && !paths[1].exists() {
        bail!(UsageError(format!(
            "there is no file {}\n  help: name two files, or one file and two of its solution groups",
            input::name(&paths[1])
        )));
    }
    let inputs = input::open_each(&paths)?;
    let mut archives = input::read_each(&inputs, |_| args.filter.reading.wanting_timetable())?;
    let wards = inputs.iter().rev().filter_map(Input::workbook).filter(|it| it.is_ward());
    let rosters = Vec::from_iter(wards.map(|it| it.roster_cells()));
    args.filter.apply(&mut archives)?;
    let [old, new] = [&archives[0], &archives[1]];
    let [olds, news] = [chosen::groups(old, args.old.as_deref())?, chosen::groups(new, args.new.as_deref())?];
    let instances = if new.instances.is_empty() { &old.instances } else { &new.instances };
    let compared = instances.iter().filter_map(|instance| {
        let version = |path: &PathBuf, archive, groups| {
            let (group, solution) = chosen::counterpart(groups, instance, instances.len() == 1)?;
            let instance = Archive::instance(archive, solution.instance_id()).unwrap_or(instance);
            Some(Version { file: Some(input::name(path)), instance, group, solution })
        };
        compare(version(&paths[0], old, olds), version(&paths[1], new, news), instance, &rosters)
    });
    Ok(compared.collect())
}

/// A cell is that of the first of the `rosters` that has one.
fn compare(
    old: Option<Version>,
    new: Option<Version>,
    instance: &Instance,
    rosters: &[RosterCells],
) -> Option<Compared> {
    if old.is_some() != new.is_some() {
        let missing = if old.is_none() { "old" } else { "new" };
        messages::warning(format_args!("there is no {missing} timetable of {:?}", instance.id()));
    }
    let (old, new) = old.zip(new)?;
    let [before, after] = [&old, &new].map(|it| Published::new(it.group, it.solution, it.instance));
    let pairs = by_id::compare(&before.meets, &after.meets, old.instance.is_roster() && new.instance.is_roster());
    let changes = pairs.iter().map(|pair| {
        let meets = [pair.before.map(|it| &before.meets[it]), pair.after.map(|it| &after.meets[it])];
        let mut changed = Changed::new(pair.describe(None), meets);
        // Here a time is always one that the instance has.
        for (meet, instance) in [(&mut changed.before, old.instance), (&mut changed.after, new.instance)] {
            let is_gone = |id: &mut String| instance.times().iter().all(|time| time.id != *id);
            meet.iter_mut().for_each(|meet| _ = meet.time.take_if(is_gone));
        }
        changed
    });
    let differences: Vec<_> = pairs.iter().flat_map(|pair| &pair.differences).collect();
    let notice = |it: &&Difference| Some(Changed::new(it.describe(None)?, [it.before.as_ref(), it.after.as_ref()]));
    let (mut changes, mut notices) = (Vec::from_iter(changes), Vec::from_iter(differences.iter().filter_map(notice)));
    let cells =
        [old.instance, new.instance].map(|it| it.events().iter().zip(Vec::from_iter(lesson_cells(it).iter().copied())));
    let cells: HashMap<_, _> =
        cells.into_iter().flatten().filter_map(|(event, cell)| Some((&event.id, cell?))).collect();
    changes.iter_mut().chain(&mut notices).for_each(|it| it.cell = cells.get(&it.event).map(|&cell| cell.to_owned()));
    changes.iter_mut().chain(&mut notices).for_each(|it| it.find_in(rosters));
    let [old, new] = [(old, before), (new, after)].map(|(version, Published { cost, losses, notes, .. })| Side {
        file: version.file,
        group: version.group.id.clone(),
        hard: cost.hard,
        soft: cost.soft,
        losses,
        notes,
    });
    Some(Compared {
        instance: instance.id().to_owned(),
        old,
        new,
        changes,
        notices,
        affected: affected(&differences, instance),
        is_ward: is_ward_from_sheets(instance),
    })
}

impl Changed {
    fn new(message: String, meets: [Option<&by_id::Meet>; 2]) -> Self {
        let event = meets.iter().flatten().map(|meet| meet.event.id.clone()).next().unwrap_or_default();
        let [before, after] = meets.map(|meet| {
            meet.map(|meet| Meet {
                time: meet.times.first().map(|time| time.id.clone()),
                duration: meet.duration,
                resources: meet.holders.iter().map(|holder| holder.resource.id.clone()).collect(),
            })
        });
        Self { event, cell: None, cells: Vec::new(), message, before, after }
    }

    fn find_in(&mut self, rosters: &[RosterCells]) {
        let [before, after] = [&self.before, &self.after].map(|it| it.as_ref().map_or(&[][..], |it| &it.resources));
        let people =
            after.iter().filter(|it| !before.contains(it)).chain(before.iter().filter(|it| !after.contains(it)));
        self.cells = people.filter_map(|person| rosters.iter().find_map(|it| it.get(person, &self.event))).collect();
        self.cell = self.cells.first().cloned().or(self.cell.take());
    }
}

/// In the instance's order, with the resources that are gone last.
fn affected(differences: &[&Difference], instance: &Instance) -> Vec<Affected> {
    let mut all = HashMap::new();
    for difference in differences {
        for resource in difference.affected() {
            let blank =
                || Affected { resource: resource.id.clone(), label: resource.label.clone(), messages: Vec::new() };
            all.entry(&resource.id).or_insert_with(blank).messages.extend(difference.describe(Some(&resource.id)));
        }
    }
    let positions: HashMap<_, _> = instance.resources().entries().map(|(id, it)| (&it.id, id.index())).collect();
    let mut all = Vec::from_iter(all);
    all.sort_by_key(|&(id, _)| (positions.get(id).copied().unwrap_or(usize::MAX), id));
    all.into_iter().map(|(_, affected)| affected).collect()
}

fn write_text(out: &mut impl Write, compared: &Compared) -> io::Result<()> {
    let (what, who) = if compared.is_ward { ("shift", "nurse") } else { ("meet", "resource") };
    let (changes, affected) = (counted(compared.notices.len(), what), counted(compared.affected.len(), who));
    writeln!(out, "{}: {changes} changed, {affected} affected", compared.instance)?;
    for Side { file, group, hard, soft, losses, notes } in [&compared.old, &compared.new] {
        let file = file.as_ref().map(|file| format!(" in {file}")).unwrap_or_default();
        writeln!(out, "  {group}{file}: hard {hard}, soft {soft}")?;
        losses.iter().try_for_each(|loss| writeln!(out, "    edited since: {}", one_line(loss)))?;
        notes.iter().try_for_each(|note| writeln!(out, "    note: {}", one_line(note)))?;
    }
    if !compared.notices.is_empty() {
        writeln!(out, "\nChanges")?;
        for Changed { cell, cells, message, .. } in &compared.notices {
            let cell = if cells.is_empty() { cell.clone() } else { Some(cells.join(", ")) };
            writeln!(out, "  {}{message}", cell.map(|cell| format!("{cell}: ")).unwrap_or_default())?;
        }
    }
    for Affected { label, messages, .. } in &compared.affected {
        writeln!(out, "\n{}", one_line(label))?;
        messages.iter().try_for_each(|message| writeln!(out, "  {message}"))?;
    }
    Ok(())
}
