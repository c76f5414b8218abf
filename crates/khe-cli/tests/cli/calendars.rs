//! `export --format ics`. `.ci/calendars.py` expands the same calendars with a parser that is not ours.

use std::fs;

use insta::assert_snapshot;
use khe_platform::{
    Archive, Event, EventResource, InstanceBuilder, Placement, Resource, ResourceType, SolutionGroup, StoredSolution,
    Time, TimeGroup, TimeGroupKind, Timetable,
};

use crate::sandbox::{Sandbox, testdata};

const EXPORT: &str = "export elm.xml --format ics -o cal --first-date 2027-01-11 --period-times 9:00-10:00,10:00-11:00";

/// Writes `elm.xml`, with two periods on each of the days. Each lesson is an event, its teacher and the days on which it
/// has the first period.
fn school(sandbox: &Sandbox, days: &str, lessons: &[(&str, &str, &[usize])]) {
    let mut school = InstanceBuilder::new("Elm");
    let starts = Vec::from_iter(days.split(',').enumerate().map(|(index, name)| {
        let day = Some(school.time_groups.push(TimeGroup::new(name, TimeGroupKind::Day)));
        [1, 2].map(|period| {
            let mut time = Time::new(format!("{index}.{period}"));
            time.day = day;
            school.times.push(time)
        })[0]
    }));
    let [teachers, sites] = ["Teacher", "Site"].map(|id| school.resource_types.push(ResourceType::new(id)));
    let (annex, mut placements) = (school.resources.push(Resource::new("Annex", sites)), Vec::new());
    for &(subject, teacher, days) in lessons {
        let held = [school.resources.push(Resource::new(teacher, teachers)), annex];
        let mut event = Event::new(subject, days.len() as u32);
        event.resources.extend(held.map(EventResource::preassigned));
        let (event, resources) = (school.events.push(event), held.map(Some).to_vec());
        let meet =
            |&day: &usize| Placement { event, duration: 1, time: Some(starts[day]), resources: resources.clone() };
        placements.extend(days.iter().map(meet));
    }
    let (instance, mut group) = (school.build().unwrap(), SolutionGroup::new("draft"));
    group.solutions.push(StoredSolution::new(Timetable::new(&instance, placements).unwrap()));
    let mut archive = Archive::new([instance]);
    archive.groups.push(group);
    sandbox.write("elm.xml", &khe_xml::write(&archive));
}

/// A line for each entry of a calendar, with the values of some properties.
fn entries(sandbox: &Sandbox, name: &str, properties: &str) -> String {
    let text = fs::read_to_string(sandbox.path(&format!("cal/{name}.ics"))).unwrap();
    let values = |entry: &str| {
        let lines = entry.lines().filter_map(|line| line.split_once(':'));
        let wanted = lines.filter(|(name, _)| properties.split(' ').any(|it| name.starts_with(it)));
        Vec::from_iter(wanted.map(|(_, value)| value)).join(" ")
    };
    Vec::from_iter(text.split("BEGIN:VEVENT").skip(1).map(values)).join("\n")
}

/// A calendar as version 0.1 wrote it.
fn as_released(text: &str) -> String {
    let text = text.replace("\r\n ", "");
    text.split_inclusive('\n').filter(|line| !line.starts_with("X-KHE-") && !line.starts_with("SEQUENCE")).collect()
}

/// The text of each calendar, after an edit.
fn edit_calendars(sandbox: &Sandbox, edit: fn(&str) -> String) -> [String; 2] {
    ["cal/Annex.ics", "cal/Orla.ics"].map(|name| {
        let text = edit(&fs::read_to_string(sandbox.path(name)).unwrap());
        sandbox.write(name, &text);
        text
    })
}

/// The days of January and February on which a lesson on each day of the cycle first falls, and what was said.
fn first_dates(days: &str, flags: &str) -> (String, String) {
    let sandbox = Sandbox::new();
    school(&sandbox, days, &[("Maths", "Orla", &Vec::from_iter(0..days.split(',').count()))]);
    let said = sandbox.run(format!("{EXPORT} {flags}").trim_end());
    (Vec::from_iter(entries(&sandbox, "Orla", "DTSTART").lines().map(|it| &it[6..8])).join(" "), said)
}

