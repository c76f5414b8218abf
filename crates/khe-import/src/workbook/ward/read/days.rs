//! The column `Days` of `Cover`: weekdays, dates, and ranges of either.

use std::ops::RangeInclusive;

use jiff::civil::Date;

use crate::weekdays::{SATURDAY, WEEKDAYS};
use crate::workbook::sheets::{Cell, fold, looks_like_date, nearest, quoted, split_list};
use crate::workbook::ward::model::Dates;

/// How closely a row names a day. The closest rows override the others.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Closeness {
    EveryDay,
    Weekday,
    Date,
}

#[derive(Default)]
pub(super) struct Days {
    weekdays: [bool; 7],
    pub(super) dates: Vec<RangeInclusive<Date>>,
    /// Empty for every day.
    pub(super) words: Vec<String>,
}

impl Days {
    /// `None` after an error.
    pub(super) fn of(cell: Cell<'_>, dates: Option<&Dates>) -> Option<Self> {
        let mut days = Self::default();
        if cell.is_empty() {
            days.weekdays.fill(true);
            return Some(days);
        }
        let text = cell.text()?;
        // The comma of "March 5, 2027" parts nothing, but that of "Sat, 6.3.2027" does.
        let is_one = looks_like_date(&text) && text.split_once(',').is_none_or(|it| weekday(it.0).is_none());
        let listed = split_list(&text.replace(';', ","));
        let parts = if is_one && !listed.iter().all(|it| lacks_year(it)) { vec![text] } else { listed };
        let wrong = parts.iter().filter(|part| days.add(cell, part, dates).is_none()).count();
        (wrong == 0).then_some(days)
    }

    /// `None` if the row is not for this date.
    pub(super) fn closeness(&self, date: Date) -> Option<Closeness> {
        if self.dates.iter().any(|range| range.contains(&date)) {
            return Some(Closeness::Date);
        }
        let closeness = if self.weekdays == [true; 7] { Closeness::EveryDay } else { Closeness::Weekday };
        self.weekdays[date.weekday().to_monday_zero_offset() as usize].then_some(closeness)
    }

    fn add(&mut self, cell: Cell<'_>, part: &str, dates: Option<&Dates>) -> Option<()> {
        let weekdays = match fold(part).as_str() {
            "all" | "daily" | "everyday" => Some((0, 6)),
            "weekday" | "weekdays" => Some((0, SATURDAY - 1)),
            "weekend" | "weekends" => Some((SATURDAY, 6)),
            _ => ranges(part).find_map(|(first, last)| weekday(first).zip(weekday(last))),
        };
        if let Some((first, last)) = weekdays {
            (0..=(last + 7 - first) % 7).for_each(|later| self.weekdays[(first + later) % 7] = true);
            let [first, last] = [first, last].map(|it| &WEEKDAYS[it][..3]);
            self.words.push(if first == last { first.to_owned() } else { format!("{first}-{last}") });
            return Some(());
        }
        let is_date = |text| looks_like_date(text) || lacks_year(text);
        let Some((first, last)) = ranges(part).find(|it| is_date(it.0) && is_date(it.1)) else {
            let mend = match nearest(part, WEEKDAYS.iter().flat_map(|it| [&it[..3], it]))
                .filter(|_| ranges(part).count() == 1)
            {
                Some(meant) => format!("did you mean {}?", quoted(meant)),
                None => "write it as Mon, Mon-Fri, 2027-03-05 or 2027-03-05..2027-03-07".to_owned(),
            };
            cell.error(format!("{} is neither a weekday nor a date", quoted(part)), mend);
            return None;
        };
        let (first, last) = date(cell, first, dates).zip(date(cell, last, dates))?;
        if last < first {
            cell.error(format!("the dates run backwards from {first} to {last}"), "put the earlier one first");
            return None;
        }
        self.dates.push(first..=last);
        self.words.push(if first == last { first.to_string() } else { format!("{first} to {last}") });
        Some(())
    }
}

/// Whether a text is a day and the name of a month, as `17 March`.
fn lacks_year(text: &str) -> bool {
    !looks_like_date(text) && text.contains(char::is_alphabetic) && looks_like_date(&format!("{text} 2000"))
}

/// A date with no year has the one in which the roster holds it.
fn date(cell: Cell<'_>, text: &str, dates: Option<&Dates>) -> Option<Date> {
    if !lacks_year(text) {
        return cell.date_in(text);
    }
    let (first, last) = dates.map(|it| (it.first, it.date(it.days as i64 - 1)))?;
    // This is a leap year, and so has every date.
    let named = cell.date_in(&format!("{text} 2028"))?;
    let each_year = (first.year()..=last.year()).filter_map(|year| named.with().year(year).build().ok());
    match Vec::from_iter(each_year.filter(|it| (first..=last).contains(it)))[..] {
        [date] => Some(date),
        _ => {
            let cause = format!("{} is not one date of the roster, which runs from {first} to {last}", quoted(text));
            cell.error(cause, "correct it, or add the year");
            None
        }
    }
}

/// Each way to read a text as the two ends of a range, and last of all the text as both.
fn ranges(text: &str) -> impl Iterator<Item = (&str, &str)> {
    let marks = ["..", " to ", "–", "-"].into_iter().flat_map(|mark| text.match_indices(mark).take(8));
    marks.map(|(at, mark)| (text[..at].trim(), text[at + mark.len()..].trim())).chain([(text, text)])
}

/// From 0 for Monday, by its first two letters or more.
fn weekday(word: &str) -> Option<usize> {
    let word = fold(word.trim_end_matches('.'));
    let word = word.strip_suffix("days").map_or(word.clone(), |start| format!("{start}day"));
    WEEKDAYS.iter().position(|name| word.len() >= 2 && name.to_lowercase().starts_with(&word))
}
