//! The layer tree, and what can be read from it.

use std::cmp::Reverse;

use crate::{
    EventId, Id, IdVec, Instance, MeetBoundId, MeetId, MeetTarget, NodeId, ResourceSet, Solution, TimeId, Zones,
};

/// A stretch to which meets can be assigned: a block of the cycle, or all or part of a meet.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Span {
    /// Where it starts.
    pub start: MeetTarget,
    /// How many times it lasts.
    pub duration: u32,
}

impl Span {
    /// Where a meet lies in what it is assigned to.
    pub fn of(solution: &Solution, meet: MeetId) -> Self {
        Self { start: solution.meet(meet).target(), duration: solution.meet(meet).duration() }
    }

    /// Whether two spans of the cycle, or of one meet, have an offset in common.
    pub fn overlaps(self, other: Self) -> bool {
        self.offset_of(other.start).is_some() || other.offset_of(self.start).is_some()
    }

    /// Every start that keeps a meet of this duration inside it.
    pub fn starts(self, duration: u32) -> impl Iterator<Item = MeetTarget> + Clone {
        (0..(self.duration + 1).saturating_sub(duration)).map(move |offset| self.start.plus(offset))
    }

    /// How far into it a target lies, if it lies in it.
    pub fn offset_of(self, target: MeetTarget) -> Option<u32> {
        let offset = match (self.start, target) {
            (MeetTarget::Time(start), MeetTarget::Time(time)) => time.0.checked_sub(start.0),
            (MeetTarget::Meet(own, start), MeetTarget::Meet(meet, offset)) if own == meet => offset.checked_sub(start),
            _ => None,
        };
        offset.filter(|&offset| offset < self.duration)
    }
}

#[derive(Clone, Debug, Default)]
pub(super) struct Node {
    pub(super) parent: Option<NodeId>,
    pub(super) children: Vec<NodeId>,
    pub(super) events: Vec<EventId>,
    /// Meets with no event.
    pub(super) spares: Vec<MeetId>,
}

/// Sets of meets, called nodes, in a tree whose root stands for the cycle.
///
/// Solvers assign the meets of a node to those of its parent, and the meets of the root's children to times. A node
/// holds all the meets of its events, however they are split at the moment. Events that follow others for good are in
/// no node. Changes to the tree itself are not journalled: clone it to try one. Meets with no event, such as a
/// vizier's, are held by id, so after an undo that adds or removes one, go back to a clone from before.
///
/// ```
/// use khe_platform::*;
///
/// let mut school = InstanceBuilder::new("tiny");
/// for id in ["Mon1", "Mon2", "Mon3"] {
///     school.times.push(Time::new(id));
/// }
/// let maths = school.events.push(Event::new("Maths", 3));
/// let mut solution = Solution::new(&school.build()?);
///
/// let mut tree = LayerTree::new(solution.instance());
/// let node = tree.add_node(LayerTree::ROOT, &[maths]);
/// solution.split_meet(tree.meets(&solution, node)[0], 1).unwrap();
/// assert_eq!(tree.durations(&solution, node), [2, 1]);
/// # Ok::<(), BuildErrors>(())
/// ```
#[derive(Clone, Debug)]
pub struct LayerTree {
    pub(super) nodes: IdVec<NodeId, Node>,
    pub(super) node_of_event: IdVec<EventId, Option<NodeId>>,
    pub(super) blocks: Vec<Span>,
    pub(super) zones: Zones,
    pub(super) preferences: Vec<MeetBoundId>,
}

impl LayerTree {
    /// The node that stands for the cycle. It has no meets.
    pub const ROOT: NodeId = NodeId(0);

    /// A tree with only a root, whose cycle is one block.
    pub fn new(instance: &Instance) -> Self {
        Self::with_breaks(instance, |_| false)
    }

    /// A tree with only a root, whose cycle is cut into blocks after the given times.
    pub fn with_breaks(instance: &Instance, break_after: impl Fn(TimeId) -> bool) -> Self {
        let times: Vec<TimeId> = instance.times().ids().collect();
        let block = |times: &[TimeId]| Span { start: MeetTarget::Time(times[0]), duration: times.len() as u32 };
        Self {
            nodes: IdVec::filled(Node::default(), 1),
            node_of_event: IdVec::filled(None, instance.events().len()),
            blocks: times.split_inclusive(|&time| break_after(time)).map(block).collect(),
            zones: Zones::default(),
            preferences: Vec::new(),
        }
    }

    /// Adds a node for some events, taking them out of any node that they were in.
    pub fn add_node(&mut self, parent: NodeId, events: &[EventId]) -> NodeId {
        let node = self.nodes.push(Node { parent: Some(parent), ..Node::default() });
        self.nodes[parent].children.push(node);
        for &event in events {
            if let Some(old) = self.node_of_event[event].replace(node) {
                self.nodes[old].events.retain(|&it| it != event);
            }
            self.nodes[node].events.push(event);
        }
        node
    }

