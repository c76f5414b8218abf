//! What the report and the grid say of small schools and wards. `.ci/outputs.py` checks the layout in a browser.

use khe_platform::*;
use khe_report::{Chapter, csv_grid, html};

/// The text of the page after its style, with a bar for each run of tags.
fn text_of(chapter: Chapter) -> String {
    let page = html(&[chapter]);
    let body = page.split("<main>").nth(1).unwrap().split("</main>").next().unwrap().replace("<wbr>", "");
    let texts = body.split('<').filter_map(|part| Some(part.split_once('>')?.1.trim())).filter(|it| !it.is_empty());
    texts.collect::<Vec<_>>().join("|")
}

#[track_caller]
fn assert_has(text: &str, parts: &[&str]) {
    for part in parts {
        assert!(text.contains(part), "{part:?} is not in {text}");
    }
}

/// Days of named times. The days are the first time groups.
fn cycle(days: &[&str], times: &[&str]) -> InstanceBuilder {
    let mut builder = InstanceBuilder::new("small");
    for &day in days {
        let group = builder.time_groups.push(TimeGroup::new(day, TimeGroupKind::Day));
        for name in times {
            let time = builder.times.push(Time::new(format!("{day} {name}")));
            builder.times[time].day = Some(group);
        }
    }
    builder
}

/// 7A has French and Latin in the first period.
fn school(are_linked: bool, may_clash: bool) -> Timetable {
    let mut school = cycle(&["Mon", "Tue"], &["1", "2"]);
    let class = school.resource_types.push(ResourceType::new("Class"));
    school.resource_types.push(ResourceType::new("Room"));
    let class = school.resources.push(Resource::new("7A", class));
    let block = school.event_groups.push(EventGroup::new("Languages", EventGroupKind::Other));
    for name in ["French", "Latin"] {
        let mut lesson = Event::new(name, 1);
        (lesson.time, lesson.groups) = (Some(TimeId::new(0)), vec![block]);
        lesson.resources.push(EventResource::preassigned(class));
        school.events.push(lesson);
    }
    if are_linked {
        school.constraints.push(Constraint::hard("Link", Rule::LinkEvents { groups: vec![block] }));
    }
    if !may_clash {
        school.constraints.push(Constraint::hard("Clashes", Rule::AvoidClashes { resources: Resources::of([class]) }));
    }
    Timetable::new(&school.build().unwrap(), Vec::new()).unwrap()
}

#[test]
fn electives_are_one_block_and_other_double_bookings_are_clashes() {
    let text = |are_linked, may_clash| text_of(Chapter::new("draft", &school(are_linked, may_clash)));
    let electives = text(true, true);
    assert_has(&electives, &["|Run together|French|Latin|", "|French / Latin|"]);
    assert!(!electives.contains("‼ Clash") && !electives.contains("double booking"));
    let unruled = text(false, true);
    assert_has(
        &unruled,
        &["But 1 double booking", "No constraint keeps 7A", "7A has French and Latin at once", "‼ Clash"],
    );
    assert!(!unruled.contains("All requirements met"));
    assert_has(&text(true, false), &["Requirements broken", "‼ Clash", "Clashes (Class)|1|1"]);
}

#[test]
fn bell_times_head_their_rows_and_a_day_s_own_stand_in_its_cells() {
    let timetable = school(true, true);
    let timed = |bells: &[&str]| {
        let bells: Vec<_> = bells.iter().map(|text| text.parse().unwrap()).collect();
        Chapter::new("draft", &timetable).with_bell_times(&bells)
    };
    let text = text_of(timed(&["08:00-08:50,09:00-09:50", "Mon=08:10-08:50,09:00-09:50"]).unwrap());
    assert_has(&text, &["|Mon|Tue|1|08:00–|08:50|08:10–|08:50|Run together|", "|2|09:00–|09:50|"]);
    assert!(timed(&["08:00-08:50"]).is_err());
}

