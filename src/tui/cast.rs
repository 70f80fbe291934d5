//! The real screens as an asciicast (version 2), drawn without a terminal.

use std::io::{self, Write};

use ratatui::layout::Rect;
use serde_json::json;

use super::keymap::Intent;
use super::painter::Painter;
use super::panes::{Context, MapView, Screen, Stage};
use super::session::{Home, OpenFile, Session, Settings};
use crate::explain::Voice;
use crate::formats::toml::Document;
use crate::stepper::Timeline;

const SCREEN: Rect = Rect::new(0, 0, 80, 24);
const SECONDS_PER_STEP: f64 = 3.0;
const SHOW_CURSOR_BELOW: &str = "\x1b[24;1H\x1b[?25h";

/// What an asciicast shows above the explanation.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum CastView {
    Table,
    Map,
}

impl CastView {
    pub(super) fn like(stage: &Stage) -> Self {
        match stage.opened_by() {
            Some(Intent::Map) => CastView::Map,
            _ => CastView::Table,
        }
    }
}

/// Writes a screen for each position of `timeline`, on to the optimum, with a marker at each step.
pub(crate) fn write_cast(out: &mut dyn Write, timeline: Timeline, voice: Voice) -> io::Result<()> {
    write_cast_of(CastView::Table, out, timeline, voice)
}

pub(super) fn write_cast_of(
    view: CastView,
    out: &mut dyn Write,
    timeline: Timeline,
    voice: Voice,
) -> io::Result<()> {
    let mut session = session_of(timeline, voice);
    let mut screen = Screen::default();
    if view == CastView::Map {
        screen.stage.toggle(Intent::Map, MapView);
    }
    let header = json!({
        "version": 2,
        "width": SCREEN.width,
        "height": SCREEN.height,
        "title": session.narrator().title().unwrap_or_else(|| "cartage".to_owned()),
        "env": {"TERM": "xterm-256color"},
    });
    writeln!(out, "{header}")?;

    let mut painter = Painter::default();
    let mut time = 0.0;
    for taken in 0.. {
        session.jump_to(taken);
        if let Some(step) = session.timeline().and_then(Timeline::last) {
            let marker = format!("{taken}. {}", session.narrator().headline(step));
            writeln!(out, "{}", json!([time, "m", voice.shown(&marker)]))?;
        }
        screen.fit(&mut session, None, SCREEN);
        let drawn = screen.draw(
            Context {
                session: &session,
                dialog: None,
            },
            SCREEN,
        );
        writeln!(out, "{}", json!([time, "o", painter.paint(drawn)]))?;
        time += SECONDS_PER_STEP;
        if session.next_step().is_none() {
            break;
        }
    }
    // The last screen stays twice as long.
    writeln!(
        out,
        "{}",
        json!([time + SECONDS_PER_STEP, "o", SHOW_CURSOR_BELOW])
    )
}

fn session_of(timeline: Timeline, voice: Voice) -> Session {
    let solver = timeline.solver();
    let settings = Settings {
        voice,
        colour: true,
        ..Settings::default()
    };
    let document = Document::new(solver.tableau().problem().clone(), None);
    let file = OpenFile::holding(document, Home::Unnamed(""), &settings);
    Session::showing(file, timeline, settings)
}
