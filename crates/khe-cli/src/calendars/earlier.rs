//! The calendars that a folder already has, and which of them are an instance's own.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Result, anyhow, bail};
use khe_platform::Instance;
use khe_platform::phrases::list;
use khe_report::Calendar;

use super::given::quoted;
use crate::input;

pub(super) struct Earlier {
    /// With those of resources that the instance no longer has.
    pub(super) own: BTreeMap<PathBuf, Calendar>,
    pub(super) warnings: Vec<String>,
}

impl Earlier {
    /// Each resource has one of the `paths`, and is to get entries there if it is `busy`. It is an error if such a file
    /// is not the instance's own.
    pub(super) fn read(
        instance: &Instance,
        former_id: Option<&str>,
        folder: &Path,
        paths: &[PathBuf],
        busy: &[bool],
    ) -> Result<Self> {
        let own_id = khe_report::calendar_owner(instance);
        let ids = || [own_id.as_str(), instance.id()].into_iter().chain(former_id);
        let (mut found, mut warnings, mut stamps) = (Vec::new(), Vec::new(), BTreeSet::new());
        for ((resource, path), &is_busy) in instance.resources().iter().zip(paths).zip(busy) {
            match read(path) {
                Ok(Some(calendar)) => {
                    let is_own =
                        |id| calendar.instance().is_none() && calendar.has_entry_of(instance, id, &resource.id);
                    let is_own = ids().any(is_own);
                    stamps.extend(calendar.stamp().filter(|_| is_own).map(str::to_owned));
                    found.push((path.clone(), calendar, is_busy));
                }
                Ok(None) => (),
                Err(error) if is_busy => return Err(error),
                Err(error) => warnings.push(format!("{error:#}")),
            }
        }
        found.extend(others(folder, paths).into_iter().filter_map(|it| Some((it.clone(), read(&it).ok()??, false))));
        let (mut own, mut strangers) = (BTreeMap::new(), Vec::new());
        for (path, calendar, is_busy) in found {
            // A calendar that does not name its instance goes with those that were written at the same moment.
            let is_own =
                |id| calendar.is_of(id).unwrap_or_else(|| calendar.stamp().is_some_and(|it| stamps.contains(it)));
            if ids().any(is_own) {
                own.insert(path, calendar);
            } else if is_busy {
                let owner = calendar.instance();
                bail!(
                    "{} is a calendar of {}, not of {:?}, so nothing is written\n  \
                     help: give each school or ward its own folder; if this one was only renamed, add --renamed-from {}",
                    path.display(),
                    owner.as_ref().map_or("another instance".to_owned(), |id| format!("{id:?}")),
                    own_id,
                    quoted(owner.as_deref().unwrap_or("ID"))
                );
            } else if calendar.is_in_force() {
                strangers.push(path);
            }
        }
        warnings.extend((!strangers.is_empty()).then(|| {
            format!(
                "the folder also has calendars of another instance, which are left as they are: {}\n  \
                 help: give each school or ward its own folder",
                list(&strangers, |path| path.display())
            )
        }));
        Ok(Self { own, warnings })
    }
}

/// The calendar files in a folder, but for the `current` ones.
fn others(folder: &Path, current: &[PathBuf]) -> BTreeSet<PathBuf> {
    let lower = |path: &Path| path.to_string_lossy().to_lowercase();
    let current: BTreeMap<_, _> = current.iter().map(|path| (lower(path), path)).collect();
    // Where file names ignore case, 7a.ics is the file of 7A too.
    let is_current =
        |path: &Path| current.get(&lower(path)).is_some_and(|it| same_file::is_same_file(it, path).unwrap_or(false));
    let paths = fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path());
    paths.filter(|path| path.extension().is_some_and(|it| it == "ics") && !is_current(path)).collect()
}

/// The calendar that an earlier export left at a path.
fn read(path: &Path) -> Result<Option<Calendar>> {
    if !fs::metadata(path).is_ok_and(|metadata| metadata.is_file() && metadata.len() > 0) {
        return Ok(None);
    }
    let calendar = input::read_calendar(path)?.parse().map_err(|cause| {
        anyhow!("cannot update {}: {cause}\n  help: move it away, or export to another folder", path.display())
    });
    calendar.map(Some)
}
