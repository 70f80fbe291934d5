//! Refusing to write an answer over somebody's work.

use std::path::Path;

use anyhow::{Result, anyhow, bail};
use same_file::Handle;

use crate::base::lang::{Lang, say};
use crate::base::progress::Progress;
use crate::formats::export::is_foreign_workbook;
use crate::formats::{self, ReadOptions, disk};
use crate::model::Problem;

/// Refuses to write over the file that is being read, or over the sheets of a workbook.
pub(super) fn check(input: &Path, output: Option<&Path>, lang: Lang) -> Result<()> {
    if let Some(output) = output
        && output != Path::new("-")
        && is_input(disk::identity(output), input)
    {
        return Err(problem_itself(output, lang));
    }
    check_workbook(output, lang)
}

/// A pipe does not tell which file fed it, so `output` is read to see whether it holds the same problem.
pub(super) fn check_piped(
    input: &Path,
    output: Option<&Path>,
    problem: &Problem,
    options: &ReadOptions,
    lang: Lang,
) -> Result<()> {
    if !input.is_file()
        && let Some(output) = output
        && output.is_file()
        && let Ok(there) = formats::read_file(output, options, &Progress::default())
        && there.problem == *problem
    {
        return Err(problem_itself(output, lang));
    }
    Ok(())
}

fn problem_itself(output: &Path, lang: Lang) -> anyhow::Error {
    let file = output.display();
    anyhow!(say!(lang, cli_output_is_input, file))
}

pub(super) fn check_workbook(output: Option<&Path>, lang: Lang) -> Result<()> {
    if let Some(output) = output
        && is_foreign_workbook(output)
    {
        let file = output.display();
        bail!(say!(lang, cli_output_is_foreign_workbook, file));
    }
    Ok(())
}

/// Refuses to put a document in the place of a problem file, as `-o exam/*.toml` would do to the first.
pub(super) fn check_problem_file(output: Option<&Path>, lang: Lang) -> Result<()> {
    if let Some(output) = output
        && output
            .extension()
            .is_some_and(|it| it.eq_ignore_ascii_case("toml"))
        && output.is_file()
    {
        let file = output.display();
        bail!(say!(lang, cli_output_is_problem_file, file));
    }
    Ok(())
}

/// Refuses `cartage solve a.csv >> a.csv`.
pub(super) fn check_standard_output(input: &Path, lang: Lang) -> Result<()> {
    if is_input(standard_output_file(), input) {
        bail!(say!(lang, cli_standard_output_is_input));
    }
    Ok(())
}

/// Whether `path` is the file that standard output was sent to, as `/dev/stdout` is.
pub(super) fn is_standard_output(path: &Path) -> bool {
    standard_output_file().is_some_and(|file| Some(file) == disk::identity(path))
}

/// `None` for a terminal or a pipe, which may well serve both ways.
fn standard_output_file() -> Option<Handle> {
    let handle = Handle::stdout().ok()?;
    handle
        .as_file()
        .metadata()
        .ok()?
        .is_file()
        .then_some(handle)
}

fn is_input(file: Option<Handle>, input: &Path) -> bool {
    let input = if input == Path::new("-") {
        Handle::stdin().ok()
    } else {
        disk::identity(input)
    };
    file.is_some() && file == input
}
