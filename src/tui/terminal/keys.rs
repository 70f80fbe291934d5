//! Reading keys on a thread of their own, and mending the ones that a slow link splits.
//!
//! Once the terminal closes, crossterm's `poll` may spin for ever, so this thread is never joined.

use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::sync::mpsc::Sender;
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

use crossterm::event::{self, Event, KeyCode, KeyEvent, KeyModifiers};

use super::Happening;

/// How long one wait for a key lasts; also how long an Esc is held back in case more follows.
const POLL: Duration = Duration::from_millis(50);
/// How long after an Esc a `[` is still taken for the rest of a split key.
const SPLIT_LIMIT: Duration = Duration::from_millis(1500);

#[derive(Default)]
struct Shared {
    pause_wanted: AtomicBool,
    /// Held by the thread while it reads.
    reading: Mutex<()>,
}

pub(super) struct KeyReader(Arc<Shared>);

/// While this lives, no key is read, so that an editor or a shell gets them all.
pub(super) struct Paused(Arc<Shared>);

impl Drop for Paused {
    fn drop(&mut self) {
        self.0.pause_wanted.store(false, SeqCst);
    }
}

impl KeyReader {
    pub(super) fn spawn(sender: Sender<Happening>) -> Self {
        let shared = Arc::new(Shared::default());
        let theirs = shared.clone();
        std::thread::spawn(move || {
            let _ = read_keys(&theirs, &sender);
            let _ = sender.send(Happening::End);
        });
        KeyReader(shared)
    }

    pub(super) fn pause(&self) -> Paused {
        self.0.pause_wanted.store(true, SeqCst);
        // Not for ever: the thread never lets go if the terminal has just closed.
        let began = Instant::now();
        while self.0.reading.try_lock().is_err() && began.elapsed() < 10 * POLL {
            std::thread::sleep(POLL / 25);
        }
        Paused(self.0.clone())
    }
}

fn read_keys(shared: &Shared, sender: &Sender<Happening>) -> std::io::Result<()> {
    let mut mender = Mender::default();
    loop {
        let reading = shared.reading.lock();
        if shared.pause_wanted.load(SeqCst) {
            drop(reading);
            std::thread::sleep(POLL);
            continue;
        }
        let event = event::poll(POLL)?.then(event::read).transpose()?;
        drop(reading);
        if mender
            .feed(event, Instant::now())
            .into_iter()
            .any(|event| sender.send(Happening::Input(event)).is_err())
        {
            return Ok(());
        }
    }
}

#[derive(Default)]
struct Mender {
    /// When the last Esc came, if nothing has followed it.
    escape_at: Option<Instant>,
    /// That Esc has not been passed on yet.
    holding: bool,
    /// The parameters so far of a split sequence.
    sequence: Option<String>,
}

fn pressed(code: KeyCode) -> Event {
    Event::Key(code.into())
}

impl Mender {
    /// Takes the next event, or `None` after a quiet spell, and returns the events that it completes.
    fn feed(&mut self, event: Option<Event>, now: Instant) -> Vec<Event> {
        if self.escape_at.is_some_and(|then| now - then > SPLIT_LIMIT) {
            (self.escape_at, self.sequence) = (None, None);
        }
        let letter = match &event {
            Some(Event::Key(KeyEvent {
                code: KeyCode::Char(c),
                modifiers,
                ..
            })) if (*modifiers - KeyModifiers::SHIFT).is_empty() => Some(*c),
            _ => None,
        };
        match (letter, &mut self.sequence) {
            (Some(c @ '0'..='?'), Some(parameters)) => {
                parameters.push(c);
                return Vec::new();
            }
            (Some(last), Some(parameters)) => {
                let key = key_of(parameters, last);
                (self.escape_at, self.sequence) = (None, None);
                return Vec::from_iter(key.map(pressed));
            }
            (Some('[' | 'O'), None) if self.escape_at.is_some() => {
                (self.holding, self.sequence) = (false, Some(String::new()));
                return Vec::new();
            }
            _ => {}
        }
        let mut events =
            Vec::from_iter(std::mem::take(&mut self.holding).then(|| pressed(KeyCode::Esc)));
        match event {
            None => return events,
            Some(Event::Key(key)) if key.code == KeyCode::Esc && key.is_press() => {
                (self.escape_at, self.holding, self.sequence) = (Some(now), true, None);
                return events;
            }
            // An Esc and the next key, arriving together, look like an Alt key. There are none.
            Some(Event::Key(key))
                if key.modifiers.contains(KeyModifiers::ALT) && !cfg!(windows) =>
            {
                events.extend([
                    pressed(KeyCode::Esc),
                    Event::Key(KeyEvent {
                        modifiers: key.modifiers - KeyModifiers::ALT,
                        ..key
                    }),
                ]);
            }
            Some(event) => events.push(event),
        }
        (self.escape_at, self.sequence) = (None, None);
        events
    }
}

/// The key of the sequence Esc `[` `parameters` `last`. A mouse report, or anything else, is dropped.
fn key_of(parameters: &str, last: char) -> Option<KeyCode> {
    Some(match (parameters, last) {
        (_, 'A') => KeyCode::Up,
        (_, 'B') => KeyCode::Down,
        (_, 'C') => KeyCode::Right,
        (_, 'D') => KeyCode::Left,
        (_, 'Z') => KeyCode::BackTab,
        (_, 'H') | ("1", '~') => KeyCode::Home,
        (_, 'F') | ("4", '~') => KeyCode::End,
        ("3", '~') => KeyCode::Delete,
        ("5", '~') => KeyCode::PageUp,
        ("6", '~') => KeyCode::PageDown,
        _ => return None,
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    /// `^` is Esc and `_` a quiet spell.
    fn mended(typed: &str) -> Vec<KeyCode> {
        let (mut mender, now) = (Mender::default(), Instant::now());
        let event = |c| {
            (c != '_').then(|| {
                pressed(if c == '^' {
                    KeyCode::Esc
                } else {
                    KeyCode::Char(c)
                })
            })
        };
        typed
            .chars()
            .flat_map(|c| mender.feed(event(c), now))
            .map(|event| event.as_key_event().unwrap().code)
            .collect()
    }

    #[test]
    fn split_keys_are_joined_and_split_mouse_reports_dropped() {
        use KeyCode::*;
        assert_eq!(mended("^[A^OB^[6~"), [Up, Down, PageDown]);
        assert_eq!(mended("^_[_C"), [Esc, Right]);
        assert_eq!(mended("^[<0;12;5mq"), [Char('q')]);
        assert_eq!(mended("^q^_["), [Esc, Char('q'), Esc]);
        assert_eq!(mended("[A"), [Char('['), Char('A')]);
    }
}
