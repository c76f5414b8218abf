//! A set of task moves between two resources, ready to be made.

use khe_platform::{ResourceId, Solution, TaskId};
use smallvec::SmallVec;

use super::{Days, TaskFinder};

/// Some task moves that belong together. It can be made again whenever the solution is back as it was.
#[derive(Clone, Debug)]
pub struct Transfer<'a> {
    finder: &'a TaskFinder,
    parties: [Option<ResourceId>; 2],
    moves: SmallVec<[(TaskId, Option<ResourceId>); 8]>,
    days: Days,
    gains: [isize; 2],
}

impl<'a> Transfer<'a> {
    pub(super) fn new(finder: &'a TaskFinder, parties: [Option<ResourceId>; 2]) -> Self {
        Self { finder, parties, moves: SmallVec::new(), days: Days::default(), gains: [0; 2] }
    }

    pub(super) fn add(&mut self, task: TaskId, from: Option<ResourceId>, to: Option<ResourceId>) {
        let days = self.finder.days(task);
        for (gain, party) in self.gains.iter_mut().zip(self.parties) {
            *gain += days.len() as isize * (isize::from(party == to) - isize::from(party == from));
        }
        self.days = self.days.hull(days);
        self.moves.push((task, to));
    }

    /// The core's holder, and its receiver.
    pub(crate) fn parties(&self) -> [Option<ResourceId>; 2] {
        self.parties
    }

    /// Each task, with the resource that it is to have.
    pub fn moves(&self) -> &[(TaskId, Option<ResourceId>)] {
        &self.moves
    }

    /// From the first day that it changes to the last.
    pub fn days(&self) -> Days {
        self.days
    }

    /// How many more days of work the core's holder, and then its receiver, has afterwards.
    pub fn gains(&self) -> [isize; 2] {
        self.gains
    }

    /// Makes the moves, [releasing](TaskFinder::release) the tasks that get no resource. It returns `false`, perhaps
    /// half done, only if tasks have been fixed or bounded in the meantime.
    pub fn make(&self, solution: &mut Solution) -> bool {
        self.moves.iter().all(|&(task, to)| match to {
            Some(to) => solution.move_task(task, to).is_ok(),
            None => self.finder.release(solution, task).is_ok(),
        })
    }
}
