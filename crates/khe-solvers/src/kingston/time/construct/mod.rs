//! Layer tree construction: linking, splitting, layering and merging (KHE guide, section 9.1).

mod classes;
mod jobs;
pub(super) mod partition;

use khe_platform::{EventId, Id, IdVec, LayerTree, MeetId, NodeId, Refusal, Rule, Solution, TimeId, TimeSet};

use self::classes::{Class, Classes};
use self::partition::packing;
use crate::control::Context;
use crate::kingston::tuning::TUNING;

/// Splits events into meets, bounds their domains, fixes linked events to one another, and returns a tree of the rest.
///
/// Constraints are taken in order of weight, and one that contradicts those before it is left to its monitors. Each
/// event is split as finely as the accepted ones allow. A shorter event that is linked to a longer one becomes its
/// child node. Events of one course that have the same preassigned resources share a node.
///
/// Meets that are already split are only split further. Times are kept if the new domains allow them, and so are
/// leaders, though a meet may end up at another offset. Fixed and preassigned meets stay as they are.
pub fn build_layer_tree(solution: &mut Solution, context: &mut Context) -> LayerTree {
    let instance = solution.instance().clone();
    let mut classes = Classes::new(solution);
    jobs::keep_assignments(&mut classes, solution);
    jobs::propose(&mut classes, &instance, true, context);
    let joined = joined_to_next(&classes, instance.times().len(), context);
    let mut tree = LayerTree::with_breaks(&instance, |time| !joined.contains(time));
    classes.blocks = tree.spans(solution, LayerTree::ROOT).iter().map(|span| span.duration).collect();
    jobs::propose(&mut classes, &instance, false, context);

    let tops = classes.classes.iter().filter(|class| !class.events.is_empty() && class.parent.is_none());
    let mut pending: Vec<(&Class, NodeId)> = tops.rev().map(|class| (class, LayerTree::ROOT)).collect();
    while let Some((class, parent)) = pending.pop() {
        let node = if class.parts.len() > TUNING.max_parts_when_late && context.is_over() {
            tree.add_node(parent, &class.events)
        } else {
            build_class(class, solution, &mut tree, parent)
        };
        pending.extend(class.children.iter().map(|&child| (&classes.classes[child], node)));
        context.spend(3 * (class.events.len() * class.parts.len()) as u64);
    }
    merge_courses(solution, &mut tree, context);
    tree
}

/// The times after which some meet may go on. After any other there is a break.
fn joined_to_next(classes: &Classes, times: usize, context: &mut Context) -> TimeSet {
    let mut joined = TimeSet::default();
    for needs in classes.classes.iter().filter(|class| !class.events.is_empty()).map(|class| &class.needs) {
        let shortest = if needs.amount.max == 1 { needs.total } else { 2 };
        for duration in needs.durations().filter(|&duration| duration >= shortest) {
            if joined.len() + 1 >= times || context.poll(1 + times as u64 / 200) {
                return TimeSet::below(times);
            }
            let mut covered = 0;
            for start in needs.preferred.of(duration).iter().map(Id::index) {
                let end = start + duration as usize - 1;
                joined.extend((start.max(covered)..end).map(TimeId::new));
                covered = end;
            }
        }
    }
    joined
}

/// Builds a class into the solution, and returns the node of its leader.
fn build_class(class: &Class, solution: &mut Solution, tree: &mut LayerTree, parent: NodeId) -> NodeId {
    let node = tree.add_node(parent, &class.events[..1]);
    let leaders = cut(solution, class.events[0], &class.parts);
    let mut bounded = leaders.clone();
    for &event in &class.events[1..] {
        let meets = cut(solution, event, &class.parts);
        let mark = solution.mark();
        if follow(solution, &meets, &leaders).is_ok() {
            solution.keep(mark);
        } else {
            solution.undo(mark);
            tree.add_node(parent, &[event]);
            bounded.extend(meets);
        }
    }
    let needs = &class.needs;
    let preference = needs.preferred.bound().filter(|_| needs.preferred != needs.allowed);
    for (bound, is_preference) in [(needs.allowed.bound(), false), (preference, true)] {
        let Some(bound) = bound.map(|bound| solution.new_meet_bound(bound)) else { continue };
        if is_preference {
            tree.add_preference(bound);
        }
        for &meet in &bounded {
            if solution.add_meet_bound(meet, bound).is_err() && solution.unassign_meet(meet).is_ok() {
                solution.add_meet_bound(meet, bound).ok();
            }
        }
    }
    node
}

fn follow(solution: &mut Solution, meets: &[MeetId], leaders: &[MeetId]) -> Result<(), Refusal> {
    let durations = |meets: &[MeetId]| meets.iter().map(|&meet| solution.meet(meet).duration()).collect::<Vec<_>>();
    if durations(meets) != durations(leaders) {
        return Err(Refusal::Mismatch);
    }
    for (&meet, &leader) in meets.iter().zip(leaders) {
        if solution.meet_root(leader).0 == meet {
            solution.unassign_meet(leader)?;
        }
        solution.assign_meet(meet, leader, 0)?;
        solution.fix_meet(meet, true);
    }
    Ok(())
}

/// Splits an event's meets into these parts, as far as they allow it, and returns them longest first.
fn cut(solution: &mut Solution, event: EventId, parts: &[u32]) -> Vec<MeetId> {
    let mut rests: Vec<MeetId> = solution.meets_of(event).collect();
    let durations: Vec<u32> = rests.iter().map(|&meet| solution.meet(meet).duration()).collect();
    for (&part, bin) in parts.iter().zip(packing(parts, &durations).unwrap_or_default()) {
        rests[bin] = solution.split_meet(rests[bin], part).unwrap_or(rests[bin]);
    }
    let mut meets: Vec<MeetId> = solution.meets_of(event).collect();
    meets.sort_by_key(|&meet| std::cmp::Reverse(solution.meet(meet).duration()));
    meets
}

/// Merges the nodes of events that a file gives as separate lessons of one course.
fn merge_courses(solution: &Solution, tree: &mut LayerTree, context: &mut Context) {
    let instance = solution.instance();
    let resources: IdVec<NodeId, _> =
        (0..tree.capacity()).map(|it| tree.resources(solution, NodeId::new(it))).collect();
    for constraint in instance.constraints().iter().filter(|constraint| constraint.weight > 0) {
        let (Rule::SpreadEvents { groups, .. } | Rule::AvoidSplitAssignments { groups, .. }) = &constraint.rule else {
            continue;
        };
        for events in groups.iter().map(|&group| instance.events_in(group)) {
            let mut kept: Vec<NodeId> = Vec::new();
            for &event in events {
                if context.poll(1) {
                    return;
                }
                let node = solution.meets_of(event).next().and_then(|meet| tree.node_of(solution, meet));
                let Some(node) = node.filter(|&it| !kept.contains(&it) && !resources[it].is_empty()) else { continue };
                if !kept.iter().any(|&it| resources[it] == resources[node] && tree.merge_nodes(it, node).is_ok()) {
                    kept.push(node);
                }
            }
        }
    }
}
