//! The places on each shift, and the rows of `Cover`.

use std::collections::HashMap;

use super::{COVER, Encoder, modal};
use crate::Source;
use crate::error::Result;
use crate::ward::{at_least, at_most, room};
use crate::workbook::ward::model::{Goal, Plan};

/// What is known of one shift on one day.
#[derive(Clone, Default)]
struct Demand {
    has_row: bool,
    /// The most that any row asks for.
    asked: usize,
    max: Option<usize>,
    /// How many have asked for it, or are fixed or locked to it.
    requested: usize,
    rostered: usize,
}

fn demands(plan: &Plan) -> Vec<Vec<Demand>> {
    let mut demands = vec![vec![Demand::default(); plan.shifts.len()]; plan.dates.days];
    for cover in &plan.cover {
        let asked = cover.wanted.iter().fold(cover.min.value, |most, it| most.max(it.value)) as usize;
        let max = cover.max.as_ref().filter(|_| cover.skill.is_none()).map(|it| it.value as usize);
        for &day in &cover.days {
            let demand = &mut demands[day][cover.shift];
            (demand.has_row, demand.asked) = (true, demand.asked.max(asked));
            demand.max = demand.max.into_iter().chain(max).min();
        }
    }
    for person in &plan.staff {
        for (day, demands) in (0..).zip(&mut demands) {
            let (request, rostered) = (person.requests.get(&day), person.roster.get(&day));
            let requested = [request, rostered.filter(|it| it.value.is_fixed())].into_iter().flatten();
            let mut requested = Vec::from_iter(requested.flat_map(|it| it.value.shifts()));
            requested.sort_unstable();
            requested.dedup();
            requested.into_iter().for_each(|&shift| demands[shift].requested += 1);
            rostered.iter().flat_map(|it| it.value.shifts()).for_each(|&shift| demands[shift].rostered += 1);
        }
    }
    demands
}

impl Encoder<'_> {
    pub(super) fn cover(&mut self, source: Source<'_>) -> Result<()> {
        let (plan, demands) = (self.plan, demands(self.plan));
        self.places(&demands, source)?;
        let mut skills = HashMap::new();
        for cover in &plan.cover {
            let skill = cover.skill.as_ref();
            let counted =
                skill.map(|it| *skills.entry(&it.name).or_insert_with(|| self.ward.skill(&it.name, &it.holders)));
            let (shift, skill) = (&plan.shifts[cover.shift].name, skill.map(|it| &it.name));
            let subject = [Some(shift), skill, cover.when.as_ref()].into_iter().flatten().map(String::as_str);
            let subject = Vec::from_iter(subject).join(":");
            let with = skill.map(|it| format!(" with the skill {it}")).unwrap_or_default();
            let on = cover.when.as_ref().map(|it| format!(" on {it}")).unwrap_or_default();
            let wanted = cover.wanted.as_ref().filter(|it| it.value > cover.min.value);
            let limits = [
                ("MinCover", Some(COVER), Some(&cover.min), "at least "),
                ("WantedCover", self.price(Goal::WantedCover), wanted, ""),
                ("MaxCover", Some(COVER), cover.max.as_ref(), "at most "),
            ];
            for (rule, price, count, side) in limits {
                let (Some(price), Some(count)) = (price, count) else { continue };
                let people = if count.value == 1 { "1 person".to_owned() } else { format!("{} people", count.value) };
                let words = format!("{shift} {} have {side}{people}{with}{on}", modal(price));
                let terms = self.stated(rule, price, &subject, &count.place, &words);
                let limits = if rule == "MaxCover" { at_most(count.value) } else { at_least(count.value) };
                cover.days.iter().for_each(|&day| self.ward.cover_by(counted, day, cover.shift, terms, limits));
            }
        }
        self.outside_cover(&demands);
        Ok(())
    }

    /// A shift has a place for all who could work it. With a maximum it has just one more than that, so that it is the
    /// rule that turns people away, and a diagnosis can name it. There is always room for what the user has typed.
    fn places(&mut self, demands: &[Vec<Demand>], source: Source<'_>) -> Result<()> {
        let (staff, shifts) = (&self.plan.staff, 0..self.plan.shifts.len());
        let allowed = Vec::from_iter(shifts.map(|shift| staff.iter().filter(|it| it.may_work(shift)).count()));
        let places = |(demand, &allowed): (&Demand, &usize)| {
            let usable = demand.max.map_or(allowed, |max| allowed.min(max + 1));
            usable.max(demand.asked).max(demand.requested + demand.rostered).clamp(1, staff.len())
        };
        let places = Vec::from_iter(demands.iter().map(|day| Vec::from_iter(day.iter().zip(&allowed).map(places))));
        room(source, places.iter().flatten().sum())?;
        for (day, places) in places.iter().enumerate() {
            for (shift, &places) in places.iter().enumerate() {
                self.ward.set_workload(day, shift, self.paid[day][shift] / self.unit);
                (1..=places).for_each(|number| _ = self.ward.task(day, shift, format!("Nurse{number}")));
            }
        }
        Ok(())
    }

    /// On a day for which no row names a shift, it is only for those who ask for it.
    fn outside_cover(&mut self, demands: &[Vec<Demand>]) {
        let (plan, goal) = (self.plan, Goal::NoShiftsOutsideCover);
        let Some(price) = self.price(goal) else { return };
        for (index, shift) in plan.shifts.iter().enumerate() {
            let words = format!("{} {} run only on the days that Cover gives it", shift.name, modal(price));
            let terms = self.stated("OutsideCover", price, &shift.name, &plan.goal(goal).place, &words);
            for (day, demands) in demands.iter().enumerate().filter(|(_, demands)| !demands[index].has_row) {
                self.ward.cover(day, index, terms, at_most(demands[index].requested as u32));
            }
        }
    }
}
