//! A page of days and periods for each class, teacher and room.

use std::collections::{BTreeMap, HashMap};

use indexmap::IndexMap;
use khe_platform::phrases::{counted, list};
use khe_platform::{ResourceTypeId, TimeId};

use super::{Page, Tone};
use crate::dates::Period;
use crate::days::{Day, longest};
use crate::html::holders::{Holder, Section, is_students};
use crate::html::planning::short_name;
use crate::html::view::{Block, View};
use crate::html::week::{Text, other_resources, period_name};
use crate::shown;

const NOUNS: [&str; 3] = ["class", "teacher", "room"];
/// A longer cycle has a page for each week.
const MOST_DAYS: usize = 7;
/// A shorter pause, in minutes, is only the time to change rooms.
const SHORTEST_BREAK: i64 = 11;
/// A group's lessons at one time are counted and not named if there are more than this.
const MOST_NAMED: usize = 6;

pub(super) struct Lessons<'a> {
    pub(super) view: &'a View<'a>,
    /// The number of each meet's colour. A subject has the same in every grid.
    colours: Vec<usize>,
    breaks: &'a BTreeMap<TimeId, String>,
}

impl<'a> Lessons<'a> {
    pub(super) fn new(view: &'a View<'a>, breaks: &'a BTreeMap<TimeId, String>) -> Self {
        let mut numbers = HashMap::new();
        let colour = |meet: usize| {
            let holders = view.meets[meet].resources.iter().flatten().flat_map(|&it| &view.holders.of_resource[it]);
            let subject = holders.map(|&holder| short_name(view, meet, holder)).min_by_key(|name| name.len());
            let next = numbers.len();
            *numbers.entry(subject.unwrap_or_default()).or_insert(next)
        };
        Self { view, breaks, colours: (0..view.meets.len()).map(colour).collect() }
    }

    pub(super) fn sheets(&self) -> Vec<(String, Vec<Page>)> {
        let mut sheets = IndexMap::<String, Vec<Page>>::new();
        for section in self.sections() {
            let pages = section.holders.iter().flat_map(|&holder| self.pages(holder));
            sheets.entry(format!("By {}", self.noun(section))).or_default().extend(pages);
        }
        if self
            .view
            .instance
            .times()
            .ids()
            .map(Some)
            .chain([None])
            .any(|it| !self.view.at(Holder::Nobody, it).is_empty())
        {
            sheets.insert("Other events".to_owned(), self.pages(Holder::Nobody));
        }
        sheets.into_iter().collect()
    }

