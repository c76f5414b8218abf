//! How many nurses each shift has, and how many its constraints ask for.

use std::collections::{BTreeMap, BTreeSet};

use khe_platform::phrases::speciality;
use khe_platform::{
    EventId, IdVec, Instance, Limits, ResourceId, ResourceSet, Resources, Rule, RuleView, TimeId, Timetable,
};

use super::Roster;

const ANY: Limits = Limits::new(0, u32::MAX);

/// One type of shift on each day, for all nurses or for those of one skill.
pub(crate) struct CoverRow {
    pub(crate) shift: usize,
    pub(crate) skill: Option<String>,
    pub(crate) days: Vec<Option<Cover>>,
}

#[derive(Clone, Copy)]
pub(crate) struct Cover {
    pub(crate) time: TimeId,
    pub(crate) count: u32,
    pub(crate) wanted: Limits,
}

impl CoverRow {
    pub(crate) fn has_wants(&self) -> bool {
        self.days.iter().flatten().any(|cover| cover.wanted != ANY)
    }
}

impl Cover {
    /// "4", or "2–4" if there is room between a minimum and a maximum.
    pub(crate) fn wanted_text(&self) -> String {
        let Limits { min, max } = self.wanted;
        if max == u32::MAX || max <= min { min.to_string() } else { format!("{min}–{max}") }
    }
}

/// What is asked of one time, for all nurses or for one skill.
#[derive(Default)]
struct Demand {
    /// The slots that are to be filled.
    to_fill: BTreeSet<(EventId, usize)>,
    /// The slots whose nurses count.
    filled: BTreeSet<(EventId, usize)>,
    limits: Vec<(Vec<EventId>, Limits)>,
}

impl Demand {
    /// `events` are all those at its time.
    fn wanted(&self, events: &[EventId]) -> Limits {
        let tightest = |one: Limits, other: Limits| Limits::new(one.min.max(other.min), one.max.min(other.max));
        let of_event = |&event: &EventId| {
            let to_fill = self.to_fill.range((event, 0)..=(event, usize::MAX)).count() as u32;
            let own = self.limits.iter().filter(|(some, _)| *some == [event]).map(|it| it.1);
            own.fold(Limits::new(to_fill, u32::MAX), tightest)
        };
        let add = |one: Limits, other: Limits| {
            Limits::new(one.min.saturating_add(other.min), one.max.saturating_add(other.max))
        };
        let joint = self.limits.iter().map(|(some, limits)| match some.len() == events.len() {
            true => *limits,
            false => Limits::new(limits.min, u32::MAX),
        });
        joint.fold(events.iter().map(of_event).reduce(add).unwrap_or(ANY), tightest)
    }
}

struct Demands<'a> {
    instance: &'a Instance,
    held: IdVec<EventId, &'a [Option<ResourceId>]>,
    by_skill: BTreeMap<Option<String>, BTreeMap<TimeId, Demand>>,
}

impl<'a> Demands<'a> {
    fn at(&mut self, skill: Option<&str>, event: EventId) -> &mut Demand {
        let time = self.instance.events()[event].time.expect("a shift has a preassigned time");
        self.by_skill.entry(skill.map(str::to_owned)).or_default().entry(time).or_default()
    }

