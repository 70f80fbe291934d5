//! Taking the terminal over, and the one way of giving it back: from a drop, a panic or a signal.

use std::io;
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};

use crossterm::event::{
    DisableBracketedPaste, DisableMouseCapture, EnableBracketedPaste, EnableMouseCapture,
};
use crossterm::terminal::{
    EnterAlternateScreen, LeaveAlternateScreen, disable_raw_mode, enable_raw_mode,
};
use crossterm::{cursor, execute, style};

static TAKEN_OVER: AtomicBool = AtomicBool::new(false);

pub(super) struct Guard {
    mouse: bool,
}

/// Does nothing unless the terminal is taken over. Errors are ignored: the terminal may be gone.
pub(super) fn restore() {
    if TAKEN_OVER.swap(false, SeqCst) {
        let _ = disable_raw_mode();
        let _ = execute!(io::stdout(), DisableMouseCapture);
        let _ = execute!(io::stdout(), DisableBracketedPaste);
        let _ = execute!(
            io::stdout(),
            style::ResetColor,
            LeaveAlternateScreen,
            cursor::Show
        );
    }
}

impl Guard {
    pub(super) fn enter(mouse: bool) -> io::Result<Self> {
        let report = std::panic::take_hook();
        std::panic::set_hook(Box::new(move |panic| {
            restore();
            report(panic);
            // A panic on a worker thread must not leave the others running on a terminal that is given back.
            std::process::exit(101);
        }));
        let guard = Guard { mouse };
        guard.take_over()?;
        Ok(guard)
    }

    pub(super) fn take_over(&self) -> io::Result<()> {
        TAKEN_OVER.store(true, SeqCst);
        enable_raw_mode()?;
        execute!(io::stdout(), EnterAlternateScreen, cursor::Hide)?;
        // An old Windows console has no paste mode, and works without.
        let _ = execute!(io::stdout(), EnableBracketedPaste);
        if self.mouse { capture_mouse() } else { Ok(()) }
    }

    pub(super) fn leave(&self) {
        restore();
    }

    pub(super) fn set_mouse(&mut self, mouse: bool) -> io::Result<()> {
        if mouse == self.mouse {
            return Ok(());
        }
        self.mouse = mouse;
        if mouse {
            capture_mouse()
        } else {
            execute!(io::stdout(), DisableMouseCapture)
        }
    }
}

fn capture_mouse() -> io::Result<()> {
    // Clicks and the wheel only. crossterm would also ask for every movement, which floods a slow link.
    const CLICKS_IN_SGR: &str = "\x1b[?1000h\x1b[?1006h";
    if cfg!(windows) {
        execute!(io::stdout(), EnableMouseCapture)
    } else {
        execute!(io::stdout(), style::Print(CLICKS_IN_SGR))
    }
}

impl Drop for Guard {
    fn drop(&mut self) {
        restore();
    }
}
