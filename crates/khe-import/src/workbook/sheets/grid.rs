//! The cells of a sheet, whatever file they came from.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;
use std::sync::Arc;

use jiff::civil::DateTime;

use super::faults::Place;

/// What a cell holds.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Value {
    Text(Arc<str>),
    Number(f64),
    Truth(bool),
    Date(DateTime),
    /// A time of day or a duration, in days.
    Time(f64),
    /// Such as `#REF!`.
    Error(Arc<str>),
    /// A formula that was saved without its value.
    Uncalculated,
}

/// How a cell looks, as far as a copy of it keeps that.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Look {
    /// In Excel's notation, or empty for the general format.
    pub(crate) number_format: String,
    /// It is from a CSV file, whose text is what a spreadsheet showed, and may not be what was typed.
    pub(crate) is_shown: bool,
    pub(crate) is_bold: bool,
    pub(crate) is_italic: bool,
    pub(crate) is_struck: bool,
    pub(crate) is_wrapped: bool,
    pub(crate) is_centred: bool,
    /// Its text runs upwards.
    pub(crate) is_upright: bool,
    pub(crate) has_border: bool,
    pub(crate) points: Option<u16>,
    pub(crate) colour: Option<u32>,
    pub(crate) fill: Option<u32>,
}

/// A cell that is not empty.
#[derive(Clone, Debug)]
pub(crate) struct Stored {
    pub(crate) value: Value,
    /// In Excel's notation, without the `=`.
    pub(crate) formula: Option<Arc<str>>,
    pub(crate) look: Arc<Look>,
}

impl Stored {
    pub(crate) fn text(&self) -> Option<&str> {
        if let Value::Text(text) = &self.value { Some(text) } else { None }
    }

    /// Whether it holds only spaces, or is a formula that gives no text.
    pub(crate) fn is_blank(&self) -> bool {
        self.text().is_some_and(|text| text.chars().all(|it| it.is_whitespace() || "\u{200B}\u{FEFF}".contains(it)))
    }
}

/// A merged cell. Its value is in its first row and column.
#[derive(Clone, Debug)]
pub(crate) struct Merged {
    pub(crate) rows: RangeInclusive<u32>,
    pub(crate) columns: RangeInclusive<u32>,
}

impl Merged {
    pub(crate) fn first(&self) -> (u32, u32) {
        (*self.rows.start(), *self.columns.start())
    }
}

/// A sheet. Only the cells that are not empty take up memory, however far apart they are.
#[derive(Clone, Debug, Default)]
pub(crate) struct Grid {
    pub(crate) name: Arc<str>,
    /// By row and column, from 0.
    pub(crate) cells: BTreeMap<(u32, u32), Stored>,
    pub(crate) merged: Vec<Merged>,
    pub(crate) is_hidden: bool,
    /// Why a CSV file could not be read. That is an error only if its table is wanted.
    pub(crate) unreadable: Option<super::Fault>,
}

impl Grid {
    pub(crate) fn new(name: &str) -> Self {
        Self { name: name.into(), ..Self::default() }
    }

    pub(crate) fn place(&self, (row, column): (u32, u32)) -> Place {
        Place::cell(&self.name, row, column)
    }
}
