//! Lending the terminal to the user's editor.

use std::ffi::OsString;
use std::io::{self, IsTerminal};
use std::path::Path;
use std::process::Command;
use std::sync::mpsc::Receiver;
use std::time::Duration;

use super::Happening;

pub(super) enum Outcome {
    Closed,
    Failed(String),
    /// The program was asked to end meanwhile.
    Ended,
}

pub(super) fn edit(path: &Path, happenings: &Receiver<Happening>) -> Outcome {
    let named = ["VISUAL", "EDITOR"]
        .into_iter()
        .filter_map(std::env::var_os)
        .find(|editor| !editor.is_empty());
    let editor = named.unwrap_or_else(|| if cfg!(windows) { "notepad" } else { "vi" }.into());
    let failed =
        |cause: &dyn std::fmt::Display| Outcome::Failed(format!("{}, {cause}", editor.display()));
    let mut child =
        match std::path::absolute(path).and_then(|path| command(&editor, &path)?.spawn()) {
            Ok(child) => child,
            Err(error) => return failed(&error),
        };
    loop {
        match child.try_wait() {
            Ok(Some(status)) if status.success() => return Outcome::Closed,
            Ok(Some(status)) => return failed(&status),
            Err(error) => return failed(&error),
            Ok(None) => {}
        }
        match happenings.recv_timeout(Duration::from_millis(30)) {
            Ok(Happening::End) => {
                // Asked, not killed, so that it can keep its own unsaved work.
                #[cfg(unix)]
                let _ = rustix::process::kill_process(
                    rustix::process::Pid::from_child(&child),
                    rustix::process::Signal::TERM,
                );
                return Outcome::Ended;
            }
            // The editor is being suspended, and the shell waits for this process to stop too.
            #[cfg(unix)]
            Ok(Happening::Suspend) if super::signals::has_shell() => super::signals::stop(false),
            _ => {}
        }
    }
}

/// The variable may hold flags, as in `code --wait`, so the shell reads it. The path never passes through the shell.
fn command(editor: &OsString, path: &Path) -> io::Result<Command> {
    let mut command = Command::new(if cfg!(windows) { "cmd" } else { "sh" });
    if cfg!(windows) {
        command.arg("/C").arg(editor).arg(path);
    } else {
        let script: OsString = [editor.as_os_str(), " \"$@\"".as_ref()]
            .into_iter()
            .collect();
        command.arg("-c").arg(script).arg("sh").arg(path);
        if !io::stdin().is_terminal() {
            command.stdin(std::fs::File::open("/dev/tty")?);
        }
    }
    Ok(command)
}
