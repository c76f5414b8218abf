//! Words for the violations of a school from a workbook, whose author knows periods and gaps but no constraints.

use super::evidence::Evidence;
use super::words::{Excess, Words};
use crate::citations::stated;
use crate::phrases::{aside, bound, counted, list, number_of};
use crate::{Polarity, TimeGroupId};

impl Words<'_> {
    pub(super) fn is_stated(&self) -> bool {
        !self.names.instance.is_roster() && stated(self.names.instance, self.constraint).is_some()
    }

    /// `None` where the usual words serve as well.
    pub(super) fn sheet_predicate(&self, evidence: &Evidence) -> Option<String> {
        let (names, should) = (self.names, self.should());
        self.is_stated().then_some(())?;
        Some(match evidence {
            Evidence::BadCluster { of, .. } => {
                let &[(first, Polarity::Negative), _] = &of[..] else { return None };
                format!("starts late, with no lesson at {}", names.time(*names.times_in(first).first()?))
            }
            Evidence::BadWorkloads { workloads, limits } => {
                let excess = |&(week, periods): &(Option<TimeGroupId>, f64)| Excess {
                    amount: counted(periods, "period"),
                    when: week.map_or_else(|| "in the week".to_owned(), |week| names.within(week)),
                    bound: bound(periods, *limits),
                };
                self.excesses(workloads.iter().map(excess), |_| "")
            }
            Evidence::BadBusyTimes(faults) => self.bad_counts(faults, "period"),
            Evidence::Idle { times, limits } => {
                let when = aside(&list(times, |&time| names.time(time)));
                format!("has {}{when}, {}", number_of(times.len(), "gap"), self.but(times.len() as i64, *limits))
            }
            Evidence::BadSplit { durations, .. } => {
                let parts = Vec::from_iter(durations.iter().map(u32::to_string)).join("+");
                format!("is in parts of {parts}, but {should} keep to its split")
            }
            _ => return None,
        })
    }
}
