//! Nurses against days, with the cover of each shift.

use khe_platform::{Point, ResourceId, TimeId, TimeSet};
use maud::{Markup, html};

use super::view::View;
use super::week::legend;
use crate::days::{Day, longest, within_day, without};

/// What fits a page. A longer roster is drawn four weeks at a time.
const MOST_DAYS: usize = 35;
const FOUR_WEEKS: usize = 28;

pub(super) fn roster(view: &View) -> Markup {
    let of_cover =
        view.evaluation.violations().iter().zip(&view.places).filter(|it| !matches!(it.0.point, Point::Resource(..)));
    let faulty: TimeSet = of_cover.filter_map(|(_, &(_, time))| time).collect();
    let pages = view.days.chunks(if view.days.len() > MOST_DAYS { FOUR_WEEKS } else { MOST_DAYS });
    html! {
        section id=(view.id("roster")) {
            h2 id=(view.place_id(None, None)) { "Roster" }
            (legend())
            @for (page, days) in pages.enumerate() {
                section.sheet data-group {
                    div.scroll role="region" aria-label={ "Roster from " (days[0].label) } tabindex="0" {
                        table.plan.roster style={ "--columns:" (days.len()) } {
                            colgroup { col.names; }
                            @for week in days.chunks(7) { colgroup.day span=(week.len()) {} }
                            (heading(view, days))
                            tbody { @for nurse in view.instance.resources().ids() { (row(view, nurse, days, page == 0)) } }
                            tbody.cover { @for shift in 0..longest(days) { (cover(view, days, shift, &faulty)) } }
                        }
                    }
                }
            }
        }
    }
}

/// Weeks get a row of their own, which leaves less to say over each day.
fn heading(view: &View, days: &[Day]) -> Markup {
    let week =
        |day: &Day| view.instance.times()[day.times[0]].week.map_or("", |it| view.instance.time_groups()[it].label());
    html! {
        thead {
            tr {
                td rowspan="2" {}
                @for same in days.chunk_by(|one, next| week(one) == week(next)) { th colspan=(same.len()) { (week(&same[0])) } }
                th scope="col" rowspan="2" { "Shifts" }
            }
            tr { @for day in days { th scope="col" { (without(day.label, week(day)).unwrap_or(day.label)) } } }
        }
    }
}

fn row(view: &View, nurse: ResourceId, days: &[Day], is_first: bool) -> Markup {
    let name = view.instance.resources()[nurse].label();
    let total: usize = days.iter().flat_map(|day| &day.times).map(|&time| view.at(Some(nurse), Some(time)).len()).sum();
    html! {
        tr data-name=(name) {
            th scope="row" id=[is_first.then(|| view.place_id(Some(nurse), None))] tabindex="-1" { (name) }
            @for day in days { (cell(view, nurse, day)) }
            td.total { (total) }
        }
    }
}

fn cell(view: &View, nurse: ResourceId, day: &Day) -> Markup {
    let blocks: Vec<_> = view.blocks(Some(nurse), &day.times).collect();
    let worked = || blocks.iter().enumerate().filter(|(_, block)| !block.meets.is_empty());
    // A free day is marked only if all of it is meant to be free.
    let whole_day =
        || blocks.iter().map(|block| block.class()).max_by_key(|class| class.map_or(2, |it| u8::from(it == "wish")));
    let class =
        if worked().next().is_some() { worked().find_map(|(_, block)| block.class()) } else { whole_day().flatten() };
    html! {
        td class=[class] style=[worked().next().map(|(shift, _)| colour(shift))] {
            @for block in &blocks { (view.anchors(block)) }
            @for (position, (_, block)) in worked().enumerate() {
                @if position > 0 { "+" }
                (block.signs()) (within_day(view.instance, block.times[0]))
            }
        }
    }
}

fn cover(view: &View, days: &[Day], shift: usize, faulty: &TimeSet) -> Markup {
    let times = || days.iter().map(|day| day.times.get(shift).copied());
    let count = |time: TimeId| {
        view.at(None, Some(time)).iter().map(|&it| view.meets[it].resources.iter().flatten().count()).sum::<usize>()
    };
    html! {
        tr {
            th scope="row" style=(colour(shift)) { @if let Some(time) = times().flatten().next() { (within_day(view.instance, time)) " cover" } }
            @for time in times() {
                @if let Some(time) = time {
                    td.short[faulty.contains(time)] {
                        @for block in view.blocks(None, &[time]) { (view.anchors(&block)) }
                        (count(time))
                        @if faulty.contains(time) { span.sign role="img" aria-label="Not as wanted" title="Not as wanted" { "!" } }
                    }
                } @else { td.none {} }
            }
            td.total { (times().flatten().map(count).sum::<usize>()) }
        }
    }
}

/// Hues a golden angle apart stay distinct however many shifts there are.
fn colour(shift: usize) -> String {
    format!("--c:hsl({} 65% 50%)", (45 + shift * 137) % 360)
}
