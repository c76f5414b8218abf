//! Rules between two items, as tables of the starts that one item's start rules out for the other.

use std::collections::{BTreeSet, HashMap};
use std::ops::{Range, RangeInclusive};

use indexmap::IndexSet;
use smallvec::SmallVec;

use super::groups::Groups;
use crate::model::sorted_distinct;

/// A reason why the start of one item rules out starts of another. A flag says that this other is the first of the two.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) enum Reason {
    Overlap,
    /// They may not start in one of these groups, which are given by their position in [`Reasons::groups`].
    SameGroup(usize),
    /// The least and the most times that lie between them.
    Order(bool, [u32; 2]),
    /// Some groups, and the least and the greatest separation that is forbidden within them.
    Separation(bool, usize, [i64; 2]),
}

/// For each start of a rival in turn, the [`bits`] of the starts that it rules out.
type Relation = Vec<u64>;

/// A bit for each of so many times, in whole words.
pub(super) fn bits(times: usize, is_set: impl Fn(usize) -> bool) -> impl Iterator<Item = u64> {
    let word = move |first: usize| {
        (first..times.min(first + 64)).fold(0, |word, it| word | u64::from(is_set(it)) << (it % 64))
    };
    (0..times).step_by(64).map(word)
}

/// Collects the rules between items.
pub(super) struct Reasons {
    groups: IndexSet<Groups>,
    /// Sets of items of which every two are related.
    cliques: BTreeSet<(Reason, Vec<usize>)>,
    /// For each item, the other items that it is related to outside a clique.
    pairs: Vec<Vec<(u32, Reason)>>,
    /// The number of pairs in all.
    pub(super) size: usize,
}

/// What [`Reasons`] come to.
#[derive(Default)]
pub(super) struct Relations {
    pub(super) tables: Vec<Relation>,
    /// For each item, its rivals, each with the position of its table.
    pub(super) rivals: Vec<Vec<(u32, u32)>>,
    /// For each item, a number that it shares with the items that are in just the same rules.
    pub(super) likeness: Vec<usize>,
}

impl Relations {
    /// Visits each start in an item's `domain` that a rival rules out, with that rival. Returns the ticks of work.
    #[inline]
    pub(super) fn for_each_ruled_out(
        &self,
        item: usize,
        domain: &[u64],
        starts: &[u32],
        mut visit: impl FnMut(usize, u32),
    ) -> usize {
        for &(rival, table) in &self.rivals[item] {
            // A rival with no start lies past the end of the table.
            let row = (starts[rival as usize] as usize).saturating_mul(domain.len());
            let ruled_out = self.tables[table as usize].get(row..).unwrap_or_default();
            for (word, (ruled_out, allowed)) in ruled_out.iter().zip(domain).enumerate() {
                let mut rest = ruled_out & allowed;
                while rest != 0 {
                    visit(64 * word + rest.trailing_zeros() as usize, rival);
                    rest &= rest - 1;
                }
            }
        }
        self.rivals[item].len() * (3 + domain.len()) / 2
    }
}

impl Reasons {
    pub(super) fn new(items: usize) -> Self {
        Self { groups: IndexSet::new(), cliques: BTreeSet::new(), pairs: vec![Vec::new(); items], size: 0 }
    }

    /// The number by which a [`Reason`] names these groups.
    pub(super) fn number(&mut self, groups: &Groups) -> usize {
        self.groups.get_index_of(groups).unwrap_or_else(|| self.groups.insert_full(groups.clone()).0)
    }

    pub(super) fn add_clique(&mut self, reason: Reason, items: impl IntoIterator<Item = usize>) {
        let items = sorted_distinct(items);
        let pairs = items.len() * items.len();
        self.size += if self.cliques.insert((reason, items)) { pairs } else { 0 };
    }

    pub(super) fn add_pairs(&mut self, firsts: &[usize], seconds: &[usize], reason: impl Fn(bool) -> Reason) {
        for &first in firsts {
            for &second in seconds.iter().filter(|&&second| second != first) {
                self.pairs[first].push((second as u32, reason(true)));
                self.pairs[second].push((first as u32, reason(false)));
            }
        }
        self.size += 2 * firsts.len() * seconds.len();
    }

