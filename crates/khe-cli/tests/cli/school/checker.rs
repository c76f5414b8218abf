//! Judges a timetable from the cells alone, by the words of the manual. It shares nothing with the encoding.
//!
//! It knows the tidy spellings of generated schools, in which no two rows have the same class and subject.

use std::collections::{BTreeMap, BTreeSet};

use khe_testkit::Sheets;

use crate::row::Row;

/// A day, by its position, and a period from 1.
type Time = (usize, usize);

impl<'a> Row<'a> {
    fn count(&self, heading: &str) -> Option<usize> {
        self.text(heading).parse().ok()
    }

    fn list(&self, heading: &str) -> Vec<&'a str> {
        self.text(heading).split(", ").filter(|it| !it.is_empty()).collect()
    }
}

struct Day<'a> {
    row: Row<'a>,
    week: &'a str,
    periods: usize,
}

struct Part<'a> {
    row: Row<'a>,
    lesson: Row<'a>,
    times: Vec<Time>,
}

#[derive(Debug, Default, PartialEq)]
pub(super) struct Verdict {
    /// The cells whose required rules are broken.
    pub(super) broken: BTreeSet<String>,
    pub(super) soft: i64,
}

struct Judge<'a> {
    sheets: &'a Sheets,
    days: Vec<Day<'a>>,
    weeks: Vec<&'a str>,
    parts: Vec<Part<'a>>,
    verdict: Verdict,
}

fn rows<'a>(sheets: &'a Sheets, sheet: &'a str) -> Vec<Row<'a>> {
    let Some((_, all)) = sheets.0.iter().find(|it| it.0 == sheet) else { return Vec::new() };
    (2..).zip(&all[1..]).map(|(number, cells)| Row { sheet, number, headings: &all[0], cells }).collect()
}

/// Judges the sheet `Timetable` by the others.
pub(super) fn judge(sheets: &Sheets) -> Verdict {
    let listed = rows(sheets, "Days");
    let weeks = if listed[0].text("Week").is_empty() { vec![""] } else { listed[0].list("Week") };
    let day = |week, row: &Row<'_>| (week, row.count("Periods").unwrap());
    let days = weeks.iter().flat_map(|&week| listed.iter().map(move |row| (*row, day(week, row))));
    let days = Vec::from_iter(days.map(|(row, (week, periods))| Day { row, week, periods }));
    let (lessons, mut parts) = (rows(sheets, "Lessons"), Vec::new());
    for row in rows(sheets, "Timetable") {
        let is_own = |lesson: &&Row<'_>| ["Class", "Subject"].iter().all(|it| lesson.text(it) == row.text(it));
        let is_its_day = |day: &Day<'_>| format!("{} {}", day.row.text("Day"), day.week).trim() == row.text("Day");
        if let (Some(day), Some(start)) = (days.iter().position(is_its_day), row.count("Period")) {
            let times = (start..start + row.count("Length").unwrap()).map(|period| (day, period)).collect();
            parts.push(Part { row, lesson: *lessons.iter().find(is_own).unwrap(), times });
        }
    }
    let mut judge = Judge { sheets, days, weeks, parts, verdict: Verdict::default() };
    lessons.iter().for_each(|&lesson| judge.lesson(lesson));
    judge.blocks(&lessons);
    judge.breaks();
    rows(sheets, "Teachers").into_iter().for_each(|row| judge.teacher(row));
    rows(sheets, "Rooms").into_iter().for_each(|row| _ = judge.attendance(row, "Room", &judge.with("Room", row)));
    judge.classes(&lessons);
    judge.verdict
}

fn range(text: &str, number: impl Fn(&str) -> usize) -> std::ops::RangeInclusive<usize> {
    let (first, last) = text.split_once('-').unwrap_or((text, text));
    number(first)..=number(last)
}

