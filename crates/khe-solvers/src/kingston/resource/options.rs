//! The options of the resource solvers.

use std::time::Duration;

use super::{GroupingOptions, ReassignOptions, RematchOptions, SweepOptions};
use crate::control::settings::words;
use crate::control::{Key, Settings, Value};
use crate::kingston::dynamic::DynamicOptions;

/// How the first stage makes its first assignment.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Constructor {
    /// Time sweep in a ward. In a school, packing where tasks are grouped against split assignments, and otherwise most constrained first.
    #[default]
    Auto,
    /// None: repair has to find the assignments.
    None,
    /// [`assign_most_constrained_first`](super::assign_most_constrained_first).
    MostConstrained,
    /// [`pack_resources`](super::pack_resources).
    Packing,
    /// [`assign_requested`](super::assign_requested), and then [`time_sweep`](super::time_sweep).
    TimeSweep,
    /// [`assign_requested`](super::assign_requested) alone.
    RequestedOnly,
}

words!(Constructor {
    "auto" => Constructor::Auto,
    "none" => Constructor::None,
    "most_constrained" => Constructor::MostConstrained,
    "resource_packing" => Constructor::Packing,
    "time_sweep" => Constructor::TimeSweep,
    "requested_only" => Constructor::RequestedOnly,
});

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

/// Which pairs of resources [`repair_pairs`](super::repair_pairs) tries.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum PairSelection {
    /// None.
    None,
    /// Those that share a split assignment.
    #[default]
    Splits,
    /// Those within one partition.
    Partitions,
    /// All of one type.
    All,
}

words!(PairSelection {
    "none" => PairSelection::None,
    "splits" => PairSelection::Splits,
    "partitions" => PairSelection::Partitions,
    "all" => PairSelection::All,
});

/// Which constraints [`build_task_tree`](super::build_task_tree) builds in. By default, all but soft preferences.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct TaskTreeOptions {
    /// Leave out whatever would add to the unmatched demand.
    pub invariant: bool,
    /// Leave out required prefer resources constraints.
    pub prefer_hard_off: bool,
    /// Build in soft prefer resources constraints.
    pub prefer_soft: bool,
    /// Leave out required avoid split assignments constraints.
    pub split_hard_off: bool,
    /// Leave out soft avoid split assignments constraints.
    pub split_soft_off: bool,
    /// Leave out required limit and cluster busy times constraints whose maximum is 0.
    pub limit_busy_hard_off: bool,
    /// Leave out soft ones.
    pub limit_busy_soft_off: bool,
}

/// The options of resource assignment.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ResourceOptions {
    /// Do without the global tixel matching.
    pub matching_off: bool,
    /// Charge for unevenness while times are assigned.
    pub monitor_evenness: bool,
    /// What the task tree builds in.
    pub task_tree: TaskTreeOptions,
    /// How the first assignment is made.
    pub constructor: Constructor,
    /// Multiplies the costs of some constraints during the first stage.
    pub multiplier: Option<Multiplier>,
    /// [Raise cluster minimums](super::raise_cluster_minimums) during the first stage.
    pub cluster_minimum: bool,
    /// Do not [propagate unavailable times](crate::general::propagate_unavailable_times) before a time sweep.
    pub propagate_unavailable_times_off: bool,
    /// How a ward's tasks are grouped during the first stage.
    pub grouping: GroupingOptions,
    /// Do not assign requested tasks first.
    pub requested_off: bool,
    /// Assign those too that meet a minimum which leaves a choice of times.
    pub requested_nonforced: bool,
    /// The options of time sweep.
    pub sweep: SweepOptions,
    /// The options of repair by rematching.
    pub rematch: RematchOptions,
    /// Leave rematching out of the repair stages, whatever its own options say.
    pub repair_rematch_off: bool,
    /// Repair once more in the first stage, with tasks [grouped by resource](super::group_by_resource).
    pub group_by_resource: bool,
    /// Skip all repair.
    pub repair_off: bool,
    /// Skip the repair of the first, second or third stage.
    pub stage_repair_off: [bool; 3],
    /// Skip repair by ejection chains.
    pub ejection_off: bool,
    /// Skip pair repair.
    pub pair_off: bool,
    /// Which pairs pair repair tries.
    pub pair_select: PairSelection,
    /// A limit on the repair of each stage, for each type of resource.
    pub repair_time_limit: Option<Duration>,
    /// The most adjacent tasks to try unassigning together at the end.
    pub max_unassign: usize,
    /// Up to three reassignments, which follow the chains in a ward.
    pub reassign: [ReassignOptions; 3],
    /// The repair of a ward by dynamic programming.
    pub dynamic: DynamicOptions,
}

