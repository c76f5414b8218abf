//! Checks that the declarations of an instance agree with each other.

use std::collections::HashSet;

use super::{BuildError, BuildErrors, Entity};
use crate::limits::{MAX_AMOUNT, MAX_DURATION, MAX_TIMES, MAX_WEIGHT};
use crate::{
    Constraint, Event, History, Id, IdVec, InstanceBuilder, Limits, Resources, Rule, Selection, TimeGroupId, TimeId,
};

/// Gathers what is wrong with some declarations.
pub(crate) struct Validator<'a> {
    pub(super) declared: &'a InstanceBuilder,
    errors: Vec<BuildError>,
    /// What is being checked: the entity, the word for its kind, and its id.
    subject: (Entity, &'static str, &'a str),
}

pub(super) fn declarations(declared: &InstanceBuilder) -> Result<(), BuildErrors> {
    let mut check = Validator::new(declared);
    if declared.times.len() > MAX_TIMES {
        check.fail(format!("has {} times", declared.times.len()), format!("the limit is {MAX_TIMES}"));
    }
    check.each(&declared.time_groups, Entity::TimeGroup, "time group", |it| &it.id, |_, _| ());
    check.each(&declared.times, Entity::Time, "time", |it| &it.id, Validator::time);
    check.each(&declared.resource_types, Entity::ResourceType, "resource type", |it| &it.id, |_, _| ());
    check.each(&declared.resource_groups, Entity::ResourceGroup, "resource group", |it| &it.id, Validator::group);
    check.each(&declared.resources, Entity::Resource, "resource", |it| &it.id, Validator::resource);
    check.each(&declared.event_groups, Entity::EventGroup, "event group", |it| &it.id, |_, _| ());
    check.each(&declared.events, Entity::Event, "event", |it| &it.id, Validator::event);
    check.each(&declared.constraints, Entity::Constraint, "constraint", |it| &it.id, Validator::constraint);
    check.finish()
}

/// Idle times are defined only within a run of consecutive times.
pub(super) fn idle_time_groups(
    declared: &InstanceBuilder,
    group_times: &IdVec<TimeGroupId, Vec<TimeId>>,
) -> Result<(), BuildErrors> {
    let mut check = Validator::new(declared);
    for (id, constraint) in declared.constraints.entries() {
        // An extension's relaxation is checked too, since programs that know no extensions rely on it.
        let Rule::LimitIdleTimes { time_groups, .. } = &constraint.rule else { continue };
        check.subject = (Entity::Constraint(id), "constraint", &constraint.id);
        for &group in time_groups {
            if let [first, .., last] = group_times[group][..]
                && last.index() - first.index() >= group_times[group].len()
            {
                check.fail(
                    format!("counts idle times in time group {:?}, which has a gap", declared.time_groups[group].id),
                    "use time groups of consecutive times, such as days, or the extension that allows holes",
                );
            }
        }
    }
    check.finish()
}

impl<'a> Validator<'a> {
    fn new(declared: &'a InstanceBuilder) -> Self {
        Self { declared, errors: Vec::new(), subject: (Entity::Instance, "instance", &declared.id) }
    }

    fn finish(self) -> Result<(), BuildErrors> {
        if self.errors.is_empty() { Ok(()) } else { Err(BuildErrors { errors: self.errors }) }
    }

    /// `what` is the rest of a sentence that starts with the subject.
    pub(super) fn fail(&mut self, what: impl AsRef<str>, help: impl Into<String>) {
        let (entity, kind, id) = self.subject;
        let message = format!("{kind} {id:?} {}", what.as_ref());
        self.errors.push(BuildError { entity, message, help: help.into() });
    }

    fn each<I: Id, T>(
        &mut self,
        items: &'a IdVec<I, T>,
        entity: fn(I) -> Entity,
        kind: &'static str,
        id_of: fn(&T) -> &String,
        check: impl Fn(&mut Self, &T),
    ) {
        let mut seen = HashSet::new();
        for (id, item) in items.entries() {
            self.subject = (entity(id), kind, id_of(item));
            if !seen.insert(id_of(item)) {
                self.fail("is defined twice", format!("give each {kind} its own id"));
            }
            check(self, item);
        }
    }

