//! The `gs_` options, and all the options of the KHE algorithm together.

use std::time::Duration;

use crate::control::{Settings, options};
use crate::kingston::ejection::EjectionOptions;
use crate::kingston::recipe::Recipe;
use crate::kingston::resource::ResourceOptions;
use crate::kingston::time::TimeOptions;

options! {
    /// The choices of the general solver itself.
    #[derive(Clone, Debug, PartialEq, Eq)]
    pub struct GeneralOptions: Settings {
        /// The recipe for a whole run.
        /// If neither this nor `rs` is given, the built-in phases run. If only `rs` is, this is KHE's `(gpu, ts, rs)`.
        pub recipe: Option<Recipe> => "gs",
        /// The recipe for resource assignment.
        /// If only `gs` is given, this is KHE's default.
        pub resource_recipe: Option<Recipe> => "rs",
        /// A time limit for each run.
        pub time_limit: Option<Duration> => "gs_time_limit",
        /// Charge nothing for soft constraints.
        /// They still shape the layer tree and the task tree, and they count in the final tidying.
        pub hard_constraints_only: bool => "gs_hard_constraints_only",
        /// Assign no resources.
        pub time_assignment_only: bool => "gs_time_assignment_only",
        /// Do not try unassignments at the end.
        pub unassignment_off: bool => "gs_unassignment_off",
        /// Treat resources that never stand in for each other as separate types.
        /// See [`partition_resource_types`](super::partition_resource_types).
        pub resource_type_partitions: bool => "gs_resource_type_partitions",
    }
}

options! {
    /// The options of every part of the KHE algorithm.
    #[derive(Clone, Debug, PartialEq, Eq)]
    pub struct KheOptions: Settings {
        /// `gs`, `rs` and the `gs_` keys, but for those of the matching and the sweep, which are in `resource`.
        pub general: GeneralOptions => nested,
        /// `ts` and the `ts_` keys.
        pub time: TimeOptions => nested,
        /// The `rs_` keys.
        pub resource: ResourceOptions => nested,
        /// The `es_` keys.
        pub ejection: EjectionOptions => nested,
    }
}
