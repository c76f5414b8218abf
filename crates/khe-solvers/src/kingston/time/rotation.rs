//! The time solver for runarounds, which starts each layer one place further round (KHE guide, section 10.5).

use std::collections::BTreeMap;

use khe_platform::{Layer, LayerTree, MeetId, NodeId, Similarity, Solution, Span};

use super::basic::{greedy, unassigned_meets};
use super::coordinate::are_similar;
use super::elm;
use super::layering::{layers, sort_layers};
use crate::control::Context;
use crate::kingston::meets::{Evaluator, assign, keep_if};

/// Assigns the unassigned meets of a node's children so that similar nodes overlap as little as they can, and no
/// assignment adds to the cost. If that fails, it falls back on Elm. Returns whether all are assigned.
pub fn assign_runaround(solution: &mut Solution, tree: &LayerTree, parent: NodeId, context: &mut Context) -> bool {
    let evaluator = Evaluator::new(solution);
    Rotation::new(solution, &evaluator).assign_or_fall_back(solution, tree, parent, context)
}

pub(super) struct Rotation<'a> {
    evaluator: &'a Evaluator,
    similarity: Similarity,
}

impl<'a> Rotation<'a> {
    pub(super) fn new(solution: &Solution, evaluator: &'a Evaluator) -> Self {
        Self { evaluator, similarity: Similarity::new(solution.instance()) }
    }

    pub(super) fn assign_or_fall_back(
        &self,
        solution: &mut Solution,
        tree: &LayerTree,
        parent: NodeId,
        context: &mut Context,
    ) -> bool {
        self.assign(solution, tree, parent, context) || {
            let mut layers = layers(solution, tree, parent);
            sort_layers(solution, tree, &mut layers);
            for layer in &layers {
                elm::assign_layer(solution, tree, layer, None, self.evaluator, context);
            }
            greedy(solution, tree, tree.children(parent), self.evaluator, context).is_some()
        }
    }

    /// Assigns all the children's meets at no cost, or else changes nothing.
    pub(super) fn assign(
        &self,
        solution: &mut Solution,
        tree: &LayerTree,
        parent: NodeId,
        context: &mut Context,
    ) -> bool {
        let mut layers = layers(solution, tree, parent);
        if let Some((first, others)) = layers.split_first_mut() {
            for other in others {
                first.clone().align(other, |a, b| are_similar(tree, &self.similarity, a, b));
            }
        }
        let (spans, mark) = (tree.spans(solution, parent), solution.mark());
        let solved = self.solve(solution, tree, &spans, layers.iter().collect(), context);
        keep_if(solution, mark, solved)
    }

    /// Assigns the longest meets of some layers, and then the rest, taking together the layers that have come out
    /// alike.
    fn solve(
        &self,
        solution: &mut Solution,
        tree: &LayerTree,
        spans: &[Span],
        layers: Vec<&Layer>,
        context: &mut Context,
    ) -> bool {
        let open = layers.iter().flat_map(|layer| unassigned_meets(solution, tree, &layer.nodes));
        let Some(longest) = open.map(|meet| solution.meet(meet).duration()).max() else { return true };
        let starts = spans.iter().flat_map(|&span| span.starts(longest).map(move |start| (span, start)));
        let places: Vec<_> = starts.collect();
        let mut alike: BTreeMap<Vec<(usize, u32)>, Vec<&Layer>> = BTreeMap::new();
        for (turn, layer) in layers.into_iter().enumerate() {
            // The parent's own events count as the first layer of the rotation.
            let (all, mut next) = (layer.meets(tree, solution), turn + 1);
            for &node in &layer.nodes {
                let own = tree.meets(solution, node);
                for meet in unassigned_meets(solution, tree, &[node]) {
                    if solution.meet(meet).duration() != longest {
                        continue;
                    }
                    let mut order: Vec<usize> = (0..places.len()).map(|step| (next + step) % places.len()).collect();
                    order.retain(|&it| is_free(solution, &all, Span { start: places[it].1, duration: longest }));
                    order.sort_by_key(|&it| !is_free(solution, &own, places[it].0));
                    let before = solution.guided_cost();
                    let harmless = |&it: &usize| {
                        self.evaluator.cost_at(solution, meet, places[it].1, context).is_some_and(|cost| cost <= before)
                    };
                    let Some(place) = order.into_iter().find(harmless).filter(|_| !context.is_over()) else {
                        return false;
                    };
                    assign(solution, meet, places[place].1);
                    next = place + 1;
                }
            }
            let offsets =
                spans.iter().enumerate().flat_map(|(index, span)| (0..span.duration).map(move |it| (index, it)));
            let free = offsets
                .filter(|&(span, it)| is_free(solution, &all, Span { start: spans[span].start.plus(it), duration: 1 }));
            alike.entry(free.collect()).or_default().push(layer);
        }
        alike.into_values().all(|layers| self.solve(solution, tree, spans, layers, context))
    }
}

/// Whether none of some meets overlaps a span.
pub(super) fn is_free(solution: &Solution, meets: &[MeetId], span: Span) -> bool {
    meets.iter().all(|&meet| !Span::of(solution, meet).overlaps(span))
}
