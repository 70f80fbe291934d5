//! Lending the terminal to the user's editor.

use std::ffi::{OsStr, OsString};
use std::io::{self, IsTerminal};
use std::path::Path;
use std::process::Command;
use std::sync::mpsc::Receiver;
use std::time::Duration;

use super::happening::Happening;

/// How often we look whether the editor has closed.
const LOOK_INTERVAL: Duration = Duration::from_millis(30);

pub(super) enum Outcome {
    Closed,
    Failed(String),
    /// The program was asked to end meanwhile.
    Ended,
}

/// Runs the editor on `path`, and waits for it.
pub(super) fn edit(path: &Path, happenings: &Receiver<Happening>) -> Outcome {
    let editor = users_editor();
    match run(&editor, path, happenings) {
        Ok(outcome) => outcome,
        Err(cause) => Outcome::Failed(format!("{}, {cause}", editor.display())),
    }
}

fn users_editor() -> OsString {
    for variable in ["VISUAL", "EDITOR"] {
        if let Some(editor) = std::env::var_os(variable)
            && !editor.is_empty()
        {
            return editor;
        }
    }
    let usual = if cfg!(windows) { "notepad" } else { "vi" };
    usual.into()
}

fn run(editor: &OsStr, path: &Path, happenings: &Receiver<Happening>) -> io::Result<Outcome> {
    let mut child = command(editor, &std::path::absolute(path)?)?.spawn()?;
    loop {
        match child.try_wait()? {
            Some(status) if status.success() => return Ok(Outcome::Closed),
            Some(status) => return Err(io::Error::other(status.to_string())),
            None => {}
        }
        match happenings.recv_timeout(LOOK_INTERVAL) {
            Ok(Happening::End) => {
                #[cfg(unix)]
                ask_to_end(&child);
                return Ok(Outcome::Ended);
            }
            // The editor is being suspended, and the shell waits for this process to stop too.
            #[cfg(unix)]
            Ok(Happening::Suspend) if super::signals::has_shell() => super::signals::stop_process(),
            _ => {}
        }
    }
}

/// Asked, not killed, so that it can keep its own unsaved work.
#[cfg(unix)]
fn ask_to_end(editor: &std::process::Child) {
    use rustix::process::{Pid, Signal, kill_process};
    let _ = kill_process(Pid::from_child(editor), Signal::TERM);
}

/// The variable may hold flags, as in `code --wait`, so the shell reads it. The path never passes through the shell.
fn command(editor: &OsStr, path: &Path) -> io::Result<Command> {
    if cfg!(windows) {
        let mut command = Command::new("cmd");
        command.arg("/C").arg(editor).arg(path);
        return Ok(command);
    }
    let mut script = editor.to_owned();
    script.push(" \"$@\"");
    let mut command = Command::new("sh");
    command.arg("-c").arg(script).arg("sh").arg(path);
    if !io::stdin().is_terminal() {
        command.stdin(std::fs::File::open("/dev/tty")?);
    }
    Ok(command)
}
