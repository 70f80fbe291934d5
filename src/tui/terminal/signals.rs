//! Signals and job control, which only Unix has.

pub(super) use system::*;

#[cfg(unix)]
mod system {
    use std::io;
    use std::sync::mpsc::Sender;
    use std::thread;
    use std::time::Duration;

    use crossterm::event::Event;
    use rustix::process::{self, Signal};
    use signal_hook::consts::{
        SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP, SIGWINCH, SIGXFSZ,
    };
    use signal_hook::iterator::Signals;

    use crate::formats::disk;
    use crate::tui::terminal::guard;
    use crate::tui::terminal::happening::Happening;

    /// How long the main thread gets to end by itself. It may be stuck writing to a stalled connection.
    const TIME_TO_END: Duration = Duration::from_millis(700);
    /// Restoring the terminal may get stuck in the same way, and the edits are on disk already.
    const TIME_TO_RESTORE: Duration = Duration::from_millis(70);

    /// From here on, a thread of its own passes the signals to `sender`.
    pub(in crate::tui::terminal) fn listen(sender: Sender<Happening>) -> io::Result<()> {
        let mut signals = Signals::new([
            SIGHUP, SIGTERM, SIGINT, SIGQUIT, SIGTSTP, SIGCONT, SIGWINCH, SIGXFSZ,
        ])?;
        thread::spawn(move || {
            for signal in &mut signals {
                if let Some(happening) = meaning_of(signal) {
                    let _ = sender.send(happening);
                }
                if matches!(signal, SIGHUP | SIGTERM) {
                    end_soon(signal);
                }
            }
        });
        Ok(())
    }

    fn meaning_of(signal: i32) -> Option<Happening> {
        match signal {
            SIGINT | SIGQUIT => Some(Happening::Interrupt),
            SIGTSTP => Some(Happening::Suspend),
            SIGCONT => Some(Happening::Resume),
            // The size is asked for when the screen is drawn.
            SIGWINCH => Some(Happening::Input(Event::Resize(0, 0))),
            // Caught only so that a save past the size limit fails with an error, like one to a full disk.
            SIGXFSZ => None,
            _ => Some(Happening::End),
        }
    }

    /// Ends the process as `signal` would have, unless the main thread ends it first.
    fn end_soon(signal: i32) {
        thread::sleep(TIME_TO_END);
        thread::spawn(guard::restore);
        thread::sleep(TIME_TO_RESTORE);
        disk::abandon_drafts();
        let _ = signal_hook::low_level::emulate_default_handler(signal);
    }

    /// Whether a shell could resume the program. Under `ssh -t host cartage` there is none, and it would hang.
    pub(in crate::tui::terminal) fn has_shell() -> bool {
        process::getsid(None).is_ok_and(|session| session != process::getpgrp())
    }

    /// Stops this program until it is resumed.
    pub(in crate::tui::terminal) fn stop_process() {
        let _ = process::kill_process(process::getpid(), Signal::STOP);
    }

    /// Stops the other programs of the pipeline too, as Ctrl-Z does in a shell.
    pub(in crate::tui::terminal) fn stop_job() {
        let _ = process::kill_current_process_group(Signal::STOP);
    }
}

#[cfg(not(unix))]
mod system {
    use std::io;
    use std::sync::mpsc::Sender;

    use crate::tui::terminal::happening::Happening;

    pub(in crate::tui::terminal) fn listen(_: Sender<Happening>) -> io::Result<()> {
        Ok(())
    }

    pub(in crate::tui::terminal) fn has_shell() -> bool {
        false
    }

    pub(in crate::tui::terminal) fn stop_job() {}
}
