//! The command line: a file per command.

mod analyze;
mod args;
mod compare;
mod console;
mod export;
mod input;
mod interrupt;
mod manual;
mod new;
mod open;
mod protect;
mod solve;
mod study;

use std::process::ExitCode;

use anyhow::Result;
use clap::Parser;

use self::args::{Cli, Command};
use self::console::Console;

/// How a command that ran to its end went.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Status {
    Done = 0,
    NoPlan = 1,
}

impl Status {
    fn of(has_plan: bool) -> Self {
        if has_plan {
            Status::Done
        } else {
            Status::NoPlan
        }
    }
}

const BAD_INPUT: u8 = 2;

/// Runs the `cartage` program with the process's arguments.
pub fn run() -> ExitCode {
    let cli = match Cli::try_parse() {
        Ok(cli) => cli,
        Err(error) => return console::usage(&error),
    };
    let console = Console::new(&cli.common);
    match dispatch(cli, &console) {
        Ok(status) => ExitCode::from(status as u8),
        Err(error) => console.failure(&error),
    }
}

fn dispatch(cli: Cli, console: &Console) -> Result<Status> {
    if let Some(threads) = cli.common.threads {
        rayon::ThreadPoolBuilder::new()
            .num_threads(threads.into())
            .build_global()?;
    }
    let Some(command) = cli.command else {
        return open::run(cli.open, console);
    };
    cli.open.refuse_before_command(console.lang())?;
    match command {
        Command::Solve(args) => solve::run(&args, console),
        Command::Compare(args) => compare::run(&args, console),
        Command::Analyze(args) => analyze::run(&args, console),
        Command::Export(args) => export::run(&args, console),
        Command::New(args) => new::run(&args, console),
        Command::Study(args) => study::run(&args, console),
        Command::Completions { shell } => manual::completions(shell, console),
        Command::Man => manual::man_page(console),
    }
}
