//! Defects in one nurse's timetable: where the nurse should be free, and where busy.

use std::ops::Range;

use khe_platform::{Limits, Polarity, ResourceId, Rule, Solution, TaskId, TimeGroupId, TimeId, TimeSet};

use super::WardDefect;
use crate::kingston::ejection::augment::WorkloadFaults;
use crate::kingston::ejection::task_repairs::Tasks;
use crate::kingston::ejection::{Chain, Flow};
use crate::kingston::tasks::{Days, Watch, history_of, running_times, total_workload};

/// A change to a resource's timetable that should make a defect smaller.
enum Change {
    /// To be free at all of these times.
    Free(TimeSet),
    /// To be busy at one fewer of these times.
    Less(TimeSet),
    /// To be busy at one more of these times.
    More(TimeSet),
}

impl<'a> Chain<'a> {
    pub(super) fn repair_timetable(&mut self, defect: &mut WardDefect<'a>, rule: &Rule, watch: Watch) -> Flow {
        let Watch { resource, offset, .. } = watch;
        if let Rule::LimitWorkload { limits, .. } = rule {
            let faults = WorkloadFaults::new(self, watch, *limits);
            return self.repair_workload(defect, resource, &faults);
        }
        let mut changes = self.changes(defect, rule, resource, offset);
        self.shuffle(&mut changes);
        for change in changes {
            let (Change::Free(times) | Change::Less(times) | Change::More(times)) = &change;
            let is_inside = |solution: &Solution, task| running_times(solution, task).any(|time| times.contains(time));
            let is_outside = |solution: &Solution, task| !is_inside(solution, task);
            let days = Days::of_times(&defect.ward.frame, times.iter());
            let inside = |chain: &mut Self| {
                let held = chain.solution.tasks_of(resource).filter(|&task| is_inside(chain.solution, task));
                chain.roots(held.collect())
            };
            match change {
                Change::Free(_) => {
                    let tasks = inside(self);
                    self.give_up(defect, &tasks, |_| true, is_outside)?;
                }
                Change::Less(_) => {
                    inside(self).into_iter().try_for_each(|it| self.give_up(defect, &[it], |_| true, is_outside))?;
                }
                Change::More(_) => self.take_on(defect, resource, days, is_inside)?,
            }
        }
        Flow::Continue(())
    }

    fn changes(&mut self, defect: &WardDefect<'a>, rule: &Rule, resource: ResourceId, offset: u32) -> Vec<Change> {
        let (groups, busy) =
            (&self.model.rule_groups(self.solution, defect.monitor).groups, self.solution.busy_times(resource));
        self.context.spend(1 + groups.len() as u64 / 8);
        let times = |range: Range<usize>| groups[range].iter().flat_map(TimeSet::iter).map(|it| it.plus(offset));
        let busy_in = |group: usize| times(group..group + 1).filter(|&time| busy.contains(time)).count() as u32;
        let activity = |polarities: &[(TimeGroupId, Polarity)]| -> Vec<bool> {
            let is_active = |(group, it): (usize, &(_, Polarity))| (busy_in(group) > 0) == (it.1 == Polarity::Positive);
            polarities.iter().enumerate().map(is_active).collect()
        };
        let flip = |range: Range<usize>| match busy_in(range.start) {
            0 => Change::More(times(range.start..range.start + 1).collect()),
            _ => Change::Free(times(range).collect()),
        };
        let past = history_of(rule, resource);
        match *rule {
            Rule::ClusterBusyTimes { ref time_groups, limits, allow_zero, .. } => {
                cluster_flips(&activity(time_groups), past, limits, allow_zero).into_iter().map(flip).collect()
            }
            Rule::LimitActiveIntervals { ref time_groups, limits, .. } => {
                let future = rule.history().map_or(0, |history| history.after);
                interval_flips(&activity(time_groups), [past, future], limits).into_iter().map(flip).collect()
            }
            Rule::LimitBusyTimes { limits, allow_zero, .. } => {
                let mut changes = Vec::new();
                for group in 0..groups.len() {
                    let (count, all) = (busy_in(group), times(group..group + 1));
                    if count > limits.max {
                        changes.push(Change::Less(all.collect()));
                    } else if count < limits.min && (count > 0 || !allow_zero) {
                        changes.push(Change::More(all.clone().filter(|&time| !busy.contains(time)).collect()));
                        changes.extend(
                            (allow_zero && (count == 1 || !defect.single)).then(|| Change::Free(all.collect())),
                        );
                    }
                }
                changes
            }
            Rule::AvoidClashes { .. } => {
                let clashes = |&time: &TimeId| self.solution.tasks_at(resource, time).count() > 1;
                vec![Change::Less(busy.iter().filter(clashes).collect())]
            }
            _ => vec![Change::Less(times(0..groups.len()).collect())],
        }
    }

