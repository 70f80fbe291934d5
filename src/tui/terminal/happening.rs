//! What the threads that wait for keys and signals tell the main loop.

use crossterm::event::Event;

pub(super) enum Happening {
    Input(Event),
    /// The terminal is gone, or a signal asks the program to end.
    End,
    /// SIGINT or SIGQUIT. Sent by a terminal, they are for the editor that has it.
    #[cfg(unix)]
    Interrupt,
    #[cfg(unix)]
    Suspend,
    #[cfg(unix)]
    Resume,
}
