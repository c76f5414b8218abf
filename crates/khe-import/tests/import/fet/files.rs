//! Whole files: as they are saved, broken, too large, or with rules that cannot be encoded.

use khe_import::fet;

use super::{SCHOOL, instance, read, school};

fn sample(name: &str) -> String {
    std::fs::read_to_string(format!("{}/../../testdata/fet/{name}.fet", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

#[test]
fn the_sample_schools_read_whole_however_they_are_saved() {
    for text in ["hillside", "riverside"].map(sample) {
        let imported = read(&text, |_| ()).unwrap();
        assert_eq!(imported.warnings, [""; 0]);
        assert_eq!(read(&format!("\u{FEFF}{}", text.replace('\n', "\r\n")), |_| ()).unwrap(), imported);
    }
}

#[test]
fn constraints_are_named_in_the_words_of_the_school() {
    let instance = instance(&sample("hillside"));
    let names = instance.constraints().iter().map(|it| format!("{}: {}", it.id.split('-').next().unwrap(), it.name));
    insta::assert_snapshot!(Vec::from_iter(std::collections::BTreeSet::from_iter(names)).join("\n"));
}

#[test]
fn names_that_differ_in_kind_or_in_blanks_get_their_own_ids() {
    let text = SCHOOL.replace("Bo<", "Ada <").replace("R1<", "Ada<").replace("R2<", "khe:aux:Lab<");
    let ids = Vec::from_iter(instance(&text).resources().iter().map(|it| it.id.clone()));
    assert_eq!(ids, ["Ada", "Ada (teacher)", "A", "B", "Y2", "Ada (room 2)", "room khe:aux:Lab", "Tiny", "V"]);
}

#[test]
fn old_lists_of_hours_may_name_the_end_of_the_day() {
    let hours = SCHOOL.lines().find(|line| line.starts_with("<Hours_List>")).unwrap();
    let old = "<Hours_List><Number>2</Number><Name>8:00</Name><Name>8:45</Name><Name>9:30</Name></Hours_List>";
    let instance = instance(&SCHOOL.replace(hours, old).replace("fet ", "FET ").replace("/fet", "/FET"));
    let groups = Vec::from_iter(instance.time_groups().iter().map(|it| it.name.as_str()));
    assert_eq!(groups[..6], ["D0", "D1", "D2", "D3", "08:00-08:45", "08:45-09:30"]);
}

#[test]
fn faults_are_named_with_their_lines() {
    let changed = [
        ("6.8.5", "4.2.0"),
        ("<Days_List>", "<Mode>Evenings</Mode><Days_List>"),
        ("<Days_List>", "<Mode>Terms</Mode><Days_List>"),
        ("<Days_List>", "<Days_List><Number_of_Days>5</Number_of_Days>"),
        ("<Name>D1<", "<Name>D0<"),
        ("<Name>Art<", "<Name>Art & Craft<"),
        ("<Name>B<", "<Name>Y2<"),
        ("<Teacher>Bo<", "<Teacher>Bo <"),
        ("<Subject>Maths<", "<Subject>Mahts<"),
        ("<Id>2<", "<Id>1<"),
        ("<Duration>2<", "<Duration>5<"),
        ("<Duration>2<", "<Duration>two<"),
        ("<Duration>2</Duration>", "<Duraton>2</Duraton>"),
        ("<Active>false", "<Active>never"),
        ("<Real_Room>R1", "<Real_Room>V"),
        ("</fet>", ""),
    ];
    let rules = [
        "BreakTimes 101",
        "BreakTimes 100 Break_Time=7.0",
        "ActivitiesNotOverlapping 100 Activity_Id=1 Activity_Id=9",
        "ActivitiesNotOverlapping 100 Number_of_Activities=2 Activity_Id=1",
        "TwoActivitiesOrdered 100 First_Activity_Id=1 Second_Activity_Id=1",
        "TeachersMaxGapsPerDay 100 Max_Gaps=-1",
        "TeachersIntervalMaxDaysPerWeek 100 Interval_Start_Hour=H2 Interval_End_Hour=H1 Max_Days_Per_Week=1",
    ];
    let texts = changed.iter().map(|(old, new)| SCHOOL.replacen(old, new, 1)).chain(rules.map(school));
    insta::assert_snapshot!(Vec::from_iter(texts.map(|text| read(&text, |_| ()).unwrap_err().to_string())).join("\n"));
}

#[test]
fn what_is_passed_over_is_warned_of() {
    let text = school("ActivitiesPreferredTimeSlots 100 Teacher=Bo Subject=Art Colour=red Comments=none");
    let expected = [
        "school.fet:24: <Colour> is not known in <ConstraintActivitiesPreferredTimeSlots>, and is ignored",
        "school.fet:24: <ConstraintActivitiesPreferredTimeSlots> matches no activity, which FET refuses",
    ];
    assert_eq!(read(&text, |_| ()).unwrap().warnings, expected);
}

#[test]
fn unsupported_rules_are_listed_and_skipped_only_on_request() {
    let text = school(
        "TeachersMaxTea 100 Cups=2; TeachersMaxGapsPerDay 95 Max_Gaps=0; TeachersMaxTea 100; TeachersMaxTea 100 Active=false;
        TeachersMaxMorningsPerWeek 100 Max_Mornings_Per_Week=1; ActivityEndsStudentsDay 100 Activity_Id=1",
    );
    insta::assert_snapshot!(read(&text, |it| it.plain = true).unwrap_err());
    let imported = read(&text, |it| (it.plain, it.skip_unsupported) = (true, true)).unwrap();
    let (skipped, bare) = (&imported.archive.instances[0], instance(SCHOOL));
    assert_eq!((skipped.constraints(), skipped.events()), (bare.constraints(), bare.events()));
    assert_eq!(
        (imported.skipped.len(), &imported.skipped[0].lines[..], imported.warnings.len()),
        (4, &[24, 26][..], 0)
    );
    assert!(fet::left_out(skipped).unwrap().starts_with("ConstraintTeachersMaxTea (2 rules, lines 24, 26): "));
    assert_eq!(fet::left_out(&bare), None);
}

#[test]
fn a_rule_whose_encoding_would_be_huge_is_refused() {
    let ids = 10..1100;
    let activity = |id| format!("<Activity><Id>{id}</Id><Subject>Art</Subject><Duration>1</Duration></Activity>");
    let rule = format!(
        "ActivitiesSameStartingDay 50{}",
        String::from_iter(ids.clone().map(|id| format!(" Activity_Id={id}")))
    );
    let text =
        school(&rule).replace("</Activities_List>", &(String::from_iter(ids.map(activity)) + "</Activities_List>"));
    assert!(read(&text, |_| ()).unwrap_err().message.starts_with("the rules would name over 50000000 "));
}

#[test]
fn no_value_or_missing_element_makes_the_reader_panic() {
    let text = school(
        "MinDaysBetweenActivities 95 Activity_Id=1 Activity_Id=3 MinDays=2; TeachersMaxSpanPerDay 100 Max_Span=2;
        MinGapsBetweenActivities 100 Activity_Id=3 Activity_Id=4 MinGaps=1; TeachersMinRestingHours 100 Minimum_Resting_Hours=1;
        StudentsMinHoursDaily 100 Minimum_Hours_Daily=2; TeachersMaxHoursContinuously 9 Maximum_Hours_Continuously=1;
        ActivityPreferredStartingTime 100 Activity_Id=3 Day=D3 Hour=H3; SubjectPreferredRoom 9 Subject=Art Room=V",
    );
    let values = text.match_indices("</").map(|(end, _)| text[..end].rfind('>').unwrap() + 1..end);
    let mut refused = 0;
    for value in values.filter(|value| !text[value.clone()].trim().is_empty()) {
        let element = text[..value.start].rfind('<').unwrap()..value.end + text[value.end..].find('>').unwrap() + 1;
        for (range, new) in [(value.clone(), "0"), (value.clone(), "4294967295"), (value, ""), (element, "")] {
            let mut changed = text.clone();
            changed.replace_range(range, new);
            refused += usize::from(read(&changed, |_| ()).is_err());
        }
    }
    assert!(refused > 100);
}
