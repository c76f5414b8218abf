//! Counts over many days, such as hours, weekends or nights. As states they would multiply the automaton.

use std::cmp::Reverse;
use std::ops::RangeInclusive;

use khe_platform::Cost;
use num_integer::gcd;

use crate::lagrangian::automaton::{AXES, Member};
use crate::model::ward::{ShiftSet, Term, members};

/// A count over this many days or fewer is left to the automaton.
const SHORT: usize = 7;
/// The most that one day may add to an axis of the table.
const MAX_GAIN: u32 = 64;
/// A count after the first becomes an axis only while the table has at most this many cells.
const MAX_CELLS: usize = 400;
const MAX_COUNT: u32 = 1_000_000;

pub(super) struct Counter<'a> {
    /// One of the terms that count the same thing.
    pub(super) term: &'a Term,
    /// Every gain is a multiple of this, and counts are in these.
    pub(super) unit: u32,
    /// By count, up to the last with no hard cost.
    costs: Vec<Cost>,
    /// The most that the days from each on can add, and then 0.
    pub(super) to_come: Vec<u32>,
}

impl<'a> Counter<'a> {
    /// `None` if every count has a hard cost, or there are too many.
    fn new(terms: &[&'a Term], shifts: &[ShiftSet]) -> Option<Self> {
        let term = terms[0];
        let amounts = |day: usize| members(shifts[day]).map(move |shift| term.reading(day).amount(shift as u8));
        let unit = if term.is_plain_sum() { term.days().flat_map(amounts).fold(0, gcd).max(1) } else { 1 };
        let mut to_come = vec![0u32; shifts.len() + 1];
        for day in (0..shifts.len()).rev() {
            let most = || amounts(day).max().unwrap_or(0) / unit + term.reading(day).endings();
            to_come[day] = to_come[day + 1].saturating_add(if term.days().contains(&day) { most() } else { 0 });
        }
        if to_come[0] > MAX_COUNT {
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

/// A nurse's terms, by how the programme deals with them.
pub(super) struct Division<'a> {
    /// The automaton's, in order of first day.
    pub(super) members: Vec<Member<'a>>,
    /// Those that the table follows exactly, the longest first.
    pub(super) axes: Vec<Counter<'a>>,
    /// Plain sums that the table sees only through multipliers.
    pub(super) relaxed: Vec<Counter<'a>>,
}

impl<'a> Division<'a> {
    /// `shifts` are those that she may work on each day.
    pub(super) fn new(terms: impl Iterator<Item = &'a Term>, shifts: &[ShiftSet]) -> Option<Self> {
        let (mut members, mut alike): (_, Vec<Vec<&Term>>) = (Vec::new(), Vec::new());
        for term in terms {
            if term.charge.per_run || term.days().len() <= SHORT {
                members.push(Member { term, axis: None });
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
        // A count with a minimum binds from both sides, which multipliers follow worst.
        counters.sort_by_key(|(it, _)| (it.term.is_plain_sum(), it.cost(0) == Some(0), Reverse(it.to_come[0])));

        let (mut axes, mut relaxed): (Vec<Counter>, _) = (Vec::new(), Vec::new());
        for (counter, terms) in counters {
            let cells = axes.iter().chain([&counter]).map(|it| it.costs.len()).product::<usize>();
            let is_first = axes.iter().all(|it| !it.term.is_plain_sum()) && counter.cost(0) != Some(0);
            let is_wanted = is_first || cells <= MAX_CELLS || !counter.term.is_plain_sum();
            if is_wanted && axes.len() < AXES && counter.greatest_gain() <= MAX_GAIN {
                axes.push(counter);
            } else if counter.term.is_plain_sum() {
                relaxed.push(counter);
            } else {
                members.extend(terms.into_iter().map(|term| Member { term, axis: None }));
            }
        }
        axes.sort_by_key(|counter| Reverse(counter.costs.len()));
        members.extend(axes.iter().enumerate().map(|(axis, it)| Member { term: it.term, axis: Some((axis, it.unit)) }));
        members.sort_by_key(|member| member.term.days().start);
        Some(Self { members, axes, relaxed })
    }
}
