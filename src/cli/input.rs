//! Getting from a file's name to something that can be solved or stepped.

use std::path::Path;
use std::sync::Arc;

use anyhow::{Result, anyhow};
use clap::Args;
use encoding_rs::Encoding;

use super::args::one_of;
use super::console::Console;
use super::protect;
use crate::analysis::Solved;
use crate::engine;
use crate::explain::Narrator;
use crate::formats::{self, Arrangement, DecimalMark, Loaded, ReadOptions};
use crate::model::{Objective, Optimum, Problem, Tableau};
use crate::stepper::{Method, Solver};

#[derive(Clone, Debug, Default, PartialEq, Args)]
#[command(next_help_heading = "Reading the file")]
pub(super) struct ReadArgs {
    /// Where the table has its costs, supplies and demands
    #[arg(long, ignore_case = true)]
    layout: Option<Arrangement>,
    /// The workbook's sheet, by name or by number
    #[arg(long)]
    sheet: Option<String>,
    /// The mark before the decimals
    #[arg(long, value_name = "MARK", ignore_case = true)]
    decimal: Option<DecimalMark>,
    /// Whether the figures are costs or profits
    #[arg(long, value_parser = one_of(&[("min", Objective::Min), ("max", Objective::Max)]), ignore_case = true)]
    objective: Option<Objective>,
    /// The code page of a text that is not Unicode, such as windows-1251
    #[arg(long, value_name = "NAME", value_parser = encoding)]
    encoding: Option<&'static Encoding>,
    /// Leave out the figures of a table that would change the answer but cannot be used
    #[arg(long)]
    ignore_unused: bool,
}

fn encoding(label: &str) -> Result<&'static Encoding, &'static str> {
    Encoding::for_label_no_replacement(label.as_bytes())
        .ok_or("no such encoding; try windows-1252, shift_jis or utf-16le")
}

impl ReadArgs {
    pub(super) fn options(&self) -> ReadOptions {
        let ReadArgs {
            layout,
            sheet,
            decimal,
            objective,
            encoding,
            ignore_unused,
        } = self.clone();
        ReadOptions {
            encoding,
            objective,
            layout,
            sheet,
            decimal,
            ignore_unused,
        }
    }

    /// Reads `path`, or standard input for `-`. The notices are left to the caller.
    pub(super) fn load(&self, path: &Path, console: &Console) -> Result<Loaded> {
        let loaded = console.watch(["Reading", "Leyendo"], |progress| {
            match path == Path::new("-") {
                true => formats::read_stdin(&self.options(), progress),
                false => formats::read_file(path, &self.options(), progress),
            }
        });
        loaded.map_err(|fault| anyhow!(fault.full(&label(path), console.lang())))
    }

    /// Reads `path`, and says on standard error how it was understood.
    pub(super) fn input(&self, path: &Path, console: &Console) -> Result<Input> {
        let lang = console.lang();
        protect::check_standard_output(path, lang)?;
        let loaded = self.load(path, console)?;
        for remark in loaded.remarks(lang) {
            console.notice(&format!("{}: {remark}", label(path)));
        }
        Ok(Input {
            notices: loaded.notices.iter().map(|it| it.brief(lang)).collect(),
            problem: loaded.problem,
        })
    }
}

/// A problem, and the notices about its file that a JSON answer repeats.
pub(super) struct Input {
    pub problem: Problem,
    pub notices: Vec<String>,
}

/// The file's name in messages.
pub(super) fn label(path: &Path) -> String {
    let name = if path == Path::new("-") {
        "<stdin>".into()
    } else {
        path.to_string_lossy()
    };
    crate::base::text::printable(&name).into_owned()
}

pub(super) fn solver(
    path: &Path,
    tableau: &Arc<Tableau>,
    method: Method,
    console: &Console,
) -> Result<Solver> {
    let narrator = Narrator::new(tableau, console.voice(None));
    Solver::new(tableau.clone(), method)
        .map_err(|cause| anyhow!("{}: {}", label(path), narrator.cannot_step(&cause)))
}

pub(super) fn optimum(tableau: &Tableau, console: &Console) -> Result<Optimum> {
    Ok(console.watch(["Solving", "Resolviendo"], |progress| {
        engine::solve_watched(tableau, progress)
    })?)
}

pub(super) fn solved(tableau: Arc<Tableau>, console: &Console) -> Result<Solved> {
    let optimum = optimum(&tableau, console)?;
    Ok(Solved::tidied(tableau, optimum))
}
