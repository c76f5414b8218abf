//! What a solve that starts from an old timetable must keep, and what it pays for a change.

use std::collections::BTreeSet;

use khe_platform::{
    Cost, EventId, Id, IdSet, IdVec, MeetId, Placement, Point, ResourceId, ResourceSet, Rule, Solution, TimeId,
    TimeSet, Timetable,
};
use smallvec::SmallVec;

use super::{keep_if, times_from};
use crate::control::Rank;

/// A timetable to start from, and how closely to keep to it.
///
/// ```
/// use khe_platform::*;
/// use khe_solvers::{Budget, Options, Replan};
///
/// let mut school = InstanceBuilder::new("tiny");
/// school.times.push(Time::new("Mon1"));
/// let maths = school.events.push(Event::new("Maths", 1));
/// school.constraints.push(Constraint::hard("Times", Rule::AssignTime { events: Events::of([maths]) }));
/// let school = school.build()?;
///
/// let old = khe_solvers::solve(&school, &Options::default(), Budget::work(1_000)).timetable();
/// let (mut replan, mut options) = (Replan::new(old.clone()), Options::default());
/// replan.change_penalty = 10;
/// options.replan = Some(replan);
/// let mut new = khe_solvers::solve(&school, &options, Budget::work(20_000));
/// assert!(new.cost() <= check::evaluate(&old).cost());
/// # Ok::<(), BuildErrors>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Replan {
    /// The old timetable, which must be of the instance to be solved. A meet that has no time in it may be
    /// given one for nothing, and in a school a pinned meet may be given a resource that it lacks.
    pub start: Timetable,
    /// Events whose meets keep their times and resources. In a roster this pins the whole shift: no nurse joins or
    /// leaves that time, but nurses may trade places within it.
    pub pinned_events: Vec<EventId>,
    /// Single meets that keep their times and resources, each by its event and its start.
    pub pinned_meets: Vec<(EventId, TimeId)>,
    /// Resources whose meets keep their times and resources, and which are given no more. In a roster, each keeps just
    /// her own shifts.
    pub pinned_resources: Vec<ResourceId>,
    /// Times, such as those of the days that have passed, at which every meet is pinned and no other may run.
    pub pinned_times: Vec<TimeId>,
    /// The soft cost that the search adds for each meet that changes, or in a roster for each shift that a nurse gains,
    /// loses or hands over. It is no part of any cost that is reported.
    pub change_penalty: u32,
}

impl Replan {
    /// With nothing pinned and no penalty. Of timetables that cost the same, the least changed still wins.
    pub fn new(start: Timetable) -> Self {
        let (pinned_events, pinned_meets, pinned_resources, pinned_times) = Default::default();
        Self { start, pinned_events, pinned_meets, pinned_resources, pinned_times, change_penalty: 0 }
    }

    /// Whether the pins leave nothing to decide. A solve then ends at once, with no change.
    pub fn pins_everything(&self) -> bool {
        Anchor::new(self).pins_everything
    }
}

/// What the search minimises.
pub(crate) fn rank(cost: Cost, changes: usize, penalty: u32) -> Rank {
    (cost + Cost::new(0, i64::from(penalty) * changes as i64), changes)
}

/// Whether a meet with this start and duration runs at one of `times`.
fn meets_any(start: Option<TimeId>, duration: u32, times: &TimeSet) -> bool {
    start.is_some_and(|start| times_from(start, duration).any(|time| times.contains(time)))
}

/// A [`Replan`], laid out for comparing a solution with it a part at a time.
#[derive(Debug)]
pub(crate) struct Anchor {
    pub(crate) start: Timetable,
    pub(crate) penalty: u32,
    /// The first event of the part that each is in: itself, or in a roster the first at its time, since a nurse does
    /// not mind which place on a shift she fills.
    pub(crate) part_of: IdVec<EventId, EventId>,
    pub(crate) pins_everything: bool,
    parts: IdVec<EventId, Part>,
    pinned: ResourceSet,
    pinned_times: TimeSet,
}

#[derive(Clone, Debug, Default)]
struct Part {
    events: Vec<EventId>,
    /// The old meets, each with whether it is pinned as a whole.
    meets: Vec<(Placement, bool)>,
}

