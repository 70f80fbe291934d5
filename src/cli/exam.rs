//! The folder that `cartage new --count` fills.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use anyhow::{Result, anyhow, bail};

use super::input::file_name;
use crate::base::lang::{Lang, say};

pub(super) struct ExamFolder<'a> {
    path: &'a Path,
    /// A name for each exercise. None is taken.
    files: Vec<PathBuf>,
    lang: Lang,
}

impl<'a> ExamFolder<'a> {
    /// Fails if `count` exercises cannot go there without the loss of a file. Nothing is written yet.
    pub(super) fn new(path: &'a Path, count: usize, lang: Lang) -> Result<Self> {
        if path == Path::new("-") || path.exists() && !path.is_dir() {
            bail!(say!(lang, cli_exam_needs_folder, file = file_name(path)));
        }
        // Numbers of one length sort alike as text and as numbers.
        let digits = count.to_string().len().max(2);
        let mut files = Vec::new();
        for number in 1..=count {
            let file = path.join(format!("exercise-{number:0digits$}.toml"));
            if file.symlink_metadata().is_ok() {
                bail!(say!(lang, cli_exam_file_exists, file = file_name(&file)));
            }
            files.push(file);
        }
        Ok(ExamFolder { path, files, lang })
    }

    /// Writes a file for each of `texts`, or after a failure leaves none.
    pub(super) fn fill(&self, texts: &[String]) -> Result<()> {
        fs::create_dir_all(self.path).map_err(|cause| self.failure(self.path, &cause))?;
        let mut made = Vec::new();
        for (path, text) in self.files.iter().zip(texts) {
            let written = File::create_new(path).and_then(|mut file| {
                made.push(path);
                file.write_all(text.as_bytes())
            });
            if let Err(cause) = written {
                for path in made {
                    let _ = fs::remove_file(path);
                }
                return Err(self.failure(path, &cause));
            }
        }
        Ok(())
    }

    fn failure(&self, path: &Path, cause: &io::Error) -> anyhow::Error {
        anyhow!(say!(
            self.lang,
            cli_cannot_write,
            file = file_name(path),
            cause
        ))
    }

    /// How many files besides the exercises `*.toml` would take in.
    pub(super) fn other_problems(&self) -> usize {
        let entries = fs::read_dir(self.path).into_iter().flatten().flatten();
        entries
            .map(|entry| entry.path())
            .filter(|path| path.extension().is_some_and(|ending| ending == "toml"))
            .filter(|path| !self.files.contains(path))
            .count()
    }
}
