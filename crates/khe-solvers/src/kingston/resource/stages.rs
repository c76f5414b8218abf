//! The whole of resource assignment, in three stages (KHE guide, section 12.12). The second allows split assignments,
//! and the third also drops the invariant.

use khe_platform::{Cost, MatchingSetup, Solution};

use super::finish::fill;
use super::{
    Constructor, ResourceOptions, allow_split_assignments, assign_most_constrained_first, assign_requested,
    build_task_tree, clear_task_tree, enlarge_domains, find_split_assignments, group_by_constraints, group_by_resource,
    pack_resources, raise_cluster_minimums, rematch, repair_by_reassignment, repair_pairs, time_sweep,
    try_task_unassignments,
};
use crate::control::Context;
use crate::kingston::adjustments::{Adjusted, propagate_unavailable_times};
use crate::kingston::dynamic::{DaySelection, DynamicOptions, Pruning, repair_dynamically};
use crate::kingston::ejection::{EjectionOptions, ResourceScope, repair_resources};
use crate::kingston::tasks::{Tasking, all_of_type};
use crate::kingston::tuning::TUNING;
use crate::model::ward_days;

/// Builds the task tree and begins the matching, so that time assignment can see what resources will be wanted.
///
/// Call it once meets are linked. Where no slot is open there is nothing to match, and it does nothing. A ward
/// gets no matching: time sweep matches each day anyway.
pub fn prepare_resources(solution: &mut Solution, context: &mut Context, options: &ResourceOptions) {
    solution.end_matching();
    let taskings = Tasking::all(solution);
    if taskings.is_empty() {
        return;
    }
    let has_matching = !options.matching_off && !is_ward(solution);
    if options.task_tree.invariant && has_matching {
        solution.begin_matching(MatchingSetup::default());
    }
    build_task_tree(solution, context, &options.task_tree);
    if has_matching {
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
/// unassignments. Its chains move meets too, if the ejection options let them. It leaves no matching, and
/// [no task tree or task bounds](clear_task_tree), not even the caller's.
pub fn assign_resources(
    solution: &mut Solution,
    context: &mut Context,
    options: &ResourceOptions,
    ejection: &EjectionOptions,
) {
    context.within(options.time_limit, |context| run_stages(solution, context, options, ejection));
    clear_task_tree(solution);
    try_task_unassignments(solution, context, options.max_unassign);
}

fn run_stages(solution: &mut Solution, context: &mut Context, options: &ResourceOptions, ejection: &EjectionOptions) {
    let taskings = Tasking::all(solution);
    prepare_resources(solution, context, &ResourceOptions { monitor_evenness: false, ..options.clone() });
    // In a school the third stage counts as one more type. A large ward may need all there is for its first sweep.
    let (reserved, share_for_whole) = if is_ward(solution) { (0, 1.0) } else { (1, TUNING.school_first_stage_share) };
    for (index, &tasking) in taskings.iter().enumerate() {
        context.share(1.0 / (taskings.len() - index + reserved) as f64, |context| {
            context.share(share_for_whole, |context| assign_whole(solution, tasking, context, options, ejection));
            assign_split(solution, tasking, context, options, ejection);
        });
    }
    solution.end_matching();
    for (index, &tasking) in taskings.iter().enumerate() {
        let share = TUNING.third_stage_share / (taskings.len() - index) as f64;
        context.share(share, |context| assign_anyhow(solution, tasking, context, options, ejection));
    }
}

/// The first stage: constructs and repairs within the task tree, keeping the invariant.
///
/// A ward's tasks are grouped meanwhile, and if the budget runs out before they are assigned they are filled in
/// quickly. The groups, and any adjustments to monitors, end with the stage.
pub fn assign_whole(
    solution: &mut Solution,
    tasking: Tasking,
    context: &mut Context,
    options: &ResourceOptions,
    ejection: &EjectionOptions,
) {
    let multiplied = options.multiplier.as_ref().map(|multiplier| multiplier.apply(solution));
    let raised = options
        .cluster_minimum
        .then(|| context.share(TUNING.preparation_share, |it| raise_cluster_minimums(solution, tasking, it)));
    let grouping =
        context.share(TUNING.preparation_share, |it| group_by_constraints(solution, tasking, it, &options.grouping));
    let is_ward = is_ward(solution);
    let is_cut_short = context.share(if is_ward { TUNING.ward_construction_share } else { 1.0 }, |context| {
        construct(solution, tasking, context, options, ejection);
        context.is_over()
    });
    if is_ward && is_cut_short {
        build_task_tree(solution, &mut Context::unlimited(), &options.task_tree);
        fill(solution, tasking, context);
    }
    context.share(if is_ward { TUNING.ward_grouped_repair_share } else { 1.0 }, |context| {
        let share = if options.group_by_resource { TUNING.ungrouped_repair_share } else { 1.0 };
        context.share(share, |context| repair(solution, tasking, context, options, ejection, 0));
        if options.group_by_resource && !context.is_over() {
            let runs = group_by_resource(solution, tasking);
            repair(solution, tasking, context, options, ejection, 0);
            runs.ungroup(solution);
        }
    });
    grouping.ungroup(solution);
    raised.into_iter().chain(multiplied).for_each(|adjusted| adjusted.restore(solution));
}

fn is_ward(solution: &Solution) -> bool {
    ward_days(solution.instance()).is_some()
}

fn construct(
    solution: &mut Solution,
    tasking: Tasking,
    context: &mut Context,
    options: &ResourceOptions,
    ejection: &EjectionOptions,
) {
    let is_grouped = || tasking.unassigned(solution).iter().any(|&task| solution.task(task).followers().len() > 1);
    let constructor = match options.constructor {
        Constructor::Auto if is_ward(solution) => Constructor::TimeSweep,
        Constructor::Auto if is_grouped() => Constructor::Packing,
        chosen => chosen,
    };
    if matches!(constructor, Constructor::TimeSweep | Constructor::RequestedOnly) && !options.requested_off {
        context
            .share(TUNING.preparation_share, |it| assign_requested(solution, tasking, it, options.requested_nonforced));
    }
    match constructor {
        Constructor::None | Constructor::RequestedOnly => (),
        Constructor::Packing => _ = pack_resources(solution, tasking, context),
        Constructor::Auto | Constructor::MostConstrained => {
            _ = assign_most_constrained_first(solution, tasking, context)
        }
        Constructor::TimeSweep => {
            let foreseen = match options.propagate_unavailable_times_off || context.is_over() {
                true => Adjusted::default(),
                false => propagate_unavailable_times(solution),
            };
            let resources = all_of_type(solution.instance(), tasking.resource_type());
            time_sweep(solution, &resources, context, &options.sweep, ejection);
            foreseen.restore(solution);
        }
    }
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
    // Most of a ward's tasks are spare. Opening them to the unqualified would only make more to try.
    if !is_ward(solution) || solution.cost().hard > 0 || options.task_tree.prefer_soft {
        enlarge_domains(solution, tasking, true);
    }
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
    let (invariant, is_ward) = (stage < 2, is_ward(solution));
    let resources = all_of_type(solution.instance(), tasking.resource_type());
    // Dynamic programming would leave grouped tasks where they are, so it waits for the last stage.
    let is_dynamic = is_ward && stage == 2 && !options.dynamic.off;
    context.within(options.repair_time_limit, |context| {
        // In a ward each kind of repair opens the way for the others.
        for round in stage.. {
            let before = solution.cost();
            if is_dynamic {
                let single_nurse = single_nurse(&options.dynamic, resources.len());
                context.share(TUNING.single_nurse_share, |it| repair_dynamically(solution, tasking, it, &single_nurse));
            }
            if !options.repair_rematch_off {
                context.share(TUNING.rematch_share, |it| {
                    rematch(solution, &resources, it, &options.rematch, ejection, round % 2 == 1)
                });
            }
            if !options.ejection_off {
                let scope = ResourceScope { resource_type: Some(tasking.resource_type()), invariant };
                context.share(if is_dynamic { TUNING.ward_chains_share } else { 1.0 }, |it| {
                    repair_resources(solution, it, ejection, &scope)
                });
            }
            for pass in options.reassign.iter().filter(|_| is_ward) {
                repair_by_reassignment(solution, tasking, context, pass, invariant);
            }
            if is_dynamic {
                context.share(TUNING.dynamic_repair_share, |it| {
                    repair_dynamically(solution, tasking, it, &options.dynamic)
                });
            }
            if !options.pair_off && !context.is_over() {
                repair_pairs(solution, tasking, context, options.pair_select, invariant);
            }
            if !is_ward || solution.cost() >= before || context.is_over() {
                break;
            }
        }
    });
}

/// Gives each resource in turn its best timetable for the whole cycle, as far as a narrow search can find it.
fn single_nurse(options: &DynamicOptions, resources: usize) -> DynamicOptions {
    let pruning = Pruning { solution_limit: 0, table_limit: Some(TUNING.single_nurse_table_limit), ..options.pruning };
    DynamicOptions {
        resource_count: 1,
        days: DaySelection::All,
        solve_limit: Some(resources),
        pruning,
        ..options.clone()
    }
}
