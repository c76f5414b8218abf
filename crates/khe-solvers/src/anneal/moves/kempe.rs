//! Exchanges between two blocks of time: swaps, block swaps and Kempe chains.

use khe_platform::{Id, MeetId, Occupancy, ResourceId, TimeId};
use smallvec::SmallVec;

use super::{Meets, Mover, ResourceList, times};

/// A longer chain is hardly ever accepted.
const MOST_MEETS: usize = 10;
const MOST_WIDENINGS: usize = 3;

/// Whose meets make way for a meet that arrives.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Reach {
    /// Those of one resource of the first meet.
    OneResource,
    /// Those of all its resources.
    OwnResources,
    /// Those of all the resources of every meet that moves.
    Chain,
}

/// Two blocks that trade places. They are of one length, or else adjacent.
#[derive(Clone, Copy, Debug)]
struct Blocks {
    early: (i32, i32),
    late: (i32, i32),
}

impl Blocks {
    fn new(a: (i32, i32), b: (i32, i32)) -> Self {
        if a < b { Self { early: a, late: b } } else { Self { early: b, late: a } }
    }

    /// How far a span moves, if it lies within one of the blocks.
    #[inline]
    fn shift(self, (start, end): (i32, i32)) -> Option<i32> {
        if self.early.0 <= start && end <= self.early.1 {
            Some(self.late.1 - self.early.1)
        } else if self.late.0 <= start && end <= self.late.1 {
            Some(self.early.0 - self.late.0)
        } else {
            None
        }
    }

    /// Blocks that hold this span too.
    fn widened(self, (start, end): (i32, i32), time_count: i32) -> Option<Self> {
        let (early, late) = (self.early, self.late);
        let wider = if early.1 == late.0 {
            // Adjacent blocks can only grow outwards.
            (end <= early.1 || start >= late.0).then_some(())?;
            Self { early: (early.0.min(start), early.1), late: (late.0, late.1.max(end)) }
        } else {
            let block = if start < early.1 { early } else { late };
            let (before, after) = ((block.0 - start).max(0), (end - block.1).max(0));
            Self { early: (early.0 - before, early.1 + after), late: (late.0 - before, late.1 + after) }
        };
        (wider.early.0 >= 0 && wider.early.1 <= wider.late.0 && wider.late.1 <= time_count).then_some(wider)
    }

    /// An edge of a block that lies strictly inside a span.
    fn edge_within(self, (start, end): (i32, i32)) -> Option<i32> {
        [self.early.0, self.early.1, self.late.0, self.late.1].into_iter().find(|&edge| start < edge && edge < end)
    }
}

struct Chain {
    reach: Reach,
    blocks: Blocks,
    /// Meets may be cut to fit the blocks.
    cuts: bool,
    /// The rooms of a meet go with it.
    rooms: bool,
    /// The resources to follow, unless the reach is the whole chain.
    resources: ResourceList,
    meets: Meets,
    starts: SmallVec<[TimeId; 16]>,
    /// The sum of [`Mover::crowding`] over its meets.
    crowding: i32,
}

enum Setback {
    /// This span sticks out of the blocks.
    Overhang((i32, i32)),
    /// A meet was cut, so what was found may be out of date.
    Cut,
    DeadEnd,
}

