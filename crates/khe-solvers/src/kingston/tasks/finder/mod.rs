//! Finding the tasks that should move together in a ward (KHE guide, section 11.8).

mod days;
mod needs;
mod runs;
mod transfer;
mod widened;

use khe_platform::{Cost, Frame, Id, IdVec, Refusal, ResourceId, Solution, TaskId};
use smallvec::SmallVec;

pub use self::days::{DailySchedule, Days};
use self::needs::Needs;
pub use self::runs::{TaskSearch, TaskSet};
pub use self::transfer::Transfer;
pub use self::widened::{Exchange, ExchangeKind, WidenedTaskSet};
use super::classes::{ClassTask, TaskClass, TaskClasses};
use super::tasking::{Tasking, running_times};
use crate::kingston::tuning::TUNING;

type Tasks = SmallVec<[TaskId; 8]>;

/// Knows on which days the root tasks of one type run, which of them are needed, and which are alike.
///
/// A finder is valid while resources are assigned and unassigned, and no longer once meets move or the grouping,
/// domains or fixing of tasks change. A holder of `None` stands for the unassigned tasks.
///
/// ```
/// use khe_platform::*;
/// use khe_solvers::kingston::resource::{Days, ExchangeKind, TaskFinder, TaskSearch, Tasking, WidenedTaskSet};
///
/// let mut ward = InstanceBuilder::new("ward");
/// let nurses = ward.resource_types.push(ResourceType::new("Nurse"));
/// let [ann, bob] = ["Ann", "Bob"].map(|id| ward.resources.push(Resource::new(id, nurses)));
/// for day in ["Mon", "Tue", "Wed"] {
///     let mut shift = Event::new(day, 1);
///     shift.time = Some(ward.times.push(Time::new(day)));
///     shift.resources.push(EventResource::open("Nurse", nurses));
///     ward.events.push(shift);
/// }
/// let mut roster = Solution::new(&ward.build()?);
/// for task in Tasking::new(nurses).tasks(&roster) {
///     roster.move_task(task, ann)?;
/// }
///
/// // Bob takes over Ann's Tuesday, and the day after it.
/// let finder = TaskFinder::new(&roster, Tasking::new(nurses), &Frame::singletons(roster.instance()));
/// let tuesday = finder.tasks_in(&roster, Some(ann), Days::single(1), TaskSearch::default());
/// let widened = WidenedTaskSet::new(&finder, &roster, tuesday, [1, 1]).unwrap();
/// let exchange = widened.exchange(&roster, Some(bob), ExchangeKind::Move).unwrap();
/// assert!(exchange.widened([0, 1]).make(&mut roster));
/// assert_eq!(finder.runs_in(&roster, Some(bob), finder.all_days(), TaskSearch::default())[0].days(), Days::new(1..3));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct TaskFinder {
    frame: Frame,
    facts: IdVec<TaskId, Facts>,
    needs: Needs,
    classes: TaskClasses,
    /// For each day, the positions of the classes that run on it.
    by_day: Vec<Vec<usize>>,
    /// The most days that one task spans.
    longest: usize,
}

/// Followers and tasks of other types have the default.
#[derive(Clone, Copy, Debug, Default)]
struct Facts {
    days: Days,
    /// The position of its first time in its first day.
    shift: usize,
    /// Its class and its place in that, if it can move.
    class: Option<(u32, u32)>,
}

impl TaskFinder {
    /// The groups of the frame are the days. [`ward_days`](crate::kingston::resource::ward_days) finds them.
    pub fn new(solution: &Solution, tasking: Tasking, frame: &Frame) -> Self {
        let is_root = |&task: &TaskId| {
            solution.task(task).leader().is_none() && solution.task(task).resource_type() == tasking.resource_type()
        };
        let roots: Vec<TaskId> = solution.tasks().filter(is_root).collect();
        let mut facts: IdVec<TaskId, Facts> = IdVec::filled(Facts::default(), solution.task_capacity());
        for &root in &roots {
            let days = Days::of_times(frame, running_times(solution, root));
            let first =
                running_times(solution, root).min().zip(frame.groups().get(days.start).and_then(|it| it.nth(0)));
            let shift = first.map_or(0, |(time, day_start)| time.index().saturating_sub(day_start.index()));
            facts[root] = Facts { days, shift, class: None };
        }
        let classes = TaskClasses::new(solution, &tasking.tasks(solution));
        let mut by_day = vec![Vec::new(); frame.groups().len()];
        for (position, class) in classes.classes().iter().enumerate() {
            facts[class.tasks()[0].task].days.iter().for_each(|day| by_day[day].push(position));
            for (place, member) in class.tasks().iter().enumerate() {
                facts[member.task].class = Some((position as u32, place as u32));
            }
        }
        let longest = facts.iter().map(|it| it.days.len()).max().unwrap_or(0);
        Self { frame: frame.clone(), needs: Needs::new(solution, &roots), facts, classes, by_day, longest }
    }

    /// The frame.
    pub fn frame(&self) -> &Frame {
        &self.frame
    }

    /// All the days of the frame.
    pub fn all_days(&self) -> Days {
        Days::new(0..self.by_day.len())
    }

