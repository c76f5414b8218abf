//! Turns constraints into monitors.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use fixedbitset::FixedBitSet;
use smallvec::SmallVec;

use super::grid::Grid;
use super::grouped_times::GroupedTimes;
use super::kind::{Buckets, Kind, Origin, Tables};
use super::pattern::Pattern;
use super::places::{Places, RoleSlots};
use super::separation::Separation;
use super::watch::Watchers;
use super::{Monitor, NO_CUTOFF, Network, Reading};
use crate::instance::extension::{ExtensionRule, Inputs, Monitors};
use crate::parts::Parts;
use crate::{
    Constraint, ConstraintId, Cost, EventId, Id, IdVec, Instance, Limits, MonitorId, Point, ResourceId, Rule,
    TimeGroupId,
};

impl Network {
    /// All monitors, attached and dirty, for a solution that has no meets yet.
    pub(crate) fn new(instance: &Instance, parts: &Parts) -> Self {
        let first_twins = first_twins(instance, parts);
        let mut twin_counts: IdVec<ResourceId, i64> = IdVec::filled(0, first_twins.len());
        first_twins.iter().for_each(|&first| twin_counts[first] += 1);
        let grid = Grid::new(instance.times().len(), &first_twins);
        let tables = Tables {
            instance: instance.clone(),
            origins: IdVec::default(),
            patterns: Vec::new(),
            buckets: Vec::new(),
            time_sets: Vec::new(),
            resource_sets: Vec::new(),
            slot_lists: Vec::new(),
            separations: Vec::new(),
            places: Vec::new(),
            extensions: Vec::new(),
        };
        let mut builder = Builder {
            instance,
            parts,
            grid: &grid,
            twin_counts,
            tables,
            monitors: IdVec::default(),
            counts: 0,
            loads: 0,
            grouped_times: HashMap::new(),
            role_slots: HashMap::new(),
        };
        for (id, constraint) in instance.constraints().entries().filter(|(_, constraint)| constraint.weight > 0) {
            match constraint.extension() {
                Some(extension) => builder.add_extension(id, constraint, extension.as_rule()),
                None => builder.add_standard(id, constraint),
            }
        }
        let Builder { tables, monitors, counts, loads, .. } = builder;
        let mut network = Self {
            watchers: Watchers::new(instance, &grid),
            tables: Arc::new(tables),
            monitors,
            grid,
            counts: vec![0; counts],
            loads: vec![0; loads],
            cost: Cost::ZERO,
            dirty: Vec::new(),
            fresh: Vec::new(),
            saved: Vec::new(),
            saving: false,
            groups: super::groups::Groups::default(),
            adjustments: [super::Adjustment::default()].into(),
        };
        for monitor in network.monitors.ids() {
            network.set_attached::<true>(parts, monitor, true);
        }
        network
    }
}

/// Resources are twins if no task can be given to them, and they have the same events and the same constraints.
fn first_twins(instance: &Instance, parts: &Parts) -> IdVec<ResourceId, ResourceId> {
    let mut unique = FixedBitSet::with_capacity(instance.resources().len());
    for (id, resource) in instance.resources().entries() {
        unique.set(id.index(), instance.has_open_slots(resource.resource_type));
    }
    let mut constraints: IdVec<ResourceId, Vec<ConstraintId>> = IdVec::filled(Vec::new(), unique.len());
    for (id, constraint) in instance.constraints().entries().filter(|(_, constraint)| constraint.weight > 0) {
        if constraint.extension().is_some() {
            for point in instance.points_of(constraint) {
                if let Point::Resource(resource, _) = point {
                    constraints[resource].push(id);
                }
            }
            continue;
        }
        let rule = &constraint.rule;
        let personal = rule.history().is_some() || matches!(rule, Rule::LimitWorkload { .. });
        for resource in rule.resources().into_iter().flat_map(|resources| instance.selected_resources(resources)) {
            constraints[resource].push(id);
            if personal {
                unique.insert(resource.index());
            }
        }
    }
    let mut firsts = HashMap::new();
    let first_twin = |resource: ResourceId| {
        if unique[resource.index()] {
            return resource;
        }
        let events: Vec<EventId> = parts.preassigned_slots(resource).iter().map(|&(event, _)| event).collect();
        *firsts
            .entry((instance.resources()[resource].resource_type, events, &constraints[resource]))
            .or_insert(resource)
    };
    instance.resources().ids().map(first_twin).collect()
}

