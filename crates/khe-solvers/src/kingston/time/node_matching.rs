//! Trading the places of whole nodes, which keeps a timetable as regular as it was (KHE guide, section 10.7.1).

use std::collections::BTreeMap;

use khe_platform::{LayerTree, MeetId, MeetTarget, NodeId, Solution};

use super::layering::layers;
use crate::control::Context;
use crate::kingston::assignment::cheapest_matching;
use crate::kingston::meets::{if_cheaper, movable};
use crate::model::trial;

/// Among those of some sibling nodes that lie in the same layers and have meets of the same durations, permutes their
/// places by a cheapest matching, until that no longer lowers the cost. Returns whether it did.
///
/// Pass a node's children to repair all its layers, or the nodes of one layer.
pub fn repair_by_node_matching(
    solution: &mut Solution,
    tree: &LayerTree,
    nodes: &[NodeId],
    context: &mut Context,
) -> bool {
    let Some(parent) = nodes.first().and_then(|&node| tree.parent(node)) else { return false };
    let mut layers_of: BTreeMap<NodeId, Vec<usize>> = BTreeMap::new();
    for (index, layer) in layers(solution, tree, parent).into_iter().enumerate() {
        layer.nodes.into_iter().for_each(|node| layers_of.entry(node).or_default().push(index));
    }
    let mut classes: BTreeMap<_, Vec<Vec<MeetId>>> = BTreeMap::new();
    for &node in nodes {
        let meets = tree.meets(solution, node);
        if movable(solution, meets.iter().copied()).len() == meets.len() {
            classes.entry((layers_of.get(&node), tree.durations(solution, node))).or_default().push(meets);
        }
    }
    let classes: Vec<_> = classes.into_values().filter(|class| class.len() > 1).collect();
    let (mut improved, mut failures) = (false, 0);
    for class in classes.iter().cycle() {
        if failures == classes.len() || context.is_over() {
            break;
        }
        let cheaper = if_cheaper(solution, |solution| rematch(solution, class, context));
        (improved, failures) = (improved || cheaper, if cheaper { 0 } else { failures + 1 });
    }
    improved
}

fn rematch(solution: &mut Solution, nodes: &[Vec<MeetId>], context: &mut Context) -> bool {
    let places: Vec<Vec<MeetTarget>> =
        nodes.iter().map(|meets| meets.iter().map(|&meet| solution.meet(meet).target()).collect()).collect();
    let put = |solution: &mut Solution, meets: &[MeetId], places: &[MeetTarget]| {
        meets.iter().zip(places).all(|(&meet, &place)| solution.set_meet_target(meet, place).is_ok())
    };
    for &meet in nodes.iter().flatten() {
        solution.unassign_meet(meet).ok();
    }
    let mut cost_at = |meets: &[MeetId], places: &[MeetTarget]| {
        let is_over = context.poll(2 * meets.len() as u64);
        trial(solution, |it| (!is_over && put(it, meets, places)).then(|| it.guided_cost()))
    };
    let costs: Vec<Vec<_>> = nodes.iter().map(|meets| places.iter().map(|it| cost_at(meets, it)).collect()).collect();
    let mut matched = nodes.iter().zip(cheapest_matching(&costs));
    matched.all(|(meets, column)| column.is_some_and(|column| put(solution, meets, &places[column])))
}
