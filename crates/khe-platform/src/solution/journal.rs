//! Every change is one of a few reversible steps. Marks undo them, and paths redo them.

use crate::monitor::Checkpoint;
use crate::parts::BoundSet;
use crate::parts::Placed;
use crate::{Cost, EventId, MeetId, MonitorId, Refusal, ResourceId, Solution, TaskId, TimeId};

/// Sets one property to a value. Executing it yields the step that reverses it.
#[derive(Clone, Copy, Debug)]
pub(super) enum Step {
    /// Of a meet and its followers.
    Time(MeetId, Option<TimeId>),
    Duration(MeetId, u32),
    /// Leaves times alone.
    MeetLeader(MeetId, Option<Placed>),
    MeetFixed(MeetId, bool),
    SplitFixed(MeetId, bool),
    MeetBounds(MeetId, BoundSet),
    /// Of a task and its followers.
    Resource(TaskId, Option<ResourceId>),
    /// Leaves resources alone.
    TaskLeader(TaskId, Option<TaskId>),
    TaskFixed(TaskId, bool),
    TaskBounds(TaskId, BoundSet),
    TaskInUse(TaskId, bool),
    Attached(MonitorId, bool),
    Cutoff(MonitorId, u32),
    Adjustment(MonitorId, u32),
}

#[derive(Clone, Debug, Default)]
pub(super) struct Journal {
    /// What undoes each step since the outermost open mark.
    reversals: Vec<Step>,
    marks: Vec<OpenMark>,
    /// Steps must be kept though no mark is open, since a compound change may yet be refused.
    attempting: bool,
    /// Names the present state. Undoing brings back the old name.
    state: u64,
    /// The last number given to a state or a mark.
    serial: u64,
}

#[derive(Clone, Copy, Debug)]
struct OpenMark {
    serial: u64,
    steps: usize,
    state: u64,
    monitors: Checkpoint,
}

/// A state of a solution to come back to. End it with [`Solution::undo`] or [`Solution::keep`].
///
/// Marks nest, and ending one ends those made after it. While any is open the journal grows. A mark belongs to the
/// solution that made it.
#[derive(Debug)]
#[must_use = "end it with `undo` or `keep`"]
pub struct Mark {
    depth: usize,
    serial: u64,
}

impl Mark {
    pub(crate) fn serial(&self) -> u64 {
        self.serial
    }
}

/// The changes since a mark, kept so that they can be redone after an undo.
#[derive(Clone, Debug)]
pub struct Path {
    start: u64,
    steps: Vec<Step>,
    cost: Cost,
}

impl Path {
    /// The cost of the solution at its end.
    pub fn cost(&self) -> Cost {
        self.cost
    }
}

/// The cheapest few of the paths tried from one mark.
#[derive(Clone, Debug)]
pub struct BestPaths {
    most: usize,
    paths: Vec<Path>,
}

impl BestPaths {
    /// Keeps at most `most` paths.
    pub fn new(most: usize) -> Self {
        Self { most, paths: Vec::new() }
    }

    /// Records the path from `mark` to the present state, if it is among the cheapest. Earlier paths win ties.
    pub fn offer(&mut self, solution: &mut Solution, mark: &Mark) {
        let cost = solution.cost();
        let rank = self.paths.partition_point(|path| path.cost <= cost);
        if rank < self.most {
            self.paths.insert(rank, solution.path(mark));
            self.paths.truncate(self.most);
        }
    }

    /// The paths, cheapest first.
    pub fn paths(&self) -> &[Path] {
        &self.paths
    }
}

impl Solution {
    /// Marks the present state.
    #[inline]
    pub fn mark(&mut self) -> Mark {
        if self.has_matching() {
            self.checkpoint_matching(self.journal.serial + 1, self.journal.marks.len());
        }
        let monitors = self.network.checkpoint(&self.parts);
        let journal = &mut self.journal;
        journal.serial += 1;
        let serial = journal.serial;
        journal.marks.push(OpenMark { serial, steps: journal.reversals.len(), state: journal.state, monitors });
        Mark { depth: journal.marks.len() - 1, serial }
    }

    /// Undoes every change since `mark`, and ends it.
    ///
    /// # Panics
    /// Like every method that takes a mark, if the mark has been ended by the end of an earlier one.
    #[inline]
    pub fn undo(&mut self, mark: Mark) {
        self.rewind(&mark);
        self.keep(mark);
    }

    /// Undoes every change since `mark`, and leaves it open for another try.
    #[inline]
    pub fn rewind(&mut self, mark: &Mark) {
        let open = self.open(mark);
        self.reverse_to::<false>(open.steps);
        self.network.restore(open.monitors);
        if let Some(matching) = &mut self.matching {
            matching.restore(mark.serial);
        }
        self.journal.state = open.state;
        self.journal.marks.truncate(mark.depth + 1);
    }

