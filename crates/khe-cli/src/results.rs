//! The archive that a solve writes, as its new solution group grows.

use std::sync::Mutex;
use std::time::{Duration, Instant, SystemTime};

use anyhow::{Result, bail};
use khe_platform::{Archive, Cost, SolutionGroup, StoredSolution};

use crate::destination::Destination;
use crate::messages::{self, UsageError};

pub(crate) struct Results {
    archive: Archive,
    group: SolutionGroup,
    destination: Destination,
}

impl Results {
    pub(crate) fn new(archive: Archive, group_id: Option<&str>, destination: Destination) -> Result<Self> {
        let mut group = SolutionGroup::new(new_group_id(&archive, group_id)?);
        group.metadata.contributor = concat!("khe ", env!("CARGO_PKG_VERSION")).to_owned();
        group.metadata.date = today();
        group.metadata.description = "Made by khe solve".to_owned();
        Ok(Self { archive, group, destination })
    }

    pub(crate) fn add(&mut self, solution: StoredSolution) {
        self.group.solutions.push(solution);
    }

    /// A stream can take only one archive, the last.
    pub(crate) fn takes_drafts(&self) -> bool {
        self.destination.file().is_some()
    }

    /// Saves the work so far. The search goes on if that fails, since a later save may succeed.
    pub(crate) fn save_draft(&self, unfinished: Option<StoredSolution>) {
        if self.takes_drafts()
            && let Err(error) = self.write(unfinished)
        {
            messages::warning(format_args!("{error:#}; will try again"));
        }
    }

    /// Writes the final archive, and says where it went.
    pub(crate) fn save(self) -> Result<String> {
        self.write(None)?;
        Ok(format!("wrote solution group {:?} to {}", self.group.id, self.destination))
    }

    fn write(&self, unfinished: Option<StoredSolution>) -> Result<()> {
        let (mut archive, mut group) = (self.archive.clone(), self.group.clone());
        group.solutions.extend(unfinished);
        archive.groups.push(group);
        self.destination.write(&khe_xml::write(&archive))
    }
}

fn new_group_id(archive: &Archive, wanted: Option<&str>) -> Result<String> {
    let is_taken = |id: &str| archive.groups.iter().any(|group| group.id == id);
    let first_free = |stem: &str| {
        let (mut id, mut number) = (stem.to_owned(), 1);
        while is_taken(&id) {
            number += 1;
            id = format!("{stem}-{number}");
        }
        id
    };
    match wanted {
        None => Ok(first_free("khe")),
        Some(id) if id.is_empty() || id.trim() != id || id.contains(char::is_control) => bail!(UsageError(format!(
            "{id:?} cannot be a solution group's id\n  help: use printable text with no blanks around it"
        ))),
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

/// Decides when a running search is worth saving: after an interval, and only if it has improved.
pub(crate) struct Checkpoints {
    interval: Duration,
    last: Mutex<(Instant, Option<Cost>)>,
}

impl Checkpoints {
    pub(crate) fn every(interval: Duration) -> Self {
        Self { interval, last: Mutex::new((Instant::now(), None)) }
    }

    pub(crate) fn if_due(&self, best: Cost, save: impl FnOnce()) {
        // If another thread is saving, this one goes back to its search.
        let Ok(mut last) = self.last.try_lock() else { return };
        let (saved_at, saved_cost) = *last;
        if saved_at.elapsed() >= self.interval && saved_cost.is_none_or(|saved| best < saved) {
            save();
            *last = (Instant::now(), Some(best));
        }
    }
}
