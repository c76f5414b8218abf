//! Collects unsatisfiable cores. Each core's events leave the scope, so that later cores are independent of it.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use indexmap::IndexMap;
use khe_platform::check::evaluate;
use khe_platform::phrases::{list, one_line};
use khe_platform::{EventId, IdSet, ResourceSet, Rule, Timetable};

use super::core::Core;
use super::counting::{self, Conflict};
use super::ward::Proof;
use super::{Finding, cells, neighbourhood, words};
use crate::control::Context;
use crate::exact::backtrack::{self, Answer};
use crate::exact::tuning::TUNING;
use crate::model::{Condition, Rulebook, sorted_distinct};

pub(super) struct DisjointCores<'a> {
    book: &'a Rulebook,
    /// The hard conditions that no core has removed.
    scope: Vec<Condition>,
    cores: Vec<FoundCore>,
    /// What the checks of a ward have found.
    proofs: Vec<Proof>,
    /// The last search of the whole scope was too large to make.
    pub(super) is_too_large: bool,
}

struct FoundCore {
    core: Core,
    /// The counted conflict before shrinking, which is what the timetabler has to relieve.
    whole: Option<Conflict>,
    /// Other resources that have the same shortage for the same events.
    also_short: ResourceSet,
}

impl<'a> DisjointCores<'a> {
    pub(super) fn new(book: &'a Rulebook) -> Self {
        Self { scope: book.hard_scope(), book, cores: Vec::new(), proofs: Vec::new(), is_too_large: false }
    }

    pub(super) fn add_proofs(&mut self, proofs: Vec<Proof>) {
        let demanding = sorted_distinct(proofs.iter().flat_map(|proof| &proof.demanding));
        self.scope.retain(|condition| demanding.binary_search(&condition).is_err());
        self.proofs.extend(proofs);
    }

    pub(super) fn has_findings(&self) -> bool {
        !self.cores.is_empty() || !self.proofs.is_empty()
    }

    /// Runs the counting checks on the scope that is left.
    pub(super) fn count(&self, context: &mut Context) -> Vec<Conflict> {
        counting::conflicts(self.book, &self.scope, context)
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
                // Even a core that is not shrunk takes a pass over the scope.
                if index > 0 && context.budget().is_interrupted() {
                    break;
                }
                let share = 1.0 / (count - index + 1) as f64;
                let core = context.share(share, |context| {
                    Core::from_conflict(self.book, &self.scope, &same[0], context)
                        .shrunk_by_counting(self.book, context)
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
            if context.budget().is_interrupted() {
                return;
            }
            context.share(1.0 / (count - index) as f64, |context| found.core.shrink_exactly(self.book, context));
        }
    }

    /// Searches the whole scope for as long as that finds cores. Returns whether the rest is known to be satisfiable.
    pub(super) fn search_scope(&mut self, context: &mut Context) -> bool {
        let (share, largest) = (TUNING.diagnosis.whole_scope_share, TUNING.diagnosis.largest_whole_model);
        loop {
            match context.share(share, |context| backtrack::solve_scope(self.book, &self.scope, largest, context)) {
                Answer::Unsatisfiable(used) => self.add_refuted(&self.scope.clone(), &used, context),
                answer => {
                    self.is_too_large = matches!(answer, Answer::TooLarge);
                    return matches!(answer, Answer::Satisfiable);
                }
            }
        }
    }

    /// Searches for a core around each hard defect of a timetable.
    pub(super) fn search_neighbourhoods(&mut self, timetable: &Timetable, context: &mut Context) {
        if context.is_over() {
            return;
        }
        let mut defects: Vec<_> =
            evaluate(timetable).violations().iter().map(|it| Condition::Holds(it.constraint, it.point)).collect();
        defects.retain(|defect| self.scope.binary_search(defect).is_ok());
        for (index, &defect) in defects.iter().enumerate() {
            if context.is_over() {
                break;
            }
            let share = 1.0 / (defects.len() - index + 1).min(TUNING.diagnosis.most_budget_parts) as f64;
            let refute = |context: &mut _| neighbourhood::refute(self.book, &self.scope, timetable, defect, context);
            if let Some((part, used)) = context.share(share, refute) {
                self.add_refuted(&part, &used, context);
            }
        }
    }

    fn add_refuted(&mut self, part: &[Condition], used: &IdSet<EventId>, context: &mut Context) {
        let share = TUNING.diagnosis.new_core_share;
        let core = context.share(share, |context| Core::from_refutation(self.book, part, used, context));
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
            events.unite(&found.whole.as_ref().map_or_else(|| found.core.events(self.book), Conflict::events));
            // Where times are given, preassigned resources can conflict with nothing but such conditions.
            let has_no_other = found.core.conditions.iter().all(|&condition| is_general(condition));
            let goes = |condition: &&Condition| has_no_other || !is_general(**condition);
            particular.extend(found.core.conditions.iter().filter(goes));
            let is_also_short =
                |condition: &&Condition| condition.resource().is_some_and(|it| found.also_short.contains(it));
            if !found.also_short.is_empty() {
                particular.extend(self.scope.iter().filter(is_also_short).filter(goes));
            }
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
            let events: Vec<_> = found.core.events(self.book).iter().collect();
            let (message, size) = match &found.whole {
                Some(conflict) => {
                    let (need, supply) = conflict.need_and_supply();
                    (words::counted_conflict(self.book, conflict, &found.core, &found.also_short), need - supply)
                }
                None => (words::searched_conflict(self.book, &found.core), 1),
            };
            let by_cells = cells::conflict(self.book, &found.core, found.whole.as_ref(), &found.also_short);
            let (message, resources) = (by_cells.unwrap_or(message), found.core.resources().iter().collect());
            (Reverse((size, events.len())), Finding { message, resources, events, constraints })
        };
        let mut findings: Vec<_> = self.ward_findings().chain(self.cores.iter().map(finding)).collect();
        findings.sort_by_key(|&(size, _)| size);
        // Two long lessons that clash do so at each of their times, and one finding is enough.
        let mut seen = BTreeSet::new();
        let is_new = |it: &Finding| seen.insert((it.events.clone(), it.resources.clone(), it.constraints.clone()));
        findings.into_iter().map(|(_, finding)| finding).filter(is_new).collect()
    }

    /// One finding for all the nurses, or all the shifts, of which the same is said.
    fn ward_findings(&self) -> impl Iterator<Item = (Reverse<(i64, usize)>, Finding)> {
        let mut alike = IndexMap::<_, Vec<_>>::new();
        self.proofs.iter().for_each(|proof| alike.entry(&proof.message.predicate).or_default().push(proof));
        alike.into_iter().map(|(predicate, proofs)| {
            let mut message = format!("{}{} {predicate}", proofs[0].message.opening, proofs[0].message.subject);
            if proofs.len() > 1 {
                message += &format!(" The same holds for {}.", list(&proofs[1..], |it| &it.message.subject));
            }
            let finding = Finding {
                message: one_line(&message),
                resources: sorted_distinct(proofs.iter().flat_map(|it| it.resources.iter())),
                events: sorted_distinct(proofs.iter().flat_map(|it| it.events.iter())),
                constraints: sorted_distinct(
                    proofs.iter().flat_map(|it| &it.conditions).filter_map(|it| it.constraint()),
                ),
            };
            (Reverse((proofs[0].shortfall, finding.events.len())), finding)
        })
    }
}
