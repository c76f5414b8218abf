//! From a workbook's bytes to its tables, and from their cells to names, numbers, times and dates.
//!
//! A [`Sheet`] and its [`Column`]s are declared once, as constants. [`Tables::of`] gives the [`Table`] of a sheet,
//! and [`Row::get`] the [`Cell`] of a column. A cell's readers return `None` if it is empty or wrong, and record what
//! is wrong in the workbook's [`Faults`], so that the caller can go on and one run lists every error.

mod cell;
mod content;
mod declared;
mod faults;
pub(crate) mod files;
mod grid;
mod header;
mod register;
mod restore;
mod table;
mod tables;
mod totals;
mod values;
mod words;

pub(crate) use self::cell::Cell;
pub(crate) use self::content::Content;
pub(crate) use self::declared::{Choices, Column, Kind, Sheet};
pub use self::faults::Fault;
pub(crate) use self::faults::{Faults, Place};
pub(crate) use self::grid::{Grid, Look, Stored, Value};
pub(crate) use self::register::Register;
pub(crate) use self::table::{Row, Table};
pub(crate) use self::tables::Tables;
pub(crate) use self::values::{clock_of, looks_like_date};
pub(crate) use self::words::{fold, is_heading, nearest, quoted, split_choices, split_list};
