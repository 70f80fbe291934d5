//! Events become changes of state. This file routes them; the others hold what each kind of key does.

mod changes;
mod dialogs;
mod editing;
mod export;
mod files;
mod lesson;
mod menus;
mod stepping;

use std::time::Instant;

use crossterm::event::{
    Event, KeyCode, KeyEventKind, KeyModifiers, MouseButton, MouseEvent, MouseEventKind,
};
use ratatui::layout::Position;

use super::App;
use super::app::{Request, Tone, WhatIf};
use super::cursor::{Clickable, Follow};
use super::dialog::{After, Ask, Dialog, Ending};
use super::keymap::{Intent, Key, intent_of};
use crate::base::lang::{Lang, say};
use crate::explain::IndexSign;
use crate::model::Side;

const ESCAPE: Key = Key::Plain(KeyCode::Esc);
const INTERRUPT: Key = Key::Ctrl('c');

impl App {
    /// Returns whether the screen may have changed.
    pub(super) fn handle(&mut self, event: Event) -> bool {
        let key = match &event {
            Event::Key(key) if key.kind == KeyEventKind::Release => return false,
            Event::Key(key) => Some(Key::of(*key)),
            Event::Mouse(MouseEvent {
                kind: MouseEventKind::Moved | MouseEventKind::Drag(_) | MouseEventKind::Up(_),
                ..
            })
            | Event::FocusGained
            | Event::FocusLost => return false,
            Event::Resize(..) => return true,
            Event::Mouse(_) | Event::Paste(_) => None,
        };
        if self.work.is_some() {
            let quits = self.waiting.is_empty() && key.and_then(intent_of) == Some(Intent::Quit);
            if !matches!(key, Some(ESCAPE | INTERRUPT)) && !quits {
                self.waiting.push_back(event);
                return false;
            }
            self.interrupt();
            if matches!(key, Some(ESCAPE | INTERRUPT)) {
                return true;
            }
        }
        match (event, key) {
            (_, Some(key)) => self.press(key),
            (Event::Paste(text), _) => self.paste(&text),
            (Event::Mouse(mouse), _) => self.point(mouse),
            _ => {}
        }
        self.carry_on();
        true
    }

    /// Lets time pass: long work goes on, and a demo steps. Returns whether the screen may have changed.
    pub(super) fn tick(&mut self, now: Instant) -> bool {
        if self.work.is_none() {
            return self.play_if_due(now);
        }
        self.carry_on();
        while self.work.is_none()
            && self.request.is_none()
            && let Some(event) = self.waiting.pop_front()
        {
            self.handle(event);
        }
        true
    }

    fn interrupt(&mut self) {
        self.work = None;
        self.waiting.clear();
        if let WhatIf::Wanted = self.what_if {
            self.what_if = WhatIf::Off;
        }
        self.decline("Interrupted.", "Interrumpido.");
    }

    fn press(&mut self, key: Key) {
        if key == Key::Ctrl('z') {
            return self.act(Intent::Suspend);
        }
        let feedback = self.message.take();
        let confirms_quit = matches!(
            self.dialog,
            Some(Dialog::Ask(Ask::EndRound(Ending::Leave(After::Quit))))
        );
        if confirms_quit && intent_of(key) == Some(Intent::Quit) {
            self.dialog = None;
            return self.leave_for(After::Quit);
        }
        if key == INTERRUPT {
            self.dialog = None;
        }
        if let Some(dialog) = self.dialog.take() {
            return self.dialog_key(dialog, key);
        }
        if self.lesson_key(key) {
            // The tutor's last words stay while the student types an answer.
            self.message = self.message.take().or(feedback);
        } else if let Some(intent) = intent_of(key) {
            self.message = feedback.filter(|_| self.is_asking());
            self.act(intent);
        } else if key == ESCAPE {
            (self.walk, self.demo.due) = (None, None);
        }
    }

