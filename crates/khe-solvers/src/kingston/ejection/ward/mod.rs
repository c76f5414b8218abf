//! The augment functions for nurse rostering, where no meet moves and a resource does one thing a day.
//!
//! Each says which tasks should change hands (`cover`, `busy`). `handover` tries the ways to do that.

mod busy;
mod cover;
mod handover;
mod options;

use std::cell::OnceCell;

use khe_platform::{ConstraintId, Frame, IdSet, IdVec, MonitorId, Point, ResourceTypeId, Rule, Solution};

use self::handover::Aim;
pub use self::options::WardOptions;
use super::{Chain, Flow};
use crate::kingston::tasks::finder::{Days, TaskFinder};
use crate::kingston::tasks::tasking::Tasking;
use crate::kingston::tuning::TUNING;
use crate::model::days::ward_days;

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
        let (rule, aim) = (self.model.rule(self.solution, monitor), &mut Aim::new(self, ward, monitor));
        let flow = match (rule, self.solution.monitor_point(monitor)) {
            (Rule::AssignResource { .. }, _) => self.cover_tasks(aim),
            (Rule::PreferResources { preferred, .. }, _) => self.replace_unpreferred(aim, preferred),
            (Rule::LimitResources { counted, max, .. }, _) => self.mend_cover(aim, counted, *max),
            (Rule::LimitIdleTimes { .. }, _) => return None,
            (_, Point::Resource(resource, offset)) => self.mend_timetable(aim, rule, resource, offset),
            _ => return None,
        };
        // The end of a sample is not the end of the search: the repairs that wait are still to be followed.
        Some(if aim.is_sampled() && !self.has_succeeded() { Flow::Continue(()) } else { flow })
    }
}
