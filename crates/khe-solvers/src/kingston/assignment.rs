//! Weighted bipartite matching, by shortest augmenting paths.

use khe_platform::Cost;

/// A cost as one number, with room below a soft unit for breaking ties.
pub(crate) type Weight = i128;

/// The weight of a hard cost of 1.
pub(super) const HARD: Weight = 1 << 44;

/// Stands for an edge that is not there.
pub(super) const NO_EDGE: Weight = Weight::MAX / 4;

/// What leaving a row out costs: more than any matching does.
const LEFT_OUT: Weight = 1 << 112;

pub(crate) fn weight(cost: Cost) -> Weight {
    Weight::from(cost.hard) * HARD + Weight::from(cost.soft) * 64
}

/// A matching that stays the cheapest of the largest ones as rows are added.
pub(crate) struct Assignment {
    columns: usize,
    /// The edges' weights, row by row.
    weights: Vec<Weight>,
    column_of: Vec<Option<usize>>,
    row_of: Vec<Option<usize>>,
    potentials: Vec<Weight>,
    /// How many edges have been looked at.
    pub(crate) steps: usize,
}

impl Assignment {
    pub(crate) fn new(columns: usize) -> Self {
        let (row_of, potentials) = (vec![None; columns], vec![0; columns]);
        Self { columns, weights: Vec::new(), column_of: Vec::new(), row_of, potentials, steps: 0 }
    }

    pub(crate) fn column_of(&self, row: usize) -> Option<usize> {
        self.column_of[row]
    }

    pub(crate) fn weight_of(&self, row: usize) -> Option<Weight> {
        self.column_of[row].map(|column| self.weights[row * self.columns + column])
    }

    /// Adds a row with one weight for each column.
    pub(crate) fn add_row(&mut self, weights: impl Iterator<Item = Weight>) {
        self.weights.extend(weights);
        self.column_of.push(None);
        let mut distances = vec![NO_EDGE; self.columns];
        let mut reached_from = vec![0; self.columns];
        let mut open: Vec<usize> = (0..self.columns).collect();
        let mut scanned = Vec::new();
        let (mut row, mut base) = (self.column_of.len() - 1, 0);
        // The path may also end by leaving out one of the rows that it reaches.
        let mut exit = (LEFT_OUT, row);
        let (length, mut column) = loop {
            let weights = &self.weights[row * self.columns..];
            let mut nearest = (NO_EDGE, true, 0);
            for (index, &column) in open.iter().enumerate() {
                let through = base + weights[column] - self.potentials[column];
                if weights[column] != NO_EDGE && through < distances[column] {
                    (distances[column], reached_from[column]) = (through, row);
                }
                nearest = nearest.min((distances[column], self.row_of[column].is_some(), index));
            }
            self.steps += open.len() + 8;
            if exit.0 <= nearest.0 {
                break (exit.0, self.column_of[exit.1].take());
            }
            let column = open.remove(nearest.2);
            let Some(holder) = self.row_of[column] else { break (nearest.0, Some(column)) };
            scanned.push(column);
            (row, base) = (holder, nearest.0 - self.weights[holder * self.columns + column] + self.potentials[column]);
            exit = exit.min((base + LEFT_OUT, row));
        };
        scanned.into_iter().for_each(|column| self.potentials[column] += distances[column] - length);
        while let Some(taken) = column {
            self.row_of[taken] = Some(reached_from[taken]);
            column = self.column_of[reached_from[taken]].replace(taken);
        }
    }
}

/// The column of each row in the cheapest of the largest matchings. `costs[row][column]` is `None`, or missing, where
/// there is no edge.
pub(crate) fn cheapest_matching(costs: &[Vec<Option<Cost>>]) -> Vec<Option<usize>> {
    let columns = costs.iter().map(Vec::len).max().unwrap_or(0);
    let mut assignment = Assignment::new(columns);
    for row in costs {
        assignment.add_row((0..columns).map(|column| row.get(column).copied().flatten().map_or(NO_EDGE, weight)));
    }
    assignment.column_of
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::control::Random;

    /// The fewest rows left out, and then the least cost.
    fn brute_force(rows: &[Vec<Option<Cost>>], taken: u32) -> (usize, Cost) {
        let Some((row, rest)) = rows.split_first() else { return (0, Cost::ZERO) };
        let with = (0..row.len()).filter(|column| taken >> column & 1 == 0).filter_map(|column| {
            let (edge, (left_out, cost)) = (row[column]?, brute_force(rest, taken | 1 << column));
            Some((left_out, cost + edge))
        });
        let (left_out, cost) = brute_force(rest, taken);
        with.fold((left_out + 1, cost), Ord::min)
    }

    #[test]
    fn it_agrees_with_brute_force() {
        for seed in 0..1500 {
            let mut random = Random::new(seed, 0);
            let (rows, columns, odds) = (random.below(7), random.below(7), 2 + random.below(4));
            let mut edge = || {
                let cost = Cost::new(random.below(3) as i64 - 1, random.below(9) as i64 - 3);
                (!random.one_in(odds)).then_some(cost)
            };
            let costs: Vec<Vec<_>> = (0..rows).map(|_| (0..columns).map(|_| edge()).collect()).collect();
            let matching = cheapest_matching(&costs);
            let used: std::collections::BTreeSet<usize> = matching.iter().flatten().copied().collect();
            let cost = costs.iter().zip(&matching).filter_map(|(row, column)| Some(row[(*column)?].unwrap())).sum();
            assert_eq!((rows - used.len(), cost), brute_force(&costs, 0), "seed {seed}");
            assert_eq!(used.len(), matching.iter().flatten().count(), "seed {seed}");
        }
    }
}
