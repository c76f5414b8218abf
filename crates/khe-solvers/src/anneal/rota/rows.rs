//! Which task each nurse has on each day, and the best seating of a duty's nurses as they come and go.
//!
//! The held tasks of a grade come before its open ones. A duty's seating is a heaviest matching of its nurses to its
//! grades, and one alternating path restores that when a nurse joins or leaves.

use khe_platform::{Cost, Id, ResourceId, Solution, TaskId, Timetable};
use smallvec::{SmallVec, smallvec};

use super::duties::Grade;
use super::{DutyId, Rota};
use crate::control::Random;
use crate::model::structure::task_of;

/// Grades of one duty. A holder of each could move to the next.
type Chain = SmallVec<[usize; 8]>;

/// Kept in step with one solution, whose open tasks change only through it.
#[derive(Clone, Debug, Default)]
pub(in crate::anneal) struct Rows {
    days: usize,
    /// By nurse and then by day.
    cells: Vec<Option<TaskId>>,
    /// What cells held before the present move.
    overwritten: Vec<(usize, Option<TaskId>)>,
}

impl Rows {
    /// For a solution that was seated by other rows, or has no open task filled.
    pub(in crate::anneal) fn of(rota: &Rota, solution: &Solution) -> Self {
        let (days, nurses) = (rota.day_count(), solution.instance().resources());
        let mut rows = Self { days, cells: vec![None; days * nurses.len()], overwritten: Vec::new() };
        for nurse in nurses.ids() {
            for &task in solution.tasks_assigned_to(nurse) {
                let cell = rows.cell(nurse, rota.duties.get(seat(rota, task).0).day);
                rows.cells[cell] = Some(task);
            }
        }
        rows
    }

    /// Seats a timetable's nurses in a solution that has none. Each keeps the first of her duties on a day.
    pub(in crate::anneal) fn load(rota: &Rota, solution: &mut Solution, timetable: &Timetable) {
        let mut rows = Self::of(rota, solution);
        for placement in timetable.placements() {
            for (slot, nurse) in placement.resources.iter().enumerate().filter_map(|(slot, &it)| Some((slot, it?))) {
                if let Some((duty, _)) = rota.duties.seat(task_of(solution, placement.event, slot))
                    && rows.task(nurse, rota.duties.get(duty).day).is_none()
                {
                    rows.join(rota, solution, nurse, duty);
                }
            }
        }
    }

    /// Fills the tasks that gain by it with nurses who are free, chosen at random.
    pub(in crate::anneal) fn fill(&mut self, rota: &Rota, solution: &mut Solution, random: &mut Random) {
        for day in 0..self.days {
            let mut wanted = Vec::new();
            for duty in rota.duties_on(day) {
                for (index, grade) in rota.duties.get(duty).grades.iter().enumerate() {
                    let tasks = if grade.gain > Cost::ZERO { grade.tasks.len() } else { 0 };
                    wanted.extend(std::iter::repeat_n((grade.gain, duty, index), tasks));
                }
            }
            wanted.sort_unstable();
            for (_, duty, grade) in wanted.into_iter().rev() {
                let fits = |&nurse: &ResourceId| {
                    self.task(nurse, day).is_none() && rota.duties.suits(duty, nurse) >> grade & 1 == 1
                };
                if let Some(nurse) = random.rotation(&rota.nurses).find(fits) {
                    self.join(rota, solution, nurse, duty);
                }
            }
        }
        self.settle(true);
    }

    #[inline]
    fn cell(&self, nurse: ResourceId, day: usize) -> usize {
        nurse.index() * self.days + day
    }

    #[inline]
    fn task(&self, nurse: ResourceId, day: usize) -> Option<TaskId> {
        self.cells[self.cell(nurse, day)]
    }

    #[inline]
    pub(in crate::anneal) fn duty(&self, rota: &Rota, nurse: ResourceId, day: usize) -> Option<DutyId> {
        self.task(nurse, day).map(|task| seat(rota, task).0)
    }

    /// Each held task, with its nurse.
    pub(in crate::anneal) fn held(&self) -> impl Iterator<Item = (TaskId, ResourceId)> {
        self.cells.iter().enumerate().filter_map(|(cell, &task)| Some((task?, ResourceId::new(cell / self.days))))
    }

    pub(in crate::anneal) fn size(&self) -> usize {
        self.cells.len()
    }

    /// Ends a move, which the solution has kept or undone.
    #[inline]
    pub(in crate::anneal) fn settle(&mut self, kept: bool) {
        if !kept {
            self.overwritten.iter().rev().for_each(|&(cell, task)| self.cells[cell] = task);
        }
        self.overwritten.clear();
    }

    /// Becomes the same as other rows. On a large ward this is far quicker than copying their solution.
    pub(in crate::anneal) fn become_like(&mut self, solution: &mut Solution, other: &Self) {
        let changed = || self.cells.iter().zip(&other.cells).enumerate().filter(|(_, (old, new))| old != new);
        for task in changed().filter_map(|(_, (&old, _))| old) {
            solution.unassign_task(task).expect("an open task is not fixed");
        }
        for (cell, task) in changed().filter_map(|(cell, (_, &new))| Some((cell, new?))) {
            solution.move_task(task, ResourceId::new(cell / self.days)).expect("she holds it in the other rows");
        }
        self.cells.clone_from(&other.cells);
    }

