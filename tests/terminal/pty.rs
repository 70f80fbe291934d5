//! A pseudo-terminal of 80×24 with a program in it.

use std::fs::File;
use std::io::{Read, Write};
use std::os::fd::BorrowedFd;
use std::path::Path;
use std::time::{Duration, Instant};

use portable_pty::{Child, CommandBuilder, MasterPty, PtySize, native_pty_system};
use rustix::event::{PollFd, PollFlags, Timespec, poll};
use rustix::process::{Pid, Signal, kill_process};
use rustix::termios::{LocalModes, tcgetattr};

pub const CARTAGE: &str = env!("CARGO_BIN_EXE_cartage");
/// Only a failing test waits this long.
const PATIENCE: Duration = Duration::from_secs(20);

pub struct Pty {
    /// `None` once hung up.
    master: Option<(Box<dyn MasterPty + Send>, File)>,
    child: Box<dyn Child + Send + Sync>,
    parser: vt100::Parser,
    pub received: Vec<u8>,
}

#[track_caller]
pub fn wait_until(what: &str, mut holds: impl FnMut() -> bool) {
    let began = Instant::now();
    while !holds() {
        assert!(began.elapsed() < PATIENCE, "never came: {what}");
        std::thread::sleep(Duration::from_millis(10));
    }
}

impl Pty {
    /// Runs `words` in `folder`, which is also its home.
    pub fn spawn(folder: &Path, words: &[&str], variables: &[(&str, &str)]) -> Pty {
        let pair = native_pty_system().openpty(PtySize::default()).unwrap();
        let mut command = CommandBuilder::from_argv(words.iter().map(Into::into).collect());
        command.env_clear();
        command.cwd(folder);
        command.env("HOME", folder);
        command.env("PATH", std::env::var_os("PATH").unwrap());
        for (name, value) in [("TERM", "xterm-256color"), ("LANG", "C.UTF-8")]
            .iter()
            .chain(variables)
        {
            command.env(name, value);
        }
        let child = pair.slave.spawn_command(command).unwrap();
        // portable-pty's own writer types a newline when it is dropped, which a cut connection does not.
        // SAFETY: `pair.master` owns the descriptor and outlives the borrow.
        let file = unsafe { BorrowedFd::borrow_raw(pair.master.as_raw_fd().unwrap()) }
            .try_clone_to_owned();
        let master = Some((pair.master, File::from(file.unwrap())));
        Pty {
            master,
            child,
            parser: vt100::Parser::default(),
            received: Vec::new(),
        }
    }

    fn file(&self) -> &File {
        &self.master.as_ref().unwrap().1
    }

    /// Takes in output until there is none for `milliseconds`. Returns how many bytes came.
    pub fn settle(&mut self, milliseconds: i64) -> usize {
        let quiet = Timespec {
            tv_sec: milliseconds / 1000,
            tv_nsec: (milliseconds % 1000 * 1_000_000) as _,
        };
        let (before, mut buffer) = (self.received.len(), [0; 4096]);
        while self.master.is_some()
            && poll(&mut [PollFd::new(self.file(), PollFlags::IN)], Some(&quiet)) == Ok(1)
            && let Ok(count @ 1..) = self.file().read(&mut buffer)
        {
            self.parser.process(&buffer[..count]);
            self.received.extend(&buffer[..count]);
        }
        self.received.len() - before
    }

    pub fn press(&mut self, keys: &str) -> &mut Self {
        self.file().write_all(keys.as_bytes()).unwrap();
        self
    }

    pub fn screen(&self) -> &vt100::Screen {
        self.parser.screen()
    }

    #[track_caller]
    pub fn sees(&mut self, words: &str) -> &mut Self {
        let began = Instant::now();
        while !self.screen().contents().contains(words) {
            assert!(
                began.elapsed() < PATIENCE,
                "`{words}` is not on:\n{}",
                self.screen().contents()
            );
            self.settle(10);
        }
        self
    }

    pub fn resize(&mut self, rows: u16, cols: u16) -> &mut Self {
        self.parser
            .screen_mut()
            .set_size(rows.try_into().unwrap(), cols.try_into().unwrap());
        self.master
            .as_ref()
            .unwrap()
            .0
            .resize(PtySize {
                rows,
                cols,
                ..PtySize::default()
            })
            .unwrap();
        self
    }

    pub fn signal(&mut self, signal: Signal) -> &mut Self {
        kill_process(
            Pid::from_raw(self.child.process_id().unwrap() as i32).unwrap(),
            signal,
        )
        .unwrap();
        self
    }

    pub fn hang_up(&mut self) -> &mut Self {
        self.master = None;
        self
    }

    /// Waits for the program to end, and returns its exit status.
    #[track_caller]
    pub fn ends(&mut self) -> u32 {
        wait_until("the end", || {
            self.settle(0) == 0 && self.child.try_wait().unwrap().is_some()
        });
        self.settle(0);
        self.child.wait().unwrap().exit_code()
    }

    /// Whether the modes that the program sets are all back as a shell expects them.
    pub fn is_restored(&self) -> bool {
        let (screen, modes) = (self.screen(), tcgetattr(self.file()).unwrap().local_modes);
        modes.contains(LocalModes::ECHO | LocalModes::ICANON | LocalModes::ISIG)
            && !(screen.alternate_screen() || screen.hide_cursor() || screen.bracketed_paste())
            && screen.mouse_protocol_mode() == vt100::MouseProtocolMode::None
    }
}

impl Drop for Pty {
    fn drop(&mut self) {
        if matches!(self.child.try_wait(), Ok(None)) {
            self.signal(Signal::KILL);
            let _ = self.child.wait();
        }
    }
}
