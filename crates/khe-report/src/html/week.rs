//! A grid of days and periods for each resource.

use khe_platform::Placement;
use khe_platform::phrases::{counted, list};
use maud::{Markup, html};

use super::holders::{Holder, is_students};
use super::view::{Block, View};
use super::{fit, hours};
use crate::dates::Period;
use crate::days::{Day, half_day, longest, within_day};
use crate::shown;

/// A longer cycle is drawn in several grids.
const MOST_DAYS: usize = 12;
const WEEK: usize = 7;
/// More resources of one type than this are counted and not named.
const MOST_NAMED: usize = 3;
/// A period whose name has a longer word gets the wide column that hours do.
const LONGEST_SHORT_NAME: usize = 4;

pub(super) fn timetables(view: &View) -> Markup {
    let instance = view.instance;
    let colours: Vec<_> = view.meets.iter().map(|meet| view.colour(meet.event)).collect();
    let (sections, left_out) = (&view.holders.sections, view.holders.left_out);
    html! {
        section.timetables id=(view.id("timetables")) {
            h2 { "Timetables" }
            @for section in sections {
                details.index open[section.holders.len() <= 60] {
                    summary { (section.kind) " (" (section.holders.len()) ")" }
                    @for &holder in &section.holders {
                        a data-name=(holder.label(instance)) href={ "#" (view.place_id(holder, None)) } { (holder.label(instance)) }
                    }
                }
            }
            @if left_out > 0 {
                p.legend { (left_out) " subgroups are shown through their groups. The CSV grid and the calendars have each on its own." }
            }
            (legend())
            @for section in sections {
                @for &holder in &section.holders { (timetable(view, &colours, holder, section.kind)) }
            }
            @if view.has_unheld() { (timetable(view, &colours, Holder::Nobody, "")) }
        }
    }
}

fn legend() -> Markup {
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
    let name = holder.label(view.instance);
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
    let (mut rows, mut sizes) = (vec![String::new(); periods], Vec::new());
    let usual_hours = |period| view.usual_hours(days.iter().filter_map(|day| day.times.get(period).copied()));
    let usual: Vec<_> = (0..periods).map(usual_hours).collect();
    for day in days {
        let mut period = 0;
        for block in view.blocks(holder, &day.times) {
            let text = Text::new(view, &block, &usual[period..]);
            rows[period] += &cell(view, colours, &block, &text).into_string();
            sizes.push(text.size(&block, period));
            period += block.times.len();
        }
        rows[period..].iter_mut().for_each(|row| *row += &html! { td.none {} }.into_string());
    }
    let names: Vec<_> = (0..periods).map(|period| period_name(view, days, period)).collect();
    let has_long_names = names.iter().any(|name| fit::longest_word(name) > LONGEST_SHORT_NAME);
    let half = |period: usize| days[0].times.get(period).and_then(|&time| half_day(view.instance, time));
    let afternoon = (1..periods).find(|&period| half(period).is_some() && half(period) != half(period - 1));
    html! {
        div.scroll {
            table.week.timed[has_long_names || usual.iter().any(Option::is_some)].shared[matches!(holder, Holder::Group(_))] style=(fit::week_style(&sizes, days.len(), periods)) {
                thead { tr { td {} @for day in days { th scope="col" { (day.label) } } } }
                tbody {
                    @for (period, row) in rows.iter().enumerate() {
                        tr class=[(afternoon == Some(period)).then_some("afternoon")] { th scope="row" { (names[period]) (hours::markup(usual[period])) } (maud::PreEscaped(row)) }
                    }
                }
            }
        }
    }
}

/// What all the days call it, or else its number. Hours in a name are shown apart.
pub(super) fn period_name(view: &View, days: &[Day], period: usize) -> String {
    let times = || days.iter().filter_map(|day| day.times.get(period).copied());
    let mut names = times().map(|time| within_day(view.instance, time));
    let is_shared = times().count() > 1 || days.len() == 1;
    let first = names.next().filter(|&first| is_shared && names.all(|name| name == first));
    let has_hours = times().any(|time| view.clock.hours(time).is_some());
    let first = first.filter(|name| !has_hours || name.matches(|it: char| it.is_ascii_digit()).count() <= 2);
    first.map_or_else(|| (period + 1).to_string(), str::to_owned)
}

