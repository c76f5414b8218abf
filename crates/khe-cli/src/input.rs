//! Reading files and standard input, and telling their format.

use std::borrow::Cow;
use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};
use khe_import::Format;
use khe_import::limits::{MAX_WORKBOOK_BYTES, MAX_WORKBOOK_SHEETS};
use khe_import::workbook::Workbook;
use khe_platform::Archive;
use khe_xml::{MAX_FILE_BYTES, Source};

use crate::filter::Filter;
use crate::formats::Reading;
use crate::messages::{self, UsageError};
use crate::original::Original;
use crate::workbooks;

/// A kind of input: its limit in bytes, and what messages say of it.
struct Kind {
    limit: usize,
    noun: &'static str,
    file: &'static str,
    if_too_large: &'static str,
}

const ARCHIVE: Kind =
    Kind { limit: MAX_FILE_BYTES, noun: "an archive", file: "a file", if_too_large: "split it into smaller archives" };
const BENCHMARK: Kind = Kind {
    limit: khe_import::limits::MAX_FILE_BYTES,
    noun: "a file to import",
    file: "a file",
    if_too_large: "check that this is the right file",
};
const SHEET: Kind =
    Kind { limit: MAX_WORKBOOK_BYTES, noun: "a sheet", file: "a file", if_too_large: "move it out of the folder" };
const CALENDAR: Kind =
    Kind { limit: MAX_FILE_BYTES, noun: "a calendar", file: "a file", if_too_large: "export to another folder" };

pub(crate) fn is_stdin(path: &Path) -> bool {
    path == Path::new("-")
}

/// What messages call an input.
pub(crate) fn name(path: &Path) -> String {
    if is_stdin(path) { messages::STDIN.to_owned() } else { path.display().to_string() }
}

/// A file as it was read, in any format.
pub(crate) struct Input {
    name: String,
    bytes: Vec<u8>,
    /// `None` for an archive, and for a file of no known format, which the reader of archives explains best.
    format: Option<Format>,
    workbook: Option<Workbook>,
}

impl Input {
    /// `-` is standard input.
    pub(crate) fn open(path: &Path) -> Result<Self> {
        let mut input = Self { name: name(path), bytes: Vec::new(), format: None, workbook: None };
        if !is_stdin(path) && path.is_dir() {
            input.workbook = Some(folder(path)?);
            return Ok(input);
        }
        input.bytes = bytes(path, &ARCHIVE)?;
        if Workbook::is_workbook(&input.bytes) {
            input.workbook = Some(Workbook::open(&input.name, &std::mem::take(&mut input.bytes))?);
            return Ok(input);
        }
        let format = input.text().ok().and_then(|text| Format::of(&text));
        input.format = format.filter(|&it| it != Format::Archive);
        if format.is_none() && workbooks::is_lone_sheet(path) {
            input.workbook = Some(Workbook::from_csv(&input.name, &[(&file_name(path), &input.bytes)])?);
        }
        Ok(input)
    }

    pub(crate) fn workbook(&self) -> Option<&Workbook> {
        self.workbook.as_ref()
    }

    fn text(&self) -> Result<Cow<'_, str>> {
        Ok(khe_xml::decode(&Source::new(&self.name, &self.bytes))?)
    }

    fn converted(&self, reading: Reading) -> Result<Option<Archive>> {
        if let Some(workbook) = &self.workbook {
            return reading.workbook(&self.name, workbook).map(Some);
        }
        self.format.map(|format| reading.convert(format, &self.name, &self.text()?)).transpose()
    }

    pub(crate) fn archive(&self, reading: Reading) -> Result<Archive> {
        let archive = match self.converted(reading)? {
            Some(archive) => archive,
            None => khe_xml::read_all(&[Source::new(&self.name, &self.bytes)])?,
        };
        reading.warn_of_left_out(&archive);
        Ok(archive)
    }

    /// The file as one to add locks to, if it is a FET file.
    pub(crate) fn original(&self) -> Result<Option<Original>> {
        if self.format != Some(Format::Fet) {
            return Ok(None);
        }
        // A file in UTF-8 keeps its byte-order mark and its line endings, which decoding takes away.
        let decoded = self.text()?;
        let is_same = |text: &&str| text.trim_start_matches('\u{FEFF}').replace("\r\n", "\n") == decoded;
        let text = std::str::from_utf8(&self.bytes).ok().filter(is_same).unwrap_or(&decoded);
        Ok(Some(Original::Fet { name: self.name.clone(), text: text.to_owned() }))
    }

    /// The error for writing an archive in this file's place, unless it is one itself.
    pub(crate) fn refuse_replacing(&self) -> Result<()> {
        let workbook = self.workbook.as_ref().map(|_| "a workbook".to_owned());
        let Some(format) = workbook.or(self.format.map(|it| it.to_string())) else { return Ok(()) };
        let name = &self.name;
        bail!(UsageError(format!(
            "{name} is {format}, and would be replaced by an archive\n  help: write to another file"
        )))
    }
}

/// Reads one file of any format as an archive; `-` is standard input.
pub fn read(path: &Path) -> Result<Archive> {
    Input::open(path)?.archive(Reading::default())
}

/// The same, as the options say, and without what the filters leave out.
pub(crate) fn read_filtered(path: &Path, filter: &Filter) -> Result<Archive> {
    filtered(Input::open(path)?.archive(filter.reading)?, filter)
}

