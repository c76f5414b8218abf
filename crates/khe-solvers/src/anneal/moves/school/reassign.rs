//! Changes and swaps the resources of tasks.

use khe_platform::{MeetId, Occupancy, ResourceId, TaskId};
use smallvec::{SmallVec, smallvec};

use super::{Mover, TUNING};
use crate::anneal::model::OpenSlot;
use crate::model::times_from;

type Tasks = SmallVec<[TaskId; 16]>;

const MAX_DISPLACED: usize = TUNING.school.max_displaced;

impl<'a> Mover<'a> {
    /// Gives a task another resource, mostly together with the tasks that are tied to it. The tasks in their way take
    /// the old resource, or a free one.
    pub(super) fn reassign(&mut self, hinted: Option<MeetId>) -> Option<()> {
        let (tuning, (task, slot)) = (&TUNING.school, self.pick_task(hinted)?);
        let whole = slot.tie.is_some() && !self.random.one_in(tuning.single_task_odds);
        let mut tasks = if whole { self.tied_tasks(task, slot) } else { smallvec![task] };
        let old = self.solution.task(task).resource();
        // Where a tie allows a few resources, the tasks of one of them move, and often to another of them.
        let mut fellow = None;
        if slot.is_loosely_tied {
            tasks.retain(|task| self.solution.task(*task).resource() == old);
            let other = self.random.pick(&self.tied_tasks(task, slot)).and_then(|it| self.solution.task(it).resource());
            fellow = other.filter(|&other| Some(other) != old);
        }
        if slot.is_place && self.random.one_in(tuning.neighbours_place_odds) {
            fellow = self.neighbours_place(task).filter(|&other| Some(other) != old).or(fellow);
        }
        if self.random.one_in(if slot.wanted { tuning.unassign_wanted_odds } else { tuning.unassign_optional_odds }) {
            return tasks.into_iter().try_for_each(|task| self.solution.unassign_task(task).ok());
        }
        let free = if self.random.one_in(tuning.free_resource_odds) { self.free_for_all(&tasks, slot) } else { None };
        let new = fellow.or(free).or_else(|| self.random.pick(self.model.candidates(slot)))?;
        (old != Some(new) || tasks.iter().any(|&task| self.solution.task(task).resource() != old)).then_some(())?;
        let mut displaced = self.in_the_way(&tasks, new, whole)?;
        if displaced.is_empty()
            && self.model.workload_limited.contains(new)
            && self.random.one_in(tuning.workload_swap_odds)
        {
            // The new resource may have no workload to spare, even if it has the time.
            let other = self.random.pick(self.solution.tasks_assigned_to(new)).filter(|it| !tasks.contains(it))?;
            displaced.push(self.group_with(other, new, whole)?);
        }
        tasks.into_iter().try_for_each(|task| self.move_task(task, new))?;
        displaced.into_iter().try_for_each(|(group, slot)| self.reassign_displaced(&group, slot, old))
    }

    /// The resource in this task's role at the meet before or after it, in the timetable of one of its resources.
    fn neighbours_place(&mut self, task: TaskId) -> Option<ResourceId> {
        let (solution, instance) = (&self.solution, self.solution.instance());
        let meet = solution.meet(solution.task(task).meet()?);
        let (start, role) = (meet.time()?, instance.slots(meet.event()?)[solution.task(task).slot()].role.as_ref()?);
        let attending = meet.tasks().filter(|&other| other != task).filter_map(|it| solution.task(it).resource());
        let resource = self.random.one_of(attending)?;
        let busy = solution.busy_times(resource);
        let before = busy.iter().take_while(|&time| time < start).last();
        let after = busy.iter().find(|&time| time >= start.plus(meet.duration()));
        let time = self.random.one_of(before.into_iter().chain(after))?;
        let Occupancy::One(neighbour) = solution.occupancy(resource, time) else { return None };
        let neighbour = solution.meet(neighbour);
        let place = solution.task(neighbour.task(instance.slot_with_role(neighbour.event()?, role)?)).resource();
        place.filter(|&place| solution.task_allows(task, place))
    }

