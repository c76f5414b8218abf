//! Refuses instances that would exhaust memory, or overflow a cost or a workload.

use num_integer::gcd;

use super::{BuildError, BuildErrors, Entity};
use crate::limits::{MAX_DEMAND, MAX_EXPANSION, MAX_POINTS, MAX_TIMETABLE_CELLS};
use crate::{
    Constraint, CostFunction, EventGroupId, EventId, IdVec, Instance, InstanceBuilder, ResourceGroupId, ResourceId,
    Resources, Rule, RuleView, Slot, TimeGroupId,
};

/// Leaves room to add and subtract a few costs of the worst possible solution.
const MAX_COST: f64 = (1u64 << 61) as f64;
/// Leaves room in an `i128` for the largest total workload.
const MAX_WORKLOAD_SCALE: i128 = 1 << 72;

fn too_large(entity: Entity, message: String, help: String) -> BuildErrors {
    BuildErrors { errors: vec![BuildError { entity, message, help }] }
}

fn at_most(id: &str, what: &str, size: f64, limit: u64) -> Result<(), BuildErrors> {
    if size <= limit as f64 {
        return Ok(());
    }
    Err(too_large(Entity::Instance, format!("instance {id:?} has {size} {what}"), format!("the limit is {limit}")))
}

pub(super) fn check_demand(
    declared: &InstanceBuilder,
    group_resources: &IdVec<ResourceGroupId, Vec<ResourceId>>,
) -> Result<(), BuildErrors> {
    let cells = declared.times.len() as f64 * declared.resources.len() as f64;
    at_most(&declared.id, "pairs of a time and a resource", cells, MAX_TIMETABLE_CELLS)?;
    let demand = declared.events.iter().map(|event| {
        let grouped: usize = event.resource_groups.iter().map(|&group| group_resources[group].len()).sum();
        f64::from(event.duration) * (event.resources.len() + grouped + 1) as f64
    });
    at_most(&declared.id, "units of event duration and resource demand", demand.sum(), MAX_DEMAND)
}

pub(super) fn workload_scale(
    declared: &InstanceBuilder,
    slots: &IdVec<EventId, Vec<Slot>>,
) -> Result<i128, BuildErrors> {
    let mut scale = 1;
    let adds_workloads = |constraint: &Constraint| match constraint.view() {
        RuleView::Standard(rule) => matches!(rule, Rule::LimitWorkload { .. }),
        RuleView::SplitAssignmentsMaximum(_)
        | RuleView::IdleTimesWithHoles(_)
        | RuleView::ForbiddenSeparation(_)
        | RuleView::PlaceChanges(_) => false,
    };
    if !declared.constraints.iter().any(adds_workloads) {
        return Ok(scale);
    }
    for (id, event) in declared.events.entries() {
        for slot in &slots[id] {
            let duration = i128::from(event.duration);
            let denominator = duration / gcd(duration, i128::from(slot.workload));
            scale *= denominator / gcd(scale, denominator);
            if scale > MAX_WORKLOAD_SCALE {
                return Err(too_large(
                    Entity::Event(id),
                    format!("event {:?} brings too many different fractions of workload to add exactly", event.id),
                    "make workloads multiples of their events' durations".to_owned(),
                ));
            }
        }
    }
    Ok(scale)
}

/// Works from the sizes of groups alone, so that a refusal is quick however large the instance is.
pub(super) fn check_constraints(instance: &Instance) -> Result<(), BuildErrors> {
    let totals = Totals::new(instance);
    let (mut points, mut expansion, mut cost) = (0.0, 0.0, 0.0);
    for (id, constraint) in instance.constraints().entries() {
        let size = match constraint.extension() {
            Some(extension) => extension.as_rule().size(&totals),
            None => totals.measure(&constraint.rule),
        };
        points += size.points;
        expansion += size.expansion;
        at_most(instance.id(), "points of application or more", points, MAX_POINTS)?;
        at_most(instance.id(), "members named by its constraints, or more", expansion, MAX_EXPANSION)?;
        let squared = matches!(constraint.cost_function, CostFunction::Quadratic | CostFunction::SumSquares);
        let penalty = if squared { size.deviation * size.deviation } else { size.deviation };
        cost += size.points * f64::from(constraint.weight.max(1)) * penalty;
        if cost > MAX_COST {
            return Err(too_large(
                Entity::Constraint(id),
                format!("constraint {:?} could cost more than can be counted", constraint.id),
                "lower its weight or its minimum, or use the Linear cost function".to_owned(),
            ));
        }
    }
    Ok(())
}

/// Upper bounds on what one constraint brings.
pub(crate) struct Size {
    pub(super) points: f64,
    /// The members that it names, once groups and repeats are spelt out.
    pub(super) expansion: f64,
    /// At one point.
    pub(super) deviation: f64,
}

/// The sizes of an instance that bound those of its constraints.
pub(crate) struct Totals<'a> {
    pub(super) instance: &'a Instance,
    times: f64,
    longest_event: f64,
    demand: f64,
    workload: f64,
    /// The duration of all events, and the most that any resource is preassigned to.
    duration: f64,
    longest_attendance: f64,
}

