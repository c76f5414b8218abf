//! `khe new`: a workbook to start from.

use std::path::PathBuf;

use anyhow::{Result, bail};
use khe_import::workbook::Template;

use crate::destination::Destination;
use crate::messages::{self, UsageError};
use crate::{input, workbooks};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// What the workbook describes
    #[arg(value_enum, ignore_case = true)]
    kind: Kind,
    /// Write the sheets with their headings, and no example
    #[arg(long)]
    blank: bool,
    /// The file to make, which must not exist yet [default: school.xlsx or ward.xlsx]
    #[arg(short, long, value_name = "WORKBOOK.xlsx")]
    output: Option<PathBuf>,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Kind {
    /// Lessons, teachers, classes and rooms
    School,
    /// Shifts, cover, staff and requests
    Ward,
}

pub(crate) fn run(args: &Args) -> Result<()> {
    let (template, noun, result) = match args.kind {
        Kind::School => (Template::School, "school", "timetable"),
        Kind::Ward => (Template::Ward, "ward", "roster"),
    };
    let path = args.output.clone().unwrap_or_else(|| format!("{noun}.xlsx").into());
    if !workbooks::is_xlsx_name(&path) && !input::is_stdin(&path) {
        bail!(UsageError(format!("a new workbook is an .xlsx file\n  help: name one, as in -o {noun}.xlsx")));
    }
    let destination = Destination::open_new(&path)?;
    destination.write_new(&if args.blank { template.blank() } else { template.example() })?;
    let what = if args.blank { "the empty sheets of a" } else { "an example" };
    messages::status(format_args!("wrote {what} {noun} to {destination}"));
    if destination.file().is_some() {
        let name = path.display().to_string();
        let name = if name.contains(' ') { format!("\"{name}\"") } else { name };
        messages::status(format_args!("put in your own data, and then: khe solve {name} -o {result}.xlsx"));
    }
    Ok(())
}
