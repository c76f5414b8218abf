//! Chooses the rooms of a plan, and displaces the items that hold them or that the rules on rooms set against them.

use std::ops::Range;

use khe_platform::{Id, ResourceId};
use smallvec::SmallVec;

use super::partial::{NONE, Partial};
use super::plan::Plan;
use super::slots::{Changes, Demand, RoomRule};
use crate::control::Random;

/// An item's time in one place, within one time group.
#[derive(Clone)]
struct Stay {
    group: usize,
    positions: Range<usize>,
    place: u32,
    item: u32,
}

#[derive(Default)]
pub(super) struct RoomChooser {
    /// What the rules add to the price in each zone of the slot in hand, once that is known.
    zones: Vec<Option<f32>>,
    stays: Vec<Stay>,
}

impl RoomChooser {
    /// Fills each slot in turn at the least price. Returns false if the plan's price would reach `limit`.
    pub(super) fn choose(
        &mut self,
        partial: &mut Partial,
        index: usize,
        plan: &mut Plan,
        limit: f32,
        random: &mut Random,
    ) -> bool {
        let (problem, item) = (partial.problem, &partial.problem.items[index]);
        plan.rooms.clear();
        for slot in &item.slots {
            let (mut least, mut chosen) = (limit - plan.price, None);
            self.zones.clear();
            self.zones.resize(if slot.rules.is_empty() { 0 } else { slot.candidates.len() }, None);
            for (room, zone) in random.rotation(&slot.candidates) {
                partial.ticks += 3;
                let mut price = price_of_holders(partial, plan, room, item.duration);
                if price < least && !slot.rules.is_empty() {
                    price += match self.zones[zone] {
                        Some(known) => known,
                        None => {
                            let (before, displaced) = (plan.price, plan.displaced.len());
                            self.obey_rules(partial, index, plan, room);
                            plan.displaced.truncate(displaced);
                            *self.zones[zone].insert(std::mem::replace(&mut plan.price, before) - before)
                        }
                    };
                }
                if price < least {
                    (least, chosen) = (price, Some(room));
                    if price == 0.0 {
                        break;
                    }
                }
            }
            let Some(room) = chosen else { return false };
            for &holder in &partial.holders[room.index() * problem.times + plan.start..][..item.duration] {
                _ = holder != NONE && plan.displace(holder, partial);
            }
            self.obey_rules(partial, index, plan, room);
            plan.rooms.push(room);
        }
        plan.price < limit
    }

    /// Displaces what stands against a room in the plan's next slot. The price is infinite if that is not enough.
    fn obey_rules(&mut self, partial: &mut Partial, index: usize, plan: &mut Plan, room: ResourceId) {
        let problem = partial.problem;
        for rule in problem.items[index].slots[plan.rooms.len()].rules.iter().map(|&it| &problem.room_rules[it]) {
            partial.ticks += 40 + 6 * rule.slots.len();
            plan.rooms.push(room);
            let is_met = match &rule.demand {
                Demand::Quota(counted, limits) => {
                    let rooms = rule.slots.iter().map(|&(_, slot)| plan.rooms.get(slot));
                    let taken = rooms.clone().flatten().filter(|&&room| counted.contains(room)).count() as u32;
                    taken <= limits.max && taken + rooms.filter(Option::is_none).count() as u32 >= limits.min
                }
                &Demand::Variety(most) => self.limit_variety(partial, index, plan, rule, most),
                Demand::Changes(changes) => self.limit_changes(partial, index, plan, rule, changes),
            };
            plan.rooms.pop();
            if !is_met {
                plan.price = f32::INFINITY;
                return;
            }
        }
    }

    fn limit_variety(
        &mut self,
        partial: &Partial,
        index: usize,
        plan: &mut Plan,
        rule: &RoomRule,
        most: usize,
    ) -> bool {
        let stay = |(item, _, room): (u32, _, ResourceId)| Stay {
            group: 0,
            positions: 0..0,
            place: room.index() as u32,
            item,
        };
        self.stays.clear();
        self.stays.extend(filled(partial, index, plan, rule).map(stay));
        self.stays.sort_unstable_by_key(|it| (it.place, it.item));
        while runs(&self.stays).count() > most {
            if !self.displace_cheapest_run(partial, index, plan, |_| true) {
                return false;
            }
        }
        true
    }

