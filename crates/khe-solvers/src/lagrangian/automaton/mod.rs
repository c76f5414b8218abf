//! A nurse's automaton, the product of her terms: a layer of states for each day, with no path that has a hard cost.
//!
//! Constraints repeat from week to week and from nurse to nurse, so a [`LayerCache`] builds each layer only once.

mod layer;
mod product;

use std::sync::Arc;

use indexmap::{IndexMap, IndexSet};

use self::layer::Merged;
pub(super) use self::layer::{Edge, Layer, Recurrence};
use self::product::{Signatures, TransitionKey, Transitions};
use crate::control::Budget;
use crate::model::ward::{ShiftSet, Term};

/// The most counts that an automaton can leave to the table, as its axes.
pub(super) const AXES: usize = 3;

/// What one day adds to the count on each axis.
pub(super) type Gains = [u8; AXES];

/// A term in the product.
#[derive(Clone, Copy)]
pub(super) struct Factor<'a> {
    pub(super) term: &'a Term,
    /// If the term's count is left to the table, the count's axis and unit.
    pub(super) axis: Option<(usize, u32)>,
}

/// The layers that have been built, and the steps towards them.
#[derive(Default)]
pub(super) struct LayerCache {
    signatures: IndexSet<Signatures>,
    /// Each day's transitions, with the position of the signatures that they lead to.
    transitions: IndexMap<TransitionKey, (Transitions, usize)>,
    mergers: IndexSet<Merged>,
    /// For some transitions and a merger of their targets, the layer and the merger of its sources.
    layers: IndexMap<(usize, usize), (Arc<Layer>, usize)>,
}

impl LayerCache {
    /// A layer for each day. State 0 starts the first and ends the last. `factors` are in order of first day, and
    /// `shifts` has the shifts that the nurse may work on each day.
    ///
    /// `None` if there are too many states, every path has a hard cost, or the budget is interrupted.
    pub(super) fn automaton(
        &mut self,
        factors: &[Factor],
        shifts: &[ShiftSet],
        budget: &Budget,
    ) -> Option<Vec<Arc<Layer>>> {
        let (mut open, mut waiting): (Vec<Factor>, _) = (Vec::new(), factors.iter().peekable());
        let mut signatures = self.signatures.insert_full(vec![Vec::new()]).0;
        let mut path = Vec::new();
        for (day, &shifts) in shifts.iter().enumerate() {
            open.retain(|it| it.term.days().end > day);
            open.extend(std::iter::from_fn(|| waiting.next_if(|it| it.term.days().start == day)));
            let key = TransitionKey::new(&open, day, shifts, signatures);
            let index = match self.transitions.get_index_of(&key) {
                Some(index) => index,
                None => {
                    let (transitions, next) =
                        Transitions::new(&open, day, shifts, &self.signatures[signatures], budget)?;
                    self.transitions.insert_full(key, (transitions, self.signatures.insert_full(next).0)).0
                }
            };
            signatures = self.transitions[index].1;
            path.push(index);
        }

        let mut merger = self.mergers.insert_full(vec![Some(0)]).0;
        let mut layers = Vec::new();
        for &index in path.iter().rev() {
            if budget.is_interrupted() {
                return None;
            }
            let (layer, earlier) = self.layers.entry((index, merger)).or_insert_with(|| {
                let (layer, sources) = Layer::new(&self.transitions[index].0, &self.mergers[merger]);
                (Arc::new(layer), self.mergers.insert_full(sources).0)
            });
            layers.push(layer.clone());
            merger = *earlier;
        }
        layers.reverse();
        (layers[0].states() == 1).then_some(layers)
    }
}
