//! Sorts the open tasks into duties, which are what a move chooses between.
//!
//! The tasks of a duty differ only in who may take them and in what filling them gains. So once its nurses are known,
//! the best way to seat them follows, and is no business of the search.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::ops::Range;

use indexmap::IndexSet;
use khe_platform::{Cost, Frame, Id, IdVec, ResourceId, ResourceSet, Solution, TaskId, TimeId};

use crate::kingston::tasks::classes::TaskClasses;

/// Duties are numbered in order of time.
pub(in crate::anneal) type DutyId = usize;

/// Interchangeable tasks.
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
    /// Dearest first; at most 64.
    pub(super) grades: Vec<Grade>,
    /// Its entry in [`Duties::suits`].
    suits: usize,
}

#[derive(Debug)]
pub(in crate::anneal) struct Duties {
    duties: Vec<Duty>,
    /// The grades that each nurse may take, one bit each. Duties with the same domains share an entry.
    suits: IndexSet<Vec<u64>>,
    /// The duty and the grade of each open task.
    seats: IdVec<TaskId, Option<(u32, u8)>>,
    /// The first duty at or after each time, and lastly their number.
    firsts: Vec<DutyId>,
}

impl Duties {
    pub(super) fn new(solution: &Solution, days: &Frame) -> Self {
        let (instance, seats) = (solution.instance(), IdVec::filled(None, solution.task_capacity()));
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
        let mut duties = Self { duties: Vec::new(), suits: IndexSet::new(), seats, firsts: Vec::new() };
        for ((time, _), mut left) in kinds {
            left.sort_by_key(|(_, grade)| Reverse(grade.gain));
            while !left.is_empty() {
                let (domains, grades): (Vec<_>, Vec<_>) = left.drain(..left.len().min(64)).unzip();
                let mut suits = vec![0; instance.resources().len()];
                for (grade, domain) in domains.into_iter().enumerate() {
                    domain.iter().for_each(|nurse| suits[nurse.index()] |= 1 << grade);
                }
                let (suits, _) = duties.suits.insert_full(suits);
                for (grade, index) in grades.iter().zip(0..) {
                    grade.tasks.iter().for_each(|&task| duties.seats[task] = Some((duties.duties.len() as u32, index)));
                }
                let day = days.index_of(time).expect("the days cover the cycle");
                duties.duties.push(Duty { time, day, grades, suits });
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
    pub(in crate::anneal) fn seat(&self, task: TaskId) -> Option<(DutyId, usize)> {
        self.seats[task].map(|(duty, grade)| (duty as usize, grade.into()))
    }

    /// The grades of a duty that a nurse may take, one bit each.
    #[inline]
    pub(in crate::anneal) fn suits(&self, duty: DutyId, nurse: ResourceId) -> u64 {
        self.suits[self.duties[duty].suits][nurse.index()]
    }
}