    /// Whether all the ids name items of `list`.
    pub(super) fn known<'i, I: Id, T>(&mut self, list: &IdVec<I, T>, ids: impl IntoIterator<Item = &'i I>) -> bool {
        let unknown = ids.into_iter().find(|&&id| !list.has(id));
        if let Some(id) = unknown {
            self.fail(format!("refers to {id:?}, which is not defined"), "use the ids that this builder gave out");
        }
        unknown.is_none()
    }

    fn selection<G: Id, I: Id, A, B>(&mut self, groups: &IdVec<G, A>, items: &IdVec<I, B>, chosen: &Selection<G, I>) {
        self.known(groups, &chosen.groups);
        self.known(items, &chosen.items);
    }

    pub(super) fn resources(&mut self, resources: &Resources) {
        self.selection(&self.declared.resource_groups, &self.declared.resources, resources);
    }

    pub(super) fn amount(&mut self, what: &str, amount: Option<u32>) {
        if let Some(amount) = amount.filter(|&amount| amount > MAX_AMOUNT) {
            self.fail(format!("has {what} {amount}"), format!("the limit is {MAX_AMOUNT}"));
        }
    }

    fn duration(&mut self, duration: u32) -> bool {
        let valid = (1..=MAX_DURATION).contains(&duration);
        if !valid {
            self.fail(format!("has duration {duration}"), format!("a duration is from 1 to {MAX_DURATION}"));
        }
        valid
    }

    /// A minimum above the maximum can be scored, so it is left to the warnings.
    fn limits(&mut self, limits: Limits) {
        self.amount("minimum", Some(limits.min));
    }

    fn time(&mut self, time: &crate::Time) {
        self.known(&self.declared.time_groups, time.week.iter().chain(&time.day).chain(&time.groups));
    }

    fn group(&mut self, group: &crate::ResourceGroup) {
        self.known(&self.declared.resource_types, [&group.resource_type]);
    }

    fn resource(&mut self, resource: &crate::Resource) {
        self.known(&self.declared.resource_types, [&resource.resource_type]);
        self.known(&self.declared.resource_groups, &resource.groups);
    }

    fn event(&mut self, event: &Event) {
        let declared = self.declared;
        self.amount("workload", event.workload);
        self.known(&declared.event_groups, event.course.iter().chain(&event.groups));
        self.known(&declared.resource_groups, &event.resource_groups);
        if self.duration(event.duration)
            && self.known(&declared.times, &event.time)
            && let Some(time) = event.time
            && time.index() + event.duration as usize > declared.times.len()
        {
            self.fail(
                format!("starts at {:?} and would run past the last time", declared.times[time].id),
                "preassign an earlier time, or shorten the event",
            );
        }
        let mut roles = HashSet::new();
        for needed in &event.resources {
            self.amount("a resource with workload", needed.workload);
            if let Some(role) = needed.role.as_ref().filter(|&role| !roles.insert(role)) {
                self.fail(format!("has role {role:?} twice"), "give each of an event's resources its own role");
            }
            if !self.known(&declared.resources, &needed.resource)
                || !self.known(&declared.resource_types, &needed.resource_type)
            {
                continue;
            }
            match (needed.resource.map(|resource| &declared.resources[resource]), needed.resource_type) {
                (Some(resource), Some(wanted)) if resource.resource_type != wanted => self.fail(
                    format!(
                        "has resource {:?}, which is not of type {:?}",
                        resource.id, declared.resource_types[wanted].id
                    ),
                    "correct the resource type, or leave it out",
                ),
                (None, wanted) if wanted.is_none() || needed.role.is_none() => self.fail(
                    "needs a resource but does not say which role and type",
                    "preassign the resource, or give both a role and a resource type",
                ),
                _ => (),
            }
        }
    }

    fn history(&mut self, history: &History) {
        self.amount("history before", Some(history.before));
        self.amount("history after", Some(history.after));
        let mut seen = HashSet::new();
        for (resource, value) in &history.values {
            if !self.known(&self.declared.resources, [resource]) {
                continue;
            }
            let id = &self.declared.resources[*resource].id;
            if !seen.insert(resource) {
                self.fail(format!("gives the history of {id:?} twice"), "list each resource once");
            }
            if *value > history.before {
                self.fail(
                    format!("gives {id:?} a history of {value}, but only {} time groups came before", history.before),
                    "lower the value, or raise `before`",
                );
            }
        }
    }

    fn constraint(&mut self, constraint: &Constraint) {
        if constraint.weight > MAX_WEIGHT {
            self.fail(format!("has weight {}", constraint.weight), format!("a weight is from 0 to {MAX_WEIGHT}"));
        }
        match constraint.extension() {
            None => self.rule(&constraint.rule),
            Some(extension) if extension.as_rule().relaxation() == constraint.rule => {
                extension.as_rule().validate(self);
            }
            Some(_) => self.fail(
                "has an extension, and a rule that no longer goes with it",
                "make a new constraint, or use `set_rule` to drop the extension",
            ),
        }
    }

    fn rule(&mut self, rule: &Rule) {
        let declared = self.declared;
        self.known(&declared.time_groups, rule.time_groups().iter().chain(&rule.repeat()));
        if let Some(events) = rule.events() {
            self.selection(&declared.event_groups, &declared.events, events);
        }
        if let Some(resources) = rule.resources() {
            self.resources(resources);
        }
        if let Some(history) = rule.history() {
            self.history(history);
        }
        match rule {
            Rule::AssignResource { .. } | Rule::AssignTime { .. } | Rule::AvoidClashes { .. } => (),
            Rule::SplitEvents { duration, amount, .. } => {
                self.limits(*duration);
                self.limits(*amount);
            }
            Rule::DistributeSplitEvents { duration, limits, .. } => {
                self.duration(*duration);
                self.limits(*limits);
            }
            Rule::PreferResources { preferred, .. } => self.resources(preferred),
            Rule::PreferTimes { preferred, duration, .. } => {
                self.selection(&declared.time_groups, &declared.times, preferred);
                self.duration(duration.unwrap_or(1));
            }
            Rule::AvoidSplitAssignments { groups, .. } | Rule::LinkEvents { groups } => {
                self.known(&declared.event_groups, groups);
            }
            Rule::SpreadEvents { groups, time_groups } => {
                self.known(&declared.event_groups, groups);
                time_groups.iter().for_each(|&(_, limits)| self.limits(limits));
            }
            Rule::OrderEvents { pairs } => {
                for pair in pairs {
                    self.known(&declared.events, [&pair.first, &pair.second]);
                    self.amount("minimum", pair.min_separation);
                }
            }
            Rule::AvoidUnavailableTimes { times, .. } => self.selection(&declared.time_groups, &declared.times, times),
            Rule::LimitIdleTimes { limits, .. }
            | Rule::ClusterBusyTimes { limits, .. }
            | Rule::LimitBusyTimes { limits, .. }
            | Rule::LimitWorkload { limits, .. }
            | Rule::LimitActiveIntervals { limits, .. } => self.limits(*limits),
            Rule::LimitResources { counted, min, .. } => {
                self.resources(counted);
                self.amount("minimum", *min);
            }
        }
    }
}
