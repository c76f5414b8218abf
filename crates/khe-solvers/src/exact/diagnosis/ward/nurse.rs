//! What the hard constraints ask of each nurse, whatever the others do.

use std::collections::BTreeMap;
use std::ops::Range;
use std::rc::Rc;

use khe_platform::{ConstraintId, EventId, Id, IdVec, Point, Polarity, ResourceId, ResourceSet, Rule, TimeId};

use crate::control::Context;
use crate::model::ward::{Days, HardTermReader, OFF, ShiftSet, Term, members};
use crate::model::{Condition, Facts, sorted_distinct};

pub(super) struct Nurse {
    pub(super) id: ResourceId,
    /// On each day, the day off and the shifts that have a place for her type of resource.
    shifts: Vec<ShiftSet>,
    pub(super) rules: Vec<Rc<NurseRule>>,
}

/// One reason why a nurse cannot work as she likes.
pub(super) struct NurseRule {
    pub(super) source: Source,
    /// Days, each with the shifts that are ruled out whatever she does on other days.
    pub(super) bans: Vec<(usize, ShiftSet)>,
    /// The parts of the rule that look at several days.
    pub(super) terms: Vec<Term>,
}

#[derive(Clone, Copy)]
pub(super) enum Source {
    Constraint(ConstraintId),
    Preassigned(EventId),
    /// Prefer resources constraints keep her from every place of some shifts.
    Unqualified,
}

impl NurseRule {
    fn of_bans(source: Source, bans: Vec<(usize, ShiftSet)>) -> Rc<Self> {
        Rc::new(Self { source, bans, terms: Vec::new() })
    }

    fn of_terms(constraint: ConstraintId, days: &Days, all: Vec<Term>) -> Rc<Self> {
        let (daily, terms): (Vec<_>, _) = all.into_iter().partition(Term::is_settled_daily);
        let mut bans = BTreeMap::<_, ShiftSet>::new();
        for term in &daily {
            for day in term.days() {
                let costs = |&shift: &usize| term.step(day, term.start(), shift as u8).1.hard > 0;
                *bans.entry(day).or_default() |=
                    members(days.all_shifts(day)).filter(costs).map(|it| 1 << it).sum::<u64>();
            }
        }
        let bans = bans.into_iter().filter(|&(_, shifts)| shifts != 0).collect();
        Rc::new(Self { source: Source::Constraint(constraint), bans, terms })
    }

    /// Whether following the rule takes many states.
    pub(super) fn has_long_count(&self) -> bool {
        self.terms.iter().any(|term| !term.charge.per_run && term.days().len() > 7)
    }
}

impl Nurse {
    /// The shifts that the bans of some of her rules leave her on each day.
    pub(super) fn open_shifts(&self, rules: impl IntoIterator<Item = usize>) -> Vec<ShiftSet> {
        let mut open = self.shifts.clone();
        rules.into_iter().flat_map(|rule| &self.rules[rule].bans).for_each(|&(day, shifts)| open[day] &= !shifts);
        open
    }

    /// The hard conditions that one of her rules stands for.
    pub(super) fn conditions(&self, rule: usize, facts: &Facts, days: &Days) -> Vec<Condition> {
        let (instance, rule) = (facts.instance, &self.rules[rule]);
        match rule.source {
            Source::Constraint(id) => {
                let offsets = instance.repeat_offsets(facts.book.rule(id)).into_iter();
                offsets.map(|offset| Condition::Holds(id, Point::Resource(self.id, offset))).collect()
            }
            Source::Preassigned(_) => Vec::new(),
            Source::Unqualified => {
                let is_banned = |&(_, _, day, shift): &(_, _, usize, u8)| {
                    rule.bans.binary_search_by_key(&day, |it| it.0).is_ok_and(|it| rule.bans[it].1 >> shift & 1 == 1)
                };
                let excluding = |(event, slot, ..): (_, _, usize, u8)| {
                    let excludes = |&&id: &&ConstraintId| !facts.book.resources[id].contains(self.id);
                    let id = facts.preferences(event, slot).iter().find(excludes)?;
                    Some(Condition::Holds(*id, Point::Slot(event, slot)))
                };
                places(facts, days).filter(is_banned).filter_map(excluding).collect()
            }
        }
    }

