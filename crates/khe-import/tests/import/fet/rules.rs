//! What the rules cost, and which encodings they get.

use khe_platform::{Rule, Solution};

use super::{instance, is_standard, locks, read, school, timetable, timetable_of, verdict};

const REJECTED: Option<i64> = None;

#[track_caller]
fn check_in(adapt: fn(String) -> String, rules: &str, cases: &[(&str, Option<i64>)]) {
    for &(places, expected) in cases {
        let text = adapt(school(&format!("{rules}{}", locks(places))));
        assert_eq!(verdict(&timetable(&text)), expected, "{rules} at {places}");
    }
}

#[track_caller]
fn check(rules: &str, cases: &[(&str, Option<i64>)]) {
    check_in(|text| text, rules, cases);
}

#[test]
fn activities_stay_apart_and_within_their_day() {
    check("", &[("0.0 0.1 0.2 0.0", Some(0)), ("0.0 0.0 0.2 0.0", REJECTED), ("0.0 0.1 0.3 0.0", REJECTED)]);
    check("BreakTimes 100 Break_Time=0.3", &[("0.0 0.1 1.2 0.0", Some(0)), ("0.0 0.1 0.2 0.0", REJECTED)]);
}

#[test]
fn min_days_charges_each_missing_day_and_keeps_its_hard_parts_at_any_weight() {
    let rule =
        |terms| format!("MinDaysBetweenActivities {terms} Activity_Id=1 Activity_Id=2 Activity_Id=3 Activity_Id=5");
    check(&rule("95 MinDays=2"), &[("0.0 0.2 1.0 0.0", Some(4 * 950)), ("0.0 2.0 3.0 0.0", Some(950))]);
    check(&rule("99.75 MinDays=1"), &[("0.0 0.2 1.0 0.0", Some(998))]);
    let touching = rule("0 MinDays=1 Consecutive_If_Same_Day=true");
    check(&touching, &[("0.0 0.1 1.0 0.0", Some(0)), ("0.0 0.2 1.0 0.0", REJECTED), ("0.0 0.1 0.2 0.0", REJECTED)]);
}

#[test]
fn a_soft_rule_is_charged_for_each_subgroup_and_each_time_that_it_is_stated() {
    let rule = "StudentsSetMaxHoursDaily 50 Students=Y1 Maximum_Hours_Daily=2";
    check(rule, &[("0.0 0.1 0.2 0.0", Some(2 * 500))]);
    check(&format!("{rule};{rule}"), &[("0.0 0.1 0.2 0.0", Some(4 * 500))]);
    check(
        "StudentsActivityTagMaxHoursDaily 50 Activity_Tag=Wet Maximum_Hours_Daily=1",
        &[("0.0 0.1 0.2 0.0", Some(1000))],
    );
    check("ActivityPreferredTimeSlots 10 Activity_Id=3 Preferred_Time_Slot=0.2", &[("0.0 0.1 0.2 0.0", Some(100))]);
}

#[test]
fn rooms_follow_preferences_homes_and_capacities() {
    let art = "SubjectPreferredRooms 40 Subject=Art Preferred_Room=R1 Preferred_Room=Tiny";
    check(art, &[("0.0@R1 0.1 0.2 0.0", Some(400)), ("0.0@Tiny 0.1 0.2 0.0", REJECTED)]);
    let home = format!("{art}; TeacherHomeRoom 100 Teacher=Ada Room=R2");
    check(&home, &[("0.0@R1 0.1@R2 0.2@R2 0.0", Some(400)), ("0.0@R1 0.1 0.2@R2 0.0", REJECTED)]);
    // Activity 3 names two sets, and a group does not inherit its year's home room.
    check(
        "StudentsSetHomeRoom 30 Students=Y1 Room=R1; StudentsSetHomeRoom 7 Students=A Room=R1",
        &[("0.0 0.1 0.2 0.0", Some(600))],
    );
}

#[test]
fn a_virtual_room_takes_real_rooms_only_when_it_is_chosen() {
    let rules = "ActivityPreferredRooms 100 Activity_Id=1 Preferred_Room=V Preferred_Room=R1;
        ActivityPreferredRooms 100 Activity_Id=4 Preferred_Room=R2 Preferred_Room=R1";
    let (apart, clashing) = ("0.0@V+R1+Tiny 0.1 0.2 0.0@R2", "0.0@V+R1+R2 0.1 0.2 0.0@R2");
    check(
        rules,
        &[
            (apart, Some(0)),
            (clashing, REJECTED),
            ("0.0@V+Tiny+R1 0.1 0.2 0.0@R2", Some(0)),
            ("0.0@R1 0.1 0.2 0.0@R2", Some(0)),
        ],
    );
}

