//! One day of an automaton, minimised.

use std::ops::Range;

use indexmap::{IndexMap, IndexSet};

use super::Gains;
use super::product::{Transition, Transitions};
use crate::lagrangian::tuning::TUNING;
use crate::model::ward::ShiftSet;

/// Each signature's state. Signatures with the same future share a state, and those with no future have none.
pub(super) type Merged = Vec<Option<u16>>;

/// Shifts that no state tells apart, so that only the cheapest of them matters.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct ShiftClass {
    pub(crate) shifts: ShiftSet,
    pub(crate) gains: Gains,
}

#[derive(Clone, Copy)]
pub(crate) struct Edge<Amount> {
    /// A position in [`Layer::classes`].
    pub(crate) class: u16,
    /// A state of the next layer.
    pub(crate) target: u16,
    pub(crate) cost: Amount,
}

/// How the table computes a state's cost to go, reusing another state's where it can.
pub(crate) struct Recurrence {
    pub(crate) state: usize,
    /// An earlier recurrence's state, all of whose edges this state has too, and how much more each costs here.
    pub(crate) base: Option<(usize, f32)>,
    /// The state's other edges, in [`Layer::recurrence_edges`].
    pub(crate) edges: Range<usize>,
}

#[derive(Default)]
pub(crate) struct Layer {
    pub(crate) classes: Vec<ShiftClass>,
    /// Each state's edges, in order of class.
    pub(crate) edges: Vec<Vec<Edge<i64>>>,
    pub(crate) recurrences: Vec<Recurrence>,
    pub(crate) recurrence_edges: Vec<Edge<f32>>,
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
            for it in transitions {
                effects[usize::from(it.shift)].push((state, it.target, it.gains, it.cost));
            }
        }
        let mut alike: IndexMap<_, ShiftSet> = IndexMap::new();
        effects.into_iter().enumerate().for_each(|(shift, effect)| *alike.entry(effect).or_default() |= 1 << shift);

        let (mut classes, mut edges) = (IndexSet::new(), vec![Vec::new(); states.len()]);
        for (effect, shifts) in alike {
            for (state, target, gains, cost) in effect {
                let class = classes.insert_full(ShiftClass { shifts, gains }).0 as u16;
                edges[state].push(Edge { class, target, cost });
            }
        }
        let mut layer = Self { classes: classes.into_iter().collect(), edges, ..Self::default() };
        layer.find_recurrences();
        (layer, sources)
    }

    pub(crate) fn states(&self) -> usize {
        self.edges.len()
    }

    /// The edge that a shift takes out of a state.
    pub(crate) fn edge(&self, state: usize, shift: u8) -> Option<&Edge<i64>> {
        self.edges[state].iter().find(|edge| self.classes[usize::from(edge.class)].shifts >> shift & 1 != 0)
    }

    /// A late shift forbids more successors than an early one, so most states' edges include all those of another.
    fn find_recurrences(&mut self) {
        let mut order: Vec<usize> = (0..self.states()).collect();
        order.sort_by_key(|&state| self.edges[state].len());
        for (position, &state) in order.iter().enumerate() {
            let edges = &self.edges[state];
            let mut earlier =
                order[..position].iter().rev().take(TUNING.bases_tried).filter(|&&it| self.edges[it].len() > 1);
            let base = earlier.find_map(|&base| Some((base, extra_cost(&self.edges[base], edges)? as f32)));
            let inherited = base.map_or(&[][..], |(base, _)| &self.edges[base]);
            let own = edges.iter().filter(|edge| inherited.iter().all(|it| it.class != edge.class));
            let start = self.recurrence_edges.len();
            self.recurrence_edges.extend(own.map(|it| Edge { class: it.class, target: it.target, cost: it.cost as _ }));
            self.recurrences.push(Recurrence { state, base, edges: start..self.recurrence_edges.len() });
        }
    }
}

/// How much more each edge of `subset` costs in `superset`, if all are there and the amount is the same for all.
fn extra_cost(subset: &[Edge<i64>], superset: &[Edge<i64>]) -> Option<i64> {
    let difference = |edge: &Edge<i64>| {
        superset.iter().find(|it| (it.class, it.target) == (edge.class, edge.target)).map(|it| it.cost - edge.cost)
    };
    let first = difference(subset.first()?)?;
    subset[1..].iter().all(|edge| difference(edge) == Some(first)).then_some(first)
}
