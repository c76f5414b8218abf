//! Picking resources again for a meet that has moved. "Rooms" are any resources that are open and not tied.

use khe_platform::{MeetId, Occupancy, ResourceId, TaskId, TimeId};
use smallvec::SmallVec;

use super::{Mover, times};
use crate::anneal::model::OpenSlot;

const BUMP_TRIES: usize = 4;
/// When all rooms are picked afresh, the tries for each.
const EVICTIONS: usize = 20;

impl<'a> Mover<'a> {
    /// Gives each room of a leading meet that clashes, or is missing, a free one. If none is free, one other meet may
    /// change rooms to make way.
    #[inline]
    pub(super) fn repick_rooms(&mut self, meet: MeetId) {
        if self.model.facts(&self.solution, meet).unit_has_open {
            for (task, slot) in self.open_tasks(meet) {
                if slot.tie.is_none() {
                    self.repick(task, slot);
                }
            }
        }
    }

    /// Gives a room to every wanted task that has none. Those with the least choice pick first, and one that finds
    /// none free evicts another.
    pub(in crate::anneal) fn pick_all_rooms(&mut self) {
        let mut rooms: Vec<_> =
            self.open.iter().copied().filter(|(_, slot)| slot.tie.is_none() && slot.wanted).collect();
        rooms.retain(|&(task, _)| self.task_span(task).is_some() && self.solution.task(task).resource().is_none());
        rooms.sort_by_cached_key(|&(task, slot)| {
            (self.model.candidates(slot).len(), std::cmp::Reverse(self.task_span(task).map(|(_, duration)| duration)))
        });
        let mut waiting = std::collections::VecDeque::from_iter(rooms.iter().copied());
        for _ in 0..EVICTIONS * rooms.len() {
            let Some((task, slot)) = waiting.pop_front() else { break };
            let Some((start, duration)) = self.task_span(task) else { continue };
            let free = self.free_candidate(task, slot);
            let is_available = |&room: &ResourceId| self.model.is_available(room, start, duration);
            let Some(room) = free.or_else(|| self.random.rotation(self.model.candidates(slot)).find(is_available))
            else {
                continue;
            };
            let holders = times(start, duration).flat_map(|time| self.solution.tasks_at(room, time));
            let evicted: Option<SmallVec<[_; 4]>> = holders
                .map(|it| Some((it, self.model.slot_of(&self.solution, it).filter(|slot| slot.tie.is_none())?)))
                .collect();
            match evicted
                .filter(|evicted| evicted.windows(2).all(|pair| pair[0].0 == pair[1].0) || self.random.one_in(8))
            {
                Some(mut evicted) => {
                    evicted.dedup_by_key(|it| it.0);
                    evicted.iter().for_each(|&(other, _)| _ = self.solution.unassign_task(other));
                    waiting.extend(evicted);
                    self.give(task, room);
                }
                None => waiting.push_back((task, slot)),
            }
        }
    }

    /// Gives each wanted task of a leading meet a resource: that of its tie, or a free one, or any.
    pub(super) fn fill_open_tasks(&mut self, meet: MeetId) {
        for (task, slot) in self.open_tasks(meet).into_iter().filter(|(_, slot)| slot.wanted) {
            let tied = self.tied_tasks(task, slot).into_iter().find_map(|other| self.solution.task(other).resource());
            let chosen = tied.or_else(|| self.free_candidate(task, slot));
            if let Some(resource) = chosen.or_else(|| self.random.pick(self.model.candidates(slot))) {
                self.give(task, resource);
            }
        }
    }

    pub(super) fn open_tasks(&self, meet: MeetId) -> SmallVec<[(TaskId, &'a OpenSlot); 8]> {
        let mut tasks = SmallVec::new();
        self.model.open_tasks(&self.solution, meet).for_each(|task| tasks.push(task));
        tasks
    }

    fn repick(&mut self, task: TaskId, slot: &OpenSlot) -> Option<()> {
        let (start, duration) = self.task_span(task)?;
        let troubled = match self.solution.task(task).resource() {
            Some(room) => {
                !self.model.is_available(room, start, duration)
                    || times(start, duration).any(|it| matches!(self.solution.occupancy(room, it), Occupancy::Clash(_)))
            }
            None => slot.wanted,
        };
        troubled.then_some(())?;
        if let Some(room) = self.free_candidate(task, slot) {
            return self.give(task, room);
        }
        (0..BUMP_TRIES).find_map(|_| {
            let room = self
                .random
                .pick(self.model.candidates(slot))
                .filter(|&it| self.model.is_available(it, start, duration))?;
            let bumped = self.sole_holder(room, task, start, duration)?;
            let bumped_slot = self.model.slot_of(&self.solution, bumped).filter(|slot| slot.tie.is_none())?;
            let refuge = self.free_candidate(bumped, bumped_slot)?;
            self.give(bumped, refuge)?;
            self.give(task, room)
        })
    }

    /// The one task other than `task` that holds a resource during a span.
    fn sole_holder(&self, resource: ResourceId, task: TaskId, start: TimeId, duration: u32) -> Option<TaskId> {
        let mut sole = None;
        for time in times(start, duration) {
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
    pub(super) fn give(&mut self, task: TaskId, resource: ResourceId) -> Option<()> {
        self.work += 1;
        self.solution.move_task(task, resource).ok()
    }
}
