//! Turns the constraints on nurses' timetables into terms.

use std::collections::BTreeMap;
use std::sync::Arc;

use indexmap::IndexSet;
use khe_platform::{Constraint, Cost, CostFunction, Id, Instance, Limits, Polarity, Rule, TimeGroupId, TimeId};
use smallvec::SmallVec;

use super::term::{Ending, Reading};
use super::{Charge, Days, Nurse, ShiftSet, Term, members};
use crate::control::{Budget, Context};

/// Gives each nurse her terms, or adds them to the costs of her duties where days do not interact. `None` if a
/// constraint cannot be read day by day.
pub(super) fn derive(instance: &Instance, days: &Days, nurses: &mut [Nurse], budget: &Budget) -> Option<Vec<Term>> {
    let mut reader = Reader { instance, days, readings: IndexSet::new(), is_priced: true };
    let mut terms = Vec::new();
    for constraint in instance.constraints().iter().filter(|it| it.weight > 0) {
        let Some(by_history) = holders_by_history(instance, &constraint.rule) else { continue };
        for offset in instance.repeat_offsets(&constraint.rule) {
            if budget.is_interrupted() {
                return None;
            }
            for term in reader.terms(constraint, offset)? {
                for (&carried, holders) in &by_history {
                    let Some(term) = with_history(&term, carried, &constraint.rule) else { continue };
                    if refunds_excess(&term) {
                        return None;
                    } else if is_separable(&term) {
                        holders.iter().for_each(|&nurse| add_to_duties(&term, &mut nurses[nurse]));
                    } else {
                        holders.iter().for_each(|&nurse| nurses[nurse].terms.push(terms.len()));
                        terms.push(term);
                    }
                }
            }
        }
    }
    nurses.iter_mut().for_each(|nurse| nurse.terms.sort_by_key(|&term| terms[term].first_day));
    Some(terms)
}

/// Reads hard constraints one at a time, for proofs that must say which of them take part.
pub(crate) struct HardTermReader<'a>(Reader<'a>);

impl<'a> HardTermReader<'a> {
    pub(crate) fn new(instance: &'a Instance, days: &'a Days) -> Self {
        Self(Reader { instance, days, readings: IndexSet::new(), is_priced: false })
    }

    /// Groups of nurses, each with terms in which a cost on any day breaks the constraint. What cannot be read in that
    /// way is left out. `None` if the budget runs out.
    pub(crate) fn read(
        &mut self,
        constraint: &Constraint,
        context: &mut Context,
    ) -> Option<Vec<(Vec<usize>, Vec<Term>)>> {
        let Some(by_history) = holders_by_history(self.0.instance, &constraint.rule) else { return Some(Vec::new()) };
        let mut groups: Vec<_> = by_history.values().map(|holders| (holders.clone(), Vec::new())).collect();
        for offset in self.0.instance.repeat_offsets(&constraint.rule) {
            let terms = self.0.terms(constraint, offset).unwrap_or_default();
            for (&carried, (_, held)) in by_history.keys().zip(&mut groups) {
                let own = terms.iter().filter_map(|term| with_history(term, carried, &constraint.rule));
                held.extend(own.filter(|term| !term.has_refund()));
            }
            (!context.poll(1 + terms.iter().map(|term| term.days().len() as u64).sum::<u64>())).then_some(())?;
        }
        Some(groups)
    }
}

/// The nurses under a rule, by what they bring from the cycle before. `None` if it is no rule on nurses.
fn holders_by_history(instance: &Instance, rule: &Rule) -> Option<BTreeMap<u32, Vec<usize>>> {
    let carried: BTreeMap<_, _> = rule.history().iter().flat_map(|it| it.values.iter().copied()).collect();
    let mut by_history: BTreeMap<u32, Vec<usize>> = BTreeMap::new();
    for nurse in instance.selected_resources(rule.resources()?) {
        by_history.entry(carried.get(&nurse).copied().unwrap_or(0)).or_default().push(nurse.index());
    }
    Some(by_history)
}

