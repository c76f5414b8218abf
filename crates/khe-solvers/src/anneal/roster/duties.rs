//! Sorts the open tasks into duties, which are what a move chooses between.
//!
//! The tasks of a duty differ only in who may take them and in what filling them gains. So once the nurses of a duty
//! are known, their best assignment to its tasks follows, and the search need not look for it.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::ops::Range;

use indexmap::IndexSet;
use khe_platform::{Cost, Frame, Id, IdVec, ResourceId, ResourceSet, Solution, TaskId, TimeId};

use crate::kingston::tasks::TaskClasses;

/// Duties are numbered in order of time.
pub(in crate::anneal) type DutyId = usize;

/// Tasks of one duty that are interchangeable.
#[derive(Debug)]
pub(super) struct Grade {
    /// How much the cost of a task's own monitors falls when it is filled.
    pub(super) gain: Cost,
    pub(super) tasks: Vec<TaskId>,
}

#[derive(Debug)]
pub(in crate::anneal) struct Duty {
    pub(in crate::anneal) time: TimeId,
    pub(in crate::anneal) day: usize,
    /// The grades, greatest gain first. There are at most 64, so a move finds a set of them in one word.
    pub(super) grades: Vec<Grade>,
    /// The duty's entry in [`Duties::eligible`].
    eligible: usize,
}

#[derive(Debug)]
pub(in crate::anneal) struct Duties {
    duties: Vec<Duty>,
    /// The grades that each nurse may take, one bit each. Duties with the same domains share an entry.
    eligible: IndexSet<Vec<u64>>,
    /// The duty and the grade of each open task.
    locations: IdVec<TaskId, Option<(u32, u8)>>,
    /// The first duty at or after each time, and lastly their number.
    firsts: Vec<DutyId>,
}

impl Duties {
    pub(super) fn new(solution: &Solution, days: &Frame) -> Self {
        let (instance, locations) = (solution.instance(), IdVec::filled(None, solution.task_capacity()));
        let open: Vec<_> = solution.tasks().filter(|&task| !solution.task(task).is_preassigned()).collect();
        let classes = TaskClasses::new(solution, &open);
        let mut kinds: BTreeMap<_, Vec<(&ResourceSet, Grade)>> = BTreeMap::new();
        for class in classes.classes() {
            let grades = kinds.entry((class.times().nth(0).expect("it has a time"), class.kind)).or_default();
            for tasks in class.tasks().chunk_by(|a, b| a.rise() == b.rise()) {
                let grade =
                    Grade { gain: Cost::ZERO - tasks[0].rise(), tasks: tasks.iter().map(|it| it.task).collect() };
                grades.push((class.domain(), grade));
            }
        }
        let mut duties = Self { duties: Vec::new(), eligible: IndexSet::new(), locations, firsts: Vec::new() };
        for ((time, _), mut left) in kinds {
            left.sort_by_key(|(_, grade)| Reverse(grade.gain));
            while !left.is_empty() {
                let (domains, grades): (Vec<_>, Vec<_>) = left.drain(..left.len().min(64)).unzip();
                let mut eligible = vec![0; instance.resources().len()];
                for (grade, domain) in domains.into_iter().enumerate() {
                    domain.iter().for_each(|nurse| eligible[nurse.index()] |= 1 << grade);
                }
                let (eligible, _) = duties.eligible.insert_full(eligible);
                for (grade, index) in grades.iter().zip(0..) {
                    let location = Some((duties.duties.len() as u32, index));
                    grade.tasks.iter().for_each(|&task| duties.locations[task] = location);
                }
                let day = days.index_of(time).expect("the days cover the cycle");
                duties.duties.push(Duty { time, day, grades, eligible });
            }
        }
        let first_from = |time| duties.duties.partition_point(|duty| duty.time.index() < time);
        duties.firsts = (0..=instance.times().len()).map(first_from).collect();
        duties
    }

    #[inline]
    pub(in crate::anneal) fn get(&self, duty: DutyId) -> &Duty {
        &self.duties[duty]
    }

    #[inline]
    pub(super) fn between(&self, start: TimeId, end: TimeId) -> Range<DutyId> {
        self.firsts[start.index()]..self.firsts[end.index()]
    }

    /// The duty and the grade of a task, if it is open.
    #[inline]
    pub(in crate::anneal) fn locate(&self, task: TaskId) -> Option<(DutyId, usize)> {
        self.locations[task].map(|(duty, grade)| (duty as usize, grade.into()))
    }

    /// The grades of a duty that a nurse may take, one bit each.
    #[inline]
    pub(in crate::anneal) fn eligible(&self, duty: DutyId, nurse: ResourceId) -> u64 {
        self.eligible[self.duties[duty].eligible][nurse.index()]
    }
}
