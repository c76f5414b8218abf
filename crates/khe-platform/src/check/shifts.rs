//! Puts the violations of a roster in a ward planner's words.

use super::evidence::{Evidence, Holding};
use super::words::Words;
use crate::phrases::{beyond, clauses, counted, detail, list};
use crate::{Limits, Polarity, TimeGroupId};

impl Words<'_> {
    /// `None` where a school's words serve as well.
    pub(super) fn roster_predicate(&self, evidence: &Evidence) -> Option<String> {
        Some(match evidence {
            Evidence::NoResource { .. } => format!("has nobody as its {}", self.role()),
            Evidence::UnwantedResources(holdings) => {
                format!("has {} as its {}, who is not preferred there", self.staff(holdings), self.role())
            }
            Evidence::Clashes(clashes) => clauses(clashes, |(time, events)| {
                format!("has {} shifts at once at {}", events.len(), self.time(*time))
            }),
            Evidence::Unavailable(busy) => {
                let shifts = list(busy, |(_, events)| self.events(events));
                format!("works {} while unavailable: {shifts}", counted(busy.len(), "shift"))
            }
            Evidence::BadCluster { active, of, carried: 0, limits } => self.worked(active, of, *limits)?,
            Evidence::BadBusyTimes(faults) => clauses(faults, |fault| {
                let (shifts, when) = (counted(fault.count, "shift"), self.within(fault.group));
                format!("works {shifts} {when}, {}", beyond(fault.count, fault.limits))
            }),
            Evidence::BadCover { holdings, limits } => {
                let total = holdings.iter().map(|holding| holding.1).sum();
                format!("has {total} on duty, {}{}", beyond(total, *limits), detail(&self.staff(holdings)))
            }
            _ => return None,
        })
    }

    /// `None` unless working is what makes each group active.
    fn worked(
        &self,
        active: &[(TimeGroupId, Polarity)],
        of: &[(TimeGroupId, Polarity)],
        limits: Limits,
    ) -> Option<String> {
        if of.iter().any(|group| group.1 == Polarity::Negative) {
            return None;
        }
        let worked = list(active, |group| self.time_group(group.0));
        Some(match (active, of) {
            ([], [only]) => format!("does not work {}", self.time_group(only.0)),
            _ if active.len() == of.len() && active.len() == limits.max as usize + 1 => format!("works {worked}"),
            _ => {
                let (all, excess) = (counted(of.len(), self.noun(of)), beyond(active.len() as i64, limits));
                format!("works {} of {all}, {excess}{}", active.len(), detail(&worked))
            }
        })
    }

    fn staff(&self, holdings: &[Holding]) -> String {
        list(holdings, |holding| self.resource(holding.0))
    }
}
