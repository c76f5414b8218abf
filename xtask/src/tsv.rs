//! Reading tables of figures, and the `hard,soft` form of a cost.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result, anyhow, bail, ensure};
use khe_platform::Cost;

/// Reads the named columns of each row, wherever they stand in the file, and hands them to `parse`.
pub(crate) fn read<const N: usize, Row>(
    path: &Path,
    columns: [&str; N],
    parse: impl Fn([&str; N]) -> Result<Row>,
) -> Result<Vec<Row>> {
    let name = path.display();
    let bytes = fs::read(path).with_context(|| format!("cannot read {name}"))?;
    let (text, _, malformed) = encoding_rs::UTF_8.decode(&bytes);
    ensure!(!malformed, "{name} is not Unicode text\n  help: save it as UTF-8");
    rows(&name.to_string(), &text, columns, parse)
}

/// The same for a table that is built into this program, in which a line that starts with `#` is a comment.
pub(crate) fn built_in<const N: usize, Row>(
    text: &str,
    columns: [&str; N],
    parse: impl Fn([&str; N]) -> Result<Row>,
) -> Result<Vec<Row>> {
    let lines: Vec<_> = text.lines().map(|line| if line.starts_with('#') { "" } else { line }).collect();
    rows("a built-in table", &lines.join("\n"), columns, parse)
}

fn rows<const N: usize, Row>(
    name: &str,
    text: &str,
    columns: [&str; N],
    parse: impl Fn([&str; N]) -> Result<Row>,
) -> Result<Vec<Row>> {
    let mut reader = csv::ReaderBuilder::new();
    reader.delimiter(b'\t').trim(csv::Trim::All).has_headers(false).flexible(true);
    let mut records = reader.from_reader(text.as_bytes()).into_records().collect::<Result<Vec<_>, _>>()?;
    records.retain(|record| record.iter().any(|cell| !cell.is_empty()));
    let Some((header, records)) = records.split_first() else { bail!("{name} is empty") };

    let mut places = [0; N];
    for (place, column) in places.iter_mut().zip(columns) {
        *place = header.iter().position(|heading| heading.eq_ignore_ascii_case(column)).ok_or_else(|| {
            anyhow!("{name} has no column {column:?}\n  help: its first line must name the columns, with tabs between")
        })?;
    }
    let parse_record = |record: &csv::StringRecord| {
        let line = record.position().map_or(0, csv::Position::line);
        parse(places.map(|place| record.get(place).unwrap_or(""))).with_context(|| format!("{name}:{line}"))
    };
    records.iter().map(parse_record).collect()
}

pub(crate) fn number<T: std::str::FromStr>(cell: &str) -> Result<T> {
    cell.trim().parse().map_err(|_| anyhow!("{cell:?} is not a whole number"))
}

pub(crate) fn cost(cell: &str) -> Result<Cost> {
    let parsed = cell.split_once(',').and_then(|(hard, soft)| Some(Cost::new(number(hard).ok()?, number(soft).ok()?)));
    parsed.ok_or_else(|| anyhow!("{cell:?} is not a cost\n  help: write hard,soft as in 0,25"))
}

pub(crate) fn cost_cell(cost: Cost) -> String {
    format!("{},{}", cost.hard, cost.soft)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn costs(bytes: &[u8]) -> Result<Vec<(String, Cost)>> {
        let file = tempfile::NamedTempFile::new()?;
        fs::write(&file, bytes)?;
        read(file.path(), ["instance", "cost"], |[id, cell]| Ok((id.to_owned(), cost(cell)?)))
    }

    #[test]
    fn a_table_saved_by_a_spreadsheet_reads_the_same() {
        let text = "\u{feff}Cost\tnote\tInstance\r\n\"1,20\"\t\tÅbo \r\n\t\t\r\n";
        let utf16: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
        for bytes in [text.as_bytes(), &utf16] {
            assert_eq!(costs(bytes).unwrap(), [("Åbo".to_owned(), Cost::new(1, 20))]);
        }
    }

    #[test]
    fn a_bad_cell_is_named_with_its_line() {
        let error = format!("{:#}", costs(b"instance\tcost\na\t0,1\nb\t0.5\n").unwrap_err());
        assert!(error.contains(":3: \"0.5\" is not a cost"), "{error}");
    }
}
