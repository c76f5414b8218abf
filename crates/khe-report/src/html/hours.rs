//! Bell times in a grid. Those that most days share stand once, and any others in their cells.

use std::collections::BTreeMap;

use khe_platform::TimeId;
use maud::{Markup, html};

use super::view::View;
use crate::dates::Period;

impl View<'_> {
    /// The hours that most of some times have, if any has hours.
    pub(super) fn usual_hours(&self, times: impl Iterator<Item = TimeId>) -> Option<Period> {
        let mut counts = BTreeMap::new();
        for hours in times.filter_map(|time| self.clock.hours(time)) {
            counts.entry((hours.start, hours.end)).or_insert((hours, 0)).1 += 1;
        }
        counts.into_values().rev().max_by_key(|&(_, count)| count).map(|(hours, _)| hours)
    }

    /// From the start of some times to their end, if either is not that of `usual`, which has an entry for each.
    pub(super) fn unusual_hours(&self, times: &[TimeId], usual: &[Option<Period>]) -> Option<Period> {
        let (first, last) = (self.clock.hours(*times.first()?)?, self.clock.hours(*times.last()?)?);
        let is_usual = times.iter().zip(usual).all(|(&time, &usual)| self.clock.hours(time) == usual);
        (!is_usual).then_some(Period { start: first.start, end: last.end })
    }
}

/// Hours that can break over two lines after their dash.
pub(super) fn markup(hours: Option<Period>) -> Markup {
    html! {
        @if let Some(hours) = hours {
            small.hours { @for part in hours.to_string().split_inclusive('–') { span { (part) } } }
        }
    }
}
