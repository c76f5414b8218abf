//! The stored form of meets and tasks.
//!
//! An event of duration d can have at most d meets, so d places are laid out for it in advance, each with its tasks.
//! Splitting allocates nothing, and undoing and redoing give the same ids. Meets and tasks without an event come last.

use std::ops::Range;

use smallvec::SmallVec;

use crate::{EventId, Id, IdVec, Instance, MeetId, ResourceId, ResourceTypeId, TaskId, TimeId, TimeSet};

/// A meet, and how far into another meet it starts.
pub(crate) type Placed = (MeetId, u32);

/// A set of bounds by its number, so that a split copies it and the journal stores it for nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct BoundSet(pub(crate) u32);

impl BoundSet {
    pub(crate) const EMPTY: Self = Self(0);
}

/// One unbroken part of an event, or a meet with no event that only leads others.
#[derive(Clone, Debug)]
pub struct Meet {
    pub(crate) event: Option<EventId>,
    /// 0 while this place is not in use.
    pub(crate) duration: u32,
    pub(crate) time: Option<TimeId>,
    pub(crate) tasks: Range<u32>,
    pub(crate) leader: Option<Placed>,
    /// Everything below it, however deep, so that a move walks no tree.
    pub(crate) followers: SmallVec<[Placed; 2]>,
    pub(crate) fixed: bool,
    pub(crate) split_fixed: bool,
    /// It or a follower is preassigned, so it must keep a time.
    pub(crate) pinned: bool,
    pub(crate) bounds: BoundSet,
    pub(crate) domain: TimeSet,
}

impl Meet {
    pub(crate) fn unused(event: Option<EventId>, tasks: Range<u32>) -> Self {
        Self {
            event,
            duration: 0,
            time: None,
            tasks,
            leader: None,
            followers: SmallVec::new(),
            fixed: false,
            split_fixed: false,
            pinned: false,
            bounds: BoundSet::EMPTY,
            domain: TimeSet::default(),
        }
    }

    /// The event that it is part of.
    #[inline]
    pub fn event(&self) -> Option<EventId> {
        self.event
    }

    /// How many times it takes. It is 0 once the meet has been merged away or removed.
    #[inline]
    pub fn duration(&self) -> u32 {
        self.duration
    }

    /// When it starts, whether it was given the time itself or through its leaders.
    #[inline]
    pub fn time(&self) -> Option<TimeId> {
        self.time
    }

    /// Its tasks, one for each of its event's slots.
    #[inline]
    pub fn tasks(&self) -> impl ExactSizeIterator<Item = TaskId> + Clone + use<> {
        self.tasks.clone().map(TaskId)
    }

    /// Its task for one of its event's slots.
    ///
    /// # Panics
    /// If there is no such slot.
    #[inline]
    pub fn task(&self, slot: usize) -> TaskId {
        assert!(slot < self.tasks.len(), "the meet has no such slot");
        TaskId(self.tasks.start + slot as u32)
    }

    /// The meet that it is assigned to, and how far into that meet it starts.
    #[inline]
    pub fn leader(&self) -> Option<(MeetId, u32)> {
        self.leader
    }

    /// The meets assigned to it, directly or not, and how far into it each starts.
    #[inline]
    pub fn followers(&self) -> &[(MeetId, u32)] {
        &self.followers
    }

    /// Whether its assignment is fixed. It still moves with its leader.
    #[inline]
    pub fn is_fixed(&self) -> bool {
        self.fixed
    }

    /// Whether it refuses to be split or merged.
    #[inline]
    pub fn is_split_fixed(&self) -> bool {
        self.split_fixed
    }

    /// Whether it or a follower has a preassigned time.
    #[inline]
    pub fn is_preassigned(&self) -> bool {
        self.pinned
    }

    /// The times at which it may start: those allowed by the cycle, and by its own and its followers' preassignments
    /// and bounds.
    #[inline]
    pub fn domain(&self) -> &TimeSet {
        &self.domain
    }
}

/// One meet's need for one resource, or a task with no meet that only leads others.
#[derive(Clone, Debug)]
pub struct Task {
    pub(crate) meet: Option<MeetId>,
    pub(crate) slot: u32,
    pub(crate) resource_type: ResourceTypeId,
    pub(crate) resource: Option<ResourceId>,
    pub(crate) leader: Option<TaskId>,
    /// Everything below it, however deep.
    pub(crate) followers: SmallVec<[TaskId; 4]>,
    pub(crate) bounds: BoundSet,
    /// Its position in its resource's list of assigned tasks.
    pub(crate) held_at: u32,
    pub(crate) preassigned: bool,
    pub(crate) fixed: bool,
    /// Only for a task with no meet. The others are in use while their meet is.
    pub(crate) in_use: bool,
}

impl Task {
    pub(crate) fn new(meet: Option<MeetId>, slot: usize, of: ResourceTypeId, preassigned: Option<ResourceId>) -> Self {
        Self {
            meet,
            slot: slot as u32,
            resource_type: of,
            resource: preassigned,
            leader: None,
            followers: SmallVec::new(),
            bounds: BoundSet::EMPTY,
            held_at: 0,
            preassigned: preassigned.is_some(),
            fixed: false,
            in_use: false,
        }
    }

    /// The meet that it is part of.
    #[inline]
    pub fn meet(&self) -> Option<MeetId> {
        self.meet
    }

