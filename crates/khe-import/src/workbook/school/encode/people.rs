//! The rules of teachers, classes and rooms.

use khe_platform::Polarity::{Negative, Positive};
use khe_platform::ResourceId;
use khe_platform::phrases::counted;

use super::draft::{Draft, Terms};
use crate::encoding::{AUXILIARY, Bounds, Changes, Place as Unit, Shape, Span, sorted};
use crate::workbook::school::model::{Given, Limit, Person, Pupils, Wish};
use crate::workbook::sheets::Place;

/// Whom some rules are for.
struct Holder {
    resource: ResourceId,
    id: String,
    name: String,
    /// The times of each day at which they are not away.
    open: Vec<Span>,
}

impl Holder {
    fn must(&self, column: &str, place: &Place, words: impl std::fmt::Display) -> Terms {
        Terms::required(&self.id, column, place, format!("{} {words}", self.name))
    }

    /// The number in a cell, and the terms of a rule such as "Lien has at most 5 periods a day".
    fn limit(&self, limit: &Limit, column: &str, noun: &str, within: &str) -> Option<(usize, Terms)> {
        let (count, place) = limit.as_ref()?;
        let bound = if column.starts_with("Max") { "at most" } else { "at least" };
        Some((*count, self.must(column, place, format!("has {bound} {} {within}", counted(count, noun)))))
    }
}

impl Draft<'_, '_> {
    pub(super) fn add_people_rules(&mut self) {
        let school = self.school;
        for (index, teacher) in school.teachers.items.iter().enumerate() {
            let holder = self.holder(self.teachers[index], school.teachers.place(index), teacher.away.as_ref());
            self.add_teacher(&holder, teacher);
        }
        for (index, pupils) in school.pupils.iter().enumerate() {
            let limits = &school.classes[pupils.class].limits;
            let holder = self.holder(self.pupils[index], school.classes.place(pupils.class), limits.away.as_ref());
            self.add_pupils(&holder, pupils, limits);
        }
        for (index, room) in school.rooms.items.iter().enumerate() {
            self.holder(self.rooms[index], school.rooms.place(index), room.away.as_ref());
        }
    }

    /// Adds the rules that everyone has: one lesson at a time, and none while away.
    fn holder(&mut self, resource: ResourceId, place: &Place, away: Option<&Given>) -> Holder {
        let declared = &self.declared.resources[resource];
        let (id, name) = (declared.id.trim_start_matches(AUXILIARY).to_owned(), declared.name.clone());
        let mut holder = Holder { resource, id, name, open: self.days(None) };
        self.school.spend(self.school.week.time_count());
        self.add(&holder.must("No clashes", place, "has one lesson at a time"), resource, &Shape::NoClashes);
        if let Some(away) = away {
            let times = away.when.times(&self.school.week);
            holder.open.iter_mut().for_each(|day| day.retain(|time| times.binary_search(time).is_err()));
            self.add(
                &holder.must("Away", &away.place, format!("is away {}", away.words)),
                resource,
                &Shape::Unavailable(times),
            );
        }
        holder
    }

    /// Times away are no gaps.
    fn limit_gaps(&mut self, terms: &Terms, holder: &Holder, week: Option<usize>, max: usize) {
        let days = holder.open.iter().zip(&self.school.week.days);
        let days = days.filter(|(open, day)| open.len() > 2 && week.is_none_or(|week| day.week == week));
        let days = Vec::from_iter(days.map(|(open, _)| open.clone()));
        if days.iter().map(|day| day.len() - 2).sum::<usize>() > max {
            self.add(terms, holder.resource, &Shape::Idle(days, max));
        }
    }

    fn limit_busy(&mut self, terms: &Terms, holder: &Holder, spans: Vec<Span>, bounds: Bounds) {
        if !spans.is_empty() {
            self.add(terms, holder.resource, &Shape::Busy(spans, bounds));
        }
    }

    /// What teachers and classes have in common.
    fn add_person(&mut self, holder: &Holder, person: &Person, gaps: Wish) {
        if let Some((max, terms)) = holder.limit(&person.max_per_day, "Max per day", "period", "a day") {
            let days = self.days(None).into_iter().filter(|day| day.len() > max).collect();
            self.limit_busy(&terms, holder, days, Bounds::at_most(max));
        }
        self.limit_gaps(&self.wish(gaps).about(&holder.id), holder, None, 0);
        if self.buildings.groups.len() > 1 {
            let shape = Shape::Changes(Unit::Building, self.days(None), Changes::InAll(0));
            self.add(&self.wish(Wish::FewBuildings).about(&holder.id), holder.resource, &shape);
        }
    }

