//! `cargo xtask api`: writes a program that uses all of a release's public API.
//!
//! The tests compile that program against today's libraries, so the compiler itself judges whether the API is kept.

mod library;
mod syntax;
mod uses;

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use rustdoc_types::{Crate, FORMAT_VERSION};

use crate::{corpus, package};
use library::Library;

const PREAMBLE: &str = "\
// Written by `cargo xtask api`. If a line no longer compiles, mend the library, not the line.

// A method of this wrapper has the signature of the method that it calls, elided lifetimes included.
struct Wrapper<T>(T);
";

#[derive(clap::Args)]
pub(crate) struct Args {
    /// A checkout of the release
    checkout: PathBuf,
    /// The Rust file to write
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
}

pub(crate) fn run(args: &Args) -> Result<()> {
    let libraries: Vec<_> = describe(&args.checkout)?.into_iter().map(Library::new).collect::<Result<_>>()?;
    let names = library::public_names(&libraries);
    let mut program = PREAMBLE.to_owned();
    for library in &libraries {
        for line in uses::of(library, &names)? {
            program += &line;
            program.push('\n');
        }
    }
    fs::write(&args.output, program).with_context(|| format!("cannot write {}", args.output.display()))
}

/// What rustdoc shows of each published library.
fn describe(checkout: &Path) -> Result<Vec<Crate>> {
    let target = "target/api";
    let mut cargo = package::cargo();
    cargo.current_dir(checkout).args(["doc", "--quiet", "--locked", "--no-deps", "--lib", "--workspace"]);
    cargo.args(package::UNPUBLISHED).args(["--target-dir", target]);
    // JSON is an unstable output of rustdoc, which a stable toolchain gives only under this variable.
    cargo.env("RUSTC_BOOTSTRAP", "1").env("RUSTDOCFLAGS", "-Z unstable-options --output-format json");
    package::succeed(&mut cargo)?;
    let mut files = corpus::entries(&checkout.join(target).join("doc"))?;
    files.retain(|file| file.extension().is_some_and(|extension| extension == "json"));
    files.iter().map(|file| read(file).with_context(|| format!("cannot read {}", file.display()))).collect()
}

fn read(file: &Path) -> Result<Crate> {
    #[derive(serde::Deserialize)]
    struct Header {
        format_version: u32,
    }
    let bytes = fs::read(file)?;
    let version = serde_json::from_slice::<Header>(&bytes)?.format_version;
    ensure!(
        version == FORMAT_VERSION,
        "it is in format {version}, not {FORMAT_VERSION}\n  help: set rustdoc-types to 0.{version} in Cargo.toml"
    );
    Ok(serde_json::from_slice(&bytes)?)
}
