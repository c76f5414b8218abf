//! `ps_use_cache`: a file from which a solve of many instances goes on where it was stopped.

use std::path::{Path, PathBuf};

use anyhow::{Result, bail};
use khe_platform::phrases::counted;
use khe_platform::{Archive, Instance};

use super::file_name;
use crate::destination::Destination;
use crate::input;
use crate::job::{Job, UNFINISHED};
use crate::messages::{self, UsageError};
use crate::results::Results;

/// The cache file of an archive. One with no id goes by the name of its own file.
pub(super) fn path(archive: &Archive, source: &Path) -> Result<PathBuf> {
    let stem = source.file_stem().unwrap_or_default().to_string_lossy();
    let path = PathBuf::from(file_name(&format!("tmp_{}", archive.id.as_deref().unwrap_or(&stem))));
    if Destination::open(Some(&path))?.replaces(source) {
        bail!("{} is the input, and cannot be the cache too\n  help: run this in another folder", path.display());
    }
    Ok(path)
}

/// Takes over the finished solutions that the cache has in the jobs' groups, unless their instance has changed.
pub(super) fn resume(path: &Path, jobs: &mut [Job], instances: &[Instance], results: &mut Results) -> Result<()> {
    if jobs.iter().any(|job| job.plan.group.is_none() && job.plan.first_group.is_none()) {
        bail!(UsageError("ps_use_cache needs ps_soln_group or ps_first_soln_group".to_owned()));
    }
    if !path.exists() {
        return Ok(());
    }
    let cache = input::read(path)?;
    for job in jobs.iter_mut() {
        for instance in instances.iter().filter(|&instance| cache.instance(instance.id()) == Some(instance)) {
            let finished = |group| {
                let all = cache.group(results.id_of(group))?.solutions.iter();
                let own: Vec<_> = all.filter(|it| it.instance_id() == instance.id()).cloned().collect();
                let is_cut_short =
                    own.iter().any(|it| it.description.as_ref().is_some_and(|it| it.contains(UNFINISHED)));
                (!own.is_empty() && !is_cut_short).then_some((group, own))
            };
            let groups: Option<Vec<_>> = job.first_group.into_iter().chain([job.group]).map(finished).collect();
            for (group, solutions) in groups.into_iter().flatten() {
                solutions.into_iter().for_each(|solution| results.add(group, solution));
                job.solved.insert(instance.id().to_owned());
            }
        }
    }
    let count: usize = jobs.iter().map(|job| job.solved.len()).sum();
    messages::status(format_args!("took {} from {}", counted(count, "finished solve"), path.display()));
    Ok(())
}
