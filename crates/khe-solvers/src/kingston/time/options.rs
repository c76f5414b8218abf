//! The `ts` options.

use std::time::Duration;

use super::{ClusterOptions, Recipe};
use crate::control::settings::words;
use crate::control::{Key, Settings};

/// Which layers are repaired by ejection chains as soon as they are assigned.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum LayerRepair {
    /// None.
    None,
    /// All.
    #[default]
    All,
    /// Fewer and fewer while repairs achieve nothing.
    Backoff,
}

words!(LayerRepair { "none" => LayerRepair::None, "all" => LayerRepair::All, "exp" => LayerRepair::Backoff });

/// How times are assigned. The defaults are KHE's, but for `layer_repair_regular`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct TimeOptions {
    /// What [`assign_times`](super::assign_times) runs.
    pub recipe: Recipe,
    /// A limit on all of that.
    pub time_limit: Option<Duration>,
    /// Makes no zones, and does not line up the first layer with meets that have times.
    pub no_node_regularity: bool,
    /// Tries each layer both before and after the next, and keeps the better order.
    pub layer_swap: bool,
    /// Which layers are repaired.
    pub layer_repair: LayerRepair,
    /// Forbids the repair of a layer to make nodes less regular, as KHE does. It is off because the defects that it
    /// leaves are much harder to remove once all layers are assigned.
    pub layer_repair_regular: bool,
    /// A limit on assigning and repairing one layer.
    pub layer_time_limit: Option<Duration>,
    /// Runs `tnl` as if in `tmd`.
    pub cluster_meet_domains: bool,
    /// How far `tmd` goes.
    pub cluster: ClusterOptions,
    /// Makes `ttp` tighten nothing.
    pub tighten_domains_off: bool,
    /// Skips `tec`.
    pub node_repair_off: bool,
    /// A limit on each `tec`.
    pub node_repair_time_limit: Option<Duration>,
    /// Makes `gti` start no matching, but ends none that is on. In the general solver, set
    /// [that of the resource options](crate::resource::ResourceOptions::matching_off).
    pub matching_off: bool,
}

impl Settings for TimeOptions {
    fn keys(&mut self) -> Vec<Key<'_>> {
        vec![
            Key::new("ts", &mut self.recipe, "The recipe for time assignment"),
            Key::new("ts_time_limit", &mut self.time_limit, "A limit on all of time assignment"),
            Key::new("ts_no_node_regularity", &mut self.no_node_regularity, "Do not make layers follow the first one"),
            Key::new("ts_layer_swap", &mut self.layer_swap, "Try each layer both before and after the next"),
            Key::new("ts_layer_repair", &mut self.layer_repair, "Which layers to repair at once: none, all or exp"),
            Key::new("ts_layer_repair_regular", &mut self.layer_repair_regular, "Keep regularity in layer repairs"),
            Key::new("ts_layer_time_limit", &mut self.layer_time_limit, "A limit on each layer"),
            Key::new("ts_cluster_meet_domains", &mut self.cluster_meet_domains, "Run tnl as if in tmd"),
            Key::new("ts_cluster_slack", &mut self.cluster.slack_percent, "Times that tmd leaves for 100 busy ones"),
            Key::new("ts_tighten_domains_off", &mut self.tighten_domains_off, "Make ttp tighten nothing"),
            Key::new("ts_node_repair_off", &mut self.node_repair_off, "Skip tec"),
            Key::new("ts_node_repair_time_limit", &mut self.node_repair_time_limit, "A limit on each tec"),
        ]
    }
}
