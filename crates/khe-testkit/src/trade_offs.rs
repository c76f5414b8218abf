//! Tiny schools whose rules pull against each other.

use khe_platform::*;

use crate::Dice;

/// A school that [`least_cost`](crate::least_cost) can solve, whose links, splits, orders and wishes disagree. Each rule
/// may be hard, cheap or dear, so the best timetable often breaks a link or a split, and there may be no feasible one.
pub fn trade_off_school(seed: u64) -> Instance {
    let mut maker = Maker { dice: Dice::new(seed), school: InstanceBuilder::new(format!("trade-off-{seed}")) };
    maker.add_times();
    maker.add_events();
    let (events, resources) = (Events::of(maker.school.events.ids()), Resources::of(maker.school.resources.ids()));
    let rooms = Rule::AssignResource { events: events.clone(), role: ROOM.to_owned() };
    for (id, rule) in
        [("Times", Rule::AssignTime { events }), ("Rooms", rooms), ("Clashes", Rule::AvoidClashes { resources })]
    {
        maker.school.constraints.push(Constraint::hard(id, rule));
    }
    let link = maker.link();
    maker.add(link);
    for _ in 0..3 + maker.dice.below(5) {
        let rule = maker.any_rule();
        maker.add(rule);
    }
    maker.school.build().expect("the generator makes valid instances")
}

const ROOM: &str = "Room";

struct Maker {
    dice: Dice,
    school: InstanceBuilder,
}

impl Maker {
    fn add_times(&mut self) {
        let (days, periods) = [(1, 4), (2, 2), (2, 3), (1, 5)][self.dice.below(4) as usize];
        for day in 0..days {
            let group = self.school.time_groups.push(TimeGroup::new(format!("D{day}"), TimeGroupKind::Day));
            for period in 0..periods {
                let time = self.school.times.push(Time::new(format!("D{day}P{period}")));
                self.school.times[time].day = Some(group);
            }
        }
    }

    fn add_events(&mut self) {
        let (dice, school) = (&mut self.dice, &mut self.school);
        let [teacher, room] = ["Teacher", ROOM].map(|id| school.resource_types.push(ResourceType::new(id)));
        let teachers = ["Ash", "Birch", "Cedar"].map(|id| school.resources.push(Resource::new(id, teacher)));
        school.resources.push(Resource::new("Lab", room));
        let durations: [&[u32]; 6] = [&[1, 1, 1, 1], &[2, 2], &[2, 2, 1], &[1, 1, 2], &[3, 3], &[2, 2, 1, 1]];
        for (index, &duration) in durations[dice.below(6) as usize].iter().enumerate() {
            let mut event = Event::new(format!("E{index}"), duration);
            let teacher = if dice.one_in(5) { dice.below(3) as usize } else { index % 3 };
            event.resources.push(EventResource::preassigned(teachers[teacher]));
            if duration == 1 && dice.one_in(5) {
                event.resources.push(EventResource::open(ROOM, room));
            }
            event.time = dice.pick(school.times.ids()).filter(|_| duration == 1 && dice.one_in(10));
            school.events.push(event);
        }
    }

    fn add(&mut self, rule: Rule) {
        let mut constraint = Constraint::hard(format!("Rule{}", self.school.constraints.len()), rule);
        constraint.required = self.dice.one_in(3);
        let weights = if constraint.required { [1, 1, 1, 3] } else { [1, 2, 30, 1000] };
        constraint.weight = weights[self.dice.below(4) as usize];
        self.school.constraints.push(constraint);
    }

    fn any_rule(&mut self) -> Rule {
        let (event, days) = (self.event(), Vec::from_iter(self.school.time_groups.ids()));
        let (events, resources) = (Events::of([event]), Resources::of(self.dice.pick(self.school.resources.ids())));
        let (times, length) = (Times::of(self.dice.some(2, self.school.times.ids())), 1 + self.dice.below(2));
        let exactly = |count| Limits::new(count, count);
        match self.dice.below(11) {
            0 => self.link(),
            1 | 2 => Rule::SplitEvents { events, duration: exactly(length), amount: Limits::new(1, 3) },
            3 => Rule::DistributeSplitEvents { events, duration: length, limits: exactly(self.dice.below(2)) },
            4 | 5 => {
                let (first, second) = self.two_events();
                let min_separation = self.dice.one_in(3).then_some(1);
                Rule::OrderEvents { pairs: vec![EventPair { first, second, min_separation, max_separation: None }] }
            }
            6 | 7 => Rule::PreferTimes { events, preferred: times, duration: self.dice.one_in(3).then_some(length) },
            8 => Rule::AvoidUnavailableTimes { resources, times },
            9 => Rule::LimitIdleTimes { resources, time_groups: days, limits: exactly(0) },
            _ => {
                let time_groups = days.into_iter().map(|day| (day, Limits::new(0, 1))).collect();
                Rule::SpreadEvents { groups: vec![self.group(&[event])], time_groups }
            }
        }
    }

    fn link(&mut self) -> Rule {
        let (one, other) = if self.dice.one_in(3) { self.two_events() } else { (EventId::new(0), EventId::new(1)) };
        Rule::LinkEvents { groups: vec![self.group(&[one, other])] }
    }

    fn group(&mut self, events: &[EventId]) -> EventGroupId {
        let id = format!("Group{}", self.school.event_groups.len());
        let group = self.school.event_groups.push(EventGroup::new(id, EventGroupKind::Other));
        events.iter().for_each(|&event| self.school.events[event].groups.push(group));
        group
    }

    fn event(&mut self) -> EventId {
        self.dice.pick(self.school.events.ids()).expect("there are events")
    }

    fn two_events(&mut self) -> (EventId, EventId) {
        let one = self.event();
        (one, self.dice.pick(self.school.events.ids().filter(|&it| it != one)).expect("there are two events"))
    }
}
