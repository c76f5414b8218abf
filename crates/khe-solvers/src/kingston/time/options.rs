//! The `ts` options.

use std::time::Duration;

use super::{ClusterOptions, Recipe};
use crate::control::{Settings, Value, choices, options};

choices! {
    /// Which layers are repaired by ejection chains as soon as they are assigned.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
    pub enum LayerRepair: Value {
        /// None.
        None = "none",
        /// All.
        #[default]
        All = "all",
        /// Fewer and fewer while repairs achieve nothing.
        Backoff = "exp",
    }
}

options! {
    /// How times are assigned. The defaults are KHE's, but for `layer_repair_regular`.
    #[derive(Clone, Debug, PartialEq, Eq)]
    pub struct TimeOptions: Settings {
        /// The recipe for time assignment.
        /// [`assign_times`](super::assign_times) runs it.
        pub recipe: Recipe => "ts",
        /// A limit on all of time assignment.
        pub time_limit: Option<Duration> => "ts_time_limit",
        /// Do not make layers follow the first one.
        /// No zones are made, and the first layer is not lined up with meets that have times.
        pub no_node_regularity: bool => "ts_no_node_regularity",
        /// Try each layer both before and after the next.
        pub layer_swap: bool => "ts_layer_swap",
        /// Which layers to repair at once: none, all or exp.
        pub layer_repair: LayerRepair => "ts_layer_repair",
        /// Keep regularity in layer repairs.
        /// KHE does. Here it is off, because the defects that it leaves are much harder to remove once all layers are
        /// assigned.
        pub layer_repair_regular: bool => "ts_layer_repair_regular",
        /// A limit on each layer.
        /// It covers both assigning and repairing the layer.
        pub layer_time_limit: Option<Duration> => "ts_layer_time_limit",
        /// Run tnl as if in tmd.
        pub cluster_meet_domains: bool => "ts_cluster_meet_domains",
        /// How far `tmd` goes.
        pub cluster: ClusterOptions => nested,
        /// Make ttp tighten nothing.
        pub tighten_domains_off: bool => "ts_tighten_domains_off",
        /// Skip tec.
        pub node_repair_off: bool => "ts_node_repair_off",
        /// A limit on each tec.
        pub node_repair_time_limit: Option<Duration> => "ts_node_repair_time_limit",
        /// Makes `gti` start no matching, but ends none that is on. In the general solver, set
        /// [that of the resource options](crate::resource::ResourceOptions::matching_off).
        pub matching_off: bool,
    }
}
