//! Keys go in and screens come out, with no terminal. `tests/terminal` has what needs a real one.

mod clipping;
mod conventions;
mod editing;
mod getting_around;
mod limits;
mod matching;
mod own_moves;
mod practice;
mod robustness;
mod screens;
mod typing;
mod without_steps;
mod zoom;

use std::path::Path;
use std::time::Instant;

use crossterm::event::{Event, KeyCode, KeyEvent, KeyModifiers};
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::cursor::Cursor;
use super::draw::Drawn;
use super::{App, Settings, Source};
use crate::base::progress::Progress;
use crate::base::text::width;
use crate::formats::examples::EXAMPLES;
use crate::formats::{ReadOptions, read_bytes, read_file};
use crate::model::Cell;
use crate::stepper::{Method, MethodLayers};

struct User(App);

fn settings(method: impl Into<Method>) -> Settings {
    Settings {
        layers: MethodLayers {
            flags: method.into().changes_from(Method::default()),
            ..MethodLayers::default()
        },
        colour: true,
        ..Settings::default()
    }
}

impl User {
    fn of_example(name: &str, settings: Settings) -> User {
        let example = EXAMPLES
            .iter()
            .find(|example| example.name == name)
            .unwrap();
        User(App::start(Source::Example(example), settings).unwrap())
    }

    fn of_text(text: &str, settings: Settings) -> User {
        let loaded = read_bytes(
            text.as_bytes(),
            "a.toml",
            &ReadOptions::default(),
            &Progress::default(),
        );
        User(App::start(Source::Piped(Box::new(loaded.unwrap())), settings).unwrap())
    }

    fn of_file(path: &Path) -> User {
        User::of_file_with(path, Settings::default())
    }

    fn of_file_with(path: &Path, settings: Settings) -> User {
        let options = ReadOptions::default();
        let loaded = Box::new(read_file(path, &options, &Progress::default()).unwrap());
        User(
            App::start(
                Source::File {
                    path: path.to_owned(),
                    loaded,
                    options,
                },
                settings,
            )
            .unwrap(),
        )
    }

    /// Handles `event` and waits for the work that it starts.
    fn send(&mut self, event: Event) -> &mut Self {
        self.0.handle(event);
        while self.0.is_busy() {
            self.0.tick(Instant::now());
        }
        self
    }

    /// `\n` is Enter, `\t` Tab, `⎋` Esc, `⌫` Backspace, `⇤` Shift-Tab, an arrow its key, and any other control character a Ctrl key.
    fn keys(&mut self, keys: &str) -> &mut Self {
        for key in keys.chars() {
            self.send(Event::Key(match key {
                '\n' => KeyCode::Enter.into(),
                '\t' => KeyCode::Tab.into(),
                '⎋' => KeyCode::Esc.into(),
                '←' => KeyCode::Left.into(),
                '↓' => KeyCode::Down.into(),
                '↑' => KeyCode::Up.into(),
                '→' => KeyCode::Right.into(),
                '⇤' => KeyCode::BackTab.into(),
                '⌫' => KeyCode::Backspace.into(),
                '\x01'..='\x1a' => KeyEvent::new(
                    KeyCode::Char((key as u8 + 96) as char),
                    KeyModifiers::CONTROL,
                ),
                _ => KeyCode::Char(key).into(),
            }));
        }
        self
    }

    fn point_at(&mut self, cell: Cell) -> &mut Self {
        self.0.session.cursor = Cursor::Cell(cell);
        self
    }

    fn drawn(&mut self, columns: u16, lines: u16) -> Drawn {
        self.0.fit(Rect::new(0, 0, columns, lines));
        self.0.draw()
    }

    fn buffer(&mut self, columns: u16, lines: u16) -> Buffer {
        self.drawn(columns, lines).buffer
    }

    fn screen_of(&mut self, columns: u16, lines: u16) -> String {
        let buffer = self.buffer(columns, lines);
        let line = |y| {
            let mut text = String::new();
            let mut x = 0;
            while x < columns {
                text += buffer[(x, y)].symbol();
                x += width(buffer[(x, y)].symbol()).max(1) as u16;
            }
            text.trim_end().to_owned()
        };
        (0..lines).map(line).collect::<Vec<_>>().join("\n")
    }

    fn screen(&mut self) -> String {
        self.screen_of(80, 24)
    }

    /// Whether the screen holds `words`, however they are wrapped.
    fn shows(&mut self, words: &str) -> bool {
        let squeezed = |text: &str| text.split_whitespace().collect::<Vec<_>>().join(" ");
        squeezed(&self.screen()).contains(&squeezed(words))
    }

    #[track_caller]
    fn sees(&mut self, words: &str) -> &mut Self {
        assert!(self.shows(words), "`{words}` is not on:\n{}", self.screen());
        self
    }
}
