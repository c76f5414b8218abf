//! Keeps the matching's graph in step with the meets and tasks of a solution.

use smallvec::SmallVec;

use super::graph::{Edges, Graph, Node, Place};
use super::{Demand, MatchingScope, MatchingSetup, WorkloadRequirement, workload};
use crate::{DemandId, EventId, Id, IdSet, IdVec, MeetId, Point, ResourceId, Rule, RuleView, Solution, TaskId, TimeId};

#[derive(Clone, Debug, Default)]
struct TaskState {
    /// One for each offset that it has ever had.
    demands: SmallVec<[DemandId; 4]>,
    /// Its domain while it has no resource, good for as long as the epoch is the matching's.
    domain: Option<u32>,
    epoch: u64,
    detached: bool,
}

#[derive(Clone, Copy, Debug)]
struct Checkpoint {
    mark: u64,
    log_len: usize,
    epoch: u64,
}

#[derive(Clone, Debug)]
pub(crate) struct Matching {
    pub(super) setup: MatchingSetup,
    pub(super) graph: Graph,
    pub(super) demands: IdVec<DemandId, Demand>,
    /// The resource in each row.
    pub(super) row_resources: Vec<ResourceId>,
    /// `None` for a resource that is out of scope, or may clash. A row is also the number of its own domain.
    rows: IdVec<ResourceId, Option<u32>>,
    /// The meet and offset of each column after those of the cycle.
    pub(super) local_columns: Vec<(MeetId, u32)>,
    columns_of: Vec<SmallVec<[u32; 2]>>,
    /// The slots that are in scope, and whether each makes a demand while it has no resource.
    slots: IdVec<EventId, SmallVec<[(u32, bool); 2]>>,
    tasks: Vec<TaskState>,
    pub(super) requirements: IdVec<ResourceId, Vec<WorkloadRequirement>>,
    workload_demands: IdVec<ResourceId, Vec<DemandId>>,
    /// Rises whenever the domain of any task may have changed.
    epoch: u64,
    changed_meets: Vec<MeetId>,
    changed_tasks: Vec<TaskId>,
    all_changed: bool,
    checkpoints: Vec<Checkpoint>,
}

impl Matching {
    pub(super) fn new(solution: &Solution, setup: MatchingSetup) -> Self {
        let instance = solution.instance();
        let in_scope = |resource_type| setup.scope == MatchingScope::All || instance.has_open_slots(resource_type);
        let covered = |event: EventId| {
            let slots = instance.slots(event).iter().zip(0..).filter(|(slot, _)| in_scope(slot.resource_type));
            slots.map(|(slot, index)| (index, slot.preassigned.is_some())).collect()
        };
        let mut slots: IdVec<EventId, SmallVec<[(u32, bool); 2]>> = instance.events().ids().map(covered).collect();
        let mut exclusive = IdSet::default();
        for constraint in instance.constraints().iter().filter(|constraint| constraint.weight > 0) {
            let rule = match constraint.view() {
                RuleView::Standard(rule) => rule,
                RuleView::SplitAssignmentsMaximum(_)
                | RuleView::IdleTimesWithHoles(_)
                | RuleView::ForbiddenSeparation(_)
                | RuleView::PlaceChanges(_) => continue,
            };
            match rule {
                Rule::AvoidClashes { resources } if constraint.required => {
                    exclusive.extend(instance.selected_resources(resources));
                }
                Rule::AssignResource { .. } if constraint.required || setup.soft_demand => {
                    for point in instance.points(rule) {
                        let Point::Slot(event, wanted) = point else { continue };
                        slots[event].iter_mut().for_each(|(slot, demands)| *demands |= *slot as usize == wanted);
                    }
                }
                _ => (),
            }
        }
        let types = instance.resource_types().ids().filter(|&it| in_scope(it));
        let of_types = types.flat_map(|it| instance.resources_of_type(it)).copied();
        let row_resources: Vec<ResourceId> = of_types.filter(|&resource| exclusive.contains(resource)).collect();
        let mut graph = Graph::new(row_resources.len(), instance.times().len());
        let mut rows = IdVec::filled(None, instance.resources().len());
        for (&resource, row) in row_resources.iter().zip(0..) {
            rows[resource] = Some(graph.domain([row]));
        }
        Self {
            setup,
            graph,
            demands: IdVec::default(),
            row_resources,
            local_columns: Vec::new(),
            columns_of: Vec::new(),
            slots,
            tasks: vec![TaskState::default(); solution.task_capacity()],
            requirements: IdVec::filled(Vec::new(), rows.len()),
            workload_demands: IdVec::filled(Vec::new(), rows.len()),
            rows,
            epoch: 1,
            changed_meets: Vec::new(),
            changed_tasks: Vec::new(),
            all_changed: true,
            checkpoints: Vec::new(),
        }
    }