impl Default for ResourceOptions {
    fn default() -> Self {
        Self {
            matching_off: false,
            monitor_evenness: false,
            task_tree: TaskTreeOptions::default(),
            constructor: Constructor::default(),
            multiplier: None,
            cluster_minimum: false,
            propagate_unavailable_times_off: false,
            grouping: GroupingOptions::default(),
            requested_off: false,
            requested_nonforced: false,
            sweep: SweepOptions::default(),
            rematch: RematchOptions::default(),
            repair_rematch_off: false,
            group_by_resource: false,
            repair_off: false,
            stage_repair_off: [false; 3],
            ejection_off: false,
            pair_off: false,
            pair_select: PairSelection::default(),
            repair_time_limit: None,
            max_unassign: 1,
            reassign: Default::default(),
            dynamic: DynamicOptions::default(),
        }
    }
}

impl Settings for ResourceOptions {
    #[rustfmt::skip]
    fn keys(&mut self) -> Vec<Key<'_>> {
        let (tree, [first, second, third]) = (&mut self.task_tree, &mut self.stage_repair_off);
        let own = vec![
            Key::new("gs_matching_off", &mut self.matching_off, "Do without the global tixel matching"),
            Key::new("gs_monitor_evenness", &mut self.monitor_evenness, "Charge for wanting most of a faculty at once"),
            Key::new("rs_invariant", &mut tree.invariant, "Keep the task tree from adding to the unmatched demand"),
            Key::new("rs_task_tree_prefer_hard_off", &mut tree.prefer_hard_off, "No domains from hard preferences"),
            Key::new("rs_task_tree_prefer_soft", &mut tree.prefer_soft, "Domains from soft preferences too"),
            Key::new("rs_task_tree_split_hard_off", &mut tree.split_hard_off, "No grouping against hard splits"),
            Key::new("rs_task_tree_split_soft_off", &mut tree.split_soft_off, "No grouping against soft splits"),
            Key::new("rs_task_tree_limit_busy_hard_off", &mut tree.limit_busy_hard_off, "No domains from hard busy limits of 0"),
            Key::new("rs_task_tree_limit_busy_soft_off", &mut tree.limit_busy_soft_off, "No domains from soft busy limits of 0"),
            Key::new("rs_constructor", &mut self.constructor, "auto, none, most_constrained, resource_packing, time_sweep or requested_only"),
            Key::new("rs_repair_off", &mut self.repair_off, "Skip all resource repair"),
            Key::new("rs_repair1_off", first, "Skip repair in the first stage"),
            Key::new("rs_repair2_off", second, "Skip repair in the second stage"),
            Key::new("rs_repair3_off", third, "Skip repair in the third stage"),
            Key::new("rs_repair_ejection_off", &mut self.ejection_off, "Skip resource repair by ejection chains"),
            Key::new("rs_pair_off", &mut self.pair_off, "Skip pair repair"),
            Key::new("rs_pair_select", &mut self.pair_select, "The pairs to repair: none, splits, partitions or all"),
            Key::new("rs_repair_time_limit", &mut self.repair_time_limit, "A limit on each stage's repair of one type"),
            Key::new("rs_max_unassign", &mut self.max_unassign, "The most adjacent tasks to try unassigning together"),
            Key::new("rs_multiplier", &mut self.multiplier, "FACTOR:TEXT multiplies cluster constraints so named"),
            Key::new("rs_cluster_minimum", &mut self.cluster_minimum, "Raise minimums to maximums where supply is tight"),
            Key::new("gs_propagate_unavailable_times_off", &mut self.propagate_unavailable_times_off, "Do not let the sweep foresee days off"),
            Key::new("rs_requested_off", &mut self.requested_off, "Do not assign requested shifts first"),
            Key::new("rs_requested_nonforced_on", &mut self.requested_nonforced, "Meet other minimums first too"),
            Key::new("rs_repair_rematch_off", &mut self.repair_rematch_off, "Leave rematching out of the repair stages"),
            Key::new("rs_group_by_resource", &mut self.group_by_resource, "Repair again, with each run as one task"),
        ];
        [own, self.grouping.keys(), self.sweep.keys(), self.rematch.keys(), ReassignOptions::keys_of_three(&mut self.reassign), self.dynamic.keys()].into_iter().flatten().collect()
    }
}
