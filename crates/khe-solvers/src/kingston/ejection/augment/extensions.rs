//! Defects of the rules that neither XHSTT nor XESTT has.

use khe_platform::{MonitorId, ResourceSet};

use crate::kingston::ejection::{Chain, Flow};

impl Chain<'_> {
    /// Each repair takes one resource out of a group that has too many. Its tasks may go to different ones of the rest,
    /// which the repairs of a plain split assignment never try.
    pub(super) fn augment_split_maximum(&mut self, monitor: MonitorId) -> Flow {
        let tasks = self.roots(self.tasks_of(monitor));
        let holders: ResourceSet = tasks.iter().filter_map(|&task| self.holder(task)).collect();
        for holder in holders.iter() {
            let share: Vec<_> = tasks.iter().copied().filter(|&task| self.holder(task) == Some(holder)).collect();
            if share.iter().all(|&task| self.may_move_task(task)) {
                self.attempt("Task set redistribution", 1, |chain| {
                    share.iter().all(|&task| {
                        let is_free = |&other: &_| {
                            other != holder
                                && chain.solution.task_allows(task, other)
                                && chain.tasks_in_the_way(&[task], other).is_some_and(|tasks| tasks.is_empty())
                        };
                        holders.iter().find(is_free).is_some_and(|other| chain.give(&[task], other, &[]))
                    })
                })?;
            }
        }
        self.augment_split_assignment(monitor)
    }
}
