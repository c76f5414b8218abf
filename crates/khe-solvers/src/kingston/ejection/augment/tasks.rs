//! Defects in the resources that events are given.

use khe_platform::{MeetTarget, MonitorId, ResourceId, ResourceSet, TaskId};

use crate::kingston::ejection::task_repairs::Tasks;
use crate::kingston::ejection::{Chain, Flow};
use crate::kingston::moves::MoveKind;
use crate::kingston::tasks::listed_resources;

impl Chain<'_> {
    pub(super) fn augment_assign_resource(&mut self, monitor: MonitorId) -> Flow {
        let tasks: Tasks = self.tasks_of(monitor).into_iter().filter(|&task| self.holder(task).is_none()).collect();
        for root in self.roots(tasks.clone()) {
            self.move_task(root, |_| true)?;
        }
        if self.length() == 1 && self.may_move_meets() {
            tasks.into_iter().try_for_each(|task| self.move_meet_and_task(task))?;
        }
        Flow::Continue(())
    }

    /// Moves a task's meet to where a resource is free, and assigns that resource.
    fn move_meet_and_task(&mut self, task: TaskId) -> Flow {
        let root = self.solution.task_root(task);
        let Some(meet) = self.solution.task(task).meet().map(|meet| self.solution.meet_root(meet).0) else {
            return Flow::Continue(());
        };
        if !self.may_move(meet) || !self.may_move_task(root) {
            return Flow::Continue(());
        }
        for resource in self.solution.task_domain(root).iter() {
            let mut starts = self.solution.meet(meet).domain().clone();
            self.solution.keep_free_starts(&mut starts, resource, self.solution.meet(meet).duration());
            for start in starts.iter() {
                self.attempt("Meet and task move", 1, |chain| {
                    chain.make(MoveKind::Kempe, meet, MeetTarget::Time(start)).is_ok()
                        && chain
                            .tasks_in_the_way(&[root], resource)
                            .is_some_and(|it| chain.give(&[root], resource, &it))
                })?;
            }
        }
        Flow::Continue(())
    }

    pub(super) fn augment_prefer_resources(&mut self, monitor: MonitorId) -> Flow {
        let preferred = listed_resources(self.solution, monitor).clone();
        for task in self.roots(self.tasks_of(monitor)) {
            if self.holder(task).is_some_and(|resource| !preferred.contains(resource)) {
                self.move_task(task, |resource| preferred.contains(resource))?;
            }
        }
        Flow::Continue(())
    }

    /// Each repair takes one resource out of the split assignment, and brings in no new one.
    pub(super) fn augment_split_assignment(&mut self, monitor: MonitorId) -> Flow {
        let tasks = self.roots(self.tasks_of(monitor));
        let holders: ResourceSet = tasks.iter().filter_map(|&task| self.holder(task)).collect();
        let share = |holder| tasks.iter().copied().filter(|&task| self.holder(task) == Some(holder)).collect();
        let mut shares: Vec<(ResourceId, Tasks)> = holders.iter().map(|holder| (holder, share(holder))).collect();
        shares.retain(|(_, share)| share.iter().all(|&task| self.may_move_task(task)));
        self.shuffle(&mut shares);
        shares.sort_by_key(|(_, share)| share.len());
        for (holder, share) in shares {
            let mut others = holders.clone();
            others.remove(holder);
            others.iter().try_for_each(|other| self.move_tasks("Ejecting task set move", &share, other))?;
            if self.length() == 1 && share.len() > 1 && self.may_grow() {
                self.attempt("Unassign and reduce", 2 * share.len(), |chain| {
                    chain.allowed_resources.extend(share.iter().map(|&task| (task, others.clone())));
                    share.iter().all(|&task| chain.solution.unassign_task(task).is_ok())
                })?;
            }
        }
        Flow::Continue(())
    }

    pub(super) fn augment_limit_resources(&mut self, monitor: MonitorId, most: Option<u32>) -> Flow {
        let counted = listed_resources(self.solution, monitor).clone();
        let counts = |chain: &Self, task| chain.holder(task).is_some_and(|resource| counted.contains(resource));
        let too_many = self.has_too_many(monitor, &counted, most);
        for task in self.roots(self.tasks_of(monitor)) {
            if counts(self, task) == too_many {
                self.move_task(task, |resource| counted.contains(resource) != too_many)?;
                if too_many {
                    self.unassign_task(task)?;
                }
            }
        }
        Flow::Continue(())
    }
}
