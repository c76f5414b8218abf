//! What `solve -o` does to files. A test that solves `impossible.xml` for a day hangs if the check comes too late.

use std::fs::{self, File};

use insta::assert_snapshot;

use crate::sandbox::{Sandbox, group_ids, newest};

#[test]
fn an_unwritable_output_is_found_before_solving() {
    let sandbox = Sandbox::new();
    assert_snapshot!(sandbox.run("solve impossible.xml --time-limit 24h -o nowhere/out.xml"), @r"
    error: cannot write nowhere/out.xml: there is no folder nowhere
    [exit 1]
    ");
    assert_snapshot!(sandbox.run("solve impossible.xml --time-limit 24h -o ."), @r"
    error: cannot write .: it is a folder
    [exit 1]
    ");
    assert_snapshot!(sandbox.run("solve impossible.xml --time-limit 24h -o new/"), @r"
    error: cannot write new/: it names a folder
    [exit 1]
    ");
}

#[test]
fn bad_input_leaves_the_folder_as_it_was() {
    let sandbox = Sandbox::new();
    sandbox.write("cut.xml", "<HighSchoolTimetableArchive><Instances>");
    sandbox.write("out.xml", "precious");
    let count = || fs::read_dir(sandbox.path("")).unwrap().count();
    let before = count();
    assert!(sandbox.run("solve cut.xml -o out.xml").ends_with("[exit 1]"));
    assert!(sandbox.run("solve cut.xml -o new.xml").ends_with("[exit 1]"));
    assert_eq!((fs::read_to_string(sandbox.path("out.xml")).unwrap().as_str(), count()), ("precious", before));
}

#[test]
fn filters_drop_nothing_from_an_input_that_is_replaced() {
    let sandbox = Sandbox::new();
    let before = sandbox.archive("two.xml");
    assert_snapshot!(sandbox.run("solve two.xml -o ./two.xml -q -i AssignTime -X Example"), @r"
    warning: -o names the input, so what the filters leave out stays in the file
      help: to drop it, write to another file
    [exit 0]
    ");
    let mut redirected = sandbox.command("solve - -o two.xml -q -x AssignTime");
    assert!(redirected.stdin(File::open(sandbox.path("two.xml")).unwrap()).output().unwrap().status.success());
    let after = sandbox.archive("two.xml");
    assert_eq!((&after.instances, &after.groups[..2]), (&before.instances, &before.groups[..]));
    assert_eq!(group_ids(&after)[2..], ["khe", "khe-2"]);
    assert_eq!(newest(&after).len(), 1);
}

#[cfg(unix)]
mod unix {
    use std::os::unix::fs::{FileTypeExt, PermissionsExt, symlink};

    use super::*;
    use crate::sandbox::transcript;

    #[test]
    fn links_and_permissions_survive() {
        let sandbox = Sandbox::new();
        let mode = |name| fs::metadata(sandbox.path(name)).unwrap().permissions().mode() & 0o777;
        symlink("real.xml", sandbox.path("link.xml")).unwrap();
        sandbox.ok("solve two.xml -o link.xml");
        assert_eq!(mode("real.xml"), mode("two.xml"));
        fs::set_permissions(sandbox.path("real.xml"), fs::Permissions::from_mode(0o640)).unwrap();
        sandbox.ok("solve real.xml -o link.xml -i AssignTime");
        assert!(sandbox.path("link.xml").is_symlink());
        assert_eq!(mode("real.xml"), 0o640);
        assert_eq!(group_ids(&sandbox.archive("real.xml")), ["Example", "Lee, Kim", "khe", "khe-2"]);
    }

    #[test]
    fn a_named_pipe_gets_one_archive_and_is_not_replaced() {
        let sandbox = Sandbox::new();
        let pipe = sandbox.path("pipe");
        nix::unistd::mkfifo(&pipe, nix::sys::stat::Mode::S_IRWXU).unwrap();
        let mut child = sandbox.command("solve two.xml -q -o pipe").spawn().unwrap();
        assert_eq!(newest(&sandbox.archive("pipe")).len(), 2);
        assert!(child.wait().unwrap().success());
        assert!(fs::metadata(pipe).unwrap().file_type().is_fifo());
    }

    #[test]
    fn a_terminal_is_asked_for_a_file_before_solving() {
        let terminal = nix::pty::openpty(None, None).unwrap();
        let sandbox = Sandbox::new();
        let output = sandbox.command("solve impossible.xml --time-limit 24h").stdout(terminal.slave).output().unwrap();
        assert_snapshot!(transcript(&output), @r"
        error: the timetable would be printed on the terminal
          help: name a file for it, as in -o timetable.xml
        [exit 2]
        ");
    }
}