struct Builder<'a> {
    instance: &'a Instance,
    parts: &'a Parts,
    grid: &'a Grid,
    /// 0 for all but the first of each set of twins.
    twin_counts: IdVec<ResourceId, i64>,
    tables: Tables,
    monitors: IdVec<MonitorId, Monitor>,
    counts: usize,
    loads: usize,
    /// Tables that many constraints have in common.
    grouped_times: HashMap<&'a [TimeGroupId], Arc<GroupedTimes>>,
    role_slots: HashMap<&'a str, Arc<RoleSlots>>,
}

fn push<T>(table: &mut Vec<T>, item: T) -> u32 {
    table.push(item);
    table.len() as u32 - 1
}

fn reserve(total: &mut usize, more: usize) -> u32 {
    *total += more;
    (*total - more) as u32
}

impl<'a> Builder<'a> {
    fn add_extension(&mut self, id: ConstraintId, constraint: &Constraint, rule: &'a dyn ExtensionRule) {
        let (instance, parts) = (self.instance, self.parts);
        match rule.monitors(instance) {
            Monitors::Own(monitors) => {
                for (point, monitor) in monitors {
                    let Inputs { slots } = monitor.inputs();
                    let slots = push(&mut self.tables.slot_lists, slots);
                    let kind = Kind::Extension { monitor: push(&mut self.tables.extensions, monitor), slots };
                    self.add_at(id, point, |_| kind);
                }
            }
            Monitors::IdleTimes(rule) => {
                let pattern = push(&mut self.tables.patterns, Pattern::new(instance, constraint, 0));
                for resource in instance.selected_resources(&rule.resources) {
                    let kind = Kind::Pattern { row: self.grid.row(resource), pattern, history: 0, cutoff: NO_CUTOFF };
                    self.add_at(id, Point::Resource(resource, 0), |_| kind);
                }
            }
            Monitors::Separation(rule) => {
                let separation = Separation::new(instance, rule, self.grouped_times(&rule.time_groups));
                let (counts, total) = (reserve(&mut self.counts, separation.counts()), reserve(&mut self.loads, 1));
                let separation = push(&mut self.tables.separations, separation);
                self.add_at(id, Point::EventGroup(rule.first), |_| Kind::Separation { separation, counts, total });
            }
            Monitors::Places(rule) => {
                let table =
                    Places::new(instance, rule, self.grouped_times(&rule.time_groups), self.role_slots(&rule.role));
                let places = push(&mut self.tables.places, table);
                for resource in instance.selected_resources(&rule.resources) {
                    let row = self.grid.row(resource);
                    self.add_at(id, Point::Resource(resource, 0), |tables| {
                        let slots = tables.places[places as usize].slots_for(instance, parts, resource);
                        Kind::Places { row, places, slots: push(&mut tables.slot_lists, slots) }
                    });
                }
            }
        }
    }

    /// Adds an extension's monitor at a point, unless the monitor of a twin stands for it.
    fn add_at(&mut self, constraint: ConstraintId, point: Point, kind: impl FnOnce(&mut Tables) -> Kind) {
        let copies = if let Point::Resource(resource, _) = point { self.twin_counts[resource] } else { 1 };
        if copies > 0 {
            let (weight, kind) = (self.instance.constraints()[constraint].unit_cost() * copies, kind(&mut self.tables));
            self.add_monitor(Origin { constraint, point }, weight, kind);
        }
    }

    fn grouped_times(&mut self, groups: &'a [TimeGroupId]) -> Arc<GroupedTimes> {
        self.grouped_times.entry(groups).or_insert_with(|| Arc::new(GroupedTimes::new(self.instance, groups))).clone()
    }

