//! The constraints that FET drops as duplicates when it reads a file.

use std::collections::HashSet;

use super::clause::Clause;
use crate::error::Result;
use crate::fet::xml::Element;

#[derive(Default)]
pub(super) struct Seen<'a>(HashSet<(&'a str, Vec<&'a str>)>);

impl<'a> Seen<'a> {
    /// Whether a constraint is not to be dropped. One that is dropped gets a warning.
    pub(super) fn is_new(&mut self, clause: &Clause<'a>) -> Result<bool> {
        let element = clause.element;
        // Old files have one constraint for each range of hours, and FET joins those.
        let fields: &[&str] = match clause.type_name {
            "BreakTimes" | "TeacherNotAvailableTimes" | "StudentsSetNotAvailableTimes" => &["Teacher", "Students"],
            "MinDaysBetweenActivities" | "MinHalfDaysBetweenActivities" => {
                &["Weight_Percentage", "Consecutive_If_Same_Day", "MinDays", "Activity_Id"]
            }
            "ActivityPreferredRoom" if !clause.is_hard() => &["Weight_Percentage", "Activity_Id", "Room"],
            _ => return Ok(true),
        };
        let values = fields.iter().flat_map(|field| element.all(field)).map(Element::text).collect::<Result<_>>()?;
        let is_new = self.0.insert((clause.type_name, values));
        if !is_new {
            let advice = if clause.row_name.ends_with("Times") { "; list all the times in the first" } else { "" };
            element
                .warn(format!("<{}> repeats an earlier one, so FET ignores it and so does khe{advice}", element.tag()));
            element.pass_over();
        }
        Ok(is_new)
    }
}
