//! Splitting and merging meets, with their tasks and followers.

use smallvec::SmallVec;

use super::journal::Step;
use crate::parts::BoundSet;
use crate::parts::{Meet, Placed};
use crate::{MeetId, Refusal, Solution, TaskId};

impl Solution {
    /// Shortens a meet to `duration`, and returns a new meet that holds the rest.
    ///
    /// Nothing moves: the new meet starts where the old one now ends, with the same leader, resources, bounds and
    /// fixing. Followers that lie across the cut are split too.
    ///
    /// # Errors
    /// If a part would be empty or outside its domain, or a meet to be cut is preassigned or has its length fixed.
    pub fn split_meet(&mut self, meet: MeetId, duration: u32) -> Result<MeetId, Refusal> {
        if duration == 0 || duration >= self.existing_meet(meet)?.duration {
            return Err(Refusal::DoesNotFit);
        }
        self.attempt(|solution| {
            let rest = solution.cut(meet, duration)?;
            if let Some((leader, offset)) = solution.meet(meet).leader {
                solution.step(Step::MeetLeader(rest, Some((leader, offset + duration))));
            }
            solution.check_domain(meet)?;
            solution.check_domain(rest)?;
            Ok(rest)
        })
    }

    /// Joins `second` onto the end of `first`. Followers that meet at the join are merged too, where they can be.
    ///
    /// # Errors
    /// Unless the two are of one event, have the same resources, and are adjacent under one leader, adjacent in time
    /// or both unassigned. Also if a length is fixed, or the longer meet would be outside its domain.
    pub fn merge_meets(&mut self, first: MeetId, second: MeetId) -> Result<(), Refusal> {
        self.can_join(first, second)?;
        self.attempt(|solution| {
            solution.join(first, second);
            solution.check_domain(first)
        })
    }

    /// Fixes a meet's length against splits and merges, or frees it.
    pub fn fix_split(&mut self, meet: MeetId, fixed: bool) {
        if self.existing_meet(meet).is_ok_and(|meet| meet.split_fixed != fixed) {
            self.step(Step::SplitFixed(meet, fixed));
        }
    }

    fn children(&self, meet: MeetId) -> SmallVec<[Placed; 16]> {
        let is_child = |&(follower, _): &Placed| self.meet(follower).leader.is_some_and(|(leader, _)| leader == meet);
        self.meet(meet).followers.iter().copied().filter(is_child).collect()
    }

    fn can_resize(&self, meet: &Meet) -> Result<(), Refusal> {
        match self.preassigned_time(meet) {
            Some(_) => Err(Refusal::Preassigned),
            None if meet.split_fixed => Err(Refusal::Fixed),
            None => Ok(()),
        }
    }

    /// Returns the second part, which has no leader yet.
    fn cut(&mut self, meet: MeetId, duration: u32) -> Result<MeetId, Refusal> {
        self.can_resize(self.meet(meet))?;
        let &Meet { event, duration: whole, time, bounds, fixed, .. } = self.meet(meet);
        self.step(Step::Duration(meet, duration));
        let rest = self.unused_place(event);
        self.step(Step::Duration(rest, whole - duration));
        self.step(Step::MeetBounds(rest, bounds));
        self.fix_meet(rest, fixed);
        for (task, copy) in self.meet(meet).tasks().zip(self.meet(rest).tasks()) {
            self.copy_task(task, copy);
        }
        if let Some(time) = time {
            self.step(Step::Time(rest, Some(time.plus(duration))));
        }
        for (child, offset) in self.children(meet) {
            if offset >= duration {
                self.step(Step::MeetLeader(child, Some((rest, offset - duration))));
            } else if offset + self.meet(child).duration > duration {
                let child_rest = self.cut(child, duration - offset)?;
                self.step(Step::MeetLeader(child_rest, Some((rest, 0))));
            }
        }
        Ok(rest)
    }

    #[inline]
    fn copy_task(&mut self, task: TaskId, copy: TaskId) {
        let from = self.task(task);
        let (resource, leader, bounds, fixed) = (from.resource, from.leader, from.bounds, from.fixed);
        if resource != self.task(copy).resource {
            self.step(Step::Resource(copy, resource));
        }
        self.set_task_structure(copy, leader, bounds, fixed);
    }

