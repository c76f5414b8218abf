//! A bipartite graph of demand nodes and tixels that keeps a maximum matching, and can take its changes back.
//!
//! Supply is a grid. A column is one time, or one offset of a meet that has no time; a row is one resource. Both
//! sides of an edge test are bit masks, so a search looks at 64 rows at once.

use indexmap::IndexSet;

use super::evenness::Evenness;
use crate::{DemandId, Id, IdSet, IdVec};

/// The columns that a node can be supplied from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Place {
    Column(u32),
    /// Any in this list of columns.
    Among(u32),
}

/// A set of rows, without the empty words at either end.
///
/// A `FixedBitSet` starts at 0, so a search would scan every word before those of a domain, which is often one row.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Rows {
    first_word: usize,
    words: Vec<u64>,
}

impl Rows {
    /// From rows in rising order.
    fn new(rows: impl IntoIterator<Item = u32>) -> Self {
        let mut rows = rows.into_iter().map(|row| row as usize).peekable();
        let first_word = rows.peek().map_or(0, |row| row / 64);
        let mut words = Vec::new();
        for row in rows {
            words.resize(row / 64 - first_word + 1, 0);
            words[row / 64 - first_word] |= 1 << (row % 64);
        }
        Self { first_word, words }
    }

    fn contains(&self, row: u32) -> bool {
        let word = (row as usize / 64).checked_sub(self.first_word).and_then(|word| self.words.get(word));
        word.is_some_and(|word| word >> (row % 64) & 1 == 1)
    }

    pub(super) fn iter(&self) -> impl Iterator<Item = u32> {
        self.words.iter().zip(self.first_word as u32..).flat_map(|(&word, at)| bits(word).map(move |bit| at * 64 + bit))
    }
}

/// The edges of a demand node: from each column of its place, each row of its domain.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Edges {
    pub(super) place: Place,
    pub(super) domain: u32,
}

/// A supply node.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Supply {
    cell: u32,
    bit: u32,
}

/// A node with no edges is out of the graph.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Node {
    pub(super) edges: Option<Edges>,
    pub(super) supply: Option<Supply>,
}

impl Node {
    pub(super) fn is_unmatched(self) -> bool {
        self.edges.is_some() && self.supply.is_none()
    }
}

/// 64 rows of one column.
#[derive(Clone, Copy, Debug, Default)]
struct Cell {
    taken: u64,
    /// Rows from which no alternating path leads to a free one, and those that the present search has reached.
    visited: u64,
    /// Where its 64 owners start. It is 0 until a row is first taken, since most cells never are.
    first_owner: u32,
}

#[derive(Clone, Copy, Debug)]
enum Undo {
    Node(DemandId, Node),
    Marked,
    Unmarked(u32, u64),
}

#[derive(Clone, Debug)]
pub(super) struct Graph {
    /// Cells in a column.
    width: usize,
    cells: Vec<Cell>,
    owners: Vec<DemandId>,
    pub(super) nodes: IdVec<DemandId, Node>,
    pub(super) domains: IndexSet<Rows>,
    column_lists: IndexSet<Vec<u32>>,
    /// In order of id, so that an undo restores the order too.
    pub(super) unmatched: Vec<DemandId>,
    /// What failed searches reached. Until one of these rows changes owner, no unmatched node needs another search.
    visited: Vec<(u32, u64)>,
    visited_is_stale: bool,
    /// Nodes that wait to come back with new edges.
    pending: Vec<(DemandId, Edges)>,
    /// The nodes of a search, each with the position of the one that wants its row.
    queue: Vec<(DemandId, u32)>,
    log: Vec<Undo>,
    pub(super) evenness: Option<Evenness>,
}

fn bits(mut word: u64) -> impl Iterator<Item = u32> {
    std::iter::from_fn(move || {
        let bit = (word != 0).then(|| word.trailing_zeros());
        word &= word.wrapping_sub(1);
        bit
    })
}

/// Each cell that a node has edges into, with the mask of those edges.
#[inline]
fn reach<'a>(
    edges: &'a Edges,
    domains: &'a IndexSet<Rows>,
    column_lists: &'a IndexSet<Vec<u32>>,
    width: usize,
) -> impl Iterator<Item = (usize, u64)> {
    let rows = &domains[edges.domain as usize];
    let columns = match &edges.place {
        Place::Column(column) => std::slice::from_ref(column),
        Place::Among(list) => &column_lists[*list as usize],
    };
    columns
        .iter()
        .flat_map(move |&column| (column as usize * width + rows.first_word..).zip(rows.words.iter().copied()))
}

