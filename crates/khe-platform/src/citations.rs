//! The cells that the rules of a workbook come from, which its importer puts into their names.

use crate::phrases::decimal;
use crate::{Constraint, EventId, IdVec, Instance, Rule};

/// The cell, or else the sheet, and the words of a rule that a workbook states.
pub fn stated<'a>(instance: &Instance, constraint: &'a Constraint) -> Option<(&'a str, &'a str)> {
    let default = || constraint.name.split_once(": ").filter(|(sheet, _)| ["Rules", "Days", "Ward"].contains(sheet));
    let is_from_sheets = if instance.is_roster() { is_ward_from_sheets(instance) } else { instance.is_encoded() };
    cited(&constraint.name).or_else(default).filter(|_| is_from_sheets)
}

/// Whether an instance was read from a ward's workbook, which always states its unit of workload.
pub fn is_ward_from_sheets(instance: &Instance) -> bool {
    instance.is_roster() && workload_in_hours(instance, 0.0).is_some()
}

/// The cell that gives each event its periods, if a school's workbook does.
pub fn lesson_cells(instance: &Instance) -> IdVec<EventId, Option<&str>> {
    let mut cells = IdVec::filled(None, instance.events().len());
    for constraint in instance.constraints().iter() {
        if let (Rule::AssignTime { events }, Some((cell, _))) = (&constraint.rule, stated(instance, constraint)) {
            events.items.iter().for_each(|&event| cells[event] = Some(cell));
        }
    }
    cells
}

/// The cell and the rule of a constraint's name such as `Staff!E7: Ann may work at most 5 days in a row`.
pub fn cited(name: &str) -> Option<(&str, &str)> {
    let (cell, rule) = name.split_once(": ")?;
    let address = cell.rsplit_once('!')?.1;
    let row = address.trim_start_matches(|it: char| it.is_ascii_uppercase());
    (row.len() < address.len() && row.parse::<u32>().is_ok()).then_some((cell, rule))
}

/// A workload in hours, if the instance's remarks state its unit, as `Workload unit: 30 minutes`.
pub fn workload_in_hours(instance: &Instance, workload: f64) -> Option<f64> {
    let (_, rest) = instance.metadata().remarks.as_ref()?.split_once("Workload unit: ")?;
    let minutes: u32 = rest.split_once(" minute")?.0.parse().ok()?;
    Some(decimal(workload * f64::from(minutes) / 60.0))
}
