//! The sheet of broken rules.

use khe_report::printed::Printout;
use rust_xlsxwriter::{FormatAlign, Worksheet};

use super::{Result, cells};
use crate::workbook::sheets::Look;

/// Each heading, and the width of its column.
const COLUMNS: [(&str, u16); 5] = [("Kind", 9), ("Problem", 62), ("Cost", 8), ("Rule", 42), ("Cell", 16)];
const HEADER: u32 = 3;
/// A sheet could not hold many more, and nobody would read them.
const MOST_LISTED: usize = 100_000;

pub(super) fn sheet(printout: &Printout) -> Result<Worksheet> {
    let mut sheet = Worksheet::new();
    let body = Look { is_wrapped: true, has_border: true, ..Look::default() };
    let bad = Look { fill: Some(cells::BAD_FILL), ..body.clone() };
    let height = |text: &str, column: usize| cells::row_height(text, COLUMNS[column].1.into(), &body);
    let title = Look { is_bold: true, points: Some(16), ..Look::default() };
    let [body, bad, title, heading] = [body.clone(), bad, title, cells::heading()].map(|it| cells::format(&it));
    sheet.write_string_with_format(0, 0, cells::clipped(&format!("Problems: {}", printout.title)), &title)?;
    sheet.set_row_height_pixels(0, 32)?.write_string_with_format(1, 0, summary(printout), &cells::plain())?;
    for (column, (name, width)) in (0..).zip(COLUMNS) {
        sheet.write_string_with_format(HEADER, column, name, &heading)?.set_column_width(column, width)?;
    }
    let mut row = HEADER;
    for problem in printout.problems.iter().take(MOST_LISTED) {
        row += 1;
        let (cell, rule) = problem.rule.split_once(": ").filter(|it| is_address(it.0)).unwrap_or(("", &problem.rule));
        let (kind, format) = if problem.is_hard { ("Must", &bad) } else { ("Wish", &body) };
        sheet.set_row_height_pixels(row, height(&problem.text, 1).max(height(rule, 3)))?;
        sheet.write_string_with_format(row, 0, kind, format)?;
        sheet.write_number_with_format(row, 2, problem.cost as f64, &body.clone().set_align(FormatAlign::Center))?;
        for (column, text) in [(1, problem.text.as_str()), (3, rule), (4, cell)] {
            sheet.write_string_with_format(row, column, cells::clipped(text), &body)?;
        }
    }
    for warning in printout.warnings.iter().take(MOST_LISTED) {
        row += 1;
        sheet.set_row_height_pixels(row, height(warning, 1))?;
        for (column, text) in (0..).zip(["Warning", warning, "", "", ""]) {
            sheet.write_string_with_format(row, column, cells::clipped(text), &body)?;
        }
    }
    sheet.set_freeze_panes(HEADER + 1, 0)?.set_repeat_rows(HEADER, HEADER)?.set_print_fit_to_pages(1, 0);
    sheet.autofilter(HEADER, 0, row, COLUMNS.len() as u16 - 1)?;
    Ok(sheet)
}

/// A cell, or the sheet of a rule that is left at its default.
fn is_address(text: &str) -> bool {
    text == "Rules" || text.rsplit_once('!').is_some_and(|(_, cell)| cell.ends_with(|it: char| it.is_ascii_digit()))
}

fn summary(printout: &Printout) -> String {
    let of = |is_hard: bool| {
        let problems = printout.problems.iter().filter(|it| it.is_hard == is_hard);
        problems.fold((0, 0), |(count, cost), it| (count + 1, cost + it.cost))
    };
    let times = |count: usize| if count == 1 { "once".to_owned() } else { format!("{count} times") };
    let hard = match of(true) {
        (0, _) => "Every rule that must hold is kept.".to_owned(),
        (count, cost) => {
            format!("Not ready for use: a rule that must hold is broken {} (hard cost {cost}).", times(count))
        }
    };
    let soft = match of(false) {
        (0, _) => "Every wish is met.".to_owned(),
        (count, cost) => format!("A wish is missed {} (soft cost {cost}).", times(count)),
    };
    let cut = if printout.problems.len() > MOST_LISTED {
        format!(" The first {MOST_LISTED} are listed.")
    } else {
        String::new()
    };
    format!("{hard} {soft}{cut}")
}
