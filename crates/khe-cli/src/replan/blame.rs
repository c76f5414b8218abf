//! Finds the pins that keep a replan from meeting the hard constraints.
//!
//! Some defects lie wholly in what is pinned, which settles it. But pins can also leave no room for what is free, and
//! that shows only when a short replan without them does better.

use std::time::{Duration, Instant};

use khe_platform::check::{Evaluation, Violation, evaluate};
use khe_platform::{
    Constraint, EventId, Instance, Placement, Point, ResourceId, Rule, RuleView, TimeId, TimeSet, Timetable,
};
use khe_solvers::{Budget, Options, Replan, Run, solve_runs};

use super::Start;
use super::pins::{Pin, Target};

/// For all trial replans together. It is short enough to keep a solve within a second of its limit.
const TIME_TO_TRY: Duration = Duration::from_millis(400);
const TIME_TO_NAME_RULES: Duration = Duration::from_millis(100);
/// A hard weight that outweighs the usual ones.
const HEAVY: u32 = 1000;
const WORK_OF_TRIAL: u64 = 100_000;
const MOST_PUT_BACK: usize = 8;

/// Which pins cause hard cost.
pub(crate) enum Blame<'a> {
    /// The defects that no timetable with these pins can avoid, each with the ids of its pins.
    Held(Vec<(&'a Violation, Vec<&'a str>)>),
    /// The ids of some pins, and the lower hard cost that a replan without them has reached. Last come the defects
    /// that a replan with them gets in place of the present ones.
    InTheWay(Vec<&'a str>, i64, Vec<Violation>),
}

