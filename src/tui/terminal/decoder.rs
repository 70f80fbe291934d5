//! From the bytes that a terminal sends to keys, clicks and pastes.
//!
//! A slow link may pause anywhere in an escape sequence, for any time. crossterm's decoder then hands the rest on
//! as letters, so that a pasted `q` quits. This one waits for the rest. Only a lone ESC cannot wait, because the Esc
//! key sends the same byte: it counts as that key after a quiet spell, and may still begin a sequence afterwards.
//! If it does, [`FALSE_ESCAPE`] says so.

use crossterm::event::{
    Event, KeyCode, KeyEvent, KeyModifiers, MouseButton, MouseEvent, MouseEventKind,
};

use crate::tui::keymap::FALSE_ESCAPE;

const ESC: u8 = 0x1b;
const CTRL_C: u8 = 0x03;
const PASTE_END: &[u8] = b"\x1b[201~";
/// The old form of mouse report adds this to each of its three numbers, to make them printable.
const OLD_MOUSE_OFFSET: u8 = 32;

#[derive(Default)]
pub(super) struct Decoder {
    state: State,
    /// The ESC that began the present sequence has been passed on as the Esc key.
    escape_passed_on: bool,
    events: Vec<Event>,
}

/// What the bytes so far have begun.
#[derive(Default)]
enum State {
    #[default]
    Nothing,
    /// A letter of several bytes.
    Letter(Vec<u8>),
    Escape,
    /// ESC, then `[` or `O`, then parameters.
    Sequence {
        opener: u8,
        parameters: String,
    },
    /// ESC `[[`, which the Linux console follows with one letter for F1 to F5.
    FunctionKey,
    /// ESC `[M`, which three bytes follow.
    OldMouseReport(Vec<u8>),
    Paste(Vec<u8>),
}

impl Decoder {
    /// Takes bytes that arrived together, and returns the events that they complete.
    pub(super) fn feed(&mut self, bytes: &[u8]) -> Vec<Event> {
        // The way out of a paste whose end never comes.
        if bytes == [CTRL_C] && matches!(self.state, State::Paste(_)) {
            self.state = State::Nothing;
            return Vec::new();
        }
        for &byte in bytes {
            self.state = self.next_state(byte);
        }
        std::mem::take(&mut self.events)
    }

    /// Takes note that nothing has arrived for a while, and returns the Esc key if one was held back.
    pub(super) fn quiet_spell(&mut self) -> Vec<Event> {
        if matches!(self.state, State::Escape) {
            self.pass_escape_on();
        }
        std::mem::take(&mut self.events)
    }

    fn next_state(&mut self, byte: u8) -> State {
        match std::mem::take(&mut self.state) {
            State::Nothing => self.begin(byte),
            State::Letter(bytes) => self.continue_letter(bytes, byte),
            State::Escape if matches!(byte, b'[' | b'O') => State::Sequence {
                opener: byte,
                parameters: String::new(),
            },
            State::Escape => {
                self.pass_escape_on();
                self.begin(byte)
            }
            State::Sequence { opener, parameters } => {
                self.continue_sequence(opener, parameters, byte)
            }
            State::FunctionKey => State::Nothing,
            State::OldMouseReport(bytes) => self.continue_old_mouse_report(bytes, byte),
            State::Paste(bytes) => self.continue_paste(bytes, byte),
        }
    }

    fn begin(&mut self, byte: u8) -> State {
        match byte {
            ESC => {
                self.escape_passed_on = false;
                return State::Escape;
            }
            0x80.. => return self.continue_letter(Vec::new(), byte),
            b'\r' => self.press(KeyCode::Enter),
            b'\t' => self.press(KeyCode::Tab),
            0x7f => self.press(KeyCode::Backspace),
            0x00..0x20 => {
                // Ctrl clears the upper bits of a letter: Ctrl-A is 1.
                let letter = char::from(byte | 0x40).to_ascii_lowercase();
                let key = KeyEvent::new(KeyCode::Char(letter), KeyModifiers::CONTROL);
                self.events.push(Event::Key(key));
            }
            _ => self.press(KeyCode::Char(byte.into())),
        }
        State::Nothing
    }

    fn continue_letter(&mut self, mut bytes: Vec<u8>, byte: u8) -> State {
        bytes.push(byte);
        match std::str::from_utf8(&bytes) {
            Ok(text) => {
                for letter in text.chars() {
                    self.press(KeyCode::Char(letter));
                }
                State::Nothing
            }
            Err(error) if error.error_len().is_none() => State::Letter(bytes),
            Err(_) if bytes.len() == 1 => State::Nothing,
            // What came before was not UTF-8, but this byte may be a key.
            Err(_) => self.begin(byte),
        }
    }

