use khe_platform::*;

use crate::Dice;

const ROLES: [&str; 2] = ["Teacher", "Room"];

/// A small instance with one or two constraints of each of the 18 standard types, and every feature of both formats.
///
/// One in four has more than 64 times. Few have a timetable of hard cost 0. Recorded hashes of timetables depend on
/// the instance that each seed gives, so that must never change.
pub fn random_instance(seed: u64) -> Instance {
    with_each_kind(seed, RuleKind::STANDARD)
}

/// The [`random_instance`] of this seed, with one or two constraints of each extension too.
pub fn random_extended_instance(seed: u64) -> Instance {
    with_each_kind(seed, RuleKind::ALL)
}

/// An instance that [`least_cost`](crate::least_cost) can solve, with a few constraints of any standard types, most of
/// them hard.
pub fn tiny_instance(seed: u64) -> Instance {
    tiny(Maker::new(seed, true)).finish()
}

/// Like a [`tiny_instance`], with a constraint of one of the extensions too.
pub fn tiny_extended_instance(seed: u64) -> Instance {
    let mut maker = Maker::new(seed, true);
    maker.share_one_course();
    let mut maker = tiny(maker);
    let kind = maker.dice.pick(&RuleKind::ALL[RuleKind::STANDARD.len()..]).expect("there is an extension");
    maker.add_constraint(*kind);
    maker.finish()
}

fn with_each_kind(seed: u64, kinds: &[RuleKind]) -> Instance {
    let mut maker = Maker::new(seed, false);
    for &kind in kinds {
        for _ in 0..=maker.dice.below(2) {
            maker.add_constraint(kind);
        }
    }
    maker.finish()
}

fn tiny(mut maker: Maker) -> Maker {
    let (events, resources) = (Events::of(maker.school.events.ids()), Resources::of(maker.school.resources.ids()));
    let fill = |role: &str| Rule::AssignResource { events: events.clone(), role: role.to_owned() };
    let usual =
        [fill(ROLES[0]), fill(ROLES[1]), Rule::AssignTime { events: events.clone() }, Rule::AvoidClashes { resources }];
    for (index, rule) in usual.into_iter().enumerate().filter(|_| !maker.dice.one_in(4)) {
        maker.school.constraints.push(Constraint::hard(format!("Usual{index}"), rule));
    }
    for _ in 0..=maker.dice.below(5) {
        let kind = maker.dice.below(RuleKind::STANDARD.len() as u32);
        maker.add_constraint(RuleKind::STANDARD[kind as usize]);
    }
    maker
}

struct Maker {
    is_tiny: bool,
    dice: Dice,
    school: InstanceBuilder,
    days: Vec<TimeGroupId>,
}

impl Maker {
    /// With times, resources and events.
    fn new(seed: u64, is_tiny: bool) -> Self {
        let school = InstanceBuilder::new(format!("random-{seed}"));
        let mut maker = Self { is_tiny, dice: Dice::new(seed), school, days: vec![] };
        maker.add_times();
        maker.add_resources();
        maker.add_events();
        maker
    }

    fn finish(self) -> Instance {
        self.school.build().expect("the generator makes valid instances")
    }

    /// Replaces the events by three periods of one course, with three teachers who could each take one. Other tiny
    /// instances have too few resources in a role to pass a maximum of 2.
    fn share_one_course(&mut self) {
        let (dice, school, teacher) = (&mut self.dice, &mut self.school, ResourceTypeId::new(0));
        let is_teacher = |resource: &Resource| resource.resource_type == teacher;
        for index in school.resources.iter().filter(|it| is_teacher(it)).count()..3 {
            school.resources.push(Resource::new(format!("Teacher{index}"), teacher));
        }
        let teachers: Vec<_> = school.resources.entries().filter(|it| is_teacher(it.1)).map(|it| it.0).collect();
        school.events = IdVec::default();
        for (index, &duration) in [&[1, 1, 1][..], &[2, 1], &[3]][dice.below(3) as usize].iter().enumerate() {
            let mut event = Event::new(format!("Event{index}"), duration);
            event.groups = school.event_groups.ids().filter(|_| !dice.one_in(8)).collect();
            let mut needed = EventResource::open(ROLES[0], teacher);
            needed.resource = dice.one_in(2).then_some(teachers[index]);
            event.resources.push(needed);
            school.events.push(event);
        }
    }

