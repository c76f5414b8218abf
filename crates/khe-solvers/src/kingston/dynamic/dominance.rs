//! Drops the partial rosters of one day that can lead to nothing better than another does (KHE guide, sections C.8 and
//! C.9).
//!
//! Partial rosters are taken cheapest first. Only a cheaper roster can dominate, so none that is kept is dropped later.

use std::collections::{HashMap, HashSet};

use fixedbitset::FixedBitSet;
use khe_platform::Cost;

use super::Dominance;
use super::limits::SolveLimits;
use super::programme::{Day, Position};

/// A partial roster, which covers the open days so far.
pub(super) struct Label {
    pub(super) signature: Box<[u32]>,
    /// The least that a whole roster which begins with this one can cost.
    pub(super) lower_bound: Cost,
    /// The entry in the previous day's table that this roster extends, and the day assignment that extends it.
    pub(super) parent: u32,
    pub(super) assignment: u32,
}

/// Strong dominance, or tradeoff dominance.
#[derive(Clone, Copy)]
struct Test<'a> {
    positions: &'a [Position],
    trades: bool,
}

impl Test<'_> {
    /// What labels are ranked by. Strong dominance looks only at what has been paid so far.
    fn rank(self, label: &Label) -> Cost {
        let to_go = self.positions.iter().zip(&label.signature).map(|(it, &state)| it.costs_to_go[state as usize]);
        if self.trades { label.lower_bound } else { label.lower_bound - to_go.sum() }
    }

    /// How much cheaper a label with state `a` at this position must be, to be sure of ending no costlier than one with
    /// state `b`. `None` if no amount is enough.
    #[inline]
    fn margin(self, position: usize, a: u32, b: u32) -> Option<Cost> {
        let position = &self.positions[position];
        let gap = position.gap(a, b)?;
        if self.trades {
            return Some(gap);
        }
        (gap + position.costs_to_go[a as usize] <= position.costs_to_go[b as usize]).then_some(Cost::ZERO)
    }

    /// Whether only equal states compare at a position.
    fn needs_equality(self, position: usize) -> bool {
        let states = 0..self.positions[position].costs_to_go.len() as u32;
        !self.positions[position].has_gaps()
            || states.clone().all(|a| states.clone().all(|b| a == b || self.margin(position, a, b).is_none()))
    }
}

pub(super) fn remove_dominated(
    labels: Vec<Label>,
    day: &Day,
    dominance: Dominance,
    limits: &mut SolveLimits,
) -> Option<Vec<Label>> {
    if dominance == Dominance::None || labels.len() < 2 {
        return Some(labels);
    }
    let trades = matches!(dominance, Dominance::StrongWithTradeoff | Dominance::TrieWithTradeoff);
    let test = Test { positions: &day.positions, trades };
    let mut ranked: Vec<_> = labels.into_iter().map(|label| (test.rank(&label), label)).collect();
    ranked.sort_by_key(|&(rank, _)| rank);
    let keyed = (0..day.positions.len()).filter(|&it| dominance == Dominance::Medium && test.needs_equality(it));
    let survivors = match dominance {
        Dominance::None | Dominance::Weak => undominated(&ranked, limits, |_, _, _| true),
        Dominance::Trie | Dominance::TrieWithTradeoff => {
            let mut trie = Trie::new(test);
            undominated(&ranked, limits, |signature, rank, steps| trie.admit(signature, rank, steps))
        }
        _ => {
            let mut lists = Lists { test, keyed: keyed.collect(), lists: HashMap::new() };
            undominated(&ranked, limits, |signature, rank, steps| lists.admit(signature, rank, steps))
        }
    }?;
    Some(ranked.into_iter().zip(0..).filter(|it| survivors.contains(it.1)).map(|((_, label), _)| label).collect())
}

