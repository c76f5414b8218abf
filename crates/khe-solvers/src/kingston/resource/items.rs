//! The words of recipes that assign resources.

use khe_platform::Solution;

use super::finish::fill;
use super::grouping::{group_into_runs, group_weekends};
use super::history::assign_by_history;
use super::sequential::roster_least_flexible;
use super::workloads::pack_workloads;
use super::{
    GroupingOptions, RematchOptions, RematchSelection, ResourceOptions, allow_split_assignments,
    assign_most_constrained_first, assign_requested, atomically, enlarge_domains, find_split_assignments,
    group_by_constraints, group_by_resource, pack_resources, raise_cluster_minimums, rematch, repair_by_reassignment,
    repair_pairs, time_sweep,
};
use crate::control::{Context, Value};
use crate::kingston::adjustments::propagate_unavailable_times;
use crate::kingston::dynamic::repair_dynamically;
use crate::kingston::ejection::{EjectionOptions, ResourceScope, Schedules, repair_resources};
use crate::kingston::recipe::{Item, Undo, Wrapper};
use crate::kingston::tasks::{Tasking, all_of_type};
use crate::kingston::tuning::TUNING;
use crate::model::ward_days;

/// Runs the items that assign resources, for one type.
pub(in crate::kingston) struct ResourceRunner<'a> {
    pub(in crate::kingston) solution: &'a mut Solution,
    pub(in crate::kingston) tasking: Tasking,
    pub(in crate::kingston) options: &'a ResourceOptions,
    pub(in crate::kingston) ejection: &'a EjectionOptions,
    /// Whether repairs must keep the invariant. Constructors and matchings always do.
    pub(in crate::kingston) invariant: bool,
    /// Whether monitors foresee days off during a sweep.
    pub(in crate::kingston) foresees: bool,
}

impl ResourceRunner<'_> {
    pub(in crate::kingston) fn run(&mut self, item: Item, context: &mut Context) {
        let (tasking, options) = (self.tasking, self.options);
        match item {
            Item::EnlargeDomains => enlarge_domains(self.solution, tasking, false),
            _ if context.is_over() => (),
            _ if item.constructs_resources() => self.construct(item, context),
            Item::AssignRequested if options.requested_off => (),
            Item::AssignRequested => _ = assign_requested(self.solution, tasking, context, options.requested_nonforced),
            Item::FindSplits if self.has_courses() => {
                find_split_assignments(self.solution, tasking, context);
                allow_split_assignments(self.solution, tasking, false);
            }
            _ if options.repair_off => (),
            _ => context.within(options.repair_time_limit, |context| self.repair(item, context)),
        }
    }

    fn has_courses(&self) -> bool {
        !self.tasking.split_monitors(self.solution).is_empty()
    }

    fn construct(&mut self, item: Item, context: &mut Context) {
        let packs = item == Item::PackResources || (item == Item::PackOrMostConstrained && self.has_courses());
        let (tasking, is_ward) = (self.tasking, ward_days(self.solution.instance()).is_some());
        let mut resources = all_of_type(self.solution.instance(), tasking.resource_type());
        if item == Item::DynamicSequential && is_ward {
            let roster = |context: &mut Context| roster_least_flexible(self.solution, tasking, context, self.options);
            resources.subtract(&context.share(TUNING.sequential_share, roster));
        }
        match item {
            Item::TimeSweep | Item::DynamicSequential => {
                let foreseen =
                    (self.foresees && !context.is_over()).then(|| propagate_unavailable_times(self.solution));
                time_sweep(self.solution, &resources, context, &self.options.sweep, self.ejection);
                foreseen.into_iter().for_each(|foreseen| foreseen.restore(self.solution));
            }
            _ if packs => _ = pack_resources(self.solution, tasking, context),
            _ => _ = assign_most_constrained_first(self.solution, tasking, context),
        }
        // The repairs of a ward gain little from a roster whose last days are empty.
        if is_ward && context.is_over() {
            fill(self.solution, tasking, context);
        }
    }

    fn repair(&mut self, item: Item, context: &mut Context) {
        let Self { solution, tasking, options, ejection, invariant, .. } = self;
        let (tasking, invariant) = (*tasking, *invariant);
        let scope = ResourceScope { resource_type: Some(tasking.resource_type()), invariant };
        match item {
            Item::Rematch if !options.repair_rematch_off => {
                // The built-in stages do not rematch a school by default, but here the recipe asks for it.
                let select = match options.rematch.select {
                    RematchSelection::Auto if ward_days(solution.instance()).is_none() => {
                        RematchSelection::DefectiveTasks
                    }
                    select => select,
                };
                let resources = all_of_type(solution.instance(), tasking.resource_type());
                let options = RematchOptions { select, ..options.rematch.clone() };
                rematch(solution, &resources, context, &options, ejection, false);
            }
            Item::ResourceChains if !options.ejection_off => _ = repair_resources(solution, context, ejection, &scope),
            Item::ShortResourceChains if !options.ejection_off => {
                let schedules = Schedules::parse("2+").expect("it is well formed");
                repair_resources(solution, context, &EjectionOptions { schedules, ..ejection.clone() }, &scope);
            }
            Item::DynamicRepair if invariant && solution.has_matching() => {
                atomically(solution, true, |it| repair_dynamically(it, tasking, context, &options.dynamic));
            }
            Item::DynamicRepair => _ = repair_dynamically(solution, tasking, context, &options.dynamic),
            Item::RepairPairs if !options.pair_off => {
                repair_pairs(solution, tasking, context, options.pair_select, invariant);
            }
            Item::Reassign => {
                for pass in &options.reassign {
                    repair_by_reassignment(solution, tasking, context, pass, invariant);
                }
            }
            _ => (),
        }
    }
}

/// Makes a wrapper's change for one type. `None` if it makes none.
pub(in crate::kingston) fn begin_resource_wrapper(
    wrapper: Wrapper,
    solution: &mut Solution,
    tasking: Tasking,
    context: &mut Context,
    options: &ResourceOptions,
) -> Option<Undo> {
    if context.is_over() {
        return None;
    }
    context.share(TUNING.preparation_share, |context| -> Option<Undo> {
        let grouping = match wrapper {
            Wrapper::ClusterMinimums => {
                let raised = raise_cluster_minimums(solution, tasking, context);
                return Some(Box::new(|solution| raised.restore(solution)));
            }
            Wrapper::PackWorkloads => {
                let bounds = pack_workloads(solution, tasking, context)?;
                return Some(Box::new(|solution| bounds.remove(solution)));
            }
            Wrapper::AssignByHistory => {
                let fixed = assign_by_history(solution, tasking, context);
                return Some(Box::new(|solution| fixed.into_iter().for_each(|task| solution.fix_task(task, false))));
            }
            Wrapper::GroupByResource => group_by_resource(solution, tasking),
            _ if options.grouping.off => return None,
            Wrapper::CombinatorialGrouping => {
                let options = GroupingOptions { profile_off: true, ..options.grouping.clone() };
                group_by_constraints(solution, tasking, context, &options)
            }
            Wrapper::WeekendGrouping => group_weekends(solution, tasking, context)?,
            Wrapper::IntervalGrouping => group_into_runs(solution, tasking, context)?,
            _ => return None,
        };
        Some(Box::new(|solution| grouping.ungroup(solution)))
    })
}
