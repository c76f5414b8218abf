//! The sheet that explains a workbook, and states its format.

use std::sync::Arc;

use super::cells;
use super::tables::stored;
use crate::workbook::sheets::{Grid, Look, Sheet, Value};
use crate::workbook::version::{LABEL, VERSION};

const SCHOOL_CELLS: [(&str, &str); 7] = [
    ("A, B", "Both: two teachers who teach together, or two classes that are joined."),
    ("A / B", "One of them, for khe to choose. Put a space on each side, since 7/1 is a name."),
    ("Mon", "A whole day, by its name in Days. Mon-Wed is three days."),
    ("Mon 3", "The third period of that day. Mon 1-3 is the first three."),
    ("7", "That period on every day."),
    ("2+2+1", "Two doubles and a single."),
    ("yes", "Yes. An empty cell is no."),
];
const WARD_CELLS: [(&str, &str); 5] = [
    ("A, B", "Both, such as two skills."),
    ("Mon-Fri", "Those weekdays."),
    ("2027-03-05", "A date. 5.3.2027 is the same."),
    ("07:30", "A time of day."),
    ("yes", "Yes. An empty cell is no."),
];

struct Guide(Grid);

impl Guide {
    fn new(title: &str) -> Self {
        let mut guide = Self(Grid::new("Guide"));
        let look = Arc::new(Look { is_bold: true, points: Some(16), ..Look::default() });
        guide.0.cells.insert((0, 0), stored(Value::Text(title.into()), &look));
        guide
    }

    /// A heading after an empty row, and rows of a term and its meaning.
    fn part<'a>(&mut self, heading: [&str; 2], rows: impl IntoIterator<Item = (&'a str, String)>) {
        let first = self.0.cells.keys().next_back().map_or(0, |at| at.0) + 2;
        let term = Look { is_bold: true, number_format: cells::TEXT.to_owned(), ..Look::default() };
        let [top, term, meaning] = [cells::heading(), term, Look { is_wrapped: true, ..Look::default() }].map(Arc::new);
        let mut put = |at, text: &str, look| self.0.cells.insert(at, stored(Value::Text(text.into()), look));
        put((first, 0), heading[0], &top);
        put((first, 1), heading[1], &top);
        for (row, (left, right)) in (first + 1..).zip(rows) {
            put((row, 0), left, &term);
            put((row, 1), &right, &meaning);
        }
    }

    fn finish(mut self) -> Grid {
        self.part(["For khe", "Leave this as it is"], [(LABEL, VERSION.to_string())]);
        self.0
    }
}

pub(super) fn grid(noun: &str, sheets: &[&Sheet]) -> Grid {
    let result = sheets.iter().find(|it| it.is_result).map_or("Timetable", |it| it.name);
    let (file, mut guide) = (result.to_lowercase(), Guide::new(&format!("A {noun} for khe")));
    let steps = [
        (
            "1. Fill in",
            "Put your own data into the sheets. Point at a heading to see what its column holds.".to_owned(),
        ),
        ("2. Solve", format!("khe solve {noun}.xlsx -o {file}.xlsx --time-limit 30s")),
        ("3. Look", format!("{file}.xlsx has the {file}, ready to print. Its sheet Problems lists each broken rule.")),
        (
            "4. Change",
            format!(
                "Edit its sheet {result}, and save. This says what that breaks:\nkhe evaluate {file}.xlsx --details"
            ),
        ),
        (
            "5. Repair",
            format!("This mends the rest with few changes:\nkhe solve {file}.xlsx --from timetable -o repaired.xlsx"),
        ),
    ];
    guide.part(["Step", "What to do"], steps);
    let about = |sheet: &Sheet| {
        let needed = Vec::from_iter(sheet.columns.iter().filter(|it| it.is_needed).map(|it| it.name)).join(", ");
        match (sheet.is_result, sheet.is_needed) {
            (true, _) => sheet.about.to_owned(),
            (_, true) => format!("{} Needed, with {needed}.", sheet.about),
            _ => format!("{} May be left empty.", sheet.about),
        }
    };
    let own =
        ("Your own", "Other sheets, and columns whose heading starts with Note, are kept and not read.".to_owned());
    guide.part(["Sheet", "What it holds"], sheets.iter().map(|it| (it.name, about(it))).chain([own]));
    let notation = if noun == "ward" { &WARD_CELLS[..] } else { &SCHOOL_CELLS };
    guide.part(["In a cell", "Means"], notation.iter().map(|&(term, meaning)| (term, meaning.to_owned())));
    guide.finish()
}

/// For a workbook that has only grids.
pub(super) fn of_grids() -> Grid {
    let mut guide = Guide::new("Timetables from khe");
    let text = "These sheets are for reading and printing. khe does not read changes to them. For a workbook that you \
                can change and solve, start from khe new school or khe new ward.";
    guide.part(["Sheet", "What it holds"], [("All", text.to_owned())]);
    guide.finish()
}
