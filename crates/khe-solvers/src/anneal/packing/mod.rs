//! A search for times that break no hard limit, many times quicker than moves on a whole solution.
//!
//! It is a weighted local search, like the breakout method (Morris, 1993). Each limit is a cell with a capacity. A step
//! takes one overfull cell, and moves one of its meets to the time of least penalty, or gives the meet another
//! resource. If no such move improves, the cell's weight rises.

mod decay;
mod limits;
mod table;
mod task_groups;
#[cfg(test)]
mod tests;

use khe_platform::{Cost, Id, MeetId, MonitorId, Solution, TaskId, TimeId};

use self::decay::DecaySchedule;
use self::table::Table;
use self::task_groups::TaskGroup;
use super::tuning::TUNING;
use crate::control::Random;
use crate::model::{Facts, Rulebook};

/// What a packing gives a start to: a leader meet, or a day that a resource is to have off.
#[derive(Default)]
struct Item {
    meet: Option<MeetId>,
    /// The allowed starts, in order.
    starts: Vec<usize>,
    /// One duration for all starts, or one for each time.
    durations: Vec<usize>,
    /// The rows that the item fills while it runs, and those that it fills only where it starts, each with the amount.
    running: Vec<(usize, f32)>,
    starting: Vec<(usize, f32)>,
    /// The groups of the item's tasks, each with its position in `running`.
    task_groups: Vec<(usize, usize)>,
    /// The same as `running`, but with each row once.
    merged: Vec<(usize, f32)>,
}

impl Item {
    #[inline]
    fn duration(&self, start: usize) -> usize {
        *self.durations.get(start).unwrap_or(&self.durations[0])
    }

    fn merge_rows(&mut self) {
        self.merged.clear();
        for &(row, amount) in &self.running {
            match self.merged.iter_mut().find(|(other, _)| *other == row) {
                Some((_, total)) => *total += amount,
                None => self.merged.push((row, amount)),
            }
        }
    }

    /// The item's places in a row.
    #[inline]
    fn span(&self, row: usize, start: usize) -> std::ops::Range<usize> {
        row + start..row + start + self.duration(start)
    }
}

/// How a packing treats resources that have no ties and no limits on workload.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Rooms {
    /// Each pool of rooms is only kept from being overfull, which is far quicker and nearly always enough.
    Counted,
    /// Each task gets a particular room.
    Chosen,
}

/// The state of the search. Its variables are the items and then the task groups, numbered together.
pub(super) struct Packing {
    /// The solution whose meets the items are.
    solution: Solution,
    items: Vec<Item>,
    task_groups: Vec<TaskGroup>,
    rooms: Rooms,
    table: Table,
    /// The value of each variable: an item's start, or a position among a task group's candidates.
    values: Vec<usize>,
    /// The value that each variable last left, and the step until which it may not return.
    tabu: Vec<(usize, u64)>,
    best: (Cost, Vec<usize>),
    step: u64,
    decay: DecaySchedule,
    /// Scratch space for an item's penalty at each start.
    penalties: Vec<f32>,
}

/// A new value for a variable, and how much the penalty would rise.
#[derive(Clone, Copy)]
struct Proposal {
    rise: f32,
    variable: usize,
    value: usize,
}

impl Packing {
    /// Starts from a solution's splits and assignments. The packing also finds days off for the soft cluster busy times
    /// monitors in `day_limits`. Returns `None` if nothing can move, or the instance is too large.
    pub(super) fn new(solution: &Solution, day_limits: &[MonitorId], rooms: Rooms) -> Option<Self> {
        let book = Rulebook::new(solution.instance());
        let facts = Facts::new(&book, &book.hard_scope());
        let (mut items, mut table, least) = limits::build(&facts, solution, day_limits)?;
        let (task_groups, held): (Vec<_>, Vec<_>) =
            task_groups::build(&facts, solution, rooms, least, &mut items, &mut table).into_iter().unzip();
        items.iter_mut().for_each(Item::merge_rows);
        let mut values = Vec::new();
        for (index, item) in items.iter().enumerate() {
            let mut start = item.meet.and_then(|meet| solution.meet(meet).time()).map_or(item.starts[0], Id::index);
            if let (None, Some(&(row, _))) = (item.meet, item.running.first()) {
                let penalty = |&start: &usize| table.penalty_at(item.span(row, start), 1.0, false) as u64;
                start = item.starts.iter().copied().min_by_key(penalty).unwrap_or(start);
            }
            table.place(index, item, start, 1.0);
            values.push(start);
        }
        for (group, held) in task_groups.iter().zip(held) {
            let row = group.candidates[held].workload;
            table.occupy(values.len(), row..row + 1, group.workload);
            values.push(held);
        }
        Some(Self {
            solution: solution.clone(),
            tabu: vec![(0, 0); values.len()],
            best: (table.cost(), values.clone()),
            step: 0,
            decay: DecaySchedule::default(),
            items,
            task_groups,
            rooms,
            table,
            values,
            penalties: Vec::new(),
        })
    }

    pub(super) fn rooms(&self) -> Rooms {
        self.rooms
    }

    pub(super) fn chooses_resources(&self) -> bool {
        !self.task_groups.is_empty()
    }

    /// The least cost so far: the hard cost of the known limits and, as soft cost, the busy times on days off.
    pub(super) fn best_cost(&self) -> Cost {
        self.best.0
    }

