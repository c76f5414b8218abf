//! Groups the tasks of weekends that nurses should work whole or not at all.

use khe_platform::{Cost, Frame, Polarity, ResourceSet, Rule, Solution, TaskId, TimeId, TimeSet};

use super::Grouping;
use super::cost_test::CostTest;
use super::tasker::{Class, Tasker};
use crate::control::Context;
use crate::kingston::resource::demand::needed_tasks;
use crate::kingston::resource::timeline::Timeline;
use crate::kingston::resource::{ClusterBalance, RunLimits};
use crate::kingston::tasks::{TaskClasses, Tasking, all_are, all_of_type, running_times, time_set, watches};
use crate::model::ward_days;

/// For each day, whether most nurses must work on it if and only if they work on the day before.
pub(super) fn tied_days(solution: &Solution, tasking: Tasking, days: &Frame) -> Vec<bool> {
    let (instance, mut bound) = (solution.instance(), vec![ResourceSet::default(); days.groups().len()]);
    let nurses = all_of_type(instance, tasking.resource_type());
    for (id, constraint) in instance.constraints().entries() {
        let (Rule::ClusterBusyTimes { time_groups, limits, allow_zero: true, .. }
        | Rule::LimitActiveIntervals { time_groups, limits, .. }) = &constraint.rule
        else {
            continue;
        };
        if time_groups.len() < 2
            || (limits.min as usize) < time_groups.len()
            || !all_are(Polarity::Positive, time_groups)
        {
            continue;
        }
        for watch in watches(solution, id).filter(|watch| nurses.contains(watch.resource)) {
            let whole_day = |group| {
                let times: TimeSet = watch.times(instance, group).collect();
                days.index_of(times.nth(0)?).filter(|&day| days.groups()[day].is_subset(&times))
            };
            for pair in time_groups.windows(2) {
                if let (Some(day), Some(next)) = (whole_day(pair[0].0), whole_day(pair[1].0))
                    && next == day + 1
                {
                    bound[next].insert(watch.resource);
                }
            }
        }
    }
    bound.iter().map(|bound| 2 * bound.len() > nurses.len()).collect()
}

/// Pairs the tasks that need a nurse on one day of a weekend with those of the next day, and any that are left with
/// spare tasks. If the nurses have no weekend to spare, the remaining spare tasks are fixed unassigned.
pub(in crate::kingston::resource) fn group_weekends(
    solution: &mut Solution,
    tasking: Tasking,
    context: &mut Context,
) -> Option<Grouping> {
    let days = ward_days(solution.instance())?;
    let is_tied = Some(tied_days(solution, tasking, &days)).filter(|tied| tied.contains(&true))?;
    let needed = needed_tasks(solution, tasking, context, &days);
    let balances = ClusterBalance::given(solution, tasking, context, &days, &needed);
    (!context.is_over()).then_some(())?;
    let mut pairer = Pairer {
        cost_test: CostTest::new(solution, context, &days, 2),
        limits: RunLimits::new(solution.instance(), &days),
        timeline: Timeline::new(solution, tasking),
        days: &days,
        needed: &needed,
        grouping: Grouping::default(),
    };
    for day in (1..is_tied.len()).filter(|&day| is_tied[day]) {
        for needs in [[true, true], [true, false], [false, true]] {
            pairer.pair(solution, context, day, needs);
        }
    }
    let scarce: TimeSet =
        balances.iter().filter(|it| it.is_tight()).flat_map(|it| it.groups.iter().flatten().copied()).collect();
    let is_weekend = |&day: &usize| is_tied[day] || is_tied.get(day + 1) == Some(&true);
    for day in (0..is_tied.len()).filter(is_weekend).filter(|&day| days.groups()[day].is_subset(&scarce)) {
        // A pairing that was cut short may have left tasks that still want a spare partner.
        if context.poll(4) {
            break;
        }
        for task in pairer.spare_tasks(solution, day) {
            solution.fix_task(task, true);
            pairer.grouping.fixed.push(task);
        }
    }
    Some(pairer.grouping)
}

