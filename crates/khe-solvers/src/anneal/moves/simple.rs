//! Moving, splitting and merging single meets, and the first placing of all of them.

use std::cmp::Reverse;

use khe_platform::{MeetId, TimeId, TimeSet};

use super::kempe::Reach;
use super::{Meets, Mover};

impl Mover<'_> {
    /// Gives every meet a time and its wanted resources, avoiding clashes where that is easy.
    pub(in crate::anneal) fn place_all(&mut self) {
        if let Some(rota) = &self.model.rota {
            return self.rows.fill(rota, &mut self.solution, &mut self.random);
        }
        let (solution, model) = (&self.solution, self.model);
        let mut meets: Vec<_> = solution.meets().filter(|&meet| solution.meet(meet).leader().is_none()).collect();
        self.random.shuffle(&mut meets);
        meets.sort_by_key(|&meet| {
            (!solution.meet(meet).is_preassigned(), Reverse(model.facts(solution, meet).resources.len()))
        });
        for meet in meets {
            if self.solution.meet(meet).time().is_none()
                && let Some(time) = self.likely_start(meet)
            {
                self.put(meet, time);
            }
            self.fill_open_tasks(meet);
        }
    }

    fn likely_start(&mut self, meet: MeetId) -> Option<TimeId> {
        let free = self.free_starts(meet);
        self.random.member(if free.is_empty() { self.solution.meet(meet).domain() } else { &free })
    }

    /// Moves a meet, mostly to where its resources are free. Now and then it loses its time, which can be the lesser
    /// evil.
    pub(super) fn shift(&mut self, meet: MeetId) -> Option<()> {
        let mut starts = match self.random.below(32) {
            0 if self.keeps_times && self.model.facts(&self.solution, meet).needs_time => return None,
            0 => return self.solution.unassign_meet(meet).ok(),
            1..8 => TimeSet::default(),
            _ => self.free_starts(meet),
        };
        if starts.is_empty() {
            starts = self.solution.meet(meet).domain().clone();
        }
        self.tolerance += i32::from(self.solution.meet(meet).time().is_none());
        let time = self.uncrowded_start(meet, &starts)?;
        (!self.clashes_exceed(&[meet], &[time], self.tolerance)).then_some(())?;
        self.put(meet, time)?;
        self.repick_rooms(meet);
        self.glue(meet);
        Some(())
    }

    /// Cuts a meet in two and perhaps sends one part away, or brings another meet of its event alongside and merges.
    pub(super) fn resplit(&mut self, meet: MeetId) -> Option<()> {
        self.model.facts(&self.solution, meet).resplittable.then_some(())?;
        let duration = self.solution.meet(meet).duration();
        if duration > 1 && self.random.one_in(2) {
            let first = 1 + self.random.below(duration as usize - 1) as u32;
            let rest = self.cut(meet, first)?;
            let part = if self.random.one_in(2) { meet } else { rest };
            return match self.solution.meet(part).time() {
                _ if self.random.one_in(4) => Some(()),
                Some(_) => self.exchange(part, Reach::OneResource),
                None => self.shift(part),
            };
        }
        let other = self.any_meet(self.solution.meet(meet).event()?).filter(|&other| other != meet)?;
        let start = self.solution.meet(meet).time();
        let earlier = self.solution.meet(other).duration();
        let start = if self.random.one_in(2) { start } else { start.map(|time| time.minus(earlier).unwrap_or(time)) };
        // The merged meet may be allowed where its parts are not, so they are merged with no time.
        self.solution.unassign_meet(meet).ok()?;
        self.solution.unassign_meet(other).ok()?;
        self.join(meet, other)?;
        if let Some(start) = start {
            self.put(meet, start)?;
            self.repick_rooms(meet);
        }
        Some(())
    }

    pub(super) fn cut(&mut self, meet: MeetId, duration: u32) -> Option<MeetId> {
        self.work += 2 + 2 * self.solution.meet(meet).followers().len() as u64;
        self.solution.split_meet(meet, duration).ok()
    }

    /// Merges two leading meets, once the second has taken the resources of the first.
    fn join(&mut self, first: MeetId, second: MeetId) -> Option<()> {
        self.work += 2 + 2 * self.solution.meet(first).followers().len() as u64;
        if self.model.facts(&self.solution, first).unit_has_open {
            let members = |meet| -> Meets {
                let mut members: Meets = self.solution.meet(meet).followers().iter().map(|it| it.0).collect();
                members.push(meet);
                members.sort_unstable();
                members
            };
            for (kept, gone) in members(first).into_iter().zip(members(second)) {
                for open in &self.model.facts(&self.solution, kept).open {
                    let target = self.solution.task(self.solution.meet(kept).task(open.slot)).target();
                    self.solution.set_task_target(self.solution.meet(gone).task(open.slot), target).ok()?;
                }
            }
        }
        self.solution.merge_meets(first, second).ok()
    }

    /// Merges a leading meet with one of its event that it now touches, if there is one and they may be merged.
    pub(super) fn glue(&mut self, meet: MeetId) -> Option<()> {
        let solution = &self.solution;
        let glued = Some(solution.meet(meet)).filter(|it| it.duration() > 0 && !it.is_split_fixed())?;
        let (start, end) = (glued.time()?, glued.time()?.plus(glued.duration()));
        let (first, second) = solution.meets_of(glued.event()?).find_map(|other| {
            let (time, duration) = (solution.meet(other).time()?, solution.meet(other).duration());
            (time == end).then_some((meet, other)).or((time.plus(duration) == start).then_some((other, meet)))
        })?;
        let joined = solution.meet(first).duration() + solution.meet(second).duration();
        solution.bounds_allow(first, joined, solution.meet(first).time()?).then_some(())?;
        self.join(first, second)?;
        self.repick_rooms(first);
        Some(())
    }
}
