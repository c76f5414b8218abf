//! Ejection chains: repair a defect, then the defect that the repair causes, and so on until the cost is lower (KHE
//! guide, chapter 13; KHE14 paper, section 5).
//!
//! [`repair_times`] and [`repair_resources`] have an augment function for every kind of defect. A chain that fails
//! leaves the solution exactly as it was. To change how one kind is repaired, give an [`Ejector`] your own:
//!
//! ```
//! use khe_platform::*;
//! use khe_solvers::Context;
//! use khe_solvers::kingston::ejection::{Defect, DefectKind, EjectionOptions, Ejector, Flow, TimeScope};
//!
//! let mut school = InstanceBuilder::new("tiny");
//! let [_, late] = ["Mon1", "Mon2"].map(|id| school.times.push(Time::new(id)));
//! let maths = school.events.push(Event::new("Maths", 1));
//! school.constraints.push(Constraint::hard("Times", Rule::AssignTime { events: Events::of([maths]) }));
//! let mut solution = Solution::new(&school.build()?);
//!
//! let mut ejector = Ejector::new(EjectionOptions::default());
//! ejector.set_augment(DefectKind::AssignTime, |chain, defect| {
//!     let Defect::Monitor(monitor) = defect else { return Flow::Continue(()) };
//!     let Point::Event(event) = chain.solution().monitor_point(monitor) else { return Flow::Continue(()) };
//!     let meet = chain.solution().meets_of(event).next().unwrap();
//!     for time in chain.solution().instance().times().ids().rev() {
//!         chain.repair("Latest first", |solution| solution.move_meet(meet, time).is_ok())?;
//!     }
//!     Flow::Continue(())
//! });
//! assert!(ejector.repair_times(&mut solution, &mut Context::unlimited(), &TimeScope::default()));
//! assert_eq!(solution.timetable().placements()[0].time, Some(late));
//! # Ok::<(), BuildErrors>(())
//! ```

mod augment;
mod chain;
mod defect;
mod main_loop;
mod meet_repairs;
mod model;
mod open_defects;
mod options;
mod rule_groups;
mod schedule;
mod scope;
mod task_repairs;
mod ward;

use std::sync::Arc;

use khe_platform::{Cost, LayerTree, MonitorId, Solution};

pub use self::chain::{Chain, Flow, Stop};
pub use self::defect::{Defect, DefectKind};
use self::model::Model;
pub use self::options::{EjectionOptions, KempeUse};
pub use self::schedule::Schedules;
use self::scope::Scope;
pub use self::scope::{ResourceScope, TimeScope};
pub use self::ward::WardOptions;
use crate::control::Context;
pub use crate::control::{Count, Histogram, Statistics};

/// Repairs the times of meets, and unmatched demand if there is a matching. Returns whether anything improved.
///
/// It also assigns meets that an assign time constraint asks for, and never raises the cost of those constraints.
pub fn repair_times(
    solution: &mut Solution,
    context: &mut Context,
    options: &EjectionOptions,
    scope: &TimeScope,
) -> bool {
    Ejector::new(options.clone()).repair_times(solution, context, scope)
}

/// Repairs the resources of tasks, and assigns those that have none. Returns whether the cost fell.
///
/// Tasks move as whole trees. Meets move too, unless [`repair_times`](EjectionOptions::repair_times) is off. In a ward,
/// the tasks of successive days move and swap together, as the [`WardOptions`] say.
pub fn repair_resources(
    solution: &mut Solution,
    context: &mut Context,
    options: &EjectionOptions,
    scope: &ResourceScope,
) -> bool {
    Ejector::new(options.clone()).repair_resources(solution, context, scope)
}

type Augment = Arc<dyn Fn(&mut Chain<'_>, Defect) -> Flow + Send + Sync>;

#[derive(Clone)]
struct Limit {
    monitors: Vec<MonitorId>,
    most: Option<Cost>,
}

/// Options, an augment function for each kind of defect, and limits on what chains may do.
#[derive(Clone)]
pub struct Ejector {
    options: EjectionOptions,
    /// By kind of defect.
    augments: Vec<Augment>,
    limits: Vec<Limit>,
}

impl Ejector {
    /// An ejector with the built-in augment functions.
    pub fn new(options: EjectionOptions) -> Self {
        let built_in: Augment = Arc::new(|chain, defect| chain.built_in_repairs(defect));
        Self { options, augments: vec![built_in; DefectKind::ALL.len()], limits: Vec::new() }
    }

    /// Replaces the augment function of a kind of defect. It calls [`Chain::repair`] for each way that it sees to
    /// remove the defect, and may call [`Chain::built_in_repairs`] to add to those rather than replace them.
    pub fn set_augment(
        &mut self,
        kind: DefectKind,
        augment: impl Fn(&mut Chain<'_>, Defect) -> Flow + Send + Sync + 'static,
    ) {
        self.augments[kind as usize] = Arc::new(augment);
    }

    /// Accepts no chain after which these monitors together cost more than `most`, or with `None` more than they did.
    pub fn add_limit(&mut self, monitors: impl IntoIterator<Item = MonitorId>, most: Option<Cost>) {
        self.limits.push(Limit { monitors: monitors.into_iter().collect(), most });
    }

    /// As [`repair_times`].
    pub fn repair_times(&self, solution: &mut Solution, context: &mut Context, scope: &TimeScope) -> bool {
        if self.options.off || context.is_over() {
            return false;
        }
        let mut reach = Scope::of_times(solution, *scope, self.options.layer_repair_long);
        let Some(mut tree) = scope.tree.filter(|_| self.options.vizier_node).cloned() else {
            return self.run(solution, context, &reach);
        };
        let vizier = tree.add_vizier(solution, scope.node.unwrap_or(LayerTree::ROOT));
        reach.times = Some(TimeScope { tree: Some(&tree), ..*scope });
        let improved = self.run(solution, context, &reach);
        tree.remove_vizier(solution, vizier).expect("no repair fixes a meet to a vizier");
        improved
    }

    /// As [`repair_resources`].
    pub fn repair_resources(&self, solution: &mut Solution, context: &mut Context, scope: &ResourceScope) -> bool {
        !self.options.off
            && !context.is_over()
            && self.run(solution, context, &Scope::of_resources(solution, *scope, self.options.repair_times))
    }

    /// As [`repair_resources`] with the invariant, but chains start only from some monitors and move no meet.
    pub(crate) fn repair_monitors(&self, solution: &mut Solution, context: &mut Context, monitors: &[MonitorId]) {
        if !self.options.off && !context.is_over() {
            let resources = Some(ResourceScope { resource_type: None, invariant: true });
            let start = monitors.iter().copied().collect();
            self.run(solution, context, &Scope { times: None, resources, start, demand: None });
        }
    }

    fn run(&self, solution: &mut Solution, context: &mut Context, scope: &Scope) -> bool {
        context.spend(solution.monitors().len() as u64 / 32);
        let has_no_defect = scope.start.iter().all(|monitor| solution.monitor_cost(monitor) == Cost::ZERO);
        if has_no_defect && (scope.demand.is_none() || solution.unmatched_demand() == 0) {
            return false;
        }
        context.spend(solution.task_capacity() as u64 / 8);
        let model = Model::new(solution, &self.options);
        if model.ward.is_some() {
            context.spend(solution.task_capacity() as u64 / 2);
        }
        let mut chain = Chain::new(solution, context, self, &model, scope);
        let improved = chain.run();
        let statistics = chain.statistics;
        let record = if scope.resources.is_some() { &mut context.resource_chains } else { &mut context.time_chains };
        record.absorb(&statistics);
        improved
    }
}
