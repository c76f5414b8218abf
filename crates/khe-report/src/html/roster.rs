//! Nurses against days, with their requests and leave, and the cover of each shift against what was wanted.

use std::ops::Range;

use khe_platform::{Point, ResourceId, TimeSet};
use maud::{Markup, html};

use super::fit::Widths;
use super::holders::Holder;
use super::hours;
use super::view::View;
use crate::dates::{Date, Period};
use crate::days::{Day, without};
use crate::roster::{Cover, CoverRow, Request, Roster};

/// A longer roster is drawn four weeks at a time, or fewer if its names are long.
const MOST_DAYS: usize = 35;
/// A larger ward scrolls under its days, which then stay in sight.
const MOST_NURSES: usize = 30;
const WEEK: usize = 7;
const SATURDAY: i64 = 5;
/// Room for "10/12" or "leave", in digits.
const LEAST_COLUMN: f64 = 5.0;
/// The totals at the end of a row take the room of this many days.
const TOTALS: usize = 2;

pub(super) fn roster(view: &View, roster: &Roster) -> Markup {
    let of_cover =
        view.evaluation.violations().iter().zip(&view.places).filter(|it| !matches!(it.0.point, Point::Resource(..)));
    let faulty: TimeSet = of_cover.filter_map(|(_, &(_, time))| time).collect();
    let times_of = |shift| view.instance.times().ids().filter(move |&time| roster.shift(time) == shift);
    let usual: Vec<_> = (0..roster.shifts.len()).map(|shift| view.usual_hours(times_of(shift))).collect();
    let weekdays = view.clock.weekdays(&roster.days);
    let skills = roster.cover.iter().filter_map(|row| row.skill.as_deref());
    let shifts = || roster.shifts.iter().map(String::as_str);
    let names = view.instance.resources().iter().map(|it| it.label()).chain(skills).chain(shifts()).chain(["Cover"]);
    let widths = Widths::new(names, shifts()).at_least(LEAST_COLUMN);
    let (all, room) = (roster.days.len(), widths.columns_on_page() - TOTALS);
    let on_page = if all <= room.min(MOST_DAYS) { all } else { (room / WEEK).clamp(1, 4) * WEEK };
    html! {
        section.rosters id=(view.id("roster")) {
            h2 id=(view.place_id(Holder::Nobody, None)) { "Roster " small { (tally(roster)) } small.school { (view.title()) } }
            (legend(roster, &usual))
            @for first in (0..all).step_by(on_page.max(1)) {
                @let days = first..all.min(first + on_page);
                section.sheet data-group {
                    div.scroll.whole[view.instance.resources().len() <= MOST_NURSES] role="region" aria-label={ "Roster from " (roster.days[first].label) } tabindex="0" {
                        table.plan.roster style=(widths.style(on_page + TOTALS)) {
                            (heading(view, &roster.days[days.clone()], weekdays.as_ref().map(|it| &it[days.clone()])))
                            tbody { @for nurse in view.instance.resources().ids() { (row(view, roster, nurse, days.clone(), &usual)) } }
                            tbody.cover {
                                tr { th scope="row" { "Cover" } td colspan=(days.len() + 1) { "on duty / wanted" } }
                                @for row in &roster.cover { (cover_row(view, roster, row, days.clone(), &faulty)) }
                            }
                        }
                    }
                }
            }
        }
    }
}

/// "12 of 15 requests met · 4 of 4 days of leave kept".
fn tally(roster: &Roster) -> String {
    let share = |is_counted: fn(&Request) -> bool, what: &str| {
        let counted = || roster.all_requests().filter(|request| is_counted(request));
        let (met, all) = (counted().filter(|request| request.is_met).count(), counted().count());
        (all > 0).then(|| format!("{what}: {met} of {all}"))
    };
    let shares = [share(|it| !it.is_required, "Requests met"), share(Request::is_leave, "Days of leave kept")];
    shares.into_iter().flatten().collect::<Vec<_>>().join(" · ")
}

/// `usual` has the usual hours of each type of shift.
fn legend(roster: &Roster, usual: &[Option<Period>]) -> Markup {
    let any = |test: fn(&Request) -> bool| roster.all_requests().any(test);
    html! {
        p.legend {
            @if any(Request::is_leave) { span { i.away {} "Leave, or unavailable all day" } }
            @if any(|it| !it.is_leave()) { span { b.met { "✓" } " Request met" } }
            @if any(|it| !it.is_leave() || !it.is_met) { span { b.sign { "✕" } " Not met; what was asked for follows" } }
            span { b.sign { "‼" } " Clash" }
            span { b.sign { "▼" } " Too few" }
            span { b.sign { "▲" } " Too many" }
            span { b.sign { "!" } " Not the right people" }
            @for (shift, hours) in usual.iter().enumerate() { @if let Some(hours) = hours {
                span { i.shift style=(colour(shift)) {} b { (roster.shifts[shift]) } " " (hours) }
            } }
        }
    }
}