    fn add_teacher(&mut self, holder: &Holder, teacher: &Person) {
        let (week, days) = (&self.school.week, self.days(None));
        self.add_person(holder, teacher, Wish::FewTeacherGaps);
        if let Some(free) = &teacher.prefers_free {
            let terms = holder.must("Prefers free", &free.place, format!("prefers to be free {}", free.words));
            let terms = terms.costing(self.school.wishes.of(Wish::PrefersFree).0);
            self.add(&terms, holder.resource, &Shape::Unavailable(free.when.times(week)));
        }
        if let Some((min @ 2.., terms)) =
            holder.limit(&teacher.min_per_day, "Min per day", "period", "on a day with any")
        {
            self.limit_busy(&terms, holder, days.clone(), Bounds::at_least(min).or_zero(true));
        }
        if let Some((max, terms)) = holder.limit(&teacher.max_in_a_row, "Max in a row", "period", "in a row") {
            let runs = days.iter().flat_map(|day| day.windows(max + 1)).map(<[usize]>::to_vec).collect();
            self.limit_busy(&terms, holder, runs, Bounds::at_most(max));
        }
        for index in (0..week.weeks.len()).map(Some) {
            let days = self.days(index);
            if let Some((max, terms)) = holder.limit(&teacher.max_days, "Max days", "day", "with lessons in a week")
                && max < days.len()
            {
                self.add(&terms, holder.resource, &Shape::busy_in(days.clone(), Bounds::at_most(max)));
            }
            if let Some((max, terms)) = holder.limit(&teacher.max_gaps, "Max gaps", "gap", "a week") {
                self.limit_gaps(&terms, holder, index, max);
            }
            if let Some((max, terms)) = holder.limit(&teacher.max_periods, "Max periods", "period", "a week") {
                // A workload counts lessons that have no time yet, and so guides the choice of teachers from the start.
                let spans = if week.weeks.len() > 1 { vec![days.concat()] } else { Vec::new() };
                self.add(&terms, holder.resource, &Shape::Load(spans, Bounds::at_most(max)));
            }
        }
    }

    fn add_pupils(&mut self, holder: &Holder, pupils: &Pupils, limits: &Person) {
        self.add_person(holder, limits, Wish::NoClassGaps);
        if let Some((min, terms)) = holder.limit(&limits.min_per_day, "Min per day", "period", "a day") {
            self.limit_days(&terms, holder, None, min, None);
        }
        let terms = self.wish(Wish::EarlyStart).about(&holder.id);
        for open in holder.open.iter().filter(|open| open.len() > 1) {
            // Both are active just if the day has lessons and its first period has none.
            let shape = Shape::Cluster(vec![(vec![open[0]], Negative), (open.clone(), Positive)], Bounds::at_most(1));
            self.add(&terms, holder.resource, &shape);
        }
        self.add_even_days(holder, pupils);
    }

    /// Each day has at least `min` periods, or all that it has open, and at most `max`.
    fn limit_days(&mut self, terms: &Terms, holder: &Holder, week: Option<usize>, min: usize, max: Option<usize>) {
        let days =
            holder.open.iter().zip(&self.school.week.days).filter(|it| week.is_none_or(|week| it.1.week == week));
        let days = Vec::from_iter(days.map(|(open, day)| (min.min(open.len()), Span::from_iter(day.times.clone()))));
        for least in sorted(days.iter().map(|day| day.0)).into_iter().filter(|&least| least > 0 || max.is_some()) {
            let alike = days.iter().filter(|day| day.0 == least).map(|day| day.1.clone()).collect();
            self.limit_busy(
                terms,
                holder,
                alike,
                max.map_or(Bounds::at_least(least), |max| Bounds::between(least, max)),
            );
        }
    }

    /// Days differ by at most one period, except that a short day is full.
    fn add_even_days(&mut self, holder: &Holder, pupils: &Pupils) {
        let school = self.school;
        let series = pupils.lessons.iter().flat_map(|&lesson| &self.events[lesson]);
        let series = Vec::from_iter(series.map(|&event| &school.series[khe_platform::Id::index(event)]));
        let is_by_week = series.iter().all(|it| it.week.is_some());
        let weeks = if is_by_week { (0..school.week.weeks.len()).map(Some).collect() } else { vec![None] };
        for week in weeks.into_iter().filter(|_| !series.is_empty()) {
            let is_in = |own: Option<usize>| week.is_none() || own == week;
            let load: usize =
                series.iter().filter(|it| is_in(it.week)).map(|it| school.lessons[it.lesson].periods()).sum();
            let days = holder.open.iter().zip(&school.week.days).filter(|it| is_in(Some(it.1.week)));
            let filled = |level: usize| days.clone().map(|(open, _)| open.len().min(level)).sum::<usize>();
            let level = (0..=school.week.longest_day()).rfind(|&level| filled(level) <= load).unwrap_or(0);
            let most = level + usize::from(filled(level) < load);
            self.limit_days(&self.wish(Wish::EvenDays).about(&holder.id), holder, week, level, Some(most));
        }
    }
}
