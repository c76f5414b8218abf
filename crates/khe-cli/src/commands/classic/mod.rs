//! The command forms of Kingston's C program, for the scripts that call it.

mod cache;
mod splits;

use std::collections::HashSet;
use std::ffi::OsString;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use anyhow::{Result, anyhow, bail, ensure};
use khe_platform::check::evaluate;
use khe_platform::{Archive, Instance, Solution};

use super::merge;
use crate::destination::Destination;
use crate::filter::Filter;
use crate::input::{self, Input};
use crate::job::{Job, solve_all};
use crate::messages::UsageError;
use crate::output::Output;
use crate::results::Results;
use crate::search::Search;
use crate::settings::Setting;

pub(crate) const HELP: &str = "\
The forms of the C program KHE:
  khe -s ARCHIVE [FILTER...] [KEY=VALUE...]
  khe -r ARCHIVE [FILTER...] [KEY=VALUE...] -s [KEY=VALUE...] -s ...
  khe -w ARCHIVE [FILTER...]
  khe -a ARCHIVE [FILTER...]
  khe -e ARCHIVE [FILTER...]
  khe -E ARCHIVE [FILTER...]
  khe -c ARCHIVE [FILTER...]
  khe -m ID ARCHIVE [FILTER...] ARCHIVE [FILTER...]...
  khe -u
  khe -v
-S and -R partition resource types. A FILTER is -iIDS, -xIDS, -nCOUNT, -IIDS, -XIDS or -X.
After a FET file, --skip-unsupported, --locks-as-solution and --plain go among them.";

/// Runs the arguments after the program's name, if they are one of these forms.
pub(crate) fn run(arguments: &[OsString]) -> Option<Result<()>> {
    let (form, rest) = arguments.split_first()?;
    let form = form.to_str()?;
    Some(match form {
        "-s" | "-so" | "-S" | "-So" | "-r" | "-ro" | "-R" | "-Ro" => solve(form, rest),
        "-w" => only_source(rest).and_then(|source| print(&source.read()?)),
        "-e" => only_source(rest).and_then(|source| extract(&source)),
        "-E" => only_source(rest).and_then(|source| extract_families(&source)),
        "-a" => only_source(rest).and_then(|source| {
            let mut archive = source.read()?;
            splits::extend_to_linked_events(&mut archive).and_then(|()| print(&archive))
        }),
        "-c" => only_source(rest).and_then(|source| check_copies(&source.read()?)),
        "-u" => Err(anyhow!("no work was asked for\n{HELP}")),
        "-m" => join(rest),
        "-v" => refuse_more(rest).and_then(|()| Ok(writeln!(io::stdout(), "khe {}", env!("CARGO_PKG_VERSION"))?)),
        _ => return None,
    })
}

fn usage(message: impl std::fmt::Display) -> anyhow::Error {
    UsageError(format!("{message}\n  help: `khe --help` lists the forms")).into()
}

fn refuse_more(arguments: &[OsString]) -> Result<()> {
    arguments.first().map_or(Ok(()), |extra| Err(usage(format_args!("unexpected argument {extra:?}"))))
}

fn print(archive: &Archive) -> Result<()> {
    Destination::Stdout.write(&khe_xml::write(archive))
}

/// An archive, and the filters that follow its name.
#[derive(Default)]
struct Source {
    path: PathBuf,
    filter: Filter,
    most_instances: Option<usize>,
    no_groups: bool,
}

impl Source {
    /// Also returns the arguments that are left.
    fn parse(arguments: &[OsString]) -> Result<(Self, &[OsString])> {
        let is_flag = |argument: &OsString| argument.len() > 1 && argument.as_encoded_bytes().starts_with(b"-");
        let Some((path, mut rest)) = arguments.split_first().filter(|(path, _)| !is_flag(path)) else {
            return Err(usage("the name of an archive is missing"));
        };
        let mut source = Self { path: path.into(), ..Self::default() };
        while let Some((flag, value)) = rest.first().and_then(|argument| argument.to_str()?.split_at_checked(2)) {
            match flag {
                "--" => match source.filter.reading.flag(&format!("--{value}")) {
                    Some(is_set) => *is_set = true,
                    None => break,
                },
                "-X" if value.is_empty() => source.no_groups = true,
                "-n" => {
                    let count = value.parse().map_err(|_| usage(format_args!("-n{value} needs a count, as in -n3")))?;
                    source.most_instances = Some(count);
                }
                _ => match source.filter.list(flag) {
                    Some(_) if value.is_empty() => {
                        return Err(usage(format_args!("{flag} needs ids, as in {flag}A,B")));
                    }
                    Some(ids) => ids.push(value.to_owned()),
                    None => break,
                },
            }
            rest = &rest[1..];
        }
        Ok((source, rest))
    }