    fn add_times(&mut self) {
        let (dice, school) = (&mut self.dice, &mut self.school);
        let (days, periods) = if self.is_tiny {
            [(1, 3), (2, 2), (1, 4)][dice.below(3) as usize]
        } else if dice.one_in(4) {
            (5 + dice.below(4), 13 + dice.below(8))
        } else {
            (2 + dice.below(4), 3 + dice.below(4))
        };
        let others: Vec<_> =
            (0..3).map(|it| school.time_groups.push(TimeGroup::new(format!("G{it}"), TimeGroupKind::Other))).collect();
        for day in 0..days {
            let group = school.time_groups.push(TimeGroup::new(format!("D{day}"), TimeGroupKind::Day));
            self.days.push(group);
            for period in 0..periods {
                let mut time = Time::new(format!("D{day}P{period}"));
                (time.day, time.groups) = (Some(group), dice.some(3, others.iter().copied()));
                school.times.push(time);
            }
        }
    }

    fn add_resources(&mut self) {
        for name in ["Teacher", "Room", "Class"] {
            let resource_type = self.school.resource_types.push(ResourceType::new(name));
            let group = self.school.resource_groups.push(ResourceGroup::new(format!("{name}s"), resource_type));
            for index in 0..if self.is_tiny { 1 + self.dice.below(2) } else { 2 + self.dice.below(3) } {
                let mut resource = Resource::new(format!("{name}{index}"), resource_type);
                resource.groups.extend((!self.dice.one_in(4)).then_some(group));
                self.school.resources.push(resource);
            }
        }
    }

    fn add_events(&mut self) {
        let (dice, school) = (&mut self.dice, &mut self.school);
        for index in 0..4 {
            school.event_groups.push(EventGroup::new(format!("Group{index}"), EventGroupKind::Other));
        }
        // Classes that only ever attend as a group are twins, when their constraints agree too.
        let classes_attend_alone = dice.one_in(2);
        let tiny = self.is_tiny.then(|| [&[1, 1][..], &[2, 1], &[1, 1, 1], &[3], &[2, 2]][dice.below(5) as usize]);
        for index in 0..tiny.map_or_else(|| 4 + dice.below(6) as usize, <[_]>::len) {
            let duration = tiny.map_or_else(|| 1 + dice.below(4), |durations| durations[index]);
            let mut event = Event::new(format!("Event{index}"), duration);
            event.workload = dice.one_in(3).then(|| dice.below(6));
            let latest = school.times.len() as u32 - event.duration;
            event.time = dice.one_in(6).then(|| TimeId::new(dice.below(latest + 1) as usize));
            event.groups = dice.some(if self.is_tiny { 2 } else { 3 }, school.event_groups.ids());
            let any_of = |dice: &mut Dice, of: usize| {
                dice.pick(school.resources.entries().filter(|it| it.1.resource_type.index() == of).map(|it| it.0))
            };
            for (position, role) in ROLES.into_iter().enumerate() {
                let mut needed = EventResource::open(role, ResourceTypeId::new(position));
                needed.resource = any_of(dice, position).filter(|_| dice.one_in(2));
                needed.workload = dice.one_in(4).then(|| dice.below(5));
                let is_left_out = dice.one_in(if self.is_tiny { 2 + position as u32 } else { 5 });
                event.resources.extend((!is_left_out).then_some(needed));
            }
            if dice.one_in(5) && !(self.is_tiny && duration > 1) {
                event.resources.push(EventResource::open("Assistant", ResourceTypeId::new(0)));
            }
            event.resources.extend(any_of(dice, 2).filter(|_| classes_attend_alone).map(EventResource::preassigned));
            event.resource_groups.extend(dice.one_in(3).then_some(ResourceGroupId::new(2)));
            school.events.push(event);
        }
    }

