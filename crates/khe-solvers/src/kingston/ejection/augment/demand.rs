//! Clashes, and demand that the matching cannot supply.

use khe_platform::{Demand, DemandId, Occupancy, ResourceId, TimeId, TimeSet};

use super::Meets;
use crate::kingston::ejection::task_repairs::Tasks;
use crate::kingston::ejection::{Chain, Flow};
use crate::kingston::tuning::TUNING;
use crate::model::times_from;

impl Chain<'_> {
    pub(super) fn augment_demand(&mut self, demand: DemandId) -> Flow {
        let mut meets: Vec<(_, u32, Option<ResourceId>)> = Vec::new();
        let mut limits: Vec<(ResourceId, TimeSet)> = Vec::new();
        self.context.spend(4);
        for competitor in self.solution.nearest_competitors(demand, TUNING.max_demand_competitors) {
            match self.solution.demand(competitor) {
                Demand::Workload { resource, times, .. } => limits.push((*resource, times.clone())),
                &Demand::Task { task, offset } => {
                    let task = self.solution.task(task);
                    let mover = |meet| self.solution.meet_mover(meet).0;
                    // An unassigned meet belongs to a later layer, or to another part of this chain.
                    let is_placed =
                        |&meet: &_| self.solution.meet(mover(meet)).target() != khe_platform::MeetTarget::None;
                    let is_new = |&meet: &_| meets.iter().all(|known| mover(known.0) != mover(meet));
                    if let Some(meet) = task.meet().filter(is_placed).filter(is_new) {
                        meets.push((meet, offset, task.resource()));
                    }
                }
            }
        }
        self.shuffle(&mut meets);
        self.with_node_swaps(meets.iter().map(|it| it.0).collect(), |chain| {
            for &(meet, offset, resource) in &meets {
                let (at, duration) = (chain.solution.meet(meet).time(), chain.solution.meet(meet).duration());
                let at = at.map(|start| start.plus(offset));
                // A move within the times that are over their limit would change nothing.
                let limit = limits.iter().find(|it| Some(it.0) == resource && at.is_some_and(|at| it.1.contains(at)));
                chain.move_meet(meet, |start| match limit {
                    Some((_, times)) => !times.contains(start.plus(offset)),
                    None => times_from(start, duration).all(|time| Some(time) != at),
                })?;
            }
            Flow::Continue(())
        })
    }

    pub(super) fn augment_clashes(&mut self, resource: ResourceId) -> Flow {
        let is_clash = |&time: &TimeId| matches!(self.solution.occupancy(resource, time), Occupancy::Clash(_));
        let mut times: Vec<TimeId> = self.solution.busy_times(resource).iter().filter(is_clash).collect();
        self.shuffle(&mut times);
        for time in times {
            let tasks: Tasks = self.solution.tasks_at(resource, time).collect();
            for task in self.roots(tasks.clone()) {
                self.move_task(task, |_| true)?;
                self.unassign_task(task)?;
            }
            let meets = self.distinct(tasks.iter().filter_map(|&task| self.solution.task(task).meet()).collect());
            self.with_node_swaps(meets.clone(), |chain| {
                meets.iter().try_for_each(|&meet| {
                    let duration = chain.solution.meet(meet).duration();
                    chain.move_whole_meet(meet, |start| times_from(start, duration).all(|it| it != time))?;
                    chain.move_part(meet, |_, duration, start| times_from(start, duration).all(|it| it != time))
                })
            })?;
        }
        Flow::Continue(())
    }

    fn with_node_swaps(&mut self, meets: Meets, moves: impl FnOnce(&mut Self) -> Flow) -> Flow {
        let swaps = |chain: &mut Self| meets.iter().try_for_each(|&meet| chain.swap_node(meet));
        if self.ejector.options.nodes_before_meets {
            swaps(self)?;
            moves(self)
        } else {
            moves(self)?;
            swaps(self)
        }
    }
}
