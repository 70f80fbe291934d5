//! The menu of problems to open: the examples, and the files in the current folder.

use std::fs;
use std::path::{Path, PathBuf};

use super::save::{After, leave};
use crate::base::lang::{Lang, say};
use crate::base::text::clipped;
use crate::formats::examples::EXAMPLES;
use crate::formats::{EXTENSIONS, toml};
use crate::report::{Align, Table};
use crate::tui::modal::{Menu, MenuRow, Next};

const LONGEST_FILE_NAME: usize = 44;
/// A larger TOML file is taken for a problem without being read.
const MOST_BYTES_SEARCHED: u64 = 1 << 16;

pub(crate) fn menu(lang: Lang) -> Next {
    let mut table = Table::new(&[Align::Left], [say!(lang, screen_menu_examples)]);
    let mut rows = vec![MenuRow::heading()];
    for example in EXAMPLES {
        let title = toml::read(example.text)
            .ok()
            .and_then(|(problem, _)| problem.title);
        table.push([example.name.to_owned(), title.unwrap_or_default()]);
        rows.push(MenuRow::choice(|session| {
            leave(session, After::OpenExample(example))
        }));
    }
    let files = problem_files();
    if !files.is_empty() {
        table.push([say!(lang, screen_menu_folder)]);
        rows.push(MenuRow::heading());
    }
    for path in files {
        table.push([clipped(&path.to_string_lossy(), LONGEST_FILE_NAME).into_owned()]);
        rows.push(MenuRow::choice(|session| {
            leave(session, After::OpenFile(path))
        }));
    }
    Menu::new(say!(lang, screen_menu_open), table, rows).into()
}

/// The files in the current folder that can be opened, by name.
fn problem_files() -> Vec<PathBuf> {
    let Ok(entries) = fs::read_dir(".") else {
        return Vec::new();
    };
    let names = entries
        .flatten()
        .map(|entry| PathBuf::from(entry.file_name()));
    let mut files: Vec<PathBuf> = names.filter(|path| can_be_opened(path)).collect();
    files.sort();
    files
}

fn can_be_opened(path: &Path) -> bool {
    let name = path.to_string_lossy();
    if name.starts_with(['.', '~']) || name.starts_with("cartage-recovery-") || !path.is_file() {
        return false;
    }
    let ending = path.extension().unwrap_or_default().to_string_lossy();
    match ending.to_lowercase().as_str() {
        "toml" => may_hold_problem(path),
        ending => EXTENSIONS.contains(&ending),
    }
}

/// Other programs' settings are TOML too.
fn may_hold_problem(path: &Path) -> bool {
    let is_small = fs::metadata(path).is_ok_and(|file| file.len() < MOST_BYTES_SEARCHED);
    if is_small && let Ok(text) = fs::read_to_string(path) {
        // In UTF-16, zero bytes hide the words.
        return text.contains("costs") || text.contains("routes") || text.contains('\0');
    }
    true
}
