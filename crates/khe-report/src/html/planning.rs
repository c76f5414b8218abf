//! All the resources of a type against all the times, in as many tables as it takes to fit the width of a page.

use khe_platform::{ResourceId, ResourceTypeId, TimeId};
use maud::{Markup, html};

use super::fit::Widths;
use super::hours;
use super::view::{Block, View};
use crate::days::Day;

/// Room for "08:30–" in small type, in digits.
const HOURS_COLUMN: f64 = 5.5;

/// A day, or as much of one as fits a page.
struct Part<'a> {
    day: &'a Day<'a>,
    first_period: usize,
    times: &'a [TimeId],
}

pub(super) fn planning(view: &View) -> Markup {
    let types = view.instance.resource_types().ids().filter(|&id| !view.instance.resources_of_type(id).is_empty());
    html! {
        section.planning id=(view.id("planning")) {
            h2 { "Planning" }
            @for id in types { (sheets(view, id)) }
        }
    }
}

fn sheets(view: &View, id: ResourceTypeId) -> Markup {
    let (instance, resources) = (view.instance, view.instance.resources_of_type(id));
    let lessons = resources.iter().flat_map(|&resource| {
        let meets = instance.times().ids().flat_map(move |time| view.at(Some(resource), Some(time)));
        meets.map(move |&meet| short_name(view, meet, resource))
    });
    let widths = Widths::new(resources.iter().map(|&it| instance.resources()[it].label()), lessons);
    let has_hours = instance.times().ids().any(|time| view.clock.hours(time).is_some());
    let widths = widths.at_least(if has_hours { HOURS_COLUMN } else { 0.0 });
    let (kind, pages) = (instance.resource_types()[id].label(), pages(&view.days, widths.columns_on_page()));
    let widest = pages.iter().map(|parts| parts.iter().map(|part| part.times.len()).sum()).max().unwrap_or(0);
    html! {
        @for parts in &pages {
            @let (first, last) = (parts[0].day.label, parts[parts.len() - 1].day.label);
            section.sheet data-group {
                h3 {
                    (kind) " "
                    @if pages.len() > 1 { small { (first) @if last != first { " to " (last) } } }
                    small.school { (view.title()) }
                }
                div.scroll role="region" aria-label=(kind) tabindex="0" {
                    table.plan style=(widths.style(widest)) {
                        (heading(view, parts))
                        tbody { @for &resource in resources { (row(view, resource, parts)) } }
                    }
                }
            }
        }
    }
}

/// The fewest pages of at most `most` columns, filled about evenly.
fn pages<'a>(days: &'a [Day], most: usize) -> Vec<Vec<Part<'a>>> {
    let fill = |room: usize| {
        let (mut pages, mut left) = (Vec::<Vec<_>>::new(), 0);
        for day in days {
            for (index, times) in day.times.chunks(most).enumerate() {
                if times.len() > left {
                    pages.push(Vec::new());
                    left = room.max(times.len());
                }
                left -= times.len();
                pages.last_mut().expect("one was pushed").push(Part { day, first_period: index * most, times });
            }
        }
        pages
    };
    let fewest = fill(most).len();
    (1..=most).map(fill).find(|pages| pages.len() == fewest).unwrap_or_default()
}

fn heading(view: &View, parts: &[Part]) -> Markup {
    html! {
        colgroup { col.names; }
        @for part in parts { colgroup.day span=(part.times.len()) {} }
        thead {
            tr { td rowspan="2" {} @for part in parts { th scope="colgroup" colspan=(part.times.len()) { (part.day.label) } } }
            tr { @for part in parts { @for (period, &time) in part.times.iter().enumerate() {
                th scope="col" { (part.first_period + period + 1) (hours::markup(view.clock.hours(time))) }
            } } }
        }
    }
}

fn row(view: &View, resource: ResourceId, parts: &[Part]) -> Markup {
    let name = view.instance.resources()[resource].label();
    html! {
        tr data-name=(name) {
            th scope="row" { a href={ "#" (view.place_id(Some(resource), None)) } { (name) } }
            @for part in parts { @for block in view.blocks(Some(resource), part.times) { (cell(view, resource, &block)) } }
        }
    }
}

fn cell(view: &View, resource: ResourceId, block: &Block) -> Markup {
    let names: Vec<_> = block.meets.iter().map(|&meet| short_name(view, meet, resource)).collect();
    let names = names.join(if block.is_clash { ", " } else { " / " });
    html! {
        td class=[block.class()] colspan=[Some(block.times.len()).filter(|&span| span > 1)]
            style=[block.meets.first().map(|&meet| view.colour(view.meets[meet].event))] {
            (block.signs())
            @for (index, word) in names.split_inclusive('_').enumerate() { @if index > 0 { wbr; } (word) }
        }
    }
}

/// "Maths" for "7A Maths" in the row of 7A.
fn short_name<'a>(view: &View<'a>, meet: usize, resource: ResourceId) -> &'a str {
    let (name, own) = (view.event_name(meet), view.instance.resources()[resource].label());
    let rest = name.strip_prefix(own).and_then(|rest| rest.strip_prefix([' ', '-', '_', ':'])).map(str::trim_start);
    rest.filter(|rest| rest.starts_with(char::is_alphabetic)).unwrap_or(name)
}