    fn continue_sequence(&mut self, opener: u8, mut parameters: String, byte: u8) -> State {
        match byte {
            b'0'..=b'?' => {
                parameters.push(byte.into());
                return State::Sequence { opener, parameters };
            }
            // No sequence holds a control character, so this one is a key.
            0x00..0x20 | 0x7f.. => return self.begin(byte),
            _ => {}
        }
        let code = special_key(&parameters, byte);
        if self.escape_passed_on {
            let is_known = code.is_some() || matches!((opener, byte), (b'[', b'[' | b'M'));
            if !is_known && parameters.is_empty() {
                // No key sends this, so it was typed: Esc, and later a word such as "Oslo".
                self.press(KeyCode::Char(opener.into()));
                self.press(KeyCode::Char(byte.into()));
                return State::Nothing;
            }
            self.press(FALSE_ESCAPE);
        }
        match (opener, parameters.as_str(), byte) {
            (b'[', "200", b'~') => return State::Paste(Vec::new()),
            (b'[', "", b'[') => return State::FunctionKey,
            (b'[', "", b'M') => return State::OldMouseReport(Vec::new()),
            (b'[', _, b'M') => self.events.extend(mouse_report(&parameters)),
            _ => self.events.extend(code.map(|code| Event::Key(code.into()))),
        }
        State::Nothing
    }

    fn continue_old_mouse_report(&mut self, mut bytes: Vec<u8>, byte: u8) -> State {
        bytes.push(byte.saturating_sub(OLD_MOUSE_OFFSET));
        let [button, column, row] = bytes[..] else {
            return State::OldMouseReport(bytes);
        };
        self.events
            .extend(mouse_event(button.into(), column.into(), row.into()));
        State::Nothing
    }

    fn continue_paste(&mut self, mut bytes: Vec<u8>, byte: u8) -> State {
        bytes.push(byte);
        let Some(text) = bytes.strip_suffix(PASTE_END) else {
            return State::Paste(bytes);
        };
        let text = String::from_utf8_lossy(text).into_owned();
        self.events.push(Event::Paste(text));
        State::Nothing
    }

    fn pass_escape_on(&mut self) {
        if !self.escape_passed_on {
            self.escape_passed_on = true;
            self.press(KeyCode::Esc);
        }
    }

    fn press(&mut self, code: KeyCode) {
        self.events.push(Event::Key(code.into()));
    }
}

/// The key whose sequence has these parameters and this last byte. Shift, Ctrl and Alt make no difference.
fn special_key(parameters: &str, last: u8) -> Option<KeyCode> {
    let number = parameters.split(';').next().unwrap_or_default();
    Some(match (number, last) {
        // rxvt sends the small letters with Shift or Ctrl.
        (_, b'A' | b'a') => KeyCode::Up,
        (_, b'B' | b'b') => KeyCode::Down,
        (_, b'C' | b'c') => KeyCode::Right,
        (_, b'D' | b'd') => KeyCode::Left,
        (_, b'E' | b'G') => KeyCode::KeypadBegin,
        (_, b'Z') => KeyCode::BackTab,
        (_, b'P'..=b'S') => KeyCode::F(last - b'P' + 1),
        (_, b'H') | ("1" | "7", b'~') => KeyCode::Home,
        (_, b'F') | ("4" | "8", b'~') => KeyCode::End,
        ("3", b'~') => KeyCode::Delete,
        ("5", b'~') => KeyCode::PageUp,
        ("6", b'~') => KeyCode::PageDown,
        _ => return None,
    })
}

/// Reads `<button;column;row`, the SGR form of mouse report.
fn mouse_report(parameters: &str) -> Option<Event> {
    let mut numbers = parameters.strip_prefix('<')?.split(';');
    let button = numbers.next()?.parse().ok()?;
    let column = numbers.next()?.parse().ok()?;
    let row = numbers.next()?.parse().ok()?;
    mouse_event(button, column, row)
}

