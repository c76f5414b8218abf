//! Finds the start at which a waiting item displaces least.
//!
//! The rivals give a price for every start at once. Rooms and limits can only add to it, so they are worked out only
//! for the starts that could still be the cheapest.

use std::ops::Range;

use khe_platform::ResourceId;
use smallvec::SmallVec;

use super::partial::{NONE, Partial};
use super::rooms::RoomChooser;
use super::tally::Kind;
use crate::control::Random;

/// A way to place an item.
#[derive(Default)]
pub(super) struct Plan {
    pub(super) start: usize,
    pub(super) rooms: Vec<ResourceId>,
    pub(super) displaced: Vec<u32>,
    /// The sum of the prices of those items, and of the wishes that it goes against.
    pub(super) price: f32,
}

impl Plan {
    /// Returns whether the item is new to the plan.
    #[inline]
    pub(super) fn displace(&mut self, item: u32, partial: &Partial) -> bool {
        let is_new = !self.displaced.contains(&item);
        if is_new {
            self.displaced.push(item);
            self.price += partial.prices[item as usize];
        }
        is_new
    }
}

/// The items whose going lowers an excess at the least price for each unit, of those seen so far.
#[derive(Default)]
struct Remedy {
    items: Vec<u32>,
    unit_price: f32,
    excess: i32,
    /// What the plan can spend and still be the cheapest.
    allowance: f32,
}

impl Remedy {
    #[inline]
    fn may_be_beaten_at(&self, price: f32) -> bool {
        price < self.allowance && price < self.unit_price * self.excess as f32
    }
}

#[derive(Default)]
pub(super) struct Planner {
    pub(super) best: Plan,
    /// What a plan pays for each wish that it goes against.
    pub(super) wish_price: f32,
    trial: Plan,
    /// For each start, the price of the rivals in the way, and the first of their entries in `blockers`.
    starts: Vec<(f32, u32)>,
    /// Each is a rival, and the next entry for the same start.
    blockers: Vec<(u32, u32)>,
    /// For each counted set, whether the item in hand is in it. A trial changes no other.
    is_own: Vec<bool>,
    rooms: RoomChooser,
    remedy: Remedy,
    /// Members of a counted set that would go together, each with the times that it fills.
    leaving: Vec<(u32, Range<usize>)>,
}

impl Planner {
    /// Looks for a plan of a price below `limit`, and leaves it in [`Self::best`]. At a start that is tabu, the item may
    /// only take other rooms that are free.
    pub(super) fn plan(
        &mut self,
        partial: &mut Partial,
        index: usize,
        limit: f32,
        is_tabu: impl Fn(usize) -> bool,
        random: &mut Random,
    ) -> bool {
        let item = &partial.problem.items[index];
        self.price_rivals(partial, index);
        let (mut least, mut first, has_choice) = (limit, None, item.has_choice_of_rooms());
        for start in random.rotation(&item.starts) {
            let (price, blocker) = &mut self.starts[start];
            if *price < limit && is_tabu(start) && (*blocker != NONE || !has_choice) {
                *price = f32::INFINITY;
            } else if *price < least {
                (least, first) = (*price, Some(start));
            }
        }
        let Some(first) = first else { return false };
        self.is_own.resize(partial.tallies.len(), false);
        item.sets.iter().for_each(|&(set, _)| self.is_own[set] = true);
        self.best.price = limit;
        let others = random.rotation(&item.starts).filter(|&start| start != first);
        for start in [first].into_iter().chain(others) {
            if self.best.price <= least {
                break;
            }
            let is_cheaper = self.starts[start].0 < self.best.price && self.try_start(partial, index, start, random);
            if is_cheaper && (self.trial.displaced.is_empty() || !is_tabu(start)) {
                std::mem::swap(&mut self.trial, &mut self.best);
            }
        }
        item.sets.iter().for_each(|&(set, _)| self.is_own[set] = false);
        self.best.price < limit
    }

    fn price_rivals(&mut self, partial: &mut Partial, index: usize) {
        let (problem, item) = (partial.problem, &partial.problem.items[index]);
        self.starts.clear();
        self.starts.resize(problem.times, (0.0, NONE));
        self.blockers.clear();
        let has_choice = item.has_choice_of_rooms();
        let ticks = problem.relations.for_each_ruled_out(index, &item.domain, &partial.starts, |start, rival| {
            let (price, first) = &mut self.starts[start];
            *price += partial.prices[rival as usize];
            self.blockers.push((rival, std::mem::replace(first, self.blockers.len() as u32)));
            // Taking the very place of a like item would change nothing.
            if partial.starts[rival as usize] as usize == start
                && problem.items[rival as usize].class == item.class
                && !has_choice
            {
                *price = f32::INFINITY;
            }
        });
        let charge = |start: usize, _| self.starts[start].0 += self.wish_price;
        let more = problem.wishes.for_each_ruled_out(index, &item.domain, &partial.starts, charge);
        partial.ticks += ticks + 4 * more + self.blockers.len() + 2 * item.starts.len() + 30;
    }

