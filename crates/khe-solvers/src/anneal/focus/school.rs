//! Hints for a school: which meet might repair a defect, and by going where.

use khe_platform::{
    EventGroupId, Limits, MeetId, MonitorId, Occupancy, Point, Polarity, ResourceId, Rule, RuleView, Solution,
    TimeGroupId, TimeId,
};
use smallvec::SmallVec;

use crate::anneal::model::Model;
use crate::anneal::moves::Hint;
use crate::anneal::tuning::TUNING;
use crate::control::Random;
use crate::model::{constraint_of, events_of, times_from};

type TimeList = SmallVec<[TimeId; 16]>;

/// Draws hints from one state of a solution.
pub(super) struct Hints<'a> {
    pub(super) solution: &'a Solution,
    pub(super) model: &'a Model,
    pub(super) random: &'a mut Random,
}

impl Hints<'_> {
    /// A hint for a random one of these defects.
    #[inline]
    pub(super) fn for_one_of(&mut self, defects: &[MonitorId]) -> Option<Hint> {
        let defect = self.random.pick(defects)?;
        self.for_defect(defect).or_else(|| self.involved(defect))
    }

    /// A hint that would lower the defect's own cost, if there is a recipe for its kind of constraint.
    pub(super) fn for_defect(&mut self, defect: MonitorId) -> Option<Hint> {
        let instance = self.solution.instance();
        let point = self.solution.monitor_point(defect);
        let rule = match (constraint_of(self.solution, defect).view(), point) {
            (RuleView::Standard(rule), _) => rule,
            (RuleView::IdleTimesWithHoles(rule), Point::Resource(resource, _)) => {
                return self.for_idle_times(resource, &rule.time_groups);
            }
            (RuleView::ForbiddenSeparation(rule), _) => return self.for_separation(defect, rule),
            (RuleView::PlaceChanges(_), _) => return self.for_place_changes(defect),
            (RuleView::SplitAssignmentsMaximum(_) | RuleView::IdleTimesWithHoles(_), _) => return None,
        };
        match (point, rule) {
            (Point::EventGroup(course), Rule::SpreadEvents { time_groups, .. }) => self.for_spread(course, time_groups),
            (Point::EventGroup(group), Rule::LinkEvents { .. }) => self.for_link(group),
            (Point::Event(event), Rule::AssignTime { .. }) => {
                let waiting = self.solution.meets_of(event).filter(|&meet| self.solution.meet(meet).time().is_none());
                self.random.one_of(waiting).map(Hint::anywhere)
            }
            (Point::Resource(resource, _), Rule::AvoidClashes { .. }) => self.for_clash(resource),
            (Point::Resource(resource, _), Rule::AvoidUnavailableTimes { times, .. }) => {
                let busy = self.busy(resource, instance.selected_times(times));
                self.meet_at(resource, &busy).map(Hint::anywhere)
            }
            (Point::Resource(resource, _), Rule::LimitIdleTimes { time_groups, .. }) => {
                self.for_idle_times(resource, time_groups)
            }
            (Point::Resource(resource, 0), Rule::LimitBusyTimes { time_groups, limits, .. }) => {
                self.for_busy_times(resource, time_groups, *limits)
            }
            (Point::Resource(resource, 0), Rule::ClusterBusyTimes { time_groups, limits, .. }) => {
                self.for_busy_days(resource, time_groups, *limits)
            }
            _ => None,
        }
    }

    /// Any meet that the defect's monitor watches.
    pub(super) fn involved(&mut self, defect: MonitorId) -> Option<Hint> {
        // Its groups may hold most of the school's lessons, so only those at fault count.
        if let RuleView::ForbiddenSeparation(rule) = constraint_of(self.solution, defect).view() {
            return self.for_separation(defect, rule).map(|hint| Hint::anywhere(hint.meet));
        }
        let meet = match self.solution.monitor_point(defect) {
            Point::Event(event) | Point::Slot(event, _) => self.random.one_of(self.solution.meets_of(event)),
            Point::EventGroup(group) => {
                let event = self.random.pick(self.solution.instance().events_in(group))?;
                self.random.one_of(self.solution.meets_of(event))
            }
            Point::Pair(_) => {
                let event = self.random.pick(&events_of(self.solution, defect))?;
                self.random.one_of(self.solution.meets_of(event))
            }
            Point::Resource(resource, _) => self.any_meet_of(resource),
        };
        meet.map(Hint::anywhere)
    }

    /// One of the meets that clash leaves.
    fn for_clash(&mut self, resource: ResourceId) -> Option<Hint> {
        let solution = self.solution;
        let is_clash = |&time: &TimeId| matches!(solution.occupancy(resource, time), Occupancy::Clash(_));
        let time = self.random.pick(&TimeList::from_iter(solution.busy_times(resource).iter().filter(is_clash)))?;
        let task = solution.tasks_at(resource, time).nth(self.random.below(2))?;
        solution.task(task).meet().map(Hint::anywhere)
    }

    /// A meet leaves a time group that has too many, or enters one that has too few.
    fn for_spread(&mut self, course: EventGroupId, groups: &[(TimeGroupId, Limits)]) -> Option<Hint> {
        let (solution, instance) = (self.solution, self.solution.instance());
        let meets = instance.events_in(course).iter().flat_map(|&event| solution.meets_of(event));
        let starts: SmallVec<[_; 16]> = meets.filter_map(|meet| Some((meet, solution.meet(meet).time()?))).collect();
        self.random.rotation(groups).find_map(|(group, limits)| {
            let times = instance.times_in(group);
            let inside = starts.iter().filter(|(_, start)| times.binary_search(start).is_ok());
            match inside.clone().count() as u32 {
                count if count > limits.max => Some(Hint::anywhere(self.random.one_of(inside)?.0)),
                count if count < limits.min => {
                    Some(Hint { meet: self.random.pick(&starts)?.0, target: self.random.pick(times) })
                }
                _ => None,
            }
        })
    }

    /// A meet that runs without one of its linked events goes to a time at which that event runs without it.
    fn for_link(&mut self, group: EventGroupId) -> Option<Hint> {
        let (solution, events) = (self.solution, self.solution.instance().events_in(group));
        let times_of_meet = |meet| {
            let meet = solution.meet(meet);
            meet.time().into_iter().flat_map(move |start| times_from(start, meet.duration()))
        };
        let times_of = |event| -> TimeList { solution.meets_of(event).flat_map(times_of_meet).collect() };
        let event = self.random.pick(events)?;
        let own = times_of(event);
        let mut partners = self.random.rotation(events).take(TUNING.focus.link_tries).map(times_of);
        let wanted = partners.find(|times| times.iter().any(|time| !own.contains(time)))?;
        let is_astray = |&meet: &MeetId| {
            solution.meet(meet).time().is_none() || times_of_meet(meet).any(|time| !wanted.contains(&time))
        };
        let meet = self.random.one_of(solution.meets_of(event).filter(is_astray))?;
        Some(Hint { meet, target: self.random.one_of(wanted.iter().copied().filter(|time| !own.contains(time))) })
    }

    /// The first or last meet of a day with a gap leaves, or a meet from an end of any day fills the gap.
    fn for_idle_times(&mut self, resource: ResourceId, groups: &[TimeGroupId]) -> Option<Hint> {
        let instance = self.solution.instance();
        let (busy, gap) = self.random.rotation(groups).find_map(|group| {
            let times = instance.times_in(group);
            let busy = self.busy(resource, times.iter().copied());
            let (first, last) = (*busy.first()?, *busy.last()?);
            let gaps = times.iter().filter(|&&time| first < time && time < last && !busy.contains(&time));
            self.random.one_of(gaps).map(|&gap| (busy, gap))
        })?;
        if self.random.one_in(TUNING.focus.shorten_day_odds) {
            return self.at_an_end(resource, &busy).map(Hint::anywhere);
        }
        let time = self.random.one_of(self.solution.busy_times(resource).iter())?;
        let day = instance.times()[time].day.map(|day| self.busy(resource, instance.times_in(day).iter().copied()));
        let meet = match day.filter(|_| !self.random.one_in(TUNING.focus.any_filler_odds)) {
            Some(busy) => self.at_an_end(resource, &busy)?,
            None => self.meet_at(resource, &[time])?,
        };
        Some(Hint { meet, target: Some(gap) })
    }

    /// A meet leaves a time group that is above its maximum. A group that is below its minimum is filled or cleared.
    fn for_busy_times(&mut self, resource: ResourceId, groups: &[TimeGroupId], limits: Limits) -> Option<Hint> {
        let instance = self.solution.instance();
        let (times, busy) = self.random.rotation(groups).find_map(|group| {
            let times = instance.times_in(group);
            let busy = self.busy(resource, times.iter().copied());
            (!busy.is_empty() && !(limits.min..=limits.max).contains(&(busy.len() as u32))).then_some((times, busy))
        })?;
        if busy.len() as u32 > limits.max || (busy.len() == 1 && self.random.one_in(TUNING.focus.clear_group_odds)) {
            return self.meet_at(resource, &busy).map(Hint::anywhere);
        }
        let target = self.random.one_of(times.iter().copied().filter(|time| !busy.contains(time)));
        Some(Hint { meet: self.any_meet_of(resource)?, target })
    }

    /// If too many days are busy, a meet leaves the emptier of two. Otherwise a meet enters a free day.
    fn for_busy_days(
        &mut self,
        resource: ResourceId,
        groups: &[(TimeGroupId, Polarity)],
        limits: Limits,
    ) -> Option<Hint> {
        let instance = self.solution.instance();
        groups.iter().all(|&(_, polarity)| polarity == Polarity::Positive).then_some(())?;
        let times_of = |&(group, _): &(TimeGroupId, _)| instance.times_in(group);
        let days: SmallVec<[_; 8]> =
            groups.iter().map(times_of).map(|times| (times, self.busy(resource, times.iter().copied()))).collect();
        let busy_days = days.iter().filter(|(_, busy)| !busy.is_empty());
        if busy_days.clone().count() as u32 > limits.max {
            let (one, other) = (self.random.one_of(busy_days.clone())?, self.random.one_of(busy_days)?);
            let emptier = if one.1.len() <= other.1.len() { one } else { other };
            return self.meet_at(resource, &emptier.1).map(Hint::anywhere);
        }
        let (free_day, _) = self.random.one_of(days.iter().filter(|(_, busy)| busy.is_empty()))?;
        Some(Hint { meet: self.any_meet_of(resource)?, target: self.random.pick(free_day) })
    }

    fn busy(&self, resource: ResourceId, times: impl Iterator<Item = TimeId>) -> TimeList {
        // Pushing is quicker than collecting into a small vector.
        let (busy, mut list) = (self.solution.busy_times(resource), TimeList::new());
        times.filter(|&time| busy.contains(time)).for_each(|time| list.push(time));
        list
    }

    fn at_an_end(&mut self, resource: ResourceId, busy: &[TimeId]) -> Option<MeetId> {
        self.meet_at(resource, &[*busy.first()?, *busy.last()?])
    }

    /// The meet that holds a resource at one of these times.
    fn meet_at(&mut self, resource: ResourceId, times: &[TimeId]) -> Option<MeetId> {
        match self.solution.occupancy(resource, self.random.pick(times)?) {
            Occupancy::One(meet) => Some(meet),
            _ => None,
        }
    }

    fn any_meet_of(&mut self, resource: ResourceId) -> Option<MeetId> {
        let (events, tasks) = (&self.model.events_of[resource], self.solution.tasks_assigned_to(resource));
        let index = self.random.below(events.len() + tasks.len());
        match events.get(index) {
            Some(&event) => self.random.one_of(self.solution.meets_of(event)),
            None => self.solution.task(*tasks.get(index - events.len())?).meet(),
        }
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use khe_platform::*;

    use super::{Hint, Hints, Model, Random};
    use crate::control::Budget;
    use crate::model::structure::BuiltIn;

    /// The start and the target of every hint for a rule. One teacher has lessons at periods 0, 1, 3 and 5 of two days
    /// of four periods, which break the rule.
    fn hints(rule: impl Fn(Resources, EventGroupId, Vec<TimeGroupId>) -> Rule) -> Vec<(usize, Option<usize>)> {
        let mut school = InstanceBuilder::new("tiny");
        let days = ["Mon", "Tue"].map(|id| school.time_groups.push(TimeGroup::new(id, TimeGroupKind::Day)));
        for period in 0..8 {
            let time = school.times.push(Time::new(format!("P{period}")));
            school.times[time].day = Some(days[period / 4]);
        }
        let teachers = school.resource_types.push(ResourceType::new("Teacher"));
        let teacher = school.resources.push(Resource::new("Smith", teachers));
        let course = school.event_groups.push(EventGroup::new("Maths", EventGroupKind::Course));
        let starts = [0, 1, 3, 5].map(|start| {
            let mut lesson = Event::new(format!("L{start}"), 1);
            lesson.resources.push(EventResource::preassigned(teacher));
            lesson.course = Some(course);
            (school.events.push(lesson), TimeId::new(start))
        });
        school.constraints.push(Constraint::soft("Rule", 1, rule(Resources::of([teacher]), course, days.to_vec())));
        let model = &Model::new(&school.build().unwrap(), BuiltIn::Everything, &Budget::unlimited());
        let mut solution = model.blank.clone();
        for (event, start) in starts {
            let meet = solution.meets_of(event).next().unwrap();
            solution.move_meet(meet, start).unwrap();
        }
        let defect = solution.defects().next().unwrap();
        let mut hints = Hints { solution: &solution, model, random: &mut Random::new(1, 0) };
        let seen = |hint: Hint| (solution.meet(hint.meet).time().unwrap().index(), hint.target.map(Id::index));
        (0..500).map(|_| seen(hints.for_defect(defect).unwrap())).collect::<BTreeSet<_>>().into_iter().collect()
    }

    #[test]
    fn a_gap_is_filled_or_an_end_of_its_day_leaves() {
        let limits = Limits::new(0, 0);
        let found = hints(|resources, _, time_groups| Rule::LimitIdleTimes { resources, time_groups, limits });
        assert_eq!(found, [(0, None), (0, Some(2)), (1, Some(2)), (3, None), (3, Some(2)), (5, Some(2))]);
    }

    #[test]
    fn only_meets_at_fault_leave() {
        let times = || Times::of([2, 3].map(TimeId::new));
        assert_eq!(hints(|resources, _, _| Rule::AvoidUnavailableTimes { resources, times: times() }), [(3, None)]);
        let spread = |_, course, days: Vec<_>| Rule::SpreadEvents {
            groups: vec![course],
            time_groups: days.into_iter().map(|day| (day, Limits::new(0, 2))).collect(),
        };
        assert_eq!(hints(spread), [(0, None), (1, None), (3, None)]);
    }

    #[test]
    fn a_day_below_its_minimum_is_filled_or_cleared() {
        let limits = Limits::new(2, 4);
        let rule = |resources, _, time_groups| Rule::LimitBusyTimes {
            resources,
            repeat: None,
            time_groups,
            limits,
            allow_zero: false,
        };
        assert!(hints(rule).iter().all(|hint| matches!(hint, (5, None) | (_, Some(4 | 6 | 7)))));
    }
}