    /// The conditions that give her at most one task on each of some days. Every proof takes them for granted.
    pub(super) fn one_task_a_day(&self, facts: &Facts, days: &Days, span: &Range<usize>) -> Vec<Condition> {
        let (instance, mut conditions) = (facts.instance, Vec::new());
        let is_daily = |times: &[TimeId], offset: u32| match times {
            [first, .., last] => {
                let day = days.locate(first.plus(offset)).0;
                span.contains(&day) && day == days.locate(last.plus(offset)).0
            }
            _ => false,
        };
        for (id, constraint) in instance.constraints().entries().filter(|it| it.1.required && it.1.weight > 0) {
            let stretches: Vec<Vec<TimeId>> = match &constraint.rule {
                Rule::AvoidClashes { .. } => Vec::new(),
                Rule::LimitBusyTimes { time_groups, limits, .. } if limits.max == 1 => {
                    time_groups.iter().map(|&group| instance.times_in(group).to_vec()).collect()
                }
                Rule::ClusterBusyTimes { time_groups, limits, history: None, .. } if limits.max == 1 => {
                    let positive = time_groups.iter().filter(|it| it.1 == Polarity::Positive);
                    let singles = positive.map(|it| instance.times_in(it.0)).filter(|times| times.len() == 1);
                    vec![sorted_distinct(singles.flatten().copied())]
                }
                _ => continue,
            };
            let mut nurses = constraint.rule.resources().into_iter().flat_map(|it| instance.selected_resources(it));
            if nurses.any(|nurse| nurse == self.id) {
                let is_clash = matches!(constraint.rule, Rule::AvoidClashes { .. });
                let offsets = instance.repeat_offsets(&constraint.rule).into_iter();
                let offsets = offsets.filter(|&offset| is_clash || stretches.iter().any(|it| is_daily(it, offset)));
                conditions.extend(offsets.map(|offset| Condition::Holds(id, Point::Resource(self.id, offset))));
            }
        }
        conditions
    }
}

/// Each event and slot, with its day and shift.
pub(super) fn places<'a>(facts: &'a Facts, days: &'a Days) -> impl Iterator<Item = (EventId, usize, usize, u8)> + 'a {
    let instance = facts.instance;
    instance.events().entries().flat_map(move |(id, event)| {
        instance.slots(id).iter().enumerate().filter_map(move |(position, slot)| {
            let (day, shift) = days.shift_of(event.time?, slot.workload);
            Some((id, position, day, shift))
        })
    })
}

/// Every resource as a nurse. `None` if the budget runs out.
pub(super) fn nurses(facts: &Facts, days: &Days, context: &mut Context) -> Option<IdVec<ResourceId, Nurse>> {
    let instance = facts.instance;
    let nurse = |id| Nurse { id, shifts: vec![1 << OFF; days.len()], rules: Vec::new() };
    let mut nurses: IdVec<ResourceId, Nurse> = instance.resources().ids().map(nurse).collect();
    add_places(facts, days, &mut nurses, context)?;
    let mut reader = HardTermReader::new(instance, days);
    for (id, constraint) in instance.constraints().entries().filter(|it| it.1.required && it.1.weight > 0) {
        let counts_tasks = matches!(constraint.rule, Rule::LimitWorkload { .. });
        for (holders, terms) in reader.read(constraint, context)? {
            let rule = NurseRule::of_terms(id, days, terms);
            // A nurse who may hold two tasks at once can have more workload than her shifts show.
            let is_bound = |&nurse: &ResourceId| !counts_tasks || facts.resources[nurse].avoids_clashes;
            for nurse in holders.into_iter().map(ResourceId::new).filter(is_bound) {
                nurses[nurse].rules.extend((!rule.bans.is_empty() || !rule.terms.is_empty()).then(|| rule.clone()));
            }
        }
    }
    Some(nurses)
}

/// Gives each nurse her shifts, and the rules that preassignments and qualifications make.
fn add_places(facts: &Facts, days: &Days, nurses: &mut IdVec<ResourceId, Nurse>, context: &mut Context) -> Option<()> {
    let mut by_shift = BTreeMap::<_, (ResourceSet, ResourceSet)>::new();
    for (event, position, day, shift) in places(facts, days) {
        let slot = &facts.instance.slots(event)[position];
        let (of_type, qualified) = by_shift.entry((day, shift)).or_default();
        qualified.unite(&facts.candidates(event, position));
        if let Some(nurse) = slot.preassigned {
            of_type.insert(nurse);
            let at_once = days.locate(facts.instance.events()[event].time?).1;
            let worked = if facts.resources[nurse].avoids_clashes { 1 << shift } else { at_once };
            nurses[nurse].rules.push(NurseRule::of_bans(Source::Preassigned(event), vec![(day, !worked)]));
        } else {
            of_type.unite(&facts.book.of_type[slot.resource_type]);
        }
        (!context.poll(1)).then_some(())?;
    }
    for nurse in nurses.iter_mut() {
        let mut bans = BTreeMap::<_, ShiftSet>::new();
        for (&(day, shift), (_, qualified)) in by_shift.iter().filter(|(_, it)| it.0.contains(nurse.id)) {
            nurse.shifts[day] |= 1 << shift;
            if !qualified.contains(nurse.id) {
                *bans.entry(day).or_default() |= 1 << shift;
            }
        }
        nurse.rules.extend((!bans.is_empty()).then(|| NurseRule::of_bans(Source::Unqualified, Vec::from_iter(bans))));
        (!context.poll(by_shift.len() as u64 / 32)).then_some(())?;
    }
    Some(())
}
