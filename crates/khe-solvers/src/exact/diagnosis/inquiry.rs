//! Collects conflicts one after another. Each takes its events out of the scope, so that the next is independent of it.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use khe_platform::check::evaluate;
use khe_platform::{EventId, IdSet, Instance, ResourceSet, Rule, Timetable};

use super::cheap::{self, Conflict};
use super::core::Core;
use super::probe::probe;
use super::{Finding, words};
use crate::control::Context;
use crate::exact::backtrack;
use crate::exact::backtrack::{Answer, LARGEST_MODEL};
use crate::model::conditions::{Condition, Rulebook};

pub(super) struct Inquiry {
    book: Rulebook,
    /// The hard conditions that no finding has taken out.
    scope: Vec<Condition>,
    cases: Vec<Case>,
}

struct Case {
    core: Core,
    /// The conflict at its full size, which is what the timetabler has to relieve.
    whole: Option<Conflict>,
    /// Other resources for which the same events are just as impossible.
    likewise: ResourceSet,
}

impl Inquiry {
    pub(super) fn new(instance: &Instance) -> Self {
        let book = Rulebook::new(instance);
        Self { scope: book.hard_scope(), book, cases: Vec::new() }
    }

    pub(super) fn has_findings(&self) -> bool {
        !self.cases.is_empty()
    }

    /// The first round of the cheap checks, which [`Self::follow_up`] takes further.
    pub(super) fn count(&self, context: &mut Context) -> Vec<Conflict> {
        cheap::conflicts(&self.book, &self.scope, context)
    }

    /// Shrinks conflicts, and repeats the cheap checks without them until they find no more.
    pub(super) fn follow_up(&mut self, mut conflicts: Vec<Conflict>, context: &mut Context) {
        while !conflicts.is_empty() {
            let (first, mut by_events) = (self.cases.len(), BTreeMap::<_, Vec<_>>::new());
            for conflict in conflicts {
                by_events
                    .entry((Vec::from_iter(conflict.events().iter()), conflict.figures()))
                    .or_default()
                    .push(conflict);
            }
            let count = by_events.len();
            for (index, same) in by_events.into_values().enumerate() {
                let share = 1.0 / (count - index + 1) as f64;
                let core = context.share(share, |context| {
                    Core::outlined(&self.book, &self.scope, &same[0], context).counted(&self.book, context)
                });
                let mut likewise = ResourceSet::default();
                same.iter().for_each(|other| likewise.unite(&other.resources()));
                likewise.subtract(&same[0].resources());
                self.cases.push(Case { core, whole: same.into_iter().next(), likewise });
            }
            self.take_out(first);
            conflicts = self.count(context);
        }
    }

    /// Lets the exact search shrink what the cheap checks found.
    pub(super) fn refine(&mut self, context: &mut Context) {
        let count = self.cases.len();
        for (index, case) in self.cases.iter_mut().enumerate() {
            context.share(1.0 / (count - index) as f64, |context| case.core.shrink_exactly(&self.book, context));
        }
    }

    /// Searches the whole scope for as long as that finds conflicts. Says whether what is left can be met.
    pub(super) fn search(&mut self, context: &mut Context) -> bool {
        loop {
            match context.share(0.6, |context| backtrack::examine(&self.book, &self.scope, LARGEST_MODEL / 4, context))
            {
                Answer::Impossible(used) => self.add_searched(&self.scope.clone(), &used, context),
                answer => return matches!(answer, Answer::Consistent),
            }
        }
    }

    /// Searches around each hard defect of a timetable.
    pub(super) fn probe(&mut self, timetable: &Timetable, context: &mut Context) {
        let mut defects: Vec<_> =
            evaluate(timetable).violations().iter().map(|it| Condition::Holds(it.constraint, it.point)).collect();
        defects.retain(|defect| self.scope.binary_search(defect).is_ok());
        for (index, &defect) in defects.iter().enumerate() {
            if context.is_over() {
                break;
            }
            // A few good looks prove more than a glance at each of many defects.
            let share = 1.0 / (defects.len() - index + 1).min(10) as f64;
            let found = context.share(share, |context| probe(&self.book, &self.scope, timetable, defect, context));
            if let Some((part, used)) = found {
                self.add_searched(&part, &used, context);
            }
        }
    }

    fn add_searched(&mut self, part: &[Condition], used: &IdSet<EventId>, context: &mut Context) {
        let core = context.share(0.6, |context| Core::searched(&self.book, part, used, context));
        self.cases.push(Case { core, whole: None, likewise: ResourceSet::default() });
        self.take_out(self.cases.len() - 1);
    }

    /// Takes the events and the particular conditions of the cases from `first` on out of the scope.
    fn take_out(&mut self, first: usize) {
        let (mut events, mut particular) = (IdSet::default(), Vec::new());
        let is_general = |condition| {
            matches!(self.book.rule_of(condition), Some(Rule::AvoidClashes { .. } | Rule::AvoidUnavailableTimes { .. }))
        };
        for case in &self.cases[first..] {
            events.unite(&case.whole.as_ref().map_or_else(|| case.core.events(&self.book), Conflict::events));
            particular.extend(case.core.conditions.iter().filter(|&&condition| !is_general(condition)));
            let is_likewise =
                |condition: &&Condition| condition.resource().is_some_and(|it| case.likewise.contains(it));
            particular.extend(self.scope.iter().filter(is_likewise).filter(|&&condition| !is_general(condition)));
        }
        particular.sort_unstable();
        let is_out =
            |it: &Condition| it.event().is_some_and(|it| events.contains(it)) || particular.binary_search(it).is_ok();
        self.scope.retain(|condition| !is_out(condition));
    }

    /// The largest first: by how much is short, and then by how many events take part.
    pub(super) fn findings(&self) -> Vec<Finding> {
        let finding = |case: &Case| {
            let mut constraints: Vec<_> = case.core.conditions.iter().filter_map(|it| it.constraint()).collect();
            constraints.dedup();
            let events: Vec<_> = case.core.events(&self.book).iter().collect();
            let (message, size) = match &case.whole {
                Some(conflict) => {
                    let (need, supply) = conflict.figures();
                    (words::counted_conflict(&self.book, conflict, &case.core, &case.likewise), need - supply)
                }
                None => (words::searched_conflict(&self.book, &case.core), 1),
            };
            let resources = case.core.resources().iter().collect();
            (Reverse((size, events.len())), Finding { message, resources, events, constraints })
        };
        let mut findings: Vec<_> = self.cases.iter().map(finding).collect();
        findings.sort_by_key(|&(size, _)| size);
        // Two long lessons that clash do so at each of their times.
        let mut seen = BTreeSet::new();
        let is_new = |it: &Finding| seen.insert((it.events.clone(), it.resources.clone(), it.constraints.clone()));
        findings.into_iter().map(|(_, finding)| finding).filter(is_new).collect()
    }
}
