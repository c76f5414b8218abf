//! How near the solve of one instance came to its proven lower bound.

use std::fmt;

use khe_platform::Cost;
use serde::Serialize;

/// This and the type in it are the JSON output of `solve`. It displays as the closing line.
#[derive(Serialize)]
pub(crate) struct Outcome {
    instance: String,
    #[serde(flatten)]
    cost: Parts,
    bound: Parts,
    /// While the hard costs differ, the soft ones cannot be compared, and the soft gap is 0.
    gap: Parts,
    optimal: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) fet_soft_total: Option<f64>,
}

#[derive(Clone, Copy, Serialize)]
struct Parts {
    hard: i64,
    soft: i64,
}

impl Outcome {
    pub(crate) fn new(instance: &str, cost: Cost, bound: Cost) -> Self {
        let gap = if cost.hard > bound.hard { Cost::new(cost.hard - bound.hard, 0) } else { cost - bound };
        let [cost_parts, bound_parts, gap] = [cost, bound, gap].map(|it| Parts { hard: it.hard, soft: it.soft });
        Self {
            instance: instance.to_owned(),
            cost: cost_parts,
            bound: bound_parts,
            gap,
            optimal: cost <= bound,
            fet_soft_total: None,
        }
    }
}

impl fmt::Display for Outcome {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "lower bound {}; ", Cost::new(self.bound.hard, self.bound.soft))?;
        match self.gap {
            _ if self.optimal => write!(f, "gap 0"),
            Parts { hard: 0, soft } => {
                // Rounding up keeps a small gap from showing as none.
                let percent = (1000.0 * soft as f64 / self.cost.soft as f64).ceil() / 10.0;
                write!(f, "gap {soft} ({percent:.1}% of the soft cost)")
            }
            Parts { hard, .. } => write!(f, "gap hard {hard}"),
        }
    }
}

/// The bound as an item of a solution's description.
pub(crate) fn described(bound: Cost) -> String {
    format!(", bound={},{}", bound.hard, bound.soft)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_gap_is_in_the_first_part_that_differs() {
        let lines =
            [((0, 27), (0, 27)), ((0, 30), (0, 27)), ((0, 90_001), (0, 90_000)), ((3, 5), (0, 8)), ((2, 5), (2, 0))]
                .map(|(cost, bound)| {
                    Outcome::new("", Cost::new(cost.0, cost.1), Cost::new(bound.0, bound.1)).to_string()
                });
        insta::assert_snapshot!(lines.join("\n"), @r"
        lower bound hard 0, soft 27; gap 0
        lower bound hard 0, soft 27; gap 3 (10.0% of the soft cost)
        lower bound hard 0, soft 90000; gap 1 (0.1% of the soft cost)
        lower bound hard 0, soft 8; gap hard 3
        lower bound hard 2, soft 0; gap 5 (100.0% of the soft cost)
        ");
    }
}
