//! Lining up the first layer with meets that already have times (KHE guide, section 10.8.2).

use std::cmp::Reverse;

use khe_platform::{Layer, LayerTree, MeetTarget, NodeId, Solution, Span};

use super::basic::unassigned_meets;
use super::rotation::is_free;
use crate::control::Context;
use crate::kingston::meets::{Evaluator, assign};
use crate::model::trial;

/// For the assigned meets of each sibling node outside a layer, gives meets of one node of the layer the same places,
/// where that adds no cost. Returns whether every such meet then has a parallel in the layer.
pub fn assign_in_parallel(solution: &mut Solution, tree: &LayerTree, layer: &Layer, context: &mut Context) -> bool {
    let (evaluator, all) = (Evaluator::new(solution), layer.meets(tree, solution));
    let outside = tree.children(layer.parent).iter().filter(|node| !layer.nodes.contains(node));
    let mut models: Vec<Vec<Span>> = outside
        .map(|&node| tree.meets(solution, node).into_iter().map(|meet| Span::of(solution, meet)))
        .map(|spans| spans.filter(|span| span.start != MeetTarget::None).collect())
        .collect();
    models.retain(|spans| !spans.is_empty());
    models.sort_by_key(|spans| Reverse(spans.len()));
    let mut unused: Vec<NodeId> = layer.nodes.clone();
    for spans in &models {
        if context.poll(1) || spans.iter().all(|&span| !is_free(solution, &all, span)) {
            continue;
        }
        let mut line_up = |solution: &mut Solution, node: NodeId| {
            let placed = spans.iter().filter(|&&span| {
                let meet = unassigned_meets(solution, tree, &[node])
                    .into_iter()
                    .find(|&it| solution.meet(it).duration() == span.duration);
                let before = solution.guided_cost();
                meet.is_some_and(|meet| {
                    is_free(solution, &all, span)
                        && evaluator.cost_at(solution, meet, span.start, context).is_some_and(|cost| cost <= before)
                        && assign(solution, meet, span.start)
                })
            });
            placed.count()
        };
        let mut merit = |solution: &mut Solution, node| {
            (Reverse(line_up(solution, node)), solution.guided_cost(), tree.duration(solution, node))
        };
        if let Some(best) = (0..unused.len()).min_by_key(|&index| trial(solution, |it| merit(it, unused[index])))
            && line_up(solution, unused[best]) > 0
        {
            unused.remove(best);
        }
    }
    models.iter().flatten().all(|&span| all.iter().any(|&meet| Span::of(solution, meet) == span))
}
