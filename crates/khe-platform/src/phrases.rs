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

/// "A", "A and B", "A, B, C, D, E and 7 more".
pub fn list<'a, T, Text: Display>(items: &'a [T], words: impl Fn(&'a T) -> Text) -> String {
    let shown = if items.len() > LIST_LENGTH { LIST_LENGTH - 1 } else { items.len() };
    let mut parts: Vec<String> = items[..shown].iter().map(|item| words(item).to_string()).collect();
    if shown < items.len() {
        parts.push(format!("{} more", items.len() - shown));
    }
    match parts.split_last() {
        Some((last, others)) if !others.is_empty() => format!("{} and {last}", others.join(", ")),
        _ => parts.concat(),
    }
}

/// The text with one blank in place of each run of white space. Names may hold line breaks.
pub fn one_line(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// "A; B; C; and likewise in 4 more cases", for clauses that may hold lists of their own.
pub(crate) fn clauses<T>(items: &[T], words: impl Fn(&T) -> String) -> String {
    let shown = if items.len() > CLAUSES { CLAUSES - 1 } else { items.len() };
    let mut parts: Vec<String> = items[..shown].iter().map(words).collect();
    if shown < items.len() {
        parts.push(format!("and likewise in {} more cases", items.len() - shown));
    }
    parts.join("; ")
}

/// "2 over the maximum of 5", for a count that is outside its limits.
pub(crate) fn beyond(count: i64, limits: Limits) -> String {
    amount_beyond(count as f64, limits)
}

/// The same for a fraction.
pub(crate) fn amount_beyond(amount: f64, limits: Limits) -> String {
    let (min, max) = (f64::from(limits.min), f64::from(limits.max));
    if min - amount > amount - max {
        format!("{} under the minimum of {min}", decimal(min - amount))
    } else {
        format!("{} over the maximum of {max}", decimal(amount - max))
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

/// The text after a colon, or nothing if there is none.
pub(crate) fn detail(text: &str) -> String {
    if text.is_empty() { String::new() } else { format!(": {text}") }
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
        assert_eq!(amount_beyond(5.001, Limits::new(0, 5)), "0.001 over the maximum of 5");
        assert_eq!(amount_beyond(2.0 / 3.0, Limits::new(1, 5)), "0.33 under the minimum of 1");
    }

    #[test]
    fn between_crossed_limits_the_farther_one_is_named() {
        assert_eq!(beyond(2, Limits::new(5, 1)), "3 under the minimum of 5");
        assert_eq!(beyond(4, Limits::new(5, 1)), "3 over the maximum of 1");
    }
}