    pub(super) fn supplies(&self, resource: ResourceId) -> bool {
        self.rows[resource].is_some()
    }

    pub(super) fn demands_of(&self, task: TaskId) -> impl Iterator<Item = DemandId> {
        let all = self.tasks.get(task.index()).into_iter().flat_map(|state| state.demands.iter().copied());
        all.filter(|&demand| self.graph.nodes[demand].edges.is_some())
    }

    pub(super) fn workload_demand_count(&self, resource: ResourceId) -> usize {
        self.workload_demands[resource].len()
    }

    pub(super) fn set_attached(&mut self, task: TaskId, attached: bool) {
        if let Some(state) = self.tasks.get_mut(task.index()) {
            state.detached = !attached;
            self.changed_tasks.push(task);
            self.forget();
        }
    }

    pub(super) fn set_requirements(&mut self, resource: ResourceId, requirements: Vec<WorkloadRequirement>) {
        let Some(domain) = self.rows[resource] else { return };
        for demand in std::mem::take(&mut self.workload_demands[resource]) {
            self.graph.connect(demand, None);
        }
        for (requirement, count) in workload::free_times(&requirements) {
            let place = self.graph.place(requirement.times.iter().map(|time| time.0).collect());
            for _ in 0..count {
                let (times, origin) = (requirement.times.clone(), requirement.origin);
                let demand = self.add_demand(Demand::Workload { resource, times, origin });
                self.workload_demands[resource].push(demand);
                self.graph.connect(demand, Some(Edges { place, domain }));
            }
        }
        self.requirements[resource] = requirements;
        self.graph.settle();
        self.forget();
    }

    fn add_demand(&mut self, demand: Demand) -> DemandId {
        if let Some(evenness) = &mut self.graph.evenness {
            evenness.add_demand(&demand);
        }
        self.graph.nodes.push(Node::default());
        self.demands.push(demand)
    }

    /// A meet's time, duration, leader or bounds have changed.
    pub(crate) fn meet_changed(&mut self, meet: MeetId) {
        self.changed_meets.push(meet);
        self.limit_notes();
    }

    /// A task's resource has changed.
    pub(crate) fn task_changed(&mut self, task: TaskId) {
        self.changed_tasks.push(task);
        self.limit_notes();
    }

    /// A task's bounds, leader or followers have changed.
    pub(crate) fn domain_changed(&mut self, task: TaskId) {
        self.epoch += 1;
        self.task_changed(task);
    }

    /// The notes must not grow without end while nobody asks for the matching.
    fn limit_notes(&mut self) {
        if self.changed_meets.len() + self.changed_tasks.len() > self.tasks.len() {
            self.all_changed = true;
            self.changed_meets.clear();
            self.changed_tasks.clear();
        }
    }

    #[inline]
    pub(super) fn is_behind(&self) -> bool {
        self.all_changed || !self.changed_meets.is_empty() || !self.changed_tasks.is_empty()
    }

    pub(super) fn catch_up(&mut self, solution: &Solution) {
        if std::mem::take(&mut self.all_changed) {
            (0..solution.meet_capacity()).for_each(|meet| self.update_meet(solution, MeetId::new(meet)));
        }
        while let Some(meet) = self.changed_meets.pop() {
            // Domains narrow upwards, while times pass downwards.
            let top = if self.setup.kind.follows_meets() { meet } else { solution.meet_root(meet).0 };
            self.update_meet(solution, top);
            solution.meet(top).followers().iter().for_each(|&(follower, _)| self.update_meet(solution, follower));
        }
        while let Some(task) = self.changed_tasks.pop() {
            let root = solution.task_root(task);
            for &member in solution.task(root).followers().iter().chain([&root]) {
                let task = solution.task(member);
                let Some((meet, event)) = task.meet.and_then(|it| Some((it, solution.meet(it).event?))) else {
                    continue;
                };
                if let Some(&(_, wanted)) = self.slots[event].iter().find(|&&(slot, _)| slot == task.slot) {
                    self.update_task(solution, meet, member, wanted);
                }
            }
        }
        self.graph.settle();
    }

