//! The moves. A move only changes the solution, and returns `None` when it gives up, perhaps half way. The caller then
//! keeps or undoes it with [`Mover::end_move`].

mod roster;
mod school;
#[cfg(test)]
mod tests;

use std::iter::repeat_n;

use khe_platform::{Mark, MeetId, Solution, TaskId, TimeId};

pub(super) use self::roster::RosterHint;
use self::roster::RosterMove;
pub(super) use self::school::Hint;
use self::school::SchoolMove;
use super::model::{Model, OpenSlot};
use super::roster::Grid;
use super::tuning::TUNING;
use crate::control::Random;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Move {
    School(SchoolMove),
    Roster(RosterMove),
}

impl Move {
    /// The moves that can do something for this instance, each repeated as often as it should be drawn.
    pub(super) fn mix(mover: &Mover) -> Vec<Self> {
        if mover.model.roster.is_some() {
            RosterMove::SHARES.into_iter().flat_map(|(kind, share)| repeat_n(Self::Roster(kind), share)).collect()
        } else {
            SchoolMove::shares(mover).flat_map(|(kind, share)| repeat_n(Self::School(kind), share)).collect()
        }
    }
}

/// Makes moves on one solution.
pub(super) struct Mover<'a> {
    pub(super) solution: Solution,
    /// The solution by nurse and day. It is empty unless the instance is a roster.
    pub(super) grid: Grid,
    pub(super) model: &'a Model,
    pub(super) random: Random,
    /// The units of work done so far, each of well under a microsecond.
    pub(super) work: u64,
    /// Whether a meet that needs a time may not be unassigned. A large meet might never find another time.
    pub(super) keeps_times: bool,
    /// Whether an ejection that is aimed at a defect reaches further.
    pub(super) breaks_out: bool,
    /// How many hard defects the look-ahead lets the present move add.
    tolerance: i32,
    /// A time that the first meet of the present move should cover.
    target: Option<TimeId>,
    /// The leader meets that are not preassigned, and the open tasks, as of the last [`Self::refresh`].
    movable: Vec<MeetId>,
    open: Vec<(TaskId, &'a OpenSlot)>,
}

impl<'a> Mover<'a> {
    pub(super) fn new(model: &'a Model, solution: Solution, random: Random) -> Self {
        let (grid, work, keeps_times, breaks_out, tolerance, target, movable, open) = Default::default();
        let mut mover =
            Self { solution, grid, model, random, work, keeps_times, breaks_out, tolerance, target, movable, open };
        mover.refresh();
        mover
    }

    /// Gives a blank solution its first times and resources.
    pub(super) fn assign_all(&mut self) {
        match &self.model.roster {
            Some(roster) => self.grid.fill(roster, &mut self.solution, &mut self.random),
            None => self.assign_all_meets(),
        }
    }

    /// Continues with another solution, which must have the model's structure.
    pub(super) fn resume(&mut self, solution: Solution) {
        self.solution = solution;
        self.refresh();
    }

    /// Continues from the solution of another mover.
    pub(super) fn copy_from(&mut self, other: &Self) {
        match self.model.roster {
            Some(_) => self.grid.copy_from(&mut self.solution, &other.grid),
            None => self.resume(other.solution.clone()),
        }
    }

    /// Rebuilds the grid, or the lists of meets and tasks, which splits and merges put out of date.
    pub(super) fn refresh(&mut self) {
        let solution = &self.solution;
        if let Some(roster) = &self.model.roster {
            self.grid = Grid::of(roster, solution);
            return;
        }
        self.movable.clear();
        self.open.clear();
        for (id, meet) in solution.meets().map(|id| (id, solution.meet(id))) {
            self.movable.extend((meet.leader().is_none() && !meet.is_preassigned()).then_some(id));
            self.open.extend(self.model.facts(solution, id).open.iter().map(|open| (meet.task(open.slot), open)));
        }
        self.work += solution.meet_capacity() as u64 / 64;
    }

    /// The lower the acceptance threshold of a move, the fewer hard defects the look-ahead lets it add.
    #[inline]
    fn begin_move(&mut self, threshold: f64) {
        let [one, two] = TUNING.moves.tolerance_thresholds;
        self.work += 1;
        self.tolerance = i32::from(threshold > one) + i32::from(threshold > two);
    }

    /// Keeps or undoes the move that began at `mark`.
    #[inline]
    pub(super) fn end_move(&mut self, mark: Mark, keep: bool) {
        self.grid.end_move(keep);
        if keep { self.solution.keep(mark) } else { self.solution.undo(mark) }
    }
}
