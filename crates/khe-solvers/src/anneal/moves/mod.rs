//! The moves. Each only acts, and returns `None` when it gives up; the search undoes it either way if need be.

mod eject;
mod foresight;
mod kempe;
mod resource;
mod rooms;
mod runs;
mod simple;

use std::iter::repeat_n;

use khe_platform::{EventId, MeetId, Occupancy, ResourceId, Solution, TaskId, TimeId, TimeSet};
use smallvec::SmallVec;

use self::kempe::Reach;
pub(super) use self::runs::Aim;
use self::runs::RunMove;
use super::leads::Lead;
use super::model::{Model, OpenSlot};
use super::rota::Rows;
use crate::control::Random;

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
    Run(RunMove),
}

impl Move {
    /// The moves that can do something for this instance, each as often as it should be drawn.
    pub(super) fn mix(mover: &Mover) -> Vec<Self> {
        if mover.model.rota.is_some() {
            return RunMove::SHARES.into_iter().flat_map(|(kind, share)| repeat_n(Self::Run(kind), share)).collect();
        }
        let (model, timed) = (mover.model, usize::from(!mover.movable.is_empty()));
        let reassign = match (mover.open.is_empty(), model.ties.is_empty()) {
            (true, _) => 0,
            (false, true) => 10,
            // Tied tasks are not picked again when their meets move, so they need many moves of their own.
            (false, false) => 100,
        };
        let shares = [
            (Self::Shift, 10 * timed),
            (Self::Swap, 30 * timed),
            (Self::Kempe, 40 * timed),
            (Self::Star, 10 * timed),
            (Self::Eject, 7 * timed),
            (Self::Resplit, 5 * usize::from(model.has_resplittable)),
            (Self::Reassign, reassign),
        ];
        shares.into_iter().flat_map(|(kind, share)| repeat_n(kind, share)).collect()
    }
}

/// Makes moves on one solution.
pub(super) struct Mover<'a> {
    pub(super) solution: Solution,
    /// Empty unless the instance is a roster.
    pub(super) rows: Rows,
    pub(super) model: &'a Model,
    pub(super) random: Random,
    /// A count of steps, each of well under a microsecond.
    pub(super) work: u64,
    /// No meet that needs a time may lose it. A large one might never find another.
    pub(super) keeps_times: bool,
    /// How many more hard defects the present move may be seen to make before it is given up.
    tolerance: i32,
    /// A time that the first meet of the present move should cover.
    target: Option<TimeId>,
    /// Leading meets that are not preassigned, and open tasks, as of the last [`Self::take_stock`].
    movable: Vec<MeetId>,
    open: Vec<(TaskId, &'a OpenSlot)>,
}

impl<'a> Mover<'a> {
    pub(super) fn new(model: &'a Model, solution: Solution, random: Random) -> Self {
        let rows = Rows::default();
        let mut mover = Self {
            solution,
            rows,
            model,
            random,
            work: 0,
            keeps_times: false,
            tolerance: 0,
            target: None,
            movable: Vec::new(),
            open: Vec::new(),
        };
        mover.take_stock();
        mover
    }

    /// Carries on with another solution, which has the model's structure.
    pub(super) fn resume(&mut self, solution: Solution) {
        self.solution = solution;
        self.take_stock();
    }

    /// Carries on from where another mover is.
    pub(super) fn follow(&mut self, leader: &Self) {
        match self.model.rota {
            Some(_) => self.rows.become_like(&mut self.solution, &leader.rows),
            None => self.resume(leader.solution.clone()),
        }
    }

    /// Lists what there is to move, which splits and merges change.
    pub(super) fn take_stock(&mut self) {
        let solution = &self.solution;
        if let Some(rota) = &self.model.rota {
            self.rows = Rows::of(rota, solution);
            return;
        }
        self.movable.clear();
        self.open.clear();
        for (id, meet) in solution.meets().map(|id| (id, solution.meet(id))) {
            self.movable.extend((meet.leader().is_none() && !meet.is_preassigned()).then_some(id));
            self.open.extend(self.model.facts(solution, id).open.iter().map(|open| (meet.task(open.slot), open)));
        }
        self.work += solution.meet_capacity() as u64 / 64;
    }

    /// Makes a move of this kind, following a lead if there is one. `threshold` is the rise in priced cost
    /// that will be accepted: the lower it is, the sooner a move that makes hard defects is given up.
    pub(super) fn make(&mut self, kind: Move, lead: Option<Lead>, threshold: f64) -> Option<()> {
        self.begin(threshold);
        let focus = lead.map(|lead| lead.meet);
        self.target = lead.and_then(|lead| lead.target);
        if kind == Move::Reassign {
            return self.reassign(focus);
        }
        let meet = focus.or_else(|| self.random.pick(&self.movable))?;
        (self.solution.meet(meet).duration() > 0 && !self.solution.meet(meet).is_preassigned()).then_some(())?;
        match kind {
            Move::Eject => self.eject(meet),
            Move::Resplit => self.resplit(meet),
            _ if self.solution.meet(meet).time().is_none() => self.shift(meet),
            Move::Swap => self.exchange(meet, Reach::OneResource),
            Move::Kempe => self.exchange(meet, Reach::Chain),
            Move::Star => self.exchange(meet, Reach::OwnResources),
            _ => self.shift(meet),
        }
    }

    #[inline]
    fn begin(&mut self, threshold: f64) {
        self.work += 1;
        self.tolerance = i32::from(threshold > 2.0) + i32::from(threshold > 5.0);
    }

    #[inline]
    pub(super) fn any_meet(&mut self, event: EventId) -> Option<MeetId> {
        self.random.one_of(self.solution.meets_of(event))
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
        facts.resources.iter().for_each(|&resource| resources.push(resource));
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