impl Start {
    /// `None` if no pin is found to be at fault for the hard cost of the replan's result. Unless `is_timed`, the
    /// clock decides nothing.
    pub(crate) fn blame<'a>(
        &'a self,
        result: &Timetable,
        evaluation: &'a Evaluation,
        is_timed: bool,
    ) -> Option<Blame<'a>> {
        if self.pins.is_empty() {
            return None;
        }
        let defects = evaluation.violations().iter().filter(|violation| violation.cost.hard > 0);
        let held: Vec<_> =
            defects.map(|it| (it, ids(self.holding(result, it)))).filter(|it| !it.1.is_empty()).collect();
        if held.is_empty() {
            // A locked row is a constraint too, so a trial without its pin would show nothing.
            self.pins.iter().find(|pin| !matches!(pin.target, Target::Meet(..)))?;
            let (ids, hard) = self.try_without_pins(result, evaluation.cost().hard, is_timed)?;
            Some(Blame::InTheWay(ids, hard, self.broken_instead(result, evaluation, is_timed).unwrap_or_default()))
        } else {
            Some(Blame::Held(held))
        }
    }

    /// The pins that hold a defect in place.
    fn holding(&self, result: &Timetable, violation: &Violation) -> Vec<&Pin> {
        let instance = result.instance();
        let constraint = &instance.constraints()[violation.constraint];
        let events = match violation.point {
            Point::Resource(resource, offset) => {
                return self.holding_resource(result, constraint, resource, offset);
            }
            // A pinned lesson may still be given a resource that it lacks.
            Point::Slot(..) if matches!(constraint.rule, Rule::AssignResource { .. }) && !instance.is_roster() => {
                Vec::new()
            }
            Point::Event(event) | Point::Slot(event, _) => vec![event],
            Point::EventGroup(group) => match constraint.view() {
                RuleView::ForbiddenSeparation(rule) => {
                    [instance.events_in(group), instance.events_in(rule.second)].concat()
                }
                _ => instance.events_in(group).to_vec(),
            },
            Point::Pair(pair) => instance.pair_of(constraint, pair).to_vec(),
        };
        let meets: Vec<_> = result.placements().iter().filter(|meet| events.contains(&meet.event)).collect();
        if meets.iter().all(|meet| self.is_stuck(instance, meet, None)) {
            self.on(instance, &meets, None)
        } else {
            Vec::new()
        }
    }

    fn holding_resource(
        &self,
        result: &Timetable,
        constraint: &Constraint,
        resource: ResourceId,
        offset: u32,
    ) -> Vec<&Pin> {
        let instance = result.instance();
        let own = result.placements().iter().filter(|meet| meet.resources.contains(&Some(resource)));
        let (stuck, free): (Vec<_>, Vec<_>) = own.partition(|meet| self.is_stuck(instance, meet, Some(resource)));
        let stuck_at = |is_bad: &dyn Fn(TimeId) -> bool| {
            let meets: Vec<_> = stuck.iter().copied().filter(|meet| times(meet).any(is_bad)).collect();
            self.on(instance, &meets, Some(resource))
        };
        match &constraint.rule {
            Rule::AvoidClashes { .. } => {
                stuck_at(&|time| stuck.iter().filter(|it| times(it).any(|it| it == time)).count() > 1)
            }
            Rule::AvoidUnavailableTimes { times, .. } => {
                let unavailable: TimeSet = instance.selected_times(times).collect();
                stuck_at(&|time| unavailable.contains(time))
            }
            // Any other rule is settled if the resource is pinned, or all the times that the rule looks at.
            _ => {
                let groups = match constraint.view() {
                    RuleView::IdleTimesWithHoles(rule) => rule.time_groups.clone(),
                    RuleView::PlaceChanges(rule) => rule.time_groups.clone(),
                    _ => constraint.rule.time_groups(),
                };
                let read = groups.iter().flat_map(|&group| instance.times_in(group)).map(|time| time.plus(offset));
                let day_of = |time| self.pins.iter().find(|pin| pin.times().contains(&time));
                let itself = self.pins.iter().find(|pin| pin.target == Target::Resource(resource) && free.is_empty());
                itself.map(|pin| vec![pin]).or_else(|| read.map(day_of).collect()).unwrap_or_default()
            }
        }
    }

    /// Whether a pin or the instance keeps a meet where it is, and `resource` in it.
    fn is_stuck(&self, instance: &Instance, meet: &Placement, resource: Option<ResourceId>) -> bool {
        is_preassigned(instance, meet.event, resource) || self.pins.iter().any(|it| it.holds(instance, meet, resource))
    }

    /// The pins on those of some meets that could otherwise change.
    fn on(&self, instance: &Instance, meets: &[&Placement], resource: Option<ResourceId>) -> Vec<&Pin> {
        let movable = || meets.iter().filter(|meet| !is_preassigned(instance, meet.event, resource));
        self.pins.iter().filter(|pin| movable().any(|meet| pin.holds(instance, meet, resource))).collect()
    }

    /// A short replan with all pins but the `released`.
    fn trial(&self, start: &Timetable, released: &[&Pin], time: Option<Duration>) -> Run {
        let (mut options, mut replan) = (Options::default(), Replan::new(start.clone()));
        self.pins.iter().filter(|pin| !released.contains(pin)).for_each(|pin| pin.add_to(&mut replan));
        // No change is worth making for the sake of soft cost.
        let weights = start.instance().constraints().iter().filter(|it| !it.required).map(|it| it.weight);
        replan.change_penalty = weights.fold(1, u32::max);
        (options.threads, options.replan) = (1, Some(replan));
        let budget = time.into_iter().fold(Budget::work(WORK_OF_TRIAL), Budget::with_time);
        solve_runs(start.instance(), &options, budget, &|_| ()).first
    }

    /// The hard defects that arise when the constraints that are broken now come before all others.
    fn broken_instead(&self, result: &Timetable, evaluation: &Evaluation, is_timed: bool) -> Option<Vec<Violation>> {
        let is_broken = |it| evaluation.violations().iter().any(|known| known.constraint == it);
        let mut strict = result.instance().to_builder();
        for (id, constraint) in result.instance().constraints().entries().filter(|(_, it)| it.required) {
            strict.constraints[id].weight = if is_broken(id) { HEAVY } else { constraint.weight.min(1) };
        }
        let start = Timetable::new(&strict.build().ok()?, result.placements().to_vec()).ok()?;
        let run = self.trial(&start, &[], is_timed.then_some(TIME_TO_NAME_RULES));
        let other = evaluate(&Timetable::new(result.instance(), run.timetable.placements().to_vec()).ok()?);
        let defects = other.violations().iter().filter(|it| it.cost.hard > 0 && !is_broken(it.constraint));
        Some(defects.cloned().collect())
    }

    /// Replans without any pin, and then puts back as many of those that this broke as it can.
    fn try_without_pins(&self, result: &Timetable, hard: i64, is_timed: bool) -> Option<(Vec<&str>, i64)> {
        let started = Instant::now();
        let without = |released: &[&Pin]| {
            let time = if is_timed { Some(TIME_TO_TRY.checked_sub(started.elapsed())? / 2) } else { None };
            let run = self.trial(result, released, time);
            (run.cost.hard < hard).then_some(run)
        };
        let broken_by = |run: &Run| {
            let changes = khe_report::diff(result, &run.timetable);
            Vec::from_iter(self.pins.iter().filter(|pin| changes.iter().any(|it| breaks(result.instance(), it, pin))))
        };
        let mut run = without(&Vec::from_iter(&self.pins))?;
        let mut culprits = broken_by(&run);
        // If the pins allow as much, the solve only needed more time.
        if culprits.is_empty() || without(&[]).is_some_and(|pinned| pinned.cost.hard <= run.cost.hard) {
            return None;
        }
        for pin in Vec::from_iter(culprits.iter().copied().take(MOST_PUT_BACK)) {
            let others: Vec<_> = culprits.iter().copied().filter(|&other| other != pin).collect();
            if (1..culprits.len()).contains(&others.len())
                && let Some(next) = without(&others).filter(|next| next.cost.hard <= run.cost.hard)
            {
                (culprits, run) = (broken_by(&next), next);
            }
        }
        (!culprits.is_empty()).then(|| (ids(culprits), run.cost.hard))
    }
}

fn breaks(instance: &Instance, change: &khe_report::Change, pin: &Pin) -> bool {
    match pin.target {
        Target::Resource(resource) => change.affected(instance).contains(&resource),
        _ => change.before.iter().chain(&change.after).any(|meet| pin.holds(instance, meet, None)),
    }
}

/// Whether the instance gives an event's time, and either `resource` or, for `None`, all its resources.
fn is_preassigned(instance: &Instance, event: EventId, resource: Option<ResourceId>) -> bool {
    let mut given = instance.slots(event).iter().map(|slot| slot.preassigned);
    instance.events()[event].time.is_some()
        && if resource.is_some() { given.any(|it| it == resource) } else { given.all(|it| it.is_some()) }
}

fn times(meet: &Placement) -> impl Iterator<Item = TimeId> {
    meet.time.into_iter().flat_map(|start| (0..meet.duration).map(move |later| start.plus(later)))
}

fn ids(pins: Vec<&Pin>) -> Vec<&str> {
    let mut ids = Vec::new();
    for pin in pins {
        if !ids.contains(&pin.id.as_str()) {
            ids.push(&pin.id);
        }
    }
    ids
}
