//! The real screens as an asciicast (version 2), drawn without a terminal.

use std::io::{self, Write};

use ratatui::layout::Rect;
use serde_json::json;

use super::open_file::{Home, OpenFile};
use super::painter::Painter;
use super::{App, Settings};
use crate::explain::Voice;
use crate::formats::toml::Document;
use crate::stepper::Timeline;

const SCREEN: Rect = Rect::new(0, 0, 80, 24);
const SECONDS_PER_STEP: usize = 3;
const SHOW_CURSOR_BELOW: &str = "\x1b[24;1H\x1b[?25h";

/// Writes a screen for each position of `timeline`, on to the optimum, with a marker at each step.
pub(crate) fn write_cast(
    out: &mut dyn Write,
    mut timeline: Timeline,
    voice: Voice,
    show_map: bool,
) -> io::Result<()> {
    timeline.seek(0);
    let solver = timeline.solver();
    let settings = Settings {
        voice,
        method: solver.method(),
        colour: true,
        ..Settings::default()
    };
    let document = Document::new(solver.tableau().problem().clone(), None);
    let mut app = App::showing(
        OpenFile::holding(document, Home::Unnamed(""), &settings),
        timeline,
        settings,
    );

    app.show_map = show_map;
    let title = app
        .narrator()
        .title()
        .unwrap_or_else(|| "cartage".to_owned());
    let header = json!({"version": 2, "width": SCREEN.width, "height": SCREEN.height, "title": title, "env": {"TERM": "xterm-256color"}});
    writeln!(out, "{header}")?;
    let mut painter = Painter::default();
    loop {
        app.arrive();
        let taken = app.timeline.taken();
        let time = (taken * SECONDS_PER_STEP) as f64;
        if let Some(step) = app.timeline.last() {
            writeln!(
                out,
                "{}",
                json!([
                    time,
                    "m",
                    voice.shown(&format!("{taken}. {}", app.narrator().headline(step)))
                ])
            )?;
        }
        writeln!(
            out,
            "{}",
            json!([time, "o", painter.paint(&mut app, SCREEN)])
        )?;
        if !app.timeline.forward() {
            return writeln!(
                out,
                "{}",
                json!([time + 2.0 * SECONDS_PER_STEP as f64, "o", SHOW_CURSOR_BELOW])
            );
        }
    }
}
