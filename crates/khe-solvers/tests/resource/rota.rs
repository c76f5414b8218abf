//! A ward with an early and a night shift, made for one point at a time.

use khe_platform::*;
use khe_solvers::resource::Tasking;

pub(crate) struct Rota {
    ward: InstanceBuilder,
    days: usize,
}

pub(crate) fn nurses() -> Tasking {
    Tasking::new(ResourceTypeId::new(0))
}

pub(crate) fn everyone(solution: &Solution) -> ResourceSet {
    solution.instance().resources().ids().collect()
}

impl Rota {
    /// A digit is how many nurses a shift needs, at 10 for each that is missing. Each shift has one spare task too.
    pub(crate) fn new(count: usize, early: &str, night: &str) -> Self {
        let mut ward = InstanceBuilder::new("ward");
        let kind = ward.resource_types.push(ResourceType::new("Nurse"));
        (0..count).for_each(|index| _ = ward.resources.push(Resource::new(format!("r{index}"), kind)));
        let mut rota = Self { ward, days: early.len() };
        for need in early.bytes().zip(night.bytes()).flat_map(<[u8; 2]>::from).map(|digit| digit - b'0') {
            let mut shift = Event::new(format!("e{}", rota.ward.events.len()), 1);
            shift.time = Some(rota.ward.times.push(Time::new(shift.id.clone())));
            shift.resources.extend((0..=need).map(|role| EventResource::open(role.to_string(), kind)));
            let events = Events::of([rota.ward.events.push(shift)]);
            (0..need)
                .for_each(|role| rota.add(10, Rule::AssignResource { events: events.clone(), role: role.to_string() }));
        }
        let time_groups = rota.groups(&rota.each_day("en")).into_iter().map(|it| it.0).collect();
        let (resources, limits) = (rota.who(None), Limits::new(0, 1));
        let rule = Rule::LimitBusyTimes { resources, repeat: None, time_groups, limits, allow_zero: true };
        rota.ward.constraints.push(Constraint::hard("OneShiftADay", rule));
        rota
    }

    fn add(&mut self, weight: u32, rule: Rule) {
        let id = format!("{}{}", rule.type_name(), self.ward.constraints.len());
        self.ward.constraints.push(Constraint::soft(id, weight, rule));
    }

    fn who(&self, nurse: Option<usize>) -> Resources {
        Resources::of(self.ward.resources.ids().filter(|it| nurse.is_none_or(|nurse| it.index() == nurse)))
    }

    fn each_day(&self, shifts: &str) -> String {
        (0..self.days).map(|day| format!("{day}{shifts} ")).collect()
    }

    /// `56n 2en-` is two groups: the nights of days 5 and 6, and all of day 2 with negative polarity.
    fn groups(&mut self, text: &str) -> Vec<(TimeGroupId, Polarity)> {
        let group = |word: &str| {
            let group = TimeGroup::new(format!("g{}", self.ward.time_groups.len()), TimeGroupKind::Other);
            let group = self.ward.time_groups.push(group);
            for day in word.chars().filter_map(|it| it.to_digit(10)) {
                for shift in word.chars().filter_map(|it| "en".find(it)) {
                    self.ward.times[TimeId::new(2 * day as usize + shift)].groups.push(group);
                }
            }
            (group, if word.ends_with('-') { Polarity::Negative } else { Polarity::Positive })
        };
        text.split_whitespace().map(group).collect()
    }

    /// A cluster busy times constraint on one nurse, or on all.
    pub(crate) fn cluster(mut self, weight: u32, nurse: Option<usize>, groups: &str, [min, max]: [u32; 2]) -> Self {
        let (resources, time_groups, limits) = (self.who(nurse), self.groups(groups), Limits::new(min, max));
        let (history, repeat, allow_zero) = (None, None, false);
        self.add(weight, Rule::ClusterBusyTimes { resources, history, repeat, time_groups, limits, allow_zero });
        self
    }

    /// Limits runs of some shifts, or with `en-` of free days.
    pub(crate) fn runs(mut self, weight: u32, nurse: Option<usize>, shifts: &str, [min, max]: [u32; 2]) -> Self {
        let (resources, time_groups) = (self.who(nurse), self.groups(&self.each_day(shifts)));
        let limits = Limits::new(min, max);
        self.add(weight, Rule::LimitActiveIntervals { resources, history: None, repeat: None, time_groups, limits });
        self
    }

    pub(crate) fn solution(self) -> Solution {
        Solution::new(&self.ward.build().unwrap())
    }
}

/// A row for each nurse.
pub(crate) fn picture(solution: &Solution) -> Vec<String> {
    let row = |nurse| {
        let is_busy = |time| !solution.is_free(nurse, TimeId::new(time), 1);
        let letter = |day: usize| (0..2).find(|shift| is_busy(2 * day + shift)).map_or('.', |shift| ['e', 'n'][shift]);
        (0..solution.instance().times().len() / 2).map(letter).collect()
    };
    solution.instance().resources().ids().map(row).collect()
}

/// Assigns what a [`picture`] shows.
pub(crate) fn draw(solution: &mut Solution, rows: &[&str]) {
    for (nurse, row) in rows.iter().enumerate() {
        for time in row.chars().enumerate().filter_map(|(day, letter)| Some(2 * day + "en".find(letter)?)) {
            let meet = solution.meets_of(EventId::new(time)).next().unwrap();
            let task = solution.meet(meet).tasks().find(|&task| solution.task(task).resource().is_none()).unwrap();
            solution.move_task(task, ResourceId::new(nurse)).unwrap();
        }
    }
}

/// The days and shifts of each group of tasks, in order.
pub(crate) fn groups(solution: &Solution) -> Vec<String> {
    let group = |root: TaskId| {
        let time = |&task: &TaskId| solution.meet(solution.task(task).meet().unwrap()).time().unwrap().index();
        let mut times: Vec<_> = solution.task(root).followers().iter().chain([&root]).map(time).collect();
        times.sort_unstable();
        (times.len() > 1).then(|| times.iter().map(|time| format!("{}{}", time / 2, ['e', 'n'][time % 2])).collect())
    };
    let mut all: Vec<String> = nurses().tasks(solution).into_iter().filter_map(group).collect();
    all.sort();
    all
}