    fn role_slots(&mut self, role: &'a str) -> Arc<RoleSlots> {
        let slot = |event| self.instance.slot_with_role(event, role).map(|slot| slot as u32);
        self.role_slots
            .entry(role)
            .or_insert_with(|| Arc::new(self.instance.events().ids().map(slot).collect()))
            .clone()
    }

    fn add_standard(&mut self, id: ConstraintId, constraint: &Constraint) {
        let (instance, rule) = (self.instance, &constraint.rule);
        let table = self.add_table(constraint);
        let offsets = instance.repeat_offsets(rule);
        let histories: HashMap<_, _> = rule.history().into_iter().flat_map(|it| it.values.iter().copied()).collect();
        for point in instance.points(rule) {
            let mut weight = constraint.unit_cost();
            let kind = match point {
                Point::Resource(resource, _) if self.twin_counts[resource] == 0 => continue,
                Point::Resource(resource, offset) => {
                    weight = weight * self.twin_counts[resource];
                    let row = self.grid.row(resource);
                    match rule {
                        Rule::AvoidClashes { .. } => Kind::Clashes { row },
                        Rule::LimitWorkload { time_groups, .. } => {
                            let loads = reserve(&mut self.loads, time_groups.len().max(1));
                            Kind::Workload { row, buckets: table, offset, loads }
                        }
                        Rule::AvoidUnavailableTimes { .. }
                        | Rule::LimitIdleTimes { .. }
                        | Rule::ClusterBusyTimes { .. }
                        | Rule::LimitBusyTimes { .. }
                        | Rule::LimitActiveIntervals { .. } => Kind::Pattern {
                            row,
                            pattern: table + offsets.partition_point(|&earlier| earlier < offset) as u32,
                            history: histories.get(&resource).copied().unwrap_or(0),
                            cutoff: NO_CUTOFF,
                        },
                        _ => unreachable!("{} does not apply to resources", rule.type_name()),
                    }
                }
                Point::Event(_) | Point::Slot(..) | Point::EventGroup(_) | Point::Pair(_) => {
                    self.event_kind(rule, point, table)
                }
            };
            self.add_monitor(Origin { constraint: id, point }, weight, kind);
        }
    }

    fn add_monitor(&mut self, origin: Origin, weight: Cost, kind: Kind) {
        let (function, reading) = (self.instance.constraints()[origin.constraint].cost_function, Reading::default());
        self.tables.origins.push(origin);
        self.monitors.push(Monitor { reading, weight, kind, function, attached: false, adjustment: 0, dirty: false });
    }

    /// Adds what all of a constraint's monitors share, and returns its position in its table; 0 if they share nothing.
    fn add_table(&mut self, constraint: &Constraint) -> u32 {
        let (instance, rule, tables) = (self.instance, &constraint.rule, &mut self.tables);
        match rule {
            Rule::PreferTimes { preferred, .. } => {
                push(&mut tables.time_sets, instance.selected_times(preferred).collect())
            }
            Rule::PreferResources { preferred: resources, .. } | Rule::LimitResources { counted: resources, .. } => {
                push(&mut tables.resource_sets, instance.selected_resources(resources).collect())
            }
            Rule::SpreadEvents { time_groups, .. } => {
                let limits = time_groups.iter().map(|&(_, limits)| limits).collect();
                push(&mut tables.buckets, Buckets { limits, allow_zero: false, by_time: Some(by_time(instance, rule)) })
            }
            Rule::LimitWorkload { time_groups, limits, allow_zero, .. } => {
                let by_time = (!time_groups.is_empty()).then(|| by_time(instance, rule));
                let limits = vec![*limits; time_groups.len().max(1)];
                push(&mut tables.buckets, Buckets { limits, allow_zero: *allow_zero, by_time })
            }
            Rule::AvoidUnavailableTimes { .. }
            | Rule::LimitIdleTimes { .. }
            | Rule::ClusterBusyTimes { .. }
            | Rule::LimitBusyTimes { .. }
            | Rule::LimitActiveIntervals { .. } => {
                let first = tables.patterns.len() as u32;
                let offsets = instance.repeat_offsets(rule).into_iter();
                tables.patterns.extend(offsets.map(|offset| Pattern::new(instance, constraint, offset)));
                first
            }
            Rule::AssignResource { .. }
            | Rule::AssignTime { .. }
            | Rule::SplitEvents { .. }
            | Rule::DistributeSplitEvents { .. }
            | Rule::AvoidSplitAssignments { .. }
            | Rule::LinkEvents { .. }
            | Rule::OrderEvents { .. }
            | Rule::AvoidClashes { .. } => 0,
        }
    }