impl<'a> Judge<'a> {
    fn require(&mut self, holds: bool, row: Row<'_>, heading: &str) {
        self.verdict.broken.extend((!holds).then(|| row.cell(heading)));
    }

    /// `cell` is where a breach of a required wish is named, if that is not in `Rules`.
    fn wish(&mut self, rule: &str, default: &str, breaches: usize, cell: Option<String>) {
        let row = rows(self.sheets, "Rules").into_iter().find(|row| row.text("Rule") == rule);
        let weight = match row.map_or(default, |row| row.text("Importance")) {
            "must" => {
                return self
                    .verdict
                    .broken
                    .extend(cell.or(row.map(|it| it.cell("Importance"))).filter(|_| breaches > 0));
            }
            "high" => 100,
            "medium" => 10,
            "low" => 1,
            "off" => 0,
            number => number.parse().unwrap(),
        };
        self.verdict.soft += weight * breaches as i64;
    }

    fn times(&self, text: &str) -> Vec<Time> {
        let mut times = Vec::new();
        for item in text.split(", ").filter(|it| !it.is_empty()) {
            let whole = if item.starts_with(char::is_alphabetic) { (item, "1-99") } else { ("", item) };
            let (days, periods) = item.split_once(' ').unwrap_or(whole);
            let row_of = |name: &str| self.days.iter().find(|day| day.row.text("Day") == name).unwrap().row.number;
            for (index, day) in self.days.iter().enumerate() {
                if days.is_empty() || range(days, row_of).contains(&day.row.number) {
                    times.extend(
                        range(periods, |it| it.parse().unwrap()).filter(|&it| it <= day.periods).map(|it| (index, it)),
                    );
                }
            }
        }
        times
    }

    fn parts_of(&self, lesson: Row<'_>) -> Vec<usize> {
        (0..self.parts.len()).filter(|&it| self.parts[it].lesson.number == lesson.number).collect()
    }

    fn with(&self, heading: &str, row: Row<'_>) -> Vec<usize> {
        (0..self.parts.len()).filter(|&it| self.parts[it].row.list(heading).contains(&row.text(heading))).collect()
    }

    fn busy(&self, parts: &[usize]) -> Vec<Time> {
        let mut times = Vec::from_iter(parts.iter().flat_map(|&it| self.parts[it].times.clone()));
        times.sort_unstable();
        times
    }

    fn block_of(&self, lesson: Row<'a>) -> Vec<Row<'a>> {
        let is_with = |it: &Row<'_>| {
            it.number == lesson.number || !it.text("Block").is_empty() && it.text("Block") == lesson.text("Block")
        };
        rows(self.sheets, "Lessons").into_iter().filter(is_with).collect()
    }

    fn lesson(&mut self, lesson: Row<'a>) {
        let (parts, periods) = (self.parts_of(lesson), lesson.count("Periods").unwrap());
        let splitter = [lesson].into_iter().chain(self.block_of(lesson)).find(|it| !it.text("Split").is_empty());
        let split =
            splitter.map_or(vec![1; periods], |it| it.text("Split").split('+').map(|it| it.parse().unwrap()).collect());
        let weeks = match lesson.text("Week") {
            "" => self.weeks.clone(),
            week => vec![week],
        };
        self.require(self.busy(&parts).len() == periods * weeks.len(), lesson, "Periods");
        for week in weeks {
            let is_in = |time: &Time| week == "any" || self.days[time.0].week == week;
            let own = Vec::from_iter(parts.iter().map(|&it| &self.parts[it].times).filter(|times| is_in(&times[0])));
            let mut fixed = self.times(lesson.text("Fixed")).into_iter().filter(is_in).zip(&split);
            let is_fixed =
                fixed.all(|(start, &length)| own.iter().any(|times| (times[0], times.len()) == (start, length)));
            let mut lengths = Vec::from_iter(own.iter().map(|times| times.len()));
            lengths.sort_by(|one, other| other.cmp(one));
            self.require(is_fixed, lesson, "Fixed");
            match splitter {
                _ if lengths.iter().sum::<usize>() != periods => {
                    let is_in_other_week = !lesson.text("Week").is_empty() && lengths.len() < parts.len();
                    self.require(false, lesson, if is_in_other_week { "Week" } else { "Periods" });
                }
                Some(splitter) => self.require(lengths == split, splitter, "Split"),
                None => self.require(lengths == split, lesson, "Periods"),
            }
        }
        let allowed = self.times(lesson.text("Times"));
        self.require(allowed.is_empty() || self.busy(&parts).iter().all(|it| allowed.contains(it)), lesson, "Times");
        self.teachers_of(lesson, &parts);
        self.room_of(lesson, &parts);
    }

