//! Leave, wishes, fixed shifts, and the locked cells of a roster.

use super::{Encoder, FIXED, LEAVE, LOCKED};
use crate::ward::{Price, Step, at_least, at_most};
use crate::workbook::sheets::Place;
use crate::workbook::ward::model::{Entry, Goal, MINUTES_IN_DAY};

impl Encoder<'_> {
    pub(super) fn requests(&mut self, index: usize) {
        let (person, days) = (&self.plan.staff[index], 0..self.plan.dates.days as i64);
        for (&day, entry) in person.requests.range(days) {
            let Entry::Duty { shifts, is_fixed } = &entry.value else { continue };
            let kind = match is_fixed {
                true => Some(("Fixed", FIXED, "must have")),
                false => self.price(Goal::Requests).map(|price| ("Request", price, "asks for")),
            };
            kind.into_iter().for_each(|kind| self.duty(index, day, shifts, &entry.place, kind));
        }
        for (&day, entry) in person.roster.iter().filter(|it| it.1.value.is_fixed()) {
            let shifts = entry.value.shifts();
            for shifts in shifts.chunks(1).chain(shifts.is_empty().then_some(shifts)) {
                self.duty(index, day, shifts, &entry.place, ("Locked", LOCKED, "is locked to"));
            }
        }
        self.leave(index);
    }

    /// Asks for one of some shifts, or with none for the day off.
    fn duty(&mut self, index: usize, day: i64, shifts: &[usize], place: &Place, kind: (&'static str, Price, &str)) {
        let (plan, (rule, price, verb)) = (self.plan, kind);
        let (step, limits, what) = match shifts {
            [] => (Step::Works, at_most(0), "a day off".to_owned()),
            _ => (Step::WorksOn(shifts.to_vec()), at_least(1), plan.shift_names(shifts, " or ")),
        };
        let (name, dates) = (&plan.staff[index].name, &plan.dates);
        let words = format!("{name} {verb} {what} on {}", dates.name(day));
        let terms = self.stated(rule, price, &format!("{name}:{}", dates.date(day)), place, &words);
        let series = self.ward.stretches(&[step], [day as usize]);
        self.ward.count(&[index], terms, limits, &series);
    }

    /// Bars each stretch of leave, and the shifts of the evening before that run into it.
    fn leave(&mut self, index: usize) {
        let (plan, person) = (self.plan, &self.plan.staff[index]);
        let (dates, name) = (&plan.dates, &person.name);
        let overnight = Vec::from_iter((0..plan.shifts.len()).filter(|&it| plan.shifts[it].end > MINUTES_IN_DAY));
        let days = Vec::from_iter((0..=dates.days).filter_map(|day| Some((day, person.leave(day as i64)?))));
        for stretch in days.chunk_by(|one, next| one.0 + 1 == next.0) {
            let ((first, entry), (last, _)) = (stretch[0], stretch[stretch.len() - 1]);
            let calendar = &mut self.ward.calendar;
            let mut barred = Vec::from_iter((first..dates.days.min(last + 1)).map(|day| calendar.day(day)));
            barred.extend((first > 0 && !overnight.is_empty()).then(|| calendar.group(first - 1..first, &overnight)));
            let [from, to] = [first, last].map(|day| dates.name(day as i64));
            let when = if first == last { format!("on {from}") } else { format!("from {from} to {to}") };
            if !barred.is_empty() {
                let subject = format!("{name}:{}", dates.date(first as i64));
                let terms = self.stated("Leave", LEAVE, &subject, &entry.place, &format!("{name} is on leave {when}"));
                self.ward.bar(index, terms, barred);
            }
        }
    }
}
