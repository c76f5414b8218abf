//! The cost of a timetable, by kind and against other groups'.

use std::collections::{BTreeMap, BTreeSet};

use khe_platform::Placement;
use khe_platform::check::evaluate;
use khe_platform::phrases::counted;
use maud::{Markup, html};

use super::Chapter;
use super::kinds::{amount, kinds};
use super::view::View;

pub(super) fn headline(chapter: &Chapter, view: &View) -> Markup {
    let (instance, cost) = (view.instance, view.evaluation.cost());
    let [event, resource] = if instance.is_roster() { ["shift", "nurse"] } else { ["event", "resource"] };
    let resources = instance.resources().iter().filter(|it| !it.is_auxiliary()).count();
    html! {
        header.headline.summary {
            div {
                h1 { (view.title()) }
                p {
                    "Solution group " b { (chapter.group) } " · " (counted(instance.events().len(), event))
                    " · " (counted(resources, resource)) " · " (counted(view.days.len(), "day"))
                }
            }
            p.tile.hard[cost.hard > 0].doubtful[cost.hard == 0 && (view.clashes > 0 || view.has_warnings())] {
                "Hard cost" b { (cost.hard) } (verdict(view))
            }
            p.tile {
                "Soft cost" b { (cost.soft) } @if cost.soft == 0 { "✓ All wishes met" } @else { "Lower is better" }
                @if let Some(note) = &chapter.soft_cost_note { br; (note) }
            }
        }
    }
}

/// A hard cost of 0 is no comfort where a rule is missing and the timetable is the worse for it.
fn verdict(view: &View) -> Markup {
    let lacks_resource =
        |meet: &Placement| view.roster.is_none() && !view.instance.is_encoded() && meet.resources.contains(&None);
    let is_unfinished = view.meets.iter().any(|meet| meet.time.is_none() || lacks_resource(meet));
    html! {
        @if view.evaluation.cost().hard > 0 {
            "✕ Requirements broken"
        } @else if view.clashes > 0 {
            "⚠ But " (counted(view.clashes, "double booking"))
        } @else if view.has_warnings() {
            @if !is_unfinished { "✓ All requirements met" br; }
            "⚠ But see the warnings"
        } @else {
            "✓ All requirements met"
        }
    }
}

pub(super) fn by_kind(view: &View) -> Markup {
    // Hard and soft costs do not compare, so each has its own scale.
    let most = |is_soft| view.kinds.iter().find(|kind| kind.heading.is_soft == is_soft).map_or(1, |it| amount(it.cost));
    html! {
        @if !view.kinds.is_empty() {
            section {
                h2 { "Cost by kind" }
                table.figures {
                    thead { tr { td {} th scope="col" { "Defects" } th scope="col" { "Cost" } td.share {} } }
                    tbody { @for (index, kind) in view.kinds.iter().enumerate() {
                        @let share = 100.0 * amount(kind.cost) as f64 / most(kind.heading.is_soft) as f64;
                        tr {
                            th scope="row" {
                                (kind.heading.tag()) " " a href={ "#" (view.id(&format!("k{index}"))) } { (kind.heading.text) }
                            }
                            td { (kind.violations.len()) }
                            td { b { (amount(kind.cost)) } }
                            td.share { i.hard[!kind.heading.is_soft] style=(format!("width:{share:.1}%")) {} }
                        }
                    } }
                }
            }
        }
    }
}

pub(super) fn comparison(chapter: &Chapter, view: &View) -> Markup {
    let rivals = chapter.rivals.iter().map(|&(group, timetable)| (group, evaluate(timetable)));
    let all: Vec<_> = [(chapter.group, view.evaluation.clone())].into_iter().chain(rivals).collect();
    let column = |evaluation| kinds(view.instance, evaluation, view.roster.as_ref()).into_iter();
    let columns: Vec<BTreeMap<_, _>> =
        all.iter().map(|(_, evaluation)| column(evaluation).map(|kind| (kind.heading, kind.cost)).collect()).collect();
    let headings: BTreeSet<_> = columns.iter().flat_map(BTreeMap::keys).collect();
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
                            @for heading in headings {
                                tr {
                                    th scope="row" { (heading.tag()) " " (heading.text) }
                                    @for column in &columns { td { (column.get(heading).copied().map_or(0, amount)) } }
                                }
                            }
                        }
                    }
                }
            }
        }
    }
}