    /// Gives a nurse who is free that day the dearest open task that she can have, if need be by moving others to
    /// make room. `None` if there is none.
    pub(in crate::anneal) fn join(
        &mut self,
        rota: &Rota,
        solution: &mut Solution,
        nurse: ResourceId,
        duty: DutyId,
    ) -> Option<()> {
        let (grades, suits) = (&rota.duties.get(duty).grades, rota.duties.suits(duty, nurse));
        let mut reach = None;
        let (chain, open) = grades.iter().enumerate().find_map(|(index, grade)| {
            let open = *grade.tasks.get(holders(solution, grade).count())?;
            if suits >> index & 1 == 1 {
                return Some((smallvec![index], open));
            }
            Some((find_chain(reach.get_or_insert_with(|| reaches(rota, solution, duty)), suits, index)?, open))
        })?;
        let task = self.move_up(rota, solution, &chain, open);
        self.put(solution, task, Some(nurse), rota.duties.get(duty).day);
        Some(())
    }

    /// Frees a nurse on a day. If others can step up, the task that falls open is the cheapest of theirs.
    pub(in crate::anneal) fn leave(&mut self, rota: &Rota, solution: &mut Solution, nurse: ResourceId, day: usize) {
        let Some(mut task) = self.task(nurse, day) else { return };
        let (duty, left) = seat(rota, task);
        let grades = &rota.duties.get(duty).grades;
        let cheaper = grades.partition_point(|grade| grade.gain >= grades[left].gain)..grades.len();
        if !cheaper.is_empty() {
            let reach = reaches(rota, solution, duty);
            if let Some(chain) = cheaper.rev().find_map(|grade| find_chain(&reach, 1 << grade, left)) {
                task = self.move_up(rota, solution, &chain, task);
            }
        }
        let (last, holder) = holders(solution, &grades[seat(rota, task).1]).last().expect("the task is still held");
        if last != task {
            self.put(solution, task, Some(holder), day);
        }
        self.put(solution, last, None, day);
    }

    /// Two nurses trade their duties of one day.
    pub(in crate::anneal) fn swap(
        &mut self,
        rota: &Rota,
        solution: &mut Solution,
        [a, b]: [ResourceId; 2],
        day: usize,
    ) -> Option<()> {
        let trades = [(self.task(a, day), b), (self.task(b, day), a)];
        let trades = || trades.into_iter().filter_map(|(task, taker)| Some((task?, seat(rota, task?).0, taker)));
        if trades().all(|(_, duty, _)| rota.duties.suits(duty, a) == rota.duties.suits(duty, b)) {
            trades().for_each(|(task, _, taker)| self.put(solution, task, Some(taker), day));
            return Some(());
        }
        self.leave(rota, solution, a, day);
        self.leave(rota, solution, b, day);
        trades().try_for_each(|(_, duty, taker)| self.join(rota, solution, taker, duty))
    }

    /// Moves one holder of each grade of a chain to the next, and of the last but one into `task`. Returns the task
    /// that this leaves to be refilled or opened.
    fn move_up(&mut self, rota: &Rota, solution: &mut Solution, chain: &[usize], mut task: TaskId) -> TaskId {
        let id = seat(rota, task).0;
        let duty = rota.duties.get(id);
        for pair in chain.windows(2).rev() {
            let suited = |&(_, nurse): &_| rota.duties.suits(id, nurse) >> pair[1] & 1 == 1;
            let (from, nurse) = holders(solution, &duty.grades[pair[0]]).find(suited).expect("she made the chain");
            self.put(solution, task, Some(nurse), duty.day);
            task = from;
        }
        task
    }

    #[inline]
    fn put(&mut self, solution: &mut Solution, task: TaskId, nurse: Option<ResourceId>, day: usize) {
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
        .expect("an open task is not fixed, and she suits it");
    }

    #[inline]
    fn write(&mut self, nurse: ResourceId, day: usize, task: Option<TaskId>) {
        let cell = self.cell(nurse, day);
        self.overwritten.push((cell, std::mem::replace(&mut self.cells[cell], task)));
    }
}

#[inline]
fn seat(rota: &Rota, task: TaskId) -> (DutyId, usize) {
    rota.duties.seat(task).expect("a task that is not preassigned is open")
}

#[inline]
fn holders(solution: &Solution, grade: &Grade) -> impl Iterator<Item = (TaskId, ResourceId)> {
    grade.tasks.iter().map_while(|&task| Some((task, solution.task(task).resource()?)))
}

/// For each grade of a duty, the grades that one of its holders suits.
fn reaches(rota: &Rota, solution: &Solution, duty: DutyId) -> SmallVec<[u64; 16]> {
    let reach = |grade| holders(solution, grade).fold(0, |all, (_, nurse)| all | rota.duties.suits(duty, nurse));
    rota.duties.get(duty).grades.iter().map(reach).collect()
}

