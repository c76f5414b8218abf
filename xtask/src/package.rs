//! `cargo xtask package`: do the packages, and a clone, give a `khe` that works away from here?

use std::fs;
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, ensure};
use khe_cli::messages;
use tempfile::TempDir;

const VERSION: &str = env!("CARGO_PKG_VERSION");
const LIBRARIES: [&str; 5] = ["khe-platform", "khe-xml", "khe-import", "khe-solvers", "khe-report"];
/// The arguments that leave out the crates that are not published.
pub(crate) const UNPUBLISHED: [&str; 4] = ["--exclude", "xtask", "--exclude", "khe-testkit"];

pub(crate) fn run() -> Result<()> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).parent().context("xtask is not in a workspace")?;
    let scratch = TempDir::new()?;
    let away = scratch.path();
    // Speed is not in question here, and an unoptimised build takes a quarter of the time.
    let cargo = |folder: &Path| {
        let mut cargo = cargo();
        cargo.current_dir(folder).env("CARGO_TARGET_DIR", away.join("target"));
        cargo.envs([("CARGO_PROFILE_DEV_OPT_LEVEL", "0"), ("CARGO_PROFILE_DEV_DEBUG", "false")]);
        cargo
    };
    succeed(cargo(root).args(["package", "--workspace", "--allow-dirty", "--quiet"]).args(UNPUBLISHED))?;

    let mut install = cargo(away);
    for name in LIBRARIES.into_iter().chain(["khe-cli"]) {
        let package = away.join(format!("target/package/{name}-{VERSION}.crate"));
        succeed(Command::new("tar").current_dir(away).arg("xzf").arg(package))?;
    }
    // The libraries are in no registry yet, so their unpacked packages stand in.
    for name in LIBRARIES {
        install
            .arg("--config")
            .arg(format!("patch.crates-io.{name}.path='{}'", away.join(format!("{name}-{VERSION}")).display()));
    }
    succeed(install.args([
        "install",
        "--debug",
        "--quiet",
        "--root",
        "packaged",
        "--path",
        &format!("khe-cli-{VERSION}"),
    ]))?;
    let url = format!("file://{}", root.display());
    succeed(
        cargo(away).args(["install", "--debug", "--quiet", "--locked", "--root", "cloned", "--git", &url, "khe-cli"]),
    )?;

    fs::copy(root.join("testdata/school.xml"), away.join("school.xml"))?;
    for source in ["packaged", "cloned"] {
        let khe = |line: String| {
            succeed(Command::new(away.join(source).join("bin/khe")).current_dir(away).args(line.split(' ')))
        };
        khe(format!("solve school.xml -o {source}.xml --work-limit 300000 --quiet"))?;
        khe(format!("report {source}.xml -o {source}.html"))?;
        ensure!(
            fs::read_to_string(away.join(format!("{source}.html")))?.contains("7A Maths"),
            "the report shows no lesson"
        );
        messages::status(format_args!("the {source} khe solves and reports"));
    }
    Ok(())
}

pub(crate) fn cargo() -> Command {
    Command::new(std::env::var_os("CARGO").unwrap_or_else(|| "cargo".into()))
}

pub(crate) fn succeed(command: &mut Command) -> Result<()> {
    let status = command.status().with_context(|| format!("cannot run {command:?}"))?;
    ensure!(status.success(), "{command:?} ended with {status}");
    Ok(())
}
