//! Writing a file so that a failure, or a crash, loses nothing.
//!
//! The new bytes go to a draft beside the file first. As a rule the draft then takes the file's place in one step. But
//! a draft cannot take over a file's hard links, nor always its owner and attributes: then it is copied into the file.

use std::fs::{self, File, OpenOptions};
use std::io::{self, BufWriter, Read, Seek, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};

use same_file::Handle;
use tempfile::NamedTempFile;

/// As many links in a row as Linux follows.
const MOST_LINKS: usize = 40;

/// The drafts that are being written. Whoever makes a draft, or puts one in place, holds the lock meanwhile.
static DRAFTS: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

fn drafts() -> MutexGuard<'static, Vec<PathBuf>> {
    DRAFTS.lock().unwrap_or_else(PoisonError::into_inner)
}

/// For a process that is about to end: lets a file that is half replaced become whole, and removes the drafts.
/// No write gets any further after this.
pub(crate) fn abandon_drafts() {
    let drafts = drafts();
    for draft in drafts.iter() {
        let _ = fs::remove_file(draft);
    }
    std::mem::forget(drafts);
}

/// Where `path` leads, even if nothing is there yet.
pub(crate) fn resolved(path: &Path) -> PathBuf {
    let mut path = std::path::absolute(path).unwrap_or_else(|_| path.to_owned());
    for _ in 0..MOST_LINKS {
        let Ok(target) = fs::read_link(&path) else {
            break;
        };
        path.pop();
        path.push(target);
    }
    if let Some(folder) = path.parent()
        && let Ok(folder) = folder.canonicalize()
        && let Some(name) = path.file_name()
    {
        return folder.join(name);
    }
    path
}

/// What is the same for every name of a file. `None` for a pipe, a device, or what cannot be read.
pub(crate) fn identity(path: &Path) -> Option<Handle> {
    // Opening a pipe would wait for its other end.
    if !path.is_file() {
        return None;
    }
    Handle::from_path(path).ok()
}

/// Whether both names lead to one file, through any kind of link, or would once it is written.
pub(crate) fn is_same_file(one: &Path, other: &Path) -> bool {
    match (identity(one), identity(other)) {
        (Some(one), Some(other)) => one == other,
        _ => resolved(one) == resolved(other),
    }
}

pub(crate) fn write_bytes(path: &Path, bytes: &[u8]) -> io::Result<()> {
    write_atomically(path, |out| out.write_all(bytes))
}

/// Puts what `fill` writes at `path`, whole or not at all. Links, the mode, the owner and the attributes stay.
pub(crate) fn write_atomically<T, E: From<io::Error>>(
    path: &Path,
    fill: impl FnOnce(&mut dyn Write) -> Result<T, E>,
) -> Result<T, E> {
    let old = open_existing(path)?;
    if let Some(old) = &old
        && !old.metadata()?.is_file()
    {
        // A device or a pipe must not be replaced.
        return fill_and_flush(old, fill);
    }
    let path = resolved(path);
    let draft = Draft::beside(&path, old.as_ref())?;
    let result = fill_and_flush(draft.file.as_file(), fill)?;
    draft.file.as_file().sync_all()?;
    draft.put_at(&path)?;
    Ok(result)
}

/// Renaming over a file needs no right to the file itself, so this asks for that right.
fn open_existing(path: &Path) -> io::Result<Option<File>> {
    let Ok(existing) = fs::metadata(path) else {
        return Ok(None);
    };
    if existing.is_file() && existing.permissions().readonly() {
        return Err(io::ErrorKind::PermissionDenied.into());
    }
    OpenOptions::new().write(true).open(path).map(Some)
}

fn fill_and_flush<T, E: From<io::Error>>(
    file: &File,
    fill: impl FnOnce(&mut dyn Write) -> Result<T, E>,
) -> Result<T, E> {
    let mut writer = BufWriter::new(file);
    let result = fill(&mut writer)?;
    writer.flush()?;
    Ok(result)
}