    fn add_constraint(&mut self, kind: RuleKind) {
        use CostFunction::*;
        let mut constraint = self.constraint(kind, format!("{kind:?}{}", self.school.constraints.len()));
        assert_eq!(constraint.kind(), kind, "the generator makes the kind that it is asked for");
        let has_parts = matches!(kind, RuleKind::SpreadEvents | RuleKind::LimitBusyTimes | RuleKind::AvoidClashes);
        let functions = [Linear, Linear, Quadratic, Step, SumSquares, SumSteps];
        constraint.weight = self.dice.below(10);
        constraint.required = self.dice.one_in(3) != self.is_tiny;
        constraint.cost_function = functions[self.dice.below(if has_parts { 6 } else { 4 }) as usize];
        self.school.constraints.push(constraint);
    }

    fn constraint(&mut self, kind: RuleKind, id: String) -> Constraint {
        let (events, resources, limits) = (self.events(), self.resources(), self.limits());
        let groups = self.dice.some(2, self.school.event_groups.ids());
        let role = ROLES[self.dice.below(2) as usize].to_owned();
        let repeat = self.dice.pick(self.school.time_groups.ids()).filter(|_| self.dice.one_in(3));
        let time_groups = self.dice.some(2, self.school.time_groups.ids());
        let (allow_zero, duration) = (self.dice.one_in(2), 1 + self.dice.below(2));
        let rule = match kind {
            RuleKind::AssignResource => Rule::AssignResource { events, role },
            RuleKind::AssignTime => Rule::AssignTime { events },
            RuleKind::SplitEvents => Rule::SplitEvents { events, duration: Limits::new(duration, 2), amount: limits },
            RuleKind::DistributeSplitEvents => Rule::DistributeSplitEvents { events, duration, limits },
            RuleKind::PreferResources => Rule::PreferResources { events, preferred: resources, role },
            RuleKind::PreferTimes => {
                Rule::PreferTimes { events, preferred: self.times(), duration: allow_zero.then_some(duration) }
            }
            RuleKind::AvoidSplitAssignments => Rule::AvoidSplitAssignments { groups, role },
            RuleKind::SpreadEvents => Rule::SpreadEvents {
                groups,
                time_groups: time_groups.into_iter().map(|it| (it, self.limits())).collect(),
            },
            RuleKind::LinkEvents => Rule::LinkEvents { groups },
            RuleKind::OrderEvents => Rule::OrderEvents { pairs: (0..3).map(|_| self.pair()).collect() },
            RuleKind::AvoidClashes => Rule::AvoidClashes { resources },
            RuleKind::AvoidUnavailableTimes => Rule::AvoidUnavailableTimes { resources, times: self.times() },
            RuleKind::LimitIdleTimes => Rule::LimitIdleTimes { resources, time_groups: self.days.clone(), limits },
            RuleKind::ClusterBusyTimes => {
                let (history, time_groups) = (self.history(), self.with_polarity(time_groups));
                Rule::ClusterBusyTimes { resources, history, repeat, time_groups, limits, allow_zero }
            }
            RuleKind::LimitBusyTimes => Rule::LimitBusyTimes { resources, repeat, time_groups, limits, allow_zero },
            RuleKind::LimitWorkload if self.dice.one_in(2) => {
                Rule::LimitWorkload { resources, repeat: None, time_groups: Vec::new(), limits, allow_zero }
            }
            RuleKind::LimitWorkload => Rule::LimitWorkload { resources, repeat, time_groups, limits, allow_zero },
            RuleKind::LimitActiveIntervals => {
                let (history, time_groups) = (self.history(), self.with_polarity(time_groups));
                Rule::LimitActiveIntervals { resources, history, repeat, time_groups, limits }
            }
            RuleKind::LimitResources => {
                let (min, max) = (allow_zero.then_some(limits.min), (duration == 1).then_some(limits.max));
                Rule::LimitResources { events, counted: resources, min, max, roles: vec![role, "Assistant".to_owned()] }
            }
            RuleKind::SplitAssignmentsMaximum => {
                // Tiny instances have enough teachers for this rule, but too few rooms.
                let role = if self.is_tiny { ROLES[0] } else { &role };
                let maximum = 2 + u32::from(self.dice.one_in(5));
                return Constraint::hard_extension(id, SplitAssignmentsMaximum::new(groups, role, maximum));
            }
            RuleKind::IdleTimesWithHoles => {
                return Constraint::hard_extension(id, IdleTimesWithHoles::new(resources, time_groups, limits));
            }
            RuleKind::ForbiddenSeparation => return Constraint::hard_extension(id, self.separation(time_groups)),
            RuleKind::PlaceChanges => {
                return Constraint::hard_extension(id, self.place_changes(resources, role, time_groups));
            }
        };
        Constraint::hard(id, rule)
    }

