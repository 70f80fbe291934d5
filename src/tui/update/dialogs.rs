//! The keys of prompts, questions, menus and the help.

use crossterm::event::KeyCode;
use tui_input::{Input, InputRequest};

use super::ESCAPE;
use crate::base::text::{is_unprintable, printable};
use crate::formats::toml::Edit;
use crate::model::Side;
use crate::tui::App;
use crate::tui::dialog::{After, Ask, Dialog, Ending, Menu, Prompt, Purpose};
use crate::tui::keymap::{Intent, Key, intent_of};

/// No name or figure is longer, and a stray paste could be.
const LONGEST_INPUT: usize = 1000;
const PAGE: isize = 10;

/// `s` is for "sí".
pub(super) fn yes_or_no(key: Key) -> Option<bool> {
    match key {
        Key::Plain(KeyCode::Char('y' | 'Y' | 's' | 'S')) => Some(true),
        Key::Plain(KeyCode::Char('n' | 'N')) => Some(false),
        _ => None,
    }
}

fn input_request(key: Key) -> Option<InputRequest> {
    Some(match key {
        Key::Plain(KeyCode::Char(c)) if !is_unprintable(c) => InputRequest::InsertChar(c),
        Key::Plain(KeyCode::Backspace) => InputRequest::DeletePrevChar,
        Key::Plain(KeyCode::Delete) => InputRequest::DeleteNextChar,
        Key::Plain(KeyCode::Left) => InputRequest::GoToPrevChar,
        Key::Plain(KeyCode::Right) => InputRequest::GoToNextChar,
        Key::Plain(KeyCode::Home) | Key::Ctrl('a') => InputRequest::GoToStart,
        Key::Plain(KeyCode::End) | Key::Ctrl('e') => InputRequest::GoToEnd,
        Key::Ctrl('w') => InputRequest::DeletePrevWord,
        Key::Ctrl('u') => InputRequest::DeleteLine,
        _ => return None,
    })
}

/// How far a key moves a selection or a page.
fn scroll_of(key: Key) -> Option<isize> {
    Some(match intent_of(key)? {
        Intent::Up => -1,
        Intent::Down | Intent::NextTie => 1,
        Intent::PageUp => -PAGE,
        Intent::PageDown | Intent::Step => PAGE,
        Intent::First => isize::MIN / 2,
        Intent::Last => isize::MAX / 2,
        _ => return None,
    })
}

impl Prompt {
    fn take(&mut self, request: InputRequest) {
        let inserts = matches!(request, InputRequest::InsertChar(_));
        if std::mem::take(&mut self.fresh) && inserts {
            self.input = Input::default();
        }
        if !inserts || self.input.value().len() < LONGEST_INPUT {
            self.input.handle(request);
        }
    }
}

impl App {
    /// `dialog` has been taken out of the app, and goes back in unless the key closes it.
    pub(super) fn dialog_key(&mut self, dialog: Dialog, key: Key) {
        match dialog {
            Dialog::Prompt(prompt) => self.prompt_key(prompt, key),
            Dialog::Ask(ask) => self.ask_key(ask, key),
            Dialog::Menu(menu) => self.menu_key(menu, key),
            Dialog::Help { scroll } => {
                self.dialog = scroll_of(key).map(|by| Dialog::Help {
                    scroll: scroll.saturating_add_signed(by),
                })
            }
        }
    }

    fn prompt_key(&mut self, mut prompt: Prompt, key: Key) {
        match (key, &prompt.purpose) {
            (ESCAPE, _) => return,
            (Key::Plain(KeyCode::Enter), _) | (Key::Plain(KeyCode::Tab), Purpose::Fill(_)) => {
                return self.accept(prompt);
            }
            // So a row of a book can be typed as it is printed, with any number of spaces.
            (Key::Plain(KeyCode::Char(' ')), Purpose::Fill(_)) if !prompt.fresh => {
                return self.accept(prompt);
            }
            (Key::Plain(KeyCode::Char(' ')), Purpose::Fill(_)) => {}
            (Key::Plain(KeyCode::BackTab | KeyCode::Up), &Purpose::Fill(target)) => {
                return self.fill_from(Some(target), -1);
            }
            (Key::Plain(KeyCode::Backspace | KeyCode::Left), &Purpose::Fill(target))
                if prompt.fresh =>
            {
                return self.fill_from(Some(target), -1);
            }
            _ => input_request(key)
                .into_iter()
                .for_each(|request| prompt.take(request)),
        }
        self.dialog = Some(Dialog::Prompt(prompt));
    }

