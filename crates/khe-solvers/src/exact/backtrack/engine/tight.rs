//! Tight sets: some of a resource's events that need all the times left to them, which its other events cannot have.

use super::trail::{Literal, Reason, Trail};

/// A set of one resource's events, or of times.
type Bits = u128;

/// The most times in an instance for which tight sets are looked for.
pub(in crate::exact::backtrack) const MOST_TIMES: usize = Bits::BITS as usize;

#[derive(Clone, Default)]
pub(super) struct TightSets {
    activities: Vec<Activity>,
    items: Vec<Item>,
    /// For each literal, the activity that loses a time if it holds.
    losers: Vec<Option<u32>>,
    /// Items of which an activity has lost a time since they were last checked.
    stale: Vec<u32>,
    found: Vec<Found>,
}

/// An event that must run at so many different times.
#[derive(Clone)]
struct Activity {
    duration: u32,
    /// Each time, and the literal that says that it runs then.
    runs: Vec<(usize, Literal)>,
    items: Vec<u32>,
}

/// A resource that does one thing at a time.
#[derive(Clone)]
struct Item {
    users: Vec<u32>,
    /// The times that each user had in the last matching, from which the next starts.
    matched: Vec<Bits>,
    is_stale: bool,
}

/// Users of an item that have only these times left.
#[derive(Clone, Copy)]
struct Found {
    item: u32,
    users: Bits,
    times: Bits,
    /// The length of the trail then.
    position: usize,
}

impl TightSets {
    pub(super) fn add_decision(&mut self) {
        self.losers.extend([None; 2]);
    }

    pub(super) fn add_activity(&mut self, duration: u32, runs: Vec<(usize, Literal)>) -> u32 {
        let activity = self.activities.len() as u32;
        runs.iter().for_each(|&(_, runs)| self.losers[(!runs).index()] = Some(activity));
        self.activities.push(Activity { duration, runs, items: Vec::new() });
        activity
    }

    /// It has [`MOST_TIMES`] users at most.
    pub(super) fn add_item(&mut self, users: Vec<u32>) {
        let item = self.items.len() as u32;
        users.iter().for_each(|&user| self.activities[user as usize].items.push(item));
        self.items.push(Item { matched: vec![0; users.len()], users, is_stale: true });
        self.stale.push(item);
    }

    #[inline]
    pub(super) fn notice(&mut self, literal: Literal) {
        let Some(activity) = self.losers[literal.index()] else { return };
        for &item in &self.activities[activity as usize].items {
            if !std::mem::replace(&mut self.items[item as usize].is_stale, true) {
                self.stale.push(item);
            }
        }
    }

    /// Goes back to a trail of this length, at which every item had been checked.
    pub(super) fn rewind(&mut self, position: usize) {
        self.stale.drain(..).for_each(|item| self.items[item as usize].is_stale = false);
        self.found.truncate(self.found.partition_point(|found| found.position < position));
    }

    /// Checks one stale item, and cancels what its tight sets rule out. `false` if none is stale.
    pub(super) fn check_next(&mut self, trail: &mut Trail) -> Result<bool, Reason> {
        let Some(index) = self.stale.pop() else { return Ok(false) };
        let item = &mut self.items[index as usize];
        item.is_stale = false;
        let users = || item.users.iter().map(|&user| &self.activities[user as usize]);
        let left = |user: &Activity| {
            user.runs.iter().fold(0, |times, &(time, runs)| times | Bits::from(!trail.holds(!runs)) << time)
        };
        let mut matching = Matching::new(users().map(left).collect(), &mut item.matched);
        trail.ticks += users().map(|user| (user.runs.len() + item.users.len()) as u64).sum::<u64>() / 2;
        let mut record = |(users, times), trail: &Trail| {
            self.found.push(Found { item: index, users, times, position: trail.taken.len() });
            Reason::TightSet(self.found.len() as u32 - 1)
        };
        for (user, activity) in users().enumerate() {
            while matching.matched[user].count_ones() < activity.duration {
                if !matching.augment(user, &mut 0) {
                    return Err(record(matching.closure(user), trail));
                }
            }
        }
        for user in members(matching.cornered()) {
            let (set, times) = matching.closure(user);
            let mut reason = None;
            for (other, activity) in users().enumerate().filter(|&(other, _)| set >> other & 1 == 0) {
                if matching.left[other] & times == 0 {
                    continue;
                }
                let reason = *reason.get_or_insert_with(|| record((set, times), trail));
                for &(_, runs) in activity.runs.iter().filter(|&&(time, _)| times >> time & 1 == 1) {
                    if trail.is_open(runs) {
                        trail.take(!runs, reason);
                    }
                }
                matching.left[other] &= !times;
            }
        }
        Ok(true)
    }

    /// Lists the cancellations that confine a set to its times.
    pub(super) fn explain(&self, found: u32, causes: &mut Vec<Literal>) {
        let Found { item, users, times, .. } = self.found[found as usize];
        for user in members(users) {
            let runs = &self.activities[self.items[item as usize].users[user] as usize].runs;
            causes.extend(runs.iter().filter(|&&(time, _)| times >> time & 1 == 0).map(|&(_, runs)| !runs));
        }
    }
}

/// Different times for the users of one item.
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

    /// Finds a user one more time, moving others if need be.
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

    /// The users that no chain of moves can bring to a time that is not taken.
    fn cornered(&self) -> Bits {
        let (mut cornered, mut spare) = (Bits::MAX >> (MOST_TIMES - self.left.len()), !self.taken);
        while let Some(user) = members(cornered).find(|&user| self.left[user] & spare != 0) {
            cornered ^= 1 << user;
            spare |= self.matched[user];
        }
        cornered
    }

    /// A user, those that hold times that it could have, and so on; and all the times left to them.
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

    /// Checks an item whose users have these durations and times, and returns the times that it leaves them.
    fn check(users: &[(u32, &[usize])]) -> Option<Vec<Vec<usize>>> {
        let (mut sets, mut trail) = (TightSets::default(), Trail::default());
        for &(duration, times) in users {
            times.iter().for_each(|_| sets.add_decision());
            sets.add_activity(duration, times.iter().map(|&time| (time, trail.add_decision())).collect());
        }
        sets.add_item((0..users.len() as u32).collect());
        sets.check_next(&mut trail).ok()?;
        let left = |user: &Activity| user.runs.iter().filter(|it| trail.is_open(it.1)).map(|it| it.0).collect();
        Some(sets.activities.iter().map(left).collect())
    }

    #[test]
    fn a_tight_set_keeps_its_times_from_the_others() {
        let left = check(&[(2, &[0, 1, 2]), (1, &[1, 2]), (1, &[0, 2, 3, 127]), (1, &[3, 4, 127])]);
        assert_eq!(left, Some(vec![vec![0, 1, 2], vec![1, 2], vec![3, 127], vec![3, 4, 127]]));
    }

    #[test]
    fn a_set_with_too_few_times_is_inconsistent() {
        assert_eq!(check(&[(2, &[0, 1, 2]), (1, &[5, 6]), (2, &[0, 1, 2])]), None);
    }
}