#[test]
fn rules_after_fet_6_are_encoded() {
    let lunch = "TeachersMaxHoursDailyInInterval 100 Interval_Start_Hour=H1 Interval_End_Hour=H3 Maximum_Hours_Daily=1";
    check(lunch, &[("0.0 0.2 1.2 0.0", Some(0)), ("0.0 0.3 1.1 0.0", REJECTED)]);
    check("ActivityEndsStudentsDay 80 Activity_Id=1", &[("0.0 0.1 0.2 0.0", Some(800)), ("0.3 0.0 0.1 0.0", Some(0))]);
    let ordered = "TwoActivitiesOrderedIfSameDay 80 First_Activity_Id=1 Second_Activity_Id=2";
    check(ordered, &[("0.1 0.0 0.2 0.0", Some(800)), ("1.1 0.0 0.2 0.0", Some(0))]);
    let (free, both) = (("0.0 0.1 2.0 1.0", Some(0)), ("0.0 1.0 2.0 1.0", REJECTED));
    check("TeacherNoTwoConsecutiveDays 100 Teacher=Ada", &[free, both]);
    check("StudentsPairOfMutuallyExclusiveTimeSlots 100 First_Time_Slot=0.0 Second_Time_Slot=1.0", &[free, both]);
    let sets =
        "Selected_Time_Slot_in_First_Set=0.0 Selected_Time_Slot_in_First_Set=0.1 Selected_Time_Slot_in_Second_Set=1.0";
    check(
        &format!("ActivitiesPairOfMutuallyExclusiveSetsOfTimeSlots 100 Activity_Id=1 Activity_Id=2 {sets}"),
        &[free, both],
    );
    let in_sets = |text: String| {
        let (open, close) = ("<Selected_Time_Slot>", "</Selected_Time_Slot>");
        text.replace(open, &format!("<Selected_Set_of_Time_Slots>{open}"))
            .replace(close, &format!("{close}</Selected_Set_of_Time_Slots>"))
    };
    let occupies = "TeacherOccupiesMaxSetsOfTimeSlotsFromSelection 100 Teacher=Ada Maximum_Number_of_Occupied_Sets=1";
    check_in(in_sets, &format!("{occupies} Selected_Time_Slot=0.0 Selected_Time_Slot=1.0"), &[free, both]);
    let days = "TeacherActivityTagMinHoursDaily 100 Teacher=Ada Activity_Tag=Wet Minimum_Hours_Daily=1 Minimum_Days_With_Tag=2";
    check(&days.replace("Ada", "Bo"), &[free]);
    check(days, &[(free.0, REJECTED), (both.0, Some(0))]);
}

#[test]
fn older_spellings_mean_the_same() {
    for (old, new) in [
        ("Break 100 Day=D0 Start_Hour=H1 End_Hour=H3", "BreakTimes 100 Break_Time=0.1 Break_Time=0.2"),
        (
            "TeacherNotAvailable 100 Teacher_Name=Bo Day=D0 Start_Hour=H3 End_Hour=",
            "TeacherNotAvailableTimes 100 Teacher=Bo Not_Available_Time=0.3",
        ),
        ("StudentsEarly 100", "StudentsEarlyMaxBeginningsAtSecondHour 100 Max_Beginnings_At_Second_Hour=0"),
        ("TeachersNoGaps 100", "TeachersMaxGapsPerWeek 100 Max_Gaps=0"),
        (
            "ActivityPreferredTimes 9 Activity_Id=1 Preferred_Time=0.1",
            "ActivityPreferredStartingTimes 9 Activity_Id=1 Preferred_Starting_Time=0.1",
        ),
        (
            "SubjectSubjectTagPreferredRoom 9 Subject=Art Subject_Tag=Wet Room=R1",
            "SubjectActivityTagPreferredRoom 9 Subject=Art Activity_Tag=Wet Room=R1",
        ),
        (
            "MinNDaysBetweenActivities 9 Adjacent_If_Broken=yes Activity_Id=1 Activity_Id=2 MinDays=1",
            "MinDaysBetweenActivities 9 Consecutive_If_Same_Day=true Activity_Id=1 Activity_Id=2 MinDays=1",
        ),
    ] {
        let rules =
            |rule| Vec::from_iter(instance(&school(rule)).constraints().iter().map(|it| (it.weight, it.rule.clone())));
        assert_eq!(rules(old), rules(new), "{old}");
        assert_ne!(rules(old), rules(""), "{old}");
    }
}

#[test]
fn half_days_of_version_5_are_converted() {
    let (rule, whole_day) = ("TeachersMaxHoursDaily 100 Maximum_Hours_Daily=2", "0.0 0.1 1.0 0.0");
    check_in(
        |text| text.replace("6.8.5", "5.44.0-algeria12"),
        rule,
        &[(whole_day, REJECTED), ("0.0 1.1 2.0 0.0", Some(0))],
    );
    check_in(
        |text| text.replace("<Days_List>", "<Mode>Mornings_Afternoons</Mode><Days_List>"),
        rule,
        &[(whole_day, Some(0))],
    );
    check_in(
        |text| text.replace("6.8.5", "5.44.0-morocco"),
        "",
        &[(whole_day, REJECTED), ("0.0 0.1 3.0 0.0", Some(0))],
    );
    let excepted = |text: String| {
        let list = "<Exception_Teachers_One_Day_List><Teacher>Ada</Teacher></Exception_Teachers_One_Day_List>";
        text.replace("6.8.5\">", &format!("5.44.0-morocco\">{list}"))
    };
    check_in(excepted, "", &[(whole_day, Some(0))]);
}

