//! The cost of a timetable, by constraint and against other groups'.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use khe_platform::check::evaluate;
use khe_platform::phrases::counted;
use khe_platform::{Constraint, Cost, Id};
use maud::{Markup, html};

use super::Chapter;
use super::view::View;

const MOST_LISTED: usize = 200;

/// One constraint's cost is all hard or all soft.
pub(super) fn amount(cost: Cost) -> i64 {
    cost.hard + cost.soft
}

pub(super) fn constraint_name(constraint: &Constraint) -> &str {
    if constraint.name.is_empty() { &constraint.id } else { &constraint.name }
}

pub(super) fn strength(constraint: &Constraint) -> Markup {
    html! { span.tag.hard[constraint.required] { @if constraint.required { "Hard" } @else { "Soft" } } }
}

pub(super) fn headline(chapter: &Chapter, view: &View) -> Markup {
    let (instance, cost) = (view.instance, view.evaluation.cost());
    let [event, resource] = if instance.is_roster() { ["shift", "nurse"] } else { ["event", "resource"] };
    html! {
        header.headline.summary {
            div {
                h1 { (view.title()) }
                p {
                    "Solution group " b { (chapter.group) } " · " (counted(instance.events().len(), event))
                    " · " (counted(instance.resources().len(), resource)) " · " (counted(view.days.len(), "day"))
                }
            }
            p.tile.hard[cost.hard > 0] {
                "Hard cost" b { (cost.hard) }
                @if cost.hard == 0 { "✓ All requirements met" } @else { "✕ Requirements broken" }
            }
            p.tile { "Soft cost" b { (cost.soft) } @if cost.soft == 0 { "✓ All wishes met" } @else { "Lower is better" } }
        }
    }
}

pub(super) fn by_constraint(view: &View) -> Markup {
    let mut costs: Vec<_> = view.evaluation.by_constraint().collect();
    costs.sort_by_key(|&(_, cost)| Reverse(cost));
    let most = costs.iter().map(|&(_, cost)| amount(cost)).max().unwrap_or(1);
    html! {
        @if !costs.is_empty() {
            section {
                h2 { "Cost by constraint" }
                div.scroll.short-list role="region" aria-label="Cost by constraint" tabindex="0" {
                    table.figures {
                        @for &(id, cost) in costs.iter().take(MOST_LISTED) {
                            @let constraint = &view.instance.constraints()[id];
                            tr {
                                th scope="row" {
                                    (strength(constraint)) " "
                                    a href={ "#" (view.id(&format!("c{}", id.index()))) } title=(constraint.id) { (constraint_name(constraint)) }
                                }
                                td { (amount(cost)) }
                                td.share { i style=(format!("width:{:.1}%", 100.0 * amount(cost) as f64 / most as f64)) {} }
                            }
                        }
                        @if costs.len() > MOST_LISTED {
                            tr { th colspan="3" { "and " (costs.len() - MOST_LISTED) " more, under Defects" } }
                        }
                    }
                }
            }
        }
    }
}

pub(super) fn comparison(chapter: &Chapter, view: &View) -> Markup {
    let rivals = chapter.rivals.iter().map(|&(group, timetable)| (group, evaluate(timetable)));
    let all: Vec<_> = [(chapter.group, view.evaluation.clone())].into_iter().chain(rivals).collect();
    let columns: Vec<BTreeMap<_, _>> = all.iter().map(|(_, evaluation)| evaluation.by_constraint().collect()).collect();
    let constraints: BTreeSet<_> = columns.iter().flat_map(BTreeMap::keys).collect();
    let least = all.iter().map(|(_, evaluation)| evaluation.cost()).min();
    html! {
        @if all.len() > 1 {
            section.summary.groups id=(view.id("groups")) {
                h2 { "Solution groups" }
                div.scroll role="region" aria-label="Solution groups" tabindex="0" {
                    table.figures {
                        thead { tr {
                            td {}
                            @for (position, (group, evaluation)) in all.iter().enumerate() {
                                th scope="col" {
                                    (group)
                                    @if position == 0 { br; small { "shown here" } }
                                    @if Some(evaluation.cost()) == least { br; small { "★ best" } }
                                }
                            }
                        } }
                        tbody {
                            tr.total { th scope="row" { "Hard cost" } @for (_, it) in &all { td { (it.cost().hard) } } }
                            tr.total { th scope="row" { "Soft cost" } @for (_, it) in &all { td { (it.cost().soft) } } }
                            @for id in constraints {
                                @let constraint = &view.instance.constraints()[*id];
                                tr {
                                    th scope="row" { (strength(constraint)) " " (constraint_name(constraint)) }
                                    @for column in &columns { td { (column.get(id).copied().map_or(0, amount)) } }
                                }
                            }
                        }
                    }
                }
            }
        }
    }
}
