//! The time solver for runarounds, which starts each layer one place further round (KHE guide, section 10.5).

use std::collections::BTreeMap;

use khe_platform::{Layer, LayerTree, MeetId, NodeId, Similarity, Solution, Span};

use super::basic::{Placer, unassigned_meets};
use super::coordinate::are_similar;
use super::elm;
use super::layering::{layers, sort_layers};
use crate::control::Context;
use crate::kingston::meets::{Evaluator, assign};
use crate::model::keep_if;

/// Assigns the unassigned meets of a node's children so that similar nodes overlap as little as they can, and no
/// assignment adds to the cost. If that fails, it falls back on Elm. Returns whether all are assigned.
pub fn assign_runaround(solution: &mut Solution, tree: &LayerTree, parent: NodeId, context: &mut Context) -> bool {
    let (evaluator, similarity) = (&Evaluator::new(solution), Similarity::new(solution.instance()));
    Placer { solution, tree, evaluator, context }.rotate_or_fall_back(parent, &similarity)
}

impl Placer<'_> {
    pub(super) fn rotate_or_fall_back(&mut self, parent: NodeId, similarity: &Similarity) -> bool {
        self.rotate(parent, similarity) || {
            let mut layers = layers(self.solution, self.tree, parent);
            sort_layers(self.solution, self.tree, &mut layers);
            for layer in &layers {
                elm::assign_layer(self, layer, None);
            }
            self.greedy(self.tree.children(parent)).is_some()
        }
    }

    /// Assigns all the children's meets at no cost, or else changes nothing.
    pub(super) fn rotate(&mut self, parent: NodeId, similarity: &Similarity) -> bool {
        let mut layers = layers(self.solution, self.tree, parent);
        if let Some((first, others)) = layers.split_first_mut() {
            for other in others {
                first.clone().align(other, |a, b| are_similar(self.tree, similarity, a, b));
            }
        }
        let (spans, mark) = (self.tree.spans(self.solution, parent), self.solution.mark());
        let solved = self.rotate_layers(&spans, layers.iter().collect());
        keep_if(self.solution, mark, solved)
    }

    /// Assigns the longest meets of some layers, and then the rest, taking together the layers that have come out
    /// alike.
    fn rotate_layers(&mut self, spans: &[Span], layers: Vec<&Layer>) -> bool {
        let Self { solution, tree, evaluator, context } = self;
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
                        evaluator.cost_at(solution, meet, places[it].1, context).is_some_and(|cost| cost <= before)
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
        alike.into_values().all(|layers| self.rotate_layers(spans, layers))
    }
}

/// Whether none of some meets overlaps a span.
pub(super) fn is_free(solution: &Solution, meets: &[MeetId], span: Span) -> bool {
    meets.iter().all(|&meet| !Span::of(solution, meet).overlaps(span))
}