struct Pairer<'a> {
    days: &'a Frame,
    timeline: Timeline,
    /// The tasks that needed a nurse at the start, in order.
    needed: &'a [TaskId],
    cost_test: CostTest,
    limits: RunLimits,
    grouping: Grouping,
}

impl Pairer<'_> {
    fn is_needed(&self, solution: &Solution, root: TaskId) -> bool {
        solution.task(root).followers().iter().chain([&root]).any(|task| self.needed.binary_search(task).is_ok())
    }

    /// The open tasks of a day that nothing asks to fill.
    fn spare_tasks(&self, solution: &Solution, day: usize) -> Vec<TaskId> {
        let mut tasks = self.timeline.tasks(solution, &self.days.groups()[day]);
        tasks.retain(|&task| solution.task(task).resource().is_none() && !self.is_needed(solution, task));
        tasks
    }

    /// The tasks that run on one day and not on another: those that need a nurse, or else the spare ones that are free
    /// of cost.
    fn side(&self, solution: &Solution, day: usize, other_day: usize, is_needed: bool) -> Vec<TaskId> {
        let mut tasks = if is_needed {
            let mut tasks = self.timeline.tasks(solution, &self.days.groups()[day]);
            tasks.retain(|&task| self.is_needed(solution, task));
            tasks
        } else {
            let classes = TaskClasses::new(solution, &self.spare_tasks(solution, day));
            let all = classes.classes().iter().flat_map(|class| class.tasks());
            all.filter(|it| it.rise() <= Cost::ZERO).map(|it| it.task).collect()
        };
        tasks.retain(|&task| time_set(solution, task).is_disjoint(&self.days.groups()[other_day]));
        tasks.retain(|&task| running_times(solution, task).all(|time| self.days.index_of(time).is_some()));
        tasks
    }

    /// Pairs tasks of the day before `day` with tasks of `day`: the same shifts first, and then the most similar
    /// domains. `needs` says for each of the two days whether needed or spare tasks take part.
    fn pair(&mut self, solution: &mut Solution, context: &mut Context, day: usize, needs: [bool; 2]) {
        if context.is_over() {
            return;
        }
        let tasks = [self.side(solution, day - 1, day, needs[0]), self.side(solution, day, day - 1, needs[1])].concat();
        let mut tasker = Tasker::new(solution, self.days, &tasks);
        let mut pairs = Vec::new();
        for (first, earlier) in tasker.on(day - 1) {
            for (second, later) in tasker.on(day).filter(|it| tasker.can_join(&[first], it.1)) {
                let changes_shift = earlier.times.last().map(|&it| self.shift(it)) != Some(self.shift(later.times[0]));
                if self.is_short_enough([earlier, later], &tasker.joint_domain(&[first, second])) {
                    pairs.push((changes_shift, earlier.domain.len().abs_diff(later.domain.len()), [first, second]));
                }
            }
        }
        context.spend((tasks.len() + pairs.len()) as u64);
        pairs.sort_unstable();
        for (.., classes) in pairs {
            if classes.iter().all(|&class| !tasker.classes[class].tasks.is_empty())
                && !context.is_over()
                && self.cost_test.is_costless(solution, context, &tasker, &classes, &(day - 1..=day))
            {
                tasker.build(solution, &classes, usize::MAX);
            }
        }
        self.grouping.followers.extend(tasker.followers);
    }

    /// A time's position in its day.
    fn shift(&self, time: TimeId) -> usize {
        let day = self.days.index_of(time).map(|day| &self.days.groups()[day]);
        day.and_then(|day| day.iter().position(|it| it == time)).unwrap_or(0)
    }

    /// Whether one of some nurses could work two classes in a row, and pass no limit on the length of a run.
    fn is_short_enough(&self, classes: [&Class; 2], nurses: &ResourceSet) -> bool {
        let shifts: Vec<usize> = classes.iter().flat_map(|class| &class.times).map(|&time| self.shift(time)).collect();
        shifts.len() == 2
            || nurses.iter().any(|nurse| {
                let fits = |run: &[usize]| run.len() <= self.limits.shift(nurse, run[0]).limits.max as usize;
                shifts.len() <= self.limits.busy_days(nurse).limits.max as usize
                    && shifts.chunk_by(|a, b| a == b).all(fits)
            })
    }
}
