//! The defects that augment functions repair.

use khe_platform::{DemandId, MonitorId};

pub use crate::control::DefectKind;

/// A fault in a solution.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Defect {
    /// A monitor with a cost.
    Monitor(MonitorId),
    /// A demand node that the matching leaves out.
    Demand(DemandId),
}

impl DefectKind {
    /// Whether this kind is about the resources that events are given.
    pub(super) fn is_of_tasks(self) -> bool {
        use DefectKind::*;
        matches!(self, AssignResource | PreferResources | AvoidSplitAssignments | LimitResources)
    }

    pub(super) fn is_of_splits(self) -> bool {
        matches!(self, Self::SplitEvents | Self::DistributeSplitEvents)
    }

    /// Whether the matching sees the same fault, when the constraint is hard.
    pub(super) fn shows_as_demand(self) -> bool {
        matches!(self, Self::AvoidClashes | Self::AvoidUnavailableTimes | Self::LimitBusyTimes | Self::LimitWorkload)
    }
}
