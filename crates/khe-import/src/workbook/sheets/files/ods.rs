//! The OpenDocument format. calamine's reader of it drops merged cells and formats, and fills in every empty cell
//! between two far ones, so the XML is read here.

use std::collections::HashMap;
use std::io::Read;
use std::sync::Arc;

use jiff::SignedDuration;
use jiff::civil::DateTime;
use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, escape};

use super::open_formula::in_excel;
use super::{Package, Tally, damaged, fault, refuse_outside};
use crate::workbook::sheets::faults::Fault;
use crate::workbook::sheets::grid::{Grid, Look, Merged, Stored, Value};

pub(super) const CONTENT: &str = "content.xml";

/// An element's attributes, by their names without prefix. Of two with one name, the later counts.
struct Attributes(Vec<(String, String)>);

impl Attributes {
    fn of(element: &BytesStart<'_>) -> Result<Self, Fault> {
        let mut all = element.attributes();
        let pairs = all.with_checks(false).map(|attribute| {
            let attribute = attribute.map_err(damaged)?;
            let value = escape::unescape(&attribute.value).map_err(damaged)?;
            Ok((attribute.key.local_name().as_ref().to_owned(), value.into_owned()))
        });
        pairs.collect::<Result<_, _>>().map(Self)
    }

    fn get(&self, name: &str) -> Option<&str> {
        self.0.iter().rfind(|it| it.0 == name).map(|it| it.1.as_str())
    }

    fn count(&self, name: &str) -> u32 {
        self.get(name).and_then(|it| it.parse::<u64>().ok()).map_or(1, |it| it.clamp(1, u32::MAX.into()) as u32)
    }
}

#[derive(Default)]
struct Document {
    tally: Tally,
    grids: Vec<Grid>,
    looks: HashMap<String, Arc<Look>>,
    /// The name of the style that is being read.
    style: String,
    at: (u32, u32),
    /// How many rows the row that is being read stands for.
    rows: u32,
}

pub(super) fn read(package: &mut Package<'_>) -> Result<Vec<Grid>, Fault> {
    let mut bytes = Vec::new();
    package.by_name(CONTENT).map_err(damaged)?.read_to_end(&mut bytes).map_err(damaged)?;
    let xml = String::from_utf8(bytes).map_err(|_| fault("the workbook has a password", "save it without one"))?;
    let (mut reader, mut document) = (Reader::from_str(&xml), Document::default());
    loop {
        match reader.read_event().map_err(damaged)? {
            Event::Start(element) => document.element(&element, Some(&mut reader))?,
            Event::Empty(element) => document.element(&element, None)?,
            Event::End(element) if element.local_name().as_ref() == "table-row" => document.end_row(),
            Event::End(element) if element.local_name().as_ref() == "spreadsheet" => return Ok(document.grids),
            Event::Eof => return Err(fault("this OpenDocument file is no spreadsheet", "name the workbook")),
            _ => {}
        }
    }
}

impl Document {
    /// `inside` reads on within the element, unless that is empty.
    fn element(&mut self, element: &BytesStart<'_>, inside: Option<&mut Reader<&[u8]>>) -> Result<(), Fault> {
        let attributes = Attributes::of(element)?;
        match (element.local_name().as_ref(), inside) {
            ("style", _) => attributes.get("name").unwrap_or_default().clone_into(&mut self.style),
            ("text-properties" | "table-cell-properties" | "paragraph-properties", _) => self.add_to_look(&attributes),
            ("tracked-changes" | "dde-links" | "shapes", Some(reader)) => {
                reader.read_to_end(element.name()).map_err(damaged)?;
            }
            ("table", _) => {
                self.grids.push(self.tally.sheet(attributes.get("name").unwrap_or_default())?);
                self.at = (0, 0);
            }
            ("table-row", inside) => {
                self.rows = attributes.count("number-rows-repeated");
                if inside.is_none() {
                    self.end_row();
                }
            }
            ("table-cell" | "covered-table-cell", inside) => {
                let shown = inside.map(shown_text).transpose()?.unwrap_or_default();
                self.cell(&attributes, &shown)?;
            }
            _ => {}
        }
        Ok(())
    }

    fn end_row(&mut self) {
        self.at = (self.at.0.saturating_add(self.rows), 0);
    }

    fn add_to_look(&mut self, attributes: &Attributes) {
        let look = Arc::make_mut(self.looks.entry(self.style.clone()).or_default());
        let colour = |name| u32::from_str_radix(attributes.get(name)?.strip_prefix('#')?, 16).ok();
        let is_set = |name| attributes.get(name).is_some_and(|it| it != "none");
        let points = attributes.get("font-size").and_then(|it| it.strip_suffix("pt")?.parse::<f64>().ok());
        look.is_bold |= attributes.get("font-weight") == Some("bold");
        look.is_italic |= attributes.get("font-style") == Some("italic");
        look.is_struck |= is_set("text-line-through-style");
        look.is_wrapped |= attributes.get("wrap-option") == Some("wrap");
        look.is_centred |= attributes.get("text-align") == Some("center");
        look.is_upright |= attributes.get("rotation-angle") == Some("90");
        look.has_border |= is_set("border");
        look.points = look.points.or(points.map(|it| it.round() as u16));
        (look.colour, look.fill) = (look.colour.or(colour("color")), look.fill.or(colour("background-color")));
    }

