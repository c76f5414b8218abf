//! What looks wrong though it costs nothing: likely slips in the instance, and double bookings that no rule forbids.

use khe_platform::phrases::{counted, list};
use khe_platform::{ResourceId, TimeId};
use maud::{Markup, html};

use super::holders::Holder;
use super::view::View;

/// More double bookings than this start folded.
const MOST_UNFOLDED: usize = 10;

impl View<'_> {
    pub(super) fn double_booking(&self, resource: ResourceId, time: TimeId) -> String {
        let events = list(self.at(Holder::Resource(resource), Some(time)), |&meet| self.event_name(meet));
        let (name, time) = (self.instance.resources()[resource].label(), self.instance.times()[time].label());
        format!("{name} has {events} at once at {time}.")
    }
}

pub(super) fn warnings(view: &View) -> Markup {
    let bookings = &view.double_bookings;
    html! {
        @if view.has_warnings() {
            section.warnings.summary id=(view.id("warnings")) {
                h2 { "⚠ Warnings" }
                @for warning in &view.warnings { p { (warning) } }
                @if !bookings.is_empty() {
                    details open[bookings.len() <= MOST_UNFOLDED] {
                        summary { (counted(bookings.len(), "double booking")) " that no constraint forbids" }
                        ul { @for &(resource, time) in bookings {
                            li { a href={ "#" (view.place_id(Holder::Resource(resource), Some(time))) } {
                                (view.double_booking(resource, time))
                            } }
                        } }
                    }
                }
            }
        }
    }
}
