//! Days and periods as a cell writes them: `Mon`, `Mon 3`, `Mon 1-3`, `Mon-Wed`, `Fri afternoon` or `7`.

use std::ops::Range;

use khe_platform::phrases::list;

use super::week::{Day, Week};
use crate::encoding::{Span, sorted};
use crate::weekdays::WEEKDAYS;
use crate::workbook::sheets::{Cell, Place, fold, nearest, quoted, split_choices, split_list};

/// A longer item is refused at once, since each place in an item is tried as the end of its days.
const LONGEST_ITEM: usize = 200;
const DASHES: [char; 3] = ['-', '–', '—'];

/// A cause and a mend.
type Wrong = (String, String);

/// Some periods of each day, as bits. It does not depend on how long the days turn out to be.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct When(pub(super) Vec<u64>);

/// The times in a cell.
#[derive(Clone, Debug)]
pub(crate) struct Given {
    pub(crate) when: When,
    pub(crate) place: Place,
    /// "on Mon and at Tue 1-3".
    pub(crate) words: String,
}

/// What stands between two commas.
#[derive(Clone, Debug)]
pub(super) struct Item {
    pub(super) text: String,
    /// `None` for every day.
    pub(super) days: Option<Vec<usize>>,
    /// `None` for the whole day.
    pub(super) periods: Option<Range<usize>>,
}

pub(super) fn bits(periods: Range<usize>) -> u64 {
    (1 << periods.end) - (1 << periods.start)
}

impl When {
    pub(crate) fn times(&self, week: &Week) -> Span {
        let of_day = |(day, &bits): (&Day, &u64)| {
            let start = day.times.start;
            day.times.clone().filter(move |time| bits >> (time - start) & 1 == 1)
        };
        week.days.iter().zip(&self.0).flat_map(of_day).collect()
    }
}

impl Week {
    pub(super) fn given(&self, cell: Cell<'_>) -> Option<Given> {
        self.given_by(cell, &self.items(cell, false))
    }

    /// For a cell in which `Mon / Tue` allows both.
    pub(super) fn allowed(&self, cell: Cell<'_>) -> Option<Given> {
        self.given_by(cell, &self.items(cell, true))
    }

    fn given_by(&self, cell: Cell<'_>, items: &[Item]) -> Option<Given> {
        for pair in items.windows(2) {
            if let [Item { days: Some(days), periods: Some(_), .. }, Item { days: None, text, .. }] = pair {
                let cause = format!("{} after {} is taken for every day", quoted(text), quoted(&pair[0].text));
                let one_day = format!("{} {text}", self.days[days[0]].label);
                cell.warn(cause, format!("write {} for one day, or put it first for all", quoted(&one_day)));
            }
        }
        let mut when = When(vec![0; self.days.len()]);
        for item in items {
            self.days_in(item).for_each(|day| when.0[day] |= item.periods.clone().map_or(u64::MAX, bits));
        }
        let words = |item: &Item| match (&item.days, &item.periods) {
            (None, Some(periods)) => format!("in period{} {}", if periods.len() > 1 { "s" } else { "" }, item.text),
            (_, None) => format!("on {}", item.text),
            _ => format!("at {}", item.text),
        };
        (!items.is_empty()).then(|| Given { when, place: cell.place(), words: list(items, words) })
    }

    pub(super) fn days_in(&self, item: &Item) -> impl Iterator<Item = usize> + use<> {
        item.days.clone().unwrap_or_else(|| (0..self.days.len()).collect()).into_iter()
    }

    pub(super) fn items(&self, cell: Cell<'_>, has_choices: bool) -> Vec<Item> {
        let mut items = Vec::new();
        for text in split_list(&cell.text().unwrap_or_default().replace(';', ",")) {
            let choices = split_choices(&text);
            if choices.len() > 1 && !has_choices {
                cell.error(format!("khe cannot choose among {} here", quoted(&text)), "name one, or both with a comma");
            }
            for text in choices {
                match self.phrase(&text).or_else(|wrong| self.joined(&text).unwrap_or(Err(wrong))) {
                    Ok(found) => items.extend(found),
                    Err(_) if self.is_faulty => (),
                    Err((cause, mend)) => cell.error(cause, mend),
                }
            }
        }
        items
    }

    fn phrase(&self, text: &str) -> Result<Vec<Item>, Wrong> {
        self.item(text).map(|item| vec![item]).or_else(|wrong| self.half_days(text).unwrap_or(Err(wrong)))
    }

