use insta::assert_snapshot;

use crate::Sample;

pub(crate) fn birch() -> Sample {
    Sample::new(&["inrc1/birch.xml", "inrc1/birch-roster.xml"], |files| khe_import::inrc1(files[0], &files[1..]))
}

#[test]
fn the_example_roster_pays_for_each_rule_that_it_breaks() {
    let expected = "AlternativeSkillCategory 0,10; CompleteWeekends 0,10; ConsecutiveFreeDays 0,2; DayOff 0,4; \
                    NumAssignments 0,4; UnwantedPatterns 0,20";
    assert_eq!(birch().costs(), expected);
}

/// The soft cost of one nurse's row from Monday 1 January 2024, under one rule of a contract and some more XML.
fn cost(rule: &str, more: &str, row: &str) -> i64 {
    let date = |day: usize| format!("<Date>2024-01-{:02}</Date>", day + 1);
    let worked = || row.chars().enumerate().filter(|&(_, shift)| shift != '-');
    let cover = worked().map(|(day, shift)| {
        let cover = format!("<Cover><Shift>{shift}</Shift><Preferred>1</Preferred></Cover>");
        format!("<DateSpecificCover>{}{cover}</DateSpecificCover>", date(day))
    });
    let shifts = [("E", "06:00", "14:00"), ("L", "16:00", "00:00"), ("N", "22:00", "06:00")].map(|(id, start, end)| {
        format!("<Shift ID='{id}'><StartTime>{start}</StartTime><EndTime>{end}</EndTime></Shift>")
    });
    let instance = format!(
        "<SchedulingPeriod ID='one'><StartDate>2024-01-01</StartDate><EndDate>2024-01-{:02}</EndDate>{more}
        <ShiftTypes>{}</ShiftTypes><CoverRequirements>{}</CoverRequirements>
        <Contracts><Contract ID='0'><WeekendDefinition>FridaySaturdaySunday</WeekendDefinition>{rule}</Contract></Contracts>
        <Employees><Employee ID='0'><ContractID>0</ContractID></Employee></Employees></SchedulingPeriod>",
        row.len(),
        shifts.concat(),
        cover.collect::<String>(),
    );
    let assign = |(day, shift)| {
        format!("<Assignment>{}<Employee>0</Employee><ShiftType>{shift}</ShiftType></Assignment>", date(day))
    };
    let assignments: String = worked().map(assign).collect();
    let roster = format!("<Solution><SchedulingPeriodID>one</SchedulingPeriodID>{assignments}</Solution>");
    let archive = Sample { files: vec![("one", instance), ("roster", roster)], ..birch() }.import().unwrap();
    let cost = archive.groups[0].solutions[0].report.as_ref().unwrap().cost;
    assert_eq!(cost.hard, 0);
    cost.soft
}

#[track_caller]
fn check(rule: &str, value: &str, rows: &[(&str, i64)]) {
    for &(row, units) in rows {
        assert_eq!(cost(&format!("<{rule} on='1' weight='3'>{value}</{rule}>"), "", row), 3 * units, "{row}");
    }
}

#[test]
fn runs_at_the_edges_count_in_full() {
    check("MinConsecutiveWorkingDays", "3", &[("E--EEEL", 2), ("EEL--EE", 1), ("-------", 0)]);
    check("MaxConsecutiveFreeDays", "2", &[("---E---", 2), ("--E--E-", 0)]);
    check("MinNumAssignments", "9", &[("EEEEEEE", 2)]);
    check("MaxConsecutiveWorkingWeekends", "1", &[("----E--------L", 1), ("----E-----L---", 0)]);
    check("MinConsecutiveWorkingWeekends", "2", &[("----E--------L", 0), ("----E-----L---", 1)]);
}

#[test]
fn weekends_are_charged_by_run_and_by_shift_type() {
    check("CompleteWeekends", "true", &[("---EEE-", 1), ("-----E-", 2), ("----E-E", 4), ("----ELN", 0)]);
    check("IdenticalShiftTypesDuringWeekend", "true", &[("----EE-", 1), ("----EEL", 3), ("----ELN", 6)]);
    check("NoNightShiftBeforeFreeWeekend", "true", &[("---N------N---", 2), ("---N--E", 0), ("---L---", 0)]);
    check("CompleteWeekends", "false", &[("----E-E", 0)]);
}

#[test]
fn a_weekend_that_the_horizon_cuts_is_charged_for_its_days_within_it() {
    check("CompleteWeekends", "true", &[("----E", 0), ("----E-", 1), ("----EL", 0), ("----E------E-", 3)]);
    check("IdenticalShiftTypesDuringWeekend", "true", &[("----E", 0), ("----EE", 0), ("----EL", 2)]);
    check("NoNightShiftBeforeFreeWeekend", "true", &[("---N--", 0), ("---N------N--", 1)]);
}

