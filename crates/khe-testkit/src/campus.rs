use khe_platform::*;

use crate::Dice;

const DAYS: usize = 3;
const PERIODS: usize = 6;
/// The period of each day at which nothing runs.
const BREAK: usize = 2;

/// A school on two sites, and a timetable that meets all its constraints, which are hard.
///
/// Each class has three or four lessons a day. It has no gaps around the break, ends each day with
/// sport, changes site at most once a day and only over the break, and has no maths straight after art.
pub fn campus(seed: u64, classes: usize) -> Timetable {
    let (mut school, mut dice) = (InstanceBuilder::new(format!("campus-{seed}")), Dice::new(seed));
    let [days, open] = [TimeGroupKind::Day, TimeGroupKind::Other].map(|kind| {
        Vec::from_iter((0..DAYS).map(|day| school.time_groups.push(TimeGroup::new(format!("{kind:?}{day}"), kind))))
    });
    for (day, period) in (0..DAYS).flat_map(|day| (0..PERIODS).map(move |period| (day, period))) {
        let mut time = Time::new(format!("D{day}P{period}"));
        (time.day, time.groups) = (Some(days[day]), Vec::from_iter((period != BREAK).then_some(open[day])));
        school.times.push(time);
    }
    let [class_type, room_type] = ["Class", "Room"].map(|id| school.resource_types.push(ResourceType::new(id)));
    let sites = ["North", "South"].map(|id| school.resource_groups.push(ResourceGroup::new(id, room_type)));
    let (mut attending, mut placements, mut rules) = (Vec::new(), Vec::new(), Vec::<Extension>::new());
    let mut on_site = [Vec::new(), Vec::new()];
    for index in 0..classes {
        let class = school.resources.push(Resource::new(format!("Class{index}"), class_type));
        let rooms = [0, 1].map(|site| {
            let room = school.resources.push(Resource::new(format!("Room{index}-{site}"), room_type));
            school.resources[room].groups.push(sites[site]);
            room
        });
        let [all, sport, art, maths] = ["All", "Sport", "Art", "Maths"]
            .map(|id| school.event_groups.push(EventGroup::new(format!("{id}{index}"), EventGroupKind::Other)));
        for day in 0..DAYS {
            let lessons = [(0, maths), (1, art), (3, art), (4, sport)];
            let site_by_half = [0; 2].map(|_| dice.below(2) as usize);
            for &(period, subject) in &lessons[dice.below(2) as usize..] {
                let mut lesson = Event::new(format!("L{index}-{day}-{period}"), 1);
                lesson.groups = vec![all, subject];
                lesson.resources = vec![EventResource::preassigned(class), EventResource::open("Room", room_type)];
                let (event, site) = (school.events.push(lesson), site_by_half[usize::from(period > BREAK)]);
                on_site[site].extend(dice.one_in(2).then_some(event));
                let (time, resources) =
                    (Some(TimeId::new(day * PERIODS + period)), vec![Some(class), Some(rooms[site])]);
                placements.push(Placement { event, duration: 1, time, resources });
            }
        }
        rules.push(ForbiddenSeparation::new(sport, all, days.clone(), 0..).into());
        rules.push(ForbiddenSeparation::new(art, maths, days.clone(), 0..1).into());
        attending.push(class);
    }
    rules.push(IdleTimesWithHoles::new(Resources::of(attending.clone()), open.clone(), Limits::new(0, 0)).into());
    let mut travel = PlaceChanges::new(Resources::of(attending), "Room", Resources::of_groups(sites), days);
    (travel.maximum_per_time_group, travel.min_separation) = (Some(1), 1);
    rules.push(travel.into());

    let (events, role) = (|| Events::of(school.events.ids()), || "Room".to_owned());
    let keep_on_site = |(events, site)| Rule::PreferResources {
        events: Events::of(events),
        preferred: Resources::of_groups([site]),
        role: role(),
    };
    let standard = [
        Rule::AssignTime { events: events() },
        Rule::AssignResource { events: events(), role: role() },
        Rule::PreferTimes { events: events(), preferred: Times::of_groups(open), duration: None },
        Rule::AvoidClashes { resources: Resources::of(school.resources.ids()) },
    ];
    let standard = standard.into_iter().chain(on_site.into_iter().zip(sites).map(keep_on_site)).enumerate();
    let extended =
        rules.into_iter().enumerate().map(|(it, rule)| Constraint::hard_extension(format!("Extended{it}"), rule));
    let constraints =
        standard.map(|(it, rule)| Constraint::hard(format!("Standard{it}"), rule)).chain(extended).collect();
    school.constraints = constraints;
    Timetable::new(&school.build().expect("the generator makes valid instances"), placements)
        .expect("each meet is valid")
}
