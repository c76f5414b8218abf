//! The repairs that move meets (KHE14 paper, section 6).

use khe_platform::{LayerTree, MeetId, MeetTarget, NodeId, Solution, Span, TimeId};
use smallvec::SmallVec;

use super::chain::Placed;
use super::{Chain, Flow, KempeUse};
use crate::kingston::meets::{Fuzziness, fuzzy_meet_move};
use crate::kingston::moves::{Blocked, MoveKind};
use crate::model::times_from;

fn time_of(solution: &Solution, target: MeetTarget) -> Option<TimeId> {
    match target {
        MeetTarget::None => None,
        MeetTarget::Time(time) => Some(time),
        MeetTarget::Meet(leader, offset) => solution.meet(leader).time().map(|time| time.plus(offset)),
    }
}

impl<'a> Chain<'a> {
    /// Tries the Kempe and ejecting moves that give a meet a start that `wanted` accepts: moves of the meet itself,
    /// then of each leader above it. At the start of a chain it also tries moving a part.
    pub fn move_meet(&mut self, meet: MeetId, wanted: impl Fn(TimeId) -> bool) -> Flow {
        self.move_whole_meet(meet, &wanted)?;
        self.move_part(meet, |_, _, start| wanted(start))
    }

    pub(super) fn move_whole_meet(&mut self, meet: MeetId, wanted: impl Fn(TimeId) -> bool) -> Flow {
        let (mut mover, mut offset) = self.solution.meet_mover(meet);
        loop {
            if self.may_move(mover) {
                for target in self.targets(mover, |start| wanted(start.plus(offset))) {
                    self.kempe_then_ejecting(mover, target)?;
                    self.fuzzy_move(mover, target)?;
                }
            }
            let Some((leader, start)) = self.solution.meet(mover).leader() else { return Flow::Continue(()) };
            let (above, into) = self.solution.meet_mover(leader);
            (mover, offset) = (above, offset + start + into);
        }
    }

    /// Split moves. `wanted` is given how far into the meet the part starts, its duration and its new start.
    pub(super) fn move_part(&mut self, meet: MeetId, wanted: impl Fn(u32, u32, TimeId) -> bool) -> Flow {
        let (mover, offset) = self.solution.meet_mover(meet);
        let duration = self.solution.meet(mover).duration();
        if self.length() > 1 || offset > 0 || duration != self.solution.meet(meet).duration() {
            return Flow::Continue(());
        }
        let is_assigned = self.solution.meet(mover).target() != MeetTarget::None;
        let kind = if is_assigned { MoveKind::Kempe } else { MoveKind::Ejecting };
        for (cut, second) in self.cuts(mover).into_iter().flat_map(|cut| [(cut, false), (cut, true)]) {
            let split = |solution: &mut Solution| {
                solution.split_meet(mover, cut).ok().map(|rest| if second { rest } else { mover })
            };
            let (into, length) = if second { (cut, duration - cut) } else { (0, cut) };
            let mark = self.solution.mark();
            let targets = split(self.solution).map(|part| self.targets(part, |start| wanted(into, length, start)));
            self.solution.undo(mark);
            for target in targets.into_iter().flatten() {
                self.attempt("Split move", 1, |chain| {
                    split(chain.solution).is_some_and(|part| chain.make(kind, part, target).is_ok())
                })?;
            }
        }
        Flow::Continue(())
    }

    /// Where a meet can be split without adding to the hard cost of its event's splits.
    fn cuts(&mut self, meet: MeetId) -> SmallVec<[u32; 4]> {
        let whole = self.solution.meet(meet);
        if !self.ejector.options.split_moves
            || whole.is_split_fixed()
            || whole.event().is_none()
            || !self.may_move(meet)
        {
            return SmallVec::new();
        }
        let duration = whole.duration();
        let is_harmless = |&cut: &u32| {
            self.context.spend(2);
            let mark = self.solution.mark();
            let harmless = self.solution.split_meet(meet, cut).is_ok()
                && self.solution.trace(&mark).iter().all(|change| {
                    !self.model.kinds[change.monitor].is_of_splits() || change.after.hard <= change.before.hard
                });
            self.solution.undo(mark);
            harmless
        };
        (1..duration).filter(is_harmless).collect()
    }

