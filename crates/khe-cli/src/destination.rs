//! Where an archive is written: found out before the work starts, and never left half-written.

use std::fmt;
use std::fs::{self, File, OpenOptions, TryLockError};
use std::io::{self, IsTerminal, Read, Write};
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use anyhow::{Context, Result, bail, ensure};
use same_file::Handle;
use tempfile::NamedTempFile;

use crate::messages::UsageError;
use crate::{input, workbooks};

/// Another khe holds a folder's lock only for a comparison and a rename. Whoever holds it for longer is not waited for.
const LONGEST_WAIT_FOR_LOCK: Duration = Duration::from_secs(2);

/// What a file holds, or why that cannot be told.
pub(crate) type Contents = Result<Vec<u8>, io::ErrorKind>;

/// A place that has been found writable.
pub(crate) enum Destination {
    Stdout,
    /// A device or a named pipe, which a rename would destroy.
    Stream(File, PathBuf),
    /// A regular file, with symbolic links followed. It need not exist yet.
    File(PathBuf),
}

impl Destination {
    /// Checks what `-o` names, and changes nothing there.
    pub(crate) fn open(path: Option<&Path>) -> Result<Self> {
        Self::open_for(path, "timetable.xml")
    }

    /// The same for what is no archive, and so must not replace one. `example` is a name to suggest.
    pub(crate) fn open_apart(path: Option<&Path>, archive: &Path, example: &str) -> Result<Self> {
        let destination = Self::open_for(path, example)?;
        if destination.replaces(archive) {
            bail!(UsageError(format!(
                "{destination} is the archive itself\n  help: name another file, such as {example}"
            )));
        }
        Ok(destination)
    }

    /// The same for a file that must not exist yet.
    pub(crate) fn open_new(path: &Path) -> Result<Self> {
        ensure!(input::is_stdin(path) || path.symlink_metadata().is_err(), already_there(path));
        Self::open_for(Some(path), "school.xlsx")
    }

    /// Whether both are one file, which may not exist yet, or both are standard output.
    pub(crate) fn is_same(&self, other: &Self) -> bool {
        let place = |path: &Path| (fs::canonicalize(folder_of(path)).ok(), path.file_name().map(ToOwned::to_owned));
        match (self, other) {
            (Self::File(one), Self::File(other)) => place(one) == place(other),
            _ => matches!((self, other), (Self::Stdout, Self::Stdout)),
        }
    }

    fn open_for(path: Option<&Path>, example: &str) -> Result<Self> {
        match path {
            None if io::stdout().is_terminal() => bail!(UsageError(format!(
                "the timetable would be printed on the terminal\n  help: name a file for it, as in -o {example}"
            ))),
            Some(path) if path != Path::new("-") => Self::open_path(path).with_context(|| cannot_write(path)),
            _ => Ok(Self::Stdout),
        }
    }

    fn open_path(path: &Path) -> Result<Self> {
        match fs::metadata(path) {
            Ok(metadata) if metadata.is_dir() => bail!("it is a folder"),
            Ok(metadata) => {
                // A rename would get round a file's write protection, so ask for the file itself too.
                let file = OpenOptions::new().write(true).open(path)?;
                if !metadata.is_file() {
                    return Ok(Self::Stream(file, path.to_owned()));
                }
                // `-o /dev/stdout > file`: whoever opened the file would not see its replacement.
                if path.starts_with("/dev") && Handle::stdout().ok() == Some(Handle::from_file(file)?) {
                    return Ok(Self::Stdout);
                }
            }
            Err(error) if error.kind() != io::ErrorKind::NotFound => return Err(error.into()),
            Err(_) if path.to_string_lossy().ends_with(std::path::is_separator) => bail!("it names a folder"),
            Err(_) => {}
        }
        let target = follow_links(path);
        if !folder_of(&target).is_dir() {
            bail!("there is no folder {}", folder_of(&target).display());
        }
        scratch_beside(&target).context("no file can be made in its folder")?;
        Ok(Self::File(target))
    }

    /// The file, if this is one that can be written again and again.
    pub(crate) fn file(&self) -> Option<&Path> {
        match self {
            Self::File(path) => Some(path),
            _ => None,
        }
    }

    /// Whether writing here replaces `source`, under any of its names.
    pub(crate) fn replaces(&self, source: &Path) -> bool {
        let Some(Ok(target)) = self.file().map(Handle::from_path) else { return false };
        if input::is_stdin(source) {
            return Handle::stdin().is_ok_and(|stdin| stdin == target);
        }
        if source.is_dir() {
            let is_target = |sheet: &PathBuf| Handle::from_path(sheet).is_ok_and(|sheet| sheet == target);
            return workbooks::sheet_files(source).is_ok_and(|sheets| sheets.iter().any(is_target));
        }
        // Opening a named pipe a second time would wait for ever.
        source.is_file() && Handle::from_path(source).is_ok_and(|source| source == target)
    }

