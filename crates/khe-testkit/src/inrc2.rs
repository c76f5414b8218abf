//! The rules of INRC-II, scored straight from its text. It shares nothing with the importer.

use std::collections::HashMap;

use khe_platform::{Id, Timetable};

type Line<'a> = Vec<&'a str>;

/// The cost of a timetable of an imported ward under the competition's rules, or `None` if it breaks a hard one. A
/// nurse in a spare task covers nothing.
///
/// # Panics
/// If a file is malformed.
pub fn inrc2_cost(scenario: &str, history: &str, weeks: &[String], timetable: &Timetable) -> Option<i64> {
    let [shifts, bans, contracts, nurses] =
        ["SHIFT_TYPES", "FORBIDDEN_SHIFT_TYPES_SUCCESSIONS", "CONTRACTS", "NURSES"].map(|it| section(scenario, it));
    let (histories, mut present) = (section(history, "NURSE_HISTORY"), HashMap::<_, i64>::new());
    let mut roster = vec![vec!["None"; 7 * weeks.len()]; nurses.len()];
    for placement in timetable.placements() {
        let time = placement.time?.index();
        let (day, shift) = (time / shifts.len(), shifts[time % shifts.len()][0]);
        for (slot, nurse) in timetable.instance().slots(placement.event).iter().zip(&placement.resources) {
            let (Some(nurse), Some(role)) = (nurse, &slot.role) else { continue };
            // The role of a spare task names no skill.
            let skill = role.rsplit_once('-').map(|it| it.0);
            let is_qualified = skill.is_none_or(|skill| nurses[nurse.index()][3..].contains(&skill));
            if std::mem::replace(&mut roster[nurse.index()][day], shift) != "None" || !is_qualified {
                return None;
            }
            *present.entry((day, shift, skill)).or_default() += 1;
        }
    }

    let mut cost = 0;
    for (week, text) in weeks.iter().enumerate() {
        for line in section(text, "REQUIREMENTS") {
            for (day, wanted) in (7 * week..).zip(line[2..].chunks(2)) {
                let present = present.get(&(day, line[0], Some(line[1]))).copied().unwrap_or(0);
                cost += (present >= number(wanted[0])).then(|| 30 * (number(wanted[1]) - present).max(0))?;
            }
        }
        for line in section(text, "SHIFT_OFF_REQUESTS") {
            let weekday = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"].iter().position(|&it| it == line[2]);
            let nurse = nurses.iter().position(|it| it[0] == line[0]).expect("a nurse");
            let worked = roster[nurse][7 * week + weekday.expect("a weekday")];
            cost += 10 * i64::from(worked == line[1] || (line[1] == "Any" && worked != "None"));
        }
    }
    for (nurse, days) in nurses.iter().zip(&roster) {
        let (contract, past) = (named(&contracts, nurse[1]), named(&histories, nurse[0]));
        let mut successions = std::iter::once(&past[3]).chain(days).zip(days);
        if successions.any(|(&today, next)| today != "None" && named(&bans, today)[2..].contains(next)) {
            return None;
        }
        cost += own_cost(days, contract, past, &shifts);
    }
    Some(cost)
}

fn own_cost(days: &[&str], contract: &Line, past: &Line, shifts: &[Line]) -> i64 {
    let mut cost = 30 * run_faults(days, |it| it != "None", number(past[5]), &contract[3..5])
        + 30 * run_faults(days, |it| it == "None", number(past[6]), &contract[5..7]);
    for shift in shifts {
        let before = if past[3] == shift[0] { number(past[4]) } else { 0 };
        cost += 15 * run_faults(days, |it| it == shift[0], before, &shift[1..3]);
    }
    let worked = |days: &[&str]| days.iter().filter(|&&it| it != "None").count() as i64;
    let weekends = || days.chunks(7).map(|week| worked(&week[5..]));
    let total = number(past[1]) + worked(days);
    cost + 20 * ((number(contract[1]) - total).max(0) + (total - number(contract[2])).max(0))
        + 30 * (number(past[2]) + weekends().filter(|&it| it > 0).count() as i64 - number(contract[7])).max(0)
        + 30 * number(contract[8]) * weekends().filter(|&it| it == 1).count() as i64
}

/// The days by which runs are too short or too long. The first continues one of `length` days.
fn run_faults(days: &[&str], counts: impl Fn(&str) -> bool, mut length: i64, limits: &[&str]) -> i64 {
    let mut faults = 0;
    for day in days {
        if counts(day) {
            length += 1;
            faults += i64::from(length > number(limits[1]));
        } else if length > 0 {
            faults += (number(limits[0]) - std::mem::take(&mut length)).max(0);
        }
    }
    faults
}

/// The words and numbers of each line from a heading to the next blank line.
fn section<'a>(text: &'a str, heading: &str) -> Vec<Line<'a>> {
    let words = |line: &'a str| line.split([' ', '\t', '(', ',', ')']).filter(|it| !it.is_empty()).collect::<Line>();
    let lines = text.lines().map(words).skip_while(|line| line.first() != Some(&heading));
    lines.skip(1).take_while(|line| !line.is_empty()).collect()
}

fn named<'a>(lines: &'a [Line<'a>], name: &str) -> &'a Line<'a> {
    lines.iter().find(|line| line[0] == name).expect("a line with that name")
}

fn number(text: &str) -> i64 {
    text.parse().expect("a number")
}
