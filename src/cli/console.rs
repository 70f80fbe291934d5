//! Standard output and standard error: answers, notices, progress and failures.

use std::io::{self, BufWriter, IsTerminal, Write};
use std::path::Path;
use std::process::ExitCode;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;

use anyhow::{Result, anyhow};
use indicatif::{ProgressBar, ProgressStyle};

use super::args::Common;
use super::{BAD_INPUT, interrupt, protect};
use crate::base::lang::{Lang, say};
use crate::base::progress::Progress;
use crate::base::text::is_unprintable;
use crate::explain::Voice;
use crate::formats::disk;

/// Work that ends sooner than this shows no bar.
const PATIENCE: Duration = Duration::from_secs(1);
const BAR_REFRESH: Duration = Duration::from_millis(100);

pub(super) struct Console {
    /// For the terminal. What goes to a file or a pipe keeps its letters in any locale.
    pub terminal_voice: Voice,
    ascii_flag: bool,
}

/// The first of `variables` that is set, as POSIX reads a locale.
fn locale(variables: [&str; 3]) -> String {
    let set = variables
        .into_iter()
        .filter_map(|name| std::env::var(name).ok())
        .find(|value| !value.is_empty());
    set.unwrap_or_default().to_lowercase()
}

/// Whether the terminal says that it understands no escape sequences.
pub(super) fn is_dumb_terminal() -> bool {
    std::env::var("TERM").is_ok_and(|name| name.starts_with("dumb"))
}

impl Console {
    pub(super) fn new(common: &Common) -> Self {
        let messages = locale(["LC_ALL", "LC_MESSAGES", "LANG"]);
        let spanish = messages.split(['_', '.', '-', '@']).next() == Some("es");
        let lang = common
            .lang
            .unwrap_or(if spanish { Lang::Es } else { Lang::En });
        let unicode = cfg!(windows)
            || locale(["LC_ALL", "LC_CTYPE", "LANG"])
                .replace('-', "")
                .contains("utf8");
        let terminal_voice = Voice {
            lang,
            index: common.index.unwrap_or_default(),
            ascii: common.ascii || !unicode,
        };
        Console {
            terminal_voice,
            ascii_flag: common.ascii,
        }
    }

    pub(super) fn lang(&self) -> Lang {
        self.terminal_voice.lang
    }

    /// The voice for an answer that goes to `output`, or else to standard output.
    pub(super) fn voice(&self, output: Option<&Path>) -> Voice {
        let on_terminal = output.is_none() && io::stdout().is_terminal();
        Voice {
            ascii: self.ascii_flag || on_terminal && self.terminal_voice.ascii,
            ..self.terminal_voice
        }
    }

    fn complain(&self, kind: &str, text: &str) {
        let voice = Voice {
            ascii: self.ascii_flag || io::stderr().is_terminal() && self.terminal_voice.ascii,
            ..self.terminal_voice
        };
        let lines: Vec<String> = text.lines().map(|line| voice.shown(line)).collect();
        // With standard error closed there is nobody left to tell.
        let _ = writeln!(io::stderr(), "{kind}: {}", lines.join("\n"));
    }

    pub(super) fn notice(&self, text: &str) {
        self.complain(self.lang().pick("note", "nota"), text);
    }

    pub(super) fn failure(&self, error: &anyhow::Error) -> ExitCode {
        self.complain("error", &format!("{error:#}"));
        ExitCode::from(BAD_INPUT)
    }

    /// Sends what `fill` writes to `output`, or to standard output. A reader that stops listening is no failure.
    pub(super) fn write(
        &self,
        output: Option<&Path>,
        fill: impl FnOnce(&mut dyn Write) -> Result<()>,
    ) -> Result<()> {
        let result = match output
            .filter(|&path| path != Path::new("-") && !protect::is_standard_output(path))
        {
            Some(path) => {
                interrupt::remove_drafts_on_signal()?;
                disk::write_atomically(path, fill)
            }
            None => {
                let mut out = BufWriter::new(io::stdout().lock());
                fill(&mut out).and_then(|()| Ok(out.flush()?))
            }
        };
        result.or_else(|error| match error.downcast_ref::<io::Error>() {
            Some(cause) if cause.kind() == io::ErrorKind::BrokenPipe => Ok(()),
            Some(cause) => {
                let target = output.map_or("-".into(), Path::to_string_lossy);
                Err(anyhow!(say!(
                    self.lang(),
                    "{target}: cannot be written: {cause}",
                    "{target}: no se puede escribir: {cause}"
                )))
            }
            None => Err(error),
        })
    }

    /// Runs `work`, with a progress bar if it takes long and standard error is a terminal.
    pub(super) fn watch<T>(
        &self,
        doing: [&'static str; 2],
        work: impl FnOnce(&Progress) -> T,
    ) -> T {
        let progress = &Progress::default();
        if !io::stderr().is_terminal() || is_dumb_terminal() {
            return work(progress);
        }
        let (running, ended) = mpsc::channel::<()>();
        let label = self
            .terminal_voice
            .shown(self.lang().pick(doing[0], doing[1]));
        std::thread::scope(|scope| {
            scope.spawn(move || {
                show_bar(&label, progress, |wait| {
                    ended.recv_timeout(wait) == Err(RecvTimeoutError::Timeout)
                })
            });
            let _running = running;
            work(progress)
        })
    }
}

/// `still_running` waits for the given time, or until the work ends.
fn show_bar(label: &str, progress: &Progress, still_running: impl Fn(Duration) -> bool) {
    if !still_running(PATIENCE) {
        return;
    }
    let bar = ProgressBar::new(1)
        .with_message(label.to_owned())
        .with_elapsed(PATIENCE);
    loop {
        let (done, total) = progress.state();
        let template = if total > 0 {
            "{msg} [{bar:30}] {percent}%  {elapsed}"
        } else {
            "{msg} {spinner}  {elapsed}"
        };
        if let Ok(style) = ProgressStyle::with_template(template) {
            bar.set_style(style.progress_chars("=> ").tick_chars("|/-\\ "));
        }
        bar.set_length(total.max(1));
        bar.set_position(done.min(total));
        bar.tick();
        if !still_running(BAR_REFRESH) {
            return bar.finish_and_clear();
        }
    }
}

/// Prints help, the version or a usage error. An error repeats what was typed, so it is made safe first.
pub(super) fn usage(error: &clap::Error) -> ExitCode {
    if !error.use_stderr() {
        let _ = error.print();
        return ExitCode::SUCCESS;
    }
    let text = error
        .render()
        .to_string()
        .replace(|c| c != '\n' && is_unprintable(c), "?");
    let _ = io::stderr().write_all(text.as_bytes());
    ExitCode::from(BAD_INPUT)
}