impl Anchor {
    pub(crate) fn new(replan: &Replan) -> Self {
        let instance = replan.start.instance();
        let mut firsts = vec![None; instance.times().len()];
        let part_of =
            instance.events().entries().map(|(id, event)| match event.time.filter(|_| instance.is_roster()) {
                Some(time) => *firsts[time.index()].get_or_insert(id),
                None => id,
            });
        let (part_of, pinned): (IdVec<_, _>, ResourceSet) =
            (part_of.collect(), replan.pinned_resources.iter().copied().collect());
        let mut parts = IdVec::filled(Part::default(), instance.events().len());
        part_of.entries().for_each(|(event, &part)| parts[part].events.push(event));
        let pinned_events: IdSet<_> = replan.pinned_events.iter().copied().collect();
        let pinned_times: TimeSet = replan.pinned_times.iter().copied().collect();
        let pinned_meets: BTreeSet<_> =
            replan.pinned_meets.iter().map(|&(event, start)| (event, Some(start))).collect();
        for meet in replan.start.placements() {
            let has_pinned = !instance.is_roster() && meet.resources.iter().flatten().any(|&it| pinned.contains(it));
            let is_pinned = meet.time.is_some()
                && (has_pinned
                    || pinned_events.contains(meet.event)
                    || pinned_meets.contains(&(meet.event, meet.time))
                    || meets_any(meet.time, meet.duration, &pinned_times));
            parts[part_of[meet.event]].meets.push((meet.clone(), is_pinned));
        }
        let has_pins =
            !(pinned_events.is_empty() && pinned_meets.is_empty() && pinned.is_empty() && pinned_times.is_empty());
        let (start, penalty) = (replan.start.clone(), replan.change_penalty);
        let mut anchor = Self { start, penalty, part_of, pins_everything: false, parts, pinned, pinned_times };
        anchor.pins_everything = has_pins && !anchor.leaves_choice();
        anchor
    }

    /// Whether some meet can still be given another time or resource.
    fn leaves_choice(&self) -> bool {
        let instance = self.start.instance();
        let has_free: IdVec<_, bool> = (instance.resource_types().ids())
            .map(|kind| instance.resources_of_type(kind).iter().any(|&it| !self.pinned.contains(it)))
            .collect();
        let can_staff = |event: EventId, slot: usize| {
            let slot = &instance.slots(event)[slot];
            slot.preassigned.is_none() && has_free[slot.resource_type]
        };
        let has_free_time = self.pinned_times.len() < instance.times().len();
        let can_change = |meet: &Placement| {
            (instance.events()[meet.event].time.is_none() && has_free_time)
                || (0..meet.resources.len()).any(|slot| can_staff(meet.event, slot))
        };
        if instance.is_roster() {
            let is_open = |meet: &&Placement| !self.is_shift_pinned(meet.event);
            return self.start.placements().iter().filter(is_open).any(can_change);
        }
        // A pinned meet may be given a resource that it lacks, which matters only if some constraint asks for one.
        let requests = instance.constraints().iter().filter(|it| matches!(it.rule, Rule::AssignResource { .. }));
        let is_unmet = |point| match point {
            Point::Slot(event, slot) => {
                can_staff(event, slot) && self.meets(event).any(|meet| meet.resources[slot].is_none())
            }
            _ => false,
        };
        self.parts.iter().flat_map(|part| &part.meets).any(|(meet, is_pinned)| !is_pinned && can_change(meet))
            || requests.flat_map(|it| instance.points_of(it)).any(is_unmet)
    }

    /// In a roster, whether nobody may join or leave the shift that an event is part of.
    pub(crate) fn is_shift_pinned(&self, event: EventId) -> bool {
        self.parts[self.part_of[event]].meets.iter().any(|&(_, is_pinned)| is_pinned)
    }

    pub(crate) fn is_resource_pinned(&self, resource: ResourceId) -> bool {
        self.pinned.contains(resource)
    }

    /// The old meets of an event.
    pub(crate) fn meets(&self, event: EventId) -> impl Iterator<Item = &Placement> {
        self.parts[self.part_of[event]].meets.iter().map(|(meet, _)| meet).filter(move |meet| meet.event == event)
    }

    /// Whether anything of an event has to stay as it was.
    pub(crate) fn holds(&self, event: EventId) -> bool {
        let is_held = |(meet, is_pinned): &(Placement, bool)| {
            *is_pinned || meet.resources.iter().flatten().any(|&it| self.pinned.contains(it))
        };
        self.parts[self.part_of[event]].meets.iter().any(is_held)
    }

    pub(crate) fn rank(&self, cost: Cost, changes: usize) -> Rank {
        rank(cost, changes, self.penalty)
    }

    /// The cost of a timetable and the number of changes in it, or `None` if it breaks a pin.
    pub(crate) fn score(&self, timetable: &Timetable) -> Option<(Cost, usize)> {
        let mut solution = Solution::from_timetable(timetable);
        Some((solution.cost(), self.all_changes(&solution)?.iter().sum()))
    }

