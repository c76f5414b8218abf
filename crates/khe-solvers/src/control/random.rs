//! Random choices that come out the same on every machine.

use khe_platform::{Id, IdSet};
use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

#[derive(Clone, Debug)]
pub(crate) struct Random(ChaCha8Rng);

impl Random {
    /// Streams of one seed are independent of each other.
    pub(crate) fn new(seed: u64, stream: u64) -> Self {
        let mut generator = ChaCha8Rng::seed_from_u64(seed);
        generator.set_stream(stream);
        Self(generator)
    }

    /// From 0 up to, but not including, `bound`; 0 if that is 0.
    #[inline]
    pub(crate) fn below(&mut self, bound: usize) -> usize {
        ((u128::from(self.0.next_u32()) * bound as u128) >> 32) as usize
    }

    #[inline]
    pub(crate) fn one_in(&mut self, odds: usize) -> bool {
        self.below(odds) == 0
    }

    #[inline]
    pub(crate) fn pick<T: Copy>(&mut self, items: &[T]) -> Option<T> {
        items.get(self.below(items.len())).copied()
    }

    #[inline]
    pub(crate) fn one_of<T>(&mut self, mut items: impl Iterator<Item = T> + Clone) -> Option<T> {
        let count = items.clone().count();
        items.nth(if count > 1 { self.below(count) } else { 0 })
    }

    #[inline]
    pub(crate) fn member<I: Id>(&mut self, set: &IdSet<I>) -> Option<I> {
        set.nth(self.below(set.len()))
    }

    /// All the items, starting from a random one.
    #[inline]
    pub(crate) fn rotation<'a, T: Copy>(&mut self, items: &'a [T]) -> impl Iterator<Item = T> + use<'a, T> {
        let (before, after) = items.split_at(self.below(items.len()));
        after.iter().chain(before).copied()
    }

    pub(crate) fn shuffle<T>(&mut self, items: &mut [T]) {
        (1..items.len()).rev().for_each(|index| items.swap(index, self.below(index + 1)));
    }

    /// From 0 to 1.
    #[inline]
    pub(crate) fn fraction(&mut self) -> f32 {
        (self.0.next_u32() >> 8) as f32 / 16_777_216.0
    }

    /// Exponentially distributed with mean 1. `libm` gives the same logarithm everywhere, which `std` does not.
    #[inline]
    pub(crate) fn exponential(&mut self) -> f64 {
        f64::from(-libm::logf((self.0.next_u32() as f32 + 0.5) / 4_294_967_296.0))
    }
}
