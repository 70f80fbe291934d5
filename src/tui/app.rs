//! Hands each event to the part that it is for: the open dialog, the practice question, the view, or the session.

use std::collections::VecDeque;
use std::time::Instant;

use crossterm::event::{
    Event, KeyEventKind, KeyModifiers, MouseButton, MouseEvent, MouseEventKind,
};
use ratatui::layout::{Position, Rect};

use super::cast::CastView;
use super::cursor::Cursor;
use super::dialogs::filter::Filter;
use super::dialogs::find::Finder;
use super::dialogs::help::Help;
use super::dialogs::save::{self, After};
use super::dialogs::{
    edit, export, go_to, goal, limits, lines, matching, methods, new_problem, open, paste, reload,
    round, welcome,
};
use super::draw::{Clickable, Drawn};
use super::keymap::{ESCAPE, FALSE_ESCAPE, INTERRUPT, Intent, Key, intent_of};
use super::modal::{Dialog, Next, OnReload, Request};
use super::panes::{Context, ListView, MapView, Screen, gives_answer_away};
use super::session::{Finished, Session, Settings, Source};
use crate::base::lang::{label, say};
use crate::model::Side;

pub(crate) struct App {
    pub(super) session: Session,
    pub(super) screen: Screen,
    pub(super) dialog: Option<Box<dyn Dialog>>,
    pub(super) request: Option<Request>,
    /// What the last key did, if the next may change its meaning.
    pending: Option<Pending>,
    /// What was typed while the work went on.
    waiting: VecDeque<Event>,
    /// The terminal, as it was last measured.
    area: Rect,
}

enum Pending {
    /// Esc closed this edit. It comes back if the Esc was only the first byte of another key.
    Escaped(Box<dyn Dialog>),
    /// `+` or `-` asked about a row or a column. A digit makes it the sign of a figure.
    Sign(char),
}

impl App {
    /// Fails, with the reason, if another method could step through the problem but this one cannot.
    pub(crate) fn start(source: Source, settings: Settings) -> Result<App, String> {
        let mut app = App {
            session: Session::open(source, settings)?,
            screen: Screen::default(),
            dialog: None,
            request: None,
            pending: None,
            waiting: VecDeque::new(),
            area: Rect::ZERO,
        };
        let next = welcome::begin(&mut app.session);
        app.go_to(next);
        Ok(app)
    }

    /// Scrolls whatever must be in view on a terminal of `area`. It comes before each [`App::draw`].
    pub(super) fn fit(&mut self, area: Rect) {
        self.area = area;
        self.screen
            .fit(&mut self.session, self.dialog.as_deref_mut(), area);
    }

    pub(super) fn draw(&self) -> Drawn {
        let context = Context {
            session: &self.session,
            dialog: self.dialog.as_deref(),
        };
        self.screen.draw(context, self.area)
    }

    pub(super) fn is_busy(&self) -> bool {
        self.session.work().is_some()
    }

    /// When the demo's next step is due. It waits while a dialog is open.
    pub(super) fn due(&self) -> Option<Instant> {
        self.session.demo.due().filter(|_| self.dialog.is_none())
    }

    /// Returns whether the screen may have changed.
    pub(super) fn handle(&mut self, event: Event) -> bool {
        let key = match &event {
            Event::Key(key) if key.kind == KeyEventKind::Release => return false,
            Event::Key(key) => Some(Key::of(*key)),
            Event::Mouse(mouse) if is_idle(mouse) => return false,
            Event::FocusGained | Event::FocusLost => return false,
            Event::Resize(..) => return true,
            Event::Mouse(_) | Event::Paste(_) => None,
        };
        if self.is_busy() && !self.may_pass_revision(&event, key) {
            // An edit must not be lost to an Esc too many, or to quitting before it is solved.
            let is_dispensable = !self.session.is_revising();
            let interrupts = key == Some(INTERRUPT) || is_dispensable && key == Some(ESCAPE);
            let quits = is_dispensable
                && self.waiting.is_empty()
                && key.and_then(intent_of) == Some(Intent::Quit);
            if !interrupts && !quits {
                self.waiting.push_back(event);
                return false;
            }
            self.waiting.clear();
            self.session.interrupt();
            if interrupts {
                return true;
            }
        }
        let next = match (event, key, self.pending.take()) {
            (_, Some(Key::Plain(FALSE_ESCAPE)), Some(Pending::Escaped(edit))) => {
                self.session.message = None;
                Next::Dialog(edit)
            }
            (_, Some(Key::Plain(FALSE_ESCAPE)), _) => Next::Stay,
            (_, Some(key), Some(Pending::Sign(sign))) if key.is_digit() => {
                let typed = String::from_iter([sign].into_iter().chain(key.character()));
                self.begin_typing(typed)
            }
            (_, Some(key), _) => self.press(key),
            (Event::Paste(text), ..) => self.paste(&text),
            (Event::Mouse(mouse), ..) => self.point(mouse),
            _ => Next::Stay,
        };
        self.go_to(next);
        self.carry_on();
        true
    }

