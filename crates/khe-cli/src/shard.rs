//! One machine's part of a solve, and what its solution group says of it.

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::str::FromStr;

use khe_platform::phrases::{counted, list};
use khe_platform::{Archive, SolutionGroup};

use crate::messages;

/// Marks a solution whose search was cut short, or a group that lacks solutions which were still to come.
pub(crate) const UNFINISHED_NOTE: &str = "unfinished";
const SHARD_KEY: &str = "shard=";
/// Enough to fill a list in a message.
const MOST_NAMED: usize = 5;

/// Runs are dealt to the shards in turn, one instance after another.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Shard {
    /// From 0.
    index: usize,
    count: usize,
}

impl Shard {
    /// Its runs of the instance at this position, each of which has `runs`.
    pub(crate) fn runs(self, instance: usize, runs: usize) -> Vec<usize> {
        let first = (instance as u128 * runs as u128 % self.count as u128) as usize;
        (((self.index + self.count - first) % self.count)..runs).step_by(self.count).collect()
    }

    /// What the description of its group says.
    pub(crate) fn note(self) -> String {
        format!("{SHARD_KEY}{}/{}", self.index + 1, self.count)
    }

    fn of_group(group: &SolutionGroup) -> Option<Self> {
        notes(group).find_map(|note| note.strip_prefix(SHARD_KEY)?.parse().ok())
    }
}

impl FromStr for Shard {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let number = |text: &str| text.trim().parse::<u32>().ok().map(|number| number as usize);
        match text.split_once('/').and_then(|(index, count)| number(index).zip(number(count))) {
            Some((index, count)) if (1..=count).contains(&index) => Ok(Self { index: index - 1, count }),
            _ => Err("write I/N, with I from 1 to N, such as 3/8".to_owned()),
        }
    }
}

/// The parts of the description of a group that khe made. Other people's descriptions are free text.
fn notes(group: &SolutionGroup) -> impl Iterator<Item = &str> {
    group.metadata.description.split(", ").filter(|_| group.metadata.contributor.starts_with("khe "))
}

fn is_unfinished(group: &SolutionGroup) -> bool {
    let descriptions = group.solutions.iter().filter_map(|it| it.description.as_deref());
    let parameters = descriptions.filter(|it| it.starts_with("seed=")).flat_map(|it| it.split(", "));
    notes(group).chain(parameters).any(|note| note == UNFINISHED_NOTE)
}

/// One file's share of the groups that have one id.
struct Part<'a> {
    file: &'a str,
    group: &'a SolutionGroup,
    is_newest: bool,
}

/// Warns of the parts of a solve that were stopped early or are missing from some named archives. Returns, by id, the
/// descriptions that khe's own groups should have once they are joined.
pub(crate) fn review(names: &[String], archives: &[Archive]) -> HashMap<String, String> {
    let mut by_id: BTreeMap<&str, Vec<Part<'_>>> = BTreeMap::new();
    for (file, archive) in names.iter().zip(archives) {
        for (group, number) in archive.groups.iter().zip(1..) {
            by_id.entry(&group.id).or_default().push(Part { file, group, is_newest: number == archive.groups.len() });
        }
    }
    // An older group that every shard copied from the input is no part of their work.
    by_id.retain(|_, parts| parts.len() == 1 || parts.iter().any(|it| it.is_newest || it.group != parts[0].group));
    by_id.iter().for_each(|(id, parts)| warn_of_gaps(id, parts));
    by_id.into_iter().filter_map(|(id, parts)| Some((id.to_owned(), joined_description(&parts)?))).collect()
}

/// The joined group is no longer a shard, but is unfinished if a part is.
fn joined_description(parts: &[Part<'_>]) -> Option<String> {
    let is_kept = |note: &&str| !note.starts_with(SHARD_KEY) && *note != UNFINISHED_NOTE;
    let mut kept: Vec<_> = notes(parts[0].group).filter(is_kept).collect();
    kept.first()?;
    kept.extend(parts.iter().flat_map(|part| notes(part.group)).find(|&note| note == UNFINISHED_NOTE));
    Some(kept.join(", "))
}

fn warn_of_gaps(id: &str, parts: &[Part<'_>]) {
    let stopped: Vec<_> = parts.iter().filter(|part| is_unfinished(part.group)).collect();
    if !stopped.is_empty() {
        messages::warning(format_args!(
            "solution group {id:?} of {} is unfinished: its solve was stopped early, or is still running\n  \
             help: it may lack timetables, or hold poor ones; run that solve again, and then merge",
            list(&stopped, |part| part.file)
        ));
    }
    let shards: Option<Vec<_>> = parts.iter().map(|part| Shard::of_group(part.group)).collect();
    if let Some(missing) = shards.as_deref().and_then(missing_shards) {
        messages::warning(format_args!(
            "solution group {id:?} lacks {missing}\n  help: give merge the file of each shard"
        ));
    }
}

/// "2 shards: 3/8 and 5/8", if these are some but not all of the shards of one solve.
fn missing_shards(shards: &[Shard]) -> Option<String> {
    let count = shards.first()?.count;
    let present: BTreeSet<_> =
        shards.iter().map(|it| (it.count == count).then_some(it.index)).collect::<Option<_>>()?;
    let named: Vec<_> = (0..count).filter(|index| !present.contains(index)).take(MOST_NAMED).collect();
    let (missing, numbers) = (count - present.len(), list(&named, |index| format!("{}/{count}", index + 1)));
    let link = if missing > named.len() { ", among them" } else { ":" };
    (missing > 0).then(|| format!("{}{link} {numbers}", counted(missing, "shard")))
}
