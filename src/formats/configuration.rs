//! The user's own `[method]`, for all problems.

use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use super::diagnostic::unreadable;
use super::encoding::{self, Decoded, Storage};
use super::{Diagnostic, disk, toml};
use crate::base::lang::phrase;
use crate::model::MethodSettings;

/// Where the file is, or would be. `None` if the user has asked for none, or has no home.
pub(crate) fn path() -> Option<PathBuf> {
    match std::env::var_os("CARTAGE_CONFIG") {
        Some(path) if path.is_empty() => None,
        Some(path) => Some(path.into()),
        None => Some(dirs::config_dir()?.join("cartage").join("config.toml")),
    }
}

/// A file that does not exist names no key.
pub(crate) fn read(path: &Path) -> Result<MethodSettings, Diagnostic> {
    toml::read_configuration(&text_of(path)?.text)
}

/// Makes `changes` to the file as it is now, and keeps its other keys and its comments. Returns all that it says.
pub(crate) fn change(path: &Path, changes: MethodSettings) -> Result<MethodSettings, Diagnostic> {
    let old = text_of(path)?;
    let mut settings = toml::read_configuration(&old.text)?;
    settings.extend(changes);
    let text = toml::with_method(&old.text, &settings)?;
    let bytes = old.storage.encode(&text);
    let folder = path.parent().unwrap_or(path);
    std::fs::create_dir_all(folder)
        .and_then(|()| disk::write_bytes(path, &bytes))
        .map_err(|cause| Diagnostic::new(phrase!(convention_cannot_save, cause)))?;
    Ok(settings)
}

fn text_of(path: &Path) -> Result<Decoded, Diagnostic> {
    match std::fs::read(path) {
        Ok(bytes) if !bytes.is_empty() => encoding::decode(&bytes, None),
        Err(error) if !matches!(error.kind(), ErrorKind::NotFound | ErrorKind::NotADirectory) => {
            Err(unreadable(error))
        }
        _ => Ok(Decoded {
            text: String::new(),
            storage: Storage::default(),
            notice: None,
        }),
    }
}