    #[inline]
    fn set_task_structure(&mut self, task: TaskId, leader: Option<TaskId>, bounds: BoundSet, fixed: bool) {
        if self.task(task).leader != leader {
            self.step(Step::TaskLeader(task, leader));
        }
        if self.task(task).bounds != bounds {
            self.step(Step::TaskBounds(task, bounds));
        }
        if self.task(task).fixed != fixed {
            self.step(Step::TaskFixed(task, fixed));
        }
    }

    fn can_join(&self, first: MeetId, second: MeetId) -> Result<(), Refusal> {
        let (a, b) = (self.existing_meet(first)?, self.existing_meet(second)?);
        self.can_resize(a)?;
        self.can_resize(b)?;
        let tasks_agree = |(x, y): (TaskId, TaskId)| {
            let (kept, gone) = (self.task(x), self.task(y));
            kept.resource == gone.resource && (kept.leader == gone.leader || gone.leader == Some(x))
        };
        let joinable = first != second
            && a.event == b.event
            && a.target().plus(a.duration) == b.target()
            && a.tasks().zip(b.tasks()).all(tasks_agree);
        if joinable { Ok(()) } else { Err(Refusal::Mismatch) }
    }

    fn join(&mut self, first: MeetId, second: MeetId) {
        let (seam, added) = (self.meet(first).duration, self.meet(second).duration);
        let (earlier, later) = (self.children(first), self.children(second));
        for &(child, offset) in &later {
            self.step(Step::MeetLeader(child, Some((first, seam + offset))));
        }
        for (kept, gone) in self.meet(first).tasks().zip(self.meet(second).tasks()) {
            self.absorb_task(kept, gone);
        }
        let bounds = self.meet_bounds.union(self.meet(first).bounds, self.meet(second).bounds);
        if bounds != self.meet(first).bounds {
            self.step(Step::MeetBounds(first, bounds));
        }
        self.fix_meet(first, self.meet(first).fixed || self.meet(second).fixed);
        self.retire(second);
        self.step(Step::Duration(first, seam + added));
        for (child, _) in later.into_iter().filter(|&(_, offset)| offset == 0) {
            let event = self.meet(child).event;
            let partner = earlier.iter().find(|&&(other, offset)| {
                let candidate = self.meet(other);
                candidate.event == event && offset + candidate.duration == seam && self.can_join(other, child).is_ok()
            });
            if let Some(&(partner, _)) = partner {
                self.join(partner, child);
            }
        }
    }

    #[inline]
    fn absorb_task(&mut self, kept: TaskId, gone: TaskId) {
        while let Some(&child) = self.task(gone).followers.iter().find(|&&it| self.task(it).leader == Some(gone)) {
            self.step(Step::TaskLeader(child, Some(kept)));
        }
        let bounds = self.task_bounds.union(self.task(kept).bounds, self.task(gone).bounds);
        self.set_task_structure(kept, self.task(kept).leader, bounds, self.task(kept).fixed || self.task(gone).fixed);
    }

    /// Puts a meet with no followers out of use, leaving its place as it was at first.
    pub(super) fn retire(&mut self, meet: MeetId) {
        if self.meet(meet).leader.is_some() {
            self.step(Step::MeetLeader(meet, None));
        }
        if self.meet(meet).time.is_some() {
            self.step(Step::Time(meet, None));
        }
        for task in self.meet(meet).tasks() {
            self.retire_task(task);
        }
        self.fix_meet(meet, false);
        self.fix_split(meet, false);
        self.step(Step::MeetBounds(meet, BoundSet::EMPTY));
        self.step(Step::Duration(meet, 0));
    }

    #[inline]
    pub(super) fn retire_task(&mut self, task: TaskId) {
        self.set_task_structure(task, None, BoundSet::EMPTY, false);
        if !self.task(task).preassigned && self.task(task).resource.is_some() {
            self.step(Step::Resource(task, None));
        }
    }
}
