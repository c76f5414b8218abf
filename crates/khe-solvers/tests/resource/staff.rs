//! A school that has only teachers, and lessons whose times are given.

use khe_platform::*;
use khe_solvers::Context;
use khe_solvers::resource::{ResourceOptions, Tasking, prepare_resources};

pub(crate) struct Staff {
    pub(crate) school: InstanceBuilder,
}

pub(crate) fn teacher(index: usize) -> ResourceId {
    ResourceId::new(index)
}

pub(crate) fn teachers() -> Tasking {
    Tasking::new(ResourceTypeId::new(0))
}

fn role() -> String {
    "Teacher".to_owned()
}

impl Staff {
    pub(crate) fn new(count: usize) -> Self {
        let mut school = InstanceBuilder::new("school");
        (0..8).for_each(|time| _ = school.times.push(Time::new(format!("t{time}"))));
        let kind = school.resource_types.push(ResourceType::new("Teacher"));
        (0..count).for_each(|index| _ = school.resources.push(Resource::new(format!("r{index}"), kind)));
        let mut staff = Self { school };
        staff.hard(Rule::AvoidClashes { resources: Resources::of((0..count).map(teacher)) });
        staff
    }

    pub(crate) fn hard(&mut self, rule: Rule) {
        self.school.constraints.push(Constraint::hard(format!("c{}", self.school.constraints.len()), rule));
    }

    pub(crate) fn soft(&mut self, weight: u32, rule: Rule) {
        self.school.constraints.push(Constraint::soft(format!("c{}", self.school.constraints.len()), weight, rule));
    }

    /// One lesson at each of the times, which costs 10 if split.
    pub(crate) fn course(&mut self, times: &[usize], qualified: &[usize]) -> Vec<EventId> {
        let id = format!("g{}", self.school.event_groups.len());
        let group = self.school.event_groups.push(EventGroup::new(id, EventGroupKind::Course));
        let lesson = |&time: &usize| {
            let mut lesson = Event::new(format!("e{}", self.school.events.len()), 1);
            (lesson.time, lesson.course) = (Some(TimeId::new(time)), Some(group));
            lesson.resources.push(EventResource::open(role(), teachers().resource_type()));
            self.school.events.push(lesson)
        };
        let lessons = times.iter().map(lesson).collect();
        let (events, preferred) = (Events::of_groups([group]), Resources::of(qualified.iter().copied().map(teacher)));
        self.hard(Rule::AssignResource { events: events.clone(), role: role() });
        self.hard(Rule::PreferResources { events, preferred, role: role() });
        self.soft(10, Rule::AvoidSplitAssignments { groups: vec![group], role: role() });
        lessons
    }

    pub(crate) fn limit(&mut self, index: usize, most: u32) {
        let (resources, limits) = (Resources::of([teacher(index)]), Limits::new(0, most));
        self.hard(Rule::LimitWorkload { resources, repeat: None, time_groups: Vec::new(), limits, allow_zero: false });
    }

    pub(crate) fn away(&mut self, index: usize, times: &[usize]) {
        let times = Times::of(times.iter().copied().map(TimeId::new));
        self.hard(Rule::AvoidUnavailableTimes { resources: Resources::of([teacher(index)]), times });
    }

    pub(crate) fn faculty(&mut self, members: &[usize]) {
        let group = ResourceGroup::new(format!("f{}", members[0]), teachers().resource_type());
        let group = self.school.resource_groups.push(group);
        members.iter().for_each(|&member| self.school.resources[teacher(member)].groups.push(group));
    }

    pub(crate) fn bare(self) -> Solution {
        Solution::new(&self.school.build().unwrap())
    }

    pub(crate) fn prepared(self) -> Solution {
        let mut solution = self.bare();
        prepare_resources(&mut solution, &mut Context::unlimited(), &ResourceOptions::default());
        solution
    }
}

pub(crate) fn task(solution: &Solution, lesson: EventId) -> TaskId {
    solution.meet(solution.meets_of(lesson).next().unwrap()).task(0)
}

pub(crate) fn give(solution: &mut Solution, lessons: &[EventId], index: usize) {
    lessons.iter().for_each(|&lesson| solution.move_task(task(solution, lesson), teacher(index)).unwrap());
}

/// The teacher of each lesson, with `-` for none.
pub(crate) fn holders(solution: &Solution) -> String {
    let holder = |lesson| solution.task(task(solution, lesson)).resource();
    solution
        .instance()
        .events()
        .ids()
        .map(|it| holder(it).map_or("-".to_owned(), |it| it.index().to_string()))
        .collect()
}
