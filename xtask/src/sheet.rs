//! A Markdown table that is printed a row at a time, with a copy as TSV if one is asked for.

use std::fs::File;
use std::io::{self, Write};
use std::path::Path;

use anyhow::{Context, Result};

const NARROWEST: usize = 8;

pub(crate) struct Sheet {
    widths: Vec<usize>,
    tsv: Option<csv::Writer<File>>,
}

impl Sheet {
    /// Prints the headings. `labels` are the cells that the first column will hold.
    pub(crate) fn start(
        headings: &[impl AsRef<str>],
        labels: impl IntoIterator<Item = impl AsRef<str>>,
        tsv: Option<&Path>,
    ) -> Result<Self> {
        let open = |path: &Path| {
            let writer = csv::WriterBuilder::new().delimiter(b'\t').from_path(path);
            writer.with_context(|| format!("cannot write {}", path.display()))
        };
        let mut widths: Vec<_> = headings.iter().map(|heading| heading.as_ref().len().max(NARROWEST)).collect();
        widths[0] = labels.into_iter().map(|label| label.as_ref().chars().count()).fold(widths[0], usize::max);
        let mut sheet = Self { widths, tsv: tsv.map(open).transpose()? };
        sheet.row(headings)?;
        let rule = |(column, &width)| "-".repeat(width - 1) + if column == 0 { "-" } else { ":" };
        sheet.print(&sheet.widths.iter().enumerate().map(rule).collect::<Vec<_>>())?;
        Ok(sheet)
    }

    pub(crate) fn row(&mut self, cells: &[impl AsRef<str>]) -> Result<()> {
        if let Some(tsv) = &mut self.tsv {
            tsv.write_record(cells.iter().map(AsRef::as_ref))?;
            tsv.flush()?;
        }
        Ok(self.print(cells)?)
    }

    /// A paragraph under the table. It is no part of the TSV.
    pub(crate) fn note(&self, text: &str) -> Result<()> {
        Ok(writeln!(io::stdout(), "\n{text}")?)
    }

    fn print(&self, cells: &[impl AsRef<str>]) -> io::Result<()> {
        let padded = cells.iter().zip(&self.widths).enumerate().map(|(column, (cell, &width))| {
            let cell = cell.as_ref().replace('|', "\\|");
            if column == 0 { format!("{cell:<width$}") } else { format!("{cell:>width$}") }
        });
        writeln!(io::stdout(), "| {} |", padded.collect::<Vec<_>>().join(" | "))
    }
}
