//! Which of many time groups are active, 64 at a time and without a branch. A year of days has hundreds.

/// One word's part of one time group.
#[derive(Debug)]
struct GroupMask {
    mask: u64,
    word: u32,
    /// The group's place in its block.
    bit: u32,
}

#[derive(Debug, Default)]
struct Block {
    parts: Vec<GroupMask>,
    negative: u64,
    groups: u32,
}

impl Block {
    #[inline]
    fn active(&self, busy: &[u64]) -> u64 {
        let is_busy = |part: &GroupMask| u64::from(busy[part.word as usize] & part.mask != 0) << part.bit;
        self.parts.iter().fold(0, |bits, part| bits | is_busy(part)) ^ self.negative
    }
}

#[derive(Debug)]
pub(super) struct ActivityBits(Vec<Block>);

impl ActivityBits {
    /// Fewer groups are read as quickly one by one.
    pub(super) const FEWEST_GROUPS: usize = 8;

    /// Each group comes as pairs of a word and a mask.
    pub(super) fn new(groups: impl Iterator<Item = impl Iterator<Item = (usize, u64)>>, negative: &[bool]) -> Self {
        let mut blocks: Vec<_> = negative.chunks(64).map(|_| Block::default()).collect();
        for (position, (masks, &negative)) in groups.zip(negative).enumerate() {
            let (block, bit) = (&mut blocks[position / 64], position as u32 % 64);
            block.parts.extend(masks.map(|(word, mask)| GroupMask { mask, word: word as u32, bit }));
            block.negative |= u64::from(negative) << bit;
            block.groups += 1;
        }
        Self(blocks)
    }

    #[inline]
    pub(super) fn count(&self, busy: &[u64]) -> u32 {
        self.0.iter().map(|block| block.active(busy).count_ones()).sum()
    }

    /// Reports the length of each run that ends before the last group, and returns that of the one that reaches the
    /// last. `run` active groups come before the first.
    #[inline]
    pub(super) fn runs(&self, busy: &[u64], mut run: u32, mut ended: impl FnMut(u32)) -> u32 {
        for block in &self.0 {
            let (active, mut position) = (block.active(busy), 0);
            while position < block.groups {
                let length = (active >> position).trailing_ones();
                (run, position) = (run + length, position + length);
                if position < block.groups {
                    if run > 0 {
                        ended(std::mem::take(&mut run));
                    }
                    position += (active >> position).trailing_zeros();
                }
            }
        }
        run
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn runs_cross_blocks_and_groups_cross_words() {
        // 130 groups of 3 times, of which the last is negative.
        let groups = (0..130).map(|group| (3 * group..3 * group + 3).map(|time| (time / 64, 1 << (time % 64))));
        let activity_bits = ActivityBits::new(groups, &Vec::from_iter((0..130).map(|group| group == 129)));
        let mut busy = [0; 7];
        for time in [0, 21].into_iter().chain(60..128).map(|group: usize| 3 * group + 2) {
            busy[time / 64] |= 1 << (time % 64);
        }
        let mut ended = Vec::new();
        let last = activity_bits.runs(&busy, 4, |run| ended.push(run));
        assert_eq!((ended, last, activity_bits.count(&busy)), (vec![5, 1, 68], 1, 71));
    }
}
