//! One solve as tables: each day's turns, and each constraint as a machine with numbered states.
//!
//! An **actor** is a nurse, or a limit on cover that spans several days. A **turn** gives each actor an input for one
//! day: a nurse's shift, or what is added to the count. A **track** is one constraint that follows one actor's inputs,
//! and the states of the tracks that are under way make up a **signature**.

use std::hash::Hash;
use std::ops::Range;

use indexmap::IndexSet;
use khe_platform::{Cost, ResourceId, TaskId};
use smallvec::SmallVec;

use super::effort::Effort;
use crate::kingston::tuning::TUNING;

pub(super) type Inputs = SmallVec<[u16; 8]>;
pub(super) type Assignments = SmallVec<[(TaskId, ResourceId); 4]>;

pub(super) struct Turn {
    pub(super) inputs: Inputs,
    /// Above that of the day's cheapest turn.
    pub(super) cost: Cost,
    pub(super) assignments: Assignments,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Step {
    pub(super) next: u32,
    /// How much it adds to the least that the track can cost in the end. It is never negative.
    pub(super) rise: Cost,
}

/// One track on one day.
pub(super) struct Stage {
    pub(super) actor: usize,
    /// Its position in the signatures of the day before. Without one its state is 0.
    from: Option<usize>,
    states: usize,
    /// By input and then by state. `None` is forbidden.
    steps: Vec<Option<Step>>,
    /// Whether it has a position in this day's signatures.
    pub(super) is_remembered: bool,
}

impl Stage {
    #[inline]
    pub(super) fn step(&self, signature: &[u32], input: usize) -> Option<Step> {
        self.steps[input * self.states + self.from.map_or(0, |from| signature[from] as usize)]
    }
}

/// How the states of one track compare at the end of one day.
pub(super) struct Position {
    /// The least that is still to pay from each state.
    pub(super) floors: Vec<Cost>,
    /// See [`Self::gap`]. It may be empty.
    gaps: Vec<Option<Cost>>,
}

impl Position {
    /// The most that the same later inputs can cost from `a` more than from `b`, each taken above its floor. It is
    /// never negative, and `None` if no bound is known.
    #[inline]
    pub(super) fn gap(&self, a: u32, b: u32) -> Option<Cost> {
        if a == b { Some(Cost::ZERO) } else { *self.gaps.get(a as usize * self.floors.len() + b as usize)? }
    }

    pub(super) fn has_gaps(&self) -> bool {
        !self.gaps.is_empty()
    }
}

pub(super) struct Day {
    /// Cheapest first.
    pub(super) turns: Vec<Turn>,
    /// How many inputs each actor has. Input 0 is for doing nothing new.
    pub(super) widths: Vec<usize>,
    pub(super) stages: Vec<Stage>,
    /// One for each stage that is remembered, in order.
    pub(super) positions: Vec<Position>,
}

impl Day {
    /// The signature that a turn leads to, unless a track forbids it.
    pub(super) fn signature_after(&self, signature: &[u32], turn: &Turn) -> Option<Box<[u32]>> {
        let mut next = Vec::with_capacity(self.positions.len());
        for stage in self.stages.iter().filter(|stage| stage.is_remembered) {
            next.push(stage.step(signature, turn.inputs[stage.actor].into())?.next);
        }
        Some(next.into())
    }
}

#[derive(Default)]
pub(super) struct Programme {
    pub(super) days: Vec<Day>,
    /// A lower bound: the cheapest turn of each day, and the cheapest course of each track.
    pub(super) floor: Cost,
}

impl Programme {
    pub(super) fn add_day(&mut self, mut turns: Vec<Turn>) {
        turns.sort_by_key(|turn| turn.cost);
        let least = turns[0].cost;
        turns.iter_mut().for_each(|turn| turn.cost -= least);
        self.floor += least;
        let width = |actor| turns.iter().map(|turn| usize::from(turn.inputs[actor]) + 1).max().unwrap_or(1);
        let widths = (0..turns[0].inputs.len()).map(width).collect();
        self.days.push(Day { turns, widths, stages: Vec::new(), positions: Vec::new() });
    }

