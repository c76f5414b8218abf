//! Short ejection chains (Glover, 1996): a meet takes the place of one other, which then looks for a place of its own.

use khe_platform::{MeetId, Occupancy, TimeId};

use super::{Meets, Mover, ResourceList, TUNING};
use crate::model::times_from;

impl Mover<'_> {
    pub(super) fn eject(&mut self, first: MeetId) -> Option<()> {
        let (mut meet, mut moved, max_depth) = (first, Meets::new(), TUNING.school.max_ejections);
        let origin = self.solution.meet(first).time();
        let mut left = origin;
        self.solution.unassign_meet(meet).ok()?;
        for depth in 0..=max_depth {
            moved.push(meet);
            // The first meet has to eject another, or this would be a shift move.
            let free = if depth > 0 || origin.is_none() {
                self.draw_spread_start(meet, &self.free_starts(meet))
            } else {
                None
            };
            if let Some(time) = free {
                self.move_meet(meet, time)?;
                break;
            }
            let Some((time, ejected)) = (depth < max_depth).then(|| self.find_ejection(meet, left, &moved)).flatten()
            else {
                (depth > 0).then_some(())?;
                // The last meet has nowhere to go, so it takes the first meet's old time, if that had one.
                if let Some(origin) = origin {
                    self.solution.meet(meet).domain().contains(origin).then_some(())?;
                    let tolerance = self.tolerance - self.spread_rise(meet, origin);
                    (!self.clashes_exceed(&[meet], &[origin], tolerance)).then_some(())?;
                    self.move_meet(meet, origin)?;
                }
                break;
            };
            left = self.solution.meet(ejected).time();
            self.solution.unassign_meet(ejected).ok()?;
            self.work += 1;
            self.move_meet(meet, time)?;
            meet = ejected;
        }
        moved.into_iter().for_each(|meet| self.repair_rooms(meet));
        Some(())
    }

    /// A start other than `left` at which just one meet is in the way of an unassigned meet, and the meet in the way.
    fn find_ejection(&mut self, meet: MeetId, left: Option<TimeId>, moved: &[MeetId]) -> Option<(TimeId, MeetId)> {
        let mut resources = ResourceList::new();
        self.resources_of(meet, false, &mut resources);
        self.work += 1;
        let mut starts = self.solution.meet(meet).domain().clone();
        left.inspect(|&left| starts.remove(left));
        (0..TUNING.school.ejection_tries).find_map(|_| {
            let start = self.draw_start(meet, &starts)?;
            starts.remove(start);
            let mut blocker = None;
            for time in times_from(start, self.solution.meet(meet).duration()) {
                for &resource in &resources {
                    if self.solution.occupancy(resource, time) != Occupancy::Free {
                        let holder = self.holder(resource, time)?;
                        (*blocker.get_or_insert(holder) == holder).then_some(())?;
                    }
                }
            }
            let may_go = |holder: &MeetId| !moved.contains(holder) && !self.solution.meet(*holder).is_preassigned();
            Some((start, blocker.filter(may_go)?)).filter(|_| self.spread_rise(meet, start) <= self.tolerance)
        })
    }
}
