//! Cover that is more than the nurses who may give it can work: on one day, or over a stretch of days.

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use khe_platform::{IdVec, ResourceId, ResourceSet};

use super::alone::amount;
use super::demands::{Demands, Footprint};
use super::nurse::{Nurse, NurseRule};
use super::schedules::{Ceiling, Reach, Search};
use crate::control::Context;
use crate::exact::diagnosis::counting::{Measure, Network, SINK};
use crate::exact::tuning::TUNING;
use crate::model::ward::{Days, OFF, ShiftSet, Term, members};

/// Independent demands that need more than their nurses can give.
pub(super) struct Shortage {
    pub(super) demands: Vec<usize>,
    pub(super) measure: Measure,
    pub(super) need: i64,
    /// Each nurse who may meet one of them, the most that she can give, and the rules that see to that.
    pub(super) givers: Vec<(ResourceId, i64, Vec<usize>)>,
}

impl Shortage {
    pub(super) fn supply(&self) -> i64 {
        self.givers.iter().map(|giver| giver.1).sum()
    }
}

pub(super) struct Cover<'a> {
    pub(super) days: &'a Days,
    pub(super) nurses: &'a IdVec<ResourceId, Nurse>,
    pub(super) demands: &'a mut Demands,
    /// The shifts that each nurse's bans leave her on each day.
    open: IdVec<ResourceId, Vec<ShiftSet>>,
    pub(super) shortages: Vec<Shortage>,
}

impl<'a> Cover<'a> {
    pub(super) fn new(days: &'a Days, nurses: &'a IdVec<ResourceId, Nurse>, demands: &'a mut Demands) -> Self {
        let open = nurses.iter().map(|nurse| nurse.open_shifts(0..nurse.rules.len())).collect();
        Self { days, nurses, demands, open, shortages: Vec::new() }
    }

    /// Matches each day's demands to the nurses who are not banned from them, and finds the Hall sets.
    pub(super) fn check_days(&mut self, context: &mut Context) {
        for day in 0..self.days.len() {
            loop {
                let subsets = self.demands.independent(&self.demands.within(&[(day, ShiftSet::MAX)]));
                let short = subsets.into_iter().find_map(|demands| self.hall_set(day, demands, context));
                if !short.is_some_and(|demands| self.check(&demands, Measure::Periods, 1, context)) {
                    break;
                }
            }
        }
    }

    /// The narrowest demands are met first, so that a shortage of one skill is not told as one of all nurses.
    fn hall_set(&self, day: usize, mut demands: Vec<usize>, context: &mut Context) -> Option<Vec<usize>> {
        (!demands.is_empty() && !context.is_over()).then_some(())?;
        let (all, mut network) = (&self.demands.all, Network::new());
        let nurses: IdVec<ResourceId, _> = self.nurses.iter().map(|_| network.add_limit(SINK, 1)).collect();
        let able =
            |it: usize| all[it].pool.iter().filter(move |&nurse| self.open[nurse][day] & all[it].footprint[0].1 != 0);
        demands.sort_by_cached_key(|&it| able(it).count());
        let nodes: Vec<_> = demands.iter().map(|&it| network.add_choice(able(it).map(|nurse| nurses[nurse]))).collect();
        for (&demand, &node) in demands.iter().zip(&nodes) {
            for _ in 0..all[demand].amount {
                (!context.poll(network.take_work())).then_some(())?;
                if network.send(node, 1) == 0 {
                    // The other places of a shift that nobody can work belong to the same conflict.
                    let is_twin =
                        |it: usize| all[it].footprint == all[demand].footprint && all[it].pool == all[demand].pool;
                    let short =
                        demands.iter().zip(&nodes).filter(|&(&it, &node)| network.is_saturated(node) || is_twin(it));
                    return Some(short.map(|it| *it.0).collect());
                }
            }
        }
        None
    }

    /// Tries stretches of days and each pool of nurses in them, those that leave the nurses least time off first.
    pub(super) fn check_stretches(&mut self, context: &mut Context) {
        if self.demands.all.is_empty() {
            return;
        }
        let stretches = self.stretches(context).into_iter();
        let (short, long) = stretches.partition(|it: &Footprint| it.len() <= TUNING.wards.longest_window);
        context.share(TUNING.wards.windows_share, |context| self.check_all(short, context));
        self.check_all(long, context);
    }

