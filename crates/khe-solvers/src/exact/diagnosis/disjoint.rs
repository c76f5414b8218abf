//! Collects unsatisfiable cores. Each core's events leave the scope, so that later cores are independent of it.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use khe_platform::check::evaluate;
use khe_platform::{EventId, IdSet, Instance, ResourceSet, Rule, Timetable};

use super::core::Core;
use super::counting::{self, Conflict};
use super::{Finding, neighbourhood, words};
use crate::control::Context;
use crate::exact::backtrack::{self, Answer};
use crate::exact::tuning::TUNING;
use crate::model::{Condition, Rulebook};

pub(super) struct DisjointCores {
    book: Rulebook,
    /// The hard conditions that no core has removed.
    scope: Vec<Condition>,
    cores: Vec<FoundCore>,
}

struct FoundCore {
    core: Core,
    /// The counted conflict before shrinking, which is what the timetabler has to relieve.
    whole: Option<Conflict>,
    /// Other resources that have the same shortage for the same events.
    also_short: ResourceSet,
}

impl DisjointCores {
    pub(super) fn new(instance: &Instance) -> Self {
        let book = Rulebook::new(instance);
        Self { scope: book.hard_scope(), book, cores: Vec::new() }
    }

    pub(super) fn has_findings(&self) -> bool {
        !self.cores.is_empty()
    }

    /// Runs the counting checks on the scope that is left.
    pub(super) fn count(&self, context: &mut Context) -> Vec<Conflict> {
        counting::conflicts(&self.book, &self.scope, context)
    }

    /// Adds a core for each conflict, and repeats the counting checks on the rest of the scope until they find no more.
    pub(super) fn add_counted(&mut self, mut conflicts: Vec<Conflict>, context: &mut Context) {
        while !conflicts.is_empty() {
            let (first, mut by_events) = (self.cores.len(), BTreeMap::<_, Vec<_>>::new());
            for conflict in conflicts {
                let key = (Vec::from_iter(conflict.events().iter()), conflict.need_and_supply());
                by_events.entry(key).or_default().push(conflict);
            }
            let count = by_events.len();
            for (index, same) in by_events.into_values().enumerate() {
                let share = 1.0 / (count - index + 1) as f64;
                let core = context.share(share, |context| {
                    Core::from_conflict(&self.book, &self.scope, &same[0], context)
                        .shrunk_by_counting(&self.book, context)
                });
                let mut also_short = ResourceSet::default();
                same.iter().for_each(|other| also_short.unite(&other.resources()));
                also_short.subtract(&same[0].resources());
                self.cores.push(FoundCore { core, whole: same.into_iter().next(), also_short });
            }
            self.remove_from_scope(first);
            conflicts = self.count(context);
        }
    }

    /// Shrinks the cores further with the exact search.
    pub(super) fn shrink_exactly(&mut self, context: &mut Context) {
        let count = self.cores.len();
        for (index, found) in self.cores.iter_mut().enumerate() {
            context.share(1.0 / (count - index) as f64, |context| found.core.shrink_exactly(&self.book, context));
        }
    }

    /// Searches the whole scope for as long as that finds cores. Returns whether the rest is known to be satisfiable.
    pub(super) fn search_scope(&mut self, context: &mut Context) -> bool {
        let (share, largest) = (TUNING.diagnosis.whole_scope_share, TUNING.diagnosis.largest_whole_model);
        loop {
            match context.share(share, |context| backtrack::solve_scope(&self.book, &self.scope, largest, context)) {
                Answer::Unsatisfiable(used) => self.add_refuted(&self.scope.clone(), &used, context),
                answer => return matches!(answer, Answer::Satisfiable),
            }
        }
    }

    /// Searches for a core around each hard defect of a timetable.
    pub(super) fn search_neighbourhoods(&mut self, timetable: &Timetable, context: &mut Context) {
        let mut defects: Vec<_> =
            evaluate(timetable).violations().iter().map(|it| Condition::Holds(it.constraint, it.point)).collect();
        defects.retain(|defect| self.scope.binary_search(defect).is_ok());
        for (index, &defect) in defects.iter().enumerate() {
            if context.is_over() {
                break;
            }
            let share = 1.0 / (defects.len() - index + 1).min(TUNING.diagnosis.most_budget_parts) as f64;
            let refute = |context: &mut _| neighbourhood::refute(&self.book, &self.scope, timetable, defect, context);
            if let Some((part, used)) = context.share(share, refute) {
                self.add_refuted(&part, &used, context);
            }
        }
    }

    fn add_refuted(&mut self, part: &[Condition], used: &IdSet<EventId>, context: &mut Context) {
        let share = TUNING.diagnosis.new_core_share;
        let core = context.share(share, |context| Core::from_refutation(&self.book, part, used, context));
        self.cores.push(FoundCore { core, whole: None, also_short: ResourceSet::default() });
        self.remove_from_scope(self.cores.len() - 1);
    }

    /// Removes the events and conditions of the cores from `first` on. Conditions on clashes and unavailable times
    /// stay, since a resource's other events need them too.
    fn remove_from_scope(&mut self, first: usize) {
        let (mut events, mut particular) = (IdSet::default(), Vec::new());
        let is_general = |condition| {
            matches!(self.book.rule_of(condition), Some(Rule::AvoidClashes { .. } | Rule::AvoidUnavailableTimes { .. }))
        };
        for found in &self.cores[first..] {
            events.unite(&found.whole.as_ref().map_or_else(|| found.core.events(&self.book), Conflict::events));
            particular.extend(found.core.conditions.iter().filter(|&&condition| !is_general(condition)));
            let is_also_short =
                |condition: &&Condition| condition.resource().is_some_and(|it| found.also_short.contains(it));
            particular.extend(self.scope.iter().filter(is_also_short).filter(|&&condition| !is_general(condition)));
        }
        particular.sort_unstable();
        let is_out =
            |it: &Condition| it.event().is_some_and(|it| events.contains(it)) || particular.binary_search(it).is_ok();
        self.scope.retain(|condition| !is_out(condition));
    }

    /// The cores in words, ordered by greatest shortfall and then by most events.
    pub(super) fn findings(&self) -> Vec<Finding> {
        let finding = |found: &FoundCore| {
            let mut constraints: Vec<_> = found.core.conditions.iter().filter_map(|it| it.constraint()).collect();
            constraints.dedup();
            let events: Vec<_> = found.core.events(&self.book).iter().collect();
            let (message, size) = match &found.whole {
                Some(conflict) => {
                    let (need, supply) = conflict.need_and_supply();
                    (words::counted_conflict(&self.book, conflict, &found.core, &found.also_short), need - supply)
                }
                None => (words::searched_conflict(&self.book, &found.core), 1),
            };
            let resources = found.core.resources().iter().collect();
            (Reverse((size, events.len())), Finding { message, resources, events, constraints })
        };
        let mut findings: Vec<_> = self.cores.iter().map(finding).collect();
        findings.sort_by_key(|&(size, _)| size);
        // Two long lessons that clash do so at each of their times, and one finding is enough.
        let mut seen = BTreeSet::new();
        let is_new = |it: &Finding| seen.insert((it.events.clone(), it.resources.clone(), it.constraints.clone()));
        findings.into_iter().map(|(_, finding)| finding).filter(is_new).collect()
    }
}
