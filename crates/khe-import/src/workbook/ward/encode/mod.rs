//! A [`Plan`] as an instance of standard XESTT rules, each of which the Lagrangian method models exactly.

mod cover;
mod fairness;
mod requests;
mod rest;
mod staff;

use khe_platform::Instance;
use num_integer::gcd;

use super::model::{Goal, MINUTES_IN_DAY, Plan};
use crate::Source;
use crate::error::Result;
use crate::ward::{Calendar, Price, Series, Step, Terms, Ward};
use crate::workbook::importance::Importance;
use crate::workbook::sheets::Place;

// If not all required rules can hold, these weights decide which give way. A planner would sooner see a gap in cover
// than somebody rostered without rest, or on leave.
const COVER: Price = Price::Hard(1);
const HOURS: Price = Price::Hard(1);
const PERSONAL: Price = Price::Hard(100);
const FIXED: Price = Price::Hard(500);
const LEAVE: Price = Price::Hard(700);
const LOCKED: Price = Price::Hard(1000);

struct Encoder<'a> {
    plan: &'a Plan,
    ward: Ward,
    /// The minutes in one unit of workload: the most that divide an hour and every shift.
    unit: u32,
    /// The paid minutes of each shift, by day.
    paid: Vec<Vec<u32>>,
    working_days: Series,
    days_off: Series,
    weekends: Series,
    nights: Option<Series>,
}

pub(super) fn instance(plan: &Plan, id: &str) -> Result<Instance> {
    let (dates, source) = (&plan.dates, Source::new(id, ""));
    let days = || 0..dates.days as i64;
    let (ids, names) = days().map(|day| (dates.date(day).to_string(), dates.name(day))).unzip();
    let shifts = plan.shifts.iter().map(|it| it.name.clone()).collect();
    let mut calendar = Calendar::with_ids(dates.weekday(0), ids, names, shifts);
    for (index, shift) in plan.shifts.iter().enumerate() {
        calendar.set_hours(index, shift.start, shift.end % MINUTES_IN_DAY);
    }
    let mut ward = Ward::staffed(id, "workbook", calendar, plan.staff.iter().map(|it| it.name.as_str()), LOCKED);
    plan.name.iter().for_each(|name| ward.set_name(name));

    let paid_on = |day| Vec::from_iter((0..plan.shifts.len()).map(|shift| plan.paid_minutes(day, shift)));
    let paid = Vec::from_iter((0..dates.days).map(paid_on));
    let unit = paid.iter().flatten().copied().fold(60, gcd);
    let zone = dates.zone.iter().filter_map(|zone| zone.iana_name()).map(|name| format!("Time zone: {name}; "));
    ward.remark(format!("{}Workload unit: {unit} minutes", String::from_iter(zone)));

    let (working_days, days_off) = (ward.each_day(&Step::Works), ward.each_day(&Step::Rests));
    let weekends = ward.each_weekend(&dates.weekends());
    let nights = Some(plan.nights()).filter(|it| !it.is_empty()).map(|it| ward.each_day(&Step::WorksOn(it)));
    let mut encoder = Encoder { plan, ward, unit, paid, working_days, days_off, weekends, nights };
    encoder.cover(source)?;
    encoder.rest();
    for person in 0..plan.staff.len() {
        encoder.contract(person);
        encoder.off_after_nights(person);
        encoder.requests(person);
    }
    encoder.whole_weekends();
    encoder.fairness();
    encoder.ward.finish(source)
}

impl Encoder<'_> {
    /// The terms of a rule that a cell states. `subject` tells it from the others of its kind, wherever its row is.
    fn stated(&mut self, rule: &'static str, price: Price, subject: &str, place: &Place, words: &str) -> Terms {
        self.ward.stated(Terms::new(rule, price), subject.to_owned(), format!("{place}: {words}"))
    }

    /// The same for a rule on one person, whose name starts the words.
    fn personal(&mut self, rule: &'static str, price: Price, person: usize, place: &Place, words: &str) -> Terms {
        let name = &self.plan.staff[person].name;
        self.stated(rule, price, name, place, &format!("{name} {words}"))
    }

    /// `None` if the rule is switched off.
    fn price(&self, goal: Goal) -> Option<Price> {
        match self.plan.goal(goal).value {
            Importance::Must => Some(Price::Hard(1)),
            Importance::Weight(0) => None,
            Importance::Weight(weight) => Some(Price::Soft(weight)),
        }
    }
}

fn modal(price: Price) -> &'static str {
    if matches!(price, Price::Hard(_)) { "must" } else { "should" }
}
