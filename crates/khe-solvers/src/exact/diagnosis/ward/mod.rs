//! The conflicts of a ward that need no search over whole rosters.
//!
//! `alone` tests each nurse against her own rules, `cover` tests what the shifts need against what the nurses can give,
//! and `room` tests what the nurses must work against what the shifts can take. `messages` and `phrases` word them.

mod alone;
mod cover;
mod demands;
mod messages;
mod nurse;
mod phrases;
mod room;
mod schedules;

use std::ops::Range;

use khe_platform::{Constraint, EventId, IdSet, IdVec, Point, ResourceId, ResourceSet, Rule};

use self::alone::{Impasse, Kind, Verdict};
use self::cover::{Cover, Shortage};
use self::demands::Demands;
pub(super) use self::messages::Message;
use self::nurse::{Nurse, Source};
pub(super) use self::phrases::Phrases;
use self::room::Surplus;
use super::counting::Measure;
use crate::control::Context;
use crate::exact::tuning::TUNING;
use crate::model::ward::{Days, ShiftSet};
use crate::model::{Condition, Facts, Rulebook, sorted_distinct};

/// A conflict, with all that takes part in it.
pub(super) struct Proof {
    pub(super) message: Message,
    /// Together they cannot hold.
    pub(super) conditions: Vec<Condition>,
    /// Those of them that ask for too much. Without them, what is still impossible is another conflict.
    pub(super) demanding: Vec<Condition>,
    pub(super) resources: ResourceSet,
    pub(super) events: IdSet<EventId>,
    /// In shifts, or 1 where there is no such measure.
    pub(super) shortfall: i64,
}

/// The checks of one ward. They remember what they have settled, and so report nothing twice.
pub(super) struct WardChecks<'a> {
    /// Those of the clashes, and of the conditions on places.
    facts: Facts<'a>,
    days: Days,
    phrases: Phrases<'a>,
    nurses: IdVec<ResourceId, Nurse>,
    /// The nurses of whom it is not known whether they have a schedule, those with most bans first.
    unsettled: Vec<ResourceId>,
    /// The nurses who are known to have none.
    blamed: ResourceSet,
    demands: Demands,
}

impl<'a> WardChecks<'a> {
    /// `None` if the instance is no ward of shifts that are one time long, or the budget runs out.
    pub(super) fn new(book: &'a Rulebook, context: &mut Context) -> Option<Self> {
        let is_of_shifts = book.has_given_times && book.instance.events().iter().all(|event| event.duration == 1);
        (is_of_shifts && !context.is_over()).then_some(())?;
        let days = Days::new(&book.instance)?;
        let is_on_places = |it: &Constraint| {
            use Rule::*;
            matches!(
                it.rule,
                AvoidClashes { .. } | AssignResource { .. } | PreferResources { .. } | LimitResources { .. }
            )
        };
        let scope = book.scope(|it| it.required && it.extension().is_none() && is_on_places(it));
        let facts = Facts::new(book, &scope);
        let nurses = nurse::nurses(&facts, &days, context)?;
        let demands = Demands::new(&facts, &scope, &days, context)?;
        let mut unsettled: Vec<_> = nurses.ids().collect();
        unsettled.sort_by_cached_key(|&it| {
            nurses[it]
                .open_shifts(0..nurses[it].rules.len())
                .into_iter()
                .filter(|&shifts: &ShiftSet| shifts > 1)
                .count()
        });
        let (phrases, blamed) = (Phrases::new(book), ResourceSet::default());
        Some(Self { facts, days, phrases, nurses, unsettled, blamed, demands })
    }

    /// The checks that take little time: each nurse against her leave and her runs, each day's cover, and the room.
    pub(super) fn quick(&mut self, context: &mut Context) -> Vec<Proof> {
        let [first, second] = TUNING.wards.quick_states;
        let mut proofs = context.share(TUNING.wards.step_share, |context| self.check_nurses(first, context));
        proofs.extend(context.share(TUNING.wards.step_share, |context| {
            self.check_cover(|cover, context| cover.check_days(context), context)
        }));
        let others: Vec<_> = self.nurses.iter().filter(|nurse| !self.blamed.contains(nurse.id)).collect();
        let surpluses = context.share(TUNING.wards.step_share, |it| room::find(&self.facts, &self.days, &others, it));
        proofs.extend(surpluses.iter().map(|surplus| self.of_surplus(surplus, context)));
        proofs.extend(self.check_nurses(second, context));
        proofs
    }

    /// The rest: each nurse against all her rules, and cover over stretches of days.
    pub(super) fn thorough(&mut self, context: &mut Context) -> Vec<Proof> {
        let [first, second] = TUNING.wards.thorough_states;
        let mut proofs = context.share(TUNING.wards.step_share, |context| self.check_nurses(first, context));
        let share = if self.unsettled.is_empty() { 1.0 } else { TUNING.wards.step_share };
        proofs.extend(
            context.share(share, |context| self.check_cover(|cover, context| cover.check_stretches(context), context)),
        );
        proofs.extend(self.check_nurses(second, context));
        proofs
    }

