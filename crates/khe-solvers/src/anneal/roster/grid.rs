//! The roster as a grid: which task each nurse has on each day.

use khe_platform::{Cost, Id, ResourceId, Solution, TaskId, Timetable};

use super::{DutyId, Roster};
use crate::control::Random;
use crate::model::structure::task_of;

/// A grid is kept in step with one solution, whose open tasks must change only through the grid.
#[derive(Clone, Debug, Default)]
pub(in crate::anneal) struct Grid {
    days: usize,
    /// The tasks, by nurse and then by day.
    cells: Vec<Option<TaskId>>,
    /// The cells that the present move has changed, with their old tasks.
    overwritten: Vec<(usize, Option<TaskId>)>,
}

impl Grid {
    /// The grid of a solution that another grid has filled, or that has no open task assigned.
    pub(in crate::anneal) fn of(roster: &Roster, solution: &Solution) -> Self {
        let (days, nurses) = (roster.day_count(), solution.instance().resources());
        let mut grid = Self { days, cells: vec![None; days * nurses.len()], overwritten: Vec::new() };
        for nurse in nurses.ids() {
            for &task in solution.tasks_assigned_to(nurse) {
                let cell = grid.cell(nurse, roster.duties.get(locate(roster, task).0).day);
                grid.cells[cell] = Some(task);
            }
        }
        grid
    }

    /// Assigns a timetable's nurses in a solution that has none. A nurse keeps only the first of her duties on a day.
    pub(in crate::anneal) fn load(roster: &Roster, solution: &mut Solution, timetable: &Timetable) {
        let mut grid = Self::of(roster, solution);
        for placement in timetable.placements() {
            for (slot, nurse) in placement.resources.iter().enumerate().filter_map(|(slot, &it)| Some((slot, it?))) {
                if let Some((duty, _)) = roster.duties.locate(task_of(solution, placement.event, slot))
                    && grid.task(nurse, roster.duties.get(duty).day).is_none()
                {
                    grid.join(roster, solution, nurse, duty);
                }
            }
        }
    }

    /// Assigns random free nurses to the tasks whose cost falls when they are filled.
    pub(in crate::anneal) fn fill(&mut self, roster: &Roster, solution: &mut Solution, random: &mut Random) {
        for day in 0..self.days {
            let mut wanted = Vec::new();
            for duty in roster.duties_on(day) {
                for (index, grade) in roster.duties.get(duty).grades.iter().enumerate() {
                    let tasks = if grade.gain > Cost::ZERO { grade.tasks.len() } else { 0 };
                    wanted.extend(std::iter::repeat_n((grade.gain, duty, index), tasks));
                }
            }
            wanted.sort_unstable();
            for (_, duty, grade) in wanted.into_iter().rev() {
                let fits = |&nurse: &ResourceId| {
                    self.task(nurse, day).is_none() && roster.duties.eligible(duty, nurse) >> grade & 1 == 1
                };
                if let Some(nurse) = random.rotation(&roster.nurses).find(fits) {
                    self.join(roster, solution, nurse, duty);
                }
            }
        }
        self.end_move(true);
    }

    #[inline]
    fn cell(&self, nurse: ResourceId, day: usize) -> usize {
        nurse.index() * self.days + day
    }

    #[inline]
    pub(super) fn task(&self, nurse: ResourceId, day: usize) -> Option<TaskId> {
        self.cells[self.cell(nurse, day)]
    }

    #[inline]
    pub(in crate::anneal) fn duty(&self, roster: &Roster, nurse: ResourceId, day: usize) -> Option<DutyId> {
        self.task(nurse, day).map(|task| locate(roster, task).0)
    }

    /// Each assigned task, with its nurse.
    pub(in crate::anneal) fn assigned(&self) -> impl Iterator<Item = (TaskId, ResourceId)> {
        self.cells.iter().enumerate().filter_map(|(cell, &task)| Some((task?, ResourceId::new(cell / self.days))))
    }

    pub(in crate::anneal) fn size(&self) -> usize {
        self.cells.len()
    }

    /// Ends a move, which the solution keeps or undoes likewise.
    #[inline]
    pub(in crate::anneal) fn end_move(&mut self, kept: bool) {
        if !kept {
            self.overwritten.iter().rev().for_each(|&(cell, task)| self.cells[cell] = task);
        }
        self.overwritten.clear();
    }

    /// Makes this grid and its solution equal to another grid, which is far quicker than copying a large solution.
    pub(in crate::anneal) fn copy_from(&mut self, solution: &mut Solution, other: &Self) {
        let changed = || self.cells.iter().zip(&other.cells).enumerate().filter(|(_, (old, new))| old != new);
        for task in changed().filter_map(|(_, (&old, _))| old) {
            solution.unassign_task(task).expect("an open task is not fixed");
        }
        for (cell, task) in changed().filter_map(|(cell, (_, &new))| Some((cell, new?))) {
            solution.move_task(task, ResourceId::new(cell / self.days)).expect("the other grid has it so");
        }
        self.cells.clone_from(&other.cells);
    }

    #[inline]
    pub(super) fn assign(&mut self, solution: &mut Solution, task: TaskId, nurse: Option<ResourceId>, day: usize) {
        if let Some(holder) = solution.task(task).resource().filter(|&holder| self.task(holder, day) == Some(task)) {
            self.write(holder, day, None);
        }
        match nurse {
            Some(nurse) => {
                self.write(nurse, day, Some(task));
                solution.move_task(task, nurse)
            }
            None => solution.unassign_task(task),
        }
        .expect("an open task is not fixed, and the nurse is eligible");
    }

    #[inline]
    fn write(&mut self, nurse: ResourceId, day: usize, task: Option<TaskId>) {
        let cell = self.cell(nurse, day);
        self.overwritten.push((cell, std::mem::replace(&mut self.cells[cell], task)));
    }
}

#[inline]
pub(super) fn locate(roster: &Roster, task: TaskId) -> (DutyId, usize) {
    roster.duties.locate(task).expect("a task that is not preassigned is open")
}
