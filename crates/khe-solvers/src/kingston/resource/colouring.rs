//! Two-colouring under constraints that say two nodes are alike or differ.

use fixedbitset::FixedBitSet;

/// Connected components, each of which has two colourings that are each other's opposite, or none.
#[derive(Clone, Debug)]
pub(super) struct Colouring {
    /// Each node's parent, and whether their colours differ.
    parents: Vec<(usize, bool)>,
    /// The roots of the components that cannot be coloured. The bits of other nodes mean nothing.
    impossible: FixedBitSet,
}

impl Colouring {
    pub(super) fn new(nodes: usize) -> Self {
        Self { parents: (0..nodes).map(|node| (node, false)).collect(), impossible: FixedBitSet::with_capacity(nodes) }
    }

    /// The first node of a node's component, and whether their colours differ.
    pub(super) fn root(&self, mut node: usize) -> (usize, bool) {
        let mut differs = false;
        while self.parents[node].0 != node {
            differs ^= self.parents[node].1;
            node = self.parents[node].0;
        }
        (node, differs)
    }

    pub(super) fn relate(&mut self, a: usize, b: usize, differ: bool) {
        let ((a, a_differs), (b, b_differs)) = (self.root(a), self.root(b));
        let roots_differ = differ ^ a_differs ^ b_differs;
        if a == b {
            self.impossible.set(a, self.impossible[a] || roots_differ);
        } else {
            self.parents[a.max(b)] = (a.min(b), roots_differ);
            self.impossible.set(a.min(b), self.impossible[a] || self.impossible[b]);
        }
    }

    pub(super) fn is_possible(&self, node: usize) -> bool {
        !self.impossible[self.root(node).0]
    }

    /// The nodes of a node's component, each with its colour in one of the two colourings.
    pub(super) fn component(&self, node: usize) -> Vec<(usize, bool)> {
        let first = self.root(node).0;
        let coloured = (first..self.parents.len()).map(|node| (node, self.root(node)));
        coloured.filter(|&(_, (root, _))| root == first).map(|(node, (_, colour))| (node, colour)).collect()
    }

    /// One node of each component that can be coloured.
    pub(super) fn possible_roots(&self) -> impl Iterator<Item = usize> {
        (0..self.parents.len()).filter(|&node| self.parents[node].0 == node && !self.impossible[node])
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_odd_cycle_spoils_only_its_own_component() {
        let mut colouring = Colouring::new(6);
        for (a, b, differ) in [(0, 1, true), (1, 2, true), (2, 0, true), (5, 4, true), (3, 5, false)] {
            colouring.relate(a, b, differ);
        }
        assert_eq!(colouring.possible_roots().collect::<Vec<_>>(), [3]);
        assert_eq!(colouring.component(4), [(3, false), (4, true), (5, false)]);
    }
}
