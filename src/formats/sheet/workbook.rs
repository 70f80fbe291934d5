//! Tells xlsx, xls and ods files apart, and hands each to its reader.

use std::io::Cursor;
use std::panic::{self, AssertUnwindSafe};
use std::sync::{Arc, Mutex, PoisonError};
use std::thread;

use zip::ZipArchive;

use super::book::{Book, damaged};
use super::{Sheet, archive, ods, xls, xlsx};
use crate::base::progress::Progress;
use crate::formats::Diagnostic;

const ZIP_SIGNATURE: &[u8] = b"PK\x03\x04";
const XLS_SIGNATURE: &[u8] = b"\xd0\xcf\x11\xe0";

pub(in crate::formats) fn is_workbook(start: &[u8]) -> bool {
    start.starts_with(ZIP_SIGNATURE) || start.starts_with(XLS_SIGNATURE)
}

/// The sheets of a workbook, in order.
pub(in crate::formats) fn read(
    bytes: &[u8],
    progress: &Progress,
) -> Result<Vec<Sheet>, Diagnostic> {
    let mut book = Book::new(progress);
    progress.begin(0);
    without_panic(|| fill(&mut book, bytes))?;
    Ok(book.into_sheets())
}

fn fill(book: &mut Book<'_>, bytes: &[u8]) -> Result<(), Diagnostic> {
    if bytes.starts_with(XLS_SIGNATURE) {
        return xls::read(bytes, book);
    }
    let mut zip = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let unpacked = archive::check_size(&mut zip)?;
    match zip.by_name("content.xml") {
        Ok(content) => ods::read(content, book),
        Err(_) => xlsx::read(bytes, &unpacked, book),
    }
}

/// calamine indexes past the end of some damaged files. That must be an error like any other, so the panic
/// hook, which prints and may close the screen, is kept from hearing of it.
fn without_panic(work: impl FnOnce() -> Result<(), Diagnostic>) -> Result<(), Diagnostic> {
    static HOOK_IN_USE: Mutex<()> = Mutex::new(());
    let _turn = HOOK_IN_USE.lock().unwrap_or_else(PoisonError::into_inner);
    let hook = Arc::new(panic::take_hook());
    let reader = thread::current().id();
    let for_others = Arc::clone(&hook);
    panic::set_hook(Box::new(move |info| {
        if thread::current().id() != reader {
            for_others(info);
        }
    }));
    let outcome = panic::catch_unwind(AssertUnwindSafe(work));
    drop(panic::take_hook());
    panic::set_hook(
        Arc::try_unwrap(hook).unwrap_or_else(|shared| Box::new(move |info| shared(info))),
    );
    outcome.unwrap_or_else(|_| Err(damaged("…")))
}
