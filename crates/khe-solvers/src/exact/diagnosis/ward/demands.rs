//! What the hard constraints ask of the nurses together.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use fixedbitset::FixedBitSet;
use khe_platform::{EventId, Point, ResourceSet, Rule};

use crate::control::Context;
use crate::model::ward::{Days, ShiftSet};
use crate::model::{Condition, Facts};

/// Some shifts: days in order, each with its shifts.
pub(super) type Footprint = Vec<(usize, ShiftSet)>;

/// A need for some nurses in some places.
pub(super) struct Demand {
    pub(super) slots: Vec<(EventId, usize)>,
    pub(super) footprint: Footprint,
    /// Those who may meet it.
    pub(super) pool: ResourceSet,
    pub(super) amount: i64,
    /// The least workload of any of its places.
    pub(super) workload: i64,
    /// The condition that asks for it.
    pub(super) condition: Condition,
    /// The demands that one nurse in one place could meet together with this one.
    overlaps: Vec<usize>,
}

pub(super) struct Demands {
    pub(super) all: Vec<Demand>,
    /// The demands that start on each day.
    by_day: Vec<Vec<usize>>,
    /// Those that a conflict has named already.
    pub(super) is_spent: FixedBitSet,
}

impl Demands {
    /// A demand for each place that must be filled, and for each minimum of cover. `facts` are those of `scope`.
    pub(super) fn new(facts: &Facts, scope: &[Condition], days: &Days, context: &mut Context) -> Option<Self> {
        let (mut all, mut by_day) = (Vec::<Demand>::new(), vec![Vec::new(); days.len()]);
        let (mut by_slot, exclusive) = (BTreeMap::<_, Vec<usize>>::new(), facts.exclusive());
        for &condition in scope {
            (!context.poll(1)).then_some(())?;
            // A nurse who may clash can fill any number of places at once.
            let Some(mut new) = demand(facts, days, condition).filter(|it| it.pool.is_subset(&exclusive)) else {
                continue;
            };
            let index = all.len();
            for &slot in &new.slots {
                let others = by_slot.entry(slot).or_default();
                for &other in others.iter() {
                    if !all[other].pool.is_disjoint(&new.pool) && all[other].overlaps.last() != Some(&index) {
                        all[other].overlaps.push(index);
                        new.overlaps.push(other);
                    }
                }
                context.spend(1 + others.len() as u64 / 16);
                others.push(index);
            }
            by_day[new.footprint.first().map_or(0, |it| it.0)].push(index);
            all.push(new);
        }
        Some(Self { is_spent: FixedBitSet::with_capacity(all.len()), all, by_day })
    }

    /// The unspent demands that lie wholly within some shifts.
    pub(super) fn within(&self, shifts: &[(usize, ShiftSet)]) -> Vec<usize> {
        let has = |&(day, wanted): &(usize, ShiftSet)| {
            shifts.binary_search_by_key(&day, |it| it.0).is_ok_and(|it| wanted & !shifts[it].1 == 0)
        };
        let starting = shifts.iter().flat_map(|&(day, _)| &self.by_day[day]).copied();
        starting.filter(|&it| !self.is_spent[it] && self.all[it].footprint.iter().all(has)).collect()
    }

    /// Subsets of some demands in which no two overlap, so that their amounts add up. One prefers the large demands,
    /// and one those with few nurses.
    pub(super) fn independent(&self, demands: &[usize]) -> Vec<Vec<usize>> {
        let greedy = |prefers_large: bool| {
            let (mut order, mut is_barred) = (demands.to_vec(), BTreeSet::new());
            order.sort_by_cached_key(|&it| {
                let Demand { amount, pool, slots, .. } = &self.all[it];
                (Reverse(if prefers_large { *amount } else { 0 }), pool.len(), slots.len())
            });
            order.retain(|&it| {
                let is_free = !is_barred.contains(&it);
                is_barred.extend(self.all[it].overlaps.iter().copied().filter(|_| is_free));
                is_free
            });
            order.sort_unstable();
            order
        };
        let mut subsets = vec![greedy(true), greedy(false)];
        subsets.dedup();
        subsets
    }
}

fn demand(facts: &Facts, days: &Days, condition: Condition) -> Option<Demand> {
    let (book, instance) = (facts.book, facts.instance);
    let Condition::Holds(id, point) = condition else { return None };
    let (slots, amount, counted) = match (book.rule(id), point) {
        (Rule::AssignResource { .. }, Point::Slot(event, slot)) => (vec![(event, slot)], 1, None),
        (&Rule::LimitResources { min: Some(min @ 1..), .. }, _) => {
            let slots = |event| facts.counted_slots(id, event).map(move |slot| (event, slot));
            (book.events(condition).flat_map(slots).collect(), min.into(), Some(&book.resources[id]))
        }
        _ => return None,
    };
    let (mut pool, mut footprint) = (ResourceSet::default(), BTreeMap::<_, ShiftSet>::new());
    for &(event, slot) in &slots {
        pool.unite(&facts.candidates(event, slot));
        let (day, shift) = days.shift_of(instance.events()[event].time?, instance.slots(event)[slot].workload);
        *footprint.entry(day).or_default() |= 1 << shift;
    }
    counted.into_iter().for_each(|counted| pool.intersect(counted));
    let workload = slots.iter().map(|&(event, slot)| instance.slots(event)[slot].workload).min()?.into();
    let footprint = footprint.into_iter().collect();
    Some(Demand { slots, footprint, pool, amount, workload, condition, overlaps: Vec::new() })
}
