//! A calendar as the next version of an earlier one.

use std::collections::{HashMap, HashSet, VecDeque};
use std::fmt;
use std::str::FromStr;
use std::time::SystemTime;

use super::text::{PRODUCT, line, stamp};

const CANCELLED: &str = "STATUS:CANCELLED";

/// Why some text is not a [`Calendar`].
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct CalendarError(String);

/// A calendar that [`calendars`](crate::calendars) wrote, in this version or an earlier one. It displays as a file.
///
/// ```
/// use khe_report::Calendar;
///
/// let earlier: Calendar = "BEGIN:VCALENDAR\nPRODID:-//khe//timetable//EN\n\
///     BEGIN:VEVENT\nUID:1\nDTSTART:20270111T083000\nEND:VEVENT\nEND:VCALENDAR".parse()?;
/// let later = earlier.cancelled(std::time::SystemTime::now()).to_string();
/// assert!(later.contains("SEQUENCE:1") && later.contains("STATUS:CANCELLED"));
/// # Ok::<(), khe_report::CalendarError>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Calendar {
    /// Lines are kept unfolded.
    pub(super) properties: Vec<String>,
    /// The lines of each `VTIMEZONE`.
    zones: Vec<Vec<String>>,
    entries: Vec<Entry>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
struct Entry {
    id: String,
    stamp: String,
    sequence: u32,
    is_cancelled: bool,
    /// The other lines: when, what and where.
    content: Vec<String>,
}

impl Calendar {
    /// This calendar for those who have `earlier`. What changed gets a higher `SEQUENCE`, and what is gone is cancelled.
    /// An entry that stays as it was keeps its id, even if its rank within its event has changed.
    #[must_use]
    pub fn after(mut self, earlier: &Self, now: SystemTime) -> Self {
        let ids = self.ids_after(earlier);
        let mut left: HashMap<&str, &Entry> = earlier.entries.iter().map(|entry| (entry.id.as_str(), entry)).collect();
        for (entry, id) in self.entries.iter_mut().zip(ids) {
            match left.remove(id.as_str()) {
                Some(old) if !old.is_cancelled && old.content == entry.content => entry.clone_from(old),
                Some(old) => entry.sequence = old.sequence.saturating_add(1),
                None => (),
            }
            entry.id = id;
        }
        // What was cancelled before stays, for those who missed a version.
        let gone = earlier.entries.iter().filter(|old| left.remove(old.id.as_str()).is_some());
        self.entries.extend(gone.map(|old| old.cancelled(now)));
        for zone in &earlier.zones {
            let name = value(zone, "TZID");
            let parameter = format!(";TZID={}:", name.unwrap_or_default());
            let is_used = self.entries.iter().flat_map(|entry| &entry.content).any(|line| line.contains(&parameter));
            if is_used && self.zones.iter().all(|known| value(known, "TZID") != name) {
                self.zones.push(zone.clone());
            }
        }
        self
    }

    /// This calendar with every entry cancelled, for someone who now has nothing to attend.
    #[must_use]
    pub fn cancelled(&self, now: SystemTime) -> Self {
        Self { entries: self.entries.iter().map(|entry| entry.cancelled(now)).collect(), ..self.clone() }
    }

    /// How many entries are new, changed and cancelled since `earlier`.
    #[doc(hidden)]
    pub fn changes_since(&self, earlier: &Self) -> [usize; 3] {
        let known: HashMap<_, _> = earlier.entries.iter().map(|entry| (&entry.id, entry)).collect();
        let mut counts = [0; 3];
        for entry in self.entries.iter().filter(|entry| known.get(&entry.id) != Some(entry)) {
            let was_there = known.get(&entry.id).is_some_and(|old| !old.is_cancelled);
            counts[if entry.is_cancelled { 2 } else { usize::from(was_there) }] += 1;
        }
        counts
    }

    pub(super) fn ids(&self) -> impl Iterator<Item = &str> {
        self.entries.iter().map(|entry| entry.id.as_str())
    }

    /// The lines of each entry that is not cancelled.
    pub(super) fn in_force(&self) -> impl Iterator<Item = &[String]> {
        self.entries.iter().filter(|entry| !entry.is_cancelled).map(|entry| &entry.content[..])
    }

    /// When its first entry was written.
    #[doc(hidden)]
    pub fn stamp(&self) -> Option<&str> {
        self.entries.first().map(|entry| entry.stamp.as_str())
    }

    /// The id for each entry: that of the earlier entry that it continues, or else one that no entry continues.
    fn ids_after(&self, earlier: &Self) -> Vec<String> {
        // From the surest sign that two entries are one lesson to the weakest.
        let signs: [fn(&Entry) -> Vec<&str>; 5] = [
            |entry| entry.content.iter().chain([&entry.id]).map(String::as_str).collect(),
            |entry| entry.content.iter().map(String::as_str).collect(),
            |entry| ["SUMMARY", "DTSTART"].iter().filter_map(|name| value(&entry.content, name)).collect(),
            |entry| vec![&entry.id],
            |entry| Vec::from_iter(value(&entry.content, "SUMMARY")),
        ];
        let (mut ids, mut holders) = (vec![None; self.entries.len()], HashMap::new());
        for sign in signs {
            let mut free: HashMap<_, VecDeque<&str>> = HashMap::new();
            for old in earlier.entries.iter().filter(|old| !old.is_cancelled && !holders.contains_key(&*old.id)) {
                free.entry(sign(old)).or_default().push_back(&old.id);
            }
            for (entry, id) in self.entries.iter().zip(&mut ids).filter(|(_, id)| id.is_none()) {
                *id = free.get_mut(&sign(entry)).and_then(VecDeque::pop_front);
                holders.extend(id.map(|id| (id, entry.id.as_str())));
            }
        }
        // An entry that took another's id has left its own free, unless that was taken in turn.
        let spare = |entry: &Entry| {
            let mut id = entry.id.as_str();
            while let Some(left) = holders.get(id) {
                id = left;
            }
            id.to_owned()
        };
        self.entries.iter().zip(ids).map(|(entry, id)| id.map_or_else(|| spare(entry), str::to_owned)).collect()
    }
}