    fn read(&self) -> Result<Archive> {
        let mut archive = Input::open(&self.path)?.archive(self.filter.reading)?;
        self.narrow(&mut archive)?;
        Ok(archive)
    }

    fn narrow(&self, archive: &mut Archive) -> Result<()> {
        self.filter.apply(std::slice::from_mut(archive))?;
        if let Some(most) = self.most_instances {
            let dropped: HashSet<String> = archive.instances.iter().skip(most).map(|it| it.id().to_owned()).collect();
            retain_instances(archive, |id| !dropped.contains(id));
        }
        archive.retain_groups(|_| !self.no_groups);
        Ok(())
    }
}

/// As with the filters, a group that this leaves empty goes too.
fn retain_instances(archive: &mut Archive, keep: impl Fn(&str) -> bool) {
    archive
        .groups
        .retain(|group| group.solutions.is_empty() || group.solutions.iter().any(|it| keep(it.instance_id())));
    archive.retain_instances(keep);
}

fn only_source(arguments: &[OsString]) -> Result<Source> {
    let (source, rest) = Source::parse(arguments)?;
    refuse_more(rest).map(|()| source)
}

fn solve(form: &str, arguments: &[OsString]) -> Result<()> {
    let (source, rest) = Source::parse(arguments)?;
    let mut lists = rest.split(|argument| argument == "-s");
    let mut common = Vec::new();
    if form.contains(['S', 'R']) {
        common.push(setting(&"gs_resource_type_partitions".into())?);
    }
    let (mut prints, mut uses_cache) = (true, false);
    for argument in lists.next().unwrap_or_default() {
        match argument.to_str() {
            Some("no_print" | "no_print=true") => prints = false,
            Some("no_print=false") => prints = true,
            Some("ps_use_cache" | "ps_use_cache=true") => uses_cache = true,
            Some("ps_use_cache=false") => uses_cache = false,
            _ => common.push(setting(argument)?),
        }
    }
    let mut lists: Vec<&[OsString]> = lists.collect();
    match (form.contains(['r', 'R']), lists.is_empty()) {
        (true, true) => return Err(usage(format_args!("{form} needs a -s for each solve"))),
        (false, false) => return Err(usage(format_args!("{form} makes one solve; -r makes several"))),
        (false, true) => lists.push(&[]),
        (true, false) => (),
    }
    let lists = lists.into_iter().map(|list| list.iter().map(setting).collect()).collect::<Result<Vec<Vec<_>>>>()?;
    let search = |own: &Vec<Setting>| {
        // A common macro may be meant for only some of the solves.
        let is_for_others = |it: &Setting| {
            let is_used_in = |list: &Vec<Setting>| list.iter().any(|user| user.uses(it));
            it.is_macro() && !is_used_in(&common) && !is_used_in(own) && lists.iter().any(is_used_in)
        };
        Search::classic(common.iter().filter(|it| !is_for_others(it)).chain(own).cloned().collect())
    };
    let searches: Vec<_> = lists.iter().map(search).collect();

    let archive = source.read()?;
    let instances = archive.instances.clone();
    ensure!(!instances.is_empty(), "there is no instance to solve in {}", input::name(&source.path));
    let cache = uses_cache.then(|| cache::path(&archive, &source.path)).transpose()?;
    let destination = cache.as_deref().map_or(Ok(Destination::Stdout), |path| Destination::open(Some(path)))?;
    let mut results = Results::new(archive, Output::watch(destination, "solved"));
    let mut jobs = searches.iter().map(|search| Job::classic(search, &mut results)).collect::<Result<Vec<_>>>()?;
    cache.iter().try_for_each(|path| cache::resume(path, &mut jobs, &instances, &mut results))?;
    solve_all(&jobs, &instances, &mut results)?;
    let cached = if uses_cache { results.save().map(drop) } else { Ok(()) };
    if prints { print(results.archive()).and(cached) } else { cached }
}

