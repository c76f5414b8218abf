//! Tells a violation of an imported rule by the rule's name, where the constraint's own terms are those of an encoding.

use super::evidence::Evidence;
use super::lookup::Lookup;
use super::words::Words;
use crate::phrases::list;
use crate::{EventId, Point, Polarity, ResourceId, TimeGroupId, TimeId, is_auxiliary};

/// The meets of a tracker are listed only if it has no more than this.
const MOST_TRACKED: usize = 6;

/// The evidence as it is, unless it counts or names what an importer has made up.
pub(super) fn for_people(lookup: &Lookup<'_>, point: Point, evidence: Evidence) -> Evidence {
    let instance = lookup.instance;
    let is_made_up = |resource: ResourceId| instance.resources()[resource].is_auxiliary();
    let tracker = if let Point::Resource(it, _) = point { Some(it).filter(|&it| is_made_up(it)) } else { None };
    let is_plain = |&(group, polarity): &(TimeGroupId, Polarity)| {
        polarity == Polarity::Positive && !instance.time_groups()[group].is_auxiliary()
    };
    let is_encoding = match (&evidence, point) {
        (_, Point::Slot(event, slot)) if instance.slots(event)[slot].role.as_deref().is_some_and(is_auxiliary) => true,
        (Evidence::UnwantedResources(holdings), _) => holdings.iter().any(|holding| is_made_up(holding.0)),
        (Evidence::BadCluster { of, .. }, _) => tracker.is_some() || !of.iter().all(is_plain),
        (Evidence::BadWorkloads { .. } | Evidence::BadCover { .. }, _) => true,
        (Evidence::Clashes(_) | Evidence::Idle { .. } | Evidence::BadBusyTimes(_), _) => tracker.is_some(),
        _ => false,
    };
    if !is_encoding {
        return evidence;
    }
    let time = match &evidence {
        // A cluster over several days is broken on none of them more than on another.
        Evidence::BadCluster { of, .. } => {
            let mut times = of.iter().flat_map(|group| instance.times_in(group.0)).copied();
            times.next().filter(|&first| times.all(|it| instance.times()[it].day == instance.times()[first].day))
        }
        _ => evidence.first_time(|group| instance.times_in(group).first().copied()),
    };
    let mut meets: Vec<_> = match &evidence {
        Evidence::Clashes(clashes) => clashes[0].1.iter().map(|&event| (event, time)).collect(),
        _ => tracker.iter().flat_map(|&it| &lookup.tasks[it]).map(|task| (task.meet.event, task.meet.time)).collect(),
    };
    if meets.len() > MOST_TRACKED {
        let day = |time: Option<TimeId>| instance.times()[time?].day;
        meets.retain(|meet| time.is_some() && day(meet.1) == day(time));
    }
    Evidence::Encoded { time, meets }
}

impl Words<'_> {
    /// If there are meets to blame, the subject is the rule.
    pub(super) fn encoded(&self, time: Option<TimeId>, meets: &[(EventId, Option<TimeId>)]) -> String {
        let names = self.names;
        let meet = |&(event, start): &(EventId, Option<TimeId>)| match start {
            Some(start) => format!("{} at {}", names.event(event), names.time(start)),
            None => format!("{} with no time", names.event(event)),
        };
        match time.and_then(|time| names.instance.times()[time].day) {
            _ if !meets.is_empty() => format!("is broken by {}", list(meets, meet)),
            Some(day) => format!("breaks the rule {} {}", self.rule_name(), names.within(day)),
            None => format!("breaks the rule {}", self.rule_name()),
        }
    }

    /// In quotes.
    pub(super) fn rule_name(&self) -> String {
        let constraint = self.constraint;
        format!("\"{}\"", if constraint.name.is_empty() { &constraint.id } else { &constraint.name })
    }
}
