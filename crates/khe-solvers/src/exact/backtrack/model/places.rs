//! Encodes the limits on a resource's changes of place.

use std::collections::BTreeMap;

use khe_platform::{PlaceChanges, ResourceId, TimeId};

use super::{BuildFailure, Builder};
use crate::exact::backtrack::engine::{Literal, units};

/// For each place, the literal that is true if the resource is there.
type ByPlace = BTreeMap<u32, Literal>;

/// The meets of a resource in one time group, by their start and end among the group's times.
type Visits = BTreeMap<(i64, i64), ByPlace>;

impl Builder<'_> {
    pub(super) fn limit_place_changes(
        &mut self,
        rule: &PlaceChanges,
        resource: ResourceId,
    ) -> Result<(), BuildFailure> {
        let (whereabouts, mut all) = (self.whereabouts(rule, resource)?, Vec::new());
        for &group in &rule.time_groups {
            let visits = self.visits(&whereabouts, self.facts.instance.times_in(group))?;
            if rule.min_separation > 0 {
                self.leave_time(&visits, rule.min_separation.into())?;
            }
            if rule.maximum.is_some() || rule.maximum_per_time_group.is_some() {
                let changes = units(self.changes(&visits)?);
                if let Some(most) = rule.maximum_per_time_group {
                    self.engine.at_most(&changes, most.into());
                }
                all.extend(changes);
            }
        }
        if let Some(most) = rule.maximum {
            self.engine.at_most(&all, most.into());
        }
        self.check()
    }

    /// Each meet that the resource may attend and place that it may be in, with the literal that is true if both hold.
    fn whereabouts(
        &mut self,
        rule: &PlaceChanges,
        resource: ResourceId,
    ) -> Result<Vec<(usize, u32, Literal)>, BuildFailure> {
        let instance = self.facts.instance;
        let place_of: BTreeMap<_, _> = rule.placed(instance).collect();
        let events = self.facts.book.slots_of[resource].iter().map(|&(event, _)| &self.model.events[event]);
        let preassigned = events.flat_map(|event| event.meets.clone()).map(|meet| (meet, Literal::TRUE));
        let assigned = self.open_tasks[resource].iter().map(|&(meet, _, holds)| (meet, holds));
        let mut whereabouts = Vec::new();
        for (position, attends) in Vec::from_iter(preassigned.chain(assigned)) {
            let meet = &self.model.meets[position];
            let Some(slot) = instance.slot_with_role(meet.event, &rule.role) else { continue };
            let given = instance.slots(meet.event)[slot].preassigned.map(|holder| (slot, holder, meet.exists));
            for (_, holder, holds) in meet.tasks.iter().copied().filter(|task| task.0 == slot).chain(given) {
                whereabouts
                    .extend(place_of.get(&holder).map(|&place| (position, place, self.engine.all([attends, holds]))));
            }
            self.check()?;
        }
        Ok(whereabouts)
    }

    fn visits(&mut self, whereabouts: &[(usize, u32, Literal)], times: &[TimeId]) -> Result<Visits, BuildFailure> {
        let within =
            |&(meet, place, holds): &(usize, _, _)| Some((self.model.meets[meet].span_among(times)?, place, holds));
        self.unite_by_key(whereabouts.iter().filter_map(within).collect())
    }

    /// One literal for each key and place, which is true if any of theirs is.
    fn unite_by_key<Key: Ord>(
        &mut self,
        ways: Vec<(Key, u32, Literal)>,
    ) -> Result<BTreeMap<Key, ByPlace>, BuildFailure> {
        let (mut lists, mut united) = (BTreeMap::<_, Vec<_>>::new(), BTreeMap::<_, ByPlace>::new());
        ways.into_iter().for_each(|(key, place, holds)| lists.entry((key, place)).or_default().push(holds));
        for ((key, place), list) in lists {
            united.entry(key).or_default().insert(place, self.engine.any(list));
        }
        self.check().map(|()| united)
    }

    /// Forbids a start in one place too soon after an end in another.
    fn leave_time(&mut self, visits: &Visits, least: i64) -> Result<(), BuildFailure> {
        let each =
            || visits.iter().flat_map(|(&span, places)| places.iter().map(move |(&at, &holds)| (span, at, holds)));
        let starts = self.unite_by_key(each().map(|((start, _), place, holds)| (start, place, holds)).collect())?;
        let ends = self.unite_by_key(each().map(|((_, end), place, holds)| (end, place, holds)).collect())?;
        for (end, left) in &ends {
            let (anywhere, others) = (self.engine.any(left.values().copied()), self.others(left));
            for (place, &reached) in starts.range(*end..end + least).flat_map(|(_, places)| places) {
                for elsewhere in others.get(place).copied().unwrap_or([anywhere, Literal::FALSE]) {
                    self.engine.require([!reached, !elsewhere]);
                }
            }
            self.check()?;
        }
        Ok(())
    }

    /// For each place, whether the literal of a lower place holds, and whether that of a higher one does.
    fn others(&mut self, places: &ByPlace) -> BTreeMap<u32, [Literal; 2]> {
        let lower = self.any_so_far([Literal::FALSE].into_iter().chain(places.values().copied()).take(places.len()));
        let higher =
            self.any_so_far([Literal::FALSE].into_iter().chain(places.values().rev().copied()).take(places.len()));
        places.keys().copied().zip(lower.into_iter().zip(higher.into_iter().rev()).map(<[_; 2]>::from)).collect()
    }

    /// For each visit, whether it is a change. Visits that share a span are taken in the order of their places.
    fn changes(&mut self, visits: &Visits) -> Result<Vec<Literal>, BuildFailure> {
        let (mut changes, mut has_begun, mut last) = (Vec::new(), Literal::FALSE, ByPlace::new());
        for places in visits.values() {
            let (anywhere, mut arrivals) = (self.engine.any(places.values().copied()), Vec::new());
            for (place, [lower, higher]) in self.others(places) {
                let was_elsewhere = self.engine.all([has_begun, !last.get(&place).copied().unwrap_or(Literal::FALSE)]);
                let comes_from_elsewhere = self.engine.any([lower, was_elsewhere]);
                changes.push(self.engine.all([places[&place], comes_from_elsewhere]));
                arrivals.push((place, self.engine.all([places[&place], !higher])));
            }
            last.values_mut().for_each(|is_last| *is_last = self.engine.all([*is_last, !anywhere]));
            for (place, arrives) in arrivals {
                let is_last = last.entry(place).or_insert(Literal::FALSE);
                *is_last = self.engine.any([*is_last, arrives]);
            }
            has_begun = self.engine.any([has_begun, anywhere]);
            self.check()?;
        }
        Ok(changes)
    }
}