#[test]
fn days_fall_on_the_weekdays_that_they_are_named_for() {
    for (days, flags, dates) in [
        ("Lundi,Mardi,Jeudi,Vendredi", "", "11 12 14 15"),
        ("Montag,Donnerstag", "--weekdays mon,tue,wed,thu,fri", "11 14"),
        ("Mon A,Thu A,Mon B,Sat B", "", "11 14 18 23"),
        ("Sun,Mon,Tue", "", "17 11 12"),
        ("A,B,C,D,E,F", "--weekdays mon,tue,wed,thu,fri", "11 12 13 14 15 18"),
        ("A,B,C", "--weekdays mon,wed --holidays 2027-01-13", "11 18 20"),
        ("Mon A,Mon B", "--holidays 2027-01-18..2027-01-22 --rotation school-weeks", "11 25"),
        ("2027-01-11,2027-01-27", "", "11 27"),
    ] {
        let (found, said) = first_dates(days, flags);
        assert_eq!((found.as_str(), said.as_str()), (dates, "wrote 2 calendars to cal\n[exit 0]"), "{days}");
    }
}

#[test]
fn guessed_weekdays_and_stray_holidays_are_warned_of() {
    let said = [("A,B,C,D", ""), ("A,B,C,D,E,F,G,H", ""), ("Mon", "--holidays 2026-01-11")].map(|(days, flags)| {
        let (dates, said) = first_dates(days, flags);
        format!("{dates}: {}", said.lines().next().unwrap())
    });
    assert_snapshot!(said.join("\n"), @"
    11 12 13 14: warning: the weekdays are guessed: the cycle's 4 days are taken to fall on Monday, Tuesday, Wednesday, Thursday
    11 12 13 14 15 18 19 20: warning: the weekdays are guessed: the cycle's 8 days are taken to rotate through Monday, Tuesday, Wednesday, Thursday, Friday
    11: warning: the term, 2027-01-11 to 2027-01-11, does not hold the holiday of 2026-01-11
    ");
}

#[test]
fn a_day_may_have_its_own_bell_times_and_any_type_may_be_the_location() {
    let sandbox = Sandbox::new();
    school(&sandbox, "Lundi,Mardi,Jeudi", &[("Maths", "Orla", &[0, 1, 2])]);
    let days = "--period-times mardi=8:00-8:40,8:45-9:25 --period-times Thu=13:00-13:30,14:00-14:30";
    sandbox.ok(&format!("{EXPORT} {days} --room-type site"));
    assert_snapshot!(entries(&sandbox, "Orla", "DTSTART DTEND LOCATION"), @"
    20270111T090000 20270111T100000 Annex
    20270112T080000 20270112T084000 Annex
    20270114T130000 20270114T133000 Annex
    ");
}

#[test]
fn a_later_export_touches_only_what_changed_and_cancels_what_is_gone() {
    let sandbox = Sandbox::new();
    let export = |lessons: &[(&str, &str, &[usize])]| {
        school(&sandbox, "Mon,Tue,Wed,Thu", lessons);
        let said = sandbox.run(EXPORT).lines().nth(1).unwrap().to_owned();
        let [orla, piet] = ["Orla", "Piet"].map(|name| entries(&sandbox, name, "SEQUENCE STATUS DTSTART"));
        format!("{said}\nOrla: {orla}\nPiet: {piet}").replace("T090000", "")
    };
    export(&[("Maths", "Orla", &[0, 1, 2]), ("Art", "Piet", &[3])]);
    let ids = entries(&sandbox, "Orla", "UID");
    let versions = [
        export(&[("Maths", "Orla", &[1, 3])]),
        export(&[("Maths", "Orla", &[1, 3])]),
        export(&[("Maths", "Orla", &[0, 1, 3]), ("Art", "Piet", &[3])]),
    ];
    assert_snapshot!(versions.join("\n\n"), @"
    entries since the earlier export: 0 new, 2 changed, 4 cancelled
    Orla: 0 20270112
    1 20270114
    1 CANCELLED 20270113
    Piet: 1 CANCELLED 20270114

    entries since the earlier export: 0 new, 0 changed, 0 cancelled
    Orla: 0 20270112
    1 20270114
    1 CANCELLED 20270113
    Piet: 1 CANCELLED 20270114

    entries since the earlier export: 4 new, 0 changed, 0 cancelled
    Orla: 2 20270111
    0 20270112
    1 20270114
    Piet: 2 20270114
    ");
    let sorted = |ids: &str| std::collections::BTreeSet::from_iter(ids.lines().map(str::to_owned));
    assert_eq!(sorted(&entries(&sandbox, "Orla", "UID")), sorted(&ids));
}

#[test]
fn calendars_of_the_first_release_are_updated_and_those_of_others_are_left_alone() {
    let sandbox = Sandbox::new();
    school(&sandbox, "Mon,Tue", &[("Maths", "Orla", &[0]), ("Art", "Piet", &[1])]);
    sandbox.ok(EXPORT);
    let read = |name: &str| fs::read_to_string(sandbox.path(&format!("cal/{name}.ics"))).unwrap();
    let stranger = read("Piet").replace("INSTANCE:Elm", "INSTANCE:Oak");
    sandbox.write("cal/Oak.ics", &stranger);
    for name in ["Orla", "Piet"] {
        let released = as_released(&read(name));
        sandbox.write(&format!("cal/{name}.ics"), &format!("\u{feff}{}", released.replace("\r\n", "\n")));
    }
    school(&sandbox, "Mon,Tue", &[("Maths", "Orla", &[1])]);
    assert!(sandbox.run(EXPORT).contains("calendars of another instance"));
    let states = ["Orla", "Piet"].map(|name| entries(&sandbox, name, "SEQUENCE STATUS"));
    assert_eq!((states, read("Oak")), (["1".to_owned(), "1 CANCELLED".to_owned()], stranger));
}

#[test]
fn a_roster_keeps_its_own_dates_and_hours_unless_it_is_moved() {
    let sandbox = Sandbox::copy_of(&testdata("wards/inrc1"));
    sandbox.ok("import inrc1 birch.xml --solution birch-roster.xml -o ward.xml");
    let export = |flags: &str| {
        let said = sandbox.run(&format!("export ward.xml --format ics -o cal{flags}"));
        format!("{}\n{said}", entries(&sandbox, "2", "DTSTART DTEND SUMMARY").lines().next().unwrap())
    };
    assert_snapshot!([export(""), export(" --first-date 2027-03-01 --holidays 2027-03-04")].join("\n"), @"
    20240229T200000 20240301T080000 N
    wrote 3 calendars to cal
    [exit 0]
    20270304T200000 20270305T080000 N
    warning: the roster is moved to 2027-03-01 from its own first date, 2024-02-26
      help: leave out --first-date
    warning: a roster's shifts are worked on holidays too, so none is left out
    wrote 3 calendars to cal
    entries since the earlier export: 0 new, 14 changed, 0 cancelled
    [exit 0]
    ");
}

#[test]
fn what_does_not_fit_is_refused_and_nothing_is_written() {
    let sandbox = Sandbox::new();
    school(&sandbox, "Mon,Tue", &[("Maths", "Orla", &[0])]);
    let refusal = |flags: &str| sandbox.run(&format!("{EXPORT} {flags}")).lines().next().unwrap().to_owned();
    let mut said = Vec::from(
        [
            "--time-zone oslo",
            "--holidays 2027-02-26..2027-02-22",
            "--period-times Wen=9:00-9:30",
            "--period-times Tue=9:00-9:30",
            "--period-times Sat=9:00-9:30",
            "--room-type Room",
            "--time-zone UTC --last-date 2207-03-26",
        ]
        .map(refusal),
    );
    assert!(!sandbox.path("cal").exists());
    sandbox.ok(EXPORT);
    let [annex, orla] =
        ["Annex", "Orla"].map(|name| fs::read_to_string(sandbox.path(&format!("cal/{name}.ics"))).unwrap());
    for damaged in [&orla[..200], &orla.replace("//khe//", "//other//"), &orla.replace("END:VEVENT\r\n", "")] {
        sandbox.write("cal/Orla.ics", damaged);
        said.push(refusal("--last-date 2027-03-26").replace('\\', "/"));
    }
    assert_eq!(fs::read_to_string(sandbox.path("cal/Annex.ics")).unwrap(), annex);
    assert_snapshot!(said.join("\n"), @r#"
    error: invalid value 'oslo' for '--time-zone <ZONE>': no time zone is called "oslo"; did you mean Europe/Oslo?
    error: invalid value '2027-02-26..2027-02-22' for '--holidays <DATE,DATE..DATE>': the holiday ends on 2027-02-22, before it starts on 2027-02-26
    error: "Elm" has no day "Wen"
    error: there are times for 1 period, but Tue of "Elm" has 2
    error: there are hours for Saturday, but no day of "Elm" falls on one
    error: "Elm" has no resource type "Room"
    error: 2027-01-11 to 2207-03-24 is over the limit of 10 years
    error: cannot update cal/Orla.ics: it is cut off before END:VCALENDAR
    error: cannot update cal/Orla.ics: it is not a calendar that khe wrote
    error: cannot update cal/Orla.ics: line 8 has BEGIN:VEVENT, but nothing ends it
    "#);
}

#[test]
fn another_instance_takes_over_calendars_only_if_it_is_said_to_be_renamed() {
    let said = [str::to_owned, as_released].map(|version| {
        let sandbox = Sandbox::new();
        school(&sandbox, "Mon,Tue", &[("Maths", "Orla", &[0])]);
        sandbox.ok(EXPORT);
        let (before, ids) = (edit_calendars(&sandbox, version), entries(&sandbox, "Orla", "UID"));
        school(&sandbox, "Mon,Tue", &[("Maths", "Orla", &[1])]);
        sandbox.write("elm.xml", &fs::read_to_string(sandbox.path("elm.xml")).unwrap().replace("Elm", "Ash"));
        let refusal = sandbox.run(EXPORT);
        assert_eq!(sandbox.run(&format!("{EXPORT} --renamed-from Oak")), refusal);
        assert_eq!(edit_calendars(&sandbox, str::to_owned), before);
        sandbox.ok(&format!("{EXPORT} --renamed-from Elm"));
        sandbox.ok(EXPORT);
        assert_eq!(entries(&sandbox, "Orla", "UID SEQUENCE DTSTART"), format!("{ids} 1 20270112T090000"));
        refusal.replace('\\', "/")
    });
    assert_snapshot!(said.join("\n"), @r#"
    error: cal/Annex.ics is a calendar of "Elm", not of "Ash", so nothing is written
      help: give each school or ward its own folder; if this one was only renamed, add --renamed-from Elm
    [exit 1]
    error: cal/Annex.ics is a calendar of another instance, not of "Ash", so nothing is written
      help: give each school or ward its own folder; if this one was only renamed, add --renamed-from ID
    [exit 1]
    "#);
}

#[test]
fn given_dates_and_hours_are_never_replaced_by_guesses_unnoticed() {
    const BARE: &str = "export elm.xml --format ics -o cal";
    let sandbox = Sandbox::new();
    school(&sandbox, "A,B", &[("Maths", "Orla", &[0, 1])]);
    let dates = "--first-date 2021-01-11 --period-times 9:10-10:00,10:10-11:00 --weekdays tue,fri";
    sandbox.ok(&format!("{BARE} {dates} --last-date 2021-03-26 --holidays 2021-02-02 --time-zone Europe/Oslo"));
    let before = edit_calendars(&sandbox, str::to_owned);
    let said = [sandbox.run(BARE), sandbox.run(&format!("{BARE} {dates} --drop holidays,last-date"))];
    assert_eq!(edit_calendars(&sandbox, str::to_owned), before);
    sandbox.ok(&format!("{BARE} {dates} --last-date 2021-03-26 --drop holidays,time-zone"));
    edit_calendars(&sandbox, as_released);
    let warned = sandbox.run(BARE);
    assert!(warned.contains("export again with --first-date --period-times --weekdays --last-date"), "{warned}");
    assert!(warned.contains("[exit 0]"), "a script of version 0.1 must keep working: {warned}");
    assert_snapshot!(said.join("\n"), @"
    error: the calendars in cal have dates or hours that this export is not given, so nothing is written
      help: repeat --first-date 2021-01-11 --period-times 9:10-10:00,10:10-11:00 --time-zone Europe/Oslo --weekdays tue,fri --last-date 2021-03-26 --holidays 2021-02-02, or export to another folder
      help: to go without on purpose, add --drop time-zone,last-date,holidays
    [exit 2]
    error: the calendars in cal have dates or hours that this export is not given, so nothing is written
      help: repeat --time-zone Europe/Oslo, or export to another folder
      help: to go without on purpose, add --drop time-zone
    [exit 2]
    ");

    fs::remove_dir_all(sandbox.path("cal")).unwrap();
    for version in [str::to_owned, as_released, str::to_owned] {
        sandbox.ok(BARE);
        edit_calendars(&sandbox, version);
    }
}

#[test]
fn a_ward_takes_the_hours_that_are_suggested_and_its_entries_name_just_the_shift() {
    let sandbox = Sandbox::new();
    fs::copy(testdata("wards/maple.txt"), sandbox.path("maple.txt")).unwrap();
    sandbox.ok("solve maple.txt -o ward.xml --work-limit 20000 --threads 1");
    let said = sandbox.run("export ward.xml --format ics -o cal");
    let example = said.lines().find_map(|line| line.split_once("as in ")).unwrap().1;
    let said = sandbox.run(&format!("export ward.xml --format ics -o cal {example}"));
    assert!(!said.contains("made up") && said.ends_with("[exit 0]"), "{said}");
    let summaries = entries(&sandbox, "Ada", "SUMMARY");
    assert!(
        !summaries.is_empty() && summaries.lines().all(|it| ["Early", "Late", "Night"].contains(&it)),
        "{summaries}"
    );
}
