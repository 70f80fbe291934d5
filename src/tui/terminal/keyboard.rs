//! Where keys come from: a stream of bytes on Unix, and the console's own events on Windows.

pub(super) use system::Keyboard;

#[cfg(unix)]
mod system {
    use std::fs::File;
    use std::io::{self, IsTerminal, Read};
    use std::os::fd::AsFd;
    use std::time::Duration;

    use crossterm::event::Event;
    use rustix::event::{PollFd, PollFlags, Timespec, poll};

    use crate::tui::terminal::decoder::Decoder;

    pub(in crate::tui::terminal) struct Keyboard {
        terminal: File,
        decoder: Decoder,
    }

    impl Keyboard {
        /// Finds the terminal, even if standard input is a pipe.
        pub fn open() -> io::Result<Self> {
            let terminal = if io::stdin().is_terminal() {
                io::stdin().as_fd().try_clone_to_owned()?.into()
            } else {
                File::open("/dev/tty")?
            };
            Ok(Keyboard {
                terminal,
                decoder: Decoder::default(),
            })
        }

        /// Waits up to `patience` for input. Fails once the terminal has closed.
        pub fn read(&mut self, patience: Duration) -> io::Result<Vec<Event>> {
            let timeout = Timespec::try_from(patience).map_err(io::Error::other)?;
            let mut watched = [PollFd::new(&self.terminal, PollFlags::IN)];
            if poll(&mut watched, Some(&timeout))? == 0 {
                return Ok(self.decoder.quiet_spell());
            }
            let mut buffer = [0; 4096];
            match self.terminal.read(&mut buffer)? {
                0 => Err(io::ErrorKind::UnexpectedEof.into()),
                count => Ok(self.decoder.feed(&buffer[..count])),
            }
        }

        /// Drops a sequence that has begun, because another program will read the rest.
        pub fn forget(&mut self) {
            self.decoder = Decoder::default();
        }
    }
}

#[cfg(not(unix))]
mod system {
    use std::fs::File;
    use std::io;
    use std::time::Duration;

    use crossterm::event::{self, Event};

    pub(in crate::tui::terminal) struct Keyboard;

    impl Keyboard {
        pub fn open() -> io::Result<Self> {
            File::open("CONIN$").map(|_| Keyboard)
        }

        pub fn read(&mut self, patience: Duration) -> io::Result<Vec<Event>> {
            if event::poll(patience)? {
                Ok(vec![event::read()?])
            } else {
                Ok(Vec::new())
            }
        }

        pub fn forget(&mut self) {}
    }
}
