//! Keeps equivalent tasks in classes while they are grouped (KHE guide, section 11.5.1). Grouping looks for a task that
//! has only one choice of partners, and equivalent tasks must count as one choice.

use khe_platform::{Frame, ResourceId, ResourceSet, Solution, TaskId, TimeId};

use crate::kingston::resource::atomically;
use crate::kingston::tasks::running_times;

/// Tasks with the same domain, resource and times. Grouping may empty it.
pub(super) struct Class {
    pub(super) domain: ResourceSet,
    pub(super) resource: Option<ResourceId>,
    /// The times at which each task runs, in order.
    pub(super) times: Vec<TimeId>,
    pub(super) days: Vec<usize>,
    pub(super) tasks: Vec<TaskId>,
}

impl Class {
    /// Whether it runs at any of some times, which are in order.
    pub(super) fn covers(&self, times: &[TimeId]) -> bool {
        self.times.iter().any(|time| times.binary_search(time).is_ok())
    }
}

pub(super) struct Tasker<'a> {
    pub(super) days: &'a Frame,
    pub(super) classes: Vec<Class>,
    by_day: Vec<Vec<usize>>,
    /// The tasks that grouping has given leaders.
    pub(super) followers: Vec<TaskId>,
}

impl<'a> Tasker<'a> {
    pub(super) fn new(solution: &Solution, days: &'a Frame, tasks: &[TaskId]) -> Self {
        let by_day = vec![Vec::new(); days.groups().len()];
        let mut tasker = Self { days, classes: Vec::new(), by_day, followers: Vec::new() };
        tasks.iter().for_each(|&task| tasker.insert(solution, task));
        tasker
    }

    fn insert(&mut self, solution: &Solution, task: TaskId) {
        let (domain, resource) = (solution.task_domain(task), solution.task(task).resource());
        let mut times: Vec<_> = running_times(solution, task).collect();
        times.sort_unstable();
        let mut days: Vec<_> = times.iter().filter_map(|&time| self.days.index_of(time)).collect();
        days.dedup();
        let is_like = |class: &Class| class.times == times && class.resource == resource && class.domain == domain;
        match self.by_day[days[0]].iter().find(|&&class| is_like(&self.classes[class])) {
            Some(&class) => self.classes[class].tasks.push(task),
            None => {
                days.iter().for_each(|&day| self.by_day[day].push(self.classes.len()));
                self.classes.push(Class { domain, resource, times, days, tasks: vec![task] });
            }
        }
    }

    /// The classes that have tasks on a day.
    pub(super) fn on(&self, day: usize) -> impl Iterator<Item = (usize, &Class)> {
        self.by_day[day].iter().map(|&at| (at, &self.classes[at])).filter(|(_, class)| !class.tasks.is_empty())
    }

    /// The resources that a group of one task from each of some classes could have.
    pub(super) fn joint_domain(&self, classes: &[usize]) -> ResourceSet {
        let mut domain = self.classes[classes[0]].domain.clone();
        for class in classes.iter().map(|&at| &self.classes[at]) {
            domain.intersect(&class.resource.map_or_else(|| class.domain.clone(), |it| ResourceSet::from_iter([it])));
        }
        domain
    }

    /// Whether a class can go with others: on days of its own, with a domain inside or around each of theirs.
    pub(super) fn can_join(&self, classes: &[usize], class: &Class) -> bool {
        classes.iter().map(|&at| &self.classes[at]).all(|other| {
            let admits = |a: &Class, b: &Class| {
                a.resource.is_none_or(|it| b.domain.contains(it) && b.resource.is_none_or(|own| own == it))
            };
            class.days.iter().all(|day| !other.days.contains(day))
                && (class.domain.is_subset(&other.domain) || other.domain.is_subset(&class.domain))
                && admits(class, other)
                && admits(other, class)
        })
    }

    /// Makes up to `most` groups of one task from each of several classes. Returns how many.
    pub(super) fn build(&mut self, solution: &mut Solution, classes: &[usize], most: usize) -> usize {
        let mut classes = classes.to_vec();
        classes.sort_by_key(|&at| self.classes[at].resource.is_none());
        for made in 0..most {
            let tasks = classes.iter().map(|&at| self.classes[at].tasks.first().copied());
            let Some(tasks) = tasks.collect::<Option<Vec<_>>>() else { return made };
            if !atomically(solution, true, |it| tasks[1..].iter().all(|&task| it.assign_task(task, tasks[0]).is_ok())) {
                return made;
            }
            classes.iter().for_each(|&at| _ = self.classes[at].tasks.remove(0));
            self.followers.extend(&tasks[1..]);
            self.insert(solution, tasks[0]);
        }
        most
    }
}
