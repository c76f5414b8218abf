//! Finds out what was typed into a cell that a spreadsheet has turned into a date or a number.

use std::collections::{BTreeSet, HashMap};

use jiff::civil::Date;

use super::declared::{Column, Kind};
use super::grid::{Stored, Value};
use super::values::{Wrong, looks_like_date, month_of};
use super::words::{quoted, split_choices, split_list, stem, tidy};

const RETYPE: &str = "format the column as text, and type it again";

/// What a spreadsheet makes of a name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Converted {
    /// The bits of a number.
    Number(u64),
    /// The two numbers of a date, the smaller first.
    Pair(i16, i16),
}

impl Converted {
    fn of_name(name: &str) -> impl Iterator<Item = Self> {
        let number = name.parse::<f64>().ok().filter(|_| name.starts_with(|it: char| it.is_ascii_digit()));
        let pair = name.trim_end_matches('.').split_once(['/', '-', '.']);
        let pair = pair.and_then(|(one, other)| Some(Self::pair(one.parse().ok()?, other.parse().ok()?)));
        number.map(|it| Self::Number(it.to_bits())).into_iter().chain(pair)
    }

    fn pair(one: i16, other: i16) -> Self {
        Self::Pair(one.min(other), one.max(other))
    }

    /// Excel reads `7/32` as July 1932, since no month has such a day.
    fn of_date(date: Date, format: &str) -> Self {
        let other = if format.contains('y') && !format.contains('d') { date.year() % 100 } else { date.day().into() };
        Self::pair(date.month().into(), other)
    }

    /// Of `01-Jul`, `07. Jan`, `Jul-32` or `07/01/27`, which is how such a date is written to a CSV file.
    fn of_shown_date(text: &str) -> Option<Self> {
        if let [one, other, _] = Vec::from_iter(text.split('/'))[..] {
            let is_date = one.len() == 2 && other.len() == 2 && looks_like_date(text);
            return Some(Self::pair(one.parse().ok()?, other.parse().ok()?)).filter(|_| is_date);
        }
        let (day, month) = text.split_once('-').or_else(|| text.split_once(". "))?;
        let (day, month) = if month.len() == 2 { (month, day) } else { (day, month) };
        let is_short = day.len() <= 2 && month.chars().count() == 3;
        Some(Self::pair(month_of(month).filter(|_| is_short)?.into(), day.parse().ok()?))
    }
}

/// The names that stand as text in a workbook and that a spreadsheet would convert, by what they name.
#[derive(Debug, Default)]
pub(super) struct Spellings(HashMap<(String, Converted), BTreeSet<String>>);

/// What was typed, and whether that differs from what the cell shows.
pub(super) struct Restored {
    pub(super) text: String,
    pub(super) is_changed: bool,
}

/// `Room` and `Home room` name the same things.
fn topic(column: &Column) -> String {
    stem(column.name.rsplit(' ').next().unwrap_or_default())
}

impl Spellings {
    pub(super) fn learn(&mut self, column: &Column, text: &str) {
        if column.kind != Kind::Name || !text.contains(|it: char| it.is_ascii_digit()) || is_scientific(text) {
            return;
        }
        for name in split_list(&tidy(text)).iter().flat_map(|part| split_choices(part)) {
            for converted in Converted::of_name(&name) {
                self.0.entry((topic(column), converted)).or_default().insert(name.clone());
            }
        }
    }

    fn names(&self, column: &Column, converted: Converted) -> Vec<&String> {
        self.0.get(&(topic(column), converted)).map(Vec::from_iter).unwrap_or_default()
    }