impl Mover<'_> {
    /// Moves a meet that has a time to a random time, and what is in its way to where it came from.
    pub(super) fn exchange(&mut self, meet: MeetId, reach: Reach) -> Option<()> {
        let cuts = self.random.one_in(2);
        let meet = if cuts && self.random.one_in(4) { self.part_of(meet) } else { meet };
        let facts = self.model.facts(&self.solution, meet);
        let rooms = facts.unit_has_open && (facts.resources.is_empty() || self.random.one_in(4));
        let mut resources = ResourceList::new();
        if reach != Reach::Chain {
            self.resources_of(meet, rooms, &mut resources);
        }
        if reach == Reach::OneResource && resources.len() > 1 {
            resources[0] = self.random.pick(&resources)?;
            resources.truncate(1);
        }
        let blocks = self.blocks_for(meet, resources.first().copied().filter(|_| reach == Reach::OneResource))?;
        let mut chain =
            Chain { reach, blocks, cuts, rooms, resources, meets: Meets::new(), starts: SmallVec::new(), crowding: 0 };
        self.complete(&mut chain, meet)?;
        if reach != Reach::Chain && self.clashes_exceed(&chain.meets, &chain.starts, self.tolerance - chain.crowding) {
            return None;
        }
        for (&meet, &start) in chain.meets.iter().zip(&chain.starts) {
            self.put(meet, start)?;
        }
        chain.meets.iter().for_each(|&meet| self.repick_rooms(meet));
        if !self.random.one_in(8) {
            for &meet in &chain.meets {
                self.glue(meet);
            }
        }
        Some(())
    }

    /// One part of a meet, or the whole if it cannot be cut.
    fn part_of(&mut self, meet: MeetId) -> MeetId {
        let whole = self.solution.meet(meet);
        if whole.duration() == 1 || whole.is_split_fixed() {
            return meet;
        }
        let first = 1 + self.random.below(whole.duration() as usize - 1) as u32;
        self.cut(meet, first).filter(|_| self.random.one_in(2)).unwrap_or(meet)
    }

    #[inline]
    fn span(&self, meet: MeetId) -> Option<(i32, i32)> {
        let meet = self.solution.meet(meet);
        meet.time().map(|time| (time.index() as i32, time.plus(meet.duration()).index() as i32))
    }

    /// With `swapped`, only that resource's meets will make way, so the meet's other resources had better be free.
    fn blocks_for(&mut self, meet: MeetId, swapped: Option<ResourceId>) -> Option<Blocks> {
        let (start, end) = self.span(meet)?;
        if self.random.one_in(10) {
            // Neighbours that trade places stay on their day, which suits most spread and daily limits.
            let fits = end < self.solution.instance().times().len() as i32;
            return if self.random.one_in(2) {
                fits.then(|| Blocks::new((start, end), (end, end + 1)))
            } else {
                (start > 0).then(|| Blocks::new((start - 1, start), (start, end)))
            };
        }
        let mut starts = self.solution.meet(meet).domain().clone();
        if let Some(swapped) = swapped.filter(|_| self.tolerance == 0) {
            for &resource in self.model.facts(&self.solution, meet).resources.iter().filter(|&&it| it != swapped) {
                self.solution.keep_free_starts(&mut starts, resource, (end - start) as u32);
            }
            if starts.is_empty() {
                starts = self.solution.meet(meet).domain().clone();
            }
        }
        let to = self.uncrowded_start(meet, &starts)?.index() as i32;
        let there = (to, to + end - start);
        if to == start {
            None
        } else if start < to && to < end {
            Some(Blocks::new((start, end), (end, there.1)))
        } else if to < start && start < there.1 {
            Some(Blocks::new((to, start), (start, end)))
        } else {
            Some(Blocks::new((start, end), there))
        }
    }

    fn complete(&mut self, chain: &mut Chain, first: MeetId) -> Option<()> {
        let (mut widenings, mut cuts) = (0, 0);
        loop {
            match self.grow(chain, first) {
                Ok(()) => return Some(()),
                Err(Setback::Overhang(span)) if widenings < MOST_WIDENINGS => {
                    widenings += 1;
                    chain.blocks = chain.blocks.widened(span, self.solution.instance().times().len() as i32)?;
                }
                Err(Setback::Cut) if cuts < MOST_MEETS => cuts += 1,
                Err(_) => return None,
            }
        }
    }

    /// Lists the meets that have to move with `first`, and where to. Nothing moves yet.
    fn grow(&mut self, chain: &mut Chain, first: MeetId) -> Result<(), Setback> {
        chain.meets.clear();
        chain.starts.clear();
        chain.crowding = 0;
        self.enlist(chain, first)?;
        let mut next = 0;
        while let Some(&meet) = chain.meets.get(next) {
            if chain.reach == Reach::Chain {
                self.resources_of(meet, chain.rooms, &mut chain.resources);
            }
            self.work += chain.resources.len() as u64 / 16;
            for time in times(chain.starts[next], self.solution.meet(meet).duration()) {
                for index in 0..chain.resources.len() {
                    let holder = match self.solution.occupancy(chain.resources[index], time) {
                        Occupancy::Free => continue,
                        Occupancy::One(holder) => holder,

                        Occupancy::Clash(tasks) => self.any_holder(chain.resources[index], time, tasks).unwrap_or(meet),
                    };
                    let holder = self.solution.meet_root(holder).0;
                    if chain.meets.iter().all(|&listed| listed != holder) {
                        self.enlist(chain, holder)?;
                    }
                }
            }
            next += 1;
        }
        Ok(())
    }

    #[cold]
    fn any_holder(&mut self, resource: ResourceId, time: TimeId, tasks: u32) -> Option<MeetId> {
        self.work += 1;
        self.solution.task(self.solution.tasks_at(resource, time).nth(self.random.below(tasks as usize))?).meet()
    }

    #[inline]
    fn enlist(&mut self, chain: &mut Chain, meet: MeetId) -> Result<(), Setback> {
        let span = self.span(meet).filter(|_| chain.meets.len() < MOST_MEETS).ok_or(Setback::DeadEnd)?;
        let enlisted = self.solution.meet(meet);
        let may_cut = chain.cuts && !enlisted.is_split_fixed() && enlisted.duration() > 1;
        let Some(shift) = chain.blocks.shift(span) else {
            let edge = chain.blocks.edge_within(span).filter(|_| may_cut);
            let cut = edge.and_then(|edge| self.cut(meet, (edge - span.0) as u32));
            return Err(if cut.is_some() { Setback::Cut } else { Setback::Overhang(span) });
        };
        let start = TimeId::new((span.0 + shift) as usize);
        if !enlisted.domain().contains(start) {
            let parts_may_go = may_cut && self.solution.bounds_allow(meet, 1, start);
            return Err(if parts_may_go && self.cut(meet, 1).is_some() { Setback::Cut } else { Setback::DeadEnd });
        }
        chain.crowding += self.crowding(meet, start);
        if chain.crowding > self.tolerance {
            return Err(Setback::DeadEnd);
        }
        chain.meets.push(meet);
        chain.starts.push(start);
        Ok(())
    }
}
