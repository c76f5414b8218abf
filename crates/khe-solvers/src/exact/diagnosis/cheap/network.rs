//! A flow network whose last stretch is a tree of limits.

use std::collections::VecDeque;

pub(super) type Node = usize;

/// Where all flow ends.
pub(super) const SINK: Node = 0;

pub(super) struct Network {
    /// Each edge is followed by its reverse.
    edges: Vec<Edge>,
    nodes: Vec<Junction>,
    search: u32,
    /// Edges added or followed since the last [`Self::take_work`].
    steps: u64,
}

struct Edge {
    to: Node,
    room: i64,
}

#[derive(Default)]
struct Junction {
    out: Vec<usize>,
    /// In the tree, its edge towards the sink.
    drain: Option<usize>,
    /// The last search that reached it, and by which edge.
    reached: (u32, usize),
}

impl Network {
    pub(super) fn new() -> Self {
        Self { edges: Vec::new(), nodes: vec![Junction::default()], search: 0, steps: 0 }
    }

    /// A node that can send any amount to each of `targets`.
    pub(super) fn add_choice(&mut self, targets: impl IntoIterator<Item = Node>) -> Node {
        self.nodes.push(Junction::default());
        let node = self.nodes.len() - 1;
        targets.into_iter().for_each(|target| self.connect(node, target, i64::MAX));
        node
    }

    /// A node of the tree, which passes at most `limit` on to `parent`.
    pub(super) fn add_limit(&mut self, parent: Node, limit: i64) -> Node {
        self.nodes.push(Junction { drain: Some(self.edges.len()), ..Junction::default() });
        self.connect(self.nodes.len() - 1, parent, limit);
        self.nodes.len() - 1
    }

    fn connect(&mut self, from: Node, to: Node, room: i64) {
        self.steps += 4;
        for (from, to, room) in [(from, to, room), (to, from, 0)] {
            self.nodes[from].out.push(self.edges.len());
            self.edges.push(Edge { to, room });
        }
    }

    /// Sends up to `amount` along one path, and returns how much. After 0, the nodes that it [reached](Self::is_full)
    /// can take no more.
    pub(super) fn send(&mut self, source: Node, amount: i64) -> i64 {
        self.search += 1;
        self.nodes[source].reached.0 = self.search;
        let mut queue = VecDeque::from([source]);
        while let Some(node) = queue.pop_front() {
            for position in 0..self.nodes[node].out.len() {
                self.steps += 1;
                let edge = self.nodes[node].out[position];
                let Edge { to, room } = self.edges[edge];
                if room > 0 && self.nodes[to].reached.0 != self.search {
                    self.nodes[to].reached = (self.search, edge);
                    if self.nodes[to].drain.is_some() && self.drains(to).all(|edge| self.edges[edge].room > 0) {
                        return self.push(source, to, amount);
                    }
                    queue.push_back(to);
                }
            }
        }
        0
    }

    fn drains(&self, node: Node) -> impl Iterator<Item = usize> {
        std::iter::successors(self.nodes[node].drain, |&edge| self.nodes[self.edges[edge].to].drain)
    }

    fn push(&mut self, source: Node, mut node: Node, amount: i64) -> i64 {
        let mut path: Vec<_> = self.drains(node).collect();
        while node != source {
            path.push(self.nodes[node].reached.1);
            node = self.edges[self.nodes[node].reached.1 ^ 1].to;
        }
        let sent = path.iter().map(|&edge| self.edges[edge].room).fold(amount, i64::min);
        for edge in path {
            self.edges[edge].room -= sent;
            self.edges[edge ^ 1].room += sent;
        }
        sent
    }

    /// After a send of 0, whether it reached this node, or all that the node can send to.
    pub(super) fn is_full(&self, node: Node) -> bool {
        let Junction { out, drain, reached } = &self.nodes[node];
        let mut targets = out.iter().filter(|&edge| edge % 2 == 0).map(|&edge| self.edges[edge].to).peekable();
        reached.0 == self.search || (drain.is_none() && targets.peek().is_some() && targets.all(|it| self.is_full(it)))
    }

    pub(super) fn take_work(&mut self) -> u64 {
        let work = self.steps / 128;
        self.steps %= 128;
        work
    }
}
