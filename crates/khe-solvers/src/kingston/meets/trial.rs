//! Trying out an assignment, at any level of the tree.

use khe_platform::{
    ConstraintId, Cost, EventGroupId, EventId, IdVec, MeetId, MeetTarget, MonitorId, Point, ResourceId, Rule, Solution,
};

use crate::control::Context;
use crate::kingston::moves::{Blocked, MeetMoves};
use crate::model::{keep_if, trial};

/// Makes a change, and keeps it if it succeeds and lowers the guided cost.
pub(crate) fn if_cheaper(solution: &mut Solution, change: impl FnOnce(&mut Solution) -> bool) -> bool {
    let (before, mark) = (solution.guided_cost(), solution.mark());
    let cheaper = change(solution) && solution.guided_cost() < before;
    keep_if(solution, mark, cheaper)
}

/// What the time solvers need to know of an instance to evaluate assignments, worked out once.
pub(crate) struct Evaluator {
    pub(crate) moves: MeetMoves,
    spreads: IdVec<EventId, Vec<(ConstraintId, EventGroupId)>>,
    whole_timetable: IdVec<ResourceId, Vec<MonitorId>>,
}

impl Evaluator {
    pub(crate) fn new(solution: &Solution) -> Self {
        let instance = solution.instance();
        let mut spreads: IdVec<EventId, Vec<_>> = IdVec::filled(Vec::new(), instance.events().len());
        let mut of_twin: IdVec<ResourceId, Vec<_>> = IdVec::filled(Vec::new(), instance.resources().len());
        for monitor in solution.monitors() {
            let constraint = solution.monitor_constraint(monitor);
            match (&instance.constraints()[constraint].rule, solution.monitor_point(monitor)) {
                (Rule::SpreadEvents { .. }, Point::EventGroup(group)) => {
                    instance.events_in(group).iter().for_each(|&event| spreads[event].push((constraint, group)));
                }
                (
                    Rule::LimitIdleTimes { .. }
                    | Rule::ClusterBusyTimes { .. }
                    | Rule::LimitBusyTimes { .. }
                    | Rule::LimitActiveIntervals { .. },
                    Point::Resource(resource, _),
                ) => of_twin[resource].push(monitor),
                _ => (),
            }
        }
        let whole_timetable = of_twin.ids().map(|resource| of_twin[solution.first_twin(resource)].clone()).collect();
        Self { moves: MeetMoves::new(solution), spreads, whole_timetable }
    }

    /// The spread events constraints on an event, each with the group through which it applies.
    pub(crate) fn spreads(&self, event: EventId) -> &[(ConstraintId, EventGroupId)] {
        &self.spreads[event]
    }

    /// The monitors whose cost means little until all the meets of these resources have times. A monitor that twins
    /// share comes once for each twin.
    pub(crate) fn whole_timetable_monitors(&self, resources: &[ResourceId]) -> impl Iterator<Item = MonitorId> {
        resources.iter().flat_map(|&resource| &self.whole_timetable[resource]).copied()
    }

    /// The guided cost if an unassigned meet had this target, or `None` if it cannot have it.
    pub(crate) fn cost_at(
        &self,
        solution: &mut Solution,
        meet: MeetId,
        target: MeetTarget,
        context: &mut Context,
    ) -> Option<Cost> {
        let unseen_clashes = match target {
            MeetTarget::Time(time) if !solution.meet(meet).domain().contains(time) => return None,
            // Monitors see no clash between meets that have no times.
            MeetTarget::Meet(leader, _) if solution.meet(leader).time().is_none() => {
                clashes(&self.moves, solution, meet, target)
            }
            _ => 0,
        };
        context.spend(work_of(solution, meet));
        let cost = trial(solution, |it| assign(it, meet, target).then(|| it.guided_cost()));
        cost.map(|cost| cost + Cost::new(unseen_clashes as i64, 0))
    }
}

/// The work of moving a meet and reading the cost.
pub(crate) fn work_of(solution: &Solution, meet: MeetId) -> u64 {
    let meet = solution.meet(meet);
    1 + (meet.tasks().len() * (meet.duration() as usize + meet.followers().len()) / 6) as u64
}

/// How many meets would clash with one at a target. An unavailable time counts as one.
pub(crate) fn clashes(moves: &MeetMoves, solution: &Solution, meet: MeetId, target: MeetTarget) -> usize {
    match moves.in_the_way(solution, meet, target) {
        Ok(meets) => meets.len(),
        Err(blocked) => usize::from(matches!(blocked, Blocked::InTheWay | Blocked::Unavailable)),
    }
}

/// Assigns an unassigned meet, unless that is refused or would leave its leader with no time to take.
pub(crate) fn assign(solution: &mut Solution, meet: MeetId, target: MeetTarget) -> bool {
    if solution.set_meet_target(meet, target).is_err() {
        return false;
    }
    let stranded = solution.meet(solution.meet_root(meet).0).domain().is_empty();
    !(stranded && solution.unassign_meet(meet).is_ok())
}
