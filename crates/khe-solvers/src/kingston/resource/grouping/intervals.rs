//! Groups all the needed tasks of one shift into runs of the allowed lengths.
//!
//! A search over the days first decides how many runs end before each day, from the numbers of tasks alone. Then each
//! run that goes on takes the task whose domain is most like its own.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use khe_platform::{Frame, ResourceId, ResourceSet, Solution, TaskId, TimeId};

use super::Grouping;
use super::weekends::tied_days;
use crate::control::Context;
use crate::kingston::resource::demand::needed_tasks;
use crate::kingston::resource::run_limits::Runs;
use crate::kingston::resource::{RunLimits, atomically};
use crate::kingston::tasks::{Tasking, running_times};
use crate::kingston::tuning::TUNING;
use crate::model::ward_days;

/// Groups the tasks of the shift whose least run is longest, or of each such shift. Where runs may be short, a sweep
/// does better without groups.
pub(in crate::kingston::resource) fn group_into_runs(
    solution: &mut Solution,
    tasking: Tasking,
    context: &mut Context,
) -> Option<Grouping> {
    let instance = solution.instance().clone();
    let (days, nurses) = (ward_days(&instance)?, instance.resources_of_type(tasking.resource_type()));
    let (limits, mut grouping) = (RunLimits::new(&instance, &days), Grouping::default());
    let is_one_time = |(day, group): (usize, &Vec<TimeId>)| group.len() == 1 && days.index_of(group[0]) == Some(day);
    let is_shift =
        |groups: &[Vec<TimeId>]| groups.len() == days.groups().len() && groups.iter().enumerate().all(is_one_time);
    let shifts = limits.sequences.iter().filter(|((groups, is_busy), _)| *is_busy && is_shift(groups));
    let least = |runs: &Runs| nurses.iter().map(|&nurse| runs.by_resource[nurse].limits.min as usize).min();
    let min = shifts.clone().filter_map(|(_, runs)| least(runs)).max().filter(|&min| min > 1)?;
    let (needed, is_tied) = (needed_tasks(solution, tasking, context, &days), tied_days(solution, tasking, &days));
    for ((groups, _), runs) in shifts.filter(|(_, runs)| least(runs) == Some(min)) {
        let longest = |&it: &ResourceId| runs.by_resource[it].limits.max.min(limits.busy_days(it).limits.max) as usize;
        let max = nurses.iter().map(longest).max().unwrap_or(0);
        if max < min {
            continue;
        }
        let from_history = |&nurse: &ResourceId| {
            let (length, domain) = (runs.by_resource[nurse].history as usize, ResourceSet::from_iter([nurse]));
            (0 < length && length < max).then_some(Run { tasks: Vec::new(), length, end: 0, domain })
        };
        let times = groups.iter().map(|group| group[0]).collect();
        let shift = Shift { times, is_tied: &is_tied, min, max, goes_on: runs.is_open[1] };
        let history = nurses.iter().filter_map(from_history).collect();
        let Some(runs) = shift.runs(shift.starting(solution, &days, &needed), history, context) else { break };
        runs.iter().flat_map(|run| shift.pieces(run)).for_each(|tasks| join(solution, tasks, &mut grouping));
    }
    Some(grouping)
}

/// One shift, and the limits on its runs.
struct Shift<'a> {
    /// Its time on each day.
    times: Vec<TimeId>,
    /// The days that should have the same nurses as the day before.
    is_tied: &'a [bool],
    min: usize,
    max: usize,
    /// Whether a run may go on after the cycle.
    goes_on: bool,
}

/// Tasks of one shift on days in a row.
struct Run {
    /// Each task with its first day. A task that has followers lasts several days.
    tasks: Vec<(usize, TaskId)>,
    /// Its number of days, with those before the cycle.
    length: usize,
    /// The day after its last.
    end: usize,
    domain: ResourceSet,
}

