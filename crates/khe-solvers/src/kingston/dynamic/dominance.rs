//! Drops the partial rosters of one day that can lead to nothing better than another does.
//!
//! They are taken cheapest first. Only a cheaper one can dominate, so nothing that is kept is ever taken out again.

use std::collections::{HashMap, HashSet};

use fixedbitset::FixedBitSet;
use khe_platform::Cost;

use super::Dominance;
use super::effort::Effort;
use super::programme::{Day, Position};

/// A roster of the days so far.
pub(super) struct Label {
    pub(super) signature: Box<[u32]>,
    /// The least that a whole roster which begins with it can cost.
    pub(super) outlook: Cost,
    /// Its entry in the table of the day before, and its turn today.
    pub(super) parent: u32,
    pub(super) turn: u32,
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
        let floors = self.positions.iter().zip(&label.signature).map(|(it, &state)| it.floors[state as usize]);
        if self.trades { label.outlook } else { label.outlook - floors.sum() }
    }

    /// How much of its lead a label with state `a` at this position needs, to be sure of staying ahead of one with `b`.
    #[inline]
    fn toll(self, position: usize, a: u32, b: u32) -> Option<Cost> {
        let position = &self.positions[position];
        let gap = position.gap(a, b)?;
        if self.trades {
            return Some(gap);
        }
        (gap + position.floors[a as usize] <= position.floors[b as usize]).then_some(Cost::ZERO)
    }

    /// Whether only equal states compare at a position.
    fn needs_equality(self, position: usize) -> bool {
        let states = 0..self.positions[position].floors.len() as u32;
        !self.positions[position].has_gaps()
            || states.clone().all(|a| states.clone().all(|b| a == b || self.toll(position, a, b).is_none()))
    }
}

/// The labels that are kept so far.
trait Kept<'a> {
    /// Adds a label unless one of them dominates it, and says whether it did. `steps` counts the effort.
    fn admit(&mut self, signature: &'a [u32], rank: Cost, steps: &mut usize) -> bool;
}

pub(super) fn sift(labels: Vec<Label>, day: &Day, dominance: Dominance, effort: &mut Effort) -> Option<Vec<Label>> {
    if dominance == Dominance::None || labels.len() < 2 {
        return Some(labels);
    }
    let trades = matches!(dominance, Dominance::StrongWithTradeoff | Dominance::TrieWithTradeoff);
    let test = Test { positions: &day.positions, trades };
    let mut ranked: Vec<_> = labels.into_iter().map(|label| (test.rank(&label), label)).collect();
    ranked.sort_by_key(|&(rank, _)| rank);
    let keyed = (0..day.positions.len()).filter(|&it| dominance == Dominance::Medium && test.needs_equality(it));
    let verdicts = match dominance {
        Dominance::None | Dominance::Weak => judge(&ranked, Everything, effort),
        Dominance::Trie | Dominance::TrieWithTradeoff => judge(&ranked, Trie::new(test), effort),
        _ => judge(&ranked, Lists { test, keyed: keyed.collect(), lists: HashMap::new() }, effort),
    }?;
    Some(ranked.into_iter().zip(0..).filter_map(|((_, label), at)| verdicts.contains(at).then_some(label)).collect())
}

/// The positions of the labels to keep. Every kind of dominance drops a label whose signature has come before.
fn judge<'a>(ranked: &'a [(Cost, Label)], mut kept: impl Kept<'a>, effort: &mut Effort) -> Option<FixedBitSet> {
    let (mut seen, mut verdicts) = (HashSet::with_capacity(ranked.len()), FixedBitSet::with_capacity(ranked.len()));
    for (at, (rank, label)) in ranked.iter().enumerate() {
        let mut steps = 16 + label.signature.len();
        verdicts.set(at, seen.insert(&label.signature) && kept.admit(&label.signature, *rank, &mut steps));
        effort.spend(steps)?;
    }
    Some(verdicts)
}

struct Everything;

impl Kept<'_> for Everything {
    fn admit(&mut self, _: &[u32], _: Cost, _: &mut usize) -> bool {
        true
    }
}

/// One list for each combination of states at the `keyed` positions.
struct Lists<'a> {
    test: Test<'a>,
    keyed: Vec<usize>,
    lists: HashMap<Vec<u32>, Vec<(&'a [u32], Cost)>>,
}

impl<'a> Kept<'a> for Lists<'a> {
    fn admit(&mut self, signature: &'a [u32], rank: Cost, steps: &mut usize) -> bool {
        let list = self.lists.entry(self.keyed.iter().map(|&position| signature[position]).collect()).or_default();
        let dominates = |&(other, others_rank): &(&[u32], Cost)| {
            let pay = |sum: Cost, (position, (&a, &b))| {
                *steps += 1;
                Some(sum + self.test.toll(position, a, b)?).filter(|&sum| sum <= rank)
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
    /// The root comes first. So 0 is no child or sibling, and stands for none.
    nodes: Vec<Node>,
    /// Nodes still to search below, each with its depth and the tolls on the way to it.
    stack: Vec<(usize, usize, Cost)>,
}

#[derive(Clone, Copy, Default)]
struct Node {
    state: u32,
    child: u32,
    sibling: u32,
    /// The least rank below it, which is that of the first label to pass.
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
        while let Some((node, depth, tolls)) = self.stack.pop() {
            for child in Self::children(&self.nodes, node) {
                *steps += 2;
                let Node { state, least, .. } = self.nodes[child];
                match self.test.toll(depth, state, signature[depth]).map(|toll| tolls + toll) {
                    Some(tolls) if least + tolls > rank => (),
                    Some(_) if depth + 1 == signature.len() => return true,
                    Some(tolls) => self.stack.push((child, depth + 1, tolls)),
                    None => (),
                }
            }
        }
        false
    }
}

impl Kept<'_> for Trie<'_> {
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
