use khe_platform::*;

use crate::Dice;

/// A ward with one to three shifts a day, and a mix of every kind of cover and every XESTT constraint on nurses.
///
/// Events last one time, at a preassigned time, and hard constraints allow one shift a day. Most wards have a roster
/// of hard cost 0.
pub fn random_ward(seed: u64, nurses: u32, days: u32) -> Instance {
    let mut dice = Dice::new(seed);
    let shifts = 1 + dice.below(3);
    let mut maker = Maker { dice, ward: InstanceBuilder::new(format!("ward-{seed}")), days, shifts };
    let nurse = maker.ward.resource_types.push(ResourceType::new("Nurse"));
    for index in 0..nurses {
        maker.ward.resources.push(Resource::new(format!("Nurse{index}"), nurse));
    }
    maker.add_shifts(nurse);
    for _ in 0..3 + maker.dice.below(6) {
        maker.add_rule_on_nurses();
    }
    maker.ward.build().expect("the generator makes valid instances")
}

struct Maker {
    dice: Dice,
    ward: InstanceBuilder,
    days: u32,
    shifts: u32,
}

impl Maker {
    fn add_shifts(&mut self, nurse: ResourceTypeId) {
        let mut days = Vec::new();
        let (is_counted, has_skills) = (self.dice.one_in(2), self.dice.one_in(2));
        let workloads: Vec<u32> = (0..self.shifts).map(|_| 2 + 2 * self.dice.below(2)).collect();
        for day in 0..self.days {
            days.push(self.ward.time_groups.push(TimeGroup::new(format!("Day{day}"), TimeGroupKind::Day)));
            for (shift, &workload) in workloads.iter().enumerate() {
                let mut time = Time::new(format!("Day{day}Shift{shift}"));
                time.day = days.last().copied();
                let mut event = Event::new(time.id.clone(), 1);
                (event.time, event.workload) = (Some(self.ward.times.push(time)), Some(workload));
                let roles: Vec<String> = (0..2 + self.dice.below(2)).map(|it| format!("Role{it}")).collect();
                event.resources.extend(roles.iter().map(|role| EventResource::open(role, nurse)));
                if shift == 0 && self.dice.one_in(15) {
                    event.resources[0].resource = self.dice.pick(self.ward.resources.ids());
                }
                let events = Events::of([self.ward.events.push(event)]);
                self.add_cover(events, roles, is_counted, has_skills);
            }
        }
        let (resources, limits) = (Resources::of(self.ward.resources.ids()), Limits::new(0, 1));
        self.ward.constraints.push(Constraint::hard("Clashes", Rule::AvoidClashes { resources: resources.clone() }));
        let rule = Rule::LimitBusyTimes { resources, repeat: None, time_groups: days, limits, allow_zero: true };
        self.ward.constraints.push(Constraint::hard("OneShiftADay", rule));
    }

    fn add_cover(&mut self, events: Events, roles: Vec<String>, is_counted: bool, has_skills: bool) {
        if has_skills && self.dice.one_in(2) {
            let rule = Rule::PreferResources { events: events.clone(), preferred: self.nurses(), role: "Role0".into() };
            self.add(rule, 2, true);
        }
        if is_counted {
            let counted = if has_skills { self.nurses() } else { Resources::of(self.ward.resources.ids()) };
            let min = self.dice.below(3);
            let max = self.dice.one_in(2).then_some(min);
            self.add(Rule::LimitResources { events, counted, min: Some(min), max, roles }, 40, true);
        } else {
            for role in roles.into_iter().take(self.dice.below(3) as usize) {
                self.add(Rule::AssignResource { events: events.clone(), role }, 20, true);
            }
        }
    }

