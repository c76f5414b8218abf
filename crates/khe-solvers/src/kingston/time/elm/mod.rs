//! Elm, the extended layer matching, which assigns all the meets of one layer at once (KHE guide, section 10.6).

mod graph;
mod regularity;
mod supplies;

use khe_platform::{Cost, Frame, Layer, LayerTree, MeetTarget, MonitorId, Solution};

use self::graph::{Best, Graph};
use super::basic::Placer;
use crate::control::Context;
use crate::kingston::meets::Evaluator;
use crate::kingston::tuning::TUNING;

/// Assigns the unassigned meets of a layer by a cheapest matching with non-overlapping stretches of its parent, and
/// returns whether all its meets are then assigned.
///
/// The weight of an edge is what that one assignment does to the [guided cost](Solution::guided_cost). Meets of one
/// node are kept on different `days`, or else in different spans, and within few of the tree's zones. Monitors that
/// judge a resource's whole timetable would only mislead the matching. They are left out of it, and afterwards decide
/// which stretches are better left empty.
///
/// If the layer's meets times its parent's duration exceed 250,000, it [assigns simply](super::simple_assign).
pub fn elm_assign_layer(
    solution: &mut Solution,
    tree: &LayerTree,
    layer: &Layer,
    days: Option<&Frame>,
    context: &mut Context,
) -> bool {
    assign_layer(&mut Placer { evaluator: &Evaluator::new(solution), solution, tree, context }, layer, days)
}

pub(super) fn assign_layer(placer: &mut Placer, layer: &Layer, days: Option<&Frame>) -> bool {
    let Placer { solution, tree, evaluator, context } = placer;
    let meets = layer.meets(tree, solution);
    let all_assigned = |solution: &Solution| meets.iter().all(|&it| solution.meet(it).target() != MeetTarget::None);
    if all_assigned(solution) {
        return true;
    }
    if meets.len() * tree.duration(solution, layer.parent) as usize > TUNING.elm_max_edges {
        return placer.greedy(&layer.nodes).is_some();
    }
    let irregular: Vec<MonitorId> =
        evaluator.whole_timetable_monitors(&layer.resources).filter(|&it| solution.is_attached(it)).collect();
    irregular.iter().for_each(|&monitor| solution.set_attached(monitor, false));
    let mut graph = Graph::new(&mut Placer { solution, tree, evaluator, context }, layer, days);
    irregular.iter().for_each(|&monitor| solution.set_attached(monitor, true));
    graph.split_supplies(context);
    graph.improve_regularity(context);
    let mut best = graph.best(graph.demands.len(), context);
    if !irregular.is_empty() {
        best = drop_supplies(&mut graph, best, solution, context);
    }
    graph.install(solution, &best);
    all_assigned(solution)
}

/// Again and again drops the supply whose loss most lowers the true cost of the best matching.
fn drop_supplies(graph: &mut Graph, mut best: Best, solution: &mut Solution, context: &mut Context) -> Best {
    let mut true_cost = |graph: &Graph, best: &Best, context: &mut Context| -> Cost {
        let mark = solution.mark();
        graph.install(solution, best);
        let cost = solution.guided_cost();
        solution.undo(mark);
        context.spend(2 * graph.demands.len() as u64);
        cost
    };
    let mut cost = true_cost(graph, &best, context);
    loop {
        let mut dropped = None;
        let in_use = best.supplies.clone();
        for index in 0..graph.supplies.len() {
            let supply = graph.supplies[index];
            let has_spare =
                graph.supplies.iter().any(|it| it.duration == supply.duration && !in_use.contains(&Some(*it)));
            if !has_spare || !in_use.contains(&Some(supply)) || context.is_over() {
                continue;
            }
            graph.supplies.remove(index);
            let without = graph.best(graph.demands.len(), context);
            graph.supplies.insert(index, supply);
            if without.unmatched <= best.unmatched {
                let new_cost = true_cost(graph, &without, context);
                if new_cost < cost {
                    (cost, best, dropped) = (new_cost, without, Some(index));
                }
            }
        }
        let Some(index) = dropped else { return best };
        graph.supplies.remove(index);
    }
}
