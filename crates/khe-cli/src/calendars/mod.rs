//! The flags of `export --format ics`, and the folder of calendars that it brings up to date.

mod earlier;
mod given;

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use anyhow::{Context, Result, bail};
use khe_platform::phrases::counted;
use khe_platform::{Id, Instance, Timetable};
use khe_report::{BellTimes, Calendar, Date, FileNames, Holiday, Term, TermError, TimeZone, Weekdays};

use self::earlier::Earlier;
use self::given::{Dispensable, Given, Typed};
use crate::destination::Destination;
use crate::messages::{self, UsageError};

#[derive(clap::Args, Default, PartialEq)]
#[command(next_help_heading = "Calendars")]
pub(crate) struct Dates {
    /// The first day of the term or the roster, as 2027-01-31 [default: its own, or else next Monday]
    #[arg(long, value_name = "DATE")]
    first_date: Option<Date>,
    /// A school's cycle repeats up to this day [default: it runs once]
    #[arg(long, value_name = "DATE")]
    last_date: Option<Date>,
    /// The hours of each period or shift of a day, as 08:30-09:20,09:25-10:15. Repeat it for a day with other hours, as
    /// Wed=08:30-09:10,09:15-09:55 [default: their own, or else hourly from 08:00]
    #[arg(long, value_name = "[DAY=]HOURS,...")]
    period_times: Vec<Typed<BellTimes>>,
    /// The days of the week that a school's days fall on, as mon,tue,thu,fri. A cycle that does not fill whole weeks
    /// rotates through them [default: from the days' names or number]
    #[arg(long, value_name = "DAY,...")]
    weekdays: Option<Typed<Weekdays>>,
    /// Dates with no school, as 2027-05-17,2027-02-22..2027-02-26
    #[arg(long, value_name = "DATE,DATE..DATE", value_delimiter = ',')]
    holidays: Vec<Typed<Holiday>>,
    /// What moves a school's cycle on [default: calendar for whole weeks, and otherwise school-days]
    #[arg(long, value_enum, value_name = "BY")]
    rotation: Option<Rotation>,
    /// Where the hours hold, as Europe/Oslo [default: wherever the calendar is opened]
    #[arg(long, value_name = "ZONE")]
    time_zone: Option<Typed<TimeZone>>,
    /// A resource type that gives an entry its location; may be repeated [default: those called rooms]
    #[arg(long, value_name = "ID")]
    room_type: Vec<String>,
    /// Update the calendars that the folder has of this instance under its former id
    #[arg(long, value_name = "ID")]
    renamed_from: Option<String>,
    /// Go without these options, although the folder's earlier export had them
    #[arg(long, value_enum, value_name = "OPTION,...", value_delimiter = ',')]
    drop: Vec<Dispensable>,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Rotation {
    /// A holiday's lessons are dropped
    Calendar,
    /// The cycle waits for each holiday
    SchoolDays,
    /// The cycle waits for each week that is all holiday
    SchoolWeeks,
}

impl Dates {
    /// With a warning if its first date is made up.
    fn term(&self, instance: &Instance, now: SystemTime) -> (Term, Option<String>) {
        let known = self.first_date.map(Term::new).or_else(|| Term::of(instance));
        let is_known = known.is_some();
        let mut term = known.unwrap_or_else(|| Term::after(now, instance));
        (term.last, term.weekdays) = (self.last_date, self.weekdays.clone().map(|it| it.value));
        term.time_zone = self.time_zone.clone().map(|it| it.value);
        term.bell_times = self.period_times.iter().map(|it| it.value.clone()).collect();
        term.holidays = self.holidays.iter().map(|it| it.value).collect();
        term.room_types.clone_from(&self.room_type);
        term.rotation = self.rotation.map(|rotation| match rotation {
            Rotation::Calendar => khe_report::Rotation::Calendar,
            Rotation::SchoolDays => khe_report::Rotation::SchoolDays,
            Rotation::SchoolWeeks => khe_report::Rotation::SchoolWeeks,
        });
        let flags = if instance.is_roster() { "--first-date" } else { "--first-date and --last-date" };
        let guess = format!("the dates are guessed: the calendars start on {}\n  help: give {flags}", term.first);
        (term, (!is_known).then_some(guess))
    }
}

/// Nothing is written until every calendar is known to be right.
pub(crate) fn write(timetables: &[&Timetable], dates: &Dates, folder: &Path) -> Result<()> {
    let school_flags = [("--weekdays", dates.weekdays.is_some()), ("--rotation", dates.rotation.is_some())];
    if let Some((flag, _)) = school_flags.iter().find(|(_, is_given)| *is_given)
        && timetables.iter().all(|timetable| timetable.instance().is_roster())
    {
        bail!(UsageError(format!("{flag} is for schools: a roster runs on from its first date")));
    }
    if dates.renamed_from.is_some() && timetables.len() > 1 {
        bail!(UsageError(
            "--renamed-from is for one instance\n  help: choose it with -i ID, and its folder with -o".to_owned()
        ));
    }
    let (mut folders, mut update) = (FileNames::default(), Update::new(SystemTime::now()));
    for timetable in timetables {
        let (id, is_one_of_several) = (timetable.instance().id(), timetables.len() > 1);
        let folder = if is_one_of_several { folder.join(folders.stem(id)) } else { folder.to_owned() };
        for warning in update.add(timetable, dates, &folder)? {
            messages::warning(if is_one_of_several { format!("{id}: {warning}") } else { warning });
        }
    }
    for (path, text) in &update.files {
        let parent = path.parent().unwrap_or(folder);
        fs::create_dir_all(parent).with_context(|| format!("cannot write {}", path.display()))?;
        Destination::open(Some(path))?.write(text)?;
    }
    messages::status(format_args!("wrote {} to {}", counted(update.files.len(), "calendar"), folder.display()));
    if update.has_earlier {
        let [new, changed, cancelled] = update.changes;
        messages::status(format_args!(
            "entries since the earlier export: {new} new, {changed} changed, {cancelled} cancelled"
        ));
    }
    Ok(())
}

/// What is to be written.
struct Update {
    now: SystemTime,
    files: Vec<(PathBuf, String)>,
    has_earlier: bool,
    /// How many entries are new, changed and cancelled.
    changes: [usize; 3],
}

impl Update {
    fn new(now: SystemTime) -> Self {
        Self { now, files: Vec::new(), has_earlier: false, changes: [0; 3] }
    }

