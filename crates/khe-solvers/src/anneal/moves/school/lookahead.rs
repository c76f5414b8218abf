//! Foresees the hard defects of a move. Most random moves add some, and looking is far cheaper than moving and undoing.

use khe_platform::{MeetId, Occupancy, TimeId, TimeSet};

use super::{Mover, TUNING};
use crate::model::times_from;

impl Mover<'_> {
    /// How many hard spread defects a leader meet would add by moving to `start`, less those that it would repair.
    #[inline]
    pub(super) fn spread_rise(&self, meet: MeetId, start: TimeId) -> i32 {
        let (solution, moved) = (&self.solution, self.solution.meet(meet));
        let spreads = &self.model.facts(solution, meet).spreads;
        let rise = spreads.iter().map(|&monitor| solution.spread_rise(monitor, moved.time(), start)).sum();
        if rise > 0 && (self.lands_on_sibling(meet, start) || self.lands_on_course(meet, start)) { 0 } else { rise }
    }

    /// Whether the meet would land on a longer or shorter meet that is spread with it, so that the two trade places.
    fn lands_on_course(&self, meet: MeetId, start: TimeId) -> bool {
        let (facts, duration) = (self.model.facts(&self.solution, meet), self.solution.meet(meet).duration());
        let mut holders = times_from(start, duration).filter_map(|time| self.holder(*facts.resources.first()?, time));
        holders.any(|it| {
            self.solution.meet(it).duration() != duration
                && self.model.facts(&self.solution, it).spreads.first() == facts.spreads.first()
        })
    }

    /// Whether the meet would land on another meet of its event and trade places with it, or next to one and merge.
    fn lands_on_sibling(&self, id: MeetId, start: TimeId) -> bool {
        let meet = self.solution.meet(id);
        let reach = u32::from(!meet.is_split_fixed());
        let meets = |other: MeetId| {
            let (time, duration) = (self.solution.meet(other).time(), self.solution.meet(other).duration());
            (other != id && (reach > 0 || duration != meet.duration()))
                && time.is_some_and(|it| it < start.plus(meet.duration() + reach) && start < it.plus(duration + reach))
        };
        meet.event().is_some_and(|event| self.solution.meets_of(event).any(meets))
    }

    /// Draws one of `starts`. The first draw of a move covers the move's target if it can.
    #[inline]
    pub(super) fn draw_start(&mut self, meet: MeetId, starts: &TimeSet) -> Option<TimeId> {
        let duration = self.solution.meet(meet).duration() as usize;
        let aimed = self.target.take().and_then(|target| target.minus(self.random.below(duration) as u32));
        aimed.filter(|&start| starts.contains(start)).or_else(|| self.random.member(starts))
    }

    /// Draws one of `starts`, other than the meet's own, at which the rise in hard spread defects is tolerable.
    #[inline]
    pub(super) fn draw_spread_start(&mut self, meet: MeetId, starts: &TimeSet) -> Option<TimeId> {
        for _ in 0..TUNING.school.start_tries {
            let start = self.draw_start(meet, starts)?;
            if self.solution.meet(meet).time() != Some(start) && self.spread_rise(meet, start) <= self.tolerance {
                return Some(start);
            }
        }
        None
    }

    /// Whether moving these leader meets would raise the clashes of preassigned resources by more than `most`.
    pub(super) fn clashes_exceed(&self, meets: &[MeetId], starts: &[TimeId], most: i32) -> bool {
        let solution = &self.solution;
        let mut added = 0;
        for (&id, &start) in meets.iter().zip(starts) {
            let meet = solution.meet(id);
            for later in 0..meet.duration() {
                for &resource in &self.model.facts(solution, id).resources {
                    added += match solution.occupancy(resource, start.plus(later)) {
                        Occupancy::Free => 0,
                        Occupancy::One(it) => i32::from(meets.iter().all(|&meet| meet != solution.meet_root(it).0)),
                        Occupancy::Clash(_) => 1,
                    };
                    let left = meet.time().map(|from| solution.occupancy(resource, from.plus(later)));
                    added -= i32::from(matches!(left, Some(Occupancy::Clash(_))));
                }
            }
            if added > most {
                return true;
            }
        }
        false
    }
}
