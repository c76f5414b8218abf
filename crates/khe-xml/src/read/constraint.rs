//! The constraints of an instance.

use khe_platform::limits::{MAX_AMOUNT, MAX_DURATION, MAX_WEIGHT};
use khe_platform::{
    Constraint, ConstraintId, EventGroupId, EventPair, Events, ForbiddenSeparation, History, Id, IdVec,
    IdleTimesWithHoles, Limits, PlaceChanges, Polarity, Resources, Rule, RuleKind, SplitAssignmentsMaximum,
    TimeGroupId, Times,
};

use super::names::Names;
use super::reader::{Element, Reader, attribute, child, children, tag};
use super::values::text_of;
use crate::vocabulary::{COST_FUNCTIONS, constraint_grammar, constraint_tag, kind_of_tag, modernised};

/// Reads them in the order in which they are written: by type, then as the file has them.
pub(super) fn read_all<'a>(
    reader: &Reader,
    names: &mut Names<'a>,
    list: Element<'a>,
) -> IdVec<ConstraintId, Constraint> {
    let tags = RuleKind::ALL.iter().map(|&kind| (kind, constraint_tag(kind)));
    let entries: Vec<_> = tags
        .filter(|(kind, tag)| kind_of_tag(tag) == Some(*kind))
        .map(|(kind, tag)| format!("*{tag}{}", constraint_grammar(kind).0))
        .collect();
    reader.expect(list, &Vec::from_iter(entries.iter().map(String::as_str)));
    let mut elements: Vec<_> = list.children().filter_map(|it| Some((kind_of_tag(tag(it))?, it))).collect();
    elements.sort_by_key(|&(kind, _)| kind);
    let read = |(kind, element): (RuleKind, Element<'a>)| {
        let common = ["@Id", "?Name", "Required", "Weight", "CostFunction", "AppliesTo"];
        reader.expect(element, &[&common, constraint_grammar(kind).1].concat());
        let (id, name) = reader.define(&mut names.constraints, element);
        let weight = reader.number_in(element, "Weight", 0..=MAX_WEIGHT).unwrap_or(0);
        let mut constraint = RuleReader { reader, names, element }.constraint(kind, id, weight);
        constraint.name = name;
        constraint.required = reader.boolean(element, "Required").unwrap_or(false);
        let function = child(element, "CostFunction")
            .and_then(|function| reader.keyword(function, "CostFunction", &reader.leaf(function), &COST_FUNCTIONS));
        constraint.cost_function = modernised(function.unwrap_or_default(), tag(element));
        constraint
    };
    elements.into_iter().map(read).collect()
}

struct RuleReader<'r, 'a> {
    reader: &'r Reader,
    names: &'r Names<'a>,
    element: Element<'a>,
}