    fn pick_task(&mut self, hinted: Option<MeetId>) -> Option<(TaskId, &'a OpenSlot)> {
        if let Some(meet) = hinted {
            let tasks = self.open_tasks(meet);
            return self.random.pick(&tasks);
        }
        let exists = |task| self.solution.task(task).meet().is_some_and(|meet| self.solution.meet(meet).duration() > 0);
        self.random.pick(&self.open).filter(|&(task, _)| exists(task))
    }

    /// All the tasks that are meant to have the same resource as this one, itself included.
    pub(super) fn tied_tasks(&self, task: TaskId, slot: &OpenSlot) -> Tasks {
        let Some(tie) = slot.tie else { return smallvec![task] };
        let mut tasks = Tasks::new();
        for &(event, slot) in &self.model.ties[tie] {
            self.solution.meets_of(event).for_each(|meet| tasks.push(self.solution.meet(meet).task(slot)));
        }
        tasks
    }

    /// An open task and, if `whole`, the tasks tied to it that have the same resource.
    fn group_with(&self, task: TaskId, resource: ResourceId, whole: bool) -> Option<(Tasks, &'a OpenSlot)> {
        let slot = self.model.slot_of(&self.solution, task)?;
        let mut group = if whole { self.tied_tasks(task, slot) } else { smallvec![task] };
        group.retain(|task| self.solution.task(*task).resource() == Some(resource));
        Some((group, slot))
    }

    /// The groups of open tasks that hold a resource while these tasks run.
    fn in_the_way(
        &self,
        tasks: &[TaskId],
        resource: ResourceId,
        whole: bool,
    ) -> Option<SmallVec<[(Tasks, &'a OpenSlot); MAX_DISPLACED]>> {
        let mut groups: SmallVec<[(Tasks, _); MAX_DISPLACED]> = SmallVec::new();
        for time in tasks.iter().filter_map(|&task| self.task_span(task)).flat_map(|(start, it)| times_from(start, it))
        {
            if let Occupancy::One(meet) = self.solution.occupancy(resource, time)
                && let Some(holder) = self.task_holding(meet, resource)
                && !tasks.contains(&holder)
                && !groups.iter().any(|(group, _)| group.contains(&holder))
            {
                (groups.len() < MAX_DISPLACED).then_some(())?;
                groups.push(self.group_with(holder, resource, whole)?);
            }
        }
        Some(groups)
    }

    /// A candidate that is free at the times of all these tasks.
    fn free_for_all(&mut self, tasks: &[TaskId], slot: &OpenSlot) -> Option<ResourceId> {
        let spans: SmallVec<[_; 16]> = tasks.iter().filter_map(|&task| self.task_span(task)).collect();
        let candidates = self.model.candidates(slot);
        self.work += candidates.len() as u64 / 64;
        let is_free = |&resource: &ResourceId| {
            spans.iter().all(|&(start, it)| {
                self.solution.is_free(resource, start, it) && self.model.is_available(resource, start, it)
            })
        };
        self.random.rotation(candidates).find(is_free)
    }

    /// Gives displaced tasks the resource that was given up, or a free one, or else none.
    fn reassign_displaced(&mut self, tasks: &[TaskId], slot: &OpenSlot, given_up: Option<ResourceId>) -> Option<()> {
        let swap = given_up.filter(|&resource| self.solution.task_allows(tasks[0], resource));
        let first_choice = swap.filter(|_| !self.random.one_in(TUNING.school.displaced_free_odds));
        let chosen = first_choice.or_else(|| self.free_for_all(tasks, slot)).or(swap);
        tasks.iter().try_for_each(|&task| match chosen {
            Some(resource) => self.move_task(task, resource),
            None => self.solution.unassign_task(task).ok(),
        })
    }
}