fn setting(argument: &OsString) -> Result<Setting> {
    match argument.to_str() {
        Some(text) if !text.starts_with('-') => Setting::parse(text).map_err(|message| UsageError(message).into()),
        _ => Err(usage(format_args!("{argument:?} is not KEY=VALUE; filters go straight after the archive"))),
    }
}

/// Copies each solution, and checks that the copy costs what the checker says.
fn check_copies(archive: &Archive) -> Result<()> {
    for group in &archive.groups {
        for timetable in group.solutions.iter().filter_map(|stored| stored.timetable().ok()) {
            let original = Solution::from_timetable(timetable);
            let (mut copy, cost) = (original.clone(), evaluate(timetable).cost());
            drop(original);
            ensure!(
                copy.cost() == cost && evaluate(&copy.timetable()).cost() == cost,
                "a copy of a solution of {} in group {:?} has another cost\n  help: this is a bug in khe; please report it",
                timetable.instance().id(),
                group.id
            );
        }
    }
    Ok(())
}

/// The name of a file in the current folder. An id must not lead out of it.
fn file_name(id: &str) -> String {
    id.replace(|c: char| c.is_control() || "/\\:".contains(c), "_") + ".xml"
}

/// Writes each instance and its solutions to `ID.xml`.
fn extract(source: &Source) -> Result<()> {
    write_parts(source, true, |id| id)
}

/// Writes the instances whose ids agree up to the first `-` or `.` to `PREFIX.xml`, without solutions.
fn extract_families(source: &Source) -> Result<()> {
    write_parts(source, false, |id| id.split(['-', '.']).next().filter(|prefix| !prefix.is_empty()).unwrap_or(id))
}

/// Writes the instances that have one stem to one file, once all the names are known to be usable.
fn write_parts(source: &Source, has_solutions: bool, stem_of: fn(&str) -> &str) -> Result<()> {
    let input = Input::open(&source.path)?;
    let whole = input.archive(source.filter.reading)?;
    let mut archive = whole.clone();
    source.narrow(&mut archive)?;
    archive.retain_groups(|_| has_solutions);
    let (mut files, mut stems, mut names) = (Vec::new(), HashSet::new(), HashSet::new());
    for stem in archive.instances.iter().map(Instance::id).map(stem_of).filter(|&stem| stems.insert(stem)) {
        let name = file_name(stem);
        if !names.insert(name.to_lowercase()) {
            bail!("two instances would be written to {name}\n  help: extract one of them in another folder, with -i");
        }
        let mut part = archive.clone();
        retain_instances(&mut part, |id| stem_of(id) == stem);
        let destination = Destination::open(Some(Path::new(&name)))?;
        if destination.replaces(&source.path) {
            input.refuse_replacing()?;
        }
        if part != whole && destination.replaces(&source.path) {
            bail!("{name} is the input, and would lose the rest of its contents\n  help: run this in another folder");
        }
        files.push((destination, part));
    }
    files.iter().try_for_each(|(destination, part)| destination.write(&khe_xml::write(part)))
}

fn join(arguments: &[OsString]) -> Result<()> {
    let Some((id, mut rest)) = arguments.split_first().and_then(|(id, rest)| Some((id.to_str()?, rest))) else {
        return Err(usage("-m needs an id for the merged archive, and then the archives"));
    };
    let mut sources = Vec::new();
    while sources.is_empty() || !rest.is_empty() {
        let (source, after) = Source::parse(rest)?;
        sources.push(source);
        rest = after;
    }
    let inputs = input::open_each(&sources.iter().map(|source| source.path.clone()).collect::<Vec<_>>())?;
    let mut archives = input::read_each(&inputs, |position| sources[position].filter.reading)?;
    sources.iter().zip(&mut archives).try_for_each(|(source, archive)| source.narrow(archive))?;
    let names = sources.iter().map(|source| input::name(&source.path));
    let mut merged = merge::merge(names.zip(archives))?;
    merged.id = Some(id.to_owned());
    print(&merged)
}
