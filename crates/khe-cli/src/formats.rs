//! Converts a file of another format to an archive, whichever command reads it.

use anyhow::{Result, bail};
use khe_import::{Format, Source, fet};
use khe_platform::{Archive, Cost, Instance};

use crate::messages;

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
        if !self.locks_as_solution {
            // A few locks in a school that has not been solved are no timetable.
            archive.groups.retain(|group| {
                let mut meets = group.solutions.iter().flat_map(|it| it.timetable()).flat_map(|it| it.placements());
                meets.all(|meet| meet.time.is_some())
            });
        }
        Ok(archive)
    }

    /// Warns of the rules that an import has left out, now or earlier.
    pub(crate) fn warn_of_left_out(self, archive: &Archive) {
        for instance in archive.instances.iter().filter(|_| !self.is_silent) {
            left_out(instance).iter().for_each(|it| messages::warning(format_args!("{}: {it}", instance.id())));
        }
    }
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