    /// `Thu and Fri`, `Mon 1 & Tue 2` or `Mon 1 and 3`. `None` if nothing is joined.
    fn joined(&self, text: &str) -> Option<Result<Vec<Item>, Wrong>> {
        let commas = text.replace(" and ", ",").replace(['&', '+'], ",");
        let parts = Some(split_list(&commas)).filter(|parts| parts.len() > 1 && text.len() <= LONGEST_ITEM)?;
        let mut items = Vec::<Item>::new();
        for part in parts {
            let mut found = match self.phrase(&part) {
                Ok(found) => found,
                wrong => return Some(wrong),
            };
            // In "Mon and Tue 1", the period may or may not be Monday's too.
            if items.last().is_some_and(|last| last.periods.is_none()) && found[0].periods.is_some() {
                let mend = "give each day its own periods, with commas between the days";
                return Some(Err((format!("{} can be read in two ways", quoted(text)), mend.to_owned())));
            }
            if let (Some(last), [item @ Item { days: None, .. }]) = (items.last(), &mut found[..]) {
                item.days.clone_from(&last.days);
            }
            items.extend(found);
        }
        Some(Ok(items))
    }

    /// `Fri afternoon` or `mornings`, as the periods of each day. `None` for anything else.
    fn half_days(&self, text: &str) -> Option<Result<Vec<Item>, Wrong>> {
        let (days, word) = text.rsplit_once(' ').unwrap_or(("", text));
        let is_morning = match &*fold(word).replace('.', "") {
            "morning" | "mornings" | "am" => true,
            "afternoon" | "afternoons" | "pm" => false,
            _ => return None,
        };
        let days = if days.is_empty() { Vec::from_iter(0..self.days.len()) } else { self.day_range(days)? };
        let mut items = Vec::new();
        for index in days {
            let (day, length) = (&self.days[index], self.days[index].times.len());
            let Some(noon) = day.afternoon.filter(|_| self.open_from.is_none()) else {
                let mend = "write the periods, as in Fri 5-6, or list them all in Periods with a row called Lunch";
                return Some(Err((format!("khe cannot tell which periods are {}", quoted(text)), mend.to_owned())));
            };
            let periods = if is_morning { 0..noon } else { noon..length };
            let text = match &self.periods[periods.clone()] {
                [] => continue,
                [only] => format!("{} {only}", day.label),
                [first, .., last] => format!("{} {first}-{last}", day.label),
            };
            items.push(Item { text, days: Some(vec![index]), periods: Some(periods) });
        }
        let none = || (format!("{} has no periods", quoted(text)), "leave it out, or correct Periods".to_owned());
        Some(if items.is_empty() { Err(none()) } else { Ok(items) })
    }

    /// For a cell that holds days alone.
    pub(super) fn whole_days(&self, cell: Cell<'_>) -> Vec<usize> {
        let days = |text: &String| {
            self.day_range(text).or_else(|| {
                let (cause, mend) = self.no_such_day(text);
                (!self.is_faulty).then(|| cell.error(cause, mend)).and(None)
            })
        };
        sorted(cell.list().iter().filter_map(days).flatten())
    }

    fn item(&self, text: &str) -> Result<Item, Wrong> {
        let item = |days, periods| Item { text: text.to_owned(), days, periods };
        if text.len() > LONGEST_ITEM {
            return Err(self.no_such_day(text));
        }
        let found = match (self.day_range(text), self.period_range(text)) {
            (Some(_), Some(_)) => {
                let cause = format!("{} could be a day or a period", quoted(text));
                return Err((cause, "name the days in Days with a letter, such as D1".to_owned()));
            }
            (None, None) => {
                let cuts = text.char_indices().map(|it| it.0).skip(1);
                let cuts = cuts.filter(|&at| text[at..].starts_with(|it: char| it == ' ' || it.is_ascii_digit()));
                let mut days = Vec::from_iter(cuts.filter_map(|at| Some((at, self.day_range(&text[..at])?))));
                // A space divides best, since "Day 1 2" could also be read from "Day 12".
                days.sort_by_key(|(at, _)| (!text[*at..].starts_with(' '), std::cmp::Reverse(*at)));
                let whole = |(at, days): &(usize, Vec<usize>)| Some((days.clone(), self.period_range(&text[*at..])?));
                match (days.iter().find_map(whole), days.first()) {
                    (Some((days, periods)), _) => item(Some(days), Some(periods)),
                    (None, Some((at, _)))
                        if text[*at..].starts_with(' ') && !text[*at..].trim().starts_with(DASHES) =>
                    {
                        return Err(self.no_such_period(text[*at..].trim()));
                    }
                    _ if text.chars().all(|it| !it.is_alphabetic()) => return Err(self.no_such_period(text)),
                    _ => return Err(self.no_such_day(text)),
                }
            }
            (days, periods) => item(days, periods),
        };
        let longest = self.days_in(&found).map(|day| self.days[day].times.len()).max().unwrap_or(0);
        match &found.periods {
            Some(periods) if periods.start >= longest => {
                let cause = format!(
                    "there is no {}, since that day ends with period {}",
                    quoted(text),
                    self.periods[longest - 1]
                );
                Err((cause, "name an earlier period, or give the day more in Days".to_owned()))
            }
            _ => Ok(found),
        }
    }

