//! Slots whose resources a packing chooses too, since counting them by pools would miss ties and workloads.

use std::collections::BTreeMap;

use khe_platform::{Cost, Id, IdSet, IdVec, Point, ResourceId, Rule, Solution, TaskId};

use super::board::Board;
use super::{BASE_PRICE, Piece, Rooms};
use crate::model::facts::Facts;

/// Workloads are rounded down to these parts of a unit, which floats add exactly.
const PARTS: f64 = 64.0;

/// Tasks that must have one resource between them.
pub(super) struct Post {
    /// Each with its piece, and its place among the rows that this runs in.
    pub(super) tasks: Vec<(TaskId, usize, usize)>,
    pub(super) workload: f32,
    pub(super) candidates: Vec<Candidate>,
}

#[derive(Clone, Copy)]
pub(super) struct Candidate {
    pub(super) resource: ResourceId,
    /// The row of its times, and that whose first cell is its workload.
    pub(super) times: usize,
    pub(super) workload: usize,
}

/// The posts of each type of resource that is not just counted, each with its present candidate.
pub(super) fn posts(
    facts: &Facts,
    solution: &Solution,
    rooms: Rooms,
    cost: Cost,
    pieces: &mut [Piece],
    board: &mut Board,
) -> Vec<(Post, usize)> {
    let (instance, mut ties, mut types) = (facts.instance, BTreeMap::new(), IdSet::default());
    for (tie, &(constraint, point)) in facts.joint.iter().enumerate() {
        if let (rule @ Rule::AvoidSplitAssignments { .. }, Point::EventGroup(group)) =
            (facts.book.rule(constraint), point)
        {
            for &event in instance.events_in(group) {
                for slot in facts.counted_slots(rule, event) {
                    ties.entry((event, slot)).or_insert(tie);
                    types.insert(instance.slots(event)[slot].resource_type);
                }
            }
        }
    }
    types.extend(
        instance
            .resources()
            .entries()
            .filter(|it| rooms == Rooms::Chosen || facts.most_workload(it.0).is_some())
            .map(|it| it.1.resource_type),
    );
    let mut candidates: IdVec<ResourceId, Option<Candidate>> = IdVec::filled(None, instance.resources().len());
    for resource_type in types.iter().filter(|&it| instance.has_open_slots(it)) {
        for &resource in instance.resources_of_type(resource_type) {
            candidates[resource] = Some(add_rows(facts, resource, cost, board));
        }
    }

    let (mut posts, mut positions) = (Vec::<(Post, usize)>::new(), BTreeMap::new());
    for (index, piece) in pieces.iter_mut().enumerate() {
        let members = piece
            .meet
            .iter()
            .flat_map(|&it| [it].into_iter().chain(solution.meet(it).followers().iter().map(|it| it.0)));
        for (event, meet) in members.map(|it| solution.meet(it)).filter_map(|meet| Some((meet.event()?, meet))) {
            let preassigned = facts.book.preassigned(event).filter_map(|resource| candidates[resource]);
            piece.running.extend(preassigned.map(|candidate| (candidate.times, 1.0)));
            for slot in facts.required_slots(event) {
                let (task, allowed) = (meet.task(slot), facts.candidates(event, slot));
                let choices: Vec<_> = allowed.iter().filter_map(|resource| candidates[resource]).collect();
                if choices.is_empty() {
                    continue;
                }
                let position =
                    ties.get(&(event, slot)).map_or(posts.len(), |tie| *positions.entry(*tie).or_insert(posts.len()));
                if position == posts.len() {
                    let held = choices.iter().position(|it| Some(it.resource) == solution.task(task).resource());
                    posts.push((Post { tasks: Vec::new(), workload: 0.0, candidates: choices }, held.unwrap_or(0)));
                }
                let (post, held) = &mut posts[position];
                post.tasks.push((task, index, piece.running.len()));
                post.workload += ((solution.task_workload(task) * PARTS).floor() / PARTS) as f32;
                piece.posts.push((position, piece.running.len()));
                piece.running.push((post.candidates[*held].times, 1.0));
            }
        }
    }
    posts
}

fn add_rows(facts: &Facts, resource: ResourceId, cost: Cost, board: &mut Board) -> Candidate {
    let (instance, known) = (facts.instance, &facts.resources[resource]);
    let capacity = |time| {
        if known.unavailable.contains(time) {
            0
        } else if known.avoids_clashes {
            1
        } else {
            u32::MAX
        }
    };
    let times = instance.times().ids().map(|time| (vec![time.index()], capacity(time)));
    let preassigned =
        facts.book.slots_of[resource].iter().map(|&(event, slot)| i64::from(instance.slots(event)[slot].workload));
    let room = facts.most_workload(resource).map(|most| (vec![0], (most - preassigned.sum::<i64>()).max(0) as u32));
    Candidate {
        resource,
        times: board.add_row(times, cost, BASE_PRICE),
        workload: board.add_row(room.into_iter(), cost, BASE_PRICE),
    }
}
