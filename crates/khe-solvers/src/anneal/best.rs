//! The best timetable so far, in a form that is quick to copy from a solution.

use khe_platform::{Cost, EventId, Id, Placement, ResourceId, TimeId, Timetable};

use super::model::Model;
use super::moves::Mover;
use super::roster::Grid;

#[derive(Clone, Debug, Default)]
pub(super) struct Best {
    pub(super) cost: Cost,
    meets: Vec<(EventId, u32, Option<TimeId>)>,
    /// The resources in the open slots of each meet in turn.
    resources: Vec<Option<ResourceId>>,
    /// A roster is kept as a grid in place of those two lists, since most of its tasks may be open.
    grid: Grid,
}

impl Best {
    pub(super) fn new(mover: &mut Mover) -> Self {
        let mut best = Self::default();
        best.record(mover);
        best
    }

    /// Copies the mover's solution, and returns the work that this took.
    pub(super) fn record(&mut self, mover: &mut Mover) -> u64 {
        let (solution, model) = (&mut mover.solution, mover.model);
        self.cost = solution.cost();
        if model.roster.is_some() {
            self.grid.clone_from(&mover.grid);
            return self.grid.size() as u64 / 2048;
        }
        self.meets.clear();
        self.resources.clear();
        for meet in solution.meets().map(|meet| solution.meet(meet)) {
            let Some(event) = meet.event() else { continue };
            self.meets.push((event, meet.duration(), meet.time()));
            let open = model.events[event].open.iter();
            self.resources.extend(open.map(|open| solution.task(meet.task(open.slot)).resource()));
        }
        solution.meet_capacity() as u64 / 64
    }

    /// Takes a mover back to this timetable.
    pub(super) fn restore(&self, mover: &mut Mover) {
        match mover.model.roster {
            Some(_) => mover.grid.copy_from(&mut mover.solution, &self.grid),
            None => mover.resume(mover.model.solution_from(&self.timetable(mover.model))),
        }
    }

    pub(super) fn timetable(&self, model: &Model) -> Timetable {
        let mut placements =
            if model.roster.is_some() { self.roster_placements(model) } else { self.school_placements(model) };
        placements.sort_by_key(|placement| (placement.event, placement.time));
        Timetable::new(model.blank.instance(), placements).expect("it was copied from a solution")
    }

    fn school_placements(&self, model: &Model) -> Vec<Placement> {
        let mut assigned = self.resources.iter();
        let place = |&(event, duration, time): &(EventId, u32, Option<TimeId>)| {
            let mut resources = vec![None; model.blank.instance().slots(event).len()];
            model.events[event]
                .open
                .iter()
                .zip(&mut assigned)
                .for_each(|(open, &assigned)| resources[open.slot] = assigned);
            Placement { event, duration, time, resources }
        };
        self.meets.iter().map(place).collect()
    }

    fn roster_placements(&self, model: &Model) -> Vec<Placement> {
        // No event is split, so there is one placement for each event, in order.
        let mut placements = model.blank.timetable().placements().to_vec();
        for (task, nurse) in self.grid.assigned() {
            let task = model.blank.task(task);
            if let Some(event) = task.meet().and_then(|meet| model.blank.meet(meet).event()) {
                placements[event.index()].resources[task.slot()] = Some(nurse);
            }
        }
        placements
    }
}