    /// Whether `event` only looks around, while an edit is being solved and nothing typed earlier is waiting.
    fn may_pass_revision(&self, event: &Event, key: Option<Key>) -> bool {
        let only_looks = matches!(event, Event::Mouse(_))
            || key.and_then(intent_of).is_some_and(Intent::only_looks);
        only_looks && self.session.is_revising() && self.waiting.is_empty() && self.dialog.is_none()
    }

    /// Lets time pass: long work goes on, and a demo steps. Returns whether the screen may have changed.
    pub(super) fn tick(&mut self, now: Instant) -> bool {
        if !self.is_busy() {
            let is_due = self.due().is_some_and(|due| due <= now);
            if is_due {
                self.session.play_step(now);
            }
            return is_due;
        }
        self.carry_on();
        if self.session.is_revising() {
            return false;
        }
        while !self.is_busy()
            && self.request.is_none()
            && let Some(event) = self.waiting.pop_front()
        {
            self.handle(event);
        }
        true
    }

    /// Looks for a change made to the file from outside. Returns whether the screen may have changed.
    pub(super) fn watch_file(&mut self) -> bool {
        let on_reload = self
            .dialog
            .as_ref()
            .map_or(OnReload::Close, |dialog| dialog.on_reload());
        if on_reload == OnReload::Wait || self.session.is_revising() {
            return false;
        }
        if self.session.report_lost_copy() {
            return true;
        }
        let was_broken = self.session.file.broken.clone();
        let Some(outside) = self.session.file.look() else {
            return was_broken != self.session.file.broken;
        };
        if self.session.file.is_modified() || on_reload == OnReload::AskFirst {
            let next = reload::ask(&mut self.session, outside);
            self.go_to(next);
            return true;
        }
        match reload::take(&mut self.session, outside) {
            Next::Done if on_reload == OnReload::Stay => self.go_to(Next::Stay),
            next => self.go_to(next),
        }
        self.carry_on();
        true
    }

    /// The program is being ended from outside: keeps even a figure that is typed but not yet accepted, and
    /// returns the words that say where.
    pub(super) fn rescue(&mut self) -> Option<String> {
        if let Some(mut dialog) = self.dialog.take() {
            dialog.rescue(&mut self.session);
        }
        self.session.finish_revision();
        let copy = self.session.file.recovery.path()?;
        Some(say!(
            self.session.lang(),
            screen_edits_kept,
            copy = copy.display()
        ))
    }

    fn go_to(&mut self, next: Next) {
        match next {
            Next::Stay => {}
            Next::Done => self.dialog = None,
            Next::Dialog(dialog) => self.dialog = Some(dialog),
            Next::Request(request) => {
                self.dialog = None;
                self.request = Some(request);
            }
            Next::Open(source) => {
                let next = self.open(source);
                self.go_to(next);
            }
        }
        if std::mem::take(&mut self.session.needs_table) {
            self.screen.stage.show_table();
        }
    }

    fn open(&mut self, source: Source) -> Next {
        if let Err(cause) = self.session.switch_to(source) {
            self.session.refuse(&cause);
            return Next::Done;
        }
        self.screen = Screen::default();
        welcome::begin(&mut self.session)
    }

    fn carry_on(&mut self) {
        let next = match self.session.carry_on() {
            None => return,
            Some(Finished::Comparison(comparison)) => {
                methods::comparison_menu(&self.session, &comparison)
            }
            Some(Finished::Diagnosis(diagnosis)) => matching::show(&mut self.session, &diagnosis),
        };
        self.go_to(next);
    }

