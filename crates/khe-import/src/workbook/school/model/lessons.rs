//! The rows of `Lessons`.

use std::collections::HashMap;

use khe_platform::phrases::counted;

use super::people::{Limit, limit};
use super::rooms::Kinds;
use super::times::Given;
use super::{School, joined, rows};
use crate::encoding::{Ids, sorted};
use crate::limits::MAX_SCHOOL_PERIODS;
use crate::workbook::school::columns::*;
use crate::workbook::sheets::{Cell, Place, Row, Tables, fold, nearest, quoted};

/// What a row counts as against the limit on references, for its ids and names.
const REFERENCES_PER_ROW: usize = 500;

/// What stands for every class, folded.
const EVERYONE: [&str; 4] = ["all", "allclasses", "everyone", "wholeschool"];

/// A class, or one of its groups.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Member {
    pub(crate) class: usize,
    /// The division, and the group in it.
    pub(super) group: Option<(usize, usize)>,
}

/// A teacher or a room that a lesson needs.
#[derive(Clone, Debug)]
pub(crate) struct Need {
    /// In order, and at least one.
    pub(crate) choices: Vec<usize>,
    pub(crate) place: Place,
    /// "Ng or Roy", "a room of kind Lab that holds 28".
    pub(crate) words: String,
}

pub(crate) struct Lesson<'a> {
    pub(crate) row: Row<'a>,
    pub(crate) id: String,
    /// "7A, 7B Music".
    pub(crate) name: String,
    pub(crate) members: Vec<Member>,
    pub(crate) subject: usize,
    /// The length of each part.
    pub(crate) parts: Vec<usize>,
    /// The cell that decides them.
    pub(crate) split: Place,
    pub(crate) teachers: Vec<Need>,
    pub(crate) rooms: Vec<Need>,
    pub(crate) times: Option<Given>,
    pub(crate) block: Option<usize>,
    /// The weeks in each of which it has its parts. `None` stands for the whole cycle.
    pub(super) weeks: Vec<Option<usize>>,
    pub(super) size: Limit,
}

impl Lesson<'_> {
    pub(crate) fn periods(&self) -> usize {
        self.parts.iter().sum()
    }

    /// "2+2+1".
    pub(crate) fn split_words(&self) -> String {
        Vec::from_iter(self.parts.iter().map(usize::to_string)).join("+")
    }
}

impl<'a> School<'a> {
    pub(super) fn read_lessons(&mut self, tables: &'a Tables<'_>) {
        let (kinds, mut able) = (Kinds::of(&self.rooms), vec![Vec::new(); self.subjects.len()]);
        for (index, teacher) in self.teachers.items.iter().enumerate() {
            teacher.subjects.iter().for_each(|&subject| able[subject].push(index));
        }
        for row in rows(tables, &LESSONS) {
            let (members, parts) = (self.read_members(row.need(&CLASS)), self.read_parts(row));
            let subject = row.get(&SUBJECT).text().and_then(|name| self.subjects.get(&name));
            let teachers = self.read_teachers(row.get(&TEACHER), subject.map(|it| (it, &able[it][..])));
            let (rooms, times) = (self.read_rooms(row.get(&ROOM), &kinds), self.week.allowed(row.get(&TIMES)));
            let (weeks, size) = (self.read_weeks(row.get(&LESSON_WEEK)), limit(row.get(&LESSON_SIZE)));
            let choices: usize = teachers.iter().chain(&rooms).map(|need| need.choices.len()).sum();
            let choices = choices + members.as_ref().map_or(0, Vec::len);
            if !self.spend((REFERENCES_PER_ROW + choices + parts.as_ref().map_or(0, Vec::len)) * weeks.len()) {
                break;
            }
            let (Some(members), Some(subject), Some(parts)) = (members, subject, parts) else {
                self.week.items(row.get(&FIXED), false);
                continue;
            };
            let name = format!("{} {}", self.class_words(&members), self.subjects.name(subject));
            let split = row.get(if row.get(&SPLIT).is_empty() { &PERIODS } else { &SPLIT }).place();
            // Classes are numbered as they come, so the id has them in the order of their names.
            let classes = sorted(members.iter().map(|&member| self.class_words(&[member]))).join(", ");
            let (id, block) = (format!("{classes} {}", self.subjects.name(subject)), None);
            self.lessons.push(Lesson {
                row,
                id,
                name,
                members,
                subject,
                parts,
                split,
                teachers,
                rooms,
                times,
                block,
                weeks,
                size,
            });
        }
        self.give_ids();
        self.warn_of_unlisted_groups();
    }

