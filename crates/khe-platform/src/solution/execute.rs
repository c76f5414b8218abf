//! What each step of the journal does. Nothing here checks that a step is allowed.
//!
//! `NOTIFY` says whether monitors are marked dirty. An undo restores their saved costs instead.

use std::mem::replace;

use super::journal::Step;
use crate::parts::Placed;
use crate::{MeetId, ResourceId, Solution, TaskId, TimeId};

impl Solution {
    /// Returns the step that reverses this one.
    #[inline(always)]
    pub(super) fn execute<const NOTIFY: bool>(&mut self, step: Step) -> Step {
        match step {
            Step::Time(meet, time) => Step::Time(meet, self.set_time::<NOTIFY>(meet, time)),
            Step::Resource(task, resource) => Step::Resource(task, self.set_resource::<NOTIFY>(task, resource)),
            _ => self.restructure::<NOTIFY>(step),
        }
    }

    fn restructure<const NOTIFY: bool>(&mut self, step: Step) -> Step {
        let (meets, tasks) = (&mut self.parts.meets, &mut self.parts.tasks);
        match step {
            Step::Time(..) | Step::Resource(..) => unreachable!("`execute` keeps the common steps to itself"),
            Step::Duration(meet, duration) => {
                let old = replace(&mut meets[meet].duration, duration);
                self.network.resize::<NOTIFY>(&self.parts, meet, old);
                self.domain_is_stale(meet);
                Step::Duration(meet, old)
            }
            Step::MeetLeader(meet, leader) => Step::MeetLeader(meet, self.set_meet_leader(meet, leader)),
            Step::MeetFixed(meet, fixed) => Step::MeetFixed(meet, replace(&mut meets[meet].fixed, fixed)),
            Step::SplitFixed(meet, fixed) => Step::SplitFixed(meet, replace(&mut meets[meet].split_fixed, fixed)),
            Step::MeetBounds(meet, bounds) => {
                let old = replace(&mut meets[meet].bounds, bounds);
                self.domain_is_stale(meet);
                Step::MeetBounds(meet, old)
            }
            Step::TaskLeader(task, leader) => Step::TaskLeader(task, self.set_task_leader(task, leader)),
            Step::TaskFixed(task, fixed) => Step::TaskFixed(task, replace(&mut tasks[task].fixed, fixed)),
            Step::TaskBounds(task, bounds) => Step::TaskBounds(task, replace(&mut tasks[task].bounds, bounds)),
            Step::TaskInUse(task, in_use) => Step::TaskInUse(task, replace(&mut tasks[task].in_use, in_use)),
            Step::Attached(monitor, attached) => {
                Step::Attached(monitor, self.network.set_attached::<NOTIFY>(&self.parts, monitor, attached))
            }
            Step::Cutoff(monitor, cutoff) => Step::Cutoff(monitor, self.network.set_cutoff::<NOTIFY>(monitor, cutoff)),
            Step::Adjustment(monitor, new) => {
                Step::Adjustment(monitor, self.network.set_adjustment::<NOTIFY>(monitor, new))
            }
        }
    }

    fn set_time<const NOTIFY: bool>(&mut self, meet: MeetId, time: Option<TimeId>) -> Option<TimeId> {
        let leader = &mut self.parts.meets[meet];
        let (old, followers) = (replace(&mut leader.time, time), leader.followers.len());
        self.network.retime::<NOTIFY>(&self.parts, meet, old);
        for index in 0..followers {
            let (follower, offset) = self.parts.meets[meet].followers[index];
            let from = replace(&mut self.parts.meets[follower].time, time.map(|time| time.plus(offset)));
            self.network.retime::<NOTIFY>(&self.parts, follower, from);
        }
        old
    }

    fn set_resource<const NOTIFY: bool>(&mut self, task: TaskId, resource: Option<ResourceId>) -> Option<ResourceId> {
        let old = self.parts.tasks[task].resource;
        for index in 0..=self.parts.tasks[task].followers.len() {
            let member = self.parts.tasks[task].followers.get(index).copied().unwrap_or(task);
            self.parts.set_task_resource(member, resource);
            self.network.reassign::<NOTIFY>(&self.parts, member, old);
        }
        old
    }

    fn set_meet_leader(&mut self, meet: MeetId, leader: Option<Placed>) -> Option<Placed> {
        self.domain_is_stale(meet);
        let meets = &mut self.parts.meets;
        let old = replace(&mut meets[meet].leader, leader);
        let below = std::mem::take(&mut meets[meet].followers);
        let mut above = old;
        while let Some((ancestor, _)) = above {
            meets[ancestor].followers.retain(|(it, _)| *it != meet && below.iter().all(|(gone, _)| gone != it));
            above = meets[ancestor].leader;
        }
        above = leader;
        while let Some((ancestor, start)) = above {
            meets[ancestor].followers.push((meet, start));
            meets[ancestor].followers.extend(below.iter().map(|&(it, offset)| (it, start + offset)));
            above = meets[ancestor].leader.map(|(next, offset)| (next, start + offset));
        }
        meets[meet].followers = below;
        self.domain_is_stale(meet);
        old
    }

    fn set_task_leader(&mut self, task: TaskId, leader: Option<TaskId>) -> Option<TaskId> {
        let tasks = &mut self.parts.tasks;
        let old = replace(&mut tasks[task].leader, leader);
        let below = std::mem::take(&mut tasks[task].followers);
        let mut above = old;
        while let Some(ancestor) = above {
            tasks[ancestor].followers.retain(|it| *it != task && !below.contains(it));
            above = tasks[ancestor].leader;
        }
        above = leader;
        while let Some(ancestor) = above {
            tasks[ancestor].followers.push(task);
            tasks[ancestor].followers.extend_from_slice(&below);
            above = tasks[ancestor].leader;
        }
        tasks[task].followers = below;
        old
    }
}