impl<'a> Totals<'a> {
    fn new(instance: &'a Instance) -> Self {
        let mut totals = Self {
            instance,
            times: instance.times().len() as f64,
            longest_event: 0.0,
            demand: 0.0,
            workload: 0.0,
            duration: 0.0,
            longest_attendance: 0.0,
        };
        let mut attendance: IdVec<ResourceId, f64> = IdVec::filled(0.0, instance.resources().len());
        for (id, event) in instance.events().entries() {
            let duration = f64::from(event.duration);
            totals.longest_event = totals.longest_event.max(duration);
            totals.demand += duration * (instance.slots(id).len() + 1) as f64;
            totals.workload += instance.slots(id).iter().map(|slot| f64::from(slot.workload)).sum::<f64>();
            totals.duration += duration;
            instance.slots(id).iter().filter_map(|slot| slot.preassigned).for_each(|it| attendance[it] += duration);
        }
        totals.longest_attendance = attendance.iter().copied().fold(0.0, f64::max);
        totals
    }

    pub(super) fn count_events(&self, groups: &[EventGroupId]) -> f64 {
        groups.iter().map(|&group| self.instance.events_in(group).len() as f64).sum()
    }

    pub(super) fn count_times(&self, groups: &[TimeGroupId]) -> f64 {
        groups.iter().map(|&group| self.instance.times_in(group).len() as f64).sum()
    }

    pub(super) fn count_resources(&self, resources: &Resources) -> f64 {
        let grouped: f64 = resources.groups.iter().map(|&group| self.instance.resources_in(group).len() as f64).sum();
        grouped + resources.items.len() as f64
    }

    /// The most meets that one of these resources can attend.
    pub(super) fn most_meets(&self, resources: &Resources) -> f64 {
        let instance = self.instance;
        // A longer list is refused for its length.
        let mut listed = instance.selected_resources(resources).take(MAX_POINTS as usize);
        let may_be_assigned = listed.any(|it| instance.has_open_slots(instance.resources()[it].resource_type));
        if may_be_assigned { self.duration } else { self.longest_attendance }
    }

    fn measure(&self, rule: &Rule) -> Size {
        let instance = self.instance;
        let count_times = |groups: &[_]| self.count_times(groups);
        let count_events = |groups: &[_]| self.count_events(groups);
        let count_resources = |resources: &Resources| self.count_resources(resources);
        let time_groups = rule.time_groups();
        let (parts, times) = (time_groups.len().max(1) as f64, count_times(&time_groups));
        let repeats = rule.effective_repeat().map_or(1.0, |group| instance.times_in(group).len() as f64);
        let events = rule.events().map_or(0.0, |events| count_events(&events.groups) + events.items.len() as f64);
        let subjects = events + rule.resources().map_or(0.0, count_resources) * repeats;
        let before = rule.history().map_or(0.0, |history| f64::from(history.before));
        let (points, named, deviation) = match rule {
            Rule::AssignResource { .. } | Rule::AssignTime { .. } => (subjects, 0.0, self.longest_event),
            Rule::PreferResources { preferred, .. } => (subjects, count_resources(preferred), self.longest_event),
            Rule::PreferTimes { preferred, .. } => (subjects, count_times(&preferred.groups), self.longest_event),
            Rule::SplitEvents { amount: limits, .. } | Rule::DistributeSplitEvents { limits, .. } => {
                (subjects, 0.0, 2.0 * self.longest_event + f64::from(limits.min))
            }
            Rule::AvoidSplitAssignments { groups, .. } => {
                (groups.len() as f64, count_events(groups), instance.resources().len() as f64)
            }
            Rule::LinkEvents { groups } => (groups.len() as f64, count_events(groups), self.times),
            Rule::SpreadEvents { groups, time_groups } => {
                let minima: f64 = time_groups.iter().map(|(_, limits)| f64::from(limits.min)).sum();
                let largest = groups.iter().map(|&group| instance.events_in(group).len()).max().unwrap_or(0);
                let meets = self.demand.min(largest as f64 * self.longest_event);
                (groups.len() as f64, count_events(groups) + self.times, minima + parts * meets)
            }
            Rule::OrderEvents { pairs } => {
                let widest = pairs.iter().filter_map(|pair| pair.min_separation).max().unwrap_or(0);
                (pairs.len() as f64, 0.0, self.times + f64::from(widest))
            }
            Rule::AvoidClashes { .. } => (subjects, 0.0, self.demand),
            Rule::AvoidUnavailableTimes { times, .. } => (subjects, count_times(&times.groups), self.times),
            Rule::LimitIdleTimes { limits, .. } => (subjects, 0.0, times + f64::from(limits.min)),
            Rule::ClusterBusyTimes { limits, .. } => (subjects, 0.0, before + parts + f64::from(limits.min)),
            Rule::LimitBusyTimes { limits, .. } | Rule::LimitActiveIntervals { limits, .. } => {
                (subjects, 0.0, before + times + (parts + 1.0) * (f64::from(limits.min) + 1.0))
            }
            Rule::LimitWorkload { limits, .. } => (subjects, 0.0, parts * (self.workload + f64::from(limits.min))),
            Rule::LimitResources { events: selected, counted, min, .. } => {
                // A group is one point, even if it is empty.
                let points = (selected.groups.len() + selected.items.len()) as f64;
                (points, count_resources(counted) + events, self.demand + f64::from(min.unwrap_or(0)))
            }
        };
        Size { points, expansion: named + times * repeats + points * parts, deviation }
    }
}
