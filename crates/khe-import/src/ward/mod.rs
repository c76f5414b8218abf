//! The XESTT model that all the formats share. Days, shift types and nurses are numbered from 0.

mod calendar;
mod roster;
mod rules;
mod tasks;

use std::collections::HashMap;

use indexmap::IndexMap;
use khe_platform::check::evaluate;
use khe_platform::{
    Archive, Constraint, CostFunction, Id, Instance, InstanceBuilder, Model, Placement, Resource, ResourceGroup,
    ResourceGroupId, ResourceId, ResourceType, ResourceTypeId, Resources, Rule, SolutionGroup, StoredSolution,
    Timetable,
};

pub(crate) use self::calendar::Calendar;
pub(crate) use self::roster::{Roster, Skills, skill_of};
pub(crate) use self::rules::{Edges, Request, Series, Step, at_least, at_most, successions};
pub(crate) use self::tasks::{room, spare_tasks};
use crate::Source;
use crate::error::Result;
use crate::limits::MAX_REFERENCES;
use crate::names::Names;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Price {
    Hard(u32),
    Soft(u32),
}

/// A rule of the native format. The constraints that encode it are numbered after it.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Terms {
    rule: &'static str,
    price: Price,
    function: CostFunction,
    /// Its position in [`Ward::statements`], if the user has stated it.
    statement: Option<usize>,
}

impl Terms {
    pub(crate) const fn new(rule: &'static str, price: Price) -> Self {
        Self { rule, price, function: CostFunction::Linear, statement: None }
    }

    pub(crate) const fn with_function(self, function: CostFunction) -> Self {
        Self { function, ..self }
    }
}

pub(crate) const fn hard(rule: &'static str) -> Terms {
    Terms::new(rule, Price::Hard(1))
}

pub(crate) const fn soft(rule: &'static str, weight: u32) -> Terms {
    Terms::new(rule, Price::Soft(weight))
}

/// A ward under construction. Nurses or shifts that come under the same rule with the same figures share a constraint.
pub(crate) struct Ward {
    declared: InstanceBuilder,
    pub(crate) calendar: Calendar,
    nurse_type: ResourceTypeId,
    /// The first declared group with each list of members.
    teams: HashMap<Vec<usize>, ResourceGroupId>,
    /// With the nurses that each applies to, and their histories.
    nurse_rules: IndexMap<(Terms, String, rules::Shape), Vec<(usize, u32)>>,
    /// With the events that each applies to.
    task_rules: IndexMap<(Terms, String, tasks::Shape), Vec<usize>>,
    /// For each rule that the user has stated, what its ids end in, and its name.
    statements: Vec<(String, String)>,
    references: usize,
}

impl Ward {
    /// A ward in which no nurse may work two shifts on a day.
    pub(crate) fn new(id: &str, format: &str, calendar: Calendar, nurses: &Names<'_>) -> Self {
        Self::staffed(id, format, calendar, nurses.iter(), Price::Hard(1))
    }

