//! Bit sets of ids.

use std::fmt;
use std::marker::PhantomData;

use smallvec::SmallVec;

use crate::{Id, ResourceId, TimeId};

/// A set of ids, one bit each.
///
/// A move needs shifts, and small sets that stay off the heap, and `fixedbitset` has neither. Copying a set of 36
/// times, subtracting another and picking a member takes about 150 instructions here, and 390 with that crate.
///
/// ```
/// use khe_platform::{Id, TimeId, TimeSet};
/// let mut set: TimeSet = [2, 3, 70].into_iter().map(TimeId::new).collect();
/// set.intersect(&TimeSet::below(10));
/// assert_eq!(set.iter().map(Id::index).collect::<Vec<_>>(), [2, 3]);
/// ```
pub struct IdSet<I> {
    /// Missing words at the end are 0.
    words: SmallVec<[u64; 4]>,
    id: PhantomData<fn(I)>,
}

/// A set of times.
pub type TimeSet = IdSet<TimeId>;
/// A set of resources.
pub type ResourceSet = IdSet<ResourceId>;

impl<I: Id> IdSet<I> {
    /// The first `count` ids.
    #[inline]
    pub fn below(count: usize) -> Self {
        let mut set = Self::default();
        set.words.resize(count / 64, u64::MAX);
        if !count.is_multiple_of(64) {
            set.words.push((1 << (count % 64)) - 1);
        }
        set
    }

    #[inline]
    fn word(&self, index: usize) -> u64 {
        self.words.get(index).copied().unwrap_or(0)
    }

    /// Whether `id` is a member.
    #[inline]
    pub fn contains(&self, id: I) -> bool {
        self.word(id.index() / 64) >> (id.index() % 64) & 1 == 1
    }

    /// Adds a member.
    #[inline]
    pub fn insert(&mut self, id: I) {
        let word = id.index() / 64;
        if word >= self.words.len() {
            self.words.resize(word + 1, 0);
        }
        self.words[word] |= 1 << (id.index() % 64);
    }

    /// Takes a member out.
    #[inline]
    pub fn remove(&mut self, id: I) {
        if let Some(word) = self.words.get_mut(id.index() / 64) {
            *word &= !(1 << (id.index() % 64));
        }
    }

    /// The number of members.
    #[inline]
    pub fn len(&self) -> usize {
        match self.words[..] {
            [word] => word.count_ones() as usize,
            ref words => words.iter().map(|word| word.count_ones() as usize).sum(),
        }
    }

    /// Whether it has no members.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.words.iter().all(|&word| word == 0)
    }

    /// The members, in order.
    pub fn iter(&self) -> impl Iterator<Item = I> + Clone + '_ {
        self.words.iter().enumerate().flat_map(|(index, &word)| {
            std::iter::successors(Some(word), |rest| Some(rest & rest.wrapping_sub(1)))
                .take_while(|&rest| rest != 0)
                .map(move |rest| I::new(index * 64 + rest.trailing_zeros() as usize))
        })
    }

    /// The member with `rank` members before it.
    #[inline]
    pub fn nth(&self, mut rank: usize) -> Option<I> {
        for (index, &word) in self.words.iter().enumerate() {
            let counts = running_counts(word);
            let count = (counts >> 56) as usize;
            if rank < count {
                return Some(I::new(index * 64 + select(word, counts, rank)));
            }
            rank -= count;
        }
        None
    }

    /// Keeps only members of `other`.
    #[inline]
    pub fn intersect(&mut self, other: &Self) {
        self.intersect_shifted(other, 0);
    }

    /// Keeps each member whose id plus `offset` is in `other`.
    #[inline]
    pub fn intersect_shifted(&mut self, other: &Self, offset: u32) {
        for (index, word) in self.words.iter_mut().enumerate() {
            *word &= shifted(&other.words, index, offset);
        }
    }

    /// Takes out the members of `other`.
    #[inline]
    pub fn subtract(&mut self, other: &Self) {
        self.subtract_shifted(other, 0);
    }

    /// Takes out each member whose id plus `offset` is in `other`.
    #[inline]
    pub fn subtract_shifted(&mut self, other: &Self, offset: u32) {
        self.subtract_words(&other.words, offset);
    }

    #[inline]
    pub(crate) fn subtract_words(&mut self, other: &[u64], offset: u32) {
        for (index, word) in self.words.iter_mut().enumerate() {
            *word &= !shifted(other, index, offset);
        }
    }

    /// Adds the members of `other`.
    pub fn unite(&mut self, other: &Self) {
        if self.words.len() < other.words.len() {
            self.words.resize(other.words.len(), 0);
        }
        self.words.iter_mut().zip(&other.words).for_each(|(word, more)| *word |= more);
    }

    /// Whether every member is in `other`.
    pub fn is_subset(&self, other: &Self) -> bool {
        self.words.iter().enumerate().all(|(index, word)| word & !other.word(index) == 0)
    }

    /// Whether no member is in `other`.
    pub fn is_disjoint(&self, other: &Self) -> bool {
        self.words.iter().zip(&other.words).all(|(a, b)| a & b == 0)
    }
}

