//! Carries the user's own columns of `Timetable` or `Roster` over to the new one.

use std::collections::{HashMap, VecDeque};

use crate::workbook::sheets::{Content, Grid, Kind, Row, Stored, Table, fold};

/// A note follows its row: to one that is the same in every column, or else to one of the same lesson or person.
/// One whose row is gone stays below the table.
pub(super) fn carry_over(old: Table<'_>, new: &Content, grid: &mut Grid) {
    let first = grid.cells.range((0, 0)..(1, 0)).count() as u32;
    let mut put = |row: u32, cells: &mut dyn Iterator<Item = Option<&Stored>>| {
        for (column, stored) in (first..).zip(cells).filter_map(|(column, it)| Some((column, it?))) {
            // A formula would refer to other cells in its new place.
            grid.cells.insert((row, column), Stored { formula: None, ..stored.clone() });
        }
    };
    put(0, &mut old.own_headings().map(Some));
    let mut left = Vec::from_iter(old.rows().filter(|row| row.own().any(|it| it.is_some())));
    let mut is_free = vec![true; new.rows.len()];
    let compared = new.sheet.columns.iter().take_while(|it| it.kind != Kind::Yes).count();
    for count in [compared, compared.min(2)] {
        let mut places = HashMap::<Vec<String>, VecDeque<usize>>::new();
        for (index, row) in new.rows.iter().enumerate().filter(|it| is_free[it.0]) {
            let key = (0..count).map(|column| row.get(column).map(|it| fold(it)).unwrap_or_default());
            places.entry(key.collect()).or_default().push_back(index);
        }
        left.retain(|row: &Row<'_>| {
            let key = new.sheet.columns[..count].iter().map(|it| fold(&row.get(it).text().unwrap_or_default()));
            let Some(index) = places.get_mut(&Vec::from_iter(key)).and_then(VecDeque::pop_front) else { return true };
            is_free[index] = false;
            put(index as u32 + 1, &mut row.own());
            false
        });
    }
    let below = (new.rows.len() + new.footer.len()) as u32 + 3;
    (below..).zip(left).for_each(|(place, row)| put(place, &mut row.own()));
}
