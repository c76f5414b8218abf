//! One HTML file that needs nothing else. All of it is there without scripts, which only add the search.

mod costs;
mod defects;
mod planning;
mod plot;
mod roster;
mod view;
mod week;

use khe_platform::phrases::counted;
use khe_platform::{Cost, Timetable};
use maud::{DOCTYPE, Markup, PreEscaped, html};

use self::view::View;

/// The browser itself then refuses to fetch anything.
const POLICY: &str = "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:";

/// The part of a report that is about one instance.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Chapter<'a> {
    /// The id of the timetable's solution group.
    pub group: &'a str,
    /// The timetable to show.
    pub timetable: &'a Timetable,
    /// Other groups' timetables of the instance, whose costs are set beside its own.
    pub rivals: Vec<(&'a str, &'a Timetable)>,
    /// Seconds into its solve, and the least cost by then.
    pub history: &'a [(f64, Cost)],
}

impl<'a> Chapter<'a> {
    /// With no rivals and no history.
    pub fn new(group: &'a str, timetable: &'a Timetable) -> Self {
        Self { group, timetable, rivals: Vec::new(), history: &[] }
    }
}

/// The costs, the defects and every resource's timetable, as one self-contained page.
///
/// # Panics
/// If a rival is of another instance than its chapter.
pub fn html(chapters: &[Chapter]) -> String {
    for chapter in chapters {
        let instance = chapter.timetable.instance();
        assert!(chapter.rivals.iter().all(|rival| rival.1.instance() == instance), "a rival is of another instance");
    }
    let views: Vec<_> =
        chapters.iter().enumerate().map(|(index, chapter)| View::new(index, chapter.timetable)).collect();
    let title = match &views[..] {
        [only] => only.title().to_owned(),
        _ => counted(views.len(), "timetable"),
    };
    let page = html! {
        (DOCTYPE)
        html lang="en" {
            head {
                meta charset="utf-8";
                meta http-equiv="Content-Security-Policy" content=(POLICY);
                meta name="viewport" content="width=device-width, initial-scale=1";
                link rel="icon" href="data:,";
                title { (title) }
                style { (PreEscaped(include_str!("report.css"))) }
            }
            body {
                header.bar {
                    nav aria-label="Contents" { (contents(chapters, &views)) }
                    search hidden {
                        output #found for="search" aria-live="polite" {}
                        input #search type="search" aria-label="Search by name" placeholder="Search by name  ( / )";
                    }
                }
                main { @for (chapter, view) in chapters.iter().zip(&views) { (article(chapter, view)) } }
                script { (PreEscaped(include_str!("search.js"))) }
            }
        }
    };
    page.into_string()
}

fn contents(chapters: &[Chapter], views: &[View]) -> Markup {
    match (chapters, views) {
        ([chapter], [view]) => sections(chapter, view),
        _ => html! { @for view in views { a href={ "#" (view.id("top")) } { (view.title()) } } },
    }
}

fn sections(chapter: &Chapter, view: &View) -> Markup {
    let link = |part: &str, text: &str| html! { a href={ "#" (view.id(part)) } { (text) } };
    html! {
        (link("top", "Costs"))
        @if view.instance.is_roster() {
            (link("roster", "Roster"))
        } @else {
            (link("timetables", "Timetables"))
            (link("planning", "Planning"))
        }
        (link("defects", "Defects"))
        @if !chapter.rivals.is_empty() { (link("groups", "Groups")) }
    }
}

fn article(chapter: &Chapter, view: &View) -> Markup {
    html! {
        article id=(view.id("top")) {
            (costs::headline(chapter, view))
            div.overview.summary {
                (costs::by_constraint(view))
                (plot::plot(chapter.history))
            }
            @if view.instance.is_roster() {
                (roster::roster(view))
            } @else {
                (week::timetables(view))
                (planning::planning(view))
            }
            (defects::defects(view))
            (costs::comparison(chapter, view))
        }
    }
}
