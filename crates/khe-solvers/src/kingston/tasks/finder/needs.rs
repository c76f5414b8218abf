//! Which tasks it costs something to leave unassigned.

use std::collections::BTreeMap;

use khe_platform::{IdVec, MonitorId, ResourceSet, Rule, Solution, TaskId};
use smallvec::SmallVec;

use crate::kingston::tasks::{members, slot_tasks};
use crate::model::rule_of;

/// The minimum of a limit resources monitor.
#[derive(Clone, Debug)]
struct Minimum {
    least: u32,
    counted: ResourceSet,
    /// The root and the duration of each task that it watches.
    tasks: Vec<(TaskId, u32)>,
}

#[derive(Clone, Debug, Default)]
struct Need {
    /// An assign resource monitor watches the task or a follower.
    always: bool,
    minimums: SmallVec<[u32; 2]>,
}

#[derive(Clone, Debug)]
pub(super) struct Needs {
    by_root: IdVec<TaskId, Need>,
    minimums: Vec<Minimum>,
}

impl Needs {
    pub(super) fn new(solution: &Solution, roots: &[TaskId]) -> Self {
        let mut by_root: IdVec<TaskId, Need> = IdVec::filled(Need::default(), solution.task_capacity());
        let (mut minimums, mut positions) = (Vec::new(), BTreeMap::new());
        for &root in roots {
            let slots =
                members(solution, root).filter_map(|(it, meet)| Some((meet.event()?, solution.task(it).slot())));
            for monitor in slots.flat_map(|(event, slot)| solution.slot_monitors(event, slot)) {
                match *rule_of(solution, monitor) {
                    Rule::AssignResource { .. } => by_root[root].always = true,
                    Rule::LimitResources { min: Some(least @ 1..), .. } => {
                        by_root[root].minimums.push(*positions.entry(monitor).or_insert_with(|| {
                            minimums.push(Minimum::new(solution, monitor, least));
                            minimums.len() as u32 - 1
                        }));
                    }
                    _ => (),
                }
            }
        }
        Self { by_root, minimums }
    }

    pub(super) fn of(&self, solution: &Solution, root: TaskId) -> bool {
        let need = &self.by_root[root];
        need.always || need.minimums.iter().any(|&minimum| self.minimums[minimum as usize].needs(solution, root))
    }
}

impl Minimum {
    fn new(solution: &Solution, monitor: MonitorId, least: u32) -> Self {
        let tasks = solution.monitor_slots(monitor).flat_map(|(event, slot)| slot_tasks(solution, event, slot));
        let entry = |task| Some((solution.task_root(task), solution.meet(solution.task(task).meet()?).duration()));
        let counted = solution.monitor_resources(monitor).cloned().unwrap_or_default();
        Self { least, counted, tasks: tasks.filter_map(entry).collect() }
    }

    /// Whether the other tasks fall short.
    fn needs(&self, solution: &Solution, root: TaskId) -> bool {
        let counts = |task| task != root && solution.task(task).resource().is_some_and(|it| self.counted.contains(it));
        let mut total = 0;
        self.tasks.iter().filter(|&&(task, _)| counts(task)).all(|&(_, duration)| {
            total += duration;
            total < self.least
        })
    }
}
