//! A scratch folder in which to run `khe`.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

use khe_platform::{Archive, Timetable};
use tempfile::TempDir;

pub(crate) fn testdata(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../../testdata").join(name)
}

pub(crate) fn case(name: &str) -> String {
    fs::read_to_string(testdata(&format!("constraints/{name}.xml"))).unwrap()
}

/// A school whose one teacher's lessons are all preassigned to one time.
pub(crate) fn preassigned_clash() -> String {
    case("avoid-clashes")
        .replace("</Duration>\n          <Resources>", r#"</Duration><Time Reference="Mon2"/><Resources>"#)
}

/// Holds `school.xml`; `two.xml`, with two tiny instances and two solution groups; and `impossible.xml`, the school
/// with a day off for teachers who cannot have one, on which a search never ends by itself.
pub(crate) struct Sandbox(TempDir);

impl Sandbox {
    pub(crate) fn new() -> Self {
        let sandbox = Self(TempDir::new().unwrap());
        let school = fs::read_to_string(testdata("school.xml")).unwrap();
        sandbox.write("school.xml", &school);
        let day_off = r#"<TimeGroups><TimeGroup Reference="Fri"/></TimeGroups>"#;
        assert!(school.contains(day_off));
        let most_of_the_week = r#"<TimeGroups><TimeGroup Reference="BeforeLast"/></TimeGroups>"#;
        sandbox.write("impossible.xml", &school.replace(day_off, most_of_the_week));

        let [mut two, other] = ["assign-time", "link-events"].map(|name| khe_xml::read(case(name).as_bytes()).unwrap());
        two.instances.extend(other.instances);
        two.groups.extend(other.groups);
        two.groups[1].id = "Lee, Kim".to_owned();
        sandbox.write("two.xml", &khe_xml::write(&two));
        sandbox
    }

    /// Holds a copy of each file in `folder`, and nothing else.
    pub(crate) fn copy_of(folder: &Path) -> Self {
        let sandbox = Self(TempDir::new().unwrap());
        for entry in fs::read_dir(folder).unwrap().map(Result::unwrap) {
            fs::copy(entry.path(), sandbox.0.path().join(entry.file_name())).unwrap();
        }
        sandbox
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub(crate) fn write(&self, name: &str, text: &str) {
        fs::write(self.path(name), text).unwrap();
    }

    pub(crate) fn archive(&self, name: &str) -> Archive {
        khe_xml::read(&fs::read(self.path(name)).unwrap()).unwrap()
    }

    /// `line` is split at spaces.
    pub(crate) fn command(&self, line: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_khe"));
        command.current_dir(&self.0).args(line.split(' ')).env_remove("CLICOLOR_FORCE").env_remove("NO_COLOR");
        command
    }

    /// Standard output, of a command that must succeed.
    #[track_caller]
    pub(crate) fn ok(&self, line: &str) -> String {
        let output = self.command(line).output().unwrap();
        assert!(output.status.success(), "{}", transcript(&output));
        String::from_utf8(output.stdout).unwrap()
    }

    pub(crate) fn run(&self, line: &str) -> String {
        transcript(&self.command(line).output().unwrap())
    }
}

/// Standard output, standard error and the exit status.
pub(crate) fn transcript(output: &Output) -> String {
    let [stdout, stderr] = [&output.stdout, &output.stderr].map(|bytes| String::from_utf8_lossy(bytes));
    format!("{stdout}{stderr}[{}]", output.status.code().map_or("killed".to_owned(), |code| format!("exit {code}")))
}

pub(crate) fn group_ids(archive: &Archive) -> Vec<&str> {
    archive.groups.iter().map(|group| group.id.as_str()).collect()
}

/// The timetables of the last solution group.
pub(crate) fn newest(archive: &Archive) -> Vec<Timetable> {
    archive.groups.last().unwrap().solutions.iter().map(|solution| solution.timetable().unwrap().clone()).collect()
}