    /// Adds the calendars of one timetable, and returns warnings.
    fn add(&mut self, timetable: &Timetable, dates: &Dates, folder: &Path) -> Result<Vec<String>> {
        let (instance, mut names) = (timetable.instance(), FileNames::default());
        let ((term, guess), usage) = (dates.term(instance, self.now), |error: TermError| UsageError(error.to_string()));
        let texts = BTreeMap::from_iter(khe_report::calendars(timetable, &term, self.now).map_err(usage)?);
        let mut warnings = Vec::from_iter(guess);
        warnings.extend(khe_report::calendar_warnings(instance, &term).map_err(usage)?);
        let untimed = timetable.placements().iter().filter(|meet| meet.time.is_none()).count();
        warnings.extend((untimed > 0).then(|| format!("left out {} with no time", counted(untimed, "meet"))));
        // Idle resources are named too, so that a name does not depend on who is busy.
        let paths = Vec::from_iter(instance.resources().iter().map(|it| folder.join(names.stem(&it.id) + ".ics")));
        let busy = Vec::from_iter(instance.resources().ids().map(|it| texts.contains_key(&it)));
        let mut earlier = Earlier::read(instance, dates.renamed_from.as_deref(), folder, &paths, &busy)?;
        let given = Given::new(dates, instance, &term)?;
        let record = given::earlier_record(&Vec::from_iter(earlier.own.values()), instance, &term)?;
        given.refuse_losses(&record, &dates.drop, folder)?;
        let owner = khe_report::calendar_owner(instance);
        let signed = |calendar: Calendar| calendar.recording(&owner, &given.record());
        for (resource, text) in texts {
            let path = &paths[resource.index()];
            let earlier = earlier.own.remove(path).unwrap_or_default();
            self.replace(path, &earlier, &signed(text.parse::<Calendar>()?.after(&earlier, self.now)));
        }
        for (path, earlier) in &earlier.own {
            self.replace(path, earlier, &signed(earlier.cancelled(self.now)));
        }
        warnings.extend(earlier.warnings);
        Ok(warnings)
    }

    fn replace(&mut self, path: &Path, earlier: &Calendar, later: &Calendar) {
        self.has_earlier |= *earlier != Calendar::default();
        self.changes.iter_mut().zip(later.changes_since(earlier)).for_each(|(sum, count)| *sum += count);
        self.files.push((path.to_owned(), later.to_string()));
    }
}
