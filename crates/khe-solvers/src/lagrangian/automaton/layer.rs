//! One day of an automaton, made as small as it can be.

use std::ops::Range;

use indexmap::{IndexMap, IndexSet};

use super::Gains;
use super::product::{Transition, Transitions};
use crate::model::ward::ShiftSet;

/// A search for a state to build on looks back this far.
const BASES_TRIED: usize = 256;

/// Each signature's state. Those with the same future share one, and those with no future have none.
pub(super) type Merged = Vec<Option<u16>>;

/// Shifts that no state tells apart, so that only the cheapest of them matters.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Move {
    pub(crate) shifts: ShiftSet,
    pub(crate) gains: Gains,
}

#[derive(Clone, Copy)]
pub(crate) struct Edge<Amount> {
    /// A position in [`Layer::moves`].
    pub(crate) by: u16,
    /// A state of the next layer.
    pub(crate) target: u16,
    pub(crate) cost: Amount,
}

/// A short way to find the cheapest edge out of a state.
pub(crate) struct Recipe {
    pub(crate) state: usize,
    /// An earlier recipe's state, all of whose edges this one has too, dearer by the same amount.
    pub(crate) base: Option<(usize, f32)>,
    /// Its other edges, in [`Layer::recipe_edges`].
    pub(crate) edges: Range<usize>,
}

pub(crate) struct Layer {
    pub(crate) moves: Vec<Move>,
    /// By state, in order of move.
    pub(crate) edges: Vec<Vec<Edge<i64>>>,
    pub(crate) recipes: Vec<Recipe>,
    pub(crate) recipe_edges: Vec<Edge<f32>>,
}

impl Layer {
    /// Given how the targets of some transitions merge, merges their sources.
    pub(super) fn new(transitions: &Transitions, targets: &Merged) -> (Self, Merged) {
        let mut states: IndexSet<Vec<Transition>> = IndexSet::new();
        let retarget = |it: &Transition| Some(Transition { target: targets[usize::from(it.target)]?, ..*it });
        let sources = (transitions.0.iter())
            .map(|transitions| transitions.iter().filter_map(retarget).collect::<Vec<_>>())
            .map(|live| (!live.is_empty()).then(|| states.insert_full(live).0 as u16))
            .collect();

        let mut effects = vec![Vec::new(); ShiftSet::BITS as usize];
        for (state, transitions) in states.iter().enumerate() {
            transitions
                .iter()
                .for_each(|it| effects[usize::from(it.shift)].push((state, it.target, it.gains, it.cost)));
        }
        let mut alike: IndexMap<_, ShiftSet> = IndexMap::new();
        effects.into_iter().enumerate().for_each(|(shift, effect)| *alike.entry(effect).or_default() |= 1 << shift);

        let (mut moves, mut edges) = (IndexSet::new(), vec![Vec::new(); states.len()]);
        for (effect, shifts) in alike {
            for (state, target, gains, cost) in effect {
                edges[state].push(Edge { by: moves.insert_full(Move { shifts, gains }).0 as u16, target, cost });
            }
        }
        let mut layer =
            Self { moves: moves.into_iter().collect(), edges, recipes: Vec::new(), recipe_edges: Vec::new() };
        layer.write_recipes();
        (layer, sources)
    }

    pub(crate) fn states(&self) -> usize {
        self.edges.len()
    }

    /// The edge that a shift takes out of a state.
    pub(crate) fn edge(&self, state: usize, shift: u8) -> Option<&Edge<i64>> {
        self.edges[state].iter().find(|edge| self.moves[usize::from(edge.by)].shifts >> shift & 1 != 0)
    }

    /// A late shift forbids more successors than an early one, so most states' edges hold those of another.
    fn write_recipes(&mut self) {
        let mut order: Vec<usize> = (0..self.states()).collect();
        order.sort_by_key(|&state| self.edges[state].len());
        for (position, &state) in order.iter().enumerate() {
            let edges = &self.edges[state];
            let mut earlier = order[..position].iter().rev().take(BASES_TRIED).filter(|&&it| self.edges[it].len() > 1);
            let base = earlier.find_map(|&base| Some((base, surcharge(&self.edges[base], edges)? as f32)));
            let is_own =
                |edge: &&Edge<i64>| base.is_none_or(|(base, _)| self.edges[base].iter().all(|it| it.by != edge.by));
            let start = self.recipe_edges.len();
            let own = edges.iter().filter(is_own).map(|it| Edge { by: it.by, target: it.target, cost: it.cost as f32 });
            self.recipe_edges.extend(own);
            self.recipes.push(Recipe { state, base, edges: start..self.recipe_edges.len() });
        }
    }
}

/// How much dearer each of `few` is among `many`, if all are there and that is one amount.
fn surcharge(few: &[Edge<i64>], many: &[Edge<i64>]) -> Option<i64> {
    let difference = |edge: &Edge<i64>| {
        many.iter().find(|it| (it.by, it.target) == (edge.by, edge.target)).map(|it| it.cost - edge.cost)
    };
    let first = difference(few.first()?)?;
    few[1..].iter().all(|edge| difference(edge) == Some(first)).then_some(first)
}