    fn update_meet(&mut self, solution: &Solution, id: MeetId) {
        let meet = solution.meet(id);
        let Some(event) = meet.event else { return };
        for index in 0..self.slots[event].len() {
            let (slot, wanted) = self.slots[event][index];
            self.update_task(solution, id, meet.task(slot as usize), wanted);
        }
    }

    fn update_task(&mut self, solution: &Solution, meet: MeetId, task: TaskId, wanted: bool) {
        let duration = solution.meet(meet).duration;
        for offset in self.tasks[task.index()].demands.len() as u32..duration {
            let demand = self.add_demand(Demand::Task { task, offset });
            self.tasks[task.index()].demands.push(demand);
        }
        let domain = if duration == 0 { None } else { self.domain(solution, task, wanted) };
        for offset in 0..self.tasks[task.index()].demands.len() as u32 {
            let edges = domain.filter(|_| offset < duration);
            let edges = edges.map(|domain| Edges { place: self.place(solution, meet, offset), domain });
            self.graph.connect(self.tasks[task.index()].demands[offset as usize], edges);
        }
    }

    /// `None` if the task makes no demand.
    fn domain(&mut self, solution: &Solution, id: TaskId, wanted: bool) -> Option<u32> {
        let (task, follows) = (solution.task(id), self.setup.kind.follows_tasks());
        let state = &mut self.tasks[id.index()];
        if state.detached {
            return None;
        }
        if let Some(resource) = task.resource.filter(|_| follows || task.preassigned) {
            return self.rows[resource];
        }
        if !wanted {
            return None;
        }
        if state.epoch != self.epoch {
            let resources = solution.task_domain(if follows { solution.task_root(id) } else { id });
            let rows: Option<Vec<u32>> = resources.iter().map(|resource| self.rows[resource]).collect();
            (state.domain, state.epoch) = (rows.map(|rows| self.graph.domain(rows)), self.epoch);
        }
        state.domain
    }

    #[inline]
    fn place(&mut self, solution: &Solution, id: MeetId, offset: u32) -> Place {
        let meet = solution.meet(id);
        if !self.setup.kind.follows_meets() {
            return self.graph.place(meet.domain.iter().map(|start: TimeId| start.0 + offset).collect());
        }
        if let Some(time) = meet.time {
            return Place::Column(time.0 + offset);
        }
        let (root, start) = solution.meet_root(id);
        self.columns_of.resize(self.columns_of.len().max(root.index() + 1), SmallVec::new());
        let columns = &mut self.columns_of[root.index()];
        for next in columns.len() as u32..=start + offset {
            columns.push(self.graph.add_column());
            self.local_columns.push((root, next));
        }
        Place::Column(columns[(start + offset) as usize])
    }

    /// Notes the state at a new mark. The matching is settled, and `depth` marks are open besides.
    pub(crate) fn checkpoint(&mut self, mark: u64, depth: usize) {
        if depth == 0 {
            self.forget();
        }
        self.checkpoints.resize(depth, Checkpoint { mark: 0, log_len: 0, epoch: 0 });
        self.checkpoints.push(Checkpoint { mark, log_len: self.graph.log_len(), epoch: self.epoch });
    }

    fn checkpoint_at(&self, mark: u64) -> Option<Checkpoint> {
        self.checkpoints.iter().rev().find(|checkpoint| checkpoint.mark == mark).copied()
    }

    /// The meets and tasks are back as they were at a mark.
    #[inline(never)]
    pub(crate) fn restore(&mut self, mark: u64) {
        self.changed_meets.clear();
        self.changed_tasks.clear();
        let checkpoint = self.checkpoint_at(mark);
        self.all_changed = checkpoint.is_none();
        if let Some(checkpoint) = checkpoint {
            self.graph.undo_to(checkpoint.log_len);
        }
        if checkpoint.is_none_or(|checkpoint| checkpoint.epoch != self.epoch) {
            self.epoch += 1;
        }
    }

    /// An undo past this point will have to look at every task.
    pub(super) fn forget(&mut self) {
        self.checkpoints.clear();
        self.graph.forget();
    }

    pub(super) fn unmatched_since(&self, mark: u64) -> Vec<DemandId> {
        match self.checkpoint_at(mark) {
            Some(checkpoint) if !self.graph.unmatched.is_empty() => self.graph.unmatched_since(checkpoint.log_len),
            _ => self.graph.unmatched.clone(),
        }
    }
}
