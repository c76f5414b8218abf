//! Exchanges between two blocks of time: swaps, star swaps and Kempe moves.
//!
//! A Kempe move exchanges a whole connected set of meets, and so adds no clash. Thompson and Dowsland (1998) anneal
//! examination timetables with it.

use khe_platform::{Id, MeetId, Occupancy, ResourceId, TimeId};
use smallvec::SmallVec;

use super::{Meets, Mover, ResourceList, TUNING};
use crate::model::times_from;

/// Whose meets make way for a meet that arrives.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Reach {
    /// The meets of one resource of the first meet make way.
    OneResource,
    /// The meets of all resources of the first meet make way.
    OwnResources,
    /// The meets of all resources of every meet that moves make way.
    Chain,
}

/// Two blocks that trade places, each from its first time to just past its last. They are of one length, or adjacent.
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

    /// Wider blocks that hold this span too.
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

/// The meets of an exchange, and their new starts.
struct Chain {
    reach: Reach,
    blocks: Blocks,
    /// Whether meets may be split to fit the blocks.
    splits: bool,
    /// Whether the chain follows the rooms of its meets too.
    rooms: bool,
    /// The resources whose meets make way for the meet in hand.
    resources: ResourceList,
    meets: Meets,
    starts: SmallVec<[TimeId; 16]>,
    /// The sum of [`Mover::spread_rise`] over the meets.
    spread_rise: i32,
}

/// Why a chain could not be built.
enum Obstacle {
    /// This span sticks out of the blocks.
    Overhang((i32, i32)),
    /// A meet was split, so the chain so far may be out of date.
    Split,
    DeadEnd,
}

