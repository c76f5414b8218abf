//! Defects in the times of events.

use khe_platform::{EventId, EventPair, Id, Limits, MeetId, MonitorId, TimeGroupId, TimeId, TimeSet};
use smallvec::SmallVec;

use super::Meets;
use crate::kingston::ejection::rule_groups::outside;
use crate::kingston::ejection::{Chain, Flow};
use crate::model::{events_of, times_from};

impl Chain<'_> {
    pub(super) fn meets_of(&self, monitor: MonitorId) -> Meets {
        events_of(self.solution, monitor).into_iter().flat_map(|event| self.solution.meets_of(event)).collect()
    }

    pub(super) fn augment_assign_time(&mut self, monitor: MonitorId) -> Flow {
        let meets = self.meets_of(monitor).into_iter().filter(|&meet| self.solution.meet(meet).time().is_none());
        let roots = self.distinct(meets.map(|meet| self.solution.meet_root(meet).0).collect());
        roots.iter().try_for_each(|&root| self.move_whole_meet(root, |_| true))?;
        // A meet that fits nowhere whole may fit in parts.
        roots.iter().try_for_each(|&root| self.move_part(root, |_, _, _| true))
    }

    pub(super) fn augment_prefer_times(&mut self, monitor: MonitorId, duration: Option<u32>) -> Flow {
        let preferred = &self.model.rule_groups(self.solution, monitor).groups[0];
        for id in self.distinct(self.meets_of(monitor)) {
            let meet = self.solution.meet(id);
            if duration.is_none_or(|it| it == meet.duration()) && meet.time().is_some_and(|it| !preferred.contains(it))
            {
                self.move_meet(id, |start| preferred.contains(start))?;
            }
        }
        Flow::Continue(())
    }

    pub(super) fn augment_spread(&mut self, monitor: MonitorId, groups: &[(TimeGroupId, Limits)]) -> Flow {
        let (rule_groups, meets) = (self.model.rule_groups(self.solution, monitor), self.meets_of(monitor));
        let mut counts: SmallVec<[u32; 16]> = SmallVec::from_elem(0, groups.len());
        for time in meets.iter().filter_map(|&meet| self.solution.meet(meet).time()) {
            rule_groups.at(time, 0).for_each(|group| counts[group] += 1);
        }
        let rise = |group: usize, count: u32| {
            i64::from(outside(groups[group].1, count)) - i64::from(outside(groups[group].1, counts[group]))
        };
        for meet in self.distinct(meets.clone()) {
            let Some(from) = self.solution.meet(meet).time() else { continue };
            let only_in =
                |a, b| rule_groups.at(a, 0).filter(move |&group| rule_groups.at(b, 0).all(|other| other != group));
            let helps = |to: TimeId| {
                let leaving = only_in(from, to).map(|group| rise(group, counts[group] - 1));
                leaving.chain(only_in(to, from).map(|group| rise(group, counts[group] + 1))).sum::<i64>() < 0
            };
            let may_help = rule_groups.at(from, 0).any(|group| counts[group] > groups[group].1.max)
                || counts.iter().zip(groups).any(|(&count, (_, limits))| count < limits.min);
            if may_help {
                self.move_meet(meet, helps)?;
            }
        }
        // Two meets in one group count as one once they are merged.
        let is_crowded = |time| rule_groups.at(time, 0).any(|group| counts[group] > groups[group].1.max);
        let crowded = meets.iter().copied().filter(|&meet| self.solution.meet(meet).time().is_some_and(is_crowded));
        self.merge_pairs(crowded.collect(), |_, _| true)
    }

    pub(super) fn augment_link(&mut self, monitor: MonitorId) -> Flow {
        let running = |event: EventId| -> TimeSet {
            let meets = self.solution.meets_of(event).map(|meet| self.solution.meet(meet));
            meets.filter_map(|meet| Some(times_from(meet.time()?, meet.duration()))).flatten().collect()
        };
        let timetables: Vec<TimeSet> = events_of(self.solution, monitor).into_iter().map(running).collect();
        let count = |time: TimeId| timetables.iter().filter(|times| times.contains(time)).count();
        let is_partly_run = |time: TimeId| (1..timetables.len()).contains(&count(time));
        for id in self.distinct(self.meets_of(monitor)) {
            let (start, duration) = (self.solution.meet(id).time(), self.solution.meet(id).duration());
            if start.is_some_and(|start| times_from(start, duration).any(is_partly_run)) {
                self.move_meet(id, |start| times_from(start, duration).any(is_partly_run))?;
            }
        }
        Flow::Continue(())
    }

    pub(super) fn augment_order(&mut self, pair: EventPair) -> Flow {
        let span = |id: MeetId| {
            let meet = self.solution.meet(id);
            Some((id, meet.time()?.index() as i64, i64::from(meet.duration())))
        };
        let spans = |event| self.solution.meets_of(event).map(span).collect::<Option<Vec<_>>>();
        let Some((firsts, seconds)) = spans(pair.first).zip(spans(pair.second)) else { return Flow::Continue(()) };
        let (least, most) =
            (i64::from(pair.min_separation.unwrap_or(0)), pair.max_separation.map_or(i64::MAX / 2, i64::from));
        let deviation = |moved: Option<(MeetId, TimeId)>| {
            let start = |id, start| moved.filter(|moved| moved.0 == id).map_or(start, |moved| moved.1.index() as i64);
            let end = firsts.iter().map(|&(id, at, duration)| start(id, at) + duration).max().unwrap_or(0);
            let gap = seconds.iter().map(|&(id, at, _)| start(id, at)).min().unwrap_or(0) - end;
            (least - gap).max(gap - most).max(0)
        };
        let now = deviation(None);
        for meet in self.distinct(firsts.iter().chain(&seconds).map(|span| span.0).collect()) {
            self.move_whole_meet(meet, |start| deviation(Some((meet, start))) < now)?;
        }
        Flow::Continue(())
    }
}