    fn teachers_of(&mut self, lesson: Row<'a>, parts: &[usize]) {
        let staff = rows(self.sheets, "Teachers");
        let lists = |name: &str| {
            staff.iter().any(|it| it.text("Teacher") == name && it.list("Subjects").contains(&lesson.text("Subject")))
        };
        let suits = |name: &&str, wanted: &&str| {
            if *wanted == "?" { lists(name) } else { wanted.split(" / ").any(|it| it == *name) }
        };
        let teams = BTreeSet::from_iter(parts.iter().map(|&it| self.parts[it].row.list("Teacher")));
        let wanted = lesson.list("Teacher");
        let is_right =
            |team: &Vec<&str>| team.len() == wanted.len() && team.iter().zip(&wanted).all(|(name, it)| suits(name, it));
        self.require(teams.len() <= 1 && teams.iter().all(is_right), lesson, "Teacher");
    }

    /// Groups and electives take equal shares of a class.
    fn pupils_in(&self, lesson: Row<'a>) -> usize {
        let share = |member: &str| {
            let class = self.class_row(member);
            let electives = self.block_of(lesson).iter().filter(|it| it.list("Class").contains(&member)).count();
            let mut divisions = class.text("Groups").split("; ").map(|it| Vec::from_iter(it.split(", ")));
            let groups =
                member.split_once(' ').map_or(1, |(_, group)| divisions.find(|it| it.contains(&group)).unwrap().len());
            class.count("Size").unwrap() as f64 / (electives * groups) as f64
        };
        lesson.list("Class").into_iter().map(share).sum::<f64>().ceil() as usize
    }

