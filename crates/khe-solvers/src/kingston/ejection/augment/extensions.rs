//! Defects of the rules that neither XHSTT nor XESTT has.

use khe_platform::{MeetId, MonitorId, PlaceChanges, ResourceId, ResourceSet, TaskId, TimeSet};

use super::Meets;
use crate::kingston::ejection::{Chain, Flow};
use crate::kingston::tasks::Watch;
use crate::model::is_in_forbidden_pair;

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

    pub(super) fn augment_separation(&mut self, monitor: MonitorId) -> Flow {
        let mut meets = self.meets_of(monitor);
        meets.retain(|&mut meet| is_in_forbidden_pair(self.solution, monitor, meet));
        self.move_to_better_starts(monitor, meets)
    }

    /// A meet on one side of a bad change goes to the place of the other, or to another time.
    pub(super) fn augment_place_changes(
        &mut self,
        Watch { monitor, resource, .. }: Watch,
        rule: &PlaceChanges,
    ) -> Flow {
        let mut changes = self.solution.bad_place_changes(monitor);
        self.shuffle(&mut changes);
        if self.may_move_tasks() {
            for &[before, after] in &changes {
                self.join_place(resource, rule, before, after)?;
                self.join_place(resource, rule, after, before)?;
            }
        }
        self.move_to_better_starts(monitor, changes.into_iter().flatten().collect())
    }

    fn join_place(&mut self, resource: ResourceId, rule: &PlaceChanges, meet: MeetId, other: MeetId) -> Flow {
        let instance = &self.model.instance;
        let [task, other_task] = [meet, other].map(|meet| self.task_in_role(meet, &rule.role));
        let Some((task, wanted)) = task.zip(other_task.and_then(|it| self.holder(it))) else {
            return Flow::Continue(());
        };
        let place = rule.placed(instance).find(|it| it.0 == wanted).map(|it| it.1);
        let members: ResourceSet = rule.placed(instance).filter(|it| Some(it.1) == place).map(|it| it.0).collect();
        self.move_task(task, |candidate| members.contains(candidate))?;
        // Moving one of several meets in a room only shifts the change, so that day's all move together.
        let day = |meet: MeetId| self.solution.meet(meet).time().map(|time| instance.times()[time].day);
        let that_day = self.timed_meets(resource).into_iter().filter(|&it| day(it) == day(meet));
        let tasks = that_day.filter_map(|it| self.task_in_role(it, &rule.role));
        let tasks = tasks.filter(|&it| self.holder(it) == self.holder(task)).collect();
        let tasks = self.roots(tasks);
        if tasks.len() > 1 && tasks.iter().all(|&it| self.may_move_task(it)) {
            self.move_tasks("Ejecting task set move", &tasks, wanted)?;
        }
        Flow::Continue(())
    }

    fn task_in_role(&self, meet: MeetId, role: &str) -> Option<TaskId> {
        let meet = self.solution.meet(meet);
        Some(meet.task(self.model.instance.slot_with_role(meet.event()?, role)?))
    }

    /// Moves each meet to the starts at which the monitor's deviation would be smaller.
    fn move_to_better_starts(&mut self, monitor: MonitorId, meets: Meets) -> Flow {
        if !self.may_move_meets() {
            return Flow::Continue(());
        }
        for meet in self.distinct(meets) {
            let starts = self.solution.meet(meet).domain().iter();
            let better: TimeSet =
                starts.filter(|&it| self.solution.rise_if_moved(monitor, meet, Some(it)) < 0).collect();
            self.move_whole_meet(meet, |start| better.contains(start))?;
        }
        Flow::Continue(())
    }
}
