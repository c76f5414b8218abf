//! The file: its sheets under names that Excel takes, and what they all share.

use std::collections::HashSet;

use rust_xlsxwriter::{DocProperties, ExcelDateTime, Workbook, Worksheet};

use super::{Result, cells};
use crate::workbook::version::{LABEL, VERSION};

const LONGEST_NAME: usize = 31;
const A4: u8 = 9;
/// In inches.
const MARGIN: f64 = 0.4;
/// The room between the margins in pixels, across and down, that both A4 and US Letter have when they lie flat.
pub(super) const PAGE: (f64, f64) = (940.0, 680.0);

#[derive(Default)]
pub(super) struct Book {
    sheets: Vec<(String, Worksheet)>,
    /// In lower case, since Excel tells no two names apart by case.
    taken: HashSet<String>,
}

impl Book {
    /// A name that is taken gets a number.
    pub(super) fn add(&mut self, name: &str, sheet: Worksheet) {
        let allowed = name.trim_matches('\'').replace(|it: char| "[]:*?/\\".contains(it) || it.is_control(), " ");
        let allowed = if allowed.trim().is_empty() { "Sheet" } else { &allowed };
        let with_suffix = |suffix: String| {
            let mut room = LONGEST_NAME - suffix.len();
            let fits = |it: &char| room.checked_sub(it.len_utf16()).map(|left| room = left).is_some();
            String::from_iter(allowed.chars().take_while(fits)).trim_end_matches('\'').to_owned() + &suffix
        };
        let mut names = [String::new()].into_iter().chain((2..).map(|it| format!(" ({it})"))).map(with_suffix);
        let name = names.find(|name| self.taken.insert(name.to_lowercase())).expect("the numbers outlast the sheets");
        self.sheets.push((name, sheet));
    }

    /// Colours the tabs of the sheets so far.
    pub(super) fn mark_as_results(&mut self) {
        self.sheets.iter_mut().for_each(|(_, sheet)| _ = sheet.set_tab_color(0x2E_7D_33));
    }

    /// `names` are those that formulas use for ranges.
    pub(super) fn finish(self, names: &[(String, String)]) -> Result<Vec<u8>> {
        let mut file = Workbook::new();
        file.set_default_format(&cells::plain(), 20, 64)?;
        // With a fixed date, the same timetable gives the same bytes.
        let properties = DocProperties::new().set_creation_datetime(&ExcelDateTime::from_ymd(2000, 1, 1)?);
        file.set_properties(&properties.set_custom_property(LABEL, VERSION as i32));
        for (name, mut sheet) in self.sheets {
            sheet.set_name(name)?.set_paper_size(A4).set_landscape();
            sheet.set_margins(MARGIN, MARGIN, MARGIN + 0.15, MARGIN + 0.1, 0.22, 0.25).set_footer("&L&8&A&R&8&P / &N");
            file.push_worksheet(sheet);
        }
        let mut seen = HashSet::new();
        for (name, range) in names.iter().filter(|it| !it.0.starts_with("_xl") && seen.insert(it.0.to_lowercase())) {
            // A name that Excel would refuse can be in no formula that worked.
            _ = file.define_name(name, range);
        }
        file.save_to_buffer()
    }
}