impl Shift<'_> {
    /// For each day, the tasks that start then and keep to this shift, each as a run of its own.
    fn starting(&self, solution: &Solution, days: &Frame, tasks: &[TaskId]) -> Vec<Vec<Run>> {
        let mut starting: Vec<Vec<Run>> = self.times.iter().map(|_| Vec::new()).collect();
        for &task in tasks.iter().filter(|&&task| solution.task(task).leader().is_none()) {
            let mut times: Vec<_> = running_times(solution, task).collect();
            times.sort_unstable();
            let Some(day) = times.first().and_then(|&time| days.index_of(time)) else { continue };
            if self.times[day..].starts_with(&times) {
                let held = solution.task(task).resource().map(|nurse| ResourceSet::from_iter([nurse]));
                let domain = held.unwrap_or_else(|| solution.task_domain(task));
                starting[day].push(Run {
                    tasks: vec![(day, task)],
                    length: times.len(),
                    end: day + times.len(),
                    domain,
                });
            }
        }
        starting
    }

    /// Joins the tasks into runs, beginning with those of history. `None` if the budget runs out.
    fn runs(&self, starting: Vec<Vec<Run>>, history: Vec<Run>, context: &mut Context) -> Option<Vec<Run>> {
        let mut counts = vec![0; starting.len()];
        starting.iter().flatten().flat_map(|run| run.tasks[0].0..run.end).for_each(|day| counts[day] += 1);
        let endings = self.plan(&counts, history.iter().map(|run| run.length).collect(), context)?;
        let (mut open, mut ended) = (history, Vec::new());
        for (day, mut tasks) in starting.into_iter().enumerate() {
            (!context.poll(1 + (open.len() * tasks.len()) as u64 / 8)).then_some(())?;
            let (mut due, busy): (Vec<Run>, Vec<Run>) = open.into_iter().partition(|run| run.end == day);
            open = busy;
            due.sort_by_key(|run| Reverse(run.length));
            ended.extend(due.drain(..endings[day].min(due.len())));
            due.sort_by_key(|run| (run.length >= self.min, run.domain.len()));
            for mut run in due {
                if self.lengthen(&mut run, &mut tasks) { open.push(run) } else { ended.push(run) }
            }
            open.extend(tasks);
        }
        ended.extend(open);
        Some(ended)
    }

    /// Moves to a run the task that suits it best, if any does.
    fn lengthen(&self, run: &mut Run, tasks: &mut Vec<Run>) -> bool {
        let waste = |(at, task): (usize, &Run)| {
            let fits = task.domain.is_subset(&run.domain) || run.domain.is_subset(&task.domain);
            (fits && run.length + task.length <= self.max).then(|| (run.domain.len().abs_diff(task.domain.len()), at))
        };
        let Some((_, at)) = tasks.iter().enumerate().filter_map(waste).min() else { return false };
        let task = tasks.remove(at);
        run.domain.intersect(&task.domain);
        run.tasks.extend(task.tasks);
        (run.length, run.end) = (run.length + task.length, task.end);
        true
    }

    /// How many runs should end before each day, so that they fall short of the minimum by as few days as possible and
    /// seldom end inside a weekend. The longest runs always end first, so a state is just the lengths of the open runs.
    fn plan(&self, counts: &[usize], mut history: Vec<usize>, context: &mut Context) -> Option<Vec<usize>> {
        let shortfall = |lengths: &[usize]| lengths.iter().map(|&it| self.min.saturating_sub(it)).sum::<usize>();
        history.sort_unstable_by_key(|&length| Reverse(length));
        // Each state has its faults so far, and then its number of endings to break ties.
        let mut states = vec![(history, (0, 0))];
        // For each day and state, the state before it and the runs that ended.
        let mut trail: Vec<Vec<(usize, usize)>> = Vec::new();
        for (day, &count) in counts.iter().enumerate() {
            let mut next = BTreeMap::new();
            for (parent, (lengths, (faults, endings))) in states.iter().enumerate() {
                let full = lengths.iter().filter(|&&length| length >= self.max).count();
                let forced = full.max(lengths.len().saturating_sub(count));
                for ending in forced..=lengths.len().min(forced + TUNING.interval_extra_endings) {
                    let mut after: Vec<usize> = lengths[ending..].iter().map(|length| length + 1).collect();
                    after.resize(count, 1);
                    let broken = if self.is_tied[day] { ending } else { 0 };
                    let entry = ((faults + shortfall(&lengths[..ending]) + broken, endings + ending), (parent, ending));
                    next.entry(after).and_modify(|old| *old = entry.min(*old)).or_insert(entry);
                }
            }
            (!context.poll(1 + next.len() as u64 / 2)).then_some(())?;
            let mut next = Vec::from_iter(next);
            let is_charged = day + 1 == counts.len() && !self.goes_on;
            next.sort_by_cached_key(|(lengths, ((faults, endings), _))| {
                (faults + if is_charged { shortfall(lengths) } else { 0 }, *endings)
            });
            next.truncate(TUNING.interval_table_limit);
            trail.push(next.iter().map(|(_, (_, link))| *link).collect());
            states = next.into_iter().map(|(lengths, (cost, _))| (lengths, cost)).collect();
        }
        let (mut endings, mut state) = (vec![0; counts.len()], 0);
        for (day, links) in trail.iter().enumerate().rev() {
            (state, endings[day]) = links[state];
        }
        Some(endings)
    }

    /// Cuts a run wherever both parts are long enough, since a short group is easier to assign.
    fn pieces(&self, run: &Run) -> Vec<Vec<TaskId>> {
        let mut pieces = vec![Vec::new()];
        // The days from the start of the present piece to the end of the run.
        let mut left = run.length;
        for &(day, task) in &run.tasks {
            let rest = run.end - day;
            if left - rest >= self.min && rest >= self.min && !self.is_tied[day] {
                pieces.push(Vec::new());
                left = rest;
            }
            pieces.last_mut().expect("there is a piece").push(task);
        }
        pieces
    }
}

fn join(solution: &mut Solution, mut tasks: Vec<TaskId>, grouping: &mut Grouping) {
    tasks.sort_by_key(|&task| solution.task(task).resource().is_none());
    if let [leader, followers @ ..] = &tasks[..]
        && atomically(solution, true, |it| followers.iter().all(|&task| it.assign_task(task, *leader).is_ok()))
    {
        grouping.followers.extend(followers);
    }
}
