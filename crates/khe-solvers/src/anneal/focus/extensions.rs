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
        Some(self.with_better_start(defect, meet))
    }

    /// The meet before or after a bad change of place moves, or takes another room.
    pub(super) fn for_place_changes(&mut self, defect: MonitorId) -> Option<Hint> {
        let change = self.random.pick(&self.solution.bad_place_changes(defect))?;
        let meet = self.random.pick(&change)?;
        Some(self.with_better_start(defect, meet))
    }

    /// The hint has no target if none of a few random starts would make the defect smaller.
    fn with_better_start(&mut self, defect: MonitorId, meet: MeetId) -> Hint {
        let (solution, domain) = (self.solution, self.solution.meet(meet).domain());
        let mut starts = (0..TUNING.focus.start_tries).filter_map(|_| self.random.member(domain));
        Hint { meet, target: starts.find(|&start| solution.rise_if_moved(defect, meet, Some(start)) < 0) }
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use khe_platform::{Id, RuleKind, TimeId, Timetable};

    use super::Hints;
    use crate::anneal::model::Model;
    use crate::control::{Budget, Random};
    use crate::model::constraint_of;
    use crate::model::structure::BuiltIn;

    /// The starts and the targets of the hints for a kind of defect. Only the first day's last three lessons have
    /// times: two of art and one of sport, at these periods and on these sites. Period 2 is the break.
    fn hints(kind: RuleKind, lessons: [(usize, usize); 3]) -> [Vec<usize>; 2] {
        let planted = khe_testkit::campus(0, 1);
        let mut meets = planted.placements().to_vec();
        meets.retain(|meet| meet.time.is_some_and(|time| (1..6).contains(&time.index())));
        let mut school = planted.instance().to_builder();
        school.constraints = school.constraints.iter().filter(|it| it.kind() == kind).cloned().collect();
        for (meet, (start, site)) in meets.iter_mut().zip(lessons) {
            (meet.time, meet.resources[1]) = (Some(TimeId::new(start)), Some(Id::new(1 + site)));
        }
        let school = school.build().unwrap();
        let model = &Model::new(&school, BuiltIn::Everything, &Budget::unlimited());
        let mut solution = model.solution_from(&Timetable::new(&school, meets).unwrap());
        let defect = solution.defects().next().unwrap();
        assert_eq!(constraint_of(&solution, defect).kind(), kind);
        let mut hints = Hints { solution: &solution, model, random: &mut Random::new(1, 0) };
        let all: Vec<_> = (0..500).filter_map(|_| hints.for_defect(defect)).collect();
        let starts: BTreeSet<_> = all.iter().filter_map(|hint| solution.meet(hint.meet).time()).collect();
        let targets = all.iter().filter_map(|hint| hint.target).filter(|time| time.index() < 6).collect();
        [starts, targets].map(|times| times.into_iter().map(Id::index).collect())
    }

    #[test]
    fn a_gap_is_filled_and_a_hole_is_not() {
        assert_eq!(hints(RuleKind::IdleTimesWithHoles, [(0, 0), (1, 0), (4, 0)])[1], [3]);
    }

    #[test]
    fn only_the_meets_of_a_forbidden_pair_move() {
        assert_eq!(hints(RuleKind::ForbiddenSeparation, [(0, 0), (4, 0), (3, 0)])[0], [3, 4]);
    }

    #[test]
    fn only_the_meets_beside_a_hurried_change_move() {
        assert_eq!(hints(RuleKind::PlaceChanges, [(0, 0), (3, 0), (4, 1)])[0], [3, 4]);
    }
}
