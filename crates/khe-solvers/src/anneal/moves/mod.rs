//! The moves. Each only acts, and returns `None` when it gives up; the search undoes it either way if need be.

mod eject;
mod kempe;
mod resource;
mod rooms;
mod simple;

use khe_platform::{EventId, MeetId, Occupancy, ResourceId, Solution, TimeId, TimeSet};
use smallvec::SmallVec;

use self::kempe::Reach;
use super::model::Model;
use crate::knob;
use crate::random::Random;

type Meets = SmallVec<[MeetId; 16]>;
type ResourceList = SmallVec<[ResourceId; 32]>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Move {
    Shift,
    Swap,
    Kempe,
    Star,
    Eject,
    Resplit,
    Reassign,
}

impl Move {
    /// The moves that can do something for this instance, each as often as it should be drawn.
    pub(super) fn mix(model: &Model) -> Vec<Self> {
        let timed = usize::from(!model.movable.is_empty());
        let reassign = match (model.open.is_empty(), model.ties.is_empty()) {
            (true, _) => 0,
            (false, true) => knob("RES", 10.0) as usize,
            (false, false) => knob("TIED", 100.0) as usize,
        };
        let shares = [
            (Self::Shift, knob("SHIFT", 10.0) as usize * timed),
            (Self::Swap, knob("SWAP", 30.0) as usize * timed),
            (Self::Kempe, knob("KEMPE", 40.0) as usize * timed),
            (Self::Star, knob("STAR", 10.0) as usize * timed),
            (Self::Eject, knob("EJECT", 10.0) as usize * timed),
            (Self::Resplit, knob("SPLIT", 5.0) as usize * usize::from(model.has_resplittable())),
            (Self::Reassign, reassign),
        ];
        shares.into_iter().flat_map(|(kind, share)| std::iter::repeat_n(kind, share)).collect()
    }
}

/// Makes moves on one solution.
pub(super) struct Mover<'a> {
    pub(super) solution: Solution,
    pub(super) model: &'a Model,
    pub(super) random: Random,
    /// A count of steps, each of well under a microsecond.
    pub(super) work: u64,
}

impl Mover<'_> {
    /// Makes a move of this kind, on the leading meet `focus` if there is one.
    pub(super) fn make(&mut self, kind: Move, focus: Option<MeetId>) -> Option<()> {
        self.work += 1;
        if kind == Move::Reassign {
            return self.reassign(focus);
        }
        let meet = match focus {
            Some(meet) => Some(meet).filter(|&meet| !self.solution.meet(meet).is_preassigned())?,
            None => self.random.pick(&self.model.movable).and_then(|event| self.any_meet(event))?,
        };
        match kind {
            Move::Eject => self.eject(meet),
            Move::Resplit => self.resplit(meet),
            _ if self.solution.meet(meet).time().is_none() => self.shift(meet),
            Move::Swap => self.exchange(meet, Reach::OneResource),
            Move::Kempe => self.exchange(meet, Reach::Chain),
            Move::Star => self.exchange(meet, Reach::OwnResources),
            Move::Shift | Move::Reassign => self.shift(meet),
        }
    }

    #[inline]
    fn any_meet(&mut self, event: EventId) -> Option<MeetId> {
        let mut meets = self.solution.meets_of(event);
        let count = meets.clone().count();
        meets.nth(if count > 1 { self.random.below(count) } else { 0 })
    }

    /// Moves a leading meet, counting the work.
    #[inline]
    fn put(&mut self, meet: MeetId, time: TimeId) -> Option<()> {
        self.work += 1 + self.model.facts(&self.solution, meet).resources.len() as u64 / 4;
        self.solution.move_meet(meet, time).ok()
    }

    /// The resources that go wherever a leading meet goes: preassigned ones, and those of tied tasks. With `rooms`,
    /// also those that it could pick again.
    #[inline]
    fn resources_of(&self, meet: MeetId, rooms: bool, resources: &mut ResourceList) {
        let facts = self.model.facts(&self.solution, meet);
        resources.clear();
        resources.extend_from_slice(&facts.resources);
        if facts.unit_has_ties || (rooms && facts.unit_has_open) {
            for (task, slot) in self.model.open_tasks(&self.solution, meet) {
                resources.extend(self.solution.task(task).resource().filter(|_| rooms || slot.tie.is_some()));
            }
        }
    }

    /// The starts in a leading meet's domain at which its resources are free. Its own times count as busy.
    fn free_starts(&self, meet: MeetId) -> TimeSet {
        let mut resources = ResourceList::new();
        self.resources_of(meet, false, &mut resources);
        let meet = self.solution.meet(meet);
        let mut starts = meet.domain().clone();
        resources.iter().for_each(|&resource| self.solution.keep_free_starts(&mut starts, resource, meet.duration()));
        starts
    }

    /// The leading meet that holds a resource at a time, if just one meet does.
    #[inline]
    fn holder(&self, resource: ResourceId, time: TimeId) -> Option<MeetId> {
        match self.solution.occupancy(resource, time) {
            Occupancy::One(meet) => Some(self.solution.meet_root(meet).0),
            _ => None,
        }
    }
}

/// The times that a meet of this duration fills.
#[inline]
fn times(start: TimeId, duration: u32) -> impl Iterator<Item = TimeId> + Clone {
    (0..duration).map(move |later| start.plus(later))
}
