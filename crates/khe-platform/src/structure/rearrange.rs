//! Changing the shape of a layer tree, and the assignments of whole nodes.

use std::mem::take;

use crate::{LayerTree, MeetId, MeetTarget, NodeId, Refusal, Solution};

impl LayerTree {
    /// Merges `gone` into its sibling `kept`, so that the children of either can use the meets of both.
    ///
    /// # Errors
    /// Unless they are two children of one node.
    pub fn merge_nodes(&mut self, kept: NodeId, gone: NodeId) -> Result<(), Refusal> {
        if kept == gone || self.parent(kept).is_none() || self.parent(kept) != self.parent(gone) {
            return Err(Refusal::Mismatch);
        }
        self.set_parent(gone, None);
        let gone = take(&mut self.nodes[gone]);
        gone.events.iter().for_each(|&event| self.node_of_event[event] = Some(kept));
        gone.children.iter().for_each(|&child| self.nodes[child].parent = Some(kept));
        let kept = &mut self.nodes[kept];
        kept.events.extend(gone.events);
        kept.spares.extend(gone.spares);
        kept.children.extend(gone.children);
        Ok(())
    }

    /// Gives a node another parent. Its meets keep their places if that is an ancestor, and are otherwise unassigned,
    /// but for those that are fixed or preassigned.
    ///
    /// # Errors
    /// If the node would lie below itself.
    pub fn move_node(&mut self, solution: &mut Solution, node: NodeId, parent: NodeId) -> Result<(), Refusal> {
        if self.lies_within(parent, node) {
            return Err(Refusal::Cycle);
        }
        let rises = self.lies_within(node, parent);
        for meet in self.meets(solution, node) {
            let target = if rises { self.place_in(solution, meet, parent) } else { MeetTarget::None };
            solution.set_meet_target(meet, target).ok();
        }
        self.set_parent(node, Some(parent));
        Ok(())
    }

    /// Moves a node's children up to its parent. The timetable stays as it is.
    pub fn bypass(&mut self, solution: &mut Solution, node: NodeId) {
        let Some(parent) = self.parent(node) else { return };
        for child in self.children(node).to_vec() {
            self.move_node(solution, child, parent).expect("it rises");
        }
    }

    /// Makes every node below `parent` its child, and lifts the [preferences](Self::add_preference) from their meets.
    /// The timetable stays as it is.
    pub fn flatten(&mut self, solution: &mut Solution, parent: NodeId) {
        for node in self.subtree(parent).split_off(1) {
            if self.parent(node) != Some(parent) {
                self.move_node(solution, node, parent).expect("it rises");
            }
            for meet in self.meets(solution, node) {
                for bound in solution.meet_bounds(meet).to_vec() {
                    if self.preferences.contains(&bound) {
                        solution.remove_meet_bound(meet, bound);
                    }
                }
            }
        }
    }

    /// Adds a meet with no event to a node. If [`split_node_meets`](Self::split_node_meets) is not what splits it,
    /// its second part is in no node.
    ///
    /// # Errors
    /// If the duration is 0, or the node is the root.
    pub fn add_spare_meet(&mut self, solution: &mut Solution, node: NodeId, duration: u32) -> Result<MeetId, Refusal> {
        if node == Self::ROOT {
            return Err(Refusal::Mismatch);
        }
        let meet = solution.add_meet(duration)?;
        self.note_spare(node, meet);
        Ok(meet)
    }

    /// Puts a vizier between a node and its children: a node with one meet for each of the parent's spans. Moving one
    /// of those moves all that runs then. The timetable stays as it is.
    pub fn add_vizier(&mut self, solution: &mut Solution, parent: NodeId) -> NodeId {
        let children = self.children(parent).to_vec();
        let meets: Vec<_> = children.iter().flat_map(|&child| self.meets(solution, child)).collect();
        let vizier = self.add_node(parent, &[]);
        children.into_iter().for_each(|child| self.set_parent(child, Some(vizier)));
        for span in self.spans(solution, parent) {
            let leader = self.add_spare_meet(solution, vizier, span.duration).expect("a span is never empty");
            solution.set_meet_target(leader, span.start).expect("it has the span's duration and no bound");
            for &meet in &meets {
                if let Some(offset) = span.offset_of(solution.meet(meet).target()) {
                    // One that is fixed, or runs across a break, stays where it is.
                    solution.assign_meet(meet, leader, offset).ok();
                }
            }
        }
        vizier
    }

