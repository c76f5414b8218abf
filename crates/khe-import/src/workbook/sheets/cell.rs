//! One cell of a table, and the readers of its value.

use std::ops::RangeInclusive;

use jiff::SignedDuration;
use jiff::civil::Date;

use super::declared::Column;
use super::faults::{Faults, Place};
use super::grid::{Grid, Stored, Value};
use super::restore::Spellings;
use super::values::{Order, Wrong, clock_of, date_of, is_plausible, minutes_of, number_of};
use super::words::{fold, quoted, split_choices, split_list, tidy};

/// A cell, which may be empty or of a column that the sheet lacks.
///
/// Each reader returns `None`, or nothing, for an empty cell. For a wrong one it does the same and records the error.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Cell<'a> {
    pub(super) grid: &'a Grid,
    pub(super) at: (u32, u32),
    pub(super) stored: Option<&'a Stored>,
    pub(super) column: &'a Column,
    pub(super) order: Order,
    pub(super) spellings: &'a Spellings,
    pub(super) faults: &'a Faults,
}

impl Cell<'_> {
    /// Its address. For a column that the sheet lacks, that of the row's first cell.
    pub(crate) fn place(self) -> Place {
        self.grid.place(self.at)
    }

    pub(crate) fn is_empty(self) -> bool {
        self.stored.is_none()
    }

    pub(crate) fn error(self, cause: impl Into<String>, mend: impl Into<String>) {
        self.faults.error(self.place(), cause, mend);
    }

    pub(crate) fn warn(self, cause: impl Into<String>, mend: impl Into<String>) {
        self.faults.warn(self.place(), cause, mend);
    }

    fn checked<T>(self, result: Result<T, Wrong>) -> Option<T> {
        result.map_err(|(cause, mend)| self.error(cause, mend)).ok()
    }

    /// The text or name as it was typed, with no padding and one space between words.
    pub(crate) fn text(self) -> Option<String> {
        let restored = self.checked(self.spellings.restore(self.column, self.stored?))?;
        if restored.is_changed {
            let cause = format!("the spreadsheet has converted this cell, which is read as {}", quoted(&restored.text));
            self.warn(cause, "format the column as text, and type it again");
        }
        Some(restored.text)
    }

    /// The names of `A, B`.
    pub(crate) fn list(self) -> Vec<String> {
        self.text().map(|text| split_list(&text)).unwrap_or_default()
    }

    /// `A / B, C` is `[[A, B], [C]]`: one name of each inner list is wanted.
    pub(crate) fn choices(self) -> Vec<Vec<String>> {
        self.list().iter().map(|part| split_choices(part)).collect()
    }

    /// Records why a cell is not of the wanted kind.
    fn refuse<T>(self, wanted: &str, mend: &str) -> Option<T> {
        let found = match &self.stored?.value {
            Value::Text(text) => quoted(&tidy(text)),
            Value::Number(number) => number.to_string(),
            Value::Truth(truth) => truth.to_string(),
            Value::Date(date) => format!("the date {}", date.date()),
            Value::Time(_) => "a time".to_owned(),
            Value::Error(_) | Value::Uncalculated => return self.text().and(None),
        };
        self.error(format!("{} is {found}, which is not {wanted}", self.column.name), mend);
        None
    }

    fn number(self, wanted: &str, mend: &str) -> Option<f64> {
        match &self.stored?.value {
            // A formula's value may be off in its last digits.
            Value::Number(number) => Some((number * 1e9).round() / 1e9),
            Value::Text(text) => match number_of(&tidy(text)) {
                Err(wrong) if wrong.0.contains(" could be ") => self.checked(Err(wrong)),
                number => number.ok().or_else(|| self.refuse(wanted, mend)),
            },
            Value::Date(_) => self.refuse(wanted, "format the cell as a number, and type it again"),
            _ => self.refuse(wanted, mend),
        }
    }

    pub(crate) fn whole(self, range: RangeInclusive<u32>) -> Option<u32> {
        self.stored?;
        let wanted = format!("a whole number from {} to {}", range.start(), range.end());
        let mend = "write such a number, in digits";
        let number = self.number(&wanted, mend)?;
        let whole = number as u32;
        if f64::from(whole) == number && range.contains(&whole) { Some(whole) } else { self.refuse(&wanted, mend) }
    }

    /// A decimal number, such as of hours. `7:30` is 7.5.
    pub(crate) fn decimal(self, range: RangeInclusive<f64>) -> Option<f64> {
        let value = &self.stored?.value;
        let wanted = format!("a number from {} to {}", range.start(), range.end());
        let mend = "write such a number, in digits";
        let minutes = match value {
            Value::Time(days) => Some((days * 1440.0).round()),
            Value::Text(text) if text.contains(':') => minutes_of(text.trim()).map(f64::from),
            _ => None,
        };
        let number = minutes.map(|minutes| minutes / 60.0).or_else(|| self.number(&wanted, mend))?;
        if range.contains(&number) { Some(number) } else { self.refuse(&wanted, mend) }
    }

    pub(crate) fn yes(self) -> bool {
        let word = match self.stored.map(|it| &it.value) {
            None => return false,
            Some(Value::Truth(truth)) => return *truth,
            Some(Value::Number(number)) => number.to_string(),
            Some(Value::Text(text)) => fold(text),
            Some(_) => String::new(),
        };
        match word.as_str() {
            "yes" | "y" | "x" | "true" | "1" | "wahr" | "ja" | "✓" | "✔" => true,
            "no" | "n" | "false" | "0" | "falsch" | "nein" | "-" => false,
            _ => self.refuse("yes or no", "write yes, or leave the cell empty").unwrap_or(false),
        }
    }

    /// A time of day in minutes after midnight, up to 1440 for `24:00`.
    pub(crate) fn clock(self) -> Option<u32> {
        let of_days = |days: f64| (0.0..=1.0).contains(&days).then(|| (days * 1440.0).round() as u32);
        let minutes = match &self.stored?.value {
            Value::Time(days) => of_days(*days),
            Value::Number(number) if *number < 1.0 => of_days(*number),
            Value::Number(number) if number.fract() == 0.0 => clock_of(&number.to_string()),
            // 8.3 was typed as 8.30, but 8.5 may as well mean half past eight.
            Value::Number(number) if [0.25, 0.5].contains(&number.fract()) => None,
            Value::Number(number) => clock_of(&format!("{number:.2}")),
            Value::Text(text) => clock_of(&tidy(text)),
            _ => None,
        };
        minutes.or_else(|| self.refuse("a time of day", "write it as 08:30"))
    }

    pub(crate) fn date(self) -> Option<Date> {
        let date = match &self.stored?.value {
            Value::Date(date) => Some(date.date()),
            Value::Text(text) => return self.date_in(&tidy(text)),
            Value::Number(serial) if (36_526.0..73_000.0).contains(serial) && serial.fract() == 0.0 => {
                let date = Date::constant(1899, 12, 30).saturating_add(SignedDuration::from_hours(*serial as i64 * 24));
                return self.refuse("a date", &format!("format the cell as a date, or write {date} if that is meant"));
            }
            _ => None,
        };
        date.filter(is_plausible).or_else(|| self.refuse("a date", "write it as 2027-03-05 or 5.3.2027"))
    }

    /// A date that is one part of this cell's text.
    pub(crate) fn date_in(self, part: &str) -> Option<Date> {
        self.checked(date_of(part, self.order))
    }
}