/// Months or weeks get a row of their own, which leaves less to say over each day.
fn heading(view: &View, days: &[Day], weekdays: Option<&[i64]>) -> Markup {
    let date = |day: &Day| view.clock.date(day.times[0]);
    let week =
        |day: &Day| view.instance.times()[day.times[0]].week.map_or("", |it| view.instance.time_groups()[it].label());
    let above =
        |day: &Day| date(day).map_or_else(|| week(day).to_owned(), |Date(date)| date.strftime("%b %Y").to_string());
    let weeks: Vec<_> = match weekdays {
        Some(weekdays) => weekdays.chunk_by(|one, next| one < next).map(<[_]>::len).collect(),
        None => days.chunks(WEEK).map(<[_]>::len).collect(),
    };
    html! {
        colgroup { col.names; }
        @for length in weeks { colgroup.day span=(length) {} }
        colgroup { col.totals; }
        thead {
            @if days.iter().any(|day| !above(day).is_empty()) {
                tr {
                    td {}
                    @for same in days.chunk_by(|one, next| above(one) == above(next)) { th colspan=(same.len()) { (above(&same[0])) } }
                    td {}
                }
            }
            tr {
                td {}
                @for (index, day) in days.iter().enumerate() {
                    th.weekend[weekdays.is_some_and(|it| it[index] >= SATURDAY)] scope="col" {
                        @match date(day) {
                            Some(Date(date)) => { (date.strftime("%a")) br; (date.day()) }
                            None => (without(day.label, week(day)).unwrap_or(day.label)),
                        }
                    }
                }
                th scope="col" { "Shifts" }
            }
        }
    }
}

fn row(view: &View, roster: &Roster, nurse: ResourceId, days: Range<usize>, usual: &[Option<Period>]) -> Markup {
    let name = view.instance.resources()[nurse].label();
    let total: usize = days.clone().map(|day| roster.worked(nurse, day).len()).sum();
    html! {
        tr data-name=(name) {
            th scope="row" id=[(days.start == 0).then(|| view.place_id(Holder::Resource(nurse), None))] tabindex="-1" { (name) }
            @for day in days { (cell(view, roster, nurse, day, usual)) }
            td.total { (total) }
        }
    }
}

fn cell(view: &View, roster: &Roster, nurse: ResourceId, day: usize, usual: &[Option<Period>]) -> Markup {
    let (worked, requests) = (roster.worked(nurse, day), roster.requests(nurse, day));
    let is_clash = worked.windows(2).any(|pair| pair[0] == pair[1]);
    let class = match requests {
        _ if is_clash || requests.iter().any(|it| it.is_required && !it.is_met) => Some("bad"),
        _ if requests.iter().any(Request::is_leave) => Some("away"),
        _ => None,
    };
    html! {
        td class=[class] style=[worked.first().map(|&time| colour(roster.shift(time)))] {
            (view.anchors(Holder::Resource(nurse), &roster.days[day].times))
            @if is_clash { (sign("‼", "Clash")) }
            @for (position, &time) in worked.iter().enumerate() {
                @if position > 0 { " + " }
                b { (roster.shift_name(time)) }
                (hours::markup(view.unusual_hours(&[time], &usual[roster.shift(time)..])))
            }
            @for request in requests { (mark(request)) }
        }
    }
}

fn mark(request: &Request) -> Markup {
    let (short, long) = match (request.is_to_work, request.shifts.as_deref()) {
        _ if request.is_leave() => ("leave".to_owned(), "Leave".to_owned()),
        (true, Some(shifts)) => (shifts.to_owned(), format!("Asked for {shifts}")),
        (true, None) => ("work".to_owned(), "Asked to work".to_owned()),
        (false, Some(shifts)) if request.is_required => (format!("no {shifts}"), format!("Unavailable for {shifts}")),
        (false, Some(shifts)) => (format!("no {shifts}"), format!("Asked not to work {shifts}")),
        (false, None) => ("off".to_owned(), "Asked for the day off".to_owned()),
    };
    html! {
        @if request.is_met && request.is_leave() {
            small { (short) }
        } @else if request.is_met {
            small.met title={ (long) ": met" } { "✓" wbr; (short) }
        } @else {
            small.unmet title={ (long) ": not met" } { "✕" wbr; (short) }
        }
    }
}

fn cover_row(view: &View, roster: &Roster, row: &CoverRow, days: Range<usize>, faulty: &TimeSet) -> Markup {
    let (covers, has_wants) = (&row.days[days], row.has_wants());
    let cell = |cover: &Cover| {
        let fault = match cover.count {
            count if count < cover.wanted.min => Some(("▼", "Too few")),
            count if count > cover.wanted.max => Some(("▲", "Too many")),
            _ if row.skill.is_none() && faulty.contains(cover.time) => Some(("!", "Not the right people")),
            _ => None,
        };
        html! {
            td.short[fault.is_some()] {
                @if row.skill.is_none() { (view.anchors(Holder::Nobody, &[cover.time])) }
                (cover.count) @if has_wants { span.wanted { "/" (cover.wanted_text()) } }
                @if let Some((symbol, meaning)) = fault { wbr; (sign(symbol, meaning)) }
            }
        }
    };
    html! {
        tr.skill[row.skill.is_some()] {
            @match &row.skill {
                Some(skill) => th scope="row" { (skill) },
                None => th scope="row" style=(colour(row.shift)) { (roster.shifts[row.shift]) },
            }
            @for cover in covers { @match cover { Some(cover) => (cell(cover)), None => td.none {} } }
            td.total { (covers.iter().flatten().map(|cover| cover.count).sum::<u32>()) }
        }
    }
}

fn sign(symbol: &str, meaning: &str) -> Markup {
    html! { span.sign role="img" aria-label=(meaning) title=(meaning) { (symbol) } }
}

/// Hues a golden angle apart stay distinct however many shifts there are.
fn colour(shift: usize) -> String {
    format!("--c:hsl({} 65% 50%)", (45 + shift * 137) % 360)
}