impl Graph {
    pub(super) fn new(rows: usize, columns: usize) -> Self {
        let width = rows.div_ceil(64).max(1);
        Self {
            width,
            cells: vec![Cell::default(); width * columns],
            owners: vec![DemandId::new(0)],
            nodes: IdVec::default(),
            domains: IndexSet::new(),
            column_lists: IndexSet::new(),
            unmatched: Vec::new(),
            visited: Vec::new(),
            visited_is_stale: false,
            pending: Vec::new(),
            queue: Vec::new(),
            log: Vec::new(),
            evenness: None,
        }
    }

    pub(super) fn add_column(&mut self) -> u32 {
        self.cells.resize(self.cells.len() + self.width, Cell::default());
        (self.cells.len() / self.width - 1) as u32
    }

    pub(super) fn domain(&mut self, rising_rows: impl IntoIterator<Item = u32>) -> u32 {
        self.domains.insert_full(Rows::new(rising_rows)).0 as u32
    }

    pub(super) fn place(&mut self, columns: Vec<u32>) -> Place {
        match columns[..] {
            [column] => Place::Column(column),
            _ => Place::Among(self.column_lists.insert_full(columns).0 as u32),
        }
    }

    pub(super) fn column_and_row(&self, supply: Supply) -> (u32, u32) {
        let width = self.width as u32;
        (supply.cell / width, supply.cell % width * 64 + supply.bit)
    }

    /// Gives a node new edges, or none. The matching is not maximum again until [`settle`](Self::settle), and no node
    /// may get two different sets of edges in between.
    #[inline]
    pub(super) fn connect(&mut self, id: DemandId, edges: Option<Edges>) {
        let node = self.nodes[id];
        if node.edges == edges {
            return;
        }
        if let Some(supply) = node.supply {
            self.visited_is_stale |= self.cells[supply.cell as usize].visited >> supply.bit & 1 == 1;
            if let Some((old, new)) = node.edges.zip(edges)
                && old.place == new.place
                && self.domains[new.domain as usize].contains(self.column_and_row(supply).1)
            {
                return self.change(id, Node { edges, ..node });
            }
        }
        if node.edges.is_some() {
            self.change(id, Node::default());
        }
        self.pending.extend(edges.map(|edges| (id, edges)));
    }

    /// Makes the matching maximum. Nodes that were unmatched already go first, so a new shortage is blamed on a node
    /// that changed.
    pub(super) fn settle(&mut self) {
        if std::mem::take(&mut self.visited_is_stale) {
            while let Some((cell, rows)) = self.visited.pop() {
                self.cells[cell as usize].visited &= !rows;
                self.log.push(Undo::Unmarked(cell, rows));
            }
            for index in (0..self.unmatched.len()).rev() {
                let id = self.unmatched[index];
                if let Some(edges) = self.nodes[id].edges {
                    self.augment(id, edges);
                }
            }
        }
        for index in 0..self.pending.len() {
            let (id, edges) = self.pending[index];
            if self.nodes[id].edges.is_none() && !self.augment(id, edges) {
                self.change(id, Node { edges: Some(edges), supply: None });
            }
        }
        self.pending.clear();
    }

    #[inline]
    fn free_supply(&self, edges: Edges) -> Option<Supply> {
        reach(&edges, &self.domains, &self.column_lists, self.width).find_map(|(cell, mask)| {
            let free = mask & !self.cells[cell].taken;
            (free != 0).then(|| Supply { cell: cell as u32, bit: free.trailing_zeros() })
        })
    }

    /// Matches a node if an alternating path leads from it to a free row.
    fn augment(&mut self, id: DemandId, edges: Edges) -> bool {
        let supply = self.free_supply(edges).or_else(|| self.make_room(id, edges));
        if supply.is_some() {
            self.change(id, Node { edges: Some(edges), supply });
        }
        supply.is_some()
    }

