//! Making the layers of a node, and putting them in order (KHE guide, section 9.3.1).

use std::cmp::Reverse;

use khe_platform::{Id, IdSet, IdVec, Layer, LayerTree, NodeId, ResourceId, Solution};

use crate::model::exclusive_resources;

/// The layer of each resource that must not clash and is preassigned below `parent`.
pub(super) fn resource_layers(solution: &Solution, tree: &LayerTree, parent: NodeId) -> Vec<Layer> {
    let exclusive = exclusive_resources(solution.instance());
    let mut nodes_of: IdVec<ResourceId, Vec<NodeId>> = IdVec::filled(Vec::new(), solution.instance().resources().len());
    for &node in tree.children(parent) {
        tree.resources(solution, node).iter().for_each(|resource| nodes_of[resource].push(node));
    }
    let layer = |resource| Layer { parent, nodes: nodes_of[resource].clone(), resources: vec![resource] };
    exclusive.iter().map(layer).filter(|layer| !layer.nodes.is_empty()).collect()
}

/// Layers that between them hold all the children of a node: one for each resource that must not clash, less those
/// that are part of another, and one for each node that is left over.
pub fn layers(solution: &Solution, tree: &LayerTree, parent: NodeId) -> Vec<Layer> {
    let mut candidates = resource_layers(solution, tree, parent);
    candidates.sort_by_key(|layer| Reverse(layer.nodes.len()));
    let mut layers: Vec<Layer> = Vec::new();
    let mut node_sets: Vec<IdSet<NodeId>> = Vec::new();
    let mut holding: Vec<Vec<usize>> = vec![Vec::new(); tree.capacity()];
    for layer in candidates {
        let nodes: IdSet<NodeId> = layer.nodes.iter().copied().collect();
        match holding[layer.nodes[0].index()].iter().find(|&&larger| nodes.is_subset(&node_sets[larger])) {
            Some(&larger) => layers[larger].resources.extend(layer.resources),
            None => {
                layer.nodes.iter().for_each(|node| holding[node.index()].push(layers.len()));
                layers.push(layer);
                node_sets.push(nodes);
            }
        }
    }
    let left_over = tree.children(parent).iter().filter(|node| holding[node.index()].is_empty());
    layers.extend(left_over.map(|&node| Layer { parent, nodes: vec![node], resources: Vec::new() }));
    layers
}

/// Puts the hardest layers first: those with long meets, much that is already assigned, and then many tasks.
pub fn sort_layers(solution: &Solution, tree: &LayerTree, layers: &mut [Layer]) {
    layers.sort_by_cached_key(|layer| Reverse((layer.difficulty(tree, solution), layer.demand(tree, solution))));
}

/// Drops each layer whose nodes are all in earlier ones. Its resources go to the layer that completes it.
pub fn reduce_layers(layers: &mut Vec<Layer>) {
    let mut first_layer = std::collections::BTreeMap::new();
    for layer in std::mem::take(layers) {
        let next = layers.len();
        match layer.nodes.iter().map(|&node| *first_layer.entry(node).or_insert(next)).max() {
            Some(completing) if completing < next => layers[completing].resources.extend(layer.resources),
            _ => layers.push(layer),
        }
    }
}
