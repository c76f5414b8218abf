//! Bounds, which narrow the domains of meets and tasks.

use indexmap::IndexSet;

use super::journal::Step;
use crate::parts::{BoundSet, Meet};
use crate::{
    Id, IdVec, MeetBoundId, MeetId, Refusal, ResourceId, ResourceSet, Solution, TaskBoundId, TaskId, TimeId, TimeSet,
};

/// A limit on where meets may start. It can differ by duration, so it still holds after a split or a merge.
///
/// ```
/// use khe_platform::{Id, MeetBound, TimeId, TimeSet};
/// let mornings = TimeSet::below(4);
/// let doubles_start_at: TimeSet = [0, 2].into_iter().map(TimeId::new).collect();
/// let bound = MeetBound::running_within(mornings).with_duration(2, doubles_start_at);
/// ```
#[derive(Clone, Debug, Default)]
pub struct MeetBound {
    starts: Option<TimeSet>,
    occupies: Option<TimeSet>,
    by_duration: Vec<Option<TimeSet>>,
}

impl MeetBound {
    /// Meets start at these times.
    pub fn starting_within(times: TimeSet) -> Self {
        Self { starts: Some(times), ..Self::default() }
    }

    /// Meets run only at these times.
    pub fn running_within(times: TimeSet) -> Self {
        Self { occupies: Some(times), ..Self::default() }
    }

    /// Besides that, meets of this duration start at these times.
    #[must_use]
    pub fn with_duration(mut self, duration: u32, times: TimeSet) -> Self {
        let index = duration as usize;
        self.by_duration.resize(self.by_duration.len().max(index + 1), None);
        self.by_duration[index] = Some(times);
        self
    }

    #[inline]
    fn start_sets(&self, duration: u32) -> impl Iterator<Item = &TimeSet> {
        self.starts.iter().chain(self.by_duration.get(duration as usize).and_then(Option::as_ref))
    }

    #[inline]
    fn allows(&self, duration: u32, start: TimeId) -> bool {
        self.start_sets(duration).all(|starts| starts.contains(start))
            && self.occupies.as_ref().is_none_or(|times| (0..duration).all(|later| times.contains(start.plus(later))))
    }

    /// Narrows the domain of a leader, `offset` times into which a meet of this duration starts.
    fn narrow(&self, domain: &mut TimeSet, duration: u32, offset: u32) {
        for starts in self.start_sets(duration) {
            domain.intersect_shifted(starts, offset);
        }
        if let Some(times) = &self.occupies {
            (0..duration).for_each(|later| domain.intersect_shifted(times, offset + later));
        }
    }
}

/// All the bounds of one kind that were ever registered, and all the sets of them that were ever used.
#[derive(Clone, Debug)]
pub(super) struct Registry<I, Bound> {
    bounds: IdVec<I, Bound>,
    sets: IndexSet<Vec<I>>,
}

impl<I: Id, Bound> Registry<I, Bound> {
    pub(super) fn new() -> Self {
        Self { bounds: IdVec::default(), sets: IndexSet::from([Vec::new()]) }
    }

    #[inline]
    fn ids(&self, set: BoundSet) -> &[I] {
        &self.sets[set.0 as usize]
    }

    #[inline]
    fn members(&self, set: BoundSet) -> impl Iterator<Item = &Bound> {
        self.ids(set).iter().map(|&id| &self.bounds[id])
    }

    fn edit(&mut self, set: BoundSet, change: impl FnOnce(&mut Vec<I>)) -> BoundSet {
        let mut ids = self.ids(set).to_vec();
        change(&mut ids);
        ids.sort_unstable();
        ids.dedup();
        BoundSet(self.sets.insert_full(ids).0 as u32)
    }

    pub(super) fn union(&mut self, a: BoundSet, b: BoundSet) -> BoundSet {
        if a == b {
            return a;
        }
        let more = self.ids(b).to_vec();
        self.edit(a, |ids| ids.extend(more))
    }
}

impl Solution {
    /// Registers a bound, to be put on any number of meets.
    pub fn new_meet_bound(&mut self, bound: MeetBound) -> MeetBoundId {
        self.meet_bounds.bounds.push(bound)
    }

    /// Puts a bound on a meet. Both parts of a split keep it, and a merge has the bounds of both.
    ///
    /// # Errors
    /// If the meet's present time breaks the bound.
    pub fn add_meet_bound(&mut self, meet: MeetId, bound: MeetBoundId) -> Result<(), Refusal> {
        let bounds = self.meet_bounds.edit(self.existing_meet(meet)?.bounds, |ids| ids.push(bound));
        self.attempt(|solution| {
            solution.step(Step::MeetBounds(meet, bounds));
            solution.check_domain(meet)
        })
    }

    /// Takes a bound off a meet, if it has it.
    pub fn remove_meet_bound(&mut self, meet: MeetId, bound: MeetBoundId) {
        if self.meet_bounds(meet).contains(&bound) {
            let bounds = self.meet_bounds.edit(self.meet(meet).bounds, |ids| ids.retain(|&id| id != bound));
            self.step(Step::MeetBounds(meet, bounds));
            self.refresh_domains();
        }
    }

