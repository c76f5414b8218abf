//! What looks wrong though it costs nothing: likely slips in the instance, and double bookings that no rule forbids.

use khe_platform::phrases::{counted, list};
use maud::{Markup, html};

use super::holders::Holder;
use super::view::View;

/// More double bookings than this start folded.
const MOST_UNFOLDED: usize = 10;

pub(super) fn warnings(view: &View) -> Markup {
    let (instance, bookings) = (view.instance, &view.double_bookings);
    html! {
        @if view.has_warnings() {
            section.warnings.summary id=(view.id("warnings")) {
                h2 { "⚠ Warnings" }
                @for warning in &view.warnings { p { (warning) } }
                @if !bookings.is_empty() {
                    details open[bookings.len() <= MOST_UNFOLDED] {
                        summary { (counted(bookings.len(), "double booking")) " that no constraint forbids" }
                        ul { @for &(resource, time) in bookings {
                            @let events = list(view.at(Holder::Resource(resource), Some(time)), |&meet| view.event_name(meet));
                            li { a href={ "#" (view.place_id(Holder::Resource(resource), Some(time))) } {
                                (instance.resources()[resource].label()) " has " (events) " at once at "
                                (instance.times()[time].label()) "."
                            } }
                        } }
                    }
                }
            }
        }
    }
}
