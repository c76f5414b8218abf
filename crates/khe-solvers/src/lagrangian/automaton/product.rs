//! One day of all the open terms together.

use indexmap::IndexSet;

use super::{Gains, Member};
use crate::model::ward::{Behaviour, ShiftSet, State, members};

/// Beyond this many in a day, annealing is the quicker method.
const MAX_STATES: usize = 5_000;

/// The combinations of the open terms' states that can be reached by some night, in order.
pub(super) type Signatures = Vec<Vec<State>>;

type OpenTerm = (Behaviour, Option<State>, Option<(usize, u32)>);

/// All that a day's transitions depend on.
#[derive(PartialEq, Eq, Hash)]
pub(super) struct Question {
    /// Each with its state if it starts today.
    terms: Vec<OpenTerm>,
    shifts: ShiftSet,
    signatures: usize,
}

impl Question {
    pub(super) fn new(open: &[Member], day: usize, shifts: ShiftSet, signatures: usize) -> Self {
        let describe = |it: &Member| (it.term.behaviour(day, it.axis.is_none()), start(it, day), it.axis);
        Self { terms: open.iter().map(describe).collect(), shifts, signatures }
    }
}

fn start(member: &Member, day: usize) -> Option<State> {
    (member.term.days().start == day).then(|| if member.axis.is_some() { State::EMPTY } else { member.term.start() })
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Transition {
    pub(super) shift: u8,
    pub(super) target: u16,
    pub(super) gains: Gains,
    pub(super) cost: i64,
}

/// Those with no hard cost, for each signature.
pub(super) struct Transitions(pub(super) Vec<Vec<Transition>>);

impl Transitions {
    /// With the signatures that they reach. `None` if those are too many, or a gain is too great.
    pub(super) fn new(open: &[Member], day: usize, shifts: ShiftSet, from: &Signatures) -> Option<(Self, Signatures)> {
        let (mut reached, mut next) = (IndexSet::new(), Vec::new());
        let mut all = Vec::new();
        for signature in from {
            let mut transitions = Vec::new();
            'shifts: for shift in members(shifts).map(|shift| shift as u8) {
                let (mut gains, mut cost) = (Gains::default(), 0);
                next.clear();
                // The terms that start today come after the others.
                for (position, member) in open.iter().enumerate() {
                    let state = start(member, day).unwrap_or_else(|| signature[position]);
                    let state = if let Some((axis, unit)) = member.axis {
                        let (state, gain) = member.term.reading(day).count(state, shift);
                        gains[axis] = u8::try_from(gain / unit).ok()?;
                        state
                    } else {
                        let (state, due) = member.term.step(day, state, shift);
                        if due.hard != 0 {
                            continue 'shifts;
                        }
                        cost += due.soft;
                        state
                    };
                    next.extend((member.term.days().end > day + 1).then_some(state));
                }
                let target = reached.get_index_of(&next).unwrap_or_else(|| reached.insert_full(next.clone()).0);
                transitions.push(Transition { shift, target: target as u16, gains, cost });
            }
            if reached.len() > MAX_STATES {
                return None;
            }
            all.push(transitions);
        }
        // In order, the same signatures are the same list, however they were reached.
        let mut sorted: Vec<_> = reached.into_iter().zip(0..).collect::<Vec<(Vec<State>, usize)>>();
        sorted.sort_unstable();
        let mut rank = vec![0; sorted.len()];
        sorted.iter().zip(0..).for_each(|(&(_, found), position)| rank[found] = position);
        all.iter_mut().flatten().for_each(|it| it.target = rank[usize::from(it.target)]);
        Some((Self(all), sorted.into_iter().map(|(signature, _)| signature).collect()))
    }
}
