//! Reading resources' timetables. These answers are always up to date, and evaluate no monitor.

use crate::{Occupancy, ResourceId, Solution, TaskId, TimeId, TimeSet};

impl Solution {
    /// What a resource is doing at a time.
    ///
    /// # Panics
    /// If the time is outside the cycle.
    #[inline]
    pub fn occupancy(&self, resource: ResourceId, time: TimeId) -> Occupancy {
        self.network.grid().occupancy(resource, time)
    }

    /// The tasks that a resource holds at a time. It looks through all that the resource holds.
    pub fn tasks_at(&self, resource: ResourceId, time: TimeId) -> impl Iterator<Item = TaskId> {
        self.tasks_of(resource).filter(move |&task| {
            let meet = self.task(task).meet.map(|meet| self.meet(meet));
            meet.is_some_and(|meet| meet.time.is_some_and(|start| start <= time && time < start.plus(meet.duration)))
        })
    }

    /// Whether a resource is free for `duration` times from `start`. None is free past the end of the cycle.
    #[inline]
    pub fn is_free(&self, resource: ResourceId, start: TimeId, duration: u32) -> bool {
        self.network.grid().is_free(resource, start, duration)
    }

    /// The times at which a resource is busy.
    #[inline]
    pub fn busy_times(&self, resource: ResourceId) -> TimeSet {
        TimeSet::from_words(self.network.grid().busy_words(resource))
    }

    /// Keeps in `starts` only the times from which a resource is free for `duration` times.
    #[inline]
    pub fn keep_free_starts(&self, starts: &mut TimeSet, resource: ResourceId, duration: u32) {
        let busy = self.network.grid().busy_words(resource);
        (0..duration).for_each(|later| starts.subtract_words(busy, later));
    }

    /// The first of the resources that always share this one's timetable and monitors, such as students who take the
    /// same courses. A search need look only at resources that are their own twin.
    #[inline]
    pub fn first_twin(&self, resource: ResourceId) -> ResourceId {
        self.network.grid().first_twin(resource)
    }
}