/// A hidden file that is removed when it is dropped.
struct Draft {
    file: NamedTempFile,
    /// Renaming it over the old file would lose nothing.
    can_replace: bool,
    _listed: Listed,
}

/// An entry of [`DRAFTS`], which leaves the list when it is dropped.
struct Listed(PathBuf);

impl Drop for Listed {
    fn drop(&mut self) {
        drafts().retain(|draft| *draft != self.0);
    }
}

impl Draft {
    fn beside(path: &Path, old: Option<&File>) -> io::Result<Self> {
        let mut drafts = drafts();
        let mut builder = tempfile::Builder::new();
        builder.prefix(".cartage-");
        let file = match old {
            // Private, until it has the old file's permissions.
            Some(_) => builder.tempfile_in(folder_of(path))?,
            None => builder.make_in(folder_of(path), |path| File::create_new(path))?,
        };
        drafts.push(file.path().to_owned());
        Ok(Draft {
            can_replace: old.is_none_or(|old| make_alike(file.as_file(), old).is_ok()),
            _listed: Listed(file.path().to_owned()),
            file,
        })
    }

    fn put_at(self, path: &Path) -> io::Result<()> {
        let _uninterrupted = drafts();
        if !self.can_replace {
            return copy_into(path, self.file);
        }
        self.file.persist(path)?;
        // The rename lasts once the folder is synced. Not every system can open a folder, and the file is in place.
        let _ = File::open(folder_of(path)).and_then(|folder| folder.sync_all());
        Ok(())
    }
}

fn folder_of(path: &Path) -> &Path {
    path.parent().unwrap_or(Path::new("."))
}

/// Gives `draft` all that `old` has besides its bytes, or fails.
#[cfg(unix)]
fn make_alike(draft: &File, old: &File) -> io::Result<()> {
    use std::os::unix::fs::{MetadataExt, fchown};
    use xattr::FileExt;

    let metadata = old.metadata()?;
    if metadata.nlink() > 1 {
        return Err(io::ErrorKind::TooManyLinks.into());
    }
    fchown(draft, Some(metadata.uid()), Some(metadata.gid()))?;
    // Linux keeps an ACL as an attribute, and the draft may have inherited one from its folder.
    // A file system without attributes has no list of them.
    for name in draft.list_xattr().into_iter().flatten() {
        if old.get_xattr(&name)?.is_none() {
            draft.remove_xattr(&name)?;
        }
    }
    for name in old.list_xattr().into_iter().flatten() {
        let value = old.get_xattr(&name)?;
        if draft.get_xattr(&name)? != value {
            draft.set_xattr(&name, &value.unwrap_or_default())?;
        }
    }
    draft.set_permissions(metadata.permissions())
}

/// Here a file's links and its access list are out of reach, so only the file itself can keep them.
#[cfg(not(unix))]
fn make_alike(_draft: &File, _old: &File) -> io::Result<()> {
    Err(io::ErrorKind::Unsupported.into())
}

/// After a failure the old bytes are put back. After a crash, or if even that fails, the draft is left, whole.
fn copy_into(path: &Path, mut draft: NamedTempFile) -> io::Result<()> {
    let old_bytes = fs::read(path)?;
    let file = OpenOptions::new().write(true).open(path)?;
    draft.rewind()?;
    let Err(error) = overwrite(&file, draft.as_file()) else {
        return Ok(());
    };
    if overwrite(&file, old_bytes.as_slice()).is_ok() {
        return Err(error);
    }
    let (_, kept) = draft.keep()?;
    Err(io::Error::other(format!("{error}; see {}", kept.display())))
}

