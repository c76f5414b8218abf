//! Layer coordination: running the similar lessons of one form's classes at the same times (KHE guide, section 9.3.2).

use std::cmp::Reverse;

use khe_platform::{Layer, LayerTree, NodeId, Partitions, ResourceId, Similarity, Solution};

use super::construct::partition::packs;
use super::layering::resource_layers;
use crate::control::Context;
use crate::kingston::tuning::TUNING;

/// Whether a layer fills nearly all of its parent.
pub(super) fn is_nearly_full(solution: &Solution, tree: &LayerTree, layer: &Layer) -> bool {
    u64::from(layer.duration(tree, solution)) * 100
        >= u64::from(tree.duration(solution, layer.parent)) * TUNING.nearly_full_layer_percent
}

/// Whether the events of two nodes pair off with similar ones.
pub(super) fn are_similar(tree: &LayerTree, similarity: &Similarity, a: NodeId, b: NodeId) -> bool {
    if tree.events(a).len() != tree.events(b).len() {
        return false;
    }
    let mut unpaired = tree.events(b).to_vec();
    tree.events(a).iter().all(|&event| {
        let like = unpaired.iter().position(|&other| similarity.events(event, other));
        like.map(|index| unpaired.swap_remove(index)).is_some()
    })
}

/// Finds resources of one partition whose layers are nearly full and have similar nodes, and makes each node of one a
/// child of the similar node in the other. Returns whether it moved any.
///
/// `with_domination` also takes a full layer with one node that has no similar node, and puts below that node whatever
/// the other layer has left. A pair is left alone if a node has a time, would not fit, or would overfill some layer.
pub fn coordinate_layers(
    solution: &mut Solution,
    tree: &mut LayerTree,
    parent: NodeId,
    with_domination: bool,
    context: &mut Context,
) -> bool {
    let mut layers = resource_layers(solution, tree, parent);
    let full = layers.iter().filter(|layer| is_nearly_full(solution, tree, layer));
    let resources: Vec<ResourceId> = full.map(|layer| layer.resources[0]).collect();
    if resources.len() < 2 {
        return false;
    }
    let instance = solution.instance();
    let has_two =
        |of_type| resources.iter().filter(|&&it| instance.resources()[it].resource_type == of_type).count() > 1;
    let (partitions, similarity) = (Partitions::infer_for(instance, has_two), Similarity::new(instance));
    let room = tree.duration(solution, parent);
    let overfull = |solution: &Solution, tree: &LayerTree, layers: &[Layer]| -> u32 {
        layers.iter().map(|layer| layer.duration(tree, solution).saturating_sub(room)).sum()
    };
    let mut changed = false;
    for (index, &follower) in resources.iter().enumerate() {
        for &model in resources[..index].iter().filter(|&&model| partitions.of(model) == partitions.of(follower)) {
            let layer_of = |resource| layers[layers.partition_point(|layer| layer.resources[0] < resource)].clone();
            let (mut model, mut follower) = (layer_of(model), layer_of(follower));
            if context.poll(1 + (model.nodes.len() * follower.nodes.len()) as u64 / 50) {
                return changed;
            }
            let paired = model.align(&mut follower, |a, b| are_similar(tree, &similarity, a, b));
            let dominates = |layer: &Layer| {
                with_domination && layer.nodes.len() == paired + 1 && layer.duration(tree, solution) == room
            };
            if !dominates(&model) && dominates(&follower) {
                std::mem::swap(&mut model, &mut follower);
            } else if !dominates(&model) && (model.nodes.len() > paired || follower.nodes.len() > paired) {
                continue;
            }
            let (pairs, rest) = follower.nodes.split_at(paired);
            let mut moves: Vec<(NodeId, &[NodeId])> =
                model.nodes.iter().copied().zip(pairs.chunks(1).chain([rest])).collect();
            moves.retain(|&(new_parent, children)| !children.is_empty() && children != [new_parent]);
            if moves.is_empty() {
                break;
            } else if !moves.iter().all(|&(new_parent, children)| fits(solution, tree, new_parent, children)) {
                continue;
            }
            let mut moved = tree.clone();
            for (new_parent, child) in
                moves.into_iter().flat_map(|(new_parent, children)| children.iter().map(move |&it| (new_parent, it)))
            {
                moved.move_node(solution, child, new_parent).expect("they are siblings");
            }
            let new_layers = resource_layers(solution, &moved, parent);
            context.spend(tree.capacity() as u64);
            if overfull(solution, &moved, &new_layers) <= overfull(solution, tree, &layers) {
                (*tree, layers, changed) = (moved, new_layers, true);
                break;
            }
        }
    }
    changed
}

fn fits(solution: &Solution, tree: &LayerTree, new_parent: NodeId, children: &[NodeId]) -> bool {
    let meets = children.iter().chain([&new_parent]).flat_map(|&node| tree.meets(solution, node));
    let mut parts: Vec<u32> = children.iter().flat_map(|&child| tree.durations(solution, child)).collect();
    parts.sort_by_key(|&part| Reverse(part));
    meets
        .map(|meet| solution.meet(meet))
        .all(|meet| meet.time().is_none() && meet.leader().is_none() && !meet.is_fixed())
        && packs(&parts, &tree.durations(solution, new_parent))
}
