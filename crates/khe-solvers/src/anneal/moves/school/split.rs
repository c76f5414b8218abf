//! Splits and merges meets.

use khe_platform::MeetId;

use super::kempe::Reach;
use super::{Meets, Mover, TUNING};
use crate::model::with_followers;

impl Mover<'_> {
    /// Splits a meet in two and mostly moves one part, or merges another meet of its event into it.
    pub(super) fn resplit(&mut self, meet: MeetId) -> Option<()> {
        self.model.facts(&self.solution, meet).resplittable.then_some(())?;
        let duration = self.solution.meet(meet).duration();
        if duration > 1 && self.random.one_in(TUNING.school.split_odds) {
            let first = 1 + self.random.below(duration as usize - 1) as u32;
            let rest = self.split(meet, first)?;
            let part = if self.random.one_in(2) { meet } else { rest };
            return match self.solution.meet(part).time() {
                _ if self.random.one_in(TUNING.school.split_in_place_odds) => Some(()),
                Some(_) => self.exchange(part, Reach::OneResource),
                None => self.shift(part),
            };
        }
        let event = self.solution.meet(meet).event()?;
        let other = self.random.one_of(self.solution.meets_of(event)).filter(|&other| other != meet)?;
        let start = self.solution.meet(meet).time();
        let earlier = self.solution.meet(other).duration();
        let start = if self.random.one_in(2) { start } else { start.map(|time| time.minus(earlier).unwrap_or(time)) };
        // The merged meet may be allowed where its parts are not, so they are merged with no time.
        self.solution.unassign_meet(meet).ok()?;
        self.solution.unassign_meet(other).ok()?;
        self.merge(meet, other)?;
        if let Some(start) = start {
            self.move_meet(meet, start)?;
            self.repair_rooms(meet);
        }
        Some(())
    }

    pub(super) fn split(&mut self, meet: MeetId, duration: u32) -> Option<MeetId> {
        self.work += 2 + 2 * self.solution.meet(meet).followers().len() as u64;
        self.solution.split_meet(meet, duration).ok()
    }

    /// Merges two leader meets, after giving the second the resources of the first.
    fn merge(&mut self, first: MeetId, second: MeetId) -> Option<()> {
        self.work += 2 + 2 * self.solution.meet(first).followers().len() as u64;
        if self.model.facts(&self.solution, first).unit_has_open {
            let members = |meet| -> Meets {
                let mut members: Meets = with_followers(&self.solution, meet).collect();
                members.sort_unstable();
                members
            };
            for (kept, merged) in members(first).into_iter().zip(members(second)) {
                for open in &self.model.facts(&self.solution, kept).open {
                    let target = self.solution.task(self.solution.meet(kept).task(open.slot)).target();
                    self.solution.set_task_target(self.solution.meet(merged).task(open.slot), target).ok()?;
                }
            }
        }
        self.solution.merge_meets(first, second).ok()
    }

    /// Merges a leader meet with an adjacent meet of its event, if there is one and the two may be merged.
    pub(super) fn merge_adjacent(&mut self, meet: MeetId) -> Option<()> {
        let solution = &self.solution;
        let moved = Some(solution.meet(meet)).filter(|it| it.duration() > 0 && !it.is_split_fixed())?;
        let (start, end) = (moved.time()?, moved.time()?.plus(moved.duration()));
        let (first, second) = solution.meets_of(moved.event()?).find_map(|other| {
            let (time, duration) = (solution.meet(other).time()?, solution.meet(other).duration());
            (time == end).then_some((meet, other)).or((time.plus(duration) == start).then_some((other, meet)))
        })?;
        let duration = solution.meet(first).duration() + solution.meet(second).duration();
        solution.bounds_allow(first, duration, solution.meet(first).time()?).then_some(())?;
        self.merge(first, second)?;
        self.repair_rooms(first);
        Some(())
    }
}
