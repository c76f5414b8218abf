//! The version of the format. It stands in a cell of the guide sheet, where every spreadsheet program keeps it.

use super::sheets::{Fault, Grid, Value, fold};

/// The version that is written, and the latest that is read.
pub(super) const VERSION: u32 = 1;
/// The text to the left of the version.
pub(super) const LABEL: &str = "khe workbook format";

/// Where a sheet states the version, if it does.
pub(super) fn cell_of(grid: &Grid) -> Option<(u32, u32)> {
    let is_label = |text: &str| text.len() < 2 * LABEL.len() && text.contains("khe") && fold(text) == fold(LABEL);
    let (&(row, column), _) = grid.cells.iter().find(|(_, it)| it.text().is_some_and(is_label))?;
    Some((row, column + 1))
}

/// Refuses a workbook of a later format. One that states none is of the first.
pub(super) fn admit(grids: &[Grid]) -> Result<(), Fault> {
    for (grid, at) in grids.iter().filter_map(|grid| Some((grid, cell_of(grid)?))) {
        let stated = match grid.cells.get(&at).map(|it| &it.value) {
            Some(Value::Number(number)) => number.to_string(),
            Some(Value::Text(text)) => text.trim().to_owned(),
            _ => continue,
        };
        if !stated.replace(',', ".").parse().is_ok_and(|version: f64| version <= VERSION.into()) {
            let cause = format!("the workbook is of format {stated}, but this khe reads only up to format {VERSION}");
            return Err(Fault::new(grid.place(at), cause, "use a later release of khe"));
        }
    }
    Ok(())
}
