//! The rules of the rows of `Lessons`.

use std::collections::BTreeMap;

use indexmap::IndexMap;
use khe_platform::phrases::{counted, list};
use khe_platform::{EventId, Id};

use super::declare::{TEACHER, role};
use super::draft::{Draft, Terms};
use crate::encoding::{Bounds, ROOM, Shape, Span, Subject, sorted};
use crate::workbook::school::columns::{BLOCK, DAYS, FIXED, LESSON_WEEK, PERIODS};
use crate::workbook::school::model::{Lesson, Series, Wish};
use crate::workbook::sheets::Place;

impl Draft<'_, '_> {
    pub(super) fn add_lesson_rules(&mut self) {
        let school = self.school;
        for (index, series) in school.series.iter().enumerate() {
            let (event, lesson) = (EventId::new(index), &school.lessons[series.lesson]);
            self.add_parts(event, series, lesson);
            self.add_times(event, series, lesson);
            self.add_fixed(event, series, lesson);
        }
        (0..school.lessons.len()).for_each(|lesson| self.add_needs(lesson));
        self.add_blocks();
        self.add_breaks();
        self.add_once_a_day();
    }

    fn add_parts(&mut self, event: EventId, series: &Series, lesson: &Lesson<'_>) {
        let (name, in_week) = (&lesson.name, self.school.week.in_week(series.week));
        let words = format!("{name} has {}{in_week}", counted(lesson.periods(), "period"));
        self.add(
            &Terms::required(&series.id, "Periods", &lesson.row.get(&PERIODS).place(), words),
            event,
            &Shape::Timed,
        );
        if lesson.periods() == 1 {
            return;
        }
        let lengths = sorted(lesson.parts.iter().copied());
        let (shortest, longest) = (lengths[0], lengths[lengths.len() - 1]);
        let split = match lesson.parts.len() {
            _ if longest == 1 => "single periods".to_owned(),
            1 => format!("one part of {longest} periods"),
            _ => lesson.split_words(),
        };
        let terms = Terms::required(&series.id, "Split", &lesson.split, format!("{name} is taught as {split}"));
        self.add(&terms, event, &Shape::Split(shortest, longest, lesson.parts.len()));
        // The number of parts settles the rest if their lengths differ by at most 1.
        for &length in lengths.iter().filter(|_| longest > shortest + 1) {
            self.add(&terms, event, &Shape::Parts(length, lesson.parts.iter().filter(|&&it| it == length).count()));
        }
    }

    fn add_times(&mut self, event: EventId, series: &Series, lesson: &Lesson<'_>) {
        let week = &self.school.week;
        if week.weeks.len() > 1 && series.week.is_some() {
            let words =
                format!("{} has {}{}", lesson.name, counted(lesson.periods(), "period"), week.in_week(series.week));
            let column = if lesson.row.get(&LESSON_WEEK).is_empty() { PERIODS } else { LESSON_WEEK };
            let terms = Terms::required(&series.id, "Week", &lesson.row.get(&column).place(), words);
            self.add(&terms, event, &Shape::Starts(self.days(series.week).concat()));
        }
        let Some(given) = &lesson.times else { return };
        let terms =
            Terms::required(&series.id, "Times", &given.place, format!("{} runs only {}", lesson.name, given.words));
        let times = given.when.times(week);
        for length in sorted(lesson.parts.iter().copied()) {
            let unbroken = times.windows(length).filter(|run| run[0] + length - 1 == run[length - 1]);
            self.add(&terms, event, &Shape::StartsOfLength(length, unbroken.map(|run| run[0]).collect()));
        }
    }

    fn add_fixed(&mut self, event: EventId, series: &Series, lesson: &Lesson<'_>) {
        let week = &self.school.week;
        let starts = Vec::from_iter(series.fixed.iter().map(|&(day, period)| week.days[day].times.start + period));
        let words = format!("{} is fixed at {}", lesson.name, list(&starts, |&start| week.label(start)));
        let terms = Terms::required(&series.id, "Fixed", &lesson.row.get(&FIXED).place(), words);
        let mut of_length = BTreeMap::<_, Span>::new();
        starts.iter().zip(&lesson.parts).for_each(|(&start, &length)| of_length.entry(length).or_default().push(start));
        for (length, starts) in of_length {
            if lesson.parts[series.fixed.len()..].contains(&length) {
                starts.iter().for_each(|&start| self.require_start(&terms, event, start, length));
            } else {
                self.add(&terms, event, &Shape::StartsOfLength(length, sorted(starts)));
            }
        }
    }

    /// Some part of this length starts at this time.
    pub(super) fn require_start(&mut self, terms: &Terms, event: EventId, start: usize, length: usize) {
        let lesson = &self.school.lessons[self.school.series[event.index()].lesson];
        let group = self.event_group(&[event], &lesson.name);
        self.add(terms, group, &Shape::Spread(vec![vec![start]], Bounds::between(1, lesson.periods())));
        let elsewhere = Span::from_iter((0..self.school.week.time_count()).filter(|&time| time != start));
        for other in sorted(lesson.parts.iter().copied().filter(|&other| other != length)) {
            self.add(terms, event, &Shape::StartsOfLength(other, elsewhere.clone()));
        }
    }

