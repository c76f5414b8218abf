//! Finding and reading the archives that a task works on.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use khe_cli::filter::Filter;
use khe_platform::check::evaluate;
use khe_platform::{Archive, Instance, Timetable};

/// What a folder holds, in order of name.
pub(crate) fn entries(folder: &Path) -> Result<Vec<PathBuf>> {
    let listed = fs::read_dir(folder).and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect());
    let mut paths: Vec<_> = listed.with_context(|| format!("cannot read {}", folder.display()))?;
    paths.sort();
    Ok(paths)
}

/// Those that hold a file of this name, of a folder and its folders.
pub(crate) fn folders_with(folder: &Path, name: &str) -> Result<Vec<PathBuf>> {
    Ok([folder.to_owned()].into_iter().chain(entries(folder)?).filter(|folder| folder.join(name).is_file()).collect())
}

/// The files of a folder and of its folders, down to `depth` of them; or the one file named.
pub(crate) fn files_below(path: &Path, depth: usize) -> Result<Vec<PathBuf>> {
    if !path.is_dir() {
        return Ok(Vec::from_iter(path.is_file().then(|| path.to_owned())));
    }
    let (folders, mut files): (Vec<_>, _) = entries(path)?.into_iter().partition(|entry| entry.is_dir());
    for folder in folders.iter().filter(|_| depth > 0) {
        // A folder that cannot be read is someone else's, and need not stop the search.
        files.extend(files_below(folder, depth - 1).unwrap_or_default());
    }
    Ok(files)
}

/// The XML files of a folder, or the one file named.
pub(crate) fn files(path: &Path) -> Result<Vec<PathBuf>> {
    if !path.is_dir() {
        return Ok(vec![path.to_owned()]);
    }
    let mut files = entries(path)?;
    files.retain(|file| file.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("xml")));
    ensure!(!files.is_empty(), "{} holds no .xml file", path.display());
    Ok(files)
}

pub(crate) fn archives(path: &Path) -> Result<Vec<Archive>> {
    files(path)?.iter().map(|file| khe_cli::input::read(file)).collect()
}

/// The chosen instances of an archive or a folder of them.
pub(crate) fn instances(path: &Path, filter: &Filter) -> Result<Vec<Instance>> {
    let mut archives = archives(path)?;
    filter.apply(&mut archives)?;
    let instances: Vec<_> = archives.into_iter().flat_map(|archive| archive.instances).collect();
    ensure!(!instances.is_empty(), "there is no instance to solve");
    Ok(instances)
}

/// The cheapest timetable of an instance that its archive holds.
pub(crate) fn best_published<'a>(archive: &'a Archive, instance: &Instance) -> Option<&'a Timetable> {
    let timetables = archive.groups.iter().flat_map(|group| &group.solutions).filter_map(|it| it.timetable().ok());
    timetables.filter(|it| it.instance().id() == instance.id()).min_by_key(|it| evaluate(it).cost())
}
