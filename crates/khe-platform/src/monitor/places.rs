//! The monitor of changes of place, which reads its resource's timetable from first to last.

use std::sync::Arc;

use smallvec::SmallVec;

use super::grid::{Grid, Row};
use super::grouped_times::{GroupedTimes, Piece};
use crate::parts::Parts;
use crate::{EventId, IdVec, Instance, MeetId, PlaceChanges, ResourceId, TimeId};

/// The position of each event's slot with one role.
pub(super) type RoleSlots = IdVec<EventId, Option<u32>>;

/// A meet's piece in one time group, and its place. The order of the fields is that in which changes are counted.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Visit {
    piece: Piece,
    place: u32,
    meet: MeetId,
}

type Visits = SmallVec<[Visit; 64]>;

/// One such constraint. All the resources that it applies to share it.
#[derive(Debug)]
pub(super) struct Places {
    times: Arc<GroupedTimes>,
    slots: Arc<RoleSlots>,
    place_of: IdVec<ResourceId, Option<u32>>,
    maximum: i64,
    maximum_per_group: i64,
    min_separation: u32,
}

impl Places {
    pub(super) fn new(
        instance: &Instance,
        rule: &PlaceChanges,
        times: Arc<GroupedTimes>,
        slots: Arc<RoleSlots>,
    ) -> Self {
        let mut place_of = IdVec::filled(None, instance.resources().len());
        rule.placed(instance).for_each(|(resource, place)| place_of[resource] = Some(place));
        let [maximum, maximum_per_group] =
            [rule.maximum, rule.maximum_per_time_group].map(|most| most.map_or(i64::MAX, i64::from));
        Self { times, slots, place_of, maximum, maximum_per_group, min_separation: rule.min_separation }
    }

    /// The slots that may say where a resource is: those of the events that it attends, or could be assigned to.
    pub(super) fn slots_for(&self, instance: &Instance, parts: &Parts, resource: ResourceId) -> Vec<(EventId, u32)> {
        let mut events: Vec<_> = parts.preassigned_slots(resource).iter().map(|&(event, _)| event).collect();
        let own_type = instance.resources()[resource].resource_type;
        if instance.has_open_slots(own_type) {
            let is_open = |&event: &EventId| {
                instance.slots(event).iter().any(|slot| slot.preassigned.is_none() && slot.resource_type == own_type)
            };
            events.extend(instance.events().ids().filter(is_open));
            events.sort_unstable();
        }
        events.dedup();
        events.into_iter().filter_map(|event| Some((event, self.slots[event]?))).collect()
    }

    pub(super) fn deviation(&self, parts: &Parts, grid: &Grid, row: Row) -> i64 {
        let mut visits = Visits::new();
        self.gather(parts, grid, row, &mut visits);
        self.measure(&visits)
    }

    /// How much the deviation would rise if one of the resource's meets had this start.
    pub(super) fn rise(&self, parts: &Parts, grid: &Grid, row: Row, meet: MeetId, start: Option<TimeId>) -> i64 {
        let attends = |task| parts.tasks[task].resource == Some(grid.owner(row));
        if !parts.meets[meet].tasks().any(attends) {
            return 0;
        }
        let mut visits = Visits::new();
        self.gather(parts, grid, row, &mut visits);
        let before = self.measure(&visits);
        visits.retain(|visit| visit.meet != meet);
        self.add(parts, meet, start, &mut visits);
        visits.sort_unstable();
        self.measure(&visits) - before
    }

    /// The successive meets whose change is one of too many, or has too little time.
    pub(super) fn bad_changes(&self, parts: &Parts, grid: &Grid, row: Row) -> Vec<[MeetId; 2]> {
        let mut visits = Visits::new();
        self.gather(parts, grid, row, &mut visits);
        let too_many = by_group(&visits).flat_map(changes).count() as i64 > self.maximum;
        let mut bad = Vec::new();
        for group in by_group(&visits) {
            let too_many = too_many || changes(group).count() as i64 > self.maximum_per_group;
            let is_bad = |pair: &&[Visit]| too_many || pair[1].piece.start < pair[0].piece.end + self.min_separation;
            bad.extend(changes(group).filter(is_bad).map(|pair| [pair[0].meet, pair[1].meet]));
        }
        bad
    }

    /// Lists the resource's visits in order.
    #[inline(always)]
    fn gather(&self, parts: &Parts, grid: &Grid, row: Row, visits: &mut Visits) {
        let add = |meet: MeetId| self.add(parts, meet, parts.meets[meet].time, visits);
        if grid.clashes(row) == 0 {
            grid.for_each_meet(row, add);
        } else {
            let tasks = parts.tasks_of(grid.owner(row));
            let mut meets: SmallVec<[MeetId; 64]> = tasks.filter_map(|task| parts.tasks[task].meet).collect();
            meets.sort_unstable();
            meets.dedup();
            meets.into_iter().for_each(add);
        }
        // Without clashes, and with the time groups in order, they are sorted already.
        if !visits.is_sorted_by(|one, next| one.piece.start < next.piece.start) {
            visits.sort_unstable();
        }
    }

    #[inline(always)]
    fn add(&self, parts: &Parts, id: MeetId, start: Option<TimeId>, visits: &mut Visits) {
        let meet = &parts.meets[id];
        if let (Some(event), Some(start)) = (meet.event, start)
            && let Some(slot) = self.slots[event]
            && let Some(holder) = parts.tasks[meet.task(slot as usize)].resource
            && let Some(place) = self.place_of[holder]
        {
            self.times.for_each_piece(start, meet.duration, |piece| visits.push(Visit { piece, place, meet: id }));
        }
    }

    #[inline(always)]
    fn measure(&self, visits: &[Visit]) -> i64 {
        let (mut deviation, mut total) = (0, 0);
        for group in by_group(visits) {
            let count = changes(group).count() as i64;
            total += count;
            deviation += (count - self.maximum_per_group).max(0);
            if count > 0 && self.min_separation > 0 {
                deviation += self.missing_times(group);
            }
        }
        deviation + (total - self.maximum).max(0)
    }

    /// Each meet looks ahead only as far as the minimum separation.
    fn missing_times(&self, group: &[Visit]) -> i64 {
        let mut missing = 0;
        for (position, visit) in group.iter().enumerate() {
            let earliest = visit.piece.end + self.min_separation;
            for next in group[position + 1..].iter().take_while(|next| next.piece.start < earliest) {
                if next.piece.start >= visit.piece.end && next.place != visit.place {
                    missing += i64::from(earliest - next.piece.start);
                }
            }
        }
        missing
    }
}

#[inline(always)]
fn by_group(visits: &[Visit]) -> impl Iterator<Item = &[Visit]> {
    visits.chunk_by(|one, next| one.piece.group == next.piece.group)
}

#[inline(always)]
fn changes(group: &[Visit]) -> impl Iterator<Item = &[Visit]> {
    group.windows(2).filter(|pair| pair[0].place != pair[1].place)
}
