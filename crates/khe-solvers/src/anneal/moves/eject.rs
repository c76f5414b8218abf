//! Short ejection chains: a meet takes the place of one other, which then looks for a place of its own.

use khe_platform::{MeetId, Occupancy, TimeId};

use super::{Meets, Mover, ResourceList, times};

const DEPTH: usize = 3;
const TRIES: usize = 12;

impl Mover<'_> {
    pub(super) fn eject(&mut self, first: MeetId) -> Option<()> {
        let (mut meet, mut moved) = (first, Meets::new());
        let origin = self.solution.meet(first).time();
        let mut left = origin;
        self.solution.unassign_meet(meet).ok()?;
        for depth in 0..=DEPTH {
            moved.push(meet);
            // The first meet has to eject another, or this would be a plain move.
            let free =
                if depth > 0 || origin.is_none() { self.uncrowded_start(meet, &self.free_starts(meet)) } else { None };
            if let Some(time) = free {
                self.put(meet, time)?;
                break;
            }
            let Some((time, ejected)) = (depth < DEPTH).then(|| self.find_ejection(meet, left, &moved)).flatten()
            else {
                (depth > 0).then_some(())?;
                // With nowhere to go, it closes the cycle. If the first had no time, it is left without instead.
                if let Some(origin) = origin {
                    self.solution.meet(meet).domain().contains(origin).then_some(())?;
                    let room = self.tolerance - self.crowding(meet, origin);
                    (!self.clashes_exceed(&[meet], &[origin], room)).then_some(())?;
                    self.put(meet, origin)?;
                }
                break;
            };
            left = self.solution.meet(ejected).time();
            self.solution.unassign_meet(ejected).ok()?;
            self.work += 1;
            self.put(meet, time)?;
            meet = ejected;
        }
        moved.into_iter().for_each(|meet| self.repick_rooms(meet));
        Some(())
    }

    /// A start for a meet with no time at which just one other is in its way, and that other.
    fn find_ejection(&mut self, meet: MeetId, left: Option<TimeId>, moved: &[MeetId]) -> Option<(TimeId, MeetId)> {
        let mut resources = ResourceList::new();
        self.resources_of(meet, false, &mut resources);
        self.work += 1;
        let mut starts = self.solution.meet(meet).domain().clone();
        left.inspect(|&left| starts.remove(left));
        (0..TRIES).find_map(|_| {
            let start = self.draw_start(meet, &starts)?;
            starts.remove(start);
            let mut blocker = None;
            for time in times(start, self.solution.meet(meet).duration()) {
                for &resource in &resources {
                    if self.solution.occupancy(resource, time) != Occupancy::Free {
                        let holder = self.holder(resource, time)?;
                        (*blocker.get_or_insert(holder) == holder).then_some(())?;
                    }
                }
            }
            let may_go = |holder: &MeetId| !moved.contains(holder) && !self.solution.meet(*holder).is_preassigned();
            Some((start, blocker.filter(may_go)?)).filter(|_| self.crowding(meet, start) <= self.tolerance)
        })
    }
}
