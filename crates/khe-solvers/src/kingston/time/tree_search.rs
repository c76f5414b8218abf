//! Timetabling one resource afresh by tree search (KHE guide, section 10.7.3).

use khe_platform::{
    ConstraintId, EventGroupId, MeetId, MeetTarget, Point, ResourceId, ResourceSet, ResourceTypeId, Rule, Solution,
    Span, TimeSet,
};

use crate::control::Context;
use crate::kingston::meets::{Choice, Evaluator, Problem, clashes, movable};

/// Searches for better times for all the meets that a resource attends, and returns whether it found any.
///
/// To stay quick, it looks only at timetables with no clash, no unavailable time, and no two
/// meets of a course in a time group that allows one. After 10,000 nodes it finishes greedily.
pub fn reassign_resource_times(solution: &mut Solution, resource: ResourceId, context: &mut Context) -> bool {
    reassign(solution, resource, &Evaluator::new(solution), context)
}

/// [Searches](reassign_resource_times) for each resource, or each of one type, or each of those that has a defect.
pub fn repair_by_tree_search(
    solution: &mut Solution,
    of_type: Option<ResourceTypeId>,
    only_with_defects: bool,
    context: &mut Context,
) -> bool {
    let (evaluator, instance) = (Evaluator::new(solution), solution.instance().clone());
    let mut faulty = ResourceSet::default();
    for defect in solution.defects().collect::<Vec<_>>() {
        if let Point::Resource(resource, _) = solution.monitor_point(defect) {
            faulty.insert(resource);
        }
    }
    let mut improved = false;
    for (id, resource) in instance.resources().entries() {
        let chosen =
            of_type.is_none_or(|it| it == resource.resource_type) && (!only_with_defects || faulty.contains(id));
        improved |= chosen
            && solution.first_twin(id) == id
            && !context.is_over()
            && reassign(solution, id, &evaluator, context);
    }
    improved
}

fn reassign(solution: &mut Solution, resource: ResourceId, evaluator: &Evaluator, context: &mut Context) -> bool {
    let (instance, moves) = (solution.instance().clone(), &evaluator.moves);
    let attended = solution.tasks_of(resource).filter_map(|task| solution.task(task).meet());
    let meets = movable(solution, attended.map(|meet| solution.meet_root(meet).0));
    let shapes: Vec<_> = meets.iter().map(|&it| (solution.meet(it).event(), solution.meet(it).duration())).collect();
    let spreads: Vec<_> = meets.iter().map(|&meet| spreads_of(solution, meet, evaluator)).collect();
    let once_only = |constraint: ConstraintId| -> Vec<TimeSet> {
        let Rule::SpreadEvents { time_groups, .. } = &instance.constraints()[constraint].rule else {
            return Vec::new();
        };
        let once = time_groups.iter().filter(|(_, limits)| limits.max <= 1);
        once.map(|&(group, _)| instance.times_in(group).iter().copied().collect()).collect()
    };
    let apart = |a: usize, b: usize| -> Vec<TimeSet> {
        spreads[a]
            .iter()
            .filter(|it| spreads[b].contains(it))
            .flat_map(|&(constraint, _)| once_only(constraint))
            .collect()
    };
    let apart: Vec<Vec<_>> = (0..meets.len()).map(|later| (0..later).map(|it| apart(it, later)).collect()).collect();
    let excludes = |(a, at): Choice, (b, other): Choice| {
        let (MeetTarget::Time(first), MeetTarget::Time(second)) = (at, other) else { return false };
        Span { start: at, duration: shapes[a].1 }.overlaps(Span { start: other, duration: shapes[b].1 })
            || (shapes[a] == shapes[b] && second < first)
            || apart[b][a].iter().any(|group| group.contains(first) && group.contains(second))
    };
    let mark = solution.mark();
    for &meet in &meets {
        solution.unassign_meet(meet).ok();
    }
    let free_times = |&meet: &MeetId| -> Vec<MeetTarget> {
        let times = solution.meet(meet).domain().iter().map(MeetTarget::Time);
        times.filter(|&time| clashes(moves, solution, meet, time) == 0).collect()
    };
    let domains: Vec<_> = meets.iter().map(free_times).collect();
    solution.undo(mark);
    Problem { meets: &meets, excludes: &excludes, tolerates_clashes: false, moves }.solve(solution, &domains, context)
}

/// The spread events constraints on a meet and on the followers that start with it.
fn spreads_of(solution: &Solution, meet: MeetId, evaluator: &Evaluator) -> Vec<(ConstraintId, EventGroupId)> {
    let together = solution.meet(meet).followers().iter().filter(|&&(_, offset)| offset == 0).map(|&(it, _)| it);
    let events = together.chain([meet]).filter_map(|meet| solution.meet(meet).event());
    events.flat_map(|event| evaluator.spreads(event)).copied().collect()
}