    /// Ends `mark` and keeps the changes. An earlier mark can still undo them.
    #[inline]
    pub fn keep(&mut self, mark: Mark) {
        self.open(&mark);
        self.journal.marks.truncate(mark.depth);
        if mark.depth == 0 {
            self.journal.reversals.clear();
            self.network.forget();
        }
    }

    /// Whether anything has been done since `mark` and not undone.
    #[inline]
    pub fn changed_since(&self, mark: &Mark) -> bool {
        self.journal.reversals.len() > self.open(mark).steps
    }

    /// The events of which a meet's time, duration or leader, or a task's resource or leader, has been set since
    /// `mark`, with repeats.
    pub fn events_changed_since(&self, mark: &Mark) -> impl Iterator<Item = EventId> {
        let steps = self.journal.reversals[self.open(mark).steps..].iter();
        let meets = steps.flat_map(|&step| {
            let (meet, task) = match step {
                Step::Time(meet, _) | Step::Duration(meet, _) | Step::MeetLeader(meet, _) => (Some(meet), None),
                Step::Resource(task, _) | Step::TaskLeader(task, _) => (None, Some(task)),
                _ => (None, None),
            };
            let followers = meet.into_iter().flat_map(|meet| self.meet(meet).followers().iter().map(|it| it.0));
            let tasks =
                task.into_iter().chain(task.into_iter().flat_map(|task| self.task(task).followers().iter().copied()));
            meet.into_iter().chain(followers).chain(tasks.filter_map(|task| self.task(task).meet()))
        });
        meets.filter_map(|meet| self.meet(meet).event())
    }

    /// The cost when `mark` was made.
    #[inline]
    pub fn cost_at(&self, mark: &Mark) -> Cost {
        self.open(mark).monitors.cost
    }

    /// Records the changes since `mark`.
    pub fn path(&mut self, mark: &Mark) -> Path {
        let (open, cost) = (self.open(mark), self.cost());
        // The journal holds only reversals. Playing them backwards yields the steps themselves.
        let reversals = self.journal.reversals.split_off(open.steps);
        let mut steps: Vec<Step> = reversals.iter().rev().map(|&step| self.execute::<false>(step)).collect();
        steps.reverse();
        for &step in &steps {
            self.execute::<false>(step);
        }
        self.journal.reversals.extend(reversals);
        self.refresh_domains();
        Path { start: open.state, steps, cost }
    }

    /// Makes a path's changes again. Meets and tasks get the ids that they had.
    ///
    /// # Errors
    /// Unless this solution is back in the state of the path's mark.
    ///
    /// # Panics
    /// A path belongs to the solution that recorded it. On any other, a clone included, this may panic or leave that
    /// solution invalid.
    pub fn redo(&mut self, path: &Path) -> Result<(), Refusal> {
        if path.start != self.journal.state {
            return Err(Refusal::WrongState);
        }
        path.steps.iter().for_each(|&step| self.step(step));
        self.refresh_domains();
        Ok(())
    }

    pub(crate) fn has_open_mark(&self) -> bool {
        !self.journal.marks.is_empty()
    }

    #[inline]
    fn open(&self, mark: &Mark) -> OpenMark {
        *self.journal.marks.get(mark.depth).filter(|open| open.serial == mark.serial).expect("the mark has ended")
    }

    #[inline]
    pub(super) fn checkpoint_of(&self, mark: &Mark) -> Checkpoint {
        self.open(mark).monitors
    }

    /// Executes a step, and journals it.
    #[inline(always)]
    pub(super) fn step(&mut self, step: Step) {
        let reversal = self.execute::<true>(step);
        if self.has_matching() {
            self.notify_matching(reversal);
        }
        let journal = &mut self.journal;
        journal.serial += 1;
        journal.state = journal.serial;
        if journal.attempting || !journal.marks.is_empty() {
            journal.reversals.push(reversal);
        }
    }

    /// Makes a change of several steps, all or none. Unlike a mark, it does not bring the monitors up to date.
    pub(crate) fn attempt<T>(&mut self, change: impl FnOnce(&mut Self) -> Result<T, Refusal>) -> Result<T, Refusal> {
        let (steps, state) = (self.journal.reversals.len(), self.journal.state);
        let nested = std::mem::replace(&mut self.journal.attempting, true);
        let outcome = change(self);
        self.journal.attempting = nested;
        if outcome.is_err() {
            self.reverse_to::<true>(steps);
            self.journal.state = state;
        } else if !nested && self.journal.marks.is_empty() {
            self.journal.reversals.clear();
        }
        self.refresh_domains();
        outcome
    }

    #[inline]
    fn reverse_to<const NOTIFY: bool>(&mut self, steps: usize) {
        while self.journal.reversals.len() > steps
            && let Some(reversal) = self.journal.reversals.pop()
        {
            self.execute::<NOTIFY>(reversal);
        }
        self.refresh_domains();
    }
}
