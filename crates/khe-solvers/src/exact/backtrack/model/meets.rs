//! The variables: which meets each event has, and which resources fill their slots.

use std::collections::BTreeMap;

use khe_platform::{EventId, ResourceId, ResourceSet, TimeId};

use super::{BuildFailure, Builder, Meet};
use crate::exact::backtrack::engine::{Literal, units};
use crate::exact::tuning::TUNING;
use crate::model::{Facts, Shape, Shapes};

/// About what one variable adds to the engine's size, with the constraints that it is in.
const SIZE_OF_VARIABLE: usize = 7;

/// The choices for one event. A time or a resource that no condition asks for can only do harm, and is left out.
struct EventDomain {
    shapes: Shapes,
    may_have_time: bool,
    must_have_time: bool,
    open: Vec<OpenSlot>,
}

struct OpenSlot {
    slot: usize,
    is_required: bool,
    candidates: ResourceSet,
}

impl EventDomain {
    /// Each duration and start that a meet may have, and how many such meets there may be.
    fn places(&self) -> impl Iterator<Item = (u32, Option<TimeId>, u32)> + '_ {
        self.shapes.kinds.iter().flat_map(move |kind| {
            let at_once = self.at_once(kind);
            let timed = kind.starts.iter().filter(|_| self.may_have_time).map(move |start| (Some(start), at_once));
            let untimed = (!self.must_have_time).then_some((None, kind.count.max));
            timed.chain(untimed).map(|(start, copies)| (kind.duration, start, copies))
        })
    }

    fn at_once(&self, kind: &Shape) -> u32 {
        if self.shapes.is_sequential { 1 } else { kind.count.max }
    }

    fn size(&self) -> usize {
        let tasks: usize = self.open.iter().map(|open| open.candidates.len()).sum();
        let size = |kind: &Shape| {
            let timed = if self.may_have_time { kind.starts.len() * self.at_once(kind) as usize } else { 0 };
            let meets = timed + if self.must_have_time { 0 } else { kind.count.max as usize };
            meets.saturating_mul((SIZE_OF_VARIABLE + kind.duration as usize) * (1 + tasks))
        };
        self.shapes.kinds.iter().map(size).fold(0, usize::saturating_add)
    }
}

