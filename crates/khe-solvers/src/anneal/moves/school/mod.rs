//! The moves for schools, which change the times, splits and resources of meets.

mod deep_ejection;
mod eject;
mod kempe;
mod lookahead;
mod reassign;
mod rooms;
mod shift;
mod split;

use khe_platform::{MeetId, Occupancy, ResourceId, TimeId, TimeSet};
use smallvec::SmallVec;

use self::kempe::Reach;
use super::Mover;
use crate::anneal::tuning::TUNING;

type Meets = SmallVec<[MeetId; 16]>;
type ResourceList = SmallVec<[ResourceId; 32]>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::anneal) enum SchoolMove {
    Shift,
    Swap,
    Kempe,
    Star,
    Eject,
    Resplit,
    Reassign,
}

impl SchoolMove {
    /// Each move with its share, which is 0 if the move can do nothing for this instance.
    pub(super) fn shares(mover: &Mover) -> impl Iterator<Item = (Self, usize)> {
        let (tuning, model, timed) = (&TUNING.school, mover.model, usize::from(!mover.movable.is_empty()));
        let reassign_share = if model.ties.is_empty() { tuning.reassign_share } else { tuning.tied_reassign_share };
        let shares = [
            (Self::Shift, tuning.shift_share * timed),
            (Self::Swap, tuning.swap_share * timed),
            (Self::Kempe, tuning.kempe_share * timed),
            (Self::Star, tuning.star_share * timed),
            (Self::Eject, tuning.eject_share * timed),
            (Self::Resplit, tuning.resplit_share * usize::from(model.has_resplittable)),
            (Self::Reassign, reassign_share * usize::from(!mover.open.is_empty())),
        ];
        shares.into_iter()
    }
}

/// The meet that a move should start from, and perhaps a time that the meet should then cover.
#[derive(Clone, Copy, Debug)]
pub(in crate::anneal) struct Hint {
    pub(in crate::anneal) meet: MeetId,
    pub(in crate::anneal) target: Option<TimeId>,
}

impl Hint {
    pub(in crate::anneal) fn anywhere(meet: MeetId) -> Self {
        Self { meet, target: None }
    }
}

impl Mover<'_> {
    /// Makes a move of this kind from a hint's leader meet, or else from a random one.
    pub(in crate::anneal) fn school_move(
        &mut self,
        kind: SchoolMove,
        hint: Option<Hint>,
        threshold: f64,
    ) -> Option<()> {
        self.begin_move(threshold);
        let hinted = hint.map(|hint| hint.meet);
        self.target = hint.and_then(|hint| hint.target);
        if kind == SchoolMove::Reassign {
            return self.reassign(hinted);
        }
        let meet = hinted.or_else(|| self.random.pick(&self.movable))?;
        (self.solution.meet(meet).duration() > 0 && !self.solution.meet(meet).is_preassigned()).then_some(())?;
        match kind {
            SchoolMove::Eject if self.breaks_out && hinted.is_some() => self.eject_deeply(meet),
            SchoolMove::Eject => self.eject(meet),
            SchoolMove::Resplit => self.resplit(meet),
            _ if self.solution.meet(meet).time().is_none() => self.shift(meet),
            SchoolMove::Swap => self.exchange(meet, Reach::OneResource),
            SchoolMove::Kempe => self.exchange(meet, Reach::Chain),
            SchoolMove::Star => self.exchange(meet, Reach::OwnResources),
            SchoolMove::Shift | SchoolMove::Reassign => self.shift(meet),
        }
    }

    /// Moves a leader meet, and counts the work.
    #[inline]
    fn move_meet(&mut self, meet: MeetId, time: TimeId) -> Option<()> {
        self.work += 1 + self.model.facts(&self.solution, meet).resources.len() as u64 / 4;
        self.solution.move_meet(meet, time).ok()
    }

    /// Lists the resources that go wherever a leader meet goes: preassigned ones, and those of tied tasks. With
    /// `rooms`, the list also has the resources that the meet could choose again.
    #[inline]
    fn resources_of(&self, meet: MeetId, rooms: bool, resources: &mut ResourceList) {
        let facts = self.model.facts(&self.solution, meet);
        resources.clear();
        facts.resources.iter().for_each(|&resource| resources.push(resource));
        if facts.unit_has_ties || (rooms && facts.unit_has_open) {
            for (task, slot) in self.model.open_tasks(&self.solution, meet) {
                if let Some(resource) = self.solution.task(task).resource().filter(|_| rooms || slot.tie.is_some()) {
                    resources.push(resource);
                }
            }
        }
    }

    /// The starts in a leader meet's domain at which its resources are free. The meet's own times count as busy.
    fn free_starts(&self, meet: MeetId) -> TimeSet {
        let mut resources = ResourceList::new();
        self.resources_of(meet, false, &mut resources);
        let meet = self.solution.meet(meet);
        let mut starts = meet.domain().clone();
        resources.iter().for_each(|&resource| self.solution.keep_free_starts(&mut starts, resource, meet.duration()));
        starts
    }

    /// The leader meet that holds a resource at a time, if just one meet does.
    #[inline]
    fn holder(&self, resource: ResourceId, time: TimeId) -> Option<MeetId> {
        match self.solution.occupancy(resource, time) {
            Occupancy::One(meet) => Some(self.solution.meet_root(meet).0),
            _ => None,
        }
    }
}