    pub(super) fn restore(&self, column: &Column, stored: &Stored) -> Result<Restored, Wrong> {
        let same = |text: String| Ok(Restored { text, is_changed: false });
        let format = stored.look.number_format.to_lowercase();
        let sum = stored.formula.as_deref().map(|it| it.trim_start_matches('+').replace(' ', ""));
        let sum = sum.filter(|it| it.contains('+') && it.bytes().all(|byte| byte.is_ascii_digit() || byte == b'+'));
        if let Some(sum) = sum.filter(|_| column.kind == Kind::Split) {
            return same(sum);
        }
        match &stored.value {
            Value::Text(text) => {
                let text = tidy(text);
                match (Converted::of_shown_date(&text), text.replace(',', ".").parse::<f64>()) {
                    _ if !stored.look.is_shown || matches!(column.kind, Kind::Days | Kind::Date) => same(text),
                    (Some(pair), _) => self.date(column, pair, &text, text.contains('/')),
                    (_, Ok(number)) if is_scientific(&text) => self.number(column, number, "0.00e+00"),
                    _ => same(text),
                }
            }
            Value::Number(number) => self.number(column, *number, &format),
            Value::Truth(truth) => same(if *truth { "TRUE" } else { "FALSE" }.to_owned()),
            Value::Date(date) if matches!(column.kind, Kind::Days | Kind::Date) => same(date.date().to_string()),
            Value::Date(date) => {
                let converted = Converted::of_date(date.date(), &format);
                self.date(column, converted, &date.date().to_string(), format.contains('y'))
            }
            Value::Time(_) => Err(("the spreadsheet has turned what was typed here into a time".into(), RETYPE.into())),
            Value::Error(error) => Err((format!("the cell shows the error {error}"), "mend its formula".to_owned())),
            Value::Uncalculated => Err((
                "the formula here was saved without its value".to_owned(),
                "open the workbook in a spreadsheet program and save it again".to_owned(),
            )),
        }
    }

    fn date(&self, column: &Column, pair: Converted, shown: &str, shows_year: bool) -> Result<Restored, Wrong> {
        let cause = format!("the spreadsheet has turned what was typed here into the date {shown}");
        let text = match (column.kind, pair, &self.names(column, pair)[..]) {
            (Kind::Name, _, [name]) => (*name).clone(),
            // A range of periods rises, so it is the same whichever number was taken for the month.
            (Kind::Times, Converted::Pair(first, last), _) if !shows_year => format!("{first}-{last}"),
            (Kind::Times, ..) => {
                return Err((cause, format!("days and periods are wanted, such as Mon or 1-3, so {RETYPE}")));
            }
            _ => return Err((cause, RETYPE.to_owned())),
        };
        Ok(Restored { text, is_changed: true })
    }

    fn number(&self, column: &Column, number: f64, format: &str) -> Result<Restored, Wrong> {
        let (whole, decimals) = format.split_once('.').unwrap_or((format, ""));
        let is_fixed = !format.is_empty() && whole.bytes().chain(decimals.bytes()).all(|it| it == b'0');
        let shown = match format!(
            "{number:0width$.precision$}",
            width = format.len().min(40),
            precision = decimals.len().min(20)
        ) {
            padded if is_fixed && column.kind == Kind::Name && padded.parse() == Ok(number) => padded,
            _ => number.to_string(),
        };
        let is_disguised = format.contains("e+") || format.contains(['%', '/']) || number.abs() >= 1e15;
        let names = self.names(column, Converted::Number(number.to_bits()));
        let is_list = matches!(column.kind, Kind::Times | Kind::Split) && number.fract() != 0.0;
        match names[..] {
            [name] if *name != shown => Ok(Restored { text: name.clone(), is_changed: true }),
            _ if names.contains(&&shown) && !is_disguised => Ok(Restored { text: shown, is_changed: false }),
            [] if !is_disguised && !is_list => Ok(Restored { text: shown, is_changed: false }),
            _ => Err((
                format!("the spreadsheet has turned what was typed here into the number {}", quoted(&shown)),
                RETYPE.to_owned(),
            )),
        }
    }
}

/// Whether it is like `1.00E+03`, which is what a spreadsheet shows for the name `1E3`.
fn is_scientific(text: &str) -> bool {
    text.contains("E+") && text.replace(',', ".").parse::<f64>().is_ok()
}