impl Mover<'_> {
    /// Moves a meet that has a time to a random time, and the meets in its way to the time that it left.
    pub(super) fn exchange(&mut self, meet: MeetId, reach: Reach) -> Option<()> {
        let tuning = &TUNING.school;
        let splits = self.random.one_in(tuning.chain_split_odds);
        let meet = if splits && self.random.one_in(tuning.partial_meet_odds) { self.part_of(meet) } else { meet };
        let facts = self.model.facts(&self.solution, meet);
        let rooms = facts.unit_has_open && (facts.resources.is_empty() || self.random.one_in(tuning.follow_rooms_odds));
        let mut resources = ResourceList::new();
        if reach != Reach::Chain {
            self.resources_of(meet, rooms, &mut resources);
        }
        if reach == Reach::OneResource && resources.len() > 1 {
            resources[0] = self.random.pick(&resources)?;
            resources.truncate(1);
        }
        let blocks = self.blocks_for(meet, resources.first().copied().filter(|_| reach == Reach::OneResource))?;
        let (meets, starts) = Default::default();
        let mut chain = Chain { reach, blocks, splits, rooms, resources, meets, starts, spread_rise: 0 };
        self.fit_chain(&mut chain, meet)?;
        let tolerance = self.tolerance - chain.spread_rise;
        if reach != Reach::Chain && self.clashes_exceed(&chain.meets, &chain.starts, tolerance) {
            return None;
        }
        for (&meet, &start) in chain.meets.iter().zip(&chain.starts) {
            self.move_meet(meet, start)?;
        }
        chain.meets.iter().for_each(|&meet| self.repair_rooms(meet));
        if !self.random.one_in(tuning.skip_merge_odds) {
            chain.meets.iter().for_each(|&meet| _ = self.merge_adjacent(meet));
        }
        Some(())
    }

    /// Splits a meet at random and returns one part, or returns the whole if the meet cannot be split.
    fn part_of(&mut self, meet: MeetId) -> MeetId {
        let whole = self.solution.meet(meet);
        if whole.duration() == 1 || whole.is_split_fixed() {
            return meet;
        }
        let first = 1 + self.random.below(whole.duration() as usize - 1) as u32;
        self.split(meet, first).filter(|_| self.random.one_in(2)).unwrap_or(meet)
    }

    #[inline]
    fn span(&self, meet: MeetId) -> Option<(i32, i32)> {
        let meet = self.solution.meet(meet);
        meet.time().map(|time| (time.index() as i32, time.plus(meet.duration()).index() as i32))
    }

    /// Chooses the blocks. If only the meets of `swapped` will make way, the meet's other resources should be free.
    fn blocks_for(&mut self, meet: MeetId, swapped: Option<ResourceId>) -> Option<Blocks> {
        let (start, end) = self.span(meet)?;
        if self.random.one_in(TUNING.school.adjacent_odds) {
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
        let to = self.draw_spread_start(meet, &starts)?.index() as i32;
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

    /// Builds the chain, and starts again whenever it has to widen the blocks or split a meet.
    fn fit_chain(&mut self, chain: &mut Chain, first: MeetId) -> Option<()> {
        let (mut widenings, mut splits) = (0, 0);
        loop {
            match self.build_chain(chain, first) {
                Ok(()) => return Some(()),
                Err(Obstacle::Overhang(span)) if widenings < TUNING.school.max_widenings => {
                    widenings += 1;
                    chain.blocks = chain.blocks.widened(span, self.solution.instance().times().len() as i32)?;
                }
                Err(Obstacle::Split) if splits < TUNING.school.max_chain_meets => splits += 1,
                Err(_) => return None,
            }
        }
    }

    /// Lists the meets that have to move with `first`, and where to. Nothing moves yet.
    fn build_chain(&mut self, chain: &mut Chain, first: MeetId) -> Result<(), Obstacle> {
        chain.meets.clear();
        chain.starts.clear();
        chain.spread_rise = 0;
        self.add_to_chain(chain, first)?;
        let mut next = 0;
        while let Some(&meet) = chain.meets.get(next) {
            if chain.reach == Reach::Chain {
                self.resources_of(meet, chain.rooms, &mut chain.resources);
            }
            self.work += chain.resources.len() as u64 / 16;
            for time in times_from(chain.starts[next], self.solution.meet(meet).duration()) {
                for index in 0..chain.resources.len() {
                    let holder = match self.solution.occupancy(chain.resources[index], time) {
                        Occupancy::Free => continue,
                        Occupancy::One(holder) => holder,
                        Occupancy::Clash(tasks) => self.any_holder(chain.resources[index], time, tasks).unwrap_or(meet),
                    };
                    let holder = self.solution.meet_root(holder).0;
                    if chain.meets.iter().all(|&listed| listed != holder) {
                        self.add_to_chain(chain, holder)?;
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
    fn add_to_chain(&mut self, chain: &mut Chain, meet: MeetId) -> Result<(), Obstacle> {
        let span =
            self.span(meet).filter(|_| chain.meets.len() < TUNING.school.max_chain_meets).ok_or(Obstacle::DeadEnd)?;
        let added = self.solution.meet(meet);
        let may_split = chain.splits && !added.is_split_fixed() && added.duration() > 1;
        let Some(shift) = chain.blocks.shift(span) else {
            let edge = chain.blocks.edge_within(span).filter(|_| may_split);
            let split = edge.and_then(|edge| self.split(meet, (edge - span.0) as u32));
            return Err(if split.is_some() { Obstacle::Split } else { Obstacle::Overhang(span) });
        };
        let start = TimeId::new((span.0 + shift) as usize);
        if !added.domain().contains(start) {
            let is_split = may_split && self.solution.bounds_allow(meet, 1, start) && self.split(meet, 1).is_some();
            return Err(if is_split { Obstacle::Split } else { Obstacle::DeadEnd });
        }
        chain.spread_rise += self.spread_rise(meet, start);
        if chain.spread_rise > self.tolerance {
            return Err(Obstacle::DeadEnd);
        }
        chain.meets.push(meet);
        chain.starts.push(start);
        Ok(())
    }
}
