//! The best that one resource could do in the next few days, whatever the others do (KHE guide, section 12.7.4).

use khe_platform::{Cost, MonitorId, ResourceId, ResourceSet, Solution, TaskId, TimeSet};

use super::{ResourceMatcher, cost_without};
use crate::control::Context;
use crate::kingston::resource::demand::task_monitors;
use crate::kingston::tasks::TaskClasses;
use crate::model::{sorted_distinct, whole_days};

/// An unassigned task that stands for its class.
struct Choice {
    task: TaskId,
    domain: ResourceSet,
    /// What the resource's own monitors see of it: its times and workload.
    shift: (TimeSet, f64),
    days: TimeSet,
    /// The task's monitors. Their cost is left out, since another resource may yet take the task.
    monitors: Vec<MonitorId>,
}

pub(super) struct Lookahead {
    days: Vec<Vec<Choice>>,
    trial_work: u64,
}

impl Lookahead {
    pub(super) fn new(solution: &Solution, matcher: &ResourceMatcher, ahead: &[TimeSet]) -> Self {
        let choices = |times: &TimeSet| {
            let classes = TaskClasses::new(solution, &matcher.timeline.tasks(solution, times));
            let open = classes.classes().iter().filter_map(|class| Some((class, class.unassigned(solution).next()?)));
            open.map(|(class, task)| {
                let monitors = sorted_distinct(task_monitors(solution, task).map(|it| it.0));
                let (shift, days) =
                    ((class.times().clone(), class.workload()), whole_days(&matcher.days, class.times()));
                Choice { task, domain: class.domain().clone(), shift, days, monitors }
            })
            .collect()
        };
        Self { days: ahead.iter().map(choices).collect(), trial_work: matcher.trial_work }
    }

    /// The least change in the cost of a resource's own monitors, over all ways to give it one task or none on each
    /// day from the one at position `day`. `None` if the budget runs out.
    pub(super) fn best_change(
        &self,
        day: usize,
        solution: &mut Solution,
        context: &mut Context,
        resource: ResourceId,
    ) -> Option<Cost> {
        // Staying free is the last choice, and a loop here keeps the stack shallow however many days there are.
        let mut best = Cost::ZERO;
        for (day, choices) in self.days.iter().enumerate().skip(day) {
            let (busy, mut tried) = (solution.busy_times(resource), Vec::new());
            for choice in choices.iter().filter(|it| it.domain.contains(resource) && it.days.is_disjoint(&busy)) {
                if tried.contains(&&choice.shift) {
                    continue;
                }
                tried.push(&choice.shift);
                (!context.poll(self.trial_work)).then_some(())?;
                let (before, mark) = (cost_without(solution, choice.monitors.iter().copied()), solution.mark());
                solution.move_task(choice.task, resource).expect("the task is movable, and allows the resource");
                let change = cost_without(solution, choice.monitors.iter().copied()) - before;
                let later = self.best_change(day + 1, solution, context, resource);
                solution.undo(mark);
                best = best.min(change + later?);
            }
        }
        Some(best)
    }
}
