//! One solve as tables: the ways to assign each day, and each constraint as an automaton with numbered states.
//!
//! A **variable** is a nurse, or a limit on cover that spans several days. A **day assignment** gives each variable an
//! input for one day: a nurse's shift, or the number of nurses added to the cover. Each **automaton** reads the inputs
//! of one variable. The states of the automata that are under way make up a **signature**.

use std::hash::Hash;
use std::ops::Range;

use indexmap::IndexSet;
use khe_platform::{Cost, ResourceId, TaskId};
use smallvec::SmallVec;

use super::limits::SolveLimits;
use crate::kingston::tuning::TUNING;

pub(super) type Inputs = SmallVec<[u16; 8]>;
pub(super) type Assignments = SmallVec<[(TaskId, ResourceId); 4]>;

pub(super) struct DayAssignment {
    pub(super) inputs: Inputs,
    /// The cost above that of the day's cheapest assignment.
    pub(super) cost: Cost,
    pub(super) tasks: Assignments,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Step {
    pub(super) next: u32,
    /// How much this step adds to the least that the automaton can cost in the end. It is never negative.
    pub(super) reduced_cost: Cost,
}

/// One automaton's transitions on one day.
pub(super) struct Stage {
    pub(super) variable: usize,
    /// The automaton's position in the previous day's signatures. Without one, its state is 0.
    from: Option<usize>,
    states: usize,
    /// By input and then by state. `None` is forbidden.
    steps: Vec<Option<Step>>,
    /// Whether the automaton has a position in this day's signatures.
    pub(super) is_remembered: bool,
}

impl Stage {
    #[inline]
    pub(super) fn step(&self, signature: &[u32], input: usize) -> Option<Step> {
        self.steps[input * self.states + self.from.map_or(0, |from| signature[from] as usize)]
    }
}

/// How the states of one automaton compare at the end of one day.
pub(super) struct Position {
    /// The least that is still to pay from each state.
    pub(super) costs_to_go: Vec<Cost>,
    /// See [`Self::gap`]. It may be empty.
    gaps: Vec<Option<Cost>>,
}

impl Position {
    /// The most that the same later inputs can cost from `a` more than from `b`, each taken above its least cost to go.
    /// It is never negative, and `None` if no bound is known.
    #[inline]
    pub(super) fn gap(&self, a: u32, b: u32) -> Option<Cost> {
        if a == b { Some(Cost::ZERO) } else { *self.gaps.get(a as usize * self.costs_to_go.len() + b as usize)? }
    }

    pub(super) fn has_gaps(&self) -> bool {
        !self.gaps.is_empty()
    }
}

pub(super) struct Day {
    /// The ways to assign the day, cheapest first.
    pub(super) assignments: Vec<DayAssignment>,
    /// How many inputs each variable has. Input 0 is for doing nothing new.
    pub(super) widths: Vec<usize>,
    pub(super) stages: Vec<Stage>,
    /// One for each stage that is remembered, in order.
    pub(super) positions: Vec<Position>,
}

impl Day {
    /// The signature that a day assignment leads to, unless an automaton forbids it.
    pub(super) fn signature_after(&self, signature: &[u32], assignment: &DayAssignment) -> Option<Box<[u32]>> {
        let mut next = Vec::with_capacity(self.positions.len());
        for stage in self.stages.iter().filter(|stage| stage.is_remembered) {
            next.push(stage.step(signature, assignment.inputs[stage.variable].into())?.next);
        }
        Some(next.into())
    }
}

#[derive(Default)]
pub(super) struct Programme {
    pub(super) days: Vec<Day>,
    /// A lower bound: the cheapest assignment of each day, and the cheapest path through each automaton.
    pub(super) lower_bound: Cost,
}

impl Programme {
    pub(super) fn add_day(&mut self, mut assignments: Vec<DayAssignment>) {
        assignments.sort_by_key(|assignment| assignment.cost);
        let least = assignments[0].cost;
        assignments.iter_mut().for_each(|assignment| assignment.cost -= least);
        self.lower_bound += least;
        let width = |variable| assignments.iter().map(|it| usize::from(it.inputs[variable]) + 1).max().unwrap_or(1);
        let widths = (0..assignments[0].inputs.len()).map(width).collect();
        self.days.push(Day { assignments, widths, stages: Vec::new(), positions: Vec::new() });
    }

