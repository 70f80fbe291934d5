//! What `-o` does to the files that are there.
#![cfg(unix)]

use std::fs;
use std::os::unix::fs::symlink;
use std::os::unix::process::ExitStatusExt;
use std::path::Path;
use std::process::Command;

use rustix::process::{Pid, Signal, kill_process};
use tempfile::TempDir;

use crate::fixtures::{Outcome, run_in};

const CARTAGE: &str = env!("CARGO_BIN_EXE_cartage");
const TABLE: &str = ",X,Y,Supply\nA,1,2,5\nB,3,1,5\nDemand,5,5,\n";

/// Holds `contents` as `in.csv`.
fn folder_with(contents: &str) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("in.csv"), contents).unwrap();
    folder
}

/// `in.csv` is standard input.
fn run(folder: &TempDir, line: &str) -> Outcome {
    run_in(
        folder.path(),
        "in.csv",
        &line.split(' ').collect::<Vec<_>>(),
    )
}

/// A shell in which `$0` is the program.
fn shell(folder: &TempDir, script: &str) -> Command {
    let mut command = Command::new("sh");
    command
        .current_dir(folder.path())
        .env("CARTAGE_CONFIG", "")
        .args(["-c", script, CARTAGE]);
    command
}

fn read(folder: &TempDir, name: &str) -> String {
    fs::read_to_string(folder.path().join(name)).unwrap()
}

fn has_draft(folder: &Path) -> bool {
    fs::read_dir(folder).unwrap().any(|entry| {
        entry
            .unwrap()
            .file_name()
            .to_string_lossy()
            .starts_with('.')
    })
}

#[test]
fn the_input_is_not_replaced_under_any_of_its_names() {
    let folder = folder_with(TABLE);
    symlink("in.csv", folder.path().join("soft.csv")).unwrap();
    fs::hard_link(folder.path().join("in.csv"), folder.path().join("hard.csv")).unwrap();
    for command in ["solve", "export --to lp"] {
        for input in ["-", "/dev/stdin", "in.csv", "hard.csv"] {
            for output in ["./in.csv", "soft.csv", "hard.csv"] {
                run(&folder, &format!("{command} {input} -o {output}"))
                    .refuses("this is the problem itself");
                assert_eq!(read(&folder, output), TABLE);
            }
        }
    }
    assert_eq!(run(&folder, "solve - -o /dev/null").status, Some(0));
}

#[test]
fn the_input_is_safe_from_a_redirection_and_through_a_pipe() {
    let folder = folder_with(TABLE);
    for script in [
        r#""$0" solve in.csv >> in.csv"#,
        r#""$0" analyze - < in.csv >> in.csv"#,
        r#""$0" compare in.csv >> in.csv"#,
        r#"cat in.csv | "$0" solve - -o in.csv"#,
        r#"cat in.csv | "$0" export - --to md -o in.csv"#,
        r#"cat in.csv | "$0" export - --to lp -o in.csv"#,
    ] {
        let status = shell(&folder, script).output().unwrap().status;
        assert_eq!(status.code(), Some(2), "{script}");
        assert_eq!(read(&folder, "in.csv"), TABLE, "{script}");
    }
}

#[test]
fn a_piped_command_may_replace_what_it_wrote_before() {
    let folder = folder_with(TABLE);
    for command in [
        "solve - -o plan.csv",
        "export - -o copy.csv",
        "export - -o copy.toml",
        "export - -o model.lp",
        "export - --question -o question.md",
    ] {
        let twice = format!(r#"for _ in 1 2; do cat in.csv | "$0" {command} || exit; done"#);
        let status = shell(&folder, &twice).output().unwrap().status;
        assert!(status.success(), "{command}");
    }
}

#[test]
fn dev_stdout_adds_to_a_log() {
    let folder = folder_with(TABLE);
    let script = r#"echo earlier > log; "$0" solve in.csv --lang en -o /dev/stdout >> log"#;
    assert!(shell(&folder, script).output().unwrap().status.success());
    let log = read(&folder, "log");
    assert!(
        log.starts_with("earlier\n") && log.contains("Total"),
        "{log}"
    );
}

#[test]
fn an_exercise_does_not_replace_a_workbook() {
    let folder = folder_with(TABLE);
    let mut book = rust_xlsxwriter::Workbook::new();
    book.add_worksheet().write(0, 0, "mine").unwrap();
    book.save(folder.path().join("book.xlsx")).unwrap();
    run(&folder, "new -o book.xlsx").refuses("would be lost");
}

#[test]
fn with_no_plan_an_older_one_is_kept_and_named() {
    let folder = folder_with(",X,Y,Supply\nA,1,M,5\nB,3,M,5\nDemand,5,5,\n");
    let fresh = run(&folder, "solve in.csv -o plan.csv");
    assert_eq!(fresh.says("plan.csv: not written").status, Some(1));
    assert!(!folder.path().join("plan.csv").exists());

    fs::write(folder.path().join("plan.csv"), "older").unwrap();
    let outcome = run(&folder, "solve in.csv -o plan.csv --json");
    let answer = outcome.says("plan.csv: not written").json();
    assert!(answer["notices"][0].as_str().unwrap().contains("older"));
    assert_eq!(read(&folder, "plan.csv"), "older");
}

/// Sends `signal` in the middle of a long export to `out.mps`. Returns the signal that ended it, if any.
fn interrupt_export(folder: &TempDir, prelude: &str, signal: Signal) -> Option<i32> {
    fs::write(folder.path().join("out.mps"), "older").unwrap();
    let script = format!(r#"{prelude} exec "$0" export in.csv -o out.mps 2>/dev/null"#);
    let mut child = shell(folder, &script).spawn().unwrap();
    while !has_draft(folder.path()) {
        assert!(child.try_wait().unwrap().is_none(), "no draft was seen");
        std::thread::yield_now();
    }
    kill_process(Pid::from_child(&child), signal).unwrap();
    child.wait().unwrap().signal()
}

#[test]
fn a_signal_leaves_the_older_file_and_no_draft() {
    let folder = folder_with(&format!("{}1\n", "1,".repeat(299)).repeat(300));
    for signal in [Signal::TERM, Signal::INT, Signal::HUP] {
        // A test that is itself run in the background or under nohup passes that on.
        let probe = format!("kill -{} $$", signal.as_raw());
        if shell(&folder, &probe).status().unwrap().success() {
            continue;
        }
        assert_eq!(interrupt_export(&folder, "", signal), Some(signal.as_raw()));
        assert!(!has_draft(folder.path()), "{signal:?}");
        assert_eq!(read(&folder, "out.mps"), "older");
    }
    assert_eq!(interrupt_export(&folder, "trap '' HUP;", Signal::HUP), None);
    assert!(read(&folder, "out.mps").ends_with("ENDATA\n"));
}

#[test]
fn a_write_past_the_size_limit_is_an_error_that_leaves_no_draft() {
    let folder = folder_with(TABLE);
    let script = r#"ulimit -f 0; exec "$0" solve in.csv -o plan.csv"#;
    assert_eq!(
        shell(&folder, script).output().unwrap().status.code(),
        Some(2)
    );
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
}
