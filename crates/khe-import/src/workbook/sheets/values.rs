//! Numbers, clock times and dates, as people and spreadsheets spell them.

use jiff::civil::Date;

use super::words::quoted;

/// A cause and a mend.
pub(super) type Wrong = (String, String);

const MONTHS: [&[&str]; 12] = [
    &["january", "januar"],
    &["february", "februar"],
    &["march", "märz", "mrz"],
    &["april"],
    &["may", "mai"],
    &["june", "juni"],
    &["july", "juli"],
    &["august"],
    &["september"],
    &["october", "oktober"],
    &["november"],
    &["december", "dezember"],
];

/// A number with a decimal point or a decimal comma.
pub(super) fn number_of(text: &str) -> Result<f64, Wrong> {
    let digits = text.strip_prefix(['-', '+']).unwrap_or(text);
    // A spreadsheet writes 7.50E+00 for a cell in its scientific format.
    if let Some(number) = text.contains("E+").then(|| text.replace(',', ".").parse().ok()).flatten() {
        return Ok(number);
    }
    let (whole, fraction) = digits.split_once(['.', ',']).unwrap_or((digits, ""));
    let is_plain = whole.bytes().chain(fraction.bytes()).all(|it| it.is_ascii_digit());
    let number = text.replace(',', ".").parse().ok().filter(|_| is_plain);
    let number =
        number.ok_or_else(|| (format!("{} is not a number", quoted(text)), "write it in digits".to_owned()))?;
    if fraction.len() == 3 && (1..=3).contains(&whole.len()) && !whole.starts_with('0') {
        let cause = format!("{} could be {number} or {whole}{fraction}", quoted(text));
        return Err((cause, "write it with no thousands separator, and at most two decimals".to_owned()));
    }
    Ok(number)
}

/// The minutes of `7:30` or `37:30:00`.
pub(super) fn minutes_of(text: &str) -> Option<u32> {
    let mut parts = text.split([':', '.', 'h']);
    let hours = u32::from(parts.next()?.parse::<u16>().ok()?);
    let mut sixtieths = parts.map(|part| part.parse::<u32>().ok().filter(|&it| part.len() == 2 && it < 60));
    let (minutes, seconds) = (sixtieths.next()??, sixtieths.next().unwrap_or(Some(0))?);
    (seconds == 0 && sixtieths.next().is_none()).then_some(hours * 60 + minutes)
}

/// The minutes after midnight of `8:30`, `8.30`, `0830`, `8`, `8:30:00 PM` or `8:30 Uhr`, up to `24:00`.
pub(crate) fn clock_of(text: &str) -> Option<u32> {
    let text = text.to_lowercase().replace(' ', "").replace("a.m.", "am").replace("p.m.", "pm");
    let (digits, half) = match (text.strip_suffix("am"), text.strip_suffix("pm")) {
        (Some(digits), _) => (digits, Some(0)),
        (_, Some(digits)) => (digits, Some(12 * 60)),
        _ => (text.trim_end_matches("uhr").trim_end_matches('h'), None),
    };
    let minutes = match (digits.parse::<u32>(), digits.len()) {
        (Ok(hours), 1 | 2) => hours * 60,
        (Ok(both), 3 | 4) if both % 100 < 60 => both / 100 * 60 + both % 100,
        _ => minutes_of(digits)?,
    };
    match half {
        Some(half) => (60..13 * 60).contains(&minutes).then_some(minutes % (12 * 60) + half),
        None => (minutes <= 24 * 60).then_some(minutes),
    }
}

/// From 1, for a month's name in English or German, or its first three letters or more.
pub(super) fn month_of(word: &str) -> Option<i8> {
    let word = word.to_lowercase();
    let is_named = |names: &&[&str]| word.chars().count() >= 3 && names.iter().any(|name| name.starts_with(&word));
    MONTHS.iter().position(is_named).map(|index| index as i8 + 1)
}

/// Which comes first in the dates of a column that are written with slashes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Order {
    day_first: bool,
    month_first: bool,
}

impl Order {
    /// Takes note of what the dates in a text show.
    pub(super) fn learn(&mut self, text: &str) {
        for word in text.split([',', ' ', ';', '–']).flat_map(|it| it.split("..")) {
            let words = if word.contains('/') { word.split('-').collect() } else { vec![word] };
            for spelling in words.into_iter().filter_map(Spelling::of) {
                if let Spelling::Open { first, second, .. } = spelling {
                    self.day_first |= first > 12 && second <= 12;
                    self.month_first |= second > 12 && first <= 12;
                }
            }
        }
    }
}

enum Spelling {
    Known { year: i16, month: i8, day: i8 },
    Open { year: i16, first: i8, second: i8 },
}

impl Spelling {
    fn of(text: &str) -> Option<Self> {
        let midnights = ["T00:00:00Z", "T00:00:00", " 00:00:00", " 00:00", " 0:00", " 12:00:00 AM", " 12:00 AM"];
        let text = midnights.iter().find_map(|it| text.strip_suffix(it)).unwrap_or(text);
        let parts: Vec<_> = text.split(['-', '/', '.', ' ', ',']).filter(|part| !part.is_empty()).collect();
        let (a, b, c) = match parts[..] {
            [a, b, c] => (a, b, c),
            [weekday, a, b, c] if weekday.chars().all(char::is_alphabetic) => (a, b, c),
            _ => return None,
        };
        let year = |text: &str| match (text.parse::<i16>().ok()?, text.len()) {
            (year, 2) => Some(2000 + year),
            (year, 4) => Some(year),
            _ => None,
        };
        let small = |text: &str| text.parse::<i8>().ok();
        let ordinal =
            |text: &str| small(["st", "nd", "rd", "th"].iter().find_map(|it| text.strip_suffix(it)).unwrap_or(text));
        Some(match (month_of(a), month_of(b)) {
            (Some(month), _) => Self::Known { year: year(c)?, month, day: ordinal(b)? },
            (_, Some(month)) => Self::Known { year: year(c)?, month, day: ordinal(a)? },
            _ if a.len() == 4 => Self::Known { year: year(a)?, month: small(b)?, day: small(c)? },
            _ if text.contains(['/', '-']) => Self::Open { year: year(c)?, first: small(a)?, second: small(b)? },
            _ if text.contains('.') => Self::Known { year: year(c)?, month: small(b)?, day: small(a)? },
            _ => return None,
        })
    }
}

/// Whether a text has the form of one date, though perhaps of a wrong or an ambiguous one.
pub(crate) fn looks_like_date(text: &str) -> bool {
    Spelling::of(text).is_some()
}

pub(super) fn date_of(text: &str, order: Order) -> Result<Date, Wrong> {
    let wrong = |cause: &str| (format!("{} {cause}", quoted(text)), "write it as 2027-03-05 or 5.3.2027".to_owned());
    let (year, month, day) = match Spelling::of(text).ok_or_else(|| wrong("is not a date"))? {
        Spelling::Known { year, month, day } => (year, month, day),
        Spelling::Open { year, first, second } if first > 12 || first == second => (year, second, first),
        Spelling::Open { year, first, second } if second > 12 => (year, first, second),
        Spelling::Open { year, first, second } => match (order.day_first, order.month_first) {
            (true, false) => (year, second, first),
            (false, true) => (year, first, second),
            _ => return Err(wrong("could have the day or the month first, and the dates beside it do not show which")),
        },
    };
    Date::new(year, month, day).ok().filter(is_plausible).ok_or_else(|| wrong("is no day of the calendar"))
}

pub(super) fn is_plausible(date: &Date) -> bool {
    (1950..2200).contains(&date.year())
}