    fn check_nurses(&mut self, most_states: usize, context: &mut Context) -> Vec<Proof> {
        let mut proofs = Vec::new();
        for nurse in std::mem::take(&mut self.unsettled) {
            let check = (!context.is_over()).then(|| alone::check(&self.nurses[nurse], most_states, context));
            match check.unwrap_or(Verdict::Unknown) {
                Verdict::HasSchedule => (),
                Verdict::Unknown => self.unsettled.push(nurse),
                Verdict::HasNone(impasse) => {
                    proofs.push(self.of_impasse(&self.nurses[nurse], &impasse, context));
                    self.blamed.insert(nurse);
                }
            }
        }
        proofs
    }

    fn check_cover(&mut self, check: fn(&mut Cover, &mut Context), context: &mut Context) -> Vec<Proof> {
        if self.demands.all.is_empty() {
            return Vec::new();
        }
        let mut cover = Cover::new(&self.days, &self.nurses, &mut self.demands);
        check(&mut cover, context);
        let (shortages, mut conditions) = (cover.shortages, 0);
        let proofs = shortages.iter().map(|shortage| self.of_shortage(shortage, context));
        let fits = |proof: &Proof| {
            let before = conditions;
            conditions += proof.conditions.len();
            before < TUNING.wards.most_conditions
        };
        proofs.take_while(fits).collect()
    }

    fn of_impasse(&self, nurse: &Nurse, impasse: &Impasse, context: &mut Context) -> Proof {
        let mut proof = Proof::new(messages::impasse(&self.phrases, nurse, impasse));
        let mut rules = impasse.rules.clone();
        if let Kind::Misses(miss) = &impasse.kind {
            rules.push(miss.rule);
        }
        self.add_nurse(&mut proof, nurse, &rules, 0..self.days.len(), context);
        // All her limits go, or each other way to the same end would be told as a conflict of its own.
        let limits = (0..nurse.rules.len()).filter(|&it| matches!(nurse.rules[it].source, Source::Constraint(_)));
        let limits = limits.filter(|it| rules.contains(it) || !nurse.rules[*it].terms.is_empty());
        proof.demanding = limits.flat_map(|rule| nurse.conditions(rule, &self.facts, &self.days)).collect();
        if proof.demanding.is_empty() {
            proof.demanding.clone_from(&proof.conditions);
        }
        proof.sorted()
    }

    fn of_shortage(&self, shortage: &Shortage, context: &mut Context) -> Proof {
        let mut proof = Proof::new(messages::shortage(&self.phrases, &self.nurses, &self.demands, shortage));
        for demand in shortage.demands.iter().map(|&it| &self.demands.all[it]) {
            proof.demanding.push(demand.condition);
            for &(event, slot) in &demand.slots {
                proof.events.insert(event);
                let preferences = self.facts.preferences(event, slot).iter();
                proof.conditions.extend(preferences.map(|&id| Condition::Holds(id, Point::Slot(event, slot))));
            }
        }
        proof.conditions.extend(proof.demanding.iter().copied());
        let days = || shortage.demands.iter().flat_map(|&it| &self.demands.all[it].footprint).map(|it| it.0);
        let span = days().min().unwrap_or(0)..days().max().map_or(0, |last| last + 1);
        for (nurse, _, rules) in &shortage.givers {
            let nurse = &self.nurses[*nurse];
            let has_only_bans = rules.iter().all(|&rule| nurse.rules[rule].terms.is_empty());
            let span = if has_only_bans { span.clone() } else { 0..self.days.len() };
            self.add_nurse(&mut proof, nurse, rules, span, context);
        }
        if shortage.measure == Measure::Periods {
            proof.shortfall = shortage.need - shortage.supply();
        }
        proof.sorted()
    }

    fn of_surplus(&self, surplus: &Surplus, context: &mut Context) -> Proof {
        let mut proof = Proof::new(messages::surplus(&self.phrases, &self.nurses, surplus));
        proof.conditions.clone_from(&surplus.maximums);
        proof.events.extend(surplus.maximums.iter().flat_map(|&it| self.facts.book.events(it)));
        for &(nurse, rule, _) in &surplus.counts {
            self.add_nurse(&mut proof, &self.nurses[nurse], &[rule], 0..self.days.len(), context);
            proof.demanding.extend(self.nurses[nurse].conditions(rule, &self.facts, &self.days));
        }
        proof.sorted()
    }

    /// `span` has the days that the proof looks at.
    fn add_nurse(&self, proof: &mut Proof, nurse: &Nurse, rules: &[usize], span: Range<usize>, context: &mut Context) {
        let before = proof.conditions.len();
        proof.resources.insert(nurse.id);
        proof.conditions.extend(nurse.one_task_a_day(&self.facts, &self.days, &span));
        for &rule in rules {
            proof.conditions.extend(nurse.conditions(rule, &self.facts, &self.days));
            if let Source::Preassigned(event) = nurse.rules[rule].source {
                proof.events.insert(event);
            }
        }
        context.spend((proof.conditions.len() - before) as u64 / 8);
    }
}

impl Proof {
    fn new(message: Message) -> Self {
        let (conditions, demanding, resources, events) = Default::default();
        Self { message, conditions, demanding, resources, events, shortfall: 1 }
    }

    fn sorted(self) -> Self {
        Self { conditions: sorted_distinct(self.conditions), demanding: sorted_distinct(self.demanding), ..self }
    }
}
