//! Small schools to order.

use khe_platform::*;
use khe_solvers::{Context, time};

pub(crate) const ROOT: NodeId = LayerTree::ROOT;

pub(crate) struct School {
    builder: InstanceBuilder,
    people: ResourceTypeId,
    pub(crate) days: Vec<TimeGroupId>,
}

impl School {
    pub(crate) fn new(days: usize, periods: usize) -> Self {
        let mut builder = InstanceBuilder::new("school");
        let day = |day| builder.time_groups.push(TimeGroup::new(format!("day{day}"), TimeGroupKind::Day));
        let days: Vec<_> = (0..days).map(day).collect();
        for index in 0..days.len() * periods {
            let mut time = Time::new(format!("time{index}"));
            time.day = Some(days[index / periods]);
            builder.times.push(time);
        }
        let people = builder.resource_types.push(ResourceType::new("people"));
        Self { builder, people, days }
    }

    pub(crate) fn people<const N: usize>(&mut self) -> [ResourceId; N] {
        let resources = &mut self.builder.resources;
        [(); N].map(|()| resources.push(Resource::new(format!("person{}", resources.len()), self.people)))
    }

    pub(crate) fn lesson(&mut self, duration: u32, attending: &[ResourceId]) -> EventId {
        let mut event = Event::new(format!("lesson{}", self.builder.events.len()), duration);
        event.resources.extend(attending.iter().copied().map(EventResource::preassigned));
        self.builder.events.push(event)
    }

    pub(crate) fn preassign(&mut self, event: EventId, time: usize) {
        self.builder.events[event].time = Some(TimeId::new(time));
    }

    /// A weight of 0 makes it hard.
    pub(crate) fn rule(&mut self, weight: u32, rule: Rule) {
        let id = format!("rule{}", self.builder.constraints.len());
        self.builder.constraints.push(if weight == 0 {
            Constraint::hard(id, rule)
        } else {
            Constraint::soft(id, weight, rule)
        });
    }

    fn group(&mut self, events: &[EventId]) -> Vec<EventGroupId> {
        let groups = &mut self.builder.event_groups;
        let group = groups.push(EventGroup::new(format!("group{}", groups.len()), EventGroupKind::Other));
        events.iter().for_each(|&event| self.builder.events[event].groups.push(group));
        vec![group]
    }

    pub(crate) fn link(&mut self, events: &[EventId]) {
        let groups = self.group(events);
        self.rule(0, Rule::LinkEvents { groups });
    }

    pub(crate) fn once_a_day(&mut self, weight: u32, events: &[EventId]) {
        let (groups, time_groups) = (self.group(events), self.days.iter().map(|&it| (it, Limits::new(0, 1))).collect());
        self.rule(weight, Rule::SpreadEvents { groups, time_groups });
    }

    pub(crate) fn meets(&mut self, weight: u32, event: EventId, amount: u32) {
        let (duration, amount) = (Limits::new(1, 2), Limits::new(amount, amount));
        self.rule(weight, Rule::SplitEvents { events: Events::of([event]), duration, amount });
    }

    pub(crate) fn prefer(&mut self, weight: u32, event: EventId, duration: Option<u32>, times: &[usize]) {
        let preferred = Times::of(times.iter().copied().map(TimeId::new));
        self.rule(weight, Rule::PreferTimes { events: Events::of([event]), preferred, duration });
    }

    pub(crate) fn away(&mut self, weight: u32, person: ResourceId, times: &[usize]) {
        let times = Times::of(times.iter().copied().map(TimeId::new));
        self.rule(weight, Rule::AvoidUnavailableTimes { resources: Resources::of([person]), times });
    }

    pub(crate) fn no_idling(&mut self, person: ResourceId) {
        let (resources, time_groups) = (Resources::of([person]), self.days.clone());
        self.rule(1, Rule::LimitIdleTimes { resources, time_groups, limits: Limits::new(0, 0) });
    }

    /// Makes these lessons need one of a faculty of new teachers.
    pub(crate) fn faculty(&mut self, teachers: usize, lessons: &[EventId]) {
        let builder = &mut self.builder;
        if builder.resource_types.len() == 1 {
            builder.resource_types.push(ResourceType::new("teachers"));
        }
        let (of_type, role) = (ResourceTypeId::new(1), || "teacher".to_owned());
        let faculty =
            builder.resource_groups.push(ResourceGroup::new(format!("faculty{}", builder.resources.len()), of_type));
        for _ in 0..teachers {
            let mut teacher = Resource::new(format!("teacher{}", builder.resources.len()), of_type);
            teacher.groups.push(faculty);
            builder.resources.push(teacher);
        }
        lessons.iter().for_each(|&it| builder.events[it].resources.push(EventResource::open(role(), of_type)));
        let (events, preferred) = (Events::of(lessons.iter().copied()), Resources::of_groups([faculty]));
        self.rule(0, Rule::AssignResource { events: events.clone(), role: role() });
        self.rule(0, Rule::PreferResources { events, preferred, role: role() });
    }

    /// Every lesson must have a time, and nobody may clash.
    pub(crate) fn build(mut self) -> (Solution, LayerTree, Context) {
        self.rule(0, Rule::AssignTime { events: Events::of(self.builder.events.ids()) });
        self.rule(0, Rule::AvoidClashes { resources: Resources::of(self.builder.resources.ids()) });
        let (mut solution, mut context) = (Solution::new(&self.builder.build().unwrap()), Context::unlimited());
        let tree = time::build_layer_tree(&mut solution, &mut context);
        (solution, tree, context)
    }
}

pub(crate) fn meet(solution: &Solution, event: EventId) -> MeetId {
    solution.meets_of(event).next().unwrap()
}

pub(crate) fn node(solution: &Solution, tree: &LayerTree, event: EventId) -> NodeId {
    tree.node_of(solution, meet(solution, event)).unwrap()
}

pub(crate) fn starts(solution: &Solution, event: EventId) -> Vec<usize> {
    let mut starts: Vec<_> =
        solution.meets_of(event).filter_map(|it| solution.meet(it).time()).map(Id::index).collect();
    starts.sort_unstable();
    starts
}

pub(crate) fn place(solution: &mut Solution, event: EventId, times: &[usize]) {
    for (meet, &time) in solution.meets_of(event).collect::<Vec<_>>().into_iter().zip(times) {
        solution.move_meet(meet, TimeId::new(time)).unwrap();
    }
}
