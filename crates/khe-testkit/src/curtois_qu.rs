//! The rules of the Curtois-Qu format, scored straight from its text. It shares nothing with the importer.

use std::collections::{BTreeSet, HashMap};

use khe_platform::check::evaluate;
use khe_platform::{Id, Point, Timetable};

/// The hard rules that each nurse breaks, and the soft cost.
#[derive(Debug, Default, PartialEq)]
struct Score {
    broken: BTreeSet<(usize, String)>,
    soft: i64,
}

/// Checks that a timetable of an imported ward breaks the same hard rules for the same nurses, and has the same soft
/// cost, in XESTT as under the rules of the file that it came from. Returns the hard rules that are broken.
///
/// # Errors
/// Says how the two differ.
///
/// # Panics
/// If `text` is malformed.
pub fn check_curtois_qu(text: &str, timetable: &Timetable) -> Result<BTreeSet<(usize, String)>, String> {
    let (native, encoded) = (native(text, timetable), encoded(timetable));
    if native == encoded {
        return Ok(native.broken);
    }
    let disputed: Vec<_> = native.broken.symmetric_difference(&encoded.broken).take(5).collect();
    Err(format!("soft cost {} natively and {} in XESTT; disputed hard rules: {disputed:?}", native.soft, encoded.soft))
}

fn encoded(timetable: &Timetable) -> Score {
    let evaluation = evaluate(timetable);
    let broken = evaluation.violations().iter().filter(|it| it.cost.hard > 0).map(|violation| {
        let Point::Resource(nurse, _) = violation.point else { unreachable!("every hard rule is about a nurse") };
        let id = &timetable.instance().constraints()[violation.constraint].id;
        (nurse.index(), id.split('-').next().unwrap_or(id).to_owned())
    });
    Score { broken: broken.collect(), soft: evaluation.cost().soft }
}

fn number(text: &str) -> i64 {
    text.parse().expect("a number")
}

fn native(text: &str, timetable: &Timetable) -> Score {
    let (mut sections, mut current) = (HashMap::<&str, Vec<Vec<&str>>>::new(), "");
    for line in text.lines().map(str::trim).filter(|line| !line.is_empty() && !line.starts_with('#')) {
        match line.strip_prefix("SECTION_") {
            Some(name) => current = name,
            None => sections.entry(current).or_default().push(line.split(',').collect()),
        }
    }
    let section = |name: &str| sections.get(name).map_or(&[][..], Vec::as_slice);
    let (shifts, staff) = (section("SHIFTS"), section("STAFF"));

    // The ids of the shifts that each nurse works on each day.
    let mut roster = vec![vec![Vec::new(); number(section("HORIZON")[0][0]) as usize]; staff.len()];
    for placement in timetable.placements() {
        let time = placement.time.expect("a shift has a time").index();
        for nurse in placement.resources.iter().flatten() {
            roster[nurse.index()][time / shifts.len()].push(shifts[time % shifts.len()][0]);
        }
    }

    let mut score = Score::default();
    for (nurse, (limits, days)) in staff.iter().zip(&roster).enumerate() {
        let own = |name: &str| section(name).iter().filter(|line| line[0] == limits[0]);
        let works = |line: &&Vec<&str>| days[number(line[1]) as usize].contains(&line[2]);
        let unmet = own("SHIFT_ON_REQUESTS").filter(|line| !works(line)).chain(own("SHIFT_OFF_REQUESTS").filter(works));
        score.soft += unmet.map(|line| number(line[3])).sum::<i64>();
        let days_off: Vec<_> = own("DAYS_OFF").flat_map(|line| &line[1..]).map(|day| number(day) as usize).collect();
        score.broken.extend(broken_rules(days, limits, shifts, &days_off).map(|rule| (nurse, rule.to_owned())));
    }
    for line in section("COVER") {
        let present = roster.iter().flat_map(|days| &days[number(line[0]) as usize]).filter(|&&it| it == line[1]);
        let short = number(line[2]) - present.count() as i64;
        score.soft += short.max(0) * number(line[3]) + (-short).max(0) * number(line[4]);
    }
    score
}

fn broken_rules(
    days: &[Vec<&str>],
    limits: &[&str],
    shifts: &[Vec<&str>],
    days_off: &[usize],
) -> impl Iterator<Item = &'static str> + use<> {
    let [max_minutes, min_minutes, max_run, min_run, min_rest, max_weekends] =
        [2, 3, 4, 5, 6, 7].map(|column| number(limits[column]) as usize);
    let shift = |id: &str| shifts.iter().find(|line| line[0] == id).expect("a shift type");
    let bans = |today: &str, tomorrow: &[&str]| shift(today)[2].split('|').any(|banned| tomorrow.contains(&banned));
    let too_many = |limit: &str| {
        let (id, max) = limit.split_once('=').expect("ShiftID=Maximum");
        days.iter().filter(|day| day.contains(&id)).count() as i64 > number(max)
    };
    let minutes: usize = days.iter().flatten().map(|id| number(shift(id)[1]) as usize).sum();
    let works: Vec<bool> = days.iter().map(|day| !day.is_empty()).collect();
    let runs: Vec<&[bool]> = works.chunk_by(|a, b| a == b).collect();
    let inner_runs = runs.get(1..runs.len() - 1).unwrap_or_default();
    let weekends = works.chunks(7).filter(|week| week.iter().skip(5).any(|&works| works)).count();
    let rules = [
        ("NoClashes", days.iter().any(|day| day.iter().collect::<BTreeSet<_>>().len() < day.len())),
        ("OneShiftPerDay", days.iter().any(|day| day.iter().any(|&id| id != day[0]))),
        ("Succession", days.windows(2).any(|pair| pair[0].iter().any(|today| bans(today, &pair[1])))),
        ("MaxShifts", limits[1].split('|').any(too_many)),
        ("TotalMinutes", minutes < min_minutes || minutes > max_minutes),
        ("MaxConsecutiveShifts", runs.iter().any(|run| run[0] && run.len() > max_run)),
        ("MinConsecutiveShifts", inner_runs.iter().any(|run| run[0] && run.len() < min_run)),
        ("MinConsecutiveDaysOff", inner_runs.iter().any(|run| !run[0] && run.len() < min_rest)),
        ("MaxWeekends", weekends > max_weekends),
        ("DaysOff", days_off.iter().any(|&day| works[day])),
    ];
    rules.into_iter().filter(|rule| rule.1).map(|rule| rule.0)
}
