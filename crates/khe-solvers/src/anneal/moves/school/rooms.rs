//! Chooses rooms for meets that have moved. A "room" here is the resource of any open slot that is not tied.

use khe_platform::{MeetId, Occupancy, ResourceId, TaskId, TimeId};
use smallvec::SmallVec;

use super::{Mover, TUNING};
use crate::anneal::model::OpenSlot;
use crate::model::times_from;

impl<'a> Mover<'a> {
    /// Finds a free room for each task of a leader meet whose room clashes or is missing. If no room is free, one other
    /// meet may change rooms to make way.
    #[inline]
    pub(super) fn repair_rooms(&mut self, meet: MeetId) {
        if self.model.facts(&self.solution, meet).unit_has_open {
            for (task, slot) in self.open_tasks(meet) {
                if slot.tie.is_none() {
                    self.repair_room(task, slot);
                }
            }
        }
    }

    /// Gives a room to every wanted task that has none. The tasks with the least choice go first, and a task that finds
    /// no room free evicts another.
    pub(in crate::anneal) fn assign_all_rooms(&mut self) {
        let mut rooms: Vec<_> =
            self.open.iter().copied().filter(|(_, slot)| slot.tie.is_none() && slot.wanted).collect();
        rooms.retain(|&(task, _)| self.task_span(task).is_some() && self.solution.task(task).resource().is_none());
        rooms.sort_by_cached_key(|&(task, slot)| {
            (self.model.candidates(slot).len(), std::cmp::Reverse(self.task_span(task).map(|(_, duration)| duration)))
        });
        let mut waiting = std::collections::VecDeque::from_iter(rooms.iter().copied());
        for _ in 0..TUNING.school.all_rooms_tries * rooms.len() {
            let Some((task, slot)) = waiting.pop_front() else { break };
            let Some((start, duration)) = self.task_span(task) else { continue };
            let free = self.free_candidate(task, slot);
            let is_available = |&room: &ResourceId| self.model.is_available(room, start, duration);
            let Some(room) = free.or_else(|| self.random.rotation(self.model.candidates(slot)).find(is_available))
            else {
                continue;
            };
            let holders = times_from(start, duration).flat_map(|time| self.solution.tasks_at(room, time));
            let evicted: Option<SmallVec<[_; 4]>> = holders
                .map(|it| Some((it, self.model.slot_of(&self.solution, it).filter(|slot| slot.tie.is_none())?)))
                .collect();
            let is_single = |evicted: &[(TaskId, _)]| evicted.windows(2).all(|pair| pair[0].0 == pair[1].0);
            match evicted.filter(|it| is_single(it) || self.random.one_in(TUNING.school.multiple_eviction_odds)) {
                Some(mut evicted) => {
                    evicted.dedup_by_key(|it| it.0);
                    evicted.iter().for_each(|&(other, _)| _ = self.solution.unassign_task(other));
                    waiting.extend(evicted);
                    self.move_task(task, room);
                }
                None => waiting.push_back((task, slot)),
            }
        }
    }

    /// Gives each wanted task of a leader meet a resource: that of its tie, or else a free one, or else any.
    pub(super) fn fill_open_tasks(&mut self, meet: MeetId) {
        for (task, slot) in self.open_tasks(meet).into_iter().filter(|(_, slot)| slot.wanted) {
            let tied = self.tied_tasks(task, slot).into_iter().find_map(|other| self.solution.task(other).resource());
            let chosen = tied.or_else(|| self.free_candidate(task, slot));
            if let Some(resource) = chosen.or_else(|| self.random.pick(self.model.candidates(slot))) {
                self.move_task(task, resource);
            }
        }
    }

    pub(super) fn open_tasks(&self, meet: MeetId) -> SmallVec<[(TaskId, &'a OpenSlot); 8]> {
        let mut tasks = SmallVec::new();
        self.model.open_tasks(&self.solution, meet).for_each(|task| tasks.push(task));
        tasks
    }

    fn repair_room(&mut self, task: TaskId, slot: &OpenSlot) -> Option<()> {
        let (start, duration) = self.task_span(task)?;
        let needs_room = match self.solution.task(task).resource() {
            Some(room) => {
                !self.model.is_available(room, start, duration)
                    || times_from(start, duration)
                        .any(|it| matches!(self.solution.occupancy(room, it), Occupancy::Clash(_)))
            }
            None => slot.wanted,
        };
        needs_room.then_some(())?;
        if let Some(room) = self.free_candidate(task, slot) {
            return self.move_task(task, room);
        }
        (0..TUNING.school.room_tries).find_map(|_| {
            let room = self.random.pick(self.model.candidates(slot))?;
            self.model.is_available(room, start, duration).then_some(())?;
            let occupant = self.sole_holder(room, task, start, duration)?;
            let occupant_slot = self.model.slot_of(&self.solution, occupant).filter(|slot| slot.tie.is_none())?;
            let other_room = self.free_candidate(occupant, occupant_slot)?;
            self.move_task(occupant, other_room)?;
            self.move_task(task, room)
        })
    }

    /// The one task other than `task` that holds a resource during a span.
    fn sole_holder(&self, resource: ResourceId, task: TaskId, start: TimeId, duration: u32) -> Option<TaskId> {
        let mut sole = None;
        for time in times_from(start, duration) {
            match self.solution.occupancy(resource, time) {
                Occupancy::Free => (),
                Occupancy::One(meet) if *sole.get_or_insert(meet) == meet => (),
                Occupancy::Clash(2) if duration == 1 && self.solution.task(task).resource() == Some(resource) => {
                    return self.solution.tasks_at(resource, time).find(|&other| other != task);
                }
                _ => return None,
            }
        }
        self.task_holding(sole?, resource).filter(|&holder| holder != task)
    }

    /// The open task of a meet that has this resource.
    #[inline]
    pub(super) fn task_holding(&self, meet: MeetId, resource: ResourceId) -> Option<TaskId> {
        let mut tasks =
            self.model.facts(&self.solution, meet).open.iter().map(|it| self.solution.meet(meet).task(it.slot));
        tasks.find(|&task| self.solution.task(task).resource() == Some(resource))
    }

    pub(super) fn free_candidate(&mut self, task: TaskId, slot: &OpenSlot) -> Option<ResourceId> {
        let (start, duration) = self.task_span(task)?;
        let candidates = self.model.candidates(slot);
        self.work += candidates.len() as u64 / 64;
        self.random.rotation(candidates).find(|&resource| {
            self.solution.is_free(resource, start, duration) && self.model.is_available(resource, start, duration)
        })
    }

    #[inline]
    pub(super) fn task_span(&self, task: TaskId) -> Option<(TimeId, u32)> {
        let meet = self.solution.meet(self.solution.task(task).meet()?);
        Some((meet.time()?, meet.duration()))
    }

    #[inline]
    pub(super) fn move_task(&mut self, task: TaskId, resource: ResourceId) -> Option<()> {
        self.work += 1;
        self.solution.move_task(task, resource).ok()
    }
}
