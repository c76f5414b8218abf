//! Building runarounds: merged nodes in which lessons that need scarce resources take turns (KHE guide, section 9.4).

use std::cmp::Reverse;
use std::collections::BTreeMap;

use khe_platform::{Cost, LayerTree, NodeId, ResourceId, Similarity, Solution};

use super::basic::{Placer, assign_recursively};
use super::coordinate::is_nearly_full;
use super::layering::resource_layers;
use crate::control::Context;
use crate::kingston::meets::Evaluator;
use crate::kingston::tuning::TUNING;
use crate::model::trial;

/// How long a node would have to be for its children to be assigned to it at no cost: the least multiple of its
/// duration that does, or `None` if even one for each child does not. The solution stays as it is.
pub fn minimum_runaround_duration(
    solution: &mut Solution,
    tree: &LayerTree,
    node: NodeId,
    context: &mut Context,
) -> Option<u32> {
    least_duration(Placer { evaluator: &Evaluator::new(solution), solution, tree, context }, node)
}

fn least_duration(Placer { solution, tree, evaluator, context }: Placer, node: NodeId) -> Option<u32> {
    let (mut tree, mark) = (tree.clone(), solution.mark());
    context.spend(tree.capacity() as u64 / 10);
    let (durations, children) = (tree.durations(solution, node), tree.children(node).to_vec());
    let mut placer = Placer { solution, tree: &tree, evaluator, context };
    for &child in &children {
        assign_recursively(&tree, child, |it| placer.greedy(tree.children(it)).is_some());
    }
    let mut found = None;
    for _ in 0..=children.len() {
        children.iter().for_each(|&child| tree.unassign_node(solution, child));
        if (Placer { solution, tree: &tree, evaluator, context }).greedy(&children) == Some(Cost::ZERO) {
            found = Some(tree.duration(solution, node));
            break;
        }
        if context.is_over() || durations.iter().any(|&it| tree.add_spare_meet(solution, node, it).is_err()) {
            break;
        }
    }
    solution.undo(mark);
    found
}

/// A node that has children.
#[derive(Clone, Copy)]
struct Candidate {
    node: NodeId,
    duration: u32,
    needed: u32,
}

/// Merges each child of `parent` whose own children cannot all run at once with siblings that the same resources
/// attend, until they can take turns. Returns whether the tree changed. No assignment does.
///
/// If no merge of at most a fifth of the parent works, the node's children are set free, so that a known defect is
/// not built into the timetable.
pub fn build_runarounds(solution: &mut Solution, tree: &mut LayerTree, parent: NodeId, context: &mut Context) -> bool {
    let mut attendees: BTreeMap<NodeId, Vec<ResourceId>> =
        tree.children(parent).iter().filter(|&&it| !tree.children(it).is_empty()).map(|&it| (it, Vec::new())).collect();
    if attendees.is_empty() {
        return false;
    }
    for layer in resource_layers(solution, tree, parent).iter().filter(|it| is_nearly_full(solution, tree, it)) {
        for &node in &layer.nodes {
            attendees.entry(node).and_modify(|resources| resources.extend(&layer.resources));
        }
    }
    let (evaluator, similarity) = (&Evaluator::new(solution), Similarity::new(solution.instance()));
    let mut forms: BTreeMap<Vec<ResourceId>, Vec<Candidate>> = BTreeMap::new();
    for (node, resources) in attendees {
        let needed = least_duration(Placer { solution, tree, evaluator, context }, node).unwrap_or(u32::MAX);
        forms.entry(resources).or_default().push(Candidate { node, duration: tree.duration(solution, node), needed });
    }
    let (usual, longest) =
        (usual_duration(solution, tree, parent), tree.duration(solution, parent) / TUNING.runaround_duration_divisor);
    let mut changed = false;
    for (resources, mut open) in forms {
        // Nodes are taken from the end: first those that need most time for their children, and then the shortest of
        // those that have enough.
        open.sort_by_key(|it| ((it.needed > it.duration).then_some(it.needed), Reverse(it.duration)));
        while let Some(problem) = open.pop().filter(|it| it.needed > it.duration && !context.is_over()) {
            let total = |set: &[usize]| problem.duration + set.iter().map(|&index| open[index].duration).sum::<u32>();
            let ones = (0..open.len()).rev().map(|index| vec![index]).filter(|set| total(set) == usual);
            let tails = (0..open.len()).rev().map(|first| (first..open.len()).collect::<Vec<_>>());
            let mut sets = ones
                .chain(tails)
                .filter(|set| !resources.is_empty() && (problem.needed..=longest).contains(&total(set)));
            let merged = sets.find_map(|set| {
                let mut merged = tree.clone();
                set.iter().for_each(|&it| merged.merge_nodes(problem.node, open[it].node).expect("they are siblings"));
                let works = trial(solution, |solution| {
                    let mut placer = Placer { solution, tree: &merged, evaluator, context };
                    assign_recursively(&merged, problem.node, |it| placer.rotate(it, &similarity))
                });
                works.then_some((merged, set))
            });
            match merged {
                Some((merged, set)) => {
                    *tree = merged;
                    set.into_iter().rev().for_each(|index| _ = open.remove(index));
                }
                None => tree.bypass(solution, problem.node),
            }
            changed = true;
        }
    }
    changed
}

/// The duration that takes up most time among a node's children. Runarounds of it are easiest to make regular.
fn usual_duration(solution: &Solution, tree: &LayerTree, parent: NodeId) -> u32 {
    let mut totals: BTreeMap<u32, u32> = BTreeMap::new();
    for duration in tree.children(parent).iter().map(|&child| tree.duration(solution, child)) {
        *totals.entry(duration).or_default() += duration;
    }
    totals.into_iter().max_by_key(|&(_, total)| total).map_or(0, |(duration, _)| duration)
}