/// Word `index` of the set that `words` becomes when `offset` is taken from each id.
#[inline]
fn shifted(words: &[u64], index: usize, offset: u32) -> u64 {
    let word = |index: usize| u128::from(words.get(index).copied().unwrap_or(0));
    let low = index + offset as usize / 64;
    ((word(low + 1) << 64 | word(low)) >> (offset % 64)) as u64
}

/// 1 in each byte.
const BYTES: u64 = u64::MAX / 0xff;

/// In each byte, the number of set bits in that byte of `word` and in those below it.
#[inline]
fn running_counts(word: u64) -> u64 {
    let pairs = word - (word >> 1 & (0x55 * BYTES));
    let nibbles = (pairs & (0x33 * BYTES)) + (pairs >> 2 & (0x33 * BYTES));
    ((nibbles + (nibbles >> 4)) & (0x0f * BYTES)).wrapping_mul(BYTES)
}

/// The position of the set bit with `rank` set bits below it, given the word's [`running_counts`].
///
/// It compares the rank with all eight counts at once, so it needs no branch and no instruction that counts bits.
#[inline]
fn select(word: u64, counts: u64, rank: usize) -> usize {
    /// The positions of the set bits of each byte.
    static POSITIONS: [[u8; 8]; 256] = {
        let (mut positions, mut byte) = ([[0; 8]; 256], 0_usize);
        while byte < 256 {
            let (mut rest, mut rank) = (byte, 0);
            while rest != 0 {
                positions[byte][rank] = rest.trailing_zeros() as u8;
                (rest, rank) = (rest & (rest - 1), rank + 1);
            }
            byte += 1;
        }
        positions
    };
    // The top bit of a byte is set where its count exceeds the rank.
    let exceeding = (counts + (127 - rank as u64) * BYTES) & (0x80 * BYTES);
    let start = exceeding.trailing_zeros() as usize & 56;
    let below = usize::from((counts << 8 >> start) as u8);
    start + usize::from(POSITIONS[usize::from((word >> start) as u8)][(rank - below) % 8])
}

impl<I> IdSet<I> {
    #[inline]
    pub(crate) fn from_words(words: &[u64]) -> Self {
        // Most schools have at most 64 times, and copying one word needs no call to `memcpy`.
        let words = match *words {
            [word] => SmallVec::from_buf_and_len([word, 0, 0, 0], 1),
            _ => SmallVec::from_slice(words),
        };
        Self { words, id: PhantomData }
    }
}

impl<I> Clone for IdSet<I> {
    #[inline]
    fn clone(&self) -> Self {
        Self::from_words(&self.words)
    }
}

impl<I> Default for IdSet<I> {
    #[inline]
    fn default() -> Self {
        Self { words: SmallVec::new(), id: PhantomData }
    }
}

impl<I: Id> PartialEq for IdSet<I> {
    fn eq(&self, other: &Self) -> bool {
        self.is_subset(other) && other.is_subset(self)
    }
}

impl<I: Id> Eq for IdSet<I> {}

impl<I: Id> Extend<I> for IdSet<I> {
    fn extend<Ids: IntoIterator<Item = I>>(&mut self, ids: Ids) {
        ids.into_iter().for_each(|id| self.insert(id));
    }
}

impl<I: Id> FromIterator<I> for IdSet<I> {
    fn from_iter<Ids: IntoIterator<Item = I>>(ids: Ids) -> Self {
        let mut set = Self::default();
        set.extend(ids);
        set
    }
}

impl<I: Id> fmt::Debug for IdSet<I> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(self.iter().map(Id::index)).finish()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn times(indices: &[usize]) -> TimeSet {
        indices.iter().copied().map(TimeId::new).collect()
    }

    #[test]
    fn shifts_cross_words() {
        let mut set = TimeSet::below(200);
        set.intersect_shifted(&times(&[1, 64, 70, 199]), 66);
        assert_eq!(set, times(&[4, 133]));
        set.subtract_shifted(&times(&[134]), 1);
        assert_eq!(set, times(&[4]));
    }

    #[test]
    fn nth_agrees_with_iteration() {
        let scattered = (0..2_000_u64).map(|seed| TimeSet::from_words(&[seed.wrapping_mul(0x9e37_79b9_7f4a_7c15)]));
        for set in scattered.chain([times(&[0, 5, 31, 32, 63, 64, 300]), times(&[63]), TimeSet::below(130)]) {
            let by_rank: Vec<_> = (0..).map_while(|rank| set.nth(rank)).collect();
            assert_eq!(by_rank, set.iter().collect::<Vec<_>>());
            assert_eq!(by_rank.len(), set.len());
        }
    }
}