    /// The whole cycle, the shifts that each rule counts, and the windows in which a limit on runs may bind.
    fn stretches(&self, context: &mut Context) -> BTreeSet<Footprint> {
        let whole: Footprint = (0..self.days.len()).map(|day| (day, self.days.all_shifts(day) & !(1 << OFF))).collect();
        let (mut stretches, mut of_runs) = (BTreeSet::from([whole.clone()]), BTreeSet::from([whole]));
        let mut seen = BTreeSet::new();
        for rule in self.nurses.iter().flat_map(|it| &it.rules).filter(|&it| seen.insert(Rc::as_ptr(it))) {
            for term in rule.terms.iter().take_while(|term| !context.poll(1 + term.days().len() as u64 / 16)) {
                let watched = term.days().map(|day| (day, term.reading(day).watched() & !(1 << OFF)));
                let footprint: Footprint = watched.filter(|it| it.1 != 0).collect();
                of_runs.extend(term.charge.per_run.then(|| footprint.clone()));
                stretches.insert(footprint);
            }
        }
        for footprint in &of_runs {
            for length in (1..=TUNING.wards.longest_window).take_while(|_| !context.poll(footprint.len() as u64)) {
                stretches.extend(footprint.windows(length).map(<[_]>::to_vec));
            }
        }
        stretches
    }

    fn check_all(&mut self, stretches: Vec<Footprint>, context: &mut Context) {
        let mut parts = context.share(TUNING.wards.listing_share, |context| self.parts(&stretches, context));
        parts.sort_by(|one, other| other.0.total_cmp(&one.0).then(other.1.len().cmp(&one.1.len())));
        for most_states in TUNING.wards.cover_states {
            for (_, demands) in &parts {
                let (all, is_spent) = (&self.demands.all, &self.demands.is_spent);
                if context.poll(1) || demands.iter().any(|&it| is_spent[it]) {
                    continue;
                }
                let has_mixed_lengths = demands.iter().any(|&it| all[it].workload != all[demands[0]].workload);
                if !self.check(demands, Measure::Periods, most_states, context) && has_mixed_lengths {
                    self.check(demands, Measure::Workload, most_states, context);
                }
            }
        }
    }

    /// Independent demands, each set with the share of its nurses' available days that it needs.
    fn parts(&self, stretches: &[Footprint], context: &mut Context) -> Vec<(f64, Vec<usize>)> {
        let (all, mut parts) = (&self.demands.all, BTreeMap::new());
        for stretch in stretches {
            let demands = self.demands.within(stretch);
            let mut pools = vec![ResourceSet::below(self.nurses.len())];
            for pool in demands.iter().map(|&it| &all[it].pool) {
                pools.extend((pools.len() < TUNING.wards.most_pools && !pools.contains(pool)).then(|| pool.clone()));
            }
            for pool in &pools {
                if context.poll(1 + (demands.len() + stretch.len() * pool.len() / 64) as u64) {
                    break;
                }
                let theirs: Vec<_> = demands.iter().copied().filter(|&it| all[it].pool.is_subset(pool)).collect();
                let days = |nurse| stretch.iter().filter(|&&(day, shifts)| self.open[nurse][day] & shifts != 0).count();
                let available = pool.iter().map(days).sum::<usize>().max(1) as f64;
                for part in self.demands.independent(&theirs).into_iter().filter(|it| !it.is_empty()) {
                    let share = part.iter().map(|&it| all[it].amount).sum::<i64>() as f64 / available;
                    parts.entry(part).and_modify(|it: &mut f64| *it = it.max(share)).or_insert(share);
                }
            }
            if context.is_over() {
                break;
            }
        }
        parts.into_iter().map(|(part, share)| (share, part)).collect()
    }

