//! Groups tasks into runs of the least allowed length, where the number of tasks shows that runs start or end (KHE
//! guide, section 11.5.6).

use std::ops::ControlFlow;

use khe_platform::{ResourceSet, TimeId};

use super::Grouper;
use super::search::{Cover, Search, Step};
use super::tasker::{Class, Tasker};
use crate::kingston::resource::RunLimits;
use crate::kingston::tasks::Tasking;

/// Runs of one shift come first, as they leave no doubt about which tasks to group. Other runs are grouped only if
/// their length is fixed, since a search by small changes could not fit them together.
pub(super) fn group(grouper: &mut Grouper, tasking: Tasking) {
    let (instance, days) = (grouper.solution.instance().clone(), grouper.tasker.days);
    let limits = RunLimits::new(&instance, days);
    for is_strict in [true, false] {
        for ((groups, _), runs) in limits.sequences.iter().filter(|((_, is_busy), _)| *is_busy) {
            let limits =
                instance.resources_of_type(tasking.resource_type()).iter().map(|&it| runs.by_resource[it].limits);
            let (Some(min), Some(max)) = (limits.clone().map(|it| it.min).min(), limits.map(|it| it.max).max()) else {
                return;
            };
            let day_of = |time: Option<&TimeId>| days.index_of(*time?);
            let Some(first_day) = groups.first().and_then(|group| day_of(group.first())) else { continue };
            let is_daily =
                groups.iter().zip(first_day..).all(|(it, day)| [it.first(), it.last()].map(day_of) == [Some(day); 2]);
            let suits = if is_strict { groups.iter().all(|group| group.len() == 1) } else { min == max };
            if is_daily && suits && 2 <= min && min <= max {
                let profile =
                    Profile { groups, first_day, min: min as usize, max: max as usize, is_open: runs.is_open };
                profile.follow(grouper);
                if !is_strict {
                    profile.exhaust(grouper);
                }
            }
        }
    }
}

/// One time group on each of some days in a row, and the limits on runs of them.
struct Profile<'a> {
    groups: &'a [Vec<TimeId>],
    first_day: usize,
    min: usize,
    max: usize,
    is_open: [bool; 2],
}

/// The place of the first group of a run, and the way that the run goes from there: 1 or −1.
type Edge = (usize, isize);

impl Profile<'_> {
    /// The place that is some steps along a run, if there is one.
    fn along(&self, (start, way): Edge, steps: isize) -> Option<usize> {
        start.checked_add_signed(way * steps).filter(|&at| at < self.groups.len())
    }

    /// A class that is a run of the greatest length has no more bearing on the others.
    fn can_grow(&self, class: &Class) -> bool {
        let groups = class.days.iter().filter_map(|day| self.groups.get(day.checked_sub(self.first_day)?));
        groups.filter(|group| class.covers(group)).count() < self.max
    }

    fn classes<'t>(&self, tasker: &'t Tasker, at: Option<usize>) -> impl Iterator<Item = (usize, &'t Class)> {
        let covering = move |at: usize| tasker.on(self.first_day + at).filter(move |it| it.1.covers(&self.groups[at]));
        at.into_iter().flat_map(covering).filter(|it| self.can_grow(it.1))
    }

    /// How many more tasks, of one domain or of any, there are at an edge than just outside it.
    fn excess(&self, tasker: &Tasker, edge: Edge, domain: Option<&ResourceSet>) -> usize {
        let count = |at| {
            let classes = self.classes(tasker, at).filter(|it| domain.is_none_or(|domain| it.1.domain == *domain));
            classes.map(|it| it.1.tasks.len()).sum::<usize>()
        };
        match self.along(edge, -1) {
            None if self.is_open[usize::from(edge.1 < 0)] => 0,
            outside => count(Some(edge.0)).saturating_sub(count(outside)),
        }
    }

    /// Groups at each rise and fall of the profile, until none allows any more.
    fn follow(&self, grouper: &mut Grouper) {
        let mut made = 1;
        while made > 0 {
            made = 0;
            for edge in (0..self.groups.len()).flat_map(|at| [(at, 1), (at, -1)]) {
                if grouper.context.poll(2) {
                    return;
                }
                made += self.group_at(grouper, edge);
            }
        }
    }

    fn group_at(&self, grouper: &mut Grouper, edge: Edge) -> usize {
        let steps = self.steps(edge);
        let is_run = |class: &Class| steps.iter().all(|step| class.covers(step.times) == (step.cover == Cover::Yes));
        let tasker = &grouper.tasker;
        let ready: usize =
            self.classes(tasker, Some(edge.0)).filter(|it| is_run(it.1)).map(|it| it.1.tasks.len()).sum();
        let (wanted, mut made) = (self.excess(tasker, edge, None).saturating_sub(ready), 0);
        for class in self.classes(tasker, Some(edge.0)).map(|it| it.0).collect::<Vec<_>>() {
            let excess = self.excess(&grouper.tasker, edge, Some(&grouper.tasker.classes[class].domain));
            made += self.build(grouper, &steps, class, excess.min(wanted - made));
        }
        made
    }

    /// Starts one run where fewest have been started, follows the rise and fall that this makes, and so on.
    fn exhaust(&self, grouper: &mut Grouper) {
        let mut starts: Vec<(u32, usize)> = (0..self.groups.len()).map(|at| (0, at)).collect();
        while let Some(least) = (0..starts.len()).min_by_key(|&it| starts[it]).filter(|_| !grouper.context.poll(2)) {
            let at = starts[least].1;
            let steps = self.steps((at, 1));
            let classes = Vec::from_iter(self.classes(&grouper.tasker, Some(at)).map(|it| it.0));
            if classes.into_iter().any(|class| self.build(grouper, &steps, class, 1) > 0) {
                starts[least].0 += 1;
                self.follow(grouper);
            } else {
                starts.swap_remove(least);
            }
        }
    }

    /// What a run from an edge must cover, and what it must not.
    fn steps(&self, edge: Edge) -> Vec<Step<'_>> {
        let outside = [-1, self.max as isize].map(|steps| (steps, Cover::No));
        let wanted = outside.into_iter().chain((0..self.min as isize).map(|steps| (steps, Cover::Yes)));
        let step = |(steps, cover)| {
            self.along(edge, steps).map(|at| Step { day: self.first_day + at, times: &self.groups[at], cover })
        };
        wanted.filter_map(step).collect()
    }

    /// Builds up to `most` runs that start with a class, at no cost and with the most similar domains. Returns how
    /// many.
    fn build(&self, grouper: &mut Grouper, steps: &[Step], first: usize, most: usize) -> usize {
        let Grouper { solution, context, tasker, cost_test } = grouper;
        if most == 0 || tasker.classes[first].tasks.is_empty() {
            return 0;
        }
        let days = steps.iter().map(|step| step.day);
        let days = days.clone().min().unwrap_or(0)..=days.max().unwrap_or(0);
        let mut best: Option<(usize, Vec<usize>)> = None;
        let search = Search { tasker, steps, admits: &|class| self.can_grow(class) };
        _ = search.run(context, first, &mut |context, classes| {
            let joint = tasker.joint_domain(classes).len();
            let waste = classes.iter().map(|&class| tasker.classes[class].domain.len() - joint).sum();
            let is_better = classes.len() > 1 && best.as_ref().is_none_or(|best| waste < best.0);
            if is_better && cost_test.is_costless(solution, context, tasker, classes, &days) {
                best = Some((waste, classes.to_vec()));
            }
            if matches!(best, Some((0, _))) { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        });
        best.map_or(0, |(_, classes)| tasker.build(solution, &classes, most))
    }
}