/// The file is cut to length last, so that it keeps its room on a full disk.
fn overwrite(mut file: &File, mut bytes: impl Read) -> io::Result<()> {
    file.rewind()?;
    let length = io::copy(&mut bytes, &mut file)?;
    file.set_len(length)?;
    file.sync_all()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_write_that_fails_halfway_leaves_the_file_and_nothing_else() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("a.toml");
        fs::write(&path, "old").unwrap();
        let result: io::Result<()> = write_atomically(&path, |out| {
            out.write_all(b"half")?;
            out.flush()?;
            Err(io::ErrorKind::StorageFull.into())
        });
        assert_eq!(result.unwrap_err().kind(), io::ErrorKind::StorageFull);
        assert_eq!(fs::read(&path).unwrap(), b"old");
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
    }

    #[cfg(unix)]
    #[test]
    fn links_are_followed_the_mode_stays_and_read_only_is_respected() {
        use std::os::unix::fs::{PermissionsExt, symlink};
        let folder = tempfile::tempdir().unwrap();
        let file = folder.path().join("a.toml");
        let link = folder.path().join("link.toml");
        symlink("a.toml", &link).unwrap();
        write_bytes(&link, b"first").unwrap();
        fs::set_permissions(&file, fs::Permissions::from_mode(0o640)).unwrap();
        write_bytes(&link, b"second").unwrap();
        assert!(fs::symlink_metadata(&link).unwrap().is_symlink());
        assert_eq!(
            fs::metadata(&file).unwrap().permissions().mode() & 0o777,
            0o640
        );

        fs::set_permissions(&file, fs::Permissions::from_mode(0o444)).unwrap();
        assert_eq!(
            write_bytes(&link, b"third").unwrap_err().kind(),
            io::ErrorKind::PermissionDenied
        );
        assert_eq!(fs::read(&file).unwrap(), b"second");
    }

    #[test]
    fn every_hard_link_gets_the_new_bytes_or_none_does() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("a.toml");
        let twin = folder.path().join("twin.toml");
        fs::write(&path, "old").unwrap();
        fs::hard_link(&path, &twin).unwrap();
        for text in ["much longer", "short"] {
            write_bytes(&path, text.as_bytes()).unwrap();
            assert_eq!(fs::read_to_string(&twin).unwrap(), text);
        }
        let failed: io::Result<()> = write_atomically(&path, |out| {
            out.write_all(b"half")?;
            out.flush()?;
            Err(io::ErrorKind::StorageFull.into())
        });
        assert!(failed.is_err());
        assert_eq!(fs::read_to_string(&twin).unwrap(), "short");
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 2);
    }

    /// An ACL as Linux stores it, in which `user` may read and write.
    #[cfg(target_os = "linux")]
    fn access_list(user: u32) -> Vec<u8> {
        const NOBODY: u32 = u32::MAX;
        let mut bytes = 2u32.to_le_bytes().to_vec();
        // The owner, the named user, the group, the mask and the others.
        for (tag, rights, id) in [
            (1u16, 6u16, NOBODY),
            (2, 6, user),
            (4, 4, NOBODY),
            (16, 6, NOBODY),
            (32, 0, NOBODY),
        ] {
            bytes.extend(tag.to_le_bytes());
            bytes.extend(rights.to_le_bytes());
            bytes.extend(id.to_le_bytes());
        }
        bytes
    }

    #[cfg(target_os = "linux")]
    #[test]
    fn attributes_and_acls_stay_and_the_folder_adds_none() {
        const ACL: &str = "system.posix_acl_access";
        let folder = tempfile::tempdir().unwrap();
        let shared = folder.path().join("shared.toml");
        let private = folder.path().join("private.toml");
        fs::write(&shared, "old").unwrap();
        fs::write(&private, "old").unwrap();
        xattr::set(&shared, "user.course", b"logistics").unwrap();
        xattr::set(&shared, ACL, &access_list(1234)).unwrap();
        xattr::set(
            folder.path(),
            "system.posix_acl_default",
            &access_list(4321),
        )
        .unwrap();

        write_bytes(&shared, b"new").unwrap();
        write_bytes(&private, b"new").unwrap();
        assert_eq!(
            xattr::get(&shared, "user.course").unwrap().unwrap(),
            b"logistics"
        );
        assert_eq!(xattr::get(&shared, ACL).unwrap(), Some(access_list(1234)));
        assert_eq!(xattr::get(&private, ACL).unwrap(), None);
    }
}