    fn press(&mut self, key: Key) -> Next {
        let intent = intent_of(key);
        if intent == Some(Intent::Suspend) {
            self.session.stand_still();
            self.request = Some(Request::Suspend);
            return Next::Stay;
        }
        let last_message = self.session.message.take();
        if let Some(dialog) = &mut self.dialog
            && !dialog.yields_to(key)
        {
            let is_editing = dialog.is_editing();
            let next = dialog.key(key, &mut self.session);
            if key == ESCAPE && is_editing {
                self.pending = self.dialog.take().map(Pending::Escaped);
            }
            return next;
        }
        // Keys that arrive together are not drawn in between.
        self.screen.stage.carry_cursor(&mut self.session);
        if self.screen.practice.key(key, &mut self.session) {
            // The tutor's last words stay while the student types an answer.
            self.session.message = self.session.message.take().or(last_message);
        } else if let Some(intent) = intent {
            self.session.message = last_message.filter(|_| self.session.is_asking());
            return self.act(intent, key);
        } else if key == ESCAPE {
            self.escape();
        }
        Next::Done
    }

    /// Stops whatever moves by itself. In the list, it drops the filter, or else closes the list.
    fn escape(&mut self) {
        self.session.stand_still();
        if self.screen.stage.opened_by() == Some(Intent::List)
            && std::mem::take(&mut self.session.listing.filter).is_empty()
        {
            self.screen.stage.show_table();
        }
    }

    /// Does what a key means when no dialog is open.
    fn act(&mut self, intent: Intent, key: Key) -> Next {
        let session = &mut self.session;
        let stage = &mut self.screen.stage;
        if session.is_asking() && gives_answer_away(intent) {
            session.remark(label!(screen_gives_answer_away));
            return Next::Done;
        }
        if intent.needs_steps() && !session.has_steps() {
            session.say_it_needs_steps();
            return Next::Done;
        }
        if intent != Intent::WalkLoop {
            session.walk = None;
        }
        if !goes_with_demo(intent) {
            session.demo.pause();
        }
        if stage.act(intent, session) {
            return Next::Done;
        }
        if let Some(sign @ ('+' | '-')) = key.character()
            && !session.is_asking()
        {
            self.pending = Some(Pending::Sign(sign));
        }
        let is_listing = stage.opened_by() == Some(Intent::List);
        match intent {
            // Space also asks for hints, so one press too many must not wipe the score.
            Intent::Step if session.practice().is_some() => {}
            Intent::Step => session.step(),
            Intent::Back => session.step_back(),
            Intent::First => session.seek(0),
            Intent::Last => session.seek_end(),
            Intent::PreviousPhase => session.previous_phase(),
            Intent::NextPhase => session.next_phase(),
            Intent::Play => session.toggle_play(),
            Intent::Faster => session.change_pace(1),
            Intent::Slower => session.change_pace(-1),
            Intent::NextTie => session.next_tie(),
            Intent::AnotherOptimum => session.another_optimum(),
            Intent::Ranges => session.toggle_ranges(),
            Intent::Compare => session.begin_compare(),
            Intent::Practice => session.toggle_practice(),
            Intent::RoundLength => session.toggle_round_length(),
            Intent::Language => session.next_language(),
            Intent::IndexSign => session.flip_index_sign(),
            Intent::Mouse => session.toggle_mouse(),
            Intent::Map => stage.toggle(intent, MapView),
            Intent::List => {
                if !is_listing && session.ships_nothing_yet() {
                    session.seek_end();
                }
                stage.toggle(intent, ListView::default());
            }
            Intent::Reverse => session.remark(label!(list_only_here)),
            Intent::Find if is_listing => return Filter::new(session).into(),
            Intent::Find => return Finder::new(session).into(),
            Intent::GoTo => return go_to::ask_for_step(session),
            // A figure is an answer then, and must not change the exercise.
            Intent::Type if session.is_asking() => {}
            Intent::Type => return self.begin_typing(String::from_iter(key.character())),
            Intent::Fill => return round::guard(session, new_problem::resume),
            Intent::Methods => return methods::menu(session),
            Intent::Match => return round::guard(session, matching::ask),
            Intent::Edit => return edit::begin(session, session.cursor),
            Intent::Title => return edit::begin(session, Cursor::Title),
            Intent::UpperLimit => return round::guard(session, limits::ask_for_upper),
            Intent::Minimum => return round::guard(session, limits::ask_for_minimum),
            Intent::Goal => return round::guard(session, |session| goal::menu(session)),
            Intent::Add => return round::guard(session, lines::ask_to_add),
            Intent::Delete => return round::guard(session, lines::ask_to_delete),
            Intent::Undo => return round::guard_change(session, Session::undo),
            Intent::Redo => return round::guard_change(session, Session::redo),
            Intent::Save => return save::save(session, After::Stay),
            Intent::SaveAs => return save::save_as(session, After::Stay),
            Intent::Open => return open::menu(session.lang()),
            Intent::New => return save::leave(session, After::New),
            Intent::Editor => return save::open_editor(session),
            Intent::Export => return export::begin(session, CastView::like(stage)),
            Intent::Help => return Help::default().into(),
            Intent::Quit => return save::leave(session, After::Quit),
            // The table has taken these, and `press` the last.
            Intent::Up
            | Intent::Down
            | Intent::Left
            | Intent::Right
            | Intent::PageUp
            | Intent::PageDown
            | Intent::Zoom
            | Intent::OwnMove
            | Intent::WalkLoop
            | Intent::Suspend => {}
        }
        Next::Done
    }