impl Builder<'_> {
    pub(super) fn add_events(&mut self) -> Result<(), BuildFailure> {
        let facts = self.facts;
        let wanting_work: ResourceSet = facts.resources.entries().filter(|it| it.1.wants_work).map(|it| it.0).collect();
        let (mut domains, mut size) = (Vec::new(), 0usize);
        for event in facts.instance.events().ids() {
            let domain = domain(facts, event, &wanting_work, &mut self.model.events[event].prefilled);
            size = size.saturating_add(domain.as_ref().map_or(0, EventDomain::size));
            if size > self.room.size {
                return Err(BuildFailure::TooLarge);
            }
            if self.context.poll(domain.as_ref().map_or(0, |domain| domain.shapes.work())) {
                return Err(BuildFailure::OutOfTime);
            }
            domains.push((event, domain));
        }
        for (event, domain) in domains {
            let (first, duration) = (self.model.meets.len(), facts.instance.events()[event].duration);
            match &domain {
                Some(domain) => self.add_meets(event, domain)?,
                None => {
                    self.model.meets.push(Meet { event, duration, start: None, exists: Literal::TRUE, tasks: vec![] })
                }
            }
            self.model.events[event].meets = first..self.model.meets.len();
            if let Some(domain) = domain {
                self.add_split(event, &domain.shapes);
                self.add_runs(event, &domain)?;
                self.check()?;
            }
        }
        Ok(())
    }

    fn add_meets(&mut self, event: EventId, domain: &EventDomain) -> Result<(), BuildFailure> {
        for (duration, start, copies) in domain.places() {
            let mut previous = Literal::TRUE;
            for _ in 0..copies {
                let mut meet = Meet { event, duration, start, exists: self.engine.add_variable(), tasks: Vec::new() };
                // Copies of a meet are interchangeable, so using them in order breaks the symmetry.
                self.engine.require([!meet.exists, std::mem::replace(&mut previous, meet.exists)]);
                domain.open.iter().for_each(|open| self.add_tasks(&mut meet, open));
                self.model.meets.push(meet);
                self.check()?;
            }
        }
        Ok(())
    }

    fn add_tasks(&mut self, meet: &mut Meet, open: &OpenSlot) {
        let mut ways = vec![!meet.exists];
        for resource in open.candidates.iter() {
            if meet.times().all(|time| !self.facts.resources[resource].unavailable.contains(time)) {
                let holds = self.engine.add_variable();
                meet.tasks.push((open.slot, resource, holds));
                self.open_tasks[resource].push((self.model.meets.len(), open.slot, holds));
                ways.push(holds);
            }
        }
        if open.is_required {
            self.engine.exactly(meet.exists, &units(ways), 1, meet.duration);
        } else {
            self.engine.at_most(&units(ways), 1);
        }
    }

    fn add_split(&mut self, event: EventId, shapes: &Shapes) {
        let (meets, instance) = (self.model.meets(event), self.facts.instance);
        let durations: Vec<_> = meets.iter().map(|meet| (meet.exists, meet.duration.into())).collect();
        let longest = meets.iter().map(|meet| meet.duration).max().unwrap_or(0);
        let difficulty = TUNING.search.difficulty_per_period * longest + instance.slots(event).len() as u32;
        let whole = instance.events()[event].duration;
        self.engine.exactly(Literal::TRUE, &durations, whole.into(), difficulty);
        let mut limit = |meets: &[Meet], least: u32, most: u32, shortest: u32| {
            // The constraint on the total duration already implies most upper limits.
            let most = if most >= whole / shortest.max(1) { i64::MAX } else { most.into() };
            self.engine.within(&units(meets.iter().map(|meet| meet.exists)), least.into(), most, false);
        };
        let least =
            if shapes.amount.min.saturating_sub(1).saturating_mul(longest) < whole { 0 } else { shapes.amount.min };
        limit(meets, least, shapes.amount.max, meets.first().map_or(1, |meet| meet.duration));
        for kind in &shapes.kinds {
            let [from, to] =
                [0, 1].map(|more| meets.partition_point(|meet| meet.duration < kind.duration.saturating_add(more)));
            limit(&meets[from..to], kind.count.min, kind.count.max, kind.duration);
        }
    }

    fn add_runs(&mut self, event: EventId, domain: &EventDomain) -> Result<(), BuildFailure> {
        let mut covers: BTreeMap<TimeId, Vec<Literal>> = BTreeMap::new();
        for meet in self.model.meets(event) {
            meet.times().for_each(|time| covers.entry(time).or_default().push(meet.exists));
        }
        let is_sequential = domain.shapes.is_sequential;
        let runs = |(time, meets): (_, Vec<_>)| {
            self.check()?;
            Ok((time, if is_sequential { self.engine.one_of(&meets) } else { self.engine.any(meets) }))
        };
        let runs: Vec<_> = covers.into_iter().map(runs).collect::<Result<_, _>>()?;
        if is_sequential && domain.must_have_time && domain.shapes.kinds.len() > 1 {
            // This constraint is redundant, but it propagates sooner when too few times are left.
            let whole = self.facts.instance.events()[event].duration;
            self.engine.at_least(&units(runs.iter().map(|run| run.1)), whole.into());
        }
        let model = &mut self.model.events[event];
        (model.runs, model.is_sequential) = (runs, is_sequential);
        model.fewest_meets = domain.shapes.fewest_meets(domain.must_have_time).unwrap_or(0);
        Ok(())
    }
}

/// `None` if the event may as well stay whole, with no time. `wanting_work` has the resources that a condition may
/// require to be busier.
fn domain(
    facts: &Facts,
    event: EventId,
    wanting_work: &ResourceSet,
    prefilled: &mut Vec<(usize, ResourceId)>,
) -> Option<EventDomain> {
    let (known, mut open) = (&facts.events[event], Vec::new());
    let mut may_have_time = known.is_timed || known.is_drawn;
    for slot in 0..facts.instance.slots(event).len() {
        if let Some(resource) = facts.instance.slots(event)[slot].preassigned {
            may_have_time |= wanting_work.contains(resource);
            continue;
        }
        let [is_required, is_counted, is_drawn] =
            facts.slot(event, slot).map_or([false; 3], |it| [it.is_required, it.is_counted, it.is_drawn]);
        let mut candidates = facts.candidates(event, slot);
        let is_wanted = !candidates.is_disjoint(wanting_work);
        may_have_time |= is_wanted;
        let spare = candidates.iter().find(|&resource| facts.resources[resource].is_unconstrained());
        if let Some(spare) = spare.filter(|_| is_required && !is_counted && !is_wanted) {
            prefilled.push((slot, spare));
        } else if is_required || is_drawn || is_wanted {
            if !is_required && !is_drawn {
                candidates.intersect(wanting_work);
            }
            open.push(OpenSlot { slot, is_required, candidates });
        }
    }
    let is_decided = may_have_time || !open.is_empty() || !known.shaping.is_empty();
    is_decided.then(|| EventDomain { shapes: facts.shapes(event), may_have_time, must_have_time: known.is_timed, open })
}