    /// From the first day on which a root task or a follower runs to the last.
    #[inline]
    pub fn days(&self, root: TaskId) -> Days {
        self.facts[root].days
    }

    /// Whether a monitor would have a cost if a task were unassigned, with all other tasks as they are.
    pub fn needs_assignment(&self, solution: &Solution, task: TaskId) -> bool {
        self.needs.of(solution, solution.task_root(task))
    }

    /// Whether all that a resource has on some days can be [released](Self::release) at no cost to the cover.
    /// `None` is always free.
    pub fn is_effectively_free(&self, solution: &Solution, resource: Option<ResourceId>, days: Days) -> bool {
        resource.is_none_or(|it| self.held(solution, it, days).all(|task| self.is_dispensable(solution, task)))
    }

    /// Whether a root task can be given a resource, or be unassigned.
    #[inline]
    pub(crate) fn may_move(&self, solution: &Solution, root: TaskId, to: Option<ResourceId>) -> bool {
        let class = self.class_of(root);
        class.is_some_and(|class| {
            solution.task(root).resource() != to && to.is_none_or(|to| class.domain().contains(to))
        })
    }

    /// Whether two root tasks are in one [class](TaskClass), so that swapping their resources would change no cost.
    #[inline]
    pub(crate) fn are_equivalent(&self, a: TaskId, b: TaskId) -> bool {
        self.facts[a].class.zip(self.facts[b].class).is_some_and(|(a, b)| a.0 == b.0)
    }

    /// The unassigned tasks of a day that are worth trying: of each class, the one most needed.
    pub(crate) fn vacancies(&self, solution: &Solution, day: usize) -> impl Iterator<Item = TaskId> {
        self.classes_on(day).filter_map(|class| class.unassigned(solution).next())
    }

    /// The vacancies of a day, and its movable tasks that have resources.
    pub(crate) fn distinct_tasks(&self, solution: &Solution, day: usize) -> impl Iterator<Item = TaskId> {
        let all = self.classes_on(day).flat_map(TaskClass::tasks).map(|it| it.task);
        all.filter(|&task| solution.task(task).resource().is_some()).chain(self.vacancies(solution, day))
    }

    /// Takes a root task's resource away. If an equivalent task is less needed, the resource of that task takes this
    /// one over.
    ///
    /// # Errors
    /// If the task is fixed or preassigned.
    pub fn release(&self, solution: &mut Solution, root: TaskId) -> Result<(), Refusal> {
        match self.stand_in(solution, root) {
            Some((spare, resource)) => solution.move_task(root, resource).and_then(|()| solution.unassign_task(spare)),
            None => solution.unassign_task(root),
        }
    }

    pub(crate) fn is_dispensable(&self, solution: &Solution, root: TaskId) -> bool {
        let left_open = self.stand_in(solution, root).map_or(root, |(spare, _)| spare);
        self.facts[root].class.is_some() && !self.needs.of(solution, left_open)
    }

    /// A less needed task whose resource could replace the root's. An open task has nobody to replace.
    fn stand_in(&self, solution: &Solution, root: TaskId) -> Option<(TaskId, ResourceId)> {
        solution.task(root).resource()?;
        let rise = self.rise(root);
        let less_needed = self.class_of(root)?.tasks().iter().rev().take_while(|it| Some(it.rise()) > rise);
        less_needed.map(|it| it.task).find_map(|task| Some((task, solution.task(task).resource()?)))
    }

    /// What a resource adds to the cost of a task that can move.
    fn rise(&self, root: TaskId) -> Option<Cost> {
        self.class_of(root)?.tasks().get(self.facts[root].class?.1 as usize).map(ClassTask::rise)
    }

    fn class_of(&self, root: TaskId) -> Option<&TaskClass> {
        self.facts[root].class.map(|(class, _)| &self.classes.classes()[class as usize])
    }

    fn classes_on(&self, day: usize) -> impl Iterator<Item = &TaskClass> {
        self.by_day.get(day).into_iter().flatten().map(|&class| &self.classes.classes()[class])
    }

    /// The roots that a resource holds on some days, in no order.
    fn held(&self, solution: &Solution, resource: ResourceId, days: Days) -> impl Iterator<Item = TaskId> {
        solution.tasks_of(resource).filter(move |&task| self.days(task).overlaps(days))
    }

    /// Whether enough of the resources that could take the first task could take the second.
    fn are_compatible(&self, first: TaskId, second: TaskId) -> bool {
        self.class_of(first).zip(self.class_of(second)).is_some_and(|(first, second)| {
            let mut shared = first.domain().clone();
            shared.intersect(second.domain());
            shared.len() * 100 >= first.domain().len() * TUNING.compatible_domain_percent
        })
    }

    fn are_same_shift(&self, a: TaskId, b: TaskId) -> bool {
        self.facts[a].shift == self.facts[b].shift
    }

    /// Some days, and as many around as a task that touches them can reach.
    fn with_margin(&self, days: Days) -> Days {
        days.grown([self.longest.saturating_sub(1); 2], self.all_days())
    }
}
