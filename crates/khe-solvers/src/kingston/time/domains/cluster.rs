//! Preventing cluster busy times and limit idle times defects, by giving resources days and times off in advance (KHE
//! guide, section 10.3.3).

use khe_platform::{Cost, MatchingKind, MatchingScope, MatchingSetup, Solution, TimeSet};

use super::vertex::{Vertex, vertices};
use super::{MeetBounds, try_bound};
use crate::control::{Context, options};

options! {
    /// How far [`cluster_meet_domains`] goes.
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub struct ClusterOptions {
        /// Lighter cluster busy times constraints are ignored.
        pub least_cluster_weight: Cost,
        /// Lighter limit idle times constraints are ignored.
        pub least_idle_weight: Cost,
        /// Times that tmd leaves for 100 busy ones.
        /// Each resource keeps at least this many times for every 100 that it must be busy. The default is 150.
        pub slack_percent: u32 = 150 => "ts_cluster_slack",
    }
}

/// Keeps the meets of preassigned resources off enough days to satisfy their cluster busy times maxima, and then off
/// the ends of days to leave less room for idle times.
///
/// Resources that share meets are given the same days off, and those that share a third resource different ones. An
/// exclusion is made only if a matching of all demand shows that no more demand goes unmatched.
pub fn cluster_meet_domains(solution: &mut Solution, options: &ClusterOptions, context: &mut Context) -> MeetBounds {
    let (mut trial, mut setup) = (solution.clone(), MatchingSetup::default());
    (setup.kind, setup.scope) = (MatchingKind::Initial, MatchingScope::All);
    trial.begin_matching(setup);
    let vertices = vertices(solution, options);
    let before: Vec<TimeSet> = vertices.iter().map(|vertex| vertex.available.clone()).collect();
    let mut excluder = Excluder { trial, vertices, slack_percent: options.slack_percent.max(100) as usize };
    excluder.exclude_days(context);
    excluder.exclude_ends(context);
    let mut bounds = MeetBounds::default();
    for (vertex, mut excluded) in excluder.vertices.into_iter().zip(before) {
        excluded.subtract(&vertex.available);
        if !excluded.is_empty() {
            let bound = bounds.excluding(solution, &excluded);
            for meet in vertex.meets {
                try_bound(solution, meet, bound);
            }
        }
    }
    bounds
}

struct Excluder {
    /// A copy of the solution, with a matching that covers all meets and resources.
    trial: Solution,
    vertices: Vec<Vertex>,
    slack_percent: usize,
}

impl Excluder {
    fn exclude(&mut self, index: usize, times: TimeSet, context: &mut Context) {
        let (vertex, trial) = (&mut self.vertices[index], &mut self.trial);
        let mut left = vertex.available.clone();
        left.subtract(&times);
        if left.len() * 100 >= vertex.load * self.slack_percent {
            context.spend(20 * vertex.load as u64);
            let bound = MeetBounds::default().excluding(trial, &times);
            let (unmatched, mark) = (trial.unmatched_demand(), trial.mark());
            if vertex.meets.iter().all(|&meet| try_bound(trial, meet, bound)) && trial.unmatched_demand() <= unmatched {
                vertex.available = left;
                return trial.keep(mark);
            }
            trial.undo(mark);
        }
        vertex.refused.push(times);
    }

    /// How much a vertex wants the same days off as each other: less than 0 if it wants different ones.
    fn affinities(&self, index: usize, context: &mut Context) -> Vec<i64> {
        let mut affinities = vec![0; self.vertices.len()];
        for (&third, &own) in &self.vertices[index].shared {
            context.spend(1 + self.vertices[third].shared.len() as u64 / 100);
            for (&other, &theirs) in &self.vertices[third].shared {
                affinities[other] = affinities[other].min(-(own + theirs));
            }
        }
        self.vertices[index].shared.iter().for_each(|(&other, &duration)| affinities[other] = duration);
        affinities[index] = 0;
        affinities
    }

    /// Like colouring a graph by saturation: next comes the vertex with most ties to those that have days off.
    fn exclude_days(&mut self, context: &mut Context) {
        let mut saturation = vec![0; self.vertices.len()];
        let mut open: Vec<usize> =
            (0..self.vertices.len()).filter(|&it| self.vertices[it].wanted_days().1 > 0).collect();
        while !context.poll(open.len() as u64 / 4) {
            let urgency = |&at: &usize| {
                let vertex = &self.vertices[open[at]];
                ((saturation[open[at]] + 1) * vertex.wanted_days().1 as i64, vertex.shared.len())
            };
            let Some(index) = (0..open.len()).max_by_key(urgency).map(|at| open.swap_remove(at)) else { return };
            let affinities = self.affinities(index, context);
            let appeal = |vertices: &[Vertex], day: &TimeSet| -> i64 {
                vertices.iter().zip(&affinities).filter(|(it, _)| it.available.is_disjoint(day)).map(|it| it.1).sum()
            };
            while !context.is_over() {
                let mut days = self.vertices[index].wanted_days().0;
                context.random.shuffle(&mut days);
                let Some(day) = days.into_iter().max_by_key(|day| appeal(&self.vertices, day)).cloned() else { break };
                self.exclude(index, day, context);
            }
            saturation.iter_mut().zip(&affinities).for_each(|(total, affinity)| *total += affinity.abs());
        }
    }

    /// Takes the last times of days from the vertex that stands to lose most, and then the first ones.
    fn exclude_ends(&mut self, context: &mut Context) {
        let risk = |vertex: &Vertex| vertex.worst_idle().map(|(cost, _)| cost);
        let mut risks: Vec<Option<Cost>> = self.vertices.iter().map(risk).collect();
        while let Some(index) = (0..risks.len()).max_by_key(|&it| risks[it]).filter(|&it| risks[it].is_some()) {
            if context.poll(5 + risks.len() as u64 / 100) {
                return;
            }
            let (vertex, mut ends) = (&self.vertices[index], Vec::new());
            for group in vertex.worst_idle().iter().flat_map(|(_, limit)| &limit.groups) {
                let open: Vec<_> = group.iter().filter(|&time| vertex.available.contains(time)).collect();
                // Two times have nothing between them to be idle.
                if let [first, _, .., last] = open[..] {
                    ends.extend([(true, open.len(), last), (false, open.len(), first)]);
                }
            }
            ends.retain(|&(_, _, time)| !vertex.refused.contains(&TimeSet::from_iter([time])));
            context.random.shuffle(&mut ends);
            let partners_off = |time| -> i64 {
                vertex
                    .shared
                    .iter()
                    .filter(|&(&it, _)| !self.vertices[it].available.contains(time))
                    .map(|it| it.1)
                    .sum()
            };
            let best = ends.into_iter().max_by_key(|&(is_last, open, time)| (is_last, open, partners_off(time)));
            risks[index] = best.and_then(|(_, _, time)| {
                self.exclude(index, TimeSet::from_iter([time]), context);
                risk(&self.vertices[index])
            });
        }
    }
}
