//! The options of a solve that starts from an old timetable.

mod blame;
mod pins;

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use anyhow::{Result, bail, ensure};
use khe_platform::citations::{is_ward_from_sheets, lesson_cells};
use khe_platform::phrases::list;
use khe_platform::{Archive, Instance, StoredSolution, Timetable};
use khe_solvers::Replan;
use khe_xml::{Salvage, StatedMeet};

pub(crate) use self::blame::Blame;
use self::pins::Pin;
use crate::destination::Destination;
use crate::formats::Reading;
use crate::input::Input;
use crate::messages::{self, UsageError};
use crate::{chosen, input};

/// A workbook's rule of medium or low importance is not worth a change, and one of high importance is worth a few.
const SHEETS_CHANGE_PENALTY: u32 = 20;

#[derive(clap::Args)]
#[command(next_help_heading = "Replanning", group = clap::ArgGroup::new("start").multiple(true))]
pub(crate) struct Replanning {
    /// Start from this solution group's best timetable, or from what still fits of it
    #[arg(long, value_name = "GROUP", group = "start")]
    from: Option<String>,
    /// Start from a timetable in this other file, matched by ids; --from picks its group [default: the last]
    #[arg(long, value_name = "OLD", group = "start")]
    from_file: Option<PathBuf>,
    /// Keep these events, all meets of these resources, and these days, weeks or other time groups, such as Fri or Mon..Wed, as they are there
    #[arg(long, value_name = "ID,...", requires = "start")]
    pin: Vec<String>,
    /// What the search pays, as soft cost, for each meet that it changes; the reported cost leaves it out [default: 0, or 20 for a workbook]
    #[arg(long, value_name = "W", requires = "start")]
    change_penalty: Option<u32>,
}

/// What one instance is replanned from.
pub(crate) struct Start {
    pub(crate) replan: Replan,
    /// The replan's pins, as the user knows them.
    pins: Vec<Pin>,
}

impl Replanning {
    pub(crate) fn is_wanted(&self) -> bool {
        self.from.is_some() || self.from_file.is_some()
    }

    pub(crate) fn starts_within_input(&self) -> bool {
        self.from.is_some() && self.from_file.is_none()
    }

    /// The archive that holds the old timetables, if this is a replan. `archive` is what `path` holds.
    pub(crate) fn old_archive(
        &self,
        path: &Path,
        archive: &Archive,
        outputs: &[&Destination],
    ) -> Result<Option<Archive>> {
        let Some(old) = &self.from_file else { return Ok(self.from.is_some().then(|| archive.clone())) };
        if input::is_stdin(old) && input::is_stdin(path) {
            bail!(UsageError("- is given twice, but standard input can be read only once".to_owned()));
        }
        if let Some(output) = outputs.iter().find(|it| it.replaces(old) && !it.replaces(path)) {
            bail!(UsageError(format!(
                "{output} holds the old timetable, which writing there would lose\n  help: write to another file"
            )));
        }
        Input::open(old)?.archive(Reading::of_old_timetable()).map(Some)
    }

    /// What to start each instance from, by its id.
    pub(crate) fn starts(&self, old: &Archive, instances: &[Instance]) -> Result<HashMap<String, Start>> {
        let source = match (&self.from, &self.from_file) {
            (Some(group), _) => format!("solution group {group:?}"),
            (None, file) => file.as_deref().map(input::name).unwrap_or_default(),
        };
        let groups = chosen::groups(old, self.from.as_deref())?;
        ensure!(
            self.from.is_some() || groups.iter().any(|group| !group.solutions.is_empty()),
            "{source} has no timetable to start from\n  help: name the file that `khe solve` wrote"
        );
        let mut starts = HashMap::new();
        for (instance, mut pins) in instances.iter().zip(pins::resolve(&self.pin, instances)?) {
            let may_be_renamed = self.from_file.is_some() && instances.len() == 1;
            let Some((group, solution)) = chosen::counterpart(groups, instance, may_be_renamed) else {
                let help = match instances {
                    [_] => "`khe evaluate` lists the timetables of a file",
                    _ => "leave that instance out with -x",
                };
                bail!("{source} has no timetable of {:?} to start from\n  help: {help}", instance.id());
            };
            pins.extend(pins::locked(old.instance(solution.instance_id()).unwrap_or(instance), instance));
            let mut replan = Replan::new(what_fits(&group.id, solution, instance, &pins));
            let is_from_sheets = is_ward_from_sheets(instance) || lesson_cells(instance).iter().any(Option::is_some);
            replan.change_penalty =
                self.change_penalty.unwrap_or(if is_from_sheets { SHEETS_CHANGE_PENALTY } else { 0 });
            pins.iter().for_each(|pin| pin.add_to(&mut replan));
            if replan.pins_everything() {
                messages::warning(format_args!(
                    "everything in {:?} is pinned, so its timetable stays as it is\n  \
                     help: --pin names what must not change, so leave out what may",
                    instance.id()
                ));
            }
            starts.insert(instance.id().to_owned(), Start { replan, pins });
        }
        Ok(starts)
    }

    /// For a solution's description.
    pub(crate) fn parameters(&self) -> String {
        // The folder would tell strangers who get the archive about this machine.
        let file =
            self.from_file.iter().filter_map(|it| it.file_name()).map(|it| format!(", from_file={}", it.display()));
        let from = self.from.iter().map(|group| format!(", from={group}"));
        let pins = self.pin.iter().map(|ids| format!(", pin={ids}"));
        let penalty = self.change_penalty.map(|penalty| format!(", change_penalty={penalty}"));
        file.chain(from).chain(pins).chain(penalty).collect()
    }
}

/// An old solution as a timetable of the instance as it is now. A warning lists what does not fit.
fn what_fits(group: &str, solution: &StoredSolution, instance: &Instance, pins: &[Pin]) -> Timetable {
    let (timetable, mut losses) = match solution.timetable() {
        Ok(timetable) if timetable.instance() == instance => (timetable.clone(), Vec::new()),
        _ => {
            // An event that is now shorter loses its last meets, which should not be those on pinned days.
            let is_pinned = |id: &str| pins.iter().flat_map(Pin::times).any(|&time| instance.times()[time].id == id);
            let mut meets = khe_xml::stated_meets(solution);
            meets.sort_by_cached_key(|meet: &StatedMeet| (meet.time.is_none(), !meet.time.is_some_and(is_pinned)));
            let Salvage { timetable, losses, .. } = khe_xml::fit(instance, &meets);
            (timetable, losses)
        }
    };
    let mut untimed: Vec<_> = timetable.placements().iter().filter(|it| it.time.is_none()).map(|it| it.event).collect();
    untimed.sort();
    untimed.dedup();
    if !untimed.is_empty() {
        losses.push(format!(
            "there is no time yet for {}",
            list(&untimed, |&it| format!("{:?}", instance.events()[it].id))
        ));
    }
    chosen::warn_of_losses(group, instance, &losses);
    timetable
}
