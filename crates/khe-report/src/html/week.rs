//! A grid of days and periods for each resource.

use khe_platform::Placement;
use khe_platform::phrases::counted;
use maud::{Markup, html};

use super::view::{Block, Holder, View};
use crate::days::{Day, longest, within_day};

/// A longer cycle is drawn in several grids.
const MOST_DAYS: usize = 12;
const WEEK: usize = 7;
/// More resources of one type than this are counted and not named.
const MOST_NAMED: usize = 3;

pub(super) fn timetables(view: &View) -> Markup {
    let instance = view.instance;
    let colours: Vec<_> = view.meets.iter().map(|meet| view.colour(meet.event)).collect();
    let types = || instance.resource_types().entries().map(|(id, it)| (it.label(), instance.resources_of_type(id)));
    html! {
        section.timetables id=(view.id("timetables")) {
            h2 { "Timetables" }
            @for (kind, resources) in types().filter(|(_, resources)| !resources.is_empty()) {
                details.index open[resources.len() <= 60] {
                    summary { (kind) " (" (resources.len()) ")" }
                    @for &resource in resources {
                        a data-name=(instance.resources()[resource].label()) href={ "#" (view.place_id(Some(resource), None)) } {
                            (instance.resources()[resource].label())
                        }
                    }
                }
            }
            (legend())
            @for (kind, resources) in types() {
                @for &resource in resources { (timetable(view, &colours, Some(resource), kind)) }
            }
            @if view.has_unheld() { (timetable(view, &colours, None, "")) }
        }
    }
}

pub(super) fn legend() -> Markup {
    html! {
        p.legend {
            span { i.away {} "Unavailable" }
            span { i.wish {} "Wished free" }
            span { b { "‼" } " Clash" }
            span { b { "✕" } " Busy though unavailable" }
            span { b { "△" } " Busy though wished free" }
        }
    }
}

fn timetable(view: &View, colours: &[String], holder: Holder, kind: &str) -> Markup {
    let name = holder.map_or("Events with no resource", |resource| view.instance.resources()[resource].label());
    let untimed = view.at(holder, None);
    html! {
        section.timetable id=(view.place_id(holder, None)) data-name=(name) tabindex="-1" {
            h3 { (name) " " small { (kind) } small.school { (view.title()) } }
            @for days in view.days.chunks(if view.days.len() > MOST_DAYS { WEEK } else { MOST_DAYS }) {
                (grid(view, colours, holder, days))
            }
            @if !untimed.is_empty() {
                p.untimed {
                    b { "With no time: " }
                    @for meet in untimed.iter().map(|&meet| &view.meets[meet]) {
                        span { (view.instance.events()[meet.event].label()) " (" (counted(meet.duration, "period")) ")" }
                    }
                }
            }
        }
    }
}

fn grid(view: &View, colours: &[String], holder: Holder, days: &[Day]) -> Markup {
    let periods = longest(days);
    let mut rows = vec![String::new(); periods];
    for day in days {
        let mut period = 0;
        for block in view.blocks(holder, &day.times) {
            rows[period] += &cell(view, colours, &block).into_string();
            period += block.times.len();
        }
        rows[period..].iter_mut().for_each(|row| *row += &html! { td.none {} }.into_string());
    }
    html! {
        table.week style={ "--rows:" (periods) } {
            thead { tr { td {} @for day in days { th scope="col" { (day.label) } } } }
            tbody {
                @for (period, row) in rows.iter().enumerate() {
                    tr { th scope="row" { (period_name(view, days, period)) } (maud::PreEscaped(row)) }
                }
            }
        }
    }
}

/// What all the days call it, or else its number.
fn period_name(view: &View, days: &[Day], period: usize) -> String {
    let mut names = days.iter().filter_map(|day| day.times.get(period)).map(|&time| within_day(view.instance, time));
    let first = names.next().filter(|&first| names.all(|name| name == first));
    first.map_or_else(|| (period + 1).to_string(), str::to_owned)
}

fn cell(view: &View, colours: &[String], block: &Block) -> Markup {
    html! {
        td class=[block.class()] rowspan=[Some(block.times.len()).filter(|&span| span > 1)] {
            (view.anchors(block))
            @if !block.meets.is_empty() {
                div.stack {
                    @for (sign, meaning) in block.warnings() { em { (sign) " " (meaning) } }
                    @for &meet in block.meets {
                        p style=(colours[meet]) {
                            b { (view.instance.events()[view.meets[meet].event].label()) }
                            (other_resources(view, &view.meets[meet], block.holder))
                        }
                    }
                }
            } @else if let Some(is_hard) = block.unavailable {
                span.unseen { @if is_hard { "Unavailable" } @else { "Wished free" } }
            }
        }
    }
}

/// Who and what else is there.
fn other_resources(view: &View, meet: &Placement, holder: Holder) -> String {
    let instance = view.instance;
    let others = meet.resources.iter().flatten().filter(|&&resource| Some(resource) != holder);
    let mut others: Vec<_> = others.map(|&resource| &instance.resources()[resource]).collect();
    others.sort_by_key(|resource| resource.resource_type);
    let of_type = others.chunk_by(|one, next| one.resource_type == next.resource_type).map(|some| match some.len() {
        ..=MOST_NAMED => some.iter().map(|resource| resource.label()).collect::<Vec<_>>().join(", "),
        count => format!("{count} × {}", instance.resource_types()[some[0].resource_type].label()),
    });
    of_type.collect::<Vec<_>>().join(" · ")
}