    fn class_row(&self, member: &str) -> Row<'a> {
        rows(self.sheets, "Classes").into_iter().find(|it| member.split(' ').next() == Some(it.text("Class"))).unwrap()
    }

    fn room_of(&mut self, lesson: Row<'a>, parts: &[usize]) {
        let (row, heading) = match lesson.text("Room") {
            "" => (self.class_row(lesson.list("Class")[0]), "Home room"),
            _ => (lesson, "Room"),
        };
        let is_asked = |room: &Row<'_>| {
            row.text(heading)
                .split(" / ")
                .any(|it| !it.is_empty() && ["?", room.text("Room"), room.text("Kind")].contains(&it))
        };
        let holds = |room: &Row<'_>| room.count("Size").is_none_or(|size| size >= self.pupils_in(lesson));
        let allowed = Vec::from_iter(
            rows(self.sheets, "Rooms").into_iter().filter(is_asked).filter(holds).map(|it| it.text("Room")),
        );
        let mut used = BTreeSet::from_iter(parts.iter().map(|&it| self.parts[it].row.text("Room")));
        self.require(row.text(heading).is_empty() || used.iter().all(|it| allowed.contains(it)), row, heading);
        used.remove("");
        if allowed.len() > 1 {
            self.wish("A lesson keeps its room", "low", used.len().saturating_sub(1), None);
        }
    }

    fn blocks(&mut self, lessons: &[Row<'a>]) {
        for &lesson in lessons {
            let first = self.block_of(lesson)[0];
            let times = |lesson| BTreeSet::from_iter(self.busy(&self.parts_of(lesson)));
            self.require(times(lesson) == times(first), first, "Block");
        }
    }

    fn breaks(&mut self) {
        let bells = rows(self.sheets, "Periods");
        for (day, period) in Vec::from_iter(self.parts.iter().flat_map(|it| it.times[..it.times.len() - 1].to_vec())) {
            let of_day =
                |name: &str| bells.iter().find(|it| it.count("Period") == Some(period) && it.text("Day") == name);
            if let Some(&bell) = of_day(self.days[day].row.text("Day")).or(of_day("")) {
                self.require(bell.text("Break after").is_empty(), bell, "Break after");
            }
        }
    }

    /// Checks for clashes and `Away`, and returns each day's busy periods and those that are not away.
    fn attendance(&mut self, row: Row<'_>, heading: &str, parts: &[usize]) -> Vec<(BTreeSet<usize>, Vec<usize>)> {
        let (busy, away) = (self.busy(parts), self.times(row.text("Away")));
        self.require(busy.windows(2).all(|pair| pair[0] != pair[1]), row, heading);
        self.require(busy.iter().all(|it| !away.contains(it)), row, "Away");
        let of_day = |(index, day): (usize, &Day<'_>)| {
            let open = (1..=day.periods).filter(|&period| !away.contains(&(index, period)));
            (busy.iter().filter(|it| it.0 == index).map(|it| it.1).collect(), open.collect())
        };
        self.days.iter().enumerate().map(of_day).collect()
    }

    fn at_most(&mut self, row: Row<'_>, heading: &str, count: usize) {
        self.require(row.count(heading).is_none_or(|max| count <= max), row, heading);
    }

    fn buildings(&mut self, parts: &[usize]) {
        let rooms = rows(self.sheets, "Rooms");
        let stay = |&part: &usize| {
            let Part { row, times, .. } = &self.parts[part];
            let building = rooms.iter().find(|it| it.text("Room") == row.text("Room"))?.text("Building");
            (!building.is_empty()).then_some((times[0], times.len(), building != "Main"))
        };
        let mut stays = Vec::from_iter(parts.iter().filter_map(stay));
        stays.sort_unstable();
        let changes = stays.windows(2).filter(|pair| pair[0].0.0 == pair[1].0.0 && pair[0].2 != pair[1].2).count();
        self.wish("Few changes of building", "off", changes, None);
    }

    fn teacher(&mut self, row: Row<'_>) {
        let parts = self.with("Teacher", row);
        let days = self.attendance(row, "Teacher", &parts);
        for (busy, _) in &days {
            self.at_most(row, "Max per day", busy.len());
            self.require(busy.is_empty() || busy.len() >= row.count("Min per day").unwrap_or(0), row, "Min per day");
            let run_from = |&first: &usize| (first..).take_while(|it| busy.contains(it)).count();
            self.at_most(row, "Max in a row", busy.iter().map(run_from).max().unwrap_or(0));
        }
        for week in self.weeks.clone() {
            let own = Vec::from_iter((0..days.len()).filter(|&it| self.days[it].week == week));
            self.at_most(row, "Max days", own.iter().filter(|&&it| !days[it].0.is_empty()).count());
            self.at_most(row, "Max gaps", own.iter().map(|&it| gaps(&days[it])).sum());
            self.at_most(row, "Max periods", self.busy(&parts).iter().filter(|it| own.contains(&it.0)).count());
        }
        let wished = BTreeSet::from_iter(self.times(row.text("Prefers free")));
        let unwanted = wished.iter().filter(|(day, period)| days[*day].0.contains(period)).count();
        self.wish("Prefers free", "medium", unwanted, Some(row.cell("Prefers free")));
        self.wish("Teachers have few gaps", "low", days.iter().map(gaps).sum(), None);
        self.buildings(&parts);
    }

    /// Judges the week of a pupil in each combination of the groups that have lessons.
    fn classes(&mut self, lessons: &[Row<'a>]) {
        let mut subjects = BTreeSet::new();
        for class in rows(self.sheets, "Classes") {
            let (name, mut pupils) = (class.text("Class"), vec![vec![class.text("Class").to_owned()]]);
            for division in class.text("Groups").split("; ") {
                let groups = Vec::from_iter(division.split(", ").map(|group| format!("{name} {group}")));
                if lessons.iter().any(|it| groups.iter().any(|group| it.list("Class").contains(&group.as_str()))) {
                    pupils = pupils
                        .iter()
                        .flat_map(|it| groups.iter().map(move |group| [it.clone(), vec![group.clone()]].concat()))
                        .collect();
                }
            }
            for pupil in pupils {
                let offered =
                    lessons.iter().filter(|it| pupil.iter().any(|name| it.list("Class").contains(&name.as_str())));
                let (mut taken, mut of_subject) = (BTreeMap::new(), BTreeMap::<_, Vec<_>>::new());
                for &lesson in offered {
                    taken.entry(self.block_of(lesson)[0].number).or_insert(lesson);
                    of_subject.entry(lesson.text("Subject")).or_default().extend(self.parts_of(lesson));
                }
                subjects.extend(of_subject.into_values());
                self.pupil(class, &Vec::from_iter(taken.into_values()));
            }
        }
        for parts in subjects {
            let days = BTreeSet::from_iter(parts.iter().map(|&it| self.parts[it].times[0].0));
            self.wish("A subject once a day", "high", parts.len() - days.len(), None);
        }
    }

    fn pupil(&mut self, class: Row<'_>, lessons: &[Row<'a>]) {
        let parts = Vec::from_iter(lessons.iter().flat_map(|&it| self.parts_of(it)));
        let days = self.attendance(class, "Class", &parts);
        for (busy, open) in &days {
            self.at_most(class, "Max per day", busy.len());
            self.require(busy.len() >= class.count("Min per day").unwrap_or(0).min(open.len()), class, "Min per day");
            let first = open.iter().position(|it| busy.contains(it));
            self.wish("Classes start in the first period", "high", usize::from(first > Some(0)), None);
        }
        self.wish("Classes have no gaps", "high", days.iter().map(gaps).sum(), None);
        self.buildings(&parts);
        let is_whole = lessons.iter().any(|it| it.text("Week") == "any");
        for week in if is_whole { vec!["any"] } else { self.weeks.clone() } {
            let times_taught = |lesson: &Row<'_>| match lesson.text("Week") {
                "" if is_whole => self.weeks.len(),
                own => usize::from(is_whole || ["", week].contains(&own)),
            };
            let own = Vec::from_iter(
                (0..days.len()).filter(|&it| is_whole || self.days[it].week == week).map(|it| &days[it]),
            );
            // Deals the periods out one round at a time, to each day that has space.
            let (mut left, mut level) =
                (lessons.iter().map(|it| it.count("Periods").unwrap() * times_taught(it)).sum::<usize>(), 0);
            let round = |level| own.iter().filter(|day| day.1.len() > level).count();
            while level < self.days.iter().map(|day| day.periods).max().unwrap() && round(level) <= left {
                (left, level) = (left - round(level), level + 1);
            }
            let most = level + usize::from(left > 0);
            let uneven = |(busy, open): &&(BTreeSet<_>, Vec<_>)| {
                busy.len().saturating_sub(most) + level.min(open.len()).saturating_sub(busy.len())
            };
            self.wish("Even days", "low", own.iter().map(uneven).sum(), None);
        }
    }
}

fn gaps((busy, open): &(BTreeSet<usize>, Vec<usize>)) -> usize {
    let marks = String::from_iter(open.iter().map(|period| if busy.contains(period) { 'x' } else { ' ' }));
    marks.trim().matches(' ').count()
}
