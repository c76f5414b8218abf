//! Gives single meets a time: all of them at the start of a search, and then one in each shift move.

use std::cmp::Reverse;

use khe_platform::{MeetId, TimeSet};

use super::{Mover, TUNING};

impl Mover<'_> {
    /// Gives every meet a time and its wanted resources, and avoids clashes where that is easy.
    pub(in crate::anneal::moves) fn assign_all_meets(&mut self) {
        let (solution, model) = (&self.solution, self.model);
        let mut meets: Vec<_> = solution.meets().filter(|&meet| solution.meet(meet).leader().is_none()).collect();
        self.random.shuffle(&mut meets);
        meets.sort_by_key(|&meet| {
            (!solution.meet(meet).is_preassigned(), Reverse(model.facts(solution, meet).resources.len()))
        });
        for meet in meets {
            if self.solution.meet(meet).time().is_none() {
                let free = self.free_starts(meet);
                let time = self.random.member(if free.is_empty() { self.solution.meet(meet).domain() } else { &free });
                time.and_then(|time| self.move_meet(meet, time));
            }
            self.fill_open_tasks(meet);
        }
    }

    /// Moves a meet, mostly to a time at which its resources are free. Now and then it unassigns the meet.
    pub(super) fn shift(&mut self, meet: MeetId) -> Option<()> {
        let mut starts = match self.random.below(TUNING.school.unassign_meet_odds) {
            0 if self.keeps_times && self.model.facts(&self.solution, meet).needs_time => return None,
            0 => return self.solution.unassign_meet(meet).ok(),
            draw if draw <= TUNING.school.any_time_shifts => TimeSet::default(),
            _ => self.free_starts(meet),
        };
        if starts.is_empty() {
            starts = self.solution.meet(meet).domain().clone();
        }
        // Assigning a meet that has no time repairs one defect, so the move may add one more.
        self.tolerance += i32::from(self.solution.meet(meet).time().is_none());
        let time = self.draw_spread_start(meet, &starts)?;
        (!self.clashes_exceed(&[meet], &[time], self.tolerance)).then_some(())?;
        self.move_meet(meet, time)?;
        self.repair_rooms(meet);
        self.merge_adjacent(meet);
        Some(())
    }
}
