//! Defects in when a resource is busy: unavailable times, idle times, busy days and busy times.

use khe_platform::{MeetId, MeetTarget, ResourceId, Rule, TimeId, TimeSet};

use super::Meets;
use crate::kingston::ejection::rule_groups::{Forecast, RuleGroups};
use crate::kingston::ejection::{Chain, Flow};
use crate::kingston::moves::MoveKind;
use crate::kingston::tasks::{Watch, running_times};
use crate::kingston::tuning::TUNING;
use crate::model::times_from;

/// One monitor's view of its resource.
struct Pattern<'a> {
    rule: &'a Rule,
    rule_groups: &'a RuleGroups,
    resource: ResourceId,
    offset: u32,
    busy: TimeSet,
    deviation: u32,
}

impl<'a> Pattern<'a> {
    fn without(&self, leaves: impl Fn(TimeId) -> bool) -> Forecast<'a> {
        Forecast::new(self.rule, self.rule_groups, self.offset, self.busy.iter().filter(|&time| !leaves(time)))
    }

    fn times_in(&self, group: usize) -> TimeSet {
        self.rule_groups.groups[group].iter().map(|time| time.plus(self.offset)).collect()
    }

    /// Says of each start whether moving this run of busy times there would help.
    fn helps(&self, from: TimeId, duration: u32) -> impl Fn(TimeId) -> bool {
        let leaves = move |time| from <= time && time < from.plus(duration);
        let rest = self.without(leaves);
        let leaving_helps = rest.deviation() < self.deviation;
        // Landing on another of the resource's meets passes the defect on to that meet. That helps a meet which must
        // leave its times, but it fills no idle time.
        let may_displace = leaving_helps && !matches!(self.rule, Rule::LimitIdleTimes { .. });
        move |start| {
            let is_free = || times_from(start, duration).all(|time| !self.busy.contains(time) || leaves(time));
            (may_displace || is_free()) && rest.deviation_with(times_from(start, duration)) < self.deviation
        }
    }
}

