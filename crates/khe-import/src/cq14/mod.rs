//! The text format of Curtois and Qu's 2014 benchmark.

mod read;

use khe_platform::{Archive, Limits};

use self::read::Problem;
use crate::Source;
use crate::error::Result;
use crate::format::Format;
use crate::ward::{self, Calendar, Edges, Step, Ward, at_least, at_most, hard, soft};
use crate::weekdays::SATURDAY;

/// Converts an instance in the format of Curtois and Qu. Its id is the name of the file, less folders and extension.
///
/// # Errors
/// If the file is malformed or past the [`limits`](crate::limits), or has a rule that cannot be encoded.
pub fn cq14(instance: Source<'_>) -> Result<Archive> {
    Format::Cq14.admit(instance)?;
    let problem = read::problem(instance)?;
    let calendar = Calendar::undated(problem.days, &problem.shift_ids);
    let mut ward = Ward::new(instance.stem(), "Curtois-Qu", calendar, &problem.nurse_ids);
    cover(&mut ward, &problem, instance)?;
    ward.ban_successions(&problem.banned_next);
    contracts(&mut ward, &problem);
    problem.requests.iter().for_each(|request| ward.request(request));
    Ok(ward::archive(ward.finish(instance)?, Vec::new()))
}

fn cover(ward: &mut Ward, problem: &Problem<'_>, source: Source<'_>) -> Result<()> {
    let allowed: Vec<usize> = (0..problem.shift_ids.len())
        .map(|shift| problem.nurses.iter().filter(|nurse| nurse.max_shifts[shift] > 0).count())
        .collect();
    let sizes: Vec<_> =
        problem.cover.iter().map(|it| (it.required, allowed[it.shift].saturating_sub(it.required))).collect();
    let spares = ward::spare_tasks(&sizes);
    ward::room(source, sizes.iter().map(|size| size.0).chain(spares.iter().copied()).sum())?;
    for (cover, spares) in problem.cover.iter().zip(spares) {
        let (day, shift) = (cover.day, cover.shift);
        ward.set_workload(day, shift, problem.minutes[shift]);
        for number in 1..=cover.required + spares {
            ward.task(day, shift, format!("Nurse{number}"));
        }
        ward.cover(day, shift, soft("UnderCover", cover.under), at_least(cover.required as u32));
        ward.cover(day, shift, soft("OverCover", cover.over), at_most(cover.required as u32));
    }
    Ok(())
}

fn contracts(ward: &mut Ward, problem: &Problem<'_>) {
    let (work, rest) = (ward.each_day(&Step::Works), ward.each_day(&Step::Rests));
    let weekends = ward.each_weekend(&ward.calendar.weekends(SATURDAY, 2));
    for (index, nurse) in problem.nurses.iter().enumerate() {
        let Limits { min, max } = nurse.work_run;
        ward.minutes(index, hard("TotalMinutes"), nurse.minutes);
        ward.runs(&[index], hard("MaxConsecutiveShifts"), at_most(max), &work, Edges::default());
        ward.runs(&[index], hard("MinConsecutiveShifts"), at_least(min), &work, exempt_edges(min));
        ward.runs(
            &[index],
            hard("MinConsecutiveDaysOff"),
            at_least(nurse.min_rest),
            &rest,
            exempt_edges(nurse.min_rest),
        );
        ward.count(&[index], hard("MaxWeekends"), at_most(nurse.max_weekends), &weekends);
        let days_off = nurse.days_off.iter().map(|&day| ward.calendar.day(day)).collect();
        ward.unavailable(index, "DaysOff", "Days off".to_owned(), days_off);
    }
    for (shift, id) in problem.shift_ids.iter().enumerate() {
        let mut series = None;
        for (index, nurse) in problem.nurses.iter().enumerate() {
            match nurse.max_shifts[shift] {
                0 => {
                    let always = ward.calendar.group(0..problem.days, &[shift]);
                    ward.unavailable(index, "MaxShifts", format!("No {id} shifts"), vec![always]);
                }
                max if (max as usize) < problem.days => {
                    let series = series.get_or_insert_with(|| ward.each_day(&Step::WorksOn(vec![shift])));
                    ward.count(&[index], hard("MaxShifts"), at_most(max), series);
                }
                _ => (),
            }
        }
    }
}

/// A run that touches either end of the horizon is long enough, whatever its length.
fn exempt_edges(min: u32) -> Edges {
    Edges { before: min, brought: min, after: min }
}
