//! Encodes the conditions on groups and pairs of events.

use std::collections::BTreeMap;

use khe_platform::RuleView::{
    ForbiddenSeparation, IdleTimesWithHoles, PlaceChanges, SplitAssignmentsMaximum, Standard,
};
use khe_platform::{
    ConstraintId, EventId, EventPair, Id, Limits, Point, ResourceId, Rule, TimeGroupId, TimeId, TimeSet,
};

use super::{BuildFailure, Builder};
use crate::exact::backtrack::engine::{Literal, Term, units};
use crate::model::Condition;

impl Builder<'_> {
    pub(super) fn add_joint_conditions(&mut self) -> Result<(), BuildFailure> {
        let book = self.facts.book;
        for &(constraint, point) in &self.facts.joint {
            let events: Vec<_> = book.events(Condition::Holds(constraint, point)).collect();
            match (book.view(constraint), point) {
                (Standard(Rule::SpreadEvents { time_groups, .. }), _) => self.spread(&events, time_groups)?,
                (Standard(Rule::LinkEvents { .. }), _) => {
                    events.windows(2).try_for_each(|it| self.link(it[0], it[1]))?
                }
                (Standard(Rule::OrderEvents { pairs }), Point::Pair(pair)) => self.order(pairs[pair]),
                (Standard(Rule::LimitResources { min, max, .. }), _) => {
                    let mut holdings = self.holdings(constraint, &events);
                    holdings.retain(|&resource, _| book.resources[constraint].contains(resource));
                    let terms: Vec<_> = holdings.into_values().flatten().collect();
                    self.engine.within(&terms, min.unwrap_or(0).into(), max.map_or(i64::MAX, i64::from), false);
                }
                (Standard(Rule::AvoidSplitAssignments { .. }), _) => self.limit_holders(constraint, &events, 1)?,
                (Standard(_), _) => unreachable!("no other standard rule is joint"),
                (SplitAssignmentsMaximum(rule), _) => self.limit_holders(constraint, &events, rule.maximum)?,
                (ForbiddenSeparation(rule), _) => self.forbid_separation(rule)?,
                (IdleTimesWithHoles(_) | PlaceChanges(_), _) => unreachable!("it applies to resources"),
            }
            self.check()?;
        }
        Ok(())
    }

    /// At most so many different resources hold the role that a constraint names.
    fn limit_holders(&mut self, constraint: ConstraintId, events: &[EventId], most: u32) -> Result<(), BuildFailure> {
        let mut holders = Vec::new();
        for terms in self.holdings(constraint, events).into_values() {
            holders.push(self.engine.any(terms.iter().map(|term| term.0)));
            self.check()?;
        }
        self.engine.at_most(&units(holders), most.into());
        Ok(())
    }

    /// For each resource, the ways in which it can hold the roles that a constraint names, with their durations.
    fn holdings(&self, constraint: ConstraintId, events: &[EventId]) -> BTreeMap<ResourceId, Vec<Term>> {
        let (instance, mut holdings) = (self.facts.instance, BTreeMap::<_, Vec<_>>::new());
        for &event in events {
            let slots: Vec<_> = self.facts.counted_slots(constraint, event).collect();
            for resource in slots.iter().filter_map(|&slot| instance.slots(event)[slot].preassigned) {
                holdings.entry(resource).or_default().push((Literal::TRUE, instance.events()[event].duration.into()));
            }
            for meet in self.model.meets(event) {
                for &(_, resource, holds) in meet.tasks.iter().filter(|task| slots.binary_search(&task.0).is_ok()) {
                    holdings.entry(resource).or_default().push((holds, meet.duration.into()));
                }
            }
        }
        holdings
    }

    fn spread(&mut self, events: &[EventId], time_groups: &[(TimeGroupId, Limits)]) -> Result<(), BuildFailure> {
        let instance = self.facts.instance;
        let is_in =
            |start: Option<TimeId>, group| start.is_some_and(|it| instance.times_in(group).binary_search(&it).is_ok());
        let covered: TimeSet = time_groups.iter().flat_map(|&(group, _)| instance.times_in(group)).copied().collect();
        let is_confined = |&&event: &&EventId| {
            self.model.meets(event).iter().all(|meet| meet.start.is_some_and(|start| covered.contains(start)))
        };
        let fewest: i64 =
            events.iter().filter(is_confined).map(|&it| i64::from(self.model.events[it].fewest_meets)).sum();
        let mut room = Vec::new();
        for &(group, limits) in time_groups {
            let meets = events.iter().flat_map(|&event| self.model.meets(event));
            let starting: Vec<_> = meets.filter(|meet| is_in(meet.start, group)).map(|meet| meet.exists).collect();
            self.engine.within(&units(starting.iter().copied()), limits.min.into(), limits.max.into(), false);
            if fewest > 1 {
                room.push((self.engine.any(starting), i64::from(limits.max).min(fewest)));
            }
            self.check()?;
        }
        if fewest > 1 {
            // This constraint is redundant, but it propagates sooner when too few days are left.
            self.engine.at_least(&room, fewest);
        }
        Ok(())
    }

    fn runs(&self, event: EventId, time: TimeId) -> Literal {
        let runs = &self.model.events[event].runs;
        runs.binary_search_by_key(&time, |run| run.0).map_or(Literal::FALSE, |position| runs[position].1)
    }

    fn link(&mut self, one: EventId, other: EventId) -> Result<(), BuildFailure> {
        for (leader, follower) in [(one, other), (other, one)] {
            for (time, runs) in self.model.events[leader].runs.clone() {
                self.engine.require([!runs, self.runs(follower, time)]);
            }
        }
        self.check()
    }

    fn order(&mut self, pair: EventPair) {
        let times = self.facts.instance.times().ids();
        let meets = self.model.meets(pair.first).iter().chain(self.model.meets(pair.second));
        let is_excused = self.engine.any(meets.filter(|meet| meet.start.is_none()).map(|meet| meet.exists));
        let [first, second]: [Vec<_>; 2] =
            [pair.first, pair.second].map(|event| times.clone().map(|time| self.runs(event, time)).collect());
        let mut first_runs_from = self.any_so_far(first.into_iter().rev());
        first_runs_from.reverse();
        let second_runs_by = self.any_so_far(second);
        let runs_by = |time: usize| second_runs_by[time.min(second_runs_by.len() - 1)];
        for time in times.map(Id::index) {
            let too_soon = runs_by(time + pair.min_separation.unwrap_or(0) as usize);
            self.engine.require([is_excused, !first_runs_from[time], !too_soon]);
            if let (Some(most), Some(&runs_later)) = (pair.max_separation, first_runs_from.get(time + 1)) {
                self.engine.require([is_excused, runs_later, runs_by(time + most as usize + 1)]);
            }
        }
    }

    /// For each literal, whether it or one before it holds.
    pub(super) fn any_so_far(&mut self, literals: impl IntoIterator<Item = Literal>) -> Vec<Literal> {
        let mut any = Literal::FALSE;
        let extend = |literal| {
            any = self.engine.any([any, literal]);
            any
        };
        literals.into_iter().map(extend).collect()
    }
}