    /// Rows of one class and subject are told apart by what else they hold, so that their order does not matter.
    fn give_ids(&mut self) {
        let text = |lesson: &Lesson<'_>, column| lesson.row.get(column).text().unwrap_or_default();
        let columns = [&BLOCK, &TEACHER, &ROOM, &LESSON_WEEK, &TIMES, &FIXED];
        let (mut order, mut ids) = (Vec::from_iter(&mut self.lessons), Ids::default());
        order.sort_by_cached_key(|it| {
            (it.id.clone(), std::cmp::Reverse(it.periods()), columns.map(|column| text(it, column)), it.parts.clone())
        });
        let mut contents = HashMap::new();
        for lesson in order {
            let content = columns.map(|column| text(lesson, column));
            let marks = [&content[1], &content[2], &content[0]];
            lesson.id = ids.claim(&lesson.id, marks.into_iter().find(|it| it.len() > 1).map_or("lesson", |it| it));
            let is_elective = !content[0].is_empty();
            if let Some(first) = contents.insert((lesson.name.clone(), content, lesson.parts.clone()), lesson.row)
                && !is_elective
            {
                let cause = format!("this row is the same as row {}, and both are taught", first.number());
                self.faults.warn(lesson.row.place(), cause, "delete it if it is a copy");
            }
        }
    }

    /// With no `Classes` sheet, `7A Boys` is a class of its own, which is seldom what is meant.
    fn warn_of_unlisted_groups(&self) {
        let classes = &self.classes;
        for (index, name) in classes.register.names().enumerate().filter(|_| !classes.is_closed && !classes.is_faulty) {
            if let Some(whole) = name.rsplit_once(' ').and_then(|(whole, _)| classes.register.get(whole)) {
                let cause = format!("{} is taken as a class apart from {}", quoted(name), quoted(classes.name(whole)));
                self.faults.warn(
                    classes.place(index).clone(),
                    cause,
                    "if it is a group, list it under Groups in Classes",
                );
            }
        }
    }

    /// "7A Boys, 7B Boys".
    pub(crate) fn class_words(&self, members: &[Member]) -> String {
        let words = |member: &Member| match self.group_name(*member) {
            Some(group) => format!("{} {group}", self.classes.name(member.class)),
            None => self.classes.name(member.class).to_owned(),
        };
        Vec::from_iter(members.iter().map(words)).join(", ")
    }

    pub(crate) fn group_name(&self, member: Member) -> Option<&str> {
        member.group.map(|(division, group)| self.classes[member.class].divisions[division][group].as_str())
    }

