//! Kingston's general solver, which [`Solver::Khe`](crate::Solver::Khe) runs, and its helpers (KHE guide, section 8.3;
//! KHE14 paper, section 8).
//!
//! It builds the layer tree and the task tree, begins the matching, assigns and repairs times one layer after another,
//! assigns and repairs resources one type after another, and tidies up. A ward's times are given, so it needs only the
//! resources. The [recipes](super::recipe) `gs` and `rs` replace these phases.
//!
//! ```
//! use khe_platform::*;
//! use khe_solvers::kingston::general::{KheOptions, general_solve};
//! use khe_solvers::{Context, Settings};
//!
//! let mut school = InstanceBuilder::new("tiny");
//! school.times.push(Time::new("Mon1"));
//! let maths = school.events.push(Event::new("Maths", 1));
//! school.constraints.push(Constraint::hard("Times", Rule::AssignTime { events: Events::of([maths]) }));
//!
//! let mut options = KheOptions::default();
//! options.set("es_max_augments", "500")?;
//! let timetable = general_solve(&school.build()?, &mut Context::unlimited(), &options);
//! assert_eq!(check::evaluate(&timetable).cost(), Cost::ZERO);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod fill;
mod loosen;
mod options;
mod partitioning;
mod runner;
mod script;

use khe_platform::{Cost, Instance, Solution, Timetable};

pub use self::fill::fill_times;
pub(crate) use self::fill::fill_times_in_time;
pub(crate) use self::loosen::repair_without_structure;
pub use self::options::{GeneralOptions, KheOptions};
pub use self::partitioning::partition_resource_types;
use self::runner::GeneralRunner;
use self::script::Script;
pub use super::adjustments::{
    Adjusted, Detached, detach_low_cost_monitors, multiply_cluster_costs, propagate_unavailable_times,
};
pub use super::backoff::Backoff;
use super::{resource, time};
use crate::control::Context;
use crate::kingston::tuning::TUNING;
use crate::model::{retarget, ward_days};

/// Makes one timetable from nothing, on this thread. If the budget runs out, what is still unassigned is filled in
/// quickly.
pub fn general_solve(instance: &Instance, context: &mut Context, options: &KheOptions) -> Timetable {
    let partitioned = options.general.resource_type_partitions.then(|| partition_resource_types(instance));
    let mut solution = Solution::new(partitioned.as_ref().unwrap_or(instance));
    context.within(options.general.time_limit, |context| run_phases(&mut solution, context, options));
    retarget(instance, &solution.timetable())
}

fn run_phases(solution: &mut Solution, context: &mut Context, options: &KheOptions) {
    let KheOptions { general, ejection, .. } = options;
    let instance = solution.instance().clone();
    if general.hard_constraints_only {
        let _ = detach_low_cost_monitors(solution, Cost::new(1, 0));
    }
    let is_ward = ward_days(&instance).is_some();
    if options.is_scripted() {
        return run_script(solution, context, options, is_ward);
    }
    let assigns_resources =
        !general.time_assignment_only && instance.resource_types().ids().any(|it| instance.has_open_slots(it));
    if !is_ward {
        assign_times(solution, context, options, if assigns_resources { TUNING.time_assignment_share } else { 1.0 });
    }
    if general.time_assignment_only {
        return;
    }
    if assigns_resources && (is_ward || !context.is_over()) {
        let mut resource_options = options.resource.clone();
        if general.unassignment_off {
            resource_options.max_unassign = 0;
        }
        resource::assign_resources(solution, context, &resource_options, ejection);
    }
    // A ward has been filled in already if it had to be, and has no times to tidy.
    if is_ward {
        return;
    }
    resource::fill_resources_in_time(solution, context);

    solution.restore_official_cost();
    tidy_meets(solution, context, general);
}

/// Builds the trees, runs `gs` and tidies up. Only what a solver had no time to assign is filled in.
fn run_script(solution: &mut Solution, context: &mut Context, options: &KheOptions, is_ward: bool) {
    let mut tree = (!is_ward).then(|| time::build_layer_tree(solution, context));
    if !context.is_over() {
        // The recipe says when there is a matching, but the task tree may need one to keep the invariant.
        let mut preparation = options.resource.clone();
        preparation.matching_off |= !preparation.task_tree.invariant;
        resource::prepare_resources(solution, context, &preparation);
        solution.end_matching();
    }
    let script = Script::new(options, is_ward);
    let mut runner = GeneralRunner::new(solution, tree.as_mut(), options, &script);
    runner.run_option(script::GENERAL, context);
    if runner.finish(context) {
        resource::fill_resources_in_time(solution, context);
    }
    resource::clear_task_tree(solution);
    solution.restore_official_cost();
    if !options.general.unassignment_off {
        resource::try_task_unassignments(solution, context, options.resource.max_unassign);
    }
    if !is_ward && !options.general.time_assignment_only {
        tidy_meets(solution, context, &options.general);
    }
}

fn tidy_meets(solution: &mut Solution, context: &mut Context, options: &GeneralOptions) {
    time::merge_adjacent_meets(solution, context);
    if !options.unassignment_off {
        time::try_meet_unassignments(solution, context);
    }
}

fn assign_times(solution: &mut Solution, context: &mut Context, options: &KheOptions, share: f64) {
    let mut tree = time::build_layer_tree(solution, context);
    if !context.is_over() {
        resource::prepare_resources(solution, context, &options.resource);
    }
    let script = Script::new(options, false);
    let mut runner = GeneralRunner::new(solution, Some(&mut tree), options, &script);
    context.share(share, |context| runner.run_option(script::TIMES, context));
    solution.end_matching();
    fill_times_in_time(solution, context);
}
