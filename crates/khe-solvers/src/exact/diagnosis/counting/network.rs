//! Maximum flow by augmenting paths, in a network that reaches the sink through a tree of nested capacities.

use std::collections::VecDeque;

pub(crate) type Node = usize;

/// Where all flow ends.
pub(crate) const SINK: Node = 0;

pub(crate) struct Network {
    /// Each edge is followed by its reverse.
    edges: Vec<Edge>,
    nodes: Vec<Vertex>,
    search: u32,
    /// Edges added or followed since the last [`Self::take_work`].
    steps: u64,
}

struct Edge {
    to: Node,
    residual: i64,
}

#[derive(Default)]
struct Vertex {
    out: Vec<usize>,
    /// For a node of the tree, its edge towards the sink.
    parent_edge: Option<usize>,
    /// The last search that reached the node, and the edge that it came by.
    reached: (u32, usize),
}

impl Network {
    pub(crate) fn new() -> Self {
        Self { edges: Vec::new(), nodes: vec![Vertex::default()], search: 0, steps: 0 }
    }

    /// A node that can send any amount to each of `targets`.
    pub(crate) fn add_choice(&mut self, targets: impl IntoIterator<Item = Node>) -> Node {
        self.nodes.push(Vertex::default());
        let node = self.nodes.len() - 1;
        targets.into_iter().for_each(|target| self.connect(node, target, i64::MAX));
        node
    }

    /// A node of the tree, which passes at most `limit` on to `parent`.
    pub(crate) fn add_limit(&mut self, parent: Node, limit: i64) -> Node {
        self.nodes.push(Vertex { parent_edge: Some(self.edges.len()), ..Vertex::default() });
        self.connect(self.nodes.len() - 1, parent, limit);
        self.nodes.len() - 1
    }

    fn connect(&mut self, from: Node, to: Node, residual: i64) {
        self.steps += 4;
        for (from, to, residual) in [(from, to, residual), (to, from, 0)] {
            self.nodes[from].out.push(self.edges.len());
            self.edges.push(Edge { to, residual });
        }
    }

    /// Sends up to `amount` along one augmenting path, and returns how much. If that is 0, the nodes that the search
    /// reached are [saturated](Self::is_saturated).
    pub(crate) fn send(&mut self, source: Node, amount: i64) -> i64 {
        self.search += 1;
        self.nodes[source].reached.0 = self.search;
        let mut queue = VecDeque::from([source]);
        while let Some(node) = queue.pop_front() {
            for position in 0..self.nodes[node].out.len() {
                self.steps += 1;
                let edge = self.nodes[node].out[position];
                let Edge { to, residual } = self.edges[edge];
                if residual > 0 && self.nodes[to].reached.0 != self.search {
                    self.nodes[to].reached = (self.search, edge);
                    if self.nodes[to].parent_edge.is_some()
                        && self.path_to_sink(to).all(|edge| self.edges[edge].residual > 0)
                    {
                        return self.push(source, to, amount);
                    }
                    queue.push_back(to);
                }
            }
        }
        0
    }

    fn path_to_sink(&self, node: Node) -> impl Iterator<Item = usize> {
        std::iter::successors(self.nodes[node].parent_edge, |&edge| self.nodes[self.edges[edge].to].parent_edge)
    }

    fn push(&mut self, source: Node, mut node: Node, amount: i64) -> i64 {
        let mut path: Vec<_> = self.path_to_sink(node).collect();
        while node != source {
            path.push(self.nodes[node].reached.1);
            node = self.edges[self.nodes[node].reached.1 ^ 1].to;
        }
        let sent = path.iter().map(|&edge| self.edges[edge].residual).fold(amount, i64::min);
        for edge in path {
            self.edges[edge].residual -= sent;
            self.edges[edge ^ 1].residual += sent;
        }
        sent
    }

    /// After a send of 0, whether the search reached this node, or every node that this one can send to.
    pub(crate) fn is_saturated(&self, node: Node) -> bool {
        let Vertex { out, parent_edge, reached } = &self.nodes[node];
        let mut targets = out.iter().filter(|&edge| edge % 2 == 0).map(|&edge| self.edges[edge].to).peekable();
        reached.0 == self.search
            || (parent_edge.is_none() && targets.peek().is_some() && targets.all(|it| self.is_saturated(it)))
    }

    pub(super) fn edges(&self) -> usize {
        self.edges.len()
    }

    pub(crate) fn take_work(&mut self) -> u64 {
        let work = self.steps / 128;
        self.steps %= 128;
        work
    }
}