#[test]
fn cover_by_skill_is_met_if_any_sharing_of_the_tasks_meets_it() {
    // Ada and Ben can work nights, and only Ada can lead. Zoë has no skill.
    let cover = |skill: &str| format!("<Cover>{skill}<Shift>D</Shift><Preferred>1</Preferred></Cover>");
    let covers = ["", "<Skill>Nights</Skill>", "<Skill>Lead</Skill>"].map(cover).concat();
    let day = |nurse| {
        format!("<Assignment><Date>2024-02-26</Date><Employee>{nurse}</Employee><ShiftType>D</ShiftType></Assignment>")
    };
    let ward = birch()
        .with("<Skills>", "<Skills><Skill>Lead</Skill>")
        .with("Ada</Name><Skills>", "Ada</Name><Skills><Skill>Lead</Skill>")
        .with(&cover(""), &covers)
        .with(&day(3), &[1, 2, 3].map(day).concat())
        .with(&day(1).replace(">D<", ">N<"), "");
    let hard = |ward: &Sample| ward.costs().split("; ").filter(|it| it.ends_with(",0")).collect::<Vec<_>>().join("; ");
    assert_eq!(hard(&ward), "Cover 1,0");
    assert_eq!(hard(&ward.with("Ada</Name><Skills><Skill>Lead</Skill>", "Ada</Name><Skills>")), "Cover 1,0; Skill 1,0");
}

#[test]
fn patterns_match_from_their_weekday_and_may_overlap() {
    let matches = |entries: &[(&str, &str)], row| {
        let entry =
            |(shift, day): &_| format!("<PatternEntry><ShiftType>{shift}</ShiftType><Day>{day}</Day></PatternEntry>");
        let entries: String = entries.iter().map(entry).collect();
        let pattern = format!("<Pattern ID='p' weight='1'><PatternEntries>{entries}</PatternEntries></Pattern>");
        cost(
            "<UnwantedPatterns><Pattern>p</Pattern></UnwantedPatterns>",
            &format!("<Patterns>{pattern}</Patterns>"),
            row,
        )
    };
    assert_eq!(matches(&[("E", "Any"), ("Any", "Any")], "EEL---E"), 2);
    assert_eq!(matches(&[("None", "Friday"), ("Any", "Saturday"), ("Any", "Sunday")], "-EE--EL-----E-"), 1);
    assert_eq!(matches(&[("Any", "Any"), ("None", "Monday")], "EEEEEEE-EEE-EE"), 1);
}

#[test]
fn each_copy_of_a_request_is_charged() {
    let when = "<EmployeeID>0</EmployeeID><Date>2024-01-02</Date>";
    let twice = |kind, shift| {
        format!("<{kind}Requests>{}</{kind}Requests>", format!("<{kind} weight='2'>{shift}{when}</{kind}>").repeat(2))
    };
    let late = "<ShiftTypeID>L</ShiftTypeID>";
    let costs = |kind, shift| ["---", "-E-", "-L-"].map(|row| cost("", &twice(kind, shift), row));
    assert_eq!([costs("DayOff", ""), costs("DayOn", "")], [[0, 4, 4], [4, 0, 0]]);
    assert_eq!([costs("ShiftOff", late), costs("ShiftOn", late)], [[0, 0, 4], [4, 4, 0]]);
}

#[test]
fn faults_and_rules_that_cannot_be_encoded_are_named() {
    let many_attributes = format!("<Skills {}>", (0..40).map(|it| format!("a{it}='' ")).collect::<String>());
    let refusals = birch().refusals(&[
        ("on=\"0\"", "on=\"1\""),
        ("<Unwanted", "<TwoFreeDaysAfterNightShifts weight='1'>true</TwoFreeDaysAfterNightShifts><Unwanted"),
        ("<Unwanted", "<SingleAssignmentPerDay weight='1'>false</SingleAssignmentPerDay><Unwanted"),
        ("weight=\"20\"", "weight=\"2000\""),
        ("<Unwanted", "<CompleteWeekend weight='1'>true</CompleteWeekend><Unwanted"),
        ("<Unwanted", "<CompleteWeekends weight='1'>true</CompleteWeekends><Unwanted"),
        ("<Unwanted", "and <Unwanted"),
        (" on=\"1\"", ""),
        (">true<", ">yes<"),
        ("SaturdaySunday", "Sunday"),
        ("2024-02-26", "26/02/2024"),
        ("2024-03-03", "2024-02-30"),
        ("2024-03-03", "2024-02-03"),
        ("2024-03-03", "2124-03-03"),
        ("2024-02-29", "2024-03-04"),
        ("08:00:00", "8 am"),
        ("index=\"1\"", "index=\"0\""),
        ("<Day>Tuesday", "<Day>Monday"),
        ("<ContractID>Full", "<ContractID>Fill"),
        ("<Preferred>1</Preferred>", ""),
        ("<Cover>", "<Cover><Skill>Night</Skill>"),
        ("</Skills>", "</Skill>"),
        ("</SchedulingPeriod>", ""),
        ("<Skills>", &many_attributes),
        ("<!-- Birch", "<!DOCTYPE a [<!ENTITY b 'c'>]><!-- Birch"),
        (">birch<", ">beech<"),
        ("<Employee>1</Employee><ShiftType>N", "<Employee>1</Employee><ShiftType>D"),
    ]);
    assert_snapshot!(refusals);
}