    /// Works out the trial plan for a start. Returns whether it is cheaper than the best.
    fn try_start(&mut self, partial: &mut Partial, index: usize, start: usize, random: &mut Random) -> bool {
        let (item, mut entry) = (&partial.problem.items[index], self.starts[start].1);
        (self.trial.start, self.trial.price) = (start, self.starts[start].0);
        self.trial.displaced.clear();
        while let Some(&(rival, next)) = self.blockers.get(entry as usize) {
            self.trial.displaced.push(rival);
            entry = next;
        }
        if !self.rooms.choose(partial, index, &mut self.trial, self.best.price, random) {
            return false;
        } else if item.sets.is_empty() {
            return true;
        }
        self.trial.displaced.iter().for_each(|&other| self.count_displaced(partial, other, -1));
        self.count(partial, index, start, 1);
        let is_valid = item.sets.iter().all(|&(set, length)| {
            (0..partial.tallies[set].each.len()).all(|tally| {
                partial.tallies[set].excess(tally) == 0
                    || self.mend(partial, (set, tally), start..start + length, random)
            })
        });
        self.count(partial, index, start, -1);
        self.trial.displaced.iter().for_each(|&other| self.count_displaced(partial, other, 1));
        is_valid
    }

    /// Enters an item in the sets of the item in hand, or with a `sign` of -1 takes it out.
    #[inline]
    fn count(&self, partial: &mut Partial, item: usize, start: usize, sign: i32) {
        for &(set, length) in partial.problem.items[item].sets.iter().filter(|it| self.is_own[it.0]) {
            partial.ticks += partial.tallies[set].change(start..start + length, sign);
        }
    }

    #[inline]
    fn count_displaced(&self, partial: &mut Partial, item: u32, sign: i32) {
        self.count(partial, item as usize, partial.starts[item as usize] as usize, sign);
    }

    /// Displaces items until a limit has no excess. Returns false if that costs too much. `own` is the new item's span.
    fn mend(&mut self, partial: &mut Partial, rule: (usize, usize), own: Range<usize>, random: &mut Random) -> bool {
        let ((set, tally), problem) = (rule, partial.problem);
        let (members, limit) = (&problem.sets[set].items, partial.tallies[set].each[tally].limit);
        while let excess @ 1.. = partial.tallies[set].excess(tally) {
            let remedy = &mut self.remedy;
            (remedy.excess, remedy.allowance, remedy.unit_price) =
                (excess, self.best.price - self.trial.price, f32::INFINITY);
            remedy.items.clear();
            partial.ticks += members.len();
            let mut shared = SmallVec::<[usize; 8]>::new();
            for (member, length) in random.rotation(members) {
                let Some(span) = partial.span(member, length) else { continue };
                let tallies = &partial.tallies[set];
                if !self.remedy.may_be_beaten_at(partial.prices[member])
                    || !tallies.each[tally].may_gain_from(span.clone())
                    || self.trial.displaced.contains(&(member as u32))
                {
                    continue;
                } else if tallies.counts[span.start] > 1 && limit.kind == Kind::Busy {
                    // A time is free only when all its items have gone.
                    if !shared.contains(&span.start) {
                        shared.push(span.start);
                        self.weigh_emptying(partial, rule, &[span.start]);
                    }
                } else {
                    self.leaving.clear();
                    self.leaving.push((member as u32, span));
                    self.weigh_leaving(partial, rule, partial.prices[member]);
                }
            }
            for (group, times) in limit.groups.times.iter().enumerate() {
                if partial.tallies[set].each[tally].may_gain_from_emptying(group)
                    && !times.iter().any(|it| own.contains(it))
                {
                    self.weigh_emptying(partial, rule, times);
                }
            }
            if self.remedy.items.is_empty() {
                return false;
            }
            for position in 0..self.remedy.items.len() {
                if self.trial.displace(self.remedy.items[position], partial) {
                    self.count_displaced(partial, self.remedy.items[position], -1);
                }
            }
        }
        true
    }

    /// Weighs displacing all the members of a set that run at some times.
    fn weigh_emptying(&mut self, partial: &mut Partial, rule: (usize, usize), times: &[usize]) {
        let (members, mut price) = (&partial.problem.sets[rule.0].items, 0.0);
        let (first, last) = (times[0], times[times.len() - 1]);
        self.leaving.clear();
        partial.ticks += members.len();
        for &(member, length) in members {
            let is_there =
                |it: &Range<usize>| it.start <= last && it.end > first && times.iter().any(|time| it.contains(time));
            if let Some(span) = partial.span(member, length).filter(is_there)
                && !self.trial.displaced.contains(&(member as u32))
            {
                price += partial.prices[member];
                if !self.remedy.may_be_beaten_at(price) {
                    return;
                }
                self.leaving.push((member as u32, span));
            }
        }
        self.weigh_leaving(partial, rule, price);
    }

    #[inline]
    fn weigh_leaving(&mut self, partial: &mut Partial, (set, tally): (usize, usize), price: f32) {
        let (tallies, remedy) = (&mut partial.tallies[set], &mut self.remedy);
        self.leaving.iter().for_each(|(_, span)| partial.ticks += tallies.change(span.clone(), -1));
        let gain = remedy.excess - tallies.excess(tally);
        self.leaving.iter().for_each(|(_, span)| partial.ticks += tallies.change(span.clone(), 1));
        if gain > 0 && price < remedy.unit_price * gain as f32 {
            remedy.unit_price = price / gain as f32;
            remedy.items.clear();
            remedy.items.extend(self.leaving.iter().map(|it| it.0));
        }
    }
}
