//! Scores a timetable from scratch, and says what is wrong with it.
//!
//! This is the plain twin of the monitors. It shares no logic with them, so that each can test the other.
//! [`warnings`] finds the likely slips in an instance itself.

mod encoded;
mod events;
mod evidence;
mod extensions;
mod lookup;
mod names;
mod patterns;
mod resources;
mod rules;
mod sheets;
mod shifts;
#[cfg(test)]
mod tests;
mod topics;
mod warnings;
mod words;

use std::collections::BTreeMap;

use self::evidence::Evidence;
pub use self::warnings::{Warning, warnings};
use crate::citations::stated;
use crate::{ConstraintId, Cost, Instance, Point, Report, ReportEntry, ReportedCost, TimeId, Timetable};

/// Finds every violation of a timetable.
///
/// ```
/// use khe_platform::*;
///
/// let mut school = InstanceBuilder::new("tiny");
/// let maths = school.events.push(Event::new("Maths", 2));
/// school.constraints.push(Constraint::hard("Times", Rule::AssignTime { events: Events::of([maths]) }));
/// let school = school.build()?;
///
/// let evaluation = check::evaluate(&Timetable::new(&school, Vec::new())?);
/// assert_eq!(evaluation.cost(), Cost::new(2, 0));
/// assert_eq!(evaluation.violations()[0].describe(&school), "Maths has no time for its 2 periods");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn evaluate(timetable: &Timetable) -> Evaluation {
    let instance = timetable.instance();
    let lookup = lookup::Lookup::new(timetable);
    let mut violations = Vec::new();
    for (id, constraint) in instance.constraints().entries().filter(|(_, constraint)| constraint.weight > 0) {
        rules::check(&lookup, constraint, &mut |point, finding| {
            if let Some(finding) = finding {
                let cost = constraint.unit_cost() * finding.penalty;
                let evidence = match instance.is_encoded() {
                    true if stated(instance, constraint).is_some() => finding.evidence,
                    true => encoded::for_people(&lookup, point, finding.evidence),
                    false => finding.evidence,
                };
                violations.push(Violation { constraint: id, point, cost, evidence });
            }
        });
    }
    Evaluation { instance: instance.clone(), violations }
}

/// One point of application at which a constraint has a cost.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Violation {
    /// The constraint.
    pub constraint: ConstraintId,
    /// Where it is broken.
    pub point: Point,
    /// What that costs; never zero.
    pub cost: Cost,
    evidence: Evidence,
}

impl Violation {
    /// Says in one sentence who or what breaks the rule, when, and what the rule asks for.
    ///
    /// # Panics
    /// May panic if `instance` is not that of the timetable that was evaluated.
    pub fn describe(&self, instance: &Instance) -> String {
        words::describe(instance, self)
    }

    /// A heading that it shares with the violations of its kind, such as "Too many working weekends".
    #[doc(hidden)]
    pub fn topic(&self, instance: &Instance) -> String {
        topics::topic(instance, self)
    }

    /// The first time at which the rule is seen to be broken, if it is broken at some times more than at others.
    ///
    /// # Panics
    /// As for [`describe`](Self::describe).
    pub fn time(&self, instance: &Instance) -> Option<TimeId> {
        let offset = if let Point::Resource(_, offset) = self.point { offset } else { 0 };
        self.evidence.first_time(|group| instance.times_in(group).first().map(|time| time.plus(offset)))
    }
}

/// All that is wrong with a timetable.
#[derive(Clone, Debug, PartialEq)]
pub struct Evaluation {
    instance: Instance,
    violations: Vec<Violation>,
}

impl Evaluation {
    /// The official cost.
    pub fn cost(&self) -> Cost {
        self.violations.iter().map(|violation| violation.cost).sum()
    }

    /// The violations, in the order of their constraints. A point that is reached twice is listed twice.
    pub fn violations(&self) -> &[Violation] {
        &self.violations
    }

    /// The constraints that have a cost, in order, each with its total.
    pub fn by_constraint(&self) -> impl Iterator<Item = (ConstraintId, Cost)> + '_ {
        self.violations
            .chunk_by(|one, next| one.constraint == next.constraint)
            .map(|chunk| (chunk[0].constraint, chunk.iter().map(|violation| violation.cost).sum()))
    }

    /// The report to store beside the solution.
    pub fn report(&self) -> Report {
        let instance = &self.instance;
        let (mut resources, mut events, mut event_groups) = (Charges::new(), Charges::new(), Charges::new());
        for violation in &self.violations {
            let costs = match violation.point {
                Point::Resource(resource, _) => resources.entry(resource).or_default(),
                Point::Event(event) | Point::Slot(event, _) => events.entry(event).or_default(),
                Point::EventGroup(group) => event_groups.entry(group).or_default(),
                Point::Pair(pair) => {
                    let [first, _] = instance.pair_of(&instance.constraints()[violation.constraint], pair);
                    events.entry(first).or_default()
                }
            };
            *costs.entry(violation.constraint).or_default() += violation.cost.hard + violation.cost.soft;
        }
        Report {
            cost: self.cost(),
            resources: self.entries(resources, |resource| &instance.resources()[resource].id),
            events: self.entries(events, |event| &instance.events()[event].id),
            event_groups: self.entries(event_groups, |group| &instance.event_groups()[group].id),
        }
    }

    fn entries<'a, I>(&self, charges: Charges<I>, id_of: impl Fn(I) -> &'a String) -> Vec<ReportEntry> {
        let reported = |(constraint, cost): (ConstraintId, i64)| ReportedCost {
            constraint: self.instance.constraints()[constraint].id.clone(),
            cost,
            description: None,
        };
        charges
            .into_iter()
            .map(|(id, costs)| ReportEntry { id: id_of(id).clone(), costs: costs.into_iter().map(reported).collect() })
            .collect()
    }
}

/// What each constraint charges each resource, event or event group.
type Charges<I> = BTreeMap<I, BTreeMap<ConstraintId, i64>>;
