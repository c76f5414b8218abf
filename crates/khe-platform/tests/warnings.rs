//! Each kind of slip, made in a school that has none.

use insta::assert_snapshot;
use khe_platform::check::warnings;
use khe_platform::*;
use khe_testkit::{random_extended_instance, random_ward};

/// Ng teaches Art, in a room that is still to be chosen.
struct School {
    declared: InstanceBuilder,
    teacher: ResourceTypeId,
    ng: ResourceId,
    studio: ResourceId,
    art: EventId,
    course: EventGroupId,
    day: TimeGroupId,
}

impl School {
    fn new() -> Self {
        let mut declared = InstanceBuilder::new("school");
        let day = declared.time_groups.push(TimeGroup::new("Mon", TimeGroupKind::Day));
        for id in ["Mon1", "Mon2"] {
            let time = declared.times.push(Time::new(id));
            declared.times[time].day = Some(day);
        }
        let [teacher, room] = ["Teacher", "Room"].map(|id| declared.resource_types.push(ResourceType::new(id)));
        let [ng, studio] =
            [("Ng", teacher), ("Studio", room)].map(|it| declared.resources.push(Resource::new(it.0, it.1)));
        let course = declared.event_groups.push(EventGroup::new("Arts", EventGroupKind::Course));
        let mut art = Event::new("Art", 2);
        (art.course, art.resources) =
            (Some(course), vec![EventResource::preassigned(ng), EventResource::open("Room", room)]);
        let art = declared.events.push(art);
        let mut school = Self { declared, teacher, ng, studio, art, course, day };
        school.require("Times", Rule::AssignTime { events: Events::of([art]) });
        school.require("Rooms", Rule::AssignResource { events: Events::of([art]), role: "Room".into() });
        school.require("Clashes", Rule::AvoidClashes { resources: Resources::of([ng, studio]) });
        school
    }

    fn require(&mut self, id: &str, rule: Rule) {
        self.declared.constraints.push(Constraint::hard(id, rule));
    }

    fn constraint(&mut self, id: &str) -> &mut Constraint {
        self.declared.constraints.iter_mut().find(|it| it.id == id).unwrap()
    }

    fn limit_day(&mut self, limits: Limits) {
        let (resources, time_groups) = (Resources::of([self.ng]), vec![self.day]);
        self.require("Day", Rule::LimitBusyTimes { resources, repeat: None, time_groups, limits, allow_zero: true });
    }
}

fn said(slip: impl FnOnce(&mut School)) -> String {
    let mut school = School::new();
    slip(&mut school);
    Vec::from_iter(warnings(&school.declared.build().unwrap()).into_iter().map(|it| it.message)).join("\n")
}

#[test]
fn sound_instances_have_none() {
    assert_eq!(said(|it| it.limit_day(Limits::new(2, 2))), "");
    assert_eq!(said(|it| it.constraint("Rooms").required = false), "");
    let cover = |it: &mut School| {
        let (events, counted) = (Events::of([it.art]), Resources::of([it.studio]));
        it.constraint("Rooms").rule =
            Rule::LimitResources { events, counted, min: Some(2), max: None, roles: vec!["Room".into()] };
    };
    assert_eq!(said(cover), "");
}

#[test]
fn spare_places_in_a_ward_are_no_slip() {
    for seed in 0..20 {
        let found = warnings(&random_ward(seed, 4, 7));
        assert!(!found.iter().any(|it| it.message.starts_with("No constraint")), "seed {seed}: {found:?}");
    }
}

#[test]
fn rules_that_are_missing() {
    let all = [
        said(|it| it.constraint("Times").weight = 0),
        said(|it| it.constraint("Clashes").rule = Rule::AvoidClashes { resources: Resources::of([it.studio]) }),
        said(|it| {
            let helpers = ["Aide", "Model"].map(|role| EventResource::open(role, it.teacher));
            it.declared.events[it.art].resources.extend(helpers);
        }),
        said(|it| it.declared.events[it.art].resources.push(EventResource::preassigned(it.ng))),
        said(|it| it.limit_day(Limits::new(2, 1))),
    ];
    assert_snapshot!(all.join("\n\n"));
}

#[test]
fn roles_that_are_mistyped() {
    let all = [
        said(|it| {
            it.constraint("Rooms").rule = Rule::AssignResource { events: Events::of([it.art]), role: "room".into() }
        }),
        said(|it| it.require("Stay", Rule::AvoidSplitAssignments { groups: vec![it.course], role: "Rom".into() })),
        said(|it| {
            let (events, counted, roles) = (Events::of([it.art]), Resources::of([it.studio]), vec!["Rom".into()]);
            it.require("Share", Rule::LimitResources { events, counted, min: None, max: Some(1), roles });
        }),
    ];
    assert_snapshot!(all.join("\n\n"));
}

#[test]
fn types_that_are_mixed() {
    let prefer = |it: &mut School, preferred: &[ResourceId]| {
        let (events, preferred) = (Events::of([it.art]), Resources::of(preferred.iter().copied()));
        it.require("Light", Rule::PreferResources { events, preferred, role: "Room".into() });
    };
    let all = [
        said(|it| prefer(it, &[it.ng, it.studio])),
        said(|it| prefer(it, &[it.ng])),
        said(|it| {
            let staff = it.declared.resource_groups.push(ResourceGroup::new("Staff", it.teacher));
            it.declared.resources[it.studio].groups.push(staff);
        }),
    ];
    assert_snapshot!(all.join("\n\n"));
}

#[test]
fn what_strict_readers_refuse() {
    let all = [
        said(|it| it.require("Nobody", Rule::AvoidClashes { resources: Resources::default() })),
        said(|it| it.declared.events[it.art].time = it.declared.times.ids().next()),
        said(|it| it.declared.time_groups[it.day].kind = TimeGroupKind::Week),
        said(|it| it.constraint("Clashes").cost_function = CostFunction::SumSteps),
        said(|it| it.declared.events[it.art].color = Some("#12".into())),
        said(|it| it.declared.resources[it.ng].id = "N".repeat(501)),
        said(|it| it.limit_day(Limits::new(0, 1 << 31))),
    ];
    assert_snapshot!(all.join("\n\n"));
}

#[test]
fn a_slip_that_is_made_often_is_one_short_line_that_lists_all_by_id() {
    let mut school = School::new();
    for index in 0..500 {
        school.require(&format!("Nobody\n{index}"), Rule::AvoidClashes { resources: Resources::default() });
    }
    let found = warnings(&school.declared.build().unwrap());
    assert_eq!((found.len(), found[0].constraints.len()), (2, 500));
    for instance in (0..40).map(random_extended_instance) {
        for warning in warnings(&instance).iter().chain(&found) {
            assert!(warning.message.len() < 600 && !warning.message.contains('\n'), "{warning:?}");
        }
    }
}
