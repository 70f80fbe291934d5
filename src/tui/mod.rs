//! The full-screen program.
#![allow(unused)]
use crate::formats::{Loaded, ReadOptions, examples::Example};
pub(crate) enum Source {
    Example(&'static Example),
    Piped(Box<Loaded>),
    New(std::path::PathBuf),
    File { path: std::path::PathBuf, loaded: Box<Loaded>, options: ReadOptions },
}
pub(crate) struct Settings {
    pub voice: crate::explain::Voice,
    pub method: crate::stepper::Method,
    pub play: bool,
    pub practice: bool,
    pub mouse: bool,
}
pub(crate) struct App;
impl App {
    pub(crate) fn start(_: Source, _: Settings) -> Result<App, String> {
        Err("the screen is not built yet".into())
    }
}
pub(crate) fn run(_: App) -> std::io::Result<Option<String>> {
    Err(std::io::ErrorKind::Unsupported.into())
}
pub(crate) fn has_keyboard() -> bool {
    true
}
pub(crate) fn write_cast(
    _: &mut dyn std::io::Write,
    _: crate::stepper::Timeline,
    _: crate::explain::Voice,
) -> std::io::Result<()> {
    Err(std::io::ErrorKind::Unsupported.into())
}