    /// Classes, teachers and rooms, and then any others.
    pub(super) fn sections(&self) -> Vec<&Section<'a>> {
        let mut sections = Vec::from_iter(&self.view.holders.sections);
        sections
            .sort_by_cached_key(|section| NOUNS.iter().position(|it| *it == self.noun(section)).unwrap_or(NOUNS.len()));
        sections
    }

    fn kind(&self, holder: Holder) -> Option<ResourceTypeId> {
        match holder {
            Holder::Resource(resource) => Some(self.view.instance.resources()[resource].resource_type),
            Holder::Group(group) => Some(self.view.instance.resource_groups()[group].resource_type),
            Holder::Nobody => None,
        }
    }

    /// `class` for a type that is called `Classes`, and for its years and groups too.
    fn noun(&self, section: &Section) -> String {
        let instance = self.view.instance;
        let Some(kind) = self.kind(section.holders[0]).map(|it| &instance.resource_types()[it]) else {
            return section.kind.to_lowercase();
        };
        let names = [kind.label(), &kind.id].map(str::to_lowercase);
        let is_called =
            |noun: &&str| names.iter().any(|name| ["", "s", "es"].contains(&name.strip_prefix(noun).unwrap_or("-")));
        NOUNS.into_iter().find(is_called).unwrap_or(&names[0]).to_owned()
    }

    pub(super) fn tone(&self, block: &Block) -> Tone {
        match (block.class(), block.meets.first()) {
            (Some("bad"), _) => Tone::Bad,
            (_, Some(&meet)) => Tone::Lesson(self.colours[meet]),
            (Some("away"), None) => Tone::Away,
            _ => Tone::Free,
        }
    }

    fn pages(&self, holder: Holder) -> Vec<Page> {
        let (view, instance) = (self.view, self.view.instance);
        let week = |day: &Day| instance.times()[day.times[0]].week;
        let weeks: Vec<_> = match view.days.len() {
            ..=MOST_DAYS => vec![&view.days[..]],
            _ => view.days.chunk_by(|one, next| week(one) == week(next)).collect(),
        };
        let even = |days: &[Day]| days.len().div_ceil(days.len().div_ceil(MOST_DAYS).max(1)).max(1);
        let mut pages =
            Vec::from_iter(weeks.iter().flat_map(|days| days.chunks(even(days))).map(|it| self.page(holder, it)));
        let untimed = view.at(holder, None);
        if let Some(last) = pages.last_mut().filter(|_| !untimed.is_empty()) {
            let name =
                |&meet: &usize| format!("{} ({})", view.event_name(meet), counted(view.meets[meet].duration, "period"));
            last.remark = format!("With no time: {}", list(untimed, name));
        }
        pages
    }

    fn page(&self, holder: Holder, days: &[Day]) -> Page {
        let (view, periods) = (self.view, longest(days));
        let mut page = Page { title: holder.label(view.instance).to_owned(), heading_rows: 1, ..Page::default() };
        let usual_hours = |period| view.usual_hours(days.iter().filter_map(|day| day.times.get(period).copied()));
        let usual = Vec::from_iter((0..periods).map(usual_hours));
        let mut rows = Vec::<usize>::new();
        page.put((0, 0), Tone::Heading, "", "");
        for period in 0..periods {
            let mut row = rows.last().map_or(1, |last| last + 1);
            if let Some(text) = period.checked_sub(1).and_then(|before| self.pause(days, &usual, before)) {
                page.span(row..row + 1, 0..days.len() + 1, Tone::Pause, vec![(text, false)]);
                row += 1;
            }
            let hours = usual[period].map(|it| it.to_string()).unwrap_or_default();
            page.put((row, 0), Tone::Heading, &period_name(view, days, period), &hours);
            rows.push(row);
        }
        for (column, day) in (1..).zip(days) {
            page.put((0, column), Tone::Heading, day.label, "");
            let mut period = 0;
            for unbroken in rows[..day.times.len()].chunk_by(|one, next| one + 1 == *next) {
                for block in view.blocks(holder, &day.times[period..period + unbroken.len()]) {
                    let (top, lines) = (rows[period], self.lines(&block, &usual[period..]));
                    page.span(top..top + block.times.len(), column..column + 1, self.tone(&block), lines);
                    period += block.times.len();
                }
            }
            rows[period..].iter().for_each(|&row| page.put((row, column), Tone::Away, "", ""));
        }
        page
    }

    fn lines(&self, block: &Block, usual: &[Option<Period>]) -> Vec<(String, bool)> {
        let text = Text::new(self.view, block, usual);
        let mut lines = Vec::from_iter(
            block.warnings().filter(|_| self.tone(block) == Tone::Bad).map(|it| (it.1.to_uppercase(), true)),
        );
        lines.extend(text.hours.filter(|_| !block.meets.is_empty()).map(|hours| (hours.to_string(), false)));
        if block.meets.len() > MOST_NAMED && !block.is_clash {
            lines.push((counted(block.meets.len(), "lesson"), true));
            return lines;
        }
        for &meet in block.meets {
            let name = short_name(self.view, meet, block.holder).to_owned();
            lines.extend([(name, true), (self.company(meet, block.holder), false)]);
        }
        lines
    }

    /// Who and what else is there. An imported lesson's students come first, unless its short name has them.
    pub(super) fn company(&self, meet: usize, holder: Holder) -> String {
        let (view, instance) = (self.view, self.view.instance);
        let (name, others) = (short_name(view, meet, holder), other_resources(view, &view.meets[meet], holder));
        let mut students = shown::attending(instance, &view.meets[meet]);
        students.retain(|it| is_students(instance, it.0));
        let is_named = || students.iter().all(|it| name.contains(it.1) && name.contains(' '));
        if self.kind(holder).is_some_and(|kind| is_students(instance, kind)) || is_named() {
            return others;
        }
        let students = match students.len() {
            ..=MOST_NAMED => Vec::from_iter(students.iter().map(|it| it.1)).join(", "),
            count => format!("{count} classes"),
        };
        if others.is_empty() { students } else { format!("{students} · {others}") }
    }

    /// What to say of the time after a period, if it is a break on most days.
    fn pause(&self, days: &[Day], usual: &[Option<Period>], period: usize) -> Option<String> {
        let times = || days.iter().filter(|day| day.times.len() > period + 1).map(|day| day.times[period]);
        let names = Vec::from_iter(times().filter_map(|time| self.breaks.get(&time)));
        let is_stated = 2 * names.len() > times().count();
        let is_usual = |name: &&&String| 2 * names.iter().filter(|it| it == name).count() > times().count();
        let name = names.iter().find(is_usual).map_or("Break", |name| name.as_str());
        let between =
            usual[period].zip(usual[period + 1]).map(|(one, next)| Period { start: one.end, end: next.start });
        match between.filter(|it| it.end - it.start >= if is_stated { 1 } else { SHORTEST_BREAK }) {
            Some(between) => Some(format!("{name} {between}")),
            None => is_stated.then(|| name.to_owned()),
        }
    }
}
