//! Defects in how events are split.

use khe_platform::{MeetId, MeetTarget, MonitorId};

use super::Meets;
use crate::kingston::ejection::{Chain, Flow};
use crate::kingston::moves::MoveKind;

impl Chain<'_> {
    pub(super) fn augment_splits(&mut self, monitor: MonitorId) -> Flow {
        let meets = self.meets_of(monitor);
        let event = self.solution.meet(meets[0]).event().expect("it watches an event");
        let suggestions = self.model.splits().analyse(self.solution, event);
        for meet in self.distinct(meets.clone()) {
            let ((mover, offset), whole) = (self.solution.meet_mover(meet), self.solution.meet(meet).duration());
            for cut in (1..whole).filter(|&cut| suggestions.splits.contains(&(whole, cut.min(whole - cut)))) {
                if self.may_move(mover) {
                    self.repair("Meet split", |solution| solution.split_meet(mover, offset + cut).is_ok())?;
                }
            }
        }
        self.merge_pairs(meets, |a, b| suggestions.merges.contains(&(a.min(b), a.max(b))))
    }

    /// Merge moves: for each two meets of one event whose durations are `wanted`, brings either to one side of the
    /// other with a Kempe move, and merges them.
    pub(super) fn merge_pairs(&mut self, meets: Meets, wanted: impl Fn(u32, u32) -> bool) -> Flow {
        let mut movers = self.distinct(meets);
        movers.iter_mut().for_each(|meet| *meet = self.solution.meet_mover(*meet).0);
        movers.retain(|meet| !self.solution.meet(*meet).is_split_fixed());
        for (&moving, &staying) in movers.iter().flat_map(|a| movers.iter().map(move |b| (a, b))) {
            let (a, b) = (self.solution.meet(moving), self.solution.meet(staying));
            if moving == staying
                || a.event() != b.event()
                || !wanted(a.duration(), b.duration())
                || !self.may_move(moving)
            {
                continue;
            }
            let before = match b.target() {
                MeetTarget::None => continue,
                MeetTarget::Time(time) => time.minus(a.duration()).map(MeetTarget::Time),
                MeetTarget::Meet(leader, start) => {
                    start.checked_sub(a.duration()).map(|it| MeetTarget::Meet(leader, it))
                }
            };
            let after = b.target().plus(b.duration());
            if let Some(before) = before {
                self.merge_move(moving, before, [moving, staying])?;
            }
            self.merge_move(moving, after, [staying, moving])?;
        }
        Flow::Continue(())
    }

    fn merge_move(&mut self, moving: MeetId, target: MeetTarget, [first, second]: [MeetId; 2]) -> Flow {
        for kind in [MoveKind::Kempe, MoveKind::Ejecting] {
            self.attempt("Merge move", 1, |chain| {
                let is_there = chain.solution.meet(moving).target() == target;
                (is_there || chain.make(kind, moving, target).is_ok())
                    && chain.solution.merge_meets(first, second).is_ok()
            })?;
        }
        Flow::Continue(())
    }
}