    /// A role with no speciality goes by the type of resource.
    fn skill(&self, event: EventId, slot: usize) -> &'a str {
        let slot = &self.instance.slots(event)[slot];
        let kind = self.instance.resource_types()[slot.resource_type].label();
        slot.role.as_deref().and_then(|role| speciality(role, kind)).unwrap_or(kind)
    }

    fn want(&mut self, event: EventId, slot: usize) {
        for skill in [None, Some(self.skill(event, slot))] {
            let is_filled = self.held[event][slot].is_some();
            let demand = self.at(skill, event);
            demand.to_fill.insert((event, slot));
            demand.filled.extend(is_filled.then_some((event, slot)));
        }
    }

    /// A limit over several times fits no cell, and one on a single nurse is a request.
    fn limit(&mut self, events: &[EventId], counted: &Resources, roles: &[String], limits: Limits) {
        let (instance, time) = (self.instance, |&event: &EventId| self.instance.events()[event].time);
        let Some(&first) = events.first().filter(|first| events.iter().all(|it| time(it) == time(first))) else {
            return;
        };
        let nurses: ResourceSet = instance.selected_resources(counted).collect();
        let slots = || events.iter().flat_map(|&event| (0..instance.slots(event).len()).map(move |slot| (event, slot)));
        let has_role = |&(event, slot): &(EventId, usize)| {
            instance.slots(event)[slot].role.as_ref().is_some_and(|role| roles.contains(role))
        };
        let skill = match (&counted.groups[..], &counted.items[..]) {
            _ if nurses.len() == instance.resources().len() && slots().all(|slot| has_role(&slot)) => None,
            _ if nurses.len() == instance.resources().len() => {
                let skills: BTreeSet<_> =
                    slots().filter(has_role).map(|(event, slot)| self.skill(event, slot)).collect();
                let (1, Some(skill)) = (skills.len(), skills.first()) else { return };
                Some(skill.to_string())
            }
            (&[group], []) => Some(instance.resource_groups()[group].label().to_owned()),
            ([], [] | [_]) => return,
            _ => {
                let names: Vec<_> = nurses.iter().map(|nurse| instance.resources()[nurse].label()).collect();
                Some(khe_platform::phrases::list(&names, |name| name))
            }
        };
        let counts = |&(event, slot): &(EventId, usize)| self.held[event][slot].is_some_and(|it| nurses.contains(it));
        let filled: Vec<_> = slots().filter(has_role).filter(counts).collect();
        let demand = self.at(skill.as_deref(), first);
        demand.filled.extend(filled);
        demand.limits.push((events.to_vec(), limits));
    }
}

fn demands(timetable: &Timetable) -> BTreeMap<Option<String>, BTreeMap<TimeId, Demand>> {
    let instance = timetable.instance();
    let held = IdVec::filled(&[][..], instance.events().len());
    let mut demands = Demands { instance, held, by_skill: BTreeMap::new() };
    for meet in timetable.placements() {
        demands.held[meet.event] = &meet.resources;
        let filled = meet.resources.iter().enumerate().filter(|(_, held)| held.is_some());
        demands.at(None, meet.event).filled.extend(filled.map(|(slot, _)| (meet.event, slot)));
    }
    for constraint in instance.constraints().iter().filter(|constraint| constraint.weight > 0) {
        match constraint.view() {
            RuleView::Standard(Rule::AssignResource { events, role }) => {
                for event in instance.selected_events(events) {
                    instance.slot_with_role(event, role).into_iter().for_each(|slot| demands.want(event, slot));
                }
            }
            RuleView::Standard(Rule::LimitResources { events, counted, min, max, roles }) => {
                let limits = Limits::new(min.unwrap_or(0), max.unwrap_or(u32::MAX));
                for some in events.groups.iter().map(|&group| instance.events_in(group)).chain(events.items.chunks(1)) {
                    demands.limit(some, counted, roles, limits);
                }
            }
            RuleView::Standard(_)
            | RuleView::SplitAssignmentsMaximum(_)
            | RuleView::IdleTimesWithHoles(_)
            | RuleView::ForbiddenSeparation(_)
            | RuleView::PlaceChanges(_) => (),
        }
    }
    demands.by_skill
}

/// Each type of shift, followed by the skills that it asks for.
pub(super) fn rows(roster: &Roster, timetable: &Timetable) -> Vec<CoverRow> {
    let instance = roster.instance;
    let mut events_at: IdVec<TimeId, Vec<EventId>> = IdVec::filled(Vec::new(), instance.times().len());
    for meet in timetable.placements() {
        meet.time.into_iter().for_each(|time| events_at[time].push(meet.event));
    }
    let mut rows = BTreeMap::new();
    for (skill, demands) in demands(timetable) {
        for (time, demand) in demands {
            let (day, shift) = roster.places[time];
            let cover = Cover { time, count: demand.filled.len() as u32, wanted: demand.wanted(&events_at[time]) };
            rows.entry((shift, skill.clone())).or_insert_with(|| vec![None; roster.days.len()])[day] = Some(cover);
        }
    }
    // Places of no speciality need a row only beside those of a skill.
    let is_plain = |skill: &str| instance.resource_types().iter().any(|kind| kind.label() == skill);
    let skilled = rows.keys().filter(|(_, skill)| skill.as_deref().is_some_and(|skill| !is_plain(skill)));
    let skilled: BTreeSet<_> = skilled.map(|&(shift, _)| shift).collect();
    rows.retain(|(shift, skill), _| skill.is_none() || skilled.contains(shift));
    rows.into_iter().map(|((shift, skill), days)| CoverRow { shift, skill, days }).collect()
}