    /// Tries swapping a meet's node with each sibling that has the same resources and durations.
    pub(super) fn swap_node(&mut self, meet: MeetId) -> Flow {
        let Some(tree) = self.tree().filter(|_| self.length() == 1) else { return Flow::Continue(()) };
        let Some((node, parent)) = tree.node_of(self.solution, meet).and_then(|it| Some((it, tree.parent(it)?))) else {
            return Flow::Continue(());
        };
        let is_movable = |chain: &Self, node| {
            let has_target = |meet| chain.solution.meet(meet).target() != MeetTarget::None;
            tree.meets(chain.solution, node).into_iter().all(|meet| chain.may_move(meet) && has_target(meet))
        };
        if !is_movable(self, node) {
            return Flow::Continue(());
        }
        let (duration, resources) =
            (tree.duration(self.solution, node), self.model.node_resources(tree, self.solution));
        self.context.spend(tree.children(parent).len() as u64 / 32);
        for &other in
            tree.children(parent).iter().filter(|&&other| other != node && resources[other] == resources[node])
        {
            if tree.duration(self.solution, other) == duration && is_movable(self, other) {
                self.repair("Node swap", |solution| tree.swap_nodes(solution, node, other).is_ok())?;
            }
        }
        Flow::Continue(())
    }

    /// Whether a meet is free to move, in scope, and not yet moved by this chain.
    pub(super) fn may_move(&self, id: MeetId) -> bool {
        let (Some(scope), meet) = (self.scope.times, self.solution.meet(id)) else { return false };
        let is_below = |(tree, limit): (&LayerTree, _)| {
            tree.node_of(self.solution, id).is_some_and(|node| node != limit && tree.lies_within(node, limit))
        };
        !meet.is_fixed()
            && !meet.is_preassigned()
            && !self.placed.contains(&Placed::Meet(id))
            && scope.tree.zip(scope.node.filter(|&node| node != LayerTree::ROOT)).is_none_or(is_below)
    }