    /// The solution of that cost. The tasks that `is_room` selects are left open if their rooms were only counted.
    pub(super) fn best(&self, is_room: impl Fn(&Solution, TaskId) -> bool) -> Solution {
        let mut solution = self.solution.clone();
        // A preassigned meet or task refuses these changes, and is in its place already.
        for task in self.solution.tasks().filter(|&task| is_room(&self.solution, task)) {
            let _ = solution.unassign_task(task);
        }
        for (item, &start) in self.items.iter().zip(&self.best.1) {
            let _ = item.meet.map(|meet| solution.move_meet(meet, TimeId::new(start)));
        }
        for (group, &held) in self.task_groups.iter().zip(&self.best.1[self.items.len()..]) {
            group.tasks.iter().for_each(|&(task, ..)| _ = solution.move_task(task, group.candidates[held].resource));
        }
        solution
    }

    /// Takes this many steps, or fewer if nothing is overfull, and returns the work.
    pub(super) fn search(&mut self, steps: u64, random: &mut Random) -> u64 {
        let mut variables = Vec::new();
        for _ in 0..steps {
            let Some(cell) = random.pick(self.table.overfull()) else { break };
            self.step += 1;
            variables.clear();
            for variable in random.rotation(self.table.occupants(cell)).take(TUNING.packing.max_occupants_tried) {
                if let Some(item) = self.items.get(variable) {
                    let here =
                        item.task_groups.iter().filter(|&&(_, place)| item.running[place].0 == self.table.row_of(cell));
                    variables.extend(here.map(|&(group, _)| self.items.len() + group));
                }
                variables.push(variable);
            }
            let mut best = Proposal { rise: f32::INFINITY, variable: 0, value: 0 };
            for &variable in &variables {
                if variable < self.items.len() {
                    self.propose_start(variable, &mut best, random)
                } else {
                    self.propose_resource(variable, &mut best, random)
                }
            }
            if best.rise >= 0.0 || self.step.is_multiple_of(TUNING.packing.forced_increase_steps) {
                self.table.increase_weight(cell);
                if self.decay.is_due(self.step) {
                    self.table.decay_weights();
                }
            }
            if best.rise <= 0.0 {
                self.accept(best, random);
            }
        }
        self.table.take_work()
    }

    fn propose_start(&mut self, variable: usize, best: &mut Proposal, random: &mut Random) {
        let (item, (tabu, until), penalties) = (&self.items[variable], self.tabu[variable], &mut self.penalties);
        if item.starts.len() == 1 {
            return;
        }
        self.table.start_penalties(item, self.values[variable], penalties);
        let now = std::mem::replace(&mut penalties[self.values[variable]], f32::INFINITY);
        if until >= self.step {
            penalties[tabu] = f32::INFINITY;
        }
        let lesser = |least, &start: &usize| if penalties[start] < least { penalties[start] } else { least };
        let least = item.starts.iter().fold(f32::INFINITY, lesser);
        if least - now < best.rise {
            let value =
                random.rotation(&item.starts).find(|&start| penalties[start] == least).expect("one is the least");
            *best = Proposal { rise: least - now, variable, value };
        }
    }

    fn propose_resource(&mut self, variable: usize, best: &mut Proposal, random: &mut Random) {
        let (group, held, (tabu, until)) =
            (&self.task_groups[variable - self.items.len()], self.values[variable], self.tabu[variable]);
        let mut penalty = |value: usize| {
            let (candidate, is_there) = (group.candidates[value], value == held);
            let spans =
                group.tasks.iter().map(|&(_, item, _)| self.items[item].span(candidate.times, self.values[item]));
            let of_times: f32 = spans.map(|span| self.table.penalty_at(span, 1.0, is_there)).sum();
            of_times + self.table.penalty_at(candidate.workload..candidate.workload + 1, group.workload, is_there)
        };
        let (now, first) = (penalty(held), random.below(group.candidates.len()));
        let is_allowed = |&value: &usize| value != held && (value != tabu || until < self.step);
        for value in (first..group.candidates.len()).chain(0..first).filter(is_allowed) {
            let rise = penalty(value) - now;
            if rise < best.rise {
                *best = Proposal { rise, variable, value };
            }
        }
    }

    fn accept(&mut self, Proposal { variable, value, .. }: Proposal, random: &mut Random) {
        let left = std::mem::replace(&mut self.values[variable], value);
        for (value, sign) in [(left, -1.0), (value, 1.0)] {
            let Some(group) = variable.checked_sub(self.items.len()).map(|group| &self.task_groups[group]) else {
                self.table.place(variable, &self.items[variable], value, sign);
                continue;
            };
            let candidate = group.candidates[value];
            self.table.occupy(variable, candidate.workload..candidate.workload + 1, sign * group.workload);
            for &(_, item, place) in &group.tasks {
                self.items[item].running[place].0 = candidate.times;
                if sign > 0.0 {
                    self.items[item].merge_rows();
                }
                self.table.occupy(item, self.items[item].span(candidate.times, self.values[item]), sign);
            }
        }
        self.tabu[variable] = (left, self.step + random.below(TUNING.packing.tabu_tenure) as u64);
        if self.table.cost() < self.best.0 {
            self.decay.note_best();
            self.best.0 = self.table.cost();
            self.best.1.clone_from(&self.values);
        }
    }
}
