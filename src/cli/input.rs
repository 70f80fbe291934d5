//! Getting from a file's name to something that can be solved or stepped.

use std::path::Path;
use std::sync::Arc;

use anyhow::{Result, anyhow};

use super::console::Console;
use super::flags::ReadArgs;
use super::protect;
use crate::base::lang::label;
use crate::base::text::printable;
use crate::engine;
use crate::explain::Narrator;
use crate::formats::{self, Loaded};
use crate::model::{Optimum, Problem, Tableau};
use crate::stepper::{Method, Solver};

/// A problem, and the notices about its file that a JSON answer repeats.
pub(super) struct NotedProblem {
    pub problem: Problem,
    pub notices: Vec<String>,
}

/// Reads `path`, and says on standard error how it was understood.
pub(super) fn read(path: &Path, args: &ReadArgs, console: &Console) -> Result<NotedProblem> {
    let lang = console.lang();
    protect::check_standard_output(path, lang)?;
    let loaded = load(path, args, console)?;
    for remark in loaded.remarks(lang) {
        console.notice(&format!("{}: {remark}", file_name(path)));
    }
    Ok(NotedProblem {
        notices: loaded.notices.iter().map(|it| it.brief(lang)).collect(),
        problem: loaded.problem,
    })
}

/// Reads `path`, or standard input for `-`. The notices are left to the caller.
pub(super) fn load(path: &Path, args: &ReadArgs, console: &Console) -> Result<Loaded> {
    let options = args.options();
    let loaded = console.watch(label!(cli_reading), |progress| {
        if path == Path::new("-") {
            formats::read_stdin(&options, progress)
        } else {
            formats::read_file(path, &options, progress)
        }
    });
    loaded.map_err(|fault| anyhow!(fault.full(&file_name(path), console.lang())))
}

/// The file's name in messages.
pub(super) fn file_name(path: &Path) -> String {
    if path == Path::new("-") {
        return "<stdin>".to_owned();
    }
    printable(&path.to_string_lossy()).into_owned()
}

/// Fails, naming `path`, where `method` cannot step through the problem.
pub(super) fn solver(
    path: &Path,
    tableau: &Arc<Tableau>,
    method: Method,
    console: &Console,
) -> Result<Solver> {
    let narrator = Narrator::new(tableau, console.voice(None));
    Solver::new(tableau.clone(), method)
        .map_err(|cause| anyhow!("{}: {}", file_name(path), narrator.cannot_step(&cause)))
}

/// To ship the most, or in the shortest time, this already takes solving.
pub(super) fn tableau(problem: Problem, console: &Console) -> Result<Arc<Tableau>> {
    let tableau = console.watch(label!(cli_solving), |progress| {
        engine::tableau_watched(problem, progress)
    })?;
    Ok(Arc::new(tableau))
}

/// The fast engine's answer.
pub(super) fn optimum(tableau: &Tableau, console: &Console) -> Result<Optimum> {
    let optimum = console.watch(label!(cli_solving), |progress| {
        engine::solve_watched(tableau, progress)
    })?;
    Ok(optimum)
}
