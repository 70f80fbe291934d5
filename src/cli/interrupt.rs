//! A signal that ends a command leaves no half-written file behind.

/// From here on, a signal removes the drafts before it ends the process as it would have.
#[cfg(unix)]
pub(super) fn remove_drafts_on_signal() -> std::io::Result<()> {
    use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGXFSZ};

    let heeded = [SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGXFSZ]
        .into_iter()
        .filter(|&signal| !is_ignored(signal));
    let mut signals = signal_hook::iterator::Signals::new(heeded)?;
    std::thread::Builder::new().spawn(move || {
        for signal in &mut signals {
            // A write past the size limit fails with an error instead, like one to a full disk.
            if signal != SIGXFSZ {
                crate::formats::disk::abandon_drafts();
                let _ = signal_hook::low_level::emulate_default_handler(signal);
            }
        }
    })?;
    Ok(())
}

/// `nohup`, and `&` in a script, ask for a signal to be ignored. A handler would undo that.
#[cfg(unix)]
fn is_ignored(signal: libc::c_int) -> bool {
    // SAFETY: all zeros are a valid `sigaction`, and with a null new action the call only reads the present one.
    unsafe {
        let mut present: libc::sigaction = std::mem::zeroed();
        libc::sigaction(signal, std::ptr::null(), &mut present) == 0
            && present.sa_sigaction == libc::SIG_IGN
    }
}

#[cfg(not(unix))]
pub(super) fn remove_drafts_on_signal() -> std::io::Result<()> {
    Ok(())
}
