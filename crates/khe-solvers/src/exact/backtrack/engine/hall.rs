//! Propagates Hall sets. When some of a resource's events need all the times that are left to them, the resource's
//! other events cannot have those times.

use super::trail::{Literal, Reason, Trail};
use crate::exact::backtrack::memory::bytes;

/// A set of one resource's users, or of times. It is copied as a value and stays in registers. With `FixedBitSet`s,
/// which allocate, the search of a fully loaded school takes more than twice the instructions.
type Bits = u128;

/// The most times in an instance for which Hall sets are propagated.
pub(crate) const MOST_TIMES: usize = Bits::BITS as usize;

#[derive(Clone, Default)]
pub(super) struct HallSets {
    activities: Vec<Activity>,
    resources: Vec<UnaryResource>,
    /// For each literal, the activity that loses a time when the literal is true.
    watchers: Vec<Option<u32>>,
    /// The resources of which some activity has lost a time since the resource was last checked.
    stale: Vec<u32>,
    found: Vec<HallSet>,
}

/// An event that must run at `duration` different times.
#[derive(Clone)]
struct Activity {
    duration: u32,
    /// Each possible time, with the literal that is true if the event runs then.
    runs: Vec<(usize, Literal)>,
    resources: Vec<u32>,
}

/// A resource that attends one activity at a time. Those activities are its users.
#[derive(Clone)]
struct UnaryResource {
    users: Vec<u32>,
    /// The times that each user had in the last matching, from which the next starts.
    matched: Vec<Bits>,
    is_stale: bool,
}

/// Some users of a resource, and the only times that are left to them.
#[derive(Clone, Copy)]
struct HallSet {
    resource: u32,
    users: Bits,
    times: Bits,
    /// The length of the trail when the set was found.
    position: usize,
}

impl HallSets {
    pub(super) fn memory(&self) -> usize {
        let activities = self.activities.iter().map(|it| size_of_val(it) + bytes(&it.runs) + bytes(&it.resources));
        let resources = self.resources.iter().map(|it| size_of_val(it) + bytes(&it.users) + bytes(&it.matched));
        activities.chain(resources).sum::<usize>() + bytes(&self.watchers) + bytes(&self.found)
    }

    pub(super) fn add_variable(&mut self) {
        self.watchers.extend([None; 2]);
    }

    pub(super) fn add_activity(&mut self, duration: u32, runs: Vec<(usize, Literal)>) -> u32 {
        let activity = self.activities.len() as u32;
        runs.iter().for_each(|&(_, runs)| self.watchers[(!runs).index()] = Some(activity));
        self.activities.push(Activity { duration, runs, resources: Vec::new() });
        activity
    }

    /// There may be at most [`MOST_TIMES`] users.
    pub(super) fn add_resource(&mut self, users: Vec<u32>) {
        let resource = self.resources.len() as u32;
        users.iter().for_each(|&user| self.activities[user as usize].resources.push(resource));
        self.resources.push(UnaryResource { matched: vec![0; users.len()], users, is_stale: true });
        self.stale.push(resource);
    }

    #[inline]
    pub(super) fn notify(&mut self, literal: Literal) {
        let Some(activity) = self.watchers[literal.index()] else { return };
        for &resource in &self.activities[activity as usize].resources {
            if !std::mem::replace(&mut self.resources[resource as usize].is_stale, true) {
                self.stale.push(resource);
            }
        }
    }

    /// Goes back to a trail of this length, at which every resource had been checked.
    pub(super) fn rewind(&mut self, position: usize) {
        self.stale.drain(..).for_each(|resource| self.resources[resource as usize].is_stale = false);
        self.found.truncate(self.found.partition_point(|found| found.position < position));
    }

    /// Checks one stale resource, and falsifies what its Hall sets rule out. Returns `false` if none is stale.
    pub(super) fn check_next(&mut self, trail: &mut Trail) -> Result<bool, Reason> {
        let Some(index) = self.stale.pop() else { return Ok(false) };
        let resource = &mut self.resources[index as usize];
        resource.is_stale = false;
        let users = || resource.users.iter().map(|&user| &self.activities[user as usize]);
        let left = |user: &Activity| {
            user.runs.iter().fold(0, |times, &(time, runs)| times | Bits::from(!trail.holds(!runs)) << time)
        };
        let mut matching = Matching::new(users().map(left).collect(), &mut resource.matched);
        trail.ticks += users().map(|user| (user.runs.len() + resource.users.len()) as u64).sum::<u64>() / 2;
        let mut record = |(users, times), trail: &Trail| {
            self.found.push(HallSet { resource: index, users, times, position: trail.literals.len() });
            Reason::HallSet(self.found.len() as u32 - 1)
        };
        for (user, activity) in users().enumerate() {
            while matching.matched[user].count_ones() < activity.duration {
                if !matching.augment(user, &mut 0) {
                    return Err(record(matching.closure(user), trail));
                }
            }
        }
        for user in members(matching.saturated()) {
            let (set, times) = matching.closure(user);
            let mut reason = None;
            for (other, activity) in users().enumerate().filter(|&(other, _)| set >> other & 1 == 0) {
                if matching.left[other] & times == 0 {
                    continue;
                }
                let reason = *reason.get_or_insert_with(|| record((set, times), trail));
                for &(_, runs) in activity.runs.iter().filter(|&&(time, _)| times >> time & 1 == 1) {
                    if trail.is_unassigned(runs) {
                        trail.assign(!runs, reason);
                    }
                }
                matching.left[other] &= !times;
            }
        }
        Ok(true)
    }

