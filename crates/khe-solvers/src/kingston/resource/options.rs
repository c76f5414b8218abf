//! The options of the resource solvers.

use std::time::Duration;

use khe_platform::{Constraint, Solution};

use super::{GroupingOptions, ReassignOptions, RematchOptions, SweepOptions};
use crate::control::{Settings, Value, choices, options};
use crate::kingston::adjustments::{Adjusted, multiply_cluster_costs};
use crate::kingston::dynamic::{DynamicOptions, SequentialOptions};

choices! {
    /// How the first stage makes its first assignment.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
    pub enum Constructor: Value {
        /// Time sweep in a ward. In a school, packing where tasks are grouped against split assignments, and otherwise
        /// most constrained first.
        #[default]
        Auto = "auto",
        /// None: repair has to find the assignments.
        None = "none",
        /// [`assign_most_constrained_first`](super::assign_most_constrained_first).
        MostConstrained = "most_constrained",
        /// [`pack_resources`](super::pack_resources).
        Packing = "resource_packing",
        /// [`assign_requested`](super::assign_requested), and then [`time_sweep`](super::time_sweep).
        TimeSweep = "time_sweep",
        /// [`assign_requested`](super::assign_requested) alone.
        RequestedOnly = "requested_only",
    }
}

/// A factor for the costs of some cluster busy times constraints, written `FACTOR:TEXT`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Multiplier {
    /// What their costs are multiplied by.
    pub factor: u32,
    /// What their ids or names contain.
    pub text: String,
}

impl Multiplier {
    /// For the constraints whose ids or names contain `text`.
    pub fn new(factor: u32, text: impl Into<String>) -> Self {
        Self { factor, text: text.into() }
    }

    pub(in crate::kingston) fn apply(&self, solution: &mut Solution) -> Adjusted {
        let is_named = |it: &Constraint| it.id.contains(&self.text) || it.name.contains(&self.text);
        multiply_cluster_costs(solution, self.factor, is_named)
    }
}

impl Value for Multiplier {
    fn parse(text: &str) -> Result<Self, String> {
        let parts = text.split_once(':').filter(|(_, text)| !text.is_empty());
        let (factor, text) = parts.ok_or("expected a factor, a colon and part of a name, such as 5:Weekends")?;
        Ok(Self::new(Value::parse(factor)?, text))
    }

    fn show(&self) -> String {
        format!("{}:{}", self.factor, self.text)
    }
}

choices! {
    /// Which pairs of resources [`repair_pairs`](super::repair_pairs) tries.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
    pub enum PairSelection: Value {
        /// None.
        None = "none",
        /// Those that share a split assignment.
        #[default]
        Splits = "splits",
        /// Those within one partition.
        Partitions = "partitions",
        /// All of one type.
        All = "all",
    }
}

options! {
    /// Which constraints [`build_task_tree`](super::build_task_tree) builds in. By default, all but soft preferences.
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub struct TaskTreeOptions {
        /// Keep the task tree from adding to the unmatched demand.
        pub invariant: bool => "rs_invariant",
        /// No domains from hard preferences.
        pub prefer_hard_off: bool => "rs_task_tree_prefer_hard_off",
        /// Domains from soft preferences too.
        pub prefer_soft: bool => "rs_task_tree_prefer_soft",
        /// No grouping against hard splits.
        /// This leaves out required avoid split assignments constraints.
        pub split_hard_off: bool => "rs_task_tree_split_hard_off",
        /// No grouping against soft splits.
        pub split_soft_off: bool => "rs_task_tree_split_soft_off",
        /// No domains from hard busy limits of 0.
        /// Those are the limit busy times and cluster busy times constraints whose maximum is 0.
        pub limit_busy_hard_off: bool => "rs_task_tree_limit_busy_hard_off",
        /// No domains from soft busy limits of 0.
        pub limit_busy_soft_off: bool => "rs_task_tree_limit_busy_soft_off",
    }
}

options! {
    /// The options of resource assignment.
    #[derive(Clone, Debug, PartialEq, Eq)]
    pub struct ResourceOptions: Settings {
        /// Do without the global tixel matching.
        pub matching_off: bool => "gs_matching_off",
        /// Charge for wanting most of a faculty at once.
        /// Evenness monitors do so while times are assigned.
        pub monitor_evenness: bool => "gs_monitor_evenness",
        /// A limit on all of resource assignment, or on each rs of a recipe.
        pub time_limit: Option<Duration> => "rs_time_limit",
        /// What the task tree builds in.
        pub task_tree: TaskTreeOptions => nested,
        /// The first assignment: auto, none, most_constrained, resource_packing, time_sweep or requested_only.
        pub constructor: Constructor => "rs_constructor",
        /// Skip all resource repair.
        pub repair_off: bool => "rs_repair_off",
        /// Skip the repair of the first, second or third stage.
        pub stage_repair_off: [bool; 3] => [
            ("rs_repair1_off", "Skip repair in the first stage"),
            ("rs_repair2_off", "Skip repair in the second stage"),
            ("rs_repair3_off", "Skip repair in the third stage")
        ],
        /// Skip resource repair by ejection chains; also spelt rs_eject_off or rs_ejector_off.
        pub ejection_off: bool => ("rs_repair_ejection_off" or ["rs_eject_off", "rs_ejector_off"]),
        /// Skip pair repair.
        pub pair_off: bool => "rs_pair_off",
        /// The pairs to repair: none, splits, partitions or all.
        pub pair_select: PairSelection => "rs_pair_select",
        /// A limit on each stage's repair of one type.
        pub repair_time_limit: Option<Duration> => "rs_repair_time_limit",
        /// The most adjacent tasks to try unassigning together.
        pub max_unassign: usize = 1 => "rs_max_unassign",
        /// FACTOR:TEXT multiplies cluster constraints so named.
        /// Their costs are multiplied during the first stage.
        pub multiplier: Option<Multiplier> => "rs_multiplier",
        /// Raise minimums to maximums where supply is tight.
        /// They are [raised](super::raise_cluster_minimums) during the first stage.
        pub cluster_minimum: bool => "rs_cluster_minimum",
        /// Do not let the sweep foresee days off.
        /// It does so by [propagating unavailable times](crate::general::propagate_unavailable_times).
        pub propagate_unavailable_times_off: bool => "gs_propagate_unavailable_times_off",
        /// Do not assign requested shifts first.
        pub requested_off: bool => "rs_requested_off",
        /// Meet other minimums first too.
        /// Unlike requests, these leave a choice of times.
        pub requested_nonforced: bool => "rs_requested_nonforced_on",
        /// Leave rematching out of the repair stages.
        pub repair_rematch_off: bool => "rs_repair_rematch_off",
        /// Repair again, with each run as one task.
        /// The first stage then ends with tasks [grouped by resource](super::group_by_resource).
        pub group_by_resource: bool => "rs_group_by_resource",
        /// How a ward's tasks are grouped during the first stage.
        pub grouping: GroupingOptions => nested,
        /// The options of time sweep.
        pub sweep: SweepOptions => nested,
        /// The options of repair by rematching.
        pub rematch: RematchOptions => nested,
        /// Up to three reassignments, which follow the chains in a ward.
        pub reassign: [ReassignOptions; 3] => nested,
        /// The repair of a ward by dynamic programming.
        pub dynamic: DynamicOptions => nested,
        /// The options of the recipe item `rds`.
        pub sequential: SequentialOptions => nested,
    }
}
