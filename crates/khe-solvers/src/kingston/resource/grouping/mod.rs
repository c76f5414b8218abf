//! Groups a ward's tasks into runs of days that one resource should have, so that solvers move them as one (KHE guide,
//! sections 11.5 and 11.6).

mod combinatorial;
mod cost_test;
mod intervals;
mod profile;
mod search;
mod tasker;
mod weekends;

use khe_platform::{Solution, TaskId, TaskTarget};

use self::cost_test::CostTest;
pub(super) use self::intervals::group_into_runs;
use self::tasker::Tasker;
pub(super) use self::weekends::group_weekends;
use super::ClusterBalance;
use super::demand::needed_tasks;
use crate::control::{Context, Settings, options};
use crate::kingston::tasks::{Tasking, is_movable, running_times};
use crate::model::{days_or_times, ward_days};

options! {
    /// The options of [`group_by_constraints`].
    #[derive(Clone, Debug, PartialEq, Eq)]
    pub struct GroupingOptions: Settings {
        /// Group no tasks by resource constraints.
        pub off: bool => "rs_group_by_rc_off",
        /// The most days in combinatorial grouping.
        pub max_days: usize = 3 => "rs_group_by_rc_max_days",
        /// Skip combinatorial grouping.
        pub combinatorial_off: bool => "rs_group_by_rc_combinatorial_off",
        /// Skip profile grouping.
        pub profile_off: bool => "rs_group_by_rc_profile_off",
    }
}

/// The tasks that a grouping has given leaders.
#[derive(Clone, Debug, Default)]
#[must_use = "`ungroup` them when they have served"]
pub struct Grouping {
    followers: Vec<TaskId>,
    /// The spare tasks that it keeps unassigned.
    fixed: Vec<TaskId>,
}

impl Grouping {
    /// Whether no task was grouped.
    pub fn is_empty(&self) -> bool {
        self.followers.is_empty()
    }

    /// Frees the tasks again. Each keeps the resource that its group has.
    pub fn ungroup(self, solution: &mut Solution) {
        self.fixed.into_iter().for_each(|task| solution.fix_task(task, false));
        for task in self.followers {
            let target = solution.task(task).resource().map_or(TaskTarget::None, TaskTarget::Resource);
            // It is refused only if the task has been fixed since.
            _ = solution.set_task_target(task, target);
        }
    }
}

/// Groups tasks of a ward where giving them different resources would have a cost. In a school it does nothing.
///
/// - *Combinatorial grouping* looks at a few days at a time, for a task that only one choice of tasks on the other days
///   can go with at no cost: Saturday night with Sunday night, if weekends are to be whole.
/// - *Profile grouping* looks for days on which more tasks run than on the day before or after. Runs must start or end
///   there, and it makes them as long as limit active intervals constraints ask.
///
/// Only tasks that it would cost something to leave unassigned take part. If one has a resource, its group gets that.
/// If there is a global tixel matching, it keeps the invariant.
pub fn group_by_constraints(
    solution: &mut Solution,
    tasking: Tasking,
    context: &mut Context,
    options: &GroupingOptions,
) -> Grouping {
    let Some(days) = ward_days(solution.instance()).filter(|_| !options.off) else { return Grouping::default() };
    let needed = needed_tasks(solution, tasking, context, &days);
    if context.is_over() {
        return Grouping::default();
    }
    let tasker = Tasker::new(solution, &days, &needed);
    let cost_test = CostTest::new(solution, context, &days, options.max_days);
    let mut grouper = Grouper { solution, context, tasker, cost_test };
    if !options.combinatorial_off && options.max_days > 1 {
        let balances = ClusterBalance::given(grouper.solution, tasking, grouper.context, &days, &needed);
        combinatorial::group(&mut grouper, &balances, options.max_days);
    }
    if !options.profile_off && !grouper.context.is_over() {
        profile::group(&mut grouper, tasking);
    }
    Grouping { followers: grouper.tasker.followers, fixed: Vec::new() }
}

/// What both kinds of grouping work on.
struct Grouper<'a> {
    solution: &'a mut Solution,
    context: &'a mut Context,
    tasker: Tasker<'a>,
    cost_test: CostTest,
}

/// Groups each run of tasks that one resource has on days in a row, so that repair hands whole runs around.
pub fn group_by_resource(solution: &mut Solution, tasking: Tasking) -> Grouping {
    let (instance, mut grouping) = (solution.instance().clone(), Grouping::default());
    let days = days_or_times(&instance);
    for &resource in instance.resources_of_type(tasking.resource_type()) {
        let span = |&task: &TaskId| {
            let on: Vec<_> = running_times(solution, task).filter_map(|time| days.index_of(time)).collect();
            Some((*on.iter().min()?, *on.iter().max()?, task))
        };
        let held = solution.tasks_assigned_to(resource).iter().filter(|&&task| is_movable(solution, task));
        let mut spans: Vec<_> = held.filter_map(span).collect();
        spans.sort_unstable();
        for run in spans.chunk_by(|earlier, later| earlier.1 + 1 == later.0) {
            let followers = run[1..].iter().map(|it| it.2);
            grouping.followers.extend(followers.filter(|&task| solution.assign_task(task, run[0].2).is_ok()));
        }
    }
    grouping
}
