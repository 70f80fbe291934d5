//! The only part that touches a real terminal: the loop between its events and its screen.

#[cfg(unix)]
mod decoder;
mod editor;
mod guard;
mod happening;
mod keyboard;
mod keys;
mod signals;

use std::io::{self, IsTerminal, Write};
use std::sync::mpsc::{self, Receiver};
use std::time::{Duration, Instant};

use crossterm::event::Event;
use ratatui::layout::Rect;

use self::guard::Guard;
use self::happening::Happening;
use self::keyboard::Keyboard;
use self::keys::KeyReader;
use super::app::App;
use super::modal::Request;
use super::painter::Painter;
use super::session::Tone;
use crate::base::lang::{label, say};

/// How often the file, and the terminal itself, are looked at.
const LOOK_INTERVAL: Duration = Duration::from_millis(250);

/// Whether keys can be read, even if standard input is a pipe.
pub(crate) fn has_keyboard() -> bool {
    Keyboard::open().is_ok()
}

struct EventLoop {
    app: App,
    painter: Painter,
    guard: Guard,
    keys: KeyReader,
    happenings: Receiver<Happening>,
    /// The screen shows an older state.
    stale: bool,
}

/// Runs until the user quits or the program is ended from outside. Returns what is left to tell the user.
pub(crate) fn run(app: App) -> io::Result<Option<String>> {
    let (sender, happenings) = mpsc::channel();
    signals::listen(sender.clone())?;
    let guard = Guard::enter(app.session.settings.mouse)?;
    let painter = Painter::default();
    let mut event_loop = EventLoop {
        app,
        painter,
        guard,
        keys: KeyReader::spawn(sender),
        happenings,
        stale: true,
    };
    let outcome = event_loop.serve();

    let EventLoop { mut app, guard, .. } = event_loop;
    let farewell = app.rescue();
    drop(guard);
    if io::stdout().is_terminal() {
        outcome.map(|()| farewell)
    } else {
        Ok(None)
    }
}

impl EventLoop {
    fn serve(&mut self) -> io::Result<()> {
        let mut next_look = Instant::now() + LOOK_INTERVAL;
        loop {
            self.draw()?;
            let due = self.app.due().map_or(next_look, |due| due.min(next_look));
            let wait = match self.app.session.work() {
                Some(work) => work.rest(),
                None => due.saturating_duration_since(Instant::now()),
            };
            // Everything that has queued up is applied before the screen is drawn again.
            let mut happening = self.happenings.recv_timeout(wait).ok();
            while let Some(present) = happening {
                if !self.take(present)? || !self.obey()? {
                    return Ok(());
                }
                happening = self.happenings.try_recv().ok();
            }
            let now = Instant::now();
            self.stale |= self.app.tick(now);
            if now >= next_look {
                next_look = now + LOOK_INTERVAL;
                // A hangup sends no signal to a program that is not its session's leader or foreground.
                if !io::stdout().is_terminal() {
                    return Ok(());
                }
                self.stale |= self.app.watch_file();
            }
            if !self.obey()? {
                return Ok(());
            }
        }
    }

    fn draw(&mut self) -> io::Result<()> {
        if std::mem::take(&mut self.stale) {
            self.guard.set_mouse(self.app.session.settings.mouse)?;
            let (columns, lines) = crossterm::terminal::size()?;
            self.app.fit(Rect::new(0, 0, columns, lines));
            let mut out = io::stdout().lock();
            out.write_all(self.painter.paint(self.app.draw()).as_bytes())?;
            out.flush()?;
        }
        Ok(())
    }

    /// Everything will be drawn anew.
    fn forget_screen(&mut self) {
        self.painter = Painter::default();
        self.stale = true;
    }

    /// Returns whether to go on.
    fn take(&mut self, happening: Happening) -> io::Result<bool> {
        match happening {
            // The terminal may have dropped lines, even if it is back at its old size by now.
            Happening::Input(Event::Resize(..)) => self.forget_screen(),
            Happening::Input(event) => self.stale |= self.app.handle(event),
            Happening::End => return Ok(false),
            #[cfg(unix)]
            Happening::Interrupt => return Ok(false),
            #[cfg(unix)]
            Happening::Suspend => self.away(|_| signals::stop_process())?,
            // After a SIGSTOP the shell has had the terminal.
            #[cfg(unix)]
            Happening::Resume => self.away(|_| ())?,
        }
        Ok(true)
    }

    /// Does what the app asks for. Returns whether to go on.
    fn obey(&mut self) -> io::Result<bool> {
        match self.app.request.take() {
            None => {}
            Some(Request::Quit) => return Ok(false),
            Some(Request::Suspend) if signals::has_shell() => self.away(|_| signals::stop_job())?,
            Some(Request::Suspend) => self.app.session.remark(label!(screen_no_shell)),
            Some(Request::Editor(path)) => {
                match self.away(|happenings| editor::edit(&path, happenings))? {
                    editor::Outcome::Closed => drop(self.app.watch_file()),
                    editor::Outcome::Ended => return Ok(false),
                    editor::Outcome::Failed(cause) => {
                        let text = say!(self.app.session.lang(), screen_editor_failed, cause);
                        self.app.session.tell(Tone::Bad, text);
                    }
                }
            }
        }
        Ok(true)
    }

    /// Gives the terminal up for the time of `errand`, then takes it again and draws everything anew.
    fn away<T>(&mut self, errand: impl FnOnce(&Receiver<Happening>) -> T) -> io::Result<T> {
        let paused = self.keys.pause();
        self.guard.leave();
        let result = errand(&self.happenings);
        self.guard.take_over()?;
        drop(paused);
        self.forget_screen();
        Ok(result)
    }
}