    /// The changes in each part, or `None` if a pin is broken.
    pub(crate) fn all_changes(&self, solution: &Solution) -> Option<IdVec<EventId, usize>> {
        self.parts.ids().map(|part| self.changes(solution, part)).collect()
    }

    /// The same for one part.
    pub(crate) fn changes(&self, solution: &Solution, part: EventId) -> Option<usize> {
        let part = &self.parts[part];
        let meets = part.events.iter().flat_map(|&event| solution.meets_of(event)).collect();
        if solution.instance().is_roster() {
            self.shift_changes(solution, part, meets)
        } else {
            self.lesson_changes(solution, part, meets)
        }
    }

    fn lesson_changes(&self, solution: &Solution, part: &Part, mut new: SmallVec<[MeetId; 8]>) -> Option<usize> {
        let resources = |meet| solution.meet(meet).tasks().map(|task| solution.task(task).resource());
        let (mut lost, mut filled, mut to_place, mut may_have_pinned) = (0, 0, 0, false);
        let mut old: SmallVec<[_; 8]> = part.meets.iter().collect();
        // Of old meets that are alike, the pinned ones claim their counterparts first.
        old.sort_by_key(|&(_, is_pinned)| !is_pinned);
        for (old, is_pinned) in old {
            let is_kept = |(now, then): (Option<ResourceId>, &Option<ResourceId>)| {
                now == *then || (then.is_none() && now.is_some_and(|it| !self.pinned.contains(it)))
            };
            let is_same = |&meet: &MeetId| {
                (solution.meet(meet).time(), solution.meet(meet).duration()) == (old.time, old.duration)
                    && resources(meet).zip(&old.resources).all(is_kept)
            };
            match new.iter().position(is_same) {
                Some(position) => {
                    filled += usize::from(resources(new.swap_remove(position)).ne(old.resources.iter().copied()))
                }
                None if *is_pinned => return None,
                None if old.time.is_some() => lost += 1,
                None => {
                    to_place += old.duration as usize;
                    may_have_pinned |= old.resources.iter().flatten().any(|&it| self.pinned.contains(it));
                }
            }
        }
        let is_given_pinned = |task| {
            let task = solution.task(task);
            !task.is_preassigned() && task.resource().is_some_and(|it| self.pinned.contains(it))
        };
        let has_gained = !may_have_pinned && new.iter().any(|&meet| solution.meet(meet).tasks().any(is_given_pinned));
        let is_at_pinned_time =
            |&meet: &MeetId| meets_any(solution.meet(meet).time(), solution.meet(meet).duration(), &self.pinned_times);
        (!has_gained && !new.iter().any(is_at_pinned_time))
            .then_some(new.len().saturating_sub(to_place).max(lost) + filled)
    }

    fn shift_changes(&self, solution: &Solution, part: &Part, meets: SmallVec<[MeetId; 8]>) -> Option<usize> {
        let tasks = meets.iter().flat_map(|&meet| solution.meet(meet).tasks());
        let mut gained: SmallVec<[_; 32]> = tasks.filter_map(|task| solution.task(task).resource()).collect();
        let mut lost = 0;
        for &nurse in part.meets.iter().flat_map(|(meet, _)| meet.resources.iter().flatten()) {
            match gained.iter().position(|&other| other == nurse) {
                Some(position) => _ = gained.swap_remove(position),
                None if self.pinned.contains(nurse) => return None,
                None => lost += 1,
            }
        }
        let changes = gained.len().max(lost);
        let is_pinned = changes > 0 && part.meets.iter().any(|&(_, is_pinned)| is_pinned);
        (!is_pinned && gained.iter().all(|&nurse| !self.pinned.contains(nurse))).then_some(changes)
    }

    /// Puts nurses who kept a shift back in their old places on it, where that costs nothing.
    pub(crate) fn reseat(&self, solution: &mut Solution) {
        for part in self.parts.iter() {
            let tasks_of = |event| solution.meets_of(event).flat_map(|meet| solution.meet(meet).tasks());
            let places = part.meets.iter().flat_map(|(old, _)| tasks_of(old.event).zip(old.resources.iter().copied()));
            let places: Vec<_> = places.collect();
            for &(place, nurse) in places.iter().filter(|(_, nurse)| nurse.is_some()) {
                let seat = places.iter().find(|&&(task, old)| solution.task(task).resource() == nurse && old != nurse);
                let Some(&(seat, _)) = seat else { continue };
                let (before, mark) = (solution.cost(), solution.mark());
                let is_no_worse = solution.swap_tasks(place, seat).is_ok() && solution.cost() <= before;
                keep_if(solution, mark, is_no_worse);
            }
        }
    }
}
