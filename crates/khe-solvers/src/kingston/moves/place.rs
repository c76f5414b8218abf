//! One way to speak of a time in the cycle and of an offset in a leader.

use khe_platform::{Id, MeetId, MeetTarget, Solution, TimeId};

/// A position in a leader, or with no host in the cycle.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Place {
    pub(super) host: Option<MeetId>,
    pub(super) start: u32,
}

impl Place {
    #[inline]
    pub(super) fn of(target: MeetTarget) -> Option<Self> {
        match target {
            MeetTarget::None => None,
            MeetTarget::Time(time) => Some(Self { host: None, start: time.index() as u32 }),
            MeetTarget::Meet(leader, offset) => Some(Self { host: Some(leader), start: offset }),
        }
    }

    #[inline]
    pub(super) fn target(self) -> MeetTarget {
        match self.host {
            None => MeetTarget::Time(TimeId::new(self.start as usize)),
            Some(leader) => MeetTarget::Meet(leader, self.start),
        }
    }

    #[inline]
    pub(super) fn time(self, solution: &Solution) -> Option<TimeId> {
        match self.host {
            None => Some(TimeId::new(self.start as usize)),
            Some(leader) => solution.meet(leader).time().map(|time| time.plus(self.start)),
        }
    }

    /// The length of the host.
    #[inline]
    pub(super) fn room(self, solution: &Solution) -> u32 {
        self.host.map_or(solution.instance().times().len() as u32, |leader| solution.meet(leader).duration())
    }
}
