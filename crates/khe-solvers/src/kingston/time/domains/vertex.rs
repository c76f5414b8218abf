//! The graph of resources on which days and times off are chosen.

use std::collections::BTreeMap;

use khe_platform::{Cost, Frame, MeetId, Point, Polarity, Rule, Solution, TimeSet};

use super::{ClusterOptions, complement, unavailable_times};
use crate::kingston::time::equivalence::TimeEquivalence;

/// A constraint's time groups and its maximum.
pub(super) struct Limit {
    pub(super) groups: Vec<TimeSet>,
    most: usize,
    weight: Cost,
}

/// A class of time-equivalent resources.
#[derive(Default)]
pub(super) struct Vertex {
    pub(super) meets: Vec<MeetId>,
    pub(super) load: usize,
    pub(super) available: TimeSet,
    /// The duration of the meets that it shares with each other vertex.
    pub(super) shared: BTreeMap<usize, i64>,
    /// Exclusions that failed.
    pub(super) refused: Vec<TimeSet>,
    clusters: Vec<Limit>,
    idles: Vec<Limit>,
}

impl Vertex {
    /// The untried groups whose exclusion would help a cluster limit, and how many more must go.
    pub(super) fn wanted_days(&self) -> (Vec<&TimeSet>, usize) {
        let (mut wanted, mut excess) = (Vec::new(), 0);
        for limit in &self.clusters {
            let open = limit.groups.iter().filter(|group| !group.is_disjoint(&self.available));
            if open.clone().count() > limit.most {
                excess = excess.max(open.clone().count() - limit.most);
                wanted.extend(open.filter(|group| !self.refused.contains(group)));
            }
        }
        (wanted, excess)
    }

    /// The idle limit that could cost most at worst, with that cost.
    pub(super) fn worst_idle(&self) -> Option<(Cost, &Limit)> {
        let worst = |limit: &Limit| {
            let inside = limit.groups.iter().flat_map(TimeSet::iter).filter(|&it| self.available.contains(it)).count();
            let forced_inside = self.load.saturating_sub(self.available.len() - inside);
            limit.weight * inside.saturating_sub(forced_inside + limit.most) as i64
        };
        self.idles.iter().map(|limit| (worst(limit), limit)).filter(|it| it.0 > Cost::ZERO).max_by_key(|it| it.0)
    }
}

pub(super) fn vertices(solution: &Solution, options: &ClusterOptions) -> Vec<Vertex> {
    let (instance, equivalence) = (solution.instance(), TimeEquivalence::new(solution));
    let unavailable = unavailable_times(instance, Cost::new(1, 0));
    let mut vertices: Vec<Vertex> = Vec::new();
    let mut attending: BTreeMap<MeetId, Vec<usize>> = BTreeMap::new();
    for (index, class) in equivalence.resource_classes().iter().enumerate() {
        let tasks = solution.tasks_of(class[0]).map(|task| solution.task(task)).filter(|task| task.is_preassigned());
        let meets: Vec<MeetId> = tasks.filter_map(|task| task.meet()).collect();
        meets.iter().for_each(|&meet| attending.entry(solution.meet_mover(meet).0).or_default().push(index));
        let load = meets.iter().map(|&meet| solution.meet(meet).duration() as usize).sum();
        vertices.push(Vertex {
            meets,
            load,
            available: complement(solution, &unavailable[class[0]]),
            ..Vertex::default()
        });
    }
    for (&meet, together) in &attending {
        for (&a, &b) in together.iter().flat_map(|a| together.iter().map(move |b| (a, b))).filter(|(a, b)| a != b) {
            *vertices[a].shared.entry(b).or_default() += i64::from(solution.meet(meet).duration());
        }
    }
    for monitor in solution.monitors().filter(|&monitor| solution.is_attached(monitor)) {
        let Point::Resource(resource, 0) = solution.monitor_point(monitor) else { continue };
        let constraint = &instance.constraints()[solution.monitor_constraint(monitor)];
        let (weight, vertex) = (constraint.unit_cost(), &mut vertices[equivalence.class_of_resource(resource)]);
        let frame = || Frame::of_groups(instance, &constraint.rule.time_groups());
        let (is_cluster, most) = match &constraint.rule {
            Rule::ClusterBusyTimes { time_groups, limits, .. }
                if weight >= options.least_cluster_weight
                    && time_groups.iter().all(|it| it.1 == Polarity::Positive) =>
            {
                (true, limits.max)
            }
            Rule::LimitIdleTimes { limits, .. }
                if weight >= options.least_idle_weight
                    && constraint.extension().is_none()
                    && !instance.has_open_slots(instance.resources()[resource].resource_type)
                    && frame().is_disjoint() =>
            {
                (false, limits.max)
            }
            _ => continue,
        };
        let limit = Limit { groups: frame().groups().to_vec(), most: most as usize, weight };
        let agrees = |old: &TimeSet| limit.groups.iter().all(|new| old == new || old.is_disjoint(new));
        if vertex.load > 0 && vertex.clusters.iter().chain(&vertex.idles).flat_map(|it| &it.groups).all(agrees) {
            let limits = if is_cluster { &mut vertex.clusters } else { &mut vertex.idles };
            limits.push(limit);
        }
    }
    vertices
}