/// The positions of the labels to keep. Every kind of dominance drops a label whose signature has come before.
/// `admit` keeps any other label unless a kept label dominates it, says whether it did, and counts its look-ups.
fn undominated<'a>(
    ranked: &'a [(Cost, Label)],
    limits: &mut SolveLimits,
    mut admit: impl FnMut(&'a [u32], Cost, &mut usize) -> bool,
) -> Option<FixedBitSet> {
    let (mut seen, mut survivors) = (HashSet::with_capacity(ranked.len()), FixedBitSet::with_capacity(ranked.len()));
    for (at, (rank, label)) in ranked.iter().enumerate() {
        let mut steps = 16 + label.signature.len();
        survivors.set(at, seen.insert(&label.signature) && admit(&label.signature, *rank, &mut steps));
        limits.spend(steps)?;
    }
    Some(survivors)
}

/// One list for each combination of states at the `keyed` positions.
struct Lists<'a> {
    test: Test<'a>,
    keyed: Vec<usize>,
    lists: HashMap<Vec<u32>, Vec<(&'a [u32], Cost)>>,
}

impl<'a> Lists<'a> {
    fn admit(&mut self, signature: &'a [u32], rank: Cost, steps: &mut usize) -> bool {
        let list = self.lists.entry(self.keyed.iter().map(|&position| signature[position]).collect()).or_default();
        let dominates = |&(other, others_rank): &(&[u32], Cost)| {
            let pay = |sum: Cost, (position, (&a, &b))| {
                *steps += 1;
                Some(sum + self.test.margin(position, a, b)?).filter(|&sum| sum <= rank)
            };
            other.iter().zip(signature).enumerate().try_fold(others_rank, pay).is_some()
        };
        let is_new = !list.iter().any(dominates);
        list.extend(is_new.then_some((signature, rank)));
        is_new
    }
}

/// Signatures that begin alike share their nodes, so one failed comparison rules them all out.
struct Trie<'a> {
    test: Test<'a>,
    /// The root comes first. It is nobody's child or sibling, so a link of 0 stands for none.
    nodes: Vec<Node>,
    /// Nodes still to search below, each with its depth and the sum of the margins on the way to it.
    stack: Vec<(usize, usize, Cost)>,
}

#[derive(Clone, Copy, Default)]
struct Node {
    state: u32,
    child: u32,
    sibling: u32,
    /// The least rank of a label below this node. Labels come in order, so the first to pass through sets it.
    least: Cost,
}

impl<'a> Trie<'a> {
    fn new(test: Test<'a>) -> Self {
        Self { test, nodes: vec![Node::default()], stack: Vec::new() }
    }

    fn children(nodes: &[Node], node: usize) -> impl Iterator<Item = usize> {
        let link = |link: u32| (link != 0).then_some(link as usize);
        std::iter::successors(link(nodes[node].child), move |&child| link(nodes[child].sibling))
    }

    fn dominates(&mut self, signature: &[u32], rank: Cost, steps: &mut usize) -> bool {
        self.stack.clear();
        self.stack.push((0, 0, Cost::ZERO));
        while let Some((node, depth, margins)) = self.stack.pop() {
            for child in Self::children(&self.nodes, node) {
                *steps += 2;
                let Node { state, least, .. } = self.nodes[child];
                match self.test.margin(depth, state, signature[depth]).map(|margin| margins + margin) {
                    Some(margins) if least + margins > rank => (),
                    Some(_) if depth + 1 == signature.len() => return true,
                    Some(margins) => self.stack.push((child, depth + 1, margins)),
                    None => (),
                }
            }
        }
        false
    }

    fn admit(&mut self, signature: &[u32], rank: Cost, steps: &mut usize) -> bool {
        if self.dominates(signature, rank, steps) {
            return false;
        }
        let mut node = 0;
        for &state in signature {
            let known = Self::children(&self.nodes, node).find(|&child| self.nodes[child].state == state);
            node = known.unwrap_or_else(|| {
                let new = self.nodes.len();
                let sibling = std::mem::replace(&mut self.nodes[node].child, new as u32);
                self.nodes.push(Node { state, child: 0, sibling, least: rank });
                new
            });
        }
        true
    }
}
