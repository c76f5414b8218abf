//! Which defects a repair starts from, and what it may change (KHE guide, section 13.7.2).

use khe_platform::{EventId, IdSet, Layer, LayerTree, MonitorId, NodeId, Point, ResourceSet, ResourceTypeId, Solution};

use super::DefectKind;
use crate::model::{events_of, rule_of};

/// The reach of a time repair. The default is every meet, with no tree.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct TimeScope<'a> {
    /// Says where the meets of each node may go. Without it a meet stays under the leader that it has.
    pub tree: Option<&'a LayerTree>,
    /// Only meets below this node of the tree move. The default is the root.
    pub node: Option<NodeId>,
    /// The tree's layers so far. Chains start from the defects of the last, or from all if there are none, and go on
    /// into any meet that is assigned.
    pub layers: &'a [Layer],
    /// No move may spread nodes over more of the tree's zones.
    pub preserve_regularity: bool,
}

/// The reach of a resource repair. The default is every type, without the invariant.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct ResourceScope {
    /// Chains start from the defects of this type's tasks and resources.
    pub resource_type: Option<ResourceTypeId>,
    /// No chain may leave more demand unmatched.
    pub invariant: bool,
}

/// Either scope, as a search sees it.
pub(super) struct Scope<'a> {
    /// `None` if no meet may move.
    pub(super) times: Option<TimeScope<'a>>,
    /// `None` if no task may move.
    pub(super) resources: Option<ResourceScope>,
    /// The monitors that chains start from.
    pub(super) start: IdSet<MonitorId>,
    /// The events whose unmatched demand chains start from. `None` if demand is no part of the cost.
    pub(super) demand: Option<IdSet<EventId>>,
}

impl<'a> Scope<'a> {
    pub(super) fn of_times(solution: &Solution, scope: TimeScope<'a>, all_layers: bool) -> Self {
        let instance = solution.instance();
        let layers = &scope.layers[if all_layers { 0 } else { scope.layers.len().saturating_sub(1) }..];
        let nodes: Vec<NodeId> = match layers {
            [] => scope.node.filter(|&node| node != LayerTree::ROOT).into_iter().collect(),
            _ => layers.iter().flat_map(|layer| &layer.nodes).copied().collect(),
        };
        let events: IdSet<EventId> = match scope.tree {
            Some(tree) if !nodes.is_empty() || !layers.is_empty() => {
                let meets = nodes.iter().flat_map(|&node| tree.meets_within(solution, node));
                meets.filter_map(|meet| solution.meet(meet).event()).collect()
            }
            _ => IdSet::below(instance.events().len()),
        };
        let resources: ResourceSet =
            layers.iter().flat_map(|layer| &layer.resources).map(|&it| solution.first_twin(it)).collect();
        let starts = |&monitor: &MonitorId| match solution.monitor_point(monitor) {
            Point::Resource(resource, _) => layers.is_empty() || resources.contains(resource),
            _ if DefectKind::of(rule_of(solution, monitor)).is_of_tasks() => false,
            _ => events_of(solution, monitor).into_iter().any(|event| events.contains(event)),
        };
        let start = solution.monitors().filter(starts).collect();
        Self { times: Some(scope), resources: None, start, demand: solution.has_matching().then_some(events) }
    }

    pub(super) fn of_resources(solution: &Solution, scope: ResourceScope, move_meets: bool) -> Self {
        let instance = solution.instance();
        let is_wanted = |resource_type| scope.resource_type.is_none_or(|wanted| wanted == resource_type);
        let starts = |&monitor: &MonitorId| match solution.monitor_point(monitor) {
            Point::Resource(resource, _) if is_wanted(instance.resources()[resource].resource_type) => true,
            _ => solution.monitor_slots(monitor).any(|(it, slot)| is_wanted(instance.slots(it)[slot].resource_type)),
        };
        let start = solution.monitors().filter(starts).collect();
        Self { times: move_meets.then(TimeScope::default), resources: Some(scope), start, demand: None }
    }
}
