//! The archive that a solve writes, as its new solution groups grow.

use std::time::SystemTime;

use anyhow::{Result, bail};
use khe_platform::{Archive, SolutionGroup, StoredSolution, Timetable};

use crate::messages::{self, UsageError};
use crate::outcome::Outcome;
use crate::output::{Output, USUAL_GROUP_ID, first_free_id};
use crate::published::add_record;
use crate::shard::UNFINISHED_NOTE;

pub(crate) struct Results {
    archive: Archive,
    /// The archive's groups from this position on are new.
    first_new: usize,
    output: Output,
    /// One for each solve that has ended.
    pub(crate) outcomes: Vec<Outcome>,
}

/// One of the new groups.
#[derive(Clone, Copy)]
pub(crate) struct Group(usize);

impl Results {
    pub(crate) fn new(archive: Archive, output: Output) -> Self {
        Self { first_new: archive.groups.len(), archive, output, outcomes: Vec::new() }
    }

    /// With `renames`, an id that is taken gets a number instead of being refused.
    pub(crate) fn add_group(&mut self, id: Option<&str>, renames: bool) -> Result<Group> {
        let mut group = SolutionGroup::new(new_group_id(&self.archive, id, renames)?);
        group.metadata.contributor = concat!("khe ", env!("CARGO_PKG_VERSION")).to_owned();
        group.metadata.date = today();
        group.metadata.description = "Made by khe solve".to_owned();
        self.archive.groups.push(group);
        Ok(Group(self.archive.groups.len() - 1))
    }

    pub(crate) fn add(&mut self, group: Group, solution: StoredSolution) {
        let group = &mut self.archive.groups[group.0];
        solution.timetable().iter().for_each(|timetable| add_record(group, timetable));
        group.solutions.push(solution);
    }

    pub(crate) fn id_of(&self, group: Group) -> &str {
        &self.archive.groups[group.0].id
    }

    /// Adds to the description of each new group.
    pub(crate) fn note(&mut self, note: &str) {
        add_note(&mut self.archive.groups[self.first_new..], note);
    }

    pub(crate) fn archive(&self) -> &Archive {
        &self.archive
    }

    /// The id of the last group with the first, and so best, of its timetables of each instance.
    pub(crate) fn newest(&self) -> Vec<(&str, &Timetable)> {
        let Some(group) = self.archive.groups.last() else { return Vec::new() };
        let by_instance = group.solutions.chunk_by(|one, next| one.instance_id() == next.instance_id());
        by_instance.filter_map(|solutions| Some((group.id.as_str(), solutions[0].timetable().ok()?))).collect()
    }

    /// A stream can take only one archive, the last.
    pub(crate) fn takes_drafts(&self) -> bool {
        self.output.destination().file().is_some()
    }

    /// Saves the work so far. The search goes on if that fails, since a later save may succeed.
    pub(crate) fn save_draft(&mut self, unfinished: Option<(Group, StoredSolution)>) {
        if !self.takes_drafts() {
            return;
        }
        let mut draft = self.archive.clone();
        add_note(&mut draft.groups[self.first_new..], UNFINISHED_NOTE);
        if let Some((group, solution)) = unfinished {
            draft.groups[group.0].solutions.push(solution);
        }
        if let Err(error) = self.output.save(&mut draft, Some(self.first_new)) {
            messages::warning(format_args!("{error:#}; will try again"));
        }
        // Saving may have renamed the new groups.
        self.archive.groups.iter_mut().zip(draft.groups).for_each(|(group, saved)| group.id = saved.id);
    }

    /// Writes the final archive, and says where it went.
    pub(crate) fn save(&mut self) -> Result<String> {
        self.output.save(&mut self.archive, Some(self.first_new))?;
        if let Some(original) = self.output.original() {
            self.output.warnings.iter().for_each(messages::warning);
            return Ok(format!("wrote {} to {}", original.solved(), self.output.destination()));
        }
        let ids: Vec<_> = self.archive.groups[self.first_new..].iter().map(|group| format!("{:?}", group.id)).collect();
        let plural = if ids.len() > 1 { "s" } else { "" };
        Ok(format!("wrote solution group{plural} {} to {}", ids.join(" and "), self.output.destination()))
    }
}

fn add_note(groups: &mut [SolutionGroup], note: &str) {
    groups.iter_mut().for_each(|group| group.metadata.description += &format!(", {note}"));
}

fn new_group_id(archive: &Archive, wanted: Option<&str>, renames: bool) -> Result<String> {
    let is_taken = |id: &str| archive.group(id).is_some();
    let first_free = |stem: &str| first_free_id(stem, is_taken);
    match wanted {
        None => Ok(first_free(USUAL_GROUP_ID)),
        Some(id) if id.is_empty() || id.trim() != id || id.contains(char::is_control) => bail!(UsageError(format!(
            "{id:?} cannot be a solution group's id\n  help: use printable text with no blanks around it"
        ))),
        Some(id) if renames => Ok(first_free(id)),
        Some(id) if is_taken(id) => bail!(
            "the archive already has a solution group {id:?}\n  help: choose another, such as --group {:?}",
            first_free(id)
        ),
        Some(id) => Ok(id.to_owned()),
    }
}

/// The date in UTC, as 2026-01-31.
fn today() -> String {
    let now = SystemTime::now().max(SystemTime::UNIX_EPOCH);
    humantime::format_rfc3339_seconds(now).to_string().chars().take_while(|&c| c != 'T').collect()
}