    /// Records a shortage if the demands need more than the sum of what each nurse alone could give them.
    fn check(&mut self, demands: &[usize], measure: Measure, most_states: usize, context: &mut Context) -> bool {
        let Some(shortage) = self.shortage(demands, measure, most_states, context) else { return false };
        self.demands.is_spent.extend(demands.iter().copied());
        self.shortages.push(shortage);
        true
    }

    fn shortage(
        &self,
        demands: &[usize],
        measure: Measure,
        most_states: usize,
        context: &mut Context,
    ) -> Option<Shortage> {
        let chosen = || demands.iter().map(|&it| &self.demands.all[it]);
        let need = chosen().map(|it| it.amount * if measure == Measure::Workload { it.workload } else { 1 }).sum();
        let mut pool = ResourceSet::default();
        chosen().for_each(|demand| pool.unite(&demand.pool));
        let gain_of = |nurse: ResourceId| {
            let mut wanted = vec![0; self.days.len()];
            let hers = chosen().filter(|it| it.pool.contains(nurse));
            hers.flat_map(|it| &it.footprint).for_each(|&(day, shifts)| wanted[day] |= shifts);
            move |day: usize, shift: u8| match (wanted[day] >> shift & 1, measure) {
                (0, _) => 0,
                (_, Measure::Periods) => 1,
                (_, Measure::Workload) => self.days.workload(day, shift.into()).into(),
            }
        };
        let (mut supply, mut ceilings) = (0, Vec::new());
        for nurse in pool.iter() {
            context.spend(demands.len() as u64 / 32);
            let search = Search { nurse: &self.nurses[nurse], gain: &gain_of(nurse), most_states };
            let ceiling = search.ceiling(None, limits_work, i64::MIN, context)?;
            // A nurse who has no schedule at all is a conflict of her own.
            let Reach::AtMost(searched) = ceiling.reach else { return None };
            let counted = self.by_one_count(&search).filter(|it| it.0 < searched);
            let most = counted.map_or(searched, |it| it.0);
            supply += most;
            (supply < need).then_some(())?;
            ceilings.push((nurse, most, counted.map(|it| it.1), ceiling));
        }
        let shrunk = |(nurse, most, count, mut ceiling): (_, i64, Option<usize>, Ceiling)| {
            if count.is_none() {
                let search = Search { nurse: &self.nurses[nurse], gain: &gain_of(nurse), most_states };
                search.shrink(&mut ceiling, most + 1, context);
            }
            (nurse, most, count.map_or(ceiling.rules, |rule| vec![rule]))
        };
        Some(Shortage { demands: demands.to_vec(), measure, need, givers: ceilings.into_iter().map(shrunk).collect() })
    }

    /// The lowest ceiling that the maximum of one sum sets, with its rule. It needs no states, however long the sum.
    fn by_one_count(&self, search: &Search) -> Option<(i64, usize)> {
        let shifts = |day| members(self.days.all_shifts(day)).map(move |shift| (day, shift as u8));
        let gains = (0..self.days.len()).flat_map(shifts).map(|(day, shift)| (day, shift, (search.gain)(day, shift)));
        let gains: Vec<_> = gains.filter(|it| it.2 > 0).collect();
        let ceiling = |term: &Term| {
            let most = term.most_sum()?;
            let alone = |&(day, shift, gain): &(usize, u8, i64)| (most * gain).checked_div(amount(term, day, shift));
            gains.iter().try_fold(0, |ceiling: i64, it| Some(ceiling.max(alone(it)?)))
        };
        let rules = search.nurse.rules.iter().zip(0..).filter(|it| it.0.terms.len() <= TUNING.wards.most_counts);
        rules.flat_map(|(rule, position)| rule.terms.iter().filter_map(ceiling).map(move |it| (it, position))).min()
    }
}

/// Whether a rule that a schedule breaks is worth its states. A long sum that is merely too low is not, since the
/// schedule works only the shifts that are asked about.
fn limits_work(rule: &NurseRule, schedule: &[u8]) -> bool {
    let is_low = |term: &Term| {
        let sum: i64 = term.days().map(|day| amount(term, day, schedule[day])).sum();
        term.is_plain_sum() && term.most_sum().is_none_or(|most| sum <= most)
    };
    !rule.has_long_count() || !rule.terms.iter().all(is_low)
}
