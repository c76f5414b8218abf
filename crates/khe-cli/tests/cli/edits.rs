//! Replans and differences after an instance has been edited: pins, other files, and what people are told.

use insta::assert_snapshot;
use khe_platform::check::evaluate;
use khe_platform::*;

use crate::sandbox::{Sandbox, newest};

const SOLVE: &str = "--work-limit 20000 --threads 1 -q";

/// A school of three days of two periods, with two classes. Each event is an id, a duration and a teacher.
fn school(events: &[(&str, u32, &str)], absence: Option<(&str, &[&str])>) -> Instance {
    let mut school = InstanceBuilder::new("Oak");
    let mut days = Vec::new();
    for name in ["Monday", "Tuesday", "Wednesday"] {
        let mut day = TimeGroup::new(&name[..3], TimeGroupKind::Day);
        day.name = name.to_owned();
        days.push(school.time_groups.push(day));
        for period in 1..=2 {
            let mut time = Time::new(format!("{}{period}", &name[..3]));
            time.day = days.last().copied();
            school.times.push(time);
        }
    }
    let [teacher, class] = ["Teacher", "Class"].map(|id| school.resource_types.push(ResourceType::new(id)));
    let teachers = ["Ines", "Joel", "Kai"].map(|id| (id, school.resources.push(Resource::new(id, teacher))));
    let named = |id: &str| teachers.iter().find(|it| it.0 == id).unwrap().1;
    let classes = ["1A", "1B"].map(|id| school.resources.push(Resource::new(id, class)));
    for &(id, duration, teacher) in events {
        let mut event = Event::new(id, duration);
        let class = classes[usize::from(id.ends_with('B'))];
        event.resources.extend([class, named(teacher)].map(EventResource::preassigned));
        school.events.push(event);
    }
    let (events, everyone) = (Events::of(school.events.ids()), Resources::of(school.resources.ids()));
    let (duration, amount) = (Limits::new(1, 1), Limits::new(1, 6));
    school.constraints.push(Constraint::hard("Times", Rule::AssignTime { events: events.clone() }));
    school.constraints.push(Constraint::hard("Singles", Rule::SplitEvents { events, duration, amount }));
    school.constraints.push(Constraint::hard("Clashes", Rule::AvoidClashes { resources: everyone }));
    if let Some((teacher, times)) = absence {
        let times = Times::of(school.times.entries().filter(|it| times.contains(&&*it.1.id)).map(|it| it.0));
        let rule = Rule::AvoidUnavailableTimes { resources: Resources::of([named(teacher)]), times };
        school.constraints.push(Constraint::hard("Away", rule));
    }
    let (resources, limits) = (Resources::of(teachers.map(|it| it.1)), Limits::new(2, 2));
    let whole_days = Rule::LimitBusyTimes { resources, repeat: None, time_groups: days, limits, allow_zero: true };
    school.constraints.push(Constraint::soft("WholeDays", 1, whole_days));
    school.build().unwrap()
}

const EVENTS: [(&str, u32, &str); 3] = [("Maths", 3, "Ines"), ("Art", 2, "Joel"), ("MusicB", 2, "Kai")];

/// `plain.xml` has a timetable with its costs, as any program writes it, and `old.xml` the same as `solve` does.
fn sandbox() -> Sandbox {
    let (sandbox, school) = (Sandbox::new(), school(&EVENTS, None));
    let meets = [(0, 0), (0, 1), (0, 4), (1, 2), (1, 3), (2, 0), (2, 1)].map(|(event, time)| Placement {
        event: EventId::new(event),
        duration: 1,
        time: Some(TimeId::new(time)),
        resources: Vec::new(),
    });
    let timetable = Timetable::new(&school, meets.into()).unwrap();
    let (mut archive, mut solution) = (Archive::new([school]), StoredSolution::new(timetable.clone()));
    solution.report = Some(evaluate(&timetable).report());
    archive.groups.push(SolutionGroup::new("first"));
    archive.groups[0].solutions.push(solution);
    sandbox.write("plain.xml", &khe_xml::write(&archive));
    sandbox.ok("solve plain.xml -o old.xml --from first --pin Mon..Wed --group old -X first");
    sandbox
}

/// Writes `edited.xml`, with this instance and the solution groups of a file.
fn edit(sandbox: &Sandbox, file: &str, instance: Instance) {
    let (old, new) = (khe_xml::write(&sandbox.archive(file)), khe_xml::write(&Archive::new([instance])));
    let (instances, groups) = (new.split_once("</Instances>").unwrap().0, old.split_once("</Instances>").unwrap().1);
    sandbox.write("edited.xml", &format!("{instances}</Instances>{groups}"));
}

fn replan(sandbox: &Sandbox, more: &str) -> String {
    sandbox.run(&format!("solve edited.xml -o new.xml --group new --change-penalty 10 {SOLVE} {more}"))
}