    fn event_kind(&mut self, rule: &Rule, point: Point, table: u32) -> Kind {
        let within = |min: Option<u32>, max: Option<u32>| Limits::new(min.unwrap_or(0), max.unwrap_or(u32::MAX));
        match (rule, point) {
            (Rule::AssignResource { .. }, Point::Slot(event, slot)) => {
                Kind::AssignResource { event, slot: slot as u32 }
            }
            (Rule::AssignTime { .. }, Point::Event(event)) => Kind::AssignTime { event },
            (&Rule::SplitEvents { duration, amount, .. }, Point::Event(event)) => {
                Kind::Split { event, duration, amount }
            }
            (&Rule::DistributeSplitEvents { duration, limits, .. }, Point::Event(event)) => {
                Kind::Distribute { event, duration, limits }
            }
            (Rule::PreferResources { .. }, Point::Slot(event, slot)) => {
                Kind::PreferResources { event, slot: slot as u32, resources: table }
            }
            (&Rule::PreferTimes { duration, .. }, Point::Event(event)) => {
                Kind::PreferTimes { event, times: table, duration }
            }
            (Rule::AvoidSplitAssignments { role, .. }, _) => {
                Kind::SplitAssignments { slots: self.add_slots(point, std::slice::from_ref(role)) }
            }
            (Rule::SpreadEvents { time_groups, .. }, Point::EventGroup(group)) => {
                Kind::Spread { group, buckets: table, counts: reserve(&mut self.counts, time_groups.len()) }
            }
            (Rule::LinkEvents { .. }, Point::EventGroup(group)) => Kind::Link { group },
            (Rule::OrderEvents { pairs }, Point::Pair(index)) => {
                let pair = pairs[index];
                let separation = within(pair.min_separation, pair.max_separation);
                Kind::Order { first: pair.first, second: pair.second, separation }
            }
            (Rule::LimitResources { min, max, roles, .. }, _) => Kind::LimitResources {
                slots: self.add_slots(point, roles),
                resources: table,
                count: reserve(&mut self.counts, 1),
                limits: within(*min, *max),
            },
            _ => unreachable!("{} does not apply to {point:?}", rule.type_name()),
        }
    }

    /// Lists the slots of a point's events that have one of these roles.
    fn add_slots(&mut self, point: Point, roles: &[String]) -> u32 {
        let instance = self.instance;
        let events = match &point {
            Point::EventGroup(group) => instance.events_in(*group),
            Point::Event(event) => std::slice::from_ref(event),
            _ => &[],
        };
        let roles: HashSet<&String> = roles.iter().collect();
        let with_role = |&event: &EventId| {
            let slots = instance.slots(event).iter().zip(0..);
            slots
                .filter(|(slot, _)| slot.role.as_ref().is_some_and(|role| roles.contains(role)))
                .map(move |it| (event, it.1))
        };
        push(&mut self.tables.slot_lists, events.iter().flat_map(with_role).collect())
    }
}

/// For each time up to the last that matters, the positions of the rule's time groups that it is in.
fn by_time(instance: &Instance, rule: &Rule) -> Vec<SmallVec<[u32; 2]>> {
    let mut by_time = Vec::new();
    for (group, position) in rule.time_groups().into_iter().zip(0..) {
        for time in instance.times_in(group) {
            by_time.resize(by_time.len().max(time.index() + 1), SmallVec::new());
            by_time[time.index()].push(position);
        }
    }
    by_time
}