    /// The bounds on a meet.
    pub fn meet_bounds(&self, meet: MeetId) -> &[MeetBoundId] {
        self.meet_bounds.ids(self.meet(meet).bounds)
    }

    /// Whether a meet's own bounds would let it start at `time` if it had this duration. It is a quick way to rule
    /// out a split or a merge.
    #[inline]
    pub fn bounds_allow(&self, meet: MeetId, duration: u32, time: TimeId) -> bool {
        self.meet_bounds.members(self.meet(meet).bounds).all(|bound| bound.allows(duration, time))
    }

    /// Registers a bound that allows only these resources, to be put on any number of tasks.
    pub fn new_task_bound(&mut self, resources: ResourceSet) -> TaskBoundId {
        self.task_bounds.bounds.push(resources)
    }

    /// Puts a bound on a task. Both parts of a split keep it, and a merge has the bounds of both.
    ///
    /// # Errors
    /// If the task's present resource breaks the bound.
    pub fn add_task_bound(&mut self, task: TaskId, bound: TaskBoundId) -> Result<(), Refusal> {
        let held = self.existing_task(task)?;
        if held.resource.is_some_and(|resource| !self.task_bounds.bounds[bound].contains(resource)) {
            return Err(Refusal::OutsideDomain);
        }
        let bounds = self.task_bounds.edit(held.bounds, |ids| ids.push(bound));
        self.step(Step::TaskBounds(task, bounds));
        Ok(())
    }

    /// Takes a bound off a task, if it has it.
    pub fn remove_task_bound(&mut self, task: TaskId, bound: TaskBoundId) {
        if self.task_bounds(task).contains(&bound) {
            let bounds = self.task_bounds.edit(self.task(task).bounds, |ids| ids.retain(|&id| id != bound));
            self.step(Step::TaskBounds(task, bounds));
        }
    }

    /// The bounds on a task.
    pub fn task_bounds(&self, task: TaskId) -> &[TaskBoundId] {
        self.task_bounds.ids(self.task(task).bounds)
    }

    /// Whether a resource is in a task's domain: of its type, and within its own and its followers' preassignments
    /// and bounds.
    #[inline]
    pub fn task_allows(&self, task: TaskId, resource: ResourceId) -> bool {
        let allows = |member: TaskId| {
            let member = self.task(member);
            (!member.preassigned || member.resource == Some(resource))
                && self.task_bounds.members(member.bounds).all(|allowed| allowed.contains(resource))
        };
        self.instance.resources()[resource].resource_type == self.task(task).resource_type
            && allows(task)
            && self.task(task).followers.iter().copied().all(allows)
    }

    /// The resources that a task [allows](Self::task_allows).
    pub fn task_domain(&self, task: TaskId) -> ResourceSet {
        let of_type = self.instance.resources_of_type(self.task(task).resource_type);
        let mut domain: ResourceSet = of_type.iter().copied().collect();
        for member in self.task(task).followers.iter().chain([&task]).map(|&member| self.task(member)) {
            if member.preassigned {
                domain.intersect(&member.resource.into_iter().collect());
            }
            self.task_bounds.members(member.bounds).for_each(|allowed| domain.intersect(allowed));
        }
        domain
    }

    /// Notes that the cached domains of a meet and its leaders need working out again.
    pub(super) fn domain_is_stale(&mut self, meet: MeetId) {
        let mut next = Some(meet);
        while let Some(meet) = next {
            self.stale_domains.push(meet);
            next = self.meet(meet).leader.map(|(leader, _)| leader);
        }
    }

    #[inline]
    pub(super) fn refresh_domains(&mut self) {
        if !self.stale_domains.is_empty() {
            self.refresh_stale_domains();
        }
    }

    fn refresh_stale_domains(&mut self) {
        self.stale_domains.sort_unstable();
        self.stale_domains.dedup();
        while let Some(id) = self.stale_domains.pop() {
            let (domain, pinned) = self.work_out_domain(self.meet(id));
            let meet = &mut self.parts.meets[id];
            (meet.domain, meet.pinned) = (domain, pinned);
        }
    }

    fn work_out_domain(&self, leader: &Meet) -> (TimeSet, bool) {
        if leader.duration == 0 {
            return (TimeSet::default(), false);
        }
        let mut domain = TimeSet::below((self.instance.times().len() + 1).saturating_sub(leader.duration as usize));
        let mut pinned = false;
        let followers = leader.followers.iter().map(|&(follower, offset)| (self.meet(follower), offset));
        for (member, offset) in [(leader, 0)].into_iter().chain(followers) {
            if let Some(time) = self.preassigned_time(member) {
                domain = time.minus(offset).filter(|&start| domain.contains(start)).into_iter().collect();
                pinned = true;
            }
            for bound in self.meet_bounds.members(member.bounds) {
                bound.narrow(&mut domain, member.duration, offset);
            }
        }
        (domain, pinned)
    }

    /// After a change of structure: is the tree that this meet is in still at a time that it allows?
    pub(super) fn check_domain(&mut self, meet: MeetId) -> Result<(), Refusal> {
        self.refresh_domains();
        let root = self.meet(self.meet_root(meet).0);
        root.admits(root.time)
    }
}
