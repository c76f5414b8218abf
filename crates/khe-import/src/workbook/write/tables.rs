//! The cells of a table that khe fills: an example's, `Timetable` or `Roster`.

use std::cmp::Ordering;
use std::sync::Arc;

use jiff::civil::{Date, Weekday};
use khe_report::printed::Printout;
use rust_xlsxwriter::{ConditionalFormatCell, ConditionalFormatCellRule, Format, Formula, Worksheet};

use super::{Result, cells};
use crate::workbook::sheets::{Content, Grid, Kind, Look, Stored, Value, clock_of};
use crate::workbook::ward::LEAVE;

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

/// Whether a cell of the cover, such as `3/4`, has fewer than are needed.
fn is_short(cover: &str) -> bool {
    let count = |text: &str| text.parse::<u32>().ok();
    cover.split_once('/').and_then(|(had, needed)| count(had).zip(count(needed))).is_some_and(|it| it.0 < it.1)
}

pub(super) fn grid(content: &Content) -> Grid {
    let (sheet, mut grid) = (content.sheet, Grid::new(content.sheet.name));
    let is_ruled = sheet.dated.is_some();
    let plain = Arc::new(Look { has_border: is_ruled, ..Look::default() });
    let heading = Arc::new(cells::heading());
    let dated = Arc::new(Look { is_centred: true, number_format: cells::TEXT.to_owned(), ..(*plain).clone() });
    let weekend = Arc::new(Look { fill: Some(WEEKEND_FILL), ..(*dated).clone() });
    let short = Arc::new(Look { fill: Some(cells::BAD_FILL), is_bold: true, ..(*dated).clone() });
    // The year stays in sight, so that a CSV file of the sheet still has whole dates.
    let number_format = "ddd d\\ mmm\\ yyyy".to_owned();
    let upright = Arc::new(Look { is_upright: true, is_centred: true, ..cells::heading() });
    let date_heading = Arc::new(Look { number_format, ..(*upright).clone() });
    let centred = Arc::new(Look { is_centred: true, ..(*plain).clone() });
    let declared = sheet.columns.iter().map(|it| {
        let is_centred = matches!(it.kind, Kind::Whole | Kind::Decimal | Kind::Clock | Kind::Date);
        let heading = Arc::new(Look { is_centred, ..cells::heading() });
        (stored(Value::Text(it.name.into()), &heading), it.kind, if is_centred { &centred } else { &plain })
    });
    let dates = content.dates.iter().map(|&date| {
        let look = if matches!(date.weekday(), Weekday::Saturday | Weekday::Sunday) { &weekend } else { &dated };
        (stored(Value::Date(date.into()), &date_heading), Kind::Name, look)
    });
    let computed =
        sheet.computed.iter().map(|it| (stored(Value::Text((*it).into()), &upright), Kind::Decimal, &centred));
    let below = content.rows.len() as u32 + 2;
    for (column, (first, kind, look)) in (0..).zip(declared.chain(dates).chain(computed)) {
        grid.cells.insert((0, column), first);
        let rows = (1..).zip(&content.rows).chain((below..).zip(&content.footer));
        for (row, text) in rows.map(|(row, texts)| (row, texts.get(column as usize).map_or("", String::as_str))) {
            let look = match row.cmp(&below) {
                Ordering::Equal => &heading,
                Ordering::Greater if is_short(text) => &short,
                _ => look,
            };
            grid.cells.extend((is_ruled || !text.is_empty()).then(|| ((row, column), stored(typed(text, kind), look))));
        }
    }
    grid
}

/// A timetable gets filters. A roster is printed as it is, and its colours follow what is typed.
pub(super) fn set_up_result(sheet: &mut Worksheet, content: &Content, printout: &Printout) -> Result<()> {
    let (rows, declared) = (content.rows.len() as u32, content.sheet.columns.len() as u16);
    // A header holds 255 characters, and takes & for the start of a code.
    let short =
        |text: &str, most| String::from_iter(text.chars().filter(|it| !it.is_control()).take(most)).replace('&', "&&");
    let (title, legend) = (short(&printout.title, 50), short(&printout.overview.remark, 130));
    sheet.set_header(format!("&L&B&14 {title}&R&11 {legend}")).set_header_footer_scale_with_doc(false);
    if content.dates.is_empty() || rows == 0 {
        sheet.autofilter(0, 0, rows, declared - 1)?;
        return Ok(());
    }
    for row in 1..=rows {
        sheet.set_row_height_pixels(row, if rows > 30 { 20 } else { 28 })?;
    }
    let last = declared + content.dates.len() as u16 - 1;
    let shifts = printout.shifts.iter().enumerate();
    let colours = shifts.flat_map(|(index, shift)| ["", "!"].map(|end| (format!("{shift}{end}"), cells::tint(index))));
    for (word, fill) in colours.chain(LEAVE.map(|word| (word.to_owned(), 0xD0_D0_D0))) {
        let rule = ConditionalFormatCellRule::EqualTo(Formula::new(format!("\"{}\"", word.replace('"', "\"\""))));
        let format = ConditionalFormatCell::new().set_rule(rule).set_format(Format::new().set_background_color(fill));
        sheet.add_conditional_format(1, declared, rows, last, &format)?;
    }
    if content.dates.len() > MOST_DAYS {
        sheet.set_print_fit_to_pages(content.dates.len().div_ceil(28) as u16, 0).set_repeat_columns(0, 0)?;
    }
    Ok(())
}
