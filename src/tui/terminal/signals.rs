//! Signals and job control, which only Unix has.

use std::io;
use std::sync::mpsc::Sender;

use super::Happening;

#[cfg(unix)]
pub(super) fn listen(sender: Sender<Happening>) -> io::Result<()> {
    use signal_hook::consts::{
        SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP, SIGWINCH, SIGXFSZ,
    };
    /// How long the main thread gets to end by itself. It may be stuck writing to a stalled connection.
    const GRACE: std::time::Duration = std::time::Duration::from_millis(700);

    let mut signals = signal_hook::iterator::Signals::new([
        SIGHUP, SIGTERM, SIGINT, SIGQUIT, SIGTSTP, SIGCONT, SIGWINCH, SIGXFSZ,
    ])?;
    std::thread::spawn(move || {
        for signal in &mut signals {
            let _ = sender.send(match signal {
                SIGINT | SIGQUIT => Happening::Interrupt,
                SIGTSTP => Happening::Suspend,
                SIGCONT => Happening::Resume,
                // The size is asked for when the screen is drawn.
                SIGWINCH => Happening::Input(crossterm::event::Event::Resize(0, 0)),
                // Caught only so that a save past the size limit fails with an error, like one to a full disk.
                SIGXFSZ => continue,
                _ => Happening::End,
            });
            if matches!(signal, SIGHUP | SIGTERM) {
                std::thread::sleep(GRACE);
                // Restoring may get stuck in the same way, and the edits are on disk already.
                std::thread::spawn(super::guard::restore);
                std::thread::sleep(GRACE / 10);
                crate::formats::disk::abandon_drafts();
                let _ = signal_hook::low_level::emulate_default_handler(signal);
            }
        }
    });
    Ok(())
}

#[cfg(not(unix))]
pub(super) fn listen(_: Sender<Happening>) -> io::Result<()> {
    Ok(())
}

/// Whether a shell could resume the program. Under `ssh -t host cartage` there is none, and it would hang.
pub(super) fn has_shell() -> bool {
    #[cfg(unix)]
    return rustix::process::getsid(None)
        .is_ok_and(|session| session != rustix::process::getpgrp());
    #[cfg(not(unix))]
    false
}

/// Stops until resumed. With `whole_job`, so do the other programs of the pipeline, as after a shell's Ctrl-Z.
pub(super) fn stop(whole_job: bool) {
    #[cfg(unix)]
    {
        use rustix::process::{Signal, getpid, kill_current_process_group, kill_process};
        let _ = if whole_job {
            kill_current_process_group(Signal::STOP)
        } else {
            kill_process(getpid(), Signal::STOP)
        };
    }
    #[cfg(not(unix))]
    let _ = whole_job;
}
