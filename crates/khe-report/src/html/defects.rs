//! Each defect in words, with a link to its place.

use std::cmp::Reverse;

use khe_platform::Id;
use khe_platform::phrases::counted;
use maud::{Markup, html};

use super::costs::{amount, constraint_name, strength};
use super::view::View;

/// A soft constraint with more defects than this starts folded.
const MOST_UNFOLDED: usize = 10;

/// A large ward has thousands of constraints, so the browser is let lay them out this many at a time.
const BATCH: usize = 50;

pub(super) fn defects(view: &View) -> Markup {
    let all: Vec<_> = view.evaluation.violations().iter().zip(&view.places).collect();
    let mut groups: Vec<_> = all.chunk_by(|one, next| one.0.constraint == next.0.constraint).collect();
    groups.sort_by_key(|group| Reverse(group.iter().map(|it| it.0.cost).sum::<khe_platform::Cost>()));
    html! {
        section.defects id=(view.id("defects")) {
            h2 { "Defects" }
            @if groups.is_empty() { p { "There are none: every constraint is met." } }
            @for batch in groups.chunks(BATCH) { div { @for group in batch {
                @let id = group[0].0.constraint;
                @let constraint = &view.instance.constraints()[id];
                details data-group open[constraint.required || group.len() <= MOST_UNFOLDED] {
                    summary { (strength(constraint)) " " (constraint_name(constraint)) " " small { (counted(group.len(), "defect")) } }
                    ul id=(view.id(&format!("c{}", id.index()))) {
                        @for &(violation, &(holder, time)) in *group {
                            li data-text {
                                a href={ "#" (view.place_id(holder, time)) } { (violation.describe(view.instance)) }
                                " " small { "cost " (amount(violation.cost)) }
                            }
                        }
                    }
                }
            } } }
        }
    }
}