/// The term for a nurse who brings `carried` from the cycle before. `None` if it can never have a cost.
fn with_history(term: &Term, carried: u32, rule: &Rule) -> Option<Term> {
    let mut term = Term { carried, ..term.clone() };
    if rule.history().is_some_and(|it| if term.charge.per_run { carried > 0 } else { it.before > 0 }) {
        term.prepaid = term.charge.cost(carried, term.charge.after.saturating_add(rule.time_groups().len() as u32));
    }
    if carried.saturating_add(term.most()) <= term.charge.limits.max {
        term.charge.limits.max = u32::MAX;
    }
    let Charge { per_run, allow_zero, limits, .. } = term.charge;
    let is_idle = if per_run || (allow_zero && limits.min <= 1) {
        limits.min <= 1 && limits.max == u32::MAX
    } else {
        term.is_safe(carried, term.most())
    };
    (!is_idle).then_some(term)
}

/// Whether an excess that is paid day by day could be given back at the end. That takes a minimum above the maximum,
/// and a shortfall that the cycle before has paid. A search that drops a schedule at its first hard cost would miss it.
fn refunds_excess(term: &Term) -> bool {
    let Limits { min, max } = term.charge.limits;
    min > max && term.prepaid > term.charge.excess(term.carried)
}

/// Whether each day's cost depends on that day alone.
fn is_separable(term: &Term) -> bool {
    let charges_each = term.charge.limits == Limits::new(0, 0) && term.charge.function == CostFunction::Linear;
    term.days().len() == 1 || (charges_each && term.is_plain_sum())
}

fn add_to_duties(term: &Term, nurse: &mut Nurse) {
    for day in term.days() {
        nurse.duties[day].iter_mut().for_each(|duty| duty.cost += term.step(day, term.start(), duty.shift).1);
    }
}

/// Some times, as the shifts that they hold on each day, in order of day.
type Footprint = SmallVec<[(usize, ShiftSet); 2]>;

struct Reader<'a> {
    instance: &'a Instance,
    days: &'a Days,
    readings: IndexSet<Arc<Reading>>,
    /// Whether the size of a cost matters, and not just that there is one.
    is_priced: bool,
}

