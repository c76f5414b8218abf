//! The cells of a table that khe fills: an example's, `Timetable` or `Roster`.

use std::sync::Arc;

use jiff::civil::{Date, Weekday};
use khe_report::printed::Printout;
use rust_xlsxwriter::{ConditionalFormatCell, ConditionalFormatCellRule, Format, Formula, Worksheet};

use super::{Result, cells};
use crate::workbook::sheets::{Content, Grid, Kind, Look, Stored, Value, clock_of};

const WEEKEND_FILL: u32 = 0xEE_EE_EE;
/// A longer roster is printed four weeks to a page.
const MOST_DAYS: usize = 37;

pub(super) fn stored(value: Value, look: &Arc<Look>) -> Stored {
    Stored { value, formula: None, look: Arc::clone(look) }
}

fn typed(text: &str, kind: Kind) -> Value {
    let value = match kind {
        Kind::Whole | Kind::Decimal => text.parse().ok().filter(|it: &f64| it.is_finite()).map(Value::Number),
        Kind::Clock => clock_of(text).filter(|&it| it < 1440).map(|minutes| Value::Time(f64::from(minutes) / 1440.0)),
        Kind::Date => text.parse::<Date>().ok().map(|date| Value::Date(date.into())),
        _ => None,
    };
    value.unwrap_or_else(|| Value::Text(text.into()))
}

pub(super) fn grid(content: &Content) -> Grid {
    let (sheet, mut grid) = (content.sheet, Grid::new(content.sheet.name));
    let is_ruled = sheet.dated.is_some();
    let plain = Arc::new(Look { has_border: is_ruled, ..Look::default() });
    let heading = Arc::new(cells::heading());
    let dated = Arc::new(Look { is_centred: true, number_format: cells::TEXT.to_owned(), ..(*plain).clone() });
    let weekend = Arc::new(Look { fill: Some(WEEKEND_FILL), ..(*dated).clone() });
    // The year stays in sight, so that a CSV file of the sheet still has whole dates.
    let number_format = "ddd d\\ mmm\\ yyyy".to_owned();
    let date_heading = Arc::new(Look { number_format, is_upright: true, is_centred: true, ..cells::heading() });
    let name = |name: &str| stored(Value::Text(name.into()), &heading);
    let declared = sheet.columns.iter().map(|it| (name(it.name), it.kind, &plain));
    let dates = content.dates.iter().map(|&date| {
        let look = if matches!(date.weekday(), Weekday::Saturday | Weekday::Sunday) { &weekend } else { &dated };
        (stored(Value::Date(date.into()), &date_heading), Kind::Name, look)
    });
    let computed = sheet.computed.iter().map(|it| (name(it), Kind::Decimal, &plain));
    let below = content.rows.len() as u32 + 2;
    for (column, (first, kind, look)) in (0..).zip(declared.chain(dates).chain(computed)) {
        grid.cells.insert((0, column), first);
        let rows = (1..).zip(&content.rows).chain((below..).zip(&content.footer));
        for (row, text) in rows.map(|(row, texts)| (row, texts.get(column as usize).map_or("", String::as_str))) {
            let look = if row == below { &heading } else { look };
            grid.cells.extend((is_ruled || !text.is_empty()).then(|| ((row, column), stored(typed(text, kind), look))));
        }
    }
    grid
}

/// A timetable gets filters. A roster is printed as it is, and its colours follow what is typed.
pub(super) fn set_up_result(sheet: &mut Worksheet, content: &Content, printout: &Printout) -> Result<()> {
    let (rows, declared) = (content.rows.len() as u32, content.sheet.columns.len() as u16);
    let title = String::from_iter(printout.title.chars().filter(|it| !it.is_control()).take(80)).replace('&', "&&");
    sheet.set_header(format!("&L&B {title}"));
    if content.dates.is_empty() || rows == 0 {
        sheet.autofilter(0, 0, rows, declared - 1)?;
        return Ok(());
    }
    let last = declared + content.dates.len() as u16 - 1;
    let colours = printout.shifts.iter().enumerate().map(|(index, shift)| (shift.as_str(), cells::tint(index)));
    for (word, fill) in colours.chain([("leave", 0xD0_D0_D0)]) {
        let rule = ConditionalFormatCellRule::EqualTo(Formula::new(format!("\"{}\"", word.replace('"', "\"\""))));
        let format = ConditionalFormatCell::new().set_rule(rule).set_format(Format::new().set_background_color(fill));
        sheet.add_conditional_format(1, declared, rows, last, &format)?;
    }
    if content.dates.len() > MOST_DAYS {
        sheet.set_print_fit_to_pages(content.dates.len().div_ceil(28) as u16, 0).set_repeat_columns(0, 0)?;
    }
    Ok(())
}
