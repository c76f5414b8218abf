//! The table of a declared sheet, and its rows.

use std::collections::BTreeMap;

use jiff::civil::Date;

use super::cell::Cell;
use super::declared::{Column, Kind, Sheet};
use super::faults::{Faults, Place};
use super::grid::{Grid, Stored};
use super::header::{Filled, Layout, Line};
use super::restore::Spellings;
use super::values::Order;

const DATE_HEADING: Column = Column::new("The heading", Kind::Date, "");

/// What is known of a sheet's table once its header is read.
#[derive(Debug)]
pub(super) struct Found<'a> {
    pub(super) sheet: &'static Sheet,
    pub(super) grid: &'a Grid,
    pub(super) layout: Layout<'a>,
    /// Of the dates in each declared column.
    orders: Vec<Order>,
    /// Each date that heads a column, and its position.
    dates: BTreeMap<Date, u32>,
}

impl<'a> Found<'a> {
    pub(super) fn new(
        sheet: &'static Sheet,
        grid: &'a Grid,
        spellings: &mut Spellings,
        faults: &Faults,
    ) -> Option<Self> {
        let layout = Layout::find(sheet, grid, faults)?;
        let (mut orders, mut of_sheet) = (vec![Order::default(); sheet.columns.len()], Order::default());
        for ((column, position), order) in sheet.columns.iter().zip(&layout.columns).zip(&mut orders) {
            for text in layout.rows.iter().filter_map(|(_, line)| line.get(position.as_ref()?)?.stored.text()) {
                spellings.learn(column, text);
                if matches!(column.kind, Kind::Date | Kind::Days) {
                    order.learn(text);
                    of_sheet.learn(text);
                }
            }
        }
        if sheet.is_single {
            orders.fill(of_sheet);
        }
        let mut order = Order::default();
        layout.dates.values().filter_map(|it| it.stored.text()).for_each(|text| order.learn(text));
        let mut dates = BTreeMap::new();
        for (&position, &Filled { at, stored }) in &layout.dates {
            let heading = Cell { grid, at, stored: Some(stored), column: &DATE_HEADING, order, spellings, faults };
            let Some(date) = heading.date() else { continue };
            if let Some(first) = dates.insert(date, position) {
                let first = grid.place(layout.dates[&first].at);
                heading.error(format!("the date {date} already has a column, in {first}"), "keep one of them");
            }
        }
        Some(Self { sheet, grid, layout, orders, dates })
    }
}

/// The rows of data under a sheet's headings: no titles, empty rows or totals.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Table<'a> {
    pub(super) found: &'a Found<'a>,
    pub(super) spellings: &'a Spellings,
    pub(super) faults: &'a Faults,
}

impl<'a> Table<'a> {
    /// The sheet as a whole, by the name that the user gave it.
    pub(crate) fn place(self) -> Place {
        Place::sheet(&self.found.grid.name)
    }

    pub(crate) fn rows(self) -> impl ExactSizeIterator<Item = Row<'a>> + Clone {
        self.found.layout.rows.iter().map(move |(index, line)| Row { table: self, index: *index, line })
    }

    pub(crate) fn has(self, column: &Column) -> bool {
        self.position(column).is_some()
    }

    /// The dates that head columns, in the order of time, each with the place of its heading.
    pub(crate) fn dates(self) -> impl Iterator<Item = (Date, Place)> {
        let Found { dates, grid, layout, .. } = self.found;
        dates.iter().map(|(&date, position)| (date, grid.place(layout.dates[position].at)))
    }

    fn index(self, column: &Column) -> Option<usize> {
        self.found.sheet.columns.iter().position(|it| it.name == column.name)
    }

    /// Where a declared column is in the sheet.
    pub(super) fn position(self, column: &Column) -> Option<u32> {
        self.found.layout.columns[self.index(column)?]
    }

    /// The position of each column that is read, and what it holds.
    pub(crate) fn columns(self) -> impl Iterator<Item = (u32, &'static Column)> {
        let Found { sheet, layout, .. } = self.found;
        let declared = layout.columns.iter().zip(sheet.columns).filter_map(|(at, column)| Some(((*at)?, column)));
        declared.chain(layout.dates.keys().filter_map(|&at| Some((at, sheet.dated.as_ref()?))))
    }

    /// What was typed into a cell of a column, if the spreadsheet converted it and that is certain.
    pub(crate) fn restored(self, column: &Column, stored: &Stored) -> Option<String> {
        self.spellings.restore(column, stored).ok().filter(|it| it.is_changed).map(|it| it.text)
    }

    /// `None` if the headings run down a column.
    pub(crate) fn header_row(self) -> Option<u32> {
        (!self.found.layout.is_turned).then_some(self.found.layout.header)
    }

    /// The headings of the columns that are not read.
    pub(crate) fn own_headings(self) -> impl Iterator<Item = &'a Stored> {
        self.found.layout.own.values().map(|it| it.stored)
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Row<'a> {
    table: Table<'a>,
    index: u32,
    line: &'a Line<'a>,
}

impl<'a> Row<'a> {
    fn cell(self, column: &'a Column, position: Option<u32>, order: Order) -> Cell<'a> {
        let Table { found, spellings, faults } = self.table;
        let filled = position.and_then(|position| self.line.get(&position));
        let position = position.or_else(|| self.line.keys().next().copied()).unwrap_or_default();
        let at = if found.layout.is_turned { (position, self.index) } else { (self.index, position) };
        Cell { grid: found.grid, at, stored: filled.map(|it| it.stored), column, order, spellings, faults }
    }

    /// The cell of a declared column. It is empty if the sheet lacks the column.
    pub(crate) fn get(self, column: &Column) -> Cell<'a> {
        let found = self.table.found;
        let index = self.table.index(column).expect("the column is declared for its sheet");
        self.cell(&found.sheet.columns[index], found.layout.columns[index], found.orders[index])
    }

    /// The same, and it is an error if the cell is empty.
    pub(crate) fn need(self, column: &Column) -> Cell<'a> {
        let cell = self.get(column);
        if cell.is_empty() {
            cell.error(format!("{} is empty", column.name), "fill it in, or delete the row");
        }
        cell
    }

    /// The cell under each date, empty or not, in the order of time.
    pub(crate) fn dated(self) -> impl Iterator<Item = (Date, Cell<'a>)> {
        let found = self.table.found;
        let cell = move |position| Some(self.cell(found.sheet.dated.as_ref()?, Some(position), Order::default()));
        found.dates.iter().filter_map(move |(&date, &position)| Some((date, cell(position)?)))
    }

    /// Its cell in each column that is not read.
    pub(crate) fn own(self) -> impl Iterator<Item = Option<&'a Stored>> {
        self.table.found.layout.own.keys().map(move |at| self.line.get(at).map(|it| it.stored))
    }

    /// The address of its first cell.
    pub(crate) fn place(self) -> Place {
        self.cell(&DATE_HEADING, None, Order::default()).place()
    }

    /// Its number as the spreadsheet shows it, from 1.
    pub(crate) fn number(self) -> u32 {
        self.index + 1
    }
}
