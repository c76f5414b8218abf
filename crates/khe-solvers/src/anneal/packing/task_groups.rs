//! The tasks whose resources a packing chooses too, since counting them by pools would miss ties and workloads.

use std::collections::BTreeMap;

use khe_platform::{Cost, Id, IdSet, IdVec, Point, ResourceId, Rule, RuleView, Solution, TaskId};

use super::table::Table;
use super::{Item, Rooms, TUNING};
use crate::model::{Facts, with_followers};

/// Workloads are rounded down to these parts of a unit, which floats add exactly.
const PARTS: f64 = 64.0;

/// Tasks that must have one resource between them.
pub(super) struct TaskGroup {
    /// Each task with its item, and its position in that item's `running`.
    pub(super) tasks: Vec<(TaskId, usize, usize)>,
    pub(super) workload: f32,
    pub(super) candidates: Vec<Candidate>,
}

#[derive(Clone, Copy)]
pub(super) struct Candidate {
    pub(super) resource: ResourceId,
    /// The row of the resource's times, and the row whose first cell is its workload.
    pub(super) times: usize,
    pub(super) workload: usize,
}

/// The task groups of each type of resource that is not just counted, each with its present candidate.
pub(super) fn build(
    facts: &Facts,
    solution: &Solution,
    rooms: Rooms,
    cost: Cost,
    items: &mut [Item],
    table: &mut Table,
) -> Vec<(TaskGroup, usize)> {
    let (instance, mut ties, mut types) = (facts.instance, BTreeMap::new(), IdSet::default());
    for (tie, &(constraint, point)) in facts.joint.iter().enumerate() {
        if let (RuleView::Standard(Rule::AvoidSplitAssignments { .. }), Point::EventGroup(group)) =
            (facts.book.view(constraint), point)
        {
            for &event in instance.events_in(group) {
                for slot in facts.counted_slots(constraint, event) {
                    ties.entry((event, slot)).or_insert(tie);
                    types.insert(instance.slots(event)[slot].resource_type);
                }
            }
        }
    }
    let is_chosen = |resource| rooms == Rooms::Chosen || facts.most_workload(resource).is_some();
    types.extend(instance.resources().entries().filter(|it| is_chosen(it.0)).map(|it| it.1.resource_type));
    let mut candidates: IdVec<ResourceId, Option<Candidate>> = IdVec::filled(None, instance.resources().len());
    for resource_type in types.iter().filter(|&it| instance.has_open_slots(it)) {
        for &resource in instance.resources_of_type(resource_type) {
            candidates[resource] = Some(add_rows(facts, resource, cost, table));
        }
    }

    let (mut groups, mut positions) = (Vec::<(TaskGroup, usize)>::new(), BTreeMap::new());
    for (index, item) in items.iter_mut().enumerate() {
        let members = item.meet.into_iter().flat_map(|leader| with_followers(solution, leader));
        for (event, meet) in members.map(|it| solution.meet(it)).filter_map(|meet| Some((meet.event()?, meet))) {
            let preassigned = facts.book.preassigned(event).filter_map(|resource| candidates[resource]);
            item.running.extend(preassigned.map(|candidate| (candidate.times, 1.0)));
            for slot in facts.required_slots(event) {
                let (task, allowed) = (meet.task(slot), facts.candidates(event, slot));
                let choices: Vec<_> = allowed.iter().filter_map(|resource| candidates[resource]).collect();
                if choices.is_empty() {
                    continue;
                }
                let position =
                    ties.get(&(event, slot)).map_or(groups.len(), |tie| *positions.entry(*tie).or_insert(groups.len()));
                if position == groups.len() {
                    let held = choices.iter().position(|it| Some(it.resource) == solution.task(task).resource());
                    groups
                        .push((TaskGroup { tasks: Vec::new(), workload: 0.0, candidates: choices }, held.unwrap_or(0)));
                }
                let (group, held) = &mut groups[position];
                group.tasks.push((task, index, item.running.len()));
                group.workload += ((solution.task_workload(task) * PARTS).floor() / PARTS) as f32;
                item.task_groups.push((position, item.running.len()));
                item.running.push((group.candidates[*held].times, 1.0));
            }
        }
    }
    groups
}

fn add_rows(facts: &Facts, resource: ResourceId, cost: Cost, table: &mut Table) -> Candidate {
    let (instance, known) = (facts.instance, &facts.resources[resource]);
    let usual = if known.avoids_clashes { 1 } else { u32::MAX };
    let capacity = |time| if known.unavailable.contains(time) { 0 } else { usual };
    let times = instance.times().ids().map(|time| (vec![time.index()], capacity(time)));
    let preassigned =
        facts.book.slots_of[resource].iter().map(|&(event, slot)| i64::from(instance.slots(event)[slot].workload));
    let spare = facts.most_workload(resource).map(|most| (vec![0], (most - preassigned.sum::<i64>()).max(0) as u32));
    Candidate {
        resource,
        times: table.add_row(times, cost, TUNING.packing.base_weight),
        workload: table.add_row(spare.into_iter(), cost, TUNING.packing.base_weight),
    }
}
