//! Giving meets times and leaders.

use super::journal::Step;
use crate::parts::Meet;
use crate::{EventId, Id, MeetId, Refusal, Solution, TimeId};

/// What a meet is assigned to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MeetTarget {
    /// Nothing.
    None,
    /// A starting time.
    Time(TimeId),
    /// Another meet, this far into it.
    Meet(MeetId, u32),
}

impl MeetTarget {
    /// The target that lies `offset` times later.
    #[must_use]
    pub fn plus(self, offset: u32) -> Self {
        match self {
            Self::None => Self::None,
            Self::Time(time) => Self::Time(time.plus(offset)),
            Self::Meet(leader, start) => Self::Meet(leader, start + offset),
        }
    }
}

impl Meet {
    /// What it is assigned to.
    #[inline]
    pub fn target(&self) -> MeetTarget {
        match (self.leader, self.time) {
            (Some((leader, offset)), _) => MeetTarget::Meet(leader, offset),
            (None, Some(time)) => MeetTarget::Time(time),
            (None, None) => MeetTarget::None,
        }
    }

    #[inline]
    pub(super) fn admits(&self, time: Option<TimeId>) -> Result<(), Refusal> {
        match time {
            Some(time) if self.domain.contains(time) => Ok(()),
            _ if self.pinned => Err(Refusal::Preassigned),
            Some(_) => Err(Refusal::OutsideDomain),
            None => Ok(()),
        }
    }
}

impl Solution {
    /// Gives a meet a starting time, in place of any time or leader that it had. Its followers move with it.
    ///
    /// # Errors
    /// If it is fixed, or the time is outside its [domain](Meet::domain).
    #[inline]
    pub fn move_meet(&mut self, meet: MeetId, time: TimeId) -> Result<(), Refusal> {
        self.make_root(meet, Some(time))
    }

    /// Takes away a meet's time or leader.
    ///
    /// # Errors
    /// If it is fixed or preassigned.
    #[inline]
    pub fn unassign_meet(&mut self, meet: MeetId) -> Result<(), Refusal> {
        self.make_root(meet, None)
    }

    /// Assigns a meet to another, to start `offset` times into it. From then on it moves with its leader.
    ///
    /// # Errors
    /// If it is fixed, would stick out of the leader or be its own leader, or would get a time outside its domain.
    pub fn assign_meet(&mut self, meet: MeetId, leader: MeetId, offset: u32) -> Result<(), Refusal> {
        let (follower, target) = (self.movable_meet(meet)?, self.existing_meet(leader)?);
        if offset.saturating_add(follower.duration) > target.duration {
            return Err(Refusal::DoesNotFit);
        }
        if meet == leader || follower.followers.iter().any(|&(below, _)| below == leader) {
            return Err(Refusal::Cycle);
        }
        let time = target.time.map(|time| time.plus(offset));
        follower.admits(time)?;
        if follower.leader.is_some() {
            self.step(Step::MeetLeader(meet, None));
        }
        if self.meet(meet).time != time {
            self.step(Step::Time(meet, time));
        }
        self.step(Step::MeetLeader(meet, Some((leader, offset))));
        self.refresh_domains();
        Ok(())
    }

    /// Moves, unassigns or assigns a meet, as the target says.
    ///
    /// # Errors
    /// As for those three.
    pub fn set_meet_target(&mut self, meet: MeetId, target: MeetTarget) -> Result<(), Refusal> {
        match target {
            MeetTarget::None => self.unassign_meet(meet),
            MeetTarget::Time(time) => self.move_meet(meet, time),
            MeetTarget::Meet(leader, offset) => self.assign_meet(meet, leader, offset),
        }
    }

    /// Gives each of two meets the other's target.
    ///
    /// # Errors
    /// If either move is refused.
    pub fn swap_meets(&mut self, a: MeetId, b: MeetId) -> Result<(), Refusal> {
        self.retarget_both((a, self.meet(b).target()), (b, self.meet(a).target()))
    }

    /// As [`swap_meets`](Self::swap_meets), except that adjacent meets trade places within the times that they fill,
    /// whatever their durations.
    ///
    /// # Errors
    /// If either move is refused.
    pub fn block_swap_meets(&mut self, a: MeetId, b: MeetId) -> Result<(), Refusal> {
        for (early, late) in [(a, b), (b, a)] {
            let start = self.meet(early).target();
            if start.plus(self.meet(early).duration) == self.meet(late).target() {
                return self.retarget_both((late, start), (early, start.plus(self.meet(late).duration)));
            }
        }
        self.swap_meets(a, b)
    }