    /// Shifts other nodes along a shortest alternating path, and returns the row that this frees.
    fn make_room(&mut self, id: DemandId, edges: Edges) -> Option<Supply> {
        let marked = self.visited.len();
        let Some(mut free) = self.search(id, edges) else {
            self.log.extend(std::iter::repeat_n(Undo::Marked, self.visited.len() - marked));
            return None;
        };
        for (cell, rows) in self.visited.drain(marked..) {
            self.cells[cell as usize].visited &= !rows;
        }
        let mut position = self.queue.len() - 1;
        while position > 0 {
            let (shifted, wanted_by) = self.queue[position];
            let node = self.nodes[shifted];
            self.change(shifted, Node { supply: Some(free), ..node });
            (free, position) = (node.supply?, wanted_by as usize);
        }
        Some(free)
    }

    /// Breadth first, until the last node of the queue has the free row returned.
    fn search(&mut self, id: DemandId, start: Edges) -> Option<Supply> {
        self.queue.clear();
        self.queue.push((id, 0));
        let mut position = 0;
        while let Some(&(id, _)) = self.queue.get(position) {
            let edges = if position == 0 { start } else { self.nodes[id].edges? };
            for (index, mask) in reach(&edges, &self.domains, &self.column_lists, self.width) {
                let cell = &mut self.cells[index];
                let (new, first_owner) = (mask & !cell.visited, cell.first_owner);
                if new == 0 {
                    continue;
                }
                cell.visited |= new;
                self.visited.push((index as u32, new));
                for owner in bits(new).map(|bit| self.owners[(first_owner + bit) as usize]) {
                    self.queue.push((owner, position as u32));
                    if let Some(free) = self.free_supply(self.nodes[owner].edges?) {
                        return Some(free);
                    }
                }
            }
            position += 1;
        }
        None
    }

    /// The nodes that hold the rows that this one could take.
    pub(super) fn direct_competitors(&self, id: DemandId) -> impl Iterator<Item = DemandId> {
        let cells = self.nodes[id].edges.iter().flat_map(|it| reach(it, &self.domains, &self.column_lists, self.width));
        cells.flat_map(move |(cell, mask)| {
            let Cell { taken, first_owner, .. } = self.cells[cell];
            bits(mask & taken).map(move |bit| self.owners[(first_owner + bit) as usize])
        })
    }

    #[inline]
    fn change(&mut self, id: DemandId, node: Node) {
        let old = self.set(id, node);
        self.log.push(Undo::Node(id, old));
    }

    #[inline]
    fn set(&mut self, id: DemandId, new: Node) -> Node {
        let old = std::mem::replace(&mut self.nodes[id], new);
        if let Some(Supply { cell, bit }) = old.supply {
            self.cells[cell as usize].taken &= !(1 << bit);
        }
        if let Some(Supply { cell, bit }) = new.supply {
            let cell = &mut self.cells[cell as usize];
            if cell.first_owner == 0 {
                cell.first_owner = self.owners.len() as u32;
                self.owners.resize(self.owners.len() + 64, id);
            }
            cell.taken |= 1 << bit;
            self.owners[(cell.first_owner + bit) as usize] = id;
        }
        if old.is_unmatched() != new.is_unmatched() {
            match self.unmatched.binary_search(&id) {
                Ok(position) => drop(self.unmatched.remove(position)),
                Err(position) => self.unmatched.insert(position, id),
            }
        }
        if let Some(evenness) = &mut self.evenness {
            evenness.replace(id, old.edges, new.edges, &self.domains);
        }
        old
    }

    pub(super) fn log_len(&self) -> usize {
        self.log.len()
    }

    pub(super) fn forget(&mut self) {
        self.log.clear();
    }

    pub(super) fn undo_to(&mut self, log_len: usize) {
        while self.log.len() > log_len
            && let Some(entry) = self.log.pop()
        {
            match entry {
                Undo::Node(id, node) => drop(self.set(id, node)),
                Undo::Marked => {
                    if let Some((cell, rows)) = self.visited.pop() {
                        self.cells[cell as usize].visited &= !rows;
                    }
                }
                Undo::Unmarked(cell, rows) => {
                    self.cells[cell as usize].visited |= rows;
                    self.visited.push((cell, rows));
                }
            }
        }
    }

    /// The unmatched nodes that have changed since the log had this length.
    pub(super) fn unmatched_since(&self, log_len: usize) -> Vec<DemandId> {
        let mut seen = IdSet::default();
        let mut found = Vec::new();
        for &entry in &self.log[log_len..] {
            if let Undo::Node(id, before) = entry
                && self.nodes[id].is_unmatched()
                && !seen.contains(id)
            {
                seen.insert(id);
                if before != self.nodes[id] {
                    found.push(id);
                }
            }
        }
        found
    }
}