    pub(crate) fn no_such_period(&self, text: &str) -> Wrong {
        let is_backwards =
            ranges(text).any(|(first, last)| self.period_called(first).and(self.period_called(last)).is_some());
        let mend = match self.open_from.is_some() || is_backwards {
            true => "write a period such as 3, or a rising range such as 1-3".to_owned(),
            false if self.days[0].place.is_none() => {
                format!("the days have {} periods, unless a Days sheet gives them more", self.longest_day())
            }
            false => format!("the periods run from {} to {}", self.periods[0], self.periods[self.longest_day() - 1]),
        };
        (format!("there is no period {}", quoted(text)), mend)
    }

    pub(crate) fn no_such_day(&self, text: &str) -> Wrong {
        let name = text.trim_end_matches(|it: char| !it.is_alphabetic());
        let name = if name.is_empty() { text } else { name };
        let ends = Vec::from_iter(name.split(DASHES).map(str::trim));
        let Some(name) = ends.iter().find(|name| self.days_called(name).is_none()) else {
            let mend = "write days and periods as Mon, Mon 3, Mon 1-3 or Mon-Wed, with the earlier first";
            return (format!("{} is no day or range of days", quoted(text)), mend.to_owned());
        };
        let mend = match nearest(name, self.days.iter().map(|day| day.name.as_str())) {
            Some(meant) => format!("did you mean {}?", quoted(meant)),
            None => format!("the days are {}", list(&self.days, |day| &day.label)),
        };
        (format!("no day is called {}", quoted(name)), mend)
    }

    /// A day's name stands for that day in every week, and a week's name for all its days.
    pub(crate) fn days_called(&self, text: &str) -> Option<Vec<usize>> {
        // Spaces do not count in a name, but "Day 1 2" is not "Day 12".
        let parts_digits = |it: &[u8]| it[0].is_ascii_digit() && it[1] == b' ' && it[2].is_ascii_digit();
        if text.as_bytes().windows(3).any(parts_digits) && self.days.iter().all(|day| day.name != text) {
            return None;
        }
        let written = fold(text.trim_end_matches('.'));
        let is_name = |name: &str, written: &str| {
            let name = fold(name.trim_end_matches('.'));
            let is_both =
                |weekday: &&str| [&name, written].iter().all(|it| it.len() >= 3 && fold(weekday).starts_with(it));
            name == written || WEEKDAYS.iter().any(is_both)
        };
        let is_in_week = |day: &Day| {
            let week = fold(&self.weeks[day.week]);
            let short = Some(week.clone()).filter(|it| !it.starts_with(|it: char| it.is_ascii_digit()));
            let mut forms = [format!("week{week}")].into_iter().chain(short).filter(|_| !week.is_empty());
            forms.any(|week| {
                let rests = [written.strip_prefix(&week), written.strip_suffix(&week)];
                rests.into_iter().flatten().any(|rest| rest.is_empty() || is_name(&day.name, rest))
            })
        };
        let tests: [&dyn Fn(&Day) -> bool; 2] = [&|day| is_name(&day.name, &written), &is_in_week];
        let mut found =
            tests.into_iter().map(|test| Vec::from_iter((0..self.days.len()).filter(|&it| test(&self.days[it]))));
        found.find(|days| !days.is_empty())
    }

    fn day_range(&self, text: &str) -> Option<Vec<usize>> {
        self.days_called(text).or_else(|| {
            ranges(text).find_map(|(first, last)| {
                let (firsts, lasts) = (self.days_called(first)?, self.days_called(last)?);
                let in_one_week = |&first: &usize| {
                    let last = lasts.iter().find(|&&it| it >= first && self.days[it].week == self.days[first].week)?;
                    Some(first..=*last)
                };
                let mut days = Vec::from_iter(firsts.iter().filter_map(in_one_week).flatten());
                if let (true, &[first], &[last]) = (days.is_empty(), &firsts[..], &lasts[..]) {
                    days.extend(first..=last);
                }
                (!days.is_empty()).then_some(days)
            })
        })
    }

    pub(crate) fn period_called(&self, text: &str) -> Option<usize> {
        let (written, periods) = (fold(text), &self.periods[..self.longest_day()]);
        let mut forms = ["", "period", "p"].into_iter().filter_map(|word| written.strip_prefix(word));
        forms.find_map(|form| periods.iter().position(|name| fold(name) == form))
    }

    fn period_range(&self, text: &str) -> Option<Range<usize>> {
        let range = |(first, last)| Some(self.period_called(first)?..self.period_called(last)? + 1);
        std::iter::once((text, text)).chain(ranges(text)).find_map(range).filter(|range| !range.is_empty())
    }
}

/// What stands before and after each dash.
fn ranges(text: &str) -> impl Iterator<Item = (&str, &str)> {
    let dashes = text.match_indices(DASHES).chain(text.match_indices("..")).chain(text.match_indices(" to "));
    dashes.take(LONGEST_ITEM).map(|(at, dash)| (&text[..at], &text[at + dash.len()..]))
}
