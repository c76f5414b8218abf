//! Puts differences in words.

use khe_platform::phrases::{counted, list, one_line};

use super::{Difference, Meet, Pair};

impl Pair {
    /// What happens, in one line, as the resource with this id sees it, or with `None` as a whole.
    pub fn describe(&self, viewer: Option<&str>) -> String {
        let lines: Vec<_> = self.differences.iter().filter_map(|difference| difference.describe(viewer)).collect();
        match (lines.is_empty(), self.differences.is_empty()) {
            (false, _) => lines.join("; "),
            (true, true) => one_line(&format!("{} is split differently", self.label)),
            (true, false) => one_line(&format!("{} changes for others", self.label)),
        }
    }
}

impl Difference {
    /// The same for one difference. `None` if the resource neither had the periods nor has them.
    pub fn describe(&self, viewer: Option<&str>) -> Option<String> {
        let [before, after] =
            [&self.before, &self.after].map(|meet| meet.as_ref().filter(|it| viewer.is_none_or(|id| it.has(id))));
        Some(one_line(&match (before, after) {
            (Some(before), Some(after)) => self.change(before, after),
            (Some(before), None) if self.after.is_none() => format!("{} is cancelled", self.at(before)),
            (Some(before), None) => format!("loses {}", self.at(before)),
            (None, Some(after)) if viewer.is_some() => format!("gains {}", self.at(after)),
            (None, Some(after)) => format!("{} is added", self.at(after)),
            (None, None) => return None,
        }))
    }

    /// A shift's name says when it is.
    fn at(&self, meet: &Meet) -> String {
        if self.is_roster { meet.event.label.clone() } else { format!("{} at {}", meet.event.label, when(meet)) }
    }

    fn change(&self, before: &Meet, after: &Meet) -> String {
        let event = &after.event.label;
        let what = match (before.times.is_empty(), after.times.is_empty()) {
            _ if before.times == after.times => self.at(after),
            (true, _) => format!("{event} is placed at {}", when(after)),
            (_, true) => format!("{event} loses its time, {}", when(before)),
            _ => format!("{event} moves from {} to {}", when(before), when(after)),
        };
        let only_in = |one: &Meet, other: &Meet| list(&Vec::from_iter(one.beyond(other)), |it| &it.label);
        match (only_in(after, before).as_str(), only_in(before, after).as_str()) {
            ("", "") if before.is_staffed_as(after, self.is_roster) => what,
            ("", "") => format!("{what}: its resources change roles"),
            (gained, "") if before.times.is_empty() && !after.times.is_empty() => format!("{what}, with {gained}"),
            (gained, "") => format!("{what}: now with {gained}"),
            ("", lost) => format!("{what}: now without {lost}"),
            (gained, lost) => format!("{what}: {gained} in place of {lost}"),
        }
    }
}

fn when(meet: &Meet) -> String {
    let start = meet.times.first().map_or("no time", |time| &time.label);
    if meet.duration == 1 { start.to_owned() } else { format!("{start} ({})", counted(meet.duration, "period")) }
}
