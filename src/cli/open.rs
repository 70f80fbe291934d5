//! `cartage [FILE]`: the full-screen program.

use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};

use anyhow::{Result, anyhow, bail};
use clap::{Args, Command};

use super::console::{Console, is_dumb_terminal};
use super::flags::ReadArgs;
use super::input;
use super::method::MethodArgs;
use super::status::Exit;
use crate::analysis::practice::Round;
use crate::base::lang::{Lang, say};
use crate::base::text::nearest;
use crate::formats::configuration;
use crate::formats::examples::EXAMPLES;
use crate::improve::Improver;
use crate::model::MethodSettings;
use crate::stepper::Method;
use crate::tui::{self, Settings, Source};

#[derive(Debug, Default, PartialEq, Args)]
pub(super) struct OpenArgs {
    /// The problem to step through [default: the paper's example]. A new .toml name starts an empty one
    file: Option<PathBuf>,
    /// Advance by itself, as a demo
    #[arg(long)]
    play: bool,
    /// Hide the reasoning, and ask for it. A full round also asks for every figure
    #[arg(long, conflicts_with = "play", value_name = "ROUND")]
    #[arg(num_args = 0..=1, require_equals = true, default_missing_value = "short")]
    #[arg(value_parser = ["short", "full"])]
    practice: Option<String>,
    /// Leave the mouse to the terminal, for selecting text
    #[arg(long)]
    no_mouse: bool,
    #[command(flatten)]
    method: MethodArgs,
    #[command(flatten)]
    read: ReadArgs,
}

impl OpenArgs {
    /// Before a command these flags would belong to the full-screen program, and go unheeded.
    pub(super) fn refuse_before_command(&self, lang: Lang) -> Result<()> {
        if *self != OpenArgs::default() {
            bail!(say!(lang, cli_command_comes_first));
        }
        Ok(())
    }
}

/// `program` has the commands, which a name that is no file may be a slip for.
pub(super) fn run(args: &OpenArgs, program: &Command, console: &Console) -> Result<Exit> {
    let settings = settings(args, console)?;
    let source = match &args.file {
        Some(path) => source(path, &args.read, program, console)?,
        None => Source::Example(&EXAMPLES[0]),
    };
    let file = match &args.file {
        Some(path) => input::file_name(path),
        None => "FILE".to_owned(),
    };
    if !io::stdout().is_terminal() || !tui::has_keyboard() {
        bail!(say!(console.lang(), cli_needs_terminal, file));
    }
    if is_dumb_terminal() {
        bail!(say!(console.lang(), cli_dumb_terminal, file));
    }
    let app = tui::App::start(source, settings).map_err(|cause| anyhow!("{file}: {cause}"))?;
    if let Some(farewell) = tui::run(app)? {
        console.notice(&farewell);
    }
    Ok(Exit::Done)
}

fn settings(args: &OpenArgs, console: &Console) -> Result<Settings> {
    let layers = args.method.layers(console)?;
    let method = Method::default().with(&layers.flags);
    if args.practice.is_some() && method.improve == Improver::MarketAreas {
        bail!(say!(console.lang(), cli_practice_needs_pivots));
    }
    let state_folder = dirs::state_dir().or_else(dirs::data_local_dir);
    Ok(Settings {
        voice: console.terminal_voice,
        layers,
        chosen: MethodSettings::default(),
        configuration_path: configuration::path(),
        play: args.play,
        practice: args.practice.is_some(),
        round: match args.practice.as_deref() {
            Some("full") => Round::Full,
            _ => Round::Short,
        },
        mouse: !args.no_mouse,
        colour: std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty()),
        recovery_folder: Some(state_folder.unwrap_or_default().join("cartage")),
    })
}

fn source(path: &Path, read: &ReadArgs, program: &Command, console: &Console) -> Result<Source> {
    if path == Path::new("-") {
        return Ok(Source::Piped(Box::new(input::load(path, read, console)?)));
    }
    if matches!(path.try_exists(), Ok(false)) {
        let ending = path.extension().unwrap_or_default();
        if ending.eq_ignore_ascii_case("toml") {
            return Ok(Source::New(Some(path.to_owned())));
        }
        let commands = program.get_subcommands().map(Command::get_name);
        if let Some(command) = nearest(&path.to_string_lossy(), commands) {
            let file = input::file_name(path);
            bail!(say!(console.lang(), cli_meant_a_command, file, command));
        }
    }
    Ok(Source::File {
        path: path.to_owned(),
        loaded: Box::new(input::load(path, read, console)?),
        options: read.options(),
    })
}
