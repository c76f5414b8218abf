//! The times and resources that hard constraints leave open.

use std::collections::BTreeMap;

use khe_platform::{Constraint, EventId, IdVec, Instance, Point, ResourceId, ResourceSet, Rule, Solution, TimeSet};

pub(crate) fn hard_constraints(instance: &Instance) -> impl Iterator<Item = &Constraint> {
    instance.constraints().iter().filter(|constraint| constraint.required && constraint.weight > 0)
}

/// The times from which hard constraints keep each resource.
pub(crate) fn unavailable_times(instance: &Instance) -> IdVec<ResourceId, TimeSet> {
    let mut unavailable: IdVec<ResourceId, TimeSet> = IdVec::filled(TimeSet::default(), instance.resources().len());
    for constraint in hard_constraints(instance) {
        if let Rule::AvoidUnavailableTimes { resources, times } = &constraint.rule {
            let times: TimeSet = instance.selected_times(times).collect();
            instance.selected_resources(resources).for_each(|resource| unavailable[resource].unite(&times));
        }
    }
    unavailable
}

/// Hard prefer times constraints, and the hard unavailable times of preassigned resources.
pub(super) struct TimeRules<'a> {
    instance: &'a Instance,
    /// Preferred starts, for one duration or for all.
    preferences: Vec<(Option<u32>, TimeSet)>,
    preferences_of: IdVec<EventId, Vec<usize>>,
    unavailable: IdVec<ResourceId, TimeSet>,
}

impl<'a> TimeRules<'a> {
    pub(super) fn new(instance: &'a Instance) -> Self {
        let mut rules = Self {
            instance,
            preferences: Vec::new(),
            preferences_of: IdVec::filled(Vec::new(), instance.events().len()),
            unavailable: unavailable_times(instance),
        };
        for constraint in hard_constraints(instance) {
            if let Rule::PreferTimes { events, preferred, duration } = &constraint.rule {
                for event in instance.selected_events(events) {
                    rules.preferences_of[event].push(rules.preferences.len());
                }
                rules.preferences.push((*duration, instance.selected_times(preferred).collect()));
            }
        }
        rules
    }

    /// Where meets of these events, running together, may start. Entry 0 is for duration 1. The list ends at their
    /// duration, or earlier where no longer meet could fit.
    pub(super) fn starts_by_duration(&self, events: &[EventId]) -> Vec<TimeSet> {
        let instance = self.instance;
        let mut available = TimeSet::below(instance.times().len());
        for resource in events.iter().flat_map(|&event| instance.slots(event)).filter_map(|slot| slot.preassigned) {
            available.subtract(&self.unavailable[resource]);
        }
        let mut fits = available.clone();
        let mut starts = Vec::new();
        for duration in 1..=instance.events()[events[0]].duration {
            fits.intersect_shifted(&available, duration - 1);
            if fits.is_empty() {
                break;
            }
            let mut allowed = fits.clone();
            for &preference in events.iter().flat_map(|&event| &self.preferences_of[event]) {
                let (only, times) = &self.preferences[preference];
                if only.is_none_or(|only| only == duration) {
                    allowed.intersect(times);
                }
            }
            starts.push(allowed);
        }
        starts
    }
}

/// Holds each open slot to its hard prefer resources constraints, unless that would leave it no resource or its event
/// is exempt.
pub(super) fn bound_tasks(solution: &mut Solution, is_exempt: impl Fn(EventId) -> bool) {
    let instance = solution.instance().clone();
    let mut preferred_sets: Vec<ResourceSet> = Vec::new();
    let mut applying: BTreeMap<(EventId, usize), Vec<usize>> = BTreeMap::new();
    for constraint in hard_constraints(&instance) {
        let Rule::PreferResources { preferred, .. } = &constraint.rule else { continue };
        for point in instance.points(&constraint.rule) {
            if let Point::Slot(event, slot) = point
                && !is_exempt(event)
            {
                applying.entry((event, slot)).or_default().push(preferred_sets.len());
            }
        }
        preferred_sets.push(instance.selected_resources(preferred).collect());
    }
    let mut bounds = BTreeMap::new();
    for ((event, slot), sets) in applying {
        let resource_type = instance.slots(event)[slot].resource_type;
        let bound = *bounds.entry((resource_type, sets)).or_insert_with_key(|(_, sets)| {
            let mut allowed: ResourceSet = instance.resources_of_type(resource_type).iter().copied().collect();
            sets.iter().for_each(|&set| allowed.intersect(&preferred_sets[set]));
            (!allowed.is_empty()).then(|| solution.new_task_bound(allowed))
        });
        if let Some(bound) = bound {
            let task = super::task_of(solution, event, slot);
            solution.add_task_bound(task, bound).expect("an open task has no resource yet");
        }
    }
}
