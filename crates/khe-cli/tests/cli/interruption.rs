//! Long runs that are cut short. Each test waits for something that the run does, never for a length of time.

use std::fs::File;
use std::io::{BufRead, BufReader, Read};
use std::process::{Child, Stdio};
use std::time::Duration;

use khe_platform::check::evaluate;
use nix::sys::signal::{Signal, kill};
use nix::unistd::Pid;

use crate::sandbox::{Sandbox, newest};

/// Long enough never to end by itself, short enough not to outlive a failed test for long.
const LONG: &str = "--time-limit 5m --threads 1";

fn send(signal: Signal, child: &Child) {
    kill(Pid::from_raw(child.id() as i32), signal).unwrap();
}

fn wait_for_file(sandbox: &Sandbox, name: &str, child: &mut Child) {
    while !sandbox.path(name).exists() {
        assert_eq!(child.try_wait().unwrap(), None);
        std::thread::sleep(Duration::from_millis(10));
    }
}

/// A quick instance, the impossible school, and another quick one.
fn three_instances() -> Sandbox {
    let sandbox = Sandbox::new();
    let mut archive = sandbox.archive("two.xml");
    archive.instances.insert(1, sandbox.archive("impossible.xml").instances.remove(0));
    sandbox.write("three.xml", &khe_xml::write(&archive));
    sandbox
}

#[test]
fn a_signal_writes_the_best_so_far() {
    // Only Linux tells a solve whose output is piped that it is not under `nohup`.
    let hang_up = cfg!(target_os = "linux").then_some(Signal::SIGHUP);
    for signal in [Signal::SIGINT, Signal::SIGTERM].into_iter().chain(hang_up) {
        let sandbox = Sandbox::new();
        let mut command = sandbox.command(&format!("solve impossible.xml -o out.xml --save-every 0 {LONG}"));
        let mut child = command.stderr(Stdio::piped()).spawn().unwrap();
        wait_for_file(&sandbox, "out.xml", &mut child);
        let draft = evaluate(&newest(&sandbox.archive("out.xml"))[0]).cost();
        send(signal, &child);
        let output = child.wait_with_output().unwrap();
        assert!(output.status.success());
        assert!(String::from_utf8_lossy(&output.stderr).contains("warning: interrupted"));
        assert!(evaluate(&newest(&sandbox.archive("out.xml"))[0]).cost() <= draft);
    }
}

#[test]
fn a_first_signal_asks_to_finish_and_a_second_still_writes() {
    let sandbox = Sandbox::new();
    let mut command = sandbox.command(&format!("solve impossible.xml -o out.xml --save-every 0 {LONG}"));
    let mut child = command.stderr(Stdio::piped()).spawn().unwrap();
    wait_for_file(&sandbox, "out.xml", &mut child);
    send(Signal::SIGINT, &child);
    let mut lines = BufReader::new(child.stderr.take().unwrap()).lines().map(Result::unwrap);
    assert!(lines.next().unwrap().starts_with("finishing the timetable"));
    send(Signal::SIGINT, &child);
    assert!(lines.collect::<String>().contains("wrote solution group"));
    assert!(child.wait().unwrap().success());
}

#[test]
fn nohup_keeps_a_solve_going() {
    let sandbox = Sandbox::new();
    let mut command = std::process::Command::new("nohup");
    command.arg(env!("CARGO_BIN_EXE_khe")).current_dir(sandbox.path(""));
    command.args("solve impossible.xml -o out.xml --save-every 0 --time-limit 2s --threads 1".split(' '));
    let mut child = command.stdout(Stdio::null()).stderr(Stdio::piped()).spawn().unwrap();
    wait_for_file(&sandbox, "out.xml", &mut child);
    send(Signal::SIGHUP, &child);
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success() && !String::from_utf8_lossy(&output.stderr).contains("interrupted"));
}

#[test]
fn a_signal_skips_later_instances_but_keeps_them_in_the_archive() {
    let sandbox = three_instances();
    let mut command = sandbox.command(&format!("solve three.xml {LONG}"));
    let mut child =
        command.stdout(File::create(sandbox.path("out.xml")).unwrap()).stderr(Stdio::piped()).spawn().unwrap();
    let mut lines = BufReader::new(child.stderr.take().unwrap()).lines().map(Result::unwrap);
    assert!(lines.next().unwrap().starts_with("AssignTime (1/3): hard 0, soft 0"));
    send(Signal::SIGINT, &child);
    assert!(lines.collect::<String>().contains(" not started"));
    assert!(child.wait().unwrap().success());
    let archive = sandbox.archive("out.xml");
    assert!(archive.instances.len() == 3 && newest(&archive).len() < 3);
    assert!(sandbox.run("merge out.xml -o all.xml").contains(r#""khe" of out.xml is unfinished"#));
}

#[test]
fn a_kill_leaves_the_finished_instances_in_a_whole_file() {
    let sandbox = three_instances();
    let mut child = sandbox.command(&format!("solve three.xml -q -o out.xml --save-every 1h {LONG}")).spawn().unwrap();
    wait_for_file(&sandbox, "out.xml", &mut child);
    child.kill().unwrap();
    child.wait().unwrap();
    let solved = newest(&sandbox.archive("out.xml"));
    assert_eq!(solved.iter().map(|timetable| timetable.instance().id()).collect::<Vec<_>>(), ["AssignTime"]);
    assert!(sandbox.run("merge out.xml -o all.xml").contains(r#""khe" of out.xml is unfinished"#));
    assert!(sandbox.run("merge all.xml -o all.xml").contains(r#""khe" of all.xml is unfinished"#));
}

#[test]
fn a_terminal_shows_a_bar_with_the_best_cost() {
    let terminal = nix::pty::openpty(None, None).unwrap();
    let sandbox = Sandbox::new();
    let line = format!("solve impossible.xml -o out.xml {LONG}");
    let mut child = sandbox.command(&line).env("TERM", "xterm").stderr(terminal.slave).spawn().unwrap();
    let mut screen = BufReader::new(File::from(terminal.master)).bytes().map_while(Result::ok);
    let mut shown = Vec::new();
    while !shown.ends_with(b"best: hard ") {
        shown.push(screen.next().expect("the run ended without a bar"));
    }
    send(Signal::SIGINT, &child);
    shown.extend(screen);
    assert!(child.wait().unwrap().success());
    assert!(String::from_utf8_lossy(&shown).contains("Riverbend ["));
}