    fn cell(&mut self, attributes: &Attributes, shown: &str) -> Result<(), Fault> {
        let ((row, column), columns) = (self.at, attributes.count("number-columns-repeated"));
        self.at.1 = column.saturating_add(columns);
        let (Some(grid), Some((value, number_format))) = (self.grids.last_mut(), value(attributes, shown)) else {
            return Ok(());
        };
        let mut look = attributes.get("style-name").and_then(|it| self.looks.get(it)).cloned().unwrap_or_default();
        if !number_format.is_empty() {
            Arc::make_mut(&mut look).number_format = number_format;
        }
        let stored = Stored { value, formula: attributes.get("formula").and_then(in_excel).map(Arc::from), look };
        let span = ["number-rows-spanned", "number-columns-spanned"].map(|it| attributes.count(it) - 1);
        self.tally.count(grid, &stored, (self.rows as usize).saturating_mul(columns as usize))?;
        let end = (row.saturating_add(self.rows), self.at.1);
        refuse_outside(grid, (end.0.saturating_add(span[0]).saturating_sub(1), (end.1 - 1).saturating_add(span[1])))?;
        for (row, column) in (row..end.0).flat_map(|row| (column..end.1).map(move |column| (row, column))) {
            grid.cells.insert((row, column), stored.clone());
            let merged = Merged { rows: row..=row + span[0], columns: column..=column + span[1] };
            grid.merged.extend((span != [0, 0]).then_some(merged));
        }
        Ok(())
    }
}

/// Reads to the end of a cell. Its paragraphs count, but not those of a comment or a drawing in it.
fn shown_text(reader: &mut Reader<&[u8]>) -> Result<String, Fault> {
    let (mut text, mut depth) = (String::new(), 0_usize);
    loop {
        match reader.read_event().map_err(damaged)? {
            Event::Start(it) if depth == 0 && !["p", "h"].contains(&it.local_name().as_ref()) => {
                reader.read_to_end(it.name()).map_err(damaged)?;
            }
            Event::Start(it) => {
                text.extend((depth == 0 && !text.is_empty()).then_some('\n'));
                text.extend((it.local_name().as_ref() == "s").then_some(' '));
                depth += 1;
            }
            Event::Empty(it) => match it.local_name().as_ref() {
                "s" => text.extend(std::iter::repeat_n(' ', Attributes::of(&it)?.count("c").min(8) as usize)),
                "tab" => text.push('\t'),
                "line-break" => text.push('\n'),
                _ => {}
            },
            Event::Text(it) if depth > 0 => text += &it.xml10_content(),
            Event::CData(it) => text += &it.xml10_content(),
            Event::GeneralRef(it) => {
                text += &escape::unescape(&format!("&{};", it.xml10_content())).map_err(damaged)?
            }
            Event::End(_) if depth == 0 => return Ok(text),
            Event::End(_) => depth -= 1,
            Event::Eof => return Err(damaged("it ends within a cell")),
            _ => {}
        }
    }
}

/// A cell's value, and a format of Excel that would show it much as it is shown.
fn value(attributes: &Attributes, shown: &str) -> Option<(Value, String)> {
    let typed = || match attributes.get("value-type")? {
        "float" | "currency" | "percentage" => {
            let number = attributes.get("value")?.parse().ok()?;
            Some((Value::Number(number), number_format(shown)))
        }
        "boolean" => Some((Value::Truth(attributes.get("boolean-value")?.eq_ignore_ascii_case("true")), String::new())),
        "date" => {
            let date: DateTime = attributes.get("date-value")?.trim_end_matches('Z').parse().ok()?;
            Some((Value::Date(date), date_format(date, shown).to_owned()))
        }
        "time" => {
            let days = attributes.get("time-value")?.parse::<SignedDuration>().ok()?.as_secs_f64() / 86_400.0;
            Some((Value::Time(days), if days < 1.0 { "hh:mm" } else { "[h]:mm" }.to_owned()))
        }
        "error" => Some((Value::Error(shown.into()), String::new())),
        _ => None,
    };
    let text = attributes.get("string-value").filter(|it| !it.is_empty()).unwrap_or(shown);
    let is_uncalculated = attributes.get("value-type").is_none() && shown.is_empty();
    match attributes.get("formula") {
        // A formula that gives no text is saved with no type too.
        Some(formula) if is_uncalculated && !formula.contains("\"\"") => Some((Value::Uncalculated, String::new())),
        None if text.is_empty() => typed(),
        _ => typed().or_else(|| Some((Value::Text(text.into()), String::new()))),
    }
}

fn number_format(shown: &str) -> String {
    let (whole, decimals) = shown.split_once(['.', ',']).unwrap_or((shown, ""));
    let is_plain = whole.bytes().chain(decimals.bytes()).all(|it| it.is_ascii_digit());
    let is_padded = whole.len() > 1 && whole.starts_with('0') || decimals.ends_with('0') && decimals.len() != 3;
    match shown {
        _ if shown.contains("E+") => "0.00E+00".to_owned(),
        _ if shown.ends_with('%') => "0%".to_owned(),
        _ if shown.contains('/') => "# ??/??".to_owned(),
        _ if is_plain && is_padded => shown.chars().map(|it| if it.is_ascii_digit() { '0' } else { '.' }).collect(),
        _ => String::new(),
    }
}

fn date_format(date: DateTime, shown: &str) -> &'static str {
    let numbers = Vec::from_iter(shown.split(|it: char| !it.is_ascii_digit()).filter_map(|it| it.parse::<i16>().ok()));
    let shows_year = numbers.contains(&date.year()) || numbers.len() > 1 && numbers.contains(&(date.year() % 100));
    match (shown.is_empty() || shows_year, numbers.contains(&date.day().into())) {
        (true, _) => "yyyy-mm-dd",
        (false, true) => "d-mmm",
        (false, false) => "mmm-yy",
    }
}
