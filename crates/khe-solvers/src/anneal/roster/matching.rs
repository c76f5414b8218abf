//! Keeps the nurses of each duty on the tasks of greatest gain as they come and go.
//!
//! That assignment is a maximum weight matching of the duty's nurses to its grades, and one alternating path restores
//! it when a nurse joins or leaves. The assigned tasks of a grade always come before its open ones.

use khe_platform::{ResourceId, Solution, TaskId};
use smallvec::{SmallVec, smallvec};

use super::duties::Grade;
use super::grid::locate;
use super::{DutyId, Grid, Roster};

/// Grades of one duty. A nurse of each grade is eligible for the next.
type Path = SmallVec<[usize; 8]>;

impl Grid {
    /// Gives a nurse who is free that day the open task of greatest gain that she can have, if need be by moving others
    /// to make room. Returns `None` if there is no such task.
    pub(in crate::anneal) fn join(
        &mut self,
        roster: &Roster,
        solution: &mut Solution,
        nurse: ResourceId,
        duty: DutyId,
    ) -> Option<()> {
        let (grades, eligible) = (&roster.duties.get(duty).grades, roster.duties.eligible(duty, nurse));
        let mut next_grades = None;
        let (path, open) = grades.iter().enumerate().find_map(|(index, grade)| {
            let open = *grade.tasks.get(holders(solution, grade).count())?;
            if eligible >> index & 1 == 1 {
                return Some((smallvec![index], open));
            }
            let next_grades = next_grades.get_or_insert_with(|| successors(roster, solution, duty));
            Some((find_path(next_grades, eligible, index)?, open))
        })?;
        let task = self.augment(roster, solution, &path, open);
        self.assign(solution, task, Some(nurse), roster.duties.get(duty).day);
        Some(())
    }

    /// Frees a nurse on a day. If other nurses can take over, the task that falls open is the one of least gain.
    pub(in crate::anneal) fn leave(&mut self, roster: &Roster, solution: &mut Solution, nurse: ResourceId, day: usize) {
        let Some(mut task) = self.task(nurse, day) else { return };
        let (duty, left) = locate(roster, task);
        let grades = &roster.duties.get(duty).grades;
        let cheaper = grades.partition_point(|grade| grade.gain >= grades[left].gain)..grades.len();
        if !cheaper.is_empty() {
            let next_grades = successors(roster, solution, duty);
            if let Some(path) = cheaper.rev().find_map(|grade| find_path(&next_grades, 1 << grade, left)) {
                task = self.augment(roster, solution, &path, task);
            }
        }
        let (last, holder) = holders(solution, &grades[locate(roster, task).1]).last().expect("it is still assigned");
        if last != task {
            self.assign(solution, task, Some(holder), day);
        }
        self.assign(solution, last, None, day);
    }

    /// Two nurses trade their duties of one day.
    pub(in crate::anneal) fn swap(
        &mut self,
        roster: &Roster,
        solution: &mut Solution,
        [a, b]: [ResourceId; 2],
        day: usize,
    ) -> Option<()> {
        let trades = [(self.task(a, day), b), (self.task(b, day), a)];
        let trades = || trades.into_iter().filter_map(|(task, taker)| Some((task?, locate(roster, task?).0, taker)));
        if trades().all(|(_, duty, _)| roster.duties.eligible(duty, a) == roster.duties.eligible(duty, b)) {
            trades().for_each(|(task, _, taker)| self.assign(solution, task, Some(taker), day));
            return Some(());
        }
        self.leave(roster, solution, a, day);
        self.leave(roster, solution, b, day);
        trades().try_for_each(|(_, duty, taker)| self.join(roster, solution, taker, duty))
    }

    /// Moves one nurse from each grade of a path to the next grade, where the last of them takes `task`. Returns the
    /// task that this leaves to be refilled or opened.
    fn augment(&mut self, roster: &Roster, solution: &mut Solution, path: &[usize], mut task: TaskId) -> TaskId {
        let id = locate(roster, task).0;
        let duty = roster.duties.get(id);
        for pair in path.windows(2).rev() {
            let eligible = |&(_, nurse): &_| roster.duties.eligible(id, nurse) >> pair[1] & 1 == 1;
            let (from, nurse) = holders(solution, &duty.grades[pair[0]]).find(eligible).expect("the path has one");
            self.assign(solution, task, Some(nurse), duty.day);
            task = from;
        }
        task
    }
}

/// The assigned tasks of a grade, with their nurses.
#[inline]
fn holders(solution: &Solution, grade: &Grade) -> impl Iterator<Item = (TaskId, ResourceId)> {
    grade.tasks.iter().map_while(|&task| Some((task, solution.task(task).resource()?)))
}

