//! The record of who had each event, which `solve` keeps in a solution group's `Remarks`.
//!
//! A solution itself has no place for preassigned resources that have no role, and other programs keep remarks.

use std::collections::{BTreeMap, BTreeSet};

use khe_platform::{Metadata, ResourceId, SolutionGroup, Timetable};
use khe_report::by_id::Meet;
use serde::{Deserialize, Serialize};

use super::Ids;

/// What begins the line of each instance. A line of another version is ignored.
const HEADING: &str = "Resources when solved, for khe diff, version 1: ";

#[derive(Serialize, Deserialize)]
pub(super) struct Record {
    instance: String,
    /// For each event, the ids of its preassigned resources, and then of those assigned to any of its meets.
    events: BTreeMap<String, (Vec<String>, Vec<String>)>,
}

/// Records a timetable in its group, unless that has a record of the instance.
pub(crate) fn add_record(group: &mut SolutionGroup, timetable: &Timetable) {
    let instance = timetable.instance();
    if group.solutions.iter().any(|solution| solution.instance_id() == instance.id()) {
        return;
    }
    let mut resources = BTreeMap::<_, [BTreeSet<ResourceId>; 2]>::new();
    for meet in timetable.placements() {
        let lists = resources.entry(meet.event).or_default();
        for (slot, &held) in instance.slots(meet.event).iter().zip(&meet.resources) {
            let held = held.filter(|&it| !instance.resources()[it].is_auxiliary());
            lists[usize::from(slot.preassigned.is_none())].extend(held);
        }
    }
    let events = resources.into_iter().map(|(event, lists)| {
        let ids = lists.map(|list| list.into_iter().map(|it| instance.resources()[it].id.clone()).collect());
        (instance.events()[event].id.clone(), ids.into())
    });
    Record { instance: instance.id().to_owned(), events: events.collect() }.add_to(&mut group.metadata);
}

/// Gives a group the records of another that it is joined with, of the instances for which it has none.
pub(crate) fn join_records(group: &mut Metadata, other: &Metadata) {
    let known: BTreeSet<_> = Record::all(group).map(|record| record.instance).collect();
    Record::all(other).filter(|record| !known.contains(&record.instance)).for_each(|record| record.add_to(group));
}

impl Record {
    fn add_to(&self, group: &mut Metadata) {
        let line = format!("{HEADING}{}", serde_json::to_string(self).expect("all its keys are text"));
        group.remarks = Some(group.remarks.take().map(|earlier| earlier + "\n").unwrap_or_default() + &line);
    }

    fn all(group: &Metadata) -> impl Iterator<Item = Self> {
        let lines = group.remarks.iter().flat_map(|remarks| remarks.lines());
        lines.filter_map(|line| serde_json::from_str(line.trim().strip_prefix(HEADING)?).ok())
    }

    pub(super) fn find(group: &SolutionGroup, instance: &str) -> Option<Self> {
        Self::all(&group.metadata).find(|record| record.instance == instance)
    }

    pub(super) fn has_event(&self, event: &str) -> bool {
        self.events.contains_key(event)
    }

    pub(super) fn preassigned(&self, event: &str) -> Option<&[String]> {
        Some(&self.events.get(event)?.0)
    }

    /// Gives a meet of a valid solution the preassigned resources that it had. Returns `false` if there was no such
    /// meet, and reading the file has only filled it in.
    pub(super) fn restore(&self, meet: &mut Meet, ids: &Ids) -> bool {
        let (instance, event) = (ids.instance, ids.events[&*meet.event.id]);
        let Some((preassigned, assigned)) = self.events.get(&meet.event.id) else {
            return !meet.times.is_empty() && instance.events()[event].time.is_none();
        };
        for resource in instance.slots(event).iter().filter_map(|slot| slot.preassigned) {
            let id = &instance.resources()[resource].id;
            if !preassigned.contains(id) && !assigned.contains(id) {
                meet.holders.retain(|holder| holder.resource.id != *id);
            }
        }
        let gone: Vec<_> = preassigned.iter().filter(|id| !meet.has(id)).map(|id| ids.holder(id, None)).collect();
        meet.holders.extend(gone);
        true
    }
}
