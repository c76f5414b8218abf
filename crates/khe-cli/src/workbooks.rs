//! Opening and converting a workbook: a spreadsheet program's file, or CSV files.

use std::collections::HashMap;
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use khe_import::workbook::{Fault, Workbook};
use khe_platform::Archive;

use crate::messages;

fn has_extension(path: &Path, extensions: &[&str]) -> bool {
    path.extension().is_some_and(|found| extensions.iter().any(|it| found.eq_ignore_ascii_case(it)))
}

pub(crate) fn is_xlsx_name(path: &Path) -> bool {
    has_extension(path, &["xlsx"])
}

/// Whether a file is named as any spreadsheet program's.
pub(crate) fn is_spreadsheet_name(path: &Path) -> bool {
    has_extension(path, &["xlsx", "xlsm", "xls", "ods"])
}

/// Whether a file would be read as a sheet of its folder. Hidden files and a spreadsheet program's locks are not.
pub(crate) fn is_sheet_name(path: &Path) -> bool {
    let is_hidden = path.file_name().is_some_and(|name| name.to_string_lossy().starts_with(['.', '~']));
    has_extension(path, &["csv", "tsv", "txt"]) && !is_hidden
}

/// Whether a file is a workbook of one sheet. Warns if the sheets that go with it seem to lie beside it.
pub(crate) fn is_lone_sheet(path: &Path) -> bool {
    if !has_extension(path, &["csv", "tsv"]) {
        return false;
    }
    let folder = path.parent().filter(|it| !it.as_os_str().is_empty()).unwrap_or(Path::new("."));
    if sheet_files(folder).is_ok_and(|files| files.iter().filter(|it| it.extension() == path.extension()).count() > 1) {
        let (file, folder) = (path.display(), folder.display());
        messages::warning(format_args!("only {file} is read\n  help: to read the files beside it too, name {folder}"));
    }
    true
}

/// The files of a folder that are its sheets, in the order of their names.
pub(crate) fn sheet_files(folder: &Path) -> Result<Vec<PathBuf>> {
    let entries = fs::read_dir(folder).and_then(Iterator::collect::<Result<Vec<_>, _>>);
    let entries = entries.with_context(|| format!("cannot read {}", folder.display()))?;
    let mut files = Vec::from_iter(entries.iter().map(|it| it.path()).filter(|it| is_sheet_name(it) && it.is_file()));
    files.sort();
    Ok(files)
}

/// Prints the warnings, unless `is_silent`, and does so before any errors, which they may explain.
pub(crate) fn convert(name: &str, workbook: &Workbook, is_silent: bool) -> Result<Archive> {
    let warn = |faults: &[Fault]| gathered(faults).for_each(|it| messages::warning(format_args!("{name}: {it}")));
    let imported = workbook.read().inspect_err(|error| warn(&error.warnings))?;
    warn(if is_silent { &[] } else { &imported.warnings });
    Ok(imported.archive)
}

/// One line for each warning, however many cells of a sheet share it, so that the others are still seen.
fn gathered(faults: &[Fault]) -> impl Iterator<Item = String> {
    let (mut lines, mut positions) = (Vec::<(&Fault, Vec<String>)>::new(), HashMap::new());
    for fault in faults {
        match *positions.entry((fault.sheet(), fault.cause(), fault.mend())).or_insert(lines.len()) {
            new if new == lines.len() => lines.push((fault, Vec::new())),
            earlier => lines[earlier].1.extend(fault.cell()),
        }
    }
    lines.into_iter().map(|(first, others)| match others[..] {
        [] => first.to_string(),
        _ => format!("{first} (also in {})", khe_platform::phrases::list(&others, |cell| cell)),
    })
}