#[test]
fn a_long_cycle_is_planned_in_several_tables_that_lose_no_period() {
    let periods: Vec<_> = (1..=150).map(|period| period.to_string()).collect();
    let mut school = cycle(&["Mon", "Tue"], &Vec::from_iter(periods.iter().map(String::as_str)));
    let room = school.resource_types.push(ResourceType::new("Room"));
    school.resources.push(Resource::new("Hall", room));
    let page = html(&[Chapter::new("draft", &Timetable::new(&school.build().unwrap(), Vec::new()).unwrap())]);
    let tables: Vec<_> =
        page.split("<table class=\"plan\"").skip(1).map(|it| it.matches("<td></td>").count()).collect();
    assert_eq!(tables.iter().sum::<usize>(), 300);
    assert!(tables.iter().all(|&columns| columns < 60), "{tables:?}");
}

/// Ada works both days' Early, and Ben the first Late. An Early wants two nurses, and a Late none.
fn ward() -> Timetable {
    let mut ward = cycle(&["2027-02-28", "2027-03-01"], &["Early", "Late"]);
    let nurse = ward.resource_types.push(ResourceType::new("Nurse"));
    let [ada, ben] = ["Ada", "Ben;=1"].map(|name| ward.resources.push(Resource::new(name, nurse)));
    let mut placements = Vec::new();
    for (index, held) in [Some(ada), Some(ben), Some(ada), None].into_iter().enumerate() {
        let time = TimeId::new(index);
        let mut shift = Event::new(&ward.times[time].id, 1);
        (shift.time, shift.resources) = (Some(time), vec![EventResource::open("Nurse1", nurse)]);
        let event = ward.events.push(shift);
        placements.push(Placement { event, duration: 1, time: Some(time), resources: vec![held] });
        let (min, max) = if index % 2 == 0 { (Some(2), Some(3)) } else { (None, Some(0)) };
        let (events, counted, roles) = (Events::of([event]), Resources::of([ada, ben]), vec!["Nurse1".to_owned()]);
        let cover = Rule::LimitResources { events, counted, min, max, roles };
        ward.constraints.push(Constraint::soft(format!("Cover{index}"), 10, cover));
    }
    let [first, second] = [0, 1].map(TimeGroupId::new);
    let off =
        |nurse, day| Rule::AvoidUnavailableTimes { resources: Resources::of([nurse]), times: Times::of_groups([day]) };
    let on = |nurse, day| Rule::ClusterBusyTimes {
        resources: Resources::of([nurse]),
        history: None,
        repeat: None,
        time_groups: vec![(day, Polarity::Positive)],
        limits: Limits::new(1, 1),
        allow_zero: false,
    };
    ward.constraints.push(Constraint::hard("Leave", off(ben, second)));
    for (index, rule) in [off(ada, first), off(ada, second), on(ben, first)].into_iter().enumerate() {
        ward.constraints.push(Constraint::soft(format!("Request{index}"), 3, rule));
    }
    Timetable::new(&ward.build().unwrap(), placements).unwrap()
}

#[test]
fn a_roster_shows_dates_requests_leave_and_cover_and_a_row_for_each_kind_of_cost() {
    assert_has(
        &text_of(Chapter::new("draft", &ward())),
        &[
            "Too few on a shift|2|20|Soft|Too many on a shift|1|10|Soft|Requests for time off that are not met|2|6|",
            "Requests met: 1 of 3 · Days of leave kept: 1 of 1",
            "|Feb 2027|Mar 2027|Sun|28|Mon|1|Shifts|",
            "|Ada|Early|✕off|Early|✕off|2|Ben;=1|Late|✓work|leave|1|",
            "|Early|1|/2–3|▼|1|/2–3|▼|2|Late|1|/0|▲|0|/0|1|",
        ],
    );
}

#[test]
fn the_grid_has_nurses_by_days_or_resources_by_times() {
    let lines =
        |timetable| Vec::from_iter(csv_grid(&[&timetable]).replace(['"', '\u{feff}'], "").lines().map(str::to_owned));
    assert_eq!(
        lines(ward()),
        [
            "Nurse,2027-02-28,2027-03-01,Shifts",
            "Ada,Early,Early,2",
            "Ben;'=1,Late,leave,1",
            ",,,",
            "Early on duty,1,1,2",
            "Early wanted,2 to 3,2 to 3,",
            "Late on duty,1,0,1",
            "Late wanted,0,0,",
        ]
    );
    assert_eq!(lines(school(true, true))[1..], ["Type,Name,Mon 1,Mon 2,Tue 1,Tue 2", "Class,7A,French + Latin,,,"]);
}