    pub(crate) fn write(&self, bytes: &(impl AsRef<[u8]> + ?Sized)) -> Result<()> {
        let bytes = bytes.as_ref();
        match self {
            Self::Stdout => send(io::stdout().lock(), bytes).context("cannot write to standard output"),
            Self::Stream(file, path) => send(file, bytes).with_context(|| cannot_write(path)),
            Self::File(path) => replace(path, bytes).with_context(|| cannot_write(path)),
        }
    }

    /// Fails if the file has come to exist meanwhile.
    pub(crate) fn write_new(&self, bytes: &[u8]) -> Result<()> {
        let Some(path) = self.file() else { return self.write(bytes) };
        ensure!(replace_if(path, bytes, &Err(io::ErrorKind::NotFound), path)?, already_there(path));
        Ok(())
    }
}

fn already_there(path: &Path) -> String {
    format!("{} exists already, and is left as it is\n  help: give -o another name", path.display())
}

impl fmt::Display for Destination {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Stdout => f.write_str("standard output"),
            Self::Stream(_, path) | Self::File(path) => path.display().fmt(f),
        }
    }
}

fn cannot_write(path: &Path) -> String {
    format!("cannot write {}", path.display())
}

fn send(mut out: impl Write, bytes: &[u8]) -> io::Result<()> {
    out.write_all(bytes)?;
    out.flush()
}

/// Reads just enough of a file to tell it from any archive.
pub(crate) fn contents(path: &Path) -> Contents {
    let read = || {
        // Opening a named pipe would wait for ever.
        if !fs::metadata(path)?.is_file() {
            return Err(io::ErrorKind::InvalidInput.into());
        }
        let mut bytes = Vec::new();
        File::open(path)?.take(khe_xml::MAX_FILE_BYTES as u64 + 1).read_to_end(&mut bytes)?;
        Ok(bytes)
    };
    read().map_err(|error: io::Error| error.kind())
}

/// Replaces a file if it still holds what is expected, and says whether it did. A new file gets the permissions of
/// `model`, if there is such a file.
pub(crate) fn replace_if(path: &Path, bytes: &[u8], expected: &Contents, model: &Path) -> Result<bool> {
    let attempt = || {
        let scratch = filled_scratch(path, bytes, if path.exists() { path } else { model })?;
        let _lock = lock_folder_of(path);
        if contents(path) == *expected { rename(scratch, path).map(|()| true) } else { Ok(false) }
    };
    attempt().with_context(|| cannot_write(path))
}

/// The file itself cannot carry the lock, since it is replaced and may not exist. Not every system can lock a folder.
fn lock_folder_of(path: &Path) -> Option<File> {
    let (folder, started) = (File::open(folder_of(path)).ok()?, Instant::now());
    while matches!(folder.try_lock(), Err(TryLockError::WouldBlock)) && started.elapsed() < LONGEST_WAIT_FOR_LOCK {
        std::thread::sleep(Duration::from_millis(2));
    }
    Some(folder)
}

fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    rename(filled_scratch(path, bytes, path)?, path)
}

/// A file with these bytes, and the owner and permissions of `model`, ready to take the place of `path`.
fn filled_scratch(path: &Path, bytes: &[u8], model: &Path) -> io::Result<NamedTempFile> {
    let scratch = scratch_beside(path)?;
    if let Some(old) = fs::metadata(model).ok().filter(fs::Metadata::is_file) {
        #[cfg(unix)]
        keep_owner(scratch.as_file(), &old);
        scratch.as_file().set_permissions(old.permissions())?;
    }
    send(scratch.as_file(), bytes)?;
    scratch.as_file().sync_all()?;
    Ok(scratch)
}

fn rename(mut scratch: NamedTempFile, path: &Path) -> io::Result<()> {
    // Unlike `persist`, this also replaces a file that is open on Windows, as the input is in `khe solve - -o a < a`.
    fs::rename(&scratch, path)?;
    scratch.disable_cleanup(true);
    Ok(())
}

/// Most users may hand a file to a group of theirs but not to another owner, so each is tried alone.
#[cfg(unix)]
fn keep_owner(new: &File, old: &fs::Metadata) {
    use std::os::unix::fs::{MetadataExt, fchown};
    let _ = fchown(new, None, Some(old.gid()));
    let _ = fchown(new, Some(old.uid()), None);
}

/// A rename is atomic only within one file system. The file gets the usual permissions, not a temporary file's.
fn scratch_beside(path: &Path) -> io::Result<NamedTempFile> {
    tempfile::Builder::new().prefix(".khe-").suffix(".tmp").make_in(folder_of(path), |name| File::create_new(name))
}

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// Unlike `canonicalize`, this follows a link to a file that does not exist yet. The caller has ruled out a loop.
fn follow_links(path: &Path) -> PathBuf {
    let mut path = path.to_owned();
    while let Ok(target) = fs::read_link(&path) {
        path = folder_of(&path).join(target);
    }
    path
}
