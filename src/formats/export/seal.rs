//! Tells our own workbooks, which may be replaced, from those that hold somebody's work.
//!
//! An xlsx file is a zip archive. Ours carry a checksum of all their parts in the archive's comment. A program that
//! saves the workbook again either drops the comment or changes a part, and so breaks the seal.

use std::fs::File;
use std::io::{self, Cursor, Read, Seek};
use std::path::Path;

use zip::result::ZipResult;
use zip::{ZipArchive, ZipWriter};

use crate::formats::sheet::workbook::is_workbook;

/// Whether `path` holds a workbook other than one that we wrote and nobody has saved since.
pub(crate) fn is_foreign_workbook(path: &Path) -> bool {
    if !path.is_file() {
        return false;
    }
    let Ok(file) = File::open(path) else {
        // A file that cannot be read can still be replaced, so its name has to tell.
        return path
            .extension()
            .is_some_and(|extension| extension.eq_ignore_ascii_case("xlsx"));
    };
    let mut start = [0; 4];
    (&file).read_exact(&mut start).is_ok()
        && is_workbook(&start)
        && !is_sealed(&file).unwrap_or(false)
}

/// The bytes of an xlsx file, with the seal added.
pub(super) fn sealed(workbook: Vec<u8>) -> io::Result<Vec<u8>> {
    let seal = seal_of(&mut ZipArchive::new(Cursor::new(&workbook))?)?;
    let mut writer = ZipWriter::new_append(Cursor::new(workbook))?;
    writer.set_comment(seal)?;
    Ok(writer.finish()?.into_inner())
}

fn is_sealed(file: &File) -> ZipResult<bool> {
    let mut archive = ZipArchive::new(file)?;
    Ok(seal_of(&mut archive)?.as_bytes() == archive.comment())
}

/// Adds up the checksums that the archive already has for its parts, so that nothing is unpacked.
fn seal_of(archive: &mut ZipArchive<impl Read + Seek>) -> ZipResult<String> {
    let mut sum = 0_u64;
    for part in 0..archive.len() {
        sum += u64::from(archive.by_index_raw(part)?.crc32());
    }
    Ok(format!("cartage {} {sum:x}", archive.len()))
}
