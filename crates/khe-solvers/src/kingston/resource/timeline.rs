//! Finds tasks by time.

use khe_platform::{IdVec, MeetId, Solution, TaskId, TimeId, TimeSet};

use crate::kingston::tasks::{Tasking, is_movable};
use crate::model::sorted_distinct;

/// The meets that run at each time. It is valid until a meet moves.
#[derive(Clone, Debug)]
pub(super) struct Timeline {
    meets: IdVec<TimeId, Vec<MeetId>>,
    tasking: Tasking,
}

impl Timeline {
    pub(super) fn new(solution: &Solution, tasking: Tasking) -> Self {
        let mut meets: IdVec<TimeId, Vec<MeetId>> = IdVec::filled(Vec::new(), solution.instance().times().len());
        for id in solution.meets() {
            let Some(start) = solution.meet(id).time() else { continue };
            (0..solution.meet(id).duration()).for_each(|later| meets[start.plus(later)].push(id));
        }
        Self { meets, tasking }
    }

    /// The tasking's tasks that run at any of some times, or have a follower that does.
    pub(super) fn tasks(&self, solution: &Solution, times: &TimeSet) -> Vec<TaskId> {
        let running = times.iter().flat_map(|time| &self.meets[time]).flat_map(|&meet| solution.meet(meet).tasks());
        let mine = running.filter(|&task| solution.task(task).resource_type() == self.tasking.resource_type());
        sorted_distinct(mine.map(|it| solution.task_root(it)).filter(|&it| is_movable(solution, it)))
    }
}
