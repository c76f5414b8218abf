//! Replans a roster by solving a second ward, in which the pins and the changes are constraints like any other.
//!
//! Covering an absence often takes a chain of swaps among several nurses, each of which alone breaks a hard rule.
//! Annealing cannot climb over those, but this method gives a nurse a whole new schedule at a time.
//!
//! The changes in a shift are the greater of the nurses it loses and those it gains. That equals the nurses it loses,
//! which is a cost of each nurse, plus its growth, which is a cost of cover. So the second ward prices them exactly.

use khe_platform::check::{Violation, evaluate};
use khe_platform::limits::MAX_WEIGHT;
use khe_platform::{
    Constraint, Cost, EventGroup, EventGroupKind, EventId, Events, Id, IdSet, IdVec, Instance, InstanceBuilder, Limits,
    Point, ResourceId, Resources, Rule, TimeGroup, TimeGroupId, TimeGroupKind, TimeId, TimeSet, Times, Timetable,
};

use super::tuning::TUNING;
use super::{master, takes};
use crate::anneal;
use crate::control::Job;
use crate::model::ward::{Duty, Ward};
use crate::model::{Anchor, retarget, sorted_distinct};

/// A timetable that is no worse than the start, and the number of changes in it. `None` if the method does not apply.
pub(crate) fn replan(anchor: &Anchor, job: &Job) -> Option<(Timetable, usize)> {
    (job.instance().is_roster() && takes(job.instance()) && !anchor.pins_everything).then_some(())?;
    let priced = with_changes_priced(anchor)?;

    // The repair gives an interrupted solve something to show, and on a large ward it may be the best there is.
    let (repair_share, repair_work) = TUNING.replan_repair;
    let (repaired, changes) = anneal::replan(anchor, &[], &within_work(job.part(0.0, repair_share), repair_work));
    let (cost, _) = anchor.score(&repaired)?;
    let is_enough = job.is_enough(cost);
    if is_enough || anchor.rank(cost, changes) == (Cost::ZERO, 0) || job.budget().is_interrupted() {
        return Some((repaired, changes));
    }

    // Nobody may watch this job, since its timetables are of another instance.
    let mut budget = job.budget().share(TUNING.replan_share);
    if !budget.is_limited() {
        budget = budget.with_work(TUNING.unlimited_replan_work);
    }
    let own_job = Job { until_feasible: job.until_feasible, ..Job::new(&priced, budget, job.seed(), job.threads()) };
    let outcome = Ward::new(&priced, own_job.budget()).and_then(|mut ward| {
        master::solve(&ward, &own_job).or_else(|| {
            fix_nurses_without_schedule(&mut ward, &repaired, &own_job).then_some(())?;
            master::solve(&ward, &own_job).map(|outcome| master::Outcome { is_optimal: false, ..outcome })
        })
    });
    let used = repair_share + if outcome.is_some() { TUNING.replan_share } else { 0.0 };
    let mut rest = job.part(used, 1.0 - used);
    let mut found = vec![repaired];
    if let Some(outcome) = outcome {
        found.push(retarget(job.instance(), &outcome.timetable));
        if outcome.is_optimal && (1..=MAX_WEIGHT).contains(&anchor.penalty) {
            rest = within_work(rest, 0);
        }
    }
    Some(anneal::replan(anchor, &found, &rest))
}

/// The method knows only legal schedules, and a pin or a long absence may leave a nurse none. This holds each such nurse
/// to her shifts in a roster, and frees her of all rules. Returns whether there is one.
fn fix_nurses_without_schedule(ward: &mut Ward, roster: &Timetable, job: &Job) -> bool {
    let nurse_of = |defect: &Violation| match defect.point {
        Point::Resource(nurse, _) if defect.cost.hard > 0 => Some(nurse),
        _ => None,
    };
    let mut nurses = sorted_distinct(evaluate(roster).violations().iter().filter_map(nurse_of));
    nurses.retain(|id| {
        let mut others = std::mem::take(&mut ward.nurses);
        ward.nurses.push(others.remove(id.index()));
        let has_schedule = master::can_start(ward, job);
        others.insert(id.index(), ward.nurses.remove(0));
        ward.nurses = others;
        !has_schedule
    });
    for &id in &nurses {
        let shifts = roster.placements().iter().filter(|meet| meet.resources.contains(&Some(id)));
        let events: IdSet<_> = shifts.map(|meet| meet.event).collect();
        let is_hers = |duty: &Duty| {
            duty.post
                .is_some_and(|post| ward.posts[post as usize].tasks.iter().any(|&(event, _)| events.contains(event)))
        };
        let nurse = &mut ward.nurses[id.index()];
        nurse.terms.clear();
        for duties in &mut nurse.duties {
            if duties.iter().any(is_hers) {
                duties.retain(is_hers)
            } else {
                duties.truncate(1)
            }
            let least = duties.iter().map(|duty| duty.cost.hard).min().unwrap_or(0);
            duties.iter_mut().for_each(|duty| duty.cost.hard -= least);
        }
    }
    !nurses.is_empty()
}

fn within_work(mut job: Job, most: u64) -> Job {
    let work = job.budget.work_limit().map_or(most, |limit| limit.min(most));
    job.budget = job.budget.with_work(work);
    job
}