    /// Takes out a node that [`add_vizier`](Self::add_vizier) made. The timetable stays as it is.
    ///
    /// # Errors
    /// If the node has events, or a meet that cannot be moved is assigned to it.
    pub fn remove_vizier(&mut self, solution: &mut Solution, vizier: NodeId) -> Result<(), Refusal> {
        if self.parent(vizier).is_none() || !self.events(vizier).is_empty() {
            return Err(Refusal::InUse);
        }
        *self = solution.attempt(|solution| {
            let mut tree = self.clone();
            tree.bypass(solution, vizier);
            tree.meets(solution, vizier).into_iter().try_for_each(|meet| solution.remove_meet(meet))?;
            Ok(tree)
        })?;
        self.nodes[vizier].spares.clear();
        self.set_parent(vizier, None);
        Ok(())
    }

    /// Splits a node's meets wherever that is allowed. Unless `recursive`, no follower is split with them.
    pub fn split_node_meets(&mut self, solution: &mut Solution, node: NodeId, recursive: bool) {
        for meet in self.meets(solution, node) {
            for cut in (1..solution.meet(meet).duration()).rev() {
                let crosses =
                    |&(below, start): &(MeetId, u32)| start < cut && cut < start + solution.meet(below).duration();
                if (recursive || !solution.meet(meet).followers().iter().any(crosses))
                    && let Ok(rest) = solution.split_meet(meet, cut)
                    && solution.meet(rest).event().is_none()
                {
                    self.note_spare(node, rest);
                }
            }
        }
    }

    /// Merges a node's assigned meets wherever that is allowed.
    pub fn merge_node_meets(&self, solution: &mut Solution, node: NodeId) {
        let mut meets = self.meets(solution, node);
        meets.retain(|&meet| solution.meet(meet).target() != MeetTarget::None);
        meets.sort_by_key(|&meet| (solution.meet(meet).leader(), solution.meet(meet).time()));
        meets.dedup_by(|later, earlier| solution.merge_meets(*earlier, *later).is_ok());
    }

    /// Gives the meets of each of two nodes the places of the other's.
    ///
    /// # Errors
    /// Unless they are two nodes whose meets have the same durations, and every move is allowed.
    pub fn swap_nodes(&self, solution: &mut Solution, a: NodeId, b: NodeId) -> Result<(), Refusal> {
        self.pair_off(solution, a, b, Solution::swap_meets)
    }

    /// Gives the meets of a node the places of its sibling's.
    ///
    /// # Errors
    /// As for [`swap_nodes`](Self::swap_nodes), and if a meet of the sibling is unassigned.
    pub fn assign_like(&self, solution: &mut Solution, node: NodeId, sibling: NodeId) -> Result<(), Refusal> {
        self.pair_off(solution, node, sibling, |solution, meet, model| match solution.meet(model).target() {
            MeetTarget::None => Err(Refusal::Mismatch),
            target => solution.set_meet_target(meet, target),
        })
    }

    /// Unassigns a node's meets, but for those that are fixed or preassigned.
    pub fn unassign_node(&self, solution: &mut Solution, node: NodeId) {
        for meet in self.meets(solution, node) {
            solution.unassign_meet(meet).ok();
        }
    }

    fn pair_off(
        &self,
        solution: &mut Solution,
        a: NodeId,
        b: NodeId,
        change: impl Fn(&mut Solution, MeetId, MeetId) -> Result<(), Refusal>,
    ) -> Result<(), Refusal> {
        if a == b || self.durations(solution, a) != self.durations(solution, b) {
            return Err(Refusal::Mismatch);
        }
        let mut pairs = self.meets(solution, a).into_iter().zip(self.meets(solution, b));
        solution.attempt(|solution| pairs.try_for_each(|(a, b)| change(solution, a, b)))
    }

    /// Ids of meets with no event are given out again, so another node may still list this one.
    fn note_spare(&mut self, node: NodeId, meet: MeetId) {
        self.nodes.iter_mut().for_each(|node| node.spares.retain(|&it| it != meet));
        self.nodes[node].spares.push(meet);
    }

    fn set_parent(&mut self, node: NodeId, parent: Option<NodeId>) {
        if let Some(old) = std::mem::replace(&mut self.nodes[node].parent, parent) {
            self.nodes[old].children.retain(|&child| child != node);
        }
        if let Some(parent) = parent {
            self.nodes[parent].children.push(node);
        }
    }

    /// Where a meet lies among the spans of an ancestor of its node.
    fn place_in(&self, solution: &Solution, meet: MeetId, ancestor: NodeId) -> MeetTarget {
        let mut target = solution.meet(meet).target();
        while let MeetTarget::Meet(leader, offset) = target
            && (self.node_of(solution, leader) != Some(ancestor) || solution.meet_mover(leader).0 != leader)
        {
            target = solution.meet(leader).target().plus(offset);
        }
        target
    }
}
