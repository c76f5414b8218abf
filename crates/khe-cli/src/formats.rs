//! Converts a file of another format to an archive, whichever command reads it.

use anyhow::{Result, bail};
use khe_import::workbook::Workbook;
use khe_import::{Format, Source, fet};
use khe_platform::check::evaluate;
use khe_platform::{Archive, Cost, Instance, RuleKind, SolutionGroup, StoredSolution, Timetable};

use crate::{messages, workbooks};

/// The options of every command for a file that is converted as it is read.
#[derive(clap::Args, Clone, Copy, Default)]
#[command(next_help_heading = "FET files")]
pub(crate) struct Reading {
    /// Go on without the rules that cannot be encoded exactly, and say which they are
    #[arg(long)]
    pub(crate) skip_unsupported: bool,
    /// Take the locks that are not permanent as the solution group `locks`, and not as hard rules
    #[arg(long)]
    pub(crate) locks_as_solution: bool,
    /// Use only the standard constraints of XESTT, so that other programs can read the archive
    #[arg(long)]
    pub(crate) plain: bool,
    /// The command shows timetables, so a file in which every activity is locked is taken to hold one.
    #[arg(skip)]
    wants_timetable: bool,
    #[arg(skip)]
    is_silent: bool,
}

impl Reading {
    /// For a file whose rules do not matter, since only its timetable is taken.
    pub(crate) fn of_old_timetable() -> Self {
        Self { skip_unsupported: true, locks_as_solution: true, is_silent: true, ..Self::default() }
    }

    pub(crate) fn wanting_timetable(self) -> Self {
        Self { wants_timetable: true, ..self }
    }

    /// The flag with this spelling, for the forms that clap does not parse.
    pub(crate) fn flag(&mut self, spelling: &str) -> Option<&mut bool> {
        match spelling {
            "--skip-unsupported" => Some(&mut self.skip_unsupported),
            "--locks-as-solution" => Some(&mut self.locks_as_solution),
            "--plain" => Some(&mut self.plain),
            _ => None,
        }
    }

    pub(crate) fn workbook(self, name: &str, workbook: &Workbook) -> Result<Archive> {
        workbooks::convert(name, workbook, self.is_silent)
    }

    /// Refuses a format that is not one whole instance, with what to do about it.
    pub(crate) fn convert(self, format: Format, name: &str, text: &str) -> Result<Archive> {
        let source = Source::new(name, text);
        Ok(match format {
            Format::Fet => self.school(source)?,
            Format::Cq14 => khe_import::cq14(source)?,
            Format::Inrc1 => khe_import::inrc1(source, &[])?,
            _ => {
                let help = format.advice(if name == messages::STDIN { "-" } else { name });
                bail!("{name}: this is {format}, which cannot be read on its own\n  help: {help}")
            }
        })
    }

    pub(crate) fn school(self, source: Source<'_>) -> Result<Archive> {
        let mut options = fet::Options::default();
        (options.skip_unsupported, options.plain) = (self.skip_unsupported, self.plain);
        options.locks_as_solution = self.locks_as_solution || self.wants_timetable;
        let fet::Imported { mut archive, warnings, .. } = fet::read(source, &options)?;
        warnings.iter().filter(|_| !self.is_silent).for_each(messages::warning);
        if options.locks_as_solution {
            self.review_locks(&mut archive)?;
        }
        Ok(archive)
    }

    /// Settles whether the locks make a timetable, and warns of what it lacks.
    fn review_locks(self, archive: &mut Archive) -> Result<()> {
        let school = &archive.instances[0];
        // Permanent locks are part of the instance, and may be all that there are.
        if archive.groups.is_empty() && is_fully_locked(school) {
            let mut group = SolutionGroup::new("locks");
            group.solutions.push(StoredSolution::new(Timetable::new(school, Vec::new())?));
            archive.groups.push(group);
        }
        let Some(timetable) = archive.groups.first().and_then(|it| it.solutions[0].timetable().ok()) else {
            return Ok(());
        };
        let id = school.id();
        if !self.locks_as_solution && timetable.placements().iter().any(|meet| meet.time.is_none()) {
            messages::warning(format_args!(
                "{id}: not every activity is locked, so the locks are not taken as a timetable\n  \
                 help: --locks-as-solution takes them as they are"
            ));
            archive.groups.clear();
        } else if self.wants_timetable && lacks_needed_rooms(timetable) {
            messages::warning(format_args!(
                "{id}: some activities must have a room that no lock gives them, which counts as hard cost\n  \
                 help: `khe solve` chooses those rooms"
            ));
        }
        Ok(())
    }

    /// Warns of the rules that an import has left out, now or earlier.
    pub(crate) fn warn_of_left_out(self, archive: &Archive) {
        for instance in archive.instances.iter().filter(|_| !self.is_silent) {
            left_out(instance).iter().for_each(|it| messages::warning(format_args!("{}: {it}", instance.id())));
        }
    }
}

/// Whether it is a school from FET in which no activity can move.
pub(crate) fn is_fully_locked(instance: &Instance) -> bool {
    let events = instance.events();
    fet::is_imported(instance) && !events.is_empty() && events.iter().all(|event| event.time.is_some())
}

fn lacks_needed_rooms(timetable: &Timetable) -> bool {
    let kind = |constraint| timetable.instance().constraints()[constraint].kind();
    evaluate(timetable).by_constraint().any(|(it, cost)| cost.hard > 0 && kind(it) == RuleKind::AssignResource)
}

/// A sentence on the rules that an import has left out of an instance, if there are any.
pub(crate) fn left_out(instance: &Instance) -> Option<String> {
    let rules = fet::left_out(instance)?;
    Some(format!("These rules of the FET file were left out, so FET may reject a timetable that khe accepts: {rules}"))
}

/// FET's total of soft conflicts in words, if the instance is from FET.
pub(crate) fn fet_total(total: Option<f64>) -> Option<String> {
    total.map(|total| format!("FET's soft total {total}"))
}

pub(crate) fn cost_with_total(cost: Cost, total: Option<f64>) -> String {
    fet_total(total).map_or_else(|| cost.to_string(), |total| format!("{cost} ({total})"))
}