    /// Notes a bound that serves only soft constraints, for [`flatten`](Self::flatten) to take off again.
    pub fn add_preference(&mut self, bound: MeetBoundId) {
        self.preferences.push(bound);
    }

    /// The length of a vector that any node id can index.
    pub fn capacity(&self) -> usize {
        self.nodes.len()
    }

    /// A node's parent. The root has none, nor has a node that was merged away or removed.
    pub fn parent(&self, node: NodeId) -> Option<NodeId> {
        self.nodes[node].parent
    }

    /// A node's children.
    pub fn children(&self, node: NodeId) -> &[NodeId] {
        &self.nodes[node].children
    }

    /// A node and all below it, each after its parent.
    pub fn subtree(&self, node: NodeId) -> Vec<NodeId> {
        let mut found = vec![node];
        let mut next = 0;
        while let Some(&node) = found.get(next) {
            found.extend(self.children(node));
            next += 1;
        }
        found
    }

    /// Whether `node` is `ancestor` or lies below it.
    pub fn lies_within(&self, node: NodeId, ancestor: NodeId) -> bool {
        std::iter::successors(Some(node), |&node| self.parent(node)).any(|node| node == ancestor)
    }

    /// The events whose meets a node holds.
    pub fn events(&self, node: NodeId) -> &[EventId] {
        &self.nodes[node].events
    }

    /// The node of a meet, or of the meet that it is fixed to.
    pub fn node_of(&self, solution: &Solution, meet: MeetId) -> Option<NodeId> {
        let mover = solution.meet_mover(meet).0;
        match solution.meet(mover).event() {
            Some(event) => self.node_of_event[event],
            None => self.nodes.iter().position(|node| node.spares.contains(&mover)).map(NodeId::new),
        }
    }

    pub(super) fn unsorted_meets(&self, solution: &Solution, node: NodeId) -> impl Iterator<Item = MeetId> {
        let Node { events, spares, .. } = &self.nodes[node];
        let spares = spares.iter().copied().filter(|&meet| solution.meet(meet).duration() > 0);
        events.iter().flat_map(|&event| solution.meets_of(event)).chain(spares)
    }

    /// A node's meets, longest first.
    pub fn meets(&self, solution: &Solution, node: NodeId) -> Vec<MeetId> {
        let mut meets: Vec<_> = self.unsorted_meets(solution, node).collect();
        meets.sort_by_key(|&meet| Reverse(solution.meet(meet).duration()));
        meets
    }

    /// The durations of a node's meets, longest first.
    pub fn durations(&self, solution: &Solution, node: NodeId) -> Vec<u32> {
        self.meets(solution, node).into_iter().map(|meet| solution.meet(meet).duration()).collect()
    }

    /// What the meets of a node's children may be assigned to: its meets, or for the root the blocks of the cycle.
    pub fn spans(&self, solution: &Solution, node: NodeId) -> Vec<Span> {
        if node == Self::ROOT {
            return self.blocks.clone();
        }
        let span = |meet| Span { start: MeetTarget::Meet(meet, 0), duration: solution.meet(meet).duration() };
        self.meets(solution, node).into_iter().map(span).collect()
    }

    /// The total duration of a node's [spans](Self::spans).
    pub fn duration(&self, solution: &Solution, node: NodeId) -> u32 {
        if node == Self::ROOT {
            return solution.instance().times().len() as u32;
        }
        self.unsorted_meets(solution, node).map(|meet| solution.meet(meet).duration()).sum()
    }

    /// The meets of a node and of the nodes below it, with the meets that are fixed to those.
    pub fn meets_within(&self, solution: &Solution, node: NodeId) -> Vec<MeetId> {
        let mut meets = Vec::new();
        for meet in self.subtree(node).into_iter().flat_map(|node| self.unsorted_meets(solution, node)) {
            let followers = solution.meet(meet).followers().iter().map(|&(follower, _)| follower);
            meets.push(meet);
            meets.extend(followers.filter(|&follower| solution.meet_mover(follower).0 == meet));
        }
        meets
    }

    /// The resources that are preassigned to the [meets within](Self::meets_within) a node.
    pub fn resources(&self, solution: &Solution, node: NodeId) -> ResourceSet {
        let events = self.meets_within(solution, node).into_iter().filter_map(|meet| solution.meet(meet).event());
        events.flat_map(|event| solution.instance().slots(event)).filter_map(|slot| slot.preassigned).collect()
    }

    /// Whether the meets of two nodes pair off with equal durations and domains.
    pub fn are_regular(&self, solution: &Solution, a: NodeId, b: NodeId) -> bool {
        let mut unpaired = self.meets(solution, b);
        let paired = self.unsorted_meets(solution, a).map(|meet| solution.meet(meet)).all(|meet| {
            let mut others = unpaired.iter().map(|&other| solution.meet(other));
            let twin = others.position(|other| other.duration() == meet.duration() && other.domain() == meet.domain());
            twin.map(|index| unpaired.swap_remove(index)).is_some()
        });
        paired && unpaired.is_empty()
    }
}