/// For each grade of a duty, the grades for which one of its nurses is eligible.
fn successors(roster: &Roster, solution: &Solution, duty: DutyId) -> SmallVec<[u64; 16]> {
    let next_grades =
        |grade| holders(solution, grade).fold(0, |all, (_, nurse)| all | roster.duties.eligible(duty, nurse));
    roster.duties.get(duty).grades.iter().map(next_grades).collect()
}

/// A shortest path from one of the grades in `starts` to `end`.
fn find_path(next_grades: &[u64], starts: u64, end: usize) -> Option<Path> {
    let members = |set: u64| (0..next_grades.len()).filter(move |grade| set >> grade & 1 == 1);
    let (mut layers, mut layer, mut seen) = (SmallVec::<[u64; 8]>::new(), starts, starts);
    while layer >> end & 1 == 0 {
        (layer != 0).then_some(())?;
        layers.push(layer);
        layer = members(layer).fold(0, |all, grade| all | next_grades[grade]) & !seen;
        seen |= layer;
    }
    let mut path: Path = smallvec![end];
    for &layer in layers.iter().rev() {
        path.insert(0, members(layer).find(|&grade| next_grades[grade] >> path[0] & 1 == 1)?);
    }
    Some(path)
}

#[cfg(test)]
mod tests {
    use khe_platform::*;
    use khe_testkit::Dice;

    use super::Grid;
    use crate::anneal::model::Model;
    use crate::control::Budget;
    use crate::model::structure::BuiltIn;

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
            let (mut eligible, weight) = (dice.some(2, nurses.clone()), dice.below(4));
            eligible.extend(eligible.is_empty().then_some(nurses[0]));
            let preferred = Resources::of(eligible.clone());
            let skill = Rule::PreferResources { events: events.clone(), preferred, role: role.clone() };
            ward.constraints.push(Constraint::hard(format!("Skill{role}"), skill));
            let cover = Rule::AssignResource { events: events.clone(), role: role.clone() };
            ward.constraints.push(Constraint::soft(format!("Cover{role}"), weight, cover));
            tasks.push((eligible, weight.into()));
        }
        let (resources, limits) = (Resources::of(nurses), Limits::new(0, 1));
        ward.constraints.push(Constraint::hard("Clashes", Rule::AvoidClashes { resources: resources.clone() }));
        let once = Rule::LimitBusyTimes { resources, repeat: None, time_groups: vec![day], limits, allow_zero: true };
        ward.constraints.push(Constraint::hard("Once", once));
        (ward.build().unwrap(), tasks)
    }

    /// The least cost over all assignments of the nurses, or `None` if they cannot all have a task.
    fn least_cost(nurses: &[ResourceId], tasks: &[(Vec<ResourceId>, i64)]) -> Option<i64> {
        let Some((nurse, others)) = nurses.split_first() else { return Some(tasks.iter().map(|it| it.1).sum()) };
        let with_task = |task: usize| least_cost(others, &[&tasks[..task], &tasks[task + 1..]].concat());
        (0..tasks.len()).filter(|&task| tasks[task].0.contains(nurse)).filter_map(with_task).min()
    }

    #[test]
    fn the_nurses_of_a_shift_are_always_matched_at_the_least_cost() {
        for seed in 0..100 {
            let mut dice = Dice::new(seed);
            let (instance, tasks) = random_shift(&mut dice);
            let model = Model::new(&instance, BuiltIn::Everything, &Budget::unlimited());
            let (roster, mut solution) = (model.roster.as_ref().unwrap(), model.blank.clone());
            let (mut grid, mut present) = (Grid::of(roster, &solution), Vec::new());
            for nurse in (0..30).map(|_| ResourceId::new(dice.below(NURSES as u32) as usize)) {
                if present.contains(&nurse) {
                    present.retain(|&it| it != nurse);
                    grid.leave(roster, &mut solution, nurse, 0);
                } else {
                    let has_room = least_cost(&[&present[..], &[nurse]].concat(), &tasks).is_some();
                    assert_eq!(grid.join(roster, &mut solution, nurse, 0).is_some(), has_room, "seed {seed}");
                    present.extend(has_room.then_some(nurse));
                }
                assert_eq!(Some(solution.cost().soft), least_cost(&present, &tasks), "seed {seed}");
                assert!(
                    grid.assigned().all(|(task, nurse)| solution.tasks_assigned_to(nurse) == [task]),
                    "seed {seed}"
                );
                assert_eq!(grid.assigned().count(), present.len(), "seed {seed}");
            }
        }
    }
}
