//! One attempt on a defect: repairs, the test for success, and the step to the next defect (KHE guide, section 13.4).

mod growth;

use std::ops::ControlFlow;

use khe_platform::{Cost, IdVec, MeetId, MonitorId, NodeId, Path, ResourceId, ResourceSet, Solution, TaskId, TimeSet};

use super::model::Model;
use super::open_defects::OpenDefect;
use super::schedule::Schedule;
use super::scope::Scope;
use super::{Defect, DefectKind, Ejector};
use crate::control::{Context, Statistics};
use crate::kingston::tasks::Days;

/// Chains are recursive, and this many repairs leave room to spare on a thread's stack.
const MAX_LENGTH: usize = 100;

/// What an augment function and each of its repairs return. Pass it on with `?`, and end with `Continue(())`.
pub type Flow = ControlFlow<Stop>;

/// The signal to try no more repairs, because one has succeeded or the search is over.
#[derive(Debug)]
pub struct Stop(pub(super) ());

/// A meet or task that a repair has put somewhere. Later repairs of the chain leave it there.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Placed {
    Meet(MeetId),
    Task(TaskId),
    /// All that a nurse does on some days.
    Days(ResourceId, Days),
}

/// What one call of an augment function is to achieve.
#[derive(Default)]
struct Goal {
    kind: Option<DefectKind>,
    /// The cost to get below.
    target: Cost,
    /// This call is one branch of a tree, and more are to come, so the limits need not hold yet.
    partial: bool,
    /// The rest of the beam: monitors, with the costs to bring them back to.
    carried: Vec<(MonitorId, Cost)>,
    saved: Vec<Saved>,
    reached: bool,
}

/// A repair that has been tried, and is saved to be followed later.
struct Saved {
    name: &'static str,
    /// The sort key: the cost if the repair's new defect were removed, and then the cost as it is. In a ward the two
    /// are swapped.
    priority: (Cost, Cost),
    path: Path,
    placed: Vec<Placed>,
    kempe_moves: Vec<(usize, u32)>,
}

/// The search in progress, as an augment function sees it.
pub struct Chain<'a> {
    pub(super) solution: &'a mut Solution,
    pub(super) context: &'a mut Context,
    pub(super) ejector: &'a Ejector,
    pub(super) model: &'a Model,
    pub(super) scope: &'a Scope<'a>,
    pub(super) statistics: Statistics,
    pub(super) placed: Vec<Placed>,
    /// The sizes and phases of the chain's Kempe moves.
    pub(super) kempe_moves: Vec<(usize, u32)>,
    /// Times that meets unassigned by a tree repair must stay out of.
    pub(super) barred_times: Vec<(MeetId, TimeSet)>,
    /// The resources that tasks unassigned by a tree repair must choose from.
    pub(super) allowed_resources: Vec<(TaskId, ResourceSet)>,
    /// Each node's irregularity when the chain began. Empty unless regularity is to be preserved.
    pub(super) irregularity: IdVec<NodeId, usize>,
    /// The most that each of the ejector's limits, and then the assign time monitors, may cost.
    pub(super) ceilings: Vec<Cost>,
    pub(super) unmatched_ceiling: Option<usize>,
    /// The visit in which each defect was last tried.
    visits: Vec<u64>,
    visit: u64,
    schedule: Schedule,
    /// The most defects that may be open at once.
    pub(super) width: usize,
    goal: Goal,
    length: usize,
    augments: usize,
    repairs: usize,
    /// The repairs that are in effect.
    applied: usize,
}

impl<'a> Chain<'a> {
    pub(super) fn new(
        solution: &'a mut Solution,
        context: &'a mut Context,
        ejector: &'a Ejector,
        model: &'a Model,
        scope: &'a Scope<'a>,
    ) -> Self {
        Self {
            solution,
            context,
            ejector,
            model,
            scope,
            statistics: Statistics::default(),
            placed: Vec::new(),
            kempe_moves: Vec::new(),
            barred_times: Vec::new(),
            allowed_resources: Vec::new(),
            irregularity: IdVec::default(),
            ceilings: Vec::new(),
            unmatched_ceiling: None,
            visits: Vec::new(),
            visit: 0,
            schedule: Schedule { max_length: None, may_revisit: false },
            width: 1,
            goal: Goal::default(),
            length: 0,
            augments: 0,
            repairs: 0,
            applied: 0,
        }
    }

