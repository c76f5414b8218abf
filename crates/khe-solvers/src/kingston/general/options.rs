//! The `gs_` options, and all the options of the KHE algorithm together.

use std::time::Duration;

use crate::control::{Key, Settings};
use crate::kingston::ejection::EjectionOptions;
use crate::kingston::resource::ResourceOptions;
use crate::kingston::time::TimeOptions;

/// The choices of the general solver itself. The fields are the `gs_` keys of the same names.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct GeneralOptions {
    /// A limit on each run.
    pub time_limit: Option<Duration>,
    /// Charge nothing for soft constraints until the final tidying. They still shape the layer tree and the task tree.
    pub hard_constraints_only: bool,
    /// Stop once times are assigned.
    pub time_assignment_only: bool,
    /// Leave assignments in place even where taking them away would lower the cost.
    pub unassignment_off: bool,
    /// Solve with [resource types partitioned](super::partition_resource_types).
    pub resource_type_partitions: bool,
}

impl Settings for GeneralOptions {
    fn keys(&mut self) -> Vec<Key<'_>> {
        vec![
            Key::new("gs_time_limit", &mut self.time_limit, "A time limit for each run"),
            Key::new(
                "gs_hard_constraints_only",
                &mut self.hard_constraints_only,
                "Charge nothing for soft constraints",
            ),
            Key::new("gs_time_assignment_only", &mut self.time_assignment_only, "Assign no resources"),
            Key::new("gs_unassignment_off", &mut self.unassignment_off, "Do not try unassignments at the end"),
            Key::new(
                "gs_resource_type_partitions",
                &mut self.resource_type_partitions,
                "Treat resources that never stand in for each other as separate types",
            ),
        ]
    }
}

/// The options of every part of the KHE algorithm.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct KheOptions {
    /// The `gs_` keys, but for those of the matching and the sweep, which are in `resource`.
    pub general: GeneralOptions,
    /// `ts` and the `ts_` keys.
    pub time: TimeOptions,
    /// The `rs_` keys.
    pub resource: ResourceOptions,
    /// The `es_` keys.
    pub ejection: EjectionOptions,
}

impl Settings for KheOptions {
    fn keys(&mut self) -> Vec<Key<'_>> {
        [self.general.keys(), self.time.keys(), self.resource.keys(), self.ejection.keys()]
            .into_iter()
            .flatten()
            .collect()
    }
}
