//! The limits in a person's row of `Staff`, and whole weekends.

use khe_platform::Limits;
use khe_platform::limits::MAX_AMOUNT;
use khe_platform::phrases::counted;

use super::{Encoder, HOURS, PERSONAL, modal};
use crate::ward::{Edges, Step, at_least, at_most};
use crate::weekdays::SATURDAY;
use crate::workbook::ward::model::{Goal, Person, hours};

impl Encoder<'_> {
    pub(super) fn contract(&mut self, index: usize) {
        let (plan, person) = (self.plan, &self.plan.staff[index]);
        let barred = Vec::from_iter((0..plan.shifts.len()).filter(|&shift| !person.may_work(shift)));
        if let Some(allowed) = person.allowed.as_ref().filter(|_| !barred.is_empty()) {
            let words = format!("may work only {}", plan.shift_names(&allowed.value, " or "));
            let terms = self.personal("Shifts", PERSONAL, index, &allowed.place, &words);
            let always = self.ward.calendar.group(0..plan.dates.days, &barred);
            self.ward.bar(index, terms, vec![always]);
        }
        if let Some(min) = person.min_hours.as_ref().filter(|it| it.value > 0) {
            let words = format!("must work at least {}", counted(hours(min.value), "hour"));
            let terms = self.personal("MinHours", HOURS, index, &min.place, &words);
            self.ward.minutes(index, terms, Limits::new(min.value.div_ceil(self.unit), MAX_AMOUNT));
        }
        if let Some(max) = &person.max_hours {
            let words = format!("may work at most {}", counted(hours(max.value), "hour"));
            let terms = self.personal("MaxHours", HOURS, index, &max.place, &words);
            self.ward.minutes(index, terms, at_most(max.value / self.unit));
        }
        if let Some(max) = &person.max_weekends {
            let words = format!("may work at most {}", counted(max.value, "weekend"));
            let terms = self.personal("MaxWeekends", PERSONAL, index, &max.place, &words);
            self.ward.count(&[index], terms, at_most(max.value), &self.weekends);
        }
        self.runs(index, person);
        self.nights(index, person);
    }

    /// How many of the days just before `Start` are alike, as far as those are known.
    fn brought(&self, person: &Person, is_alike: impl Fn(&[usize]) -> bool) -> u32 {
        (1..=self.plan.known_days as i64).take_while(|back| is_alike(person.worked(-back))).count() as u32
    }

    fn runs(&mut self, index: usize, person: &Person) {
        let (worked, rested) = (self.brought(person, |it| !it.is_empty()), self.brought(person, <[_]>::is_empty));
        if let Some(max) = &person.max_in_a_row {
            let words = format!("may work at most {} in a row", counted(max.value, "day"));
            let terms = self.personal("MaxInARow", PERSONAL, index, &max.place, &words);
            let edges = Edges { before: worked, brought: worked, after: 0 };
            self.ward.runs(&[index], terms, at_most(max.value), &self.working_days, edges);
        }
        // A run that reaches the first known day, or the last, may be as long as it needs to be.
        let known = self.plan.known_days as u32;
        let edges = |brought, min| Edges {
            before: min,
            brought: if brought == known { min } else { min.min(brought) },
            after: min,
        };
        if let Some(min) = &person.min_in_a_row {
            let words = format!("must work at least {} in a row", counted(min.value, "day"));
            let terms = self.personal("MinInARow", PERSONAL, index, &min.place, &words);
            self.ward.runs(&[index], terms, at_least(min.value), &self.working_days, edges(worked, min.value));
        }
        if let Some(min) = &person.min_off {
            let words = format!("must have at least {} off in a row", counted(min.value, "day"));
            let terms = self.personal("MinOffInARow", PERSONAL, index, &min.place, &words);
            self.ward.runs(&[index], terms, at_least(min.value), &self.days_off, edges(rested, min.value));
        }
    }

    fn nights(&mut self, index: usize, person: &Person) {
        let Some(nights) = self.nights.clone() else { return };
        if let Some(max) = &person.max_nights {
            let words = format!("may work at most {}", counted(max.value, "night"));
            let terms = self.personal("MaxNights", PERSONAL, index, &max.place, &words);
            self.ward.count(&[index], terms, at_most(max.value), &nights);
        }
        if let Some(max) = &person.max_nights_in_a_row {
            let words = format!("may work at most {} in a row", counted(max.value, "night"));
            let terms = self.personal("MaxNightsInARow", PERSONAL, index, &max.place, &words);
            let brought = self.brought(person, |shifts| shifts.iter().any(|&it| self.plan.shifts[it].is_night));
            self.ward.runs(&[index], terms, at_most(max.value), &nights, Edges { before: brought, brought, after: 0 });
        }
    }

    pub(super) fn whole_weekends(&mut self) {
        let (plan, Some(price)) = (self.plan, self.price(Goal::WholeWeekends)) else { return };
        let place = &plan.goal(Goal::WholeWeekends).place;
        let words = format!("a weekend {} be worked on both days or on neither", modal(price));
        let terms = self.stated("WholeWeekends", price, "", place, &words);
        let saturdays = plan.dates.weekends().into_iter().filter(|days| days.len() == 2).map(|days| days.start);
        let both_days = self.ward.stretches(&[Step::Works, Step::Works], saturdays);
        self.ward.all_or_none(&self.ward.everyone(), terms, String::new(), &both_days);
        if plan.known_days == 0 || plan.dates.weekday(-1) != SATURDAY {
            return;
        }
        for (index, person) in plan.staff.iter().enumerate() {
            let (limits, words) = match person.worked(-1) {
                [] => (
                    at_most(0),
                    format!("was off on {}, and {} be on the Sunday too", plan.dates.name(-1), modal(price)),
                ),
                _ => (
                    at_least(1),
                    format!("worked on {}, and {} work the Sunday too", plan.dates.name(-1), modal(price)),
                ),
            };
            let terms = self.personal("WholeWeekends", price, index, place, &words);
            let sunday = self.ward.stretches(&[Step::Works], [0]);
            self.ward.count(&[index], terms, limits, &sunday);
        }
    }
}
