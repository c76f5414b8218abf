//! A scope as decisions and limits for the engine, and the way back from decisions to a timetable.
//!
//! Whatever meets the scope has a counterpart here, so the engine's proofs hold for the instance.

mod joint;
mod meets;
mod resources;

use std::ops::Range;

use khe_platform::{EventId, IdSet, IdVec, Instance, Placement, ResourceId, TimeId, Timetable};

use super::engine::{Engine, Literal};
use crate::control::Context;
use crate::model::facts::Facts;

pub(super) struct Model {
    instance: Instance,
    events: IdVec<EventId, EventModel>,
    meets: Vec<Meet>,
}

#[derive(Clone, Default)]
struct EventModel {
    meets: Range<usize>,
    /// Whether it runs at each time at which it can, in order.
    runs: Vec<(TimeId, Literal)>,
    is_sequential: bool,
    fewest_meets: u32,
    /// Slots that are given a resource on which there is no condition, and so need no decision.
    settled: Vec<(usize, ResourceId)>,
}

/// A meet that an event may have.
struct Meet {
    event: EventId,
    duration: u32,
    start: Option<TimeId>,
    exists: Literal,
    /// Whether each open slot has each resource.
    tasks: Vec<(usize, ResourceId, Literal)>,
}

impl Meet {
    fn times(&self) -> impl Iterator<Item = TimeId> + use<> {
        let duration = self.duration;
        self.start.into_iter().flat_map(move |start| (0..duration).map(move |offset| start.plus(offset)))
    }
}

struct Builder<'a> {
    facts: &'a Facts<'a>,
    context: &'a mut Context,
    largest: usize,
    engine: Engine,
    model: Model,
    /// For each resource, the meets and open slots that it may have.
    offers: IdVec<ResourceId, Vec<(usize, usize, Literal)>>,
}

/// Why no model was built.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Unbuilt {
    TooLarge,
    OutOfTime,
}

impl Builder<'_> {
    fn check(&mut self) -> Result<(), Unbuilt> {
        if self.engine.size() > self.largest {
            return Err(Unbuilt::TooLarge);
        }
        if self.engine.poll(self.context) { Err(Unbuilt::OutOfTime) } else { Ok(()) }
    }
}

impl Model {
    /// `largest` bounds the engine's [size](Engine::size).
    pub(super) fn build(facts: &Facts, largest: usize, context: &mut Context) -> Result<(Self, Engine), Unbuilt> {
        let instance = facts.instance;
        let events = IdVec::filled(EventModel::default(), instance.events().len());
        let mut builder = Builder {
            facts,
            context,
            largest,
            engine: Engine::new(),
            model: Self { instance: instance.clone(), events, meets: Vec::new() },
            offers: IdVec::filled(Vec::new(), instance.resources().len()),
        };
        builder.add_events()?;
        builder.add_joint_conditions()?;
        builder.add_resources()?;
        Ok((builder.model, builder.engine))
    }

    fn meets(&self, event: EventId) -> &[Meet] {
        &self.meets[self.events[event].meets.clone()]
    }

    /// The timetable of the engine's furthest point. The scope must have all preassigned times.
    pub(super) fn timetable(&self, engine: &Engine) -> Timetable {
        let (holds, mut placements) = (engine.furthest(), Vec::new());
        for (event, declared) in self.instance.events().entries() {
            let mut settled = vec![None; self.instance.slots(event).len()];
            self.events[event].settled.iter().for_each(|&(slot, resource)| settled[slot] = Some(resource));
            let mut rest = declared.duration;
            for meet in self.meets(event).iter().filter(|meet| holds(meet.exists)) {
                let mut resources = settled.clone();
                meet.tasks.iter().filter(|task| holds(task.2)).for_each(|task| resources[task.0] = Some(task.1));
                placements.push(Placement { event, duration: meet.duration, time: meet.start, resources });
                rest -= meet.duration;
            }
            // The rest is cut as finely as the model allows, so that it can be placed in the gaps.
            let shortest = self.meets(event).iter().map(|meet| meet.duration).min().filter(|_| declared.time.is_none());
            while rest > 0 {
                let duration = shortest.unwrap_or(rest).min(rest);
                placements.push(Placement { event, duration, time: None, resources: settled.clone() });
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
