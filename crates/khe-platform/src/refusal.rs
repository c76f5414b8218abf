//! Why a change to a solution is refused.

/// Why a change was refused. The solution is then as it was before the call.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Refusal {
    /// The meet or task was merged away or removed.
    #[error("the meet or task no longer exists")]
    Gone,
    /// Its assignment, or its length, is fixed.
    #[error("the meet or task is fixed")]
    Fixed,
    /// The instance gives it another time or resource.
    #[error("the change goes against a preassignment")]
    Preassigned,
    /// A time or resource would lie outside a domain.
    #[error("the time or resource is outside the domain")]
    OutsideDomain,
    /// A meet would stick out of its leader, or a part of a split would be empty.
    #[error("the offset or duration does not fit")]
    DoesNotFit,
    /// A meet, task or monitor group would end up below itself.
    #[error("the change would make a cycle")]
    Cycle,
    /// The two are not of one event, type or leader, are not adjacent, or have different resources.
    #[error("the two do not belong together")]
    Mismatch,
    /// It belongs to an event, or others are still assigned to it.
    #[error("the meet or task is still needed")]
    InUse,
    /// The solution is not in the state from which the path was recorded.
    #[error("the path starts from another state")]
    WrongState,
    /// This kind of monitor has no cutoff.
    #[error("the monitor has no cutoff")]
    NoCutoff,
    /// This kind of monitor cannot be adjusted.
    #[error("the monitor cannot be adjusted")]
    NoAdjustment,
}