    /// The solution, with the chain's repairs so far.
    pub fn solution(&self) -> &Solution {
        self.solution
    }

    /// 1 for a defect of the solution itself, 2 for one that its repair has caused, and so on.
    pub fn length(&self) -> usize {
        self.length
    }

    /// Whether repairs may assign and move meets.
    pub fn may_move_meets(&self) -> bool {
        self.scope.times.is_some()
    }

    /// Whether repairs may assign and move tasks.
    pub fn may_move_tasks(&self) -> bool {
        self.scope.resources.is_some()
    }

    /// Puts alternatives in a random order, which does much for the cost that chains reach.
    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        self.context.random.shuffle(items);
    }

    /// Tries one repair, and follows it up if it leaves one new defect that is worth it. `change` returns whether it
    /// ran to its end. All is undone unless the chain succeeds. `name` is for the statistics.
    pub fn repair(&mut self, name: &'static str, change: impl FnOnce(&mut Solution) -> bool) -> Flow {
        self.attempt(name, 1, |chain| change(chain.solution))
    }

    /// As [`repair`](Self::repair), but with a chain for each new defect, up to `branches` of them.
    pub fn tree_repair(
        &mut self,
        name: &'static str,
        branches: usize,
        change: impl FnOnce(&mut Solution) -> bool,
    ) -> Flow {
        self.attempt(name, branches, |chain| change(chain.solution))
    }

    pub(super) fn attempt(
        &mut self,
        name: &'static str,
        branches: usize,
        change: impl FnOnce(&mut Self) -> bool,
    ) -> Flow {
        if self.goal.reached || self.is_exhausted() {
            return Flow::Break(Stop(()));
        }
        let may_wait = branches == 1 && (self.ejector.options.sort_repairs || self.goes_cheapest_first());
        // A ward has far more repairs than a chain could follow.
        let most = self.ejector.options.max_augments;
        if self.goes_cheapest_first() && self.goal.saved.len() / 2 > most {
            self.goal.saved.sort_by_key(|repair| repair.priority);
            self.goal.saved.truncate(most);
        }
        self.apply(name, branches, may_wait, change)
    }

    fn apply(
        &mut self,
        name: &'static str,
        branches: usize,
        may_wait: bool,
        change: impl FnOnce(&mut Self) -> bool,
    ) -> Flow {
        let (placed, kempe_moves, applied) = (self.placed.len(), self.kempe_moves.len(), self.applied);
        let (barred, allowed) = (self.barred_times.len(), self.allowed_resources.len());
        let demand = self.demand_cost();
        let mark = self.solution.mark();
        self.context.spend(1);
        if change(self) {
            self.repairs += 1;
            self.applied += 1;
            self.context.spend(1);
            self.goal.reached = self.has_reached(self.goal.target, self.goal.partial);
            let (goes_on, saved) = (!self.goal.reached && self.may_grow(), self.goal.saved.len());
            if goes_on && branches > 1 {
                self.goal.reached = self.branch(&mark, demand, branches);
            } else if goes_on && let Some(beam) = self.beam(&mark, demand) {
                if may_wait {
                    let (cost, path) = (self.cost(), self.solution.path(&mark));
                    let (placed, kempe_moves) =
                        (self.placed[placed..].to_vec(), self.kempe_moves[kempe_moves..].to_vec());
                    let best_case = cost - beam.potential();
                    let priority = if self.goes_cheapest_first() { (cost, best_case) } else { (best_case, cost) };
                    self.goal.saved.push(Saved { name, priority, path, placed, kempe_moves });
                } else {
                    self.goal.reached = self.follow(beam);
                }
            }
            let waits = self.goal.saved.len() > saved;
            if let Some(kind) = self.goal.kind.filter(|_| !waits) {
                self.statistics.count_repair(kind, name, self.goal.reached);
            }
        }
        self.placed.truncate(placed);
        self.barred_times.truncate(barred);
        self.allowed_resources.truncate(allowed);
        if self.goal.reached {
            self.solution.keep(mark);
            return Flow::Break(Stop(()));
        }
        self.solution.undo(mark);
        self.kempe_moves.truncate(kempe_moves);
        self.applied = applied;
        Flow::Continue(())
    }

    /// Looks for a chain from a defect of the solution. If there is none the solution is as it was.
    pub(super) fn improve(&mut self, open: OpenDefect, schedule: Schedule, width: usize) -> bool {
        self.width = width;
        (self.schedule, self.augments, self.repairs, self.applied) = (schedule, 0, 0, 0);
        self.visit += 1;
        let target = self.cost();
        let improved = self.augment(open, Goal { target, ..Goal::default() });
        if improved {
            *self.statistics.repairs_per_improvement.entry(self.applied).or_default() += 1;
            *self.statistics.augments_per_improvement.entry(self.augments).or_default() += 1;
            for (meets, phases) in self.kempe_moves.drain(..) {
                *self.statistics.meets_per_kempe_move.entry(meets).or_default() += 1;
                *self.statistics.phases_per_kempe_move.entry(phases as usize).or_default() += 1;
            }
        }
        improved
    }

    fn augment(&mut self, open: OpenDefect, goal: Goal) -> bool {
        let kind = match open.defect {
            Defect::Monitor(monitor) => self.model.kinds[monitor],
            Defect::Demand(_) => DefectKind::Demand,
        };
        if self.visits.len() <= open.key {
            self.visits.resize(open.key + 1, 0);
        }
        // The first defect is not marked as visited, so that a chain can come back to finish it.
        self.visits[open.key] = if self.length == 0 { 0 } else { self.visit };
        let outer = std::mem::replace(&mut self.goal, Goal { kind: Some(kind), ..goal });
        self.length += 1;
        self.augments += 1;
        self.context.spend(2);
        let ejector = self.ejector;
        if ejector.augments[kind as usize](self, open.defect).is_continue() {
            let _ = self.follow_saved();
        }
        self.length -= 1;
        if self.schedule.may_revisit {
            self.visits[open.key] = 0;
        }
        let reached = std::mem::replace(&mut self.goal, outer).reached;
        self.statistics.count_augment(kind, reached);
        reached
    }

    fn follow_saved(&mut self) -> Flow {
        let mut saved = std::mem::take(&mut self.goal.saved);
        saved.sort_by_key(|repair| repair.priority);
        for repair in saved {
            if self.goal.reached || !self.may_grow() || self.is_exhausted() {
                break;
            }
            self.apply(repair.name, 1, false, |chain| {
                chain.placed.extend(repair.placed);
                chain.kempe_moves.extend(repair.kempe_moves);
                chain.solution.redo(&repair.path).is_ok()
            })?;
        }
        Flow::Continue(())
    }

    fn goes_cheapest_first(&self) -> bool {
        self.model.ward.is_some() && !self.ejector.options.ward.cheapest_first_off
    }

    /// Whether a repair made now could be followed by another.
    pub(super) fn may_grow(&self) -> bool {
        self.length < self.schedule.max_length.unwrap_or(MAX_LENGTH).min(MAX_LENGTH)
            && self.augments < self.ejector.options.max_augments
    }

    pub(super) fn has_succeeded(&self) -> bool {
        self.goal.reached
    }

    /// The cost that the repairs of the present defect are to get below.
    pub(super) fn target(&self) -> Cost {
        self.goal.target
    }

    /// How many meets or tasks a repair may eject: each is a defect, and a chain can carry only so many.
    pub(super) fn max_ejections(&self) -> usize {
        if self.may_grow() { self.width } else { 0 }
    }

    fn is_exhausted(&mut self) -> bool {
        self.ejector.options.max_repairs.is_some_and(|most| self.repairs >= most) || self.context.is_over()
    }

    fn has_reached(&mut self, target: Cost, partial: bool) -> bool {
        self.solution.cost() < target && self.cost() < target && (partial || self.is_within_limits())
    }

    /// The cost that chains lower.
    pub(super) fn cost(&mut self) -> Cost {
        if self.scope.demand.is_some() { self.solution.guided_cost() } else { self.solution.cost() }
    }

    pub(super) fn demand_cost(&mut self) -> Cost {
        if self.scope.demand.is_some() { self.solution.demand_cost() } else { Cost::ZERO }
    }
}