/// What a cell says.
pub(super) struct Text<'a> {
    /// The name of each lesson, and who and what else is there.
    lessons: Vec<(&'a str, String)>,
    /// The linked lessons that others have meanwhile.
    alongside: String,
    /// Its hours, if they are not those of its row.
    pub(super) hours: Option<Period>,
}

impl<'a> Text<'a> {
    pub(super) fn new(view: &View<'a>, block: &Block, usual: &[Option<Period>]) -> Self {
        let lesson = |&meet: &usize| (view.event_name(meet), other_resources(view, &view.meets[meet], block.holder));
        let alongside = match &view.alongside(block)[..] {
            [] => String::new(),
            few if few.len() <= MOST_NAMED => format!("with {}", list(few, |&it| view.instance.events()[it].label())),
            many => format!("with {} other lessons", many.len()),
        };
        Self {
            lessons: block.meets.iter().map(lesson).collect(),
            alongside,
            hours: view.unusual_hours(block.times, usual),
        }
    }

    fn size(&self, block: &Block, first_row: usize) -> fit::Cell {
        let hours = self.hours.map(|hours| hours.to_string()).unwrap_or_default();
        let lessons = self.lessons.iter().flat_map(|(name, others)| [name, others.as_str()]);
        let texts = lessons.chain(block.warnings().map(|warning| warning.1)).chain([self.alongside.as_str(), &hours]);
        let texts: Vec<_> = texts.filter(|text| !text.is_empty()).collect();
        fit::Cell {
            first_row,
            rows: block.times.len(),
            paragraphs: texts.iter().map(|text| text.chars().count()).collect(),
            longest_word: texts.iter().map(|text| fit::longest_word(text)).max().unwrap_or(0),
        }
    }
}

fn cell(view: &View, colours: &[String], block: &Block, text: &Text) -> Markup {
    let lesson = |(name, others): &(&str, String)| html! { b { (name) } (others) };
    let alongside = html! { @if !text.alongside.is_empty() { i { (text.alongside) } } };
    html! {
        td class=[block.class()] rowspan=[Some(block.times.len()).filter(|&span| span > 1)] {
            (view.anchors(block.holder, block.times))
            @if let Some(&first) = block.meets.first() {
                div.stack {
                    (hours::markup(text.hours))
                    @for (sign, meaning) in block.warnings() { em { (sign) " " (meaning) } }
                    @if block.is_clash || !matches!(block.holder, Holder::Resource(_)) {
                        @for (&meet, it) in block.meets.iter().zip(&text.lessons) { p style=(colours[meet]) { (lesson(it)) } }
                    } @else {
                        p.electives[block.meets.len() > 1] style=(colours[first]) {
                            @if block.meets.len() > 1 { i { "Run together" } }
                            @for it in &text.lessons { (lesson(it)) }
                            (alongside)
                        }
                    }
                }
            } @else if block.is_break {
                span."break" { "Break" }
            } @else if let Some(is_hard) = block.unavailable {
                span.unseen { @if is_hard { "Unavailable" } @else { "Wished free" } }
            }
        }
    }
}

/// Who and what else is there.
pub(super) fn other_resources(view: &View, meet: &Placement, holder: Holder) -> String {
    let instance = view.instance;
    let others = meet.resources.iter().map(|&held| held.filter(|&it| Holder::Resource(it) != holder));
    let mut others = shown::attending(instance, &Placement { resources: others.collect(), ..meet.clone() });
    // An imported activity is named after its students.
    others.retain(|it| !is_students(instance, it.0));
    let of_type = others.chunk_by(|one, next| one.0 == next.0).map(|some| match some.len() {
        ..=MOST_NAMED => some.iter().map(|it| it.1).collect::<Vec<_>>().join(", "),
        count => format!("{count} × {}", instance.resource_types()[some[0].0].label()),
    });
    of_type.collect::<Vec<_>>().join(" · ")
}
