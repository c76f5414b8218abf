//! The whole of resource assignment, in three stages that each give up one more scruple.

use khe_platform::{Cost, MatchingSetup, Solution};

use super::{
    Constructor, ResourceOptions, Tasking, allow_split_assignments, assign_most_constrained_first, build_task_tree,
    clear_task_tree, enlarge_domains, find_split_assignments, pack_resources, repair_pairs, try_task_unassignments,
};
use crate::Context;
use crate::ejection::{EjectionOptions, ResourceScope, repair_resources};

/// Builds the task tree and begins the matching, so that time assignment can see what resources will be wanted.
///
/// Call it once meets are linked. Where no slot is open there is nothing to match, and it does nothing.
pub fn prepare_resources(solution: &mut Solution, context: &mut Context, options: &ResourceOptions) {
    solution.end_matching();
    let taskings = Tasking::all(solution);
    if taskings.is_empty() {
        return;
    }
    if options.task_tree.invariant && !options.matching_off {
        solution.begin_matching(MatchingSetup::default());
    }
    build_task_tree(solution, context, &options.task_tree);
    if !options.matching_off {
        // Workload requirements are tighter once domains are known.
        solution.begin_matching(MatchingSetup::default());
        if options.monitor_evenness {
            solution.begin_evenness(&Tasking::partitions(solution, &taskings), Cost::new(0, 1));
        }
    }
}

/// Assigns resources to the open tasks of a solution whose meets have times.
///
/// It [prepares](prepare_resources) afresh, runs the first two stages for each type and then the third, and tries
/// unassignments. Its chains move meets too, if the ejection options let them. It leaves no task tree and no matching.
pub fn assign_resources(
    solution: &mut Solution,
    context: &mut Context,
    options: &ResourceOptions,
    ejection: &EjectionOptions,
) {
    let taskings = Tasking::all(solution);
    prepare_resources(solution, context, &ResourceOptions { monitor_evenness: false, ..options.clone() });
    for (index, &tasking) in taskings.iter().enumerate() {
        // The third stage counts as one more type.
        context.share(1.0 / (taskings.len() - index + 1) as f64, |context| {
            context.share(0.6, |context| assign_whole(solution, tasking, context, options, ejection));
            assign_split(solution, tasking, context, options, ejection);
        });
    }
    solution.end_matching();
    for (index, &tasking) in taskings.iter().enumerate() {
        let share = 0.95 / (taskings.len() - index) as f64;
        context.share(share, |context| assign_anyhow(solution, tasking, context, options, ejection));
    }
    clear_task_tree(solution);
    try_task_unassignments(solution, context, options.max_unassign);
}

/// The first stage: constructs and repairs within the task tree, keeping the invariant.
pub fn assign_whole(
    solution: &mut Solution,
    tasking: Tasking,
    context: &mut Context,
    options: &ResourceOptions,
    ejection: &EjectionOptions,
) {
    let is_grouped = || tasking.unassigned(solution).iter().any(|&task| solution.task(task).followers().len() > 1);
    match options.constructor {
        Constructor::None => false,
        Constructor::Auto if is_grouped() => pack_resources(solution, tasking, context),
        Constructor::Packing => pack_resources(solution, tasking, context),
        Constructor::Auto | Constructor::MostConstrained => assign_most_constrained_first(solution, tasking, context),
    };
    repair(solution, tasking, context, options, ejection, 0);
}

/// The second stage: allows split assignments, and repairs again. It does nothing for a type that cannot have them.
pub fn assign_split(
    solution: &mut Solution,
    tasking: Tasking,
    context: &mut Context,
    options: &ResourceOptions,
    ejection: &EjectionOptions,
) {
    if !tasking.split_monitors(solution).is_empty() {
        find_split_assignments(solution, tasking, context);
        allow_split_assignments(solution, tasking, false);
        repair(solution, tasking, context, options, ejection, 1);
    }
}

/// The third stage: drops the invariant and the domains of unassigned tasks, and repairs again. Run it only when all
/// types have had the other two.
pub fn assign_anyhow(
    solution: &mut Solution,
    tasking: Tasking,
    context: &mut Context,
    options: &ResourceOptions,
    ejection: &EjectionOptions,
) {
    enlarge_domains(solution, tasking, true);
    repair(solution, tasking, context, options, ejection, 2);
}

fn repair(
    solution: &mut Solution,
    tasking: Tasking,
    context: &mut Context,
    options: &ResourceOptions,
    ejection: &EjectionOptions,
    stage: usize,
) {
    if options.repair_off || options.stage_repair_off[stage] {
        return;
    }
    let invariant = stage < 2;
    context.within(options.repair_time_limit, |context| {
        if !options.ejection_off {
            let scope = ResourceScope { resource_type: Some(tasking.resource_type()), invariant };
            repair_resources(solution, context, ejection, &scope);
        }
        if !options.pair_off {
            repair_pairs(solution, tasking, context, options.pair_select, invariant);
        }
    });
}
