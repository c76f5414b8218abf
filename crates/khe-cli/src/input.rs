//! Reading archives from files and standard input.

use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};
use khe_platform::Archive;
use khe_xml::{MAX_FILE_BYTES, Source};

use crate::messages::{self, UsageError};

pub(crate) fn is_stdin(path: &Path) -> bool {
    path == Path::new("-")
}

/// What messages call an input.
pub(crate) fn name(path: &Path) -> String {
    if is_stdin(path) { "<stdin>".to_owned() } else { path.display().to_string() }
}

/// Reads one archive; `-` is standard input.
pub fn read(path: &Path) -> Result<Archive> {
    Ok(khe_xml::read_all(&[Source::new(name(path), &bytes(path)?)])?)
}

/// Reads each file as an archive of its own, so that two results for one school can be compared.
pub(crate) fn read_each(paths: &[PathBuf]) -> Result<Vec<Archive>> {
    if paths.iter().filter(|path| is_stdin(path)).count() > 1 {
        bail!(UsageError("- is given twice, but standard input can be read only once".to_owned()));
    }
    let contents = paths.iter().map(|path| bytes(path)).collect::<Result<Vec<_>>>()?;
    let sources: Vec<_> = paths.iter().zip(&contents).map(|(path, bytes)| Source::new(name(path), bytes)).collect();
    Ok(khe_xml::read_each(&sources)?)
}

fn bytes(path: &Path) -> Result<Vec<u8>> {
    let read = || {
        if is_stdin(path) {
            if io::stdin().is_terminal() {
                messages::status("reading an archive from the terminal; end it with Ctrl-D");
            }
            return read_within_limit(io::stdin().lock(), 0);
        }
        ensure!(!path.is_dir(), "it is a folder\n  help: name an XML file in it");
        let file = File::open(path)?;
        read_within_limit(&file, file.metadata()?.len())
    };
    read().with_context(|| format!("cannot read {}", name(path)))
}

/// A pipe or a device states no size, so the reading itself is bounded too.
fn read_within_limit(reader: impl Read, stated_size: u64) -> Result<Vec<u8>> {
    let limit = MAX_FILE_BYTES as u64;
    let refuse_past = |size: u64| {
        ensure!(size <= limit, "it is over the limit of {} MiB\n  help: split it into smaller archives", limit >> 20);
        Ok(())
    };
    refuse_past(stated_size)?;
    let mut bytes = Vec::with_capacity(stated_size as usize);
    refuse_past(reader.take(limit + 1).read_to_end(&mut bytes)? as u64)?;
    Ok(bytes)
}