    /// Which of its event's [slots](Instance::slots) it fills.
    #[inline]
    pub fn slot(&self) -> usize {
        self.slot as usize
    }

    /// The type of resource that it needs.
    #[inline]
    pub fn resource_type(&self) -> ResourceTypeId {
        self.resource_type
    }

    /// Its resource, whether it was given the resource itself or through its leaders.
    #[inline]
    pub fn resource(&self) -> Option<ResourceId> {
        self.resource
    }

    /// The task that it is assigned to.
    #[inline]
    pub fn leader(&self) -> Option<TaskId> {
        self.leader
    }

    /// The tasks assigned to it, directly or not.
    #[inline]
    pub fn followers(&self) -> &[TaskId] {
        &self.followers
    }

    /// Whether the instance gives its resource.
    #[inline]
    pub fn is_preassigned(&self) -> bool {
        self.preassigned
    }

    /// Whether its assignment is fixed. It still moves with its leader.
    #[inline]
    pub fn is_fixed(&self) -> bool {
        self.fixed
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Parts {
    pub(crate) meets: IdVec<MeetId, Meet>,
    pub(crate) tasks: IdVec<TaskId, Task>,
    /// Where each event's places start, and lastly where those of meets with no event do.
    first_meets: Vec<u32>,
    /// Where tasks with no meet start.
    pub(crate) first_spare_task: usize,
    preassigned: IdVec<ResourceId, Vec<(EventId, usize)>>,
    assigned: IdVec<ResourceId, Vec<TaskId>>,
}

impl Parts {
    /// All places, none in use.
    pub(crate) fn new(instance: &Instance) -> Self {
        let (mut meets, mut tasks) = (IdVec::default(), IdVec::<TaskId, Task>::default());
        let mut first_meets = vec![0];
        let mut preassigned: IdVec<ResourceId, Vec<_>> = IdVec::filled(Vec::new(), instance.resources().len());
        for (id, event) in instance.events().entries() {
            let slots = instance.slots(id);
            for _ in 0..event.duration {
                let first = tasks.len() as u32;
                let meet = meets.push(Meet::unused(Some(id), first..first + slots.len() as u32));
                for (index, slot) in slots.iter().enumerate() {
                    tasks.push(Task::new(Some(meet), index, slot.resource_type, slot.preassigned));
                }
            }
            first_meets.push(meets.len() as u32);
            for (index, slot) in slots.iter().enumerate() {
                if let Some(resource) = slot.preassigned {
                    preassigned[resource].push((id, index));
                }
            }
        }
        let assigned = IdVec::filled(Vec::new(), instance.resources().len());
        Self { first_spare_task: tasks.len(), meets, tasks, first_meets, preassigned, assigned }
    }

    /// The places of an event's meets, or of those with no event.
    #[inline]
    pub(crate) fn places(&self, event: Option<EventId>) -> Range<usize> {
        match event {
            Some(event) => self.first_meets[event.index()] as usize..self.first_meets[event.index() + 1] as usize,
            None => self.first_meets[self.first_meets.len() - 1] as usize..self.meets.len(),
        }
    }

    #[inline]
    pub(crate) fn meets_of(&self, event: EventId) -> impl Iterator<Item = &Meet> + Clone {
        self.meets.iter().as_slice()[self.places(Some(event))].iter().filter(|meet| meet.duration > 0)
    }

    #[inline]
    pub(crate) fn meet_ids_of(&self, event: EventId) -> impl Iterator<Item = MeetId> + Clone {
        self.places(Some(event)).map(MeetId::new).filter(|&meet| self.meets[meet].duration > 0)
    }

    /// The duration and resource of each task of a slot.
    #[inline]
    pub(crate) fn holders(&self, event: EventId, slot: u32) -> impl Iterator<Item = (u32, Option<ResourceId>)> {
        self.meets_of(event).map(move |meet| (meet.duration, self.tasks[meet.task(slot as usize)].resource))
    }

    pub(crate) fn preassigned_slots(&self, resource: ResourceId) -> &[(EventId, usize)] {
        &self.preassigned[resource]
    }

    pub(crate) fn assigned_tasks(&self, resource: ResourceId) -> &[TaskId] {
        &self.assigned[resource]
    }

    pub(crate) fn tasks_of(&self, resource: ResourceId) -> impl Iterator<Item = TaskId> {
        let preassigned = self.preassigned[resource].iter();
        preassigned
            .flat_map(move |&(event, slot)| self.meets_of(event).map(move |meet| meet.task(slot)))
            .chain(self.assigned[resource].iter().copied())
    }

    pub(crate) fn is_in_use(&self, task: TaskId) -> bool {
        let task = &self.tasks[task];
        task.meet.map_or(task.in_use, |meet| self.meets[meet].duration > 0)
    }

    /// Changes one unpreassigned task's resource, and nothing that follows from it.
    #[inline]
    pub(crate) fn set_task_resource(&mut self, task: TaskId, to: Option<ResourceId>) {
        if let Some(from) = std::mem::replace(&mut self.tasks[task].resource, to) {
            let position = self.tasks[task].held_at;
            self.assigned[from].swap_remove(position as usize);
            if let Some(&moved) = self.assigned[from].get(position as usize) {
                self.tasks[moved].held_at = position;
            }
        }
        if let Some(to) = to {
            self.tasks[task].held_at = self.assigned[to].len() as u32;
            self.assigned[to].push(task);
        }
    }
}
