//! The command line: a file for each command, and a few that they share.

mod analyze;
mod args;
mod choices;
mod compare;
mod console;
mod exam;
mod export;
mod flags;
mod input;
mod interrupt;
mod manual;
mod matching;
mod method;
mod new;
mod open;
mod progress_bar;
mod protect;
mod solve;
mod status;
mod study;

use std::process::ExitCode;

use anyhow::Result;
use clap::{CommandFactory, Parser};

use self::args::{Cli, CliCommand};
use self::console::Console;
use self::status::Exit;

/// Runs the `cartage` program with the process's arguments.
pub fn run() -> ExitCode {
    let cli = match Cli::try_parse() {
        Ok(cli) => cli,
        Err(error) => return console::usage(&error).into(),
    };
    let console = Console::new(&cli.common);
    match dispatch(&cli, &console) {
        Ok(exit) => exit.into(),
        Err(error) => {
            console.failure(&error);
            Exit::BadInput.into()
        }
    }
}

fn dispatch(cli: &Cli, console: &Console) -> Result<Exit> {
    if let Some(threads) = cli.common.threads {
        rayon::ThreadPoolBuilder::new()
            .num_threads(threads.into())
            .build_global()?;
    }
    let Some(command) = &cli.command else {
        return open::run(&cli.open, &Cli::command(), console);
    };
    cli.open.refuse_before_command(console.lang())?;
    match command {
        CliCommand::Solve(args) => solve::run(args, console),
        CliCommand::Compare(args) => compare::run(args, console),
        CliCommand::Analyze(args) => analyze::run(args, console),
        CliCommand::Match(args) => matching::run(args, console),
        CliCommand::Export(args) => export::run(args, console),
        CliCommand::New(args) => new::run(args, console),
        CliCommand::Study(args) => study::run(args, console),
        CliCommand::Completions { shell } => manual::completions(*shell, console),
        CliCommand::Man => manual::man_page(console),
    }
}
