//! The built-in augment functions (KHE guide, section 13.7.6; KHE14 paper, section 7). Each tries only repairs that
//! would make its defect smaller.

mod demand;
mod events;
mod extensions;
mod patterns;
mod splits;
mod tasks;
mod workload;

use khe_platform::{MeetId, Point, Rule, RuleView};
use smallvec::SmallVec;

pub(super) use self::workload::WorkloadFaults;
use super::{Chain, Defect, Flow};
use crate::kingston::tasks::Watch;

type Meets = SmallVec<[MeetId; 32]>;

impl Chain<'_> {
    /// Tries the repairs that khe has for a defect.
    pub fn built_in_repairs(&mut self, defect: Defect) -> Flow {
        let monitor = match defect {
            Defect::Monitor(monitor) => monitor,
            Defect::Demand(demand) => return self.augment_demand(demand),
        };
        let (model, point) = (self.model, self.solution.monitor_point(monitor));
        let watch = || match point {
            Point::Resource(resource, offset) => Watch { monitor, resource, offset },
            _ => unreachable!("its rule applies to resources"),
        };
        let rule = match model.instance.constraints()[self.solution.monitor_constraint(monitor)].view() {
            RuleView::Standard(rule) => rule,
            RuleView::SplitAssignmentsMaximum(_) => return self.augment_split_maximum(monitor),
            RuleView::IdleTimesWithHoles(_) => return self.augment_pattern(watch()),
            RuleView::ForbiddenSeparation(_) => return self.augment_separation(monitor),
            RuleView::PlaceChanges(rule) => return self.augment_place_changes(watch(), rule),
        };
        let ward = model.ward.as_ref().filter(|_| self.may_move_tasks());
        if let Some(flow) = ward.and_then(|ward| self.augment_in_ward(ward, monitor)) {
            return flow;
        }
        match rule {
            Rule::SplitEvents { .. } | Rule::DistributeSplitEvents { .. } => self.augment_splits(monitor),
            Rule::AssignTime { .. } => self.augment_assign_time(monitor),
            Rule::PreferTimes { duration, .. } => self.augment_prefer_times(monitor, *duration),
            Rule::SpreadEvents { time_groups, .. } => self.augment_spread(monitor, time_groups),
            Rule::LinkEvents { .. } => self.augment_link(monitor),
            Rule::OrderEvents { pairs } => match point {
                Point::Pair(pair) => self.augment_order(pairs[pair]),
                _ => unreachable!("its rule applies to pairs"),
            },
            Rule::AssignResource { .. } => self.augment_assign_resource(monitor),
            Rule::PreferResources { .. } => self.augment_prefer_resources(monitor),
            Rule::AvoidSplitAssignments { .. } => self.augment_split_assignment(monitor),
            Rule::LimitResources { max, .. } => self.augment_limit_resources(monitor, *max),
            Rule::AvoidClashes { .. } => self.augment_clashes(watch().resource),
            Rule::AvoidUnavailableTimes { .. }
            | Rule::LimitIdleTimes { .. }
            | Rule::ClusterBusyTimes { .. }
            | Rule::LimitBusyTimes { .. }
            | Rule::LimitActiveIntervals { .. } => self.augment_pattern(watch()),
            Rule::LimitWorkload { limits, .. } => self.augment_workload(watch(), *limits),
        }
    }

    /// Shuffles some meets, and keeps only one of any that are fixed to the same movable meet.
    fn distinct(&mut self, mut meets: Meets) -> Meets {
        meets.sort_unstable_by_key(|&meet| (self.solution.meet_mover(meet), meet));
        meets.dedup_by_key(|meet| self.solution.meet_mover(*meet));
        self.shuffle(&mut meets);
        meets
    }
}
