//! Time solvers for easy cases (KHE guide, section 10.4).

use std::cmp::Reverse;

use khe_platform::{Cost, LayerTree, MeetId, MeetTarget, NodeId, Solution};

use crate::control::Context;
use crate::kingston::meets::{Evaluator, assign, if_cheaper, work_of};

pub(super) fn unassigned_meets(solution: &Solution, tree: &LayerTree, nodes: &[NodeId]) -> Vec<MeetId> {
    let meets = nodes.iter().flat_map(|&node| tree.meets(solution, node));
    meets.filter(|&meet| solution.meet(meet).target() == MeetTarget::None).collect()
}

/// Whether every meet of these nodes is assigned.
pub fn all_assigned(solution: &Solution, tree: &LayerTree, nodes: &[NodeId]) -> bool {
    unassigned_meets(solution, tree, nodes).is_empty()
}

/// Gives each unassigned meet of these nodes, longest first, its cheapest place in its node's parent. Returns whether
/// all found one. Two meets of one event share a meet of the parent only as a last resort, since that ties them
/// together in time.
pub fn simple_assign(solution: &mut Solution, tree: &LayerTree, nodes: &[NodeId], context: &mut Context) -> bool {
    Placer { evaluator: &Evaluator::new(solution), solution, tree, context }.greedy(nodes).is_some()
}

/// What the solvers that place the meets of a tree's nodes work on.
pub(super) struct Placer<'a> {
    pub(super) solution: &'a mut Solution,
    pub(super) tree: &'a LayerTree,
    pub(super) evaluator: &'a Evaluator,
    pub(super) context: &'a mut Context,
}

impl Placer<'_> {
    /// As [`simple_assign`]. If all are assigned, returns the most that any assignment added to the cost.
    pub(super) fn greedy(&mut self, nodes: &[NodeId]) -> Option<Cost> {
        let Self { solution, tree, evaluator, context } = self;
        let mut meets = unassigned_meets(solution, tree, nodes);
        meets.sort_by_key(|&meet| Reverse(solution.meet(meet).duration()));
        let mut worst = Some(Cost::ZERO);
        for meet in meets {
            let parent = tree.node_of(solution, meet).and_then(|node| tree.parent(node));
            let parent = parent.filter(|_| !context.is_over())?;
            let (before, mut best) = (solution.guided_cost(), None);
            for span in tree.spans(solution, parent) {
                let mut siblings = solution.meet(meet).event().into_iter().flat_map(|event| solution.meets_of(event));
                let shared = parent != LayerTree::ROOT
                    && siblings.any(|it| span.offset_of(solution.meet(it).target()).is_some());
                drop(siblings);
                for target in span.starts(solution.meet(meet).duration()) {
                    if context.is_over() {
                        return None;
                    }
                    let rank = evaluator.cost_at(solution, meet, target, context).map(|cost| (shared, cost));
                    if let Some(rank) = rank.filter(|&rank| best.is_none_or(|(least, _)| rank < least)) {
                        best = Some((rank, target));
                    }
                }
            }
            let added = best.filter(|&(_, target)| assign(solution, meet, target)).map(|((_, cost), _)| cost - before);
            worst = worst.zip(added).map(|(worst, added)| worst.max(added));
        }
        worst
    }
}

/// Calls a solver on each node of a subtree that has children, from the bottom up, since what a node needs is not known
/// until its children are assigned to it. Returns whether every call returned true.
pub fn assign_recursively(tree: &LayerTree, node: NodeId, mut solver: impl FnMut(NodeId) -> bool) -> bool {
    let parents = tree.subtree(node).into_iter().rev().filter(|&node| !tree.children(node).is_empty());
    parents.filter(|&parent| !solver(parent)).count() == 0
}

/// Gives each unassigned meet of the root's children whose domain has only one time that time. Meets that the
/// instance preassigns have theirs from the start.
pub fn assign_forced_times(solution: &mut Solution, tree: &LayerTree) {
    for meet in unassigned_meets(solution, tree, tree.children(LayerTree::ROOT)) {
        let domain = solution.meet(meet).domain();
        if let (Some(time), None) = (domain.nth(0), domain.nth(1)) {
            solution.move_meet(meet, time).ok();
        }
    }
}

/// Unassigns each meet that costs more where it is than with no time. Returns whether there was any.
pub fn try_meet_unassignments(solution: &mut Solution, context: &mut Context) -> bool {
    let mut any = false;
    for meet in solution.meets().collect::<Vec<_>>() {
        if solution.meet(meet).time().is_some() && !solution.meet(meet).is_fixed() && !context.is_overdue() {
            context.spend(work_of(solution, meet));
            any |= if_cheaper(solution, |solution| solution.unassign_meet(meet).is_ok());
        }
    }
    any
}
