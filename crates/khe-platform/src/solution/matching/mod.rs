//! The global tixel matching, which sees a shortage of resources before any are assigned.
//!
//! A tixel is one resource at one time. Each time of each task demands one, and each can be supplied once. `graph`
//! keeps a maximum matching, `tracker` keeps the graph in step with a solution, and the rest is what solvers see.

mod diagnosis;
mod evenness;
mod graph;
mod journal;
mod setup;
#[cfg(test)]
mod tests;
mod tracker;
mod workload;

pub use diagnosis::{HallSet, Tixel};
pub use evenness::Unevenness;
pub use setup::{MatchingKind, MatchingScope, MatchingSetup};
pub(super) use tracker::Matching;
pub use workload::WorkloadRequirement;

use crate::{Cost, DemandId, Mark, MonitorId, ResourceId, Solution, TaskId, TimeSet};

/// What a demand node of the matching stands for.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Demand {
    /// One time of a task.
    Task {
        /// The task.
        task: TaskId,
        /// How far into the task's meet the time is.
        offset: u32,
    },
    /// A time that a resource must keep free.
    Workload {
        /// The resource.
        resource: ResourceId,
        /// The times, any one of which will do.
        times: TimeSet,
        /// The monitor whose limit this is.
        origin: Option<MonitorId>,
    },
}

impl Solution {
    /// Starts the global tixel matching, in place of any that there was.
    ///
    /// It follows every change, and an undo puts it back exactly as it was. It is no part of [`cost`](Self::cost):
    /// a solver that wants its guidance reads [`guided_cost`](Self::guided_cost). Its settings are not journalled.
    ///
    /// Begin it once links and task domains are in place, since workload requirements are worked out from them.
    ///
    /// ```
    /// # use khe_platform::*;
    /// # let mut school = InstanceBuilder::new("school");
    /// # let monday = school.times.push(Time::new("Mon"));
    /// # let tuesday = school.times.push(Time::new("Tue"));
    /// # let rooms = school.resource_types.push(ResourceType::new("Room"));
    /// # let lab = school.resources.push(Resource::new("Lab", rooms));
    /// # let [physics, biology] = ["Physics", "Biology"].map(|id| {
    /// #     let mut event = Event::new(id, 1);
    /// #     event.resources.push(EventResource::open("Room", rooms));
    /// #     school.events.push(event)
    /// # });
    /// # let assign = Rule::AssignResource { events: Events::of([physics, biology]), role: "Room".into() };
    /// # school.constraints.push(Constraint::hard("assign", assign));
    /// # school.constraints.push(Constraint::hard("clashes", Rule::AvoidClashes { resources: Resources::of([lab]) }));
    /// # let mut solution = Solution::new(&school.build()?);
    /// # let [physics, biology] = [physics, biology].map(|event| solution.meets_of(event).next().unwrap());
    /// // Two lessons need a room, and the school has one.
    /// solution.begin_matching(MatchingSetup::default());
    /// solution.move_meet(physics, monday)?;
    /// solution.move_meet(biology, monday)?;
    /// assert_eq!(solution.unmatched_demand(), 1);
    /// solution.move_meet(biology, tuesday)?;
    /// assert_eq!(solution.unmatched_demand(), 0);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn begin_matching(&mut self, setup: MatchingSetup) {
        let mut matching = Matching::new(self, setup);
        if setup.workloads {
            for (resource, requirements) in workload::requirements(self, |resource| matching.supplies(resource)) {
                matching.set_requirements(resource, requirements);
            }
        }
        self.matching = Some(Box::new(matching));
    }

    /// Ends the matching, and evenness monitoring with it.
    pub fn end_matching(&mut self) {
        self.matching = None;
    }

    /// How the matching was begun, if there is one.
    pub fn matching_setup(&self) -> Option<MatchingSetup> {
        self.matching.as_ref().map(|matching| matching.setup)
    }

    /// Whether there is a matching. Without one there is no demand, so none is unmatched.
    #[inline]
    pub fn has_matching(&self) -> bool {
        self.matching.is_some()
    }

    /// Sets the cost of one unmatched demand node.
    pub fn set_matching_weight(&mut self, weight: Cost) {
        if let Some(matching) = &mut self.matching {
            matching.setup.weight = weight;
        }
    }

    /// Takes a task's demand nodes out of the matching, or puts them back.
    pub fn set_demand_attached(&mut self, task: TaskId, attached: bool) {
        if let Some(matching) = &mut self.matching {
            matching.set_attached(task, attached);
        }
    }

    /// The number of demand nodes that a maximum matching leaves out. No further assignment can lower it.
    #[inline]
    pub fn unmatched_demand(&mut self) -> usize {
        self.demand_defects().len()
    }

    /// The demand nodes that the present maximum matching leaves out, in order of id.
    ///
    /// The true defect is a node with its [competitors](Self::competitors), any of which might have been left out.
    #[inline]
    pub fn demand_defects(&mut self) -> &[DemandId] {
        self.settled_matching().map_or(&[], |matching| &matching.graph.unmatched)
    }

    /// The demand defects that have arisen or moved since `mark`. They are all of them, if the matching has been begun
    /// or its settings changed since then.
    pub fn new_demand_defects(&mut self, mark: &Mark) -> Vec<DemandId> {
        self.settled_matching().map_or_else(Vec::new, |matching| matching.unmatched_since(mark.serial()))
    }

    /// Whether a demand node is in the matching's graph, and left out of the matching.
    pub fn is_unmatched(&mut self, demand: DemandId) -> bool {
        self.settled_matching().is_some_and(|matching| matching.graph.nodes[demand].is_unmatched())
    }

    /// The matching's weight for each unmatched demand node.
    #[inline]
    pub fn demand_cost(&mut self) -> Cost {
        self.settled_matching().map_or(Cost::ZERO, |it| it.setup.weight * it.graph.unmatched.len() as i64)
    }

    /// The [cost](Self::cost), plus the [demand cost](Self::demand_cost) and the [evenness cost](Self::evenness_cost).
    #[inline]
    pub fn guided_cost(&mut self) -> Cost {
        self.cost() + self.demand_cost() + self.evenness_cost()
    }

    /// What a demand node stands for.
    ///
    /// # Panics
    /// If there is no matching.
    pub fn demand(&self, demand: DemandId) -> &Demand {
        &self.matching.as_ref().expect("only a matching has demand nodes").demands[demand]
    }

    /// A task's demand nodes that are in the matching's graph, by offset.
    pub fn demands_of(&mut self, task: TaskId) -> Vec<DemandId> {
        self.settled_matching().map_or_else(Vec::new, |matching| matching.demands_of(task).collect())
    }

    /// The matching is lazy: changes are noted, and worked through here.
    #[inline]
    pub(super) fn settled_matching(&mut self) -> Option<&mut Matching> {
        if self.matching.as_ref()?.is_behind() {
            self.settle_matching();
        }
        self.matching.as_deref_mut()
    }

    #[inline(never)]
    fn settle_matching(&mut self) {
        if let Some(mut matching) = self.matching.take() {
            matching.catch_up(self);
            if !self.has_open_mark() {
                matching.forget();
            }
            self.matching = Some(matching);
        }
    }
}