    fn separation(&mut self, time_groups: Vec<TimeGroupId>) -> ForbiddenSeparation {
        let [first, second] = [0; 2].map(|_| self.dice.pick(self.school.event_groups.ids()).expect("there are some"));
        let from = self.dice.below(6) as i32 - 3;
        let ends = [from, from + self.dice.below(3) as i32];
        let mut rule = ForbiddenSeparation::new(first, second, time_groups, ..);
        [rule.from, rule.to] = ends.map(|end| (!self.dice.one_in(3)).then_some(end));
        rule
    }

    /// The places are teachers or rooms. Some of them are in one group, and some are in no place.
    fn place_changes(&mut self, resources: Resources, role: String, time_groups: Vec<TimeGroupId>) -> PlaceChanges {
        // Tiny instances have enough teachers to be places, but too few rooms.
        let kind = usize::from(role != ROLES[0] && !self.is_tiny);
        let groups = Vec::from_iter(self.dice.one_in(3).then_some(ResourceGroupId::new(kind)));
        let is_single = |it: &Resource| it.resource_type.index() == kind && (groups.is_empty() || it.groups.is_empty());
        let singles = self.school.resources.entries().filter(|it| is_single(it.1) && !self.dice.one_in(8));
        let items = singles.map(|it| it.0).collect();
        let mut rule = PlaceChanges::new(resources, ROLES[kind], Resources { groups, items }, time_groups);
        [rule.maximum, rule.maximum_per_time_group] =
            [3, 2].map(|above| self.dice.one_in(2).then(|| self.dice.below(above)));
        rule.min_separation = self.dice.below(3);
        rule
    }

    fn events(&mut self) -> Events {
        let groups = self.dice.some(3, self.school.event_groups.ids());
        Events { groups, items: self.dice.some(3, self.school.events.ids()) }
    }

    fn resources(&mut self) -> Resources {
        let groups = self.dice.some(3, self.school.resource_groups.ids());
        let not_classes = self.school.resources.entries().filter(|it| it.1.resource_type.index() < 2).map(|it| it.0);
        Resources { groups, items: self.dice.some(3, not_classes) }
    }

    fn times(&mut self) -> Times {
        Times {
            groups: self.dice.some(4, self.school.time_groups.ids()),
            items: self.dice.some(4, self.school.times.ids()),
        }
    }

    fn limits(&mut self) -> Limits {
        let min = self.dice.below(3);
        Limits::new(min, min + self.dice.below(3))
    }

    fn pair(&mut self) -> EventPair {
        let [first, second] = [0; 2].map(|_| EventId::new(self.dice.below(self.school.events.len() as u32) as usize));
        let limits = self.limits();
        let [min_separation, max_separation] = [limits.min, limits.max].map(|it| self.dice.one_in(2).then_some(it));
        EventPair { first, second, min_separation, max_separation }
    }

    fn history(&mut self) -> Option<History> {
        let (before, after) = (self.dice.below(5), self.dice.below(3));
        let listed = self.dice.some(2, self.school.resources.ids());
        let values = listed.into_iter().map(|resource| (resource, self.dice.below(before + 1))).collect();
        self.dice.one_in(2).then_some(History { before, after, values })
    }

    fn with_polarity(&mut self, groups: Vec<TimeGroupId>) -> Vec<(TimeGroupId, Polarity)> {
        let mixed = self.dice.one_in(2);
        let mut polarity = || if mixed && self.dice.one_in(2) { Polarity::Negative } else { Polarity::Positive };
        groups.into_iter().map(|group| (group, polarity())).collect()
    }
}
