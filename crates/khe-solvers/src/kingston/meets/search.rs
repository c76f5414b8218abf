//! A tree search, with forward checking, for the best places of a few meets.

use std::cmp::Reverse;

use khe_platform::{Cost, Meet, MeetId, MeetTarget, Solution};

use crate::control::Context;
use crate::kingston::meets::trial::{assign, clashes, if_cheaper, work_of};
use crate::kingston::moves::MeetMoves;
use crate::kingston::tuning::TUNING;

/// The search recurses once for each meet.
const MOST_MEETS: usize = 500;

/// A meet, by its position in the search, at a place.
pub(crate) type Choice = (usize, MeetTarget);

pub(crate) struct Problem<'a> {
    /// In the order in which they are assigned.
    pub(crate) meets: &'a [MeetId],
    /// Whether the first choice rules out the second, which is of a later meet.
    pub(crate) excludes: &'a dyn Fn(Choice, Choice) -> bool,
    /// Whether there may be as many clashes as there are now, rather than none.
    pub(crate) tolerates_clashes: bool,
    pub(crate) moves: &'a MeetMoves,
}

struct Search<'a> {
    problem: &'a Problem<'a>,
    most_unmatched: usize,
    nodes: usize,
    best_cost: Cost,
    best: Vec<MeetTarget>,
}

impl Problem<'_> {
    /// Gives the meets the best places found among `domains`, if that lowers the cost.
    pub(crate) fn solve(&self, solution: &mut Solution, domains: &[Vec<MeetTarget>], context: &mut Context) -> bool {
        let (most_unmatched, best_cost) = (solution.unmatched_demand(), solution.guided_cost());
        let mut search = Search { problem: self, most_unmatched, nodes: 0, best_cost, best: Vec::new() };
        let (mark, mut tolerated) = (solution.mark(), 0);
        for &meet in self.meets {
            let target = solution.meet(meet).target();
            solution.unassign_meet(meet).ok();
            tolerated += if self.tolerates_clashes { clashes(self.moves, solution, meet, target) } else { 0 };
        }
        search.extend(solution, domains, tolerated, context);
        solution.undo(mark);
        let mut choices = self.meets.iter().zip(search.best);
        if_cheaper(solution, |solution| choices.all(|(&meet, target)| solution.set_meet_target(meet, target).is_ok()))
    }
}

impl Search<'_> {
    /// `domains` are those of the meets that have no place yet.
    fn extend(
        &mut self,
        solution: &mut Solution,
        domains: &[Vec<MeetTarget>],
        tolerated: usize,
        context: &mut Context,
    ) {
        let Problem { meets, excludes, moves, .. } = *self.problem;
        let Some((domain, later)) = domains.split_first() else {
            if solution.guided_cost() < self.best_cost {
                self.best_cost = solution.guided_cost();
                self.best = meets.iter().map(|&meet| solution.meet(meet).target()).collect();
            }
            return;
        };
        let level = meets.len() - domains.len();
        self.nodes += 1;
        for &target in domain {
            if context.poll(work_of(solution, meets[level]) + later.len() as u64 / 4) {
                return;
            }
            let Some(tolerated) = tolerated.checked_sub(clashes(moves, solution, meets[level], target)) else {
                continue;
            };
            let narrow = |(index, domain): (usize, &Vec<MeetTarget>)| {
                let left: Vec<_> =
                    domain.iter().copied().filter(|&it| !excludes((level, target), (index, it))).collect();
                (!left.is_empty()).then_some(left)
            };
            let Some(narrowed) = (level + 1..).zip(later).map(narrow).collect::<Option<Vec<_>>>() else { continue };
            let mark = solution.mark();
            let works = assign(solution, meets[level], target) && solution.unmatched_demand() <= self.most_unmatched;
            if works {
                self.extend(solution, &narrowed, tolerated, context);
            }
            solution.undo(mark);
            if works && self.nodes > TUNING.tree_search_max_nodes {
                return;
            }
        }
    }
}

/// Those of some meets that are assigned and can be moved, once each and longest first.
pub(crate) fn movable(solution: &Solution, meets: impl Iterator<Item = MeetId>) -> Vec<MeetId> {
    let can_move = |meet: &Meet| meet.target() != MeetTarget::None && !meet.is_fixed() && !meet.is_preassigned();
    let mut meets: Vec<MeetId> = meets.filter(|&meet| can_move(solution.meet(meet))).collect();
    meets.sort_unstable_by_key(|&meet| (Reverse(solution.meet(meet).duration()), meet));
    meets.dedup();
    meets.truncate(MOST_MEETS);
    meets
}
