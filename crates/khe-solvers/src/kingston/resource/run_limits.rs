//! Gathers the limits on runs of days, which an instance scatters over its constraints (KHE guide, section 11.4.2).

use std::collections::BTreeMap;

use khe_platform::{Frame, IdVec, Instance, Limits, Polarity, ResourceId, Rule, TimeId};

use crate::kingston::tasks::{all_are, history_of};

/// The limits on one kind of run for one resource. Of several constraints, the tightest limits count.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct RunLimit {
    /// The length of the run that ends just before the cycle.
    pub history: u32,
    /// The least and the most days in a row.
    pub limits: Limits,
}

/// The limits on runs of one sequence of time groups.
#[derive(Clone, Debug)]
pub(super) struct Runs {
    pub(super) by_resource: IdVec<ResourceId, RunLimit>,
    /// Whether a run may go on from before the first group, and past the last.
    pub(super) is_open: [bool; 2],
}

/// For each resource, the limits on its free days, its busy days and its days on one shift in a row.
///
/// They are read from the limit active intervals constraints whose time groups match the days. Where there is none, the
/// limits are 0 and the number of days.
#[derive(Clone, Debug)]
pub struct RunLimits {
    pub(super) sequences: BTreeMap<(Vec<Vec<TimeId>>, bool), Runs>,
    days: Vec<Vec<TimeId>>,
}

impl RunLimits {
    /// Reads an instance's constraints, given its [days](super::ward_days).
    pub fn new(instance: &Instance, days: &Frame) -> Self {
        let mut all =
            Self { sequences: BTreeMap::new(), days: days.groups().iter().map(|day| day.iter().collect()).collect() };
        let unlimited =
            Runs { by_resource: IdVec::filled(all.unlimited(), instance.resources().len()), is_open: [false; 2] };
        for rule in instance.constraints().iter().filter(|it| it.weight > 0).map(|it| &it.rule) {
            let Rule::LimitActiveIntervals { resources, time_groups, limits, history, .. } = rule else { continue };
            let is_busy = all_are(Polarity::Positive, time_groups);
            if !is_busy && !all_are(Polarity::Negative, time_groups) {
                continue;
            }
            for offset in instance.repeat_offsets(rule) {
                let groups =
                    time_groups.iter().map(|it| instance.times_in(it.0).iter().map(|it| it.plus(offset)).collect());
                let runs = all.sequences.entry((groups.collect(), is_busy)).or_insert_with(|| unlimited.clone());
                runs.is_open[0] |= history.as_ref().is_some_and(|it| it.before > 0);
                runs.is_open[1] |= history.as_ref().is_some_and(|it| it.after > 0);
                for resource in instance.selected_resources(resources) {
                    let run = &mut runs.by_resource[resource];
                    run.history = run.history.max(history_of(rule, resource));
                    run.limits = Limits::new(run.limits.min.max(limits.min), run.limits.max.min(limits.max));
                }
            }
        }
        all
    }

    /// The limits on free days in a row.
    pub fn free_days(&self, resource: ResourceId) -> RunLimit {
        self.find(self.days.clone(), false, resource)
    }

    /// The limits on busy days in a row.
    pub fn busy_days(&self, resource: ResourceId) -> RunLimit {
        self.find(self.days.clone(), true, resource)
    }

    /// The limits on days in a row that are busy at the time `shift` places into the day.
    pub fn shift(&self, resource: ResourceId, shift: usize) -> RunLimit {
        self.find(self.days.iter().map(|day| day.get(shift).copied().into_iter().collect()).collect(), true, resource)
    }

    fn find(&self, groups: Vec<Vec<TimeId>>, is_busy: bool, resource: ResourceId) -> RunLimit {
        self.sequences.get(&(groups, is_busy)).map_or(self.unlimited(), |runs| runs.by_resource[resource])
    }

    fn unlimited(&self) -> RunLimit {
        RunLimit { history: 0, limits: Limits::new(0, self.days.len() as u32) }
    }
}