    /// The same, with the price of a second shift.
    pub(crate) fn staffed<'a>(
        id: &str,
        format: &str,
        calendar: Calendar,
        nurses: impl Iterator<Item = &'a str>,
        second_shift: Price,
    ) -> Self {
        let mut declared = InstanceBuilder::new(id);
        declared.metadata.name = id.to_owned();
        declared.metadata.description = format!("Converted from the {format} format by khe import");
        declared.events = calendar.events();
        let nurse_type = declared.resource_types.push(ResourceType::new("Nurse"));
        declared.resources = nurses.map(|id| Resource::new(id, nurse_type)).collect();
        let (teams, nurse_rules, task_rules, statements) = Default::default();
        let mut ward =
            Self { declared, calendar, nurse_type, teams, nurse_rules, task_rules, statements, references: 0 };
        ward.team("Nurses".to_owned(), &ward.everyone());
        ward.one_shift_a_day(second_shift);
        ward
    }

    pub(crate) fn everyone(&self) -> Vec<usize> {
        (0..self.declared.resources.len()).collect()
    }

    pub(crate) fn name_nurse(&mut self, nurse: usize, name: &str) {
        name.clone_into(&mut self.declared.resources[ResourceId::new(nurse)].name);
    }

    pub(crate) fn set_name(&mut self, name: &str) {
        name.clone_into(&mut self.declared.metadata.name);
    }

    /// Terms whose constraints are shared with no others, have this name, and have ids such as `MaxHours:subject`.
    pub(crate) fn stated(&mut self, terms: Terms, subject: String, name: String) -> Terms {
        self.statements.push((subject, name));
        Terms { statement: Some(self.statements.len() - 1), ..terms }
    }

    pub(crate) fn remark(&mut self, remarks: String) {
        self.declared.metadata.remarks = Some(remarks);
    }

    /// Declares a resource group, which then stands for these nurses in constraints.
    pub(crate) fn team(&mut self, id: String, nurses: &[usize]) -> ResourceGroupId {
        let group = self.declared.resource_groups.push(ResourceGroup::new(id, self.nurse_type));
        nurses.iter().for_each(|&nurse| self.declared.resources[ResourceId::new(nurse)].groups.push(group));
        self.teams.entry(nurses.to_vec()).or_insert(group);
        group
    }

    /// Declares the group of those who have a skill.
    pub(crate) fn skill(&mut self, name: &str, nurses: &[usize]) -> ResourceGroupId {
        let group = self.team(format!("Skill:{name}"), nurses);
        name.clone_into(&mut self.declared.resource_groups[group].name);
        group
    }

    fn select(&self, nurses: &[usize]) -> Resources {
        match self.teams.get(nurses) {
            Some(&group) => Resources::of_groups([group]),
            None => Resources::of(nurses.iter().copied().map(ResourceId::new)),
        }
    }

    /// Counts things that constraints will name, and blames `source` if they become too many.
    pub(crate) fn reserve(&mut self, source: Source<'_>, references: usize) -> Result<()> {
        self.references += references;
        if self.references <= MAX_REFERENCES {
            return Ok(());
        }
        let message =
            format!("the rules would name more time groups, shifts and nurses than the limit of {MAX_REFERENCES}");
        Err(source.error(message).help("give more nurses the same limits and weights, or shorten the horizon"))
    }

    /// `source` is blamed if the ward is too large.
    pub(crate) fn finish(mut self, source: Source<'_>) -> Result<Instance> {
        self.reserve(source, self.nurse_rules.keys().map(|(.., shape)| shape.references()).sum())?;
        let mut rules: Vec<(Terms, String, Rule)> = Vec::new();
        for ((terms, name, shape), events) in std::mem::take(&mut self.task_rules) {
            rules.push((terms, name, shape.rule(&self, &events)));
        }
        for ((terms, name, shape), mut nurses) in std::mem::take(&mut self.nurse_rules) {
            nurses.sort_unstable();
            rules.push((terms, name, shape.rule(&self, &nurses)));
        }
        rules.retain(|(terms, ..)| terms.price != Price::Soft(0));
        let statement = |terms: &Terms| terms.statement.map(|it| &self.statements[it]);
        let key = |terms: &Terms| (terms.rule, statement(terms).map(|it| &it.0));
        rules.sort_by_key(|(terms, ..)| key(terms));
        for same_rule in rules.chunk_by(|a, b| key(&a.0) == key(&b.0)) {
            for (number, (terms, name, rule)) in (1..).zip(same_rule) {
                let id = if same_rule.len() == 1 { terms.rule.to_owned() } else { format!("{}-{number}", terms.rule) };
                let (id, name) = match statement(terms) {
                    Some((subject, stated)) if subject.is_empty() => (id, stated),
                    Some((subject, stated)) => (format!("{id}:{subject}"), stated),
                    None => (id, name),
                };
                let (Price::Hard(weight) | Price::Soft(weight)) = terms.price;
                let mut constraint = Constraint::soft(id, weight, rule.clone());
                constraint.required = matches!(terms.price, Price::Hard(_));
                constraint.cost_function = terms.function;
                constraint.name.clone_from(name);
                self.declared.constraints.push(constraint);
            }
        }
        (self.declared.times, self.declared.time_groups) = self.calendar.into_parts();
        self.declared.build().map_err(|it| source.error(&it.errors[0].message).help(&it.errors[0].help))
    }
}

/// The ward, and any rosters as one solution group. Each roster comes with its description.
pub(crate) fn archive(instance: Instance, rosters: Vec<(String, Vec<Placement>)>) -> Archive {
    let mut group = SolutionGroup::new("imported");
    "Converted by khe import".clone_into(&mut group.metadata.description);
    for (description, placements) in rosters {
        let timetable = Timetable::new(&instance, placements).expect("a roster has one placement for each event");
        let report = evaluate(&timetable).report();
        let mut solution = StoredSolution::new(timetable);
        (solution.description, solution.report) = (Some(description), Some(report));
        group.solutions.push(solution);
    }
    let mut archive = Archive::new([instance]);
    archive.model = Model::Xestt;
    archive.groups.extend((!group.solutions.is_empty()).then_some(group));
    archive
}
