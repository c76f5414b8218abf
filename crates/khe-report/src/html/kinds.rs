//! A timetable's violations, gathered by kind, so that a hundred requests make one row.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use khe_platform::check::{Evaluation, Violation};
use khe_platform::{Cost, Instance};
use maud::{Markup, html};

use crate::roster::Roster;

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Heading {
    pub(super) is_soft: bool,
    pub(super) text: String,
}

impl Heading {
    pub(super) fn tag(&self) -> Markup {
        html! { span.tag.hard[!self.is_soft] { @if self.is_soft { "Soft" } @else { "Hard" } } }
    }
}

pub(super) struct Kind {
    pub(super) heading: Heading,
    pub(super) cost: Cost,
    /// Positions among the evaluation's violations.
    pub(super) violations: Vec<usize>,
}

/// The dearest come first.
pub(super) fn kinds(instance: &Instance, evaluation: &Evaluation, roster: Option<&Roster>) -> Vec<Kind> {
    let heading = |violation: &Violation| {
        let text = match roster.and_then(|roster| roster.requesting.get(&violation.constraint)) {
            Some(true) => "Requests to work that are not met".to_owned(),
            Some(false) => "Requests for time off that are not met".to_owned(),
            None => violation.topic(instance),
        };
        Heading { is_soft: !instance.constraints()[violation.constraint].required, text }
    };
    let mut positions: BTreeMap<Heading, Vec<usize>> = BTreeMap::new();
    for (position, violation) in evaluation.violations().iter().enumerate() {
        positions.entry(heading(violation)).or_default().push(position);
    }
    let kind = |(heading, violations): (Heading, Vec<usize>)| Kind {
        heading,
        cost: violations.iter().map(|&it| evaluation.violations()[it].cost).sum(),
        violations,
    };
    let mut kinds: Vec<_> = positions.into_iter().map(kind).collect();
    kinds.sort_by_key(|kind| Reverse(kind.cost));
    kinds
}

/// The cost of one kind is all hard or all soft.
pub(super) fn amount(cost: Cost) -> i64 {
    cost.hard + cost.soft
}
