//! Results as text in columns, or as JSON.

use std::io::{self, Write};

use unicode_width::UnicodeWidthStr;

/// Writes rows in columns as wide as their cells. The columns in `numbers` are aligned to the right.
pub fn write<const N: usize>(out: &mut impl Write, rows: &[[String; N]], numbers: &[usize]) -> io::Result<()> {
    let widths: [usize; N] =
        std::array::from_fn(|column| rows.iter().map(|row| row[column].width()).max().unwrap_or(0));
    for row in rows {
        let cells = row.iter().enumerate().map(|(column, cell)| {
            let padding = " ".repeat(widths[column] - cell.width());
            if numbers.contains(&column) { padding + cell } else { format!("{cell}{padding}") }
        });
        writeln!(out, "{}", cells.collect::<Vec<_>>().join("  ").trim_end())?;
    }
    Ok(())
}

/// Writes a value as JSON, on lines of its own.
pub(crate) fn write_json(out: &mut impl Write, value: &impl serde::Serialize) -> io::Result<()> {
    serde_json::to_writer_pretty(&mut *out, value)?;
    writeln!(out)
}