/// A press or a turn of the wheel, at a place counted from 1. The screen has no use for releases and drags.
fn mouse_event(button: u16, column: u16, row: u16) -> Option<Event> {
    const SHIFT: u16 = 4;
    const ALT: u16 = 8;
    const CTRL: u16 = 16;
    let kind = match button & !(SHIFT | ALT | CTRL) {
        0 => MouseEventKind::Down(MouseButton::Left),
        1 => MouseEventKind::Down(MouseButton::Middle),
        2 => MouseEventKind::Down(MouseButton::Right),
        64 => MouseEventKind::ScrollUp,
        65 => MouseEventKind::ScrollDown,
        66 => MouseEventKind::ScrollLeft,
        67 => MouseEventKind::ScrollRight,
        _ => return None,
    };
    let mut modifiers = KeyModifiers::NONE;
    modifiers.set(KeyModifiers::SHIFT, button & SHIFT != 0);
    Some(Event::Mouse(MouseEvent {
        kind,
        column: column.checked_sub(1)?,
        row: row.checked_sub(1)?,
        modifiers,
    }))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn key(code: KeyCode) -> Event {
        Event::Key(code.into())
    }

    fn letters(text: &str) -> Vec<Event> {
        text.chars().map(KeyCode::Char).map(key).collect()
    }

    fn mouse(kind: MouseEventKind, column: u16, row: u16, modifiers: KeyModifiers) -> Event {
        Event::Mouse(MouseEvent {
            kind,
            column,
            row,
            modifiers,
        })
    }

    /// A quiet spell follows each piece.
    fn decoded(pieces: &[&[u8]]) -> Vec<Event> {
        let mut decoder = Decoder::default();
        let mut events = Vec::new();
        for piece in pieces {
            events.extend(decoder.feed(piece));
            events.extend(decoder.quiet_spell());
            events.extend(decoder.quiet_spell());
        }
        events
    }

    #[test]
    fn a_sequence_means_the_same_wherever_it_is_split() {
        let click = mouse(
            MouseEventKind::Down(MouseButton::Left),
            80,
            4,
            KeyModifiers::NONE,
        );
        let wheel = mouse(MouseEventKind::ScrollDown, 0, 299, KeyModifiers::SHIFT);
        let pasted = "q\tñ\r\x1b[A\x1b[201";
        let paste = format!("\x1b[200~{pasted}\x1b[201~");
        let cases = [
            ("\x1b[A", Some(key(KeyCode::Up))),
            ("\x1bOB", Some(key(KeyCode::Down))),
            ("\x1b[1;5C", Some(key(KeyCode::Right))),
            ("\x1b[6~", Some(key(KeyCode::PageDown))),
            ("\x1b[3;2~", Some(key(KeyCode::Delete))),
            ("\x1bOP", Some(key(KeyCode::F(1)))),
            ("\x1b[15~", None),
            ("\x1b[3$", None),
            ("\x1b[[E", None),
            ("\x1b[<0;81;5M", Some(click.clone())),
            ("\x1b[<0;81;5m", None),
            ("\x1b[<69;1;300M", Some(wheel)),
            ("\x1b[<0;0;99999M", None),
            ("\x1b[M q%", Some(click)),
            ("😀", Some(key(KeyCode::Char('😀')))),
            (&paste, Some(Event::Paste(pasted.into()))),
        ];
        for (sent, meaning) in cases {
            let bytes = sent.as_bytes();
            for first in 0..bytes.len() {
                for second in first..bytes.len() {
                    let escape_alone = bytes[0] == ESC && (first == 1 || second == 1);
                    let mut expected = Vec::new();
                    if escape_alone {
                        expected.extend([KeyCode::Esc, FALSE_ESCAPE].map(key));
                    }
                    expected.extend(meaning.clone());
                    expected.extend(letters("x"));
                    let pieces = [
                        &bytes[..first],
                        &bytes[first..second],
                        &bytes[second..],
                        b"x",
                    ];
                    assert_eq!(decoded(&pieces), expected, "{pieces:?}");
                }
            }
        }
    }

    #[test]
    fn what_is_typed_after_esc_is_kept() {
        let escape = vec![key(KeyCode::Esc)];
        assert_eq!(
            decoded(&[b"\x1bq"]),
            [escape.clone(), letters("q")].concat()
        );
        assert_eq!(
            decoded(&[b"\x1b\x1b"]),
            [escape.clone(), escape.clone()].concat()
        );
        assert_eq!(
            decoded(&[b"\x1b", b"O", b"slo"]),
            [escape, letters("Oslo")].concat()
        );
        assert_eq!(decoded(&[b"[A"]), letters("[A"));
    }

    #[test]
    fn nothing_unfinished_locks_the_keyboard() {
        let ctrl_c = Event::Key(KeyEvent::new(KeyCode::Char('c'), KeyModifiers::CONTROL));
        assert_eq!(decoded(&[b"\x1b[1;", b"\x03"]), [ctrl_c]);
        assert_eq!(decoded(&[b"\x1b[200~abc", b"\x03", b"q"]), letters("q"));
        assert_eq!(decoded(&[b"\xe9q\xffr"]), letters("qr"));
    }
}
