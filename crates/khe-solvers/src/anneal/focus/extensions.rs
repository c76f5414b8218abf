//! Hints for the defects of forbidden separations and of changes of place.

use khe_platform::{ForbiddenSeparation, MeetId, MonitorId};

use super::school::Hints;
use crate::anneal::moves::Hint;
use crate::anneal::tuning::TUNING;
use crate::model::is_in_forbidden_pair;

impl Hints<'_> {
    /// One meet of a forbidden pair moves. Each group is as likely to give it, however small the group is.
    pub(super) fn for_separation(&mut self, defect: MonitorId, rule: &ForbiddenSeparation) -> Option<Hint> {
        let (solution, group) = (self.solution, self.random.pick(&[rule.first, rule.second])?);
        let events = self.random.rotation(solution.instance().events_in(group));
        let mut meets = events.flat_map(|event| solution.meets_of(event));
        let meet = meets.find(|&meet| is_in_forbidden_pair(solution, defect, meet))?;
        Some(self.to_a_better_start(defect, meet))
    }

    /// The meet before or after a bad change of place moves, or takes another room.
    pub(super) fn for_place_changes(&mut self, defect: MonitorId) -> Option<Hint> {
        let change = self.random.pick(&self.solution.bad_place_changes(defect))?;
        let meet = self.random.pick(&change)?;
        Some(self.to_a_better_start(defect, meet))
    }

    /// The hint has no target if none of a few random starts would make the defect smaller.
    fn to_a_better_start(&mut self, defect: MonitorId, meet: MeetId) -> Hint {
        let (solution, domain) = (self.solution, self.solution.meet(meet).domain());
        let mut starts = (0..TUNING.focus.start_tries).filter_map(|_| self.random.member(domain));
        Hint { meet, target: starts.find(|&start| solution.rise_if_moved(defect, meet, Some(start)) < 0) }
    }
}
