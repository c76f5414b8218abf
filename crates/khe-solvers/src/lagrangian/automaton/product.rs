//! The transitions of one day, in the product of the terms that are open on that day.

use indexmap::IndexSet;

use super::{Factor, Gains};
use crate::control::Budget;
use crate::lagrangian::tuning::TUNING;
use crate::model::ward::{Behaviour, ShiftSet, State, members};

/// The combinations of the open terms' states that can be reached between two days, sorted.
pub(super) type Signatures = Vec<Vec<State>>;

type OpenTerm = (Behaviour, Option<State>, Option<(usize, u32)>);

/// All that a day's transitions depend on.
#[derive(PartialEq, Eq, Hash)]
pub(super) struct TransitionKey {
    /// Each open term's behaviour, its first state if it starts today, and its axis.
    terms: Vec<OpenTerm>,
    shifts: ShiftSet,
    signatures: usize,
}

impl TransitionKey {
    pub(super) fn new(open: &[Factor], day: usize, shifts: ShiftSet, signatures: usize) -> Self {
        let describe = |it: &Factor| (it.term.behaviour(day, it.axis.is_none()), start(it, day), it.axis);
        Self { terms: open.iter().map(describe).collect(), shifts, signatures }
    }
}

fn start(factor: &Factor, day: usize) -> Option<State> {
    (factor.term.days().start == day).then(|| if factor.axis.is_some() { State::EMPTY } else { factor.term.start() })
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Transition {
    pub(super) shift: u8,
    pub(super) target: u16,
    pub(super) gains: Gains,
    pub(super) cost: i64,
}

/// For each signature, the transitions that have no hard cost.
pub(super) struct Transitions(pub(super) Vec<Vec<Transition>>);

impl Transitions {
    /// The transitions, and the signatures that they reach. `None` if those are too many, a gain is too great, or the
    /// budget is interrupted.
    pub(super) fn new(
        open: &[Factor],
        day: usize,
        shifts: ShiftSet,
        from: &Signatures,
        budget: &Budget,
    ) -> Option<(Self, Signatures)> {
        let (mut reached, mut next) = (IndexSet::new(), Vec::new());
        let mut all = Vec::new();
        for signature in from {
            let mut transitions = Vec::new();
            'shifts: for shift in members(shifts).map(|shift| shift as u8) {
                let (mut gains, mut cost) = (Gains::default(), 0);
                next.clear();
                // The terms that start today come after the others.
                for (position, factor) in open.iter().enumerate() {
                    let state = start(factor, day).unwrap_or_else(|| signature[position]);
                    let state = if let Some((axis, unit)) = factor.axis {
                        let (state, gain) = factor.term.reading(day).count(state, shift);
                        gains[axis] = u8::try_from(gain / unit).ok()?;
                        state
                    } else {
                        let (state, due) = factor.term.step(day, state, shift);
                        if due.hard != 0 {
                            continue 'shifts;
                        }
                        cost += due.soft;
                        state
                    };
                    next.extend((factor.term.days().end > day + 1).then_some(state));
                }
                let target = reached.get_index_of(&next).unwrap_or_else(|| reached.insert_full(next.clone()).0);
                transitions.push(Transition { shift, target: target as u16, gains, cost });
            }
            if reached.len() > TUNING.max_states || budget.is_interrupted() {
                return None;
            }
            all.push(transitions);
        }
        // Sorting makes equal sets of signatures equal lists, however they were reached, so that the cache finds them.
        let mut sorted: Vec<_> = reached.into_iter().zip(0..).collect::<Vec<(Vec<State>, usize)>>();
        sorted.sort_unstable();
        let mut rank = vec![0; sorted.len()];
        sorted.iter().zip(0..).for_each(|(&(_, found), position)| rank[found] = position);
        all.iter_mut().flatten().for_each(|it| it.target = rank[usize::from(it.target)]);
        Some((Self(all), sorted.into_iter().map(|(signature, _)| signature).collect()))
    }
}
