//! What a repair works out once about its solution: which monitors report the same fault, and what their rules need
//! (KHE guide, section 13.7.4).

use std::cell::OnceCell;
use std::collections::HashMap;

use khe_platform::{
    Constraint, ConstraintId, EventId, Id, IdSet, IdVec, Instance, LayerTree, MonitorId, NodeId, Point, ResourceId,
    ResourceSet, Rule, RuleView, Solution,
};

use super::rule_groups::RuleGroups;
use super::ward::Ward;
use super::{DefectKind, EjectionOptions};
use crate::kingston::meets::SplitAnalyser;
use crate::kingston::moves::MeetMoves;
use crate::kingston::tuning::TUNING;
use crate::model::{events_of, rule_of};

pub(super) struct Model {
    pub(super) instance: Instance,
    pub(super) moves: MeetMoves,
    pub(super) kinds: IdVec<MonitorId, DefectKind>,
    /// For each monitor, the first of those that rise and fall with it because fixed assignments tie their meets or
    /// tasks. A chain must see them as one defect, because it gives up on a repair that leaves too many.
    pub(super) groups: IdVec<MonitorId, MonitorId>,
    pub(super) assign_time_monitors: Vec<MonitorId>,
    /// The events that have a preassigned resource which is busy for most of the cycle.
    pub(super) crowded: IdSet<EventId>,
    pub(super) ward: Option<Ward>,
    /// Each limit on idle times with holes in the form of the standard rule, whose repairs allow for holes.
    idle_with_holes: HashMap<ConstraintId, Rule>,
    rule_groups: IdVec<ConstraintId, OnceCell<RuleGroups>>,
    splits: OnceCell<SplitAnalyser>,
    node_resources: OnceCell<IdVec<NodeId, ResourceSet>>,
}

impl Model {
    pub(super) fn new(solution: &Solution, options: &EjectionOptions) -> Self {
        let instance = solution.instance().clone();
        let moves = MeetMoves::new(solution);
        let kinds: IdVec<_, _> =
            solution.monitors().map(|monitor| DefectKind::of(rule_of(solution, monitor))).collect();
        let mut loads: IdVec<ResourceId, usize> = IdVec::filled(0, instance.resources().len());
        for (id, event) in instance.events().entries() {
            moves.exclusive_resources(id).iter().for_each(|&resource| loads[resource] += event.duration as usize);
        }
        let is_crowded =
            |&resource: &ResourceId| loads[resource] * 100 >= instance.times().len() * TUNING.large_layer_percent;
        let crowded = instance.events().ids().filter(|&it| moves.exclusive_resources(it).iter().any(is_crowded));
        let ward = Ward::new(solution);
        Self {
            groups: groups(solution, &kinds, ward.is_some() && !options.ward.group_limit_resources_off),
            ward,
            assign_time_monitors: solution.monitors().filter(|&it| kinds[it] == DefectKind::AssignTime).collect(),
            crowded: crowded.collect(),
            idle_with_holes: instance.constraints().entries().filter_map(as_idle_times).collect(),
            rule_groups: IdVec::filled(OnceCell::new(), instance.constraints().len()),
            splits: OnceCell::new(),
            node_resources: OnceCell::new(),
            kinds,
            moves,
            instance,
        }
    }

    pub(super) fn rule(&self, solution: &Solution, monitor: MonitorId) -> &Rule {
        let id = solution.monitor_constraint(monitor);
        let constraint = &self.instance.constraints()[id];
        constraint.extension().and_then(|_| self.idle_with_holes.get(&id)).unwrap_or(&constraint.rule)
    }

    pub(super) fn node_resources(&self, tree: &LayerTree, solution: &Solution) -> &IdVec<NodeId, ResourceSet> {
        self.node_resources
            .get_or_init(|| (0..tree.capacity()).map(|it| tree.resources(solution, NodeId::new(it))).collect())
    }

    pub(super) fn splits(&self) -> &SplitAnalyser {
        self.splits.get_or_init(|| SplitAnalyser::new(&self.instance))
    }

    pub(super) fn rule_groups(&self, solution: &Solution, monitor: MonitorId) -> &RuleGroups {
        let rule_groups = || RuleGroups::new(&self.instance, self.rule(solution, monitor));
        self.rule_groups[solution.monitor_constraint(monitor)].get_or_init(rule_groups)
    }
}

fn as_idle_times((id, constraint): (ConstraintId, &Constraint)) -> Option<(ConstraintId, Rule)> {
    let RuleView::IdleTimesWithHoles(rule) = constraint.view() else { return None };
    let (resources, time_groups) = (rule.resources.clone(), rule.time_groups.clone());
    Some((id, Rule::LimitIdleTimes { resources, time_groups, limits: rule.limits }))
}

/// Assign time and assign resource monitors are left alone: a chain groups them by what is unassigned at the moment.
fn groups(solution: &Solution, kinds: &IdVec<MonitorId, DefectKind>, of_cover: bool) -> IdVec<MonitorId, MonitorId> {
    let instance = solution.instance();
    let first_meet = |event| solution.meets_of(event).next().expect("every event has a meet");
    let leading_event = |event| solution.meet(solution.meet_mover(first_meet(event)).0).event().unwrap_or(event);
    let leaders: IdVec<EventId, EventId> = instance.events().ids().map(leading_event).collect();
    // Each repair groups all monitors, and the standard hasher would take a good part of a short one.
    let mut known = foldhash::HashMap::default();
    let group = |monitor: MonitorId| {
        use DefectKind::*;
        let constraint = solution.monitor_constraint(monitor);
        let mut subjects: Vec<usize> = match (kinds[monitor], solution.monitor_point(monitor)) {
            (LimitResources, _) if of_cover => {
                let slots = solution.monitor_slots(monitor);
                slots.map(|(event, slot)| solution.meet(first_meet(event)).task(slot).index()).collect()
            }
            (AssignTime | AssignResource | AvoidSplitAssignments | LimitResources | LinkEvents, _) => return monitor,
            (_, Point::Slot(event, slot)) => {
                vec![solution.task_root(solution.meet(first_meet(event)).task(slot)).index()]
            }
            // Twins share their monitors already. Other resources are grouped if linking gives them the same meets.
            (_, Point::Resource(resource, 0)) if solution.tasks_assigned_to(resource).is_empty() => {
                let meets = solution.tasks_of(resource).filter_map(|task| solution.task(task).meet());
                meets.map(|meet| solution.meet_mover(meet).0.index()).collect()
            }
            (_, Point::Resource(..)) => return monitor,
            _ => events_of(solution, monitor).into_iter().map(|event| leaders[event].index()).collect(),
        };
        if kinds[monitor] != OrderEvents {
            subjects.sort_unstable();
            subjects.dedup();
        }
        let key = match kinds[monitor] {
            _ if subjects.is_empty() => return monitor,
            SplitEvents | DistributeSplitEvents => (SplitEvents, None, subjects),
            kind @ (PreferTimes | SpreadEvents | OrderEvents | PreferResources | LimitResources) => {
                (kind, None, subjects)
            }
            kind => (kind, Some(constraint), subjects),
        };
        *known.entry(key).or_insert(monitor)
    };
    solution.monitors().map(group).collect()
}