    /// Gives tasks away or takes some on. Trading a shift for a shorter or a longer one helps as well.
    fn repair_workload(&mut self, defect: &mut WardDefect<'a>, resource: ResourceId, faults: &WorkloadFaults) -> Flow {
        let held: Tasks = self.roots(self.solution.tasks_of(resource).collect());
        for &task in &held {
            if faults.is_over(self.solution, task) {
                let load = total_workload(self.solution, task);
                let is_lighter = |it: &Solution, other| total_workload(it, other) < load || !faults.is_over(it, other);
                self.give_up(defect, &[task], |_| true, is_lighter)?;
            }
        }
        let mut days: Vec<usize> = (0..defect.ward.frame.groups().len()).filter(|_| faults.has_underload()).collect();
        self.shuffle(&mut days);
        for day in days.into_iter().map(Days::single) {
            let solution = &*self.solution;
            let counts = |&&task: &&TaskId| {
                defect.finder(solution, task).days(task).overlaps(day) && faults.is_under(solution, task)
            };
            let load: f64 = held.iter().filter(counts).map(|&task| total_workload(solution, task)).sum();
            self.take_on(defect, resource, day, |it, other| {
                faults.is_under(it, other) && total_workload(it, other) > load
            })?;
        }
        Flow::Continue(())
    }
}

/// The groups to turn from active to inactive, or back, for a count that is outside its limits.
fn cluster_flips(active: &[bool], past: u32, limits: Limits, allow_zero: bool) -> Vec<Range<usize>> {
    let count = past + active.iter().filter(|&&it| it).count() as u32;
    let too_many = count > limits.max;
    let singles = (0..active.len()).filter(|&group| active[group] == too_many).map(|group| group..group + 1);
    let all_active = active.iter().position(|&it| it).zip(active.iter().rposition(|&it| it));
    singles.chain(all_active.filter(|_| allow_zero && !too_many && past == 0).map(|it| it.0..it.1 + 1)).collect()
}

/// The groups to turn for runs that are outside their limits: a long run is cut anywhere, and a short run is extended
/// or removed. `history` is the length of the run before the first group, and how far the last may go on.
fn interval_flips(active: &[bool], [past, future]: [u32; 2], limits: Limits) -> Vec<Range<usize>> {
    let single = |group: usize| group..group + 1;
    let mut flips = Vec::new();
    if active.first() == Some(&false) && 0 < past && past < limits.min {
        flips.push(single(0));
    }
    let mut end = 0;
    for chunk in active.chunk_by(|a, b| a == b) {
        let run = end..end + chunk.len();
        end = run.end;
        let length = run.len() as u32 + if run.start == 0 { past } else { 0 };
        if chunk[0] && length > limits.max {
            flips.extend(run.map(single));
        } else if chunk[0] && length + if end == active.len() { future } else { 0 } < limits.min {
            flips.extend(run.start.checked_sub(1).into_iter().chain((end < active.len()).then_some(end)).map(single));
            flips.push(run);
        }
    }
    flips
}

#[cfg(test)]
mod tests {
    use super::*;

    fn flips(days: &str, history: [u32; 2]) -> Vec<(usize, usize)> {
        let active: Vec<bool> = days.chars().map(|day| day == 'x').collect();
        interval_flips(&active, history, Limits::new(3, 4)).into_iter().map(|it| (it.start, it.end)).collect()
    }

    #[test]
    fn only_runs_outside_their_limits_are_touched() {
        assert_eq!(flips("xxx.xx..", [0, 0]), [(3, 4), (6, 7), (4, 6)]);
        assert_eq!(flips("xxxxx.", [0, 0]).len(), 5);
    }

    #[test]
    fn history_lengthens_the_runs_at_the_ends() {
        assert_eq!(flips("x...x", [2, 2]), []);
        assert_eq!(flips(".xxx.", [2, 0]), [(0, 1)]);
        assert_eq!(flips("x....", [4, 0]), [(0, 1)]);
    }
}
