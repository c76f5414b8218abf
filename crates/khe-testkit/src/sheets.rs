//! The cells of a workbook.

/// Sheets by name, each as rows of cells with the headings in the first. Dates are in ISO form.
#[derive(Clone, Debug, Default)]
pub struct Sheets(pub Vec<(String, Vec<Vec<String>>)>);

impl Sheets {
    /// From the name of each sheet, and its lines as for [`add`](Self::add).
    pub fn of(all: &[(&str, &str)]) -> Self {
        let mut sheets = Self::default();
        all.iter().for_each(|(name, lines)| sheets.add(name, lines));
        sheets
    }

    /// Adds rows to a sheet, from a line for each with `|` between its cells.
    pub fn add(&mut self, sheet: &str, lines: &str) {
        if self.0.iter().all(|it| it.0 != sheet) {
            self.0.push((sheet.to_owned(), Vec::new()));
        }
        let rows = lines.lines().map(|line| line.split('|').map(|cell| cell.trim().to_owned()).collect());
        self.0.iter_mut().find(|it| it.0 == sheet).expect("it has just been added").1.extend(rows);
    }

    /// The name and the text of a CSV file for each sheet.
    pub fn csv(&self) -> Vec<(String, String)> {
        let quoted = |cell: &String| format!("\"{}\"", cell.replace('"', "\"\""));
        let line = |row: &Vec<String>| Vec::from_iter(row.iter().map(quoted)).join(",") + "\n";
        self.0.iter().map(|(name, rows)| (format!("{name}.csv"), rows.iter().map(line).collect())).collect()
    }
}
