//! The declarations of sheets and columns, from which both the reader and the writer work.

/// What a column holds. It decides how a cell is formatted, and how one that a spreadsheet converted is restored.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    /// A name, a list of names, or other text.
    Name,
    /// Days and periods, such as `Mon 1-3`.
    Times,
    /// The lengths of a lesson's parts, such as `2+1`.
    Split,
    /// Weekdays or dates. The text of a date cell is in ISO form.
    Days,
    Whole,
    Decimal,
    Yes,
    Clock,
    Date,
}

/// What a column's drop-down list offers. Other values can still be typed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Choices {
    None,
    Words(&'static [&'static str]),
    /// The names in the first column of the sheet of this name.
    Sheet(&'static str),
}

/// A column. Its heading may be written in any letter case, singular or plural.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Column {
    pub(crate) name: &'static str,
    pub(crate) kind: Kind,
    /// The note on its heading.
    pub(crate) note: &'static str,
    /// Whether a sheet must have the column. [`Row::need`](super::Row::need) says whether a row must fill it.
    pub(crate) is_needed: bool,
    pub(crate) choices: Choices,
    /// Other headings that mean the same.
    pub(crate) aliases: &'static [&'static str],
}

impl Column {
    pub(crate) const fn new(name: &'static str, kind: Kind, note: &'static str) -> Self {
        let choices = if matches!(kind, Kind::Yes) { Choices::Words(&["yes"]) } else { Choices::None };
        Self { name, kind, note, is_needed: false, choices, aliases: &[] }
    }

    pub(crate) const fn needed(self) -> Self {
        Self { is_needed: true, ..self }
    }

    pub(crate) const fn offering(self, choices: Choices) -> Self {
        Self { choices, ..self }
    }

    pub(crate) const fn or_called(self, aliases: &'static [&'static str]) -> Self {
        Self { aliases, ..self }
    }
}

/// A sheet that holds one table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Sheet {
    pub(crate) name: &'static str,
    /// A sentence for the guide sheet.
    pub(crate) about: &'static str,
    pub(crate) columns: &'static [Column],
    pub(crate) is_needed: bool,
    /// It has one row, and may as well be written with its headings down the first column.
    pub(crate) is_single: bool,
    /// A solve writes it, so a new workbook does not have it.
    pub(crate) is_result: bool,
    /// If it has a column for each date, what those hold. The name is for messages.
    pub(crate) dated: Option<Column>,
    /// The headings of totals that are written after the other columns, and not read.
    pub(crate) computed: &'static [&'static str],
    /// The first cell of the row that ends the table. That row and those below it are not read.
    pub(crate) footer: Option<&'static str>,
}

impl Sheet {
    pub(crate) const fn new(name: &'static str, about: &'static str, columns: &'static [Column]) -> Self {
        Self {
            name,
            about,
            columns,
            is_needed: false,
            is_single: false,
            is_result: false,
            dated: None,
            computed: &[],
            footer: None,
        }
    }

    pub(crate) const fn needed(self) -> Self {
        Self { is_needed: true, ..self }
    }

    pub(crate) const fn single(self) -> Self {
        Self { is_single: true, ..self }
    }

    pub(crate) const fn result(self) -> Self {
        Self { is_result: true, ..self }
    }

    pub(crate) const fn with_dates(self, column: Column) -> Self {
        Self { dated: Some(column), ..self }
    }

    pub(crate) const fn with_computed(self, computed: &'static [&'static str]) -> Self {
        Self { computed, ..self }
    }

    pub(crate) const fn with_footer(self, first_cell: &'static str) -> Self {
        Self { footer: Some(first_cell), ..self }
    }
}