    /// Tabulates an automaton that reads a variable's inputs on some days. `step` takes the day, the state and the
    /// input. Rosters that end in different states are never compared.
    pub(super) fn add_automaton<S: Copy + Eq + Hash>(
        &mut self,
        variable: usize,
        days: Range<usize>,
        start: S,
        step: impl Fn(usize, S, usize) -> Option<(S, Cost)>,
        limits: &mut SolveLimits,
    ) -> Option<()> {
        let (mut states, mut stages, mut bytes) = (IndexSet::from([start]), Vec::new(), 0);
        for day in days.clone() {
            let (mut reached, mut steps) = (IndexSet::new(), Vec::new());
            for input in 0..self.days[day].widths[variable] {
                let mut number = |(next, reduced_cost)| Step { next: reached.insert_full(next).0 as u32, reduced_cost };
                steps.extend(states.iter().map(|&state| step(day, state, input).map(&mut number)));
            }
            bytes += size_of_val(&steps[..]);
            limits.hold(bytes).and(limits.spend(40 + 8 * steps.len()))?;
            stages.push(Stage { variable, from: None, states: states.len(), steps, is_remembered: reached.len() > 1 });
            states = reached;
        }

        let (mut positions, mut costs_to_go) = (Vec::new(), vec![Some(Cost::ZERO); states.len()]);
        let mut later = Position { costs_to_go: vec![Cost::ZERO; states.len()], gaps: Vec::new() };
        for stage in stages.iter_mut().rev() {
            costs_to_go = reduce_costs(stage, &costs_to_go);
            let is_compared =
                limits.pruning.compares_states() && (2..=TUNING.max_compared_states).contains(&stage.states);
            let gaps = if is_compared { gaps_before(stage, &later, limits)? } else { Vec::new() };
            let earlier = Position { costs_to_go: costs_to_go.iter().map(|it| it.unwrap_or_default()).collect(), gaps };
            positions.push(std::mem::replace(&mut later, earlier));
        }
        self.lower_bound += later.costs_to_go[0];

        let mut from = None;
        for ((day, stage), position) in self.days[days].iter_mut().zip(stages).zip(positions.into_iter().rev()) {
            let to = stage.is_remembered.then_some(day.positions.len());
            day.positions.extend(stage.is_remembered.then_some(position));
            day.stages.push(Stage { from: std::mem::replace(&mut from, to), ..stage });
        }
        Some(())
    }

    /// The cost if every variable has input 0 on every day, which no automaton may forbid.
    pub(super) fn idle_cost(&self) -> Cost {
        let (mut cost, mut signature) = (self.lower_bound, Box::default());
        for day in &self.days {
            let idle = day.assignments.iter().find(|assignment| assignment.inputs.iter().all(|&input| input == 0));
            let idle = idle.expect("doing nothing is always a choice");
            let steps = day.stages.iter().filter_map(|stage| stage.step(&signature, 0));
            cost += idle.cost + steps.map(|step| step.reduced_cost).sum();
            signature = day.signature_after(&signature, idle).expect("no automaton forbids it");
        }
        cost
    }
}

/// Returns the least costs to go before a stage, given those after it, and turns its steps' costs into reduced costs. A
/// state with no cost to go leads nowhere, and steps into it are forbidden.
fn reduce_costs(stage: &mut Stage, after: &[Option<Cost>]) -> Vec<Option<Cost>> {
    let mut costs_to_go: Vec<Option<Cost>> = vec![None; stage.states];
    for (step, state) in stage.steps.iter_mut().zip((0..stage.states).cycle()) {
        *step = step.and_then(|it| Some(Step { reduced_cost: it.reduced_cost + after[it.next as usize]?, ..it }));
        costs_to_go[state] = costs_to_go[state].into_iter().chain(step.map(|step| step.reduced_cost)).min();
    }
    for (step, to_go) in stage.steps.iter_mut().zip(costs_to_go.iter().cycle()) {
        if let (Some(step), Some(to_go)) = (step, to_go) {
            step.reduced_cost -= *to_go;
        }
    }
    costs_to_go
}

/// The gaps between the states before a stage: the worst, over its inputs, of what the input costs and the gap after.
fn gaps_before(stage: &Stage, after: &Position, limits: &mut SolveLimits) -> Option<Vec<Option<Cost>>> {
    let mut gaps = vec![Some(Cost::ZERO); stage.states * stage.states];
    for steps in stage.steps.chunks(stage.states).collect::<IndexSet<_>>() {
        limits.spend(gaps.len())?;
        for (row, a) in gaps.chunks_mut(stage.states).zip(steps) {
            for (gap, b) in row.iter_mut().zip(steps).filter_map(|(gap, b)| Some((gap, (*b)?))) {
                let this_way = a.and_then(|a| Some(a.reduced_cost - b.reduced_cost + after.gap(a.next, b.next)?));
                *gap = gap.zip(this_way).map(|(gap, this_way)| gap.max(this_way));
            }
        }
    }
    Some(gaps)
}
