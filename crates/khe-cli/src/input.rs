//! Reading archives and benchmarks from files and standard input.

use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow, bail, ensure};
use khe_import::Format;
use khe_platform::Archive;
use khe_xml::{MAX_FILE_BYTES, Source};

use crate::filter::Filter;
use crate::messages::{self, UsageError};

/// A kind of input: its limit in bytes, and what messages say of it.
struct Kind {
    limit: usize,
    noun: &'static str,
    file: &'static str,
    if_too_large: &'static str,
}

const ARCHIVE: Kind = Kind {
    limit: MAX_FILE_BYTES,
    noun: "an archive",
    file: "an XML file",
    if_too_large: "split it into smaller archives",
};
const BENCHMARK: Kind = Kind {
    limit: khe_import::limits::MAX_FILE_BYTES,
    noun: "a benchmark file",
    file: "a file",
    if_too_large: "check that this is the right file",
};
const CALENDAR: Kind =
    Kind { limit: MAX_FILE_BYTES, noun: "a calendar", file: "a file", if_too_large: "export to another folder" };

pub(crate) fn is_stdin(path: &Path) -> bool {
    path == Path::new("-")
}

/// What messages call an input.
pub(crate) fn name(path: &Path) -> String {
    if is_stdin(path) { "<stdin>".to_owned() } else { path.display().to_string() }
}

/// Reads one archive; `-` is standard input.
pub fn read(path: &Path) -> Result<Archive> {
    let bytes = bytes(path, &ARCHIVE)?;
    khe_xml::read_all(&[Source::new(name(path), &bytes)])
        .map_err(|errors| other_format(path, &bytes).unwrap_or(errors.into()))
}

/// The same, without what a filter leaves out.
pub(crate) fn read_filtered(path: &Path, filter: &Filter) -> Result<Archive> {
    let mut archive = read(path)?;
    filter.apply(std::slice::from_mut(&mut archive))?;
    Ok(archive)
}

/// Reads each file as an archive of its own, so that two results for one school can be compared.
pub(crate) fn read_each(paths: &[PathBuf]) -> Result<Vec<Archive>> {
    let contents = contents(paths, &ARCHIVE)?;
    let sources: Vec<_> = paths.iter().zip(&contents).map(|(path, bytes)| Source::new(name(path), bytes)).collect();
    khe_xml::read_each(&sources).map_err(|errors| {
        paths.iter().zip(&contents).find_map(|(path, bytes)| other_format(path, bytes)).unwrap_or(errors.into())
    })
}

/// What to say of a file that is no archive because it is in another format.
fn other_format(path: &Path, bytes: &[u8]) -> Option<anyhow::Error> {
    let name = name(path);
    let format = Format::of(&khe_xml::decode(&Source::new(&name, bytes)).ok()?).filter(|&it| it != Format::Archive)?;
    let help = format.advice(if is_stdin(path) { "-" } else { &name });
    Some(anyhow!("{name}: this is {format}, not an XHSTT or XESTT archive\n  help: {help}"))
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

fn contents(paths: &[impl AsRef<Path>], kind: &Kind) -> Result<Vec<Vec<u8>>> {
    if paths.iter().filter(|path| is_stdin(path.as_ref())).count() > 1 {
        bail!(UsageError("- is given twice, but standard input can be read only once".to_owned()));
    }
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
