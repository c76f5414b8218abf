//! Counts over many days, such as hours, weekends or nights. As part of the state they would multiply the automaton.

use std::cmp::Reverse;
use std::ops::RangeInclusive;

use khe_platform::Cost;
use num_integer::gcd;

use crate::lagrangian::automaton::{AXES, Factor};
use crate::lagrangian::tuning::TUNING;
use crate::model::ward::{ShiftSet, Term, members};

pub(super) struct Counter<'a> {
    /// One of the terms that count the same thing.
    pub(super) term: &'a Term,
    /// Every gain is a multiple of this, and the count is kept in these units.
    pub(super) unit: u32,
    /// The cost of each count, up to the last that has no hard cost.
    costs: Vec<Cost>,
    /// For each stage, the most that the remaining days can add.
    pub(super) to_come: Vec<u32>,
}

impl<'a> Counter<'a> {
    /// `None` if every count has a hard cost, or the count can grow too large.
    fn new(terms: &[&'a Term], shifts: &[ShiftSet]) -> Option<Self> {
        let term = terms[0];
        let amounts = |day: usize| members(shifts[day]).map(move |shift| term.reading(day).amount(shift as u8));
        let unit = if term.is_plain_sum() { term.days().flat_map(amounts).fold(0, gcd).max(1) } else { 1 };
        let mut to_come = vec![0u32; shifts.len() + 1];
        for day in (0..shifts.len()).rev() {
            let most = || amounts(day).max().unwrap_or(0) / unit + term.reading(day).endings();
            to_come[day] = to_come[day + 1].saturating_add(if term.days().contains(&day) { most() } else { 0 });
        }
        if to_come[0] > TUNING.max_count {
            return None;
        }
        let cost = |count: u32| terms.iter().map(|term| term.cost_of_count(count.saturating_mul(unit))).sum();
        let mut costs: Vec<Cost> = (0..=to_come[0]).map(cost).collect();
        costs.truncate(costs.iter().rposition(|cost| cost.hard == 0)? + 1);
        Some(Self { term, unit, costs, to_come })
    }

    /// `None` stands for a hard cost.
    pub(super) fn cost(&self, count: u32) -> Option<i64> {
        self.costs.get(count as usize).filter(|cost| cost.hard == 0).map(|cost| cost.soft)
    }

    /// From the least count with no hard cost to the greatest.
    pub(super) fn allowed(&self) -> RangeInclusive<u32> {
        self.costs.iter().position(|cost| cost.hard == 0).unwrap_or(0) as u32..=self.costs.len() as u32 - 1
    }

    /// What a shift adds, if the count is a plain sum.
    pub(super) fn gain(&self, day: usize, shift: u8) -> u32 {
        if self.term.days().contains(&day) { self.term.reading(day).amount(shift) / self.unit } else { 0 }
    }

    fn can_cost(&self) -> bool {
        self.costs.len() <= self.to_come[0] as usize || self.costs.iter().any(|&cost| cost != Cost::ZERO)
    }

    fn greatest_gain(&self) -> u32 {
        self.to_come.windows(2).map(|pair| pair[0] - pair[1]).max().unwrap_or(0)
    }
}

/// A nurse's terms, divided by how the dynamic programme deals with them.
pub(super) struct TermRoles<'a> {
    /// The factors of the automaton, in order of first day.
    pub(super) factors: Vec<Factor<'a>>,
    /// The counts that the table follows exactly, the one with most values first.
    pub(super) axes: Vec<Counter<'a>>,
    /// The plain sums that the table sees only through Lagrange multipliers.
    pub(super) relaxed: Vec<Counter<'a>>,
}

impl<'a> TermRoles<'a> {
    /// `shifts` has the shifts that the nurse may work on each day.
    pub(super) fn new(terms: impl Iterator<Item = &'a Term>, shifts: &[ShiftSet]) -> Option<Self> {
        let (mut factors, mut alike): (_, Vec<Vec<&Term>>) = (Vec::new(), Vec::new());
        for term in terms {
            if term.charge.per_run || term.days().len() <= TUNING.short_count_days {
                factors.push(Factor { term, axis: None });
            } else if let Some(group) = alike.iter_mut().find(|group| group[0].counts_the_same(term)) {
                group.push(term);
            } else {
                alike.push(vec![term]);
            }
        }
        let mut counters = Vec::new();
        for terms in alike {
            counters.extend(Some(Counter::new(&terms, shifts)?).filter(Counter::can_cost).map(|it| (it, terms)));
        }
        // Multipliers do worst on a count that is limited from both sides, so counts with a minimum become axes first.
        counters.sort_by_key(|(it, _)| (it.term.is_plain_sum(), it.cost(0) == Some(0), Reverse(it.to_come[0])));

        let traded = counters.iter().filter(|(it, _)| it.costs.iter().any(|cost| cost.soft > 0)).count();
        let (mut axes, mut relaxed): (Vec<Counter>, _) = (Vec::new(), Vec::new());
        for (counter, terms) in counters {
            let cells = axes.iter().chain([&counter]).map(|it| it.costs.len()).product::<usize>();
            let is_first = axes.iter().all(|it| !it.term.is_plain_sum()) && counter.cost(0) != Some(0);
            let is_wanted = is_first || cells <= TUNING.max_axes_cells || !counter.term.is_plain_sum();
            // Hours in small units would fill the trust region, and still leave no room for a shift more or less. Where
            // soft counts are to be traded against each other, those make the better axes.
            let (gain, values) = TUNING.fine_count;
            let is_fine = counter.term.is_plain_sum() && counter.greatest_gain() > gain && counter.costs.len() > values;
            if is_wanted
                && !(is_fine && traded > 1)
                && axes.len() < AXES
                && counter.greatest_gain() <= TUNING.max_axis_gain
            {
                axes.push(counter);
            } else if counter.term.is_plain_sum() {
                relaxed.push(counter);
            } else {
                factors.extend(terms.into_iter().map(|term| Factor { term, axis: None }));
            }
        }
        axes.sort_by_key(|counter| Reverse(counter.costs.len()));
        factors.extend(axes.iter().enumerate().map(|(axis, it)| Factor { term: it.term, axis: Some((axis, it.unit)) }));
        factors.sort_by_key(|factor| factor.term.days().start);
        Some(Self { factors, axes, relaxed })
    }
}