impl Chain<'_> {
    pub(super) fn augment_pattern(&mut self, Watch { monitor, resource, offset }: Watch) -> Flow {
        let (rule, rule_groups) =
            (self.model.rule(self.solution, monitor), self.model.rule_groups(self.solution, monitor));
        let busy = self.solution.busy_times(resource);
        let now = Forecast::new(rule, rule_groups, offset, busy.iter());
        let pattern = Pattern { rule, rule_groups, resource, offset, busy, deviation: now.deviation() };
        if self.may_move_tasks() {
            self.reassign_for(&pattern)?;
        }
        if !self.may_move_meets() {
            return Flow::Continue(());
        }
        let mut meets = self.distinct(self.timed_meets(resource));
        meets.sort_by_key(|&meet| self.solution.meet(meet).duration());
        let is_idle = matches!(rule, Rule::LimitIdleTimes { limits, .. } if limits.min == 0);
        for &meet in &meets {
            let (Some(from), duration) = (self.solution.meet(meet).time(), self.solution.meet(meet).duration()) else {
                continue;
            };
            // Taking a meet from the middle of a day only moves the gap.
            let at_edge = |group| now.is_edge(group, from, duration);
            if is_idle && !rule_groups.at(from, offset).all(at_edge) {
                continue;
            }
            self.move_whole_meet(meet, pattern.helps(from, duration))?;
            self.move_part(meet, |into, length, start| pattern.helps(from.plus(into), length)(start))?;
        }
        let mut groups: Vec<usize> = (0..rule_groups.groups.len()).filter(|&group| now.count(group) > 0).collect();
        self.shuffle(&mut groups);
        groups.sort_by_key(|&group| now.count(group));
        for group in groups {
            match rule {
                Rule::LimitIdleTimes { .. } if self.length() == 1 && now.idle(group) > 0 => {
                    self.reorder(&pattern.times_in(group), &meets)?;
                }
                Rule::ClusterBusyTimes { .. } | Rule::LimitBusyTimes { .. } | Rule::LimitActiveIntervals { .. } => {
                    self.empty_group(&pattern, &now, group, &meets)?;
                }
                _ => (),
            }
        }
        Flow::Continue(())
    }

    pub(super) fn timed_meets(&self, resource: ResourceId) -> Meets {
        let meets = self.solution.tasks_of(resource).filter_map(|task| self.solution.task(task).meet());
        meets.filter(|&meet| self.solution.meet(meet).time().is_some()).collect()
    }

    /// Gives tasks away, or takes some on.
    fn reassign_for(&mut self, pattern: &Pattern) -> Flow {
        for task in self.roots(self.solution.tasks_assigned_to(pattern.resource).into()) {
            let times: TimeSet = running_times(self.solution, task).collect();
            if pattern.without(|time| times.contains(time)).deviation() < pattern.deviation {
                self.move_task(task, |_| true)?;
                self.unassign_task(task)?;
            }
        }
        let now = pattern.without(|_| false);
        let is_free = |&time: &TimeId| !pattern.busy.contains(time);
        let mut free = self.model.instance.times().ids().filter(is_free);
        if free.any(|time| now.deviation_with([time].into_iter()) < pattern.deviation) {
            self.take_on_tasks(pattern.resource, |solution, task| {
                now.deviation_with(running_times(solution, task).filter(is_free)) < pattern.deviation
            })?;
        }
        Flow::Continue(())
    }

    /// Unassigns the resource's meets in one time group, and finds each a place in a group where the resource is
    /// already busy.
    fn empty_group(&mut self, pattern: &Pattern, now: &Forecast, group: usize, meets: &[MeetId]) -> Flow {
        let mut closed = pattern.times_in(group);
        if self.length() > 1
            || !self.may_grow()
            || pattern.without(|it| closed.contains(it)).deviation() >= pattern.deviation
        {
            return Flow::Continue(());
        }
        let leaving = self.movers_within(&closed, meets);
        // Moving a single meet has been tried already.
        if leaving.len() < 2 || !leaving.iter().all(|&meet| self.may_move(meet)) {
            return Flow::Continue(());
        }
        let empty = (0..pattern.rule_groups.groups.len()).filter(|&group| now.count(group) == 0);
        empty.for_each(|group| closed.unite(&pattern.times_in(group)));
        self.attempt("Unassign and reduce", 2 * leaving.len(), |chain| {
            chain.barred_times.extend(leaving.iter().map(|&meet| (meet, closed.clone())));
            leaving.iter().all(|&meet| chain.solution.unassign_meet(meet).is_ok())
        })
    }

    fn movers_within(&self, times: &TimeSet, meets: &[MeetId]) -> Meets {
        let overlaps = |&meet: &MeetId| {
            let meet = self.solution.meet(meet);
            meet.time().is_some_and(|start| times_from(start, meet.duration()).any(|time| times.contains(time)))
        };
        let mut movers: Meets =
            meets.iter().copied().filter(overlaps).map(|it| self.solution.meet_mover(it).0).collect();
        movers.sort_unstable();
        movers.dedup();
        movers
    }

    /// Tries the ways to put a day's meets end to end that cause no clash.
    fn reorder(&mut self, day: &TimeSet, meets: &[MeetId]) -> Flow {
        let mut meets = self.movers_within(day, meets);
        if !meets.iter().all(|&meet| self.may_move(meet) && self.solution.meet(meet).leader().is_none()) {
            return Flow::Continue(());
        }
        self.shuffle(&mut meets);
        let clear =
            |chain: &mut Self, meets: &[MeetId]| meets.iter().all(|&it| chain.solution.unassign_meet(it).is_ok());
        let total: u32 = meets.iter().map(|&meet| self.solution.meet(meet).duration()).sum();
        let (mut orders, mut allowance) = (Vec::new(), TUNING.max_reordering_placements);
        let mark = self.solution.mark();
        if clear(self, &meets) {
            for start in day.iter().filter(|&start| times_from(start, total).all(|time| day.contains(time))) {
                self.find_orders(&mut meets, 0, start, &mut allowance, &mut |order| {
                    orders.push((start, Meets::from(order)))
                });
            }
        }
        self.solution.undo(mark);
        self.context.spend((TUNING.max_reordering_placements - allowance) as u64 / 4);
        for (mut start, order) in orders {
            self.attempt("Day reordering", 1, |chain| {
                clear(chain, &order)
                    && order.iter().all(|&meet| {
                        let target = MeetTarget::Time(start);
                        start = start.plus(chain.solution.meet(meet).duration());
                        chain.make(MoveKind::Basic, meet, target).is_ok()
                    })
            })?;
        }
        Flow::Continue(())
    }

    /// `meets[..done]` have places, and the next starts at `start`.
    fn find_orders(
        &self,
        meets: &mut [MeetId],
        done: usize,
        start: TimeId,
        allowance: &mut usize,
        found: &mut impl FnMut(&[MeetId]),
    ) {
        if done == meets.len() {
            return found(meets);
        }
        for next in done..meets.len() {
            let Some(left) = allowance.checked_sub(1) else { return };
            *allowance = left;
            let meet = meets[next];
            if self.model.moves.in_the_way(self.solution, meet, MeetTarget::Time(start)).is_ok_and(|it| it.is_empty()) {
                meets.swap(done, next);
                self.find_orders(meets, done + 1, start.plus(self.solution.meet(meet).duration()), allowance, found);
                meets.swap(done, next);
            }
        }
    }
}
