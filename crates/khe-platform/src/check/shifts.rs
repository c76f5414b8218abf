//! Puts the violations of a roster in a ward planner's words.

use super::evidence::{Evidence, Holding};
use super::words::Words;
use crate::citations::workload_in_hours;
use crate::phrases::{aside, counted, list};

impl Words<'_> {
    /// `None` where a school's words serve as well.
    pub(super) fn roster_predicate(&self, evidence: &Evidence) -> Option<String> {
        let (names, should) = (self.names, self.should());
        Some(match evidence {
            Evidence::NoResource { .. } => format!("has an unfilled {} place", self.role()),
            Evidence::UnwantedResources(holdings) => {
                let purpose = self.preferred().map_or_else(|| "stay empty".to_owned(), |some| format!("go to {some}"));
                format!("has {} in one of its {} places, which {should} {purpose}", self.staff(holdings), self.role())
            }
            Evidence::SplitAssignment { role, holdings } => {
                let part =
                    |&(nurse, shifts): &Holding| format!("{} for {}", names.resource(nurse), counted(shifts, "shift"));
                format!("is shared between {}, but {should} have one {}", list(holdings, part), self.shared(role))
            }
            Evidence::Clashes(clashes) => {
                let clash = |(_, events): &(_, Vec<_>)| {
                    let mut shifts = events.clone();
                    shifts.dedup();
                    format!("{} places at once in {}", events.len(), names.events(&shifts))
                };
                format!("has {}", list(clashes, clash))
            }
            Evidence::Unavailable(busy) => {
                let why = if self.constraint.required { "but is unavailable then" } else { "despite a request not to" };
                format!("works {}, {why}", list(busy, |(_, events)| names.event(events[0])))
            }
            Evidence::BadSpread(faults) | Evidence::BadBusyTimes(faults) => self.bad_counts(faults, "shift"),
            Evidence::BadCover { holdings, limits } => {
                let total = holdings.iter().map(|holding| holding.1).sum();
                let number = if total == 0 { "nobody".to_owned() } else { format!("{total}") };
                let from = self.counted_resources().map(|some| format!(" from {some}")).unwrap_or_default();
                format!("has {number}{from} on duty{}, {}", aside(&self.staff(holdings)), self.but(total, *limits))
            }
            Evidence::BadWorkloads { workloads, limits } => {
                let &[(None, workload)] = &workloads[..] else { return None };
                let (side, limit) =
                    if workload < limits.min.into() { ("least", limits.min) } else { ("most", limits.max) };
                let hours = |workload| workload_in_hours(names.instance, workload);
                format!(
                    "works {}, but {should} work at {side} {}",
                    counted(hours(workload)?, "hour"),
                    hours(limit.into())?
                )
            }
            _ => return None,
        })
    }

    fn staff(&self, holdings: &[Holding]) -> String {
        list(holdings, |holding| self.names.resource(holding.0))
    }
}
