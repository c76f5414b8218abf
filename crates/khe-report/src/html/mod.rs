//! One HTML file that needs nothing else. All of it is there without scripts, which only add the search.

mod costs;
mod defects;
mod fit;
mod holders;
mod hours;
mod kinds;
mod planning;
mod plot;
pub mod printed;
mod roster;
mod view;
mod warnings;
mod week;

use khe_platform::phrases::counted;
use khe_platform::{Cost, Timetable};
use maud::{DOCTYPE, Markup, PreEscaped, html};

use self::view::View;
use crate::clock::{BellTimes, Clock};
use crate::dates::TermError;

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
    /// What a reader should know besides what the report finds for itself, such as rules that were left out.
    pub warnings: Vec<String>,
    /// A few words to show under the soft cost, such as what another program would make of it.
    pub soft_cost_note: Option<String>,
    bell_times: Vec<BellTimes>,
}

impl<'a> Chapter<'a> {
    /// With no rivals and no history.
    pub fn new(group: &'a str, timetable: &'a Timetable) -> Self {
        let (rivals, warnings, bell_times) = Default::default();
        Self { group, timetable, rivals, history: &[], warnings, soft_cost_note: None, bell_times }
    }

    /// Shows these hours in place of any that the instance states.
    ///
    /// # Errors
    /// If they name a day that the instance lacks, are out of order, or are too few for a day.
    pub fn with_bell_times(self, bell_times: &[BellTimes]) -> Result<Self, TermError> {
        Clock::new(self.timetable.instance(), bell_times)?;
        Ok(Self { bell_times: bell_times.to_vec(), ..self })
    }

    /// The timetable may have been replaced by one that the bell times do not fit.
    fn clock(&self) -> Clock {
        let instance = self.timetable.instance();
        Clock::new(instance, &self.bell_times).unwrap_or_else(|_| Clock::of(instance))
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
    let views: Vec<_> = chapters
        .iter()
        .enumerate()
        .map(|(index, chapter)| View::new(index, chapter.timetable, chapter.clock(), &chapter.warnings))
        .collect();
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
            (warnings::warnings(view))
            div.overview.summary {
                (costs::by_kind(view))
                (plot::plot(chapter.history))
            }
            @if let Some(roster) = &view.roster {
                (roster::roster(view, roster))
            } @else {
                (week::timetables(view))
                (planning::planning(view))
            }
            (defects::defects(view))
            (costs::comparison(chapter, view))
        }
    }
}