    fn act(&mut self, intent: Intent) {
        if self.is_asking() && !lesson::goes_with_practice(intent) {
            return self.decline(
                "That would give the answer away. P ends the practice.",
                "Eso desvelaría la respuesta. P termina la práctica.",
            );
        }
        if intent != Intent::WalkLoop {
            self.walk = None;
        }
        if !matches!(
            intent,
            Intent::Play | Intent::Faster | Intent::Slower | Intent::Map | Intent::Language
        ) {
            self.demo.due = None;
        }
        let page = self.viewport.shown.rows.max(1) as isize;
        match intent {
            // Space also asks for hints, so one press too many must not wipe the score.
            Intent::Step if self.lesson.is_some() => {}
            Intent::Step => self.step(),
            Intent::Back => self.seek(self.timeline.taken().saturating_sub(1)),
            Intent::First => self.seek(0),
            Intent::Last => self.seek(usize::MAX),
            Intent::PreviousPhase => self.change_phase(false),
            Intent::NextPhase => self.change_phase(true),
            Intent::Play => self.toggle_play(),
            Intent::Faster => self.change_pace(1),
            Intent::Slower => self.change_pace(-1),
            Intent::Up => self.move_cursor(Side::Row, -1),
            Intent::Down => self.move_cursor(Side::Row, 1),
            Intent::Left => self.move_cursor(Side::Col, -1),
            Intent::Right => self.move_cursor(Side::Col, 1),
            Intent::PageUp => self.move_cursor(Side::Row, -page),
            Intent::PageDown => self.move_cursor(Side::Row, page),
            Intent::OwnMove => self.own_move(),
            Intent::NextTie => self.next_tie(),
            Intent::WalkLoop => self.walk_loop(),
            Intent::AnotherOptimum => self.another_optimum(),
            Intent::Ranges => self.toggle_ranges(),
            Intent::Map => self.show_map = !self.show_map,
            Intent::Methods => self.open_methods(),
            Intent::Compare => self.begin_compare(),
            Intent::Practice => self.toggle_practice(),
            Intent::Edit => self.begin_edit(self.cursor),
            Intent::Title => self.begin_edit(super::cursor::Cursor::Title),
            Intent::Add => self.end_round_for(Ending::Add),
            Intent::Delete => self.end_round_for(Ending::Delete),
            Intent::Undo => self.end_round_for(Ending::Undo),
            Intent::Redo => self.end_round_for(Ending::Redo),
            Intent::Save => self.save(After::Stay),
            Intent::SaveAs => self.ask_for_name(After::Stay),
            Intent::Open => self.open_picker(),
            Intent::New => self.end_round_for(Ending::Leave(After::New)),
            Intent::Editor => self.leave_for(After::Editor),
            Intent::Export => self.ask_for_export(),
            Intent::Language => {
                self.settings.voice.lang = if self.lang() == Lang::En {
                    Lang::Es
                } else {
                    Lang::En
                };
                self.message = None;
            }
            Intent::IndexSign => self.flip_index_sign(),
            Intent::Mouse => self.toggle_mouse(),
            Intent::Suspend => self.request = Some(Request::Suspend),
            Intent::Help => self.dialog = Some(Dialog::Help { scroll: 0 }),
            Intent::Quit => self.end_round_for(Ending::Leave(After::Quit)),
        }
    }

    fn move_cursor(&mut self, side: Side, by: isize) {
        self.cursor = self.cursor.moved(side, by, self.shown_size());
        self.viewport.follow = Follow::Cursor;
    }

    fn flip_index_sign(&mut self) {
        self.settings.voice.index = match self.settings.voice.index {
            IndexSign::CostMinusPrices => IndexSign::PricesMinusCost,
            IndexSign::PricesMinusCost => IndexSign::CostMinusPrices,
        };
        let (formula, improving) = (
            self.narrator().index_formula(),
            self.narrator().improving_sign(),
        );
        let text = say!(
            self.lang(),
            "The index is now {formula}: a {improving} one improves the plan.",
            "El índice es ahora {formula}: uno {improving} mejora el plan."
        );
        self.tell(Tone::Plain, text);
    }

    fn toggle_mouse(&mut self) {
        self.settings.mouse = !self.settings.mouse;
        if self.settings.mouse {
            self.decline(
                "The mouse selects and scrolls.",
                "El ratón selecciona y desplaza.",
            );
        } else {
            self.decline(
                "The mouse is the terminal's again, for selecting text.",
                "El ratón vuelve al terminal, para seleccionar texto.",
            );
        }
    }

    fn point(&mut self, mouse: MouseEvent) {
        let sideways = mouse.modifiers.contains(KeyModifiers::SHIFT);
        let (side, by) = match mouse.kind {
            MouseEventKind::Down(MouseButton::Left) => {
                return self.click(Position::new(mouse.column, mouse.row));
            }
            MouseEventKind::ScrollUp => (if sideways { Side::Col } else { Side::Row }, -1),
            MouseEventKind::ScrollDown => (if sideways { Side::Col } else { Side::Row }, 1),
            MouseEventKind::ScrollLeft => (Side::Col, -1),
            MouseEventKind::ScrollRight => (Side::Col, 1),
            _ => return,
        };
        match &mut self.dialog {
            Some(Dialog::Menu(menu)) => menu.select_by(by),
            Some(Dialog::Help { scroll }) => *scroll = scroll.saturating_add_signed(by),
            Some(_) => {}
            None => {
                self.viewport.first[side] = self.viewport.first[side].saturating_add_signed(by);
                self.viewport.follow = Follow::Nothing;
            }
        }
    }

    fn click(&mut self, position: Position) {
        match (self.viewport.target_at(position), &mut self.dialog) {
            (Some(Clickable::MenuRow(row)), Some(Dialog::Menu(menu))) if row < menu.rows.len() => {
                menu.selected = row;
                self.press(Key::Plain(KeyCode::Enter));
            }
            (Some(Clickable::Place(cursor)), None) => {
                (self.cursor, self.viewport.follow, self.walk) = (cursor, Follow::Cursor, None);
                self.keep_cursor_inside();
            }
            (Some(Clickable::Step(taken)), None) => self.end_round_for(Ending::Seek(taken)),
            _ => {}
        }
    }
}