/// A shortest chain from one of the grades in `starts` to `end`.
fn find_chain(reach: &[u64], starts: u64, end: usize) -> Option<Chain> {
    let members = |set: u64| (0..reach.len()).filter(move |grade| set >> grade & 1 == 1);
    let (mut layers, mut layer, mut seen) = (SmallVec::<[u64; 8]>::new(), starts, starts);
    while layer >> end & 1 == 0 {
        (layer != 0).then_some(())?;
        layers.push(layer);
        layer = members(layer).fold(0, |all, grade| all | reach[grade]) & !seen;
        seen |= layer;
    }
    let mut chain: Chain = smallvec![end];
    for &layer in layers.iter().rev() {
        chain.insert(0, members(layer).find(|&grade| reach[grade] >> chain[0] & 1 == 1)?);
    }
    Some(chain)
}

#[cfg(test)]
mod tests {
    use khe_platform::*;
    use khe_testkit::Dice;

    use super::Rows;
    use crate::anneal::model::Model;
    use crate::control::Budget;

    const NURSES: usize = 6;

    /// One shift, with each of five tasks for some of the nurses, and what it costs to leave each open.
    fn random_shift(dice: &mut Dice) -> (Instance, Vec<(Vec<ResourceId>, i64)>) {
        let mut ward = InstanceBuilder::new("shift");
        let nurse = ward.resource_types.push(ResourceType::new("Nurse"));
        let nurses: Vec<_> =
            (0..NURSES).map(|it| ward.resources.push(Resource::new(format!("N{it}"), nurse))).collect();
        let (day, mut time) = (ward.time_groups.push(TimeGroup::new("Mon", TimeGroupKind::Day)), Time::new("Mon1"));
        time.day = Some(day);
        let mut shift = Event::new("Shift", 1);
        shift.time = Some(ward.times.push(time));
        shift.resources.extend((0..5).map(|role| EventResource::open(role.to_string(), nurse)));
        let (events, mut tasks) = (Events::of([ward.events.push(shift)]), Vec::new());
        for role in (0..5).map(|role| role.to_string()) {
            let (mut suited, weight) = (dice.some(2, nurses.clone()), dice.below(4));
            suited.extend(suited.is_empty().then_some(nurses[0]));
            let preferred = Resources::of(suited.clone());
            let skill = Rule::PreferResources { events: events.clone(), preferred, role: role.clone() };
            ward.constraints.push(Constraint::hard(format!("Skill{role}"), skill));
            let cover = Rule::AssignResource { events: events.clone(), role: role.clone() };
            ward.constraints.push(Constraint::soft(format!("Cover{role}"), weight, cover));
            tasks.push((suited, weight.into()));
        }
        let (resources, limits) = (Resources::of(nurses), Limits::new(0, 1));
        ward.constraints.push(Constraint::hard("Clashes", Rule::AvoidClashes { resources: resources.clone() }));
        let once = Rule::LimitBusyTimes { resources, repeat: None, time_groups: vec![day], limits, allow_zero: true };
        ward.constraints.push(Constraint::hard("Once", once));
        (ward.build().unwrap(), tasks)
    }

    /// By trying every seating. `None` if they cannot all be seated.
    fn least_cost(nurses: &[ResourceId], tasks: &[(Vec<ResourceId>, i64)]) -> Option<i64> {
        let Some((nurse, others)) = nurses.split_first() else { return Some(tasks.iter().map(|it| it.1).sum()) };
        let seat = |task: usize| least_cost(others, &[&tasks[..task], &tasks[task + 1..]].concat());
        (0..tasks.len()).filter(|&task| tasks[task].0.contains(nurse)).filter_map(seat).min()
    }

    #[test]
    fn the_nurses_of_a_shift_are_always_seated_at_the_least_cost() {
        for seed in 0..100 {
            let mut dice = Dice::new(seed);
            let (instance, tasks) = random_shift(&mut dice);
            let model = Model::new(&instance, &Budget::unlimited());
            let (rota, mut solution) = (model.rota.as_ref().unwrap(), model.blank.clone());
            let (mut rows, mut present) = (Rows::of(rota, &solution), Vec::new());
            for nurse in (0..30).map(|_| ResourceId::new(dice.below(NURSES as u32) as usize)) {
                if present.contains(&nurse) {
                    present.retain(|&it| it != nurse);
                    rows.leave(rota, &mut solution, nurse, 0);
                } else {
                    let has_room = least_cost(&[&present[..], &[nurse]].concat(), &tasks).is_some();
                    assert_eq!(rows.join(rota, &mut solution, nurse, 0).is_some(), has_room, "seed {seed}");
                    present.extend(has_room.then_some(nurse));
                }
                assert_eq!(Some(solution.cost().soft), least_cost(&present, &tasks), "seed {seed}");
                assert!(rows.held().all(|(task, nurse)| solution.tasks_assigned_to(nurse) == [task]), "seed {seed}");
                assert_eq!(rows.held().count(), present.len(), "seed {seed}");
            }
        }
    }
}
