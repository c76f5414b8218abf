//! Each defect in words, with a link to its place.

use khe_platform::phrases::counted;
use maud::{Markup, html};

use super::kinds::amount;
use super::view::View;

/// A soft kind with more defects than this starts folded.
const MOST_UNFOLDED: usize = 10;

pub(super) fn defects(view: &View) -> Markup {
    html! {
        section.defects id=(view.id("defects")) {
            h2 { "Defects" }
            @if view.kinds.is_empty() { p { "There are none: every constraint in the file is met." } }
            @for (index, kind) in view.kinds.iter().enumerate() {
                details data-group open[!kind.heading.is_soft || kind.violations.len() <= MOST_UNFOLDED] {
                    summary {
                        (kind.heading.tag()) " " (kind.heading.text) " "
                        small { (counted(kind.violations.len(), "defect")) " · cost " (amount(kind.cost)) }
                    }
                    ul id=(view.id(&format!("k{index}"))) { @for &position in &kind.violations { (defect(view, position)) } }
                }
            }
        }
    }
}

fn defect(view: &View, position: usize) -> Markup {
    let (violation, (holder, time)) = (&view.evaluation.violations()[position], view.places[position]);
    let constraint = &view.instance.constraints()[violation.constraint];
    let name = if constraint.name.is_empty() { &constraint.id } else { &constraint.name };
    html! {
        li data-text {
            a href={ "#" (view.place_id(holder, time)) } { (violation.describe(view.instance)) "." }
            " " small title=(constraint.id) { "Cost " (amount(violation.cost)) " · " (name) }
        }
    }
}
