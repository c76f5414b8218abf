//! Minimums of work that add up to more than the shifts have room for.

use std::collections::BTreeMap;

use khe_platform::{IdVec, ResourceId, ResourceSet, Rule};

use super::alone::amount;
use super::nurse::{Nurse, places};
use crate::control::Context;
use crate::exact::tuning::TUNING;
use crate::model::ward::{Days, OFF, Term};
use crate::model::{Condition, Facts};

/// Nurses who must work more between them than there is to do.
pub(super) struct Surplus {
    /// Each nurse, with the positions of her rule and of its count.
    pub(super) counts: Vec<(ResourceId, usize, usize)>,
    pub(super) need: i64,
    pub(super) room: i64,
    /// The maximums of cover that take part.
    pub(super) maximums: Vec<Condition>,
}

/// Each nurse's highest minimum of one count, with the positions of its rule and its term.
type Minimums = BTreeMap<ResourceId, (i64, usize, usize)>;

/// One surplus at most for each thing that is counted. `facts` hold the limit resources constraints.
pub(super) fn find(facts: &Facts, days: &Days, nurses: &[&Nurse], context: &mut Context) -> Vec<Surplus> {
    let mut alike: Vec<(&Term, Minimums)> = Vec::new();
    for nurse in nurses {
        for (rule, position) in nurse.rules.iter().zip(0..).filter(|it| it.0.terms.len() <= TUNING.wards.most_counts) {
            for (term, at) in rule.terms.iter().zip(0..).take_while(|_| !context.poll(1)) {
                let counts_work = || term.days().all(|day| amount(term, day, OFF) == 0);
                let Some(least) = term.least_sum().filter(|_| counts_work()) else { continue };
                let index = alike.iter().position(|it| it.0.counts_the_same(term)).unwrap_or_else(|| {
                    alike.push((term, BTreeMap::new()));
                    alike.len() - 1
                });
                let highest = alike[index].1.entry(nurse.id).or_default();
                *highest = (least, position, at).max(*highest);
            }
        }
    }
    let surplus = |(term, minimums): (&Term, Minimums)| {
        let (need, group) = (minimums.values().map(|it| it.0).sum(), minimums.keys().copied().collect());
        let (mut room, mut maximums) = (0, Vec::new());
        for ((day, shift), (nurses, maximum)) in capacities(facts, days, &group, context)? {
            room += nurses * amount(term, day, shift);
            maximums.extend(maximum.filter(|_| amount(term, day, shift) > 0));
        }
        let counts = minimums.into_iter().map(|(nurse, (_, rule, term))| (nurse, rule, term)).collect();
        (need > room).then_some(Surplus { counts, need, room, maximums })
    };
    alike.into_iter().filter(|it| it.1.len() > 1).filter_map(surplus).collect()
}

/// For each day and shift, the most nurses of a group that it can take, and the maximum of cover that says so.
type Capacities = BTreeMap<(usize, u8), (i64, Option<Condition>)>;

fn capacities(facts: &Facts, days: &Days, group: &ResourceSet, context: &mut Context) -> Option<Capacities> {
    let mut shifts: IdVec<_, Vec<_>> = IdVec::filled(Vec::new(), facts.instance.events().len());
    let mut sizes = BTreeMap::<_, i64>::new();
    for (event, _, day, shift) in places(facts, days) {
        (!context.poll(1)).then_some(())?;
        shifts[event].push((day, shift));
        *sizes.entry((day, shift)).or_default() += 1;
    }
    let mut capacities: Capacities =
        sizes.iter().map(|(&it, &size)| (it, (size.min(group.len() as i64), None))).collect();
    for &(id, point) in &facts.joint {
        let (Rule::LimitResources { max: Some(max), .. }, condition) =
            (facts.book.rule(id), Condition::Holds(id, point))
        else {
            continue;
        };
        let mut counted = BTreeMap::<_, i64>::new();
        for event in facts.book.events(condition).filter(|_| group.is_subset(&facts.book.resources[id])) {
            facts.counted_slots(id, event).for_each(|slot| *counted.entry(shifts[event][slot]).or_default() += 1);
            (!context.poll(shifts[event].len() as u64)).then_some(())?;
        }
        for (shift, counted) in counted {
            let most = sizes[&shift] - counted + i64::from(*max);
            capacities.entry(shift).and_modify(|it| *it = if most < it.0 { (most, Some(condition)) } else { *it });
        }
    }
    Some(capacities)
}