#[test]
fn a_new_teacher_is_told_of_though_nothing_moves() {
    let sandbox = sandbox();
    edit(&sandbox, "old.xml", school(&[EVENTS[0], ("Art", 2, "Kai"), EVENTS[2]], None));
    replan(&sandbox, "--from old");
    assert_snapshot!(sandbox.ok("diff new.xml old new"), @r"
    Oak: 2 meets changed, 3 resources affected
      old: hard 0, soft 1
      new: hard 0, soft 1

    Changes
      Art at Tue1: Kai in place of Joel
      Art at Tue2: Kai in place of Joel

    Joel
      loses Art at Tue1
      loses Art at Tue2

    Kai
      gains Art at Tue1
      gains Art at Tue2

    1A
      Art at Tue1: Kai in place of Joel
      Art at Tue2: Kai in place of Joel
    ");
    let changes = |line| sandbox.ok(line).split_once("Changes").unwrap().1.to_owned();
    assert_eq!(changes("diff plain.xml new.xml"), changes("diff new.xml"));
}

#[test]
fn without_a_record_only_a_handover_that_the_old_costs_prove_is_told_of() {
    let sandbox = sandbox();
    edit(&sandbox, "plain.xml", school(&[("Maths", 3, "Kai"), EVENTS[1], EVENTS[2]], None));
    replan(&sandbox, "--from first");
    let told = sandbox.ok("diff new.xml first new");
    assert!(told.contains("Ines then had Maths, and not Kai") && told.contains("loses Maths at Mon1"), "{told}");

    // Handing Art to another teacher would give the old costs too, but an absence is no sign of that.
    edit(&sandbox, "plain.xml", school(&EVENTS, Some(("Joel", &["Tue1"]))));
    replan(&sandbox, "--from first");
    let told = sandbox.ok("diff new.xml first new");
    assert!(told.contains("compare with a copy of the old file") && !told.contains("in place of"), "{told}");
}

#[test]
fn periods_and_events_that_are_gone_are_cancelled() {
    let sandbox = sandbox();
    edit(&sandbox, "old.xml", school(&[("Maths", 2, "Ines"), EVENTS[1], ("DramaB", 1, "Kai")], None));
    replan(&sandbox, "--from old --pin Tue..");
    assert_snapshot!(sandbox.ok("diff new.xml old new"), @r#"
    Oak: 4 meets changed, 4 resources affected
      old: hard 1, soft 0
        edited since: event "Maths" is shorter
        edited since: event "MusicB" is gone
      new: hard 0, soft 3

    Changes
      Maths at Mon2 is cancelled
      DramaB at Mon1 is added
      MusicB at Mon1 is cancelled
      MusicB at Mon2 is cancelled

    Ines
      Maths at Mon2 is cancelled

    Kai
      gains DramaB at Mon1
      MusicB at Mon1 is cancelled
      MusicB at Mon2 is cancelled

    1A
      Maths at Mon2 is cancelled

    1B
      gains DramaB at Mon1
      MusicB at Mon1 is cancelled
      MusicB at Mon2 is cancelled
    "#);
    let changes = |line| sandbox.ok(line).split_once("Changes").unwrap().1.to_owned();
    assert_eq!(changes("diff old.xml new.xml"), changes("diff new.xml"));
}

#[test]
fn a_pinned_day_neither_loses_nor_gains_a_lesson() {
    let sandbox = sandbox();
    edit(&sandbox, "old.xml", school(&EVENTS, Some(("Kai", &["Mon1", "Mon2"]))));
    for (day, times) in [("Tue", [4, 5]), ("wednesday", [2, 3]), ("Wed..Wed", [2, 3])] {
        assert_eq!(replan(&sandbox, &format!("--from old --pin {day}")), "[exit 0]");
        let new = newest(&sandbox.archive("new.xml")).remove(0);
        let music = new.placements().iter().filter(|meet| meet.event == EventId::new(2)).map(|meet| meet.time);
        assert_eq!(Vec::from_iter(music), times.map(|it| Some(TimeId::new(it))), "{day}");
    }
}

#[test]
fn pins_that_cause_hard_cost_are_named() {
    let sandbox = sandbox();
    edit(&sandbox, "old.xml", school(&EVENTS, Some(("Kai", &["Mon1"]))));
    let said = ["Art,MusicB", "Kai,Mon..Tue", "Art,Tue..Wed"]
        .map(|pins| replan(&sandbox, &format!("--from old --pin {pins}")));
    assert_snapshot!(said.join("\n"), @r#"
    warning: the timetable of "Oak" breaks required constraints (hard cost 1), because of the pin on "MusicB"
        Away: Kai has MusicB at Mon1, but must be free then (held by the pin on "MusicB")
      help: pin less: more time cannot mend what is pinned
    [exit 0]
    warning: the timetable of "Oak" breaks required constraints (hard cost 1), because of the pins on "Kai" and "Mon"
        Away: Kai has MusicB at Mon1, but must be free then (held by the pins on "Kai" and "Mon")
      help: pin less: more time cannot mend what is pinned
    [exit 0]
    warning: the timetable of "Oak" breaks required constraints (hard cost 1), for lack of room around the pin on "Wed"
        Away: Kai has MusicB at Mon1, but must be free then
        mending that would break Times: MusicB has no time for 1 of its 2 periods
      help: leave "Wed" out of --pin: a short replan then reaches hard cost 0
    [exit 0]
    "#);
}

#[test]
fn a_solve_with_everything_pinned_says_so_and_ignores_its_time_limit() {
    let sandbox = sandbox();
    let said = ["1A,1B", "Maths,Joel,Mon", "..Wed"]
        .map(|pins| sandbox.run(&format!("solve old.xml -o new.xml --from old --time-limit 10h -q --pin {pins}")));
    assert!(said.iter().all(|it| *it == said[0]), "{said:?}");
    assert_snapshot!(said[0], @r#"
    warning: everything in "Oak" is pinned, so its timetable stays as it is
      help: --pin names what must not change, so leave out what may
    [exit 0]
    "#);
}

#[test]
fn mistakes_in_days_and_files_are_explained() {
    let sandbox = sandbox();
    let said = [
        "solve old.xml --from old --pin Wed..Mon",
        "solve old.xml --from old --pin Mon..Fri",
        "solve old.xml --from old --pin Tues",
        "solve old.xml --from-file school.xml",
        "solve old.xml --from-file two.xml",
        "solve school.xml --from-file old.xml",
        "solve old.xml --from-file plain.xml --from old",
        "solve plain.xml --from-file old.xml -o old.xml",
        "diff old.xml old",
    ];
    assert_snapshot!(said.map(|line| sandbox.run(line)).join("\n"), @r#"
    error: the days "Wed..Mon" run backwards
      help: did you mean "Mon..Wed"?
    [exit 1]
    error: there is no day "Fri"
      help: the days run from "Mon" to "Wed"
    [exit 1]
    error: there is no event, resource or time group "Tues"
      help: did you mean "Tue"?
    [exit 1]
    error: school.xml has no timetable to start from
      help: name the file that `khe solve` wrote
    [exit 1]
    error: two.xml has no timetable of "Oak" to start from
      help: `khe evaluate` lists the timetables of a file
    [exit 1]
    error: old.xml has no timetable of "Riverbend" to start from
      help: `khe evaluate` lists the timetables of a file
    [exit 1]
    error: there is no solution group "old"
      help: the input has "first"
    [exit 1]
    error: old.xml holds the old timetable, which writing there would lose
      help: write to another file
    [exit 2]
    error: there is no file old
      help: name two files, or one file and two of its solution groups
    [exit 2]
    "#);
}

#[test]
fn a_ward_is_replanned_from_another_file_with_other_places_on_its_shifts() {
    let sandbox = Sandbox::new();
    let ward = |name: &str, staff: &[&str], off: &str| {
        let staff: String = staff.iter().map(|id| format!("{id},D=7,3360,0,7,1,1,1\n")).collect();
        let cover: String = (0..7).map(|day| format!("{day},D,1,100,1\n")).collect();
        let text = format!(
            "SECTION_HORIZON\n7\nSECTION_SHIFTS\nD,480,\nSECTION_STAFF\n{staff}SECTION_DAYS_OFF\n{off}SECTION_COVER\n{cover}"
        );
        sandbox.write(&format!("{name}.txt"), &text);
        sandbox.ok(&format!("import cq14 {name}.txt -o {name}.xml"));
    };
    ward("may", &["Uma", "Val", "Wyn"], "Uma,4,5,6\nVal,0,1,2,3,6\nWyn,0,1,2,3,4,5\n");
    ward("may-2", &["Val", "Uma"], "Uma,3\n");
    sandbox.ok(&format!("solve may.xml -o old.xml {SOLVE}"));
    let said = sandbox
        .run(&format!("solve may-2.xml -o new.xml --from-file old.xml --pin Mon..Wed --change-penalty 5 {SOLVE}"));
    assert_snapshot!(said + "\n" + &sandbox.ok("diff old.xml new.xml"), @r#"
    warning: not all of the timetable in "khe" fits "may-2" as it is now:
        resource "Wyn" is gone
    [exit 0]
    may-2: 2 meets changed, 3 resources affected
      khe in old.xml: hard 0, soft 0
      khe in new.xml: hard 0, soft 0

    Changes
      week 1 Thu D: Val in place of Uma
      week 1 Sun D: Val in place of Wyn

    Val
      gains week 1 Thu D
      gains week 1 Sun D

    Uma
      loses week 1 Thu D

    Wyn
      loses week 1 Sun D
    "#);
}

#[test]
fn merged_shards_keep_the_record_of_each_instance() {
    let sandbox = Sandbox::new();
    for (file, shard) in [("whole", "1/1"), ("first", "1/2"), ("second", "2/2")] {
        sandbox.ok(&format!("solve two.xml -o {file}.xml --shard {shard} {SOLVE}"));
    }
    sandbox.ok("merge first.xml second.xml -o merged.xml");
    let remarks = |file| sandbox.archive(file).group("khe").unwrap().metadata.remarks.clone().unwrap();
    assert_eq!(remarks("merged.xml").lines().count(), 2);
    assert_eq!(remarks("merged.xml"), remarks("whole.xml"));
}
