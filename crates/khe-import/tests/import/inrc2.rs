use insta::assert_snapshot;

use crate::Sample;

const FILES: [&str; 6] = [
    "inrc2/Sc-cedar.txt",
    "inrc2/H0-cedar-0.txt",
    "inrc2/WD-cedar-0.txt",
    "inrc2/WD-cedar-0.txt",
    "inrc2/Sol-cedar-0-1.txt",
    "inrc2/Sol-cedar-0-0.txt",
];

pub(crate) fn cedar() -> Sample {
    Sample::new(&FILES, |files| khe_import::inrc2(files[0], files[1], &files[2..4], &files[4..]))
}

#[test]
fn the_example_roster_pays_for_each_rule_that_it_breaks() {
    let expected = "ConsecutiveFreeDays 0,90; DayOff 0,20; OptimalCover 0,120; ShiftOff 0,10; TotalAssignments 0,60";
    assert_eq!(cedar().costs(), expected);
    assert_eq!(cedar().import().unwrap().instances[0].id(), "cedar_0_0-0");
}

/// What a change adds to the costs of the example roster.
#[track_caller]
fn check(old: &str, new: &str, expected: &str) {
    let (before, after) = (cedar().costs(), cedar().with(old, new).costs());
    assert_eq!(after.split("; ").filter(|rule| !before.contains(rule)).collect::<Vec<_>>().join("; "), expected);
}

#[test]
fn history_joins_the_first_run_but_its_own_excess_is_not_charged() {
    // Ada starts with three day shifts, and Ben with two free days.
    check("Day 2 2 0", "Day 3 4 0", "ConsecutiveShiftType 0,15; ConsecutiveWorkingDays 0,60");
    check("Day 2 2 0", "Day 9 9 0", "ConsecutiveShiftType 0,45; ConsecutiveWorkingDays 0,90");
    check("None 0 0 1", "Day 1 1 0", "ConsecutiveShiftType 0,15; ConsecutiveWorkingDays 0,30");
    check("Day 2 2 0", "Night 2 2 0", "Succession 1,0");
    check("Ada 0 0", "Ada 4 1", "TotalAssignments 0,100; WorkingWeekends 0,30");
}

#[test]
fn an_assignment_covers_only_the_skill_that_it_names() {
    check("Ada Mon Day Senior", "Ada Mon Day Junior", "MinimumCover 1,0; OptimalCover 0,90");
}

#[test]
fn half_a_weekend_is_charged_and_counts_as_a_working_one() {
    let expected = "CompleteWeekends 0,60; ConsecutiveShiftType 0,15; ConsecutiveWorkingDays 0,30; \
                    TotalAssignments 0,80; WorkingWeekends 0,30";
    check("Ben Sat Day Senior", "Ada Sat Day Senior", expected);
}

#[test]
fn notes_after_the_assignments_are_ignored() {
    check("Dev Sun Night Junior\n", "Dev Sun Night Junior\n\nCost: 575\n", "");
}

#[test]
fn a_later_history_leaves_fewer_weeks() {
    let mut sample = cedar().with("0 cedar", "1 cedar");
    sample.importer = |files| khe_import::inrc2(files[0], files[1], &files[2..3], &files[4..5]);
    assert_eq!(sample.import().unwrap().instances[0].times().len(), 14);
    assert!(sample.costs().contains("DayOff 0,10; OptimalCover 0,60; ShiftOff 0,10"), "{}", sample.costs());
}

#[test]
fn faults_and_files_that_do_not_belong_are_named() {
    let refusals = cedar().refusals(&[
        ("SCENARIO = cedar", "HISTORY"),
        ("SCENARIO = cedar", "SCENARIO = larch"),
        ("WEEKS = 2", "WEEKS = 3"),
        ("WEEKS = 2", "WEEKS = 2000"),
        ("SKILLS = 2", "SKILLS = 3"),
        ("SKILLS = 2", "SKILLS = 0"),
        ("NURSES = 4", "NURSES = 3"),
        ("NURSES = 4", "NURSES = 5"),
        ("(8,10)", "(10,8)"),
        ("Night 1 Day", "Night 2 Day"),
        ("Night 1 Day", "Day 1 Day"),
        ("Half 1 Junior", "Half 1 Juniour"),
        ("Dev 0 0 None 0 0 2", ""),
        ("Dev 0 0", "Cho 0 0"),
        ("Dev 0 0", "Dev 0 2"),
        ("Day Junior (0,1)", "Day Junior"),
        ("Day Junior (0,1)", "Day Senior (0,1)"),
        ("Any Wed", "Any Wen"),
        ("SOLUTION\n1", "SOLUTION\n0"),
        ("ASSIGNMENTS = 14", "ASSIGNMENTS = 13"),
        ("Cho Wed Night Junior", "Cho Wed Night Senior"),
    ]);
    assert_snapshot!(refusals);
    let mut short = cedar();
    short.files.pop();
    assert_eq!(short.import().unwrap_err().message, "no solution file is for week 0, counting from 0");
}

#[test]
fn a_spare_nurse_is_written_at_the_same_cost_if_a_skill_allows_it() {
    // Ada has both skills, and Cho is only a junior. On Monday the day shift has an empty task for a junior.
    let written = |nurse: &str, senior: &str| {
        let archive = cedar().with("Ada Mon Day Senior", &format!("{senior} Mon Day Senior")).import().unwrap();
        let timetable = archive.groups[0].solutions[0].timetable().unwrap();
        let (instance, mut placements) = (timetable.instance(), timetable.placements().to_vec());
        let nurse = instance.resources().entries().find(|(_, it)| it.id == nurse).unwrap().0;
        *placements[0].resources.last_mut().unwrap() = Some(nurse);
        khe_import::inrc2_roster(&khe_platform::Timetable::new(instance, placements).unwrap()).unwrap()
    };
    let (same, cheaper) = (written("Ada", "Ben"), written("Cho", "Ada"));
    assert!(same.files[0].1.contains("Ada Mon Day Senior") && same.warnings.is_empty(), "{same:?}");
    assert!(cheaper.files[0].1.contains("Cho Mon Day Junior") && cheaper.warnings[0].contains("as written"));
}
