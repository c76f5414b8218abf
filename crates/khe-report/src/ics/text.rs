//! The lines and values of an iCalendar file.

use std::time::SystemTime;

use jiff::civil::DateTime;

use crate::dates::utc;

/// What tells our calendars from those of other programs.
pub(super) const PRODUCT: &str = "-//khe//timetable//EN";
/// The property that holds the id of a calendar's instance.
pub(super) const INSTANCE: &str = "X-KHE-INSTANCE";
/// The property that holds the record of which dates and hours were given.
pub(super) const GIVEN: &str = "X-KHE-GIVEN";
/// The bytes in a line, before its end.
const LINE_LENGTH: usize = 75;

pub(super) fn stamp(now: SystemTime) -> String {
    format!("{}Z", moment(utc(now)))
}

pub(super) fn moment(moment: DateTime) -> String {
    moment.strftime("%Y%m%dT%H%M%S").to_string()
}

pub(super) fn escape(text: &str) -> String {
    let mut escaped = String::new();
    for letter in text.replace("\r\n", "\n").chars() {
        match letter {
            '\\' | ';' | ',' => escaped.extend(['\\', letter]),
            '\n' | '\r' | '\u{85}' | '\u{2028}' | '\u{2029}' => escaped += "\\n",
            _ if letter.is_control() => escaped.push(' '),
            _ => escaped.push(letter),
        }
    }
    escaped
}

pub(super) fn unescape(text: &str) -> String {
    let (mut plain, mut letters) = (String::new(), text.chars());
    while let Some(letter) = letters.next() {
        let escaped = if letter == '\\' { letters.next() } else { None };
        plain.push(escaped.map_or(letter, |it| if it == 'n' { '\n' } else { it }));
    }
    plain
}

/// Folded between characters.
pub(super) fn line(name: &str, value: &str) -> String {
    let (mut folded, mut length) = (format!("{name}:"), name.len() + 1);
    for letter in value.chars() {
        if length + letter.len_utf8() > LINE_LENGTH {
            folded += "\r\n ";
            length = 1;
        }
        folded.push(letter);
        length += letter.len_utf8();
    }
    folded + "\r\n"
}