    /// Fixes a meet's assignment, or frees it.
    pub fn fix_meet(&mut self, meet: MeetId, fixed: bool) {
        if self.existing_meet(meet).is_ok_and(|meet| meet.fixed != fixed) {
            self.step(Step::MeetFixed(meet, fixed));
        }
    }

    /// The meet at the top of a meet's tree, and how far into it the meet starts.
    #[inline]
    pub fn meet_root(&self, meet: MeetId) -> (MeetId, u32) {
        self.follow_leaders(meet, |_| true)
    }

    /// The first meet from this one upwards that is not fixed to a leader, and how far into it this one starts.
    /// Moving that meet is the way to move this one.
    #[inline]
    pub fn meet_mover(&self, meet: MeetId) -> (MeetId, u32) {
        self.follow_leaders(meet, Meet::is_fixed)
    }

    /// Makes a meet with no event, to lead others.
    ///
    /// # Errors
    /// If the duration is 0.
    pub fn add_meet(&mut self, duration: u32) -> Result<MeetId, Refusal> {
        if duration == 0 {
            return Err(Refusal::DoesNotFit);
        }
        let meet = self.unused_place(None);
        self.step(Step::Duration(meet, duration));
        self.refresh_domains();
        Ok(meet)
    }

    /// Removes a meet that [`add_meet`](Self::add_meet) made.
    ///
    /// # Errors
    /// If it has an event or followers.
    pub fn remove_meet(&mut self, meet: MeetId) -> Result<(), Refusal> {
        let removed = self.existing_meet(meet)?;
        if removed.event.is_some() || !removed.followers.is_empty() {
            return Err(Refusal::InUse);
        }
        self.retire(meet);
        self.refresh_domains();
        Ok(())
    }

    #[inline]
    fn make_root(&mut self, meet: MeetId, time: Option<TimeId>) -> Result<(), Refusal> {
        let moved = self.movable_meet(meet)?;
        moved.admits(time)?;
        let moves = moved.time != time;
        if moved.leader.is_some() {
            self.leave_leader(meet);
        }
        if moves {
            self.step(Step::Time(meet, time));
        }
        Ok(())
    }

    #[cold]
    fn leave_leader(&mut self, meet: MeetId) {
        self.step(Step::MeetLeader(meet, None));
        self.refresh_domains();
    }

    fn retarget_both(&mut self, a: (MeetId, MeetTarget), b: (MeetId, MeetTarget)) -> Result<(), Refusal> {
        self.attempt(|solution| {
            solution.set_meet_target(a.0, a.1)?;
            solution.set_meet_target(b.0, b.1)
        })
    }

    #[inline]
    fn follow_leaders(&self, mut meet: MeetId, passes: impl Fn(&Meet) -> bool) -> (MeetId, u32) {
        let mut start = 0;
        while let Some((leader, offset)) = self.meet(meet).leader.filter(|_| passes(self.meet(meet))) {
            (meet, start) = (leader, start + offset);
        }
        (meet, start)
    }

    #[inline]
    pub(super) fn existing_meet(&self, meet: MeetId) -> Result<&Meet, Refusal> {
        Some(self.meet(meet)).filter(|meet| meet.duration > 0).ok_or(Refusal::Gone)
    }

    #[inline]
    fn movable_meet(&self, meet: MeetId) -> Result<&Meet, Refusal> {
        Some(self.existing_meet(meet)?).filter(|meet| !meet.fixed).ok_or(Refusal::Fixed)
    }

    pub(super) fn preassigned_time(&self, meet: &Meet) -> Option<TimeId> {
        self.instance.events()[meet.event?].time
    }

    /// A place for one more meet of an event. There is always one, since every meet has duration 1 or more.
    pub(super) fn unused_place(&mut self, event: Option<EventId>) -> MeetId {
        let unused = self.parts.places(event).map(MeetId::new).find(|&meet| self.meet(meet).duration == 0);
        debug_assert!(unused.is_some() || event.is_none());
        unused.unwrap_or_else(|| self.parts.meets.push(Meet::unused(None, 0..0)))
    }
}
