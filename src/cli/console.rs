//! Standard output and standard error: answers, notices, progress and failures.

use std::io::{self, BufWriter, IsTerminal, Write};
use std::path::Path;

use anyhow::{Result, bail};

use super::flags::CommonArgs;
use super::status::Exit;
use super::{interrupt, progress_bar, protect};
use crate::base::lang::{Label, Lang, label, say};
use crate::base::progress::Progress;
use crate::base::text::is_unprintable;
use crate::explain::Voice;
use crate::formats::disk;
use crate::model::IndexSign;

pub(super) struct Console {
    /// For a terminal: ASCII if the flag says so, or if the locale is not UTF-8.
    pub terminal_voice: Voice,
    /// For a file or a pipe, which keeps its letters in any locale.
    file_voice: Voice,
    /// `--index` may stand before any command.
    pub index_flag: Option<IndexSign>,
}

/// The locale of one category, such as `LC_MESSAGES`, by the rule of POSIX.
fn locale(category: &str) -> String {
    for variable in ["LC_ALL", category, "LANG"] {
        if let Ok(value) = std::env::var(variable)
            && !value.is_empty()
        {
            return value;
        }
    }
    String::new()
}

fn terminal_shows_unicode() -> bool {
    let locale = locale("LC_CTYPE").to_lowercase();
    cfg!(windows) || locale.replace('-', "").contains("utf8")
}

/// Whether the terminal says that it understands no escape sequences.
pub(super) fn is_dumb_terminal() -> bool {
    std::env::var("TERM").is_ok_and(|name| name.starts_with("dumb"))
}

impl Console {
    pub(super) fn new(args: &CommonArgs) -> Self {
        let locale_lang = Lang::of_locale(&locale("LC_MESSAGES"));
        let file_voice = Voice {
            lang: args.lang.or(locale_lang).unwrap_or_default(),
            ascii: args.ascii,
        };
        let terminal_voice = Voice {
            ascii: args.ascii || !terminal_shows_unicode(),
            ..file_voice
        };
        Console {
            terminal_voice,
            file_voice,
            index_flag: args.index,
        }
    }

    pub(super) fn lang(&self) -> Lang {
        self.file_voice.lang
    }

    /// The voice for an answer that goes to `output`, or else to standard output.
    pub(super) fn voice(&self, output: Option<&Path>) -> Voice {
        match output {
            Some(_) => self.file_voice,
            None => self.voice_for(&io::stdout()),
        }
    }

    fn voice_for(&self, stream: &impl IsTerminal) -> Voice {
        if stream.is_terminal() {
            self.terminal_voice
        } else {
            self.file_voice
        }
    }

    pub(super) fn notice(&self, text: &str) {
        self.tell(label!(cli_note), text);
    }

    pub(super) fn failure(&self, error: &anyhow::Error) {
        self.tell(label!(cli_error), &format!("{error:#}"));
    }

    fn tell(&self, kind: Label, text: &str) {
        let voice = self.voice_for(&io::stderr());
        let kind = voice.shown(kind.get(voice.lang));
        let lines: Vec<String> = text.lines().map(|line| voice.shown(line)).collect();
        // With standard error closed there is nobody left to tell.
        let _ = writeln!(io::stderr(), "{kind}: {}", lines.join("\n"));
    }

    /// Sends what `fill` writes to `output`, or else to standard output.
    pub(super) fn write<E: Into<anyhow::Error>>(
        &self,
        output: Option<&Path>,
        fill: impl FnOnce(&mut dyn Write) -> Result<(), E>,
    ) -> Result<()> {
        let path = output.unwrap_or(Path::new("-"));
        let Err(error) = write_to(path, |out| fill(out).map_err(Into::into)) else {
            return Ok(());
        };
        match error.downcast_ref::<io::Error>() {
            // A reader that stops listening, such as `head`, is no failure.
            Some(cause) if cause.kind() == io::ErrorKind::BrokenPipe => Ok(()),
            Some(cause) => bail!(say!(
                self.lang(),
                cli_cannot_write,
                file = path.display(),
                cause
            )),
            None => Err(error),
        }
    }

    /// Runs `work`, with a progress bar if it takes long and standard error can show one.
    pub(super) fn watch<T>(&self, doing: Label, work: impl FnOnce(&Progress) -> T) -> T {
        if !io::stderr().is_terminal() || is_dumb_terminal() {
            return work(&Progress::default());
        }
        let caption = self.terminal_voice.shown(doing.get(self.lang()));
        progress_bar::show_during(caption, work)
    }
}

fn write_to(path: &Path, fill: impl FnOnce(&mut dyn Write) -> Result<()>) -> Result<()> {
    if path == Path::new("-") || protect::is_standard_output(path) {
        let mut out = BufWriter::new(io::stdout().lock());
        fill(&mut out)?;
        out.flush()?;
        return Ok(());
    }
    interrupt::remove_drafts_on_signal()?;
    disk::write_atomically(path, fill)
}

/// Prints help, the version or a usage error. An error repeats what was typed, so it is made safe first.
pub(super) fn usage(error: &clap::Error) -> Exit {
    if !error.use_stderr() {
        let _ = error.print();
        return Exit::Done;
    }
    let text = error.render().to_string();
    let safe = text.replace(|letter| letter != '\n' && is_unprintable(letter), "?");
    let _ = io::stderr().write_all(safe.as_bytes());
    Exit::BadInput
}
