//! Rest between shifts and after nights, also after last month's.

use indexmap::IndexMap;
use khe_platform::phrases::counted;

use super::{Encoder, PERSONAL};
use crate::ward::{Step, successions};
use crate::workbook::ward::model::{MINUTES_IN_DAY, hours};

impl Encoder<'_> {
    /// Forbids each pair of shifts with too little time between them. That can differ when the clocks change.
    pub(super) fn rest(&mut self) {
        let (plan, rest) = (self.plan, &self.plan.min_rest);
        let (days, shifts) = (plan.dates.days as i64, 0..plan.shifts.len());
        // A shift may end a day after it starts, and the clocks may go forward.
        let reach = i64::from(rest.value.div_ceil(MINUTES_IN_DAY)) + 2;
        let spans_on = |day| Vec::from_iter(shifts.clone().map(|shift| plan.span(day, shift)));
        let spans = Vec::from_iter((-reach..days).map(spans_on));
        let too_soon = |day: i64, shift: usize, later_day: i64| {
            let earliest = spans[(day + reach) as usize][shift].end + i64::from(rest.value);
            Vec::from_iter(shifts.clone().filter(|&it| spans[(later_day + reach) as usize][it].start < earliest))
        };
        let amount = format!("{} of rest", counted(hours(rest.value), "hour"));
        let words = match rest.value {
            0 => "everyone must end one shift before the next starts".to_owned(),
            _ => format!("everyone must have {amount} between shifts"),
        };
        let mut pairs = IndexMap::<_, Vec<usize>>::new();
        for (later, day) in (1..=reach).flat_map(|later| (0..days - later).map(move |day| (later, day))) {
            let banned = Vec::from_iter(shifts.clone().map(|shift| too_soon(day, shift, day + later)));
            for [first, second] in successions(&banned) {
                pairs.entry([(0, first), (later as usize, second)]).or_default().push(day as usize);
            }
        }
        let terms = self.stated("MinRest", PERSONAL, "", &rest.place, &words);
        for (steps, starts) in pairs {
            let pairs = self.ward.spaced(&steps, starts);
            self.ward.forbid(&self.ward.everyone(), terms, &pairs);
        }
        for (index, person) in plan.staff.iter().enumerate() {
            for (&day, entry) in person.requests.range(-reach..0) {
                let mut barred = Vec::new();
                for (&shift, later) in
                    entry.value.shifts().iter().flat_map(|it| (0..days.min(reach)).map(move |later| (it, later)))
                {
                    let (shifts, later) = (too_soon(day, shift, later), later as usize);
                    barred.extend((!shifts.is_empty()).then(|| self.ward.calendar.group(later..later + 1, &shifts)));
                }
                if !barred.is_empty() {
                    let (worked, date) = (plan.shift_names(entry.value.shifts(), " and "), plan.dates.name(day));
                    let words = format!("must have {amount} after {worked} on {date}");
                    let terms = self.personal("MinRest", PERSONAL, index, &entry.place, &words);
                    self.ward.bar(index, terms, barred);
                }
            }
        }
    }

    /// Forbids another kind of shift straight after a night, and any shift after too few days off.
    pub(super) fn off_after_nights(&mut self, index: usize) {
        let (plan, person, nights) = (self.plan, &self.plan.staff[index], self.plan.nights());
        let Some(off) = person.off_after_nights.as_ref().filter(|_| !nights.is_empty()) else { return };
        let words = format!("must have {} off after nights", counted(off.value, "day"));
        let terms = self.personal("OffAfterNights", PERSONAL, index, &off.place, &words);
        let others = Vec::from_iter((0..plan.shifts.len()).filter(|shift| !nights.contains(shift)));
        // How many days before Start the last shift was, if that was a night.
        let last = person.requests.range(..0).rfind(|(_, entry)| !entry.value.shifts().is_empty());
        let last = last.filter(|(_, entry)| entry.value.shifts().iter().any(|shift| nights.contains(shift)));
        let carried = last.map(|(&day, _)| {
            let words = format!("{words} that end with the one on {}", plan.dates.name(day));
            (day.unsigned_abs() as usize, self.personal("OffAfterLastNight", PERSONAL, index, &off.place, &words))
        });
        for days_off in usize::from(others.is_empty())..off.value as usize {
            let mut steps = vec![Step::WorksOn(nights.clone())];
            steps.extend(vec![Step::Rests; days_off]);
            steps.push(if days_off == 0 { Step::WorksOn(others.clone()) } else { Step::Works });
            let stretches = self.ward.stretches(&steps, 0..plan.dates.days);
            self.ward.forbid(&[index], terms, &stretches);
            if let Some((past, terms)) = carried.filter(|it| it.0 < steps.len()) {
                let remainder = self.ward.stretches(&steps[past..], [0]);
                self.ward.forbid(&[index], terms, &remainder);
            }
        }
    }
}
