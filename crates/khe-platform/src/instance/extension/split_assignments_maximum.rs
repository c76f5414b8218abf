//! Avoid split assignments with a maximum: its validation, size, monitor, check and words.

use std::collections::BTreeMap;

use smallvec::SmallVec;

use super::{Assignments, Breach, Extension, ExtensionMonitor, ExtensionRule, Fault, Inputs, Meets, Monitors};
use crate::instance::size::{Size, Totals};
use crate::instance::validate::Validator;
use crate::phrases::{counted, list};
use crate::{EventGroupId, EventId, Instance, Point, ResourceId, ResourceSet, Rule};

/// Each event group has at most `maximum` different resources in a role. Its deviation is the number beyond that.
///
/// With a maximum of 1 this is [`Rule::AvoidSplitAssignments`], and a constraint that is made from it holds that rule
/// and no extension. The builder refuses a maximum of 0. [`Extension`] has an example.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SplitAssignmentsMaximum {
    /// The groups, each of which is a point of application.
    pub groups: Vec<EventGroupId>,
    /// The role. Preassigned resources count, and events without the role are passed over.
    pub role: String,
    /// The most resources that cost nothing.
    pub maximum: u32,
}

impl SplitAssignmentsMaximum {
    /// The rule with these fields.
    pub fn new(groups: impl IntoIterator<Item = EventGroupId>, role: impl Into<String>, maximum: u32) -> Self {
        Self { groups: groups.into_iter().collect(), role: role.into(), maximum }
    }
}

impl From<SplitAssignmentsMaximum> for Extension {
    fn from(rule: SplitAssignmentsMaximum) -> Self {
        Self::SplitAssignmentsMaximum(rule)
    }
}

impl ExtensionRule for SplitAssignmentsMaximum {
    fn standard_equal(&self) -> Option<Rule> {
        (self.maximum == 1)
            .then(|| Rule::AvoidSplitAssignments { groups: self.groups.clone(), role: self.role.clone() })
    }

    /// It names no groups, since the standard rule would charge for a second resource.
    fn relaxation(&self) -> Rule {
        Rule::AvoidSplitAssignments { groups: Vec::new(), role: self.role.clone() }
    }

    fn validate(&self, validator: &mut Validator<'_>) {
        validator.known(&validator.declared.event_groups, &self.groups);
        if self.maximum == 0 {
            validator.fail("has maximum 0", "allow at least 1 resource");
        }
    }

    fn size(&self, totals: &Totals<'_>) -> Size {
        let points = self.groups.len() as f64;
        let expansion = totals.count_events(&self.groups) + points;
        Size { points, expansion, deviation: totals.instance.resources().len() as f64 }
    }

    fn points(&self, _: &Instance) -> Vec<Point> {
        self.groups.iter().copied().map(Point::EventGroup).collect()
    }

    fn pair(&self, _: &Instance, _: usize) -> Option<[EventId; 2]> {
        None
    }

    fn monitors(&self, instance: &Instance) -> Monitors<'_> {
        let slot = |&event: &EventId| Some((event, instance.slot_with_role(event, &self.role)? as u32));
        let monitor = |group| -> Box<dyn ExtensionMonitor> {
            let slots = instance.events_in(group).iter().filter_map(slot).collect();
            Box::new(Monitor { slots, maximum: self.maximum as usize })
        };
        Monitors::Own(self.groups.iter().map(|&group| (Point::EventGroup(group), monitor(group))).collect())
    }

    fn check(&self, instance: &Instance, meets: &dyn Meets) -> Vec<Breach> {
        let breach = |&group: &EventGroupId| {
            let mut durations: BTreeMap<ResourceId, u32> = BTreeMap::new();
            for meet in instance.events_in(group).iter().flat_map(|&event| meets.of_event(event)) {
                for (slot, &resource) in instance.slots(meet.event).iter().zip(&meet.resources) {
                    if let Some(resource) = resource.filter(|_| slot.role.as_ref() == Some(&self.role)) {
                        *durations.entry(resource).or_default() += meet.duration;
                    }
                }
            }
            let deviation = durations.len() as i64 - i64::from(self.maximum);
            (deviation > 0).then(|| Breach {
                point: Point::EventGroup(group),
                deviation,
                fault: Fault::Words { predicate: self.words(instance, &Vec::from_iter(durations)), time: None },
            })
        };
        self.groups.iter().filter_map(breach).collect()
    }
}

impl SplitAssignmentsMaximum {
    /// "is shared between Lab for 2 periods, Gym for 1 period and Hall for 1 period, but the limit is 2 of them".
    fn words(&self, instance: &Instance, durations: &[(ResourceId, u32)]) -> String {
        let unit = if instance.is_roster() { "shift" } else { "period" };
        let holders = list(durations, |&(resource, duration)| {
            format!("{} for {}", instance.resources()[resource].label(), counted(duration, unit))
        });
        format!("is shared between {holders}, but the limit is {} of them", self.maximum)
    }
}

/// The rule at one event group.
#[derive(Debug)]
struct Monitor {
    slots: Vec<(EventId, u32)>,
    maximum: usize,
}

impl ExtensionMonitor for Monitor {
    fn inputs(&self) -> Inputs {
        Inputs { slots: self.slots.clone() }
    }

    fn deviation(&self, solution: &dyn Assignments) -> i64 {
        let mut seen: SmallVec<[ResourceId; 8]> = SmallVec::new();
        for &(event, slot) in &self.slots {
            solution.for_each_resource(event, slot, &mut |resource| {
                if !seen.contains(&resource) {
                    seen.push(resource);
                }
            });
        }
        seen.len().saturating_sub(self.maximum) as i64
    }

    fn least_deviation(&self, instance: &Instance) -> i64 {
        let preassigned = |&(event, slot): &(EventId, u32)| instance.slots(event)[slot as usize].preassigned;
        self.slots.iter().filter_map(preassigned).collect::<ResourceSet>().len().saturating_sub(self.maximum) as i64
    }
}