    fn tree(&self) -> Option<&'a LayerTree> {
        self.scope.times?.tree
    }

    /// The other places that a meet's domain and `wanted` allow, in random order. Places with no time yet all pass.
    fn targets(&mut self, id: MeetId, wanted: impl Fn(TimeId) -> bool) -> Vec<MeetTarget> {
        let (solution, meet) = (&*self.solution, self.solution.meet(id));
        let barred = self.barred_times.iter().find(|barred| barred.0 == id).map(|barred| &barred.1);
        let suits = |start: TimeId| {
            wanted(start)
                && barred.is_none_or(|barred| !times_from(start, meet.duration()).any(|time| barred.contains(time)))
        };
        let parent = self.tree().and_then(|tree| Some((tree, tree.parent(tree.node_of(solution, id)?)?)));
        let spans = match (parent, meet.leader()) {
            (Some((tree, parent)), _) if parent != LayerTree::ROOT => Some(tree.spans(solution, parent)),
            (None, Some((leader, _))) => {
                Some(vec![Span { start: MeetTarget::Meet(leader, 0), duration: solution.meet(leader).duration() }])
            }
            _ => None,
        };
        let mut targets: Vec<_> = match spans {
            None => meet.domain().iter().filter(|&start| suits(start)).map(MeetTarget::Time).collect(),
            Some(spans) => (spans.iter().flat_map(|span| span.starts(meet.duration())))
                .filter(|&it| time_of(solution, it).is_none_or(|start| meet.domain().contains(start) && suits(start)))
                .collect(),
        };
        targets.retain(|target| *target != meet.target());
        self.context.spend(1 + meet.domain().len() as u64 / 32);
        self.shuffle(&mut targets);
        targets
    }

    fn kempe_then_ejecting(&mut self, id: MeetId, target: MeetTarget) -> Flow {
        let (meet, options) = (self.solution.meet(id), &self.ejector.options);
        let is_assigned = meet.target() != MeetTarget::None;
        if options.no_ejecting_moves && !is_assigned {
            return self.attempt("Basic meet assignment", 1, |chain| chain.make(MoveKind::Basic, id, target).is_ok());
        }
        self.context.spend(meet.followers().len() as u64 / 4);
        let Ok(in_the_way) = self.model.moves.in_the_way(self.solution, id, target) else { return Flow::Continue(()) };
        let is_crowded = |id| self.solution.meet(id).event().is_some_and(|event| self.model.crowded.contains(event));
        let kempe = is_assigned
            && match options.kempe_moves {
                KempeUse::Always => true,
                KempeUse::Never => false,
                KempeUse::LargeLayers => is_crowded(id) || meet.followers().iter().any(|&(it, _)| is_crowded(it)),
            };
        if kempe {
            self.attempt("Kempe meet move", 1, |chain| chain.make(MoveKind::Kempe, id, target).is_ok())?;
        }
        let (kind, name) = match (options.no_ejecting_moves, is_assigned) {
            _ if kempe && in_the_way.is_empty() => return Flow::Continue(()),
            (true, _) => (MoveKind::Basic, "Basic meet move"),
            (false, true) => (MoveKind::Ejecting, "Ejecting meet move"),
            (false, false) => (MoveKind::Ejecting, "Ejecting meet assignment"),
        };
        let max_ejections = self.max_ejections();
        if kind == MoveKind::Ejecting
            && (in_the_way.len() > max_ejections || !in_the_way.iter().all(|&it| self.may_move(it)))
        {
            return Flow::Continue(());
        }
        self.attempt(name, 1, |chain| chain.make(kind, id, target).is_ok())
    }

    fn fuzzy_move(&mut self, meet: MeetId, target: MeetTarget) -> Flow {
        if !self.ejector.options.fuzzy_moves || self.length() > 1 {
            return Flow::Continue(());
        }
        self.attempt("Fuzzy meet move", 1, |chain| {
            let before: Vec<_> = chain.solution.meets().map(|id| (id, chain.solution.meet(id).target())).collect();
            if !fuzzy_meet_move(chain.solution, &chain.model.moves, meet, target, Fuzziness::default(), chain.context) {
                return false;
            }
            let moved = before.into_iter().filter(|&(id, target)| chain.solution.meet(id).target() != target);
            let moved: Vec<_> = moved.map(|(id, _)| id).collect();
            moved.iter().all(|&id| chain.may_move(id)) && chain.is_regular(&moved)
        })
    }

    /// Makes a move as part of a repair, unless it undoes the chain's own work, leaves the scope or harms regularity.
    pub(super) fn make(&mut self, kind: MoveKind, meet: MeetId, target: MeetTarget) -> Result<(), Blocked> {
        let is_new = self.length() == 1 && self.solution.meet(meet).target() == MeetTarget::None;
        let kind =
            if kind == MoveKind::Ejecting && self.ejector.options.no_ejecting_moves { MoveKind::Basic } else { kind };
        let moved = self.model.moves.make(kind, self.solution, meet, target)?;
        self.context.spend(moved.demand(self.solution) / 16);
        if !moved.meets[1..].iter().all(|&other| self.may_move(other)) || !(is_new || self.is_regular(&moved.meets)) {
            return Err(Blocked::InTheWay);
        }
        self.placed.push(Placed::Meet(meet));
        if kind == MoveKind::Kempe {
            self.kempe_moves.push((moved.meets.len(), moved.phases));
        }
        Ok(())
    }

    /// Whether these meets' nodes lie in no more zones, in all, than when the chain began.
    fn is_regular(&self, meets: &[MeetId]) -> bool {
        let Some(tree) = self.tree().filter(|_| !self.irregularity.is_empty()) else {
            return true;
        };
        let nodes = meets.iter().filter_map(|&meet| tree.node_of(self.solution, meet));
        let rise = |node: NodeId| tree.irregularity(self.solution, node) as isize - self.irregularity[node] as isize;
        nodes.map(rise).sum::<isize>() <= 0
    }
}