    fn add_needs(&mut self, index: usize) {
        let (lesson, events) = (&self.school.lessons[index], self.events[index].clone());
        let needs = lesson.teachers.iter().enumerate().map(|(at, need)| (TEACHER, at, need));
        let needs = needs.chain(lesson.rooms.iter().enumerate().map(|(at, need)| (ROOM, at, need)));
        for (slot, (kind, position, need)) in needs.enumerate() {
            let is_open = |&&event: &&EventId| self.declared.events[event].resources[slot].resource.is_none();
            let open = Vec::from_iter(events.iter().filter(is_open).map(|&event| Subject::Event(event)));
            let (role, name) = (role(kind, position), &lesson.name);
            let (resources, verb) =
                if kind == ROOM { (&self.rooms, "is in") } else { (&self.teachers, "is taught by") };
            let choices = need.choices.iter().map(|&it| resources[it]).collect();
            let terms = Terms::required(&lesson.id, &role, &need.place, format!("{name} {verb} {}", need.words));
            self.add_all(&terms, &open, &Shape::Filled(role.clone()));
            self.add_all(&terms, &open, &Shape::Prefers(role.clone(), choices));
            if need.choices.len() > 1 && lesson.parts.len() * events.len() > 1 {
                let one = || Terms::required(&lesson.id, &role, &need.place, format!("{name} keeps one teacher"));
                let terms = if kind == ROOM { self.wish(Wish::KeepsRoom).about(&lesson.id) } else { one() };
                let group = self.event_group(&events, name);
                self.add(&terms, group, &Shape::Keeps(role));
            }
        }
    }

    fn add_blocks(&mut self) {
        let school = self.school;
        for (name, lessons) in school.blocks.iter().filter(|(_, lessons)| lessons.len() > 1) {
            let place = school.lessons[*lessons.iter().min().unwrap_or(&0)].row.get(&BLOCK).place();
            let terms = Terms::required(name, "Block", &place, format!("the rows of block {name} run together"));
            for week in 0..self.events[lessons[0]].len() {
                let group = self.event_group(&sorted(lessons.iter().map(|&it| self.events[it][week])), name);
                self.add(&terms, group, &Shape::Linked);
            }
        }
    }

    fn add_breaks(&mut self) {
        let (school, week) = (self.school, &self.school.week);
        // The last time before each night or break, by the cell that puts it there.
        let mut pauses = IndexMap::<(Place, String), Span>::new();
        for day in &week.days {
            for pause in day.breaks.iter().filter(|it| it.after + 1 < day.times.len()) {
                let words = format!("the break after period {}", week.periods[pause.after]);
                pauses.entry((pause.place.clone(), words)).or_default().push(day.times.start + pause.after);
            }
            let place = day.place.clone().unwrap_or_else(|| Place::sheet(DAYS.name));
            pauses.entry((place, format!("the end of {}", day.label))).or_default().push(day.times.end - 1);
        }
        let mut of_length = BTreeMap::<_, Vec<_>>::new();
        for (lesson, events) in school.lessons.iter().zip(&self.events) {
            for length in sorted(lesson.parts.iter().copied().filter(|&length| length > 1)) {
                of_length.entry(length).or_default().extend(events.iter().map(|&event| Subject::Event(event)));
            }
        }
        for ((place, words), befores) in &pauses {
            let terms = Terms::required(words, "Break", place, format!("no lesson runs past {words}"));
            for (&length, events) in &of_length {
                let is_clear =
                    |start: &usize| !befores.iter().any(|before| (*start..start + length - 1).contains(before));
                self.add_all(
                    &terms,
                    events,
                    &Shape::StartsOfLength(length, (0..week.time_count()).filter(is_clear).collect()),
                );
            }
        }
    }

    /// Rows of one subject count together for the pupils who are in them all, and a block counts once.
    fn add_once_a_day(&mut self) {
        let (school, mut sets) = (self.school, IndexMap::new());
        for pupils in &school.pupils {
            let mut lessons = pupils.offered.clone();
            lessons.sort_by_key(|&it| school.lessons[it].subject);
            for alike in lessons.chunk_by(|&one, &next| school.lessons[one].subject == school.lessons[next].subject) {
                sets.entry(school.first_of_each_block(alike)).or_insert(pupils);
            }
        }
        let shape = Shape::Spread(self.days(None), Bounds::at_most(1));
        for (lessons, pupils) in sets {
            let first = &school.lessons[lessons[0]];
            if lessons.len() > 1 || first.parts.len() > 1 {
                let together = || format!("{} {}", pupils.name, school.subjects.name(first.subject));
                let name = if lessons.len() > 1 { together() } else { first.name.clone() };
                let group = self.event_group(&sorted(lessons.iter().flat_map(|&it| self.events[it].clone())), &name);
                self.add(&self.wish(Wish::OnceADay).about(&first.id), group, &shape);
            }
        }
    }
}
