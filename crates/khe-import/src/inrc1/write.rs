//! A roster as the competition's `Solution`.

use khe_platform::check::evaluate;
use khe_platform::{Id, Timetable};

use super::horizon::is_date;
use crate::export::{ExportError, Exported, change_of_cost, shifts_by_day};
use crate::ward::Roster;

/// Writes the roster of a ward that [`inrc1`](crate::inrc1()) made, as one file.
///
/// ```
/// let text = "<SchedulingPeriod ID='tiny'><StartDate>2027-03-05</StartDate><EndDate>2027-03-05</EndDate>
///     <ShiftTypes><Shift ID='D'><StartTime>07:00:00</StartTime><EndTime>19:00:00</EndTime></Shift></ShiftTypes>
///     <Contracts><Contract ID='C'/></Contracts><CoverRequirements/>
///     <Employees><Employee ID='Ada'><ContractID>C</ContractID></Employee></Employees></SchedulingPeriod>";
/// let archive = khe_import::inrc1(khe_import::Source::new("tiny.xml", text), &[])?;
/// let roster = khe_platform::Solution::new(&archive.instances[0]).timetable();
/// assert!(khe_import::inrc1_roster(&roster)?.files[0].1.contains("<SchedulingPeriodID>tiny<"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// If the timetable is of any other instance.
pub fn inrc1_roster(timetable: &Timetable) -> Result<Exported, ExportError> {
    let instance = timetable.instance();
    let foreign = || ExportError::foreign(instance, "INRC-2010", "inrc1");
    let days = shifts_by_day(timetable).ok_or_else(foreign)?;
    let mut text = format!(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<Solution>\n  <SchedulingPeriodID>{}</SchedulingPeriodID>\n  \
         <Competitor>khe</Competitor>\n  <SoftConstraintsPenalty>{}</SoftConstraintsPenalty>\n",
        escape(instance.id()),
        evaluate(timetable).cost().soft
    );
    let mut written = Roster::new(instance, days[0].len());
    for (day, shifts) in days.iter().enumerate() {
        let date = shifts[0].day_name.split(' ').find(|word| is_date(word)).ok_or_else(foreign)?;
        for (index, shift) in shifts.iter().enumerate() {
            for &nurse in shift.placement.resources.iter().flatten() {
                written.assign(nurse.index(), day, index, |_| true);
                text += &format!(
                    "  <Assignment>\n    <Date>{date}</Date>\n    <Employee>{}</Employee>\n    \
                     <ShiftType>{}</ShiftType>\n  </Assignment>\n",
                    escape(&instance.resources()[nurse].id),
                    escape(shift.shift_type)
                );
            }
        }
    }
    written.match_skills();
    let files = vec![("solution.xml".to_owned(), text + "</Solution>\n")];
    Ok(Exported { files, warnings: Vec::from_iter(change_of_cost(timetable, written)) })
}

fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}
