//! A quick copy of the best timetable so far.

use khe_platform::{Cost, EventId, Id, Placement, ResourceId, TimeId, Timetable};

use super::model::Model;
use super::moves::Mover;
use super::rota::Rows;

#[derive(Clone, Debug, Default)]
pub(super) struct Best {
    pub(super) cost: Cost,
    meets: Vec<(EventId, u32, Option<TimeId>)>,
    /// For each meet in turn, those of its open slots.
    resources: Vec<Option<ResourceId>>,
    /// For a roster, in place of those two. It may have far more spare tasks than held ones.
    rows: Rows,
}

impl Best {
    pub(super) fn new(mover: &mut Mover) -> Self {
        let mut best = Self::default();
        best.record(mover);
        best
    }

    /// Returns the work that it took.
    pub(super) fn record(&mut self, mover: &mut Mover) -> u64 {
        let (solution, model) = (&mut mover.solution, mover.model);
        self.cost = solution.cost();
        if model.rota.is_some() {
            self.rows.clone_from(&mover.rows);
            return self.rows.size() as u64 / 2048;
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

    /// Takes a mover back to it.
    pub(super) fn restore(&self, mover: &mut Mover) {
        match mover.model.rota {
            Some(_) => mover.rows.become_like(&mut mover.solution, &self.rows),
            None => mover.resume(mover.model.solution_from(&self.timetable(mover.model))),
        }
    }

    pub(super) fn timetable(&self, model: &Model) -> Timetable {
        let mut placements = if model.rota.is_some() { self.shifts(model) } else { self.lessons(model) };
        placements.sort_by_key(|placement| (placement.event, placement.time));
        Timetable::new(model.blank.instance(), placements).expect("it was copied from a solution")
    }

    fn lessons(&self, model: &Model) -> Vec<Placement> {
        let mut held = self.resources.iter();
        let place = |&(event, duration, time): &(EventId, u32, Option<TimeId>)| {
            let mut resources = vec![None; model.blank.instance().slots(event).len()];
            model.events[event].open.iter().zip(&mut held).for_each(|(open, &held)| resources[open.slot] = held);
            Placement { event, duration, time, resources }
        };
        self.meets.iter().map(place).collect()
    }

    fn shifts(&self, model: &Model) -> Vec<Placement> {
        // No event is split, so there is one placement for each, in their order.
        let mut placements = model.blank.timetable().placements().to_vec();
        for (task, nurse) in self.rows.held() {
            let task = model.blank.task(task);
            if let Some(event) = task.meet().and_then(|meet| model.blank.meet(meet).event()) {
                placements[event.index()].resources[task.slot()] = Some(nurse);
            }
        }
        placements
    }
}
