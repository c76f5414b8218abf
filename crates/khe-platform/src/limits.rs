//! The largest instance that the builder accepts. Each limit is far above any published school or ward.

/// Times in one instance.
pub const MAX_TIMES: usize = 100_000;
/// The duration of one event.
pub const MAX_DURATION: u32 = 10_000;
/// The weight of a constraint, as XHSTT defines it.
pub const MAX_WEIGHT: u32 = 1_000;
/// A workload, a minimum, or a value of a resource's history. A maximum may be any `u32`.
pub const MAX_AMOUNT: u32 = 1_000_000;
/// Times multiplied by resources.
pub const MAX_TIMETABLE_CELLS: u64 = 50_000_000;
/// The sum over events of duration × (resources + 1).
pub const MAX_DEMAND: u64 = 20_000_000;
/// Points of application over all constraints, repeats included.
pub const MAX_POINTS: u64 = 20_000_000;
/// The members that all constraints name, once groups and repeats are spelt out.
pub const MAX_EXPANSION: u64 = 500_000_000;