impl Reader<'_> {
    /// The terms of one repeat of a constraint, for a nurse with no history.
    fn terms(&mut self, constraint: &Constraint, offset: u32) -> Option<Vec<Term>> {
        let (instance, function) = (self.instance, constraint.cost_function);
        let after = constraint.rule.history().map_or(0, |history| history.after);
        let charge = |limits: Limits, allow_zero: bool| Charge {
            per_run: matches!(constraint.rule, Rule::LimitActiveIntervals { .. }),
            limits,
            after,
            allow_zero,
            function,
            unit: constraint.unit_cost(),
        };
        let days = self.days;
        let of_group = |group: TimeGroupId| footprint(days, instance.times_in(group).iter().map(|it| it.plus(offset)));
        let with_polarity = |groups: &[(TimeGroupId, Polarity)]| -> Vec<_> {
            groups.iter().map(|&(group, polarity)| (of_group(group), polarity == Polarity::Positive)).collect()
        };
        let (footprints, charge, by_workload, is_per_part): (Vec<Footprint>, _, _, _) = match &constraint.rule {
            Rule::ClusterBusyTimes { time_groups, limits, allow_zero, .. } => {
                return Some(vec![self.over_groups(charge(*limits, *allow_zero), with_polarity(time_groups))?]);
            }
            Rule::LimitActiveIntervals { time_groups, limits, .. } => {
                return Some(vec![self.over_groups(charge(*limits, false), with_polarity(time_groups))?]);
            }
            // One shift in a day leaves no idle time in it.
            Rule::LimitIdleTimes { time_groups, limits, .. } => {
                return (limits.min == 0 && time_groups.iter().all(|&it| of_group(it).len() <= 1)).then(Vec::new);
            }
            Rule::AvoidUnavailableTimes { times, .. } => {
                let mut times: Vec<TimeId> = instance.selected_times(times).collect();
                times.sort_unstable();
                (vec![footprint(days, times.into_iter())], charge(Limits::new(0, 0), false), false, false)
            }
            Rule::LimitBusyTimes { time_groups, limits, allow_zero, .. } => {
                let footprints = time_groups.iter().copied().map(of_group).collect();
                (footprints, charge(*limits, *allow_zero), false, function.is_per_part())
            }
            Rule::LimitWorkload { time_groups, limits, allow_zero, .. } => {
                let cycle = time_groups.is_empty().then(|| footprint(days, instance.times().ids()));
                let footprints = time_groups.iter().copied().map(of_group).chain(cycle).collect();
                (footprints, charge(*limits, *allow_zero), true, false)
            }
            _ => return Some(Vec::new()),
        };
        let mut terms: Vec<Term> = footprints.iter().map(|it| self.sum(charge, it, by_workload)).collect();
        terms.retain(|term| with_history(term, 0, &constraint.rule).is_some());
        (terms.len() <= 1 || !self.is_priced || is_per_part || function == CostFunction::Linear).then_some(terms)
    }

    /// Adds up the shifts of a footprint, or their workloads.
    fn sum(&mut self, charge: Charge, footprint: &Footprint, by_workload: bool) -> Term {
        let first_day = footprint.first().map_or(0, |it| it.0);
        let mut readings = vec![Reading::default(); footprint.last().map_or(0, |it| it.0) + 1 - first_day];
        for &(day, shifts) in footprint {
            let amount = |shift| if by_workload { self.days.workload(day, shift) } else { 1 };
            add_amounts(&mut readings[day - first_day], shifts, amount);
        }
        self.term(charge, first_day, readings)
    }

    /// Counts active time groups, or their runs. `None` if too many groups overlap.
    fn over_groups(&mut self, charge: Charge, groups: Vec<(Footprint, bool)>) -> Option<Term> {
        let all_days = || groups.iter().flat_map(|(footprint, _)| footprint).map(|it| it.0);
        let first_day = all_days().min().unwrap_or(0);
        let mut readings = vec![Reading::default(); all_days().max().unwrap_or(0) + 1 - first_day];
        // For each day, the bits of `State::busy` that are in use between that day and the next.
        let mut taken = vec![0u32; readings.len()];
        let mut end = 0;
        for (footprint, is_positive) in &groups {
            let own_end = footprint.last().map_or(0, |it| it.0 - first_day);
            // Runs follow the listed order, so a group waits for those before it.
            end = if charge.per_run { end.max(own_end) } else { own_end };
            let start = footprint.first().map_or(end, |it| it.0 - first_day);
            let shifts = footprint.last().filter(|_| own_end == end).map_or(0, |it| it.1);
            if start == end && !charge.per_run {
                let all = self.days.all_shifts(first_day + end);
                add_amounts(&mut readings[end], if *is_positive { shifts } else { all & !shifts }, |_| 1);
                continue;
            }
            let free = taken[start..end].iter().fold(u32::MAX, |free, taken| free & !taken);
            let bit = if start == end { 0 } else { 1u32.checked_shl(free.trailing_zeros())? };
            taken[start..end].iter_mut().for_each(|taken| *taken |= bit);
            for &(day, shifts) in footprint.iter().filter(|it| it.0 - first_day < end) {
                readings[day - first_day].lasting.push((bit, shifts));
            }
            readings[end].ending.push(Ending { bit, shifts, is_positive: *is_positive });
        }
        Some(self.term(charge, first_day, readings))
    }

    fn term(&mut self, charge: Charge, first_day: usize, readings: Vec<Reading>) -> Term {
        let mut later = 0u32;
        let mut shared = Vec::with_capacity(readings.len());
        for reading in readings.into_iter().rev() {
            let most = reading.most();
            let known = self.readings.get_index_of(&reading);
            let index = known.unwrap_or_else(|| self.readings.insert_full(Arc::new(reading)).0);
            shared.push((self.readings[index].clone(), later));
            later = later.saturating_add(most);
        }
        shared.reverse();
        Term { charge, first_day, readings: shared, carried: 0, prepaid: Cost::ZERO }
    }
}

/// `times` must be in order.
fn footprint(days: &Days, times: impl Iterator<Item = TimeId>) -> Footprint {
    let mut footprint = Footprint::new();
    for (day, shifts) in times.map(|time| days.locate(time)) {
        match footprint.last_mut() {
            Some(last) if last.0 == day => last.1 |= shifts,
            _ => footprint.push((day, shifts)),
        }
    }
    footprint
}

fn add_amounts(reading: &mut Reading, shifts: ShiftSet, amount: impl Fn(usize) -> u32) {
    let needed = (ShiftSet::BITS - shifts.leading_zeros()) as usize;
    reading.amounts.resize(reading.amounts.len().max(needed), 0);
    members(shifts).for_each(|shift| reading.amounts[shift] += amount(shift));
}
