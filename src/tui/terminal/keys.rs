//! Reading keys on a thread of their own.
//!
//! A read may never return once the terminal has closed, so this thread is never joined.

use std::io;
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::sync::mpsc::Sender;
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

use super::happening::Happening;
use super::keyboard::Keyboard;

/// How long one wait for a key lasts; also how long an Esc is held back in case more follows.
const POLL: Duration = Duration::from_millis(50);
/// How long a pause waits for the thread to finish its read. It never does if the terminal has just closed.
const PAUSE_TIMEOUT: Duration = Duration::from_millis(500);
const PAUSE_RETRY: Duration = Duration::from_millis(2);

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
        let for_thread = shared.clone();
        std::thread::spawn(move || {
            let _ = read_keys(&for_thread, &sender);
            let _ = sender.send(Happening::End);
        });
        KeyReader(shared)
    }

    pub(super) fn pause(&self) -> Paused {
        self.0.pause_wanted.store(true, SeqCst);
        let began = Instant::now();
        while self.0.reading.try_lock().is_err() && began.elapsed() < PAUSE_TIMEOUT {
            std::thread::sleep(PAUSE_RETRY);
        }
        Paused(self.0.clone())
    }
}

fn read_keys(shared: &Shared, sender: &Sender<Happening>) -> io::Result<()> {
    let mut keyboard = Keyboard::open()?;
    loop {
        let reading = shared.reading.lock();
        if shared.pause_wanted.load(SeqCst) {
            drop(reading);
            keyboard.forget();
            std::thread::sleep(POLL);
            continue;
        }
        let events = match keyboard.read(POLL) {
            Err(error) if is_passing(&error) => continue,
            events => events?,
        };
        drop(reading);
        for event in events {
            sender
                .send(Happening::Input(event))
                .map_err(io::Error::other)?;
        }
    }
}

/// A signal cut the wait short, or another program took the input.
fn is_passing(error: &io::Error) -> bool {
    matches!(
        error.kind(),
        io::ErrorKind::Interrupted | io::ErrorKind::WouldBlock
    )
}