    fn add_rule_on_nurses(&mut self) {
        let resources = self.nurses();
        let (min, allow_zero) = (self.dice.below(3), self.dice.one_in(3));
        let limits = Limits::new(min, min + self.dice.below(4));
        let is_short = self.dice.one_in(2);
        let span = if is_short { (2 + self.dice.below(2)).min(self.days) } else { self.days };
        let every = 1 + self.dice.below(2) as usize;
        let starts: Vec<u32> = (0..self.days).step_by(every).map(|day| day * self.shifts).collect();
        let repeat = is_short.then(|| self.group(starts));
        let rule = match self.dice.below(6) {
            0 => {
                let times = Times::of(self.dice.some(5, self.ward.times.ids()));
                Rule::AvoidUnavailableTimes { resources, times }
            }
            1 => {
                let time_groups = self.stretches(span, span);
                Rule::LimitBusyTimes { resources, repeat, time_groups, limits, allow_zero }
            }
            2 => {
                let time_groups = if is_short { self.stretches(span, span) } else { Vec::new() };
                let limits = Limits::new(3 * limits.min, 3 * limits.max + 1);
                Rule::LimitWorkload { resources, repeat, time_groups, limits, allow_zero }
            }
            3 | 4 => {
                let (history, time_groups) = (self.history(), self.polar_groups(span));
                Rule::ClusterBusyTimes { resources, history, repeat, time_groups, limits, allow_zero }
            }
            _ => {
                let (history, time_groups) = (self.history(), self.polar_groups(span));
                Rule::LimitActiveIntervals { resources, history, repeat, time_groups, limits }
            }
        };
        let is_linear = self.dice.one_in(2);
        self.add(rule, 6, is_linear);
    }

    /// The constraint is hard once in `odds` times.
    fn add(&mut self, rule: Rule, odds: u32, mostly_linear: bool) {
        let id = format!("{}{}", rule.type_name(), self.ward.constraints.len());
        let mut constraint = Constraint::soft(id, 1 + self.dice.below(9), rule);
        constraint.required = self.dice.one_in(odds);
        if self.dice.one_in(if mostly_linear { 8 } else { 2 }) {
            constraint.cost_function = if self.dice.one_in(2) { CostFunction::Quadratic } else { CostFunction::Step };
        }
        self.ward.constraints.push(constraint);
    }

    fn nurses(&mut self) -> Resources {
        let left_out = self.dice.some(4, self.ward.resources.ids());
        Resources::of(self.ward.resources.ids().filter(|it| !left_out.contains(it)))
    }

    fn group(&mut self, times: Vec<u32>) -> TimeGroupId {
        let id = format!("Group{}", self.ward.time_groups.len());
        let group = self.ward.time_groups.push(TimeGroup::new(id, TimeGroupKind::Other));
        times.into_iter().for_each(|time| self.ward.times[TimeId::new(time as usize)].groups.push(group));
        group
    }

    /// Cuts the first `span` days into groups of `length`, which hold all shifts or all but one.
    fn stretches(&mut self, span: u32, length: u32) -> Vec<TimeGroupId> {
        let (shifts, left_out) = (self.shifts, self.dice.below(2 * self.shifts));
        let times = |first: u32| {
            let all = first * shifts..(first + length).min(span) * shifts;
            all.filter(|time| shifts == 1 || time % shifts != left_out).collect()
        };
        (0..span).step_by(length as usize).map(|first| self.group(times(first))).collect()
    }

    fn polar_groups(&mut self, span: u32) -> Vec<(TimeGroupId, Polarity)> {
        let length = if self.dice.one_in(3) { 2 } else { 1 };
        let (mut groups, odds) = (self.stretches(span, length), [1, 3, 1000, 1000][self.dice.below(4) as usize]);
        if groups.len() > 1 && self.dice.one_in(6) {
            groups.swap(0, 1);
        }
        let mut polarity = || if self.dice.one_in(odds) { Polarity::Negative } else { Polarity::Positive };
        groups.into_iter().map(|group| (group, polarity())).collect()
    }

    fn history(&mut self) -> Option<History> {
        let (before, after) = (self.dice.below(4), self.dice.below(3));
        let values = self.ward.resources.ids().map(|nurse| (nurse, self.dice.below(before + 1))).collect();
        self.dice.one_in(2).then_some(History { before, after, values })
    }
}