#[test]
fn in_block_planning_students_and_rooms_have_each_hour_on_one_day_only() {
    let cases =
        [("0.0@R1 1.1 2.2 1.0@R2", Some(0)), ("0.0 1.0 2.2 1.0", REJECTED), ("0.0@R1 1.1 2.2 1.0@R1", REJECTED)];
    check_in(|text| text.replace("6.8.5", "5.44.0-bp"), "", &cases);
}

#[test]
fn what_fet_drops_as_a_duplicate_is_dropped_with_a_warning() {
    let apart = "MinDaysBetweenActivities 95 Activity_Id=1 Activity_Id=2 MinDays=1";
    let rules = format!("{apart}; {apart}; BreakTimes 100 Break_Time=3.0; BreakTimes 100 Break_Time=0.0");
    check(&rules, &[("0.0 0.1 1.0 0.0", Some(950))]);
    assert_eq!(read(&school(&rules), |_| ()).unwrap().warnings.len(), 2);
}

#[test]
fn the_extra_gap_of_one_day_is_made_up_on_another() {
    let rule = |max| format!("TeachersMaxGapsPerRealDay 100 Max_Gaps={max} Allow_One_Day_Exception_of_Plus_One=true");
    let halved = |text: String| text.replace("6.8.5", "5.44.0-ma").replace("<Teacher>Bo<", "<Teacher>Ada<");
    check_in(halved, &rule(1), &[("0.0 0.3 2.0 2.2", Some(0)), ("0.0 0.3 2.0 2.3", REJECTED)]);
    check_in(halved, &rule(0), &[("0.0 0.1 2.0 2.2", Some(0)), ("0.0 0.2 2.0 2.2", REJECTED)]);
}

#[test]
fn soft_min_gaps_count_an_overlap_from_the_activity_listed_later() {
    let rule =
        |first, second| format!("MinGapsBetweenActivities 10 Activity_Id={first} Activity_Id={second} MinGaps=2");
    check(
        &rule(4, 3),
        &[("1.0 1.1 0.0 0.0", Some(400)), ("1.0 1.1 0.0 0.1", Some(300)), ("1.0 1.1 0.2 0.0", Some(100))],
    );
    check(&rule(3, 4), &[("1.0 1.1 0.0 0.0", Some(300))]);
}

#[test]
fn plain_xestt_counts_the_same_gaps() {
    for max in 0..2 {
        let rules = format!("BreakTimes 100 Break_Time=0.1; TeacherMaxGapsPerWeek 100 Teacher=Ada Max_Gaps={max}");
        let mut rejected = 0;
        for (first, second) in (0..64).map(|both| (both / 8, both % 8)).filter(|(first, second)| first < second) {
            let places = format!("{}.{} {}.{} 2.0 0.0", first / 4, first % 4, second / 4, second % 4);
            let text = school(&(rules.clone() + &locks(&places)));
            let plain = timetable_of(&read(&text, |it| (it.plain, it.locks_as_solution) = (true, true)).unwrap());
            assert!(is_standard(plain.instance()) && !is_standard(timetable(&text).instance()));
            assert_eq!(verdict(&plain), verdict(&timetable(&text)), "{places}");
            rejected += usize::from(verdict(&plain).is_none());
        }
        // Seven pairs use the break. Four have a gap, and one of those has two.
        assert_eq!(rejected, [11, 8][max]);
    }
}

#[test]
fn a_school_that_needs_no_extension_stays_standard() {
    let rules = "BreakTimes 100 Break_Time=0.3; TeachersMaxGapsPerDay 100 Max_Gaps=0;
        TeachersMaxRoomChangesPerDay 100 Max_Room_Changes_Per_Day=0; SubjectPreferredRoom 100 Subject=Art Room=R1;
        ActivityTagsNotOverlapping 100 Activity_Tag=Wet Activity_Tag=Dry; ActivityEndsStudentsDay 100 Activity_Id=4";
    assert!(is_standard(&instance(&school(rules))));
}

#[test]
fn alike_subgroups_are_twins_and_equal_starts_are_links() {
    let rules =
        "StudentsSetMaxGapsPerWeek 100 Students=A Max_Gaps=1; StudentsSetMaxGapsPerWeek 100 Students=B Max_Gaps=1;
        ActivitiesSameStartingTime 100 Activity_Id=1 Activity_Id=4";
    let instance = instance(&school(rules));
    let resource = |id| instance.resources().entries().find(|(_, it)| it.id == id).unwrap().0;
    assert_eq!(Solution::new(&instance).first_twin(resource("B")), resource("A"));
    assert!(instance.constraints().iter().any(|it| matches!(it.rule, Rule::LinkEvents { .. })));
    assert!(instance.resources().iter().all(|it| !it.id.starts_with("khe:aux:")));
}
