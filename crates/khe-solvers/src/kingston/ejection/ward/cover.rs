//! Shifts with too few nurses, too many, or the wrong ones.

use khe_platform::{ResourceId, TaskId};

use super::WardDefect;
use crate::kingston::ejection::{Chain, Flow};
use crate::kingston::tasks::listed_resources;

impl<'a> Chain<'a> {
    pub(super) fn cover_tasks(&mut self, defect: &mut WardDefect<'a>) -> Flow {
        for task in self.roots(self.tasks_of(defect.monitor)) {
            if self.holder(task).is_none() {
                self.hand_out(defect, task, |to| to.is_some())?;
            }
        }
        Flow::Continue(())
    }

    pub(super) fn replace_unpreferred(&mut self, defect: &mut WardDefect<'a>) -> Flow {
        let preferred = listed_resources(self.solution, defect.monitor).clone();
        for task in self.roots(self.tasks_of(defect.monitor)) {
            if self.holder(task).is_some_and(|resource| !preferred.contains(resource)) {
                self.give_up(defect, &[task], |to| to.is_none_or(|to| preferred.contains(to)), |_, _| true)?;
            }
        }
        Flow::Continue(())
    }

    pub(super) fn repair_cover(&mut self, defect: &mut WardDefect<'a>, most: Option<u32>) -> Flow {
        let counted = listed_resources(self.solution, defect.monitor).clone();
        let counts = |holder: Option<ResourceId>| holder.is_some_and(|it| counted.contains(it));
        let too_many = self.has_too_many(defect.monitor, &counted, most);
        let watched = self.roots(self.tasks_of(defect.monitor));
        self.context.spend(watched.len() as u64 / 16);
        for &task in &watched {
            match self.holder(task) {
                holder if counts(holder) != too_many => (),
                Some(_) if too_many => {
                    self.give_up(defect, &[task], |to| !counts(to), |_, other| !watched.contains(&other))?;
                }
                None if !self.is_vacancy(defect, task) => (),
                _ => self.hand_out(defect, task, counts)?,
            }
        }
        Flow::Continue(())
    }

    /// Whether a task is the one to fill first among those like it.
    fn is_vacancy(&self, defect: &WardDefect<'a>, task: TaskId) -> bool {
        let finder = defect.finder(self.solution, task);
        finder.vacancies(self.solution, finder.days(task).start).any(|vacancy| vacancy == task)
    }
}
