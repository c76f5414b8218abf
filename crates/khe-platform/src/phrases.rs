//! Counts and lists in English, as messages about timetables use them.
//!
//! ```
//! use khe_platform::phrases::{counted, list};
//! assert_eq!(list(&[1, 2], |count| counted(count, "period")), "1 period and 2 periods");
//! ```

use std::fmt::Display;

use crate::Limits;

/// The most items that a list spells out.
const LIST_LENGTH: usize = 6;
/// The most clauses that a sentence spells out.
const CLAUSES: usize = 4;

/// "1 period", "2 periods".
pub fn counted(count: impl Display, noun: &str) -> String {
    let count = count.to_string();
    let plural = if count == "1" { "" } else { "s" };
    format!("{count} {noun}{plural}")
}

/// "no periods", "1 period", "2 periods".
pub(crate) fn number_of(count: impl Display, noun: &str) -> String {
    let count = count.to_string();
    counted(if count == "0" { "no" } else { &count }, noun)
}

/// "A", "A and B", "A, B, C, D, E and 7 more".
pub fn list<'a, T, Text: Display>(items: &'a [T], words: impl Fn(&'a T) -> Text) -> String {
    joined(items, "and", words)
}

/// "A or B", "A, B, C, D, E or 7 more".
pub(crate) fn either<'a, T, Text: Display>(items: &'a [T], words: impl Fn(&'a T) -> Text) -> String {
    joined(items, "or", words)
}

fn joined<'a, T, Text: Display>(items: &'a [T], conjunction: &str, words: impl Fn(&'a T) -> Text) -> String {
    let shown = if items.len() > LIST_LENGTH { LIST_LENGTH - 1 } else { items.len() };
    let mut parts: Vec<String> = items[..shown].iter().map(|item| words(item).to_string()).collect();
    if shown < items.len() {
        parts.push(format!("{} more", items.len() - shown));
    }
    match parts.split_last() {
        Some((last, others)) if !others.is_empty() => format!("{} {conjunction} {last}", others.join(", ")),
        _ => parts.concat(),
    }
}

/// The text with one blank in place of each run of white space. Names may hold line breaks.
pub fn one_line(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// What a role says beyond the type of its resource: "Senior" for `Senior-2`, and nothing for `Nurse2`, `RoleRoom` or `1`.
#[doc(hidden)]
pub fn speciality<'a>(role: &'a str, resource_type: &str) -> Option<&'a str> {
    let role = role.strip_prefix("Role").filter(|rest| !rest.starts_with(char::is_lowercase)).unwrap_or(role);
    let stem = role.trim_matches(|it: char| it.is_ascii_digit() || " -_:.#".contains(it));
    Some(stem).filter(|stem| !stem.is_empty() && !stem.eq_ignore_ascii_case(resource_type))
}

/// "A; and B", "A; B; C; and likewise in 4 more cases", for clauses that may hold lists of their own.
pub(crate) fn clauses<T>(items: &[T], words: impl Fn(&T) -> String) -> String {
    let shown = if items.len() > CLAUSES { CLAUSES - 1 } else { items.len() };
    let mut parts: Vec<String> = items[..shown].iter().map(words).collect();
    if shown < items.len() {
        parts.push(format!("likewise in {} more cases", items.len() - shown));
    }
    if let [_, .., last] = &mut parts[..] {
        last.insert_str(0, "and ");
    }
    parts.join("; ")
}

/// "at most 5", "at least 2", "exactly 3" or "none": the limit that an amount misses.
pub(crate) fn bound(amount: f64, Limits { min, max }: Limits) -> String {
    match max {
        _ if min == max && min > 0 => format!("exactly {min}"),
        _ if amount < f64::from(min) => format!("at least {min}"),
        0 => "none".to_owned(),
        _ => format!("at most {max}"),
    }
}

/// A number to two decimals at most, unless those would show a fraction as a whole number.
pub(crate) fn decimal(amount: f64) -> f64 {
    let rounded = |scale: f64| (amount * scale).round() / scale;
    if rounded(1e2).fract() == 0.0 { rounded(1e6) } else { rounded(1e2) }
}

/// "2", "1 to 3".
pub(crate) fn range(limits: Limits) -> String {
    if limits.min == limits.max { limits.min.to_string() } else { format!("{} to {}", limits.min, limits.max) }
}

/// The text in brackets after a blank, or nothing if there is none.
pub(crate) fn aside(text: &str) -> String {
    if text.is_empty() { String::new() } else { format!(" ({text})") }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn long_lists_are_cut() {
        let first = |count: usize| list(&[1, 2, 3, 4, 5, 6, 7][..count], |&item| item);
        assert_eq!([first(0), first(1), first(2)], ["", "1", "1 and 2"]);
        assert_eq!(first(6), "1, 2, 3, 4, 5 and 6");
        assert_eq!(first(7), "1, 2, 3, 4, 5 and 2 more");
        assert_eq!(clauses(&[1, 2, 3, 4, 5], i32::to_string), "1; 2; 3; and likewise in 2 more cases");
    }

    #[test]
    fn a_small_excess_does_not_show_as_zero() {
        assert_eq!([5.001, 2.0 / 3.0].map(decimal), [5.001, 0.67]);
    }

    #[test]
    fn a_role_that_only_numbers_a_slot_has_no_speciality() {
        let roles = ["1", "RoleRoom", "room_2", "Lab-2", "Roleplay"];
        assert_eq!(roles.map(|role| speciality(role, "Room")), [None, None, None, Some("Lab"), Some("Roleplay")]);
    }
}