    /// `None` if the tables would have more than `most` entries to work out.
    pub(super) fn tabulate(self, durations: &[usize], times: usize, most: usize) -> Option<Relations> {
        let (cliques, mut relations) = (Vec::from_iter(&self.cliques), Relations::default());
        let mut memberships = vec![Vec::new(); durations.len()];
        for (index, (_, members)) in cliques.iter().enumerate() {
            members.iter().for_each(|&member| memberships[member].push(index));
        }
        let (mut table_of, mut likenesses) = (HashMap::new(), IndexSet::new());
        // Two lessons may share a hundred subgroups, and are still listed once.
        let mut last_overlapped = vec![usize::MAX; durations.len()];
        for (item, (pairs, memberships)) in self.pairs.iter().zip(&memberships).enumerate() {
            let mut reasons = sorted_distinct(pairs.iter().copied());
            // Two items that are paired only with each other, or with the same others, may well be alike.
            let is_with_each_other = |&(other, _): &(u32, Reason)| self.pairs[other as usize].len() == pairs.len();
            let own = reasons.iter().map(|it| (if is_with_each_other(it) { None } else { Some(it.0) }, it.1));
            relations.likeness.push(likenesses.insert_full((memberships, sorted_distinct(own))).0);
            for (reason, members) in memberships.iter().map(|&clique| cliques[clique]) {
                let mut is_new = |other: usize| std::mem::replace(&mut last_overlapped[other], item) != item;
                let others = members.iter().filter(|&&it| it != item && (*reason != Reason::Overlap || is_new(it)));
                reasons.extend(others.map(|&other| (other as u32, *reason)));
            }
            let mut rivals = Vec::new();
            for run in sorted_distinct(reasons).chunk_by(|a, b| a.0 == b.0) {
                let reasons = SmallVec::<[Reason; 2]>::from_iter(run.iter().map(|it| it.1));
                let key = ([durations[item], durations[run[0].0 as usize]], reasons);
                let table = *table_of.entry(key).or_insert_with_key(|(durations, reasons)| {
                    relations.tables.push(self.table(reasons, *durations, times));
                    relations.tables.len() as u32 - 1
                });
                (relations.tables.len() * times * times <= most).then_some(())?;
                rivals.push((run[0].0, table));
            }
            relations.rivals.push(rivals);
        }
        Some(relations)
    }

    fn table(&self, reasons: &[Reason], [own, other]: [usize; 2], times: usize) -> Relation {
        let is_ruled_out = |start: usize, taken: usize| {
            reasons.iter().any(|&reason| self.rules_out(reason, start..start + own, taken..taken + other))
        };
        (0..times).flat_map(|taken| bits(times, move |start| is_ruled_out(start, taken))).collect()
    }

    fn rules_out(&self, reason: Reason, own: Range<usize>, other: Range<usize>) -> bool {
        let in_order = |is_first| if is_first { (&own, &other) } else { (&other, &own) };
        match reason {
            Reason::Overlap => own.start < other.end && other.start < own.end,
            Reason::SameGroup(groups) => {
                let groups = &self.groups[groups];
                groups.at(own.start).iter().any(|one| groups.at(other.start).iter().any(|it| it.0 == one.0))
            }
            Reason::Order(is_first, [least, most]) => {
                let (first, second) = in_order(is_first);
                second.start.checked_sub(first.end).is_none_or(|between| !(least..=most).contains(&(between as u32)))
            }
            Reason::Separation(is_first, groups, [from, to]) => {
                let (first, second) = in_order(is_first);
                is_separated_by(&self.groups[groups], first, second, from..=to)
            }
        }
    }
}

fn is_separated_by(groups: &Groups, first: &Range<usize>, second: &Range<usize>, range: RangeInclusive<i64>) -> bool {
    groups.touching(first.clone()).any(|group| {
        let [first, second] = [first, second].map(|span| groups.positions(group, span));
        !second.is_empty() && range.contains(&(second.start as i64 - first.end as i64))
    })
}
