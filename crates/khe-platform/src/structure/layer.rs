//! Layers: sibling nodes whose meets should not overlap.

use crate::{LayerTree, MeetId, MeetTarget, NodeId, ResourceId, Solution};

/// Children of one node whose meets should not overlap in time, usually because a resource attends them all.
///
/// It describes the tree as it was when the layer was made. Make it again after moving or merging nodes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Layer {
    /// The parent of its nodes.
    pub parent: NodeId,
    /// Its nodes.
    pub nodes: Vec<NodeId>,
    /// The resources whose timetables are settled once it is assigned.
    pub resources: Vec<ResourceId>,
}

impl Layer {
    /// The children of `parent` in or below which a resource is preassigned.
    pub fn of_resource(tree: &LayerTree, solution: &Solution, parent: NodeId, resource: ResourceId) -> Self {
        let attends = |&node: &NodeId| tree.resources(solution, node).contains(resource);
        let nodes = tree.children(parent).iter().copied().filter(attends).collect();
        Self { parent, nodes, resources: vec![resource] }
    }

    /// The meets of its nodes.
    pub fn meets(&self, tree: &LayerTree, solution: &Solution) -> Vec<MeetId> {
        self.nodes.iter().flat_map(|&node| tree.meets(solution, node)).collect()
    }

    /// The total duration of its nodes.
    pub fn duration(&self, tree: &LayerTree, solution: &Solution) -> u32 {
        self.nodes.iter().map(|&node| tree.duration(solution, node)).sum()
    }

    /// How hard it is to assign: its duration, plus that of its assigned meets, less the number of its meets.
    pub fn difficulty(&self, tree: &LayerTree, solution: &Solution) -> u32 {
        let meets = self.nodes.iter().flat_map(|&node| tree.unsorted_meets(solution, node)).map(|it| solution.meet(it));
        meets.map(|meet| meet.duration() * (1 + u32::from(meet.target() != MeetTarget::None)) - 1).sum()
    }

    /// The total duration of the tasks in and below its nodes.
    pub fn demand(&self, tree: &LayerTree, solution: &Solution) -> usize {
        let meets = self.nodes.iter().flat_map(|&node| tree.meets_within(solution, node)).map(|it| solution.meet(it));
        meets.map(|meet| meet.tasks().len() * meet.duration() as usize).sum()
    }

    /// Whether all its nodes are in `other`.
    pub fn is_subset(&self, other: &Self) -> bool {
        self.nodes.iter().all(|node| other.nodes.contains(node))
    }

    /// Reorders the nodes of two layers so that those that pair off come first and face each other, and returns the
    /// number of pairs. A node that is in both pairs with itself.
    pub fn align(&mut self, other: &mut Self, equivalent: impl Fn(NodeId, NodeId) -> bool) -> usize {
        let mut paired = 0;
        for identical in [true, false] {
            let unpaired = paired..self.nodes.len();
            for index in unpaired {
                let node = self.nodes[index];
                let suits = |&it: &NodeId| if identical { it == node } else { equivalent(node, it) };
                if let Some(found) = other.nodes[paired..].iter().position(suits) {
                    self.nodes[paired..=index].rotate_right(1);
                    other.nodes[paired..=paired + found].rotate_right(1);
                    paired += 1;
                }
            }
        }
        paired
    }
}
