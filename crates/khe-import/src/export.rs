//! What the writers of other formats share.

use khe_platform::check::evaluate;
use khe_platform::{Id, Instance, Placement, Timetable};

use crate::ward::Roster;

/// A solution in another format.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Exported {
    /// A name for each file, and its text.
    pub files: Vec<(String, String)>,
    /// What the files cannot say, or what had to be guessed.
    pub warnings: Vec<String>,
}

/// Why a timetable cannot be written in another format.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct ExportError(pub(crate) String);

impl ExportError {
    /// `command` is the format's name in `khe import`.
    pub(crate) fn foreign(instance: &Instance, format: &str, command: &str) -> Self {
        let id = instance.id();
        Self(format!("{id:?} is not an {format} ward\n  help: the format is for wards made by `khe import {command}`"))
    }
}

/// One shift type on one day.
pub(crate) struct Shift<'a> {
    /// As in `2Tue`.
    pub(crate) day_id: &'a str,
    pub(crate) day_name: &'a str,
    pub(crate) shift_type: &'a str,
    pub(crate) placement: &'a Placement,
}

/// The shifts of each day, if the instance is laid out as the importers lay out a ward.
pub(crate) fn shifts_by_day(timetable: &Timetable) -> Option<Vec<Vec<Shift<'_>>>> {
    let instance = timetable.instance();
    let mut days: Vec<Vec<Shift<'_>>> = Vec::new();
    let mut placements = Vec::from_iter(timetable.placements());
    placements.sort_by_key(|placement| placement.event);
    for (index, placement) in placements.into_iter().enumerate() {
        let time = &instance.times()[placement.time.filter(|it| it.index() == index)?];
        let day = &instance.time_groups()[time.day?];
        let shift_type = time.id.strip_prefix(&day.id)?.strip_prefix(':')?;
        let shift = Shift { day_id: &day.id, day_name: &day.name, shift_type, placement };
        match days.last_mut() {
            Some(shifts) if shifts[0].day_id == shift.day_id => shifts.push(shift),
            _ => days.push(vec![shift]),
        }
    }
    (instance.is_roster() && days.iter().all(|shifts| shifts.len() == days[0].len())).then_some(days)
}

/// A warning if the roster that the files give has another cost. They say who works a shift, but not in which task.
pub(crate) fn change_of_cost(timetable: &Timetable, written: Roster<'_>) -> Option<String> {
    let (before, after) = (evaluate(timetable).cost(), written.cost());
    (before != after).then(|| {
        format!(
            "the roster has {before} here but {after} as written, \
             since the format leaves no task empty that a nurse on that shift could fill"
        )
    })
}