    /// Lists the literals that confine a Hall set's users to its times.
    pub(super) fn explain(&self, found: u32, causes: &mut Vec<Literal>) {
        let HallSet { resource, users, times, .. } = self.found[found as usize];
        for user in members(users) {
            let runs = &self.activities[self.resources[resource as usize].users[user] as usize].runs;
            causes.extend(runs.iter().filter(|&&(time, _)| times >> time & 1 == 0).map(|&(_, runs)| !runs));
        }
    }
}

/// A bipartite matching of one resource's users to the times that are left to them.
struct Matching<'a> {
    left: Vec<Bits>,
    matched: &'a mut [Bits],
    taken: Bits,
}

impl<'a> Matching<'a> {
    fn new(left: Vec<Bits>, matched: &'a mut [Bits]) -> Self {
        matched.iter_mut().zip(&left).for_each(|(matched, left)| *matched &= left);
        Self { taken: matched.iter().fold(0, |all, times| all | times), left, matched }
    }

    /// Finds a user one more time along an augmenting path.
    fn augment(&mut self, user: usize, seen: &mut Bits) -> bool {
        *seen |= 1 << user;
        let lowest = |times: Bits| times & times.wrapping_neg();
        let free = lowest(self.left[user] & !self.taken);
        if free != 0 {
            self.taken |= free;
            self.matched[user] |= free;
            return true;
        }
        (0..self.left.len()).any(|other| {
            let wanted = lowest(self.matched[other] & self.left[user]);
            let yields = wanted != 0 && *seen >> other & 1 == 0 && self.augment(other, seen);
            if yields {
                self.matched[other] ^= wanted;
                self.matched[user] |= wanted;
            }
            yields
        })
    }

    /// The users from which no alternating path leads to an unmatched time.
    fn saturated(&self) -> Bits {
        let (mut saturated, mut spare) = (Bits::MAX >> (MOST_TIMES - self.left.len()), !self.taken);
        while let Some(user) = members(saturated).find(|&user| self.left[user] & spare != 0) {
            saturated ^= 1 << user;
            spare |= self.matched[user];
        }
        saturated
    }

    /// The users that alternating paths reach from `user`, and all the times that are left to them.
    fn closure(&self, user: usize) -> (Bits, Bits) {
        let (mut users, mut times, mut before) = (1 << user, self.left[user], 0);
        while std::mem::replace(&mut before, times) != times {
            for (other, matched) in self.matched.iter().enumerate() {
                if matched & times != 0 {
                    users |= 1 << other;
                    times |= self.left[other];
                }
            }
        }
        (users, times)
    }
}

fn members(mut set: Bits) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let member = (set != 0).then(|| set.trailing_zeros() as usize)?;
        set &= set - 1;
        Some(member)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Checks a resource whose users have these durations and times, and returns the times that are left to them.
    fn check(users: &[(u32, &[usize])]) -> Option<Vec<Vec<usize>>> {
        let (mut sets, mut trail) = (HallSets::default(), Trail::default());
        for &(duration, times) in users {
            times.iter().for_each(|_| sets.add_variable());
            sets.add_activity(duration, times.iter().map(|&time| (time, trail.add_variable())).collect());
        }
        sets.add_resource((0..users.len() as u32).collect());
        sets.check_next(&mut trail).ok()?;
        let left = |user: &Activity| user.runs.iter().filter(|it| trail.is_unassigned(it.1)).map(|it| it.0).collect();
        Some(sets.activities.iter().map(left).collect())
    }

    #[test]
    fn a_hall_set_keeps_its_times_from_the_others() {
        let left = check(&[(2, &[0, 1, 2]), (1, &[1, 2]), (1, &[0, 2, 3, 127]), (1, &[3, 4, 127])]);
        assert_eq!(left, Some(vec![vec![0, 1, 2], vec![1, 2], vec![3, 127], vec![3, 4, 127]]));
    }

    #[test]
    fn a_set_with_too_few_times_is_inconsistent() {
        assert_eq!(check(&[(2, &[0, 1, 2]), (1, &[5, 6]), (2, &[0, 1, 2])]), None);
    }
}
