//! Deep ejection: a meet goes where fewest others are in its way, and those do the same in turn.

use khe_platform::{MeetId, Occupancy, TimeId};

use super::{Meets, Mover, ResourceList, TUNING};
use crate::model::times_from;

impl Mover<'_> {
    /// No meet moves twice. The meets that are still waiting at the end are left with no time.
    pub(super) fn eject_deeply(&mut self, first: MeetId) -> Option<()> {
        let (mut waiting, mut moved) = (vec![(first, self.solution.meet(first).time())], Meets::new());
        self.solution.unassign_meet(first).ok()?;
        let most = 2 + self.random.below(TUNING.breakout.max_ejected - 1);
        while let Some((meet, left)) = waiting.pop().filter(|_| moved.len() < most) {
            let Some((start, blockers)) = self.least_blocked(meet, left, &moved) else { continue };
            for blocker in blockers {
                waiting.push((blocker, self.solution.meet(blocker).time()));
                self.solution.unassign_meet(blocker).ok()?;
                self.work += 1;
            }
            self.move_meet(meet, start)?;
            moved.push(meet);
        }
        moved.into_iter().for_each(|meet| self.repair_rooms(meet));
        Some(())
    }

    /// A start other than `left` with the fewest periods of other meets in the way, and those meets.
    fn least_blocked(&mut self, meet: MeetId, left: Option<TimeId>, moved: &[MeetId]) -> Option<(TimeId, Meets)> {
        let mut resources = ResourceList::new();
        self.resources_of(meet, false, &mut resources);
        let starts: Vec<TimeId> = self.solution.meet(meet).domain().iter().filter(|&it| Some(it) != left).collect();
        self.work += 1 + starts.len() as u64 / 8;
        let mut best: Option<(u32, TimeId, Meets)> = None;
        'starts: for start in self.random.rotation(&starts) {
            // A period counts 2, and chance adds 1 to break ties.
            let (mut blockers, mut size) = (Meets::new(), self.random.below(2) as u32);
            let least = best.as_ref().map_or(u32::MAX, |best| best.0);
            for time in times_from(start, self.solution.meet(meet).duration()) {
                for &resource in &resources {
                    if self.solution.occupancy(resource, time) == Occupancy::Free {
                        continue;
                    }
                    let may_go =
                        |holder: &MeetId| !moved.contains(holder) && !self.solution.meet(*holder).is_preassigned();
                    let Some(holder) = self.holder(resource, time).filter(may_go) else { continue 'starts };
                    if !blockers.contains(&holder) {
                        blockers.push(holder);
                        size += 2 * self.solution.meet(holder).duration();
                        if size >= least {
                            continue 'starts;
                        }
                    }
                }
            }
            if size < least && self.spread_rise(meet, start) <= 0 {
                best = Some((size, start, blockers));
            }
        }
        best.map(|(_, start, blockers)| (start, blockers))
    }
}
