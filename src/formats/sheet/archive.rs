//! Sees that the zip archive of an xlsx or ods file is within the limits, before any parser does.

use std::io::{Cursor, Read};

use memchr::memmem;
use zip::ZipArchive;

use super::book::damaged;
use crate::base::lang::phrase;
use crate::formats::Diagnostic;
use crate::formats::limits::{self, workbook_too_large};

const PIECE_BYTES: usize = 1 << 16;

/// What shows as the parts are unpacked.
#[derive(Default)]
pub(super) struct Unpacked {
    /// Asking calamine for the merged cells parses each sheet a second time.
    pub has_merges: bool,
    cells: usize,
    bytes: u64,
}

/// Goes by the sizes that the parts declare, then unpacks each to see that it told the truth.
pub(super) fn check_size(archive: &mut ZipArchive<Cursor<&[u8]>>) -> Result<Unpacked, Diagnostic> {
    if archive.len() > limits::WORKBOOK_PARTS {
        return Err(workbook_too_large());
    }
    if archive.decompressed_size().unwrap_or(0) > u128::from(limits::UNPACKED_BYTES) {
        return Err(past(limits::UNPACKED_BYTES));
    }
    let mut unpacked = Unpacked::default();
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(damaged)?;
        let name = String::from_utf8_lossy(part.name_raw()).to_lowercase();
        unpacked.add_part(&name, part)?;
    }
    Ok(unpacked)
}

impl Unpacked {
    fn add_part(&mut self, name: &str, part: impl Read) -> Result<(), Diagnostic> {
        let limit = limit_of_part(name);
        let room = limit.min(limits::UNPACKED_BYTES - self.bytes);
        let mut part = part.take(room + 1);
        let mut piece = vec![0; PIECE_BYTES];
        let mut size = 0;
        while let count @ 1.. = part.read(&mut piece).map_err(damaged)? {
            size += count as u64;
            // The word comes three times at least, so the end of a piece cannot hide it.
            self.has_merges |= memmem::find(&piece[..count], b"mergeCell").is_some();
            if name.contains("worksheets/") {
                self.cells += count_cells(&piece[..count]);
            }
            if self.cells > limits::WORKBOOK_CELLS {
                return Err(workbook_too_large());
            }
        }
        if size > room {
            return Err(past(limit));
        }
        self.bytes += size;
        Ok(())
    }
}

fn limit_of_part(name: &str) -> u64 {
    let of_strings = ["strings.xml", "workbook.xml", ".rels"];
    if name.ends_with("styles.xml") {
        limits::UNPACKED_STYLES_BYTES
    } else if of_strings.iter().any(|ending| name.ends_with(ending)) {
        limits::UNPACKED_STRINGS_BYTES
    } else {
        limits::UNPACKED_BYTES
    }
}

fn past(limit: u64) -> Diagnostic {
    phrase!(sheet_unpacked_too_large, mib = limit / limits::MIB).into()
}

/// Counts the `<c>` tags in a piece of an xlsx sheet, many times faster than parsing them.
fn count_cells(xml: &[u8]) -> usize {
    let ends_name = |&at: &usize| matches!(xml.get(at + 2), Some(b' ' | b'>' | b'/'));
    memmem::find_iter(xml, "<c").filter(ends_name).count()
}

#[cfg(test)]
mod tests {
    #[test]
    fn cells_are_counted_and_columns_are_not() {
        assert_eq!(
            super::count_cells(br#"<cols><col/></cols><row><c r="A1"><v>1</v></c><c/><c></c>"#),
            3
        );
    }
}