    /// Tabulates a machine that reads an actor's inputs on some days. `step` takes the day, the state and the input.
    /// Rosters that end in different states are never compared.
    pub(super) fn add_track<S: Copy + Eq + Hash>(
        &mut self,
        actor: usize,
        days: Range<usize>,
        start: S,
        step: impl Fn(usize, S, usize) -> Option<(S, Cost)>,
        effort: &mut Effort,
    ) -> Option<()> {
        let (mut states, mut stages, mut bytes) = (IndexSet::from([start]), Vec::new(), 0);
        for day in days.clone() {
            let (mut reached, mut steps) = (IndexSet::new(), Vec::new());
            for input in 0..self.days[day].widths[actor] {
                let mut number = |(next, rise)| Step { next: reached.insert_full(next).0 as u32, rise };
                steps.extend(states.iter().map(|&state| step(day, state, input).map(&mut number)));
            }
            bytes += size_of_val(&steps[..]);
            effort.hold(bytes).and(effort.spend(40 + 8 * steps.len()))?;
            stages.push(Stage { actor, from: None, states: states.len(), steps, is_remembered: reached.len() > 1 });
            states = reached;
        }

        let (mut positions, mut floors) = (Vec::new(), vec![Some(Cost::ZERO); states.len()]);
        let mut later = Position { floors: vec![Cost::ZERO; states.len()], gaps: Vec::new() };
        for stage in stages.iter_mut().rev() {
            floors = settle_floors(stage, &floors);
            let is_compared =
                effort.pruning.compares_states() && (2..=TUNING.max_compared_states).contains(&stage.states);
            let gaps = if is_compared { gaps_before(stage, &later, effort)? } else { Vec::new() };
            let earlier = Position { floors: floors.iter().map(|floor| floor.unwrap_or_default()).collect(), gaps };
            positions.push(std::mem::replace(&mut later, earlier));
        }
        self.floor += later.floors[0];

        let mut from = None;
        for ((day, stage), position) in self.days[days].iter_mut().zip(stages).zip(positions.into_iter().rev()) {
            let to = stage.is_remembered.then_some(day.positions.len());
            day.positions.extend(stage.is_remembered.then_some(position));
            day.stages.push(Stage { from: std::mem::replace(&mut from, to), ..stage });
        }
        Some(())
    }

    /// The cost if every actor does nothing new, which no track may forbid.
    pub(super) fn idle_cost(&self) -> Cost {
        let (mut cost, mut signature) = (self.floor, Box::default());
        for day in &self.days {
            let idle = day.turns.iter().find(|turn| turn.inputs.iter().all(|&input| input == 0));
            let idle = idle.expect("doing nothing is always a choice");
            let steps = day.stages.iter().filter_map(|stage| stage.step(&signature, 0));
            cost += idle.cost + steps.map(|step| step.rise).sum();
            signature = day.signature_after(&signature, idle).expect("no track forbids it");
        }
        cost
    }
}

/// Returns the floors before a stage, given those after it, and turns what its steps cost into their rises. A state
/// with no floor leads nowhere, and steps into it are forbidden.
fn settle_floors(stage: &mut Stage, after: &[Option<Cost>]) -> Vec<Option<Cost>> {
    let mut floors: Vec<Option<Cost>> = vec![None; stage.states];
    for (step, state) in stage.steps.iter_mut().zip((0..stage.states).cycle()) {
        *step = step.and_then(|step| Some(Step { rise: step.rise + after[step.next as usize]?, ..step }));
        floors[state] = floors[state].into_iter().chain(step.map(|step| step.rise)).min();
    }
    for (step, floor) in stage.steps.iter_mut().zip(floors.iter().cycle()) {
        if let (Some(step), Some(floor)) = (step, floor) {
            step.rise -= *floor;
        }
    }
    floors
}

/// The gaps between the states before a stage: the worst, over its inputs, of what the input costs and the gap after.
fn gaps_before(stage: &Stage, after: &Position, effort: &mut Effort) -> Option<Vec<Option<Cost>>> {
    let mut gaps = vec![Some(Cost::ZERO); stage.states * stage.states];
    for steps in stage.steps.chunks(stage.states).collect::<IndexSet<_>>() {
        effort.spend(gaps.len())?;
        for (row, a) in gaps.chunks_mut(stage.states).zip(steps) {
            for (gap, b) in row.iter_mut().zip(steps).filter_map(|(gap, b)| Some((gap, (*b)?))) {
                let this_way = a.and_then(|a| Some(a.rise - b.rise + after.gap(a.next, b.next)?));
                *gap = gap.zip(this_way).map(|(gap, this_way)| gap.max(this_way));
            }
        }
    }
    Some(gaps)
}