impl<'a> RuleReader<'_, 'a> {
    fn constraint(&self, kind: RuleKind, id: &str, weight: u32) -> Constraint {
        let (reader, element) = (self.reader, self.element);
        let role = || reader.text(element, "Role").unwrap_or_default();
        let duration = || reader.number_in(element, "Duration", 1..=MAX_DURATION);
        let limits = || self.limits(element, "Minimum", "Maximum");
        let repeat = || reader.reference(&self.names.time_groups, element, "AppliesToTimeGroup");
        let time_groups = || reader.references(&self.names.time_groups, element);
        let allow_zero = |default| reader.boolean(element, "AllowZero").unwrap_or(default);
        let rule = match kind {
            RuleKind::AssignResource => Rule::AssignResource { events: self.events(), role: role() },
            RuleKind::AssignTime => Rule::AssignTime { events: self.events() },
            RuleKind::SplitEvents => Rule::SplitEvents {
                events: self.events(),
                duration: self.limits(element, "MinimumDuration", "MaximumDuration"),
                amount: self.limits(element, "MinimumAmount", "MaximumAmount"),
            },
            RuleKind::DistributeSplitEvents => Rule::DistributeSplitEvents {
                events: self.events(),
                duration: duration().unwrap_or(1),
                limits: limits(),
            },
            RuleKind::PreferResources => {
                Rule::PreferResources { events: self.events(), preferred: self.resources_in(element), role: role() }
            }
            RuleKind::PreferTimes => {
                Rule::PreferTimes { events: self.events(), preferred: self.times(), duration: duration() }
            }
            RuleKind::AvoidSplitAssignments | RuleKind::SplitAssignmentsMaximum => {
                let (groups, role) = (self.event_groups(), role());
                let maximum = reader.number_in(element, "Maximum", 1..=u32::MAX).unwrap_or(1);
                return Constraint::soft_extension(id, weight, SplitAssignmentsMaximum::new(groups, role, maximum));
            }
            RuleKind::SpreadEvents => {
                Rule::SpreadEvents { groups: self.event_groups(), time_groups: self.limited_groups() }
            }
            RuleKind::LinkEvents => Rule::LinkEvents { groups: self.event_groups() },
            RuleKind::OrderEvents => Rule::OrderEvents { pairs: self.pairs() },
            RuleKind::AvoidClashes => Rule::AvoidClashes { resources: self.resources() },
            RuleKind::AvoidUnavailableTimes => {
                Rule::AvoidUnavailableTimes { resources: self.resources(), times: self.times() }
            }
            RuleKind::LimitIdleTimes | RuleKind::IdleTimesWithHoles => {
                let (resources, time_groups, limits) = (self.resources(), time_groups(), limits());
                if reader.boolean(element, "AllowHoles").unwrap_or(false) {
                    return Constraint::soft_extension(
                        id,
                        weight,
                        IdleTimesWithHoles::new(resources, time_groups, limits),
                    );
                }
                Rule::LimitIdleTimes { resources, time_groups, limits }
            }
            RuleKind::ClusterBusyTimes => Rule::ClusterBusyTimes {
                resources: self.resources(),
                history: self.history(),
                repeat: repeat(),
                time_groups: self.polarised_groups(),
                limits: limits(),
                allow_zero: allow_zero(false),
            },
            RuleKind::LimitBusyTimes | RuleKind::LimitWorkload => {
                let (resources, repeat, time_groups, limits) = (self.resources(), repeat(), time_groups(), limits());
                if kind == RuleKind::LimitBusyTimes {
                    Rule::LimitBusyTimes { resources, repeat, time_groups, limits, allow_zero: allow_zero(true) }
                } else {
                    Rule::LimitWorkload { resources, repeat, time_groups, limits, allow_zero: allow_zero(false) }
                }
            }
            RuleKind::LimitActiveIntervals => Rule::LimitActiveIntervals {
                resources: self.resources(),
                history: self.history(),
                repeat: repeat(),
                time_groups: self.polarised_groups(),
                limits: limits(),
            },
            RuleKind::LimitResources => Rule::LimitResources {
                events: self.events(),
                counted: self.resources_in(element),
                min: reader.number_in(element, "Minimum", 0..=MAX_AMOUNT),
                max: reader.number(element, "Maximum"),
                roles: reader.items(element, "Roles", "*Role").into_iter().map(|role| reader.leaf(role)).collect(),
            },
            RuleKind::ForbiddenSeparation => {
                return Constraint::soft_extension(id, weight, self.separation(time_groups()));
            }
            RuleKind::PlaceChanges => {
                let mut rule = PlaceChanges::new(self.resources(), role(), self.resources_in(element), time_groups());
                rule.maximum = reader.number(element, "Maximum");
                rule.maximum_per_time_group = reader.number(element, "MaximumPerTimeGroup");
                rule.min_separation = reader.number_in(element, "MinSeparation", 0..=MAX_AMOUNT).unwrap_or(0);
                return Constraint::soft_extension(id, weight, rule);
            }
        };
        Constraint::soft(id, weight, rule)
    }

    fn separation(&self, time_groups: Vec<TimeGroupId>) -> ForbiddenSeparation {
        let (reader, tags) = (self.reader, ["FirstEventGroup", "SecondEventGroup"]);
        let groups = self.applies_to(&tags, |it| tags.map(|tag| reader.reference(&self.names.event_groups, it, tag)));
        // A group that is missing is a fault already, so its stand-in is never used.
        let [first, second] = groups.map(|group| group.unwrap_or(EventGroupId::new(0)));
        let mut rule = ForbiddenSeparation::new(first, second, time_groups, ..);
        [rule.from, rule.to] = ["From", "To"].map(|end| reader.number_in(self.element, end, i32::MIN..=i32::MAX));
        rule
    }

    fn applies_to<T: Default>(&self, grammar: &[&str], read: impl FnOnce(Element<'a>) -> T) -> T {
        let element = child(self.element, "AppliesTo");
        element.inspect(|&element| self.reader.expect(element, grammar)).map(read).unwrap_or_default()
    }

    fn events(&self) -> Events {
        let names = self.names;
        self.applies_to(&["?EventGroups", "?Events"], |it| {
            self.reader.selection(&names.event_groups, &names.events, it)
        })
    }

    fn event_groups(&self) -> Vec<EventGroupId> {
        self.applies_to(&["EventGroups"], |it| self.reader.references(&self.names.event_groups, it))
    }

    fn resources(&self) -> Resources {
        self.applies_to(&["?ResourceGroups", "?Resources"], |it| self.resources_in(it))
    }

    fn pairs(&self) -> Vec<EventPair> {
        let reader = self.reader;
        let pair = |element| {
            reader.expect(element, &["FirstEvent", "SecondEvent", "?MinSeparation", "?MaxSeparation"]);
            let [first, second] =
                ["FirstEvent", "SecondEvent"].map(|it| reader.reference(&self.names.events, element, it));
            let min_separation = reader.number_in(element, "MinSeparation", 0..=MAX_AMOUNT);
            let max_separation = reader.number(element, "MaxSeparation");
            Some(EventPair { first: first?, second: second?, min_separation, max_separation })
        };
        let pairs = self.applies_to(&["EventPairs"], |it| reader.items(it, "EventPairs", "*EventPair"));
        pairs.into_iter().filter_map(pair).collect()
    }

    fn resources_in(&self, parent: Element<'_>) -> Resources {
        self.reader.selection(&self.names.resource_groups, &self.names.resources, parent)
    }

    fn times(&self) -> Times {
        self.reader.selection(&self.names.time_groups, &self.names.times, self.element)
    }

    fn limits(&self, parent: Element<'_>, min: &str, max: &str) -> Limits {
        let min = self.reader.number_in(parent, min, 0..=MAX_AMOUNT).unwrap_or(0);
        Limits::new(min, self.reader.number(parent, max).unwrap_or(u32::MAX))
    }

    fn limited_groups(&self) -> Vec<(TimeGroupId, Limits)> {
        self.time_groups_with(&["@Reference", "Minimum", "Maximum"], |item| self.limits(item, "Minimum", "Maximum"))
    }

    fn polarised_groups(&self) -> Vec<(TimeGroupId, Polarity)> {
        let words = [("positive", Polarity::Positive), ("negative", Polarity::Negative)];
        self.time_groups_with(&["@Reference", "?@Polarity!"], |item| {
            attribute(item, "Polarity")
                .and_then(|it| self.reader.keyword(item, "Polarity", it, &words))
                .unwrap_or_default()
        })
    }

    fn time_groups_with<T>(&self, grammar: &[&str], read: impl Fn(Element<'a>) -> T) -> Vec<(TimeGroupId, T)> {
        let entry = |item| {
            self.reader.expect(item, grammar);
            self.reader.resolve(&self.names.time_groups, item).zip(Some(read(item)))
        };
        self.reader.items(self.element, "TimeGroups", "*TimeGroup").into_iter().filter_map(entry).collect()
    }

    fn history(&self) -> Option<History> {
        let (reader, element) = (self.reader, child(self.element, "ResourceHistory")?);
        reader.expect(element, &["@before", "@after", "*Resource"]);
        let [before, after] = ["before", "after"].map(|name| {
            attribute(element, name).and_then(|it| reader.parse_number(element, name, it, 0..=MAX_AMOUNT)).unwrap_or(0)
        });
        let value = |item| {
            reader.expect_with_text(item, &["@Reference"]);
            let value = reader.parse_number(item, "the history", &text_of(item), 0..=MAX_AMOUNT);
            reader.resolve(&self.names.resources, item).zip(value)
        };
        Some(History { before, after, values: children(element, "Resource").filter_map(value).collect() })
    }
}