    fn limit_changes(
        &mut self,
        partial: &Partial,
        index: usize,
        plan: &mut Plan,
        rule: &RoomRule,
        changes: &Changes,
    ) -> bool {
        let (groups, own) = (&changes.groups, plan.start..plan.start + partial.problem.items[index].duration);
        let is_own_group = |group: usize| groups.touching(own.clone()).any(|it| it == group);
        self.stays.clear();
        for (item, span, room) in filled(partial, index, plan, rule) {
            let Some(place) = changes.place_of[room] else { continue };
            for group in groups.touching(span.clone()).filter(|&it| changes.most.is_some() || is_own_group(it)) {
                self.stays.push(Stay { group, positions: groups.positions(group, &span), place, item });
            }
        }
        self.stays.sort_unstable_by_key(|it| (it.group, it.positions.start, it.positions.end, it.place, it.item));
        for own in self.stays.iter().filter(|it| it.item == index as u32) {
            let is_too_soon = |first: &Stay, second: &Stay| {
                second.positions.start.checked_sub(first.positions.end).is_some_and(|it| it < changes.least_separation)
            };
            let elsewhere = self.stays.iter().filter(|it| it.group == own.group && it.place != own.place);
            for other in elsewhere.filter(|it| is_too_soon(own, it) || is_too_soon(it, own)) {
                plan.displace(other.item, partial);
            }
        }
        self.stays.retain(|it| !plan.displaced.contains(&it.item));
        loop {
            let by_group = self.stays.chunk_by(|a, b| a.group == b.group);
            let counts = by_group.map(|stays| (stays[0].group, runs(stays).count() as u32 - 1));
            let crowded = counts.clone().find(|&(_, count)| changes.most_in_group.is_some_and(|most| count > most));
            if crowded.is_none() && changes.most.is_none_or(|most| counts.clone().map(|it| it.1).sum::<u32>() <= most) {
                return true;
            }
            let at_fault = counts.filter(|&it| it.1 > 0 && crowded.is_none_or(|crowded| crowded == it));
            let groups = SmallVec::<[usize; 8]>::from_iter(at_fault.map(|it| it.0));
            if !self.displace_cheapest_run(partial, index, plan, |group| groups.contains(&group)) {
                return false;
            }
        }
    }

    /// Displaces a run of stays in one place, in one of some groups. Returns false if the item in hand is in them all.
    fn displace_cheapest_run(
        &mut self,
        partial: &Partial,
        index: usize,
        plan: &mut Plan,
        is_meant: impl Fn(usize) -> bool,
    ) -> bool {
        let price = |run: &[Stay]| run.iter().map(|it| partial.prices[it.item as usize]).sum::<f32>();
        let may_go = |run: &&[Stay]| is_meant(run[0].group) && run.iter().all(|it| it.item != index as u32);
        let Some(run) = runs(&self.stays).filter(may_go).min_by(|a, b| price(a).total_cmp(&price(b))) else {
            return false;
        };
        run.iter().for_each(|it| _ = plan.displace(it.item, partial));
        self.stays.retain(|it| !plan.displaced.contains(&it.item));
        true
    }
}

fn runs(stays: &[Stay]) -> impl Iterator<Item = &[Stay]> + Clone {
    stays.chunk_by(|a, b| a.group == b.group && a.place == b.place)
}

/// The item, the times and the room of each of a rule's slots that would be filled under a plan.
fn filled<'a>(
    partial: &'a Partial,
    index: usize,
    plan: &'a Plan,
    rule: &'a RoomRule,
) -> impl Iterator<Item = (u32, Range<usize>, ResourceId)> + 'a {
    rule.slots.iter().filter_map(move |&(item, slot)| {
        let duration = partial.problem.items[item].duration;
        if item == index {
            return Some((item as u32, plan.start..plan.start + duration, *plan.rooms.get(slot)?));
        }
        let span = partial.span(item, duration).filter(|_| !plan.displaced.contains(&(item as u32)))?;
        Some((item as u32, span, partial.rooms[item][slot]))
    })
}

/// The price of the items that hold a room during a plan, and that it does not displace yet.
#[inline]
fn price_of_holders(partial: &Partial, plan: &Plan, room: ResourceId, duration: usize) -> f32 {
    let (first, mut price, mut last) = (room.index() * partial.problem.times + plan.start, 0.0, NONE);
    if plan.rooms.contains(&room) && partial.problem.exclusive.contains(room) {
        return f32::INFINITY;
    }
    for place in first..first + duration {
        let holder = partial.holders[place];
        if partial.problem.unavailable[place] {
            return f32::INFINITY;
        } else if holder != NONE && holder != last && !plan.displaced.contains(&holder) {
            price += partial.prices[holder as usize];
        }
        last = holder;
    }
    price
}
