//! Encodes a scope as variables and constraints for the engine, and decodes the engine's assignment as a timetable.
//!
//! Every timetable that meets the scope has a solution in the model, so the engine's proofs hold for the instance.

mod joint;
mod meets;
mod places;
mod resources;
mod separations;
#[cfg(test)]
mod tests;

use std::ops::Range;

use khe_platform::{EventId, IdSet, IdVec, Instance, Placement, ResourceId, TimeId, Timetable};

use super::engine::{Engine, Literal};
use super::memory::bytes;
use crate::control::Context;
use crate::exact::tuning::TUNING;
use crate::model::Facts;

pub(super) struct Model {
    instance: Instance,
    events: IdVec<EventId, EventModel>,
    meets: Vec<Meet>,
}

#[derive(Clone, Default)]
struct EventModel {
    meets: Range<usize>,
    /// Each time at which the event can run, in order, with the literal that is true if it does.
    runs: Vec<(TimeId, Literal)>,
    is_sequential: bool,
    fewest_meets: u32,
    /// Slots that are given a resource on which there is no condition, and so need no variable.
    prefilled: Vec<(usize, ResourceId)>,
}

/// A meet that an event may have.
struct Meet {
    event: EventId,
    duration: u32,
    start: Option<TimeId>,
    exists: Literal,
    /// Each open slot and candidate resource, with the literal that is true if the resource fills the slot.
    tasks: Vec<(usize, ResourceId, Literal)>,
}

impl Meet {
    fn times(&self) -> impl Iterator<Item = TimeId> + use<> {
        let duration = self.duration;
        self.start.into_iter().flat_map(move |start| (0..duration).map(move |offset| start.plus(offset)))
    }

    /// How many of some sorted times come before its start and before its end, if it runs at any of them.
    fn span_among(&self, times: &[TimeId]) -> Option<(i64, i64)> {
        let before = |edge: TimeId| times.partition_point(|&time| time < edge) as i64;
        self.start.map(|start| (before(start), before(start.plus(self.duration)))).filter(|(start, end)| start < end)
    }
}

struct Builder<'a> {
    facts: &'a Facts<'a>,
    context: &'a mut Context,
    room: Room,
    /// The engine's size when the memory was last counted.
    counted_at: usize,
    engine: Engine,
    model: Model,
    /// For each resource, the meets and open slots that it may fill, each with its literal.
    open_tasks: IdVec<ResourceId, Vec<(usize, usize, Literal)>>,
}

/// How large a model may be.
#[derive(Clone, Copy)]
pub(super) struct Room {
    /// The engine's [size](Engine::size).
    pub(super) size: usize,
    /// The memory of the model and of an engine that has room to learn.
    pub(super) bytes: usize,
}

/// Why no model was built.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum BuildFailure {
    TooLarge,
    OutOfTime,
}

impl Builder<'_> {
    /// Every loop that can add much, or take long, calls this.
    fn check(&mut self) -> Result<(), BuildFailure> {
        if self.engine.size() > self.room.size {
            return Err(BuildFailure::TooLarge);
        }
        if self.engine.size() > self.counted_at + TUNING.search.size_between_counts {
            self.count_memory()?;
        }
        let is_over = self.engine.poll(self.context) || self.context.budget().is_interrupted();
        if is_over { Err(BuildFailure::OutOfTime) } else { Ok(()) }
    }

    /// Gives the engine all the memory that the model leaves, unless that is too little.
    fn count_memory(&mut self) -> Result<(), BuildFailure> {
        self.counted_at = self.engine.size();
        self.engine.allowance = self.room.bytes.saturating_sub(self.model.memory());
        let needed = self.engine.needed_memory() + self.open_tasks.iter().map(bytes).sum::<usize>();
        if needed > self.engine.allowance { Err(BuildFailure::TooLarge) } else { Ok(()) }
    }
}

impl Model {
    pub(super) fn build(facts: &Facts, room: Room, context: &mut Context) -> Result<(Self, Engine), BuildFailure> {
        let instance = facts.instance;
        let events = IdVec::filled(EventModel::default(), instance.events().len());
        let mut builder = Builder {
            facts,
            context,
            room,
            counted_at: 0,
            engine: Engine::new(),
            model: Self { instance: instance.clone(), events, meets: Vec::new() },
            open_tasks: IdVec::filled(Vec::new(), instance.resources().len()),
        };
        builder.add_events()?;
        builder.add_joint_conditions()?;
        builder.add_resources()?;
        builder.count_memory()?;
        Ok((builder.model, builder.engine))
    }

    fn memory(&self) -> usize {
        let events = self.events.iter().map(|it| size_of_val(it) + bytes(&it.runs) + bytes(&it.prefilled));
        events.chain(self.meets.iter().map(|meet| bytes(&meet.tasks))).sum::<usize>() + bytes(&self.meets)
    }

    fn meets(&self, event: EventId) -> &[Meet] {
        &self.meets[self.events[event].meets.clone()]
    }

    /// The timetable of the engine's longest trail. The scope must include all preassigned times.
    pub(super) fn timetable(&self, engine: &Engine) -> Timetable {
        let (holds, mut placements) = (engine.furthest(), Vec::new());
        for (event, declared) in self.instance.events().entries() {
            let mut prefilled = vec![None; self.instance.slots(event).len()];
            self.events[event].prefilled.iter().for_each(|&(slot, resource)| prefilled[slot] = Some(resource));
            let mut rest = declared.duration;
            for meet in self.meets(event).iter().filter(|meet| holds(meet.exists)) {
                let mut resources = prefilled.clone();
                meet.tasks.iter().filter(|task| holds(task.2)).for_each(|task| resources[task.0] = Some(task.1));
                placements.push(Placement { event, duration: meet.duration, time: meet.start, resources });
                rest -= meet.duration;
            }
            // The unassigned duration is cut as finely as the model allows, so that it can be placed in the gaps.
            let shortest = self.meets(event).iter().map(|meet| meet.duration).min().filter(|_| declared.time.is_none());
            while rest > 0 {
                let duration = shortest.unwrap_or(rest).min(rest);
                placements.push(Placement { event, duration, time: None, resources: prefilled.clone() });
                rest -= duration;
            }
        }
        Timetable::new(&self.instance, placements).expect("a consistent trail gives no event too much")
    }

    /// The events that may have had a part in the engine's proof.
    pub(super) fn events_used(&self, engine: &Engine) -> IdSet<EventId> {
        let is_used = |meet: &&Meet| {
            let mut literals = meet.tasks.iter().map(|task| task.2).chain([meet.exists]);
            literals.any(|literal| literal != Literal::TRUE && engine.was_used(literal))
        };
        let by_runs = self.events.entries().filter(|(_, event)| event.runs.iter().any(|run| engine.was_used(run.1)));
        self.meets.iter().filter(is_used).map(|meet| meet.event).chain(by_runs.map(|(event, _)| event)).collect()
    }
}
