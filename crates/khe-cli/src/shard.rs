//! One machine's part of a solve.

use std::str::FromStr;

/// Runs are dealt to the shards in turn, one instance after another.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Shard {
    /// From 0.
    index: usize,
    count: usize,
}

impl Shard {
    /// Its runs of the instance at this position, each of which has `runs`.
    pub(crate) fn runs(self, instance: usize, runs: usize) -> Vec<usize> {
        let first = (instance as u128 * runs as u128 % self.count as u128) as usize;
        (((self.index + self.count - first) % self.count)..runs).step_by(self.count).collect()
    }
}

impl FromStr for Shard {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let number = |text: &str| text.trim().parse::<u32>().ok().map(|number| number as usize);
        match text.split_once('/').and_then(|(index, count)| number(index).zip(number(count))) {
            Some((index, count)) if (1..=count).contains(&index) => Ok(Self { index: index - 1, count }),
            _ => Err("write I/N, with I from 1 to N, such as 3/8".to_owned()),
        }
    }
}
