//! `cartage [FILE]`: the full-screen program.

use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};

use anyhow::{Result, anyhow, bail};
use clap::{Args, CommandFactory};

use super::Status;
use super::args::{Cli, MethodArgs};
use super::console::{Console, is_dumb_terminal};
use super::input::{self, ReadArgs};
use crate::base::lang::{Lang, say};
use crate::base::text::nearest;
use crate::formats::examples::EXAMPLES;
use crate::tui::{self, Settings, Source};

#[derive(Debug, Default, PartialEq, Args)]
pub(super) struct Open {
    /// The problem to step through [default: the paper's example]. A new .toml name starts an empty one
    file: Option<PathBuf>,
    /// Advance by itself, as a demo
    #[arg(long)]
    play: bool,
    /// Hide the reasoning, and ask for it
    #[arg(long, conflicts_with = "play")]
    practice: bool,
    /// Leave the mouse to the terminal, for selecting text
    #[arg(long)]
    no_mouse: bool,
    #[command(flatten)]
    method: MethodArgs,
    #[command(flatten)]
    read: ReadArgs,
}

impl Open {
    /// Before a command these flags would belong to the full-screen program, and go unheeded.
    pub(super) fn refuse_before_command(&self, lang: Lang) -> Result<()> {
        if *self != Open::default() {
            bail!(say!(
                lang,
                "write the command first, then its file and flags",
                "escribe primero la orden, y luego su archivo y sus opciones"
            ));
        }
        Ok(())
    }
}

pub(super) fn run(args: Open, console: &Console) -> Result<Status> {
    let lang = console.lang();
    let method = args.method.method(lang)?;
    if args.practice && !method.improve.needs_start() {
        bail!(say!(
            lang,
            "practice is for the starting rules and the pivots; leave out --improve",
            "la práctica es para las reglas de inicio y los pivotes; quita --improve"
        ));
    }
    let source = match args.file.as_deref() {
        None => Source::Example(&EXAMPLES[0]),
        Some(path) => source(path, &args.read, console)?,
    };
    let label = args
        .file
        .as_deref()
        .map_or_else(|| "FILE".to_owned(), input::label);
    if !io::stdout().is_terminal() || !tui::has_keyboard() {
        bail!(say!(
            lang,
            "the full-screen program needs a terminal; `cartage solve {label}` prints the answer, and --steps every step",
            "el programa a pantalla completa necesita un terminal; `cartage solve {label}` imprime la respuesta, y --steps cada paso"
        ));
    }
    if is_dumb_terminal() {
        bail!(say!(
            lang,
            "this terminal cannot draw a full screen (TERM=dumb); `cartage solve {label} --steps` prints every step",
            "este terminal no puede dibujar una pantalla completa (TERM=dumb); `cartage solve {label} --steps` imprime cada paso"
        ));
    }
    let Open {
        play,
        practice,
        no_mouse,
        ..
    } = args;
    let settings = Settings {
        voice: console.terminal_voice,
        method,
        play,
        practice,
        mouse: !no_mouse,
        colour: std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty()),
        recovery_folder: Some(
            dirs::state_dir()
                .or_else(dirs::data_local_dir)
                .unwrap_or_default()
                .join("cartage"),
        ),
    };
    let app = tui::App::start(source, settings).map_err(|cause| anyhow!("{label}: {cause}"))?;
    tui::run(app)?
        .into_iter()
        .for_each(|farewell| console.notice(&farewell));
    Ok(Status::Done)
}

fn source(path: &Path, read: &ReadArgs, console: &Console) -> Result<Source> {
    if path == Path::new("-") {
        return Ok(Source::Piped(Box::new(read.load(path, console)?)));
    }
    if !path.try_exists().unwrap_or(true) {
        if path
            .extension()
            .is_some_and(|extension| extension.eq_ignore_ascii_case("toml"))
        {
            return Ok(Source::New(Some(path.to_owned())));
        }
        if let Some(meant) = nearest(
            &path.to_string_lossy(),
            Cli::command()
                .get_subcommands()
                .map(clap::Command::get_name),
        ) {
            let typed = input::label(path);
            bail!(say!(
                console.lang(),
                "{typed}: there is no such file; did you mean `cartage {meant}`?",
                "{typed}: no existe ese archivo; ¿querías decir `cartage {meant}`?"
            ));
        }
    }
    Ok(Source::File {
        path: path.to_owned(),
        loaded: Box::new(read.load(path, console)?),
        options: read.options(),
    })
}
