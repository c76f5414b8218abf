//! The days of a ward, and the shifts of each.

use khe_platform::{Id, IdVec, Instance, TimeId};

use crate::model::days_or_times;

/// Some shifts of one day, as a bit for each. It is one word because it is copied, compared and hashed as a value.
pub(crate) type ShiftSet = u64;

/// The shift of a nurse who has the day off.
pub(crate) const OFF: u8 = 0;

/// A shift is all that a nurse's own constraints can see of a task: its time and its workload.
pub(crate) struct Days {
    /// The workload of each shift of each day, [`OFF`] first.
    workloads: Vec<Vec<u32>>,
    /// Each time's day, and the shifts at that time.
    times: IdVec<TimeId, (usize, ShiftSet)>,
}

impl Days {
    /// Where nothing limits nurses to one shift a day, each time is a day. `None` if a day has too many shifts.
    pub(crate) fn new(instance: &Instance) -> Option<Self> {
        let frame = days_or_times(instance);
        let mut at_time: IdVec<TimeId, Vec<u32>> = IdVec::filled(Vec::new(), instance.times().len());
        for (id, event) in instance.events().entries() {
            at_time[event.time?].extend(instance.slots(id).iter().map(|slot| slot.workload));
        }
        let mut days = Self { workloads: vec![vec![0]; frame.groups().len()], times: IdVec::default() };
        for (time, workloads) in at_time.iter_mut().enumerate() {
            workloads.sort_unstable();
            workloads.dedup();
            let day = frame.index_of(TimeId::new(time))?;
            let first = days.workloads[day].len();
            days.workloads[day].append(workloads);
            let shifts = (first..days.workloads[day].len()).map(|shift| ShiftSet::checked_shl(1, shift as u32));
            days.times.push((day, shifts.sum::<Option<ShiftSet>>()?));
        }
        (!days.workloads.is_empty()).then_some(days)
    }

    pub(crate) fn len(&self) -> usize {
        self.workloads.len()
    }

    /// How many shifts a day has, [`OFF`] included.
    pub(crate) fn shifts(&self, day: usize) -> usize {
        self.workloads[day].len()
    }

    pub(crate) fn all_shifts(&self, day: usize) -> ShiftSet {
        ShiftSet::MAX >> (ShiftSet::BITS as usize - self.shifts(day))
    }

    pub(crate) fn workload(&self, day: usize, shift: usize) -> u32 {
        self.workloads[day][shift]
    }

    /// A time's day, and the shifts at that time.
    pub(crate) fn locate(&self, time: TimeId) -> (usize, ShiftSet) {
        self.times[time]
    }

    /// The day and the shift of a task.
    pub(crate) fn shift_of(&self, time: TimeId, workload: u32) -> (usize, u8) {
        let (day, shifts) = self.times[time];
        let shift = members(shifts).find(|&shift| self.workloads[day][shift] == workload);
        (day, shift.expect("every task has a shift") as u8)
    }
}

/// The shifts in a set, in order.
pub(crate) fn members(mut shifts: ShiftSet) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let shift = (shifts != 0).then(|| shifts.trailing_zeros() as usize)?;
        shifts &= shifts - 1;
        Some(shift)
    })
}