/// The same for a command that shows timetables.
pub(crate) fn read_timetables(input: &Input, filter: &Filter) -> Result<Archive> {
    filtered(input.archive(filter.reading.wanting_timetable())?, filter)
}

fn filtered(mut archive: Archive, filter: &Filter) -> Result<Archive> {
    filter.apply(std::slice::from_mut(&mut archive))?;
    Ok(archive)
}

pub(crate) fn open_each(paths: &[PathBuf]) -> Result<Vec<Input>> {
    refuse_stdin_twice(paths)?;
    paths.iter().map(|path| Input::open(path)).collect()
}

/// Reads each file as an archive of its own, so that two results for one school can be compared.
/// `reading` gives the options for the file at a position.
pub(crate) fn read_each(inputs: &[Input], reading: impl Fn(usize) -> Reading) -> Result<Vec<Archive>> {
    let converted = inputs.iter().enumerate().map(|(position, input)| input.converted(reading(position)));
    let converted = converted.collect::<Result<Vec<_>>>()?;
    let archives: Vec<_> = if converted.iter().all(Option::is_some) {
        converted.into_iter().flatten().collect()
    } else {
        // An archive may hold solutions to a converted instance, so the reader has to see them all.
        let texts = Vec::from_iter(converted.iter().map(|archive| archive.as_ref().map(khe_xml::write)));
        let sources = inputs
            .iter()
            .zip(&texts)
            .map(|(input, text)| Source::new(&input.name, text.as_ref().map_or(&input.bytes[..], String::as_bytes)));
        khe_xml::read_each(&Vec::from_iter(sources))?
    };
    archives.iter().enumerate().for_each(|(position, archive)| reading(position).warn_of_left_out(archive));
    Ok(archives)
}

/// The name and the text of each file of a benchmark, decoded as an archive would be.
pub(crate) fn read_benchmark(paths: &[&PathBuf]) -> Result<Vec<(String, String)>> {
    let decode = |(path, bytes): (&&PathBuf, Vec<u8>)| {
        Ok((name(path), khe_xml::decode(&Source::new(name(path), &bytes))?.into_owned()))
    };
    paths.iter().zip(contents(paths, &BENCHMARK)?).map(decode).collect()
}

/// The text of a calendar of an earlier export.
pub(crate) fn read_calendar(path: &Path) -> Result<String> {
    Ok(khe_xml::decode(&Source::new(name(path), &bytes(path, &CALENDAR)?))?.into_owned())
}

fn file_name(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().into_owned()
}

/// A folder with a CSV file for each sheet.
fn folder(path: &Path) -> Result<Workbook> {
    let (name, paths) = (name(path), workbooks::sheet_files(path)?);
    let help = "name a file in it, or put a CSV file there for each sheet";
    ensure!(!paths.is_empty(), "cannot read {name}: it is a folder with no CSV files\n  help: {help}");
    let (mut files, mut size) = (Vec::new(), 0);
    // One file past either limit is enough for the workbook to be refused.
    for path in paths.iter().take(MAX_WORKBOOK_SHEETS + 1) {
        if size <= MAX_WORKBOOK_BYTES {
            files.push((file_name(path), bytes(path, &SHEET)?));
            size += files[files.len() - 1].1.len();
        }
    }
    Ok(Workbook::from_csv(&name, &Vec::from_iter(files.iter().map(|(name, bytes)| (name.as_str(), &bytes[..]))))?)
}

fn refuse_stdin_twice(paths: &[impl AsRef<Path>]) -> Result<()> {
    if paths.iter().filter(|path| is_stdin(path.as_ref())).count() > 1 {
        bail!(UsageError("- is given twice, but standard input can be read only once".to_owned()));
    }
    Ok(())
}

fn contents(paths: &[impl AsRef<Path>], kind: &Kind) -> Result<Vec<Vec<u8>>> {
    refuse_stdin_twice(paths)?;
    paths.iter().map(|path| bytes(path.as_ref(), kind)).collect()
}

fn bytes(path: &Path, kind: &Kind) -> Result<Vec<u8>> {
    let read = || {
        if is_stdin(path) {
            if io::stdin().is_terminal() {
                messages::status(format_args!("reading {} from the terminal; end it with Ctrl-D", kind.noun));
            }
            return read_within_limit(io::stdin().lock(), 0, kind);
        }
        ensure!(!path.is_dir(), "it is a folder\n  help: name {} in it", kind.file);
        let file = File::open(path)?;
        read_within_limit(&file, file.metadata()?.len(), kind)
    };
    read().with_context(|| format!("cannot read {}", name(path)))
}

/// A pipe or a device states no size, so the reading itself is bounded too.
fn read_within_limit(reader: impl Read, stated_size: u64, kind: &Kind) -> Result<Vec<u8>> {
    let limit = kind.limit as u64;
    let refuse_past = |size: u64| {
        ensure!(size <= limit, "it is over the limit of {} MiB\n  help: {}", limit >> 20, kind.if_too_large);
        Ok(())
    };
    refuse_past(stated_size)?;
    let mut bytes = Vec::with_capacity(stated_size as usize);
    refuse_past(reader.take(limit + 1).read_to_end(&mut bytes)? as u64)?;
    Ok(bytes)
}