/// The instance with constraints that charge each change and forbid what is pinned. `None` if it would pass a limit.
/// A penalty of 0, or one above the greatest weight that a constraint may have, is only approximated.
fn with_changes_priced(anchor: &Anchor) -> Option<Instance> {
    let instance = anchor.start.instance();
    let mut pricer = ChangePricer { anchor, ward: instance.to_builder(), weight: anchor.penalty.clamp(1, MAX_WEIGHT) };
    if anchor.penalty == 0 {
        let greatest = instance.constraints().iter().filter(|it| !it.required).map(|it| it.weight).fold(1, u32::max);
        let factor = TUNING.changes_per_cost.min(MAX_WEIGHT / greatest);
        pricer.ward.constraints.iter_mut().filter(|it| !it.required).for_each(|it| it.weight *= factor);
    }
    let mut shifts = IdVec::filled(Vec::new(), instance.times().len());
    let mut worked = IdVec::filled(TimeSet::default(), instance.resources().len());
    for meet in anchor.start.placements() {
        let time = meet.time?;
        shifts[time].push(meet.event);
        meet.resources.iter().flatten().for_each(|&nurse| worked[nurse].insert(time));
    }
    let is_pinned = |&time: &TimeId| shifts[time].first().is_some_and(|&event| anchor.is_shift_pinned(event));
    let pinned: TimeSet = instance.times().ids().filter(is_pinned).collect();
    let groups: IdVec<_, _> = instance.times().ids().map(|time| pricer.group_of(time)).collect();
    worked.entries().for_each(|(nurse, worked)| pricer.hold_nurse(nurse, worked, &pinned, &groups));
    shifts.iter().filter(|events| !events.is_empty()).for_each(|events| pricer.charge_growth(events));
    pricer.ward.build().ok()
}

struct ChangePricer<'a> {
    anchor: &'a Anchor,
    ward: InstanceBuilder,
    /// The cost of one change.
    weight: u32,
}

impl ChangePricer<'_> {
    /// A new time group of one time.
    fn group_of(&mut self, time: TimeId) -> TimeGroupId {
        let group = TimeGroup::new(new_id(self.ward.time_groups.len()), TimeGroupKind::Other);
        let group = self.ward.time_groups.push(group);
        self.ward.times[time].groups.push(group);
        group
    }

    fn add(&mut self, is_pin: bool, rule: Rule) {
        let mut constraint = Constraint::soft(new_id(self.ward.constraints.len()), self.weight, rule);
        if is_pin {
            // The method measures hard costs by the least hard weight, which a pin should not lower.
            let weights = self.ward.constraints.iter().filter(|it| it.required).map(|it| it.weight);
            (constraint.required, constraint.weight) = (true, weights.fold(1, u32::max));
        }
        self.ward.constraints.push(constraint);
    }

    /// Charges each shift that a nurse loses, and lets her neither lose nor gain one that is pinned.
    fn hold_nurse(
        &mut self,
        nurse: ResourceId,
        worked: &TimeSet,
        pinned: &TimeSet,
        groups: &IdVec<TimeId, TimeGroupId>,
    ) {
        let (anchor, resources) = (self.anchor, || Resources::of([nurse]));
        let is_pinned = |time: TimeId| anchor.is_resource_pinned(nurse) || pinned.contains(time);
        for is_pin in [false, true] {
            let time_groups = Vec::from_iter(worked.iter().filter(|&it| is_pinned(it) == is_pin).map(|it| groups[it]));
            if !time_groups.is_empty() {
                let (resources, limits) = (resources(), Limits::new(1, 1));
                self.add(
                    is_pin,
                    Rule::LimitBusyTimes { resources, repeat: None, time_groups, limits, allow_zero: false },
                );
            }
        }
        let barred = Times::of(groups.ids().filter(|&time| is_pinned(time) && !worked.contains(time)));
        if !barred.items.is_empty() {
            self.add(true, Rule::AvoidUnavailableTimes { resources: resources(), times: barred });
        }
    }

    /// Charges each nurse that the events of one shift have beyond their old number.
    fn charge_growth(&mut self, events: &[EventId]) {
        let (anchor, instance) = (self.anchor, self.anchor.start.instance());
        let meets = events.iter().flat_map(|&event| anchor.meets(event));
        let tasks = meets.flat_map(|meet| instance.slots(meet.event).iter().zip(&meet.resources));
        let tasks: Vec<_> = tasks.filter_map(|(slot, nurse)| Some((slot.role.clone()?, nurse.is_some()))).collect();
        let filled = tasks.iter().filter(|&&(_, is_filled)| is_filled).count();
        if filled == tasks.len() || anchor.is_shift_pinned(events[0]) {
            return;
        }
        let group = EventGroup::new(new_id(self.ward.event_groups.len()), EventGroupKind::Other);
        let group = self.ward.event_groups.push(group);
        events.iter().for_each(|&event| self.ward.events[event].groups.push(group));
        let (events, counted) = (Events::of_groups([group]), Resources::of(instance.resources().ids()));
        let roles = sorted_distinct(tasks.into_iter().map(|(role, _)| role));
        self.add(false, Rule::LimitResources { events, counted, min: None, max: Some(filled as u32), roles });
    }
}

fn new_id(position: usize) -> String {
    format!("(replan {position})")
}
