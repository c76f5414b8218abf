//! Timetables and rosters for people to read. It makes strings, and opens no file.
//!
//! | For | Use |
//! |---|---|
//! | a browser or a printer | [`html`] |
//! | a calendar | [`calendars`], and [`Calendar`] to update one |
//! | a spreadsheet | [`csv()`], [`csv_grid`] |
//! | those whom a change affects | [`diff`] |
//!
//! ```
//! use khe_platform::*;
//! use khe_report::Chapter;
//!
//! let mut school = InstanceBuilder::new("tiny");
//! let mut assembly = Event::new("Q&A", 1);
//! assembly.time = Some(school.times.push(Time::new("Mon1")));
//! school.events.push(assembly);
//! let timetable = Timetable::new(&school.build()?, Vec::new())?;
//!
//! assert!(khe_report::html(&[Chapter::new("draft", &timetable)]).contains("Q&amp;A"));
//! assert!(khe_report::csv(&[&timetable]).ends_with("\"Mon1\",1\r\n"));
//! assert!(khe_report::diff(&timetable, &timetable).is_empty());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod clock;
mod dates;
mod days;
mod diff;
mod file_name;
mod html;
mod ics;
mod roster;
mod shown;
mod spreadsheet;
mod weekdays;

pub use clock::BellTimes;
pub use dates::{Date, Period, TermError};
pub use diff::{Change, diff};
pub use file_name::FileNames;
#[doc(hidden)]
pub use html::printed;
pub use html::{Chapter, html};
pub use ics::{
    Calendar, CalendarError, Holiday, Rotation, Term, TimeZone, Weekdays, calendar_owner, calendar_warnings, calendars,
};
pub use spreadsheet::{csv, csv_grid};

/// The comparison that `khe diff` makes, which needs no common instance. It is no part of the API.
#[doc(hidden)]
pub mod by_id {
    pub use crate::diff::{Difference, Holder, Meet, Named, Pair, compare};
}
