//! The product of a nurse's terms: a layer of states for each day, with no path that has a hard cost.
//!
//! Constraints repeat from week to week and from nurse to nurse, so a [`Library`] works out each layer only once.

mod layer;
mod product;

use std::sync::Arc;

use indexmap::{IndexMap, IndexSet};

use self::layer::Merged;
pub(super) use self::layer::{Edge, Layer, Recipe};
use self::product::{Question, Signatures, Transitions};
use crate::control::Budget;
use crate::model::ward::{ShiftSet, Term};

/// The most counts that an automaton can leave to its user.
pub(super) const AXES: usize = 3;

/// What a day adds to each of those counts.
pub(super) type Gains = [u8; AXES];

/// A term, and the part that it plays.
#[derive(Clone, Copy)]
pub(super) struct Member<'a> {
    pub(super) term: &'a Term,
    /// If its count is left to the user: which of the gains it is, and in what unit.
    pub(super) axis: Option<(usize, u32)>,
}

/// Layers that have been worked out.
#[derive(Default)]
pub(super) struct Library {
    signatures: IndexSet<Signatures>,
    /// With the signatures that they lead to.
    transitions: IndexMap<Question, (Transitions, usize)>,
    mergers: IndexSet<Merged>,
    /// By transitions and the merger of their targets; with the merger of their sources.
    layers: IndexMap<(usize, usize), (Arc<Layer>, usize)>,
}

impl Library {
    /// A layer for each day. State 0 starts the first and ends the last. `members` are in order of first day, and
    /// `shifts` are those that she may ever work.
    ///
    /// `None` if there are too many states, every path has a hard cost, or the budget is interrupted.
    pub(super) fn automaton(
        &mut self,
        members: &[Member],
        shifts: &[ShiftSet],
        budget: &Budget,
    ) -> Option<Vec<Arc<Layer>>> {
        let (mut open, mut waiting): (Vec<Member>, _) = (Vec::new(), members.iter().peekable());
        let mut signatures = self.signatures.insert_full(vec![Vec::new()]).0;
        let mut path = Vec::new();
        for (day, &shifts) in shifts.iter().enumerate() {
            open.retain(|it| it.term.days().end > day);
            open.extend(std::iter::from_fn(|| waiting.next_if(|it| it.term.days().start == day)));
            let question = Question::new(&open, day, shifts, signatures);
            let index = match self.transitions.get_index_of(&question) {
                Some(index) => index,
                None if budget.is_interrupted() => return None,
                None => {
                    let (transitions, next) = Transitions::new(&open, day, shifts, &self.signatures[signatures])?;
                    self.transitions.insert_full(question, (transitions, self.signatures.insert_full(next).0)).0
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