    /// Each way to read a name as a class and more.
    fn class_and_rest<'n>(&self, name: &'n str) -> impl Iterator<Item = (usize, &'n str, &'n str)> {
        let cuts = name.match_indices(' ').take(8).map(|(at, _)| (&name[..at], &name[at + 1..]));
        cuts.filter_map(|(class, rest)| Some((self.classes.register.get(class)?, class, rest)))
    }

    pub(crate) fn member_called(&self, cell: Cell<'_>, name: &str) -> Option<Member> {
        let whole = self.classes.register.try_find(cell, name).map(|class| Member { class, group: None });
        whole.or_else(|| {
            self.class_and_rest(name).find_map(|(class, written, rest)| {
                let mut divisions = self.classes[class].divisions.iter().enumerate();
                let group =
                    divisions.find_map(|(at, it)| Some((at, it.iter().position(|it| fold(it) == fold(rest))?)))?;
                self.classes.register.try_find(cell, written);
                Some(Member { class, group: Some(group) })
            })
        })
    }

    fn read_members(&mut self, cell: Cell<'_>) -> Option<Vec<Member>> {
        let (mut members, mut has_everyone) = (Vec::new(), false);
        for choices in self.classes.choices(cell) {
            if choices.len() > 1 {
                cell.error(
                    "khe does not choose a lesson's class",
                    "put a comma between classes that are taught together",
                );
            }
            for name in &choices {
                match self.everyone(cell, name) {
                    Some(count) if !std::mem::replace(&mut has_everyone, true) => {
                        members.extend((0..count).map(|class| Some(Member { class, group: None })));
                    }
                    Some(_) => (),
                    None => members.push(self.read_member(cell, name)),
                }
            }
        }
        if !has_everyone {
            self.warn_of_half_named_group(cell, &members);
        }
        if members.is_empty() && cell.text().is_some() {
            cell.error("Class names no class", "fill it in, or delete the row");
        }
        Some(sorted(members.into_iter().collect::<Option<Vec<_>>>()?)).filter(|members| !members.is_empty())
    }

    /// How many classes there are, if the name stands for them all.
    fn everyone(&self, cell: Cell<'_>, name: &str) -> Option<usize> {
        let classes = &self.classes;
        if !EVERYONE.contains(&&*fold(name)) || classes.register.get(name).is_some() {
            return None;
        }
        if !classes.is_closed && !classes.is_faulty {
            let mend = "for every class, name each of them here, or list them in a sheet called Classes";
            cell.warn(format!("{} is taken as one more class", quoted(name)), mend);
        }
        classes.is_closed.then_some(classes.items.len())
    }

    /// `7A, 7B Boys` is all of 7A, but was likelier meant as the boys of both.
    fn warn_of_half_named_group(&self, cell: Cell<'_>, members: &[Option<Member>]) {
        let [others @ .., Some(last)] = members else { return };
        let Some(group) = self.group_name(*last) else { return };
        let has_group =
            |it: &&Member| self.classes[it.class].divisions.iter().flatten().any(|it| fold(it) == fold(group));
        if others.iter().flatten().all(|it| it.group.is_none())
            && let Some(whole) = others.iter().flatten().find(has_group)
        {
            let class = self.classes.name(whole.class);
            let mend = format!("write \"{class} {group}\" for that group, or put {class} last for the whole class");
            cell.warn(format!("this is the whole of {class}, and not only its group {}", quoted(group)), mend);
        }
    }

    fn read_member(&mut self, cell: Cell<'_>, name: &str) -> Option<Member> {
        if let Some(member) = self.member_called(cell, name) {
            return Some(member);
        }
        let has_group = |(class, _, rest): (usize, &str, &str)| {
            self.classes[class].divisions.iter().flatten().any(|group| fold(group) == fold(rest))
        };
        let is_known =
            |name: &str| self.classes.register.get(name).is_some() || self.class_and_rest(name).any(has_group);
        // A group that is not listed yet should not hide that two classes are meant.
        let is_class =
            |name: &str| is_known(name) || self.class_and_rest(name).any(|it| it.2.chars().all(char::is_alphabetic));
        let tests: [&dyn Fn(&str) -> bool; 2] = [&is_known, &is_class];
        if self.classes.is_closed && tests.into_iter().any(|test| joined::refuse(cell, name, "class", test)) {
            return None;
        }
        if let Some((class, _, rest)) = self.class_and_rest(name).last().filter(|_| self.classes.is_closed) {
            let mend = match nearest(rest, self.classes[class].divisions.iter().flatten().map(String::as_str)) {
                Some(meant) => format!("did you mean {}?", quoted(meant)),
                None => format!("add it under Groups in the row of {}", self.classes.place(class)),
            };
            cell.error(format!("the class {} has no group {}", quoted(self.classes.name(class)), quoted(rest)), mend);
            return None;
        }
        self.classes.mention(cell, name).map(|class| Member { class, group: None })
    }

    fn read_parts(&self, row: Row<'_>) -> Option<Vec<usize>> {
        let most = self.week.days.len() * MAX_SCHOOL_PERIODS;
        let (periods, cell) = (row.need(&PERIODS).whole(0..=most as u32).map(|it| it as usize), row.get(&SPLIT));
        if periods == Some(0) {
            row.get(&PERIODS).warn("this row has no periods, and is left out", "give it some, or delete it");
            return None;
        }
        let Some(text) = cell.text() else { return Some(vec![1; periods?]) };
        let length = |part: &str| {
            let named = ["single", "double", "triple"].iter().position(|word| *word == fold(part)).map(|at| at + 1);
            named.or_else(|| part.trim().parse().ok()).filter(|it| (1..=MAX_SCHOOL_PERIODS).contains(it))
        };
        let Some(parts) = text.split(['+', ',']).map(length).collect::<Option<Vec<usize>>>() else {
            cell.error(format!("{} is not a split", quoted(&text)), "write the length of each part, such as 2+2+1");
            return None;
        };
        let (sum, periods) = (parts.iter().sum::<usize>(), periods?);
        if sum != periods {
            let cause =
                format!("the parts {} make {}, but Periods is {periods}", quoted(&text), counted(sum, "period"));
            let example = match periods.checked_sub(sum).filter(|&singles| singles < 10) {
                Some(singles) => {
                    let whole = parts.iter().copied().chain(std::iter::repeat_n(1, singles));
                    format!(", such as {}", Vec::from_iter(whole.map(|it| it.to_string())).join("+"))
                }
                None => String::new(),
            };
            cell.error(cause, format!("write the length of every part{example}, or change Periods"));
            return None;
        }
        Some(parts)
    }

    /// `able` is the subject, and those who list it.
    fn read_teachers(&mut self, cell: Cell<'_>, able: Option<(usize, &[usize])>) -> Vec<Need> {
        let mut needs = Vec::new();
        for names in self.teachers.choices(cell) {
            let (mut choices, mut words) = (Vec::new(), Vec::new());
            for name in names {
                let is_known = |name: &str| self.teachers.register.get(name).is_some();
                if self.teachers.is_closed && joined::refuse(cell, &name, "teacher", &is_known) {
                    continue;
                }
                if name != "?" {
                    let teacher = self.teachers.mention(cell, &name);
                    words.extend(teacher.map(|it| self.teachers.name(it).to_owned()));
                    choices.extend(teacher);
                } else if let Some((subject, able)) = able {
                    let subject = self.subjects.name(subject);
                    if able.is_empty() && !self.teachers.is_faulty {
                        let cause = format!("khe is to choose a teacher, but nobody lists {}", quoted(subject));
                        cell.error(cause, "add it under Subjects in Teachers, or name the teacher here");
                    }
                    words.push(format!("a teacher who lists {subject}"));
                    choices.extend(able);
                }
            }
            needs.push(Need { choices: sorted(choices), place: cell.place(), words: words.join(" or ") });
        }
        distinct(cell, needs, "teacher")
    }

    fn read_weeks(&self, cell: Cell<'_>) -> Vec<Option<usize>> {
        let (week, mut weeks) = (&self.week, Vec::new());
        for choices in cell.choices() {
            let is_any = choices.len() > 1 || fold(&choices[0]) == "any" && week.week_called("any").is_none();
            for name in choices.iter().filter(|name| !["any", "both"].contains(&&*fold(name)) && !week.is_faulty) {
                if week.week_called(name).is_none() {
                    cell.error(format!("no week is called {}", quoted(name)), "name the weeks under Week in Days");
                }
            }
            if is_any {
                return vec![None];
            }
            weeks.extend(week.week_called(&choices[0]).map(Some));
        }
        if weeks.is_empty() { (0..week.weeks.len()).map(Some).collect() } else { sorted(weeks) }
    }
}

/// The needs that have choices. It is an error if those of one cell cannot all have their own.
pub(super) fn distinct(cell: Cell<'_>, mut needs: Vec<Need>, noun: &str) -> Vec<Need> {
    needs.retain(|need| !need.choices.is_empty());
    let count = sorted(needs.iter().flat_map(|need| &need.choices)).len();
    if count < needs.len() {
        let cause = format!("this asks for {} at once, but allows only {count}", counted(needs.len(), noun));
        cell.error(cause, format!("name each {noun} once"));
    }
    needs
}