impl Entry {
    fn read(lines: Vec<String>) -> Result<Self, String> {
        let (mut entry, mut depth) = (Self::default(), 0);
        for line in lines {
            depth += i32::from(line.starts_with("BEGIN:")) - i32::from(line.starts_with("END:"));
            match line.split_once(':').filter(|_| depth == 0) {
                Some(("UID", id)) => id.clone_into(&mut entry.id),
                Some(("DTSTAMP", stamp)) => stamp.clone_into(&mut entry.stamp),
                Some(("SEQUENCE", number)) => {
                    entry.sequence = number.parse().map_err(|_| format!("its SEQUENCE, {number:?}, is no number"))?;
                }
                Some(("STATUS", _)) => entry.is_cancelled = line == CANCELLED,
                _ => entry.content.push(line),
            }
        }
        if entry.id.is_empty() { Err("it has no UID".to_owned()) } else { Ok(entry) }
    }

    fn cancelled(&self, now: SystemTime) -> Self {
        if self.is_cancelled {
            return self.clone();
        }
        Self { stamp: stamp(now), sequence: self.sequence.saturating_add(1), is_cancelled: true, ..self.clone() }
    }
}

/// The value of a property, after any parameters.
pub(super) fn value<'a>(lines: &'a [String], name: &str) -> Option<&'a str> {
    let mut properties = lines.iter().filter_map(|line| line.split_once(':'));
    properties.find(|(head, _)| head.split(';').next() == Some(name)).map(|(_, value)| value)
}

/// With the number of the line on which each starts.
fn unfolded(text: &str) -> Vec<(usize, String)> {
    let mut lines: Vec<(usize, String)> = Vec::new();
    for (number, line) in (1..).zip(text.trim_start_matches('\u{feff}').lines()) {
        match (line.strip_prefix([' ', '\t']), lines.last_mut()) {
            (Some(rest), Some((_, last))) => *last += rest,
            _ if line.is_empty() => (),
            _ => lines.push((number, line.to_owned())),
        }
    }
    lines
}

impl FromStr for Calendar {
    type Err = CalendarError;

    fn from_str(text: &str) -> Result<Self, CalendarError> {
        let lines = unfolded(text);
        if !lines.iter().any(|(_, line)| line.strip_prefix("PRODID:") == Some(PRODUCT)) {
            return Err(CalendarError("it is not a calendar that khe wrote".to_owned()));
        }
        if lines.last().is_none_or(|(_, line)| line.trim_end() != "END:VCALENDAR") {
            return Err(CalendarError("it is cut off before END:VCALENDAR".to_owned()));
        }
        let (mut calendar, mut ids, mut lines) = (Self::default(), HashSet::new(), lines.into_iter());
        while let Some((number, line)) = lines.next() {
            let fault = |cause: &str| CalendarError(format!("line {number} has {line}, but {cause}"));
            let Some(kind @ ("VEVENT" | "VTIMEZONE")) = line.strip_prefix("BEGIN:") else {
                calendar.properties.extend((!line.trim_end().ends_with(":VCALENDAR")).then_some(line));
                continue;
            };
            let end = format!("END:{kind}");
            let inner: Vec<_> = lines.by_ref().map(|(_, line)| line).take_while(|line| *line != end).collect();
            if lines.len() == 0 || inner.contains(&line) {
                return Err(fault("nothing ends it"));
            } else if kind == "VTIMEZONE" {
                calendar.zones.push(inner);
                continue;
            }
            let entry = Entry::read(inner).map_err(|cause| fault(&cause))?;
            if !ids.insert(entry.id.clone()) {
                return Err(fault("an earlier entry has its UID"));
            }
            calendar.entries.push(entry);
        }
        Ok(calendar)
    }
}

impl fmt::Display for Calendar {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let folded = |lines: &[String]| {
            String::from_iter(lines.iter().filter_map(|it| it.split_once(':')).map(|(name, value)| line(name, value)))
        };
        write!(f, "BEGIN:VCALENDAR\r\n{}", folded(&self.properties))?;
        for zone in &self.zones {
            write!(f, "BEGIN:VTIMEZONE\r\n{}END:VTIMEZONE\r\n", folded(zone))?;
        }
        for Entry { id, stamp, sequence, is_cancelled, content } in &self.entries {
            write!(f, "BEGIN:VEVENT\r\n{}{}SEQUENCE:{sequence}\r\n", line("UID", id), line("DTSTAMP", stamp))?;
            if *is_cancelled {
                write!(f, "{CANCELLED}\r\n")?;
            }
            write!(f, "{}END:VEVENT\r\n", folded(content))?;
        }
        f.write_str("END:VCALENDAR\r\n")
    }
}
