//! All the resources of a type against all the times, in as many tables as it takes to fit the width of a page.

use khe_platform::TimeId;
use maud::{Markup, html};

use super::fit::Widths;
use super::holders::{Holder, Section};
use super::hours;
use super::view::{Block, View};
use crate::days::Day;

/// Room for "08:30–" in small type, in digits.
const HOURS_COLUMN: f64 = 5.5;
/// More lessons of a group at once than this are counted and not named.
const MOST_NAMED: usize = 2;

/// A day, or as much of one as fits a page.
struct Part<'a> {
    day: &'a Day<'a>,
    first_period: usize,
    times: &'a [TimeId],
}

pub(super) fn planning(view: &View) -> Markup {
    html! {
        section.planning id=(view.id("planning")) {
            h2 { "Planning" }
            @for section in view.holders.sections.iter().filter(|it| it.is_planned) { (sheets(view, section)) }
        }
    }
}

fn sheets(view: &View, section: &Section) -> Markup {
    let (instance, holders) = (view.instance, &section.holders);
    let lessons = holders.iter().flat_map(|&holder| {
        let meets = instance.times().ids().flat_map(move |time| view.at(holder, Some(time)));
        meets.map(move |&meet| short_name(view, meet, holder))
    });
    let widths = Widths::new(holders.iter().map(|holder| holder.label(instance)), lessons);
    let has_hours = instance.times().ids().any(|time| view.clock.hours(time).is_some());
    let widths = widths.at_least(if has_hours { HOURS_COLUMN } else { 0.0 });
    let (kind, pages) = (section.kind, pages(&view.days, widths.columns_on_page()));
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
                        tbody { @for &holder in holders { (row(view, holder, parts)) } }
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

fn row(view: &View, holder: Holder, parts: &[Part]) -> Markup {
    let name = holder.label(view.instance);
    html! {
        tr data-name=(name) {
            th scope="row" { a href={ "#" (view.place_id(holder, None)) } { (name) } }
            @for part in parts { @for block in view.blocks(holder, part.times) { (cell(view, &block)) } }
        }
    }
}

/// The lessons of a block, for a narrow cell.
pub(super) fn lesson_names(view: &View, block: &Block) -> String {
    let names: Vec<_> = block.meets.iter().map(|&meet| short_name(view, meet, block.holder)).collect();
    match names.len() {
        count if count > MOST_NAMED && matches!(block.holder, Holder::Group(_)) => format!("{count} lessons"),
        _ => names.join(if block.is_clash { ", " } else { " / " }),
    }
}

fn cell(view: &View, block: &Block) -> Markup {
    let names = lesson_names(view, block);
    html! {
        td class=[block.class()] colspan=[Some(block.times.len()).filter(|&span| span > 1)]
            style=[block.meets.first().map(|&meet| view.colour(view.meets[meet].event))] {
            (block.signs())
            @for (index, word) in names.split_inclusive('_').enumerate() { @if index > 0 { wbr; } (word) }
        }
    }
}

/// "Maths" for "7A Maths" in the row of 7A.
pub(super) fn short_name<'a>(view: &View<'a>, meet: usize, holder: Holder) -> &'a str {
    let (instance, name, own) = (view.instance, view.event_name(meet), holder.label(view.instance));
    // An imported activity's course is its subject and then its students.
    if let Some(course) = instance.events()[view.meets[meet].event].course.filter(|_| instance.is_encoded()) {
        let name = instance.event_groups()[course].label();
        return name.strip_suffix(own).and_then(|subject| subject.strip_suffix(' ')).unwrap_or(name);
    }
    let rest = name.strip_prefix(own).and_then(|rest| rest.strip_prefix([' ', '-', '_', ':'])).map(str::trim_start);
    rest.filter(|rest| rest.starts_with(char::is_alphabetic)).unwrap_or(name)
}
