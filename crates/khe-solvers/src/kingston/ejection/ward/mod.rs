//! The augment functions for nurse rostering, where no meet moves and a resource does one thing a day (KHE guide,
//! section 13.7.7).
//!
//! `cover` and `busy` say which tasks should change nurses, and `handover` tries the ways to move them.

mod busy;
mod cover;
mod handover;
mod options;

use std::cell::OnceCell;

use khe_platform::{ConstraintId, Frame, IdSet, IdVec, MonitorId, Point, ResourceTypeId, Rule, Solution};

use self::handover::WardDefect;
pub use self::options::WardOptions;
use super::{Chain, Flow};
use crate::kingston::tasks::{Days, TaskFinder, Tasking, Watch};
use crate::kingston::tuning::TUNING;
use crate::model::ward_days;

pub(super) struct Ward {
    frame: Frame,
    finders: IdVec<ResourceTypeId, OnceCell<TaskFinder>>,
    totals: IdSet<ConstraintId>,
}

impl Ward {
    /// `None` for a school.
    pub(super) fn new(solution: &Solution) -> Option<Self> {
        let instance = solution.instance();
        let frame = ward_days(instance)?;
        let is_total = |rule: &Rule| match rule {
            Rule::LimitWorkload { .. } => true,
            Rule::ClusterBusyTimes { .. } | Rule::LimitBusyTimes { .. } => {
                let times = rule.time_groups().into_iter().flat_map(|group| instance.times_in(group)).copied();
                Days::of_times(&frame, times).len() >= TUNING.min_days_of_total.min(frame.groups().len())
            }
            _ => false,
        };
        let totals = instance.constraints().entries().filter(|(_, it)| is_total(&it.rule)).map(|it| it.0).collect();
        Some(Self { finders: IdVec::filled(OnceCell::new(), instance.resource_types().len()), totals, frame })
    }

    fn finder(&self, solution: &Solution, of_type: ResourceTypeId) -> &TaskFinder {
        self.finders[of_type].get_or_init(|| TaskFinder::new(solution, Tasking::new(of_type), &self.frame))
    }
}

impl<'a> Chain<'a> {
    /// `None` if wards have no repairs of their own for this kind of monitor.
    pub(super) fn augment_in_ward(&mut self, ward: &'a Ward, monitor: MonitorId) -> Option<Flow> {
        let (rule, defect) = (self.model.rule(self.solution, monitor), &mut WardDefect::new(self, ward, monitor));
        let flow = match (rule, self.solution.monitor_point(monitor)) {
            (Rule::AssignResource { .. }, _) => self.cover_tasks(defect),
            (Rule::PreferResources { .. }, _) => self.replace_unpreferred(defect),
            (Rule::LimitResources { max, .. }, _) => self.repair_cover(defect, *max),
            (Rule::LimitIdleTimes { .. }, _) => return None,
            (_, Point::Resource(resource, offset)) => {
                self.repair_timetable(defect, rule, Watch { monitor, resource, offset })
            }
            _ => return None,
        };
        // Reaching `es_sample_max` must not stop the search, because the saved repairs are still to be followed.
        Some(if defect.is_sampled() && !self.has_succeeded() { Flow::Continue(()) } else { flow })
    }
}