    /// The list stays, since it is where the changes to the plan will show.
    fn begin_typing(&mut self, typed: String) -> Next {
        let next = edit::begin_typing(&mut self.session, typed);
        self.session.needs_table &= self.screen.stage.opened_by() != Some(Intent::List);
        next
    }

    fn paste(&mut self, text: &str) -> Next {
        if let Some(dialog) = &mut self.dialog {
            return dialog.paste(text, &mut self.session);
        }
        if !self.session.is_asking() {
            let outcome = paste::at_cursor(&mut self.session, text);
            self.session.report(outcome);
        }
        Next::Done
    }

    fn point(&mut self, mouse: MouseEvent) -> Next {
        let wheel_side = if mouse.modifiers.contains(KeyModifiers::SHIFT) {
            Side::Col
        } else {
            Side::Row
        };
        match mouse.kind {
            MouseEventKind::Down(MouseButton::Left) => {
                return self.click(Position::new(mouse.column, mouse.row));
            }
            MouseEventKind::ScrollUp => self.scroll(wheel_side, -1),
            MouseEventKind::ScrollDown => self.scroll(wheel_side, 1),
            MouseEventKind::ScrollLeft => self.scroll(Side::Col, -1),
            MouseEventKind::ScrollRight => self.scroll(Side::Col, 1),
            _ => {}
        }
        Next::Stay
    }

    fn scroll(&mut self, side: Side, by: isize) {
        match &mut self.dialog {
            Some(dialog) => dialog.scroll(by),
            None => self.screen.stage.scroll(side, by, &mut self.session),
        }
    }

    /// Drawing changes nothing, so the screen is drawn again to learn what lies under the pointer.
    fn click(&mut self, position: Position) -> Next {
        self.fit(self.area);
        match (self.draw().target_at(position), &mut self.dialog) {
            (Some(Clickable::DialogRow(row)), Some(dialog)) => dialog.click(row, &mut self.session),
            (Some(Clickable::Step(taken)), None) => {
                round::guard_change(&mut self.session, move |session| session.seek(taken))
            }
            (Some(Clickable::Place(cursor)), None) => {
                self.session.walk = None;
                self.session.point_at(cursor);
                Next::Done
            }
            _ => Next::Stay,
        }
    }
}

/// Whether the mouse has only moved, or let go of a button.
fn is_idle(mouse: &MouseEvent) -> bool {
    matches!(
        mouse.kind,
        MouseEventKind::Moved | MouseEventKind::Drag(_) | MouseEventKind::Up(_)
    )
}

/// Whether a demo plays on through this key.
fn goes_with_demo(intent: Intent) -> bool {
    matches!(
        intent,
        Intent::Play
            | Intent::Faster
            | Intent::Slower
            | Intent::Map
            | Intent::List
            | Intent::Zoom
            | Intent::Language
    )
}