    /// Acts on what was typed. If that is refused, the prompt stays, with the reason.
    pub(super) fn accept(&mut self, prompt: Prompt) {
        let typed = prompt.input.value();
        let outcome = match prompt.purpose.clone() {
            Purpose::Figure(_) | Purpose::Name(_) | Purpose::Title if prompt.fresh => Ok(()),
            Purpose::Figure(target) => self.set_figure(target, typed),
            Purpose::Fill(target) => self
                .set_figure(target, typed)
                .map(|()| self.fill_from(Some(target), 1)),
            Purpose::Size => self.set_size(typed),
            Purpose::Name(_) if typed.trim().is_empty() => Err(crate::base::lang::phrase!(
                "a name cannot be empty",
                "un nombre no puede estar vacío"
            )),
            Purpose::Name(line) => self.edit(&Edit::Name(line, typed.trim().to_owned())),
            Purpose::Title => self.edit(&Edit::Title(typed.trim().to_owned())),
            Purpose::SaveAs(after) => self.save_as(typed, after),
            Purpose::Export => self.export_as(typed),
        };
        if let Err(cause) = outcome {
            self.refuse(cause.get(self.lang()));
            self.dialog = Some(Dialog::Prompt(prompt));
        }
    }

    pub(super) fn paste(&mut self, text: &str) {
        let is_block = text.trim().contains(['\t', '\r', '\n']);
        let asking = self.is_asking();
        let outcome = match &mut self.dialog {
            Some(Dialog::Prompt(Prompt {
                purpose: Purpose::Size,
                ..
            })) if is_block => self.paste_problem(text),
            Some(Dialog::Prompt(Prompt {
                purpose: Purpose::Figure(_) | Purpose::Fill(_),
                ..
            })) if is_block => self.paste_block(text),
            Some(Dialog::Prompt(prompt)) => {
                return printable(text.trim())
                    .chars()
                    .take(LONGEST_INPUT)
                    .for_each(|c| prompt.take(InputRequest::InsertChar(c)));
            }
            None if !asking => self.paste_block(text),
            _ => return,
        };
        match outcome {
            Ok(()) => self.dialog = None,
            Err(cause) => self.refuse(cause.get(self.lang())),
        }
    }

    fn ask_key(&mut self, ask: Ask, key: Key) {
        let side = match key {
            // `f` is for "fila".
            Key::Plain(KeyCode::Char('r' | 'f')) => Some(Side::Row),
            Key::Plain(KeyCode::Char('c')) => Some(Side::Col),
            _ => None,
        };
        let saves = matches!(ask, Ask::Unsaved(_)) && intent_of(key) == Some(Intent::Save);
        match (ask, yes_or_no(key).or(saves.then_some(true)), side) {
            (Ask::Add(lines), _, Some(side)) => self.add_after(lines[side]),
            (Ask::Delete(lines), _, Some(side)) => self.delete(lines[side]),
            (Ask::Unsaved(after), Some(true), _) => self.save(after),
            (Ask::Unsaved(After::Editor), Some(false), _) => {}
            (Ask::Unsaved(after), Some(false), _) => self.proceed(after),
            (Ask::Overwrite(path, after), Some(true), _) => self.save_at(&path, after),
            (Ask::OverwriteExport(path) | Ask::OverwriteWorkbook(path), Some(true), _) => {
                self.export_at(&path)
            }
            (Ask::EndRound(ending), Some(true), _) => self.carry_out(ending),
            (Ask::Reload(outside), Some(true), _) => self.reload(*outside),
            (Ask::Recover(recovered), Some(true), _) => self.recover(recovered),
            (Ask::Recover(recovered), Some(false), _) => {
                recovered.discard();
                self.ask_for_size_if_new();
            }
            (
                Ask::Overwrite(..)
                | Ask::OverwriteExport(_)
                | Ask::OverwriteWorkbook(_)
                | Ask::Reload(_)
                | Ask::EndRound(_),
                Some(false),
                _,
            ) => {}
            _ if key == ESCAPE => self.ask_for_size_if_new(),
            (Ask::Unsaved(after), ..) => self.dialog = Some(Dialog::Ask(Ask::Unsaved(after))),
            _ if intent_of(key) == Some(Intent::Quit) => {
                self.end_round_for(Ending::Leave(After::Quit))
            }
            (ask, ..) => self.dialog = Some(Dialog::Ask(ask)),
        }
    }

    fn menu_key(&mut self, mut menu: Menu, key: Key) {
        match intent_of(key) {
            Some(Intent::Edit) => menu.rows[menu.selected]
                .pick
                .take()
                .into_iter()
                .for_each(|pick| self.take_pick(pick)),
            Some(Intent::Quit | Intent::Methods | Intent::Compare | Intent::Open) => {}
            _ if key == ESCAPE => {}
            _ => {
                menu.select_by(scroll_of(key).unwrap_or(0));
                self.dialog = Some(Dialog::Menu(menu));
            }
        }
    }
}
