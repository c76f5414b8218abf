//! Foresees the simple clashes that a meet would have at a place.

use khe_platform::{EventId, Meet, MeetId, Occupancy, Refusal, ResourceId, Solution, TimeId, TimeSet};

use super::place::Place;
use super::{Blocked, MeetMoves, Meets};
use crate::model::{Facts, Rulebook, sorted_distinct, union};

/// What hard constraints say of an event's preassigned resources.
#[derive(Clone, Debug)]
pub(super) struct Needs {
    /// Those that must not clash, in order, with one standing for each set of twins.
    resources: Vec<ResourceId>,
    unavailable: TimeSet,
}

impl MeetMoves {
    /// The moves for any solution to this one's instance.
    pub fn new(solution: &Solution) -> Self {
        let instance = solution.instance();
        let book = Rulebook::new(instance);
        let facts = Facts::restrictions(&book);
        let (exclusive, unavailable) = (facts.exclusive(), facts.unavailable());
        let needs_of = |event| {
            let must_not_clash = book.preassigned(event).filter(|&resource| exclusive.contains(resource));
            let resources = sorted_distinct(must_not_clash.map(|resource| solution.first_twin(resource)));
            Needs { resources, unavailable: union(book.preassigned(event).map(|resource| &unavailable[resource])) }
        };
        Self { needs: instance.events().ids().map(needs_of).collect(), exclusive, unavailable }
    }

    /// Whether a hard constraint forbids a resource to clash.
    pub(crate) fn is_exclusive(&self, resource: ResourceId) -> bool {
        self.exclusive.contains(resource)
    }

    /// The times that hard constraints forbid a resource.
    pub(crate) fn unavailable(&self, resource: ResourceId) -> &TimeSet {
        &self.unavailable[resource]
    }
}

/// A meet and its followers, with how far into it each starts.
#[inline]
pub(super) fn members(solution: &Solution, meet: MeetId) -> impl Iterator<Item = (&Meet, u32)> {
    let leader = solution.meet(meet);
    let followers = leader.followers().iter().map(|&(follower, offset)| (solution.meet(follower), offset));
    std::iter::once((leader, 0)).chain(followers)
}

impl MeetMoves {
    /// An event's preassigned resources that must not clash, with one standing for each set of twins.
    pub(crate) fn exclusive_resources(&self, event: EventId) -> &[ResourceId] {
        &self.needs[event].resources
    }

    /// Checks that `meet` may go to `place`, and adds to `leaving` the meets of that host which are in its way.
    /// Those in `leaving` already, which `meet` is one of, are taken to be gone.
    pub(super) fn list_clashes(
        &self,
        solution: &Solution,
        meet: MeetId,
        place: Place,
        leaving: &mut Meets,
    ) -> Result<(), Blocked> {
        let moved = solution.meet(meet);
        if moved.is_fixed() {
            return Err(Refusal::Fixed.into());
        } else if moved.is_preassigned() {
            return Err(Refusal::Preassigned.into());
        } else if place.start.saturating_add(moved.duration()) > place.room(solution) {
            return Err(Refusal::DoesNotFit.into());
        }
        match place.time(solution) {
            Some(start) if !moved.domain().contains(start) => Err(Refusal::OutsideDomain.into()),
            Some(start) => self.list_by_time(solution, meet, start, place.host, leaving),
            None => self.list_within_tree(solution, meet, place, leaving),
        }
    }

    fn list_by_time(
        &self,
        solution: &Solution,
        meet: MeetId,
        start: TimeId,
        host: Option<MeetId>,
        leaving: &mut Meets,
    ) -> Result<(), Blocked> {
        for (member, offset) in members(solution, meet) {
            let Some(needs) = member.event().map(|event| &self.needs[event]) else { continue };
            for time in (offset..offset + member.duration()).map(|later| start.plus(later)) {
                if needs.unavailable.contains(time) {
                    return Err(Blocked::Unavailable);
                }
                let mut last = meet;
                for &resource in &needs.resources {
                    match solution.occupancy(resource, time) {
                        Occupancy::One(holder) if holder != last => {
                            enlist(solution, holder, host, leaving)?;
                            last = holder;
                        }
                        Occupancy::Clash(_) => {
                            let holders = solution.tasks_at(resource, time).filter_map(|it| solution.task(it).meet());
                            for holder in holders {
                                enlist(solution, holder, host, leaving)?;
                            }
                        }
                        _ => (),
                    }
                }
            }
        }
        Ok(())
    }

    /// With no times there are no timetables to read, so this compares the meets of the host's tree.
    fn list_within_tree(
        &self,
        solution: &Solution,
        meet: MeetId,
        place: Place,
        leaving: &mut Meets,
    ) -> Result<(), Blocked> {
        let Some((root, base)) = place.host.map(|host| solution.meet_root(host)) else { return Ok(()) };
        for (member, offset) in members(solution, meet) {
            let Some(wanted) = member.event().map(|event| self.exclusive_resources(event)) else { continue };
            let start = base + place.start + offset;
            for &(id, at) in [(root, 0)].iter().chain(solution.meet(root).followers()) {
                let other = solution.meet(id);
                let shares = |event| self.exclusive_resources(event).iter().any(|it| wanted.binary_search(it).is_ok());
                if at < start + member.duration() && start < at + other.duration() && other.event().is_some_and(shares)
                {
                    enlist(solution, id, place.host, leaving)?;
                }
            }
        }
        Ok(())
    }
}

/// Adds the meet directly under `host` that carries `holder`.
#[inline]
fn enlist(solution: &Solution, mut holder: MeetId, host: Option<MeetId>, leaving: &mut Meets) -> Result<(), Blocked> {
    while !leaving.contains(&holder) {
        let meet = solution.meet(holder);
        match meet.leader().map(|(leader, _)| leader) {
            leader if leader == host && !meet.is_fixed() && !meet.is_preassigned() => leaving.push(holder),
            Some(leader) if Some(leader) != host => holder = leader,
            _ => return Err(Blocked::InTheWay),
        }
    }
    Ok(())
}
