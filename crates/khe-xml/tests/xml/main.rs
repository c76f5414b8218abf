//! The reader and the writer, as their users see them.

mod accepted;
mod extensions;
mod refused;
mod round_trip;
mod solutions;
mod words;

use std::path::Path;

use khe_platform::Archive;
use khe_xml::{ReadErrors, Source};

const SCHOOL: &str = include_str!("school.xml");

/// The school, with the first occurrence of each old text replaced.
#[track_caller]
fn edited(edits: &[(&str, &str)]) -> String {
    edits.iter().fold(SCHOOL.to_owned(), |text, (old, new)| {
        assert!(text.contains(old), "the school has no {old:?}");
        text.replacen(old, new, 1)
    })
}

fn read(bytes: impl AsRef<[u8]>) -> Result<Archive, ReadErrors> {
    khe_xml::read_all(&[Source::new("school.xml", bytes.as_ref())])
}

/// The project's example of each type of constraint, in order of file name.
fn examples() -> Vec<Archive> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../testdata/constraints");
    let mut paths: Vec<_> = folder.read_dir().unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "xml"));
    paths.sort();
    assert!(paths.len() >= 18);
    paths.iter().map(|path| read(std::fs::read(path).unwrap()).unwrap()).collect()
}
